//! What really happened. Only an [`OfficialResult`] can be told in these words.

use dashu_ratio::RBig;

use super::{Block, LineItem, Narrator, Units, Verdict, number, outcome, votes};
use crate::analysis::{OfficialChoice, OfficialReceipt, OfficialResult, OutcomeKind, Provenance, Relation};
use i18n::{excerpt, say};
use model::election::{BallotKind, Decimal, Keyword, Official, comment_parts};

/// In characters. A file's comment can be any length.
const LONGEST_COMMENT: usize = 4000;

pub fn headline(Narrator { count, units, .. }: Narrator, official: OfficialResult) -> String {
    let winners = official.number_with(Official::Funded);
    outcome::result_of_kind(OutcomeKind::Official, winners, official.summary.spent, count.budget, units)
}

pub fn funded_otherwise(count: usize) -> Option<String> {
    (count > 0).then(|| say!("official-otherwise", count = count))
}

/// What stands under the headline: the rule, and what was funded from elsewhere.
pub fn about(narrator: Narrator, official: OfficialResult) -> Vec<String> {
    let otherwise = funded_otherwise(official.number_with(Official::FundedOtherwise));
    rule(narrator.provenance).into_iter().chain(otherwise).collect()
}

/// The rule that the organisers used, in plain words.
pub fn rule(provenance: &Provenance) -> Option<String> {
    let (method, name) = (provenance.method().keyword(), excerpt(&provenance.rule, 40));
    (provenance.relation != Relation::Own).then(|| say!("official-rule", method = method, name = name))
}

pub fn comments(provenance: &Provenance) -> Vec<String> {
    comment_parts(&provenance.comment).iter().map(|part| excerpt(part, LONGEST_COMMENT)).collect()
}

/// A word or two, for a table.
pub fn fate(fate: Official, of: &str) -> String {
    match fate {
        Official::FundedOtherwise => say!("wins-otherwise"),
        Official::Funded | Official::NotFunded => {
            say!("official-fate", wins = fate == Official::Funded, of = of)
        }
    }
}

pub fn fate_sentence(fate: Official, of: &str) -> String {
    match fate {
        Official::FundedOtherwise => say!("official-project-otherwise"),
        Official::Funded | Official::NotFunded => {
            say!("official-project", wins = fate == Official::Funded, of = of)
        }
    }
}

pub fn verdict(text: String, note: String) -> Verdict {
    Verdict { kind: OutcomeKind::Official, label: say!("source-official"), text, note, gauges: Vec::new() }
}

/// How many of a ballot's choices were funded.
pub(super) fn receipt_verdict(units: &Units, won: usize, chosen: usize) -> Verdict {
    let text = match chosen {
        0 => say!("ballot-blank"),
        _ if units.is_committee => say!("receipt-won", won = won, chosen = chosen),
        1 => say!("official-receipt-one", wins = won == 1),
        _ if won == chosen => say!("official-receipt-all", chosen = chosen),
        _ => say!("official-receipt", won = won, chosen = chosen),
    };
    verdict(text, String::new())
}

/// Each choice with the voter's part of it, and their sum beside an equal part.
pub(super) fn receipt_details(narrator: Narrator, receipt: &OfficialReceipt) -> Vec<Block> {
    let mut lines = Vec::from_iter(receipt.choices.iter().map(|choice| line(narrator, choice)));
    lines.push(LineItem::sum(say!("official-part"), price(narrator, &receipt.part_of_budget())));
    lines.push(LineItem::new(say!("official-equal-part"), price(narrator, &receipt.equal_part)));
    let about = rule(narrator.provenance).into_iter().chain([say!("official-part-about")]);
    vec![
        Block::Part(OutcomeKind::Official, say!("official-happened")),
        Block::Lines(lines),
        Block::Aside(Vec::from_iter(about).join(" ")),
    ]
}

pub(super) fn line(narrator: Narrator, choice: &OfficialChoice) -> LineItem {
    let (project, part) = (choice.project, price(narrator, &choice.part));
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
    LineItem { project: Some(project), ..LineItem::new(narrator.names.full(project), amount).with_note(note) }
}

fn price(narrator: Narrator, amount: &RBig) -> String {
    narrator.units.price(Decimal::floor_of(amount))
}
