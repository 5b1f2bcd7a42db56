//! The accounts, and each rule's definition read straight off them.

use dashu_base::{Gcd, UnsignedAbs};
use dashu_int::UBig;
use dashu_ratio::RBig;

use crate::election::{Backer, BallotKind, Election};

/// What a round asks of the winner's supporters.
#[derive(Clone, Debug, PartialEq)]
pub enum Terms {
    /// Nothing: the common budget pays.
    Nothing,
    Cap {
        cap: RBig,
        position: Option<usize>,
    },
    Offers {
        factor: RBig,
    },
    Everything {
        credit: RBig,
    },
}

/// Every balance is a whole number of coins, and a coin is cut smaller whenever a payment needs it.
pub struct Books<'a> {
    election: &'a Election,
    share: RBig,
    coins_in_one: UBig,
    coins: Vec<UBig>,
}

impl<'a> Books<'a> {
    pub fn new(election: &'a Election, share: &RBig) -> Self {
        let coins = vec![share.numerator().unsigned_abs(); election.ballots().len()];
        Self { election, share: share.clone(), coins_in_one: share.denominator().clone(), coins }
    }

    fn voters(&self, backer: &Backer) -> u32 {
        self.election.ballots()[backer.ballot()].voters
    }

    fn money(&self, coins: UBig) -> RBig {
        RBig::from_parts(coins.into(), self.coins_in_one.clone())
    }

    pub fn held(&self, backers: &[Backer]) -> RBig {
        self.money(backers.iter().map(|backer| &self.coins[backer.ballot()] * self.voters(backer)).sum())
    }

    /// The least cap at which the supporters pay the project's cost, with its position on ranked ballots.
    pub fn cap(&self, project: usize) -> Option<(Option<usize>, RBig)> {
        let (backers, mut cost) = (self.election.backers(project), self.election.cost(project).exact());
        if self.election.kind() != BallotKind::Ranked {
            let points = |backer: &Backer| self.election.points()[backer.level()].billionths();
            let per_billionth = self.least_cap(backers, &cost, points)?;
            return Some((None, per_billionth * RBig::from(1_000_000_000u32)));
        }
        for same_position in backers.chunk_by(|one, other| one.level() == other.level()) {
            if let Some(cap) = self.least_cap(same_position, &cost, |_| 1) {
                return Some((Some(same_position[0].level() + 1), cap));
            }
            cost -= self.held(same_position);
        }
        None
    }

    /// Goes from the poorest supporter to the richest, until one can pay their part of what is left.
    fn least_cap(&self, backers: &[Backer], cost: &RBig, weight: impl Fn(&Backer) -> u128) -> Option<RBig> {
        if self.held(backers) < *cost {
            return None;
        }
        let coins = |backer: &Backer| &self.coins[backer.ballot()];
        let mut poorest_first = backers.to_vec();
        poorest_first.sort_unstable_by(|one, other| match one.level() == other.level() {
            true => coins(one).cmp(coins(other)),
            false => (coins(one) * weight(other)).cmp(&(coins(other) * weight(one))),
        });
        // Counted in parts of a coin, so that the cost is whole too.
        let parts = cost.denominator();
        let mut to_pay = cost.numerator().unsigned_abs() * &self.coins_in_one;
        let mut weight_left: u128 =
            backers.iter().map(|backer| weight(backer) * u128::from(self.voters(backer))).sum();
        for backer in &poorest_first {
            if coins(backer) * parts * weight_left >= &to_pay * weight(backer) {
                return Some(RBig::from_parts(to_pay.into(), &self.coins_in_one * parts * weight_left));
            }
            to_pay -= coins(backer) * parts * self.voters(backer);
            weight_left -= weight(backer) * u128::from(self.voters(backer));
        }
        None
    }

    /// What the supporters offer together under Sequentially Spent Score.
    pub fn offer(&mut self, project: usize) -> RBig {
        let limits = self.in_coins(&self.offer_limits());
        let offer = |backer: &Backer| {
            (&self.coins[backer.ballot()]).min(&limits[backer.level()]) * self.voters(backer)
        };
        self.money(self.election.backers(project).iter().map(offer).sum())
    }

    fn offer_limits(&self) -> Vec<RBig> {
        let most = self.election.points().iter().max().copied().unwrap_or_default().exact();
        self.election.points().iter().map(|points| &self.share * points.exact() / &most).collect()
    }

    /// Charges the project's supporters, and nobody else. Gives their total, or `None` if one would overdraw.
    pub fn pay(&mut self, project: usize, terms: &Terms) -> Option<RBig> {
        let levels = self.election.points();
        // For each level of support, the most that is asked. `None` is all that the account holds.
        let (limits, factor): (Vec<Option<RBig>>, _) = match terms {
            Terms::Nothing => return Some(RBig::ZERO),
            Terms::Cap { cap, position: None } => {
                (levels.iter().map(|points| Some(cap * points.exact())).collect(), RBig::ONE)
            }
            Terms::Cap { cap, position: Some(last) } => {
                let limit = |position| {
                    (position >= *last).then(|| if position == *last { cap.clone() } else { RBig::ZERO })
                };
                ((1..=levels.len()).map(limit).collect(), RBig::ONE)
            }
            Terms::Offers { factor } => (self.offer_limits().into_iter().map(Some).collect(), factor.clone()),
            Terms::Everything { credit } => {
                let credit = self.in_coins(std::slice::from_ref(credit)).remove(0);
                self.coins.iter_mut().for_each(|coins| *coins += &credit);
                (vec![None; levels.len()], RBig::ONE)
            }
        };
        let in_coins =
            self.in_coins(&limits.iter().map(|limit| limit.clone().unwrap_or_default()).collect::<Vec<_>>());
        let asked = |backer: &Backer| match (&self.coins[backer.ballot()], &limits[backer.level()]) {
            (coins, None) => coins.clone(),
            (coins, Some(_)) => coins.min(&in_coins[backer.level()]).clone(),
        };
        let asked: Vec<_> = self.election.backers(project).iter().map(asked).collect();

        self.cut_coins(factor.denominator());
        let mut total = UBig::ZERO;
        for (backer, asked) in self.election.backers(project).iter().zip(asked) {
            let payment = asked * factor.numerator().unsigned_abs();
            if payment > self.coins[backer.ballot()] {
                return None;
            }
            total += &payment * self.voters(backer);
            self.coins[backer.ballot()] -= payment;
        }
        Some(self.money(total))
    }

    fn in_coins(&mut self, amounts: &[RBig]) -> Vec<UBig> {
        for amount in amounts {
            self.cut_coins(&(amount.denominator() / amount.denominator().gcd(&self.coins_in_one)));
        }
        amounts
            .iter()
            .map(|amount| amount.numerator().unsigned_abs() * &self.coins_in_one / amount.denominator())
            .collect()
    }

    fn cut_coins(&mut self, pieces: &UBig) {
        if !pieces.is_one() {
            self.coins.iter_mut().chain([&mut self.coins_in_one]).for_each(|coins| *coins *= pieces);
        }
    }
}
