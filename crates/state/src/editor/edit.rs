//! The changes that the editor makes.

use std::collections::HashSet;

use super::ballot::Ballot;
use super::paste::paste;
use super::{Cell, Entered, Line, Sheet};
use formats::letters;
use i18n::{Message, message};
use model::election::{
    BallotKind, Draft, Keyword, MOST_BALLOTS, MOST_PROJECTS, Project, ProjectIndex, Rerank,
};

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Type(Cell, String),
    /// A block from a spreadsheet, with its top left corner here. It adds the lines that it needs.
    Paste(Cell, String),
    /// The same, with the other answer to whether the numbers beside its ballots count voters.
    PasteOtherwise(Cell, String),
    AddProject,
    AddRow,
    Remove(Line),
    /// The copy comes next. A project's has no votes.
    Duplicate(Line),
    /// Changes places with the line at this place.
    Swap(Line, usize),
    Rank {
        row: usize,
        project: ProjectIndex,
        step: Rerank,
    },
    Kind(BallotKind),
    /// Shows seats in place of money, or money again.
    Seats(bool),
}

pub struct Edited {
    pub draft: Draft,
    pub entered: Entered,
    /// What a person should know of the change, since it is more than they can see.
    pub notes: Vec<Message>,
}

impl Edit {
    /// The election with this change, or why it cannot be made.
    pub fn applied_to(&self, mut sheet: Sheet) -> Result<Edited, Message> {
        let mut notes = Vec::from_iter(self.note(&sheet));
        // Replaced numbers are told of as it happens, and again when their kind comes back into view.
        let (watched, told) = match *self {
            Self::Kind(kind) => (kind, 0),
            _ => {
                sheet.fix_points();
                let is_ranked = sheet.draft.kind == BallotKind::Ranked;
                let unseen = if is_ranked { BallotKind::Score } else { BallotKind::Ranked };
                (unseen, sheet.outdated(unseen))
            }
        };
        match *self {
            Self::Type(cell, ref text) => cell.type_in(&mut sheet, text)?,
            Self::Paste(corner, ref text) => notes = paste(&mut sheet, corner, text, false)?,
            Self::PasteOtherwise(corner, ref text) => notes = paste(&mut sheet, corner, text, true)?,
            Self::AddProject => add_projects(&mut sheet, 1)?,
            Self::AddRow => add_rows(&mut sheet, 1),
            Self::Remove(line) | Self::Duplicate(line) | Self::Swap(line, _)
                if line.place() >= sheet.count(line) => {}
            Self::Remove(line) => {
                sheet.rearrange(line, &|at| (at != line.place()).then(|| at - usize::from(at > line.place())))
            }
            Self::Duplicate(line) => duplicate(&mut sheet, line)?,
            Self::Swap(line, other) if other >= sheet.count(line) => {}
            Self::Swap(line, other) => {
                let pair = [line.place(), other];
                sheet.rearrange(line, &|at| Some(if pair.contains(&at) { pair[0] + other - at } else { at }))
            }
            Self::Rank { row, project, step } if (Cell::Choice { row, project }).is_in(&sheet) => {
                sheet.change_ballot(row, |choices| step.applied_to(choices, project))
            }
            Self::Rank { .. } => {}
            Self::Kind(kind) => sheet.show_kind(kind),
            Self::Seats(seats) => sheet.show_seats(seats),
        }
        let outdated = sheet.outdated(watched);
        if outdated > told {
            notes.push(message!("note-reordered", count = outdated - told, kind = watched.keyword()));
        }
        let (draft, entered) = sheet.view();
        if draft.voters() > MOST_BALLOTS {
            return Err(message!("ballots-too-many", limit = MOST_BALLOTS));
        }
        Ok(Edited { draft, entered, notes })
    }

    fn note(&self, Sheet { draft, seats, .. }: &Sheet) -> Option<Message> {
        let has_numbers = || draft.kind != BallotKind::Approval && draft.longest_ballot() > 0;
        match *self {
            Self::Kind(kind) if kind != draft.kind && has_numbers() => {
                Some(message!("note-kind", from = draft.kind.keyword()))
            }
            Self::Seats(true) if !seats && !draft.projects.is_empty() => Some(message!("note-seats")),
            _ => None,
        }
    }
}

/// Their ids go on from A, B, …, and their costs have yet to be typed.
pub(super) fn add_projects(sheet: &mut Sheet, count: usize) -> Result<(), Message> {
    let projects = &mut sheet.draft.projects;
    if projects.len() + count > MOST_PROJECTS {
        return Err(message!("projects-too-many", limit = MOST_PROJECTS));
    }
    let taken: HashSet<_> =
        projects.iter().map(|project| &project.id).chain(&sheet.reserved_ids).cloned().collect();
    let ids = (projects.len()..).map(letters).filter(|id| !taken.contains(id));
    projects.extend(ids.take(count).map(|id| Project { id, ..Project::default() }));
    Ok(())
}

pub(super) fn add_rows(sheet: &mut Sheet, count: usize) {
    sheet.ballots_mut().extend(std::iter::repeat_n(Ballot { voters: 1, typed: Vec::new() }, count));
}

fn duplicate(sheet: &mut Sheet, line: Line) -> Result<(), Message> {
    let (original, last) = (line.place(), sheet.count(line));
    match line {
        Line::Project(_) => {
            add_projects(sheet, 1)?;
            let projects = &mut sheet.draft.projects;
            let id = std::mem::take(&mut projects[last].id);
            projects[last] = Project { id, official: None, ..projects[original].clone() };
            projects[last].set_column("selected", "");
        }
        Line::Row(_) => sheet.ballots_mut().extend_from_within(original..=original),
    }
    sheet
        .rearrange(line, &|at| Some(if at == last { original + 1 } else { at + usize::from(at > original) }));
    Ok(())
}
