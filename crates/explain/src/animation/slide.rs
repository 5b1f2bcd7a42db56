//! One moment of the stage as a slide, with its caption, its rows and a key.

use super::svg::{Svg, TextStyle, wrapped};
use super::{BoardLayout, Moment, ProjectRow, Rect, RowState, Stage, band_heading, frame, plot_at};
use crate::narration::outcome::election_facts;
use crate::narration::page::key::{Key, KeyColour, Plot, key};
use crate::narration::page::{board, status};
use crate::narration::rules::page::status_heading;
use crate::narration::{Narrator, rules, simulation};
use i18n::{excerpt, say};
use model::election::RoundIndex;

pub const WIDTH: f64 = 1280.0;
pub const HEIGHT: f64 = 720.0;
pub const EM: f64 = 17.0;
const MARGIN: f64 = 32.0;
const BOARD_TOP: f64 = 128.0;
const BARE_BOARD_TOP: f64 = 48.0;

/// A picture names this many winners at most.
const MOST_WINNERS_NAMED: usize = 150;

/// A frame of the film. `subject` names the election.
pub fn slide(stage: Stage, moment: Moment, subject: &str, has_caption: bool) -> Svg {
    draw(stage, moment, subject, has_caption, 0.0)
}

/// A slide that must be read alone. Where the board has only numbers for the winners, their names follow it.
pub fn picture(stage: Stage, moment: Moment, subject: &str) -> Svg {
    let Stage { narrator, palette, .. } = stage;
    let (style, room) = (TextStyle::new(0.8 * EM, palette.ink), (WIDTH - 2.0 * MARGIN) / 2.0);
    let named = if key(narrator, Plot::Accounts).numbers.is_some() {
        moment.scene.min(narrator.story.rounds.len())
    } else {
        0
    };
    let mut lines = Vec::new();
    for (round, scene) in narrator.story.indexed_rounds().take(named.min(MOST_WINNERS_NAMED)) {
        let (name, facts) =
            (excerpt(&narrator.names.full(scene.project), 300), status::facts(narrator, scene.project));
        let parts = wrapped(&format!("{name} · {facts}"), room - 4.0 * EM, style).into_iter();
        lines.extend(parts.enumerate().map(|(at, text)| ((at == 0).then_some(round), text)));
    }
    lines.extend(
        (named > MOST_WINNERS_NAMED)
            .then(|| (None, say!("statement-others", count = named - MOST_WINNERS_NAMED))),
    );
    // The second column starts with a winner's first line.
    let left =
        (lines.len().div_ceil(2)..lines.len()).find(|&at| lines[at].0.is_some()).unwrap_or(lines.len());
    let list_height = if lines.is_empty() { 0.0 } else { (1.15 * left as f64 + 1.5) * EM };
    let mut svg = draw(stage, moment, subject, true, list_height);
    for (at, (round, text)) in lines.iter().enumerate() {
        let (x, line) = if at < left { (MARGIN, at) } else { (MARGIN + room, at - left) };
        let y = svg.height - list_height + (1.15 * line as f64 + 0.8) * EM;
        if let Some(round) = *round {
            svg.fill(
                Rect { x, y: y - 0.5 * EM, width: 2.1 * EM, height: EM },
                palette.pale(stage.winner_colour(round)),
                3.0,
            );
            svg.text(&round.number().to_string(), (x + 1.9 * EM, y), style.bold().right());
        }
        svg.text(text, (x + 2.6 * EM, y), style);
    }
    svg
}

fn draw(stage: Stage, moment: Moment, subject: &str, has_caption: bool, room_below: f64) -> Svg {
    let top = if has_caption { BOARD_TOP } else { BARE_BOARD_TOP };
    let (Stage { narrator, palette, .. }, room) = (stage, WIDTH - 2.0 * MARGIN);
    let layout = BoardLayout::new(narrator, room, HEIGHT - top - 8.0, EM);
    let mut svg = Svg::new(WIDTH, (HEIGHT.max(top + layout.height) + room_below).ceil(), palette);
    let (note, heading) =
        (TextStyle::new(0.8 * EM, palette.quiet), TextStyle::new(1.6 * EM, palette.ink).bold());
    let meter =
        format!("{} · {}", rules::name(narrator.story.rule), board::meter(narrator, moment.rounds_paid()));
    let taken =
        simulation::why_not_the_result(narrator).map_or(0.0, |words| draw_caveat(&words, stage, &mut svg));
    let Narrator { count, units, .. } = narrator;
    let subject = format!(
        "{} · {}",
        excerpt(subject, 60),
        election_facts(count.voters, count.projects.len(), count.budget, units)
    );
    svg.text(
        &note.fitted(&subject, room - note.bold().width_of(&meter) - EM - taken),
        (MARGIN + taken, 22.0),
        note,
    );
    svg.text(&meter, (WIDTH - MARGIN, 22.0), TextStyle { colour: palette.ink, ..note }.bold().right());

    if has_caption {
        let (caption, style) = (moment.caption(narrator), TextStyle::new(1.15 * EM, palette.ink));
        svg.text(&heading.fitted(&caption.heading, room), (MARGIN, 56.0), heading);
        for (at, line) in wrapped(&caption.sentence, room, style).iter().enumerate() {
            svg.text(line, (MARGIN, 90.0 + 1.25 * style.size * at as f64), style);
        }
    }

    let y = top + layout.rows_top - 0.75 * EM;
    let frame = frame(stage, &layout, moment, None, None);
    let partial = frame.is_partial(narrator).then(|| say!("rows-partial", count = count.projects.len()));
    svg.text(
        &(say!("project-heading", of = narrator.of()) + &partial.unwrap_or_default()),
        (MARGIN, y),
        note,
    );
    svg.text(&band_heading(narrator, moment), (MARGIN + layout.plot.x, y), note);
    svg.text(&status_heading(narrator, moment.scene), (WIDTH - MARGIN, y), note.right());
    frame.rows.iter().for_each(|row| draw_row(stage, &mut svg, &layout, row, top));
    draw_key(stage, &mut svg, &layout, moment, top);
    frame.shapes.iter().for_each(|shape| svg.shape(shape, (MARGIN, top)));
    svg
}

