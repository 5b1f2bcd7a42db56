//! A short text with sums in it, which the page, a terminal and a picture can each show.

use itertools::Itertools;

use super::ProjectNames;
use crate::analysis::OutcomeKind;
use model::election::{ProjectIndex, RoundIndex};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Article {
    pub title: String,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    Verdict(Verdict),
    /// Heads all that follows about one outcome, where an article tells of two.
    Outcome(OutcomeKind, String),
    Heading(String),
    Lead(String),
    Text(String),
    Aside(String),
    /// Something that must not be missed.
    Warning(String),
    /// Parts of one whole, each from 0 to 1.
    Bar(Vec<(f64, Swatch)>),
    Lines(Vec<LineItem>),
    /// Lines that the page shows only on request, under this heading.
    Folded(String, Vec<LineItem>),
}

/// One outcome at a glance, under a label that says whether it really happened.
#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    pub kind: OutcomeKind,
    pub label: String,
    pub text: String,
    /// May be empty.
    pub note: String,
    pub gauges: Vec<Gauge>,
}

/// An amount with a bar. All the gauges of an article have one scale.
#[derive(Clone, Debug, PartialEq)]
pub struct Gauge {
    pub what: String,
    pub amount: String,
    /// From 0 to 1.
    pub length: f64,
    /// Whether the others are measured against it.
    pub is_yardstick: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LineItem {
    pub what: String,
    pub note: String,
    pub amount: String,
    /// The project that it links to.
    pub project: Option<ProjectIndex>,
    pub swatch: Option<Swatch>,
    pub is_sum: bool,
}

/// What a colour stands for. Whoever draws it chooses the colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Swatch {
    /// The winner of this round.
    Winner(RoundIndex),
    /// Money that can still be spent.
    Unspent,
}

impl Verdict {
    pub(super) fn new(kind: OutcomeKind, label: String, text: String, note: String) -> Self {
        Self { kind, label, text, note, gauges: Vec::new() }
    }
}

impl LineItem {
    pub fn new(what: String, amount: String) -> Self {
        Self { what, amount, ..Self::default() }
    }

    pub fn sum(what: String, amount: String) -> Self {
        Self { is_sum: true, ..Self::new(what, amount) }
    }

    /// A line that names a project, and links to it.
    pub(super) fn of_project(
        names: ProjectNames,
        project: ProjectIndex,
        note: String,
        amount: String,
    ) -> Self {
        Self { note, project: Some(project), ..Self::new(names.full(project), amount) }
    }

    pub(crate) fn with_note(self, note: String) -> Self {
        Self { note, ..self }
    }

    pub(crate) fn with_swatch(self, swatch: Swatch) -> Self {
        Self { swatch: Some(swatch), ..self }
    }
}

impl Block {
    pub fn lines(&self) -> &[LineItem] {
        if let Self::Lines(lines) | Self::Folded(_, lines) = self { lines } else { &[] }
    }
}

impl Article {
    fn lines(&self) -> impl Iterator<Item = &LineItem> {
        self.blocks.iter().flat_map(Block::lines)
    }

    /// For a terminal, so without control characters.
    pub fn to_text(&self) -> String {
        let width = self.lines().map(|line| line.amount.chars().count()).max().unwrap_or(0);
        let mut text = vec![self.title.clone(), String::new()];
        for block in &self.blocks {
            if let Block::Outcome(_, heading) | Block::Heading(heading) | Block::Folded(heading, _) = block {
                text.extend([String::new(), heading.clone()]);
            }
            match block {
                Block::Lead(words) | Block::Text(words) | Block::Aside(words) | Block::Warning(words) => {
                    text.push(words.clone())
                }
                Block::Verdict(Verdict { label, text: words, note, gauges, .. }) => {
                    text.extend([label.clone(), format!("  {words} {note}").trim_end().to_owned()]);
                    text.extend(gauges.iter().map(|gauge| format!("  {}: {}", gauge.what, gauge.amount)));
                }
                Block::Outcome(..) | Block::Heading(_) | Block::Bar(_) => {}
                Block::Lines(lines) | Block::Folded(_, lines) => {
                    for LineItem { what, note, amount, .. } in lines {
                        text.push(format!("  {amount:>width$}  {}", i18n::excerpt(what, 90)));
                        text.extend((!note.is_empty()).then(|| format!("  {:width$}    {note}", "")));
                    }
                }
            }
        }
        text.iter().map(|line| i18n::excerpt(line, usize::MAX - 1)).join("\n")
    }
}
