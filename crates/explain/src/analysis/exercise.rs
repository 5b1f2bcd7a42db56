//! Fresh elections to count by hand. Every price and balance in them is a whole number.

use std::sync::Arc;

use super::dice::Dice;
use super::{Purpose, Status, explain};
use formats::letters;
use model::election::{
    BallotRow, Choices, Decimal, Draft, Election, Fill, Project, ProjectIndex, Raise, Settings,
};
use model::vote::Vote;

const PROJECTS: usize = 5;
const GROUPS: usize = 4;

/// Draws elections until one is worth counting.
pub fn exercise(seed: u32) -> Vote {
    let mut dice = Dice(seed.into());
    let settings = Settings { raise: Some(Raise::None), fill: Some(Fill::None), ..Settings::default() };
    let draft = std::iter::repeat_with(|| draw(&mut dice)).find(|draft| is_good(draft, &settings));
    Vote::from(draft.unwrap_or_default()).with_settings(settings)
}

fn draw(dice: &mut Dice) -> Draft {
    let cost = [24, 36, 48, 60, 72, 120][dice.below(6) as usize];
    let mut row = || {
        let tick = |project| (project, u32::from(dice.below(5) < 2).into());
        let ticks = Vec::from_iter(ProjectIndex::all(PROJECTS).map(tick));
        BallotRow { voters: 1 + dice.below(6), choices: Choices::new(ticks) }
    };
    let rows = Vec::from_iter((0..GROUPS).map(|_| row()));
    let projects =
        (0..PROJECTS).map(|at| Project::new(letters(at), letters(at), cost.into(), Vec::new())).collect();
    let budget = Some((cost * (3 + dice.below(2))).into());
    Draft { budget, projects, rows: Arc::new(rows), ..Draft::default() }
}

/// No ties, someone who runs short, and fewer voters left with nothing than under greedy.
fn is_good(draft: &Draft, settings: &Settings) -> bool {
    let share = draft.budget.unwrap_or_default().part_of(Decimal::whole(draft.voters()));
    let Some(election) = share.is_whole().then(|| Election::new(draft).ok()).flatten() else { return false };
    let is_full = election.ballots().len() == GROUPS
        && election.ballots().iter().all(|ballot| !ballot.preferences.is_empty())
        && election.project_indexes().all(|project| election.supporter_count(project) > 0);
    if !is_full {
        return false;
    }
    let transcript = count::count(&election, &settings.options_for(draft), &mut |_| {});
    // Most draws end here, before the slower work of explaining them.
    let rounds = &transcript.outcome.rounds;
    if rounds.len() < 3 || rounds.iter().any(|round| round.tie.is_some()) {
        return false;
    }
    let count = explain(&election, &transcript, Purpose::Everything(&[]));
    let (story, [ours, greedy]) = (&count.story, [0, 1].map(|at| count.outcomes[at].with_nothing()));
    let is_whole = |status: Status| !matches!(status, Status::Priced { cap, .. } if !cap.is_whole());
    story.round_indexes().all(|round| story.deciding(round).iter().all(|standing| is_whole(standing.status)))
        && story.rounds.iter().any(|round| round.payments.in_full < round.payments.payers)
        && ours < greedy
}
