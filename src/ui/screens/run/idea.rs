//! One idea's line in the form, with its description, its proposer and its picture.

use super::form_text::{FormText, Text};
use super::use_book;
use crate::browser::pictures;
use crate::ui::prelude::*;
use formats::letters;
use polling::{LONGEST_DESCRIPTION, LONGEST_NAME};

/// In pixels. A hundred pictures then take a few megabytes.
const LONGEST_SIDE: u32 = 800;

/// Once the vote is open, only what is not on the ballot can change.
#[component]
pub fn Idea(
    at: usize,
    seats: Memo<bool>,
    is_open: bool,
    mistake: RwSignal<Option<Message>>,
) -> impl IntoView {
    let (book, letter, shows_details) = (use_book(), letters(at), RwSignal::new(false));
    let paste = move |event: ClipboardEvent| {
        let text = pasted_text(&event);
        if text.trim().contains(['\t', '\n']) && !is_open {
            event.prevent_default();
            mistake.set(book.change(|book| book.form.paste(at, &text)).err());
        }
    };
    let remove = move |_| {
        ignore_second_click();
        shows_details.set(false);
        book.change(|book| _ = (at < book.form.ideas.len()).then(|| book.form.ideas.remove(at)))
    };
    let name_label =
        Signal::derive(move || say!("cell-name", project = letters(at), of = purpose(seats.get())));
    let needs = book.select(move |book| {
        book.form.voters_needed(at).filter(|_| !book.form.seats).map(|voters| say!("idea-needs", voters))
    });
    let picture = book.select(move |book| book.picture(at));
    let thumbnail = move || {
        Some(picture.get())
            .filter(|picture| !picture.is_empty())
            .map(|picture| view! { <img src=picture alt="" /> })
    };
    view! {
        <li>
            <fieldset class="idea-line" disabled=is_open on:paste=paste>
                <span class="aside">{letter.clone()}</span>
                <FormText
                    label=name_label
                    text=Text::OfIdea(at, |idea| &mut idea.name)
                    hint=Some(say!("plan-name"))
                />
                <Show when=move || !seats.get()>
                    <FormText
                        label=say!("cell-cost", project = letters(at))
                        text=Text::OfIdea(at, |idea| &mut idea.cost)
                        hint=Some(say!("cost-heading"))
                    />
                </Show>
                <button type="button" hidden=is_open aria-label=say!("plan-remove", letter) on:click=remove>
                    "×"
                </button>
            </fieldset>
            <div class="idea-more">
                <Toggle label=say!("idea-details") is_on=shows_details />
                {move || (!shows_details.get()).then(thumbnail)}
                <span class="aside">{needs}</span>
            </div>
            <Show when=move || shows_details.get()>
                <IdeaDetails at picture />
            </Show>
        </li>
    }
}

#[component]
fn IdeaDetails(at: usize, picture: Memo<Arc<str>>) -> impl IntoView {
    let (book, has_failed) = (use_book(), RwSignal::new(false));
    let on_choose = move |files: Vec<web_sys::File>| {
        spawn_local(async move {
            let Some(file) = files.into_iter().next() else { return };
            let picture = pictures::small_jpeg(file, LONGEST_SIDE).await;
            if has_failed.try_set(picture.is_err()).is_none() {
                picture.iter().for_each(|address| book.change(|book| book.set_picture(at, address)));
            }
        })
    };
    let text = Text::OfIdea(at, |idea| &mut idea.description);
    let shown = move || {
        Some(picture.get()).filter(|picture| !picture.is_empty()).map(|picture| {
            view! {
                <img src=picture alt="" />
                <Button
                    class="quiet"
                    label=say!("idea-no-picture")
                    on_press=move || book.change(|book| book.set_picture(at, ""))
                />
            }
        })
    };
    view! {
        <div class="prose idea-details">
            <label class="field">
                <span>{say!("idea-description")}</span>
                <textarea
                    maxlength=LONGEST_DESCRIPTION
                    prop:value=text.value(book)
                    on:input=move |event| text.write(book, &event)
                ></textarea>
            </label>
            <label class="field">
                <span>{say!("idea-proposer")}</span>
                <FormText
                    label=say!("idea-proposer")
                    text=Text::OfIdea(at, |idea| &mut idea.proposer)
                    hint=None
                    most=LONGEST_NAME
                />
            </label>
            <div class="actions">
                <FileButton label=say!("idea-picture") on_choose />
                {shown}
            </div>
            <Show when=move || has_failed.get()>
                <Alert class="mistake" text=say!("picture-unreadable") />
            </Show>
        </div>
    }
}
