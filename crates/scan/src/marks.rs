//! Decides from their ink which of a page's boxes are marked. Whatever is not clear is left to a person.

use serde::{Deserialize, Serialize};

use crate::ink::Ink;

/// A box is empty below the first darkness, and can be marked from the second.
const EMPTY: f32 = 0.05;
const MARKED: f32 = 0.095;
/// In millimetres. Anything shorter may be where a pen rested, or the tail of the next box's tick.
const SHORTEST_MARK: f32 = 2.6;
const THINNEST_MARK: f32 = 1.3;
const LONGEST_JUMP: f32 = 4.0;
/// The darkness of the palest outline that counts as seen.
const SEEN: f32 = 0.1;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Mark {
    Empty,
    Marked,
    Doubtful,
}

impl Ink {
    /// One straight line across or down is more likely a crease or a crossing-out.
    fn is_mark(&self) -> bool {
        let [across, down] = self.reach;
        self.strongest >= MARKED.max(2.0 * self.smudge)
            && across.hypot(down) >= SHORTEST_MARK
            && across.min(down) >= THINNEST_MARK
    }

    /// About what part of the inside is inked, whatever the pen.
    fn coverage(&self) -> f32 {
        self.amount / self.strongest
    }

    fn is_circled(&self) -> bool {
        self.around.iter().filter(|&&part| part > 0.5).count() >= 3
    }

    fn is_fill(&self) -> bool {
        self.palest > 0.25 && self.palest > 0.6 * self.strongest
    }

    fn is_stroke(&self) -> bool {
        self.is_mark() && self.palest < 0.3 * self.strongest
    }

    pub(crate) fn is_bare_box(&self) -> bool {
        self.outline >= 2.0 * SEEN && self.around.iter().sum::<f32>() < 0.5
    }

    /// Whether its ink goes on outside, as that of a line through the box or of a shadow over it does.
    fn runs_on(&self) -> bool {
        let [left, right, above, below] = self.around;
        let is_wide = self.coverage() > 0.7;
        !is_wide
            && (left.min(right) > 0.0 || above.min(below) > 0.0 || self.around.iter().any(|&part| part > 0.8))
    }

    /// People take a mark back by filling its box, by drawing over it, or by rubbing it out until it is faint.
    fn is_unlike(&self, others: &[&Ink]) -> bool {
        let most = |of: fn(&Ink) -> f32| others.iter().map(|other| of(other)).fold(0.0, f32::max);
        let is_drawn_over = self.coverage() > 1.9 * most(Self::coverage)
            || (self.corners_passed >= 3 && others.iter().all(|it| it.corners_passed == 0));
        !others.is_empty()
            && ((self.is_fill() && others.iter().any(|it| it.is_stroke()))
                || is_drawn_over
                || self.strongest < 0.45 * most(|it| it.strongest))
    }
}

/// `rows` is the number of lines in a column. `None` if the boxes are not where they were looked for.
pub fn judge(lines: &[Vec<Ink>], rows: usize) -> Option<Vec<Vec<Mark>>> {
    let all = || lines.iter().flatten();
    let mut outlines = Vec::from_iter(all().map(|ink| ink.outline));
    outlines.sort_unstable_by(f32::total_cmp);
    let usual_outline = outlines.get(outlines.len() / 3).copied().filter(|&outline| outline >= SEEN)?;
    let marks = Vec::from_iter(all().filter(|ink| ink.is_mark()));
    // Where the pencil is faint, so is a mark that could be missed.
    let empty = marks.iter().map(|ink| 0.35 * ink.strongest).fold(EMPTY, f32::min);
    let is_seen = |ink: &Ink| ink.outline > 0.5 * usual_outline;

    let judge_box = |line: usize, at: usize| {
        let ink = &lines[line][at];
        let in_column =
            |other: usize| lines.get(other).filter(|_| other / rows == line / rows).map(|boxes| &boxes[at]);
        let neighbours = [
            lines[line].get(at.wrapping_sub(1)),
            lines[line].get(at + 1),
            in_column(line.wrapping_sub(1)),
            in_column(line + 1),
        ];
        // A bend moves neighbours alike. A jump between them means that one was taken for another.
        let has_jumped = |other: &&Ink| {
            is_seen(ink)
                && is_seen(other)
                && (0..2).any(|axis| (ink.shift[axis] - other.shift[axis]).abs() > LONGEST_JUMP)
        };
        // Ink beside an empty box is a mark that missed, unless it spills from the box on that side.
        let is_missed = ink
            .around
            .iter()
            .zip(neighbours)
            .any(|(&part, other)| part > 0.3 && !other.is_some_and(|it| it.is_mark() || it.is_circled()));
        let others = || Vec::from_iter(marks.iter().copied().filter(|&other| !std::ptr::eq(other, ink)));
        let mark = match ink.is_mark() {
            true if !ink.runs_on()
                && !ink.is_unlike(&others())
                && (ink.outline > 0.4 * usual_outline || ink.is_fill()) =>
            {
                Mark::Marked
            }
            false if ink.strongest < empty && !is_missed && !ink.is_circled() && is_seen(ink) => Mark::Empty,
            _ => Mark::Doubtful,
        };
        (!neighbours.iter().flatten().any(has_jumped)).then_some(mark)
    };
    (0..lines.len()).map(|line| (0..lines[line].len()).map(|at| judge_box(line, at)).collect()).collect()
}
