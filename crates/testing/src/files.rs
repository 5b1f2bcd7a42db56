//! The elections in `tests/data`, read and counted.

use std::fs;

use crate::path;
use formats::Hints;
use model::election::{CountOptions, Draft, Election, Settings};
use model::transcript::Transcript;
use model::vote::{Pot, Vote};

pub fn counted(draft: &Draft, options: &CountOptions) -> (Election, Transcript) {
    let election = Election::under(draft, options).unwrap();
    let transcript = count::count(&election, options, &mut |_| {});
    (election, transcript)
}

/// One of the elections in `tests/data`.
pub fn from_file(name: &str) -> Draft {
    let bytes = fs::read(path("tests/data").join(name)).unwrap();
    Draft::clone(formats::read(&bytes, &Hints::default()).unwrap().vote.draft())
}

/// An invented town of 12 people, with a city-wide pot and three districts.
pub const RIVERTON: [(&str, &str); 4] = [
    ("1-city.pb", include_str!("../../../tests/data/pots/1-city.pb")),
    ("2-north.pb", include_str!("../../../tests/data/pots/2-north.pb")),
    ("3-south.pb", include_str!("../../../tests/data/pots/3-south.pb")),
    ("4-east.pb", include_str!("../../../tests/data/pots/4-east.pb")),
];

pub fn pot(name: &str, text: &str) -> Pot {
    let draft = formats::read(text.as_bytes(), &Hints::default()).unwrap().vote.draft().clone();
    Pot { name: name.into(), draft, settings: Settings::default() }
}

pub fn pots() -> Vec<Pot> {
    RIVERTON.map(|(name, text)| pot(name, text)).into()
}

pub fn riverton() -> Vote {
    Vote::of_files(pots(), None).unwrap()
}
