//! One thing in a step's election that the reader can change. Its value is a whole number.

use std::ops::RangeInclusive;
use std::sync::Arc;

use explain::narration::{Units, rules};
use i18n::say;
use model::election::{Cost, Decimal, Fill, Keyword, ProjectIndex, Raise, Rule, Utility};
use model::vote::Vote;

const COMPLETIONS: [(Raise, Fill); 4] = [
    (Raise::None, Fill::None),
    (Raise::Exhaustive, Fill::Utilitarian),
    (Raise::None, Fill::Utilitarian),
    (Raise::None, Fill::Phragmen),
];
const RULES: [Rule; 2] = [Rule::EqualShares, Rule::Greedy];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Parameter {
    /// Moves voters between the first two groups.
    Split,
    Budget {
        least: u32,
        most: u32,
    },
    Cost {
        project: ProjectIndex,
        most: u32,
    },
    Voters {
        row: usize,
        most: u32,
    },
    Points {
        row: usize,
        project: ProjectIndex,
    },
    Tick {
        row: usize,
        project: ProjectIndex,
    },
    Rule,
    Utility,
    Completion,
}

impl Parameter {
    pub fn range(self, vote: &Vote) -> RangeInclusive<u32> {
        match self {
            Self::Split => 1..=vote.draft().voters() as u32 - 1,
            Self::Budget { least, most } => least..=most,
            Self::Cost { most, .. } | Self::Voters { most, .. } => 1..=most,
            Self::Points { .. } => 0..=5,
            Self::Tick { .. } | Self::Rule | Self::Utility => 0..=1,
            Self::Completion => 0..=COMPLETIONS.len() as u32 - 1,
        }
    }

    pub fn value(self, vote @ Vote { settings, .. }: &Vote) -> u32 {
        let draft = vote.draft();
        let (options, whole) =
            (settings.options_for(draft), |number: Decimal| number.to_whole().unwrap_or(0) as u32);
        match self {
            Self::Split => draft.rows[0].voters,
            Self::Budget { .. } => whole(draft.budget.unwrap_or_default()),
            Self::Cost { project, .. } => whole(draft.projects[project].cost.charge()),
            Self::Voters { row, .. } => draft.rows[row].voters,
            Self::Points { row, project } | Self::Tick { row, project } => {
                whole(draft.rows[row].choices.value(project))
            }
            Self::Rule => RULES.iter().position(|&rule| rule == options.rule).unwrap_or(0) as u32,
            Self::Utility => (options.utility == Utility::Points).into(),
            Self::Completion => {
                COMPLETIONS.iter().position(|&pair| pair == (options.raise, options.fill)).unwrap_or(0) as u32
            }
        }
    }

    pub fn set(self, vote: &mut Vote, value: u32) {
        let range = self.range(vote);
        let (value, mut settings) = (value.clamp(*range.start(), *range.end()), vote.settings.clone());
        let draft = vote.draft_mut();
        let rows = Arc::make_mut(&mut draft.rows);
        match self {
            Self::Split => {
                (rows[0].voters, rows[1].voters) = (value, rows[0].voters + rows[1].voters - value)
            }
            Self::Budget { .. } => draft.budget = Some(value.into()),
            Self::Cost { project, .. } => draft.projects[project].cost = Cost::Amount(value.into()),
            Self::Voters { row, .. } => rows[row].voters = value,
            Self::Points { row, project } | Self::Tick { row, project } => {
                rows[row].choices = rows[row].choices.with(project, value.into())
            }
            Self::Rule => settings.rule = Some(RULES[value as usize]),
            Self::Utility => settings.utility = Some(Utility::ALL[value as usize]),
            Self::Completion => {
                let (raise, fill) = COMPLETIONS[value as usize];
                (settings.raise, settings.fill) = (Some(raise), Some(fill));
            }
        }
        vote.settings = settings;
    }

    /// What it changes, with its present value where that is a number.
    pub fn label(self, vote: &Vote) -> String {
        let (draft, value) = (vote.draft(), self.value(vote));
        let (units, name) = (Units::of_draft(draft), |project: ProjectIndex| draft.projects[project].title());
        match self {
            Self::Split => say!("door-voters", red = value, blue = draft.rows[1].voters),
            Self::Budget { .. } => {
                say!("knob-budget", budget = units.budget(value.into()), of = units.of())
            }
            Self::Cost { project, .. } => {
                say!("knob-cost", project = name(project), cost = units.money(value.into()))
            }
            Self::Voters { row, .. } => {
                let chosen = draft.rows[row].choices.entries().map(|(project, _)| name(project));
                say!("knob-voters", projects = Vec::from_iter(chosen).join(", "), voters = value)
            }
            Self::Points { project, .. } => say!("knob-points", project = name(project), points = value),
            Self::Tick { project, .. } => say!("knob-tick", project = name(project)),
            Self::Rule => say!("rule-label"),
            Self::Utility => say!("utility-label"),
            Self::Completion => say!("knob-completion"),
        }
    }

    /// The name of each value, for a parameter that is a choice and not a number.
    pub fn choices(self) -> Vec<String> {
        match self {
            Self::Tick { .. } => vec![say!("table-no"), say!("table-yes")],
            Self::Rule => RULES.map(rules::name).into(),
            Self::Utility => {
                Utility::ALL.iter().map(|utility| say!("utility-name", utility = utility.keyword())).collect()
            }
            Self::Completion => say!("knob-completions").lines().map(str::to_owned).collect(),
            _ => Vec::new(),
        }
    }
}
