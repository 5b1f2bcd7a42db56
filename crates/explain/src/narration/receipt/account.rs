//! What became of one ballot's account, and of its choices that lost.

use dashu_ratio::RBig;
use itertools::{Itertools, chain};

use crate::analysis::cash_flow::balance_after;
use crate::analysis::contrast::outcome_from;
use crate::analysis::timeline::{budget_left, is_fill};
use crate::analysis::{Item, Receipt, Relation, Scene, Source, Story};
use crate::narration::fate::why_it_lost;
use crate::narration::outcome::{if_most_votes_won, source_name};
use crate::narration::{Block, LineItem, Narrator, Swatch, opening, regulation, rules, simulation};
use i18n::say;
use model::election::{Choices, Decimal, ProjectIndex};
use model::transcript::PaymentReason;

/// `alike` is how many voters cast this ballot.
pub(super) fn blocks(narrator: Narrator, choices: &Choices, alike: u32) -> Vec<Block> {
    let receipt = Receipt::new(narrator.count, narrator.story, choices);
    let (won, chosen) = (receipt.items.len(), receipt.items.len() + receipt.lost.len());
    let mut blocks = Vec::new();
    if receipt.is_spoiled {
        let clauses = regulation::choices(&narrator.count.options.regulation).join(" ");
        blocks.push(Block::Warning(format!("{} {clauses}", say!("receipt-spoiled"))));
    }
    // Someone who recalls only a part of their ballot in a real vote still cast it.
    blocks.extend(winners(narrator, &receipt, alike > 0 || narrator.provenance.relation != Relation::Own));
    if !receipt.lost.is_empty() {
        let heading =
            if narrator.is_simulated() { say!("would-receipt-lost") } else { say!("receipt-lost-heading") };
        blocks.push(Block::Heading(heading));
        blocks.push(Block::Lines(receipt.lost.iter().map(|&project| loser(narrator, project)).collect()));
    }
    // A third outcome would only blur the two that the receipt compares.
    if chosen > 0 && narrator.provenance.relation != Relation::Beside {
        blocks.extend(under_another_rule(narrator, choices, won).into_iter().flatten());
    }
    blocks.extend((alike > 0).then(|| Block::Aside(say!("receipt-alike", voters = alike))));
    blocks
}

/// The voter's account with the winners that it paid for, then those that the common budget paid for.
fn winners(narrator: Narrator, receipt: &Receipt, was_cast: bool) -> Vec<Block> {
    let (Narrator { story, units, .. }, of) = (narrator, narrator.of());
    let (unpaid, paid): (Vec<_>, Vec<_>) =
        receipt.items.iter().partition(|item| receipt.is_spoiled || item.reason == PaymentReason::FromPurse);
    let mut blocks = Vec::new();
    if story.rule.has_accounts() && !receipt.is_spoiled {
        blocks.extend(story.raised().map(|_| {
            let [base, share] = [story.base_share, story.share]
                .map(|amount| units.roughly(amount, story.share.saturating_sub(story.base_share)));
            Block::Text(say!("receipt-raised", base, share, would = narrator.is_simulated()))
        }));
        blocks.push(Block::Bar(bar(story, receipt, story.rounds.len())));
        blocks.push(Block::Lines(account(narrator, receipt, &paid, was_cast)));
        blocks.push(Block::Heading(match story.rule.starts_empty() {
            true => say!("phragmen-heading"),
            false => say!("receipt-share-heading", share = units.share(story.share), of),
        }));
        blocks.push(Block::Text(why_this_share(narrator)));
        if !receipt.left.is_zero() {
            blocks.push(Block::Heading(match narrator.is_simulated() {
                true => say!("would-left-heading"),
                false => say!("receipt-left-heading"),
            }));
            blocks.push(Block::Text(fate_of_the_rest(narrator)));
        }
        let heading = simulation::marked(narrator.outcome_kind(), say!("receipt-leftover-heading", of));
        blocks.extend((!unpaid.is_empty()).then_some(Block::Heading(heading)));
    } else if !receipt.is_spoiled {
        blocks.push(Block::Text(opening::sentences(narrator).join(" ")));
    }
    if !unpaid.is_empty() {
        blocks.push(Block::Lines(unpaid.iter().map(|item| line(narrator, item, was_cast)).collect()));
    }
    blocks
}

fn loser(narrator: Narrator, project: ProjectIndex) -> LineItem {
    let (facts, why) = (&narrator.count.projects[project], why_it_lost(narrator, project));
    let note = match facts.is_withdrawn {
        true => why,
        false => say!("receipt-lost", why, cost = narrator.units.money(facts.cost)),
    };
    LineItem::of_project(narrator.names, project, note, String::new())
}

/// Each payment of the first rounds, then what is left after them.
pub fn bar(story: &Story, receipt: &Receipt, rounds_paid: usize) -> Vec<(f64, Swatch)> {
    let whole = Decimal::floor_of(&(&receipt.share + &receipt.credited));
    let part = |amount: Decimal| amount.part_of(whole).approximate();
    let paid = receipt.payments().filter(|item| item.round.get() < rounds_paid);
    let mut parts: Vec<_> =
        paid.map(|item| (part(Decimal::floor_of(&item.paid)), Swatch::Winner(item.round))).collect();
    parts.push((part(balance_after(story, receipt, rounds_paid)), Swatch::Unspent));
    parts.retain(|(part, _)| *part > 0.0);
    parts
}

