//! Puts one frame together.

use super::context::FrameContext;
use super::{
    BoardLayout, Moment, ProjectRow, Shape, Stage, accounts, bands, flights, overspending, purse, rows,
};
use crate::narration::Narrator;
use crate::narration::page::statement::Focus;
use model::election::ProjectIndex;

/// All that is on the board at one moment. The rows are elements of the page, and the shapes go on a canvas.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    pub rows: Vec<ProjectRow>,
    pub shapes: Vec<Shape>,
}

impl Frame {
    /// Whether some projects have no row.
    pub fn is_partial(&self, narrator: Narrator) -> bool {
        self.rows.iter().map(|row| 1 + row.twins).sum::<usize>() < narrator.count.projects.len()
    }
}

/// A `pinned` project keeps its row even where the rows are too few for all.
pub fn frame(
    stage: Stage,
    layout: &BoardLayout,
    moment: Moment,
    focus: Option<Focus>,
    pinned: Option<ProjectIndex>,
) -> Frame {
    let context = FrameContext::new(stage, layout, moment, focus);
    let (rows, mut shapes) = (rows::rows(&context, pinned), Vec::new());
    bands::draw(&context, &mut shapes, &rows);
    if context.story.rule.has_accounts() {
        accounts::draw(&context, &mut shapes);
        overspending::draw(&context, &mut shapes, &rows);
    }
    purse::draw(&context, &mut shapes);
    flights::draw(&context, &mut shapes, &rows);
    Frame { rows, shapes }
}
