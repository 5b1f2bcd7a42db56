//! The foot of every screen.

use leptos::prelude::*;

use crate::browser;
use crate::ui::components::KeywordDropdown;
use crate::ui::contexts::use_preferences;
use i18n::{Language, language, say};

#[component]
pub fn Footer() -> impl IntoView {
    let preferences = use_preferences();
    view! {
        <footer class="foot">
            <p>
                {say!("foot-private")} " " {browser::town().map(|_| say!("foot-town") + " ")}
                {(language() != Language::English).then(|| say!("foot-translated"))}
            </p>
            <KeywordDropdown
                label=say!("theme")
                name=|theme| say!("theme-name", theme = theme)
                chosen=preferences.theme.into()
                on_choose=move |theme| preferences.set_theme(theme)
            />
        </footer>
    }
}
