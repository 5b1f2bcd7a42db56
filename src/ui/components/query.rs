//! A screen's questions to the worker. Each is given up when its screen goes, or when a newer one takes its place.

use crate::browser::queue::TaskId;
use crate::ui::prelude::*;
use formats::Refusal;
use protocol::{Listed, Update};

#[derive(Clone)]
pub enum QueryState<Answer> {
    /// There is nothing to ask.
    Idle,
    /// From 0 to 1.
    Working(f64),
    Done(Result<Answer, Refusal>),
    Cancelled,
}

pub struct QueryHandle<Answer> {
    pub state: RwSignal<QueryState<Answer>>,
    retry: Trigger,
    task: StoredValue<Option<TaskId>>,
}

impl<Answer> Clone for QueryHandle<Answer> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Answer> Copy for QueryHandle<Answer> {}

/// Asks again whenever a signal that `query` reads has changed.
pub fn use_query<Asked: Listed>(query: impl Fn() -> Option<Asked> + 'static) -> QueryHandle<Asked::Answer> {
    let (workers, state, retry) = (use_workers(), RwSignal::new(QueryState::Working(0.0)), Trigger::new());
    let latest = StoredValue::new(None);
    Effect::new(move || {
        retry.track();
        let Some(query) = query() else { return state.set(QueryState::Idle) };
        state.set(QueryState::Working(0.0));
        let task = workers.ask(&query, move |update| {
            state.try_set(match update {
                Update::Progress(progress) => QueryState::Working(progress.done),
                Update::Done(answer) => QueryState::Done(answer),
            });
        });
        latest.set_value(task);
        on_cleanup(move || task.into_iter().for_each(|task| workers.cancel(task)));
    });
    QueryHandle { state, retry, task: latest }
}

/// Shows a query's progress, then what its children make of the answer, or why there is none.
#[component]
pub fn Answered<Answer, Shown>(
    query: QueryHandle<Answer>,
    /// What the worker is doing meanwhile.
    label: String,
    children: impl Fn(Answer) -> Shown + Send + 'static,
) -> impl IntoView
where
    Answer: Clone + Send + Sync + 'static,
    Shown: IntoView + 'static,
{
    let (QueryHandle { state, retry, task }, workers) = (query, use_workers());
    let on_cancel = move || {
        task.get_value().into_iter().for_each(|task| workers.cancel(task));
        state.set(QueryState::Cancelled);
    };
    let is_working = Memo::new(move |_| matches!(*state.read(), QueryState::Working(_)));
    let done = Signal::derive(move || if let QueryState::Working(done) = *state.read() { done } else { 0.0 });
    move || {
        if is_working.get() {
            return view! { <Working label=label.clone() done on_cancel /> }.into_any();
        }
        match state.get() {
            QueryState::Done(Ok(answer)) => children(answer).into_any(),
            QueryState::Done(Err(refusal)) => view! {
                <div class="actions">
                    <Alert class="mistake" text=refusal.cause() />
                    <Button label=say!("try-again") on_press=move || retry.notify() />
                </div>
            }
            .into_any(),
            QueryState::Cancelled => view! {
                <div class="actions">
                    <p role="status">{say!("query-cancelled")}</p>
                    <Button label=say!("try-again") on_press=move || retry.notify() />
                </div>
            }
            .into_any(),
            QueryState::Idle | QueryState::Working(_) => ().into_any(),
        }
    }
}

#[component]
pub fn Working(
    label: String,
    #[prop(into)] done: Signal<f64>,
    on_cancel: impl Fn() + Send + Sync + 'static,
) -> impl IntoView {
    let value = move || (done.get() >= 0.01).then(|| format!("{:.2}", done.get()));
    view! {
        <div class="progress">
            <p role="status">{label.clone()}</p>
            <progress value=value aria-label=label></progress>
            <Button label=say!("cancel") on_press=on_cancel />
        </div>
    }
}
