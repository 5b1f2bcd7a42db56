//! Finds the names that hold a comma, where no table of projects has them.

use foldhash::{HashMap, HashMapExt, HashSet};
use indexmap::IndexMap;

use super::labels::pieces;
use super::lists::List;

/// So many different lists must bear out a name that has no other sign of being one.
const LEAST_LISTS: usize = 3;

/// Each name with its first line. A piece is the tail of a name if it starts in lower case and only ever follows one
/// other. With `is_eager`, it also is if it starts no list, and if all that stand before it are always followed by a tail.
pub fn names(lists: &[List], is_eager: bool) -> IndexMap<String, usize> {
    let mut seen = HashSet::default();
    let cut = |&(line, text): &List<'_>| {
        (
            line,
            Vec::from_iter(pieces(text, |c| c == ',' || c == '\n').iter().map(|piece| piece.text.to_owned())),
        )
    };
    let lists = Vec::from_iter(lists.iter().filter(|(_, text)| seen.insert(*text)).map(cut));
    // An empty text stands for a list's start or end.
    let [mut before, mut after] = [(); 2].map(|()| HashMap::<&str, Vec<&str>>::new());
    for (_, list) in &lists {
        for (at, piece) in list.iter().enumerate() {
            before.entry(piece).or_default().push(at.checked_sub(1).map_or("", |at| &list[at]));
            after.entry(piece).or_default().push(list.get(at + 1).map_or("", String::as_str));
        }
    }
    let is_lower = |text: &str| text.starts_with(char::is_lowercase);
    // A voter's own words, once, after a name that others chose alone are a write-in.
    let goes_on = |piece: &str, heads: &[&str]| {
        is_lower(piece)
            && heads.iter().all(|head| *head == heads[0])
            && !heads[0].is_empty()
            && (heads.len() > 1 || after[heads[0]].len() <= 2)
    };
    let mut tails = HashSet::from_iter(
        before.iter().filter(|(_, heads)| is_eager && !heads.contains(&"")).map(|(piece, _)| *piece),
    );
    loop {
        let (count, kept) = (tails.len(), tails.clone());
        let bound = HashSet::from_iter(
            after
                .iter()
                .filter(|(_, next)| next.iter().all(|next| kept.contains(next)))
                .map(|(head, _)| *head),
        );
        tails.retain(|tail| before[tail].iter().all(|head| bound.contains(head)));
        if tails.len() == count {
            break;
        }
    }
    let are_pairs =
        lists.len() > 2 && lists.iter().all(|(_, list)| list.len() == 2 && tails.contains(list[1].as_str()));
    if !are_pairs && tails.iter().all(|tail| before[tail].len() < LEAST_LISTS) {
        tails.clear();
    }
    tails.extend(before.iter().filter(|(piece, heads)| goes_on(piece, heads)).map(|(piece, _)| *piece));
    let mut names = IndexMap::new();
    for (line, list) in &lists {
        for name in list.chunk_by(|_, next| tails.contains(next.as_str())) {
            if name.len() > 1 && (is_eager || !is_lower(&name[0])) {
                names.entry(name.join(", ")).or_insert(*line);
            }
        }
    }
    names
}
