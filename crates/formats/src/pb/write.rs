//! Writes a `.pb` file, with every key and column that the election came with.

use std::collections::{HashMap, HashSet};

use indexmap::IndexSet;

use super::meta::{kind_of, title};
use super::remarks::{Remarks, with_filler};
use crate::amounts::unmistakable;
use crate::records::Section;
use crate::{Notice, Refusal, read_plain_number};
use i18n::{excerpt, message};
use model::election::{BallotKind, BallotRow, Decimal, Draft, Keyword, Limit, OWN_KEYS, Project};

mod submission;

pub use submission::for_pabulib;

/// Pabulib's keys, in its order.
const KEYS: &str = "description country unit district subunit instance num_projects num_votes budget vote_type \
    rule date_begin date_end min_length max_length min_sum_cost max_sum_cost min_points max_points min_sum_points \
    max_sum_points default_score min_project_cost max_project_cost min_project_score_threshold neighborhoods \
    subdistricts categories edition language currency fully_funded experimental comment acknowledgments \
    leftover_budget budget_per_category budget_per_neighborhood min_length_per_category max_length_per_category \
    min_sum_cost_per_category max_sum_cost_per_category";

struct Writer {
    file: csv::Writer<Vec<u8>>,
    has_joined_lines: bool,
}

impl Writer {
    fn row<'a>(&mut self, cells: impl IntoIterator<Item = &'a str>) {
        for cell in cells {
            // Pabulib's tools read a line at a time, and a NUL makes the file no text.
            let has_break = cell.contains(|c: char| c.is_control() && c != '\t');
            self.has_joined_lines |= has_break;
            let words =
                cell.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty());
            let joined = has_break.then(|| words.collect::<Vec<_>>().join(" "));
            self.file.write_field(joined.as_deref().unwrap_or(cell).trim()).expect("memory can be written");
        }
        self.file.write_record(None::<&str>).expect("memory can be written");
    }
}

pub fn write(draft: &Draft, notices: &mut Vec<Notice>) -> Result<Vec<u8>, Refusal> {
    draft.complete_budget()?;
    let ids = project_ids(&draft.projects, notices);
    let ballots = draft.rows.iter().enumerate().map(|(at, row)| ballot(draft, at, row, &ids));
    let ballots = ballots.collect::<Result<Vec<_>, _>>()?;

    let file = csv::WriterBuilder::new().delimiter(b';').flexible(true).from_writer(Vec::new());
    let mut out = Writer { file, has_joined_lines: false };
    out.row(["META"]);
    out.row(["key", "value"]);
    for (key, value) in meta(draft, &ids) {
        if !value.is_empty() || Section::titled(&key).is_none() {
            out.row([key.as_str(), &value]);
        }
    }
    write_projects(&mut out, &Vec::from_iter(draft.projects.iter().map(crate::costs::to_write)), &ids);
    write_votes(&mut out, draft, &ballots);
    notices.extend(out.has_joined_lines.then(|| message!("notice-joined-lines").into()));
    Ok(out.file.into_inner().expect("memory can be written"))
}

