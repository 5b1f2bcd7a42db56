//! Which component shows each screen, and which part of the app holds it. A first visit fetches only the stage.

use std::pin::Pin;
use std::sync::atomic::AtomicBool;
use wasm_split_helpers::SplitLoaderError;

use super::dialogs::{rules, share};
use super::screens::*;
use crate::browser::yield_once;
use crate::ui::prelude::*;

type Loaded = Result<fn() -> AnyView, SplitLoaderError>;
type Loader = fn() -> Pin<Box<dyn Future<Output = Loaded>>>;

/// Shows a component once the named part has been fetched. A release build moves whatever only one part can
/// reach into that part's own file. Any other build has every part at hand.
macro_rules! lazy {
    ($part:ident, $module:ident::$component:ident) => {{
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
        view! { <WhenLoaded load /> }.into_any()
    }};
}

#[component]
pub fn CurrentScreen() -> impl IntoView {
    let store = use_store();
    let is_waiting = store.select_tab(|tab| tab.screen.needs_ballots() && !tab.session.has_ballots());
    move || match store.screen.get() {
        _ if is_waiting.get() => view! {
            <div class="waiting">
                <WithBallots>""</WithBallots>
            </div>
        }
        .into_any(),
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
        Screen::Class => lazy!(school, class::ClassScreen),
        Screen::Poll => lazy!(school, poll::PollScreen),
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
fn WhenLoaded(load: Loader) -> impl IntoView {
    let (parts_loading, part) = (use_overlays().parts_loading, RwSignal::new(None));
    let fetch = move || {
        part.set(None);
        *parts_loading.write() += 1;
        spawn_local(async move {
            part.try_set(Some(load().await.ok()));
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
