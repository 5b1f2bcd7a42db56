//! The result: who won and lost, beside other outcomes, with the guarantee and a check.

use std::sync::Arc;

use leptos::prelude::*;

use super::parts::{link, paragraph, paragraphs};
use super::{App, alerts, header, waiting};
use crate::report;
use crate::session::{Counted, Screen};
use crate::stage::Stage;
use crate::wording::say;

mod charts;
mod check;
mod guarantee;
mod lists;
mod outcomes;
mod raising;

pub fn screen(app: App) -> AnyView {
    waiting::with_result(app, results)
}

fn results(app: App, counted: Arc<Counted>) -> AnyView {
    let stage = Stage::new(&counted, false);
    let (count, outcome) = (stage.count, &stage.count.outcomes[0]);
    let mut surprise = stage.surprise().into_iter();
    let question = surprise.next().map(|question| {
        view! { <section class="question"><h2>{question}</h2><p>{surprise.collect::<Vec<_>>().join(" ")}</p></section> }
    });
    view! {
        {header::subject(app)}
        <div class="sheet results">
            <h1>{report::result(outcome.winners.len(), outcome.spent, count.budget, stage.units)}</h1>
            {stage.against_official().map(|sentence| paragraph("lead", sentence))}
            {paragraphs("lead", stage.comparison())}
            <div class="actions">{link("button", say!("watch-count"), Screen::Count)}</div>
            {alerts::notices(app)}
            {lists::winners(stage)}
            {lists::losers(&counted)}
            {question}
            {outcomes::outcomes(&counted)}
            {raising::raising(app, &counted)}
            {guarantee::guarantee(app, stage)}
            {check::check(app, counted.transcript.clone())}
        </div>
    }
    .into_any()
}
