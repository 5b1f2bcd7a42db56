//! All accounts during the rounds, held twice: roughly for speed, and exactly.

use dashu_base::{Gcd, UnsignedAbs};
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::Instance;
use super::price::Quote;
use model::election::{BallotIndex, Decimal, ProjectIndex, RoundIndex};
use model::ordering::Ordered;

pub struct Accounts<'a> {
    pub instance: Instance<'a>,
    /// What one voter of each ballot holds, to within [`Accounts::error`].
    pub approximate: Vec<f64>,
    /// Whether each ballot has paid all that it held, in place of a cap.
    emptied: Vec<bool>,
    approximate_share: f64,
    /// The share and the caps are whole numbers over this.
    pub denominator: UBig,
    share: UBig,
    caps: Vec<UBig>,
    /// For each funded project, its round and the level of its tier.
    bought: Vec<Option<(RoundIndex, usize)>>,
    /// A buffer that [`super::floor`] reuses, to avoid allocating for each floor.
    pub scratch: Vec<super::floor::ApproximatePayer>,
}

impl<'a> Accounts<'a> {
    pub fn new(instance: Instance<'a>, share: &RBig) -> Self {
        let share = share * RBig::from(Decimal::ONE.billionths());
        let approximate_share = share.to_f64().value();
        let ballots = instance.election.ballots().len();
        Self {
            approximate: vec![approximate_share; ballots],
            emptied: vec![false; ballots],
            approximate_share,
            denominator: share.denominator().clone(),
            share: share.numerator().unsigned_abs(),
            caps: Vec::new(),
            bought: vec![None; instance.election.projects().len()],
            scratch: Vec::new(),
            instance,
        }
    }

    pub fn rounds(&self) -> usize {
        self.caps.len()
    }

    pub fn is_emptied(&self, ballot: BallotIndex) -> bool {
        self.emptied[ballot]
    }

    /// The most by which an approximate balance can be off.
    ///
    /// A payment is at most the share. Its cap is off by at most 2 epsilons of itself, and the weight,
    /// the product and the subtraction by half an epsilon each. That is under 4 a round, and this allows 8.
    pub fn error(&self) -> f64 {
        8.0 * f64::EPSILON * self.approximate_share * (self.rounds() + 1) as f64
    }

    /// The exact sum of `voters` accounts of each ballot, over the denominator.
    pub fn sum(&self, ballots: impl Iterator<Item = (BallotIndex, u32)>) -> UBig {
        let instance = &self.instance;
        let (mut shares, mut ballots) =
            (0u64, ballots.filter(|&(ballot, _)| !self.emptied[ballot]).peekable());
        if ballots.peek().is_none() {
            return UBig::ZERO;
        }
        // There are at most 10⁷ voters, and a weight is under 10²⁷, so each sum fits.
        let mut caps_paid = vec![0u128; self.caps.len()];
        for (ballot, voters) in ballots {
            shares += u64::from(voters);
            for preference in &instance.election.ballots()[ballot].preferences {
                if let Some((round, level)) = self.bought[preference.project()]
                    && (!instance.ranked || preference.level() == level)
                {
                    caps_paid[round] += u128::from(voters) * instance.weights[preference.level()];
                }
            }
        }
        // Most caps were paid one of a few numbers of times, and adding is quicker than multiplying.
        let payments = caps_paid
            .into_iter()
            .zip(&self.caps)
            .filter(|(times, _)| *times > 0)
            .ordered_by(|(times, _)| *times);
        let mut sum = &self.share * shares;
        for alike in payments.chunk_by(|one, next| one.0 == next.0) {
            let mut caps = alike[0].1.clone();
            alike[1..].iter().for_each(|(_, cap)| caps += *cap);
            sum -= caps * alike[0].0;
        }
        sum
    }

    pub fn pay(&mut self, project: ProjectIndex, quote: &Quote) {
        for supporter in quote.tier.pay_cap {
            let balance = &mut self.approximate[supporter.ballot()];
            let due = quote.price.approximate_cap * self.instance.approximate_weights[supporter.level()];
            *balance = (*balance - due).max(0.0);
        }
        for &ballot in &quote.emptied {
            self.approximate[ballot] = 0.0;
            self.emptied[ballot] = true;
        }

        let (rest, weight) = (&quote.price.rest, UBig::from(quote.price.weight));
        let common = rest.gcd(&weight);
        let finer = weight / &common;
        if !finer.is_one() {
            let held = self.caps.iter_mut().chain([&mut self.share, &mut self.denominator]);
            held.for_each(|number| *number *= &finer);
        }
        self.bought[project] = Some((RoundIndex::new(self.caps.len()), quote.tier.level));
        self.caps.push(rest / common);
    }
}
