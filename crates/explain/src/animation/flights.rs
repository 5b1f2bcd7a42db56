//! The money that flies from the accounts, or from the common purse, to the winner's band.

use super::context::FrameContext;
use super::moment::FLY;
use super::{Moment, ProjectRow, Rect, Shape, bands, purse};
use crate::analysis::Scene;
use model::election::RoundIndex;

/// How far the money of one level of support has flown, from 0 to 1. On ranked ballots, first choices pay first.
pub fn flight_progress(round: &Scene, moment: Moment, level: usize) -> f64 {
    let position = round.position().unwrap_or(1);
    let length = (FLY.1 - FLY.0) / position.min(3) as f64;
    let wait = if position > 1 { level.min(position - 1) as f64 / (position - 1) as f64 } else { 0.0 };
    let start = FLY.0 + (FLY.1 - FLY.0 - length) * wait;
    moment.eased((start, start + length))
}

pub fn draw(context: &FrameContext, shapes: &mut Vec<Shape>, rows: &[ProjectRow]) {
    let &FrameContext { stage, story, palette, layout, moment, scale, .. } = context;
    let Some(round) = context.round.filter(|_| (FLY.0..FLY.1).contains(&moment.progress)) else {
        return;
    };
    let Some(row) = rows.iter().find(|row| row.project == round.project) else { return };
    let at = RoundIndex::new(moment.scene - 1);
    let (band, colour) = (layout.band(row.place), stage.winner_colour(at));
    let supports = &story.support[round.project];
    if round.phase().is_paid_from_common_budget() {
        let (from, part) = (purse::slab(context, at), moment.eased(FLY));
        let pieces: Vec<_> = supports.iter().map(|&support| bands::piece(context, band, support)).collect();
        let (whole, mut before) = (pieces.iter().map(|piece| piece.width).sum::<f64>(), 0.0);
        for piece in pieces {
            let slice = Rect {
                x: from.x + from.width * before / whole,
                width: from.width * piece.width / whole,
                ..from
            };
            shapes.push(Shape::fill(slice.towards(piece, part), palette.gold.towards(colour, part)));
            before += piece.width;
        }
        return;
    }
    for &support in supports {
        let (paid, part) = (
            round.payments.by_column[support.column].approximate(),
            flight_progress(round, moment, support.level),
        );
        if paid > 0.0 && part > 0.0 {
            let left = round.after.balances[support.column].approximate();
            let rect = scale
                .slab(layout.columns[support.column], left, left + paid)
                .towards(bands::piece(context, band, support), part);
            shapes.push(Shape::fill(rect, colour));
        }
    }
}
