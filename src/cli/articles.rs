//! One voter's receipt and the report on one project, in words.

use super::table::{caveats, pot_heading};
use explain::analysis::{self, Overview, Purpose};
use explain::narration::receipt::{self, Cast};
use explain::narration::{self, Article, Block, Counted};
use i18n::Message;
use model::vote::{ElectionCount, VoteCount};

pub fn receipt(count: &VoteCount, voter: &str) -> Result<Article, Message> {
    let (overview, ballots) = (Overview::of(count), count.of_voter(voter)?);
    let counted = Vec::from_iter(ballots.iter().map(|(own, choices)| {
        Counted::made_for(Purpose::Receipt(choices), &own.draft, &own.election, &own.transcript)
    }));
    let casts = Vec::from_iter(ballots.iter().zip(&counted).map(|((own, choices), counted)| Cast {
        pot: own.pot.unwrap_or_default(),
        narrator: counted.narrator(),
        choices,
        alike: own.draft.voters_with(choices),
    }));
    let mut article = receipt::joined(receipt::sections(&count.vote, &overview, &casts));
    article.blocks.extend(of_pots(count));
    Ok(article)
}

/// With a `search`, which is given the progress, it also finds what would have made a loser win.
pub fn project(count: &VoteCount, id: &str, search: Option<&mut dyn FnMut(f64)>) -> Result<Article, Message> {
    let (ElectionCount { draft, election, transcript, .. }, project) = count.of_project(id)?;
    let (counted, (outcome, rule)) =
        (Counted::new(draft, election, transcript), transcript.outcome_and_rule(false));
    let report = analysis::project_report(election, &transcript.options, rule, outcome, project);
    let narrator = counted.narrator();
    let mut article = narration::project::article(narrator, &report);
    if let Some(progress) = search.filter(|_| narrator.story.round_of(project).is_none()) {
        let rescue = analysis::rescue(draft, transcript, project, progress);
        let claims = narration::project::rescue(narrator, project, &rescue, analysis::keenest_support(draft));
        article.blocks.push(Block::Heading(narration::project::rescue_heading(narrator)));
        article.blocks.extend(claims.into_iter().map(|(claim, _)| Block::Text(claim)));
    }
    let pot = count.vote.locate(id).filter(|_| count.vote.is_divided());
    article.blocks.splice(..0, pot.map(|(pot, _)| Block::Text(pot_heading(&count.vote, pot))));
    article.blocks.extend(of_pots(count));
    Ok(article)
}

/// What is missing from a vote of pots, and what its files say of themselves.
fn of_pots(count: &VoteCount) -> Vec<Block> {
    let caveats = count.vote.is_divided().then(|| caveats(&count.vote));
    caveats.into_iter().flatten().map(Block::Aside).collect()
}
