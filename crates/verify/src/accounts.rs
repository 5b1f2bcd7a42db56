//! The verifier's own accounts. They repeat the ledger's work on purpose, with different code.

use std::collections::BTreeMap;

use dashu_base::{BitTest, Gcd, UnsignedAbs};
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::rounds::shown;
use model::election::{BallotIndex, BallotKind, Election, ProjectIndex, Supporter};

/// How many units of a rounded balance make 1.
const ROUNDED_UNITS: u64 = 1_000_000_000_000;
const BILLION: u32 = 1_000_000_000;
/// Looking at a balance takes about as long as reading this many words of it.
const WORDS_PER_LOOK: u64 = 20;

/// What a round asks of the winner's supporters.
#[derive(Clone, Debug, PartialEq)]
pub enum Charge {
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
    /// This much from each who holds it, and nothing from the others.
    Alike {
        cap: RBig,
    },
}

impl Charge {
    /// As a fault quotes it, by the keys of the transcript.
    pub fn describe(&self) -> String {
        match self {
            Self::Nothing => String::new(),
            Self::Cap { cap, position: None } | Self::Alike { cap } => format!("cap {}", shown(cap)),
            Self::Cap { cap, position: Some(position) } => format!("cap {}, position {position}", shown(cap)),
            Self::Offers { factor } => format!("factor {}", shown(factor)),
            Self::Everything { credit } => format!("credit {}", shown(credit)),
        }
    }
}

/// A level of bounded overspending is `held` ÷ `points`, and raises `raised` ÷ `points`.
struct Level {
    held: UBig,
    points: u128,
    raised: UBig,
}

impl Level {
    /// Whether its rate is lower. The first digits nearly always tell, and a city's numbers have thousands.
    fn beats(&self, other: &Self) -> bool {
        let cut = self.held.bit_len().min(other.held.bit_len()).saturating_sub(60);
        let side = |one: &Self, other: &Self, cut: usize, up: u8| {
            ((&one.held >> cut) + up) * one.points * ((&other.raised >> cut) + up).sqr()
        };
        match cut {
            1.. if side(self, other, cut, 1) < side(other, self, cut, 0) => true,
            1.. if side(self, other, cut, 0) > side(other, self, cut, 1) => false,
            _ => side(self, other, 0, 0) < side(other, self, 0, 0),
        }
    }
}

/// Every balance is a whole number of units, and the unit is made smaller whenever a payment needs it.
pub struct CheckedAccounts<'a> {
    election: &'a Election,
    share: RBig,
    denominator: UBig,
    units: Vec<UBig>,
    /// A balance is left as it was until it is needed. This is each one's place in `changes`.
    left_at: Vec<usize>,
    /// For each state that there has been, the size of its unit and the credit since, both in present units.
    changes: Vec<(UBig, UBig)>,
    /// About how many machine words have been read, as a measure of time.
    pub work: u64,
}

impl<'a> CheckedAccounts<'a> {
    /// Each account starts with the share.
    pub fn new(election: &'a Election, share: &RBig) -> Self {
        let units = vec![share.numerator().unsigned_abs(); election.ballots().len()];
        let (denominator, left_at) = (share.denominator().clone(), vec![0; units.len()]);
        Self {
            election,
            share: share.clone(),
            denominator,
            work: units.len() as u64,
            units,
            left_at,
            changes: vec![(UBig::ONE, UBig::ZERO)],
        }
    }

    /// Accounts that hold at least the share, in short numbers. [`Self::round_up_from`] keeps them so.
    pub fn rounded_up(election: &'a Election, share: &RBig) -> Self {
        let mut accounts = Self::new(election, &RBig::from((share * RBig::from(ROUNDED_UNITS)).ceil()));
        (accounts.share, accounts.denominator) = (share.clone(), ROUNDED_UNITS.into());
        accounts
    }

