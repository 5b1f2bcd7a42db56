//! Under the accounts: how many voters a column has, and what each of them holds.

use super::context::FrameContext;
use super::moment::{FLY, RAISE, SEARCH};
use super::shapes::first_that_fits;
use super::{Align, Shape, people};
use crate::narration::page::board;

/// Takes each column's opacity.
pub fn draw(context: &FrameContext, labels: &mut Vec<Shape>, opacities: &[f64]) {
    let &FrameContext { narrator, story, palette, layout, moment, faded, .. } = context;
    let (size, has_people) = (layout.small(), people::are_drawn(context));
    if layout.gap == 0.0 && !has_people {
        return;
    }
    let balance = |column: usize| {
        let held = story.state(moment.rounds_paid()).balances[column];
        match context.round {
            Some(round) if (SEARCH.1..FLY.1).contains(&moment.progress) => held + round.credit(),
            None if moment.scene == 0 && moment.progress < RAISE.1 => story.base_share,
            _ => held,
        }
    };
    let (y, columns) = (layout.plot.bottom() + 1.1 * size, Vec::from_iter(0..layout.columns.len()));
    // People who stand together and hold the same share one label.
    for alike in columns.chunk_by(|&one, &next| has_people && balance(one) == balance(next)) {
        let [(left, _), (last, width)] = [0, alike.len() - 1].map(|at| layout.columns[alike[at]]);
        let (width, voters) = (last + width - left, alike.iter().map(|&it| story.columns[it].voters).sum());
        // A label keeps clear of its neighbours', or they would read as one number.
        let (x, room, opacity) = (left + width / 2.0, width + layout.gap - 0.6 * size, opacities[alike[0]]);
        let who = first_that_fits(board::column_voters(voters), room, size);
        let who = who.filter(|_| !has_people && !people::shows_names(context));
        labels.extend(
            who.map(|text| Shape::note(text, (x, y), size, Align::Centre, palette.quiet.faded(opacity))),
        );
        let what = board::column_balance(narrator.units, voters, balance(alike[0]), faded > 0.0);
        let what = first_that_fits(what, room, size);
        labels.extend(
            what.map(|text| Shape::label(text, (x, y + 1.25 * size), size, palette.ink.faded(opacity))),
        );
    }
}
