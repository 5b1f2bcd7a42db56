//! A column beside the accounts, for what the common purse adds where they fall short.

use super::context::FrameContext;
use super::moment::{FLY, MAKE_UP};
use super::shapes::first_that_fits;
use super::{Align, ProjectRow, Rect, Shape};
use crate::analysis::{Scene, Story};
use crate::narration::page::board;
use model::election::{Decimal, RoundIndex};

/// In pixels. Even a small gap must be seen.
const LEAST_HEIGHT: f64 = 4.0;

fn gap(round: &Scene) -> Decimal {
    if round.phase().is_paid_from_accounts() { round.from_common_budget } else { Decimal::ZERO }
}

pub fn happens_in(story: &Story) -> bool {
    story.rounds.iter().any(|round| !gap(round).is_zero())
}

/// Each round's part of the column, from the floor up. As in the accounts, area is money, unless that is too tall.
fn slabs(context: &FrameContext) -> Vec<(RoundIndex, Rect)> {
    let &FrameContext { narrator, story, layout, scale, .. } = context;
    let (plot, left) = (layout.plot, layout.plot.right() + 0.6 * layout.em);
    let width = (layout.width - left).min(9.0 * layout.em);
    let area = (scale.y(0.0) - scale.y(1.0)) * plot.width / f64::from(narrator.count.voters);
    let gaps = RoundIndex::enumerate(story.rounds.iter().map(gap)).filter(|(_, gap)| !gap.is_zero());
    let heights =
        Vec::from_iter(gaps.map(|(at, gap)| (at, (gap.approximate() * area / width).max(LEAST_HEIGHT))));
    let shrink = (plot.height / heights.iter().map(|(_, height)| height).sum::<f64>()).min(1.0);
    let mut top = plot.bottom();
    let slab = |(at, height): (RoundIndex, f64)| {
        top -= height * shrink;
        (at, Rect { x: left, y: top, width, height: height * shrink })
    };
    heights.into_iter().map(slab).collect()
}

pub fn draw(context: &FrameContext, shapes: &mut Vec<Shape>, rows: &[ProjectRow]) {
    let &FrameContext { stage, narrator, story, palette, layout, moment, purse_opacity, .. } = context;
    let (slabs, size, shown) = (slabs(context), layout.small(), 1.0 - 0.85 * purse_opacity);
    let Some(&(_, lowest)) = slabs.first() else { return };
    let mut paid = Decimal::ZERO;
    for (at, rect) in slabs.into_iter().filter(|&(at, _)| at.get() < moment.scene) {
        let (colour, is_present) = (stage.winner_colour(at), at.number() == moment.scene);
        if is_present && moment.progress < FLY.0 {
            shapes.push(Shape::fill(rect, palette.gold.faded(moment.eased(MAKE_UP))));
            shapes.push(Shape::Outline {
                rect,
                colour: palette.shortfall.faded(moment.eased(MAKE_UP)),
                dashed: true,
            });
        } else {
            shapes.push(Shape::fill(rect, palette.pale(colour).faded(shown)));
        }
        let row = rows.iter().find(|row| row.project == story.rounds[at].project);
        if let Some(row) = row.filter(|_| is_present && (FLY.0..FLY.1).contains(&moment.progress)) {
            let (band, part) = (layout.band(row.place), moment.eased(FLY));
            let end = Rect { x: band.right() - LEAST_HEIGHT, width: LEAST_HEIGHT, ..band };
            shapes.push(Shape::fill(rect.towards(end, part), palette.gold.towards(colour, part)));
        }
        if !is_present || moment.progress >= MAKE_UP.0 {
            paid += gap(&story.rounds[at]);
        }
    }
    let (x, y, room) = (lowest.centre().0, layout.plot.bottom() + 1.1 * size, lowest.width + 0.5 * layout.em);
    shapes.push(Shape::fill(
        Rect { y: layout.plot.bottom(), height: 1.0, ..lowest },
        palette.quiet.faded(shown),
    ));
    let name = first_that_fits(board::purse_help(narrator.units), room, size);
    shapes
        .extend(name.map(|text| Shape::note(text, (x, y), size, Align::Centre, palette.quiet.faded(shown))));
    let amount = first_that_fits([narrator.units.money(paid), narrator.units.sum(paid, paid)], room, size);
    shapes
        .extend(amount.map(|text| Shape::label(text, (x, y + 1.25 * size), size, palette.ink.faded(shown))));
}
