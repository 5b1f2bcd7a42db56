//! A session whose document is a vote with several pots: the part in view, and the counts made so far.

use std::sync::Arc;

use super::{Activity, Answer, Event, Session};
use crate::{Scope, Screen};
use explain::analysis::Provenance;
use explain::analysis::alternatives::{Alternatives, KnownWinners};
use explain::narration::vote::{CountedVote, pot_labels};
use explain::narration::{Counted, Narrator};
use formats::Saved;
use i18n::say;
use model::election::{Draft, Settings};
use model::pots::PotList;
use protocol::{CompareAlternatives, CountMerged, CountPots, Request};

/// They are kept until the pots or the rules change, since a city takes seconds.
#[derive(Debug, Default)]
pub struct VoteCounts {
    pub by_pot: Option<Arc<CountedVote>>,
    pub alternatives: Option<Arc<Alternatives>>,
    pub(super) merged_draft: Option<Arc<Draft>>,
    merged: Option<Arc<Counted>>,
    merged_by_district: Option<Arc<Counted>>,
}

impl Session {
    /// The election in view. For a whole vote, and for merged pots until they are counted, it has no ballots.
    pub fn draft(&self) -> &Arc<Draft> {
        let merged = self.counts.merged_draft.as_ref().filter(|_| self.scope.is_merged());
        self.document.pot(self.scope).map(|pot| &pot.draft).or(merged).unwrap_or(&self.document.draft)
    }

    /// The rules for the election in view. A whole vote gives those of its first pot.
    pub fn settings(&self) -> Settings {
        match (&self.document.pots, self.scope) {
            (None, _) => self.document.settings.clone(),
            (Some(list), Scope::Whole) => self.document.settings.or(&list.pots[0].settings),
            (Some(list), Scope::Pot(at)) => list.settings_of(at, &self.document.settings),
            (Some(_), Scope::Merged | Scope::MergedByDistrict) => {
                self.document.settings.or(&PotList::merged_defaults())
            }
        }
    }

    /// What is in view, as something to save: a pot and merged pots are each one election.
    pub fn saved_in_view(&self) -> Saved {
        match self.scope {
            Scope::Whole => self.document.saved(),
            _ => Saved { draft: self.draft().clone(), settings: self.settings(), ..Saved::default() },
        }
    }

    /// With the name of the part in view. Empty if the election has neither a title nor a file.
    pub fn title(&self) -> String {
        let part = match (&self.document.pots, self.scope) {
            (None, _) | (_, Scope::Whole) => return self.document.title().to_owned(),
            (Some(list), Scope::Pot(at)) => pot_labels(list).swap_remove(at),
            (Some(_), Scope::Merged | Scope::MergedByDistrict) => say!("scope-merged"),
        };
        format!("{} · {part}", self.document.title())
    }

    pub fn shows_whole_vote(&self) -> bool {
        self.document.pots.is_some() && self.scope == Scope::Whole
    }

    /// The count of all pots, while that is what is in view.
    pub fn counted_vote(&self) -> Option<&Arc<CountedVote>> {
        self.counts.by_pot.as_ref().filter(|_| self.scope == Scope::Whole && !self.is_stale)
    }

    /// That of the result in view.
    pub fn provenance(&self) -> Option<&Provenance> {
        let of_vote = self.counted_vote().map(|vote| &vote.provenance);
        self.counted.as_ref().map(|counted| &counted.provenance).or(of_vote)
    }

    /// The transcript of the result in view, as JSON.
    pub fn transcript(&self) -> Option<Arc<str>> {
        let of_vote = self.counted_vote().map(|vote| &vote.record);
        self.counted.as_ref().map(|counted| &counted.transcript).or(of_vote).cloned()
    }

