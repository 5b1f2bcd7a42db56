//! The foot of every screen.

use crate::ui::prelude::*;
use i18n::Language;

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
                name=|theme| say!("theme-name", theme)
                chosen=preferences.theme.into()
                on_choose=move |theme| preferences.set_theme(theme)
            />
        </footer>
    }
}
