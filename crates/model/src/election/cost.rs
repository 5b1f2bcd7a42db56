//! What a project costs, if it has a cost.

use serde::{Deserialize, Serialize};

use super::Decimal;

/// The number that stands for a withdrawn project's cost in Pabulib's files, and so in ours.
const WITHDRAWN: Decimal = Decimal::whole(999_999_999);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Cost {
    /// It has yet to be typed. Until then the election is not counted.
    #[default]
    Missing,
    Amount(Decimal),
    /// The project cannot win. It stays on the ballots, so that ranks stay as they were cast.
    Withdrawn,
}

impl Cost {
    /// Reads the number that a file or a form gives as a cost.
    pub fn from_written(number: Decimal) -> Self {
        if number == WITHDRAWN { Self::Withdrawn } else { Self::Amount(number) }
    }

    /// The number to put in a file or a form. It is not for sums.
    pub fn written(self) -> Decimal {
        if self == Self::Withdrawn { WITHDRAWN } else { self.charge() }
    }

    /// The same for a field that may be left blank.
    pub fn typed(self) -> Option<Decimal> {
        (self != Self::Missing).then(|| self.written())
    }

    pub fn from_typed(number: Option<Decimal>) -> Self {
        number.map_or(Self::Missing, Self::from_written)
    }

    pub fn amount(self) -> Option<Decimal> {
        match self {
            Self::Amount(amount) => Some(amount),
            Self::Missing | Self::Withdrawn => None,
        }
    }

    /// What the project takes from a budget if it is listed as funded. Without an amount it takes nothing.
    pub fn charge(self) -> Decimal {
        self.amount().unwrap_or_default()
    }
}
