//! Under the accounts: how many voters a column has, and what each of them holds.

use super::context::FrameContext;
use super::moment::{FLY, RAISE, SEARCH};
use super::shapes::first_that_fits;
use super::{Align, Shape, people};
use crate::narration::page::board;

/// Takes each column's opacity.
pub fn draw(context: &FrameContext, labels: &mut Vec<Shape>, opacities: &[f64]) {
    let &FrameContext { narrator, story, palette, layout, moment, is_pooled, .. } = context;
    if layout.gap == 0.0 {
        return;
    }
    let (size, has_people) = (layout.small(), people::are_drawn(context));
    let y = layout.plot.bottom() + 1.1 * size;
    for (column, (&(left, width), &opacity)) in layout.columns.iter().zip(opacities).enumerate() {
        // A label keeps clear of its neighbours', or they would read as one number.
        let (x, room, voters) =
            (left + width / 2.0, width + layout.gap - 0.6 * size, story.columns[column].voters);
        let mut balance = story.state(moment.rounds_paid()).balances[column];
        match context.round {
            Some(round) if (SEARCH.1..FLY.1).contains(&moment.progress) => balance += round.credit(),
            None if moment.scene == 0 && moment.progress < RAISE.1 => balance = story.base_share,
            _ => {}
        }
        let who = first_that_fits(board::column_voters(voters), room, size);
        let who = who.filter(|_| !has_people && !people::shows_names(context));
        labels.extend(
            who.map(|text| Shape::note(text, (x, y), size, Align::Centre, palette.quiet.faded(opacity))),
        );
        let what =
            first_that_fits(board::column_balance(narrator.units, voters, balance, is_pooled), room, size);
        labels.extend(
            what.map(|text| Shape::label(text, (x, y + 1.25 * size), size, palette.ink.faded(opacity))),
        );
    }
}
