//! A vote through Google Forms or Microsoft Forms: the options to paste there, and the answers that come back.
//!
//! Each option starts with its idea's letter in square brackets, so the answers are read by those alone.

use crate::{BallotMarks, Intake, Poll, PollBook, Ticket, name_for};
use formats::{cells_of, letters};
use i18n::{Message, excerpt, message};
use model::election::{BallotKind, Decimal};

/// A line for each idea. `cost` puts a cost into words.
pub fn options(poll: &Poll, cost: impl Fn(Decimal) -> String) -> String {
    let option = |(at, (name, amount)): (usize, &(String, Decimal))| {
        format!("[{}] {} {}", letters(at), name.replace('[', "(").replace(']', ")"), cost(*amount))
            .trim_end()
            .to_owned()
    };
    Vec::from_iter(poll.ideas.iter().enumerate().map(option)).join("\n")
}

/// The ideas that a cell names, in its order.
fn named(poll: &Poll, cell: &str) -> Vec<usize> {
    let tags = cell.split('[').skip(1).filter_map(|rest| rest.split_once(']'));
    tags.filter_map(|(tag, _)| (0..poll.ideas.len()).find(|&idea| letters(idea) == tag)).collect()
}

/// A grid has a column for each idea, with its points or rank. Any other question has its choices in one cell.
fn marks(poll: &Poll, grid: &[Option<usize>], row: &[String]) -> Result<BallotMarks, Message> {
    let mut marks = vec![0; poll.ideas.len()];
    if grid.iter().any(Option::is_some) {
        for (idea, cell) in grid.iter().zip(row).filter(|(_, cell)| !cell.trim().is_empty()) {
            let Some(idea) = *idea else { continue };
            let mark = cell.trim().parse().ok().filter(|&mark| mark <= poll.highest_mark());
            marks[idea] = mark.ok_or_else(|| {
                message!("forms-cell", text = excerpt(cell, 20), most = u32::from(poll.highest_mark()))
            })?;
        }
        return Ok(marks);
    }
    let chosen = Vec::from_iter(row.iter().flat_map(|cell| named(poll, cell)));
    if chosen.is_empty() || poll.kind == BallotKind::Score {
        return Err(message!("forms-no-choices"));
    }
    // A form's ranking holds every option, however few a ballot may have.
    let places = if poll.kind == BallotKind::Ranked && poll.most > 0 { poll.most } else { u8::MAX };
    for (place, idea) in (1..=places).zip(chosen) {
        marks[idea] = if poll.kind == BallotKind::Ranked { place } else { 1 };
    }
    Ok(marks)
}

impl PollBook {
    /// Takes in the rows of a form's sheet of answers. `None` if the text is no such sheet.
    pub(crate) fn take_form_answers(&mut self, text: &str) -> Option<Intake> {
        let (poll, rows) = (self.voting().ok()?.poll.clone(), cells_of(text));
        let ticket_in = |row: &Vec<String>| row.iter().find_map(|cell| Ticket::read(cell, poll.id).ok());
        rows.iter().filter(|row| row.len() > 1).find_map(ticket_in)?;
        let is_choice = |cell: &String| cell.starts_with('[') && poll.kind == BallotKind::Approval;
        let header = rows.first().filter(|row| ticket_in(row).is_none() && !row.iter().any(is_choice));
        let one_idea = |cell: &String| <[usize; 1]>::try_from(named(&poll, cell)).ok().map(|[idea]| idea);
        let grid = Vec::from_iter(header.into_iter().flatten().map(one_idea));
        // A grid that lacks an idea was copied in part, and would lose that idea's marks.
        let lacks_idea = grid.iter().flatten().count() % poll.ideas.len() != 0;
        let mut intake = Intake::default();
        for (line, row) in
            (1..).zip(&rows).skip(header.iter().count()).filter(|(_, row)| !row.concat().trim().is_empty())
        {
            let mut take = || {
                let ticket = ticket_in(row).ok_or(message!("forms-no-ticket"))?;
                let marks =
                    if lacks_idea { Err(message!("forms-no-choices")) } else { marks(&poll, &grid, row) }?;
                self.take(ticket, &name_for(&marks), marks)
            };
            intake.note(line, take());
        }
        Some(intake)
    }
}
