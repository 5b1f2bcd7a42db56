//! What the preview's parts all need: what was found in the file, and what the user has said about it.

use std::collections::BTreeMap;

use crate::ui::prelude::*;
use formats::Hints;
use formats::import::Preview;
use state::Upload;

#[derive(Clone, Copy)]
pub struct ImportForm {
    pub store: Store,
    pub preview: Memo<Arc<Preview>>,
    /// Typing that was not taken, by its field's label.
    pub mistakes: RwSignal<BTreeMap<String, String>>,
    /// Whether the vote is on seats, even before their number is typed.
    pub seats: RwSignal<bool>,
    /// Tells the fields that a paste has replaced what was typed in them.
    pub pasted: Trigger,
}

pub fn use_form() -> ImportForm {
    expect_context()
}

impl ImportForm {
    pub fn new(store: Store) -> Self {
        let preview = store
            .select(|session| session.importing.as_ref().map(|it| it.preview.clone()).unwrap_or_default());
        let is_on_seats = store.peek(|session| {
            session.importing.as_ref().is_some_and(|it| {
                let hints = &it.upload.hints;
                hints.seats.is_some() || (it.preview.seats.is_some() && hints.budget.is_none())
            })
        });
        let (mistakes, seats) = (RwSignal::default(), RwSignal::new(is_on_seats));
        Self { store, preview, mistakes, seats, pasted: Trigger::new() }
    }

    pub fn amend(self, change: impl FnOnce(&mut Upload)) {
        if let Some(mut upload) = self.store.peek(|session| Some(session.importing.as_ref()?.upload.clone()))
        {
            change(&mut upload);
            self.store.dispatch(Action::AmendImport(upload));
        }
    }

    pub fn hint(self, change: impl FnOnce(&mut Hints)) {
        self.amend(|upload| change(&mut upload.hints));
    }

    /// A part of what the user has said.
    pub fn given<Part>(self, part: impl Fn(&Upload) -> Part + Send + Sync + 'static) -> Memo<Part>
    where
        Part: Default + PartialEq + Send + Sync + 'static,
    {
        self.store
            .select(move |session| session.importing.as_ref().map(|it| part(&it.upload)).unwrap_or_default())
    }

    /// A part of what was found in the file.
    pub fn found<Part>(self, part: impl Fn(&Preview) -> Part + Send + Sync + 'static) -> Memo<Part>
    where
        Part: PartialEq + Send + Sync + 'static,
    {
        Memo::new(move |_| part(&self.preview.read()))
    }

    pub fn of(self) -> &'static str {
        purpose(self.seats.get())
    }
}

/// Gives `key` a new value among some hints, or takes its value away.
pub fn set_pair<Value>(pairs: &mut Vec<(String, Value)>, key: &str, value: Option<Value>) {
    pairs.retain(|(other, _)| other != key);
    pairs.extend(value.map(|value| (key.to_owned(), value)));
}
