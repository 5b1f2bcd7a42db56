//! The two charts of the results: voters by their winners, and spending against the share.

use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::bars;
use super::colours::{INK, OVER, colour};
use super::drawing::{Area, Drawn, PIXELS_A_LETTER, grid, if_whole, text, within};
use explain::analysis::Curve;
use explain::narration::Units;
use explain::narration::page::chart::Series;
use i18n::{grouped, say};
use model::election::Decimal;

/// A group of bars needs this many pixels. The last group takes in all that do not get their own.
const LEAST_GROUP_WIDTH: u32 = 42;

pub fn histogram(area: &Area, counts: &[Vec<u32>], series: &[Series], axis: &str) -> Drawn {
    let (width, longest) = (area.dim_in_pixel().0, counts.iter().map(Vec::len).max().unwrap_or(1));
    let groups = longest.min((width.saturating_sub(60) / LEAST_GROUP_WIDTH).clamp(2, 16) as usize);
    let height = |voters: &[u32], group: usize| -> u32 {
        voters.iter().skip(group).take(if group + 1 == groups { longest } else { 1 }).sum()
    };
    let heights = counts.iter().flat_map(|voters| (0..groups).map(move |group| height(voters, group)));
    let tallest = heights.max().unwrap_or(1);
    let name = |group: u64| {
        format!("{group}{}", if group as usize + 1 == groups && groups < longest { "+" } else { "" })
    };
    let chart = grid(
        area,
        axis,
        (-0.5..groups as f64 - 0.5, groups + 1, &|place| if_whole(place, name)),
        (0.0..f64::from(tallest), 6, &|voters| if_whole(voters, grouped)),
    )?;
    let (bar, pixel) =
        (0.8 / counts.len() as f64, |x: f64, y: u32| within(area, chart.backend_coord(&(x, y.into()))));
    let has_labels = bar * f64::from(width) / groups as f64
        > f64::from(PIXELS_A_LETTER * (grouped(tallest).chars().count() as u32 + 1));
    for (at, (voters, &series)) in counts.iter().zip(series).enumerate() {
        for group in 0..groups {
            let (left, top) = (group as f64 - 0.4 + bar * at as f64, height(voters, group));
            if top > 0 {
                bars::bar(area, [pixel(left + 0.04 * bar, top), pixel(left + 0.96 * bar, 0)], series)?;
            }
            if has_labels {
                let above = text(INK.rgb()).pos(Pos::new(HPos::Center, VPos::Bottom));
                area.draw(&Text::new(grouped(top), pixel(left + bar / 2.0, top), above))?;
            }
        }
    }
    Ok(())
}

pub fn spending(area: &Area, curve: &Curve, budget: Decimal, units: &Units) -> Drawn {
    let points: Vec<_> =
        curve.points.iter().map(|(share, spent)| (share.approximate(), spent.approximate())).collect();
    let (used, limit) = (points[curve.used], budget.approximate());
    let (first, last) = (points[0].0, points[points.len() - 1].0);
    let (least, most) =
        points.iter().fold((limit, limit), |(least, most), point| (point.1.min(least), point.1.max(most)));
    // Plotters cannot divide an axis whose ends are nearly equal.
    let (across, up) = ((last - first).max(1e-6 * last).max(1e-9), (most - least).max(0.05 * limit));
    let (left, right, bottom, top) =
        (first - 0.02 * across, last + 0.02 * across, (least - 0.15 * up).max(0.0), most + 0.15 * up);
    let mut chart = grid(
        area,
        &say!("chart-spending-axis", of = units.of()),
        (left..right, (area.dim_in_pixel().0 / 110).max(2) as usize, &|&share| {
            units.share(Decimal::near(share))
        }),
        (bottom..top, 6, &|&spent| units.money(Decimal::near(spent))),
    )?;
    chart.draw_series([Rectangle::new([(left, limit), (right, top)], OVER.rgb().mix(0.06).filled())])?;
    chart.draw_series([DashedPathElement::new([(left, limit), (right, limit)], 6, 4, OVER.rgb())])?;
    let over = say!("chart-over", budget = units.budget(budget), of = units.of());
    chart.draw_series([EmptyElement::at((left, top))
        + Text::new(over, (6, 6), text(OVER.rgb()).pos(Pos::new(HPos::Left, VPos::Top)))])?;

    let stairs = points.windows(2).flat_map(|pair| [pair[0], (pair[1].0, pair[0].1), pair[1]]);
    chart
        .draw_series([PathElement::new(stairs.collect::<Vec<_>>(), colour(Series::First).stroke_width(2))])?;
    let fall = |at: usize| {
        EmptyElement::at(points[at])
            + Polygon::new([(-4, 4), (4, 4), (0, 11)], colour(Series::Second).filled())
    };
    chart.draw_series(curve.falls().map(fall))?;

    chart.draw_series([DashedPathElement::new([used, (used.0, bottom)], 3, 3, INK.rgb())])?;
    chart.draw_series([Circle::new(used, 5, INK.rgb().filled())])?;
    let (side, offset) = if used.0 - first > 0.6 * across { (HPos::Right, -6) } else { (HPos::Left, 6) };
    let label = say!("chart-used", share = units.share(curve.points[curve.used].0));
    chart.draw_series([EmptyElement::at((used.0, bottom))
        + Text::new(label, (offset, -4), text(INK.rgb()).pos(Pos::new(side, VPos::Bottom)))])?;
    Ok(())
}
