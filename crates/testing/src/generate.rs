//! Small random elections.

use std::sync::Arc;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use model::election::{
    BallotKind, BallotRow, CategoryLimit, Choices, Cost, CountOptions, Decimal, Draft, Keyword, Project,
    ProjectIndex, Regulation, Settings,
};

/// An election in the barest form, which a test can read without the model's help.
#[derive(Clone, Debug)]
pub struct Case {
    pub kind: BallotKind,
    pub budget: Decimal,
    pub costs: Vec<Decimal>,
    /// How many voters cast it, and the tick, points or rank beside each project. 0 is none.
    pub rows: Vec<(u32, Vec<Decimal>)>,
    pub options: CountOptions,
}

impl Case {
    pub fn id(project: usize) -> String {
        format!("p{project}")
    }

    pub fn categories(project: usize) -> &'static [&'static str] {
        [&["parks", "roads"][..], &["parks"], &[], &["roads"]][project % 4]
    }

    /// Without any clause that names no project, or that spoils every ballot.
    fn made_valid(mut self) -> Self {
        let (mut regulation, projects) = (self.options.regulation.clone(), self.costs.len());
        regulation
            .exclusive
            .iter_mut()
            .for_each(|ids| ids.retain(|id| (0..projects).any(|at| Self::id(at) == *id)));
        regulation.exclusive.retain(|ids| ids.len() > 1);
        if self.draft().rows.iter().all(|row| regulation.spoils(&row.choices)) {
            (regulation.min_choices, regulation.max_choices) = (None, None);
        }
        self.options.regulation = regulation;
        self
    }

    pub fn draft(&self) -> Draft {
        let project = |(at, &cost)| {
            let mut project =
                Project { id: Self::id(at), cost: Cost::from_written(cost), ..Project::default() };
            if !self.options.regulation.category_limits.is_empty() {
                project.set_column("category", &Self::categories(at).join(","));
            }
            project
        };
        let row = |(voters, values): &(u32, Vec<Decimal>)| BallotRow {
            voters: *voters,
            choices: Choices::new(ProjectIndex::enumerate(values.iter().copied())),
        };
        Draft {
            kind: self.kind,
            budget: Some(self.budget),
            projects: self.costs.iter().enumerate().map(project).collect(),
            rows: Arc::new(self.rows.iter().map(row).collect()),
            ..Draft::default()
        }
    }

    pub fn one_row_each(&self) -> Vec<(u32, Vec<Decimal>)> {
        self.rows.iter().flat_map(|(voters, values)| vec![(1, values.clone()); *voters as usize]).collect()
    }
}

fn numbers(texts: &str) -> impl Strategy<Value = Decimal> + Clone + use<> {
    select(texts.split(' ').map(|text| text.parse().unwrap()).collect::<Vec<_>>())
}

fn choice<Choice: Keyword + std::fmt::Debug>() -> impl Strategy<Value = Choice> {
    select(Choice::ALL)
}

fn regulation() -> impl Strategy<Value = Regulation> {
    let group = prop::sample::subsequence(Vec::from_iter((0..7).map(Case::id)), 2..=4);
    let limit = |category: &'static str| {
        let limit =
            prop_oneof![(numbers("1 2 10 20 30 45"), Just(false)), (numbers("25 50 66.7"), Just(true))];
        prop::option::weighted(
            0.4,
            limit.prop_map(move |(limit, is_percentage)| CategoryLimit {
                category: category.into(),
                limit,
                is_percentage,
            }),
        )
    };
    let choices = (prop::option::weighted(0.3, 1..=3u32), prop::option::weighted(0.3, 2..=4u32));
    let ratio = prop::option::weighted(0.3, numbers("0.5 1 1.5 3"));
    (choices, ratio, prop::collection::vec(group, 0..=2), [limit("parks"), limit("roads")]).prop_map(
        |((min_choices, max_choices), max_cost_ratio, exclusive, limits)| Regulation {
            min_choices,
            max_choices,
            max_cost_ratio,
            exclusive,
            category_limits: limits.into_iter().flatten().collect(),
        },
    )
}

/// As in the page, a choice that is not defined with the others is passed over.
fn options() -> impl Strategy<Value = CountOptions> {
    let rule = prop_oneof![2 => Just(Default::default()), 3 => choice()];
    let ties = select(&["cost,votes,order", "votes,cost", "order,cost", "lot:7", "cost,lot:a b,votes"][..]);
    let step = prop::option::weighted(0.7, numbers("0.5 1 2.5"));
    let min_votes = prop_oneof![4 => Just(Decimal::ZERO), 1 => numbers("1 3 4.5")];
    let regulation = prop_oneof![2 => Just(Regulation::default()), 1 => regulation()];
    (rule, choice(), choice(), step, choice(), prop::bool::weighted(0.25), ties, min_votes, regulation)
        .prop_map(|(rule, utility, raise, step, fill, compare, ties, min_votes, regulation)| {
            let chosen = Settings {
                own_limits: None,
                rule: Some(rule),
                utility: Some(utility),
                raise: Some(raise),
                step,
                fill: Some(fill),
                compare: Some(compare),
                ties: ties.parse().ok(),
                min_votes: Some(min_votes),
                regulation,
            };
            chosen.options_for(&Draft::default())
        })
}

/// A third are committees, and a third have few distinct costs: both are full of ties.
pub fn any_case() -> impl Strategy<Value = Case> {
    choice().prop_flat_map(case_of)
}

pub fn case_of(kind: BallotKind) -> impl Strategy<Value = Case> {
    let money = select(vec![
        ("1", "1 2 3 4"),
        ("10 10 20", "20 30 40 60"),
        ("0 3 7 7.5 12 19 25 33 40 70", "30 45.5 60 75"),
    ]);
    (money, 1..=7usize).prop_flat_map(move |((costs, budgets), projects)| {
        let value = numbers(match kind {
            BallotKind::Approval => "0 1",
            BallotKind::Score => "0 0 0 0.5 1 1 2 3 5",
            BallotKind::Ranked => "0 0 1 2 3 4 5 6",
        });
        let rows = prop::collection::vec((1..=3u32, prop::collection::vec(value, projects)), 1..=5);
        (numbers(budgets), prop::collection::vec(numbers(costs), projects), rows, options()).prop_map(
            move |(budget, costs, rows, options)| Case { kind, budget, costs, rows, options }.made_valid(),
        )
    })
}

/// Many unlike ballots, so that accounts run out one after another as the share moves.
pub fn larger_case() -> impl Strategy<Value = Case> {
    (choice(), options(), 6..=9usize).prop_flat_map(|(kind, options, projects)| {
        let value = numbers(if kind == BallotKind::Approval { "0 0 1" } else { "0 0 0 0 0 1 2 3 4" });
        let rows = prop::collection::vec((1..=2u32, prop::collection::vec(value, projects)), 10..=16);
        let costs = prop::collection::vec((40..400u64).prop_map(Decimal::whole), projects);
        (costs, rows).prop_map(move |(costs, rows)| {
            Case { kind, budget: Decimal::whole(900), costs, rows, options: options.clone() }.made_valid()
        })
    })
}

/// The same elections on every run.
pub fn sample(cases: usize) -> Vec<Case> {
    let mut runner = TestRunner::deterministic();
    (0..cases).map(|_| any_case().new_tree(&mut runner).unwrap().current()).collect()
}
