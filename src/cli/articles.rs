//! The receipt of one ballot and the report on one project, in words.

use crate::api::part::Part;
use explain::analysis::{self, Purpose};
use explain::narration::{self, Article, Block, Counted, Narrator};
use model::election::{Choices, ProjectIndex};

pub fn receipt(Part { draft, election, transcript, .. }: Part, choices: &Choices) -> Article {
    let counted = Counted::made_for(Purpose::Receipt(choices), draft, election, transcript);
    narration::receipt::article(Narrator::new(&counted, false), choices, draft.voters_with(choices))
}

/// With a `search`, which is given the progress, it also finds what would have made a loser win.
pub fn project(part: Part, project: ProjectIndex, search: Option<&mut dyn FnMut(f64)>) -> Article {
    let Part { draft, election, transcript, .. } = part;
    let (counted, (outcome, rule)) =
        (Counted::new(draft, election, transcript), transcript.outcome_and_rule(false));
    let report = analysis::project_report(election, &transcript.options, rule, outcome, project);
    let narrator = Narrator::new(&counted, false);
    let mut article = narration::project::article(narrator, &report);
    if let Some(progress) = search.filter(|_| narrator.story.round_of(project).is_none()) {
        let rescue = analysis::rescue(draft, transcript, project, progress);
        let claims = narration::project::rescue(narrator, project, &rescue, analysis::keenest_support(draft));
        article.blocks.push(Block::Heading(narration::project::rescue_heading(narrator)));
        article.blocks.extend(claims.into_iter().map(|(claim, _)| Block::Text(claim)));
    }
    article
}
