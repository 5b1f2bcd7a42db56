//! The charts, drawn by plotters as SVG.

use leptos::html::Div;
use leptos::prelude::*;
use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::election::Decimal;
use crate::explain::Curve;
use crate::report::Units;
use crate::ui::parts::watch_size;
use crate::wording::{grouped, say};

const HEIGHT: u32 = 300;
const SERIES: [RGBColor; 3] =
    [RGBColor(0x12, 0x55, 0x9c), RGBColor(0x6b, 0x72, 0x80), RGBColor(0xc2, 0x4e, 0x00)];
const INK: RGBColor = RGBColor(0x1f, 0x29, 0x37);
const QUIET: RGBColor = RGBColor(0x58, 0x61, 0x73);
const GRID: RGBColor = RGBColor(0xe6, 0xe3, 0xda);
const OVER: RGBColor = RGBColor(0xb4, 0x23, 0x18);
/// A group of bars needs this many pixels. The last group takes in all that do not get their own.
const LEAST_GROUP_WIDTH: u32 = 42;
const PIXELS_A_LETTER: u32 = 7;

type Drawn = Result<(), DrawingAreaErrorKind<std::io::Error>>;

pub fn series_css(series: usize) -> String {
    let RGBColor(red, green, blue) = SERIES[series % SERIES.len()];
    format!("rgb({red} {green} {blue})")
}

/// A chart that is drawn again to fit each width.
pub fn figure(title: String, draw: impl Fn(u32) -> String + Send + 'static) -> AnyView {
    let element = NodeRef::<Div>::new();
    let size = watch_size(element);
    let width = Memo::new(move |_| size.get().map(|size| size.width as u32));
    // Plotters escapes the text that it writes.
    let svg = move || width.get().map(&draw).unwrap_or_default();
    view! {
        <figure>
            <figcaption>{title.clone()}</figcaption>
            <div class="chart" role="img" aria-label=title node_ref=element inner_html=svg></div>
        </figure>
    }
    .into_any()
}

fn svg(width: u32, draw: impl FnOnce(&DrawingArea<SVGBackend, Shift>) -> Drawn) -> String {
    let mut svg = String::new();
    let drawn = draw(&SVGBackend::with_string(&mut svg, (width, HEIGHT)).into_drawing_area());
    drawn.map(|()| svg).unwrap_or_default()
}

