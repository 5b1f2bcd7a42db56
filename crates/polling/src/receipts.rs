//! A closed vote as a link, from which each device counts for itself and a ticket finds its ballot.
//!
//! Beside each ballot stands a short hash of its ticket. Millions of tickets share each hash, so none can be worked
//! out from it.

use std::collections::BTreeSet;

use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::{BallotMarks, Fate, Poll, PollBook, PollRule, Ticket, code, hash};
use formats::link;
use i18n::{Message, message};
use model::vote::Vote;

const START: &str = "result/";
const LINK_FORMAT: u32 = 2;

type Tag = [u8; 3];

/// Format 2 of the link. Its fields must never change.
#[derive(Serialize, Deserialize)]
struct Link {
    poll: Poll,
    rule: PollRule,
    salt: u32,
    /// The packed marks, sorted.
    ballots: Vec<(Vec<u8>, Tag)>,
    contradicted: Vec<Tag>,
    cancelled: Vec<Tag>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Receipts {
    pub poll: Poll,
    rule: PollRule,
    ballots: Vec<BallotMarks>,
    index: Index,
}

#[derive(Clone, Debug, PartialEq)]
enum Index {
    /// `counted` has a tag for each ballot.
    Tickets { salt: u32, counted: Vec<Tag>, contradicted: Vec<Tag>, cancelled: Vec<Tag> },
    /// Format 1 has the start of the hash of each code that was taken in, sorted apart from the ballots.
    Codes(Vec<[u8; 2]>),
}

fn tag(salt: u32, ticket: Ticket) -> Tag {
    hash("receipt", &(salt, ticket))
}

impl PollBook {
    /// There are none before the close.
    pub fn receipts(&self) -> Option<Receipts> {
        let (agreement, fates) = (self.agreement.as_ref().filter(|_| self.is_closed())?, self.fates());
        // No ticket, used or not, may find another's ballot.
        let tickets = BTreeSet::from_iter(fates.iter().map(|(ticket, _)| ticket).chain(self.issued.keys()));
        let salt = (0..).find(|&salt| {
            let mut seen = BTreeSet::new();
            tickets.iter().all(|&&ticket| seen.insert(tag(salt, ticket)))
        })?;
        let counted =
            BTreeSet::from_iter(self.counted().map(|(ticket, marks)| (marks.clone(), tag(salt, ticket))));
        let (ballots, counted) = counted.into_iter().unzip();
        let [contradicted, cancelled] = [Fate::Contradicted, Fate::Cancelled].map(|wanted| {
            Vec::from_iter(BTreeSet::from_iter(
                fates.iter().filter(|(_, fate)| *fate == wanted).map(|&(ticket, _)| tag(salt, ticket)),
            ))
        });
        Some(Receipts {
            poll: agreement.poll.clone(),
            rule: agreement.rule,
            ballots,
            index: Index::Tickets { salt, counted, contradicted, cancelled },
        })
    }
}

impl Receipts {
    /// The end of the address `#/vote/…`. Format 1 is only read.
    pub fn to_link(&self) -> Option<String> {
        let Index::Tickets { salt, counted, contradicted, cancelled } = self.index.clone() else {
            return None;
        };
        let ballots = self
            .ballots
            .iter()
            .map(|marks| self.poll.pack(marks).to_le_bytes().into_vec())
            .zip(counted)
            .collect();
        let link = Link { poll: self.poll.clone(), rule: self.rule, salt, ballots, contradicted, cancelled };
        Some(format!("{START}{}", link::write_value(LINK_FORMAT, &link)))
    }

    /// `None` for the link of a ballot.
    pub fn from_link(text: &str) -> Option<Result<Self, Message>> {
        let text = text.strip_prefix(START)?;
        let read = || {
            if text.starts_with("1/") {
                let (poll, ballots, codes) =
                    link::read_value(text, 1, |(poll, ..): &(Poll, _, _)| poll.is_sound())?;
                return Ok(Self { poll, rule: PollRule::Taught, ballots, index: Index::Codes(codes) });
            }
            let Link { poll, rule, salt, ballots, contradicted, cancelled } =
                link::read_value(text, LINK_FORMAT, |it: &Link| it.poll.is_sound())?;
            let (ballots, counted) = ballots
                .iter()
                .map(|(packed, tag)| (poll.unpack(UBig::from_le_bytes(packed)).unwrap_or_default(), *tag))
                .unzip();
            Ok(Self { poll, rule, ballots, index: Index::Tickets { salt, counted, contradicted, cancelled } })
        };
        Some(read().and_then(|it: Self| match it.ballots.iter().all(|marks| it.poll.check(marks).is_ok()) {
            true => Ok(it),
            false => Err(message!("link-damaged")),
        }))
    }

    /// The ballot of a ticket, of a personal link, or of a phone's code.
    pub fn find(&self, typed: &str) -> Result<BallotMarks, Message> {
        let typed = typed.trim().rsplit('/').next().unwrap_or_default();
        let (code, ticket) = (code::read(&self.poll, typed), Ticket::read(typed, self.poll.id));
        match &self.index {
            Index::Codes(taken) => {
                let (marks, code) = code?;
                let is_taken = taken.iter().any(|tag| Sha256::digest(&code).starts_with(tag))
                    && self.ballots.contains(&marks);
                is_taken.then_some(marks).ok_or(message!("receipt-no-ballot"))
            }
            Index::Tickets { salt, counted, contradicted, cancelled } => {
                // A ticket can have the form of a code too.
                let own = [ticket.clone().ok(), code.ok().map(|(_, code)| Ticket::of_code(&code))]
                    .into_iter()
                    .flatten();
                let own = Vec::from_iter(own.map(|ticket| tag(*salt, ticket)));
                let among = |tags: &[Tag]| tags.iter().position(|tag| own.contains(tag));
                match among(counted) {
                    Some(at) => Ok(self.ballots[at].clone()),
                    None if own.is_empty() => Err(message!("receipt-no-ticket")),
                    None if among(contradicted).is_some() => Err(message!("receipt-contradicted")),
                    None if among(cancelled).is_some() => Err(message!("ticket-cancelled")),
                    None => Err(message!("receipt-no-ballot")),
                }
            }
        }
    }

    pub fn to_vote(&self) -> Vote {
        self.poll.to_vote(self.ballots.iter().map(|marks| (marks, "")).collect(), self.rule.settings())
    }
}
