//! The band of each project over its supporters' columns.

use super::context::FrameContext;
use super::moment::{LIGHT_UP, SEARCH, SETTLE};
use super::shapes::first_that_fits;
use super::{Moment, ProjectRow, Rect, RowState, Shape};
use crate::analysis::timeline::round_at;
use crate::analysis::{ColumnSupport, Story};
use crate::narration::Narrator;
use crate::narration::page::statement::Focus;
use crate::narration::page::{board, status};

/// What the bands show at a moment. On ranked ballots it follows the search down the rankings.
pub fn band_heading(narrator: Narrator, moment: Moment) -> String {
    status::band_heading(narrator, searched_to(narrator.story, moment))
}

/// On ranked ballots, how far down the rankings the present round has looked, until the round is over.
fn searched_to(story: &Story, moment: Moment) -> Option<usize> {
    let position = round_at(story, moment.scene)?.position().filter(|_| moment.progress < SETTLE.0)?;
    Some(((moment.through(SEARCH) * position as f64) as usize + 1).min(position))
}

/// The part of a band over one column.
/// In a mixed column, its height shows how many of the voters support the project.
pub fn piece(context: &FrameContext, band: Rect, support: ColumnSupport) -> Rect {
    let &FrameContext { story, layout, .. } = context;
    let (x, width) = layout.columns[support.column];
    let height =
        (band.height * f64::from(support.voters) / f64::from(story.columns[support.column].voters)).max(1.0);
    Rect { x, width, y: band.bottom() - height, height }
}

pub fn draw(context: &FrameContext, shapes: &mut Vec<Shape>, rows: &[ProjectRow]) {
    let &FrameContext { stage, story, palette, layout, moment, focus, .. } = context;
    let radius = if layout.gap > 0.0 { 3.0 } else { 0.0 };
    let searched_to = searched_to(story, moment);
    for row in rows {
        let band = layout.band(row.place);
        if layout.gap == 0.0 {
            shapes.push(Shape::fill(band, palette.track.faded(row.opacity)));
        }
        let (colour, ink) = match row.state {
            RowState::Funded(round) => (stage.winner_colour(round), palette.plate),
            RowState::Winning(round) => (
                palette.in_reach.towards(palette.pale(stage.winner_colour(round)), moment.eased(LIGHT_UP)),
                palette.ink,
            ),
            RowState::Running => (palette.in_reach, palette.ink),
            RowState::Out => (palette.out_of_reach, palette.ink),
        };
        for &support in &story.support[row.project] {
            let rect = piece(context, band, support);
            let last_position = if let RowState::Funded(round) = row.state {
                story.rounds[round].position()
            } else {
                searched_to
            };
            let is_beyond_search = last_position.is_some_and(|last| support.level >= last);
            let is_unfollowed =
                matches!(focus, Some(Focus::Column(column)) if column != support.column && !story.is_mixed);
            let opacity = row.opacity * if is_beyond_search || is_unfollowed { 0.25 } else { 1.0 };
            shapes.push(Shape::Fill { rect, colour: colour.faded(opacity), radius });
            match row.state {
                RowState::Funded(round)
                    if story.rounds[round].phase().is_paid_from_common_budget()
                        && story.rule.has_accounts() =>
                {
                    shapes.push(Shape::Stripes { rect, colour: palette.plate.faded(0.6 * opacity) });
                }
                RowState::Winning(round) if layout.gap > 0.0 && !is_beyond_search => {
                    shapes.push(Shape::Outline {
                        rect,
                        colour: stage.winner_colour(round).faded(moment.eased(LIGHT_UP)),
                        dashed: false,
                    });
                }
                _ => {}
            }
            let (ink, opacity) =
                if opacity < row.opacity { (palette.ink, 0.6 * row.opacity) } else { (ink, opacity) };
            shapes.extend(
                level_label(context, rect, support)
                    .map(|text| Shape::label(text, rect.centre(), layout.small(), ink.faded(opacity))),
            );
        }
    }
}

/// The points or the rank that a column gave, where there is room to say it.
fn level_label(context: &FrameContext, piece: Rect, support: ColumnSupport) -> Option<String> {
    let &FrameContext { narrator, story, layout, .. } = context;
    if story.is_mixed || piece.height < layout.small() || piece.width < layout.small() {
        return None;
    }
    first_that_fits(board::support_level(narrator, support.level)?, piece.width - 2.0, layout.small())
}
