//! Decides from their ink which of a page's boxes are marked. Whatever is not clear is left to a person.

use serde::{Deserialize, Serialize};

use crate::ink::Ink;

/// A box is empty below the first darkness, and can be marked from the second.
const EMPTY: f32 = 0.05;
const MARKED: f32 = 0.095;
/// In millimetres. Anything shorter may be where a pen rested, or the tail of the next box's tick.
const SHORTEST_MARK: f32 = 2.6;
/// The darkness of the palest outline that counts as seen.
const SEEN: f32 = 0.1;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Mark {
    Empty,
    Marked,
    Doubtful,
}

impl Ink {
    fn is_mark(&self) -> bool {
        self.strongest >= MARKED.max(2.0 * self.smudge) && self.length >= SHORTEST_MARK
    }

    fn is_fill(&self) -> bool {
        self.palest > 0.25 && self.palest > 0.6 * self.strongest
    }

    fn is_stroke(&self) -> bool {
        self.is_mark() && self.palest < 0.3 * self.strongest
    }
}

/// `None` if so many outlines are missing that the boxes are not where they were looked for.
pub fn judge(lines: &[Vec<Ink>]) -> Option<Vec<Vec<Mark>>> {
    let all = || lines.iter().flatten();
    let mut outlines = Vec::from_iter(all().map(|ink| ink.outline));
    outlines.sort_unstable_by(f32::total_cmp);
    let usual_outline = outlines.get(outlines.len() / 3).copied().filter(|&outline| outline >= SEEN)?;
    let darkest = all().filter(|ink| ink.is_mark()).map(|ink| ink.strongest).fold(0.0, f32::max);
    // Where the pencil is faint, so is a mark that could be missed.
    let empty = all().filter(|ink| ink.is_mark()).map(|ink| 0.3 * ink.strongest).fold(EMPTY, f32::min);
    let has_strokes = all().any(Ink::is_stroke);

    let judge_box = |ink: &Ink, is_alone: bool| {
        let [left, right, ..] = ink.around;
        let is_circled = ink.around.iter().filter(|&&part| part > 0.5).count() >= 3;
        let is_missed = is_circled || (is_alone && left.max(right) > 0.3);
        // People cross a mark out by filling its box, and rub a pencil's out until it is faint.
        let is_taken_back = (ink.is_fill() && has_strokes) || ink.strongest < 0.3 * darkest;
        match ink.is_mark() {
            true if !is_taken_back && (ink.outline > 0.4 * usual_outline || ink.is_fill()) => Mark::Marked,
            false if ink.strongest < empty && !is_missed && ink.outline > 0.5 * usual_outline => Mark::Empty,
            _ => Mark::Doubtful,
        }
    };
    Some(lines.iter().map(|line| line.iter().map(|ink| judge_box(ink, line.len() == 1)).collect()).collect())
}
