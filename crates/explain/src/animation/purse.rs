//! The common budget as one bar, for the rounds that no account pays.

use super::context::FrameContext;
use super::moment::{FLY, LIGHT_UP, LINE_UP, mix};
use super::shapes::first_that_fits;
use super::{Align, Moment, Rect, Shape};
use crate::analysis::Story;
use crate::analysis::timeline::{last_scene, round_at};
use crate::narration::page::board;
use crate::narration::page::key::Plot;
use model::election::{Decimal, RoundIndex};

/// From 0, where only the accounts are shown, to 1, where the purse covers them.
pub fn purse_opacity(story: &Story, moment: Moment) -> f64 {
    let is_shown = |scene| {
        f64::from(
            !story.rule.has_accounts()
                || round_at(story, scene).is_some_and(|round| round.phase().is_paid_from_common_budget()),
        )
    };
    mix(is_shown(moment.scene.saturating_sub(1)), is_shown(moment.scene), moment.eased(LINE_UP))
}

/// What the key must explain at a moment.
pub fn plot_at(story: &Story, moment: Moment) -> Plot {
    match moment.scene {
        _ if purse_opacity(story, moment) > 0.5 => Plot::Purse,
        scene if scene == last_scene(story) => Plot::Result,
        _ => Plot::Accounts,
    }
}

fn part(context: &FrameContext, from: Decimal, to: Decimal) -> Rect {
    let (plot, budget) = (context.layout.plot, context.narrator.count.budget);
    let x = |spent: Decimal| plot.x + plot.width * spent.approximate() / budget.approximate();
    Rect { x: x(from), width: x(to) - x(from), y: plot.y + 0.25 * plot.height, height: 0.5 * plot.height }
}

/// The part of the bar that a round spends.
pub fn slab(context: &FrameContext, round: RoundIndex) -> Rect {
    part(context, context.story.state(round.get()).spent, context.story.state(round.number()).spent)
}

pub fn draw(context: &FrameContext, shapes: &mut Vec<Shape>) {
    let &FrameContext { stage, narrator, story, palette, layout, moment, purse_opacity, .. } = context;
    let (shown, size) = (purse_opacity, layout.small());
    if shown == 0.0 {
        return;
    }
    let whole = part(context, Decimal::ZERO, narrator.count.budget);
    shapes.push(Shape::fill(
        Rect { y: whole.y - 4.0, height: whole.height + 2.2 * size, ..whole },
        palette.paper.faded(shown),
    ));
    shapes.push(Shape::fill(whole, palette.gold.faded(shown)));
    for at in story.round_indexes().take(moment.scene) {
        let (rect, colour) = (slab(context, at), stage.winner_colour(at));
        let (colour, lit) = match at.number() == moment.scene {
            true if moment.progress < FLY.0 => (colour, moment.eased(LIGHT_UP)),
            true if moment.progress >= FLY.1 => (palette.pale(colour).towards(colour, 0.45), 1.0),
            _ => (palette.pale(colour), 1.0),
        };
        shapes.push(Shape::fill(rect, colour.faded(shown * lit)));
        shapes.push(Shape::fill(
            Rect { x: rect.right() - 1.0, width: 1.0, ..rect },
            palette.paper.faded(shown * lit),
        ));
        let text = first_that_fits(board::purse_part(narrator, at), rect.width - size, size);
        shapes.extend(
            text.map(|text| palette.plate_label(text, rect.centre(), size, palette.ink.faded(shown * lit))),
        );
    }
    let text = board::purse_left(narrator, moment.rounds_paid());
    let (x, y) = (whole.right(), whole.bottom() + 1.1 * size);
    shapes.push(Shape::Text {
        text,
        x,
        y,
        size,
        bold: true,
        align: Align::Right,
        colour: palette.ink.faded(shown),
        backing: None,
    });
}
