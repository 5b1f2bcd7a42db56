//! The reader's language and theme.

use std::cell::Cell;

use gloo::events::EventListener;
use gloo::utils::document_element;

use crate::browser::local;
use crate::ui::prelude::*;
use explain::animation::{DARK, LIGHT, Palette};
use i18n::{Catalogue, Language};
use model::election::keywords;

keywords!(ThemeChoice { System = "system", Light = "light", Dark = "dark" });

#[derive(Clone, Copy)]
pub struct Preferences {
    pub language: RwSignal<Language>,
    pub theme: RwSignal<ThemeChoice>,
    is_dark: Memo<bool>,
}

impl Preferences {
    pub(super) fn new() -> Self {
        let stored = local::get("theme").and_then(|theme| ThemeChoice::from_keyword(&theme).ok());
        let (theme, system_is_dark) = (RwSignal::new(stored.unwrap_or_default()), RwSignal::new(false));
        if let Ok(Some(query)) = window().match_media("(prefers-color-scheme: dark)") {
            system_is_dark.set(query.matches());
            EventListener::new(&query.clone(), "change", move |_| system_is_dark.set(query.matches()))
                .forget();
        }
        let is_dark = Memo::new(move |_| match theme.get() {
            ThemeChoice::System => system_is_dark.get(),
            ThemeChoice::Light => false,
            ThemeChoice::Dark => true,
        });
        Effect::new(move || {
            _ = document_element().set_attribute("data-theme", if is_dark.get() { "dark" } else { "light" })
        });
        Self { language: RwSignal::new(language()), theme, is_dark }
    }

    /// The colours of the present theme. Reading them subscribes to it.
    pub fn palette(self) -> &'static Palette {
        if self.is_dark.get() { &DARK } else { &LIGHT }
    }

    pub fn set_theme(self, theme: ThemeChoice) {
        local::set("theme", theme.keyword());
        self.theme.set(theme);
    }

    /// Tells whether the language's words could be fetched.
    pub async fn set_language(self, language: Language) -> bool {
        let is_loaded = load_language(language).await;
        if is_loaded {
            local::set("language", language.code());
            address::forget_parameter("lang");
            self.language.set(language);
        }
        is_loaded
    }
}

/// The address's, then the one chosen here before, then that of the town whose site this is, then the browser's.
pub fn first_language() -> Language {
    let navigator = window().navigator();
    let of_browser = navigator.languages().to_vec().into_iter().filter_map(|tag| tag.as_string());
    let of_town = browser::town().map(|town| town.language.code().to_owned());
    let tags =
        address::parameter("lang").into_iter().chain(local::get("language")).chain(of_town).chain(of_browser);
    tags.chain(navigator.language()).find_map(|tag| Language::from_tag(&tag)).unwrap_or_default()
}

/// Tells whether the language's words could be fetched.
pub async fn load_language(language: Language) -> bool {
    let Ok(bytes) = files::fetch(&browser::asset(&language.catalogue_file())).await else {
        return false;
    };
    Catalogue { language, source: String::from_utf8_lossy(&bytes).into() }.adopt();
    HAS_WORDS_TO_RUN.set(false);
    let _ = document_element().set_attribute("lang", language.code());
    true
}

thread_local! {
    static HAS_WORDS_TO_RUN: Cell<bool> = const { Cell::new(false) };
}

/// Adds the words of "Run a vote" to the catalogue, and tells whether they could be fetched.
pub async fn load_words_to_run() -> bool {
    let wanted = language();
    if !HAS_WORDS_TO_RUN.get() {
        let Ok(bytes) = files::fetch(&browser::asset(&format!("locales/{}-run.txt", wanted.code()))).await
        else {
            return false;
        };
        // The reader may have chosen another language meanwhile, which then asks for its own.
        if language() == wanted && !HAS_WORDS_TO_RUN.replace(true) {
            let source = format!("{}{}", Catalogue::in_use().source, String::from_utf8_lossy(&bytes));
            Catalogue { language: wanted, source: source.into() }.adopt();
        }
    }
    true
}
