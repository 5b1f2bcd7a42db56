//! What each outcome gives the voters.

use std::sync::Arc;

use leptos::prelude::*;

use super::charts;
use crate::explain::{Source, Summary};
use crate::report::{self, number};
use crate::session::Counted;
use crate::wording::{grouped, say};

pub fn outcomes(counted: &Arc<Counted>) -> AnyView {
    let Counted { explanation: count, units, .. } = &**counted;
    let line = |(at, outcome): (usize, &Summary)| {
        view! {
            <tr>
                <th scope="row">
                    <i class="swatch" class:hollow={at > 0} class:blank={outcome.source == Source::Official && !is_charted(&count.outcomes, outcome)} style:--colour=charts::series_css(at)></i>
                    {report::source_name(outcome.source, &count.options)}
                </th>
                <td class="number">{outcome.winners.len()}</td>
                {(!units.is_committee).then(|| view! { <td class="number">{units.money(outcome.spent)}</td> })}
                <td class="number">{number(outcome.winners_per_voter())}</td>
                <td class="number">{grouped(&outcome.voters_by_winners[0].to_string())}</td>
            </tr>
        }
    };
    let charted = count.outcomes.iter().filter(|outcome| is_charted(&count.outcomes, outcome));
    let series: Vec<_> = charted.map(|outcome| outcome.voters_by_winners.clone()).collect();
    view! {
        <section>
            <h2>{say!("outcomes-heading")}</h2>
            <table class="outcomes">
                <thead>
                    <tr>
                        <td></td>
                        <th scope="col" class="number">{say!("winners-heading")}</th>
                        {(!units.is_committee).then(|| view! { <th scope="col" class="number">{say!("outcomes-spent")}</th> })}
                        <th scope="col" class="number">{say!("outcomes-average")}</th>
                        <th scope="col" class="number">{say!("outcomes-nothing")}</th>
                    </tr>
                </thead>
                <tbody>{count.outcomes.iter().enumerate().map(line).collect_view()}</tbody>
            </table>
            {charts::figure(say!("chart-voters"), move |width| charts::voters_by_winners(&series, width))}
        </section>
    }
    .into_any()
}

/// An official result that another outcome already shows needs no bars of its own.
fn is_charted(outcomes: &[Summary], outcome: &Summary) -> bool {
    let is_same = |other: &Summary| {
        other.source != Source::Official && other.voters_by_winners == outcome.voters_by_winners
    };
    outcome.source != Source::Official || !outcomes.iter().any(is_same)
}
