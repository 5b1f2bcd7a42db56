//! Sets of options that have a name.

use super::{
    BallotKind, CountOptions, Decimal, Fill, Keyword, Raise, Rule, Settings, Ties, Utility, keywords,
};

keywords!(Preset {
    Recommended = "recommended",
    Greedy = "greedy",
    Bare = "bare",
    Committee = "committee",
    Cities = "cities",
    CitiesCompared = "cities-compared",
});

impl Preset {
    pub fn of(options: &CountOptions, kind: BallotKind) -> Option<Self> {
        Self::ALL.iter().copied().find(|preset| preset.matches(options, kind))
    }

    /// Puts every single option back to its default. Only the regulation and the file's own limits stay.
    pub fn applied_to(self, settings: &Settings) -> Settings {
        let (rule, raise, fill) = match self {
            Self::Recommended => (Rule::EqualShares, Raise::Exhaustive, Fill::Utilitarian),
            Self::Cities | Self::CitiesCompared => (Rule::EqualShares, Raise::Add1, Fill::None),
            Self::Bare => (Rule::EqualShares, Raise::None, Fill::None),
            Self::Committee => (Rule::EqualShares, Raise::None, Fill::Phragmen),
            Self::Greedy => (Rule::Greedy, Raise::Exhaustive, Fill::Utilitarian),
        };
        let compare = Some(self == Self::CitiesCompared);
        Settings {
            rule: Some(rule),
            raise: Some(raise),
            fill: Some(fill),
            compare,
            regulation: settings.regulation.clone(),
            own_limits: settings.own_limits,
            ..Settings::default()
        }
    }

    /// Whether no option differs that could change the winners. `kind` tells the default utility.
    pub fn matches(self, options: &CountOptions, kind: BallotKind) -> bool {
        options.are_just(&self.applied_to(&Settings::default()), kind)
    }
}

impl Settings {
    /// The rules that the lesson plan teaches: equal shares as they are, and the lowest price first. What is left goes
    /// to the most votes for the cost, and an idea that nobody wants gets nothing.
    pub fn taught() -> Self {
        Self {
            utility: Some(Utility::Points),
            raise: Some(Raise::None),
            fill: Some(Fill::Utilitarian),
            min_votes: Some(Decimal::ONE),
            ..Self::default()
        }
    }
}

impl CountOptions {
    /// Whether these count as `named` does, with every other option at its default. The regulation may be any.
    pub fn are_just(&self, named: &Settings, kind: BallotKind) -> bool {
        let rule = self.rule;
        named.rule == Some(rule)
            && (!rule.takes_raise() || named.raise == Some(self.raise))
            && (!rule.takes_fill() || named.fill == Some(self.fill))
            && (!rule.takes_compare() || named.compare == Some(self.compare))
            && (!rule.takes_utility(kind) || self.utility == Utility::default_for(kind))
            && (!rule.takes_raise() || self.raise == Raise::None || self.step.is_none())
            && self.ties == Ties::default()
            && self.min_votes.is_zero()
    }
}
