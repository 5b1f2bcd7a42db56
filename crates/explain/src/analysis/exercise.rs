//! Fresh elections to count by hand. Every price and balance in them is a whole number.

use std::sync::Arc;

use super::dice::Dice;
use super::{Purpose, Status, explain};
use formats::letters;
use model::election::{
    BallotRow, Choices, Draft, Election, Fill, Phase, Project, ProjectIndex, Raise, Settings,
};
use model::transcript::Round;
use model::vote::Vote;

const PROJECTS: usize = 5;
const GROUPS: usize = 4;

/// Every exercise from this number on needs the leftover step. A lower one is printed on sheets, and so stays as it is.
pub const FIRST_WITH_LEFTOVER: u32 = 10_001;

/// Draws elections until one is worth counting. It is counted as the lesson plan teaches.
pub fn exercise(seed: u32) -> Vote {
    let mut dice = Dice(seed.into());
    let bare = Settings { raise: Some(Raise::None), fill: Some(Fill::None), ..Settings::default() };
    let is_wanted =
        |draft: &Draft| is_good(draft, &bare) && (seed < FIRST_WITH_LEFTOVER || needs_leftover_step(draft));
    let draft = std::iter::repeat_with(|| draw(&mut dice)).flatten().find(is_wanted);
    Vote::from(draft.unwrap_or_default()).with_settings(Settings::taught())
}

fn needs_leftover_step(draft: &Draft) -> bool {
    let options = Settings::taught().options_for(draft);
    let rounds =
        Election::new(draft).map(|election| count::decide(&election, &options, &mut |_| {}).outcome.rounds);
    rounds.is_ok_and(|rounds| {
        rounds.last().is_some_and(|last| last.kind.phase() == Phase::Utilitarian && last.tie.is_none())
    })
}

/// `None` unless the share is whole.
fn draw(dice: &mut Dice) -> Option<Draft> {
    let cost = [24, 36, 48, 60, 72, 120][dice.below(6) as usize];
    let groups = [(); GROUPS].map(|()| ([(); PROJECTS].map(|()| dice.below(5) < 2), 1 + dice.below(6)));
    let budget = cost * (3 + dice.below(2));
    if !budget.is_multiple_of(groups.iter().map(|(_, voters)| voters).sum()) {
        return None;
    }
    let row = |(ticks, voters): ([bool; PROJECTS], u32)| BallotRow {
        voters,
        choices: Choices::new(ProjectIndex::enumerate(ticks.map(|tick| u32::from(tick).into()))),
    };
    let projects =
        (0..PROJECTS).map(|at| Project::new(letters(at), letters(at), cost.into(), Vec::new())).collect();
    Some(Draft {
        budget: Some(budget.into()),
        projects,
        rows: Arc::new(groups.map(row).into()),
        ..Draft::default()
    })
}

/// No ties, someone who runs short, and fewer voters left with nothing than under greedy.
fn is_good(draft: &Draft, settings: &Settings) -> bool {
    let Ok(election) = Election::new(draft) else { return false };
    let is_full = election.ballots().len() == GROUPS
        && election.ballots().iter().all(|ballot| !ballot.preferences.is_empty())
        && election.project_indexes().all(|project| election.supporter_count(project) > 0);
    if !is_full {
        return false;
    }
    // Most draws end here, before the slower work of explaining them.
    let options = settings.options_for(draft);
    let rounds = count::decide(&election, &options, &mut |_| {}).outcome.rounds;
    let is_hard = |round: &Round| round.tie.is_some() || round.kind.cap().is_some_and(|cap| !cap.is_int());
    if rounds.len() < 3 || rounds.iter().any(is_hard) {
        return false;
    }
    let count = explain(&election, &count::count(&election, &options, &mut |_| {}), Purpose::Everything(&[]));
    let (story, [ours, greedy]) = (&count.story, [0, 1].map(|at| count.outcomes[at].with_nothing()));
    let is_whole = |status: Status| !matches!(status, Status::Priced { cap, .. } if !cap.is_whole());
    story.round_indexes().all(|round| story.deciding(round).iter().all(|standing| is_whole(standing.status)))
        && story.rounds.iter().any(|round| round.payments.in_full < round.payments.payers)
        && ours < greedy
}
