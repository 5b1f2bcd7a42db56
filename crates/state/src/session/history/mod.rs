//! What the editor holds beside an election: the steps to undo and redo, and what was typed but is not in view.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::editor::Entered;
use model::election::Draft;
use model::vote::PotIndex;

mod stored;

/// Each step can hold a copy of a city's ballots.
const MOST_STEPS: usize = 40;

/// An election or a pot as it was before a change. The rules are no part of it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Snapshot {
    pub draft: Arc<Draft>,
    pub seats: bool,
    pub is_edited: bool,
    pub entered: Entered,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Timeline {
    pub entered: Entered,
    /// The steps to undo and to redo. In both, the step nearest to the present comes last.
    pub earlier: Vec<Snapshot>,
    pub later: Vec<Snapshot>,
}

impl Timeline {
    /// Takes the state that is about to change.
    pub fn record(&mut self, state: Snapshot) {
        if self.earlier.len() == MOST_STEPS {
            self.earlier.remove(0);
        }
        self.earlier.push(state);
        self.later.clear();
    }

    /// Gives the nearest step back or forward, and keeps the present as the way to return.
    pub fn step(&mut self, is_back: bool, present: Snapshot) -> Option<Snapshot> {
        let Self { earlier, later, .. } = self;
        let (from, to) = if is_back { (earlier, later) } else { (later, earlier) };
        from.pop().inspect(|_| to.push(present))
    }
}

/// Each pot has its own timeline.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct History(pub BTreeMap<PotIndex, Timeline>);
