//! The top of every screen.

use super::menu::{LanguageSwitch, Menu, MenuButton, tab};
use crate::ui::prelude::*;

pub const TABS: [Screen; 4] = [Screen::Election, Screen::Count, Screen::Results, Screen::MyVote];

#[component]
pub fn Header() -> impl IntoView {
    let (store, shows_menu, town) = (use_store(), use_overlays().shows_menu, browser::town());
    let lock = use_overlays().lock;
    let shows_election =
        store.select_tab(|tab| tab.screen.shows_the_open_election() && !tab.lacks_named_election());
    set_page_title(store, shows_election, town.as_ref().map(|town| town.name.clone()));
    let (home, is_embedded) = store.peek_tab(|tab| (tab.site.home.clone(), tab.site.is_embedded));
    let home = match home {
        Some(name) => Route::Published(name, Screen::Results, String::new()),
        None => Screen::Home.at(""),
    };
    let _ = gloo::utils::document_element().class_list().toggle_with_force("embedded", is_embedded);
    let way_out_of_frame = is_embedded.then(|| {
        let href = address::absolute(&address::current(), &[]);
        view! {
            <a class="elsewhere" href=href target="_blank">
                {say!("embed-open")}
            </a>
        }
    });
    let has_names = store.select(|session| session.result.as_ref().is_none_or(|it| it.overview().has_names));
    let on_choose = move |files| {
        shows_menu.set(false);
        store.open_files(files)
    };
    view! {
        <header
            class="top"
            class:town=town.is_some()
            class:open=shows_menu
            class:tabbed=shows_election
            class:bare=move || store.screen.get() == Screen::Poll || lock.read().is_some()
        >
            <Button class="skip" label=say!("skip") on_press=|| spawn_local(async { focus_main() }) />
            <a class="brand" href=home.hash()>
                <Brand town=town.clone() />
            </a>
            <Show when=move || shows_election.get()>
                <nav class="tabs" aria-label=say!("screens")>
                    {move || {
                        TABS.into_iter()
                            .filter(|&it| it != Screen::MyVote || has_names.get())
                            .map(|screen| tab(store, screen))
                            .collect_view()
                    }}
                </nav>
            </Show>
            <div class="utilities">
                <TypeElectionLink class="button type-election" />
                <FileButton id="open-file" label=say!("open-file") multiple=true on_choose />
                <LanguageSwitch />
            </div>
            <MenuButton />
            <Menu has_tabs=shows_election />
            {way_out_of_frame}
        </header>
    }
}

fn set_page_title(store: Store, shows_election: Memo<bool>, town: Option<String>) {
    let election =
        store.select(|session| (!session.document.title().is_empty()).then(|| Store::title_of(session)));
    Effect::new(move || {
        let screen = say!("screen", screen = store.screen.get().keyword());
        let screen = Some(screen).filter(|_| store.screen.get() != Screen::Home).or(Some(say!("door-title")));
        let names = [screen, election.get().filter(|_| shows_election.get()), town.clone()];
        let names = Vec::from_iter(names.into_iter().flatten()).join(" · ");
        document().set_title(&if town.is_some() { names } else { say!("page-title", screen = names) });
    });
}
