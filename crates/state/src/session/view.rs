//! The part of the vote that is in view, and the counts that have been made of it.

use std::collections::BTreeMap;
use std::sync::Arc;

use itertools::chain;

use super::{Activity, Answer, Event, Session};
use crate::{Scope, Screen};
use explain::analysis::Provenance;
use explain::analysis::alternatives::Alternatives;
use explain::narration::{Counted, CountedVote, VoteResult, pot_labels};
use i18n::say;
use model::election::{BallotKind, CountOptions, Draft, Settings};
use model::vote::{PotIndex, Vote};
use protocol::{CompareAlternatives, CountVote, RecallCount, Request};

/// They are kept until the vote or its rules change, since a city takes seconds.
#[derive(Debug, Default)]
pub struct KeptCounts {
    by_scope: BTreeMap<Scope, Arc<CountedVote>>,
    pub alternatives: Option<Arc<Alternatives>>,
}

impl KeptCounts {
    fn of(&self, scope: Scope) -> Option<Arc<CountedVote>> {
        self.by_scope.get(&scope).cloned().or_else(|| match scope {
            Scope::Pot(pot) => Some(Arc::new(self.by_scope.get(&Scope::Whole)?.only(pot))),
            Scope::Whole | Scope::Merged | Scope::MergedByDistrict => None,
        })
    }

    fn merged(&self) -> Option<&Arc<CountedVote>> {
        self.by_scope.iter().find_map(|(scope, counted)| scope.is_merged().then_some(counted))
    }
}

impl Session {
    /// One pot and merged pots are each a vote of their own. Only a count merges pots, so until then it is the whole vote.
    pub fn in_view(&self) -> Vote {
        let vote = &self.document.vote;
        match (self.scope, self.merged_draft()) {
            (Scope::Pot(pot), _) => vote.only(pot),
            (_, Some(merged)) => Vote::of_election(merged.clone(), vote.merged_settings()),
            _ => vote.clone(),
        }
    }

    /// The election in view, or the first pot where several are.
    pub fn draft(&self) -> &Arc<Draft> {
        self.merged_draft().unwrap_or(&self.document.vote.pots()[self.pot()].draft)
    }

    fn merged_draft(&self) -> Option<&Arc<Draft>> {
        self.result.as_ref()?.merged.as_ref()
    }

    /// The pot in view, or else the first.
    pub(super) fn pot(&self) -> PotIndex {
        if let Scope::Pot(pot) = self.scope { pot } else { PotIndex::default() }
    }

    /// The rules for [`Self::draft`].
    pub fn settings(&self) -> Settings {
        let vote = &self.document.vote;
        if self.scope.is_merged() { vote.merged_settings() } else { vote.settings_of(self.pot()) }
    }

    pub fn options(&self) -> CountOptions {
        self.settings().options_for(self.draft())
    }

    /// The kind of ballot whose default utility is that of the election in view.
    pub fn kind_for_defaults(&self) -> BallotKind {
        if self.scope.is_merged() { BallotKind::Approval } else { self.draft().kind }
    }

    /// What a worker needs to count what is in view, or to check that count.
    pub(super) fn vote_to_count(&self) -> Vote {
        if self.scope.is_merged() { self.document.vote.clone() } else { self.in_view().bare() }
    }

    /// The election in view, without what no count reads.
    pub fn draft_to_count(&self) -> Arc<Draft> {
        self.in_view().bare().draft().clone()
    }

    /// With the name of the part in view. Empty if the vote has neither a title nor a file.
    pub fn title(&self) -> String {
        let part = match self.scope {
            Scope::Whole => return self.document.title().to_owned(),
            Scope::Pot(pot) => pot_labels(&self.document.vote).swap_remove(pot.get()),
            Scope::Merged | Scope::MergedByDistrict => say!("scope-merged"),
        };
        format!("{} · {part}", self.document.title())
    }

    pub fn vote_result(&self) -> Option<VoteResult> {
        Some(VoteResult { counted: self.result.clone()?, vote: self.in_view() })
    }

    /// The count in view, unless it is of separate pots.
    pub fn counted(&self) -> Option<&Arc<Counted>> {
        self.result.as_ref()?.sole()
    }

