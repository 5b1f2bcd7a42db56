//! `count`, `receipt` and `explain` for a vote with pots.

use indexmap::IndexSet;

use super::{articles, official, table};
use crate::api::part::Part;
use crate::{Count, Error};
use explain::analysis::OutcomeKind;
use explain::narration::{self, Article, Block, Units};
use i18n::{excerpt, say};
use model::election::Decimal;
use model::pots::{Pot, Vote};

/// In characters. A file's comment can be any length.
const LONGEST_COMMENT: usize = 2000;

/// What must be read before the count: what really happened, if the files say, and whether the count is that.
fn preface(count: &Count, vote: &Vote, happened: Option<Vec<Block>>) -> Vec<Block> {
    let mut blocks = Vec::new();
    if vote.is_real() {
        blocks.push(Block::Text(say!("cli-pots-happened")));
        let mut happened =
            happened.unwrap_or_else(|| vec![Block::Lead(say!("cli-pots-no-official"))]).into_iter();
        blocks.extend(happened.next());
        let rules = excerpt(&vote.values_of("rule").join(", "), 200);
        blocks.extend((!rules.is_empty()).then(|| Block::Text(say!("cli-pots-real-rule", rules = rules))));
        blocks.extend(happened);
    }
    blocks.extend(vote.missing().iter().map(|missing| Block::Warning(missing.to_string())));
    for comment in vote.comments() {
        blocks.push(Block::Aside(say!("cli-pots-comment", comment = excerpt(&comment, LONGEST_COMMENT))));
    }
    if count.is_simulated() {
        blocks.push(Block::Heading(say!("cli-pots-simulated", merged = !count.record.is_separate())));
    } else if vote.is_real() {
        blocks.push(Block::Heading(say!("cli-pots-official")));
    }
    blocks
}

pub fn heading(at: usize, pot: &Pot) -> String {
    let title = if pot.draft.title.is_empty() { &pot.name } else { &pot.draft.title };
    say!("cli-pots-heading", place = (at + 1).to_string(), title = excerpt(title, 100))
}

pub fn table(count: &Count, vote: &Vote) -> String {
    let outline = vote.outline();
    let kind = match vote.is_real() {
        true if count.is_simulated() => OutcomeKind::Simulated,
        true => OutcomeKind::Official,
        false => OutcomeKind::Own,
    };
    let (units, budget) = (Units::of_draft(&outline), vote.budget());
    let title = if outline.title.is_empty() { say!("cli-pots-whole") } else { outline.title.clone() };
    let opening = Article { title, blocks: preface(count, vote, official::winners(vote, &units)) };
    let (mut sections, pots) =
        (vec![opening.to_text().trim_end().to_owned()], vote.pots().iter().enumerate());
    if count.record.is_separate() {
        sections.extend(
            pots.map(|(at, pot)| table::table(Part::of(count, at), &heading(at, pot), kind, Vec::new())),
        );
        let spent: Decimal = count.record.transcripts().iter().map(|pot| pot.outcome.spent).sum();
        let whole = [
            say!("cli-pots-whole"),
            narration::outcome::election_facts(vote.voters(), outline.projects.len(), budget, &units),
            narration::outcome::result_of_kind(kind, count.record.winners().len(), spent, budget, &units),
        ];
        sections.push(whole.join("\n"));
    } else {
        // The list says what the N of each id stands for.
        sections.push(Vec::from_iter(pots.map(|(at, pot)| heading(at, pot))).join("\n"));
        sections.push(table::table(Part::of(count, 0), &say!("cli-pots-whole"), kind, Vec::new()));
    }
    sections.join("\n\n")
}

/// One person's accounts: one for each of their ballots, or a single one where the pots are merged.
pub fn receipt(count: &Count, vote: &Vote, voter: &str) -> Result<Article, Error> {
    let (mut blocks, mut chosen) = (Vec::new(), IndexSet::new());
    for (part, choices) in Part::with_voter(count, voter)? {
        blocks.extend(part.pot.map(|pot| Block::Heading(heading(pot, &vote.pots()[pot]))));
        // One lead, and one official result, speak for all the pots.
        blocks.extend(narration::receipt::account_only(articles::receipt(part, &choices)));
        chosen.extend(choices.entries().map(|(project, _)| part.id(project)));
    }
    let won = count.winners().filter(|&winner| chosen.contains(winner)).count();
    let lead = match (won, chosen.len()) {
        (_, 0) => say!("receipt-blank"),
        (won, chosen) if count.is_simulated() => say!("cli-pots-receipt", won = won, chosen = chosen),
        (won, chosen) => say!("receipt-won", won = won, chosen = chosen),
    };
    let parts = vote.official_parts(&vote.points_of(vote.person(voter)?));
    let happened = parts.map(|parts| official::receipt(vote, &parts, &Units::of_draft(&vote.outline())));
    blocks.splice(..0, preface(count, vote, happened).into_iter().chain([Block::Lead(lead)]));
    Ok(Article { title: say!("receipt-title"), blocks })
}

/// Puts what really happened to a project before the report on it.
pub fn introduce_project(count: &Count, vote: &Vote, id: &str, article: &mut Article) {
    let Some((pot, own)) = vote.locate(id) else { return };
    let wins = count.record.winners().contains(&model::pots::project_id(pot, own));
    let verdict = count.is_simulated().then(|| say!("cli-pots-project", wins = wins));
    let listed = vote.pots()[pot].draft.projects.iter().find(|project| project.id == own);
    let happened =
        listed.and_then(|project| project.official).map(|result| vec![Block::Lead(official::fate(result))]);
    let opening =
        [Block::Text(heading(pot, &vote.pots()[pot]))].into_iter().chain(preface(count, vote, happened));
    article.blocks.splice(..0, opening.chain(verdict.map(Block::Lead)));
}
