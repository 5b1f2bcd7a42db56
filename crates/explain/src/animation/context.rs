//! What the parts of one frame are drawn from.

use super::purse::purse_opacity;
use super::scale::MoneyScale;
use super::{BoardLayout, Moment, Palette, Stage};
use crate::analysis::timeline::{ends_unbacked, last_scene, round_at};
use crate::analysis::{Scene, Story};
use crate::narration::Narrator;
use crate::narration::page::statement::Focus;

/// The arguments of [`frame`](super::frame()), and what several parts of the frame work out from them.
pub struct FrameContext<'a> {
    pub stage: Stage<'a>,
    pub narrator: Narrator<'a>,
    pub story: &'a Story,
    pub palette: &'static Palette,
    pub layout: &'a BoardLayout,
    pub moment: Moment,
    pub focus: Option<Focus>,
    /// The round that the moment is in. `None` in the first scene and the last.
    pub round: Option<&'a Scene>,
    pub scale: MoneyScale,
    pub purse_opacity: f64,
    /// How far the unused balances have faded, from 0 to 1. Only the last scene fades them, if they are not money.
    pub faded: f64,
}

impl<'a> FrameContext<'a> {
    pub fn new(stage: Stage<'a>, layout: &'a BoardLayout, moment: Moment, focus: Option<Focus>) -> Self {
        let story = stage.narrator.story;
        let is_void = moment.scene == last_scene(story) && ends_unbacked(stage.narrator.count, story);
        Self {
            faded: if is_void { moment.eased((0.0, 1.0)) } else { 0.0 },
            stage,
            narrator: stage.narrator,
            story,
            palette: stage.palette,
            layout,
            moment,
            focus,
            round: round_at(story, moment.scene),
            scale: MoneyScale::new(story, layout, moment),
            purse_opacity: purse_opacity(story, moment),
        }
    }
}
