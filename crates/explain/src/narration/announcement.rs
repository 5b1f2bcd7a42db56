//! A group's own vote in few words: the rule that it agrees on, and the result for an assembly, a poster or a letter.

use itertools::chain;

use super::fate::of_loss;
use super::page::report::tie_rule;
use super::{LineItem, Narrator, Units, list, votes};
use crate::analysis::contrast::outcome_from;
use crate::analysis::losers::{Loss, by_total, loss};
use crate::analysis::timeline::budget_left;
use crate::analysis::{Receipt, Source, Summary};
use i18n::say;
use model::election::{
    BallotKind, Choices, CountOptions, Decimal, Fill, Keyword, ProjectIndex, Raise, RoundIndex, TieStep, Ties,
};
use model::transcript::RoundKind;

/// Takes the options of equal shares with the utilitarian fill, or of most votes.
pub fn rule(options: &CountOptions, kind: BallotKind, units: &Units) -> Vec<String> {
    let (rule, of) = (options.rule, units.of());
    let how = match rule.is_baseline() {
        true => vec![Some(say!("rule-about", rule = rule.keyword(), of))],
        false => vec![
            Some(say!("record-equal-shares", kind = kind.keyword(), of)),
            (rule.takes_utility(kind) && !units.is_committee)
                .then(|| say!("utility-about", utility = options.utility.keyword())),
            (options.raise != Raise::None).then(|| say!("agree-raise", of)),
            (options.fill == Fill::Utilitarian)
                .then(|| say!("agree-fill", per_cost = options.values_points(kind), of)),
        ],
    };
    let sums = match kind {
        BallotKind::Approval => None,
        BallotKind::Score => Some(say!("agree-points")),
        BallotKind::Ranked => Some(say!("agree-ranks")),
    };
    // A seat has no cost to break a tie by.
    let steps =
        options.ties.decisive().0.into_iter().filter(|step| !units.is_committee || *step != TieStep::Cost);
    let ties = tie_rule(&CountOptions { ties: Ties(steps.collect()), ..options.clone() });
    let minimum = (!options.min_votes.is_zero()).then(|| say!("agree-minimum"));
    chain(how, [sums, minimum, Some(ties)]).flatten().collect()
}

/// What each voter has before the first winner. It is empty under a rule with no accounts.
pub fn shares(Narrator { count, story, units, .. }: Narrator) -> Vec<String> {
    let [base, share] = [story.base_share, story.share].map(|amount| units.share(amount));
    let split = say!(
        "split",
        budget = units.budget(count.budget),
        voters = count.voters,
        share = &base,
        of = units.of()
    );
    let raised = story.raised().map(|_| say!("announce-raised", base, share));
    chain([split], raised).filter(|_| story.rule.has_accounts()).collect()
}

/// How the winners were found, with every step that this count took.
pub fn method(narrator @ Narrator { story, units, names, .. }: Narrator) -> String {
    let (has_shares, of) = (story.rule.has_accounts(), units.of());
    let raised = story.raised().map(|_| {
        say!("announce-was-raised", base = units.share(story.base_share), share = units.share(story.share))
    });
    let filled = Vec::from_iter(
        story
            .rounds
            .iter()
            .filter(|round| round.kind == RoundKind::Utilitarian)
            .map(|round| names.full(round.project)),
    );
    let filled = (!filled.is_empty()).then(|| {
        let per_cost = narrator.count.options.values_points(narrator.count.kind);
        say!("announce-filled", winners = list(&filled, filled.len(), 6), per_cost, of)
    });
    Vec::from_iter(chain![[say!("letter-rule", has_shares, of)], raised, filled]).join(" ")
}

/// "$240, 31 votes"
pub fn facts(narrator: Narrator, project: ProjectIndex) -> String {
    let cost = (!narrator.units.is_committee).then(|| narrator.units.money(narrator.cost(project)));
    Vec::from_iter(chain(cost, [votes::total(narrator, project).replace(' ', "\u{a0}")])).join(", ")
}

/// Who pays for a round's winner.
pub fn payment(Narrator { count, story, units, .. }: Narrator, round: RoundIndex) -> Option<String> {
    let scene = &story.rounds[round];
    let supporters = count.projects[scene.project].supporters;
    match &scene.kind {
        RoundKind::EqualShares { cap, .. } if count.kind == BallotKind::Approval && !units.is_committee => {
            Some(say!(
                "announce-price",
                payers = scene.payments.payers,
                price = units.price(cap.rounded),
                even = scene.payments.in_full == supporters
            ))
        }
        RoundKind::EqualShares { .. } => {
            Some(say!("announce-shares", payers = scene.payments.payers, supporters))
        }
        RoundKind::Utilitarian => Some(say!("announce-leftover", of = units.of())),
        _ => None,
    }
}

pub fn why_it_lost(
    narrator @ Narrator { count, story, units, .. }: Narrator,
    project: ProjectIndex,
) -> String {
    let cost = narrator.cost(project);
    match loss(count, story, project) {
        _ if count.projects[project].supporters == 0 => say!("announce-no-votes"),
        Loss::Short { rounds_done, held } if !units.is_committee => {
            say!(
                "announce-short",
                had_paid = rounds_done > 0,
                held = units.short_of(held, cost),
                cost = units.money(cost)
            )
        }
        Loss::Short { rounds_done, .. } => say!("announce-short-of-power", had_paid = rounds_done > 0),
        Loss::NoRoom { rounds_done } if !units.is_committee => {
            say!(
                "announce-no-room",
                left = units.money(budget_left(count, story, rounds_done)),
                cost = units.money(cost)
            )
        }
        Loss::NoRoom { .. } => of_loss(narrator, project, Loss::Outranked),
        other => of_loss(narrator, project, other),
    }
}

/// The most popular first.
pub fn losers(narrator: Narrator) -> Vec<ProjectIndex> {
    by_total(narrator.count, narrator.story)
}

pub fn unspent(Narrator { count, story, .. }: Narrator) -> Decimal {
    budget_left(count, story, story.rounds.len())
}

/// "141 of 150 voters get at least one of their choices."
pub fn reach(outcome: &Summary) -> String {
    let (voters, served) = (outcome.voters(), outcome.voters() - outcome.with_nothing());
    say!("announce-reach", served, voters, would = outcome.source == Source::Greedy)
}

/// What would have won by most votes, unless that is the rule.
pub fn by_most_votes<'a>(narrator: Narrator<'a>) -> Option<&'a Summary> {
    outcome_from(narrator.count, &[Source::Greedy])
}

/// A receipt that is short enough for a slip of paper.
pub fn slip(
    narrator @ Narrator { count, story, units, names, .. }: Narrator,
    choices: &Choices,
) -> Vec<LineItem> {
    let receipt = Receipt::new(count, story, choices);
    let sum =
        |what, amount| story.rule.has_accounts().then(|| LineItem::sum(what, units.exact_price(amount)));
    let won = receipt.items.iter().map(|item| {
        let paid =
            if item.paid.is_zero() { say!("wins") } else { format!("−{}", units.exact_price(&item.paid)) };
        let is_filled = story.rounds[item.round].kind == RoundKind::Utilitarian;
        let note = if is_filled { say!("announce-leftover", of = units.of()) } else { String::new() };
        LineItem::of_project(names, item.project, note, paid)
    });
    let lost = receipt
        .lost
        .iter()
        .map(|&project| LineItem::of_project(names, project, why_it_lost(narrator, project), say!("loses")));
    chain![
        sum(say!("receipt-share", of = units.of()), &receipt.share),
        won,
        sum(say!("receipt-left"), &receipt.left),
        lost
    ]
    .collect()
}
