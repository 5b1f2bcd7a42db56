//! A step's election, counted again each time that the reader changes it.

use crate::ui::prelude::*;
use classroom::lesson::{self, Step};
use protocol::CountVote;

#[derive(Clone, Copy)]
pub struct Experiment {
    pub step: Step,
    pub vote: RwSignal<Vote>,
    /// The count before stays on show until the next has come.
    pub counted: RwSignal<Arc<Counted>>,
    pub is_changed: Memo<bool>,
    /// How often the question has been answered. Each answer shows the count that it was about.
    pub answers: RwSignal<u32>,
    original: StoredValue<Vote>,
}

impl Experiment {
    /// Call it in a component's body.
    pub fn start(step: Step, original: Vote, counted: Arc<Counted>) -> Self {
        let (store, vote, counted) = (use_store(), RwSignal::new(original.clone()), RwSignal::new(counted));
        let original = StoredValue::new(original);
        let is_changed = Memo::new(move |_| *vote.read() != *original.read_value());
        // The original comes with its count, so the first run only subscribes.
        let is_first_run = StoredValue::new(true);
        let recount = use_query(move || {
            let query = vote.with(CountVote::of);
            (!std::mem::take(&mut *is_first_run.write_value())).then_some(query)
        });
        Effect::new(move || match recount.state.get() {
            QueryState::Done(Ok(latest)) => counted.set(latest.pots[0].clone()),
            QueryState::Done(Err(refusal)) => store.show_error(refusal.message),
            QueryState::Idle | QueryState::Working(_) | QueryState::Cancelled => {}
        });
        Self { step, vote, counted, is_changed, answers: RwSignal::new(0), original }
    }

    pub fn show_answer(self) {
        self.vote.set(lesson::asked(self.step, self.original.get_value()));
        *self.answers.write() += 1;
    }

    /// Whether the election on show is the one that the question is about.
    pub fn is_as_asked(self) -> bool {
        *self.vote.read() == lesson::asked(self.step, self.original.get_value())
    }

    pub fn reset(self) {
        self.vote.set(self.original.get_value());
    }
}
