//! Turns a stored class vote of format 1 into a poll book. `tests/data/saved` has samples.
//!
//! That format is a JSON text named [`NAME`], and a text for each ballot that was added to it.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::book::Cast;
use crate::intake::{CODE, DEVICE, PAPER};
use crate::records::damaged;
use crate::{Agreement, BallotKey, BallotMarks, Batch, IdeaForm, Poll, PollBook, PollForm, Ticket};
use formats::packed::check_version;
use formats::to_typed;
use i18n::Message;
use model::election::BallotKind;

/// Every name starts with this.
pub const NAME: &str = "class";
const MOST_PRINTED: u32 = 40;

#[derive(Deserialize)]
struct Class {
    plan: Plan,
    vote: Option<Poll>,
    ballots: Vec<Ballot>,
    is_revealed: bool,
}

#[derive(Deserialize)]
struct Plan {
    title: String,
    budget: String,
    currency: String,
    seats: bool,
    kind: BallotKind,
    most: String,
    ideas: Vec<[String; 2]>,
}

#[derive(Deserialize)]
struct Ballot {
    number: u32,
    nickname: String,
    way: String,
    marks: BallotMarks,
    code: String,
}

impl Plan {
    fn of(poll: &Poll) -> Self {
        Self {
            title: poll.title.clone(),
            budget: to_typed(poll.budget),
            currency: poll.currency.clone(),
            seats: poll.to_draft().is_committee(),
            kind: poll.kind,
            most: if poll.most > 0 { poll.most.to_string() } else { String::new() },
            ideas: poll.ideas.iter().map(|(name, cost)| [name.clone(), to_typed(*cost)]).collect(),
        }
    }
}

/// The start of an id. It sorts before that of any vote which is made from now on.
pub fn id_start(texts: &BTreeMap<String, String>) -> String {
    format!("00{}", crate::name_for(texts))
}

/// `None` if no class is stored.
pub fn read(texts: &BTreeMap<String, String>) -> Result<Option<PollBook>, Message> {
    #[derive(Deserialize)]
    struct Version {
        format: u32,
    }
    let Some(json) = texts.get(NAME) else { return Ok(None) };
    check_version(serde_json::from_str::<Version>(json).map_err(|_| damaged())?.format, 1)?;
    let Class { plan, vote, mut ballots, is_revealed } = serde_json::from_str(json).map_err(|_| damaged())?;

    let mut book = PollBook::new(true);
    let Plan { title, budget, currency, seats, kind, most, ideas } = vote.as_ref().map_or(plan, Plan::of);
    let ideas = ideas.into_iter().map(|[name, cost]| IdeaForm::new(name, cost)).collect();
    book.form = PollForm { title, budget, currency, seats, kind, most, ideas, ..book.form };
    let Some(poll) = vote else { return Ok(Some(book)) };

    let start = format!("{NAME}-ballot-1-{}-", poll.id);
    for (_, json) in texts.iter().filter(|(name, _)| name.starts_with(&start)) {
        ballots.push(serde_json::from_str(json).map_err(|_| damaged())?);
    }
    if !poll.is_sound() || ballots.iter().any(|ballot| poll.check(&ballot.marks).is_err()) {
        return Err(damaged());
    }
    book.identity.poll_id = poll.id;
    book.agreement =
        Some(Agreement { poll, rule: book.form.rule, unspent: book.form.unspent, has_tickets: false });
    // A paper keeps its number, so that it is not typed in twice. Any other number was drawn at random.
    let is_printed = |ballot: &Ballot| ballot.way == "paper" && (1..=MOST_PRINTED).contains(&ballot.number);
    if let Some(last) = ballots.iter().filter(|ballot| is_printed(ballot)).map(|ballot| ballot.number).max() {
        book.add_batch(Batch { group: String::new(), numbers: 1..last + 1 });
    }
    for ballot in ballots {
        let (ticket, source) = match ballot.way.as_str() {
            "phones" => (Ticket::of_code(&ballot.code), CODE),
            _ if is_printed(&ballot) => (book.ticket(ballot.number), PAPER),
            _ => (Ticket::random(), DEVICE),
        };
        // Two pupils could have one code.
        let ticket = if book.was_used(ticket) { Ticket::random() } else { ticket };
        book.ballots.insert(
            BallotKey { ticket, source: source.to_owned() },
            Cast { marks: ballot.marks, nickname: ballot.nickname },
        );
    }
    if is_revealed && book.close().is_ok() {
        book.announce();
    }
    Ok(Some(book))
}
