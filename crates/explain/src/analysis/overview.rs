//! A count in a few figures, beside what really happened. The figures of a vote's pots add up.

use serde::{Deserialize, Serialize};

use super::{OutcomeKind, Provenance};
use crate::narration::Units;
use i18n::Message;
use model::election::{Decimal, Draft, Official, ProjectIndex, Rule};
use model::transcript::Transcript;
use model::vote::{ElectionCount, Pooling, PotIndex, Vote, VoteCount};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Overview {
    /// People, each counted once. Unless `knows_people`, it is the number of ballots.
    pub voters: u32,
    pub knows_people: bool,
    pub projects: usize,
    /// Whether a voter could recognise their choices. Some real votes' files have only numbers for their projects.
    pub has_names: bool,
    pub budget: Decimal,
    pub provenance: Provenance,
    pub units: Units,
    /// The rule whose winners stand.
    pub rule: Rule,
    /// `None` for a single election.
    pub pooling: Option<Pooling>,
    /// Whether separate pots all value projects by points, which their merged count by default does not.
    pub values_points: bool,
    pub counted: Winnings,
    /// What this budget really paid for, if the files tell.
    pub official: Option<Winnings>,
    pub funded_otherwise: usize,
    /// How many of the count's winners were really funded, in whatever way.
    pub agreed: usize,
    /// The pots that seem to be missing.
    pub missing: Vec<Message>,
}

/// What one set of winners comes to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Winnings {
    pub winners: usize,
    pub spent: Decimal,
    /// The people who support none of them. It is worked out only for separate pots, where no other screen tells it,
    /// and only if no pot is missing and it is known who is who.
    pub with_nothing: Option<u32>,
}

impl Overview {
    pub(crate) fn of_election(draft: &Draft, transcript: &Transcript) -> Self {
        let (provenance, outcome) = (Provenance::of(draft, transcript), &transcript.outcome);
        let with = |fate| draft.projects.iter().filter(move |project| project.official == Some(fate));
        let official = Winnings {
            winners: with(Official::Funded).count(),
            spent: with(Official::Funded).map(|project| project.cost.charge()).sum(),
            with_nothing: None,
        };
        let was_funded = |&&winner: &&ProjectIndex| {
            draft.projects[winner].official.is_some_and(Official::is_funded_in_any_way)
        };
        Self {
            voters: transcript.voters,
            knows_people: true,
            projects: draft.projects.len(),
            has_names: draft.has_names(),
            budget: transcript.budget,
            units: Units::of_draft(draft),
            rule: transcript.outcome_and_rule(false).1,
            pooling: draft.is_merged().then_some(Pooling::Merged),
            values_points: false,
            counted: Winnings { winners: outcome.winners.len(), spent: outcome.spent, with_nothing: None },
            official: (provenance.leading_kind() == OutcomeKind::Official).then_some(official),
            funded_otherwise: with(Official::FundedOtherwise).count(),
            agreed: outcome.winners.iter().filter(was_funded).count(),
            missing: Vec::new(),
            provenance,
        }
    }

    pub fn of(count: &VoteCount) -> Self {
        let (mut overview, pots) = (Self::of_elections(count), count.vote.pots());
        overview.provenance.is_recorded_in_part =
            overview.official.is_none() && pots.iter().any(|pot| pot.draft.has_official_result());
        overview.missing = count.vote.missing();
        overview
    }

    fn of_elections(count: &VoteCount) -> Self {
        let of_election = |count: &ElectionCount| Self::of_election(&count.draft, &count.transcript);
        if let Some(sole) = count.sole() {
            return of_election(sole);
        }
        let (vote, pots) = (&count.vote, Vec::from_iter(count.elections.iter().map(of_election)));
        let tells_nothing = vote.tells_who_got_nothing();
        let sum = |part: fn(&Self) -> Winnings, winners: &[_]| Winnings {
            winners: pots.iter().map(|pot| part(pot).winners).sum(),
            spent: pots.iter().map(|pot| part(pot).spent).sum(),
            with_nothing: tells_nothing.then(|| vote.voters_with_nothing(winners)),
        };
        let outline = vote.outline();
        Self {
            voters: vote.voters(),
            knows_people: vote.knows_people(),
            projects: outline.projects.len(),
            has_names: outline.has_names(),
            budget: vote.budget(),
            provenance: Provenance::new(&outline, !count.is_simulated()),
            units: Units::of_draft(&outline),
            rule: count.elections[0].transcript.options.rule,
            pooling: Some(Pooling::Separate),
            values_points: all_value_points(vote),
            counted: sum(|pot| pot.counted, &count.winners()),
            official: vote.official_winners().map(|all| sum(|pot| pot.official.unwrap_or_default(), &all)),
            funded_otherwise: pots.iter().map(|pot| pot.funded_otherwise).sum(),
            agreed: pots.iter().map(|pot| pot.agreed).sum(),
            missing: Vec::new(),
        }
    }

    /// Whether figures about people cover all that each of them voted for.
    pub fn tells_of_people(&self) -> bool {
        self.knows_people && self.missing.is_empty()
    }

    pub fn kind(&self) -> OutcomeKind {
        self.provenance.count_kind()
    }

    pub fn is_simulated(&self) -> bool {
        self.kind() == OutcomeKind::Simulated
    }

    /// Whether it is of pots that were each counted on their own.
    pub fn is_by_pot(&self) -> bool {
        self.pooling == Some(Pooling::Separate)
    }
}

/// Whether every pot values projects by points. Only then is the count pot by pot named "by points".
pub(super) fn all_value_points(vote: &Vote) -> bool {
    PotIndex::enumerate(vote.pots()).all(|(at, pot)| {
        let (options, kind) = (vote.settings_of(at).options_for(&pot.draft), pot.draft.kind);
        options.rule.takes_utility(kind) && options.values_points(kind)
    })
}
