//! Exact account balances, and the one routine that moves money between rounds.
//!
//! The ledger runs it for every ballot of an election, and a receipt for one ballot.

use std::rc::Rc;

use dashu_base::{Gcd, UnsignedAbs};
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::round::{Due, PaymentReason, RoundKind, SupportLevel};
use crate::election::{BallotIndex, Decimal};

/// Balances are whole numbers of one small unit, so adding a city's accounts reduces no fractions.
pub struct Balances {
    offer_per_point: RBig,
    /// How many units make 1.
    denominator: UBig,
    /// For each ballot, what one of its voters holds.
    units: Vec<UBig>,
}

/// What each voter of one ballot paid in a round, in the present unit.
pub struct Payment {
    pub ballot: BallotIndex,
    /// Those who pay in full share one number, which in a city has thousands of digits.
    pub units: Rc<UBig>,
    pub reason: PaymentReason,
}

impl Payment {
    /// Whether the account held less than was asked of it.
    pub fn ran_out(&self) -> bool {
        matches!(self.reason, PaymentReason::RanOut(_))
    }
}

/// A [`Due`] in the present unit.
struct Demand {
    /// `None` takes the whole balance.
    limit: Option<Rc<UBig>>,
    reason: PaymentReason,
    reason_if_short: PaymentReason,
    pays_if_short: bool,
}

impl Balances {
    /// Opens `ballots` accounts. `points` are those of the election's levels of support, most first.
    ///
    /// The unit starts fine enough for the `coming` rounds, which saves rescaling every balance in each.
    pub fn new<'a>(
        ballots: usize,
        share: &RBig,
        points: &[Decimal],
        coming: impl IntoIterator<Item = &'a RoundKind>,
    ) -> Self {
        let offer_per_point = points.first().map_or(RBig::ZERO, |most| share / most.exact());
        let mut balances = Self { offer_per_point, denominator: UBig::ONE, units: Vec::new() };
        for amount in coming.into_iter().flat_map(|kind| [kind.cap(), kind.credit()]).flatten() {
            points.iter().for_each(|points| balances.refine_for(&(&amount.0 * points.exact())));
            balances.refine_for(amount);
        }
        balances.units = vec![balances.in_units(share); ballots];
        balances
    }

    /// How many units make 1. A round may multiply it.
    pub fn denominator(&self) -> &UBig {
        &self.denominator
    }

    #[inline]
    pub fn units(&self, ballot: BallotIndex) -> &UBig {
        &self.units[ballot]
    }

    pub fn amount(&self, units: &UBig) -> RBig {
        RBig::from_parts(units.clone().into(), self.denominator.clone())
    }

    /// The fewest units that come to at least this amount.
    pub fn least_units_for(&self, amount: &RBig) -> UBig {
        (amount.numerator().unsigned_abs() * &self.denominator + amount.denominator() - UBig::ONE)
            / amount.denominator()
    }

    /// Converts an amount, first making the unit finer if it needs that.
    pub fn in_units(&mut self, amount: &RBig) -> UBig {
        self.refine_for(amount);
        self.in_present_units(amount)
    }

    /// Credits all accounts and charges the winner's supporters, each given as a ballot and an index into
    /// `levels`. Returns a payment for each supporter, even where it is 0.
    pub fn pay(
        &mut self,
        round: &RoundKind,
        levels: &[SupportLevel],
        supporters: impl IntoIterator<Item = (BallotIndex, usize)>,
    ) -> Vec<Payment> {
        if let Some(credit) = round.credit() {
            let credit = self.in_units(credit);
            self.units.iter_mut().for_each(|balance| *balance += &credit);
        }
        let dues: Vec<_> = levels.iter().map(|&level| round.due(level, &self.offer_per_point)).collect();
        // The unit must be final before any limit is converted, or the earlier limits would go stale.
        for due in &dues {
            if let Due::Price(limit) | Due::PriceOrNothing(limit) | Due::Offer(limit) = due {
                self.refine_for(limit);
            }
        }
        let factor = round.factor().map(|factor| (factor.numerator().unsigned_abs(), factor.denominator()));
        if let Some((_, denominator)) = factor {
            self.divide_unit(denominator);
        }
        let demands: Vec<_> = dues.iter().map(|due| self.demand(due)).collect();

        let nothing = Rc::new(UBig::ZERO);
        let charge = |(ballot, level): (BallotIndex, usize)| {
            let (balance, demand) = (&mut self.units[ballot], &demands[level]);
            let (asked, reason) = match &demand.limit {
                Some(limit) if **limit <= *balance => (limit.clone(), demand.reason),
                _ if demand.pays_if_short && !balance.is_zero() => {
                    (Rc::new(balance.clone()), demand.reason_if_short)
                }
                _ => (nothing.clone(), demand.reason_if_short),
            };
            let units = match &factor {
                Some((numerator, denominator)) => Rc::new(&*asked / *denominator * numerator),
                None => asked,
            };
            *balance -= &*units;
            Payment { ballot, units, reason }
        };
        supporters.into_iter().map(charge).collect()
    }

    /// The most that a supporter at each level offers under Sequentially Spent Score.
    pub(super) fn offer_limits(&mut self, levels: &[SupportLevel]) -> Vec<UBig> {
        let limits: Vec<_> =
            levels.iter().map(|level| &self.offer_per_point * level.points.exact()).collect();
        limits.iter().for_each(|limit| self.refine_for(limit));
        limits.iter().map(|limit| self.in_present_units(limit)).collect()
    }

    fn demand(&self, due: &Due) -> Demand {
        let plain = |limit: Option<UBig>, reason| Demand {
            limit: limit.map(Rc::new),
            reason,
            reason_if_short: reason,
            pays_if_short: true,
        };
        match due {
            Due::Nothing(reason) => plain(Some(UBig::ZERO), *reason),
            Due::Everything(reason) => plain(None, *reason),
            Due::Offer(most) => plain(Some(self.in_present_units(most)), PaymentReason::Offered),
            Due::Price(price) => Demand {
                reason_if_short: PaymentReason::RanOut(Decimal::floor_of(price)),
                ..plain(Some(self.in_present_units(price)), PaymentReason::InFull)
            },
            Due::PriceOrNothing(price) => Demand {
                reason_if_short: PaymentReason::Excused(Decimal::floor_of(price)),
                pays_if_short: false,
                ..plain(Some(self.in_present_units(price)), PaymentReason::InFull)
            },
        }
    }

    fn in_present_units(&self, amount: &RBig) -> UBig {
        amount.numerator().unsigned_abs() * (&self.denominator / amount.denominator())
    }

    /// Makes the unit fine enough that the amount is a whole number of it.
    fn refine_for(&mut self, amount: &RBig) {
        self.divide_unit(&(amount.denominator() / (&self.denominator).gcd(amount.denominator())));
    }

    fn divide_unit(&mut self, parts: &UBig) {
        if !parts.is_one() {
            self.denominator *= parts;
            self.units.iter_mut().for_each(|balance| *balance *= parts);
        }
    }
}
