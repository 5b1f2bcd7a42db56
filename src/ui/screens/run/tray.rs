//! Takes in paper ballots, whichever way they were read, and keeps those that a person must look at.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, VecDeque};

use super::Book;
use super::tickets::{ticket_name, why_uncounted};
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

impl Question {
    pub fn ticket(&self) -> Ticket {
        let (Self::Marks { ticket, .. } | Self::Replace(ticket, _)) = self;
        *ticket
    }
}

/// The ballot to take out, and the marks that it replaced.
type Undo = (BallotKey, Option<BallotMarks>);

type Waiting = (ArcRwSignal<VecDeque<(u32, Question)>>, ArcRwSignal<Vec<String>>);

thread_local! {
    /// Each vote's questions and faults, which must outlast a visit to any other screen.
    static WAITING: RefCell<BTreeMap<String, Waiting>> = RefCell::default();
}

#[derive(Clone, Copy)]
pub struct Tray {
    pub book: Book,
    /// Each with a number of its own.
    pub questions: RwSignal<VecDeque<(u32, Question)>>,
    /// What became of the last paper, and the way to take it out again.
    latest: RwSignal<Option<(String, Option<Undo>)>>,
    /// The pictures that could not be read, until the organiser has dealt with them.
    pub faults: RwSignal<Vec<String>>,
    /// How many pictures of the latest lot are read, and how many are still to be.
    pub photos_read: RwSignal<usize>,
    pub photos_waiting: Memo<usize>,
}

pub fn use_tray() -> Tray {
    expect_context()
}

impl Tray {
    pub fn new(book: Book) -> Self {
        let (photos, (latest, photos_read)) = (use_overlays().run_photos, Default::default());
        let (questions, faults) =
            WAITING.with_borrow_mut(|all| all.entry(book.id.get_value()).or_default().clone());
        let (questions, faults) = (questions.into(), faults.into());
        let photos_waiting =
            Memo::new(move |_| photos.read().iter().filter(|(id, _)| *id == *book.id.read_value()).count());
        let (tray, warning) = (
            Self { book, questions, latest, faults, photos_read, photos_waiting },
            StoredValue::new_local(None),
        );
        Effect::new(move || {
            warning.set_value(
                (photos_waiting.get() + tray.questions.read().len() > 0).then(browser::warn_on_leaving),
            )
        });
        tray
    }

    /// How many papers were handed in and are not in.
    pub fn waiting(self) -> usize {
        let mut tickets = BTreeSet::from_iter(self.book.value.read().unfinished_papers());
        tickets.extend(self.tickets_asked_about());
        tickets.len() + self.photos_waiting.get() + self.faults.read().len()
    }

    pub fn tickets_asked_about(self) -> BTreeSet<Ticket> {
        self.questions.read().iter().map(|(_, question)| question.ticket()).collect()
    }

    pub fn name(self, ticket: Ticket) -> String {
        self.book.peek(|book| ticket_name(book, ticket))
    }

    /// Takes away the marks that wait to replace a ticket's paper. There is never more than one set.
    fn take_replacement(self, ticket: Ticket) -> Option<BallotMarks> {
        let mut questions = self.questions.write();
        let at =
            questions.iter().position(|(_, it)| matches!(it, Question::Replace(own, _) if *own == ticket))?;
        if let (_, Question::Replace(_, marks)) = questions.remove(at)? { Some(marks) } else { None }
    }

    /// What was typed just now is asked about first.
    fn ask(self, question: Question) {
        self.latest.set(None);
        match question {
            Question::Replace(ticket, _) => {
                self.take_replacement(ticket);
                self.questions.write().push_front((browser::random(), question));
            }
            Question::Marks { .. } => self.questions.write().push_back((browser::random(), question)),
        }
    }

