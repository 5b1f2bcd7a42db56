//! What stands round every screen.

use super::lazy::{CurrentScreen, RulesDialog, ShareDialog};
use crate::ui::prelude::*;
use state::{Activity, Tab};

mod footer;
mod header;
mod listeners;
mod menu;
mod refusal;
mod storage_banners;

use footer::Footer;
use header::Header;
pub use listeners::listen_to_window;
use refusal::{GuessNote, RefusalBanner};
pub use storage_banners::failure_text;
use storage_banners::{ForkBanner, UnsavedBanner};

#[component]
pub fn Page() -> impl IntoView {
    let (store, overlays, workers) = (use_store(), use_overlays(), use_workers());
    let state = store.select_tab(move |tab| match (&tab.session.importing, tab.session.state()) {
        (_, "counted" | "empty") if overlays.parts_loading.get() > 0 => "counting",
        (Some(importing), "counted" | "empty") if tab.screen == Screen::Import => {
            if importing.fault().is_some() { "error" } else { "empty" }
        }
        (_, state) => state,
    });
    let leading = use_leading_outcome();
    let lacks_election = store.select_tab(Tab::lacks_named_election);
    let outcome = move || leading().filter(|_| !lacks_election.get()).map(Keyword::keyword);
    // Example 1 and the published votes need no engine. It is fetched once the visitor turns to anything else.
    let may_need_engine = store.select_tab(|tab| match tab.screen {
        Screen::Home
        | Screen::Count
        | Screen::Poll
        | Screen::Run
        | Screen::Class
        | Screen::Cities
        | Screen::AllVotes => false,
        screen if screen.shows_the_open_election() && !screen.needs_ballots() => {
            tab.session.has_ballots() && !tab.session.is_opening()
        }
        _ => true,
    });
    Effect::new(move || {
        if may_need_engine.get() || overlays.shows_rules.get() {
            workers.warm_up();
        }
    });
    // The election's own screens show this themselves.
    let is_reading = store.select_tab(|tab| {
        tab.session.activity == Some(Activity::Opening)
            && !tab.screen.shows_the_open_election()
            && tab.screen != Screen::Import
    });
    view! {
        <Header />
        <main data-state=state data-outcome=outcome tabindex="-1">
            <RefusalBanner />
            <UnsavedBanner />
            <ForkBanner />
            <GuessNote />
            <Show when=move || is_reading.get()>
                <div class="file-progress">
                    <Progress />
                </div>
            </Show>
            <Show when=move || !lacks_election.get()>
                <CurrentScreen />
            </Show>
            <ProjectorTools />
        </main>
        <Footer />
        <Dialog class="rules" label=say!("rules-heading") is_shown=overlays.shows_rules>
            <RulesDialog />
        </Dialog>
        <Dialog class="sharing" label=say!("share-heading") is_shown=overlays.shows_share>
            <ShareDialog />
        </Dialog>
    }
}
