//! The option that says how ties are settled.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use i18n::{Message, excerpt, message};

/// One way to choose between equally good projects.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
#[cfg_attr(
    feature = "typescript",
    derive(ts_rs::TS),
    ts(type = "`cost` | `votes` | `order` | `lot:${string}`")
)]
pub enum TieStep {
    Cost,
    Votes,
    Order,
    Lot(String),
}

impl From<TieStep> for String {
    fn from(step: TieStep) -> Self {
        match step {
            TieStep::Cost => "cost".into(),
            TieStep::Votes => "votes".into(),
            TieStep::Order => "order".into(),
            TieStep::Lot(seed) => format!("lot:{seed}"),
        }
    }
}

impl TryFrom<String> for TieStep {
    type Error = Message;

    fn try_from(text: String) -> Result<Self, Message> {
        match (text.trim(), text.trim().strip_prefix("lot:")) {
            ("cost", _) => Ok(Self::Cost),
            ("votes", _) => Ok(Self::Votes),
            ("order", _) => Ok(Self::Order),
            (_, Some(seed)) if !seed.is_empty() => Ok(Self::Lot(seed.to_owned())),
            _ => Err(message!(
                "keyword-unknown",
                text = excerpt(&text, 40),
                known = "cost, votes, order, lot:SEED"
            )),
        }
    }
}

/// The steps that settle a tie, in order. Listed order settles what they leave.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Ties(pub Vec<TieStep>);

impl Default for Ties {
    fn default() -> Self {
        Self(vec![TieStep::Cost, TieStep::Votes, TieStep::Order])
    }
}

impl Ties {
    /// The steps that can matter: each once, up to the first that never leaves a tie.
    pub fn decisive(&self) -> Self {
        let mut steps = Vec::new();
        for step in self.0.iter().chain([&TieStep::Order]) {
            if !steps.contains(step) {
                steps.push(step.clone());
            }
            if matches!(step, TieStep::Order | TieStep::Lot(_)) {
                break;
            }
        }
        Self(steps)
    }

    /// Puts a step in one place. If it was in another, the two swap.
    pub fn with_step(&self, at: usize, step: TieStep) -> Self {
        let Self(mut steps) = self.decisive();
        let at = at.min(steps.len() - 1);
        match steps.iter().position(|other| *other == step) {
            Some(other) => steps.swap(at, other),
            None => steps[at] = step,
        }
        Self(steps).decisive()
    }
}

impl FromStr for Ties {
    type Err = Message;

    fn from_str(text: &str) -> Result<Self, Message> {
        text.split(',').map(|step| step.to_owned().try_into()).collect::<Result<_, _>>().map(Self)
    }
}

impl fmt::Display for Ties {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0.iter().cloned().map(String::from).collect::<Vec<_>>().join(","))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn changing_a_tie_step_keeps_only_the_steps_that_can_matter() {
        let changed = |ties: &str, at, step: &str| {
            ties.parse::<Ties>().unwrap().with_step(at, step.to_owned().try_into().unwrap()).to_string()
        };
        assert_eq!(changed("cost,votes,order", 0, "votes"), "votes,cost,order");
        assert_eq!(changed("cost,votes,order", 1, "lot:7"), "cost,lot:7");
        assert_eq!(changed("cost,votes,order", 0, "order"), "order");
        assert_eq!(changed("lot:7", 0, "votes"), "votes,order");
    }
}
