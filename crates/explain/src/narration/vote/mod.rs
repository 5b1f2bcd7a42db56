//! A vote with several pots, each counted on its own.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Counted, Narrator, Units, rules, simulation};
use crate::analysis::{Explanation, OutcomeKind, Provenance};
use formats::Notice;
use i18n::{Message, say};
use model::election::{Keyword, ProjectIndex, Utility};
use model::pots::{PotList, Pots, Vote};
use model::transcript::Record;

pub mod comparison;
pub mod districts;
pub mod receipt;
pub mod results;

/// All that the screens need of a whole vote.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CountedVote {
    pub pots: Vec<Arc<Counted>>,
    /// People, each counted once.
    pub voters: u32,
    pub provenance: Provenance,
    pub units: Units,
    /// The people who support no official winner, if those are known, and no winner of the count.
    pub official_nothing: Option<u32>,
    pub counted_nothing: u32,
    /// The pots that seem to be missing.
    pub missing: Vec<Message>,
    pub notices: Vec<Notice>,
    /// As JSON.
    pub record: Arc<str>,
}

impl CountedVote {
    pub fn new(vote: &Vote, pots: Vec<Arc<Counted>>, record: &Record) -> Self {
        let with_nothing = |winners: Vec<ProjectIndex>| vote.voters_with_nothing(&winners);
        let of_counts = vote.pots.iter().zip(&pots).flat_map(|(pot, counted)| {
            super::notices_of_pot(&counted.notices)
                .map(|notice| Notice { message: pot.about(notice.message.clone()), offer: None })
        });
        // What is missing is told with the result, and not among the notices.
        let (missing, mut notices) = (vote.missing(), vote.notices(Pots::Separate));
        notices.retain(|notice| !missing.contains(notice));
        Self {
            voters: vote.voters(),
            provenance: Provenance::of_pots(vote, record.transcripts()),
            units: Units::of_draft(&vote.outline()),
            official_nothing: vote.official_winners().map(with_nothing),
            counted_nothing: with_nothing(vote.indexes_of(record.winners())),
            notices: notices.into_iter().map(Notice::from).chain(of_counts).collect(),
            record: record.to_json().into(),
            missing,
            pots,
        }
    }

    pub fn narrator(&self, pot: usize) -> Narrator<'_> {
        Narrator::new(&self.pots[pot], false)
    }

    /// Pot by pot, in the order of funding.
    pub fn winners(&self, list: &PotList) -> Vec<ProjectIndex> {
        let of_pot =
            |pot| self.narrator(pot).outcome().winners.iter().map(move |&it| list.index_in_vote(pot, it));
        (0..self.pots.len()).flat_map(of_pot).collect()
    }

    pub fn is_simulated(&self) -> bool {
        self.provenance.count_kind() == OutcomeKind::Simulated
    }

    pub fn incompleteness(&self) -> Option<String> {
        (!self.missing.is_empty()).then(|| say!("vote-incomplete"))
    }

    /// "Simulation: Equal shares, pot by pot". It names the utility where that is not the merged count's.
    pub fn name(&self) -> String {
        let mut rule = rules::name(self.pots[0].explanation.options.rule);
        let by_points = |count: &Explanation| {
            count.options.rule.takes_utility(count.kind) && count.options.values_points(count.kind)
        };
        if self.pots.iter().all(|pot| by_points(&pot.explanation)) {
            rule = say!("method-utility", rule = rule, utility = Utility::Points.keyword());
        }
        simulation::marked(self.provenance.count_kind(), say!("method-by-pot", rule = rule))
    }
}

pub fn pot_labels(list: &PotList) -> Vec<String> {
    list.labels(&say!("pot-city-wide"))
}
