//! Each step's election, and what the reader may change in it.

use std::sync::Arc;

use super::{FIRST, Parameter, SECOND, Step};
use formats::examples::{Example, Variation};
use formats::{Hints, letters};
use i18n::say;
use model::election::{BallotRow, Choices, Decimal, Draft, Fill, Project, ProjectIndex, Settings, Utility};
use model::vote::Vote;

/// Each project is its keyword and cost. Each group is its number of voters, and the projects that they tick.
fn ticks(budget: u32, projects: &[(&str, u32)], groups: &[(u32, &[usize])]) -> Draft {
    let project = |(at, &(idea, cost)): (usize, &(&str, u32))| {
        Project::new(letters(at), say!("idea", idea), cost.into(), Vec::new())
    };
    let row = |&(voters, ticked): &(u32, &[usize])| BallotRow {
        voters,
        choices: Choices::new(ticked.iter().map(|&at| (ProjectIndex::new(at), Decimal::ONE))),
    };
    Draft {
        budget: Some(budget.into()),
        currency: say!("ready-currency"),
        projects: projects.iter().enumerate().map(project).collect(),
        rows: Arc::new(groups.iter().map(row).collect()),
        ..Draft::default()
    }
}

pub fn election(step: Step) -> Vote {
    let example = |example| Draft {
        currency: say!("ready-currency"),
        voter_list: Arc::default(),
        ..read_example(example)
    };
    let draft = match step {
        Step::Majority | Step::Leftover => example(Example::RedAndBlue),
        Step::Pick | Step::Guarantee => example(Example::First),
        Step::CheapOrDear => example(Example::BigOrSmall),
        Step::Points => example(Example::Points),
        Step::Rankings => example(Example::Ranked),
        Step::Committee => example(Example::Committee),
        Step::Accounts => ticks(120, &[("garden", 40), ("mural", 60)], &[(8, &[0]), (4, &[1])]),
        Step::RunOut => ticks(160, &[("garden", 60), ("swings", 60)], &[(3, &[0]), (3, &[0, 1]), (2, &[1])]),
        Step::MoreMoney => ticks(100, &[("library", 60), ("pool", 120)], &[(7, &[0, 1]), (3, &[1])]),
        Step::Tactics => ticks(
            60,
            &[("garden", 40), ("mural", 20), ("swings", 15)],
            &[(1, &[0, 1]), (1, &[1]), (3, &[0, 2]), (1, &[0])],
        ),
    };
    let bare = Variation::Bare.settings();
    // No account on a stage holds more than an equal share, unless the reader asks for that under "Leftover".
    let settings = match step {
        Step::Majority => Settings::default(),
        // These speak only of prices, whatever the reader does to the costs.
        Step::Accounts | Step::RunOut | Step::CheapOrDear => {
            Settings { utility: Some(Utility::Points), ..bare }
        }
        Step::Pick | Step::Points | Step::Rankings | Step::Leftover | Step::Guarantee => bare,
        Step::Committee | Step::MoreMoney | Step::Tactics => {
            Settings { fill: Some(Fill::Utilitarian), ..bare }
        }
    };
    Vote::from(Draft { title: step.title(), ..draft }).with_settings(settings)
}

/// The election that a step's question is about, from the one that it introduces.
pub fn asked(step: Step, mut introduced: Vote) -> Vote {
    if let Some(value) = step.changed_value() {
        parameter(step).set(&mut introduced, value);
    }
    introduced
}

/// The one thing that the reader can change.
pub fn parameter(step: Step) -> Parameter {
    let cost = |most| Parameter::Cost { project: SECOND, most };
    match step {
        Step::Majority => Parameter::Split,
        Step::Accounts => cost(120),
        Step::Pick => Parameter::Voters { row: 4, most: 60 },
        Step::RunOut => cost(100),
        Step::CheapOrDear => Parameter::Utility,
        Step::Points => Parameter::Points { row: 0, project: FIRST },
        Step::Rankings => cost(80),
        Step::Leftover => Parameter::Completion,
        Step::Committee => Parameter::Voters { row: 1, most: 12 },
        Step::Guarantee => Parameter::Rule,
        Step::MoreMoney => Parameter::Budget { least: 60, most: 200 },
        Step::Tactics => Parameter::Tick { row: 0, project: FIRST },
    }
}

fn read_example(example: Example) -> Draft {
    let opened =
        formats::pb::read(&String::from_utf8_lossy(example.file()), &Hints::default(), &mut Vec::new());
    let mut draft = opened.expect("the examples are sound");
    example.translate(&mut draft);
    draft
}
