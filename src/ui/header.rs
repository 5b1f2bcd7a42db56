//! The top of every screen, and the line that says which election is open.

use leptos::prelude::*;

use super::{App, parts, sharing};
use crate::election::Keyword;
use crate::report::Units;
use crate::session::{Route, Screen, Session};
use crate::wording::{excerpt, say};

pub fn header(app: App) -> AnyView {
    let tab = |screen: Screen| {
        view! {
            <a href=Route::Screen(screen).hash() aria-current=move || (app.screen.get() == screen).then_some("page")>
                {say!("screen", screen = screen.keyword())}
            </a>
        }
    };
    Effect::new(move || {
        document()
            .set_title(&say!("page-title", screen = say!("screen", screen = app.screen.get().keyword())));
    });
    view! {
        <header class="top">
            <a class="brand" href=Route::Screen(Screen::Count).hash()>
                <img src="icon.svg" alt="" width="26" height="26" />
                <span>{say!("app-name")}</span>
            </a>
            <nav aria-label=say!("screens")>
                {[Screen::Election, Screen::Count, Screen::Results, Screen::Examples].map(tab)}
            </nav>
            <div class="own">
                {tab(Screen::Mine)}
                {parts::file_button("open-file", say!("open-file"), true, move |files| app.open_files(files))}
            </div>
        </header>
    }
    .into_any()
}

fn title(session: &Session) -> String {
    Some(excerpt(session.document.title(), 120))
        .filter(|title| !title.is_empty())
        .unwrap_or_else(|| say!("untitled"))
}

/// The election's name and size, and the way to its rules.
pub fn subject(app: App) -> AnyView {
    let facts = move || {
        let draft = app.draft.get();
        let units = Units::of_draft(&draft);
        let budget = units.budget(draft.budget?);
        Some(say!(
            "facts",
            voters = draft.voters(),
            projects = draft.projects.len(),
            budget = budget,
            of = units.of()
        ))
    };
    view! {
        <div class="subject">
            <p><strong>{app.select(title)}</strong> " " <span>{facts}</span></p>
            {super::alerts::notices_link(app)}
            {rules_button(app)}
            {sharing::open_button(app, "quiet")}
        </div>
    }
    .into_any()
}

pub fn rules_button(app: App) -> AnyView {
    let name = app.select(|session| super::rules::name(&session.options()));
    let detail = move || say!("rules-button-detail", rules = name.get());
    view! {
        <button type="button" class="quiet rules-button" on:click=move |_| app.shows_rules.set(true)>
            {say!("rules-button")}<span>{detail}</span>
        </button>
    }
    .into_any()
}
