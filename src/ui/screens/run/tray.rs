//! Takes in paper ballots, whichever way they were read, and keeps those that a person must look at.

use std::collections::VecDeque;

use super::tickets::ticket_name;
use super::{Book, use_book};
use crate::browser::pictures;
use crate::ui::prelude::*;
use polling::paper::{self, Doubt};
use polling::{BallotKey, BallotMarks, Ticket};
use scan::Page;

#[derive(Clone, PartialEq)]
pub enum Question {
    Marks {
        ticket: Ticket,
        page: usize,
        marks: Vec<Option<u8>>,
        doubt: Doubt,
        lines: Vec<usize>,
        picture: Arc<str>,
    },
    /// Other marks are in already for this paper.
    Replace(Ticket, BallotMarks),
}

/// The papers that wait for an answer. They outlast a change of page, and the browser asks before it leaves them.
#[derive(Clone, Copy)]
pub struct Questions(pub RwSignal<VecDeque<Question>>);

impl Questions {
    pub fn new() -> Self {
        let (waiting, warning) = (RwSignal::new(VecDeque::new()), StoredValue::new_local(None));
        Effect::new(move || warning.set_value((!waiting.read().is_empty()).then(browser::warn_on_leaving)));
        Self(waiting)
    }

    pub fn len(self) -> usize {
        self.0.read().len()
    }
}

#[derive(Clone, Copy)]
pub struct Tray {
    pub book: Book,
    pub questions: Questions,
    /// What became of the last paper, and the way to take it out again.
    latest: RwSignal<Option<(String, Option<BallotKey>)>>,
    pub faults: RwSignal<Vec<String>>,
}

impl Tray {
    pub fn new() -> Self {
        Self {
            book: use_book(),
            questions: expect_context(),
            latest: RwSignal::default(),
            faults: RwSignal::default(),
        }
    }

    pub fn name(self, ticket: Ticket) -> String {
        self.book.peek(|book| ticket_name(book, ticket))
    }

    fn ask(self, question: Question) {
        self.latest.set(None);
        self.questions.0.write().push_back(question);
    }

    pub fn note_taken(self, ticket: Ticket, key: Option<BallotKey>) {
        let is_cancelled = self.book.peek(|book| book.fate(ticket) == polling::Fate::Cancelled);
        let text = match is_cancelled {
            true => say!("ticket-is-cancelled", ticket = self.name(ticket), was_used = true),
            false => say!("paper-taken", ticket = self.name(ticket), is_new = key.is_some()),
        };
        self.latest.set(Some((text, key)));
    }

    pub fn take(self, ticket: Ticket, marks: BallotMarks) -> Result<(), Message> {
        match self.book.change(|book| book.take_paper(ticket, marks.clone(), false)) {
            Ok(key) => self.note_taken(ticket, key),
            Err(cause) if cause.id == "paper-differs" => self.ask(Question::Replace(ticket, marks)),
            Err(cause) => return Err(cause),
        }
        Ok(())
    }

    pub fn take_page(self, ticket: Ticket, page: usize, marks: BallotMarks) -> Result<(), Message> {
        if let Some(whole) = self.book.change(|book| book.add_page(ticket, page, marks))? {
            return self.take(ticket, whole);
        }
        self.latest.set(Some((say!("paper-page-taken", ticket = self.name(ticket), page = page + 1), None)));
        Ok(())
    }

    pub fn read(self, page: &Page) -> Result<(), Message> {
        let poll = self.book.agreement().poll;
        let (ticket, marks) = (paper::ticket_of(&poll, page)?, paper::marks_on(page));
        let is_this_page = |it: &Question| matches!(it, Question::Marks { ticket: own, page: number, .. } if (*own, *number) == (ticket, page.number));
        // A better picture of a page takes the place of the question about it.
        self.questions.0.write().retain(|it| !is_this_page(it));
        match paper::doubt(&poll, &marks) {
            None => self
                .take_page(ticket, page.number, marks.into_iter().flatten().collect())
                .map_err(|cause| message!("intake-file", name = self.name(ticket), cause))?,
            Some(_) if self.book.peek(|book| book.has_page(ticket, page.number, &marks)) => {
                self.note_taken(ticket, None)
            }
            Some((doubt, lines)) => {
                let picture = pictures::to_address(&page.picture).unwrap_or_default().into();
                self.ask(Question::Marks { ticket, page: page.number, marks, doubt, lines, picture });
            }
        }
        Ok(())
    }

    pub fn report(self) -> impl IntoView {
        let latest = move |(text, key): (String, Option<BallotKey>)| {
            let undo = key.map(|key| {
                let on_press = move || {
                    self.book
                        .change(|book| book.take_back(&key))
                        .into_iter()
                        .for_each(|()| self.latest.set(None))
                };
                view! { <Button class="quiet" label=say!("phones-take-back") on_press /> }
            });
            view! { <p class="came latest">{text} " " {undo}</p> }
        };
        (
            move || self.latest.get().map(latest),
            move || view! { <Paragraphs class="went" texts=self.faults.get() /> },
        )
    }
}
