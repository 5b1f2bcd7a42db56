//! The ways in which a ballot enters the poll book.

use std::collections::BTreeSet;

use crate::book::Cast;
use crate::sealed::{self, Found};
use crate::{BallotKey, BallotMarks, Fate, PollBook, Ticket, code, name_for, typed};
use i18n::{Message, excerpt, message};

pub(crate) const DEVICE: &str = "device";
pub(crate) const CODE: &str = "code";
pub(crate) const PAPER: &str = "paper";

/// What came of offering some ballots. It tells nothing of their marks.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Intake {
    pub new: Vec<BallotKey>,
    /// How many were in already.
    pub known: usize,
    pub faults: Vec<Message>,
}

impl Intake {
    /// Takes a new ballot's key, or `None` for a known one.
    pub(crate) fn note(&mut self, line: usize, outcome: Result<Option<BallotKey>, Message>) {
        match outcome {
            Ok(Some(key)) => self.new.push(key),
            Ok(None) => self.known += 1,
            Err(cause) => self.faults.push(message!("intake-line", line, cause)),
        }
    }

    pub fn extend(&mut self, other: Self) {
        self.new.extend(other.new);
        self.known += other.known;
        self.faults.extend(other.faults);
    }
}

impl PollBook {
    pub(crate) fn check_issued(&self, ticket: Ticket) -> Result<(), Message> {
        (!self.voting()?.has_tickets || self.issued.contains_key(&ticket))
            .then_some(())
            .ok_or(message!("ticket-unknown"))
    }

    /// Gives the key, unless this use of the ticket was in already.
    pub(crate) fn take(
        &mut self,
        ticket: Ticket,
        source: &str,
        marks: BallotMarks,
    ) -> Result<Option<BallotKey>, Message> {
        self.check_issued(ticket)?;
        self.voting()?.poll.check(&marks)?;
        let key = BallotKey { ticket, source: source.to_owned() };
        if self.ballots.contains_key(&key) {
            return Ok(None);
        }
        self.ballots.insert(key.clone(), Cast { marks, nickname: String::new() });
        Ok(Some(key))
    }

    /// Undoes the taking of a ballot.
    pub fn take_back(&mut self, key: &BallotKey) -> Result<(), Message> {
        self.voting()?;
        if let Some(cast) = self.ballots.remove(key) {
            *self.undone.entry(key.with_marks(&cast.marks)).or_default() += 1;
        }
        Ok(())
    }

    /// Whether the holder of this ticket may vote on the organiser's device.
    pub fn admit(&self, ticket: Ticket) -> Result<(), Message> {
        self.check_issued(ticket)?;
        match self.fate(ticket) {
            Fate::Unused => Ok(()),
            Fate::Cancelled => Err(message!("ticket-cancelled")),
            Fate::Counted(..) | Fate::Contradicted => Err(message!("ticket-used")),
        }
    }

    pub fn cast(&mut self, ticket: Ticket, marks: BallotMarks, nickname: &str) -> Result<(), Message> {
        self.admit(ticket)?;
        self.voting()?.poll.check(&marks)?;
        let nickname = excerpt(nickname.trim(), 24);
        if !nickname.is_empty()
            && self.ballots.values().any(|other| other.nickname.to_lowercase() == nickname.to_lowercase())
        {
            return Err(message!("nickname-taken", nickname));
        }
        self.ballots.insert(BallotKey { ticket, source: DEVICE.to_owned() }, Cast { marks, nickname });
        Ok(())
    }

    /// Takes in whatever ballots a text holds: sealed ones, a form's answers, or phones' codes.
    pub fn take_text(&mut self, text: &str) -> Result<Intake, Message> {
        let agreement = self.voting()?;
        let (found, has_tickets) = (sealed::find(&agreement.poll, text), agreement.has_tickets);
        match found.is_empty() {
            false => self.take_sealed(&found),
            true if has_tickets => self.take_form_answers(text).ok_or(message!("intake-none")),
            true => self.take_codes(text),
        }
    }

    fn take_sealed(&mut self, found: &[Found]) -> Result<Intake, Message> {
        let (poll, key) = (self.voting()?.poll.clone(), sealed::key_pair(&self.identity.secret).0);
        // Opening is the slow part, and a box is often added again.
        let known = BTreeSet::from_iter(self.ballots.keys().map(|key| key.source.clone()));
        let mut intake = Intake::default();
        for Found { line, before, bytes } in found {
            let mut take = |bytes: &Vec<u8>| {
                let source = name_for(bytes);
                if known.contains(&source) {
                    return Ok(None);
                }
                let (ticket, marks) = sealed::open(&poll, &key, bytes).ok_or(message!("reply-damaged"))?;
                self.take(ticket, &source, marks)
            };
            let outcome = bytes.as_ref().map_err(Clone::clone).and_then(&mut take);
            intake.note(
                *line,
                outcome.map_err(|cause| {
                    if before.is_empty() { cause } else { message!("intake-after", before, cause) }
                }),
            );
        }
        Ok(intake)
    }

    fn take_codes(&mut self, text: &str) -> Result<Intake, Message> {
        let mut intake = Intake::default();
        for (line, typed) in code::find(&self.voting()?.poll, text) {
            match self.take_code(&typed) {
                Ok(taken) => intake.extend(taken),
                Err(cause) => intake.note(line, Err(cause)),
            }
        }
        Ok(intake)
    }

    /// Takes in what was typed on one line. One code with a slip is an error, so that it can be mended.
    pub fn take_typed_codes(&mut self, typed: &str) -> Result<Intake, Message> {
        let found = code::find(&self.voting()?.poll, typed);
        match &found[..] {
            [] => self.take_code(typed),
            [(_, code)] => self.take_code(code),
            _ => self.take_codes(typed),
        }
    }

    pub(crate) fn take_code(&mut self, typed: &str) -> Result<Intake, Message> {
        let (marks, code) = code::read(&self.voting()?.poll, typed)?;
        let new = Vec::from_iter(self.take(Ticket::of_code(&code), CODE, marks)?);
        Ok(Intake { known: 1 - new.len(), new, faults: Vec::new() })
    }

    /// Reads a paper ballot that was typed. In a vote without tickets, its number may be left out.
    pub fn read_typed(&self, typed: &str) -> Result<(Ticket, BallotMarks), Message> {
        let agreement = self.voting()?;
        let (number, marks) = typed::read(&agreement.poll, typed)?;
        agreement.poll.check(&marks)?;
        match number {
            0 if agreement.has_tickets => Err(message!("paper-no-number")),
            0 => Ok((Ticket::random(), marks)),
            _ => Ok((self.ticket(number), marks)),
        }
    }

    /// A ticket has one paper. Other marks for it are refused, unless the organiser says that they replace the first.
    pub fn take_paper(
        &mut self,
        ticket: Ticket,
        marks: BallotMarks,
        replaces: bool,
    ) -> Result<Option<BallotKey>, Message> {
        self.voting()?.poll.check(&marks)?;
        let key = BallotKey { ticket, source: PAPER.to_owned() };
        if self.ballots.get(&key).is_some_and(|first| first.marks != marks) {
            replaces.then(|| self.take_back(&key)).ok_or(message!("paper-differs"))??;
        }
        let taken = self.take(ticket, PAPER, marks)?;
        self.leave_out_paper(ticket);
        Ok(taken)
    }
}
