//! Edits, and taking them back. A cell is counted and stored as it is typed, and a slip puts back what it held.

use super::history::Timeline;
use super::{Document, Event, Session};
use crate::{Cell, Edit, Scope};
use i18n::message;
use model::election::BallotKind;

/// The cell that is being typed in, and the election as it was before the first key.
#[derive(Debug)]
pub(super) struct Typing {
    cell: Cell,
    before: Document,
    /// Whether the election holds something typed.
    is_taken: bool,
}

impl Session {
    /// Whether just one of the vote's own pots is in view.
    fn can_edit(&self) -> bool {
        matches!(self.scope, Scope::Pot(_)) || !self.document.vote.is_divided()
    }

    fn timeline(&self) -> Option<&Timeline> {
        self.document.history.0.get(&self.pot()).filter(|_| self.can_edit())
    }

    pub fn can_undo(&self) -> bool {
        self.timeline().is_some_and(|timeline| !timeline.earlier.is_empty())
    }

    pub fn can_redo(&self) -> bool {
        self.timeline().is_some_and(|timeline| !timeline.later.is_empty())
    }

    /// Whether this cell is being typed in, or holds typing that was not taken.
    pub fn is_typing(&self, cell: Cell) -> bool {
        self.typing.as_ref().is_some_and(|typing| typing.cell == cell) || self.mistakes.contains_key(&cell)
    }

    /// Puts back what the cell held before the first key.
    pub(super) fn cancel_typing(&mut self) {
        if let Some(Typing { before, is_taken: true, .. }) = self.typing.take() {
            (self.document, self.notes) = (before, Vec::new());
            self.events.push(Event::Edited);
            self.count();
        }
    }

    pub(super) fn edit(&mut self, edit: &Edit) {
        if !self.can_edit() || (self.scope != Scope::Whole && matches!(edit, Edit::Seats(_))) {
            return self.show_error(message!("pots-one-election"));
        }
        let typed = if let Edit::Type(cell, _) = edit { Some(*cell) } else { None };
        if self.typing.as_ref().map(|typing| typing.cell) != typed {
            self.typing = None;
        }
        if self.typing.is_none() {
            self.before_typing = self.counted().cloned().filter(|_| typed.is_some());
        }
        // Each key starts again from the cell's old value, so all the keys are one step to undo.
        let before = self.typing.as_ref().map_or(&self.document, |typing| &typing.before).clone();
        let after = match (edit.applied_to(before.sheet(self.pot())), typed) {
            _ if *edit == Edit::Seats(before.vote.seats) => return,
            (Ok(after), _) => after,
            (Err(cause), None) => return self.show_error(cause),
            (Err(cause), Some(cell)) => {
                self.cancel_typing();
                self.typing = Some(Typing { cell, before, is_taken: false });
                return drop(self.mistakes.insert(cell, cause));
            }
        };
        let is_tick = matches!(typed, Some(Cell::Choice { .. })) && after.draft.kind == BallotKind::Approval;
        (self.refused, self.notes, self.is_own) = (None, after.notes, true);
        self.mistakes.retain(|cell, _| typed.is_some_and(|typed| typed != *cell));
        self.document = before.clone();
        self.document.change(self.pot(), edit, after.draft, after.entered);
        self.typing = typed.filter(|_| !is_tick).map(|cell| Typing { cell, before, is_taken: true });
        self.events.push(Event::Edited);
        self.count();
    }

    pub(super) fn step_through_edits(&mut self, is_back: bool) {
        if self.timeline().is_some() && self.document.step(self.pot(), is_back) {
            self.events.push(Event::Edited);
            self.recount();
        }
    }
}
