//! Pabulib's `.pb` format: the sections META, PROJECTS and VOTES.

use std::sync::Arc;

use foldhash::HashMap;

use super::amounts::decimal_mark;
use super::costs::set_cost;
use super::records::{Records, Section};
use super::{Hints, Notice, Refusal};
use i18n::message;
use model::election::{Decimal, Draft};

mod cross_check;
mod meta;
mod projects;
mod remarks;
mod table;
mod votes;
mod write;

#[cfg(test)]
mod tests;

use meta::Meta;
use remarks::Remarks;
pub use write::{for_pabulib, write};

/// A table may well have the title "Votes" or "Projects", so one such line is not enough.
pub(crate) fn is_pb(text: &str) -> bool {
    let (mut records, mut seen) = (Records::new(text), None);
    while let Some((section, _)) = records.next_section() {
        let has_own_header = || records.clone().next().is_some_and(|header| header.cell(0) == "project_id");
        if section == Section::Meta
            || seen.replace(section).is_some_and(|other| other != section)
            || has_own_header()
        {
            return true;
        }
    }
    false
}

pub fn read(text: &str, hints: &Hints, notices: &mut Vec<Notice>) -> Result<Draft, Refusal> {
    let [meta, projects, votes] = find_sections(text, notices)?;
    let meta = Meta::read(meta.ok_or_else(|| message!("section-missing", section = "META"))?, notices)?;
    let kind = hints.ballots.map_or_else(|| meta.counted_kind(), Ok)?;
    let votes = votes.ok_or_else(|| meta.why_no_votes())?;
    let (mut projects, costs) =
        projects::read(projects.ok_or_else(|| message!("projects-missing"))?, notices)?;

    let budget = if let Some(seats) = hints.seats {
        Decimal::whole(seats.into())
    } else {
        let written_budget = if hints.budget.is_some() { None } else { Some(meta.budget()?) };
        let mark = decimal_mark(written_budget.iter().chain(&costs), hints.decimal, notices);
        for (project, cost) in projects.iter_mut().zip(&costs) {
            set_cost(project, cost.value(mark)?);
        }
        written_budget.map_or(Ok(hints.budget.unwrap_or_default()), |budget| budget.value(mark))?
    };

    let (remarks, comment) = Remarks::taken_from(meta.text("comment"));
    let comment = Some(comment.to_owned()).filter(|comment| comment != meta.text("comment"));
    let (rows, voter_list) = votes::read(votes, &projects, kind, &meta, &remarks.blanks, notices)?;
    let colours: HashMap<_, _> = remarks.colours.iter().cloned().collect();
    for project in &mut projects {
        colours.get(&project.id).into_iter().for_each(|colour| project.set_column("colour", colour));
    }
    let is_overruled = meta.is_overruled_by(hints);
    let mut draft = Draft {
        title: if remarks.has_own_title {
            meta.text("description").to_owned()
        } else {
            meta::title(|key| meta.text(key))
        },
        currency: meta.text("currency").to_owned(),
        budget: Some(budget),
        kind,
        projects,
        rows: Arc::new(rows),
        meta: meta.into_pairs(),
        voter_list: Arc::new(voter_list),
    };
    if hints.seats.is_some() {
        draft.level_costs(Decimal::ONE);
    }
    comment.into_iter().for_each(|comment| draft.set_meta("comment", &comment));
    // The file states the number of its rows, and blank or weighted ballots make the voters another number.
    let rows = draft.voter_list.rows.len() - remarks.blanks.len().min(draft.voter_list.rows.len());
    if draft.meta("num_votes") == Some(&rows.to_string()) {
        draft.set_meta("num_votes", &draft.voters().to_string());
    }
    remarks.keys.iter().for_each(|(key, value)| draft.set_meta(key, value));
    draft.drop_empty_result();
    if is_overruled {
        draft.mark_as_changed();
    }
    cross_check::report(&draft, notices);
    Ok(draft)
}

/// Where each section's rows start. They may come in any order.
fn find_sections<'a>(text: &'a str, notices: &mut Vec<Notice>) -> Result<[Option<Records<'a>>; 3], Refusal> {
    let mut sections = [None, None, None];
    let mut records = Records::new(text);
    while let Some((section, line)) = records.next_section() {
        let is_first = sections.iter().all(Option::is_none);
        if is_first && Records::new(text).next().is_some() {
            notices.push(message!("notice-preamble", line = line.to_string()).into());
        }
        if is_first && records.separator != ';' {
            let separator = if records.separator == ',' { "comma" } else { "tab" };
            notices.push(message!("notice-separator", separator).into());
        }
        if sections[section as usize].replace(records.clone()).is_some() {
            return Err(Refusal::at(line, message!("section-twice", section = section.title())));
        }
    }
    Ok(sections)
}
