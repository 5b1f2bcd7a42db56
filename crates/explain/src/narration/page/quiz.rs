//! Guessing a round's winner before it is shown.

use crate::analysis::{Status, Story};
use crate::narration::Narrator;
use crate::narration::rules::page::{has_measure, standing, status_heading};
use i18n::say;
use model::election::{ProjectIndex, RoundIndex};
use model::ordering::Ordered;

/// A guess chooses among this many projects at most.
const MOST_CHOICES: usize = 9;

/// The leading projects, in listed order so that their order gives nothing away.
pub fn choices(story: &Story, round: RoundIndex) -> Vec<ProjectIndex> {
    story
        .deciding(round)
        .iter()
        .take(MOST_CHOICES)
        .map(|standing| standing.project)
        .ordered_by(|&project| project)
}

pub fn question(narrator: Narrator, round: RoundIndex) -> String {
    match narrator.is_simulated() {
        true => say!("would-guess-ask", round = round.number()),
        false => say!("guess-ask", round = round.number()),
    }
}

/// Whether the guess is right, and why.
pub fn judge(narrator: Narrator, round: RoundIndex, guess: ProjectIndex) -> (bool, String) {
    let Narrator { story, units, names, .. } = narrator;
    let standings = story.deciding(round);
    let best = standings[0];
    let guessed = standings.iter().copied().find(|standing| standing.project == guess).unwrap_or(best);
    let (winner, name, cost) = (names.short(best.project), names.short(guess), narrator.cost(guess));
    let measure = status_heading(narrator, round.number());
    let (theirs, ours) = (standing(narrator, best), standing(narrator, guessed));
    let words = match guessed.status {
        _ if guess == best.project => say!("guess-right", winner, measure, theirs),
        Status::Short => {
            let (held, cost) = (units.short_of(guessed.held, cost), units.money(cost));
            say!("guess-short", guess = name, held, cost, winner)
        }
        Status::Priced { position: Some(later), .. }
            if let Some(position) = story.rounds[round].position().filter(|&position| position < later) =>
        {
            say!("guess-later", guess = name, later, winner, position)
        }
        // The pupil sees rounded prices, so it is their wording that has to be the same.
        Status::Priced { .. } if ours == theirs && story.rounds[round].tie.is_some() => {
            match narrator.is_simulated() {
                true => say!("would-guess-tied", guess = name, winner),
                false => say!("guess-tied", guess = name, winner),
            }
        }
        status if has_measure(status) => say!("guess-beaten", guess = name, ours, winner, theirs, measure),
        _ => say!("guess-wrong", winner),
    };
    (guess == best.project, words)
}
