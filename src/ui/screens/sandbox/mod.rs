//! The sandbox: one town on two maps, each counted by its own rule as the reader drags.

use crate::ui::prelude::*;
use classroom::sandbox::{Layout, People, Piece, Town, TownResult};

mod accounts;
mod challenges;
mod handle;
mod map;
mod settings;

use challenges::{ChallengeLinks, Goal};
use map::RuleSide;
use settings::{MainSettings, MoreSettings};

#[derive(Clone, Copy)]
struct Sandbox {
    town: RwSignal<Town>,
    people: Memo<People>,
    results: Memo<[TownResult; 2]>,
    /// The project whose cost and reach are on show.
    selected: RwSignal<usize>,
    store: Store,
}

impl Sandbox {
    /// Call it when a change has ended. Browsers limit how often an address may be rewritten.
    fn keep(self) {
        self.store.dispatch(Input::SetDetail(self.town.read_untracked().to_link()));
    }

    fn select(self, piece: Piece) {
        if let Piece::Project(at) = piece {
            self.selected.set(at);
        }
    }
}

#[component]
pub fn SandboxScreen() -> impl IntoView {
    view! {
        <div class="sheet sandbox">
            <div class="title-line">
                <h1>{say!("screen", screen = "sandbox")}</h1>
                <ProjectorButton />
            </div>
            <Playground />
        </div>
    }
}

#[component]
fn Playground() -> impl IntoView {
    let store = use_store();
    let linked = Memo::new(move |_| Town::from_link(&store.detail.read()));
    let town = RwSignal::new(linked.get_untracked().unwrap_or_else(|_| Town::new(Layout::default())));
    Effect::new(move || match linked.get() {
        // Another screen's address arrives just before this one is taken down.
        _ if store.screen.get_untracked() != Screen::Sandbox => {}
        Ok(linked) => town.set(linked),
        Err(cause) => store.show_error(cause),
    });
    let drawing = Memo::new(move |_| town.with(|town| (town.layout, town.seed, town.voters)));
    let people =
        Memo::new(move |_| drawing.with(|&(layout, seed, voters)| People::drawn(layout, seed, voters)));
    let results = Memo::new(move |_| {
        let (people, town) = (people.read(), town.read());
        town.rules
            .map(|rule| TownResult::of(&town, &people, rule).expect("a town has a budget, costs and voters"))
    });
    let sandbox = Sandbox { town, people, results, selected: RwSignal::new(0), store };
    view! {
        <Goal sandbox />
        <div class="sides">
            <RuleSide sandbox side=0 />
            <RuleSide sandbox side=1 />
        </div>
        <MainSettings sandbox />
        <ChallengeLinks sandbox />
        <MoreSettings sandbox />
    }
}
