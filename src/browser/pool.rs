//! Workers for tasks that must not wait for each other. An idle one takes the next task.

use std::cell::RefCell;

use super::worker::{Task, Worker};

/// Each worker, with the name of the task that it was last given.
pub struct Pool<Name>(RefCell<Vec<(Name, Worker)>>);

impl<Name> Default for Pool<Name> {
    fn default() -> Self {
        Self(RefCell::default())
    }
}

impl<Name: PartialEq> Pool<Name> {
    pub fn start(&self, name: Name, task: Task) {
        let mut workers = self.0.borrow_mut();
        let idle = workers.iter().position(|(_, worker)| !worker.has_task());
        let worker = idle.map(|at| workers.swap_remove(at).1).unwrap_or_default();
        worker.start(task);
        workers.push((name, worker));
    }

    pub fn cancel(&self, name: &Name) {
        self.0.borrow().iter().filter(|(own, _)| own == name).for_each(|(_, worker)| worker.cancel());
    }
}
