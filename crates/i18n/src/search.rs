//! Finding projects by a few words, as people remember them.
//!
//! Any word may match, and rare words count for more than common ones. Two words match if they differ only in their
//! endings, which serves every language here without a list of its endings.

use std::collections::BTreeMap;

use crate::matching::simplified;

/// A word of a project's place counts for this part of a word of its name.
const WEIGHT_OF_A_PLACE: f32 = 0.4;
/// In letters.
const SHORTEST_STEM: usize = 3;

#[derive(Default)]
pub struct Index {
    ids: Vec<String>,
    /// Each word, with the projects that have it and its weight in each.
    words: BTreeMap<String, Vec<(usize, f32)>>,
}

impl Index {
    /// Takes each project's id, name and place.
    pub fn new<'a>(projects: impl Iterator<Item = [&'a str; 3]>) -> Self {
        let mut index = Self::default();
        for (at, [id, name, place]) in projects.enumerate() {
            for (text, weight) in [(id, 1.0), (name, 1.0), (place, WEIGHT_OF_A_PLACE)] {
                words(&simplified(text))
                    .for_each(|word| index.words.entry(word.to_owned()).or_default().push((at, weight)));
            }
            index.ids.push(simplified(id));
        }
        index
    }

    /// The places of the projects that match, the best first. A project's id finds it before any other.
    pub fn find(&self, search: &str) -> Vec<usize> {
        let search = simplified(search.trim());
        let wanted = Vec::from_iter(words(&search));
        let mut scores =
            Vec::from_iter(self.ids.iter().map(|id| if *id == search { f32::INFINITY } else { 0.0 }));
        for word in &wanted {
            let mut best = vec![0f32; scores.len()];
            for (other, projects) in &self.words {
                let likeness = likeness(word, other, wanted.len() == 1);
                for &(at, weight) in projects.iter().filter(|_| likeness > 0.0) {
                    best[at] = best[at].max(likeness * weight);
                }
            }
            let found = best.iter().filter(|&&likeness| likeness > 0.0).count();
            let rarity = (1.0 + scores.len() as f32 / found.max(1) as f32).ln();
            scores.iter_mut().zip(best).for_each(|(score, likeness)| *score += rarity * likeness);
        }
        let mut found = Vec::from_iter((0..scores.len()).filter(|&at| scores[at] > 0.0));
        found.sort_by(|&one, &other| scores[other].total_cmp(&scores[one]));
        found
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|sign: char| !sign.is_alphanumeric()).filter(|word| !word.is_empty())
}

/// From 0 to 1. Beside other words, one of a letter or two is a word of its own, and not the start of a longer one.
fn likeness(wanted: &str, word: &str, is_alone: bool) -> f32 {
    let stem = wanted.chars().zip(word.chars()).take_while(|(one, other)| one == other).count();
    let [own_ending, other_ending] = [wanted, word].map(|word| word.chars().count() - stem);
    let longest_ending = own_ending.max(other_ending);
    let is_alike = match own_ending {
        0 => other_ending == 0 || is_alone || stem >= SHORTEST_STEM,
        _ if wanted.ends_with(|sign: char| sign.is_ascii_digit()) => false,
        // Such as "psy" and "psów".
        1 if stem + 1 == SHORTEST_STEM => {
            other_ending <= 2 && [wanted, word].iter().all(|it| it.chars().nth(stem).is_some_and(is_vowel))
        }
        _ if stem == SHORTEST_STEM => longest_ending <= 2,
        _ => stem > SHORTEST_STEM && own_ending <= 3 && other_ending <= 5,
    };
    match is_alike {
        true => 0.5 + 0.5 * stem as f32 / (stem + longest_ending) as f32,
        // Such as "park" in "Aquapark".
        false if (is_alone || wanted.len() > SHORTEST_STEM) && word.contains(wanted) => 0.4,
        false => 0.0,
    }
}

fn is_vowel(letter: char) -> bool {
    "aeiouy".contains(letter)
}

#[cfg(test)]
mod tests {
    use super::*;

    const PROJECTS: [[&str; 3]; 7] = [
        ["1", "Parking przy przystanku", "Mokotów"],
        ["2", "Remont szkoły", "Wola"],
        ["3", "Zielony park obok Szkoły nr 12", "Wola"],
        ["4", "Więcej ławek przy rynku", "Mokotów"],
        ["12", "Ścieżka rowerowa przy rzece", "Ursus"],
        ["6", "Więcej ławek przy rynku", "Wola"],
        ["7", "Kinderspielplatz, wybieg psów", "Mitte"],
    ];

    fn found(search: &str) -> Vec<&'static str> {
        Index::new(PROJECTS.into_iter()).find(search).into_iter().map(|at| PROJECTS[at][0]).collect()
    }

    #[test]
    fn any_word_finds_a_project_whatever_its_accents_and_its_ending() {
        assert_eq!(found("park przy szkole")[0], "3");
        assert_eq!(found("sciezki dla rowerów"), ["12"]);
        assert_eq!(found("psy"), ["7"]);
        assert_eq!(found("ŁAWKI"), ["4", "6"]);
        assert_eq!(found("spielplatz"), ["7"]);
        assert!(found("basen").is_empty() && found(" ").is_empty());
    }

    #[test]
    fn an_id_comes_first_and_a_place_settles_a_tie() {
        assert_eq!(found("12"), ["12", "3"]);
        assert_eq!(found("ławki na Woli")[..2], ["6", "4"]);
    }

    #[test]
    fn names_are_sorted_as_a_reader_expects() {
        let mut names = ["Zwierzyniec", "Rejon 10", "Łagiewniki", "Rejon 2", "bronowice"];
        names.sort_by_key(|name| crate::matching::alphabetical(name));
        assert_eq!(names, ["bronowice", "Łagiewniki", "Rejon 2", "Rejon 10", "Zwierzyniec"]);
    }
}
