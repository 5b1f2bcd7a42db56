//! Charts of marks: scattered, on a map, or joined round by round.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::colours::{GRID, INK, QUIET, colour};
use super::drawing::{Area, Drawn, PIXELS_A_LETTER, grid, if_whole, within, write};
use explain::narration::number;
use explain::narration::page::chart::{Axis, Dot, Series};
use i18n::{excerpt, grouped, say};
use model::election::Decimal;

pub fn dot(area: &Area, (x, y): (i32, i32), series: Series) -> Drawn {
    let colour = colour(series);
    match series {
        Series::First => area.draw(&Rectangle::new([(x - 4, y - 4), (x + 5, y + 5)], colour.filled())),
        Series::Second => {
            area.draw(&Polygon::new([(x - 6, y + 5), (x + 6, y + 5), (x, y - 6)], colour.filled()))
        }
        Series::Yardstick => area
            .draw(&Circle::new((x, y), 5, colour.filled()))
            .and(area.draw(&Circle::new((x, y), 5, INK.rgb()))),
        Series::Third | Series::Faint => area.draw(&Circle::new((x, y), 3, colour)),
    }
}

/// The faint ones first, so that they hide nothing.
fn draw_all(area: &Area, dots: &[Dot], place: impl Fn(&Dot) -> (i32, i32)) -> Drawn {
    let (faint, bold): (Vec<_>, Vec<_>) = dots.iter().partition(|dot| dot.series == Series::Faint);
    faint.into_iter().chain(bold).try_for_each(|each| dot(area, place(each), each.series))
}

fn reach(values: impl Iterator<Item = f64>) -> std::ops::Range<f64> {
    0.0..1.05 * values.fold(1e-6, f64::max)
}

pub fn scatter(area: &Area, dots: &[Dot], [across, up]: &[Axis; 2]) -> Drawn {
    let chart = grid(
        area,
        &across.name,
        (reach(dots.iter().map(|dot| dot.x)), (area.dim_in_pixel().0 / 130).max(3) as usize, &|&x| {
            across.label(x)
        }),
        (reach(dots.iter().map(|dot| dot.y)), 6, &|&y| up.label(y)),
    )?;
    write(area, &up.name, (0, 7), HPos::Left, QUIET)?;
    draw_all(area, dots, |dot| within(area, chart.backend_coord(&(dot.x, dot.y))))
}

pub fn lines(area: &Area, lines: &[Vec<(usize, f64)>], series: &[Series], axis: &Axis) -> Drawn {
    let last = lines.iter().flatten().map(|(round, _)| *round).max().unwrap_or(1);
    let mut chart = grid(
        area,
        &axis.name,
        (0.5..last as f64 + 0.5, (last + 1).min(area.dim_in_pixel().0 as usize / 40).max(2), &|round| {
            if_whole(round, grouped)
        }),
        (reach(lines.iter().flatten().map(|(_, value)| *value)), 6, &|&value| axis.label(value)),
    )?;
    for (line, &series) in lines.iter().zip(series).rev() {
        let points: Vec<_> = line.iter().map(|&(round, value)| (round as f64, value)).collect();
        chart.draw_series([PathElement::new(points.clone(), colour(series).stroke_width(2))])?;
        for point in points.iter().step_by(1 + last / 30) {
            dot(area, within(area, chart.backend_coord(point)), series)?;
        }
    }
    Ok(())
}

/// Both directions have one scale, so that the town keeps its shape.
/// `labels` is empty, or has each dot's name and figure.
pub fn map(area: &Area, dots: &[Dot], labels: &[[String; 2]]) -> Drawn {
    let (width, height) = (area.dim_in_pixel().0 as i32, area.dim_in_pixel().1 as i32);
    let span = |of: fn(&Dot) -> f64| {
        let (least, most) =
            dots.iter().map(of).fold((f64::MAX, f64::MIN), |(least, most), at| (least.min(at), most.max(at)));
        (least.midpoint(most), (most - least).max(0.05))
    };
    let ((east, across), (north, up)) = (span(|dot| dot.x), span(|dot| dot.y));
    let scale = (f64::from(width - 30) / across).min(f64::from(height - 60) / up).max(1e-3);
    area.draw(&Rectangle::new([(1, 1), (width - 1, height - 1)], GRID.rgb()))?;
    let place = |dot: &Dot| {
        (width / 2 + ((dot.x - east) * scale) as i32, height / 2 - 12 - ((dot.y - north) * scale) as i32)
    };
    draw_all(area, dots, place)?;
    label_places(area, &Vec::from_iter(dots.iter().map(place)), labels)?;

    let distance = 10f64.powf((f64::from(width) / 2.5 / scale).log10().floor());
    let (end, y) = (12 + (distance * scale) as i32, height - 14);
    area.draw(&PathElement::new([(12, y - 4), (12, y), (end, y), (end, y - 4)], QUIET.rgb()))?;
    let label = say!("fair-map-scale", distance = number(Decimal::near(distance)));
    write(area, &label, (end + 6, y - 2), HPos::Left, QUIET)
}

/// Each label takes the first free spot round its dot. Where there is none, the name gives way to the figure.
fn label_places(area: &Area, places: &[(i32, i32)], labels: &[[String; 2]]) -> Drawn {
    let (width, height) = (area.dim_in_pixel().0 as i32, area.dim_in_pixel().1 as i32);
    // Left, top, right and bottom.
    let mut taken = Vec::from_iter(places.iter().map(|&(x, y)| [x - 6, y - 6, x + 6, y + 6]));
    for (&(x, y), [name, figure]) in places.iter().zip(labels) {
        let texts = [20, 9, 5].map(|letters| format!("{} {figure}", excerpt(name, letters)));
        let spots = texts.into_iter().chain([figure.clone()]).flat_map(|words| {
            let length = (PIXELS_A_LETTER as usize * words.chars().count()) as i32;
            let corners =
                [(x + 8, y - 7), (x - 8 - length, y - 7), (x - length / 2, y - 21), (x - length / 2, y + 7)];
            corners.map(|(left, top)| ([left, top, left + length, top + 14], words.clone()))
        });
        let is_free = |([left, top, right, bottom], _): &([i32; 4], String)| {
            let overlaps = |other: &[i32; 4]| {
                *left < other[2] && other[0] < *right && *top < other[3] && other[1] < *bottom
            };
            *left > 2
                && *top > 2
                && *right < width - 2
                && *bottom < height - 24
                && !taken.iter().any(overlaps)
        };
        if let Some((spot, words)) = spots.into_iter().find(is_free) {
            write(area, &words, ((spot[0] + spot[2]) / 2, spot[1] + 7), HPos::Center, INK)?;
            taken.push(spot);
        }
    }
    Ok(())
}
