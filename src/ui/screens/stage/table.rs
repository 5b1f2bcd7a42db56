//! The accounts as a table. Screen readers always have it, and others on request.

use super::context::use_stage;
use crate::ui::prelude::*;
use explain::analysis::AccountRow;
use explain::animation::svg::escaped;
use explain::narration::page::statement::ballot;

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
        stage.narrate(|narrator| {
            let row = |(at, row)| row_html(narrator, row, ballots.get(at).map(String::as_str));
            let mut rows = narrator.story.state(rounds_paid.get()).table.iter().enumerate().map(row);
            let first = String::from_iter(rows.by_ref().take(FIRST_ROWS));
            let rest = (rows.len() > 0).then(|| view! { <tbody inner_html=String::from_iter(rows)></tbody> });
            view! {
                <tbody inner_html=first></tbody>
                {rest}
            }
        })
    }
}

/// A city's rows are quickest to build as text.
fn row_html(Narrator { story, units, .. }: Narrator, row: &AccountRow, ballot: Option<&str>) -> String {
    let (rounded, exact) = (story.balances.rounded()[row.balance], story.balances.exact(row.balance));
    let fraction = exact.map_or_else(|| rounded.exact().to_string(), str::to_owned);
    let in_full = match exact {
        Some(exact) => excerpt(exact, 28).replace('/', "/<wbr>"),
        None => format!("{}…", language().number(&rounded.to_string())),
    };
    let (voters, mark) = (row.voters, if exact.is_none() { " data-rounded" } else { "" });
    let (heading, balance) = (grouped(voters), escaped(&units.price(rounded)));
    let ballot = ballot.map(|ballot| format!("<td>{}</td>", escaped(ballot))).unwrap_or_default();
    format!(
        "<tr data-voters=\"{voters}\" data-balance=\"{fraction}\"{mark}>\
         <th scope=\"row\" class=\"number\">{heading}</th>{ballot}\
         <td class=\"number\">{balance}</td><td class=\"number aside\">{in_full}</td></tr>"
    )
}
