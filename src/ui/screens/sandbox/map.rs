//! One rule's side: its name, the map with its winners, and the accounts beneath.

use std::fmt::Write as _;

use super::Sandbox;
use super::accounts::ChargeColumns;
use super::handle::Handle;
use crate::ui::prelude::*;
use classroom::sandbox::{HEIGHT, Piece, WIDTH};
use explain::narration::rules;
use model::election::Rule;

pub fn units() -> Units {
    Units::of_draft(&model::election::Draft { currency: say!("ready-currency"), ..Default::default() })
}

#[component]
pub fn RuleSide(sandbox: Sandbox, side: usize) -> impl IntoView {
    let Sandbox { town, results, .. } = sandbox;
    let layout = Memo::new(move |_| town.read().layout);
    let handles = move || {
        follow(layout);
        town.get_untracked().pieces().map(|piece| view! { <Handle sandbox side piece /> }).collect_view()
    };
    let figures = Memo::new(move |_| {
        results.with(|results| (results[side].voters_with_nothing(), results[side].spent))
    });
    let (voters, units) = (Memo::new(move |_| town.read().voters), units());
    let summary = move || {
        let (nothing, spent) = figures.get();
        say!("town-summary", nothing, voters = voters.get(), spent = units.money(spent))
    };
    view! {
        <section class="side">
            <RuleName sandbox side />
            <p class="upshot" aria-live="polite">
                {summary}
            </p>
            <div class="town-map">
                <Voters sandbox side />
                {handles}
            </div>
            <ChargeColumns sandbox side />
        </section>
    }
}

/// A challenge is about its two rules, so they cannot be changed.
#[component]
fn RuleName(sandbox: Sandbox, side: usize) -> impl IntoView {
    let town = sandbox.town;
    let (rule, is_fixed) =
        (Memo::new(move |_| town.read().rules[side]), Memo::new(move |_| town.read().challenge.is_some()));
    let on_choose = move |keyword: String| {
        town.write().rules[side] = Rule::from_keyword(&keyword).unwrap_or_default();
        sandbox.keep();
    };
    move || {
        if is_fixed.get() {
            return view! { <h2>{rules::name(rule.get())}</h2> }.into_any();
        }
        let choices = Rule::ALL.iter().map(|&rule| (rule.keyword().to_owned(), rules::name(rule))).collect();
        let chosen = Signal::derive(move || rule.get().keyword().to_owned());
        view! { <Dropdown label=say!("town-rule", map = side + 1) choices chosen on_choose /> }.into_any()
    }
}

/// All voters are two paths of dots, so that a drag changes only a few attributes.
#[component]
fn Voters(sandbox: Sandbox, side: usize) -> impl IntoView {
    let Sandbox { town, people, results, selected, .. } = sandbox;
    let dots = Memo::new(move |_| {
        let (results, people, town) = (results.read(), people.read(), town.read());
        let mut paths = [String::new(), String::new()];
        for (crowd, voters) in people.0.iter().enumerate() {
            for home in voters.iter().map(|&voter| town.spot(Piece::Crowd(crowd)).plus(voter)) {
                let is_served = results[side].serves(town.ticks_at(home));
                let _ = write!(paths[usize::from(is_served)], "M{} {}h.01", home.x, home.y);
            }
        }
        paths
    });
    let [unserved, served] = [0, 1].map(|at| move || dots.read()[at].clone());
    let size = move || format!("--dot:{:.1}px", town.read().dot_size());
    let middle = Memo::new(move |_| town.read().spot(Piece::Project(selected.get())));
    view! {
        <svg viewBox=format!("0 0 {WIDTH} {HEIGHT}") aria-hidden="true" style=size>
            <circle
                class="reach"
                cx=move || middle.get().x
                cy=move || middle.get().y
                r=move || town.read().reach
            />
            <path class="served" d=served />
            <path class="unserved" d=unserved />
            <path class="hole" d=unserved />
        </svg>
    }
}
