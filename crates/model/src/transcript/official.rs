//! Whether a count is the very one that decided a real vote.

use std::collections::BTreeSet;

use super::Transcript;
use crate::election::{Draft, Official, OfficialMethod, Settings};

impl<R> Transcript<R> {
    /// The file's rule is equal shares, nothing was changed, and the winners are those that this budget funded.
    /// What was funded in another way is no winner of the rule.
    pub fn is_official_count_of(&self, draft: &Draft) -> bool {
        let funded = draft.projects.iter().filter(|project| project.official == Some(Official::Funded));
        draft.official_rule().is_some_and(|rule| rule.method == OfficialMethod::EqualShares)
            && draft.has_official_result()
            && !(draft.is_changed_copy() || draft.is_merged())
            && self.options == Settings::default().options_for(draft)
            && BTreeSet::from_iter(funded.map(|project| &project.id))
                == BTreeSet::from_iter(&self.outcome.winners)
    }
}
