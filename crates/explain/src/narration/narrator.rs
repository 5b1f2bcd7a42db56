//! The context that most sentences about a count need.

use super::{Counted, ProjectNames, Units};
use crate::analysis::timeline::budget_left;
use crate::analysis::{Explanation, OfficialResult, OutcomeKind, Overview, Provenance, Story, Summary};
use model::election::{Decimal, Keyword, ProjectIndex};

/// One story of a count, with the names and units to tell it in.
#[derive(Clone, Copy)]
pub struct Narrator<'a> {
    pub count: &'a Explanation,
    pub story: &'a Story,
    pub overview: &'a Overview,
    pub provenance: &'a Provenance,
    pub units: &'a Units,
    pub names: ProjectNames<'a>,
    /// Whether the story is that of the count which the comparison step replaced.
    pub is_set_aside: bool,
}

impl<'a> Narrator<'a> {
    /// Tells of the count that was set aside, if that is asked for and there is one.
    pub fn new(counted: &'a Counted, set_aside: bool) -> Self {
        let Counted { explanation: count, overview, labels, .. } = counted;
        let Overview { provenance, units, .. } = overview;
        let other = count.set_aside.as_ref().filter(|_| set_aside);
        let (story, names) = (other.unwrap_or(&count.story), ProjectNames::new(labels, units));
        Self { count, story, overview, provenance, units, names, is_set_aside: other.is_some() }
    }

    /// The value of `$of` in a message.
    pub fn of(self) -> &'static str {
        self.units.of()
    }

    /// The value of `$kind` in a message.
    pub(crate) fn kind(self) -> &'static str {
        self.count.kind.keyword()
    }

    /// A project's short name, by its id.
    pub(crate) fn name_of(self, id: &str) -> String {
        let found = ProjectIndex::enumerate(&self.count.projects).find(|(_, facts)| facts.id == id);
        found.map_or_else(|| id.to_owned(), |(project, _)| self.names.short(project))
    }

    /// The value of `$kind` for a sentence about prices.
    pub(crate) fn priced_kind(self) -> &'static str {
        self.story.rule.reads_as(self.count.kind).keyword()
    }

    pub fn cost(self, project: ProjectIndex) -> Decimal {
        self.count.projects[project].cost
    }

    /// What is left of the budget once this many rounds are done, in words.
    pub(super) fn left_after(self, rounds_done: usize) -> String {
        self.units.budget(budget_left(self.count, self.story, rounds_done))
    }

    /// Whether the story really happened. Every sentence that names a winner must ask.
    pub fn outcome_kind(self) -> OutcomeKind {
        self.provenance.kind_of(self.outcome().source)
    }

    pub fn is_simulated(self) -> bool {
        self.outcome_kind() == OutcomeKind::Simulated
    }

    pub fn official(self) -> Option<OfficialResult<'a>> {
        OfficialResult::of(self.count)
    }

    /// The outcome that the story ends in.
    pub fn outcome(self) -> &'a Summary {
        &self.count.outcomes[usize::from(self.is_set_aside)]
    }
}
