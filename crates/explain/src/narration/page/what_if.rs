//! One outcome beside another.

use super::table::TextTable;
use crate::analysis::{OutcomeKind, Summary};
use crate::narration::units::percent_of;
use crate::narration::{Narrator, Units, average, simulation};
use i18n::{grouped, say};

/// The words for what a change is compared with. They call it real only where it is.
pub struct Baseline {
    pub about: String,
    pub same_rules: String,
    pub came: String,
    pub went: String,
}

pub fn baseline(narrator: Narrator) -> Baseline {
    match narrator.outcome_kind() {
        OutcomeKind::Simulated => Baseline {
            about: say!("would-what-if-about", name = simulation::name(narrator)),
            same_rules: say!("would-same-rules"),
            came: say!("would-came"),
            went: say!("would-went"),
        },
        OutcomeKind::Official | OutcomeKind::Own => Baseline {
            about: say!("what-if-about"),
            same_rules: say!("what-if-same-rules"),
            came: say!("what-if-came"),
            went: say!("what-if-went"),
        },
    }
}

/// The count before and after a change, beside the official result if that is another.
pub fn before_and_after(narrator: Narrator, changed: &Summary) -> TextTable {
    let official = narrator.official().filter(|_| narrator.is_simulated());
    let official = official.map(|official| (say!("source-official"), official.summary));
    let before = if narrator.is_simulated() { say!("would-unchanged") } else { say!("what-if-real") };
    let counts = [(before, narrator.outcome()), (say!("what-if-changed"), changed)];
    side_by_side(narrator.units, &Vec::from_iter(official.into_iter().chain(counts)))
}

/// A column for each named outcome.
pub fn side_by_side(units: &Units, outcomes: &[(String, &Summary)]) -> TextTable {
    let row = |name: String, figure: &dyn Fn(&Summary) -> String| {
        [name].into_iter().chain(outcomes.iter().map(|(_, outcome)| figure(outcome))).collect()
    };
    let nothing = |it: &Summary| {
        format!("{} ({})", grouped(it.with_nothing()), percent_of(it.with_nothing(), it.voters()))
    };
    let rows = [
        Some(row(say!("winners-heading"), &|outcome| grouped(outcome.winners.len() as u64))),
        (!units.is_committee).then(|| row(say!("outcomes-spent"), &|outcome| units.money(outcome.spent))),
        Some(row(say!("outcomes-average"), &|outcome| average(outcome.winners_per_voter()))),
        Some(row(say!("outcomes-nothing"), &nothing)),
    ];
    let names = outcomes.iter().map(|(name, _)| name.clone());
    TextTable::of_figures(String::new(), names, rows.into_iter().flatten().collect())
}
