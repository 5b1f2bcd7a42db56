//! Why the share is what it is, and what each other share would spend.

use itertools::{Itertools, chain};

use super::chart::{Chart, Plot};
use super::table::{TableColumn, TextTable};
use crate::analysis::Curve;
use crate::narration::{Narrator, outcome, simulation};
use i18n::say;
use model::election::Raise;

/// `None` for a rule that has no share to raise.
pub fn reason(Narrator { count, story, units, .. }: Narrator) -> Option<String> {
    let (share, spent) = (units.share(story.base_share), units.budget(story.spent_at_base()));
    let (budget, of) = (units.budget(count.budget), units.of());
    let mut sentences = vec![say!("raising-base", share, spent, budget, of)];
    match &story.raising {
        Some(raising) => {
            let (all, share, step) =
                (raising.spent_at_base == count.budget, units.share(story.share), units.share(raising.step));
            sentences.push(match story.raised() {
                Some(_) => say!("raising-raised", all, share, step),
                None => say!("raising-kept"),
            });
            sentences.push(outcome::stop_reason(raising, &count.options, units));
        }
        None => sentences.extend((count.options.raise == Raise::None).then(|| say!("raising-off"))),
    }
    story.rule.takes_raise().then(|| sentences.join(" "))
}

pub fn chart(narrator @ Narrator { count, units, .. }: Narrator, curve: Curve) -> Chart {
    let fall = curve.falls().next().map(|at| {
        let [(low, more), (high, less)] = [curve.points[at - 1], curve.points[at]];
        let (low, high, more, less) =
            (units.share(low), units.share(high), units.budget(more), units.budget(less));
        say!("chart-falls", count = curve.falls().count(), low, high, more, less)
    });
    let sampled = (!curve.is_complete).then(|| say!("chart-sampled", count = curve.points.len()));
    let changes = curve.points.chunk_by(|one, next| one.1 == next.1).map(|alike| alike[0]);
    let rows = changes.map(|(share, spent)| vec![units.share(share), units.budget(spent)]).collect();
    let shares = TableColumn::text(say!("chart-spending-axis", of = units.of()));
    let columns = vec![shares, TableColumn::of_budget(say!("outcomes-spent"), units)];
    Chart {
        title: simulation::marked(narrator.outcome_kind(), say!("chart-spending", of = units.of())),
        about: chain(fall, sampled).join(" "),
        legend: Vec::new(),
        table: TextTable { columns, rows },
        plot: Plot::Spending(curve, count.budget, units.clone()),
    }
}