    /// It says how many choices were read, which the organiser can check at a glance and nobody else can use.
    fn note_taken(self, ticket: Ticket, undo: Option<Undo>) {
        let chosen = self
            .book
            .peek(|book| book.paper_of(ticket).map(|marks| marks.iter().filter(|&&mark| mark > 0).count()));
        let taken = || match chosen.filter(|_| undo.is_some()) {
            Some(chosen) => say!("paper-taken", ticket = self.name(ticket), chosen),
            None => say!("paper-known", ticket = self.name(ticket)),
        };
        self.latest
            .set(Some((self.book.peek(|book| why_uncounted(book, ticket)).unwrap_or_else(taken), undo)));
        // A question about another page of this paper must outlast a reload.
        let is_open = |it: &Question| matches!(it, Question::Marks { ticket: own, .. } if *own == ticket);
        if self.questions.read_untracked().iter().any(|(_, it)| is_open(it)) {
            _ = self.book.change(|book| book.doubt_paper(ticket));
        }
    }

    pub fn replace(self, ticket: Ticket, marks: BallotMarks) -> Result<(), Message> {
        let first = self.book.peek(|book| book.paper_of(ticket).cloned());
        let key = self.book.change(|book| book.take_paper(ticket, marks, true))?;
        self.note_taken(ticket, key.map(|key| (key, first)));
        Ok(())
    }

    pub fn take(self, ticket: Ticket, marks: BallotMarks) -> Result<(), Message> {
        match self.book.change(|book| book.take_paper(ticket, marks.clone(), false)) {
            Ok(key) => {
                // Another page of a paper that was in already may still be in doubt.
                self.questions.write().retain(|(_, question)| key.is_none() || question.ticket() != ticket);
                self.note_taken(ticket, key.map(|key| (key, None)));
            }
            Err(cause) if cause.id == "paper-differs" => self.ask(Question::Replace(ticket, marks)),
            Err(cause) => return Err(cause),
        }
        Ok(())
    }

    pub fn take_page(self, ticket: Ticket, page: usize, marks: BallotMarks) -> Result<(), Message> {
        if let Some(mut whole) = self.take_replacement(ticket) {
            whole.splice(paper::layout(&self.book.agreement().poll).lines_on(page), marks);
            return self.take(ticket, whole);
        }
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
        self.questions.write().retain(|(_, it)| !is_this_page(it));
        match paper::doubt(&poll, &marks) {
            None => self
                .take_page(ticket, page.number, marks.into_iter().flatten().collect())
                .map_err(|cause| message!("intake-file", name = self.name(ticket), cause))?,
            Some(_) if self.book.peek(|book| book.has_page(ticket, page.number, &marks)) => {
                self.note_taken(ticket, None)
            }
            Some((doubt, lines)) => {
                self.book.change(|book| book.doubt_paper(ticket))?;
                let picture = pictures::to_address(&page.picture).unwrap_or_default().into();
                self.ask(Question::Marks { ticket, page: page.number, marks, doubt, lines, picture });
            }
        }
        Ok(())
    }

    pub fn report(self) -> impl IntoView {
        let latest = move |(text, undo): (String, Option<Undo>)| {
            let undo = undo.map(|(key, first)| {
                let label = if first.is_some() { say!("paper-keep-first") } else { say!("phones-take-back") };
                let on_press = move || {
                    let undone = self.book.change(|book| match first.clone() {
                        Some(first) => book.take_paper(key.ticket, first, true).map(drop),
                        None => book.take_back(&key),
                    });
                    undone.into_iter().for_each(|()| self.latest.set(None))
                };
                view! { <Button class="quiet" label on_press /> }
            });
            view! { <p class="came latest">{text} " " {undo}</p> }
        };
        (
            move || self.latest.get().map(latest),
            move || {
                Some(self.faults.get()).filter(|faults| !faults.is_empty()).map(|texts| {
                    view! {
                        <Paragraphs class="went" texts />
                        <div>
                            <Button
                                class="quiet"
                                label=say!("paper-dealt-with")
                                on_press=move || self.faults.set(Vec::new())
                            />
                        </div>
                    }
                })
            },
        )
    }
}
