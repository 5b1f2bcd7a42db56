//! The words that the reader knows. Each language lists its own in `words.txt`, beside its catalogue.

use std::sync::LazyLock;

use foldhash::HashMap;
use unicode_normalization::UnicodeNormalization;

use i18n::in_each_language;
use model::election::{Keyword, keywords};

keywords!(
    /// A list of words. The English file says what each is for.
    Word {
        Id = "id", Voter = "voter", Voters = "voters", Name = "name", Person = "person", Time = "time",
        Project = "project", Vote = "vote", Contest = "contest", Points = "points", Rank = "rank", Cost = "cost",
        Budget = "budget", Category = "category", Description = "description", Total = "total", Aside = "aside",
        Annotation = "annotation", Response = "response", Admitted = "admitted", OwnResults = "own-results",
        Voting = "voting", Wishing = "wishing", Ordering = "ordering", Best = "best", AboutVoter = "about-voter",
        Filler = "filler", Formality = "formality", Declaring = "declaring", Who = "who", When = "when",
        AmountOf = "amount-of", Ballots = "ballots", Weight = "weight", Series = "series", Status = "status",
        NoBallot = "no-ballot", Anonymous = "anonymous", NoAnswer = "no-answer", NoProject = "no-project",
        Valid = "valid", Invalid = "invalid", Suspect = "suspect", Negation = "negation", Ordinal = "ordinal",
        OrdinalEnding = "ordinal-ending", RankNoun = "rank-noun", ChoiceNoun = "choice-noun",
        PointNoun = "point-noun",
    }
);

#[derive(Default)]
struct List {
    /// Each with its place on its line.
    whole: HashMap<&'static str, usize>,
    starts: Vec<&'static str>,
}

static LISTS: LazyLock<Vec<List>> = LazyLock::new(|| {
    let mut lists = Vec::from_iter(Word::ALL.iter().map(|_| List::default()));
    let lines = in_each_language!("words.txt").into_iter().flat_map(str::lines);
    for (key, words) in lines.filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(" = "))
    {
        let list = &mut lists[Word::from_keyword(key).expect("words.txt has only known lists") as usize];
        for (place, word) in words.split(", ").enumerate() {
            match word.strip_suffix('*') {
                Some(start) => list.starts.push(start),
                None => _ = list.whole.insert(word, place),
            }
        }
    }
    lists
});

impl Word {
    /// Whether the list has this folded text.
    pub fn has(self, folded: &str) -> bool {
        let list = &LISTS[self as usize];
        list.whole.contains_key(folded) || list.starts.iter().any(|start| folded.starts_with(start))
    }

    /// Whether the list has one of the text's words, or all of them as a phrase.
    pub fn is_in(self, text: &str) -> bool {
        let words = words(text);
        words.iter().any(|word| self.has(word)) || self.has(&words.join(" "))
    }

    /// Where a folded word stands on its line, from 0.
    pub fn place_of(self, folded: &str) -> Option<usize> {
        LISTS[self as usize].whole.get(folded).copied()
    }
}

/// A text without what differs between two people's typing of it: case, spacing, and the forms of accents and quotes.
pub fn fold(text: &str) -> String {
    if text.bytes().all(|byte| byte.is_ascii_graphic()) {
        return text.to_ascii_lowercase();
    }
    let plain = text.nfkc().flat_map(char::to_lowercase).map(|c| match c {
        '’' | '‘' => '\'',
        '“' | '”' | '„' => '"',
        '–' | '—' => '-',
        other => other,
    });
    plain.collect::<String>().split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The folded words of a text.
pub fn words(text: &str) -> Vec<String> {
    let folded = fold(text);
    folded.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(String::from).collect()
}
