//! The accounts: gold for what a voter may still spend, and a slab in each winner's colour for what was paid.

use super::context::FrameContext;
use super::flights::flight_progress;
use super::moment::{FLY, LIGHT_UP, MAKE_UP, SETTLE, SPLIT, mix};
use super::shapes::first_that_fits;
use super::{LIGHT, Rect, Shape, axis, column_labels, layout, people};
use crate::analysis::ColumnSupport;
use crate::analysis::ballots::support_of;
use crate::narration::page::board;
use crate::narration::page::statement::Focus;
use model::election::{BallotKind, Decimal, RoundIndex};

/// Voters are drawn one by one only where each gets this many pixels.
const LEAST_VOTER_WIDTH: f64 = 2.8;

/// One column at one moment.
struct Account {
    column: usize,
    /// Its left edge and width.
    place: (f64, f64),
    /// Its support for the present round's winner.
    support: Option<ColumnSupport>,
    opacity: f64,
}

pub fn draw(context: &FrameContext, shapes: &mut Vec<Shape>) {
    let &FrameContext { narrator, story, palette, layout, moment, focus, scale, purse_opacity, .. } = context;
    let split = if moment.scene == 0 { moment.eased(SPLIT) } else { 1.0 };
    let (visible, first) = (1.0 - 0.85 * purse_opacity, shapes.len());
    let round = context.round.filter(|round| !round.phase().is_paid_from_common_budget());
    let is_ranked = narrator.count.kind == BallotKind::Ranked;

    // Labels are kept apart and drawn last, so that no later column covers them.
    let (mut labels, mut opacities) = (Vec::new(), Vec::new());
    for (column, place) in layout::columns(narrator, layout.plot, layout.gap * split).into_iter().enumerate()
    {
        let support = round.and_then(|round| support_of(story, round.project, column));
        let pays = round.is_some_and(|round| !round.payments.by_column[column].is_zero());
        let dimmed = match focus {
            Some(Focus::Column(followed)) => f64::from(followed != column && layout.gap > 0.0),
            Some(Focus::Project(project)) => f64::from(support_of(story, project, column).is_none()),
            None if round.is_some() && !pays && (support.is_none() || is_ranked) => moment.spotlight(),
            None => 0.0,
        };
        let account = Account { column, place, support, opacity: visible * (1.0 - 0.6 * dimmed) };
        draw_account(context, shapes, &mut labels, &account);
        if people::are_drawn(context) {
            let payer = round.filter(|_| pays).map(|_| RoundIndex::new(moment.scene - 1));
            people::draw(context, shapes, column, place, payer, split * visible);
        } else {
            draw_voter_lines(context, shapes, &account, split);
        }
        opacities.push(split * account.opacity.max(0.85) * (1.0 - purse_opacity));
    }
    column_labels::draw(context, &mut labels, &opacities);
    people::outline_spared(context, &mut labels);
    shapes.append(&mut labels);
    if has_thin_columns(context) {
        label_blocks(context, shapes, visible);
    }
    axis::draw(context, shapes, visible);
    if people::shows_names(context) && split == 1.0 {
        people::draw_names(context, shapes);
    }
    if split < 1.0 && story.rule.splits_the_budget() {
        let whole = scale.slab((layout.plot.x, layout.plot.width), 0.0, scale.given);
        shapes.push(Shape::label(
            narrator.units.budget(narrator.count.budget),
            whole.centre(),
            2.0 * layout.em,
            LIGHT.ink.faded(1.0 - split),
        ));
    }
    if let Some(Focus::Column(column)) = focus {
        shapes.push(Shape::Outline {
            rect: scale.slab(layout.columns[column], 0.0, scale.given).grown(2.0),
            colour: palette.ink,
            dashed: false,
        });
    }
    // The accounts stay faintly behind the purse, but no word of theirs may.
    if purse_opacity > 0.5 {
        shapes
            .extract_if(first.., |shape| matches!(shape, Shape::Text { .. } | Shape::Upright { .. }))
            .for_each(drop);
    }
}

fn draw_account(context: &FrameContext, shapes: &mut Vec<Shape>, labels: &mut Vec<Shape>, account: &Account) {
    let &FrameContext { stage, story, palette, moment, focus, scale, .. } = context;
    let Account { column, place, opacity, .. } = *account;
    let mut top = scale.given;
    for (at, round) in story.indexed_rounds().take(moment.scene) {
        let paid = round.payments.by_column[column];
        let is_present = at.number() == moment.scene;
        if is_present && moment.progress < FLY.1 {
            break;
        }
        if !paid.is_zero() {
            let rect = scale.slab(place, top - paid.approximate(), top);
            let strong = if focus == Some(Focus::Project(round.project)) {
                1.0
            } else if is_present {
                0.45 * moment.eased(SETTLE)
            } else {
                0.0
            };
            shapes.push(Shape::fill(
                rect,
                palette.pale(stage.winner_colour(at)).towards(stage.winner_colour(at), strong).faded(opacity),
            ));
            labels.extend(slab_label(context, account.column, rect, at, paid, (1.5 * opacity).min(1.0)));
            top -= paid.approximate();
        }
    }
    let unspent = palette.gold.towards(palette.limit, context.faded);
    shapes.push(Shape::fill(scale.slab(place, 0.0, top), unspent.faded(opacity)));
    if let Some(support) = account.support.filter(|_| (LIGHT_UP.0..FLY.1).contains(&moment.progress)) {
        draw_amount_due(context, shapes, labels, support, top);
    }
}

