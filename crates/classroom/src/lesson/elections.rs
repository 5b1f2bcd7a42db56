//! Each step's election, and what the reader may change in it.

use std::sync::Arc;

use super::{FIRST, Parameter, SECOND, Step, THIRD};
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

/// `None` for the last step, which is the sandbox.
pub fn election(step: Step) -> Option<Vote> {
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
        Step::NotEveryone => {
            ticks(100, &[("garden", 50), ("library", 40), ("stage", 50)], &[(5, &[0]), (4, &[1]), (1, &[2])])
        }
        Step::MoreMoney => ticks(100, &[("library", 60), ("pool", 120)], &[(7, &[0, 1]), (3, &[1])]),
        Step::Tactics => ticks(
            60,
            &[("garden", 40), ("mural", 20), ("swings", 15)],
            &[(1, &[0, 1]), (1, &[1]), (3, &[0, 2]), (1, &[0])],
        ),
        Step::Sandbox => return None,
    };
    let bare = Variation::Bare.settings();
    // No account on a stage holds more than an equal share, unless the reader asks for that under "Leftover".
    let settings = match step {
        Step::Majority | Step::Sandbox => Settings::default(),
        // These speak only of prices, whatever the reader does to the costs.
        Step::Accounts | Step::RunOut | Step::CheapOrDear => {
            Settings { utility: Some(Utility::Points), ..bare }
        }
        Step::Pick | Step::Points | Step::Rankings | Step::Leftover | Step::Guarantee => bare,
        Step::Committee | Step::NotEveryone | Step::MoreMoney | Step::Tactics => {
            Settings { fill: Some(Fill::Utilitarian), ..bare }
        }
    };
    Some(Vote::from(Draft { title: step.title(), ..draft }).with_settings(settings))
}

/// The election that a step's question is about, from the one that it introduces.
pub fn asked(step: Step, mut introduced: Vote) -> Vote {
    if let Some(value) = step.changed_value() {
        parameters(step)[0].set(&mut introduced, value);
    }
    introduced
}

pub fn parameters(step: Step) -> Vec<Parameter> {
    let cost = |project, most| Parameter::Cost { project, most };
    let voters = |row, most| Parameter::Voters { row, most };
    match step {
        Step::Majority => vec![Parameter::Split],
        Step::Accounts => vec![cost(FIRST, 120), cost(SECOND, 120), Parameter::Split],
        Step::Pick => vec![voters(0, 60), voters(4, 60)],
        Step::RunOut => vec![cost(FIRST, 100), cost(SECOND, 100)],
        Step::CheapOrDear => vec![Parameter::Utility, cost(FIRST, 600)],
        Step::Points => {
            vec![Parameter::Points { row: 0, project: FIRST }, Parameter::Points { row: 0, project: SECOND }]
        }
        Step::Rankings => vec![cost(SECOND, 80), cost(THIRD, 80)],
        Step::Leftover => vec![Parameter::Completion, Parameter::Split],
        Step::Committee => vec![Parameter::Budget { least: 1, most: 4 }, voters(0, 12), voters(1, 12)],
        Step::Guarantee => vec![Parameter::Rule],
        Step::NotEveryone => vec![voters(2, 10), cost(THIRD, 100)],
        Step::MoreMoney => vec![Parameter::Budget { least: 60, most: 200 }],
        Step::Tactics => vec![Parameter::Tick { row: 0, project: FIRST }],
        Step::Sandbox => Vec::new(),
    }
}

fn read_example(example: Example) -> Draft {
    let opened =
        formats::pb::read(&String::from_utf8_lossy(example.file()), &Hints::default(), &mut Vec::new());
    let mut draft = opened.expect("the examples are sound");
    example.translate(&mut draft);
    draft
}
