//! Particular voters on the stage: people with purses, a class's names, and a group that is picked out.

use super::context::FrameContext;
use super::shapes::width_in_ems;
use super::svg::{TextStyle, wrapped};
use super::{Align, BoardLayout, LIGHT, Rect, Shape, Stage};
use crate::analysis::timeline::last_scene;
use crate::narration::page::ending::spared_columns;
use i18n::say;
use model::election::RoundIndex;

/// Up to this many voters are drawn as people, if each gets this many pixels.
const MOST_PEOPLE: u32 = 60;
const LEAST_PERSON_WIDTH: f64 = 6.0;

/// Voters are named only where each is at least this wide, as a part of the size of small text.
const LEAST_NAMED_WIDTH: f64 = 0.8;

fn voter_width(context: &FrameContext) -> f64 {
    context.layout.columns[0].1 / f64::from(context.story.columns[0].voters)
}

pub fn are_drawn(context: &FrameContext) -> bool {
    context.narrator.count.voters <= MOST_PEOPLE
        && voter_width(context) >= LEAST_PERSON_WIDTH
        && context.story.groups.is_empty()
}

/// Parts a column into purses, each with a clasp and with its owner under it. `payer` is the round that they pay in.
pub fn draw(
    context: &FrameContext,
    shapes: &mut Vec<Shape>,
    column: usize,
    (left, width): (f64, f64),
    payer: Option<RoundIndex>,
    opacity: f64,
) {
    let &FrameContext { stage, story, palette, layout, moment, scale, .. } = context;
    let (voters, size) = (story.columns[column].voters, layout.small());
    let each = width / f64::from(voters);
    let (seam, head) = ((0.12 * each).clamp(1.0, 3.0), (0.45 * each).min(0.5 * size));
    let lit = payer
        .map_or(palette.quiet, |round| palette.quiet.towards(stage.winner_colour(round), moment.spotlight()));
    let round = |rect: Rect, colour| Shape::Fill { rect, colour, radius: rect.width.min(rect.height) / 2.0 };
    for voter in 0..voters {
        let purse = scale.slab((left + each * f64::from(voter), each), 0.0, scale.given);
        let (middle, top) = (purse.centre().0, layout.plot.bottom() + 0.4 * size);
        let centred = |width: f64, y, height| Rect { x: middle - width / 2.0, y, width, height };
        if voter > 0 || layout.gap == 0.0 {
            shapes.push(Shape::fill(
                Rect { x: purse.x - seam / 2.0, width: seam, ..purse },
                palette.paper.faded(opacity),
            ));
        }
        shapes.push(round(centred(each - seam, purse.y - 2.0, 3.0), palette.quiet.faded(opacity)));
        shapes.push(round(
            centred(0.7 * head, purse.y - 1.0 - 0.7 * head, 0.7 * head),
            palette.quiet.faded(opacity),
        ));
        if !shows_names(context) || !fits_under(context, &stage.voter_names[column], voter) {
            shapes.push(round(centred(head, top, head), lit.faded(opacity)));
            shapes.push(round(centred(1.7 * head, top + 1.1 * head, 1.3 * head), lit.faded(opacity)));
        }
    }
}

fn fits_under(context: &FrameContext, names: &[String], voter: u32) -> bool {
    let fits = |name: &String| {
        width_in_ems(name) * context.layout.small() <= voter_width(context) + context.layout.gap
    };
    names.get(voter as usize).is_some_and(|name| !name.is_empty() && fits(name))
}

/// In the last scene, outlines the voters who would have got nothing if most votes won.
pub fn outline_spared(context: &FrameContext, shapes: &mut Vec<Shape>) {
    let &FrameContext { narrator, story, palette, layout, moment, .. } = context;
    if moment.scene < last_scene(story) {
        return;
    }
    let (ink, size) = (palette.ink.faded(moment.eased((0.0, 1.0))), layout.small());
    for side_by_side in spared_columns(narrator).chunk_by(|one, next| one + 1 == *next) {
        let [(x, _), (last, width)] = [0, side_by_side.len() - 1].map(|at| layout.columns[side_by_side[at]]);
        let rect = Rect { x, width: last + width - x, ..layout.plot };
        shapes.push(Shape::Outline { rect: rect.grown(2.0), colour: ink, dashed: true });
        let (words, style) = (say!("axis-spared"), TextStyle::new(size, ink).bold());
        let lines = wrapped(&words, rect.width - size, style);
        // It keeps above the payments' labels, and is left out where a word would be cut.
        if lines.join(" ") == words && 1.25 * size * (lines.len() as f64 + 1.0) < rect.height / 2.0 {
            for (at, text) in lines.into_iter().enumerate() {
                shapes.push(palette.plate_label(
                    text,
                    (rect.centre().0, rect.y + (1.0 + 1.25 * at as f64) * size),
                    size,
                    ink,
                ));
            }
        }
    }
}

pub fn shows_names(context: &FrameContext) -> bool {
    !context.stage.voter_names.is_empty()
        && voter_width(context) >= LEAST_NAMED_WIDTH * context.layout.small()
}

/// A name goes under its account where it fits there, and otherwise stands upright within it.
pub fn draw_names(context: &FrameContext, shapes: &mut Vec<Shape>) {
    let &FrameContext { stage, palette, layout, purse_opacity, .. } = context;
    let (size, floor, shown) = (layout.small(), layout.plot.bottom(), 1.0 - purse_opacity);
    let each = voter_width(context);
    for (names, &(left, _)) in stage.voter_names.iter().zip(&layout.columns) {
        for (at, name) in names.iter().enumerate() {
            let (text, x) = (name.clone(), left + each * (at as f64 + 0.5));
            if name.is_empty() || fits_under(context, names, at as u32) {
                shapes.push(Shape::note(
                    text,
                    (x, floor + 1.1 * size),
                    size,
                    Align::Centre,
                    palette.ink.faded(shown),
                ));
            } else {
                let height = (width_in_ems(name) + 0.7) * size;
                let plate = Rect { x: x - 0.55 * size, y: floor - 3.0 - height, width: 1.1 * size, height };
                shapes.push(Shape::Fill { rect: plate, colour: LIGHT.plate.faded(0.8 * shown), radius: 3.0 });
                shapes.push(Shape::Upright {
                    text,
                    x,
                    y: floor - 3.0 - 0.35 * size,
                    size,
                    colour: LIGHT.ink.faded(shown),
                });
            }
        }
    }
}

/// Outlines `members` voters of each column, and dims the rest.
pub fn highlight_group(stage: Stage, shapes: &mut Vec<Shape>, layout: &BoardLayout, members: &[u32]) {
    for ((&(x, width), column), &members) in
        layout.columns.iter().zip(&stage.narrator.story.columns).zip(members)
    {
        let inside = width * f64::from(members) / f64::from(column.voters);
        shapes.push(Shape::fill(
            Rect { x: x + inside, width: width - inside, ..layout.plot },
            stage.palette.paper.faded(0.6),
        ));
        let rect = Rect { x, width: inside, ..layout.plot }.grown(2.0);
        shapes.extend((members > 0).then_some(Shape::Outline {
            rect,
            colour: stage.palette.ink,
            dashed: false,
        }));
    }
}
