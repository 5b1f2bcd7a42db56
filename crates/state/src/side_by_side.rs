//! Which rules stand side by side. The address lists them, and the first two are on the stages.

use itertools::Itertools;

use model::election::{Keyword, Rule, Settings};

#[derive(Clone, Debug, PartialEq)]
pub struct RuleSet(Vec<Rule>);

impl RuleSet {
    /// A detail that names no rule gives the one in use, with the best known others.
    pub fn from_detail(detail: &str, in_use: Rule) -> Self {
        let mut rules = Vec::from_iter(detail.split(',').filter_map(|word| Rule::from_keyword(word).ok()));
        if rules.is_empty() {
            rules = vec![in_use, Rule::Greedy, Rule::EqualShares, Rule::BoundedOverspending];
        }
        Self(rules.into_iter().unique().collect())
    }

    pub fn to_detail(&self) -> String {
        Vec::from_iter(self.0.iter().map(|rule| rule.keyword())).join(",")
    }

    /// In the order of the page's lists, so that choosing a stage's rule moves no column.
    pub fn columns(&self) -> Vec<Rule> {
        Rule::ALL.iter().copied().filter(|rule| self.0.contains(rule)).collect()
    }

    pub fn on_stage(&self) -> Option<[Rule; 2]> {
        self.0.first_chunk().copied()
    }

    /// The last rule cannot be taken out.
    pub fn with(mut self, rule: Rule, is_in: bool) -> Self {
        match self.0.iter().position(|&own| own == rule) {
            Some(at) if !is_in && self.0.len() > 1 => drop(self.0.remove(at)),
            None if is_in => self.0.push(rule),
            _ => {}
        }
        self
    }

    pub fn with_on_stage(self, stage: usize, rule: Rule) -> Self {
        let Self(mut rules) = self.with(rule, true);
        if let Some(at) = rules.iter().position(|&own| own == rule).filter(|_| stage < rules.len()) {
            rules.swap(stage, at);
        }
        Self(rules)
    }
}

/// The other options stay, but for the comparison step, which could put another rule's winners under this one's name.
pub fn settings_of(rule: Rule, chosen: &Settings) -> Settings {
    Settings { rule: Some(rule), compare: Some(false), ..chosen.clone() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_keeps_the_set_and_the_stages() {
        let set = RuleSet::from_detail("phragmen,nonsense,greedy,phragmen", Rule::EqualShares);
        assert_eq!(set.to_detail(), "phragmen,greedy");
        let set = set.with_on_stage(1, Rule::ExactShares);
        assert_eq!(set.on_stage(), Some([Rule::Phragmen, Rule::ExactShares]));
        assert_eq!(set.columns(), [Rule::Greedy, Rule::ExactShares, Rule::Phragmen]);
        let alone = Rule::ALL.iter().fold(set, |set, &rule| set.with(rule, false));
        assert_eq!((alone.to_detail().as_str(), alone.on_stage()), ("phragmen", None));
        let set = RuleSet::from_detail("", Rule::Greedy);
        assert_eq!(set.to_detail(), "greedy,equal-shares,bounded-overspending");
    }
}
