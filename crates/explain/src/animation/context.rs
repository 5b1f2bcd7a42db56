//! What the parts of one frame are drawn from.

use super::scale::MoneyScale;
use super::{BoardLayout, Moment, Palette, Stage, purse_opacity};
use crate::analysis::timeline::{backed_part, holds_only_the_budget, round_at};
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
    /// The part of each balance that is drawn as money. So the gold area is always what the budget has left.
    pub backed: f64,
    /// Whether the purse has spent money that the accounts still show.
    pub is_pooled: bool,
}

impl<'a> FrameContext<'a> {
    pub fn new(stage: Stage<'a>, layout: &'a BoardLayout, moment: Moment, focus: Option<Focus>) -> Self {
        let story = stage.narrator.story;
        let (scale, paid) = (MoneyScale::new(story, layout, moment), moment.rounds_paid());
        let backed = match moment.scene {
            0 if story.raised().is_some() => story.base_share.approximate() / scale.given.max(1e-9),
            _ => backed_part(stage.narrator.count, story, paid),
        };
        Self {
            backed,
            is_pooled: backed < 1.0 && holds_only_the_budget(story),
            stage,
            narrator: stage.narrator,
            story,
            palette: stage.palette,
            layout,
            moment,
            focus,
            round: round_at(story, moment.scene),
            scale,
            purse_opacity: purse_opacity(story, moment),
        }
    }
}
