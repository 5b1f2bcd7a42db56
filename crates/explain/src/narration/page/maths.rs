//! The arithmetic behind each scene, for those who ask.

use crate::analysis::timeline::{budget_left, round_at};
use crate::narration::{Narrator, outcome, rules};
use i18n::say;
use model::election::RoundIndex;

/// In characters. Longer fractions are left to the transcript.
const LONGEST_FRACTION: usize = 60;

pub fn maths(narrator: Narrator, scene: usize) -> Vec<String> {
    match round_at(narrator.story, scene) {
        Some(round) => {
            let short = round.kind.figure().filter(|figure| figure.text.len() <= LONGEST_FRACTION);
            let fraction = short.filter(|figure| !figure.exact().is_int()).map(|figure| &figure.text);
            let mut lines = rules::page::round_maths(narrator, RoundIndex::new(scene - 1));
            lines.extend(fraction.map(|fraction| say!("maths-exact", fraction)));
            lines
        }
        None if scene > 0 => result(narrator),
        None if narrator.story.rule.splits_the_budget() => share(narrator),
        None => rules::page::by_hand(narrator),
    }
}

fn share(Narrator { count, story, units, .. }: Narrator) -> Vec<String> {
    let (budget, base) = (units.money(count.budget), units.share(story.base_share));
    let mut lines = vec![say!("maths-share", of = units.of(), budget, voters = count.voters, share = base)];
    if let Some(raised) = story.raised() {
        lines.push(say!("maths-raised", step = units.share(raised.step), share = units.share(story.share)));
        lines.push(outcome::stop_reason(raised, &count.options, units));
    }
    lines
}

fn result(Narrator { count, story, units, .. }: Narrator) -> Vec<String> {
    let rounds = story.rounds.len();
    let [budget, spent, left] = [count.budget, story.state(rounds).spent, budget_left(count, story, rounds)]
        .map(|amount| units.money(amount));
    let left = say!("maths-left", budget, spent, left);
    [left].into_iter().chain(story.raised().map(|_| say!("maths-left-raised"))).collect()
}
