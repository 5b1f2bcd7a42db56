//! All that the organiser holds of one vote: its form, its tickets and its ballots.
//!
//! The ballots are a set, and what counts follows from that set alone. So the order in which they came, and how
//! often, cannot change the result.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::{
    Agreement, BallotMarks, IdeaDetails, IdeaForm, Invitation, LONGEST_NAME, PollForm, PollRule, Ticket,
    name_for, random, sealed,
};
use i18n::{Message, excerpt, message};
use model::election::keywords;
use model::vote::Vote;

pub const MOST_TICKETS: u32 = 9999;
const USUAL_CLASS: u32 = 25;

keywords!(
    /// How far a vote has come. Its ideas and its rule can change only in the first stage.
    Stage { Fresh = "fresh", HandedOut = "handed-out", Closed = "closed", Announced = "announced" }
);

/// What never changes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Identity {
    pub poll_id: u32,
    /// The tickets and the key for sealed ballots are made from it.
    pub secret: [u8; 32],
    pub is_lesson: bool,
}

/// Tickets that were made together, with numbers that run on. Batches with one group's name are one group.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Batch {
    pub group: String,
    pub numbers: Range<u32>,
}

/// A ticket, and which of its uses this is. Taking in one use twice gives one key.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct BallotKey {
    pub ticket: Ticket,
    pub(crate) source: String,
}

impl BallotKey {
    /// Stands for a ticket's cancellation, among the things that can be undone.
    pub(crate) fn of_cancelling(ticket: Ticket) -> Self {
        Self { ticket, source: String::new() }
    }

    /// Stands for the pages and doubts of a paper that is not in.
    pub(crate) fn of_sighting(ticket: Ticket) -> Self {
        Self { ticket, source: "seen".to_owned() }
    }

