//! Which districts gain and lose, as a chart and as a map.

use itertools::{Itertools, chain};

use super::Units;
use super::comparison::name;
use super::page::chart::{Chart, Dot, Plot, Series};
use super::page::table::TextTable;
use crate::analysis::alternatives::{Alternative, Alternatives};
use crate::analysis::map::locations;
use formats::table::{ExportTable, Value};
use i18n::{excerpt, grouped, say};
use model::election::Decimal;
use model::transcript::District;
use model::vote::Vote;

/// A map of fewer districts shows nothing that the chart does not.
const FEWEST_ON_A_MAP: usize = 3;

/// What it gets, as a part of what it deserves.
fn ratio(district: &District) -> Decimal {
    Decimal::floor_of(&(&district.got.0 / &district.deserved.0))
}

fn whole_percent(part: Decimal) -> u64 {
    (100.0 * part.approximate()).round() as u64
}

fn in_percent(part: Decimal) -> String {
    say!("percent", number = grouped(whole_percent(part)))
}

/// For each district, its figures under the three main alternatives. The worst served by the first come first.
fn rows(compared: &Alternatives) -> Vec<[&District; 3]> {
    let main = compared.main();
    let of_district = |at: usize| main.map(|alternative| &alternative.measured.districts[at]);
    (0..main[0].measured.districts.len()).map(of_district).sorted_by_cached_key(|it| ratio(it[0])).collect()
}

/// `None` for a vote without districts.
pub fn chart(compared: &Alternatives, units: &Units) -> Option<(Chart, ExportTable)> {
    let rows = Some(rows(compared)).filter(|rows| !rows.is_empty())?;
    let (names, title) = (compared.main().map(name), say!("compare-districts"));
    let marks = |row: &[&District; 3]| (row[0].name.clone(), row.map(|it| ratio(it).approximate()).into());
    let worded = |row: &[&District; 3]| {
        let deserved = Decimal::floor_of(&row[0].deserved);
        let facts = [excerpt(&row[0].name, 60), units.sum(deserved, deserved)];
        facts.into_iter().chain(row.map(|district| in_percent(ratio(district)))).collect()
    };
    let headings = [say!("compare-fair-part")].into_iter().chain(names.clone());
    let chart = Chart {
        title: title.clone(),
        about: say!("compare-districts-about"),
        legend: names.into_iter().zip([Series::First, Series::Second, Series::Yardstick]).collect(),
        plot: Plot::Ratios(rows.iter().map(marks).collect()),
        table: TextTable::of_figures(say!("compare-district"), headings, rows.iter().map(worded).collect()),
    };
    let header = chain([say!("compare-district"), say!("compare-fair-part")], compared.all.iter().map(name));
    let saved = |(at, district): (usize, &District)| {
        let got =
            |alternative: &Alternative| Decimal::floor_of(&alternative.measured.districts[at].got).into();
        let facts = [district.name.clone().into(), Decimal::floor_of(&district.deserved).into()];
        facts.into_iter().chain(compared.all.iter().map(got)).collect()
    };
    let districts = compared.all[0].measured.districts.iter().enumerate();
    Some((chart, ExportTable::new(title, header, districts.map(saved))))
}

/// From the first main alternative to the merged one. A district stands in the middle of its pots' projects.
pub fn map(vote: &Vote, compared: &Alternatives) -> Option<(Chart, ExportTable)> {
    let placed = locations(vote.projects().map(|(_, project)| project));
    let pots = Vec::from_iter(vote.projects().map(|(pot, _)| &vote.pots()[pot]));
    let [first, _, merged] = compared.main().map(name);
    let headings = [say!("compare-district"), first.clone(), merged.clone()];
    let (mut places, mut worded, mut saved) = (Vec::new(), Vec::new(), Vec::new());
    for [before, _, after] in rows(compared) {
        let own =
            Vec::from_iter(placed.iter().filter(|it| pots[it.project].district() == Some(&before.name)));
        if own.is_empty() {
            continue;
        }
        let (east, north) =
            own.iter().fold((0.0, 0.0), |(east, north), it| (east + it.east, north + it.north));
        let (x, y) = (east / own.len() as f64, north / own.len() as f64);
        let [was, would_be] = [before, after].map(ratio);
        let (series, sign) = match whole_percent(would_be).cmp(&whole_percent(was)) {
            std::cmp::Ordering::Greater => (Series::First, "+"),
            std::cmp::Ordering::Less => (Series::Second, "−"),
            std::cmp::Ordering::Equal => (Series::Third, ""),
        };
        let change = format!("{sign}{}", whole_percent(would_be).abs_diff(whole_percent(was)));
        places.push((Dot { x, y, series }, [before.name.clone(), change]));
        worded.push(vec![excerpt(&before.name, 60), in_percent(was), in_percent(would_be)]);
        let got = [before, after].map(|district| Value::from(Decimal::floor_of(&district.got)));

        saved.push([before.name.clone().into()].into_iter().chain(got).collect());
    }
    let ([corner, figures @ ..], title) = (headings.clone(), say!("compare-map"));
    let chart = Chart {
        title: title.clone(),
        about: say!("compare-map-about", first, merged),
        legend: vec![(say!("compare-map-gains"), Series::First), (say!("compare-map-loses"), Series::Second)],
        table: TextTable::of_figures(corner, figures, worded),
        plot: Plot::Places(Some(places).filter(|places| places.len() >= FEWEST_ON_A_MAP)?),
    };
    Some((chart, ExportTable::new(title, headings, saved)))
}
