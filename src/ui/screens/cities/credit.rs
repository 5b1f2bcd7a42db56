//! Where the votes come from.

use leptos::prelude::*;

use crate::browser;
use i18n::say;

#[component]
pub fn Credit() -> impl IntoView {
    let date = Some(browser::built("snapshot")).filter(|date| !date.is_empty())?;
    Some(view! {
        <p class="aside credit">
            {say!("library-credit", date = date)} " "
            <a href="https://pabulib.org" target="_blank" rel="noreferrer">
                "pabulib.org"
            </a>
        </p>
    })
}
