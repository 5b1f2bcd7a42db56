//! What a person should know about a finished count.

use itertools::chain;

use super::regulation::choices;
use formats::Notice;
use i18n::{Argument, Message, excerpt, message};
use model::election::{Decimal, Draft, Settings, own_rules};
use model::transcript::Transcript;
use model::vote::{ElectionCount, VoteCount};

/// The notice of a file's own clauses where the count keeps them all.
const ALL_KEPT: &str = "notice-clauses-kept";

pub(super) fn count_notices(draft: &Draft, transcript: &Transcript) -> Vec<Notice> {
    let spoiled = transcript.spoiled.filter(|&count| count > 0);
    let spoiled = spoiled.map(|count| Notice::from(message!("notice-spoiled", count)));
    chain![spoiled, own_clauses(draft, transcript), winners_without_votes(transcript)].collect()
}

/// Those of the vote as a whole, and then those of each count.
pub fn vote_notices(count: &VoteCount) -> Vec<Notice> {
    let mut notices = Vec::from_iter(count.vote.notices(count.pooling).into_iter().map(Notice::from));
    for ElectionCount { pot, draft, transcript, .. } in &count.elections {
        notices.extend(count_notices(draft, transcript).into_iter().filter_map(|notice| match *pot {
            None => Some(notice),
            // Beside dozens of other pots, it is not worth telling that nothing is amiss. Nor can one pot's clauses be offered for all.
            Some(pot) => {
                (notice.message.id != ALL_KEPT).then(|| count.vote.about(pot, notice.message).into())
            }
        }));
    }
    notices
}

fn winners_without_votes(transcript: &Transcript) -> Option<Notice> {
    let totals =
        transcript.outcome.winners.iter().filter_map(|winner| transcript.totals.get_index(winner.get()));
    let mut unwanted = totals.filter(|(_, total)| total.is_zero());
    let (first, _) = unwanted.next()?;
    Some(Notice {
        message: message!("notice-no-votes", project = excerpt(first, 40), count = unwanted.count() + 1),
        offer: Some(Box::new(Settings { min_votes: Some(Decimal::ONE), ..Settings::default() })),
    })
}

/// Offers those of the file's clauses on which the options say nothing, and tells which the count breaks.
fn own_clauses(draft: &Draft, transcript: &Transcript) -> Option<Notice> {
    let (mut offer, options) = (own_rules::clauses(draft), &transcript.options);
    let (offered, in_force) = (&mut offer.regulation, &options.regulation);
    offer.min_votes.take_if(|votes| *votes <= options.min_votes);
    offered.min_choices.take_if(|_| in_force.min_choices.is_some());
    offered.max_choices.take_if(|_| in_force.max_choices.is_some());
    let is_new = |category: &String| in_force.category_limits.iter().all(|own| own.category != *category);
    offered.category_limits.retain(|limit| is_new(&limit.category));

    let stated = joined(statements(&offer))?;
    let message = match joined(breaches(draft, transcript, &offer)) {
        Some(breaches) => message!("notice-clauses-broken", clauses = stated, breaches),
        None => message!("notice-clauses-kept", clauses = stated),
    };
    Some(Notice { message, offer: Some(Box::new(offer)) })
}

/// They are worded later, in the reader's language.
fn joined(sentences: Vec<Message>) -> Option<Message> {
    sentences.into_iter().reduce(|first, second| message!("sentences", first, second))
}

fn statements(Settings { min_votes, regulation, .. }: &Settings) -> Vec<Message> {
    let limits = regulation.category_limits.len();
    let threshold = min_votes.map(|votes| message!("notice-threshold", votes = votes.to_string()));
    let limits = (limits > 0).then(|| message!("notice-category-limits", count = limits));
    chain![threshold, choices(regulation), limits].collect()
}

fn breaches(draft: &Draft, transcript: &Transcript, offer: &Settings) -> Vec<Message> {
    /// More would nest the sentence too deeply to send, and nobody would read them.
    const MOST_TOLD: usize = 12;
    let winners = || transcript.outcome.winners.iter().map(|&winner| &draft.projects[winner]);
    let under =
        winners().filter(|winner| transcript.totals.get(&winner.id).copied() < offer.min_votes).count();
    let counted = draft.rows.iter().filter(|row| !transcript.options.regulation.spoils(&row.choices));
    let outside: u32 =
        counted.filter(|row| offer.regulation.spoils(&row.choices)).map(|row| row.voters).sum();
    let over = offer.regulation.category_limits.iter().filter_map(|limit| {
        let spent: Decimal =
            winners().filter(|winner| winner.is_in(&limit.category)).map(|winner| winner.cost.charge()).sum();
        let (name, is_over) = (excerpt(&limit.category, 60), spent > limit.limit);
        let [spent, limit] = [spent, limit.limit].map(|amount| Argument::Number(amount.to_string()));
        is_over.then(|| message!("breach-category", name, spent, limit))
    });
    let under = (under > 0).then(|| message!("breach-threshold", count = under));
    let outside = (outside > 0).then(|| message!("breach-choices", count = outside));
    chain![under, outside, over].take(MOST_TOLD).collect()
}
