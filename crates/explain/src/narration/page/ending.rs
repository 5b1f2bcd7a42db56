//! What is said of a count's result, on the stage and above the list of winners.

use itertools::{Itertools, chain};

use super::status::support;
use crate::analysis::ballots::support_of;
use crate::analysis::contrast::outcome_from;
use crate::analysis::losers::{dropped_after, nearest_miss};
use crate::analysis::timeline::budget_left;
use crate::analysis::{ProjectFacts, Source, Status, Summary};
use crate::narration::units::rounded_down;
use crate::narration::{Narrator, outcome};
use i18n::say;
use model::election::{Decimal, ProjectIndex, Rule};

pub(super) fn heading(narrator @ Narrator { story, names, units, .. }: Narrator) -> String {
    let winners: Vec<_> = story.rounds.iter().map(|round| round.project).collect();
    match winners.len() {
        count if narrator.is_simulated() => say!("would-ending", count),
        count @ 1..=5 if winners.iter().all(|&winner| names.is_code(winner)) => {
            say!("ending-heading-named", winners = names.list(&winners), count, of = units.of())
        }
        count => say!("ending-heading", count, of = units.of()),
    }
}

/// Why money is left, or else whom the count has served.
pub(super) fn sentence(narrator @ Narrator { count, story, units, .. }: Narrator) -> String {
    let left = budget_left(count, story, story.rounds.len());
    let why = match cheapest_loser(narrator) {
        _ if left.is_zero() => {
            let told =
                fewer_left_out(narrator).filter(|_| !narrator.is_simulated()).or_else(|| left_out(narrator));
            return told.unwrap_or_else(|| outcome::headline(narrator));
        }
        _ if story.stopper.is_some() => "stopped",
        Some(cost) if cost > left => "too-little",
        Some(_) if story.rule == Rule::ExactShares => "uneven",
        Some(_) if story.rule.is_limited_by_accounts() => "unaffordable",
        _ if story.rounds.len() == count.projects.len() => "all-funded",
        _ => "no-loser",
    };
    say!("caption-left", left = units.budget(left), why)
}

fn left_out(narrator: Narrator) -> Option<String> {
    let voters = narrator.outcome().with_nothing();
    (!narrator.story.rounds.is_empty() && narrator.overview.tells_of_people()).then(|| {
        match narrator.is_simulated() {
            true => say!("would-left-out", voters),
            false => say!("left-out", voters),
        }
    })
}

pub(super) fn sentences(narrator: Narrator) -> Vec<String> {
    let Narrator { count, story, is_set_aside, .. } = narrator;
    let unspent = stopped(narrator).or_else(|| unspent(narrator));
    let why_over = unspent.is_none().then(|| why_it_stops(narrator)).flatten();
    let mut sentences = if unspent.is_some() { Vec::new() } else { surprise(narrator) };
    if sentences.is_empty() {
        let favourite = unspent.is_none().then(|| beaten_favourite(narrator)).flatten();
        sentences.extend(chain![
            [outcome::headline(narrator)],
            favourite,
            unspent.or_else(|| left_out(narrator))
        ]);
    }
    let comparison = outcome::comparison(count.comparison, &count.options);
    sentences.extend(comparison.filter(|_| is_set_aside || sentences.len() < 3));
    // It follows the headline, where there is one.
    if let Some(why_over) = why_over {
        sentences.insert(usize::from(story.surprise.is_none()), why_over);
    }
    sentences
}

/// Why a winner with few votes beat a loser with many. The first sentence is the question.
pub fn surprise(narrator: Narrator) -> Vec<String> {
    let Narrator { count, story, units, names, .. } = narrator;
    let Some(pair) = &story.surprise else { return Vec::new() };
    let (loser, losers, of) = (pair.losers[0], pair.losers.len(), units.of());
    let winners = match names.are_short(&pair.spent_on) {
        true => names.list(&pair.spent_on),
        false => say!("earlier-winners", count = pair.spent_on.len()),
    };
    let (winner, few) = (names.short(pair.winner), support(narrator, pair.winner));
    let (beaten, many) = (names.list(&pair.losers), support(narrator, loser));
    let question = match narrator.is_simulated() {
        true => say!("would-surprise", winner, few, losers = beaten, many),
        false => say!("surprise", winner, few, losers = beaten, many, count = losers),
    };
    let ProjectFacts { cost, supporters: voters, .. } = count.projects[loser];
    let held = units.short_of(pair.losers_held, cost);
    let spent = say!("surprise-spent", voters, count = losers, winners, held, cost = units.money(cost), of);
    let ProjectFacts { cost, supporters: voters, .. } = count.projects[pair.winner];
    let held = units.money(rounded_down(pair.winner_held, cost).max(cost));
    let kept = say!("surprise-kept", voters, held, cost = units.money(cost), of);
    chain([question, spent, kept], fewer_left_out(narrator).filter(|_| !names.has_long())).collect()
}

