//! What a screen shows while there is no result.

use crate::ui::prelude::*;
use state::Activity;

/// A long count offers a step this many times its own.
const COARSER: u32 = 10;

/// Builds its children anew for each count, so that they never meet another count's projects.
#[component]
pub fn WithVoteResult<Shown: IntoView + 'static>(
    children: impl Fn(VoteResult) -> Shown + Send + 'static,
) -> impl IntoView {
    let store = use_store();
    let (is_counting, counted) =
        (store.select(Session::is_counting), store.select_shared(|session| session.result.as_ref()));
    move || {
        if is_counting.get() {
            return view! {
                <div class="waiting">
                    <Progress />
                </div>
            }
            .into_any();
        }
        drop(counted.get());
        match store.peek(Session::vote_result) {
            Some(result) => children(result).into_any(),
            None => view! {
                <Subject />
                <NoResult />
            }
            .into_any(),
        }
    }
}

/// For a screen that shows one election at a time.
#[component]
pub fn WithResult<Shown: IntoView + 'static>(
    children: impl Fn(Arc<Counted>) -> Shown + Send + 'static,
) -> impl IntoView {
    view! { <WithVoteResult children=move |result: VoteResult| result.counted.sole().cloned().map(&children) /> }
}

/// A published vote comes without its ballots. Until they are here, this offers to fetch them.
#[component]
pub fn WithBallots(children: ChildrenFn) -> impl IntoView {
    let store = use_store();
    let (has_ballots, is_counting) = (store.select(Session::has_ballots), store.select(Session::is_counting));
    move || match has_ballots.get() {
        true => children(),
        false if is_counting.get() => Progress().into_any(),
        false => {
            let on_press = move || store.fetch_ballots();
            view! {
                <div class="actions">
                    <Button label=say!("ballots-fetch") on_press />
                </div>
            }
            .into_any()
        }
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
        Some(Activity::Downloading) => say!("part-loading"),
        Some(Activity::Charting) => say!("progress-charting"),
        Some(Activity::Comparing) => say!("progress-comparing"),
        Some(Activity::Counting) | None => say!("progress-counting"),
    };
    let units = Memo::new(move |_| Units::of_draft(&store.draft.read()));
    let pots = store.select(|session| {
        let is_counting_pots = session.scope == Scope::Whole && session.activity == Some(Activity::Counting);
        Some(session.document.vote.pots().len()).filter(|&pots| pots > 1 && is_counting_pots)
    });
    let detail = move || {
        if let Some(pots) = pots.get() {
            let pot = 1 + (progress.get().done * pots as f64) as usize;
            return Some(say!("progress-pot", pot, pots));
        }
        let progress = Some(progress.get()).filter(|progress| progress.shares_tried > 0)?;
        let share = units.read().share(progress.share);
        Some(say!("progress-shares", tried = progress.shares_tried, share))
    };
    let coarser = Memo::new(move |_| Some(progress.get().step * COARSER).filter(|step| !step.is_zero()));
    let offer = move || {
        let step = coarser.get()?;
        let label = say!("progress-coarser", step = units.read().share(step));
        let on_press = move || store.change_rules(|settings| settings.step = Some(step));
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
    let why =
        move || lack.get().map_or_else(|| say!("count-stopped"), |cause| say!("nothing-to-count", cause));
    let recount = move || store.dispatch(Action::Recount);
    view! {
        <div class="waiting">
            <p>{why}</p>
            <div class="actions">
                <Show when=move || lack.read().is_none()>
                    <Button class="primary" label=say!("count-again") on_press=recount />
                </Show>
                <Show when=move || lack.read().is_some() && store.screen.get() != Screen::Election>
                    <ScreenLink class="button primary" label=say!("go-to-editor") to=Screen::Election />
                    <ScreenLink class="button" label=say!("go-to-examples") to=Screen::Examples />
                </Show>
            </div>
        </div>
    }
}

/// Stands in for a part of the app, or the library, while it is fetched.
#[component]
pub fn Fetching() -> impl IntoView {
    view! {
        <div class="waiting">
            <div class="progress">
                <progress aria-label=say!("part-loading")></progress>
            </div>
        </div>
    }
}

#[component]
pub fn FetchFailed(cause: String, retry: impl Fn() + 'static) -> impl IntoView {
    view! {
        <div class="waiting">
            <p role="alert">{cause}</p>
            <Button class="primary" label=say!("try-again") on_press=retry />
        </div>
    }
}
