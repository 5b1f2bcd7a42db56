//! Whether numbers on ballots look like ranks. Read as points, ranks would elect the least liked.

use super::ordinals::place;
use super::prelude::*;

/// Whether sorted places are 1, 2, 3… with no gap or repeat.
fn is_strict(places: &[u64]) -> bool {
    places.iter().zip(1..).all(|(&place, rank)| place == rank)
}

/// How many of the rows have 1, 2, 3… in these columns.
pub fn ranked_rows(rows: &[SheetRow], columns: &[usize]) -> usize {
    how_many(rows, |row| {
        let cells = columns.iter().map(|&at| row.cell(at)).filter(|cell| !cell.is_empty());
        let places = cells.filter_map(|cell| cell.parse().ok().or_else(|| place(cell)));
        let mut places = Vec::from_iter(places.filter(|&place| place > 0));
        places.sort_unstable();
        places.len() > 1 && is_strict(&places)
    })
}

/// A ranking with ties, however they are numbered (`1 2 2 3`, `1 2 2 4`, `1 3 3 4`), or with one place skipped.
fn is_loose(places: &[u64], projects: u64) -> bool {
    let (mut before, mut last, mut gaps, mut ranks) = (0, 0, 0, 0);
    for tie in places.chunk_by(u64::eq) {
        let positions = before + 1..=before + tie.len() as u64;
        gaps += usize::from(tie[0] != last + 1 && !positions.contains(&tie[0]));
        (before, last, ranks) = (*positions.end(), tie[0], ranks + 1);
    }
    let is_skip = gaps == 1 && ranks == places.len() && ranks > 2 && places[0] == 1;
    last <= projects
        && 2 * ranks >= places.len()
        && (ranks > 1 || places.len() == 1)
        && (gaps == 0 || is_skip)
}

/// Some tools give all that is unranked the last place, or a number such as 99.
fn is_padded(places: &[u64], projects: usize) -> bool {
    let ranked = &places[..places.partition_point(|place| Some(place) < places.last())];
    places.len() == projects
        && places.last() >= Some(&(projects as u64))
        && !ranked.is_empty()
        && is_strict(ranked)
}

/// A third of all answers on a scale of 1 to 5 are loose rankings by chance, so those count for less than strict ones.
pub fn look_like_rankings<'a>(ballots: impl Iterator<Item = &'a Marks>, projects: usize) -> bool {
    let (mut all, mut strict, mut loose) = (0, 0, 0);
    for marks in ballots {
        all += 1;
        let Some(mut places) = Option::<Vec<_>>::from_iter(marks.iter().map(|(_, value)| value.to_whole()))
        else {
            continue;
        };
        places.sort_unstable();
        let is_strict = is_strict(&places) || is_padded(&places, projects);
        strict += usize::from(is_strict);
        loose += usize::from(is_strict || is_loose(&places, projects as u64));
    }
    4 * loose >= 3 * all || strict + loose > all
}
