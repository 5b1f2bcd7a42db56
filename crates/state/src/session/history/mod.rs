//! What the editor holds beside an election: the steps to undo and redo, and what was typed but is not in view.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::undo::UndoStack;
use crate::editor::Entered;
use model::election::Draft;
use model::vote::PotIndex;

mod stored;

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
    pub steps: UndoStack<Snapshot>,
}

/// Each pot has its own timeline.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct History(pub BTreeMap<PotIndex, Timeline>);
