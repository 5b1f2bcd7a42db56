//! A vote's separate pots taken together, so that one comparison can cover them all.

use std::sync::Arc;

use super::contrast::outcome_from;
use super::{Explanation, Source, Story, Summary};
use crate::narration::{Counted, VoteResult};
use i18n::Message;
use model::election::{BallotKind, Draft, ProjectIndex};
use model::vote::{Join, PotIndex, Vote};

/// The ballots that any set of the vote's winners is measured against: one for each person, and none that is spoiled.
/// Where it is not known who is who, each ballot stands alone, which serves for figures about projects.
pub fn ballots(vote: &Vote) -> Result<Arc<Draft>, Message> {
    match vote.is_divided() {
        true if vote.knows_people() => vote.merged(),
        true => vote.clone().with_join(Join::None).merged(),
        false => Ok(Arc::new(vote.settings.regulation.without_spoiled(vote.draft()).into_owned())),
    }
}

impl VoteResult {
    /// The winners of each outcome that every pot has: the count's, those by most votes, and the official ones.
    pub fn outcomes(&self) -> Vec<(Source, Vec<ProjectIndex>)> {
        if let Some(sole) = self.counted.sole() {
            return sole.explanation.outcomes.iter().map(|it| (it.source, it.winners.clone())).collect();
        }
        let from = |sources: &[Source]| {
            let mut winners = Vec::new();
            for (pot, counted) in PotIndex::enumerate(&self.counted.pots) {
                let own = outcome_from(&counted.explanation, sources)?.winners.iter();
                winners.extend(own.map(|&winner| self.vote.index_in_vote(pot, winner)));
            }
            Some((sources[0], winners))
        };
        let all = [
            &[Source::Counted, Source::Adopted][..],
            &[Source::Greedy, Source::Adopted],
            &[Source::Official],
        ];
        all.into_iter().filter_map(from).collect()
    }

    /// The count as that of one election, with these [outcomes](Self::outcomes) measured. Separate pots have no rounds
    /// in common, so it is then [abridged](Counted::is_abridged).
    pub fn as_one(&self, outcomes: Vec<Summary>) -> Arc<Counted> {
        if let Some(sole) = self.counted.sole() {
            return sole.clone();
        }
        let (overview, pots) = (self.counted.overview().clone(), &self.counted.pots);
        let first = &pots[0].explanation;
        let projects = Vec::from_iter(pots.iter().flat_map(|pot| pot.explanation.projects.clone()));
        let explanation = Explanation {
            kind: if pots.iter().all(|pot| pot.explanation.kind == first.kind) {
                first.kind
            } else {
                BallotKind::Score
            },
            budget: overview.budget,
            voters: overview.voters,
            options: first.options.clone(),
            points: Vec::new(),
            ranks_by_strength: false,
            story: Story { rule: overview.rule, nearness: vec![None; projects.len()], ..Story::default() },
            set_aside: None,
            outcomes,
            unaudited: 0,
            comparison: None,
            as_cast: None,
            real: None,
            projects,
        };
        let labels = pots.iter().flat_map(|pot| pot.labels.clone()).collect();
        Arc::new(Counted { explanation, overview, labels, notices: Vec::new(), transcript: Arc::default() })
    }
}
