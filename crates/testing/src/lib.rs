//! What the tests of several crates share: random elections, the files in `tests/data`, and the catalogues.

use std::fs;
use std::path::{Path, PathBuf};

use i18n::{Catalogue, Language};
use proptest::test_runner::{Config as ProptestConfig, RngSeed};

#[cfg(feature = "files")]
mod files;
pub mod generate;

#[cfg(feature = "files")]
pub use files::*;

/// The same elections on every run. `PROPTEST_RNG_SEED` and `PROPTEST_CASES` try others.
pub fn seeded(cases: u32) -> ProptestConfig {
    let asked = ProptestConfig::default();
    ProptestConfig {
        cases: if std::env::var_os("PROPTEST_CASES").is_some() { asked.cases } else { cases },
        rng_seed: if asked.rng_seed == RngSeed::Random { RngSeed::Fixed(2026) } else { asked.rng_seed },
        failure_persistence: None,
        ..asked
    }
}

/// A path from the top of the repository.
pub fn path(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

/// The folder of other people's elections.
pub fn shared() -> PathBuf {
    std::env::var_os("COMMON_PURSE_SHARED").map_or_else(|| path("../shared"), PathBuf::from)
}

/// The text of each file with this extension, in a folder and those below it.
pub fn read_all(folder: impl AsRef<Path>, extension: &str) -> Vec<String> {
    let mut texts = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            texts.extend(read_all(&path, extension));
        } else if path.extension().is_some_and(|found| found == extension) && !path.ends_with("tests.rs") {
            texts.push(fs::read_to_string(path).unwrap());
        }
    }
    texts
}

pub fn catalogue(language: Language) -> Catalogue {
    Catalogue {
        language,
        source: read_all(path("assets/locales").join(language.code()), "ftl").concat().into(),
    }
}