    /// Follows a round that `exact` has paid. It takes the credit and the balances of the project's supporters, rounded up.
    pub fn round_up_from(&mut self, exact: &mut Self, project: ProjectIndex, charge: &Charge) {
        match charge {
            Charge::Nothing => return,
            Charge::Everything { credit } => {
                self.credit(&(credit * RBig::from(self.denominator.clone())).ceil().unsigned_abs())
            }
            _ => {}
        }
        exact.open(project);
        // Only the first digits of a long number matter here.
        let cut = exact.denominator.bit_len().saturating_sub(64);
        let below = &exact.denominator >> cut;
        for ballot in self.election.supporters(project).iter().map(|supporter| supporter.ballot()) {
            self.left_at[ballot] = self.changes.len() - 1;
            self.units[ballot] = match &exact.units[ballot] {
                units if units.is_zero() => UBig::ZERO,
                units => ((units >> cut) + u8::from(cut > 0)) * &self.denominator / &below + UBig::ONE,
            };
        }
    }

    /// Brings the balances of the project's supporters up to date. It must come before they are read.
    pub fn open(&mut self, project: ProjectIndex) {
        let supporters = self.election.supporters(project);
        supporters.iter().for_each(|supporter| self.open_ballot(supporter.ballot()));
        let words = self.denominator.bit_len() as u64 / 64 + 1;
        self.work += (supporters.len() as u64 + words) * (WORDS_PER_LOOK + words);
    }

    fn open_ballot(&mut self, ballot: BallotIndex) {
        let present = self.changes.len() - 1;
        let left_at = std::mem::replace(&mut self.left_at[ballot], present);
        if left_at < present {
            let (unit, credit) = &self.changes[left_at];
            self.units[ballot] *= unit;
            self.units[ballot] += credit;
        }
    }

    /// Gives every account so many units.
    fn credit(&mut self, units: &UBig) {
        self.changes.iter_mut().for_each(|(_, credit)| *credit += units);
        self.changes.push((UBig::ONE, UBig::ZERO));
    }

    fn voters(&self, supporter: &Supporter) -> u32 {
        self.election.ballots()[supporter.ballot()].voters
    }

    fn money(&self, units: UBig) -> RBig {
        RBig::from_parts(units.into(), self.denominator.clone())
    }

    pub fn held(&self, supporters: &[Supporter]) -> RBig {
        self.money(
            supporters.iter().map(|supporter| &self.units[supporter.ballot()] * self.voters(supporter)).sum(),
        )
    }

    /// The least cap at which the supporters pay the project's cost, with its position on ranked ballots.
    pub fn cap(&self, project: ProjectIndex) -> Option<(Option<usize>, RBig)> {
        let (supporters, mut cost) = (self.election.supporters(project), self.election.cost(project).exact());
        if self.election.kind() != BallotKind::Ranked {
            let points = |supporter: &Supporter| self.election.points()[supporter.level()].billionths();
            let per_billionth = self.least_cap(supporters, &cost, points)?;
            return Some((None, per_billionth * RBig::from(BILLION)));
        }
        for same_position in supporters.chunk_by(|one, other| one.level() == other.level()) {
            if let Some(cap) = self.least_cap(same_position, &cost, |_| 1) {
                return Some((Some(same_position[0].level() + 1), cap));
            }
            cost -= self.held(same_position);
        }
        None
    }

    /// Goes from the poorest supporter to the richest, until one can pay their part of what is left.
    fn least_cap(
        &self,
        supporters: &[Supporter],
        cost: &RBig,
        weight: impl Fn(&Supporter) -> u128,
    ) -> Option<RBig> {
        if self.held(supporters) < *cost {
            return None;
        }
        let units = |supporter: &Supporter| &self.units[supporter.ballot()];
        let poorest_first = self.poorest_first(supporters, &weight);
        // Counted in parts of a unit, so that the cost is whole too.
        let parts = cost.denominator();
        let mut to_pay = cost.numerator().unsigned_abs() * &self.denominator;
        let mut weight_left: u128 =
            supporters.iter().map(|supporter| weight(supporter) * u128::from(self.voters(supporter))).sum();
        for supporter in &poorest_first {
            if units(supporter) * parts * weight_left >= &to_pay * weight(supporter) {
                return Some(RBig::from_parts(to_pay.into(), &self.denominator * parts * weight_left));
            }
            to_pay -= units(supporter) * parts * self.voters(supporter);
            weight_left -= weight(supporter) * u128::from(self.voters(supporter));
        }
        None
    }

