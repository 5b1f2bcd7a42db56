//! The rule that a file says its organisers used. This is the only place that reads its name.

use super::{Draft, Fill, Raise, Rule, keywords};

keywords!(
    /// How the rule is described to people.
    OfficialMethod {
        Unknown = "unknown",
        MostVotes = "votes",
        NoSkipping = "no-skip",
        Threshold = "threshold",
        Exclusive = "exclusive",
        Custom = "custom",
        EqualShares = "shares",
        Unfamiliar = "unfamiliar",
    }
);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct OfficialRule {
    pub method: OfficialMethod,
    /// The nearest of our rules.
    pub rule: Option<Rule>,
    /// Where it is a known variant of equal shares: its raise, its fill, and whether it ends with the comparison.
    pub completion: Option<(Raise, Fill, bool)>,
}

impl OfficialRule {
    /// Takes a file's `rule`. A vote with pots lists each of their rules.
    pub fn parse(name: &str) -> Self {
        let name = name.trim().to_lowercase();
        let all = |start: &str| name.split(", ").all(|each| each.starts_with(start));
        let method = match name.as_str() {
            "" | "unknown" => OfficialMethod::Unknown,
            "greedy" => OfficialMethod::MostVotes,
            "greedy-no-skip" => OfficialMethod::NoSkipping,
            "greedy-threshold" => OfficialMethod::Threshold,
            "greedy-exclusive" => OfficialMethod::Exclusive,
            "greedy-custom" => OfficialMethod::Custom,
            _ if all("equalshares") => OfficialMethod::EqualShares,
            _ if name.contains(", ") && all("greedy") => OfficialMethod::Custom,
            _ => OfficialMethod::Unfamiliar,
        };
        let rule = match method {
            OfficialMethod::EqualShares => Some(Rule::EqualShares),
            OfficialMethod::NoSkipping => Some(Rule::GreedyNoSkip),
            _ => all("greedy").then_some(Rule::Greedy),
        };
        let (variant, compare) =
            name.strip_suffix("-comparison").map_or((&*name, false), |rest| (rest, true));
        let completion = match variant {
            "equalshares" => Some((Raise::None, Fill::None, compare)),
            "equalshares/add1" => Some((Raise::Add1, Fill::None, compare)),
            _ => None,
        };
        Self { method, rule, completion }
    }
}

impl Draft {
    /// Whether its file says that equal shares decided it.
    pub fn names_equal_shares(&self) -> bool {
        self.official_rule().is_some_and(|rule| rule.method == OfficialMethod::EqualShares)
    }

    /// `None` if the file names no rule, not even `unknown`.
    pub(crate) fn official_rule(&self) -> Option<OfficialRule> {
        self.meta("rule").filter(|name| !name.trim().is_empty()).map(OfficialRule::parse)
    }
}
