//! The part of the support that each loser needed, in whole percent. `docs/real-votes.md` has the definitions.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::misses::misses;
use model::election::{BallotKind, CountOptions, Election, Phase, ProjectIndex, Rule};
use model::transcript::{Ledger, Outcome, Round};

/// For each project. There is none for a winner, nor under a rule for which it is not defined.
/// `rule` is the one that gave this outcome.
pub fn nearness(
    election: &Election,
    options: &CountOptions,
    rule: Rule,
    outcome: &Outcome,
) -> Vec<Option<u32>> {
    let mut all = vec![None; election.projects().len()];
    match rule.phase() {
        Phase::Greedy | Phase::GreedyNoSkip => {
            for (project, miss) in ProjectIndex::enumerate(misses(election, options, rule, &outcome.winners))
            {
                all[project] = miss.and_then(|miss| miss.nearness(election.total(project)));
            }
        }
        Phase::EqualShares if election.kind() != BallotKind::Ranked => {
            let rounds = Rounds::of(election, options, outcome);
            let (losers, mut in_doubt) = (rounds.losers(), Vec::new());
            for (&project, percent) in losers.iter().zip(rounds.estimates(&losers)) {
                all[project] = percent;
                in_doubt.extend(percent.is_none().then_some(project));
            }
            for (&project, percent) in in_doubt.iter().zip(rounds.exactly(&in_doubt)) {
                all[project] = Some(percent);
            }
        }
        _ => {}
    }
    all
}

/// The rounds of equal shares in an outcome.
struct Rounds<'a> {
    election: &'a Election,
    outcome: &'a Outcome,
    rounds: Vec<(&'a Round, &'a RBig)>,
    values_points: bool,
}

impl<'a> Rounds<'a> {
    fn of(election: &'a Election, options: &CountOptions, outcome: &'a Outcome) -> Self {
        let own = outcome.rounds.iter().filter(|round| round.kind.phase() == Phase::EqualShares);
        let rounds = own.filter_map(|round| Some((round, &round.kind.cap()?.0))).collect();
        Self { election, outcome, rounds, values_points: options.values_points(election.kind()) }
    }

    fn losers(&self) -> Vec<ProjectIndex> {
        let mut is_loser =
            Vec::from_iter(self.election.project_indexes().map(|it| !self.election.cost(it).is_zero()));
        self.outcome.winners.iter().for_each(|&winner| is_loser[winner] = false);
        self.election.project_indexes().filter(|&project| is_loser[project]).collect()
    }

    /// The definition: the most that its supporters would have paid at any round's winning price, or held at the end.
    fn exactly(&self, losers: &[ProjectIndex]) -> Vec<u32> {
        if losers.is_empty() {
            return Vec::new();
        }
        let election = self.election;
        let mut ledger = Ledger::new(election, &self.outcome.share, self.rounds.iter().map(|it| it.0));
        let mut most = vec![RBig::ZERO; losers.len()];
        for &(round, cap) in &self.rounds {
            for (&loser, most) in losers.iter().zip(&mut most) {
                let price = match self.values_points {
                    true => cap.clone(),
                    false => cap * election.cost(loser).exact() / election.cost(round.project).exact(),
                };
                *most = offered(election, &ledger, loser, &price).max(most.clone());
            }
            ledger.apply(round.project, &round.kind);
        }
        let percent = |(&loser, most): (&ProjectIndex, RBig)| {
            let part = most.max(ledger.held(loser)) / election.cost(loser).exact();
            u32::try_from((part * RBig::from(100u8)).floor()).unwrap_or(u32::MAX)
        };
        losers.iter().zip(most).map(percent).collect()
    }

