//! Which component shows each screen, and which part of the app holds it. A first visit fetches only the front door and the stage.

use futures::future::join;
use std::pin::Pin;
use std::sync::atomic::AtomicBool;
use wasm_split_helpers::SplitLoaderError;

use super::dialogs::{rules, share};
use super::screens::stage::maths;
use super::screens::*;
use crate::browser::yield_once;
use crate::ui::prelude::*;

type Loaded = Result<fn() -> AnyView, SplitLoaderError>;
type Loader = fn() -> Pin<Box<dyn Future<Output = Loaded>>>;

/// Shows a component once the named part has been fetched. A release build moves whatever only one part can
/// reach into that part's own file. Any other build has every part at hand.
macro_rules! lazy {
    ($part:ident, $module:ident::$component:ident) => {
        lazy!($part, $module::$component, needs_words = false)
    };
    ($part:ident, $module:ident::$component:ident, needs_words = $needs_words:literal) => {{
        #[cfg(feature = "split")]
        #[wasm_split_helpers::wasm_split($part, fallible)]
        fn $module() -> Loaded {
            Ok(|| $module::$component().into_any())
        }

        #[cfg(not(feature = "split"))]
        async fn $module() -> Loaded {
            Ok(|| $module::$component().into_any())
        }

        static HAS_YIELDED: AtomicBool = AtomicBool::new(false);
        let load: Loader = || {
            Box::pin(async {
                yield_once(&HAS_YIELDED).await;
                $module().await
            })
        };
        view! { <WhenLoaded load needs_words=$needs_words /> }.into_any()
    }};
}

#[component]
pub fn CurrentScreen() -> impl IntoView {
    let (store, lock) = (use_store(), use_overlays().lock);
    let is_waiting = store.select_tab(move |tab| {
        tab.screen.needs_ballots() && !tab.session.has_ballots() && lock.read().is_none()
    });
    // A locked device shows its station at every address.
    let screen = Memo::new(move |_| match store.screen.get() {
        screen if screen == Screen::Class || lock.read().is_some() => Screen::Run,
        screen => screen,
    });
    move || match screen.get() {
        _ if is_waiting.get() => view! {
            <div class="waiting">
                <WithBallots>""</WithBallots>
            </div>
        }
        .into_any(),
        Screen::Home => home::HomeScreen().into_any(),
        Screen::Count => stage::StageScreen().into_any(),
        Screen::Election => lazy!(editor, editor::EditorScreen),
        Screen::Import => lazy!(editor, import::ImportScreen),
        Screen::Mine => lazy!(editor, mine::MineScreen),
        Screen::Results => lazy!(results, results::ResultsScreen),
        Screen::MyVote => lazy!(receipts, my_vote::MyVoteScreen),
        Screen::Project => lazy!(receipts, project::ProjectScreen),
        Screen::District => lazy!(results, district::DistrictScreen),
        Screen::Compare | Screen::Fairness | Screen::SideBySide => lazy!(analyses, compare::CompareScreen),
        Screen::WhatIf => lazy!(analyses, what_if::WhatIfScreen),
        Screen::Report => lazy!(analyses, report::ReportScreen),
        Screen::Examples => lazy!(analyses, examples::ExamplesScreen),
        Screen::Website => lazy!(dialogs, website::WebsiteScreen),
        Screen::Cities => lazy!(library, cities::CitiesScreen),
        Screen::AllVotes => lazy!(library, all_votes::AllVotesScreen),
        Screen::Learn => lazy!(school, lesson::LessonScreen),
        Screen::Sandbox => lazy!(school, sandbox::SandboxScreen),
        Screen::Class | Screen::Run => lazy!(organiser, run::RunScreen, needs_words = true),
        Screen::Poll => lazy!(voter, poll::PollScreen, needs_words = true),
        Screen::Teach => lazy!(school, lesson_plan::LessonPlanScreen),
        Screen::Worksheet => lazy!(school, worksheet::WorksheetScreen),
    }
}

#[component]
pub fn RulesDialog() -> impl IntoView {
    lazy!(dialogs, rules::RulesForm)
}

#[component]
pub fn ShareDialog() -> impl IntoView {
    lazy!(dialogs, share::ShareForm)
}

#[component]
pub fn Maths() -> impl IntoView {
    lazy!(maths, maths::Maths)
}

/// `needs_words` is for the screens of "Run a vote", whose messages are not in the first catalogue.
#[component]
fn WhenLoaded(load: Loader, needs_words: bool) -> impl IntoView {
    let (parts_loading, part) = (use_overlays().parts_loading, RwSignal::new(None));
    let fetch = move || {
        part.set(None);
        *parts_loading.write() += 1;
        spawn_local(async move {
            let (loaded, has_words) =
                join(load(), async { !needs_words || preferences::load_words_to_run().await }).await;
            part.try_set(Some(loaded.ok().filter(|_| has_words)));
            *parts_loading.write() -= 1;
        });
    };
    fetch();
    move || match part.get() {
        Some(Some(component)) => component(),
        Some(None) => view! { <FetchFailed cause=say!("part-failed") retry=fetch /> }.into_any(),
        None => Fetching().into_any(),
    }
}
