//! A poll book or a station as this device keeps it. Each change is stored at once.

use crate::browser::random;
use crate::browser::records::{self, Saving};
use crate::ui::prelude::*;
use polling::records::{Records, Stored, changes};
use polling::{Agreement, PollBook};
use state::autosave::Failure;

pub struct Kept<Value> {
    pub id: StoredValue<String>,
    pub value: RwSignal<Value>,
    /// What the value was last stored as.
    records: StoredValue<Records>,
}

impl<Value> Clone for Kept<Value> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Value> Copy for Kept<Value> {}

pub type Book = Kept<PollBook>;

pub fn use_book() -> Book {
    expect_context()
}

pub fn is_station(id: &str) -> bool {
    id.starts_with(polling::station::ID_START)
}

/// `None` if this device has nothing under the id.
pub async fn load<Value: Stored>(id: &str) -> Option<Result<Value, Message>> {
    Some(records::read(&format!("{id}/")).await)
        .filter(|all| !all.is_empty())
        .map(|all| Value::from_records(&all))
}

/// Every vote that can be read, the latest first.
pub async fn books() -> Vec<(String, PollBook)> {
    let mut books = Vec::new();
    for id in records::ids().await.into_iter().filter(|id| !is_station(id)) {
        books.extend(load(&id).await.and_then(Result::ok).map(|book| (id, book)));
    }
    books
}

pub fn replace<Value: Stored>(id: &str, before: Option<&Value>, after: &Value) {
    records::write(id, changes(&before.map(Value::to_records).unwrap_or_default(), &after.to_records()));
}

/// Stores a new vote, and gives its id.
pub fn add(book: &PollBook) -> String {
    let id = format!("{:011x}{:04x}", js_sys::Date::now() as u64, random() >> 16);
    replace(&id, None, book);
    id
}

pub async fn delete(id: &str) {
    records::write(id, changes(&records::read(&format!("{id}/")).await, &Records::new()));
}

impl<Value: Stored + PartialEq + Send + Sync + 'static> Kept<Value> {
    pub fn change<Done>(self, change: impl FnOnce(&mut Value) -> Done) -> Done {
        let done = change(&mut self.value.write());
        let after = self.value.read_untracked().to_records();
        records::write(&self.id.read_value(), changes(&self.records.read_value(), &after));
        self.records.set_value(after);
        done
    }

    /// A part of the value that wakes its readers only when it changes.
    pub fn select<Part: PartialEq + Send + Sync + 'static>(
        self,
        part: impl Fn(&Value) -> Part + Send + Sync + 'static,
    ) -> Memo<Part> {
        Memo::new(move |_| part(&self.value.read()))
    }

    pub fn peek<Part>(self, part: impl FnOnce(&Value) -> Part) -> Part {
        part(&self.value.read_untracked())
    }
}

impl Book {
    /// The agreement, or what the form proposes. Only a page that has one asks for it.
    pub fn agreement(self) -> Agreement {
        self.peek(PollBook::proposal).expect("the page was chosen for a sound form")
    }
}

thread_local! {
    /// Says that something other than a [`Kept`] has written to storage.
    static RELOAD: ArcTrigger = ArcTrigger::new();
}

pub fn reload() {
    RELOAD.with(|reload| reload.notify());
}

/// Loads what is stored under an id, provides it as a context, and follows other tabs' changes to it.
pub fn with_kept<Value: Stored + PartialEq + Send + Sync + 'static>(
    id: String,
    show: impl Fn(Kept<Value>) -> AnyView + Send + 'static,
) -> impl IntoView {
    let (id, outcome, owner) = (
        StoredValue::new(id),
        RwSignal::new(None::<Result<Kept<Value>, Message>>),
        StoredValue::new(Owner::current()),
    );
    let adopt = move |loaded: Result<Value, Message>| match (outcome.try_get_untracked()?, loaded) {
        (Some(Ok(kept)), Ok(value)) => kept.peek(|old| *old != value).then(|| {
            kept.records.set_value(value.to_records());
            kept.value.set(value);
        }),
        (_, loaded) => {
            let keep = |value: Value| Kept {
                id,
                records: StoredValue::new(value.to_records()),
                value: RwSignal::new(value),
            };
            outcome.try_set(Some(owner.get_value()?.with(|| loaded.map(keep)))).map(drop)
        }
    };
    Effect::new(move || {
        RELOAD.with(|reload| reload.track());
        let id = id.get_value();
        spawn_local(async move { _ = adopt(load(&id).await.unwrap_or(Err(message!("run-missing")))) });
    });
    StoredValue::new_local(records::watch(reload));
    move || match outcome.get() {
        None => Fetching().into_any(),
        Some(Ok(kept)) => {
            provide_context(kept);
            untrack(|| show(kept))
        }
        Some(Err(cause)) => view! {
            <h1>{say!("screen", screen = "run")}</h1>
            <Alert class="caution" text=cause.to_string() />
            <p>
                <ScreenLink label=say!("run-all") to=Screen::Run />
            </p>
        }
        .into_any(),
    }
}

/// Stands above every page for as long as a change is only in this tab's memory.
#[component]
pub fn UnsavedAlert() -> impl IntoView {
    let failure =
        Memo::new(
            move |_| if let Saving::Failed(failure) = records::saving() { Some(failure) } else { None },
        );
    let lock = use_overlays().lock;
    move || {
        let text = say!("run-unsaved", is_full = failure.get()? == Failure::Full);
        Some(view! {
            <div class="caution actions" role="alert">
                <p>{text} " " <strong>{say!("run-unsaved-do", is_locked = lock.read().is_some())}</strong></p>
                <Button
                    label=say!("try-again")
                    on_press=|| spawn_local(async { _ = records::store().await })
                />
            </div>
        })
    }
}
