//! The steps that once lost or changed data in the editor. Each checks its own promise.

use super::*;
use formats::{Hints, json, pb, workbook};
use model::election::BallotRow;

#[derive(Clone, Debug)]
pub enum EditorStep {
    /// Types these texts into a cell one after another, and then leaves it or puts it back.
    Keys(Cell, Vec<String>, bool),
    /// Makes these changes of kind or purpose, reloads if it can, and changes back.
    RoundTrip(Vec<Edit>),
    /// Fills every ballot under this kind, takes these turns, and comes back to it.
    MixViews(BallotKind, Vec<views::Turn>),
    /// Makes this change, chooses other rules, reloads if it can, and presses Undo.
    Regret(Edit),
    /// Pastes this many ballots with no numbers of voters, and empty rows after them.
    PasteBallots(usize),
    /// Pastes a vote into the preview, types its costs, and reloads.
    Preview,
    /// Saves the election as a workbook or a `.pb` file, and reads that.
    Export,
}

impl Player {
    pub(super) fn settle(&mut self) {
        while !self.browser.is_settled() {
            self.let_answer(0);
        }
    }

    pub(super) fn reload(&mut self) {
        self.settle();
        self.take(Step::Reload);
        self.settle();
    }

    pub(super) fn take_in_editor(&mut self, step: EditorStep) {
        self.take(Step::Click("#/election".into()));
        self.settle();
        let before = self.vote();
        let draft = before.draft();
        if before.is_divided() || draft.complete_budget().is_err() {
            return;
        }
        match step {
            EditorStep::Keys(cell, texts, is_left) => self.type_keys(cell, texts, is_left),
            EditorStep::RoundTrip(changes) => {
                self.take_edits(changes);
                self.reload();
                self.take_edits([Edit::Kind(draft.kind), Edit::Seats(before.seats)]);
                assert_eq!(json::write(&self.vote()), json::write(&before));
            }
            EditorStep::MixViews(kind, turns) => self.mix_views(kind, turns),
            EditorStep::Regret(edit) => {
                self.take(Step::Edit(edit));
                if self.vote() != before {
                    self.take(Step::SetRules(Preset::Greedy));
                    let settings = self.vote().settings;
                    self.reload();
                    self.take(Step::Undo);
                    assert_eq!(self.vote(), before.with_settings(settings));
                }
            }
            EditorStep::PasteBallots(count) if draft.projects.len() > 1 => {
                let (row, line) =
                    (draft.rows.len(), format!("0{}\n", "\t1".repeat(draft.projects.len() - 1)));
                self.take_edits([
                    Edit::AddRow,
                    Edit::Paste(Cell::Voters(row), line.repeat(count) + "\t\n\n"),
                ]);
                let choices = Choices::new(draft.project_indexes().skip(1).map(|it| (it, Decimal::ONE)));
                assert_eq!(self.vote().draft().rows[row..], vec![BallotRow { voters: 1, choices }; count]);
            }
            EditorStep::Preview => self.preview(),
            EditorStep::Export | EditorStep::PasteBallots(_) => {
                let read = |bytes: Vec<u8>| formats::read(&bytes, &Hints::default()).unwrap().vote;
                let book = read(workbook::write(workbook::election::tables(&before)).unwrap());
                assert_eq!((&book.draft().rows, book.draft().budget), (&draft.rows, draft.budget));
                assert_eq!(book.settings, before.settings);
                if let Ok(again) = pb::write(draft, &mut Vec::new()).map(read) {
                    assert_eq!(
                        (&again.draft().title, again.draft().voters()),
                        (&draft.title, draft.voters())
                    );
                }
            }
        }
    }

    pub(super) fn take_edits(&mut self, edits: impl IntoIterator<Item = Edit>) {
        edits.into_iter().for_each(|edit| self.take(Step::Edit(edit)));
    }

    /// Each text becomes the cell's value, or else leaves it as it was before the first key. Storage follows each.
    fn type_keys(&mut self, cell: Cell, texts: Vec<String>, is_left: bool) {
        let document = self.browser.tab.session.document.clone();
        let mut expected = String::new();
        for text in texts {
            let (before, generation) = (self.vote(), self.browser.tab.session.generation);
            let edit = Edit::Type(cell, text);
            let typed = edit.applied_to(document.sheet(Default::default()));
            expected = cell.text(typed.as_ref().map_or(document.vote.draft(), |typed| &typed.draft));
            self.change(Action::Edit(edit));
            self.note_entered(generation, before);
            self.settle();
            self.check();
            assert_eq!(cell.text(self.vote().draft()), expected);
        }
        let (before, generation) = (self.vote(), self.browser.tab.session.generation);
        self.change(if is_left { Action::FinishTyping } else { Action::CancelTyping });
        self.note_entered(generation, before);
        let expected = if is_left { expected } else { cell.text(document.vote.draft()) };
        assert_eq!(cell.text(self.vote().draft()), expected);
    }

    fn preview(&mut self) {
        let files = vec![("vote".into(), b"2: A, B\n1: B"[..].into())];
        self.change(Action::OpenFiles { files, joins: false });
        self.settle();
        let importing = self.browser.tab.session.importing.clone().expect("there is a preview");
        let costs = importing.preview.pasted_costs(0, "600\n500").unwrap();
        let costs = costs.into_iter().map(|(id, cost)| (id.to_owned(), cost.unwrap())).collect();
        let (hints, title) = (Hints { costs, ..Hints::default() }, Some("Ours".into()));
        self.browser.send(Action::AmendImport(Upload { hints, title, ..importing.upload }));
        self.reload();
        let importing = self.browser.tab.session.importing.as_ref().expect("the preview is back");
        let costs = Vec::from_iter(importing.preview.projects.iter().map(|project| project.cost));
        assert_eq!(importing.upload.title.as_deref(), Some("Ours"));
        assert_eq!(costs, [Some(600.into()), Some(500.into())]);
        self.browser.send(Action::CancelImport);
    }
}