    pub fn provenance(&self) -> Option<&Provenance> {
        Some(&self.result.as_ref()?.overview().provenance)
    }

    /// The transcript of the result in view, as JSON. An outline of several pots has none.
    pub fn transcript(&self) -> Option<Arc<str>> {
        Some(self.result.as_ref()?.transcript().clone()).filter(|transcript| !transcript.is_empty())
    }

    /// What a screen shows when its address asks for `asked`. Some screens show one pot at a time. They open on the
    /// part that was last in view, and at first on the city-wide pot.
    pub fn scope_for(&self, screen: Screen, asked: Option<Scope>) -> Scope {
        let vote = &self.document.vote;
        if !vote.is_divided() {
            return Scope::Whole;
        }
        let or_ungrouped = |wish: Option<Scope>| chain(wish, wish.map(Scope::ungrouped));
        let first_pot = Scope::Pot(vote.in_reading_order()[0]);
        let mut wishes =
            chain![or_ungrouped(asked), [Scope::Whole], or_ungrouped(self.last_part), [first_pot]];
        let exists = |scope: Scope| match scope {
            Scope::Pot(at) => at.get() < vote.pots().len(),
            _ => vote.knows_people() || !scope.is_merged(),
        };
        wishes.find(|&scope| exists(scope) && screen.can_show(scope)).unwrap_or(self.scope)
    }

    /// The screens that show one pot at a time will open on this one.
    pub(crate) fn prefer(&mut self, pot: PotIndex) {
        self.last_part = Some(Scope::Pot(pot));
    }

    pub(super) fn show(&mut self, scope: Scope) {
        if scope != self.scope {
            (self.scope, self.result, self.notes, self.before_typing) = (scope, None, Vec::new(), None);
            self.last_part = Some(scope).filter(|&scope| scope != Scope::Whole).or(self.last_part);
            self.mistakes.clear();
            self.count_in_view();
        }
    }

    /// Starts the count of what is in view, or recalls it.
    pub(super) fn start_count(&mut self) {
        if let Some(prebuilt) = &self.document.prebuilt {
            return self.count_without_ballots(prebuilt.clone());
        }
        if let Some(counted) = self.counts.of(self.scope) {
            return self.recall(counted);
        }
        let merged = self.counts.merged().filter(|_| self.scope.is_merged());
        let query = CountVote {
            vote: self.vote_to_count(),
            pooling: self.scope.pooling(),
            is_grouped: self.scope == Scope::MergedByDistrict,
        };
        let request = match merged {
            Some(counted) => Request::new(&RecallCount(query, counted.transcript().clone())),
            None => Request::new(&query),
        };
        self.start(Activity::Counting, request.map(Answer::Counted));
    }

    pub(super) fn recall(&mut self, counted: Arc<CountedVote>) {
        let job_id = self.begin(Some(Activity::Counting));
        self.events.extend([Event::Stop, Event::Recall(job_id, Answer::Counted(counted))]);
    }

    pub(super) fn receive_count(&mut self, result: Arc<CountedVote>) {
        self.compare_with_published(&result);
        let before =
            if self.typing.is_some() { self.before_typing.clone() } else { self.before_typing.take() };
        let compared = before.as_ref().or(self.counted()).zip(result.sole());
        self.change = compared.map(|(before, after)| super::Change::between(before, after));
        self.counts.by_scope.insert(self.scope, result.clone());
        (self.result, self.is_stale) = (Some(result), false);
        self.events.push(Event::Counted);
    }

    pub(super) fn compare(&mut self) {
        if self.finished_transcript().is_none() {
            return;
        }
        let (vote, counts) = (self.document.vote.clone(), &self.counts);
        let known = counts.by_scope.get(&Scope::Whole).into_iter().chain(counts.merged());
        let known =
            known.filter_map(|it| Some((it.overview().pooling?, it.overview().kind(), it.winners(&vote))));
        let query = CompareAlternatives { known: known.collect(), vote };
        self.start(Activity::Comparing, Request::new(&query).map(Answer::Alternatives));
    }
}
