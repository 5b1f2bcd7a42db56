//! What really happened. Only an [`OfficialResult`] can be told in these words.

use super::{LineItem, Narrator, Units, Verdict, number, votes};
use crate::analysis::{OfficialChoice, OutcomeKind, Overview, Provenance, Relation};
use i18n::{excerpt, say};
use model::election::{BallotKind, Keyword, Official, comment_parts};

/// In characters. A file's comment can be any length.
const LONGEST_COMMENT: usize = 4000;

/// How far the count's winners are the official ones. `None` if the file does not have those.
pub(crate) fn agreement(overview: &Overview) -> Option<String> {
    let (official, shared) = (overview.official?.winners + overview.funded_otherwise, overview.agreed);
    Some(match official == shared && overview.counted.winners == shared {
        _ if !overview.is_simulated() => say!("official-same"),
        true => say!("would-same"),
        false => say!("would-overlap", official, shared),
    })
}

/// The rule that the organisers used, in plain words.
pub fn rule(provenance: &Provenance) -> Option<String> {
    let (method, name) = (provenance.method().keyword(), excerpt(&provenance.rule, 40));
    (provenance.relation != Relation::Own).then(|| say!("official-rule", method, name))
}

pub fn comments(provenance: &Provenance) -> Vec<String> {
    comment_parts(&provenance.comment).iter().map(|part| shortened(part)).collect()
}

pub fn shortened(comment: &str) -> String {
    excerpt(comment, LONGEST_COMMENT)
}

pub fn funded_otherwise(overview: &Overview) -> Option<String> {
    (overview.funded_otherwise > 0).then(|| say!("official-otherwise", count = overview.funded_otherwise))
}

/// A word or two, for a table.
pub(crate) fn fate(fate: Official, of: &str) -> String {
    match fate {
        Official::FundedOtherwise => say!("wins-otherwise"),
        _ => say!("official-fate", wins = fate == Official::Funded, of),
    }
}

pub(crate) fn fate_sentence(fate: Official, of: &str) -> String {
    match fate {
        Official::FundedOtherwise => say!("official-project-otherwise"),
        _ => say!("official-project", wins = fate == Official::Funded, of),
    }
}

pub(crate) fn verdict(text: String, note: String) -> Verdict {
    Verdict::new(OutcomeKind::Official, say!("source-official"), text, note)
}

/// How many of a ballot's choices were funded.
pub(super) fn receipt_verdict(units: &Units, won: usize, chosen: usize) -> Verdict {
    let text = match chosen {
        0 => say!("ballot-blank"),
        _ if units.is_committee => say!("receipt-won", won, chosen),
        1 => say!("official-receipt-one", wins = won == 1),
        _ if won == chosen => say!("official-receipt-all", chosen),
        _ => say!("official-receipt", won, chosen),
    };
    verdict(text, String::new())
}

pub(super) fn line(narrator: Narrator, choice: &OfficialChoice) -> LineItem {
    let (project, part) = (choice.project, narrator.units.exact_price(&choice.part));
    let cost = narrator.units.money(narrator.count.projects[project].written_cost());
    let total = votes::amount(narrator, choice.total);
    let sum = match narrator.count.kind {
        BallotKind::Approval => format!("{cost} ÷ {total}"),
        BallotKind::Score | BallotKind::Ranked => format!("{cost} × {} ÷ {total}", number(choice.points)),
    };
    let fate = fate_sentence(choice.fate, narrator.of());
    // Only what this budget paid for stands in the column that is added up.
    let (note, amount) = match choice.fate {
        _ if choice.part.is_zero() => (fate, String::new()),
        Official::Funded => (format!("{fate} {sum}"), part),
        Official::FundedOtherwise | Official::NotFunded => (format!("{fate} {sum} = {part}"), String::new()),
    };
    LineItem::of_project(narrator.names, project, note, amount)
}