    /// By what each holds for each unit of their weight.
    fn poorest_first(&self, supporters: &[Supporter], weight: impl Fn(&Supporter) -> u128) -> Vec<Supporter> {
        let (units, mut sorted) =
            (|supporter: &Supporter| &self.units[supporter.ballot()], supporters.to_vec());
        let weights = || supporters.iter().map(&weight);
        if weights().min() == weights().max() {
            sorted.sort_unstable_by_key(units);
            return sorted;
        }
        // Two different fractions a/b and c/d are at least 1/bd apart, so this many more bits tell them apart.
        let bits = 2 * weights().max().unwrap_or(0).bit_len();
        sorted.sort_by_cached_key(|supporter| (units(supporter) << bits) / weight(supporter));
        sorted
    }

    /// The level with the lowest rate, and the part of the cost that it covers. It tries each level at which a supporter
    /// runs out and the cost is not yet covered, and then the level that covers it. Points are weights here on ranked
    /// ballots too.
    pub fn cheapest_level(&self, project: ProjectIndex) -> Option<(RBig, RBig)> {
        let points = |supporter: &Supporter| self.election.points()[supporter.level()].billionths();
        let sorted = self.poorest_first(self.election.supporters(project), points);
        let is_alike = |one: &Supporter, other: &Supporter| {
            one.level() == other.level() && self.units[one.ballot()] == self.units[other.ballot()]
        };
        // Counted in billionths of a unit, so that the cost is whole too.
        let cost = &self.denominator * self.election.cost(project).billionths();
        let (mut poor_hold, mut points_left) = (UBig::ZERO, self.election.total(project).billionths());
        let mut cheapest: Option<Level> = None;
        for alike in sorted.chunk_by(is_alike) {
            let (held, points) = (&self.units[alike[0].ballot()] * BILLION, points(&alike[0]));
            let raised = &poor_hold * points + &held * points_left;
            let is_enough = raised >= &cost * points;
            let level = match is_enough {
                true => Level { held: &cost - &poor_hold, points: points_left, raised: &cost * points_left },
                false => Level { held: held.clone(), points, raised },
            };
            if !level.held.is_zero() && cheapest.as_ref().is_none_or(|cheapest| level.beats(cheapest)) {
                cheapest = Some(level);
            }
            if is_enough {
                break;
            }
            let voters: u32 = alike.iter().map(|supporter| self.voters(supporter)).sum();
            (poor_hold, points_left) = (poor_hold + held * voters, points_left - points * u128::from(voters));
        }
        let Level { held, points, raised } = cheapest?;
        let level = RBig::from_parts(held.into(), &self.denominator * points);
        Some((level, RBig::from_parts(raised.into(), cost * points)))
    }

    /// The largest k such that k supporters each hold the cost ÷ k.
    pub fn most_equal_payers(&self, project: ProjectIndex) -> Option<u32> {
        let cost = self.election.cost(project).exact();
        let needed = cost.numerator().unsigned_abs() * &self.denominator;
        let mut payers = self.election.supporter_count(project);
        for poorest in self.poorest_first(self.election.supporters(project), |_| 1) {
            if &self.units[poorest.ballot()] * payers * cost.denominator() >= needed {
                return Some(payers);
            }
            payers -= self.voters(&poorest);
        }
        None
    }

    /// What the supporters offer together under Sequentially Spent Score.
    pub fn offer(&mut self, project: ProjectIndex) -> RBig {
        let limits = self.offer_limits(project);
        let limits = self.in_units(project, &limits);
        let offer = |supporter: &Supporter| {
            (&self.units[supporter.ballot()]).min(&limits[&supporter.level()]) * self.voters(supporter)
        };
        self.money(self.election.supporters(project).iter().map(offer).sum())
    }

