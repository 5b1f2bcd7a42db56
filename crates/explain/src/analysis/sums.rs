//! Sums of a city's accounts, whose exact amounts have thousands of digits.

use std::cell::Cell;

use dashu_base::BitTest;
use dashu_int::UBig;

use model::election::Decimal;

/// A sum of accounts, which is rounded only when it has changed.
pub struct Total {
    pub units: UBig,
    rounded: Cell<Option<Decimal>>,
    revision: u64,
}

impl Total {
    pub fn new(units: UBig) -> Self {
        Self { units, rounded: Cell::new(None), revision: 0 }
    }

    pub fn units_mut(&mut self) -> &mut UBig {
        self.rounded.set(None);
        self.revision += 1;
        &mut self.units
    }

    /// How often it has changed.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn rounded(&self, denominator: &UBig, voters: u32) -> Decimal {
        let rounded = self.rounded.get().unwrap_or_else(|| rounded_down(&self.units, denominator, voters));
        self.rounded.set(Some(rounded));
        rounded
    }
}

/// Counts voters by project or by column, so that what they each paid is multiplied once.
pub struct Tally {
    voters: Vec<u32>,
    used: Vec<usize>,
}

impl Tally {
    pub fn new(places: usize) -> Self {
        Self { voters: vec![0; places], used: Vec::new() }
    }

    pub fn add(&mut self, at: usize, voters: u32) {
        self.used.extend((self.voters[at] == 0).then_some(at));
        self.voters[at] += voters;
    }

    /// Gives each place what its voters paid together, and starts again.
    pub fn settle(&mut self, each: &UBig, mut charge: impl FnMut(usize, &UBig)) {
        self.used.sort_unstable_by_key(|&at| self.voters[at]);
        for alike in self.used.chunk_by(|&one, &next| self.voters[one] == self.voters[next]) {
            let together = each * self.voters[alike[0]];
            alike.iter().for_each(|&at| charge(at, &together));
        }
        self.used.drain(..).for_each(|at| self.voters[at] = 0);
    }
}

/// What each of the voters holds, if they hold these units together.
pub fn rounded_down(units: &UBig, denominator: &UBig, voters: u32) -> Decimal {
    let billionths = |above: UBig, below: UBig| {
        (above * Decimal::ONE.billionths() / (below * voters)).try_into().unwrap_or(u128::MAX)
    };
    // The first digits of a long fraction give a bound on each side, and the two nearly always agree.
    let cut = denominator.bit_len().saturating_sub(80);
    if cut > 512 && !units.is_zero() {
        let (above, below) = (units >> cut, denominator >> cut);
        let least = billionths(above.clone(), &below + UBig::ONE);
        if least == billionths(above + UBig::ONE, below) {
            return Decimal::from_billionths(least);
        }
    }
    Decimal::from_billionths(billionths(units.clone(), denominator.clone()))
}