    /// What a screen shows when its address asks for `asked`. One that cannot show a whole vote stays with the
    /// part that was last in view, and starts with the city-wide pot.
    pub fn scope_for(&self, screen: Screen, asked: Option<Scope>) -> Scope {
        let Some(list) = &self.document.pots else { return Scope::Whole };
        let wishes = [
            asked,
            asked.map(Scope::ungrouped),
            Some(Scope::Whole),
            self.last_part,
            self.last_part.map(Scope::ungrouped),
        ];
        let mut wishes = wishes.into_iter().flatten().chain([Scope::Pot(list.in_reading_order()[0])]);
        let exists = |scope: Scope| !matches!(scope, Scope::Pot(at) if at >= list.pots.len());
        wishes.find(|&scope| exists(scope) && screen.can_show(scope)).unwrap_or(self.scope)
    }

    pub(super) fn show(&mut self, scope: Scope) {
        if scope != self.scope {
            (self.scope, self.counted, self.notes, self.before_typing) = (scope, None, Vec::new(), None);
            self.last_part = Some(scope).filter(|&scope| scope != Scope::Whole).or(self.last_part);
            self.mistakes.clear();
            self.count_in_view();
        }
    }

    /// Starts the count of the part in view, or recalls it. `false` if that is the count of a plain election.
    pub(super) fn count_vote(&mut self) -> bool {
        let Some(pots) = self.document.pots.clone() else { return false };
        let (settings, counts) = (self.document.settings.clone(), &self.counts);
        let merged = |counted: &Option<Arc<Counted>>| {
            counts.merged_draft.clone().zip(counted.clone()).map(Answer::Merged)
        };
        let known = match self.scope {
            Scope::Whole => counts.by_pot.clone().map(Answer::Pots),
            Scope::Pot(at) => counts.by_pot.as_ref().map(|vote| Answer::Counted(vote.pots[at].clone())),
            Scope::Merged => merged(&counts.merged),
            Scope::MergedByDistrict => merged(&counts.merged_by_district),
        };
        match (known, self.scope) {
            (Some(answer), _) => {
                let ticket = self.begin(Some(Activity::Counting));
                self.events.extend([Event::Stop, Event::Recall(ticket, answer)]);
            }
            (None, Scope::Pot(_)) => return false,
            (None, Scope::Whole) => {
                self.start(Activity::Counting, Request::new(&CountPots { pots, settings }).map(Answer::Pots))
            }
            (None, scope) => {
                let transcript = counts.any_merged().map(|counted| counted.transcript.clone());
                let query =
                    CountMerged { pots, settings, is_grouped: scope == Scope::MergedByDistrict, transcript };
                self.start(Activity::Counting, Request::new(&query).map(Answer::Merged));
            }
        }
        true
    }

    pub(super) fn receive_merged(&mut self, draft: Arc<Draft>, counted: Arc<Counted>) {
        let counts = &mut self.counts;
        let kept =
            if self.scope == Scope::Merged { &mut counts.merged } else { &mut counts.merged_by_district };
        (*kept, counts.merged_draft) = (Some(counted.clone()), Some(draft));
        self.receive_count(counted);
    }

    pub(super) fn compare(&mut self) {
        let (Some(pots), Some(vote)) = (self.document.pots.clone(), self.counted_vote()) else { return };
        let known = KnownWinners {
            by_pot: vote.winners(&pots),
            by_pot_kind: vote.provenance.count_kind(),
            merged: self
                .counts
                .any_merged()
                .map(|counted| Narrator::new(counted, false).outcome().winners.clone()),
        };
        let query = CompareAlternatives { pots, settings: self.document.settings.clone(), known };
        self.start(Activity::Comparing, Request::new(&query).map(Answer::Alternatives));
    }
}

impl VoteCounts {
    /// The merged election stays while it is in view, since nothing can edit it then.
    pub(super) fn clear(&mut self, scope: Scope) {
        *self =
            Self { merged_draft: self.merged_draft.take().filter(|_| scope.is_merged()), ..Self::default() };
    }

    fn any_merged(&self) -> Option<&Arc<Counted>> {
        self.merged.as_ref().or(self.merged_by_district.as_ref())
    }
}
