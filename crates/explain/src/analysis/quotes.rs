//! What a project would cost its supporters now, in the phases that go by a price.

use std::cmp::Ordering;

use dashu_ratio::RBig;

use super::Status;
use count::{Price, Rounds, exact_shares};
use model::election::{CountOptions, Decimal, Election, Phase, ProjectIndex};
use model::transcript::Ledger;

#[derive(Clone)]
pub enum Quote {
    /// Equal shares has a form of its own, which reduces no fraction.
    OfEqualShares(Price),
    Plain {
        price: RBig,
        status: Status,
    },
}

impl Quote {
    /// Less is better. One story has quotes of only one kind.
    pub fn compare(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::OfEqualShares(one), Self::OfEqualShares(other)) => one.compare(other),
            (Self::Plain { price: one, .. }, Self::Plain { price: other, .. }) => one.cmp(other),
            _ => Ordering::Equal,
        }
    }

    pub fn status(&self, cost: Decimal) -> Status {
        match self {
            Self::OfEqualShares(price) => {
                let (cap, strength) = price.rounded_down(cost);
                Status::Priced { cap, position: price.position, strength }
            }
            Self::Plain { status, .. } => *status,
        }
    }
}

pub struct Quoter<'a> {
    pub election: &'a Election,
    pub options: &'a CountOptions,
    /// A count of equal shares that is kept at the story's round.
    pub rounds: Rounds<'a>,
}

impl Quoter<'_> {
    /// Follows a round of the transcript.
    pub fn advance(&mut self, phase: Phase) {
        match phase {
            Phase::EqualShares => drop(self.rounds.next()),
            Phase::Free
            | Phase::SpentScore
            | Phase::Phragmen
            | Phase::Utilitarian
            | Phase::Greedy
            | Phase::BoundedOverspending
            | Phase::ExactShares
            | Phase::GreedyNoSkip => {}
        }
    }

    /// `None` if its supporters cannot buy it, or if the phase has no prices.
    pub fn quote(&mut self, phase: Phase, project: ProjectIndex, ledger: &Ledger) -> Option<Quote> {
        let (election, options) = (self.election, self.options);
        let plain =
            |rate, status| Quote::Plain { price: count::priced(election, options, project, rate), status };
        match phase {
            Phase::Free | Phase::EqualShares => self.rounds.price_now(project).map(Quote::OfEqualShares),
            Phase::BoundedOverspending => {
                let rate = count::cheapest_bid(election, ledger, project)?.rate();
                let strength = Decimal::floor_of(&(election.cost(project).exact() / &rate));
                let status = Status::Priced { cap: Decimal::floor_of(&rate), position: None, strength };
                Some(plain(rate, status))
            }
            Phase::ExactShares => {
                let payers = exact_shares::payers(election, ledger, project)?;
                let each = exact_shares::each_pays(election, project, payers);
                let status = Status::Split { payers, each: Decimal::floor_of(&each) };
                Some(plain(each, status))
            }
            Phase::SpentScore
            | Phase::Phragmen
            | Phase::Utilitarian
            | Phase::Greedy
            | Phase::GreedyNoSkip => None,
        }
    }

    /// A project's price or offer before a round, in the phases whose rounds its report charts.
    pub fn bid(&mut self, phase: Phase, project: ProjectIndex, ledger: &mut Ledger) -> Option<Status> {
        match phase {
            Phase::EqualShares | Phase::BoundedOverspending | Phase::ExactShares => {
                self.quote(phase, project, ledger).map(|quote| quote.status(self.election.cost(project)))
            }
            Phase::SpentScore => Some(Status::Offered(Decimal::floor_of(&ledger.offer(project)))),
            Phase::Free | Phase::Phragmen | Phase::Utilitarian | Phase::Greedy | Phase::GreedyNoSkip => None,
        }
    }
}
