//! Undo and redo.

/// Each step can hold a copy of a city's ballots.
const MOST_STEPS: usize = 40;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct UndoStack<State> {
    /// In both, the step nearest to the present comes last.
    pub earlier: Vec<State>,
    pub later: Vec<State>,
}

impl<State> UndoStack<State> {
    pub fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.later.is_empty()
    }

    /// Takes the state that is about to change.
    pub fn record(&mut self, state: State) {
        if self.earlier.len() == MOST_STEPS {
            self.earlier.remove(0);
        }
        self.earlier.push(state);
        self.later.clear();
    }

    pub fn undo(&mut self, state: &mut State) -> Option<()> {
        self.later.push(std::mem::replace(state, self.earlier.pop()?));
        Some(())
    }

    pub fn redo(&mut self, state: &mut State) -> Option<()> {
        self.earlier.push(std::mem::replace(state, self.later.pop()?));
        Some(())
    }
}
