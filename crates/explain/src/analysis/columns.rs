//! Lines the voters up in columns, with like histories side by side.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::groups::{ColumnGroup, VoterGroup};
use model::election::{BallotIndex, Election, ProjectIndex};
use model::ordering::Ordered;
use model::transcript::Outcome;

/// Up to this many distinct ballots each get a column of their own.
const MOST_BALLOT_COLUMNS: usize = 200;
/// Beyond that, the voters are cut into this many columns of nearly equal size.
const MIXED_COLUMNS: u64 = 160;
/// With this few columns, sorting by the winners supported keeps each band in the fewest pieces.
const FEW_COLUMNS: usize = 12;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Column {
    pub voters: u32,
}

/// One column's support for one project.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnSupport {
    pub column: usize,
    pub voters: u32,
    /// The keenest level among them.
    pub level: usize,
}

pub struct ColumnLayout {
    pub columns: Vec<Column>,
    /// Whether a column holds voters with different ballots.
    pub is_mixed: bool,
    /// Empty unless the voters are grouped.
    pub groups: Vec<ColumnGroup>,
    /// Each column with how many voters of one ballot, ballot by ballot.
    pieces: Vec<(u32, u32)>,
    /// For each ballot, where its pieces start and end.
    spans: Vec<(u32, u32)>,
}

impl ColumnLayout {
    /// With `groups`, no column holds voters of two of them.
    pub fn new(election: &Election, outcome: &Outcome, groups: &[VoterGroup]) -> Self {
        let order = order_of_ballots(election, outcome);
        let mut places = vec![0; order.len()];
        order.iter().enumerate().for_each(|(place, &ballot)| places[ballot] = place);
        let in_order = |group: &VoterGroup| {
            group.ballots.iter().copied().ordered_by_number(|&(ballot, _)| places[ballot])
        };
        let mut queues = Vec::from_iter(groups.iter().map(in_order));
        if groups.is_empty() {
            queues.push(order.into_iter().map(|ballot| (ballot, election.voters_of(ballot))).collect());
        }
        let is_mixed = queues.iter().map(Vec::len).sum::<usize>() > MOST_BALLOT_COLUMNS;

        let (mut columns, mut placed, mut named) = (Vec::new(), Vec::new(), Vec::new());
        for (at, queue) in queues.iter().enumerate() {
            let voters: u64 = queue.iter().map(|&(_, voters)| u64::from(voters)).sum();
            let cuts =
                is_mixed.then(|| (MIXED_COLUMNS * voters / u64::from(election.voters())).clamp(1, voters));
            let first = columns.len();
            fill_columns(queue, voters, cuts, &mut columns, &mut placed);
            named.extend(
                groups.get(at).map(|it| ColumnGroup { home: it.home.clone(), columns: first..columns.len() }),
            );
        }
        let placed = placed.into_iter().ordered_by_number(|(ballot, ..)| ballot.get());
        let (mut spans, mut end) = (vec![(0, 0); places.len()], 0);
        for same in placed.chunk_by(|one, next| one.0 == next.0) {
            spans[same[0].0] = (end, end + same.len() as u32);
            end += same.len() as u32;
        }
        let pieces = placed.into_iter().map(|(_, column, voters)| (column, voters)).collect();
        Self { columns, is_mixed, groups: named, pieces, spans }
    }

    /// For a story that is never drawn.
    pub fn empty(election: &Election) -> Self {
        let spans = vec![(0, 0); election.ballots().len()];
        Self { columns: Vec::new(), is_mixed: false, groups: Vec::new(), pieces: Vec::new(), spans }
    }

    /// The columns that a ballot stands in, and with how many voters.
    pub fn columns_of(&self, ballot: BallotIndex) -> impl Iterator<Item = (usize, u32)> {
        let (first, end) = self.spans[ballot];
        self.pieces[first as usize..end as usize].iter().map(|&(column, voters)| (column as usize, voters))
    }

    /// From left to right.
    pub fn support(&self, election: &Election, project: ProjectIndex) -> Vec<ColumnSupport> {
        let mut by_column: Vec<Option<ColumnSupport>> = vec![None; self.columns.len()];
        for supporter in election.supporters(project) {
            for (column, voters) in self.columns_of(supporter.ballot()) {
                by_column[column]
                    .get_or_insert(ColumnSupport { column, voters: 0, level: supporter.level() })
                    .voters += voters;
            }
        }
        by_column.into_iter().flatten().collect()
    }
}

/// Cuts the queue's `voters` into `cuts` columns of nearly equal size, or else gives each ballot its own.
/// `placed` gains each ballot with a column that it stands in, and with how many voters.
fn fill_columns(
    queue: &[(BallotIndex, u32)],
    voters: u64,
    cuts: Option<u64>,
    columns: &mut Vec<Column>,
    placed: &mut Vec<(BallotIndex, u32, u32)>,
) {
    let (first, mut done, mut room) = (columns.len(), 0, 0);
    for &(ballot, mut waiting) in queue {
        while waiting > 0 {
            if room == 0 {
                let next = (columns.len() - first + 1) as u64;
                room = cuts.map_or(waiting, |cuts| (voters * next / cuts) as u32 - done);
                columns.push(Column { voters: room });
            }
            let fitting = waiting.min(room);
            placed.push((ballot, columns.len() as u32 - 1, fitting));
            (waiting, room, done) = (waiting - fitting, room - fitting, done + fitting);
        }
    }
}

/// In a city, voters are sorted by the round of their largest payment. Each winner then drains one
/// block of accounts, where sorting by the first payment would scatter it across the whole row.
/// Only the order depends on these estimates, which are never shown. They save a second run of the ledger.
fn order_of_ballots(election: &Election, outcome: &Outcome) -> Vec<BallotIndex> {
    let ballots = election.ballots().len();
    let mut balances = vec![outcome.starts_with().to_f64().value(); ballots];
    let mut largest = vec![(0.0, u16::MAX); ballots];
    // The first rounds supported, each with its level. An unused place sorts last, so keener payers stand left.
    let mut histories = vec![[u16::MAX; 8]; ballots];
    let points: Vec<_> = election.points().iter().map(|points| points.approximate()).collect();
    for (at, round) in (0u16..).zip(&outcome.rounds) {
        let project = round.project;
        let cap = round.kind.cap().map_or(0.0, |cap| cap.to_f64().value());
        let (is_offered, position) = (round.kind.factor().is_some(), round.kind.position());
        let per_point = election.cost(project).approximate() / election.total(project).approximate();
        for supporter in election.supporters(project) {
            let (ballot, level) = (supporter.ballot(), supporter.level());
            if let Some(unused) = histories[ballot].iter_mut().find(|place| **place == u16::MAX) {
                *unused = 4 * at + level.min(3) as u16;
            }
            let due = match position {
                _ if is_offered => per_point * points[level],
                None => cap * points[level],
                Some(position) if level + 1 < position => f64::INFINITY,
                Some(position) => f64::from(level + 1 == position) * cap,
            };
            let paid = due.min(balances[ballot]);
            balances[ballot] -= paid;
            if paid > largest[ballot].0 && ballots > FEW_COLUMNS {
                largest[ballot] = (paid, at);
            }
        }
    }
    let as_number =
        |history: [u16; 8]| history.into_iter().fold(0, |number, place| number << 16 | u128::from(place));
    let keys =
        election.ballot_indexes().map(|ballot| (largest[ballot].1, as_number(histories[ballot]), ballot));
    keys.sorted_unstable().map(|(.., ballot)| ballot).collect()
}
