//! The terms that the readers and the checks all work with.

use std::hash::Hash;

pub(super) use foldhash::{HashMap, HashMapExt, HashSet};
pub(super) use indexmap::IndexMap;

pub(super) use super::ballots::{Marks, Notation, RawBallot, RawProfile, ReadBallots};
pub(super) use super::cells::{CellKind, Scale, cell_kind, is_number, is_time, is_word, value};
pub(super) use super::columns::{CELLS_SAMPLED, Role, SheetColumn};
pub(super) use super::labels::{is_mostly_known, labels, pieces};
pub(super) use super::preview::{Layout, quoted};
pub(super) use super::words::{Word, fold, words};
pub(super) use super::{Import, roster::Roster, table::BallotTable, values::Values};
pub(super) use crate::sheet::{Sheet, SheetRow};
pub(super) use crate::{Assumption, Hints, Question, Refusal, Reply, Tally, letters};
pub(super) use i18n::{Message, excerpt, message};
pub(super) use model::election::{BallotKind, Decimal, Keyword, ProjectIndex};

pub fn how_many<Item>(items: impl IntoIterator<Item = Item>, test: impl Fn(Item) -> bool) -> usize {
    items.into_iter().map(test).filter(|&passes| passes).count()
}

/// Whether more items pass the test than fail it.
pub fn most<Item>(items: impl IntoIterator<Item = Item>, test: impl Fn(Item) -> bool) -> bool {
    items.into_iter().map(|item| if test(item) { 1 } else { -1 }).sum::<i64>() > 0
}

/// How often each item comes.
pub fn counts<Item: Hash + Eq>(items: impl IntoIterator<Item = Item>) -> HashMap<Item, usize> {
    let mut counts = HashMap::default();
    items.into_iter().for_each(|item| *counts.entry(item).or_default() += 1);
    counts
}

/// The places of the items that pass the test.
pub fn positions<Item>(items: &[Item], test: impl Fn(&Item) -> bool) -> Vec<usize> {
    (0..items.len()).filter(|&at| test(&items[at])).collect()
}