fn meta(draft: &Draft, ids: &[String]) -> Vec<(String, String)> {
    let mut remarks = Remarks::default();
    let colours = draft.projects.iter().map(|project| project.column("colour").to_owned());
    remarks.colours.extend(ids.iter().cloned().zip(colours).filter(|(_, colour)| !colour.is_empty()));
    let stated = |key: &str| draft.meta(key).unwrap_or_default();
    let budget = draft.budget.unwrap_or_default();
    let is_outgrown =
        stated("vote_type") == "choose-1" && draft.rows.iter().any(|row| row.choices.entries().len() > 1);
    let vote_type = match draft.kind {
        kind if kind_of(stated("vote_type")) == Some(kind) && !is_outgrown => stated("vote_type"),
        BallotKind::Approval => "approval",
        BallotKind::Score if stated(Limit::MostPointsInAll.keyword()).is_empty() => "scoring",
        BallotKind::Score => "cumulative",
        BallotKind::Ranked => "ordinal",
    };
    let currency = match draft.currency.trim() {
        same if same == stated("currency") => same,
        other => currency_code(other),
    };
    let is_described = draft.title == title(stated) && !stated("description").is_empty();
    // The title that a reader would find. It takes the place and year before the description.
    let read_back = title(|key| if key == "description" { &draft.title } else { stated(key) });
    remarks.has_own_title = !is_described && !draft.title.is_empty() && draft.title != read_back;
    // Pabulib wants a description.
    let description = match is_described {
        true => stated("description"),
        false if draft.title.is_empty() => &read_back,
        false => &draft.title,
    };
    let all_fit = draft.projects.iter().map(|project| project.cost.written()).sum::<Decimal>() <= budget;
    let budget =
        if stated("budget").parse() == Ok(budget) { stated("budget").into() } else { budget.to_string() };
    let mut written = Draft::default();
    (remarks.keys, written.meta) =
        draft.meta.iter().cloned().partition(|(key, _)| OWN_KEYS.contains(&key.as_str()));
    for (key, value) in [
        ("description", description),
        ("num_projects", &draft.projects.len().to_string()),
        ("num_votes", &draft.voters().to_string()),
        ("budget", &unmistakable(budget)),
        ("vote_type", vote_type),
        ("rule", Some(stated("rule")).filter(|rule| !rule.is_empty()).unwrap_or("unknown")),
        ("currency", currency),
        ("fully_funded", if all_fit { "1" } else { "" }),
        ("comment", &remarks.added_to(&draft.comment_to_write())),
    ] {
        // A key that a file repeats would otherwise come to have two values.
        if value != stated(key) {
            written.set_meta(key, "");
            written.set_meta(key, value);
        }
    }
    let place = |key: &str| KEYS.split(' ').position(|known| known == key);
    written.meta.sort_by_key(|(key, _)| place(key).unwrap_or(usize::MAX));
    written.meta
}

fn currency_code(currency: &str) -> &str {
    match currency {
        "$" => "USD",
        "€" => "EUR",
        "£" => "GBP",
        "zł" => "PLN",
        "Ft" => "HUF",
        other => other,
    }
}

/// The numbers from 1 that are not taken.
fn fresh_ids<'a>(taken: impl Iterator<Item = &'a str>) -> impl FnMut() -> String {
    let (taken, mut numbers): (HashSet<_>, _) = (taken.collect(), (1u64..).map(|number| number.to_string()));
    move || numbers.find(|id| !taken.contains(id.as_str())).unwrap_or_default()
}

fn is_plain_id(id: &str) -> bool {
    !id.is_empty()
        && id == id.trim()
        && !id.contains(|c: char| matches!(c, ',' | ';') || (c.is_control() && c != '\t'))
        && Section::titled(id).is_none()
}

fn project_ids(projects: &[Project], notices: &mut Vec<Notice>) -> Vec<String> {
    let mut fresh = fresh_ids(projects.iter().map(|project| project.id.as_str()));
    let ids =
        Vec::from_iter(projects.iter().map(|it| if is_plain_id(&it.id) { it.id.clone() } else { fresh() }));
    let mut changed = projects.iter().zip(&ids).filter(|(project, id)| project.id != **id);
    if let Some((project, id)) = changed.next() {
        let (old, count) = (excerpt(&project.id, 40), changed.count() + 1);
        notices.push(message!("notice-new-ids", count, old, new = id).into());
    }
    ids
}

