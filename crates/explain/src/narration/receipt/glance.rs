//! A receipt at a glance: what a ballot got, and what it would have got. The pots of a vote add up.

use dashu_ratio::RBig;
use itertools::chain;

use crate::analysis::Receipt;
use crate::narration::{Gauge, Narrator, Units, Verdict, official};
use i18n::say;
use model::election::{Choices, Decimal};

pub struct Glance {
    pub chosen: usize,
    /// How many choices were funded, and the voter's part of what this budget paid for.
    pub official: Option<(usize, RBig)>,
    pub equal_part: RBig,
    /// How many choices win in the count.
    pub won: usize,
    /// What the voter's account pays, under a rule that has accounts.
    pub paid: Option<RBig>,
    pub is_simulated: bool,
}

impl Glance {
    pub fn of(narrator: Narrator, choices: &Choices) -> Self {
        let Narrator { count, story, .. } = narrator;
        let receipt = Receipt::new(count, story, choices);
        let equal_part = || count.budget.exact() / RBig::from(count.voters);
        let real = narrator.official().map(|result| result.receipt(choices));
        Self {
            chosen: choices.entries().len(),
            official: real.as_ref().map(|real| (real.funded(), real.part_of_budget())),
            equal_part: real.map_or_else(equal_part, |real| real.equal_part),
            won: receipt.items.len(),
            paid: story.rule.has_accounts().then(|| &receipt.share + &receipt.credited - &receipt.left),
            is_simulated: narrator.is_simulated(),
        }
    }

    /// Adds another pot's figures. The equal part and the kind of the count stay as they are.
    pub fn plus(self, other: Self) -> Self {
        Self {
            chosen: self.chosen + other.chosen,
            official: self.official.zip(other.official).map(|(own, more)| (own.0 + more.0, own.1 + more.1)),
            won: self.won + other.won,
            paid: self.paid.zip(other.paid).map(|(one, other)| one + other),
            ..self
        }
    }

    /// `simulation` has the label and the note of the second verdict.
    pub fn verdicts(&self, units: &Units, simulation: Verdict) -> Vec<Verdict> {
        let simulated = self.is_simulated.then(|| Verdict { text: self.would_have_won(), ..simulation });
        let Some((funded, part)) = &self.official else { return Vec::from_iter(simulated) };
        let [part, equal] = [part, &self.equal_part].map(Decimal::floor_of);
        let paid = self.paid.as_ref().filter(|_| self.is_simulated).map(Decimal::floor_of);
        let longest = part.max(equal).max(paid.unwrap_or_default());
        let gauge = |what: String, amount: Decimal, is_yardstick: bool| Gauge {
            what,
            amount: units.price(amount),
            length: amount.part_of(longest).approximate(),
            is_yardstick,
        };
        let mut real = official::receipt_verdict(units, *funded, self.chosen);
        real.gauges =
            vec![gauge(say!("official-part"), part, false), gauge(say!("official-equal-part"), equal, true)];
        let gauges = Vec::from_iter(paid.map(|paid| gauge(say!("would-receipt-paid"), paid, false)));
        let note = |own: String| if paid > Some(equal) { say!("would-receipt-more") } else { own };
        chain([real], simulated.map(|it| Verdict { gauges, note: note(it.note), ..it })).collect()
    }

    fn would_have_won(&self) -> String {
        match (self.won, self.chosen) {
            (_, 0) => say!("ballot-blank"),
            (won, 1) => say!("would-receipt-one", wins = won == 1),
            (won, chosen) if won == chosen => say!("would-receipt-all", chosen),
            (won, chosen) => say!("would-receipt", won, chosen),
        }
    }
}