/// Marks what a supporter is asked for. It starts as an even part of the cost, and ends as the payment.
fn draw_amount_due(
    context: &FrameContext,
    shapes: &mut Vec<Shape>,
    labels: &mut Vec<Shape>,
    support: ColumnSupport,
    holds: f64,
) {
    let &FrameContext { stage, narrator, story, palette, layout, moment, scale, .. } = context;
    let (at, place) = (RoundIndex::new(moment.scene - 1), layout.columns[support.column]);
    let round = &story.rounds[at];
    let paid = round.payments.by_column[support.column];
    let facts = &narrator.count.projects[round.project];
    let is_even_at_first = round.kind.cap().is_some()
        && !round.phase().ignores_points()
        && narrator.count.kind != BallotKind::Ranked
        && !story.is_mixed;
    let even = match is_even_at_first {
        true => {
            facts.cost.approximate() / facts.total.approximate()
                * narrator.count.points[support.level].approximate()
        }
        false => paid.approximate(),
    };
    let (asked, shown) = (mix(even, paid.approximate(), moment.eased(MAKE_UP)), moment.eased(LIGHT_UP));
    let rect = scale.slab(place, (holds - asked).max(0.0), holds);
    let has_left = flight_progress(round, moment, support.level) > 0.0;
    let colour =
        if has_left { palette.pale(stage.winner_colour(at)) } else { stage.winner_colour(at).faded(shown) };
    shapes.push(Shape::fill(rect, colour));

    let missing = scale.slab(place, holds, asked.min(scale.given));
    if missing.height > 1.0 {
        shapes.push(Shape::fill(missing, palette.paper.faded(shown)));
        shapes.push(Shape::Stripes { rect: missing, colour: palette.shortfall.faded(0.55 * shown) });
        let is_covered = |x: f64, y: f64| {
            (missing.x..missing.right()).contains(&x)
                && y > missing.y - 2.0 * layout.small()
                && y < missing.bottom()
        };
        labels.retain(|label| !matches!(*label, Shape::Text { x, y, .. } if is_covered(x, y)));
        let wordings = board::shortfall(narrator.units, Decimal::near(asked - holds));
        let text = first_that_fits(wordings, missing.width - 4.0, layout.small());
        let middle = (missing.centre().0, missing.centre().1.min(missing.bottom() - 0.8 * layout.small()));
        labels.extend(
            text.filter(|_| layout.gap > 0.0).map(|text| {
                palette.plate_label(text, middle, layout.small(), palette.shortfall.faded(shown))
            }),
        );
    }
    let is_final =
        moment.progress >= MAKE_UP.1 || round.payments.in_full == facts.supporters || !is_even_at_first;
    let amount = if is_final { paid } else { Decimal::near(asked.min(holds)) };
    labels.extend(slab_label(context, support.column, rect, at, amount, shown));
}

fn slab_label(
    context: &FrameContext,
    column: usize,
    slab: Rect,
    round: RoundIndex,
    paid: Decimal,
    opacity: f64,
) -> Option<Shape> {
    let &FrameContext { narrator, palette, layout, .. } = context;
    let size = layout.small();
    if has_thin_columns(context) || slab.height < 1.2 * size {
        return None;
    }
    let is_shared = people::are_drawn(context) && context.story.columns[column].voters > 1;
    let text =
        first_that_fits(board::payment(narrator, round, paid, is_shared), slab.width - 0.6 * size, size)?;
    Some(palette.plate_label(text, slab.centre(), size, palette.ink.faded(opacity)))
}

fn has_thin_columns(context @ FrameContext { layout, .. }: &FrameContext) -> bool {
    let is_thin = |&(_, width): &(f64, f64)| width < 2.2 * layout.small();
    layout.gap == 0.0 || (people::are_drawn(context) && layout.columns.iter().any(is_thin))
}

/// Where columns are too thin for labels, each round's widest block of payments carries its number.
fn label_blocks(context: &FrameContext, shapes: &mut Vec<Shape>, opacity: f64) {
    let &FrameContext { story, palette, layout, moment, scale, .. } = context;
    let size = layout.small();
    let mut tops = vec![scale.given; layout.columns.len()];
    for (at, round) in story.indexed_rounds().take(moment.rounds_paid()) {
        let paid = &round.payments.by_column;
        let slabs: Vec<_> = (0..tops.len())
            .map(|column| {
                scale.slab(layout.columns[column], tops[column] - paid[column].approximate(), tops[column])
            })
            .collect();
        tops.iter_mut().zip(paid).for_each(|(top, paid)| *top -= paid.approximate());
        let blocks = slabs.split(|slab| slab.height < 1.3 * size).filter(|block| !block.is_empty());
        let width = |block: &[Rect]| block.iter().map(|slab| slab.width).sum::<f64>();
        if let Some(block) = blocks.max_by(|one, other| width(one).total_cmp(&width(other))) {
            let text = first_that_fits([at.number().to_string()], width(block) - 2.0, size);
            let middle = block[block.len() / 2].centre();
            shapes.extend(text.map(|text| Shape::label(text, middle, size, palette.ink.faded(opacity))));
        }
    }
}

/// Thin lines that part one voter from the next.
fn draw_voter_lines(context: &FrameContext, shapes: &mut Vec<Shape>, account: &Account, opacity: f64) {
    let &FrameContext { story, palette, scale, .. } = context;
    let (voters, (left, width)) = (story.columns[account.column].voters, account.place);
    let (lines, strength) = match width / f64::from(voters) {
        each if each >= LEAST_VOTER_WIDTH => (voters, (each / 10.0).min(0.9)),
        _ => (u32::from(story.is_mixed && width >= LEAST_VOTER_WIDTH), 0.3),
    };
    for line in 0..lines {
        let x = left + width * f64::from(line) / f64::from(lines);
        shapes.push(Shape::fill(
            scale.slab((x.round(), 1.0), 0.0, scale.given),
            palette.paper.faded(strength * opacity),
        ));
    }
}
