//! Particular voters on the stage: a class's names under their accounts, and a group that is picked out.

use super::context::FrameContext;
use super::shapes::{first_that_fits, width_in_ems};
use super::{Align, BoardLayout, LIGHT, Rect, Shape, Stage};

/// Voters are named only where each is at least this wide, as a part of the size of small text.
const LEAST_NAMED_WIDTH: f64 = 0.8;

fn voter_width(context: &FrameContext) -> f64 {
    context.layout.columns[0].1 / f64::from(context.story.columns[0].voters)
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
            if first_that_fits([name.clone()], each + layout.gap, size).is_some() {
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
