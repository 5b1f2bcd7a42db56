//! A history as it is stored beside its election, so that it outlives a reload.
//!
//! The types below are the format. A change takes a new [`FORMAT`], and a sample in `tests/data/saved`.

use std::sync::Arc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::{History, Snapshot, Timeline};
use crate::editor::{Ballot, Entered};
use formats::packed::{self, Part};
use model::election::flat::FlatRows;
use model::election::{BallotKind, BallotRow, Cost, Decimal, Draft};
use model::vote::{PotIndex, Vote};

const FORMAT: u32 = 2;
/// Older steps are left out of storage once it holds this much. The last one is always kept.
const MOST_BYTES_STORED: usize = 2 << 20;
/// A kind is stored as its place here.
const KINDS: [BallotKind; 3] = [BallotKind::Approval, BallotKind::Score, BallotKind::Ranked];

/// A draft's head, and the places of its ballots and its voters among the parts. `None` stands for the election's own.
type StoredDraft = (Vec<u8>, Option<usize>, Option<usize>);
/// The other budget, the costs, and the place of the [`StoredBallots`] among the parts.
type StoredEntered = (Option<Decimal>, Vec<Option<Decimal>>, Option<usize>);
/// The kinds that each ballot was typed under, and then all that was typed, in that order.
type StoredBallots = (Vec<Vec<u8>>, FlatRows);
/// What format 1 has in place of [`StoredEntered`]: the draft as it last was in money, and under other kinds.
type EarlierDrafts = (Option<StoredDraft>, Vec<StoredDraft>);
type StoredStep<Typed> = (StoredDraft, bool, Typed);
/// The pot, if any, with what was typed and the steps back and forward, nearest first.
type StoredTimeline<Typed> = (Option<usize>, Typed, [Vec<StoredStep<Typed>>; 2]);

#[derive(Serialize, Deserialize)]
struct Stored<Typed> {
    format: u32,
    /// Of the election that it belongs to. An older release changes that and leaves this alone.
    revision: u32,
    parts: Vec<Vec<u8>>,
    timelines: Vec<StoredTimeline<Typed>>,
}

#[derive(Default)]
struct Packer {
    parts: Vec<Vec<u8>>,
    addresses: Vec<usize>,
    bytes: usize,
}

impl Packer {
    /// Steps share most of their lists, so each is packed once.
    fn place<List>(&mut self, list: &Arc<List>, pack: impl FnOnce() -> Vec<u8>) -> usize {
        let address = Arc::as_ptr(list).addr();
        self.addresses.iter().position(|&known| known == address).unwrap_or_else(|| {
            let part = pack();
            self.bytes += part.len();
            self.addresses.push(address);
            self.parts.push(part);
            self.parts.len() - 1
        })
    }

    fn draft(&mut self, draft: &Arc<Draft>, present: &Draft) -> StoredDraft {
        let vote = Vote::of_election(draft.clone(), Default::default());
        let ballots = (!Arc::ptr_eq(&draft.rows, &present.rows))
            .then(|| self.place(&draft.rows, || Part::Ballots.of(&vote)));
        let voters = (!Arc::ptr_eq(&draft.voter_list, &present.voter_list))
            .then(|| self.place(&draft.voter_list, || Part::VoterList.of(&vote)));
        let head = Part::Head.of(&vote);
        self.bytes += head.len();
        (head, ballots, voters)
    }

    fn entered(&mut self, Entered { other_budget, costs, ballots }: &Entered) -> StoredEntered {
        let ballots = ballots.as_ref().map(|ballots| self.place(ballots, || packed_ballots(ballots)));
        (*other_budget, costs.iter().map(|cost| cost.typed()).collect(), ballots)
    }

    fn steps(&mut self, steps: &[Snapshot], present: &Draft) -> Vec<StoredStep<StoredEntered>> {
        let mut stored = Vec::new();
        for step in steps.iter().rev() {
            if self.bytes > MOST_BYTES_STORED && !stored.is_empty() {
                break;
            }
            stored.push((self.draft(&step.draft, present), step.seats, self.entered(&step.entered)));
        }
        stored
    }
}

fn packed_ballots(ballots: &[Ballot]) -> Vec<u8> {
    let code = |kind| KINDS.iter().take_while(|&&other| other != kind).count() as u8;
    let kinds = ballots.iter().map(|ballot| ballot.typed.iter().map(|(kind, _)| code(*kind)).collect());
    let typed = ballots.iter().flat_map(|ballot| &ballot.typed);
    let rows = Vec::from_iter(typed.map(|(_, choices)| BallotRow { voters: 0, choices: choices.clone() }));
    let stored: StoredBallots = (kinds.collect(), FlatRows::of(&rows));
    packed::encoded(&stored)
}

/// `None` unless they fit the draft, which has their numbers of voters.
fn unpacked_ballots(bytes: &[u8], draft: &Draft) -> Option<Vec<Ballot>> {
    let (kinds, rows): StoredBallots = postcard::from_bytes(bytes).ok()?;
    let mut rows =
        rows.to_rows(draft.projects.len()).filter(|_| kinds.len() == draft.rows.len())?.into_iter();
    let ballot = |(kinds, row): (&Vec<u8>, &BallotRow)| {
        let typed = kinds.iter().map(|&kind| Some((*KINDS.get(usize::from(kind))?, rows.next()?.choices)));
        Some(Ballot { voters: row.voters, typed: typed.collect::<Option<_>>()? })
    };
    kinds.iter().zip(draft.rows.iter()).map(ballot).collect()
}

