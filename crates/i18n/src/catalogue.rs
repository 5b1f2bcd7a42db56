//! The catalogue in use. English is built into the command line and the engine; the page fetches its own.

use std::cell::RefCell;
use std::sync::{Arc, OnceLock};

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use serde::{Deserialize, Serialize};

use super::Language;

/// The text of these files of the English catalogue.
#[macro_export]
macro_rules! english {
    ($locales:literal, $($name:literal),*) => {
        concat!($(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), $locales, "/en/", $name, ".ftl"))),*)
    };
}

#[cfg(not(target_arch = "wasm32"))]
#[rustfmt::skip]
const ENGLISH: &str = english!(
    "/../../assets/locales",
    "input", "report", "stage", "page", "rules", "editor", "files", "citizen", "lesson", "sandbox", "class", "outcome",
    "pots", "vote", "library", "website", "further-rules", "regulation", "resident", "run"
);
/// Each WebAssembly program brings only the words that it needs.
#[cfg(target_arch = "wasm32")]
const ENGLISH: &str = "";

static BUILT_IN: OnceLock<&str> = OnceLock::new();

/// Sets the English that a thread starts with. It is parsed when the first message is put into words.
pub fn build_in(source: &'static str) {
    BUILT_IN.get_or_init(|| source);
}

/// All of one language's messages.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Catalogue {
    pub language: Language,
    pub source: Arc<str>,
}

thread_local! {
    static IN_USE: RefCell<(Catalogue, FluentBundle<FluentResource>)> =
        RefCell::new(Catalogue { language: Language::English, source: (*BUILT_IN.get().unwrap_or(&ENGLISH)).into() }.parsed());
}

impl Catalogue {
    pub fn in_use() -> Self {
        IN_USE.with_borrow(|(catalogue, _)| catalogue.clone())
    }

    /// Makes it the catalogue of this thread.
    pub fn adopt(self) {
        IN_USE.set(self.parsed());
    }

    /// Makes it the catalogue of this thread until `work` returns.
    pub fn during<Done>(self, work: impl FnOnce() -> Done) -> Done {
        let before = IN_USE.replace(self.parsed());
        let done = work();
        IN_USE.set(before);
        done
    }

    fn parsed(self) -> (Self, FluentBundle<FluentResource>) {
        let mut bundle = FluentBundle::new(vec![self.language.code().parse().unwrap_or_default()]);
        // Isolation marks would end up in terminals and in copied text.
        bundle.set_use_isolating(false);
        bundle.set_formatter(Some(|value, _| match value {
            FluentValue::Number(number) => Some(language().number(&number.as_string())),
            _ => None,
        }));
        // A test proves that the catalogues parse.
        let resource = FluentResource::try_new(self.source.to_string());
        bundle.add_resource_overriding(resource.unwrap_or_else(|(readable, _)| readable));
        (self, bundle)
    }
}

pub fn language() -> Language {
    IN_USE.with_borrow(|(catalogue, _)| catalogue.language)
}

pub(super) fn words(id: &str, arguments: &FluentArgs) -> Option<String> {
    IN_USE.with_borrow(|(_, bundle)| {
        let pattern = bundle.get_message(id)?.value()?;
        Some(bundle.format_pattern(pattern, Some(arguments), &mut Vec::new()).into_owned())
    })
}
