//! Whether numbers on ballots look like ranks. Read as points, ranks would elect the least liked.

use super::ordinals::place;
use crate::sheet::SheetRow;

/// 1, 2, 3… with no gap or repeat, in any order.
fn is_strict(mut places: Vec<u64>) -> bool {
    places.sort_unstable();
    places.into_iter().zip(1..).all(|(place, rank)| place == rank)
}

/// How many of the rows have 1, 2, 3… in these columns.
pub fn ranked_rows(rows: &[SheetRow], columns: &[usize]) -> usize {
    let is_ranked = |row: &&SheetRow| {
        let cells = columns.iter().map(|&at| row.cell(at)).filter(|cell| !cell.is_empty());
        let places = cells.filter_map(|cell| cell.parse().ok().or_else(|| place(cell)));
        let places = Vec::from_iter(places.filter(|&place| place > 0));
        places.len() > 1 && is_strict(places)
    };
    rows.iter().filter(is_ranked).count()
}

/// A ranking with ties, however they are numbered (`1 2 2 3`, `1 2 2 4`, `1 3 3 4`), or with one place skipped.
fn is_loose(mut places: Vec<u64>, projects: u64) -> bool {
    places.sort_unstable();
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

/// Each ballot is its numbers, or `None` if one is not whole. A third of all answers on a scale of 1 to 5 are loose
/// rankings by chance, so those count for less than strict ones.
pub fn look_like_rankings(ballots: impl Iterator<Item = Option<Vec<u64>>>, projects: usize) -> bool {
    let (mut all, mut strict, mut loose) = (0, 0, 0);
    for places in ballots {
        all += 1;
        // Some tools give all that is unranked the last place, or a number such as 99.
        let is_padded = |places: &Vec<u64>| {
            let last = places
                .iter()
                .copied()
                .max()
                .filter(|&last| places.len() == projects && last >= projects as u64);
            let ranked = Vec::from_iter(places.iter().copied().filter(|&place| Some(place) < last));
            !ranked.is_empty() && is_strict(ranked)
        };
        let is_strict = places.as_ref().is_some_and(|places| is_strict(places.clone()) || is_padded(places));
        strict += usize::from(is_strict);
        loose += usize::from(is_strict || places.is_some_and(|places| is_loose(places, projects as u64)));
    }
    4 * loose >= 3 * all || strict + loose > all
}