    /// An amount for each level of support that the project has.
    fn by_level(
        &self,
        project: ProjectIndex,
        amount: impl Fn(usize) -> Option<RBig>,
    ) -> BTreeMap<usize, RBig> {
        let levels = self.election.supporters(project).chunk_by(|one, other| one.level() == other.level());
        levels.filter_map(|alike| Some((alike[0].level(), amount(alike[0].level())?))).collect()
    }

    fn offer_limits(&self, project: ProjectIndex) -> BTreeMap<usize, RBig> {
        let points = self.election.points();
        self.by_level(project, |level| Some(&self.share * points[level].exact() / points[0].exact()))
    }

    /// Charges the project's supporters, and nobody else. Gives their total, or `None` if one would overdraw.
    pub fn pay(&mut self, project: ProjectIndex, charge: &Charge) -> Option<RBig> {
        let points = self.election.points();
        // The most that is asked at each level of support. Where there is none, it is all that the account holds.
        let (limits, factor) = match charge {
            Charge::Nothing => return Some(RBig::ZERO),
            Charge::Cap { cap, position: None } => {
                (self.by_level(project, |level| Some(cap * points[level].exact())), RBig::ONE)
            }
            Charge::Cap { cap, position: Some(last) } => {
                let limit = |level: usize| {
                    (level + 1 >= *last).then(|| if level + 1 == *last { cap.clone() } else { RBig::ZERO })
                };
                (self.by_level(project, limit), RBig::ONE)
            }
            Charge::Alike { cap } => (self.by_level(project, |_| Some(cap.clone())), RBig::ONE),
            Charge::Offers { factor } => (self.offer_limits(project), factor.clone()),
            Charge::Everything { credit } => {
                let credit = self.in_units(project, &BTreeMap::from([(0, credit.clone())])).remove(&0)?;
                self.credit(&credit);
                (BTreeMap::new(), RBig::ONE)
            }
        };
        let limits = self.in_units(project, &limits);
        let asked =
            |supporter: &Supporter| match (&self.units[supporter.ballot()], limits.get(&supporter.level())) {
                (units, None) => units.clone(),
                (units, Some(limit)) if units < limit && matches!(charge, Charge::Alike { .. }) => UBig::ZERO,
                (units, Some(limit)) => units.min(limit).clone(),
            };
        let asked: Vec<_> = self.election.supporters(project).iter().map(asked).collect();

        // The unit is divided no further than these payments need.
        let mut common = factor.denominator().clone();
        for units in &asked {
            common = if common.is_one() { break } else { common.gcd(units) };
        }
        self.divide_unit(&(factor.denominator() / &common));
        self.open(project);
        let mut total = UBig::ZERO;
        for (supporter, asked) in self.election.supporters(project).iter().zip(asked) {
            let payment =
                if factor.is_one() { asked } else { asked / &common * factor.numerator().unsigned_abs() };
            if payment > self.units[supporter.ballot()] {
                return None;
            }
            total += &payment * self.voters(supporter);
            self.units[supporter.ballot()] -= payment;
        }
        Some(self.money(total))
    }

    /// Makes the unit fine enough for the amounts, and opens the project's supporters in it.
    fn in_units(&mut self, project: ProjectIndex, amounts: &BTreeMap<usize, RBig>) -> BTreeMap<usize, UBig> {
        for amount in amounts.values() {
            self.divide_unit(&(amount.denominator() / amount.denominator().gcd(&self.denominator)));
        }
        self.open(project);
        self.work += amounts.len() as u64 * (WORDS_PER_LOOK + self.denominator.bit_len() as u64 / 64).pow(2);
        let units =
            |amount: &RBig| amount.numerator().unsigned_abs() * (&self.denominator / amount.denominator());
        amounts.iter().map(|(&level, amount)| (level, units(amount))).collect()
    }

    fn divide_unit(&mut self, pieces: &UBig) {
        if !pieces.is_one() {
            let amounts = self.changes.iter_mut().flat_map(|(unit, credit)| [unit, credit]);
            amounts.chain([&mut self.denominator]).for_each(|amount| *amount *= pieces);
            self.changes.push((UBig::ONE, UBig::ZERO));
        }
    }
}
