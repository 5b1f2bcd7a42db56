//! Why the share is what it is, with a chart on demand of what each share would spend.

use std::sync::Arc;

use leptos::prelude::*;

use super::charts;
use crate::election::{Raise, Rule};
use crate::explain::Curve;
use crate::report;
use crate::session::{Action, Activity, Counted};
use crate::stage::Stage;
use crate::ui::parts::{button, paragraph, paragraphs};
use crate::ui::{App, waiting};
use crate::wording::say;

pub fn raising(app: App, counted: &Arc<Counted>) -> Option<AnyView> {
    let Stage { count, story, units, .. } = Stage::new(counted, true);
    if story.rule != Rule::EqualShares {
        return None;
    }
    let (base, of) = (units.share(story.base_share), units.of());
    let mut sentences = vec![say!(
        "raising-base",
        share = base,
        spent = units.budget(story.spent_at_base()),
        budget = units.budget(count.budget),
        of = of
    )];
    match &story.raising {
        Some(raising) => {
            sentences.push(match story.raised() {
                Some(_) => {
                    say!(
                        "raising-raised",
                        all = if raising.spent_at_base == count.budget { "yes" } else { "no" },
                        share = units.share(story.share),
                        step = units.share(raising.step)
                    )
                }
                None => say!("raising-kept"),
            });
            sentences.push(report::stop_reason(raising, units));
        }
        None => sentences.extend((count.options.raise == Raise::None).then(|| say!("raising-off"))),
    }
    let (curve, is_charting) = (
        app.select(|session| session.curve.clone()),
        app.select(|session| session.activity == Some(Activity::Charting)),
    );
    let counted = counted.clone();
    let chart = move || match curve.get() {
        Some(curve) => chart(&counted, curve),
        None if is_charting.get() => waiting::progress(app),
        None => button("", say!("chart-ask", of = of), move || app.act(Action::Chart)),
    };
    Some(view! { <section><h2>{say!("raising-heading", of = of)}</h2>{paragraph("", sentences.join(" "))}{chart}</section> }.into_any())
}

fn chart(counted: &Counted, curve: Curve) -> AnyView {
    let (units, budget) = (counted.units.clone(), counted.explanation.budget);
    let fall = curve.falls().next().map(|at| {
        let [(low, more), (high, less)] = [curve.points[at - 1], curve.points[at]];
        let (low, high, more, less) =
            (units.share(low), units.share(high), units.budget(more), units.budget(less));
        say!("chart-falls", count = curve.falls().count(), low = low, high = high, more = more, less = less)
    });
    let notes = fall
        .into_iter()
        .chain((!curve.is_complete).then(|| say!("chart-sampled", count = curve.points.len())));
    let notes = paragraphs("aside", notes);
    let title = say!("chart-spending", of = units.of());
    view! { {charts::figure(title, move |width| charts::spending(&curve, budget, &units, width))} {notes} }
        .into_any()
}
