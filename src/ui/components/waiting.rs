//! What a screen shows while there is no result.

use std::sync::Arc;

use leptos::prelude::*;

use super::{Button, ScreenLink, Subject};
use crate::ui::contexts::use_store;
use explain::narration::vote::CountedVote;
use explain::narration::{Counted, Units};
use i18n::say;
use model::election::Settings;
use model::pots::PotList;
use state::{Action, Activity, Screen, Session};

/// A long count offers a step this many times its own.
const COARSER: u32 = 10;

/// A vote with several pots, and the count of each.
#[derive(Clone)]
pub struct WholeVote {
    pub list: Arc<PotList>,
    pub counted: Arc<CountedVote>,
}

/// Builds its children anew for each count, so that they never meet another count's projects.
#[component]
pub fn WithResult<Shown: IntoView + 'static>(
    children: impl Fn(Arc<Counted>) -> Shown + Send + 'static,
) -> impl IntoView {
    let counted = use_store().counted;
    when_counted(move || Some(children(counted.get()?).into_any()))
}

/// As [`WithResult`], while all pots of a vote are in view.
#[component]
pub fn WithVote<Shown: IntoView + 'static>(
    children: impl Fn(WholeVote) -> Shown + Send + 'static,
) -> impl IntoView {
    let store = use_store();
    let counted = store.select_shared(Session::counted_vote);
    when_counted(move || {
        let (counted, list) = (counted.get()?, store.peek(|session| session.document.pots.clone())?);
        Some(children(WholeVote { list, counted }).into_any())
    })
}

fn when_counted(result: impl Fn() -> Option<AnyView> + Send + 'static) -> impl IntoView {
    let is_counting = use_store().select(Session::is_counting);
    move || {
        if is_counting.get() {
            return view! {
                <div class="waiting">
                    <Progress />
                </div>
            }
            .into_any();
        }
        result().unwrap_or_else(|| {
            view! {
                <Subject />
                <NoResult />
            }
            .into_any()
        })
    }
}

/// How far the session's work has come, with the way to stop it.
#[component]
pub fn Progress() -> impl IntoView {
    let store = use_store();
    let (activity, progress) =
        (store.select(|session| session.activity), store.select(|session| session.progress));
    let doing = move || match activity.get() {
        Some(Activity::Fetching | Activity::Opening | Activity::Previewing) => say!("progress-opening"),
        Some(Activity::Charting) => say!("progress-charting"),
        Some(Activity::Comparing) => say!("progress-comparing"),
        Some(Activity::Counting) | None => say!("progress-counting"),
    };
    let units = Memo::new(move |_| Units::of_draft(&store.draft.read()));
    let pots = store.select(|session| {
        let list = session.document.pots.as_ref().filter(|_| session.shows_whole_vote())?;
        (session.activity == Some(Activity::Counting)).then_some(list.pots.len())
    });
    let detail = move || {
        if let Some(pots) = pots.get() {
            return Some(say!(
                "progress-pot",
                pot = 1 + (progress.get().done * pots as f64) as usize,
                pots = pots
            ));
        }
        let progress = Some(progress.get()).filter(|progress| progress.shares_tried > 0)?;
        Some(say!(
            "progress-shares",
            tried = progress.shares_tried,
            share = units.read().share(progress.share)
        ))
    };
    let coarser = Memo::new(move |_| Some(progress.get().step * COARSER).filter(|step| !step.is_zero()));
    let offer = move || {
        let step = coarser.get()?;
        let label = say!("progress-coarser", step = units.read().share(step));
        let on_press = move || {
            let settings = store.peek(|session| session.document.settings.clone());
            store.dispatch(Action::SetRules(Settings { step: Some(step), ..settings }));
        };
        Some(view! { <Button class="quiet coarser" label on_press /> })
    };
    let done = move || Some(progress.get().done).filter(|&done| done > 0.0).map(|done| format!("{done:.3}"));
    view! {
        <div class="progress">
            <p role="status">{doing}</p>
            <progress value=done aria-label=doing></progress>
            <p class="aside">{detail}</p>
            <Button label=say!("cancel") on_press=move || store.dispatch(Action::Cancel) />
            {offer}
        </div>
    }
}

/// Why there is no result, with what to do about it.
#[component]
pub fn NoResult() -> impl IntoView {
    let store = use_store();
    let lack = store.select(Session::lack);
    let why = move || {
        lack.get().map_or_else(|| say!("count-stopped"), |cause| say!("nothing-to-count", cause = cause))
    };
    view! {
        <div class="waiting">
            <p>{why}</p>
            <div class="actions">
                <Show when=move || lack.read().is_none()>
                    <Button
                        class="primary"
                        label=say!("count-again")
                        on_press=move || store.dispatch(Action::Recount)
                    />
                </Show>
                <Show when=move || lack.read().is_some() && store.screen.get() != Screen::Election>
                    <ScreenLink class="button primary" label=say!("go-to-editor") to=Screen::Election />
                    <ScreenLink class="button" label=say!("go-to-examples") to=Screen::Examples />
                </Show>
            </div>
        </div>
    }
}
