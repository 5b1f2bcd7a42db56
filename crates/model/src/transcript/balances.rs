//! Exact account balances, and the one routine that moves money between rounds.
//!
//! The ledger runs it for every ballot of an election, and a receipt for one ballot.

use std::rc::Rc;

use dashu_base::{Gcd, UnsignedAbs};
use dashu_int::UBig;
use dashu_ratio::RBig;
use foldhash::{HashMap, HashMapExt};

use super::holdings::Holdings;
use super::round::{Due, PaymentReason, RoundKind, SupportLevel};
use crate::election::{BallotIndex, Decimal};

/// Balances are whole numbers of one small unit, so adding a city's accounts reduces no fractions.
pub struct Balances {
    offer_per_point: RBig,
    /// The points of every level are a whole number of these billionths.
    point_step: u128,
    /// How many units make 1.
    denominator: UBig,
    holdings: Holdings,
}

/// What each voter of one ballot paid in a round, in the present unit.
pub struct Payment {
    pub ballot: BallotIndex,
    /// Those who pay alike share one number, which in a city has thousands of digits.
    pub units: Rc<UBig>,
    pub reason: PaymentReason,
}

impl Payment {
    /// Whether the account held less than was asked of it.
    pub fn ran_out(&self) -> bool {
        matches!(self.reason, PaymentReason::RanOut(_))
    }
}

/// What is taken from each of some ballots that hold the same and are equally keen.
struct Charge {
    place: usize,
    ballots: u32,
    units: Rc<UBig>,
    reason: PaymentReason,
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
        let point_step = points.iter().map(|points| points.billionths()).reduce(Gcd::gcd).unwrap_or(1);
        let mut balances =
            Self { offer_per_point, point_step, denominator: UBig::ONE, holdings: Holdings::default() };
        for amount in coming.into_iter().flat_map(|kind| [kind.cap(), kind.credit()]).flatten() {
            balances.refine_for(&(&amount.0 * Decimal::from_billionths(point_step).exact()));
            balances.refine_for(amount);
        }
        balances.holdings = Holdings::new(ballots, balances.in_units(share));
        balances
    }

    /// How many units make 1. A round may multiply it.
    pub fn denominator(&self) -> &UBig {
        &self.denominator
    }

    /// What one voter of the ballot holds.
    #[inline]
    pub fn units(&self, ballot: BallotIndex) -> &UBig {
        self.holdings.units(self.holdings.place_of(ballot))
    }

    /// Two ballots with the same number here hold the same.
    #[inline]
    pub fn holding_of(&self, ballot: BallotIndex) -> usize {
        self.holdings.place_of(ballot)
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
            self.holdings.change_all(|balance| *balance += &credit);
        }
        let supporters = Vec::from_iter(supporters);
        let by_level = || supporters.chunk_by(|one, next| one.1 == next.1);
        let dues =
            Vec::from_iter(by_level().map(|alike| round.due(levels[alike[0].1], &self.offer_per_point)));
        // The unit must be final before any limit is converted, or the earlier limits would go stale.
        for due in &dues {
            if let Due::Price(limit) | Due::PriceOrNothing(limit) | Due::Offer(limit) = due {
                self.refine_for(limit);
            }
        }
        let (mut charges, mut charge_of, nothing) = (Vec::new(), Vec::new(), Rc::new(UBig::ZERO));
        for (alike, due) in by_level().zip(&dues) {
            let (demand, mut by_place) = (self.demand(due), HashMap::with_capacity(alike.len()));
            for place in alike.iter().map(|&(ballot, _)| self.holdings.place_of(ballot)) {
                let at = *by_place.entry(place).or_insert_with(|| {
                    let balance = self.holdings.units(place);
                    let (units, reason) = match &demand.limit {
                        Some(limit) if **limit <= *balance => (limit.clone(), demand.reason),
                        _ if demand.pays_if_short && !balance.is_zero() => {
                            (Rc::new(balance.clone()), demand.reason_if_short)
                        }
                        _ => (nothing.clone(), demand.reason_if_short),
                    };
                    charges.push(Charge { place, ballots: 0, units, reason });
                    charges.len() - 1
                });
                charges[at].ballots += 1;
                charge_of.push(at);
            }
        }
        if let Some(factor) = round.factor().filter(|factor| !factor.is_one()) {
            self.scale(&mut charges, factor);
        }
        let mut emptied = None;
        for charge in charges.iter_mut().filter(|charge| !charge.units.is_zero()) {
            charge.place = self.holdings.take(charge.place, charge.ballots, &charge.units, &mut emptied);
        }
        let payment = |(&(ballot, _), at): (&(BallotIndex, usize), usize)| {
            let Charge { place, units, reason, .. } = &charges[at];
            self.holdings.put(ballot, *place);
            Payment { ballot, units: units.clone(), reason: *reason }
        };
        supporters.iter().zip(charge_of).map(payment).collect()
    }

    /// Multiplies the payments by a factor. The unit becomes only as much finer as they need, so its digits grow with
    /// the winners on one ballot, and not with all the rounds.
    fn scale(&mut self, payments: &mut [Charge], factor: &RBig) {
        let common = payments.iter().fold(factor.denominator().clone(), |common, payment| {
            if (&*payment.units % &common).is_zero() { common } else { common.gcd(&*payment.units) }
        });
        self.divide_unit(&(factor.denominator() / &common));
        let numerator = factor.numerator().unsigned_abs();
        for alike in payments.chunk_by_mut(|one, next| Rc::ptr_eq(&one.units, &next.units)) {
            let units = Rc::new(&*alike[0].units / &common * &numerator);
            alike.iter_mut().for_each(|payment| payment.units = units.clone());
        }
    }

    /// Gives the most that a supporter with so many points offers under Sequentially Spent Score.
    pub(super) fn offer_limit(&mut self) -> impl Fn(Decimal) -> UBig + use<> {
        let step = self.point_step;
        let per_step = self.in_units(&(&self.offer_per_point * Decimal::from_billionths(step).exact()));
        move |points| &per_step * (points.billionths() / step)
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
            self.holdings.change_all(|balance| *balance *= parts);
        }
    }
}
