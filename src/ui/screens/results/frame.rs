//! What the screens about a result share: the subject line, and the tabs between them.

use std::sync::Arc;

use leptos::prelude::*;

use super::preface::OnePotNote;
use crate::ui::components::{ScreenTab, Subject, WholeVote, WithResult, WithVote};
use crate::ui::contexts::use_store;
use explain::narration::Counted;
use i18n::say;
use state::{Scope, Screen};

const TABS: [Screen; 6] =
    [Screen::Results, Screen::Compare, Screen::Fairness, Screen::SideBySide, Screen::WhatIf, Screen::Report];

/// Waits for the result, and builds its children anew for each count.
#[component]
pub fn ResultFrame<Shown>(children: impl Fn(Arc<Counted>) -> Shown + Send + 'static) -> impl IntoView
where
    Shown: IntoView + 'static,
{
    // Results has its own note. The other tabs show one pot without being asked to.
    let store = use_store();
    let is_one_pot = move || {
        matches!(store.scope.get_untracked(), Scope::Pot(_))
            && store.screen.get_untracked() != Screen::Results
    };
    view! {
        <WithResult let:counted>
            <Subject />
            <Subtabs />
            {is_one_pot()
                .then(|| {
                    view! {
                        <div class="sheet one-pot">
                            <OnePotNote />
                        </div>
                    }
                })}
            {children(counted)}
        </WithResult>
    }
}

/// As [`ResultFrame`], for all pots of a vote.
#[component]
pub fn VoteFrame<Shown>(children: impl Fn(WholeVote) -> Shown + Send + 'static) -> impl IntoView
where
    Shown: IntoView + 'static,
{
    view! {
        <WithVote let:vote>
            <Subject />
            <Subtabs />
            {children(vote)}
        </WithVote>
    }
}

#[component]
fn Subtabs() -> impl IntoView {
    let store = use_store();
    let (current, scope) = (store.screen.get_untracked(), store.scope.get_untracked());
    let has_pots = store.peek(|session| session.document.pots.is_some());
    let tab = |screen: Screen| {
        let scope = Some(scope).filter(|&scope| screen.can_show(scope)).unwrap_or_default();
        view! { <ScreenTab screen scope is_current=screen == current /> }
    };
    view! {
        <nav class="subtabs" aria-label=say!("results-tabs")>
            {TABS.into_iter().filter(|&screen| has_pots || screen != Screen::Compare).map(tab).collect_view()}
        </nav>
    }
}
