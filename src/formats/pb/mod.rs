//! Pabulib's `.pb` format: the sections META, PROJECTS and VOTES.

use std::sync::Arc;

use super::number::{DecimalMark, Reading, read_number};
use super::{Hints, Notice, Question, Refusal};
use crate::election::{Decimal, Draft};
use crate::wording::{Message, excerpt, message};

mod cross_check;
mod meta;
mod projects;
mod records;
mod table;
mod votes;

#[cfg(test)]
mod tests;

use meta::Meta;
use records::Records;

pub fn read(text: &str, hints: &Hints, notices: &mut Vec<Notice>) -> Result<Draft, Refusal> {
    let [meta, projects, votes] = find_sections(text, notices)?;
    let meta = Meta::read(meta.ok_or_else(|| message!("section-missing", section = "META"))?, notices)?;
    let kind = hints.ballots.map_or_else(|| meta.kind(), Ok)?;
    let (mut projects, costs) =
        projects::read(projects.ok_or_else(|| message!("projects-missing"))?, notices)?;

    let budget = if let Some(seats) = hints.seats {
        projects
            .iter_mut()
            .filter(|project| !project.is_withdrawn())
            .for_each(|project| project.cost = Decimal::ONE);
        Decimal::whole(seats.into())
    } else {
        let written_budget = if hints.budget.is_some() { None } else { Some(meta.budget()?) };
        let mark = decimal_mark(written_budget.iter().chain(&costs), hints.decimal, notices);
        for (project, cost) in projects.iter_mut().zip(&costs) {
            project.cost = cost.value(mark)?;
        }
        written_budget.map_or(Ok(hints.budget.unwrap_or_default()), |budget| budget.value(mark))?
    };

    let votes = votes.ok_or_else(|| message!("ballots-missing"))?;
    let (rows, roll) = votes::read(votes, &projects, kind, &meta, notices)?;
    let draft = Draft {
        title: meta.title(),
        currency: meta.text("currency").to_owned(),
        budget: Some(budget),
        kind,
        projects,
        rows: Arc::new(rows),
        meta: meta.into_pairs(),
        roll: Arc::new(roll),
    };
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
            notices.push(message!("notice-separator", separator = separator).into());
        }
        if sections[section as usize].replace(records.clone()).is_some() {
            return Err(Refusal::at(line, message!("section-twice", section = section.title())));
        }
    }
    match sections {
        [None, None, None] if text.trim().is_empty() => Err(message!("file-empty").into()),
        [None, None, None] => Err(message!("file-not-pb").into()),
        _ => Ok(sections),
    }
}

/// A budget or a cost. What it means can depend on how the file's other amounts are written.
struct WrittenAmount {
    text: String,
    reading: Reading,
    line: usize,
}

impl WrittenAmount {
    /// `about` says whose amount it is, given why it cannot be read.
    fn read(text: &str, line: usize, about: impl Fn(String) -> Message) -> Result<Self, Refusal> {
        let reading = read_number(text).map_err(|cause| Refusal::at(line, about(cause.to_string())))?;
        Ok(Self { text: excerpt(text, 40), reading, line })
    }

    fn value(&self, mark: Option<DecimalMark>) -> Result<Decimal, Refusal> {
        self.reading.with(mark).ok_or_else(|| {
            let meaning = |mark| self.reading.with(Some(mark)).unwrap_or_default().to_string();
            let (point, comma) = (meaning(DecimalMark::Point), meaning(DecimalMark::Comma));
            let message = message!("number-ambiguous", text = &self.text, point = point, comma = comma);
            Refusal::at(self.line, message).asking(Question::Decimal)
        })
    }
}

/// The mark that was asked for, or else the one that all the telling amounts agree on.
fn decimal_mark<'a>(
    amounts: impl Iterator<Item = &'a WrittenAmount> + Clone,
    asked: Option<DecimalMark>,
    notices: &mut Vec<Notice>,
) -> Option<DecimalMark> {
    let mut shown = amounts.clone().filter_map(|amount| match amount.reading {
        Reading::Clear(_, mark) => mark,
        Reading::Either { .. } => None,
    });
    let mark = asked.or_else(|| shown.next().filter(|&first| shown.all(|mark| mark == first)));
    let mut values = amounts.filter_map(|amount| Some((amount, amount.reading.with(mark)?)));
    if let Some((amount, value)) = values.find(|(amount, value)| amount.text.parse().ok() != Some(*value)) {
        let (line, value) = (amount.line.to_string(), value.to_string());
        notices.push(message!("notice-number", text = &amount.text, value = value, line = line).into());
    }
    mark
}
