//! The chart of one project beside each round's winner, for as long as it could still win.

use super::chart::{Axis, Chart, Plot, Series};
use super::table::{TableColumn, TextTable};
use crate::analysis::ProjectReport;
use crate::narration::rules::page::{Measure, race_entry, race_measure};
use crate::narration::{Narrator, simulation};
use i18n::{grouped, say};
use model::election::Keyword;

pub fn chart(narrator: Narrator, report: &ProjectReport) -> Option<Chart> {
    let Narrator { story, units, names, .. } = narrator;
    let phase = story.rounds[report.standings.first()?.0].phase();
    let measure = race_measure(narrator, phase)?;
    let (mut own, mut best, mut rows, mut are_letters) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for &(round, status) in report.standings.iter().filter(|(round, _)| story.rounds[*round].phase() == phase)
    {
        let winner = story.deciding(round)[0];
        let (own_value, own_words) = race_entry(narrator, measure, report.project, status);
        let (best_value, best_words) = race_entry(narrator, measure, winner.project, winner.status);
        own.extend(own_value.map(|value| (round.number(), value)));
        best.extend(best_value.map(|value| (round.number(), value)));
        are_letters.push(names.is_letters(winner.project));
        let best_words = format!("{}: {best_words}", names.short(winner.project));
        rows.push(vec![grouped(round.number() as u64), own_words, best_words]);
    }
    let (own_name, winner_name) = (say!("race-own", of = units.of()), say!("race-winner"));
    // The other measures are written with a noun, such as "46 votes".
    let is_bare = measure == Measure::Offer;
    let columns = vec![
        TableColumn::text(say!("table-round")),
        TableColumn { heading: own_name.clone(), holds_figures: is_bare },
        TableColumn::mixed(winner_name.clone(), are_letters.iter().map(|&it| is_bare && it)),
    ];
    let axis = Axis { name: say!("table-round"), units: measure.is_money().then(|| units.clone()) };
    Some(Chart {
        title: simulation::marked(narrator.outcome_kind(), say!("race-title", measure = measure.keyword())),
        about: say!("race-about", measure = measure.keyword()),
        legend: vec![(own_name, Series::First), (winner_name, Series::Second)],
        plot: Plot::Lines(vec![own, best], axis),
        table: TextTable { columns, rows },
    })
}
