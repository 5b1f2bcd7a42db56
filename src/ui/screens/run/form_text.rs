//! The boxes of the organiser's form. Each key press is stored.

use super::{Book, use_book};
use crate::ui::prelude::*;
use polling::{IdeaForm, PollBook, PollForm};

/// Where a text is in the form.
#[derive(Clone, Copy)]
pub enum Text {
    OfForm(fn(&mut PollForm) -> &mut String),
    OfIdea(usize, fn(&mut IdeaForm) -> &mut String),
}

impl Text {
    pub fn value(self, book: Book) -> Memo<String> {
        book.select(move |PollBook { form, .. }| match self {
            Self::OfForm(text) => text(&mut form.clone()).clone(),
            Self::OfIdea(at, text) => text(&mut form.ideas.get(at).cloned().unwrap_or_default()).clone(),
        })
    }

    pub fn write(self, book: Book, event: &Event) {
        book.change(|PollBook { form, .. }| {
            let held = match self {
                Self::OfForm(text) => Some(text(form)),
                Self::OfIdea(at, text) => form.ideas.get_mut(at).map(text),
            };
            held.into_iter().for_each(|held| *held = event_target_value(event));
        })
    }
}

#[component]
pub fn LabelledText(
    #[prop(into)] label: Signal<String>,
    text: fn(&mut PollForm) -> &mut String,
    #[prop(optional)] hint: Option<String>,
) -> impl IntoView {
    view! {
        <label class="field">
            <span>{label}</span>
            <FormText label text=Text::OfForm(text) hint />
        </label>
    }
}

#[component]
pub fn FormText(
    #[prop(into)] label: Signal<String>,
    text: Text,
    hint: Option<String>,
    #[prop(optional)] most: Option<usize>,
) -> impl IntoView {
    let book = use_book();
    view! {
        <input
            type="text"
            autocomplete="off"
            aria-label=label
            placeholder=hint
            maxlength=most
            prop:value=text.value(book)
            on:input=move |event| text.write(book, &event)
        />
    }
}
