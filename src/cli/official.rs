//! What really happened in a vote with pots. It is told before any simulation.

use super::vote::heading;
use crate::api::receipt::keyword;
use explain::narration::{Block, LineItem, Units};
use i18n::{excerpt, say};
use model::election::{Amount, Decimal, Official, Project};
use model::pots::{OfficialParts, Vote, project_id};

/// Every pot's official winners. `None` unless all the files have them.
pub fn winners(vote: &Vote, units: &Units) -> Option<Vec<Block>> {
    vote.official_winners()?;
    let is_paid = |project: &&Project| project.official == Some(Official::Funded) && !project.is_withdrawn();
    let paid: Vec<_> = vote.projects().map(|(_, project)| project).filter(is_paid).collect();
    let (spent, budget) =
        (units.budget(paid.iter().map(|project| project.cost.charge()).sum()), units.budget(vote.budget()));
    let mut blocks = vec![Block::Lead(say!(
        "cli-pots-official-result",
        winners = paid.len(),
        spent = spent,
        budget = budget
    ))];
    for (at, pot) in vote.pots().iter().enumerate() {
        let line = |project: &Project| {
            let cost = project.cost.amount().map_or(String::new(), |cost| units.money(cost));
            let line = LineItem::new(label(at, project), cost);
            match project.official? {
                Official::NotFunded => None,
                Official::Funded => Some(line),
                Official::FundedOtherwise => Some(line.with_note(fate(Official::FundedOtherwise))),
            }
        };
        blocks.push(Block::Text(heading(at, pot)));
        blocks.push(Block::Lines(pot.draft.projects.iter().filter_map(line).collect()));
    }
    Some(blocks)
}

/// Which of a person's choices were funded, and their part of each.
pub fn receipt(vote: &Vote, parts: &OfficialParts, units: &Units) -> Vec<Block> {
    let projects: Vec<_> = vote.projects().collect();
    let price = |amount: &Amount| units.price(Decimal::floor_of(amount));
    let mut lines = Vec::new();
    for (at, result, part) in &parts.choices {
        let (pot, project) = projects[*at];
        // Only what this budget paid for stands in the column that is added up.
        let amount = if *result == Official::Funded { price(part) } else { String::new() };
        lines.push(LineItem::new(label(pot, project), amount).with_note(fate(*result)));
    }
    lines.push(LineItem::sum(say!("cli-pots-official-part"), price(&parts.part)));
    lines.push(LineItem::new(say!("cli-pots-official-equal-part"), price(&parts.equal_part)));
    let won = parts.choices.iter().filter(|(_, result, _)| *result != Official::NotFunded).count();
    vec![
        Block::Lead(say!("cli-pots-official-receipt", won = won, chosen = parts.choices.len())),
        Block::Lines(lines),
    ]
}

pub fn fate(result: Official) -> String {
    say!("cli-pots-official-fate", result = keyword(result))
}

fn label(pot: usize, project: &Project) -> String {
    let id = project_id(pot, &project.id);
    excerpt(&if project.name.is_empty() { id } else { format!("{id}: {}", project.name) }, 70)
}