fn text(colour: &'static RGBColor) -> TextStyle<'static> {
    ("sans-serif", 16).into_font().color(colour)
}

/// For each outcome, a bar for the voters who get no winner, one winner, two winners, and so on.
pub fn voters_by_winners(series: &[Vec<u32>], width: u32) -> String {
    let longest = series.iter().map(Vec::len).max().unwrap_or(1);
    let groups = longest.min((width.saturating_sub(60) / LEAST_GROUP_WIDTH).clamp(2, 16) as usize);
    let height = |voters: &[u32], group: usize| -> u32 {
        voters.iter().skip(group).take(if group + 1 == groups { longest } else { 1 }).sum()
    };
    let tallest = series
        .iter()
        .flat_map(|voters| (0..groups).map(move |group| height(voters, group)))
        .max()
        .unwrap_or(1);
    let name = |place: &f64| {
        format!(
            "{}{}",
            place.round().abs(),
            if place.round() as usize + 1 == groups && groups < longest { "+" } else { "" }
        )
    };
    let is_whole = |place: &f64| (place - place.round()).abs() < 0.01;
    svg(width, |area| {
        let mut chart = ChartBuilder::on(area)
            .margin_top(18)
            .x_label_area_size(46)
            .y_label_area_size(14 + PIXELS_A_LETTER * grouped(&tallest.to_string()).len() as u32)
            .build_cartesian_2d(-0.5..groups as f64 - 0.5, 0.0..f64::from(tallest))?;
        chart
            .configure_mesh()
            .disable_x_mesh()
            .max_light_lines(0)
            .bold_line_style(GRID)
            .axis_style(GRID)
            .label_style(text(&QUIET))
            .x_labels(groups + 1)
            .y_labels(6)
            .x_label_formatter(&|place| if is_whole(place) { name(place) } else { String::new() })
            .y_label_formatter(&|voters| {
                if is_whole(voters) { grouped(&format!("{voters:.0}")) } else { String::new() }
            })
            .x_desc(say!("chart-voters-axis"))
            .draw()?;
        let bar = 0.8 / series.len() as f64;
        let bar_pixels = bar * f64::from(width) / groups as f64;
        for (at, voters) in series.iter().enumerate() {
            let colour = SERIES[at % SERIES.len()];
            for group in 0..groups {
                let (left, top) = (group as f64 - 0.4 + bar * at as f64, height(voters, group));
                let corners = [(left + 0.04 * bar, 0.0), (left + 0.96 * bar, top.into())];
                // Only the first outcome is solid, so that colour is not the only cue.
                let inside = colour.mix(if at == 0 { 1.0 } else { 0.22 }).filled();
                chart.draw_series(
                    [Rectangle::new(corners, inside), Rectangle::new(corners, colour)]
                        .into_iter()
                        .filter(|_| top > 0),
                )?;
                let label = grouped(&top.to_string());
                if bar_pixels > f64::from(PIXELS_A_LETTER * (grouped(&tallest.to_string()).len() as u32 + 1))
                {
                    let style = text(&INK).pos(Pos::new(HPos::Center, VPos::Bottom));
                    chart
                        .draw_series([EmptyElement::at((left + bar / 2.0, top.into()))
                            + Text::new(label, (0, -1), style)])?;
                }
            }
        }
        Ok(())
    })
}

/// What the rounds spend at each share, against the budget.
pub fn spending(curve: &Curve, budget: Decimal, units: &Units, width: u32) -> String {
    let points: Vec<_> =
        curve.points.iter().map(|(share, spent)| (share.approximate(), spent.approximate())).collect();
    let (used, limit) = (points[curve.used], budget.approximate());
    let (first, last) = (points[0].0, points[points.len() - 1].0);
    let (least, most) =
        points.iter().fold((limit, limit), |(least, most), point| (point.1.min(least), point.1.max(most)));
    // Plotters cannot divide an axis whose ends are nearly equal.
    let (across, up) = ((last - first).max(1e-6 * last).max(1e-9), (most - least).max(0.05 * limit));
    let amount = |value: f64| Decimal::from_billionths((value.max(0.0) * 1e9).round() as u128);
    let letters = units.money(amount(most.round())).chars().count() as u32;
    svg(width, |area| {
        let (left, right) = (first - 0.02 * across, last + 0.02 * across);
        let mut chart = ChartBuilder::on(area)
            .margin_top(6)
            .margin_right(20)
            .x_label_area_size(46)
            .y_label_area_size(16 + PIXELS_A_LETTER * letters.max(4))
            .build_cartesian_2d(left..right, (least - 0.15 * up).max(0.0)..most + 0.15 * up)?;
        chart
            .configure_mesh()
            .disable_x_mesh()
            .max_light_lines(0)
            .bold_line_style(GRID)
            .axis_style(GRID)
            .label_style(text(&QUIET))
            .x_labels((width / 110).max(2) as usize)
            .y_labels(6)
            .x_label_formatter(&|&share| units.share(amount(share)))
            .y_label_formatter(&|&spent| units.money(amount(spent)))
            .x_desc(say!("chart-spending-axis", of = units.of()))
            .draw()?;
        chart.draw_series([Rectangle::new(
            [(left, limit), (right, most + 0.15 * up)],
            OVER.mix(0.06).filled(),
        )])?;
        chart.draw_series([DashedPathElement::new([(left, limit), (right, limit)], 6, 4, OVER)])?;
        let over = Text::new(
            say!("chart-over", budget = units.budget(budget), of = units.of()),
            (6, 6),
            text(&OVER).pos(Pos::new(HPos::Left, VPos::Top)),
        );
        chart.draw_series([EmptyElement::at((left, most + 0.15 * up)) + over])?;

        let stairs = points.windows(2).flat_map(|pair| [pair[0], (pair[1].0, pair[0].1), pair[1]]);
        chart.draw_series([PathElement::new(stairs.collect::<Vec<_>>(), SERIES[0].stroke_width(2))])?;
        chart.draw_series(curve.falls().map(|at| {
            EmptyElement::at(points[at]) + Polygon::new([(-4, 4), (4, 4), (0, 11)], SERIES[2].filled())
        }))?;

        let floor = (used.0, (least - 0.15 * up).max(0.0));
        chart.draw_series([DashedPathElement::new([used, floor], 3, 3, INK)])?;
        chart.draw_series([Circle::new(used, 5, INK.filled())])?;
        let (side, offset) = if used.0 - first > 0.6 * across { (HPos::Right, -6) } else { (HPos::Left, 6) };
        let label = Text::new(
            say!("chart-used", share = units.share(curve.points[curve.used].0)),
            (offset, -4),
            text(&INK).pos(Pos::new(side, VPos::Bottom)),
        );
        chart.draw_series([EmptyElement::at(floor) + label])?;
        Ok(())
    })
}
