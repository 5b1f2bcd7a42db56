//! Where the animation is, and where it is going.

use super::Moment;
use super::moment::{RAISE, still_of};
use crate::analysis::Story;
use crate::analysis::timeline::last_scene;
use crate::narration::page::caption::Beat;

/// Seconds for each kind of movement, at normal speed.
const OPENING: f64 = 2.4;
const ROUND: f64 = 5.0;
const RESULT: f64 = 1.2;
const BACK: f64 = 0.45;
/// A raised share is a scene of its own, with its own caption to read.
const OPENING_WITH_RAISE: f64 = 9.0;
/// The least pause between rounds.
const REST: f64 = 2.0;
/// A slow reader's pace, who also looks at the picture.
const WORDS_A_SECOND: f64 = 2.6;
const SNAP_PIXELS: f64 = 9.0;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Motion {
    Still,
    To(f64),
    /// `rested` is how long it has stood at the end of a scene, if it is to wait there.
    Playing {
        rested: Option<f64>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Player {
    /// Scene `s` is at rest at time `s`. The opening runs from −1.
    time: f64,
    last: f64,
    motion: Motion,
    pub speed: f64,
    /// Whether it jumps from scene to scene, for a reader who asks for reduced motion.
    pub steps: bool,
    /// Whether playing stops after each round, for a guess.
    pub pauses: bool,
    /// How long the caption on show is. Playing waits until it can have been read.
    pub words: usize,
    opening: f64,
}

impl Default for Player {
    fn default() -> Self {
        Self {
            time: 0.0,
            last: 1.0,
            motion: Motion::Still,
            speed: 1.0,
            steps: false,
            pauses: false,
            words: 0,
            opening: OPENING,
        }
    }
}

impl Player {
    /// Starts a new story from its first scene.
    pub fn open(&mut self, story: &Story) {
        (self.time, self.last) = (-1.0, last_scene(story) as f64);
        self.opening = if story.raised().is_some() { OPENING_WITH_RAISE } else { OPENING };
        self.glide_to(0.0);
    }

    pub fn time(&self) -> f64 {
        self.time
    }

    pub fn moment(&self) -> Moment {
        Moment::at(self.time)
    }

    /// The moment that the words and the table describe. They do not wait for a step to finish moving.
    pub fn destination(&self) -> Moment {
        Moment::at(if let Motion::To(time) = self.motion { time } else { self.time })
    }

    pub fn is_moving(&self) -> bool {
        self.motion != Motion::Still
    }

    pub fn is_playing(&self) -> bool {
        matches!(self.motion, Motion::Playing { .. })
    }

    /// Where the raise of the share begins, if it has not been shown yet. No button passes over it.
    fn raise_to_come(&self) -> Option<f64> {
        (self.opening == OPENING_WITH_RAISE && self.moment().is_before_raise())
            .then_some(RAISE.0 - 1.0 + 1e-9)
    }

    pub fn next(&mut self) {
        if let Some(time) = self.raise_to_come() {
            self.time = time;
            return self.glide_to(0.0);
        }
        let from = self.destination();
        let target = if from.progress < 1.0 && from.scene > 0 { from.scene } else { from.scene + 1 } as f64;
        self.time = self.time.max(target.min(self.last) - 1.0);
        self.glide_to(target.min(self.last));
    }

    pub fn back(&mut self) {
        let target = self.destination().scene.saturating_sub(1) as f64;
        self.time = self.time.min(target + 1.0);
        self.glide_to(target);
    }

    pub fn play_or_pause(&mut self) {
        if self.is_playing() {
            self.motion = Motion::Still;
        } else if self.destination().scene as f64 >= self.last {
            self.time = if self.steps { 0.0 } else { -1.0 };
            self.motion = Motion::Playing { rested: self.steps.then_some(0.0) };
        } else {
            self.time = self.raise_to_come().unwrap_or(self.time.max(0.0));
            self.motion = Motion::Playing { rested: None };
        }
    }

    /// Plays from the very start, with time to read the opening.
    pub fn play_all(&mut self) {
        self.seek(self.last);
        self.play_or_pause();
    }

    fn rest(&self) -> f64 {
        let moved = match self.time {
            _ if self.steps => 0.0,
            0.0 => OPENING,
            _ => ROUND,
        };
        (self.words as f64 / WORDS_A_SECOND).max(ROUND + REST) - moved
    }

    /// Stops playing, at the end of the present scene.
    pub fn come_to_rest(&mut self) {
        if self.is_playing() {
            self.seek(self.moment().scene as f64);
        }
    }

    pub fn seek(&mut self, time: f64) {
        (self.time, self.motion) = (time.clamp(0.0, self.last), Motion::Still);
    }

    /// Keeps in step with another player, and waits at its own result if that comes sooner.
    pub fn follow(&mut self, leader: &Self) {
        (self.time, self.motion) = (leader.time.min(self.last), Motion::Still);
    }

    /// Follows a drag along a timeline of this many pixels. Near a scene's rest, it settles there.
    pub fn scrub(&mut self, time: f64, pixels: f64) {
        let pixels_off = (time - time.round()).abs() * pixels / self.last;
        self.seek(if self.steps || pixels_off < SNAP_PIXELS { time.round() } else { time });
    }

    /// Moves to a beat of the present round.
    pub fn show_beat(&mut self, beat: Beat) {
        let scene = self.destination().scene as f64;
        self.time = self.time.clamp(scene - 1.0, scene);
        self.glide_to(scene - 1.0 + still_of(beat));
    }

    pub fn advance(&mut self, seconds: f64) {
        let seconds = seconds * self.speed;
        match self.motion {
            Motion::Still => {}
            Motion::To(target) => {
                self.time = if target < self.time {
                    (self.time - seconds / BACK).max(target)
                } else {
                    self.forward(seconds, target)
                };
                if self.time == target {
                    self.motion = Motion::Still;
                }
            }
            Motion::Playing { rested: Some(rested) } => {
                self.motion =
                    Motion::Playing { rested: Some(rested + seconds).filter(|&it| it < self.rest()) }
            }
            Motion::Playing { rested: None } => {
                let rest = self.time.floor() + 1.0;
                self.time = if self.steps { rest } else { self.forward(seconds, rest) };
                if self.time >= self.last || (self.pauses && self.time == rest) {
                    self.motion = Motion::Still;
                } else if self.time == rest {
                    self.motion = Motion::Playing { rested: Some(0.0) };
                }
            }
        }
    }

    fn forward(&self, seconds: f64, limit: f64) -> f64 {
        let length = match self.time {
            time if time < 0.0 => self.opening,
            time if time >= self.last - 1.0 => RESULT,
            _ => ROUND,
        };
        (self.time + seconds / length).min(limit)
    }

    fn glide_to(&mut self, target: f64) {
        if self.steps {
            self.time = target;
        }
        self.motion = if self.time == target { Motion::Still } else { Motion::To(target) };
    }
}
