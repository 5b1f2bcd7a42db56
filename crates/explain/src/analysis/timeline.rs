//! The scenes of a story. Scene 0 splits the budget, scene `n` is round `n`, and the last shows the result.

use super::{Explanation, Scene, Story};
use model::election::{Decimal, Phase, RoundIndex};

pub fn last_scene(story: &Story) -> usize {
    story.rounds.len() + 1
}

/// `None` for the first scene and the last.
pub fn round_at(story: &Story, scene: usize) -> Option<&Scene> {
    story.rounds.get(scene.checked_sub(1)?)
}

/// The phase that ranks the projects in a scene. Free projects win without a ranking, so they are skipped.
pub(crate) fn phase_at(story: &Story, scene: usize) -> Phase {
    let rounds = story.rounds.iter().take(scene).rev();
    rounds.map(Scene::phase).find(|phase| !phase.is_free()).unwrap_or(story.rule.phase())
}

/// Whether a round came after the rule's own, to use up the budget.
pub fn is_fill(story: &Story, round: RoundIndex) -> bool {
    let phase = story.rounds[round].phase();
    !phase.is_free() && phase != story.rule.phase()
}

/// What is left of the budget once this many rounds are done.
pub(crate) fn budget_left(count: &Explanation, story: &Story, rounds_done: usize) -> Decimal {
    count.budget.saturating_sub(story.state(rounds_done).spent)
}

/// Whether the accounts hold more than the budget has left. They can where shares were raised or topped up, or where
/// the common budget has paid for something.
fn is_unbacked(count: &Explanation, story: &Story, rounds_done: usize) -> bool {
    let balances = story.state(rounds_done).balances.iter().zip(&story.columns);
    let held: Decimal = balances.map(|(&balance, column)| balance * column.voters).sum();
    story.rule.has_accounts() && held > budget_left(count, story, rounds_done)
}

pub(crate) fn ends_unbacked(count: &Explanation, story: &Story) -> bool {
    is_unbacked(count, story, story.rounds.len())
}

/// Whether the accounts were given the budget and no more. Then all that they held was money.
pub(crate) fn holds_only_the_budget(story: &Story) -> bool {
    story.raised().is_none() && story.rounds.iter().all(|round| round.credit().is_zero())
}

/// Whether the accounts ever hold more than the budget has left.
pub(crate) fn has_unbacked(count: &Explanation, story: &Story) -> bool {
    (0..=story.rounds.len()).rev().any(|done| is_unbacked(count, story, done))
}