/// Why a project with the most support lost, if its supporters ran short.
fn beaten_favourite(narrator @ Narrator { count, story, names, .. }: Narrator) -> Option<String> {
    let most = count.projects.iter().map(|facts| facts.total).max()?;
    let (favourite, _) = ProjectIndex::enumerate(&count.projects)
        .find(|&(project, facts)| facts.total == most && story.round_of(project).is_none())?;
    let ran_short = dropped_after(story, favourite)?.1.status == Status::Short;
    (ran_short && !story.rounds.is_empty() && story.rule.is_limited_by_accounts() && !narrator.is_simulated())
        .then(|| say!("favourite-short", project = names.short(favourite)))
}

/// The least cost among the losers that nothing bars.
fn cheapest_loser(Narrator { count, story, .. }: Narrator) -> Option<Decimal> {
    let could_win = |&(at, facts): &(ProjectIndex, &ProjectFacts)| {
        facts.ineligibility.is_none() && story.round_of(at).is_none() && story.shut_out(at).is_none()
    };
    ProjectIndex::enumerate(&count.projects).filter(could_win).map(|(_, facts)| facts.cost).min()
}

/// Why the count ends with money left. `None` if it is all spent, or if every project has won.
fn why_it_stops(narrator @ Narrator { count, story, units, .. }: Narrator) -> Option<String> {
    let left = Some(budget_left(count, story, story.rounds.len())).filter(|left| !left.is_zero())?;
    if cheapest_loser(narrator)? > left {
        return Some(say!("stops-too-little", left = units.budget(left)));
    }
    let raising = story.rule.is_limited_by_accounts().then_some(story.raising.as_ref())?;
    let next = raising.and_then(|raising| raising.next);
    let next = next
        .map(|(share, spent)| say!("stops-next", share = units.share(share), spent = units.budget(spent)));
    let why = match story.rule {
        Rule::ExactShares => sentence(narrator),
        _ => say!("stops-unaffordable", left = units.budget(left)),
    };
    Some(chain([why], next).join(" "))
}

/// Under a rule that skips nothing: the project that ended the count.
fn stopped(narrator @ Narrator { story, units, names, .. }: Narrator) -> Option<String> {
    let (project, left) = (story.stopper?, narrator.left_after(story.rounds.len()));
    Some(say!(
        "stopped-at",
        project = names.short(project),
        cost = units.budget(narrator.cost(project)),
        left
    ))
}

/// Where the rules do not raise the share, what is left over is the first thing to explain.
fn unspent(narrator: Narrator) -> Option<String> {
    let Narrator { count, story, units, names, .. } = narrator;
    let loser = nearest_miss(count, story).filter(|_| story.raising.is_none() && story.rule.takes_raise())?;
    let held = units.short_of(loser.held, narrator.cost(loser.project));
    Some(say!(
        "unspent",
        left = narrator.left_after(story.rounds.len()),
        project = names.short(loser.project),
        held
    ))
}

/// The columns that have a winner here and none under greedy, where the last caption speaks of them.
pub(crate) fn spared_columns(narrator @ Narrator { count, story, .. }: Narrator) -> Vec<usize> {
    let is_told = budget_left(count, story, story.rounds.len()).is_zero() && !narrator.is_simulated();
    let greedy = outcome_from(count, &[Source::Greedy])
        .filter(|it| it.with_nothing() > narrator.outcome().with_nothing());
    let Some(greedy) = greedy.filter(|_| is_told && !story.is_mixed) else { return Vec::new() };
    let is_served =
        |outcome: &Summary, column| outcome.winners.iter().any(|&it| support_of(story, it, column).is_some());
    (0..story.columns.len())
        .filter(|&it| is_served(narrator.outcome(), it) && !is_served(greedy, it))
        .collect()
}

/// Says so if greedy would leave more voters with nothing.
fn fewer_left_out(narrator: Narrator) -> Option<String> {
    let greedy = outcome_from(narrator.count, &[Source::Greedy])?;
    let (here, there) = (narrator.outcome().with_nothing(), greedy.with_nothing());
    (there > here && narrator.overview.tells_of_people()).then(|| say!("spared", here, there))
}
