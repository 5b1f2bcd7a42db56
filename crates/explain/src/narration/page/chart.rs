//! A chart as data, with the table that says the same.

use super::table::TextTable;
use crate::analysis::Curve;
use crate::narration::{Units, number};
use model::election::Decimal;

#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    pub title: String,
    /// How to read it, or what it shows.
    pub about: String,
    pub legend: Vec<(String, Series)>,
    pub plot: Plot,
    pub table: TextTable,
}

/// How something is drawn. Each has its own fill and shape as well as its own colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Series {
    First,
    Second,
    Third,
    /// What the others are measured against.
    Yardstick,
    Faint,
}

impl Series {
    pub(crate) const OUTCOMES: [Self; 3] = [Self::First, Self::Second, Self::Third];
}

/// Where a plot has several lists of values, they are in the order of the chart's legend.
#[derive(Clone, Debug, PartialEq)]
pub enum Plot {
    /// Each group's name, and each bar's length and label.
    Bars(Vec<(String, Vec<(f64, String)>)>),
    /// How many voters have none, one, two and so on, and the name of that axis.
    Histogram(Vec<Vec<u32>>, String),
    /// A value for some of the rounds.
    Lines(Vec<Vec<(usize, f64)>>, Axis),
    Dots(Vec<Dot>, [Axis; 2]),
    /// In kilometres east and north.
    Map(Vec<Dot>),
    /// The same, with each dot's name and figure.
    Places(Vec<(Dot, [String; 2])>),
    /// Each row's name and values, against a line at 1.
    Ratios(Vec<(String, Vec<f64>)>),
    /// What each share would spend, and the budget.
    Spending(Curve, Decimal, Units),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dot {
    pub x: f64,
    pub y: f64,
    pub series: Series,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub name: String,
    pub units: Option<Units>,
}

impl Axis {
    pub fn label(&self, value: f64) -> String {
        let value = Decimal::near(value);
        self.units.as_ref().map_or(number(value), |units| units.money(value))
    }
}

impl Chart {
    /// A bar for each group and each entry of the legend. `heading` says what the groups are.
    pub(crate) fn bars(
        [title, about, heading]: [String; 3],
        legend: Vec<(String, Series)>,
        groups: impl IntoIterator<Item = (String, Vec<Decimal>)>,
        label: impl Fn(Decimal) -> String,
    ) -> Self {
        let bar = |value: Decimal| (value.approximate(), label(value));
        let groups: Vec<(_, Vec<_>)> =
            groups.into_iter().map(|(name, values)| (name, values.into_iter().map(bar).collect())).collect();
        let row = |(name, bars): &(String, Vec<(f64, String)>)| {
            [name].into_iter().chain(bars.iter().map(|(_, label)| label)).cloned().collect()
        };
        let names = legend.iter().map(|(name, _)| name.clone());
        let table = TextTable::of_figures(heading, names, groups.iter().map(row).collect());
        Self { title, about, legend, plot: Plot::Bars(groups), table }
    }
}
