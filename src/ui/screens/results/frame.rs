//! What the screens about a result share: the subject line, and the tabs between them.

use super::preface::OnePotNote;
use crate::ui::prelude::*;

const TABS: [Screen; 4] = [Screen::Results, Screen::Compare, Screen::WhatIf, Screen::Report];

/// Waits for the result, and builds its children anew for each count.
#[component]
pub fn VoteFrame<Shown: IntoView + 'static>(
    children: impl Fn(VoteResult) -> Shown + Send + 'static,
) -> impl IntoView {
    // Results has its own note. "What if" shows one pot without being asked to.
    let store = use_store();
    let one_pot = move || {
        let is_one_pot = matches!(store.scope.get_untracked(), Scope::Pot(_));
        (is_one_pot && store.screen.get_untracked() != Screen::Results).then(|| {
            view! {
                <div class="sheet one-pot">
                    <OnePotNote />
                </div>
            }
        })
    };
    view! {
        <WithVoteResult let:result>
            <Subject />
            <Subtabs />
            {one_pot()}
            {children(result)}
        </WithVoteResult>
    }
}

/// For a screen that shows one election at a time.
#[component]
pub fn ResultFrame<Shown: IntoView + 'static>(
    children: impl Fn(Arc<Counted>) -> Shown + Send + 'static,
) -> impl IntoView {
    view! { <VoteFrame children=move |result: VoteResult| result.counted.sole().cloned().map(&children) /> }
}

#[component]
fn Subtabs() -> impl IntoView {
    let store = use_store();
    let (current, scope) = (store.screen.get_untracked(), store.scope.get_untracked());
    let current = if current.is_comparison() { Screen::Compare } else { current };
    let tab = |screen: Screen| {
        let scope = Some(scope).filter(|&scope| screen.can_show(scope)).unwrap_or_default();
        view! { <ScreenTab screen scope is_current=screen == current /> }
    };
    view! {
        <nav class="subtabs" aria-label=say!("results-tabs")>
            {TABS.map(tab)}
        </nav>
    }
}
