//! Each guarantee of `docs/rules.md`, by brute force over every group of voters.

use dashu_ratio::RBig;
use proptest::prelude::*;

use super::counted;
use model::election::{BallotKind, CountOptions, Decimal, Guarantee, ProjectIndex, Rule, Utility};
use testing::generate::{Case, case_of, sample};
use testing::seeded;
use verify::audit::audit;

struct BruteForce<'a> {
    case: &'a Case,
    /// For each row of the case, its points by project.
    points: Vec<Vec<RBig>>,
    winners: Vec<usize>,
}

fn subsets(of: usize) -> impl Iterator<Item = Vec<usize>> {
    (1..1usize << of).map(move |bits| (0..of).filter(|at| bits >> at & 1 == 1).collect())
}

fn sum(amounts: impl Iterator<Item = RBig>) -> RBig {
    amounts.fold(RBig::ZERO, |sum, amount| sum + amount)
}

impl<'a> BruteForce<'a> {
    fn new(case: &'a Case) -> Self {
        let (_, transcript) = counted(&case.draft(), &case.options);
        let winners = transcript.outcome.winners.iter().map(|winner| winner.get()).collect();
        let points =
            case.rows.iter().map(|(_, points)| points.iter().map(|it| it.exact()).collect()).collect();
        Self { case, points, winners }
    }

    /// Every group with its shares and the projects that all its members support.
    /// Voters who voted alike are taken together, since leaving one out only weakens a claim.
    fn groups(&self) -> impl Iterator<Item = (Vec<usize>, RBig, Vec<usize>)> {
        let voters = |rows: &[usize]| RBig::from(rows.iter().map(|&row| self.case.rows[row].0).sum::<u32>());
        let everyone: Vec<_> = (0..self.points.len()).collect();
        subsets(everyone.len()).map(move |group| {
            let shares = self.case.budget.exact() * voters(&group) / voters(&everyone);
            let common = (0..self.case.costs.len())
                .filter(|&at| group.iter().all(|&row| !self.points[row][at].is_zero()));
            let common = common.collect();
            (group, shares, common)
        })
    }

    fn cost(&self, projects: impl Iterator<Item = usize>) -> RBig {
        projects.map(|project| self.case.costs[project]).sum::<Decimal>().exact()
    }

    fn has_ejr_plus(&self) -> bool {
        let got = |row: usize| {
            self.cost(self.winners.iter().copied().filter(|&at| !self.points[row][at].is_zero()))
        };
        self.groups().all(|(group, shares, common)| {
            let mut losers =
                common.into_iter().filter(|at| !self.winners.contains(at) && !self.case.costs[*at].is_zero());
            losers.all(|loser| group.iter().any(|&row| got(row) + self.case.costs[loser].exact() > shares))
        })
    }

    fn has_ejr_in_points(&self, up_to_one: bool) -> bool {
        let got = |row: usize| sum(self.winners.iter().map(|&at| self.points[row][at].clone()));
        self.groups().all(|(group, shares, common)| {
            let claims = subsets(common.len())
                .map(|picked| picked.into_iter().map(|at| common[at]).collect::<Vec<_>>());
            claims.filter(|claim| self.cost(claim.iter().copied()) <= shares).all(|claim| {
                let owed = sum(claim
                    .iter()
                    .map(|&at| group.iter().map(|&row| self.points[row][at].clone()).min().unwrap()));
                let one_more_is_enough = |row: usize| {
                    claim
                        .iter()
                        .any(|at| !self.winners.contains(at) && got(row) + &self.points[row][*at] > owed)
                };
                group.iter().any(|&row| got(row) >= owed || (up_to_one && one_more_is_enough(row)))
            })
        })
    }

    fn keeps(&self, guarantee: Guarantee) -> bool {
        match guarantee {
            Guarantee::EjrPlus => self.has_ejr_plus(),
            Guarantee::EjrInProjects => self.has_ejr_in_points(false),
            Guarantee::EjrUpToOneInPoints => self.has_ejr_in_points(true),
            Guarantee::None | Guarantee::NoneUnderComparison | Guarantee::NoneUnderClauses => {
                panic!("these options should promise something")
            }
        }
    }
}

fn under(rule: Rule, case: Case) -> Case {
    let utility = if case.kind == BallotKind::Score { Utility::Points } else { case.options.utility };
    Case {
        options: CountOptions {
            rule,
            utility,
            compare: false,
            min_votes: Decimal::ZERO,
            regulation: Default::default(),
            ..case.options
        },
        ..case
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn equal_shares_keeps_its_guarantee(case in prop_oneof![case_of(BallotKind::Approval), case_of(BallotKind::Score)]) {
        let case = under(Rule::EqualShares, case);
        prop_assert!(BruteForce::new(&case).keeps(case.options.guarantee(case.kind, case.draft().is_committee())));
    }

    #[test]
    fn the_audit_agrees_with_brute_force(case in case_of(BallotKind::Approval), funded in prop::collection::vec(any::<bool>(), 7)) {
        let case = under(Rule::EqualShares, case);
        let winners: Vec<_> = (0..case.costs.len()).filter(|&at| funded[at]).collect();
        let violation = audit(&counted(&case.draft(), &case.options).0, &case.options, &Vec::from_iter(winners.iter().copied().map(ProjectIndex::new)));
        prop_assert_eq!(violation.is_none(), BruteForce { winners, ..BruteForce::new(&case) }.has_ejr_plus());
    }
}

#[test]
fn brute_force_finds_greedy_breaking_each_guarantee() {
    let cases: Vec<_> = sample(1500).into_iter().map(|case| under(Rule::Greedy, case)).collect();
    for (kind, guarantee) in [
        (BallotKind::Approval, Guarantee::EjrPlus),
        (BallotKind::Approval, Guarantee::EjrInProjects),
        (BallotKind::Score, Guarantee::EjrUpToOneInPoints),
    ] {
        assert!(
            cases.iter().any(|case| case.kind == kind && !BruteForce::new(case).keeps(guarantee)),
            "{guarantee:?}"
        );
    }
}
