//! An election as Pabulib takes it: with only its keys and columns, and with no blank ballot.

use std::collections::HashSet;
use std::sync::Arc;

use indexmap::IndexSet;

use super::{KEYS, currency_code};
use crate::pb::cross_check::totals;
use crate::pb::remarks::with_blanks_left_out;
use crate::{Notice, Refusal};
use i18n::{excerpt, message};
use model::election::{BallotKind, Decimal, Draft, Keyword, Limit, Limits, OWN_KEYS};

const REQUIRED_KEYS: [&str; 5] = ["country", "unit", "instance", "date_begin", "date_end"];
const RULES: &str = "greedy greedy-no-skip greedy-threshold greedy-exclusive greedy-custom equalshares \
    equalshares-comparison equalshares/add1 equalshares/add1-comparison unknown";
/// In Pabulib's order.
const PROJECT_COLUMNS: &str = "votes score category beneficiaries selected neighborhood subunit district \
    description proposer public_id latitude longitude";
/// What Zurich asked its voters.
const SURVEY_COLUMNS: &str = "topic_preference_transport topic_preference_culture topic_preference_nature \
    district_preference time_taken_seconds format_easiness format_expressiveness format_rank";

/// The keys and columns that Pabulib has no place for, or whose values it would refuse.
type LeftOut = IndexSet<String>;

/// What to write for a submission to Pabulib. No cost, and no ballot with a choice on it, is changed.
pub fn for_pabulib(original: &Draft, notices: &mut Vec<Notice>) -> Result<Draft, Refusal> {
    original.complete_budget()?;
    check_details(original)?;
    let (mut draft, mut left_out) = (original.clone(), LeftOut::new());
    let blanks = leave_out_blanks(&mut draft)?;
    tidy_keys(&mut draft, &mut left_out);
    tidy_projects(&mut draft, &mut left_out);
    tidy_voters(&mut draft, &mut left_out);

    let comment = original.comment_to_write();
    let is_numbered = comment.is_empty() || comment.starts_with("#1: ");
    let comment = if is_numbered { comment } else { format!("#1: {comment}") };
    draft.set_meta("comment", &with_blanks_left_out(&comment, blanks));

    notices.extend((blanks > 0).then(|| message!("export-blanks-left-out", count = blanks).into()));
    let names = excerpt(&Vec::from_iter(left_out).join(", "), 300);
    notices.extend((!names.is_empty()).then(|| message!("export-left-out", names).into()));
    note_objections(&draft, notices);
    Ok(draft)
}

/// Only the organiser knows these, so none is made up.
fn check_details(draft: &Draft) -> Result<(), Refusal> {
    let stated = |key: &str| draft.meta(key).unwrap_or_default().trim();
    let missing = Vec::from_iter(REQUIRED_KEYS.into_iter().filter(|key| stated(key).is_empty()));
    if !missing.is_empty() {
        return Err(message!("export-needs-details", keys = missing.join(", ")).into());
    }
    match [stated("date_begin"), stated("date_end")].map(date) {
        [Some(begin), Some(end)] if begin <= end => Ok(()),
        _ => Err(message!("export-needs-dates").into()),
    }
}