fn account(narrator: Narrator, receipt: &Receipt, items: &[&Item], was_cast: bool) -> Vec<LineItem> {
    let (price, of) = (|amount: &RBig| narrator.units.exact_price(amount), narrator.of());
    let start =
        if narrator.story.rule.starts_empty() { say!("statement-start") } else { say!("receipt-share", of) };
    let mut lines = vec![LineItem::sum(start, price(&receipt.share))];
    if !receipt.credited.is_zero() {
        let line = LineItem::new(say!("statement-credited"), format!("+{}", price(&receipt.credited)));
        lines.push(line.with_note(say!("receipt-credited")));
    }
    lines.extend(items.iter().map(|item| line(narrator, item, was_cast)));
    lines.push(LineItem::sum(say!("receipt-left"), price(&receipt.left)).with_swatch(Swatch::Unspent));
    lines
}

fn line(narrator: Narrator, item: &Item, was_cast: bool) -> LineItem {
    let (scene, units) = (&narrator.story.rounds[item.round], narrator.units);
    let others = scene.payments.payers.saturating_sub(u32::from(was_cast && !item.paid.is_zero()));
    let how = rules::payment_terms(narrator, item, others);
    let is_filled = is_fill(narrator.story, item.round) && item.reason != PaymentReason::FromPurse;
    let how = match is_filled {
        true if narrator.is_simulated() => format!("{how} {}", say!("would-filled")),
        true => format!("{how} {}", say!("terms-filled", of = units.of())),
        false => how,
    };
    let amount = match item.reason {
        PaymentReason::FromPurse | PaymentReason::Spoiled => String::new(),
        _ if item.paid.is_zero() => units.price(Decimal::ZERO),
        _ => format!("−{}", units.exact_price(&item.paid)),
    };
    let note = say!("terms-in-round", round = item.round.number(), terms = how);
    LineItem::of_project(narrator.names, item.project, note, amount).with_swatch(Swatch::Winner(item.round))
}

fn why_this_share(narrator: Narrator) -> String {
    match narrator.story.raised() {
        Some(_) if narrator.is_simulated() && !narrator.units.is_committee => {
            let Narrator { count, story, units, .. } = narrator;
            say!("would-raised", share = units.share(story.share), budget = units.budget(count.budget))
        }
        Some(_) => opening::sentences(narrator).join(" "),
        None if narrator.story.rule.starts_empty() => rules::introduction(narrator),
        None => opening::split(narrator),
    }
}

fn fate_of_the_rest(narrator: Narrator) -> String {
    let (story, units, of) = (narrator.story, narrator.units, narrator.of());
    let from_purse: Decimal = story.rounds.iter().map(|round| round.from_common_budget).sum();
    let is_added = |it: &&Scene| it.phase().is_paid_from_common_budget() || !it.from_common_budget.is_zero();
    let winners = story.rounds.iter().filter(is_added).count();
    let unspent = budget_left(narrator.count, story, story.rounds.len());
    if narrator.is_simulated() {
        let filled = (!from_purse.is_zero())
            .then(|| say!("would-left-filled", amount = units.budget(from_purse), winners));
        let unspent = (!unspent.is_zero()).then(|| say!("would-left", unspent = units.budget(unspent), of));
        return chain![[say!("left-why", of)], filled, unspent].join(" ");
    }
    let sentences = [
        story.rule.splits_the_budget().then(|| say!("left-why", of)),
        Some(match story.raised() {
            Some(_) => say!("left-was-limit"),
            None if story.rule.starts_empty() => say!("left-was-top-up"),
            None => say!("left-went-back", of),
        }),
        (!from_purse.is_zero()).then(|| say!("left-filled", amount = units.budget(from_purse), winners, of)),
        Some(match unspent.is_zero() {
            true => say!("left-none-unspent", of),
            false => say!("left-unspent", amount = units.budget(unspent), of),
        }),
    ];
    sentences.into_iter().flatten().join(" ")
}

/// Greedy's winners for this ballot or, where those stand, the winners of the count that was set aside.
fn under_another_rule(narrator: Narrator, choices: &Choices, won: usize) -> Option<[Block; 2]> {
    let is_greedy = narrator.story.rule.is_baseline();
    let wanted: &[Source] = if is_greedy { &[Source::SetAside] } else { &[Source::Greedy, Source::Adopted] };
    let other = outcome_from(narrator.count, wanted)?;
    let is_chosen = |&project: &ProjectIndex| !choices.value(project).is_zero();
    let theirs: Vec<_> = other.winners.iter().copied().filter(is_chosen).collect();
    let gained: Vec<_> =
        theirs.iter().copied().filter(|&project| narrator.story.round_of(project).is_none()).collect();
    let ours = narrator.story.rounds.iter().map(|round| round.project).filter(is_chosen);
    let lost: Vec<_> = ours.filter(|project| !theirs.contains(project)).collect();
    let how_many = match gained.len() + lost.len() {
        0 => say!("other-rule-same"),
        _ => say!("other-rule-count", theirs = theirs.len(), ours = won),
    };
    let gained =
        (!gained.is_empty()).then(|| say!("other-rule-gained", projects = narrator.names.list(&gained)));
    let lost = (!lost.is_empty()).then(|| say!("other-rule-lost", projects = narrator.names.list(&lost)));
    let heading = match other.source {
        Source::SetAside => source_name(other.source, &narrator.count.options),
        _ => if_most_votes_won(narrator),
    };
    Some([Block::Heading(heading), Block::Text(chain![[how_many], gained, lost].join(" "))])
}
