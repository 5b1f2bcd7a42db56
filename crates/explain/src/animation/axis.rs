//! The axes of the plot of accounts, and the lines that show a raised share.

use super::context::FrameContext;
use super::moment::RAISE;
use super::shapes::first_that_fits;
use super::{Align, Rect, Shape, people};
use crate::narration::page::board;
use i18n::excerpt;
use model::election::Decimal;

pub fn draw(context: &FrameContext, shapes: &mut Vec<Shape>, opacity: f64) {
    let &FrameContext { narrator, story, palette, layout, moment, scale, .. } = context;
    let (plot, size) = (layout.plot, layout.small());
    let across = |amount: f64| scale.slab((plot.x, plot.width), amount, amount);
    shapes.push(Shape::fill(Rect { height: 1.0, ..across(0.0) }, palette.quiet.faded(opacity)));
    if !layout.is_narrow {
        // Accounts that start empty are marked with all that they have been given, once that is clear of the 0.
        let given = Some(Decimal::near(scale.given)).filter(|_| scale.y(scale.given) < plot.bottom() - size);
        let top = if story.rule.starts_empty() { given } else { Some(story.share) };
        for amount in [Decimal::ZERO].into_iter().chain(top) {
            shapes.push(Shape::note(
                if story.rule.starts_empty() {
                    narrator.units.money(amount)
                } else {
                    narrator.units.share(amount)
                },
                (plot.x - 0.6 * size, scale.y(amount.approximate())),
                size,
                Align::Right,
                palette.quiet.faded(opacity),
            ));
        }
    }
    if !story.groups.is_empty() {
        draw_groups(context, shapes, opacity);
    } else if layout.gap == 0.0 && !people::shows_names(context) && !people::are_drawn(context) {
        shapes.push(Shape::note(
            board::all_voters(narrator),
            (plot.centre().0, plot.bottom() + 1.2 * size),
            size,
            Align::Centre,
            palette.quiet.faded(opacity),
        ));
    }
    if story.raised().is_some() && moment.scene == 0 && moment.progress > RAISE.0 {
        let (shown, base) = (moment.eased(RAISE), across(story.base_share.approximate()));
        shapes.push(Shape::Outline { rect: base, colour: palette.ink.faded(shown), dashed: true });
        let text = board::base_share(narrator);
        shapes.push(palette.plate_label(
            text,
            (base.centre().0, base.y + 1.2 * size),
            size,
            palette.ink.faded(shown),
        ));
        let text = board::raised_share(narrator);
        let y = (scale.y(scale.given) + 1.2 * size).min(base.y - 0.9 * size);
        shapes.push(palette.plate_label(text, (base.centre().0, y), size, palette.ink.faded(shown)));
    }
}

/// A line between two districts, and as much of each one's name as fits under its columns.
fn draw_groups(context: &FrameContext, shapes: &mut Vec<Shape>, opacity: f64) {
    let &FrameContext { story, palette, layout, .. } = context;
    let (plot, size) = (layout.plot, layout.small());
    let y = plot.bottom() + 1.1 * size;
    for (at, group) in story.groups.iter().enumerate() {
        let (left, (last, width)) =
            (layout.columns[group.columns.start].0, layout.columns[group.columns.end - 1]);
        if at > 0 {
            let line = Rect { x: left - 0.5, width: 1.0, height: plot.height + 1.6 * size, ..plot };
            shapes.push(Shape::fill(line, palette.ink.faded(0.6 * opacity)));
        }
        let name = board::home(&group.home);
        let shortened = (2..name.chars().count()).rev().map(|letters| excerpt(&name, letters));
        let text =
            first_that_fits([name.clone()].into_iter().chain(shortened), last + width - left - 3.0, size);
        let place = (left.midpoint(last + width), y);
        shapes.extend(
            text.map(|text| Shape::note(text, place, size, Align::Centre, palette.quiet.faded(opacity))),
        );
    }
}
