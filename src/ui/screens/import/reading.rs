//! How the file was read: what was skipped, and each column's part, to correct.

use super::field::LabelledField;
use super::form::{set_pair, use_form};
use crate::ui::prelude::*;
use formats::import::{Layout, PreviewColumn, Role};
use formats::{Question, read_typed_count};
use state::Upload;

const COLUMNS_A_PAGE: usize = 30;
const MOST_NOTES: usize = 40;

#[component]
pub fn ReadingNotes() -> impl IntoView {
    let notes = use_form()
        .found(|preview| Vec::from_iter(preview.notices.iter().take(MOST_NOTES).map(ToString::to_string)));
    view! {
        <section class="notices" hidden=move || notes.read().is_empty()>
            <h2>{say!("preview-notes")}</h2>
            <ul>{move || notes.get().into_iter().map(|note| view! { <li>{note}</li> }).collect_view()}</ul>
        </section>
    }
}

#[component]
pub fn ReadingOptions() -> impl IntoView {
    let form = use_form();
    let is_needed = form.found(|preview| {
        let question = preview.refusal.as_ref().and_then(|refusal| refusal.question);
        matches!(question, Some(Question::Columns | Question::Encoding))
    });
    // It stays open once the fault is mended.
    let is_open = Memo::new(move |was_open| is_needed.get() || was_open == Some(&true));
    let pages = Pages::new(COLUMNS_A_PAGE, move || form.preview.read().columns.len());
    let shown = move || {
        let preview = form.preview.get();
        Vec::from_iter(pages.shown.get().filter_map(|at| Some((at, preview.columns.get(at)?.clone()))))
    };
    let (sheets, sheet) =
        (form.found(|preview| preview.sheets.clone()), form.found(|preview| preview.sheet.clone()));
    let sheets = move || {
        let choices: Vec<_> =
            sheets.get().into_iter().map(|name| (name.clone(), excerpt(&name, 40))).collect();
        let on_choose = move |name| {
            form.hint(|hints| {
                hints.sheet = Some(name);
                (hints.header, hints.columns, hints.rows) = Default::default();
            })
        };
        (!choices.is_empty())
            .then(|| view! { <Dropdown label=say!("preview-sheet") choices chosen=sheet on_choose /> })
    };
    let header = form.found(|preview| preview.header.to_string());
    let set_header = |upload: &mut Upload, text: &str| {
        upload.hints.header =
            unless_blank(text, |text| read_typed_count(text, 0, 1000))?.map(|line| line as usize);
        Ok(())
    };
    let encodings = ["", "utf-8", "windows-1250", "windows-1251", "windows-1252", "iso-8859-2", "macintosh"];
    let encodings = encodings.map(|name| {
        (name.to_owned(), if name.is_empty() { say!("preview-detected") } else { name.to_owned() })
    });
    let encoding = form.given(|upload| upload.hints.encoding.clone().unwrap_or_default());
    let set_encoding =
        move |name: String| form.hint(|hints| hints.encoding = Some(name).filter(|name| !name.is_empty()));
    view! {
        <details class="reading" open=is_open>
            <summary>{say!("preview-reading")}</summary>
            <div class="actions">
                {sheets}
                <LabelledField label=say!("preview-header") is_number=true value=header apply=set_header />
                <Dropdown
                    label=say!("answer-encoding")
                    choices=encodings.into()
                    chosen=encoding
                    on_choose=set_encoding
                />
            </div>
            <RowsAndAnswers />
            <ul class="roles">
                <For each=shown key=|(at, column)| (*at, column.heading.clone()) let((at, column))>
                    <ColumnRole at column />
                </For>
            </ul>
            <div class="actions">
                <PageControls pages what="columns" />
            </div>
        </details>
    }
}

/// Which rows count, which answers are no project, and what stands between ballots on a line.
#[component]
fn RowsAndAnswers() -> impl IntoView {
    let form = use_form();
    let values = form.found(|preview| {
        let of_column = |column: &PreviewColumn| {
            let name = |value| {
                say!("preview-rows-with", heading = excerpt(&column.heading, 30), value = excerpt(value, 30))
            };
            Vec::from_iter(
                column.values.iter().map(|value| (format!("@{}={value}", column.letter), name(value))),
            )
        };
        Vec::from_iter(preview.columns.iter().flat_map(of_column))
    });
    let chosen = form.given(|upload| {
        Vec::from_iter(upload.hints.only.iter().map(|(column, value)| format!("{column}={value}"))).join("\n")
    });
    let rows = move || {
        let mut choices = [vec![(String::new(), say!("preview-rows-all"))], values.get()].concat();
        if choices.iter().all(|(value, _)| *value != *chosen.read()) {
            choices.push((chosen.get(), say!("preview-rows-answered")));
        }
        let on_choose = move |pairs: String| {
            let pairs = pairs.lines().filter_map(|pair| pair.split_once('='));
            form.hint(|hints| {
                hints.only = pairs.map(|(column, value)| (column.into(), value.into())).collect()
            })
        };
        (choices.len() > 1)
            .then(|| view! { <Dropdown label=say!("preview-rows") choices chosen on_choose /> })
    };
    let ignored = form.given(|upload| {
        Vec::from_iter(upload.hints.ignore.iter().filter(|word| !word.contains(',')).cloned()).join(", ")
    });
    let set_ignored = |upload: &mut Upload, text: &str| {
        upload.hints.ignore.clear();
        upload.hints.set("ignore", text).map(drop)
    };
    let separator = form.given(|upload| upload.hints.separator.clone().unwrap_or_default());
    let set_separator = |upload: &mut Upload, text: &str| {
        upload.hints.separator = Some(text.trim().to_owned()).filter(|sign| !sign.is_empty());
        Ok(())
    };
    let is_typed = form.found(|preview| preview.layout == Some(Layout::Typed));
    view! {
        <div class="actions">
            {rows} <LabelledField label=say!("preview-ignored") value=ignored apply=set_ignored />
            <Show when=move || is_typed.get()>
                <LabelledField label=say!("preview-separator") value=separator apply=set_separator />
            </Show>
        </div>
    }
}

#[component]
fn ColumnRole(at: usize, column: PreviewColumn) -> impl IntoView {
    let (form, PreviewColumn { letter, heading, sample, .. }) = (use_form(), column);
    let role = form.found(move |preview| preview.columns.get(at).map_or(Role::Skip, |column| column.role));
    let label = say!("preview-column", column = &letter, heading = excerpt(&heading, 80));
    let on_choose =
        move |role| form.hint(|hints| set_pair(&mut hints.columns, &format!("@{letter}"), Some(role)));
    view! {
        <li>
            <KeywordDropdown label name=|role| say!("preview-role", role) chosen=role.into() on_choose />
            {(!sample.is_empty()).then(|| view! { <p class="aside">{say!("preview-sample", sample)}</p> })}
        </li>
    }
}
