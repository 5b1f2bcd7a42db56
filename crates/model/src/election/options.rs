//! The choices that decide how an election is counted.

use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use super::{Decimal, Draft, Election, Fill, Keyword, Regulation, Rule, Ties, keywords, own_rules};
use i18n::{Message, message};

keywords!(
    #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
    BallotKind { Approval = "approval", Score = "score", Ranked = "ranked" }
);
keywords!(
    #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
    Utility { Cost = "cost", Points = "points" }
);
keywords!(
    #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
    Raise {
        Exhaustive = "exhaustive",
        Overspend = "overspend",
        Add1 = "add1",
        Highest = "highest",
        None = "none",
    }
);

impl Utility {
    pub(crate) fn default_for(kind: BallotKind) -> Self {
        if kind == BallotKind::Score { Self::Points } else { Self::Cost }
    }
}

/// Everything that a count needs besides the election.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(expecting = "struct Options")]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct CountOptions {
    pub rule: Rule,
    pub utility: Utility,
    pub raise: Raise,
    /// Above 0. `None` leaves it to [`CountOptions::step`].
    pub step: Option<Decimal>,
    pub fill: Fill,
    pub compare: bool,
    pub ties: Ties,
    pub min_votes: Decimal,
    #[serde(default)]
    #[cfg_attr(feature = "typescript", ts(as = "Option<_>", optional))]
    pub regulation: Regulation,
}

impl CountOptions {
    /// Whether a project can be kept from winning though it fits.
    pub fn bars_projects(&self) -> bool {
        self.regulation.can_shut_out()
            || self.regulation.max_cost_ratio.is_some()
            || !self.min_votes.is_zero()
    }

    /// By default the largest of 1, 0.1, 0.01, … that is at most a tenth of the base share. Under `add1` it is 1.
    pub fn step(&self, election: &Election) -> RBig {
        if let Some(step) = self.step.or((self.raise == Raise::Add1).then_some(Decimal::ONE)) {
            return step.exact();
        }
        let (ten, mut step) = (RBig::from(10u8), RBig::ONE);
        let tenth = election.base_share() / &ten;
        while step > tenth {
            step /= &ten;
        }
        step
    }

    /// Whether a project's worth is its points alone, so that cheaper projects are better value.
    pub fn values_points(&self, kind: BallotKind) -> bool {
        self.utility == Utility::Points && kind != BallotKind::Ranked
    }
}

/// The options that a person chose. The election's own defaults supply the rest.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    pub rule: Option<Rule>,
    pub utility: Option<Utility>,
    pub raise: Option<Raise>,
    pub step: Option<Decimal>,
    pub fill: Option<Fill>,
    pub compare: Option<bool>,
    pub ties: Option<Ties>,
    pub min_votes: Option<Decimal>,
    #[serde(default)]
    pub regulation: Regulation,
    /// Whether each file's own minimum of votes and limits on spending apply too.
    #[serde(default)]
    pub own_limits: Option<bool>,
}

/// Every choice is made, so that neither a file's own rule nor a later default can change the count.
impl From<CountOptions> for Settings {
    fn from(options: CountOptions) -> Self {
        Self {
            rule: Some(options.rule),
            utility: Some(options.utility),
            raise: Some(options.raise),
            step: options.step,
            fill: Some(options.fill),
            compare: Some(options.compare),
            ties: Some(options.ties),
            min_votes: Some(options.min_votes),
            regulation: options.regulation,
            own_limits: None,
        }
    }
}

impl Settings {
    /// These, with `fallback`'s choice wherever they make none.
    pub fn or(&self, fallback: &Self) -> Self {
        Self {
            rule: self.rule.or(fallback.rule),
            utility: self.utility.or(fallback.utility),
            raise: self.raise.or(fallback.raise),
            step: self.step.or(fallback.step),
            fill: self.fill.or(fallback.fill),
            compare: self.compare.or(fallback.compare),
            ties: self.ties.clone().or_else(|| fallback.ties.clone()),
            min_votes: self.min_votes.or(fallback.min_votes),
            regulation: self.regulation.or(&fallback.regulation),
            own_limits: self.own_limits.or(fallback.own_limits),
        }
    }

    /// These, with a notice's minimum and clauses added.
    pub fn with_offer(&self, offer: &Self) -> Self {
        let mut regulation = offer.regulation.or(&self.regulation);
        regulation.category_limits.clone_from(&self.regulation.category_limits);
        offer.regulation.category_limits.iter().for_each(|limit| regulation.limit(limit.clone()));
        Self { min_votes: offer.min_votes.or(self.min_votes), regulation, ..self.clone() }
    }

    /// These, with another rule that uses as much of the budget as it can.
    pub fn with_rule_in_full(&self, rule: Rule) -> Self {
        let (raise, fill) = (Some(Raise::Exhaustive), Some(Fill::Utilitarian));
        Self { rule: Some(rule), raise, step: None, fill, compare: Some(false), ..self.clone() }
    }

    /// These, without any choice that is not defined with the others.
    pub fn defined(&self) -> Self {
        let (rule, mut defined) = (self.rule.unwrap_or_default(), self.clone());
        defined.raise.take_if(|raise| !rule.raises().contains(raise));
        defined.step.take_if(|_| !rule.takes_raise());
        defined.fill.take_if(|fill| !rule.fills().contains(fill));
        defined.raise.take_if(|raise| *raise == Raise::Highest && self.regulation.can_shut_out());
        defined
    }

    /// Refuses a choice that is not defined with the others. This is for a call that makes them all at once.
    pub fn check(&self) -> Result<(), Message> {
        let (rule, defined) = (self.rule.unwrap_or_default(), self.defined());
        let undefined = |option: String| Err(message!("option-undefined", option, rule = rule.keyword()));
        match (self.raise.filter(|_| defined.raise.is_none()), self.fill.filter(|_| defined.fill.is_none())) {
            (Some(raise), _) if rule.raises().contains(&raise) => Err(message!("option-highest-undefined")),
            (Some(raise), _) => undefined(format!("--raise {}", raise.keyword())),
            (_, Some(fill)) => undefined(format!("--fill {}", fill.keyword())),
            _ if self.step != defined.step => undefined("--step".to_owned()),
            _ => Ok(()),
        }
    }

    pub fn options_for(&self, draft: &Draft) -> CountOptions {
        if self.own_limits == Some(true) {
            let mut limits = own_rules::limits(draft);
            limits.min_votes = limits.min_votes.max(self.min_votes);
            return Self { own_limits: None, ..self.with_offer(&limits) }.options_for(draft);
        }
        let completion = draft.official_rule().and_then(|official| official.completion);
        let (raise, fill, compare) = completion.unwrap_or((Raise::Exhaustive, Fill::Utilitarian, false));
        let (chosen, rule) = (self.defined(), self.rule.unwrap_or_default());
        CountOptions {
            rule,
            utility: self.utility.unwrap_or(Utility::default_for(draft.kind)),
            raise: if rule.takes_raise() { chosen.raise.unwrap_or(raise) } else { Raise::None },
            step: chosen.step,
            fill: rule.fill_for(chosen.fill.unwrap_or(fill)),
            compare: self.compare.unwrap_or(compare),
            regulation: chosen.regulation,
            ties: self.ties.clone().unwrap_or_default(),
            min_votes: self.min_votes.unwrap_or_default(),
        }
    }
}
