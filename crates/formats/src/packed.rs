//! An election in few bytes, for the browser's storage and for links.
//!
//! People keep these, so the types below are the format and must never change. A new format takes a new
//! [`VERSION`] and new types, and still reads these. `tests/data/saved` has a sample of each version.

use std::borrow::Cow;
use std::sync::Arc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::{costs, settings};
use i18n::{Message, message};
use model::election::flat::{FlatRows, numbers};
use model::election::{Decimal, Draft, Keyword, MOST_BALLOTS, VoterList};
use model::vote::Vote;

/// The newest format. Only a vote with pots is written in it, so that older releases still open all else.
pub const VERSION: u32 = 2;
pub const ONE_ELECTION: u32 = 1;

pub fn version_of(vote: &Vote) -> u32 {
    if vote.is_divided() { VERSION } else { ONE_ELECTION }
}

type Pairs = Vec<(String, String)>;

/// In postcard's encoding, with each number as a count of billionths.
#[derive(Serialize, Deserialize)]
struct Head {
    title: String,
    currency: String,
    budget: Option<Decimal>,
    seats: bool,
    kind: String,
    /// Id, name, cost and other columns.
    projects: Vec<(String, String, Decimal, Pairs)>,
    meta: Pairs,
    settings: Pairs,
}

/// The head of format 2. Its other two parts are lists, with each pot's part in format 1.
#[derive(Serialize, Deserialize)]
struct VoteHead {
    title: String,
    join: String,
    settings: Pairs,
    /// Each pot's name, and its head in format 1.
    pots: Vec<(String, Vec<u8>)>,
}

#[derive(Serialize, Deserialize)]
struct PackedVoterList<'a> {
    headings: Cow<'a, [String]>,
    /// Each voter's row.
    #[serde(with = "numbers")]
    rows: Cow<'a, [u32]>,
    /// All cells end to end, and where each ends.
    text: Cow<'a, str>,
    #[serde(with = "numbers")]
    ends: Cow<'a, [u32]>,
}

/// The parts are packed apart, so that saving a city's new cost need not pack its ballots again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Head,
    Ballots,
    VoterList,
}

impl Part {
    pub const ALL: [Self; 3] = [Self::Head, Self::Ballots, Self::VoterList];

    pub fn of(self, vote: &Vote) -> Vec<u8> {
        if !vote.is_divided() {
            return self.of_election(vote);
        }
        let each = vote.pots().iter().map(|pot| self.of_election(&pot.to_vote()));
        match self {
            Self::Head => encoded(&VoteHead {
                title: vote.title().to_owned(),
                join: vote.join().keyword().to_owned(),
                settings: settings::to_pairs(&vote.settings),
                pots: vote.pots().iter().map(|pot| pot.name.clone()).zip(each).collect(),
            }),
            Self::Ballots | Self::VoterList => {
                let parts = Vec::from_iter(each.map(ByteBuf::from));
                // Each list starts with its length. Growing a buffer to a city's size would stall the page.
                let room = parts.iter().map(|part| part.len() + 2 * size_of::<u32>()).sum();
                postcard::to_extend(&parts, Vec::with_capacity(room)).expect("every list has a known length")
            }
        }
    }

    /// Whether this part may differ between two states of one election. Ballots are compared by pointer.
    pub fn may_differ(self, one: &Vote, other: &Vote) -> bool {
        let mut drafts = one.pots().iter().zip(other.pots()).map(|(one, other)| (&one.draft, &other.draft));
        drafts.any(|(one, other)| match self {
            Self::Head => true,
            Self::Ballots => !Arc::ptr_eq(&one.rows, &other.rows),
            Self::VoterList => !Arc::ptr_eq(&one.voter_list, &other.voter_list),
        })
    }

