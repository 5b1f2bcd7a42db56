//! Whether a count is the very one that decided a real vote.

use foldhash::HashSet;

use super::Transcript;
use crate::election::{Draft, Official, ProjectIndex, Settings};

/// How a transcript refers to a project: by its index in memory, and by its id in JSON.
pub trait ProjectReference {
    fn id<'a>(&'a self, draft: &'a Draft) -> &'a String;
}

impl ProjectReference for ProjectIndex {
    fn id<'a>(&'a self, draft: &'a Draft) -> &'a String {
        &draft.projects[*self].id
    }
}

impl ProjectReference for String {
    fn id<'a>(&'a self, _: &'a Draft) -> &'a String {
        self
    }
}

impl<R, P: ProjectReference> Transcript<R, P> {
    /// The file's rule is equal shares, nothing was changed, and the winners are those that this budget funded.
    /// What was funded in another way is no winner of the rule.
    pub fn is_official_count_of(&self, draft: &Draft) -> bool {
        let funded = draft.projects.iter().filter(|project| project.official == Some(Official::Funded));
        draft.names_equal_shares()
            && draft.has_official_result()
            && !(draft.is_changed_copy() || draft.is_merged())
            && self.options == Settings::default().options_for(draft)
            && HashSet::from_iter(funded.map(|project| &project.id))
                == HashSet::from_iter(self.outcome.winners.iter().map(|winner| winner.id(draft)))
    }
}
