//! The steps that once lost or changed data in the editor. Each checks its own promise.

use super::*;
use formats::{Hints, json, pb, workbook};

impl Player {
    fn settle(&mut self) {
        while !self.browser.is_settled() {
            self.let_answer(0);
        }
    }

    pub(super) fn reload(&mut self) {
        self.settle();
        self.take(Step::Reload);
        self.settle();
    }

    pub(super) fn take_in_editor(&mut self, step: Step) {
        self.take(Step::Click("#/election".into()));
        self.settle();
        let before = self.vote();
        if before.is_divided() || before.draft().complete_budget().is_err() {
            return;
        }
        match step {
            Step::Keys(cell, texts, is_left) => self.type_keys(cell, texts, is_left),
            Step::RoundTrip(changes) => {
                changes.into_iter().for_each(|change| self.take(Step::Edit(change)));
                self.reload();
                [Edit::Kind(before.draft().kind), Edit::Seats(before.seats)]
                    .into_iter()
                    .for_each(|back| self.take(Step::Edit(back)));
                assert_eq!(json::write(&self.vote()), json::write(&before));
            }
            Step::MixViews(kind, turns) => self.mix_views(kind, turns),
            Step::Regret(edit) => {
                self.take(Step::Edit(edit));
                if self.vote() != before {
                    self.take(Step::SetRules(Preset::Greedy));
                    let settings = self.vote().settings;
                    self.reload();
                    self.take(Step::Undo);
                    assert_eq!(self.vote(), before.with_settings(settings));
                }
            }
            Step::PasteBallots(count) if before.draft().projects.len() > 1 => {
                let (row, line) = (
                    before.draft().rows.len(),
                    format!("0{}\n", "\t1".repeat(before.draft().projects.len() - 1)),
                );
                self.take(Step::Edit(Edit::AddRow));
                self.take(Step::Edit(Edit::Paste(Cell::Voters(row), line.repeat(count) + "\t\n\n")));
                let pasted = Choices::new(
                    before.draft().project_indexes().skip(1).map(|project| (project, Decimal::ONE)),
                );
                let rows = self.vote().draft().rows[row..]
                    .iter()
                    .map(|row| (row.voters, row.choices.clone()))
                    .collect::<Vec<_>>();
                assert_eq!(rows, vec![(1, pasted); count]);
            }
            Step::Preview => self.preview(),
            _ => {
                let read = |bytes: Vec<u8>| formats::read(&bytes, &Hints::default()).unwrap().vote;
                let book = read(workbook::write(workbook::election::tables(&before)).unwrap());
                assert_eq!(
                    (&book.draft().rows, book.draft().budget, &book.settings),
                    (&before.draft().rows, before.draft().budget, &before.settings)
                );
                if let Ok(again) = pb::write(&before.draft(), &mut Vec::new()).map(read) {
                    assert_eq!(
                        (&again.draft().title, again.draft().voters()),
                        (&before.draft().title, before.draft().voters())
                    );
                }
            }
        }
    }

    /// Each text becomes the cell's value, or else leaves it as it was before the first key. Storage follows each.
    fn type_keys(&mut self, cell: Cell, texts: Vec<String>, is_left: bool) {
        let document = self.browser.tab.session.document.clone();
        let mut expected = String::new();
        for text in texts {
            let (before, generation) = (self.vote(), self.browser.tab.session.generation);
            let edit = Edit::Type(cell, text);
            let typed = edit.applied_to(document.sheet(Default::default()));
            expected = cell.text(typed.as_ref().map_or(&document.vote.draft(), |typed| &typed.draft));
            self.change(Action::Edit(edit));
            self.note_entered(generation, before);
            self.settle();
            self.check();
            assert_eq!(cell.text(&self.vote().draft()), expected);
        }
        let (before, generation) = (self.vote(), self.browser.tab.session.generation);
        self.change(if is_left { Action::FinishTyping } else { Action::CancelTyping });
        self.note_entered(generation, before);
        assert_eq!(
            cell.text(&self.vote().draft()),
            if is_left { expected } else { cell.text(&document.vote.draft()) }
        );
    }

    fn preview(&mut self) {
        self.change(Action::OpenFiles {
            files: vec![("vote".into(), b"2: A, B\n1: B"[..].into())],
            joins: false,
        });
        self.settle();
        let Some(importing) = self.browser.tab.session.importing.clone() else {
            panic!("there is no preview")
        };
        let costs = importing
            .preview
            .pasted_costs(0, "600\n500")
            .unwrap()
            .into_iter()
            .map(|(id, cost)| (id.to_owned(), cost.unwrap()));
        let hints = Hints { costs: costs.collect(), ..Hints::default() };
        self.browser.send(Action::AmendImport(Upload {
            hints,
            title: Some("Ours".into()),
            ..importing.upload
        }));
        self.reload();
        let importing = self.browser.tab.session.importing.as_ref().expect("the preview is back");
        let costs = Vec::from_iter(importing.preview.projects.iter().map(|project| project.cost));
        assert_eq!(
            (importing.upload.title.as_deref(), costs),
            (Some("Ours"), vec![Some(600.into()), Some(500.into())])
        );
        self.browser.send(Action::CancelImport);
    }
}