/// The year, month and day of `DD.MM.YYYY`. A year alone stands for its first day.
fn date(text: &str) -> Option<[u32; 3]> {
    let (day, month, year) = match text.split('.').collect::<Vec<_>>()[..] {
        [year] => ("01", "01", year),
        [day, month, year] => (day, month, year),
        _ => return None,
    };
    let number = |text: &str, digits| (text.len() == digits && is_digits(text)).then(|| text.parse().ok())?;
    let (year, month, day): (u32, _, _) = (number(year, 4)?, number(month, 2)?, number(day, 2)?);
    let is_leap_year = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
    let days = match month {
        2 => 28 + u32::from(is_leap_year),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    };
    ((1..=12).contains(&month) && (1..=days).contains(&day)).then_some([year, month, day])
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_among(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

fn without_spaces_at_commas(list: &str) -> String {
    Vec::from_iter(list.split(',').map(str::trim)).join(",")
}

/// Gives how many there were.
fn leave_out_blanks(draft: &mut Draft) -> Result<u64, Refusal> {
    let voters = draft.voters();
    let blanks = Arc::make_mut(&mut draft.rows).iter_mut().filter(|row| row.choices.entries().len() == 0);
    blanks.for_each(|row| row.voters = 0);
    match draft.voters() {
        0 => Err(message!("export-all-blank").into()),
        left => Ok(voters - left),
    }
}

fn tidy_keys(draft: &mut Draft, left_out: &mut LeftOut) {
    for (key, value) in std::mem::take(&mut draft.meta) {
        let (key, value) = (key.to_lowercase(), value.trim());
        match kept_value(draft, &key, value).filter(|_| draft.meta(&key).is_none()) {
            Some(value) => draft.set_meta(&key, &value),
            None => left_out.extend((!value.is_empty()).then_some(key)),
        }
    }
    // The writer then names the type that fits the ballots.
    let is_one = |key| draft.meta(key).is_none_or(|length| length == "1");
    let keeps_type = match draft.meta("vote_type") {
        Some("choose-1") => is_one("min_length") && is_one("max_length"),
        stated => stated == Some("scoring"),
    };
    if !keeps_type {
        draft.set_meta("vote_type", "");
    }
    if left_out.contains("rule") && draft.meta("rule").is_none() {
        draft.set_meta("rule", "unknown");
    }
    let code = currency_code(draft.currency.trim()).to_uppercase();
    let is_code = code.len() == 3 && code.bytes().all(|byte| byte.is_ascii_uppercase());
    left_out.extend((!is_code && !code.is_empty()).then(|| "currency".to_owned()));
    draft.currency = if is_code { code } else { String::new() };
}

fn kept_value(draft: &Draft, key: &str, value: &str) -> Option<String> {
    let is_list = is_among("categories neighborhoods subdistricts", key)
        || (key.contains("_per_") && !key.contains("length"));
    let is_valid = match key {
        _ if OWN_KEYS.contains(&key) => true,
        _ if !is_among(KEYS, key) => false,
        "rule" => is_among(RULES, value),
        "language" => value.len() == 2,
        "fully_funded" | "experimental" => value == "1",
        "max_length" => value.parse::<usize>().is_ok_and(|length| length <= draft.projects.len()),
        "min_sum_cost" | "max_sum_cost" => value.parse::<f64>().is_ok(),
        _ if is_list => return Some(without_spaces_at_commas(value)),
        _ if key.starts_with("min_") || key.starts_with("max_") || key == "default_score" => is_digits(value),
        _ => true,
    };
    is_valid.then(|| value.to_owned())
}

fn tidy_projects(draft: &mut Draft, left_out: &mut LeftOut) {
    let columns =
        PROJECT_COLUMNS.split(' ').filter_map(|heading| Some((heading, kept_cells(draft, heading)?)));
    let mut columns = Vec::from_iter(columns);
    if !has_whole_places(draft) {
        columns.retain(|(heading, _)| !is_among("latitude longitude", heading));
    }
    let is_kept = |heading: &str| {
        is_among("colour target", heading) || columns.iter().any(|(kept, _)| *kept == heading)
    };
    for (at, project) in draft.projects.iter_mut().enumerate() {
        let filled = project.columns.iter().filter(|(_, text)| !text.is_empty());
        left_out
            .extend(filled.map(|(heading, _)| heading.to_lowercase()).filter(|heading| !is_kept(heading)));
        let colour = project.column("colour").to_owned();
        project.columns =
            columns.iter().map(|(heading, cells)| (heading.to_string(), cells[at].clone())).collect();
        project.set_column("colour", &colour);
        project.name = project.title().to_owned();
    }
}

/// Whether each project has both its coordinates, on the globe, or neither.
fn has_whole_places(draft: &Draft) -> bool {
    let is_within = |text: &str, most| text.replace(',', ".").parse::<f64>().is_ok_and(|at| at.abs() <= most);
    draft.projects.iter().all(|project| match [project.column("latitude"), project.column("longitude")] {
        ["", ""] => true,
        [latitude, longitude] => is_within(latitude, 90.0) && is_within(longitude, 180.0),
    })
}

/// Totals are added up anew, since an edit leaves a file's own behind.
fn kept_cells(draft: &Draft, heading: &str) -> Option<Vec<String>> {
    let stated = |heading| {
        let cells = Vec::from_iter(draft.projects.iter().map(|project| project.column(heading).to_owned()));
        Some(cells).filter(|cells| cells.iter().any(|cell| !cell.is_empty()))
    };
    let all =
        |is_valid: fn(&str) -> bool| stated(heading).filter(|cells| cells.iter().all(|it| is_valid(it)));
    let whole_totals =
        || totals(draft, heading).iter().map(|total| total.is_whole().then(|| total.to_string())).collect();
    match heading {
        "votes" => whole_totals(),
        "score" if draft.kind == BallotKind::Score => whole_totals(),
        "score" | "selected" if draft.is_changed_copy() => None,
        "score" => all(is_digits).filter(|_| draft.is_real()),
        "selected" => all(|cell| is_among("0 1 2 3", cell)),
        "category" | "beneficiaries" => {
            // Pabulib's older files call the beneficiaries the target.
            let cells =
                stated(heading).or_else(|| stated("target").filter(|_| heading == "beneficiaries"))?;
            Some(cells.iter().map(|list| without_spaces_at_commas(list)).collect())
        }
        "subunit" | "public_id" => all(|cell| !cell.is_empty()),
        _ => stated(heading),
    }
}

fn tidy_voters(draft: &mut Draft, left_out: &mut LeftOut) {
    let (list, voters) = (&draft.voter_list, draft.voters_in_order());
    let plain = |heading: &str| heading.replace([' ', '-'], "_").to_lowercase();
    let is_valid = |heading: &str| {
        let (heading, column) = (plain(heading), list.headings.iter().position(|other| other == heading));
        let Some(column) = column.filter(|&column| list.column(&heading) == Some(column)) else {
            return false;
        };
        let mut cells = voters.iter().map(|(_, voter)| voter.map_or("", |voter| list.cell(voter, column)));
        match heading.as_str() {
            "voter_id" => {
                let mut seen = HashSet::new();
                cells.all(|id| id.is_empty() || seen.insert(id))
            }
            "points" => draft.kind == BallotKind::Ranked && draft.is_real() && !draft.is_changed_copy(),
            "age" => cells.all(|age| age.is_empty() || age.splitn(2, '-').all(is_digits)),
            "sex" => cells.all(|sex| sex.is_empty() || is_among("M F O", sex)),
            "voting_method" => cells.all(|method| is_among("internet paper", method)),
            other if is_among(SURVEY_COLUMNS, other) => cells.all(|answer| !answer.is_empty()),
            other => is_among("district neighborhood education", other),
        }
    };
    let (kept, others): (Vec<_>, Vec<_>) = list.headings.iter().partition(|heading| is_valid(heading));
    left_out.extend(others.into_iter().cloned());
    let mut tidied = list.with_only(|heading| kept.iter().any(|kept| *kept == heading));
    tidied.headings.iter_mut().for_each(|heading| *heading = plain(heading));
    draft.voter_list = Arc::new(tidied);
}

/// The checker refuses these too, but they are facts of the election, and so they stay.
fn note_objections(draft: &Draft, notices: &mut Vec<Notice>) {
    let costs = draft.projects.iter().filter_map(|project| project.cost.amount());
    let count = costs.filter(|&cost| cost < Decimal::ONE || Some(cost) > draft.budget).count();
    notices.extend((count > 0).then(|| message!("export-odd-costs", count).into()));

    let limits = Limits::of(draft);
    let breaches =
        draft.rows.iter().filter(|row| row.voters > 0).filter_map(|row| limits.breach(&row.choices));
    let mut broken = breaches.map(|(limit, ..)| limit);
    let broken = broken.find(|limit| !matches!(limit, Limit::MostPointsInAll | Limit::MostCost));
    notices.extend(broken.map(|limit| message!("export-broken-limit", key = limit.keyword()).into()));
}