    /// Stands for this use with these marks, so that undoing a slip undoes no other copy's true ballot.
    pub(crate) fn with_marks(&self, marks: &BallotMarks) -> Self {
        Self { ticket: self.ticket, source: crate::name_for(&(&self.source, marks)) }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Cast {
    pub marks: BallotMarks,
    /// A pupil may choose one, and the stage then shows it with their choices.
    pub nickname: String,
}

/// What has become of a ticket.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fate<'a> {
    Unused,
    /// With how often it was used, always with these marks.
    Counted(&'a BallotMarks, usize),
    /// It was used more than once, with different marks. None of them counts.
    Contradicted,
    Cancelled,
}

#[derive(Clone, Debug, PartialEq)]
pub struct PollBook {
    pub(crate) identity: Identity,
    pub form: PollForm,
    /// `data:` addresses, by the names that the form's ideas give.
    pub(crate) pictures: BTreeMap<String, Arc<str>>,
    pub(crate) agreement: Option<Agreement>,
    pub(crate) stage: Stage,
    /// Empty until a station is set up.
    pub pin: String,
    pub(crate) batches: Vec<Batch>,
    /// The number of each ticket in the batches.
    pub(crate) issued: BTreeMap<Ticket, u32>,
    pub(crate) cancelled: BTreeSet<Ticket>,
    pub(crate) ballots: BTreeMap<BallotKey, Cast>,
    /// The marks on each page of a paper ballot whose other pages are still to come.
    pub(crate) pages: BTreeMap<(Ticket, usize), BallotMarks>,
    /// The papers that were seen, but of which the organiser has still to say what they mean.
    pub(crate) doubted: BTreeSet<Ticket>,
    /// How often each ballot was taken out, and each ticket restored. A copy from before must not bring them back.
    pub(crate) undone: BTreeMap<BallotKey, u32>,
}

impl PollBook {
    pub fn new(is_lesson: bool) -> Self {
        let form = PollForm {
            ideas: vec![IdeaForm::default(); 3],
            voters: if is_lesson { USUAL_CLASS.to_string() } else { String::new() },
            rule: if is_lesson { PollRule::Taught } else { PollRule::Recommended },
            has_tickets: !is_lesson,
            ..PollForm::default()
        };
        Self::of(Identity { poll_id: u32::from_le_bytes(random()), secret: random(), is_lesson }, form)
    }

    pub(crate) fn of(identity: Identity, form: PollForm) -> Self {
        Self {
            identity,
            form,
            pictures: BTreeMap::new(),
            agreement: None,
            stage: Stage::Fresh,
            pin: String::new(),
            batches: Vec::new(),
            issued: BTreeMap::new(),
            cancelled: BTreeSet::new(),
            ballots: BTreeMap::new(),
            pages: BTreeMap::new(),
            doubted: BTreeSet::new(),
            undone: BTreeMap::new(),
        }
    }

    /// A new vote on the same ideas, with no tickets and no ballots.
    pub fn again(&self) -> Self {
        Self { form: self.form.clone(), pictures: self.pictures.clone(), ..Self::new(self.is_lesson()) }
    }

    pub fn is_lesson(&self) -> bool {
        self.identity.is_lesson
    }

    pub fn agreement(&self) -> Option<&Agreement> {
        self.agreement.as_ref()
    }

    pub fn stage(&self) -> Stage {
        self.stage
    }

    pub fn is_closed(&self) -> bool {
        matches!(self.stage, Stage::Closed | Stage::Announced)
    }

    /// Whether a ballot may have been cast, here or anywhere else.
    pub fn is_fixed(&self) -> bool {
        self.stage != Stage::Fresh || !self.ballots.is_empty() || !self.pages.is_empty()
    }

    /// What the form would have the group agree on.
    pub fn proposal(&self) -> Result<Agreement, Message> {
        self.agreement.clone().map_or_else(|| self.form.to_agreement(self.identity.poll_id), Ok)
    }

    pub fn open(&mut self) -> Result<(), Message> {
        self.agreement = Some(self.proposal()?);
        self.form.ideas =
            Vec::from_iter(self.form.ideas.iter().filter(|idea| !self.form.is_unused(idea)).cloned());
        Ok(())
    }

    /// Goes back to the form. Tickets stay good, and so do phones' codes if the form is left as it is.
    pub fn withdraw(&mut self) -> Result<(), Message> {
        if self.is_fixed() {
            return Err(message!("run-fixed"));
        }
        self.agreement = None;
        Ok(())
    }

    /// Notes that a station, a link or a printed ballot exists.
    pub fn hand_out(&mut self) {
        if self.stage == Stage::Fresh && self.agreement.is_some() {
            self.stage = Stage::HandedOut;
        }
    }

    pub fn close(&mut self) -> Result<(), Message> {
        self.counted().next().ok_or(message!("run-nothing-to-count"))?;
        self.stage = Stage::Closed;
        Ok(())
    }

    pub fn announce(&mut self) {
        if self.is_closed() {
            self.stage = Stage::Announced;
        }
    }

    pub fn reopen(&mut self) {
        self.stage = Stage::HandedOut;
    }

    /// The agreement, while ballots can be taken.
    pub(crate) fn voting(&self) -> Result<&Agreement, Message> {
        self.agreement.as_ref().filter(|_| !self.is_closed()).ok_or(message!("run-closed"))
    }

    pub fn picture(&self, idea: usize) -> Arc<str> {
        self.form
            .ideas
            .get(idea)
            .and_then(|idea| self.pictures.get(&idea.picture))
            .cloned()
            .unwrap_or_default()
    }

    pub fn set_picture(&mut self, idea: usize, address: &str) {
        let Some(idea) = self.form.ideas.get_mut(idea) else { return };
        idea.picture = if address.is_empty() { String::new() } else { name_for(&address) };
        self.pictures.insert(idea.picture.clone(), address.into());
    }

    pub fn details(&self) -> Vec<IdeaDetails> {
        let details = |(at, idea): (usize, &IdeaForm)| IdeaDetails {
            description: idea.description.trim().to_owned(),
            proposer: idea.proposer.trim().to_owned(),
            picture: self.picture(at),
        };
        self.form
            .ideas
            .iter()
            .enumerate()
            .filter(|(_, idea)| !self.form.is_unused(idea))
            .map(details)
            .collect()
    }

    pub fn invitation(&self) -> Option<Invitation> {
        let Agreement { poll, has_tickets, .. } = self.agreement.clone()?;
        Some(Invitation {
            poll,
            details: self.details(),
            has_tickets,
            key: sealed::key_pair(&self.identity.secret).1,
        })
    }

    pub fn batches(&self) -> &[Batch] {
        &self.batches
    }

    /// Makes more tickets, and gives the first one's number.
    pub fn issue(&mut self, group: &str, count: u32) -> Result<u32, Message> {
        self.voting()?;
        let first = self.batches.last().map_or(1, |last| last.numbers.end);
        if count > MOST_TICKETS + 1 - first {
            return Err(message!("tickets-too-many", limit = MOST_TICKETS));
        }
        let group = excerpt(group.trim(), LONGEST_NAME);
        let known = self
            .batches
            .iter()
            .map(|batch| &batch.group)
            .find(|known| known.to_lowercase() == group.to_lowercase());
        self.add_batch(Batch { group: known.cloned().unwrap_or(group), numbers: first..first + count });
        Ok(first)
    }

    pub(crate) fn add_batch(&mut self, batch: Batch) {
        self.issued.extend(
            batch.numbers.clone().map(|number| (Ticket::numbered(&self.identity.secret, number), number)),
        );
        self.batches.push(batch);
    }

    pub fn ticket(&self, number: u32) -> Ticket {
        Ticket::numbered(&self.identity.secret, number)
    }

    /// The tickets of the batch with this first number, each with its number. None is cancelled.
    pub fn tickets_to_hand_out(&self, first: u32) -> Vec<(u32, Ticket)> {
        let numbers = self
            .batches
            .iter()
            .filter(|batch| batch.numbers.start == first)
            .flat_map(|batch| batch.numbers.clone());
        numbers
            .map(|number| (number, self.ticket(number)))
            .filter(|(_, ticket)| !self.cancelled.contains(ticket))
            .collect()
    }

    pub fn was_used(&self, ticket: Ticket) -> bool {
        self.uses(ticket).next().is_some()
    }

    pub fn write(&self, ticket: Ticket) -> String {
        ticket.write(self.identity.poll_id)
    }

    pub fn number_of(&self, ticket: Ticket) -> Option<u32> {
        self.issued.get(&ticket).copied()
    }

    pub fn group_of(&self, ticket: Ticket) -> &str {
        let batch = self
            .number_of(ticket)
            .and_then(|number| self.batches.iter().find(|batch| batch.numbers.contains(&number)));
        batch.map_or("", |batch| &batch.group)
    }

    /// The ticket that the organiser means by its number, by the ticket itself, or by a phone's code.
    pub fn named_ticket(&self, typed: &str) -> Result<Ticket, Message> {
        let by_number = typed
            .trim()
            .parse()
            .ok()
            .filter(|&number| number <= MOST_TICKETS)
            .map(|number| self.ticket(number));
        let by_code =
            || Some(Ticket::of_code(&crate::code::read(&self.agreement.as_ref()?.poll, typed).ok()?.1));
        let ticket = by_number.or_else(by_code).or_else(|| Ticket::read(typed, self.identity.poll_id).ok());
        let is_known = |ticket: &Ticket| self.issued.contains_key(ticket) || self.was_used(*ticket);
        ticket.filter(is_known).ok_or(message!("ticket-unknown"))
    }

    /// A cancelled ticket's ballots are kept, and count again if it is restored.
    pub fn set_cancelled(&mut self, ticket: Ticket, is_cancelled: bool) -> Result<(), Message> {
        self.voting()?;
        if is_cancelled {
            self.cancelled.insert(ticket);
        } else if self.cancelled.remove(&ticket) {
            *self.undone.entry(BallotKey::of_cancelling(ticket)).or_default() += 1;
        }
        Ok(())
    }

    pub(crate) fn uses(&self, ticket: Ticket) -> impl Iterator<Item = &Cast> {
        let from_first = self.ballots.range(BallotKey { ticket, source: String::new() }..);
        from_first.take_while(move |(key, _)| key.ticket == ticket).map(|(_, cast)| cast)
    }

    pub fn fate(&self, ticket: Ticket) -> Fate<'_> {
        match self.uses(ticket).next() {
            _ if self.cancelled.contains(&ticket) => Fate::Cancelled,
            None => Fate::Unused,
            Some(first) if self.uses(ticket).all(|other| other.marks == first.marks) => {
                Fate::Counted(&first.marks, self.uses(ticket).count())
            }
            Some(_) => Fate::Contradicted,
        }
    }

    /// Every ticket that was used or cancelled, in the order of their numbers.
    pub fn fates(&self) -> Vec<(Ticket, Fate<'_>)> {
        let mut tickets = Vec::from_iter(
            self.ballots
                .keys()
                .map(|key| &key.ticket)
                .chain(&self.cancelled)
                .map(|&it| (self.number_of(it), it)),
        );
        tickets.sort_unstable();
        tickets.dedup();
        tickets.into_iter().map(|(_, ticket)| (ticket, self.fate(ticket))).collect()
    }

    pub fn counted(&self) -> impl Iterator<Item = (Ticket, &BallotMarks)> {
        self.fates().into_iter().filter_map(|(ticket, fate)| {
            if let Fate::Counted(marks, _) = fate { Some((ticket, marks)) } else { None }
        })
    }

    pub fn voters(&self) -> usize {
        self.counted().count()
    }

    /// The ballots that count, with no tickets. There is none before the close.
    pub fn to_vote(&self) -> Option<Vote> {
        let Agreement { poll, rule, .. } = self.agreement.as_ref().filter(|_| self.is_closed())?;
        let nickname = |ticket| self.uses(ticket).next().map_or("", |cast| cast.nickname.as_str());
        Some(poll.to_vote(
            self.counted().map(|(ticket, marks)| (marks, nickname(ticket))).collect(),
            rule.settings(),
        ))
    }
}
