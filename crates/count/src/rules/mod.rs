//! Each rule, written plainly in exact fractions, and the rounds that most of them share.
//!
//! A rule says who wins a round and what the round records, such as its cap. The model's ledger then takes the
//! payments, so that the count and every receipt move money in the same way.

use std::cmp::Reverse;
use std::iter::repeat_n;

use dashu_ratio::RBig;

use crate::{Funding, Race};
use model::election::{CountOptions, Election, Phase, ProjectIndex};
use model::transcript::{Ledger, RoundKind};

pub mod bounded_overspending;
mod equal_shares;
pub mod exact_shares;
mod greedy;
pub mod greedy_no_skip;
mod phragmen;
pub mod spent_score;
mod utilitarian;

/// Runs all the rounds of one phase.
pub fn run(phase: Phase, funding: &mut Funding) {
    match phase {
        // The free projects are funded as the count starts.
        Phase::Free => {}
        Phase::EqualShares => run_rounds(funding, Funding::is_open, equal_shares::claim),
        Phase::ExactShares => run_rounds(funding, Funding::is_open, exact_shares::claim),
        Phase::BoundedOverspending => run_rounds(funding, Funding::can_fund, bounded_overspending::claim),
        Phase::Phragmen => run_rounds(funding, Funding::can_fund, phragmen::claim),
        Phase::SpentScore => spent_score::run(funding),
        Phase::Utilitarian => utilitarian::run(funding, funding.race.election.project_indexes()),
        Phase::Greedy => greedy::run(funding),
        Phase::GreedyNoSkip => greedy_no_skip::run(funding),
    }
}

/// Spends what the rule's own rounds left, with `run` for each phase of the fill.
pub fn fill(funding: &mut Funding, run: fn(Phase, &mut Funding)) {
    let (race, phases) = (funding.race, funding.race.options.fill_in_effect().phases());
    phases.iter().for_each(|&phase| run(phase, funding));
    if phases.is_empty() && race.raises_the_share() && race.all_fit() {
        // Raising the share would fund every contender in the end, so they all win even with no fill.
        utilitarian::run(funding, race.contenders.iter().copied());
    }
}

/// A project's claim to the next round: its price, and what the round would record if it won.
struct Claim {
    price: RBig,
    round: RoundKind,
}

/// Each round funds the contender with the lowest price, until none has a claim. Where claims have a position on
/// ranked ballots, the lowest position comes before the price.
fn run_rounds<'a>(
    funding: &mut Funding<'a>,
    may_win: fn(&Funding<'a>, ProjectIndex) -> bool,
    claim: fn(&Race, &Ledger, ProjectIndex) -> Option<Claim>,
) {
    let (race, mut ledger) = (funding.race, funding.ledger());
    loop {
        let contenders = race.contenders.iter().filter(|&&project| may_win(funding, project));
        let merits = contenders.filter_map(|&project| {
            let Claim { price, round } = claim(race, &ledger, project)?;
            Some((project, Reverse((round.position(), price))))
        });
        let Some((best, _)) = race.ties.best(merits.collect()) else { return };
        let Claim { round, .. } = claim(race, &ledger, best[0]).expect("the winner has a claim");
        funding.buy(&mut ledger, &best, round);
    }
}

/// The price that goes with a cap. It is the cap itself under `--utility points`, and the cap ÷ the cost under `cost`.
pub fn priced(election: &Election, options: &CountOptions, project: ProjectIndex, cap: RBig) -> RBig {
    if options.values_points(election.kind()) { cap } else { cap / election.cost(project).exact() }
}

/// One voter who supports a project.
#[derive(Clone)]
struct Backer {
    balance: RBig,
    points: RBig,
    /// Where the voter put the project. It is read only on ranked ballots.
    position: usize,
}

/// Every voter who supports the project, keenest first.
fn backers(election: &Election, ledger: &Ledger, project: ProjectIndex) -> Vec<Backer> {
    let voters = election.supporters(project).iter().flat_map(|supporter| {
        let balance = ledger.balances.amount(ledger.balances.units(supporter.ballot()));
        let (points, position) = (election.points()[supporter.level()].exact(), supporter.level() + 1);
        repeat_n(Backer { balance, points, position }, election.voters_of(supporter.ballot()) as usize)
    });
    voters.collect()
}

fn sum(amounts: impl Iterator<Item = RBig>) -> RBig {
    amounts.fold(RBig::ZERO, |sum, amount| sum + amount)
}

/// Rounds a fraction down to 12 places if its denominator is over 10¹². Two rules need this, or the digits of their
/// balances would double in every round.
fn shortened(fraction: RBig) -> RBig {
    const TRILLION: u64 = 1_000_000_000_000;
    if *fraction.denominator() <= TRILLION.into() {
        return fraction;
    }
    RBig::from_parts((fraction * RBig::from(TRILLION)).floor(), TRILLION.into())
}