    /// The same in machine numbers, since a city's exact balances have thousands of digits. It gives `None` where
    /// their error could change the whole percent.
    fn estimates(&self, losers: &[ProjectIndex]) -> Vec<Option<u32>> {
        let (election, share) = (self.election, self.outcome.share.to_f64().value());
        let points = Vec::from_iter(election.points().iter().map(|points| points.approximate()));
        let cost = |project| election.cost(project).approximate();
        // What the supporters would pay at this price for a point, and what they hold.
        let sums = |balances: &[f64], project, price: f64| {
            election.supporters(project).iter().fold((0.0, 0.0), |(paid, held), supporter| {
                let (balance, voters) =
                    (balances[supporter.ballot()], f64::from(election.voters_of(supporter.ballot())));
                (paid + voters * balance.min(price * points[supporter.level()]), held + voters * balance)
            })
        };
        let replay = |before_round: &mut dyn FnMut(&[f64], ProjectIndex, f64)| {
            let mut balances = vec![share; election.ballots().len()];
            for &(round, cap) in &self.rounds {
                let cap = cap.to_f64().value();
                before_round(&balances, round.project, cap);
                for supporter in election.supporters(round.project) {
                    let balance = &mut balances[supporter.ballot()];
                    *balance = (*balance - cap * points[supporter.level()]).max(0.0);
                }
            }
            balances
        };
        let at_the_end = replay(&mut |_, _, _| {});
        let mut most = Vec::from_iter(losers.iter().map(|&loser| sums(&at_the_end, loser, 0.0).1));
        let mut held = vec![f64::INFINITY; losers.len()];
        replay(&mut |balances, winner, cap| {
            for ((&loser, most), held) in losers.iter().zip(&mut most).zip(&mut held) {
                let price = if self.values_points { cap } else { cap * cost(loser) / cost(winner) };
                // They pay at most the full price, and at most what they last held.
                if held.min(price * election.total(loser).approximate()) > *most {
                    let paid;
                    (paid, *held) = sums(balances, loser, price);
                    *most = most.max(paid);
                }
            }
        });
        let percent = |(&loser, most): (&ProjectIndex, f64)| {
            // Each round and each term of a sum adds a few roundings, of amounts no larger than the supporters' shares.
            let roundings = 16 * (self.rounds.len() + election.supporters(loser).len() + 1);
            let error = roundings as f64 * f64::EPSILON * share * f64::from(election.supporter_count(loser));
            let [lower, upper] = [most - error, most + error].map(|paid| (100.0 * paid / cost(loser)) as u32);
            (lower == upper).then_some(lower)
        };
        losers.iter().zip(most).map(percent).collect()
    }
}

/// What a project's supporters would pay now at this price for a point.
fn offered(election: &Election, ledger: &Ledger, project: ProjectIndex, price: &RBig) -> RBig {
    let (balances, mut in_full, mut of_poor) = (&ledger.balances, RBig::ZERO, UBig::ZERO);
    for alike in election.supporters(project).chunk_by(|one, other| one.level() == other.level()) {
        let asked = price * election.points()[alike[0].level()].exact();
        let (enough, mut payers) = (balances.least_units_for(&asked), 0);
        for supporter in alike {
            let (units, voters) =
                (balances.units(supporter.ballot()), election.voters_of(supporter.ballot()));
            if *units >= enough { payers += voters } else { of_poor += units * voters }
        }
        in_full += asked * RBig::from(payers);
    }
    in_full + balances.amount(&of_poor)
}

#[test]
fn an_estimate_is_the_exact_figure_or_is_left_in_doubt() {
    let (mut sure, mut in_doubt) = (0, 0);
    for case in testing::generate::sample(300).into_iter().filter(|case| case.kind != BallotKind::Ranked) {
        let options = CountOptions { utility: case.options.utility, ..CountOptions::default() };
        let (election, transcript) = testing::counted(&case.draft(), &options);
        let rounds = Rounds::of(&election, &options, &transcript.outcome);
        for (estimate, exact) in
            rounds.estimates(&rounds.losers()).into_iter().zip(rounds.exactly(&rounds.losers()))
        {
            assert_eq!(estimate.unwrap_or(exact), exact, "{case:?}");
            *if estimate.is_some() { &mut sure } else { &mut in_doubt } += 1;
        }
    }
    assert!(sure > 50 && in_doubt > 10, "{sure} and {in_doubt}");
}
