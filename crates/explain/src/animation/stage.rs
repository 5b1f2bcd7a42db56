//! What is shown, and how: all that stays the same from frame to frame.

use super::{Colour, LIGHT, Palette};
use crate::narration::{Narrator, Swatch};
use model::election::RoundIndex;

#[derive(Clone, Copy)]
pub struct Stage<'a> {
    pub narrator: Narrator<'a>,
    pub palette: &'static Palette,
    /// The names in each column. It is empty except in a class vote.
    pub voter_names: &'a [Vec<String>],
    /// Whether the board at rest must not give the next winner away.
    pub is_quiz: bool,
}

impl<'a> Stage<'a> {
    /// In the light theme, with no names and no quiz.
    pub fn new(narrator: Narrator<'a>) -> Self {
        Self { narrator, palette: &LIGHT, voter_names: &[], is_quiz: false }
    }

    pub fn colour(&self, swatch: Swatch) -> Colour {
        match swatch {
            Swatch::Winner(round) => self.winner_colour(round),
            Swatch::Unspent if self.narrator.story.raised().is_some() => self.palette.limit,
            Swatch::Unspent => self.palette.gold,
        }
    }

    /// Rounds count from 0.
    pub fn winner_colour(&self, round: RoundIndex) -> Colour {
        let Narrator { count, story, .. } = self.narrator;
        self.palette.winner(round, count.projects[story.rounds[round].project].colour)
    }
}