struct Unpacker<'a> {
    parts: &'a [Vec<u8>],
    present: &'a Draft,
}

impl Unpacker<'_> {
    fn draft(&self, (head, ballots, voters): &StoredDraft) -> Option<Arc<Draft>> {
        let [no_ballots, no_voters] = [Part::Ballots, Part::VoterList].map(|part| part.of(&Vote::default()));
        let part = |place: &Option<usize>, none| place.map_or(Some(none), |at| self.parts.get(at));
        let parts = [head, part(ballots, &no_ballots)?, part(voters, &no_voters)?];
        let mut draft =
            Draft::clone(packed::unpack(packed::ONE_ELECTION, parts.map(Vec::as_slice)).ok()?.draft());
        if ballots.is_none() {
            draft.rows = self.present.rows.clone();
        }
        if voters.is_none() {
            draft.voter_list = self.present.voter_list.clone();
        }
        Some(Arc::new(draft))
    }
}

fn of_format_2(unpacker: &Unpacker, stored: &StoredEntered, draft: &Draft) -> Entered {
    let (other_budget, costs, ballots) = stored;
    let ballots = ballots.and_then(|at| unpacked_ballots(unpacker.parts.get(at)?, draft)).map(Arc::new);
    let costs = costs.iter().copied().map(Cost::from_typed).collect();
    Entered { other_budget: *other_budget, costs, ballots }
}

fn of_format_1(unpacker: &Unpacker, (in_money, in_other_kinds): &EarlierDrafts, draft: &Draft) -> Entered {
    let mut entered = Entered::default();
    if let Some(earlier) = in_money.as_ref().and_then(|earlier| unpacker.draft(earlier)) {
        let cost = |id: &String| {
            earlier.projects.iter().find(|it| it.id == *id).map_or(Cost::Missing, |project| project.cost)
        };
        entered.other_budget = earlier.budget;
        entered.costs.extend(draft.projects.iter().map(|project| cost(&project.id)));
    }
    let fits = |other: &Arc<Draft>| other.kind != draft.kind && other.projects.len() <= draft.projects.len();
    let others = Vec::from_iter(in_other_kinds.iter().filter_map(|it| unpacker.draft(it)).filter(fits));
    let ballot = |(at, row): (usize, &BallotRow)| {
        let forms = others.iter().map(|other| &**other).chain([draft]);
        let typed = forms.filter_map(|form| Some((form.kind, form.rows.get(at)?.choices.clone())));
        Ballot { voters: row.voters, typed: typed.collect() }
    };
    entered.ballots =
        (!others.is_empty()).then(|| Arc::new(draft.rows.iter().enumerate().map(ballot).collect()));
    entered
}

impl History {
    /// `vote` is the election as it is stored, under this revision.
    pub fn packed(&self, vote: &Vote, revision: u32) -> Vec<u8> {
        let (mut packer, mut timelines) = (Packer::default(), Vec::new());
        for (&pot, Timeline { entered, earlier, later }) in &self.0 {
            let entered = packer.entered(entered);
            let steps = [earlier, later].map(|steps| packer.steps(steps, &vote.pots()[pot].draft));
            timelines.push((vote.is_divided().then_some(pot.get()), entered, steps));
        }
        packed::encoded(&Stored { format: FORMAT, revision, parts: packer.parts, timelines })
    }

    /// Empty if the bytes belong to another state of the election.
    pub fn unpacked(bytes: &[u8], vote: &Vote, revision: u32) -> Self {
        let history = match postcard::from_bytes::<(u32, u32)>(bytes) {
            Ok(start) if start == (1, revision) => Self::read(bytes, vote, of_format_1),
            Ok(start) if start == (FORMAT, revision) => Self::read(bytes, vote, of_format_2),
            _ => None,
        };
        history.unwrap_or_default()
    }

    fn read<Typed: DeserializeOwned>(
        bytes: &[u8],
        vote: &Vote,
        entered: fn(&Unpacker, &Typed, &Draft) -> Entered,
    ) -> Option<Self> {
        let stored: Stored<Typed> = postcard::from_bytes(bytes).ok()?;
        let timeline = |(pot, typed, steps): &StoredTimeline<Typed>| {
            let pot = pot.unwrap_or_default();
            let unpacker = Unpacker { parts: &stored.parts, present: &vote.pots().get(pot)?.draft };
            let step = |(draft, seats, typed): &StoredStep<Typed>| {
                let draft = unpacker.draft(draft)?;
                let entered = entered(&unpacker, typed, &draft);
                Some(Snapshot { draft, seats: *seats, is_edited: true, entered })
            };
            let [earlier, later] =
                steps.each_ref().map(|steps| steps.iter().rev().filter_map(step).collect());
            let entered = entered(&unpacker, typed, unpacker.present);
            Some((PotIndex::new(pot), Timeline { entered, earlier, later }))
        };
        Some(Self(stored.timelines.iter().filter_map(timeline).collect()))
    }
}
