//! Places in a ranking as people write them: `1st`, `2. Wahl`, `3e keuze`, `Rank 4`, `premier choix`.

use super::{Word, words};

/// Polish writes "II wybór".
const ROMAN: [&str; 5] = ["i", "ii", "iii", "iv", "v"];

/// A text with a number in it, such as `Rank 2`, `Your second choice` or `3 points`, taken apart.
pub struct Numbered {
    pub number: u64,
    /// Such as "2nd" or "second", as against "2".
    is_ordinal: bool,
    /// The other words, which the headings of a series share.
    pub rest: Vec<String>,
}

fn is_noun(word: &str) -> bool {
    Word::RankNoun.has(word) || Word::ChoiceNoun.has(word)
}

impl Numbered {
    /// Of several numbers it takes an ordinal, or the one after a word such as "choice", or else the last.
    /// A remark in brackets counts only if nothing before it is a number.
    pub fn of(text: &str) -> Option<Self> {
        let before_remark = text.split_once('(').and_then(|(before, _)| Self::of(before));
        if before_remark.is_some() {
            return before_remark;
        }
        let (all, mut found, mut rest) = (words(text), Vec::new(), Vec::<String>::new());
        for word in &all {
            let is_digit = |c: char| c.is_ascii_digit();
            let (noun, ending) = (word.trim_end_matches(is_digit), word.trim_start_matches(is_digit));
            let is_before_noun = all.len() == 2 && rest.is_empty() && is_noun(&all[1]);
            let roman = ROMAN.iter().position(|known| is_before_noun && known == word);
            let (number, is_ordinal) = if let Some(at) = Word::Ordinal.place_of(word).or(roman) {
                (at as u16 + 1, true)
            } else if let Ok(number) = word[noun.len()..].parse() {
                rest.extend(Some(noun.to_owned()).filter(|noun| !noun.is_empty()));
                (number, noun.is_empty() && text.contains(&format!("{word}.")))
            } else if let Ok(number) = word[..word.len() - ending.len()].parse()
                && Word::OrdinalEnding.has(ending)
            {
                (number, true)
            } else {
                rest.extend(Some(word.clone()).filter(|word| !Word::OrdinalEnding.has(word)));
                continue;
            };
            found.push((is_ordinal, rest.last().is_some_and(|word| is_noun(word)), rest.len(), number));
            rest.push(number.to_string());
        }
        let (is_ordinal, _, at, number) = found.into_iter().max()?;
        rest.remove(at);
        (number > 0).then_some(Self { number: number.into(), is_ordinal, rest })
    }

    /// "Choice 2" may only be a second slot. "2nd choice" and "Rank 2" are ranks.
    pub fn is_rank(&self) -> bool {
        self.is_ordinal || self.rest.iter().any(|word| Word::RankNoun.has(word))
    }

    /// What the headings of one series have in common.
    pub fn series(&self) -> Vec<&String> {
        self.rest.iter().filter(|word| !Word::PointNoun.has(word)).collect()
    }
}

/// The place that an answer gives.
pub fn place(answer: &str) -> Option<u64> {
    let Numbered { number, is_ordinal, rest } = Numbered::of(answer.split('(').next()?)?;
    (rest.iter().all(|word| is_noun(word)) && (is_ordinal || !rest.is_empty())).then_some(number)
}

/// Whether a heading is such as "2nd", "Mayor choice 2" or "3 points".
pub fn names_a_place(heading: &str) -> bool {
    let has_noun = |it: Numbered| it.rest.iter().any(|word| is_noun(word) || Word::PointNoun.has(word));
    place(heading).is_some() || Numbered::of(heading).is_some_and(has_noun)
}

/// What a place is worth, where its heading says so: `3 points` or `1st place (3 points)`.
pub fn points(heading: &str) -> Option<u64> {
    words(heading).windows(2).find(|pair| Word::PointNoun.has(&pair[1]))?[0].parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_second_place_is_known_in_five_languages() {
        for answer in [
            "2nd",
            "Second choice",
            "2nd (good)",
            "2. wybór",
            "2-gi wybór",
            "drugie miejsce",
            "2. Wahl",
            "Platz 2",
            "Zweitwunsch",
            "2e keuze",
            "2de",
            "tweede keus",
            "2ème choix",
            "2ᵉ choix",
            "deuxième choix",
            "Rank2",
        ] {
            assert_eq!(place(answer), Some(2), "{answer}");
        }
        for answer in ["2", "2b", "Second Street", "2 stars", "Ward 2", "0th", "choice"] {
            assert_eq!(place(answer), None, "{answer}");
        }
    }
}
