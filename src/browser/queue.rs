//! A worker that takes its requests in turn.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use super::worker::{Task, Worker};
use protocol::{Request, Update};

#[derive(Clone, Copy, PartialEq)]
pub struct TaskId(u32);

#[derive(Clone, Default)]
pub struct Queue {
    worker: Worker,
    tasks: Rc<RefCell<Tasks>>,
}

#[derive(Default)]
struct Tasks {
    latest_id: u32,
    running: Option<TaskId>,
    waiting: VecDeque<(TaskId, Task)>,
}

impl Queue {
    /// `on_update` gets any progress, and then the answer.
    pub fn send<Answer: 'static>(
        &self,
        request: Request<Answer>,
        on_update: impl Fn(Update<Answer>) + 'static,
    ) -> TaskId {
        let id = {
            let mut tasks = self.tasks.borrow_mut();
            tasks.latest_id += 1;
            TaskId(tasks.latest_id)
        };
        let queue = self.clone();
        let task = Task::new(request, move |update| {
            let is_done = matches!(update, Update::Done(_));
            on_update(update);
            if is_done {
                queue.remove(id);
            }
        });
        self.tasks.borrow_mut().waiting.push_back((id, task));
        self.start_next();
        id
    }

    pub fn warm_up(&self) {
        self.worker.warm_up();
    }

    /// Cancels a task, unless it is done already.
    pub fn remove(&self, id: TaskId) {
        let was_running = {
            let mut tasks = self.tasks.borrow_mut();
            tasks.waiting.retain(|(other, _)| *other != id);
            tasks.running.take_if(|running| *running == id).is_some()
        };
        if was_running {
            self.worker.cancel();
            self.start_next();
        }
    }

    fn start_next(&self) {
        let mut tasks = self.tasks.borrow_mut();
        if tasks.running.is_none()
            && let Some((id, task)) = tasks.waiting.pop_front()
        {
            tasks.running = Some(id);
            drop(tasks);
            self.worker.start(task);
        }
    }
}
