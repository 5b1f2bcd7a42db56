//! Every balance in a story's tables, kept in a few long runs that the page can take over at once.

use serde::{Deserialize, Serialize};

use model::election::Decimal;
use model::election::flat::{decimals, numbers};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct BalanceList {
    #[serde(with = "decimals")]
    rounded: Vec<Decimal>,
    /// All fractions end to end, and where each ends.
    #[serde(with = "serde_bytes")]
    fractions: Vec<u8>,
    #[serde(with = "numbers")]
    ends: Vec<u32>,
}

impl BalanceList {
    /// Gives the balance's place in the list.
    pub(super) fn push(&mut self, rounded: Decimal, exact: Option<&str>) -> usize {
        self.fractions.extend_from_slice(exact.unwrap_or_default().as_bytes());
        self.ends.push(self.fractions.len() as u32);
        self.rounded.push(rounded);
        self.rounded.len() - 1
    }

    pub(super) fn bytes_of_fractions(&self) -> usize {
        self.fractions.len()
    }

    /// Each balance, rounded down.
    pub fn rounded(&self) -> &[Decimal] {
        &self.rounded
    }

    /// A whole number or a reduced fraction. The late rounds of a very long count have none.
    pub fn exact(&self, place: usize) -> Option<&str> {
        let start = place.checked_sub(1).map_or(0, |before| self.ends[before]);
        let text = &self.fractions[start as usize..self.ends[place] as usize];
        str::from_utf8(text).ok().filter(|text| !text.is_empty())
    }
}
