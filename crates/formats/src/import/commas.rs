//! Finds the names that hold a comma, where no table of projects has them.

use foldhash::{HashMap, HashSet};
use indexmap::IndexMap;

use super::labels;
use super::lists::List;

/// So many different lists must bear out a name that has no other sign of being one.
const LEAST_LISTS: usize = 3;

/// Where a piece of text between commas stands. An empty text is a list's start or end.
#[derive(Default)]
struct Neighbours<'a> {
    before: HashSet<&'a str>,
    after: HashSet<&'a str>,
    /// In how many different lists, and on how many ballots.
    lists: usize,
    ballots: usize,
}

/// Two readings of the same lists. Each has the names with commas, and their first lines.
pub struct Names {
    /// A piece goes on a name if it starts in lower case, and only ever follows that name.
    pub certain: IndexMap<String, usize>,
    /// It also does if it starts no list, and all that stand before it always go on so.
    pub possible: IndexMap<String, usize>,
}

pub fn names(lists: &[List]) -> Names {
    let mut different = IndexMap::<_, _, foldhash::fast::RandomState>::default();
    lists.iter().for_each(|&(line, text)| different.entry(text).or_insert((line, 0)).1 += 1);
    let cut =
        |text| Vec::from_iter(labels::cut(text, |c| c == ',' || c == '\n').iter().map(|piece| piece.text));
    let mut all = HashMap::<&str, Neighbours>::default();
    for (list, (_, ballots)) in different.iter().map(|(text, found)| (cut(text), found)) {
        for (at, piece) in list.iter().enumerate() {
            let own = all.entry(piece).or_default();
            own.before.insert(at.checked_sub(1).map_or("", |at| list[at]));
            own.after.insert(list.get(at + 1).unwrap_or(&""));
            (own.lists, own.ballots) = (own.lists + 1, own.ballots + ballots);
        }
    }
    let is_lower = |text: &str| text.starts_with(char::is_lowercase);
    let followers = || all.iter().filter(|(_, own)| !own.before.contains(""));
    // A voter's own words, once, after a name that others chose too are a write-in.
    let is_write_in =
        |own: &Neighbours| own.ballots == 1 && own.before.iter().any(|head| all[head].ballots > 2);
    let certain =
        followers().filter(|(piece, own)| is_lower(piece) && own.before.len() == 1 && !is_write_in(own));
    let certain = HashSet::from_iter(certain.map(|(piece, _)| *piece));

    let mut tails = HashSet::from_iter(followers().map(|(piece, _)| *piece));
    loop {
        let heads = all.iter().filter(|(_, own)| own.after.is_subset(&tails));
        let (heads, count) = (HashSet::from_iter(heads.map(|(piece, _)| *piece)), tails.len());
        tails.retain(|tail| all[tail].before.is_subset(&heads));
        if tails.len() == count {
            break;
        }
    }
    let is_pair = |text| matches!(cut(text)[..], [_, tail] if tails.contains(tail));
    let are_pairs = different.len() >= LEAST_LISTS && different.keys().all(|text| is_pair(text));
    if !are_pairs && tails.iter().all(|tail| all[tail].lists < LEAST_LISTS) {
        tails.clear();
    }
    let joined = |tails: &HashSet<&str>| {
        let mut names = IndexMap::new();
        for (text, &(line, _)) in different.iter().filter(|_| !tails.is_empty()) {
            for name in cut(text).chunk_by(|_, next| tails.contains(next)) {
                if name.len() > 1 && !is_lower(name[0]) {
                    names.entry(name.join(", ")).or_insert(line);
                }
            }
        }
        names
    };
    Names { certain: joined(&certain), possible: joined(&(&tails | &certain)) }
}
