//! Why each loser lost under a rule of most votes, and by how much. `docs/real-votes.md` has the definitions.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use count::TieBreak;
use model::election::{
    CountOptions, Decimal, Draft, Election, Official, ProjectIndex, Rule, TieStep, Ties, own_rules,
};
use model::ordering::Ordered;

/// The first that applies.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reason {
    Withdrawn,
    UnderMinimum,
    /// The list stopped before it, at this project, which did not fit.
    ListStopped(ProjectIndex),
    /// A clause of the regulation shut it out.
    Limit,
    /// It cost more than was left at its turn.
    NoMoney {
        left: Decimal,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Miss {
    pub reason: Reason,
    /// The fewest whole points more with which it would have won. `None` if none would do.
    pub points_short: Option<Decimal>,
}

impl Miss {
    /// The part of the support that it needed, in whole percent, rounded down.
    pub fn nearness(self, total: Decimal) -> Option<u32> {
        let needed = total + self.points_short?;
        u32::try_from((total.exact() * Decimal::whole(100).exact() / needed.exact()).floor()).ok()
    }
}

/// A real vote counted again by its city's own rules, where that gives exactly the official winners.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RealCount {
    pub options: CountOptions,
    /// In the order of funding.
    pub winners: Vec<ProjectIndex>,
    /// For each project. A winner has none.
    pub misses: Vec<Option<Miss>>,
}

impl RealCount {
    /// `at_hand` is an election of the same draft, with the options that it is under. It saves making another.
    pub fn of(draft: &Draft, at_hand: Option<(&Election, &CountOptions)>) -> Option<Self> {
        let settings =
            own_rules::of_city(draft).filter(|_| draft.has_official_result() && !draft.is_changed_copy())?;
        let (options, made);
        options = settings.options_for(draft);
        let election = match at_hand {
            Some((election, other)) if other.regulation == options.regulation => election,
            _ => {
                made = Election::under(draft, &options).ok()?;
                &made
            }
        };
        let winners = count::winners(election, &options, None);
        let funded =
            draft.project_indexes().filter(|&it| draft.projects[it].official == Some(Official::Funded));
        funded.eq(winners.iter().copied().ordered_by(|&it| it)).then(|| Self {
            misses: misses(election, &options, options.rule, &winners),
            winners,
            options,
        })
    }
}

/// For each project, how it missed. `winners` are those of `rule`, which goes by most votes.
pub(super) fn misses(
    election: &Election,
    options: &CountOptions,
    rule: Rule,
    winners: &[ProjectIndex],
) -> Vec<Option<Miss>> {
    // Ties matter only between equal totals, and more points change a loser's total.
    let steps = Ties(options.ties.0.iter().filter(|&step| *step != TieStep::Votes).cloned().collect());
    let ties = TieBreak::new(election, &steps);
    let queue = election.project_indexes().ordered_by(|&it| (Reverse(election.total(it)), ties.rank(it)));

    let (mut left, mut room, mut stopper) = (election.budget(), election.room(), None);
    let mut has_won = vec![false; election.projects().len()];
    winners.iter().for_each(|&winner| has_won[winner] = true);
    let could_win = |project: ProjectIndex| {
        !(has_won[project]
            || election.projects()[project].is_withdrawn()
            || election.is_over_cost_ratio(project, options))
            && election.cost(project) <= election.budget()
            && election.room().allows(project)
    };
    // A loser takes nothing from the others, so it wins if it comes before the project that leaves it no room.
    let mut open = Vec::from_iter(election.project_indexes().filter(|&project| could_win(project)));
    let (mut to_pass, mut reasons) = (vec![None; has_won.len()], vec![None; has_won.len()]);
    for project in queue {
        let cost = election.cost(project);
        reasons[project] = match stopper {
            _ if has_won[project] => None,
            _ if election.projects()[project].is_withdrawn() => Some(Reason::Withdrawn),
            _ if election.total(project) < options.min_votes => Some(Reason::UnderMinimum),
            Some(stopper) => Some(Reason::ListStopped(stopper)),
            None if !room.allows(project) || !election.is_eligible(project, options) => Some(Reason::Limit),
            None => Some(Reason::NoMoney { left }),
        };
        match reasons[project] {
            None => {
                left = left.saturating_sub(cost);
                room.fund(project);
                let shut = open.extract_if(.., |other| election.cost(*other) > left || !room.allows(*other));
                shut.for_each(|other| to_pass[other] = Some(project));
            }
            Some(Reason::NoMoney { .. }) if rule.stops_at_a_misfit() => {
                stopper = Some(project);
                open.drain(..).for_each(|other| to_pass[other] = stopper);
            }
            Some(_) => {}
        }
    }

    let points_short = |project: ProjectIndex| {
        let total = election.total(project);
        let to_minimum = whole_points(options.min_votes.saturating_sub(total), true);
        let past = |rival| {
            whole_points(election.total(rival).saturating_sub(total), ties.rank(project) < ties.rank(rival))
        };
        to_pass[project].map(past).unwrap_or_default().max(to_minimum)
    };
    let miss = |project| {
        Some(Miss {
            reason: reasons[project]?,
            points_short: could_win(project).then(|| points_short(project)),
        })
    };
    election.project_indexes().map(miss).collect()
}

/// The fewest whole points that are more than a gap, or that at least equal it where a tie is enough.
fn whole_points(gap: Decimal, is_tie_enough: bool) -> Decimal {
    let one = Decimal::ONE.billionths();
    let points = if is_tie_enough { gap.billionths().div_ceil(one) } else { gap.billionths() / one + 1 };
    Decimal::from_billionths(points * one)
}

#[test]
fn a_loser_wins_with_just_the_points_that_it_was_short_and_at_the_cost_that_was_left() {
    use super::Scenario;
    use itertools::Itertools;
    use model::election::{BallotKind, Regulation};

    let mut tried = 0;
    let cases = testing::generate::sample(400).into_iter().filter(|case| case.kind == BallotKind::Approval);
    for (case, rule) in cases.cartesian_product([Rule::Greedy, Rule::GreedyNoSkip]) {
        let Regulation { exclusive, category_limits, .. } = case.options.regulation.clone();
        let regulation = Regulation { exclusive, category_limits, ..Regulation::default() };
        let (draft, options) =
            (case.draft(), CountOptions { rule, regulation, compare: false, ..case.options.clone() });
        let winners = |change: Scenario| {
            let changed = change.applied_under(&draft, &options.regulation);
            count::winners(&Election::under(&changed, &options).unwrap(), &options, None)
        };
        let all = misses(
            &Election::under(&draft, &options).unwrap(),
            &options,
            rule,
            &winners(Scenario::default()),
        );
        for (project, miss) in
            ProjectIndex::enumerate(all).filter_map(|(project, miss)| Some((project, miss?)))
        {
            let wins_with =
                |more: u64| winners(Scenario::of_supporters(project, more as u32)).contains(&project);
            match miss.points_short.and_then(Decimal::to_whole) {
                Some(short) => assert!(wins_with(short) && !wins_with(short - 1), "{project} of {case:?}"),
                None => assert!(!wins_with(1_000_000), "{project} of {case:?}"),
            }
            if let Reason::NoMoney { left } = miss.reason {
                assert!(
                    winners(Scenario::of_cost(project, left)).contains(&project),
                    "{project} of {case:?}"
                );
            }
            tried += 1;
        }
    }
    assert!(tried > 200, "{tried}");
}