/// Returns the width that it takes.
fn draw_caveat(words: &str, Stage { palette, .. }: Stage, svg: &mut Svg) -> f64 {
    let style = TextStyle::new(0.8 * EM, palette.ink).bold();
    let width = style.width_of(words) + EM;
    svg.fill(Rect { x: MARGIN, y: 10.0, width, height: 24.0 }, palette.pale(palette.gold), 5.0);
    svg.text(words, (MARGIN + EM / 2.0, 22.0), style);
    width + EM / 2.0
}

fn draw_row(stage: Stage, svg: &mut Svg, layout: &BoardLayout, row: &ProjectRow, board_top: f64) {
    let top = board_top + layout.rows_top + row.place * layout.row_height;
    let (Stage { narrator, palette, .. }, y) = (stage, top + layout.row_height / 2.0);
    let round =
        if let RowState::Funded(round) | RowState::Winning(round) = row.state { Some(round) } else { None };
    let colour = round.map_or(palette.quiet, |round| stage.winner_colour(round)).faded(row.opacity);
    if row.is_featured {
        svg.outline(
            Rect { x: MARGIN - 8.0, y: top, width: layout.width + 16.0, height: layout.row_height },
            colour,
            false,
        );
    }
    let ink = if row.state == RowState::Out { palette.quiet } else { palette.ink }.faded(row.opacity);
    let (name, small) = (
        TextStyle { is_bold: round.is_some(), ..TextStyle::new(0.92 * EM, ink) },
        TextStyle::new(0.8 * EM, palette.quiet.faded(row.opacity)),
    );
    let twins = (row.twins > 0).then(|| format!("{} · ", status::twins(row.twins)));
    let (facts, end) =
        (twins.unwrap_or_default() + &status::facts(narrator, row.project), layout.plot.x - 0.9 * EM);
    if matches!(row.state, RowState::Funded(_)) {
        svg.text(if narrator.is_simulated() { "◇" } else { "✓" }, (MARGIN, y), TextStyle { colour, ..name });
    }
    let room = end - 1.6 * EM - small.width_of(&facts);
    svg.text(&name.fitted(&narrator.names.full(row.project), room), (MARGIN + 1.15 * EM, y), name);
    svg.text(&facts, (MARGIN + end, y), small.right());
    svg.text(
        &row.status,
        (WIDTH - MARGIN, y),
        TextStyle { colour: ink, is_bold: row.is_featured, ..small }.right(),
    );
}

fn draw_key(stage: Stage, svg: &mut Svg, layout: &BoardLayout, moment: Moment, top: f64) {
    let Stage { narrator, palette, .. } = stage;
    let Key { title, colours, numbers } = key(narrator, plot_at(narrator.story, moment));
    let (mut y, style) = (top + layout.plot.y + 0.6 * EM, TextStyle::new(0.85 * EM, palette.ink));
    svg.text(&title, (MARGIN, y), style.bold());
    for (colour, words) in colours {
        let colour = match colour {
            KeyColour::Money => palette.gold,
            KeyColour::Limit => palette.limit,
            KeyColour::Paid if narrator.story.rounds.is_empty() => palette.pale(palette.in_reach),
            KeyColour::Paid => palette.pale(stage.winner_colour(RoundIndex::new(0))),
        };
        y += 1.35 * EM;
        svg.fill(Rect { x: MARGIN, y: y - 6.0, width: 12.0, height: 12.0 }, colour, 2.0);
        svg.text(&words, (MARGIN + 18.0, y), style);
    }
    if let Some(numbers) = numbers {
        svg.text(&numbers, (MARGIN, y + 1.35 * EM), TextStyle::new(0.8 * EM, palette.quiet));
    }
}
