//! The stored elections, and what can be done to one without opening it.

use crate::browser::storage;
use crate::ui::frame::failure_text;
use crate::ui::prelude::*;
use formats::examples::Example;
use protocol::Export;
use state::autosave::{Entry, Failure, Loaded, Revision, Write};
use state::{Cell, Edit, Upload};

type Listed = Result<Vec<(String, Entry)>, Failure>;

#[derive(Clone, Copy)]
pub struct Library {
    store: Store,
    workers: Workers,
    /// `None` until storage has answered.
    pub stored: RwSignal<Option<Listed>>,
    pub open_id: Memo<Option<String>>,
    /// What there is to say of the last thing that was done.
    pub notes: RwSignal<Vec<String>>,
}

pub fn title(entry: &Entry) -> String {
    let title = if entry.title.trim().is_empty() { say!("untitled") } else { excerpt(&entry.title, 120) };
    if entry.is_fork { say!("mine-fork", title) } else { title }
}

impl Library {
    pub fn new() -> Self {
        let store = use_store();
        let open_id = store.select_tab(|tab| tab.autosave.open()?.id().map(String::from));
        let (stored, notes) = Default::default();
        Self { store, workers: use_workers(), stored, open_id, notes }
    }

    pub fn refresh(self) {
        spawn_local(async move {
            let list = Some(storage::list().await);
            self.stored.try_maybe_update(|stored| (std::mem::replace(stored, list.clone()) != list, ()));
        });
    }

    pub fn rename(self, id: String, title: String) {
        if self.is_open(&id) {
            return self.store.dispatch(Action::Edit(Edit::Type(Cell::Title, title)));
        }
        self.load_and_write(id, move |record, _, vote| Some(retitled(Some(record), vote, title)));
    }

    pub fn copy(self, id: String) {
        self.load_and_write(id, |_, entry, vote| {
            Some(retitled(None, vote, say!("mine-copy-title", title = title(&entry))))
        });
    }

    pub fn download_stored(self, id: String) {
        self.load_and_write(id, move |_, entry, vote| {
            self.download(vote, &entry);
            None
        });
    }

    pub fn download(self, vote: Vote, entry: &Entry) {
        self.workers.download(&Export::whole(vote), ExportFormat::Json.file_name(&entry.title), self.notes);
    }

    pub fn delete(self, id: String) {
        if self.is_open(&id) {
            self.store.dispatch(Action::Open(Upload::of_example(Example::First, None)));
        }
        spawn_local(async move {
            if let Err(failure) = storage::delete(&id).await {
                self.notes.try_set(vec![failure_text(failure)]);
            }
            self.store.dispatch(Input::RetrySaving);
            self.refresh();
        });
    }

    fn is_open(self, id: &str) -> bool {
        self.open_id.read_untracked().as_deref() == Some(id)
    }

    /// Loads an election, and stores what `change` makes of it.
    fn load_and_write(
        self,
        id: String,
        change: impl FnOnce(Revision, Entry, Vote) -> Option<Write> + 'static,
    ) {
        self.notes.set(Vec::new());
        spawn_local(async move {
            let fault = match storage::load(&id).await {
                Some(Ok(Loaded { record, entry, vote, history })) => match change(record, entry, vote) {
                    Some(write) => storage::save(&Write { history, ..write }).await.err().map(failure_text),
                    None => None,
                },
                Some(Err(cause)) => Some(cause.to_string()),
                None => Some(say!("stored-missing")),
            };
            if let Some(fault) = fault {
                self.notes.try_set(vec![fault]);
            }
            self.refresh();
        });
    }
}

fn retitled(record: Option<Revision>, mut vote: Vote, title: String) -> Write {
    vote.set_title(title.trim());
    Write::whole(record, Entry::of(&vote, title), vote)
}
