//! What each voter was charged, as one thin column each, crowd by crowd.

use std::fmt::Write as _;

use super::Sandbox;
use super::map::units;
use crate::ui::prelude::*;
use classroom::sandbox::{Account, Piece, TownResult};

const PROJECTS: usize = 6;

/// Path data in a box that is as wide as the voters are many, and 1 high.
#[derive(Clone, Default, PartialEq)]
struct Shapes {
    left: String,
    /// For each project, what accounts paid, and what the common budget did.
    charges: [[String; 2]; PROJECTS],
    share: String,
}

fn total(account: &Account) -> f64 {
    account.charges.iter().map(|charge| charge.amount.approximate()).sum()
}

/// Both sides have one scale.
fn shapes(results: &[TownResult; 2], side: usize) -> Shapes {
    let (result, mut shapes) = (&results[side], Shapes::default());
    let share = result.equal_share.approximate();
    let totals = results.iter().flat_map(|result| &result.accounts).map(total);
    let top = totals.fold(2.0 * share, f64::max).min(4.0 * share);
    let mut accounts = Vec::from_iter(&result.accounts);
    accounts.sort_by(|one, other| one.crowd.cmp(&other.crowd).then(total(other).total_cmp(&total(one))));
    let mut x = 0;
    for account in accounts {
        let (voters, mut height) = (account.voters, 0.0);
        let mut stack = |path: &mut String, amount: f64| {
            let _ = write!(path, "M{x} {:.4}h{voters}v{:.4}h-{voters}z", 1.0 - height / top, -amount / top);
            height += amount;
        };
        let (own, common): (Vec<_>, Vec<_>) =
            account.charges.iter().partition(|charge| charge.is_from_account);
        own.iter()
            .for_each(|charge| stack(&mut shapes.charges[charge.project][0], charge.amount.approximate()));
        let look = usize::from(result.opening_balance.is_some());
        common
            .iter()
            .for_each(|charge| stack(&mut shapes.charges[charge.project][look], charge.amount.approximate()));
        stack(&mut shapes.left, account.unspent);
        x += voters;
    }
    shapes.share = format!("M0 {:.4}h{x}", 1.0 - share / top);
    shapes
}

#[component]
pub fn ChargeColumns(sandbox: Sandbox, side: usize) -> impl IntoView {
    let Sandbox { town, people, results, .. } = sandbox;
    let shapes = Memo::new(move |_| shapes(&results.read(), side));
    let charge = move |at: usize| {
        let (project, is_pale) = (at / 2, at % 2 == 1);
        let path = move || shapes.read().charges[project][at % 2].clone();
        view! { <path class:pale=is_pale style=format!("fill:var(--winner-{})", project + 1) d=path /> }
    };
    let crowds = move || {
        let name = |(at, voters): (usize, &Vec<_>)| {
            view! { <span style:flex-grow=voters.len().to_string()>{town.read_untracked().name(Piece::Crowd(at))}</span> }
        };
        people.read().0.iter().enumerate().map(name).collect_view()
    };
    let facts = Memo::new(move |_| {
        let result = &results.read()[side];
        let mut charges = result.accounts.iter().flat_map(|account| &account.charges);
        (result.equal_share, result.opening_balance, charges.any(|charge| !charge.is_from_account))
    });
    let units = units();
    let key = move || {
        let (share, opening, has_common) = facts.get();
        let sentences = [
            Some(if opening.is_some() { say!("town-accounts") } else { say!("town-no-accounts") }),
            opening.filter(|opening| !opening.is_zero()).map(|_| say!("town-gold")),
            opening.filter(|_| has_common).map(|_| say!("town-pale")),
            Some(say!("town-share", share = units.money(share))),
        ];
        joined(sentences.into_iter().flatten(), " ")
    };
    view! {
        <figure class="charges">
            <svg
                viewBox=move || format!("0 0 {} 1", town.read().voters)
                preserveAspectRatio="none"
                aria-hidden="true"
            >
                <path class="left" d=move || shapes.read().left.clone() />
                {(0..2 * PROJECTS).map(charge).collect_view()}
                <path class="equal-share" d=move || shapes.read().share.clone() />
            </svg>
            <div class="crowds" aria-hidden="true">
                {crowds}
            </div>
            <figcaption class="aside">{key}</figcaption>
        </figure>
    }
}
