//! Writing amounts for people: money, or seats and voting power.

use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use i18n::{excerpt, language, say};
use model::election::{Decimal, Draft};

/// What an election's amounts are measured in.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Units {
    currency: String,
    pub is_committee: bool,
}

impl Units {
    pub fn of_draft(draft: &Draft) -> Self {
        let is_committee = draft.is_committee();
        let currency = match draft.currency.trim() {
            _ if is_committee => "",
            "USD" => "$",
            "EUR" => "€",
            "GBP" => "£",
            "PLN" => "zł",
            "HUF" => "Ft",
            other => other,
        };
        Self { currency: excerpt(currency, 8), is_committee }
    }

    /// Its sign, or else its code.
    pub fn currency(&self) -> &str {
        &self.currency
    }

    /// The value of `$of`, by which a message speaks of seats or of money.
    pub fn of(&self) -> &'static str {
        if self.is_committee { "seats" } else { "money" }
    }

    /// A cost or a sum: `$200`, `$3.03`.
    pub fn money(&self, amount: Decimal) -> String {
        if amount.is_whole() { self.with_places(amount, 0) } else { self.price(amount) }
    }

    /// One of a column of sums. Beside an amount of 1,000 or more, all are in whole units.
    pub fn sum(&self, amount: Decimal, beside: Decimal) -> String {
        if beside >= Decimal::whole(1000) { self.with_places(amount, 0) } else { self.money(amount) }
    }

    /// In whole units, where it is set beside an amount that differs from it by 10 or more.
    pub(crate) fn roughly(&self, amount: Decimal, difference: Decimal) -> String {
        if difference.min(amount) >= Decimal::whole(10) {
            self.with_places(amount, 0)
        } else {
            self.share(amount)
        }
    }

    /// What one voter pays or holds, always with cents so that prices line up: `$10.00`.
    pub fn price(&self, amount: Decimal) -> String {
        self.with_places(amount, places_to_show(amount))
    }

    /// The same for an exact amount, which is first rounded down.
    pub(super) fn exact_price(&self, amount: &RBig) -> String {
        self.price(Decimal::floor_of(amount))
    }

    /// A share that is a multiple of a small step keeps all its places, so that neighbours look different.
    pub fn share(&self, amount: Decimal) -> String {
        match exact_places(amount) {
            places @ 3..=6 => self.with_places(amount, places),
            _ => self.money(amount),
        }
    }

    /// A part of the budget: `$600`, or `3 seats`.
    pub fn budget(&self, amount: Decimal) -> String {
        match amount.to_whole() {
            Some(seats) if self.is_committee => say!("seats", count = seats),
            _ => self.money(amount),
        }
    }

    /// The same for a headline, in which a city's sums are rounded: `117.5 million zł`.
    pub(crate) fn headline(&self, amount: Decimal) -> String {
        if amount < Decimal::whole(10_000_000) {
            return self.budget(amount);
        }
        let millions = rounded(Decimal::from_billionths(amount.billionths() / 1_000_000), 1);
        let number = language().number(millions.trim_end_matches(".0"));
        language().money(&say!("millions", number), &self.currency)
    }

    /// Money that falls short of a cost. It is rounded so that it never looks like enough.
    pub(crate) fn short_of(&self, held: Decimal, cost: Decimal) -> String {
        let half = Decimal::from_billionths(Decimal::ONE.billionths() / 2);
        let nearest =
            (cost >= Decimal::whole(100) && held >= Decimal::ONE).then(|| rounded_down(held + half, cost));
        self.money(nearest.filter(|&nearest| nearest < cost).unwrap_or(rounded_down(held, cost)))
    }

    fn with_places(&self, amount: Decimal, places: u32) -> String {
        language().money(&language().number(&rounded(amount, places)), &self.currency)
    }
}

/// To whole units beside a large amount, and to cents beside a small one.
pub fn rounded_down(amount: Decimal, beside: Decimal) -> Decimal {
    let unit = Decimal::ONE.billionths() / if beside >= Decimal::whole(100) { 1 } else { 100 };
    let rounded = Decimal::from_billionths(amount.billionths() / unit * unit);
    if rounded.is_zero() { amount } else { rounded }
}

/// How many decimal places it takes to write an amount exactly.
fn exact_places(amount: Decimal) -> u32 {
    (0..9).find(|places| amount.billionths().is_multiple_of(10u128.pow(9 - places))).unwrap_or(9)
}

/// Two places, and more for a small amount, so that it keeps two digits.
fn places_to_show(amount: Decimal) -> u32 {
    amount.billionths().checked_ilog10().map_or(2, |digits| 10u32.saturating_sub(digits).clamp(2, 9))
}

/// A count of votes or points: `1,615`, `28.7`.
pub fn number(value: Decimal) -> String {
    let text = rounded(value, places_to_show(value));
    language().number(text.trim_end_matches('0').trim_end_matches('.'))
}

/// A fraction of 1, to one decimal place: `17.8%`.
pub fn percent(part: Decimal) -> String {
    say!("percent", number = language().number(rounded(part * 100, 1).trim_end_matches(".0")))
}

pub(super) fn percent_of(some: u32, all: u32) -> String {
    percent(Decimal::from(some).part_of(all.into()))
}

/// An average, to three decimal places: `1.617`.
pub fn average(value: Decimal) -> String {
    language().number(rounded(value, 3).trim_end_matches('0').trim_end_matches('.'))
}

/// Rounds a half up.
fn rounded(amount: Decimal, places: u32) -> String {
    let (dropped, kept) = (10u128.pow(9 - places), 10u128.pow(places));
    let digits = amount.billionths().saturating_add(dropped / 2) / dropped;
    let whole = (digits / kept).to_string();
    if places == 0 { whole } else { format!("{whole}.{:0width$}", digits % kept, width = places as usize) }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn units(currency: &str) -> Units {
        Units::of_draft(&Draft { currency: currency.into(), ..Draft::default() })
    }

    fn amount(text: &str) -> Decimal {
        text.parse().unwrap()
    }

    #[test]
    fn a_headline_rounds_only_a_city_s_sums() {
        let written = ["9999999", "46000000.01", "117542419"].map(|sum| units("EUR").headline(amount(sum)));
        assert_eq!(written, ["€9,999,999", "€46\u{a0}million", "€117.5\u{a0}million"]);
    }

    #[test]
    fn money_is_rounded_to_cents_and_grouped() {
        let dollars = units("USD");
        let shown =
            ["3.030303", "3.635", "999.999", "1000000", "0.0004567"].map(|text| dollars.money(amount(text)));
        assert_eq!(shown, ["$3.03", "$3.64", "$1,000.00", "$1,000,000", "$0.00046"]);
        assert_eq!([dollars.price(amount("10")), dollars.price(Decimal::ZERO)], ["$10.00", "$0.00"]);
        assert_eq!(units("PLN").money(amount("315")), "315\u{a0}zł");
    }

    #[test]
    fn a_stepped_share_keeps_its_places() {
        let shown = ["0.591", "0.6", "151.837230488"].map(|text| units("").share(amount(text)));
        assert_eq!(shown, ["0.591", "0.60", "151.84"]);
    }

    #[test]
    fn numbers_drop_needless_zeros() {
        let shown = ["1000", "28.695", "0", "2.5"].map(|text| number(amount(text)));
        assert_eq!(shown, ["1,000", "28.7", "0", "2.5"]);
    }
}
