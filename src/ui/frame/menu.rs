//! The menu: every screen, under the three things that people come for.

use super::header::TABS;
use crate::ui::prelude::*;
use i18n::Language;

pub fn tab(store: Store, screen: Screen) -> impl IntoView {
    let is_current = Signal::derive(move || store.screen.get().section() == screen);
    view! { <ScreenTab screen is_current /> }
}

#[component]
pub fn MenuButton() -> impl IntoView {
    let shows_menu = use_overlays().shows_menu;
    on_window(ev::keydown, move |event| {
        if event.key() == "Escape" && shows_menu.get_untracked() {
            shows_menu.set(false);
            focus(".menu-button");
        }
    });
    // A link to the screen in view leads to no new address, which would have closed it.
    on_window(ev::click, move |event| {
        if shows_menu.get_untracked() && (is_within(&event, "a") || !is_within(&event, ".top")) {
            shows_menu.set(false);
        }
    });
    view! {
        <button
            type="button"
            class="menu-button"
            aria-expanded=move || aria_bool(shows_menu.get())
            on:click=move |_| shows_menu.update(|is_shown| *is_shown = !*is_shown)
        >
            <span>{say!("menu")}</span>
        </button>
    }
}

/// The open election's screens are in it only while the header has no tabs for them.
#[component]
pub fn Menu(has_tabs: Memo<bool>) -> impl IntoView {
    let store = use_store();
    let group = move |heading: String, screens: &[Screen]| {
        let link = |&screen: &Screen| {
            let is_current = Signal::derive(move || store.screen.get() == screen);
            view! { <ScreenTab screen is_current /> }
        };
        view! {
            <div role="group" aria-label=heading.clone()>
                <p>{heading.clone()}</p>
                {screens.iter().map(link).collect_view()}
            </div>
        }
    };
    let (title, shows_menu) = (store.select(Store::title_of), use_overlays().shows_menu);
    let cities: &[Screen] = match browser::published_votes() {
        0 => &[Screen::Cities],
        1 => &[],
        _ => &[Screen::Cities, Screen::AllVotes],
    };
    // A phone's header has no room for the editor's tab.
    let of_election = move || match has_tabs.get() {
        true => shows_menu
            .get()
            .then(|| view! { <div class="spare">{group(say!("screens"), &TABS[..1])}</div> })
            .into_any(),
        false => group(title.get(), &TABS).into_any(),
    };
    view! {
        <nav class="menu" aria-label=say!("menu")>
            {of_election}
            {group(
                say!("menu-teach"),
                &[Screen::Learn, Screen::Sandbox, Screen::Examples, Screen::Class, Screen::Teach],
            )}
            {group(say!("menu-own"), &[Screen::Run, Screen::Import, Screen::Mine])}
            {(!cities.is_empty()).then(|| group(say!("menu-real"), cities))}
        </nav>
    }
}

#[component]
pub fn LanguageSwitch() -> impl IntoView {
    let (store, preferences) = (use_store(), use_preferences());
    let choices =
        Language::ALL.map(|language| (language.code().to_owned(), language.name().to_owned())).into();
    let on_choose = move |code: String| {
        spawn_local(async move {
            if !preferences.set_language(Language::from_tag(&code).unwrap_or_default()).await {
                return store.show_error(message!("part-failed"));
            }
            store.dispatch(Action::Translate);
            // The page is built anew, and the keyboard must not lose its place.
            request_animation_frame(|| focus(".language select"));
        });
    };
    let chosen = Signal::derive(move || preferences.language.get().code().to_owned());
    view! {
        <div class="language">
            <Dropdown label=say!("language") choices chosen on_choose />
        </div>
    }
}