/// The cells `vote` and `points`.
fn ballot(draft: &Draft, at: usize, row: &BallotRow, ids: &[String]) -> Result<[String; 2], Refusal> {
    let mut entries = row.choices.by_preference(draft.kind);
    let has_ties = || entries.windows(2).any(|pair| pair[0].1 == pair[1].1);
    if draft.kind == BallotKind::Ranked && row.voters > 0 && has_ties() {
        return Err(message!("pb-equal-ranks", row = at + 1).into());
    }
    let default_score = draft.meta("default_score").and_then(|text| read_plain_number(text).ok());
    if draft.kind == BallotKind::Score && default_score.is_some_and(|points| !points.is_zero()) {
        let unlisted = draft.project_indexes().filter(|&project| row.choices.value(project).is_zero());
        entries.extend(unlisted.map(|project| (project, Decimal::ZERO)));
    }
    let (vote, points): (Vec<_>, Vec<_>) =
        entries.iter().map(|(project, points)| (ids[*project].as_str(), points.to_string())).unzip();
    Ok([vote.join(","), points.join(",")])
}

fn write_projects(out: &mut Writer, projects: &[Project], ids: &[String]) {
    let is_own =
        |heading: &str| ["project_id", "cost", "name", "colour"].contains(&heading.to_lowercase().as_str());
    let keys = projects.iter().flat_map(Project::keyed_columns).map(|(key, _)| key);
    let others = IndexSet::<_>::from_iter(keys.filter(|(heading, _)| !is_own(heading)));
    let name_at = others.iter().take_while(|(heading, _)| ["votes", "score"].contains(heading)).count();
    let name_of = |(project, id): (&Project, &String)| {
        if project.id == *id { project.name.clone() } else { project.title().to_owned() }
    };
    let names: Vec<_> = projects.iter().zip(ids).map(name_of).collect();
    let has_names = names.iter().any(|name| !name.is_empty());
    // The checker refuses an empty name.
    let names =
        Vec::from_iter(names.iter().zip(ids).map(|(name, id)| if name.is_empty() { id } else { name }));
    let row = |out: &mut Writer, id: &str, cost: &str, name: &str, cells: &[&str]| {
        let (before, after) = cells.split_at(name_at);
        out.row([&[id, cost], before, has_names.then_some(name).as_slice(), after].concat());
    };

    out.row(["PROJECTS"]);
    row(out, "project_id", "cost", "name", &Vec::from_iter(others.iter().map(|(heading, _)| *heading)));
    for ((project, id), name) in projects.iter().zip(ids).zip(&names) {
        let own: HashMap<_, _> = project.keyed_columns().collect();
        let cells = Vec::from_iter(others.iter().map(|key| with_filler(key.0, own.get(key).unwrap_or(&""))));
        row(out, id, &unmistakable(project.cost.written().to_string()), name, &cells);
    }
}

fn write_votes(out: &mut Writer, draft: &Draft, ballots: &[[String; 2]]) {
    let (voter_list, own) = (&*draft.voter_list, if draft.kind == BallotKind::Score { 2 } else { 1 });
    let (headings, id_column) = (&["vote", "points"][..own], voter_list.column("voter_id"));
    let is_taken = |column| {
        id_column == Some(column) || headings.iter().any(|own| voter_list.column(own) == Some(column))
    };
    let others: Vec<_> = (0..voter_list.headings.len()).filter(|&column| !is_taken(column)).collect();
    let id_of = |voter: usize| id_column.map(|column| voter_list.cell(voter, column));
    let mut fresh = fresh_ids((0..voter_list.rows.len()).filter_map(id_of));

    out.row(["VOTES"]);
    let other_headings = others.iter().map(|&column| voter_list.headings[column].as_str());
    out.row(["voter_id"].into_iter().chain(headings.iter().copied()).chain(other_headings));
    for (row, voter) in draft.voters_in_order() {
        let id = voter.and_then(id_of).filter(|id| is_plain_id(id)).map_or_else(&mut fresh, str::to_owned);
        let cells = others.iter().map(|&column| voter.map_or("", |voter| voter_list.cell(voter, column)));
        out.row([id.as_str()].into_iter().chain(ballots[row][..own].iter().map(String::as_str)).chain(cells));
    }
}
