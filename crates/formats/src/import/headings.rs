//! What a column's heading hints at.

use super::{Word, fold, words};
use crate::number::is_beside_currency;
use model::election::Keyword;

/// The list that has this whole heading, such as [`Word::Time`] for "Timestamp".
pub fn word(heading: &str) -> Option<Word> {
    // Most cells that are asked about are no heading, and long.
    if heading.len() > 60 {
        return None;
    }
    // Decidim adds the language, as in `title/en`.
    let is_language = |code: &str| code != "id" && code.split('-').next().is_some_and(|code| code.len() == 2);
    let heading =
        heading.split_once('/').filter(|(_, code)| is_language(code)).map_or(heading, |(name, _)| name);
    let bare = heading.split(['(', '[']).next().unwrap_or_default().replace(['_', '-'], " ");
    let bare = bare.trim_matches(|c: char| c.is_whitespace() || ":?.*€$£".contains(c));
    let find = |text: &str| {
        let folded = fold(text);
        Word::ALL[..=Word::Aside as usize].iter().copied().find(|word| word.has(&folded))
    };
    let priced = || {
        let (cost, _) =
            bare.rsplit_once(' ').filter(|(_, unit)| is_beside_currency("", unit) || *unit == "in")?;
        find(cost.trim_end_matches(" in")).filter(|&word| word == Word::Cost)
    };
    find(bare).or_else(priced)
}

pub fn is_question(heading: &str) -> bool {
    heading.trim_end_matches([' ', '*']).ends_with('?')
}

/// Such as "Do you live here?" or "I agree to the privacy notice", as against "Privacy screens".
pub fn is_sentence(heading: &str) -> bool {
    is_question(heading) || matches!(&words(heading)[..], [first, _, ..] if Word::Declaring.has(first))
}

/// Such as "Who should chair?" or "Which do you like?". It is too loose for telling a project's name from a question.
pub fn invites_a_vote(heading: &str) -> bool {
    Word::Voting.is_in(heading)
        || Word::Wishing.is_in(heading)
        || matches!(word(heading), Some(Word::Project | Word::Vote | Word::Rank))
}

/// Such as "Ward" or "precinct_no", as against "School garden".
pub fn is_only_about_voter(heading: &str) -> bool {
    Word::AboutVoter.is_in(heading)
        && words(heading).iter().all(|word| Word::AboutVoter.has(word) || Word::Filler.has(word))
}

/// Such as "Number of ballots" or "Voting weight".
pub fn counts_voters(heading: &str) -> bool {
    let is_weight =
        |word: &String| Word::Weight.has(word) || Word::Voting.has(word) || Word::Filler.has(word);
    word(heading) == Some(Word::Voters)
        || (words(heading).len() <= 3 && Word::AmountOf.is_in(heading) && Word::Ballots.is_in(heading))
        || (Word::Weight.is_in(heading) && words(heading).iter().all(is_weight))
}

/// Such as "Subtotal 5a" or "Example" where a voter's name could stand, as against "Suma Rao".
pub fn labels_no_ballot(label: &str) -> bool {
    let lists = [Word::NoBallot, Word::Filler, Word::AboutVoter, Word::PointNoun, Word::Ballots];
    let is_part = |word: &String| {
        lists.iter().any(|list| list.has(word)) || word.starts_with(|c: char| c.is_ascii_digit())
    };
    Word::NoBallot.is_in(label) && words(label).iter().all(is_part)
}

/// Such as "Rank the trips" or "1 = very good, 6 = poor".
pub fn speaks_of_ranks(heading: &str) -> bool {
    let folded = fold(heading).replace(" =", "=");
    let meaning_of_one = folded.split_once("1=").and_then(|(_, rest)| rest.split([',', ';', '=']).next());
    meaning_of_one.is_some_and(|meaning| Word::Best.is_in(meaning)) || Word::Ordering.is_in(heading)
}
