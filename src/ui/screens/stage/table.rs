//! The accounts as a table. Screen readers always have it, and others on request.

use leptos::prelude::*;

use super::context::use_stage;
use crate::analysis::AccountRow;
use crate::i18n::{excerpt, grouped, language, say};
use crate::narration::Narrator;
use crate::narration::page::statement::ballot;

/// Styling a city's thousands of rows in each round would make the stage stutter. So those past this many
/// are in a body of their own, which is left out until the table is shown.
const FIRST_ROWS: usize = 200;

#[component]
pub fn AccountsTable(#[prop(into)] is_shown: Signal<bool>) -> impl IntoView {
    let stage = use_stage();
    let rounds = stage.round_count();
    let rounds_paid = Memo::new(move |_| stage.player.read().destination().rounds_paid().min(rounds));
    let (lists_ballots, is_averaged) = stage
        .narrate(|Narrator { story, .. }| (!story.is_mixed, story.is_mixed && story.table_lists_columns));
    let balance = if is_averaged { say!("accounts-average") } else { say!("accounts-each") };
    view! {
        <div class="accounts-table" class:unseen=move || !is_shown.get()>
            <table id="accounts">
                <caption>
                    {move || say!("accounts-caption", rounds = rounds_paid.get())}
                    {is_averaged.then(|| view! { <small>{say!("accounts-are-columns")}</small> })}
                </caption>
                <thead>
                    <tr>
                        <th scope="col" class="number">
                            {say!("accounts-voters")}
                        </th>
                        {lists_ballots.then(|| view! { <th scope="col">{say!("accounts-ballot")}</th> })}
                        <th scope="col" class="number">
                            {balance}
                        </th>
                        <th scope="col" class="number">
                            {say!("accounts-exact")}
                        </th>
                    </tr>
                </thead>
                <AccountRows rounds_paid lists_ballots />
            </table>
        </div>
    }
}

#[component]
fn AccountRows(rounds_paid: Memo<usize>, lists_ballots: bool) -> impl IntoView {
    let stage = use_stage();
    let ballots = stage.narrate(|narrator| {
        let columns = (0..narrator.story.columns.len()).filter(|_| lists_ballots);
        Vec::from_iter(columns.map(|column| ballot(narrator, column)))
    });
    move || {
        stage.narrate(|Narrator { story, units, .. }| {
            let row = |(at, &AccountRow { voters, balance }): (usize, &AccountRow)| {
                let (rounded, exact) = (story.balances.rounded()[balance], story.balances.exact(balance));
                let fraction = exact.map_or_else(|| rounded.exact().to_string(), str::to_owned);
                let shown = exact.map_or_else(
                    || format!("{}…", language().number(&rounded.to_string())),
                    |text| excerpt(text, 28),
                );
                view! {
                    <tr data-voters=voters data-balance=fraction data-rounded=exact.is_none()>
                        <th scope="row" class="number">
                            {grouped(voters)}
                        </th>
                        {ballots.get(at).map(|ballot| view! { <td>{ballot.clone()}</td> })}
                        <td class="number">{units.price(rounded)}</td>
                        <td class="number aside">{shown}</td>
                    </tr>
                }
            };
            let mut rows = story.state(rounds_paid.get()).table.iter().enumerate().map(row);
            let first = rows.by_ref().take(FIRST_ROWS).collect_view();
            let rest = (rows.len() > 0).then(|| view! { <tbody>{rows.collect_view()}</tbody> });
            view! {
                <tbody>{first}</tbody>
                {rest}
            }
        })
    }
}
