//! A point in the animation, and the parts that a round is made of.

use crate::narration::Narrator;
use crate::narration::page::caption::{Beat, Caption, before_raise, caption};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment {
    pub scene: usize,
    /// From 0 to 1. At 1 the scene is at rest.
    pub progress: f64,
}

/// Where a part of a scene starts and ends.
pub type Span = (f64, f64);

/// The rows move into the order that decides the round.
pub const LINE_UP: Span = (0.0, 0.08);
/// On ranked ballots, the search goes down the rankings. In Phragmén's fill, the accounts grow.
pub const SEARCH: Span = (0.04, 0.24);
/// The winner's row is picked out.
pub const PICK: Span = (0.1, 0.16);
/// The winner's supporters light up.
pub const LIGHT_UP: Span = (0.27, 0.34);
/// Those with enough money take over what the others cannot pay.
pub const MAKE_UP: Span = (0.46, 0.58);
/// The money flies to the winner.
pub const FLY: Span = (0.62, 0.86);
/// The prices are worked out again.
pub const SETTLE: Span = (0.89, 1.0);

/// In the first scene, the budget splits into accounts.
pub const SPLIT: Span = (0.1, 0.45);
/// Then the accounts grow to the raised share.
pub const RAISE: Span = (0.65, 0.98);

/// The progress at which a still picture shows a beat best.
pub fn still_of(beat: Beat) -> f64 {
    match beat {
        Beat::Compare => 0.26,
        Beat::Supporters => 0.44,
        Beat::Pay => 0.88,
    }
}

impl Moment {
    /// Scene `s` runs from `s − 1` to `s` on the timeline.
    pub fn at(time: f64) -> Self {
        let scene = time.ceil().max(0.0);
        Self { scene: scene as usize, progress: time - scene + 1.0 }
    }

    /// How far a part has come, from 0 to 1.
    pub(crate) fn through(self, (start, end): Span) -> f64 {
        ((self.progress - start) / (end - start)).clamp(0.0, 1.0)
    }

    /// The same, starting and stopping gently.
    pub(crate) fn eased(self, span: Span) -> f64 {
        let part = self.through(span);
        part * part * (3.0 - 2.0 * part)
    }

    /// `None` at rest.
    pub fn beat(self) -> Option<Beat> {
        match self.progress {
            progress if progress < LIGHT_UP.0 => Some(Beat::Compare),
            progress if progress < MAKE_UP.1 => Some(Beat::Supporters),
            progress => (progress < 1.0).then_some(Beat::Pay),
        }
    }

    /// Whether the opening has still to come to any raise of the share.
    pub fn is_before_raise(self) -> bool {
        self.scene == 0 && self.progress < RAISE.0
    }

    pub fn caption(self, narrator: Narrator) -> Caption {
        if self.is_before_raise() { before_raise(narrator) } else { caption(narrator, self.scene) }
    }

    /// How many rounds have been paid for. At the result this is one more than there are.
    pub fn rounds_paid(self) -> usize {
        if self.progress >= FLY.1 { self.scene } else { self.scene.saturating_sub(1) }
    }

    /// How strongly the winner's supporters are picked out.
    pub(crate) fn spotlight(self) -> f64 {
        self.eased(LIGHT_UP) * (1.0 - self.eased(SETTLE))
    }
}

pub fn mix(from: f64, to: f64, part: f64) -> f64 {
    from + (to - from) * part
}