    fn of_election(self, vote @ Vote { settings, seats, .. }: &Vote) -> Vec<u8> {
        let draft = vote.draft();
        let projects = draft.projects.iter().map(costs::to_write);
        match self {
            Self::Head => encoded(&Head {
                title: draft.title.clone(),
                currency: draft.currency.clone(),
                budget: draft.budget,
                seats: *seats,
                kind: draft.kind.keyword().to_owned(),
                projects: projects.map(|it| (it.id, it.name, it.cost.written(), it.columns)).collect(),
                meta: draft.meta.clone(),
                settings: settings::to_pairs(settings),
            }),
            Self::Ballots => encoded(&FlatRows::of(&draft.rows)),
            Self::VoterList => {
                let (VoterList { headings, rows, .. }, (text, ends)) =
                    (&*draft.voter_list, draft.voter_list.cells());
                encoded(&PackedVoterList {
                    headings: headings.into(),
                    rows: rows.into(),
                    text: text.into(),
                    ends: ends.into(),
                })
            }
        }
    }
}

pub fn encoded(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("every list has a known length")
}

fn decoded<Value: DeserializeOwned>(bytes: &[u8]) -> Result<Value, Message> {
    postcard::from_bytes(bytes).map_err(|_| message!("saved-damaged"))
}

pub fn check_version(version: u32, known: u32) -> Result<(), Message> {
    match version {
        0 => Err(message!("saved-damaged")),
        _ if version <= known => Ok(()),
        _ => Err(message!("saved-newer", version, known)),
    }
}

/// Takes the parts in the order of [`Part::ALL`].
pub fn unpack(version: u32, parts: [&[u8]; 3]) -> Result<Vote, Message> {
    check_version(version, VERSION)?;
    if version == ONE_ELECTION { unpack_election(parts) } else { unpack_vote(parts) }
}

fn unpack_vote([head, ballots, voter_lists]: [&[u8]; 3]) -> Result<Vote, Message> {
    let head: VoteHead = decoded(head)?;
    let [ballots, voter_lists] = [ballots, voter_lists].map(postcard::from_bytes::<Vec<&[u8]>>);
    let fits = |parts: &Vec<&[u8]>| parts.len() == head.pots.len();
    let (ballots, voter_lists) =
        ballots.ok().filter(fits).zip(voter_lists.ok().filter(fits)).ok_or(message!("saved-damaged"))?;
    let mut pots = Vec::new();
    for (at, (name, head)) in head.pots.iter().enumerate() {
        pots.extend(unpack_election([head, ballots[at], voter_lists[at]])?.into_pots(name));
    }
    let (join, settings) = (Keyword::from_keyword(&head.join)?, settings::from_pairs(head.settings)?);
    super::stored_vote(pots, join, &head.title, settings)
}

fn unpack_election([head, ballots, voter_list]: [&[u8]; 3]) -> Result<Vote, Message> {
    let (head, ballots): (Head, FlatRows) = (decoded(head)?, decoded(ballots)?);
    if ballots.count() as u64 > MOST_BALLOTS {
        return Err(message!("ballots-too-many", limit = MOST_BALLOTS));
    }
    let PackedVoterList { headings, rows, text, ends } = decoded(voter_list)?;
    let voter_list = VoterList::from_parts(headings.into(), rows.into(), text.into(), ends.into());
    let (rows, voter_list) =
        ballots.to_rows(head.projects.len()).zip(voter_list).ok_or(message!("saved-damaged"))?;
    let project = |(id, name, cost, columns)| costs::read_project(id, name, cost, columns);
    let draft = Draft {
        title: head.title,
        currency: head.currency,
        budget: head.budget,
        kind: Keyword::from_keyword(&head.kind)?,
        projects: head.projects.into_iter().map(project).collect(),
        rows: Arc::new(rows),
        meta: head.meta,
        voter_list: Arc::new(voter_list),
    };
    draft.check()?;
    Ok(Vote::of_election(draft, settings::from_pairs(head.settings)?).with_seats(head.seats))
}
