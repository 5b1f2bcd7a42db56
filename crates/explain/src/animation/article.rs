//! An article, such as a receipt, as a picture to save.

use super::svg::{Svg, TextStyle, wrapped};
use super::{Colour, LIGHT, Rect, Stage, Theme};
use crate::analysis::OutcomeKind;
use crate::narration::{Article, Block, Gauge, LineItem, Narrator, Swatch, Verdict, simulation};
use i18n::{excerpt, say};

const PICTURE_WIDTH: f64 = 560.0;
const MARGIN: f64 = 28.0;
const INDENT: f64 = 16.0;

/// `subject` names the election, and `footer` where the picture is from.
pub fn article_picture(narrator: Narrator, article: &Article, subject: &str, footer: &str) -> Svg {
    let mut page = Page { stage: Stage::new(narrator), svg: Svg::new(PICTURE_WIDTH, 0.0, &LIGHT), y: MARGIN };
    let (ink, quiet, room) = (LIGHT.ink, LIGHT.quiet, PICTURE_WIDTH - 2.0 * MARGIN);
    page.write(
        &format!("{subject} · {}", simulation::name(narrator)),
        TextStyle::new(14.0, quiet),
        0.0,
        room,
    );
    if narrator.is_set_aside {
        page.write(&say!("set-aside-shown"), TextStyle::new(14.0, LIGHT.shortfall).bold(), 0.0, room);
    }
    page.write(&article.title, TextStyle::new(26.0, ink).bold(), 0.0, room);
    for block in &article.blocks {
        page.y += 8.0;
        match block {
            Block::Verdict(verdict) => page.verdict(verdict, room),
            Block::Outcome(kind, words) => {
                page.y += 16.0;
                page.flagged(*kind, |page| {
                    page.write(words, TextStyle::new(19.0, ink).bold(), INDENT, room - INDENT)
                })
            }
            Block::Heading(words) => {
                page.y += 8.0;
                page.write(words, TextStyle::new(17.0, ink).bold(), 0.0, room)
            }
            Block::Lead(words) => page.write(words, TextStyle::new(17.0, ink), 0.0, room),
            Block::Text(words) => page.write(words, TextStyle::new(14.0, ink), 0.0, room),
            Block::Aside(words) => page.write(words, TextStyle::new(13.0, quiet), 0.0, room),
            Block::Warning(words) => {
                page.write(words, TextStyle::new(14.0, LIGHT.shortfall).bold(), 0.0, room)
            }
            Block::Bar(parts) => page.bar(parts, room),
            Block::Lines(lines) => lines.iter().for_each(|line| page.line(line, room)),
            Block::Folded(..) => {}
        }
    }
    page.y += 16.0;
    page.write(footer, TextStyle::new(12.0, quiet), 0.0, room);
    page.svg.height = (page.y + MARGIN).ceil();
    page.svg
}

fn stripe_colour(kind: OutcomeKind) -> Colour {
    match kind {
        OutcomeKind::Simulated => LIGHT.gold,
        OutcomeKind::Official | OutcomeKind::Own => Theme::Light.colour("accent"),
    }
}

/// A picture that is written from the top down.
struct Page<'a> {
    stage: Stage<'a>,
    svg: Svg,
    /// Where the next block goes.
    y: f64,
}

impl Page<'_> {
    fn write(&mut self, text: &str, style: TextStyle, indent: f64, width: f64) {
        for line in wrapped(text, width, style) {
            self.svg.text(&line, (MARGIN + indent, self.y + 0.7 * style.size), style);
            self.y += 1.4 * style.size;
        }
    }

    fn verdict(&mut self, verdict: &Verdict, room: f64) {
        let plain = TextStyle::new(14.0, LIGHT.ink);
        let heading = TextStyle::new(19.0, LIGHT.ink).bold();
        self.flagged(verdict.kind, |page| {
            for (words, style) in
                [(&verdict.label, plain.bold()), (&verdict.text, heading), (&verdict.note, plain)]
            {
                if !words.is_empty() {
                    page.write(words, style, INDENT, room - INDENT);
                }
            }
            verdict.gauges.iter().for_each(|gauge| page.gauge(gauge, verdict.kind, room));
        });
        self.y += 6.0;
    }

    fn gauge(&mut self, gauge: &Gauge, kind: OutcomeKind, room: f64) {
        let (style, left) = (TextStyle::new(14.0, LIGHT.ink), MARGIN + INDENT);
        self.svg.text(&gauge.what, (left, self.y + 12.0), style);
        self.svg.text(&gauge.amount, (MARGIN + room, self.y + 12.0), style.bold().right());
        let colour = if gauge.is_yardstick { LIGHT.quiet } else { stripe_colour(kind) };
        let width = (gauge.length * (room - INDENT)).max(2.0);
        self.svg.fill(Rect { x: left, y: self.y + 24.0, width, height: 8.0 }, colour, 2.0);
        self.y += 36.0;
    }

    /// Draws a stripe in the outcome's colour beside what `write` writes.
    fn flagged(&mut self, kind: OutcomeKind, write: impl FnOnce(&mut Self)) {
        let top = self.y;
        write(self);
        self.svg.fill(Rect { x: MARGIN, y: top, width: 5.0, height: self.y - top }, stripe_colour(kind), 2.0);
    }

    fn bar(&mut self, parts: &[(f64, Swatch)], room: f64) {
        let mut x = MARGIN;
        for &(part, swatch) in parts {
            self.svg.fill(
                Rect { x, y: self.y, width: (part * room - 1.0).max(1.0), height: 26.0 },
                self.stage.colour(swatch),
                0.0,
            );
            x += part * room;
        }
        self.y += 30.0;
    }

    fn line(&mut self, line: &LineItem, room: f64) {
        let style = TextStyle { is_bold: line.is_sum, ..TextStyle::new(14.0, LIGHT.ink) };
        self.y += 5.0;
        if let Some(swatch) = line.swatch {
            let colour = self.stage.colour(swatch);
            self.svg.fill(Rect { x: MARGIN, y: self.y + 4.0, width: 11.0, height: 11.0 }, colour, 2.0);
        }
        self.svg.text(&line.amount, (MARGIN + room, self.y + 0.7 * style.size), style.right());
        let width = room - 30.0 - style.width_of(&line.amount);
        self.write(&excerpt(&line.what, 120), style, 18.0, width);
        self.write(&line.note, TextStyle::new(12.5, LIGHT.quiet), 18.0, room - 18.0);
        self.y += 5.0;
        self.svg.fill(Rect { x: MARGIN, y: self.y, width: room, height: 1.0 }, LIGHT.out_of_reach, 0.0);
    }
}
