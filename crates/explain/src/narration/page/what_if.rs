//! One outcome beside another.

use super::table::TextTable;
use crate::analysis::Summary;
use crate::narration::units::percent_of;
use crate::narration::{Narrator, average, simulation};
use i18n::{grouped, say};
use model::election::{CountOptions, ProjectIndex};

/// What a change is made to and compared with. The words call it real only where it is.
pub struct Baseline {
    pub options: CountOptions,
    /// Only what this budget paid for.
    pub winners: Vec<ProjectIndex>,
    pub about: String,
    pub same_rules: String,
    pub came: String,
    pub went: String,
}

/// The rule that decided, where that gives the official winners. Otherwise it is the count that is shown.
pub fn baseline(narrator: Narrator) -> Baseline {
    let (options, winners) = match &narrator.count.real {
        Some(real) => (real.options.clone(), real.winners.clone()),
        None => (narrator.count.options.clone(), narrator.outcome().winners.clone()),
    };
    let [about, same_rules, came, went] = match narrator.is_simulated() && narrator.count.real.is_none() {
        true => [
            say!("would-what-if-about", name = simulation::name(narrator)),
            say!("would-same-rules"),
            say!("would-came"),
            say!("would-went"),
        ],
        false => {
            [say!("what-if-about"), say!("what-if-same-rules"), say!("what-if-came"), say!("what-if-went")]
        }
    };
    Baseline { options, winners, about, same_rules, came, went }
}

/// The outcome before and after a change, beside the official result if that is another.
pub fn before_and_after(narrator: Narrator, changed: &Summary) -> TextTable {
    let official = narrator.official().filter(|_| narrator.is_simulated());
    let official = official.map(|official| (say!("source-official"), official.summary));
    let before = if narrator.is_simulated() { say!("would-unchanged") } else { say!("what-if-real") };
    let before = narrator.count.real.is_none().then(|| (before, narrator.outcome()));
    let outcomes = official.into_iter().chain(before).chain([(say!("what-if-changed"), changed)]);
    side_by_side(narrator, &Vec::from_iter(outcomes))
}

/// A column for each named outcome.
pub fn side_by_side(
    Narrator { units, overview, .. }: Narrator,
    outcomes: &[(String, &Summary)],
) -> TextTable {
    let row = |name: String, figure: &dyn Fn(&Summary) -> String| {
        [name].into_iter().chain(outcomes.iter().map(|(_, outcome)| figure(outcome))).collect()
    };
    let nothing = |it: &Summary| {
        format!("{} ({})", grouped(it.with_nothing()), percent_of(it.with_nothing(), it.voters()))
    };
    let rows = [
        Some(row(say!("winners-heading"), &|outcome| grouped(outcome.winners.len() as u64))),
        (!units.is_committee).then(|| row(say!("outcomes-spent"), &|outcome| units.money(outcome.spent))),
        overview
            .tells_of_people()
            .then(|| row(say!("outcomes-average"), &|outcome| average(outcome.winners_per_voter()))),
        overview.tells_of_people().then(|| row(say!("outcomes-nothing"), &nothing)),
    ];
    let names = outcomes.iter().map(|(name, _)| name.clone());
    TextTable::of_figures(String::new(), names, rows.into_iter().flatten().collect())
}
