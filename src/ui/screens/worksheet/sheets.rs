//! The pupil's sheet and its answer key, as they are printed.

use crate::ui::prelude::*;
use classroom::lesson::worksheet::{Worksheet, worksheet};
use explain::narration::page::table::TextTable;

#[component]
pub fn Sheets(counted: Arc<Counted>, title: String, has_key: RwSignal<bool>) -> impl IntoView {
    match worksheet(counted.narrator()) {
        Ok(sheet) => view! {
            <PupilSheet sheet=sheet.clone() title=title.clone() />
            <AnswerKey sheet title is_shown=has_key />
        }
        .into_any(),
        Err(cause) => view! {
            <h1>{say!("sheet-heading")}</h1>
            <p class="caution">{cause.to_string()}</p>
        }
        .into_any(),
    }
}

#[component]
fn PupilSheet(sheet: Worksheet, title: String) -> impl IntoView {
    let Worksheet { facts, ballots, how, tables, questions, .. } = sheet;
    view! {
        <article class="paper">
            <div class="title-line">
                <h1>{say!("sheet-heading")} ": " {title}</h1>
                <span class="name-line">{say!("sheet-name")}</span>
            </div>
            <p>{facts}</p>
            <DataTable class="ruled" label=say!("ballots-heading") table=ballots />
            <h2>{say!("sheet-how")}</h2>
            <ol class="points">{how.into_iter().map(|step| view! { <li>{step}</li> }).collect_view()}</ol>
            <Tasks tables questions shows_answers=false />
        </article>
    }
}

#[component]
fn AnswerKey(sheet: Worksheet, title: String, is_shown: RwSignal<bool>) -> impl IntoView {
    let Worksheet { tables, questions, rounds, .. } = sheet;
    view! {
        <article class="paper key-sheet" hidden=move || !is_shown.get()>
            <h2>{say!("sheet-key")} ": " {title}</h2>
            <Tasks tables questions shows_answers=true />
            <BulletList items=rounds />
        </article>
    }
}

#[component]
fn Tasks(
    tables: Vec<(String, TextTable)>,
    questions: Vec<(String, String)>,
    shows_answers: bool,
) -> impl IntoView {
    let table = |(title, table): (String, TextTable)| {
        let (label, table) = (title.clone(), if shows_answers { table } else { table.blank() });
        view! {
            <h3>{title}</h3>
            <DataTable class="ruled" label table />
        }
    };
    let question = |(question, answer): (String, String)| {
        view! { <li>{question}<span>{shows_answers.then_some(answer)}</span></li> }
    };
    view! {
        {tables.into_iter().map(table).collect_view()}
        <ol class="questions">{questions.into_iter().map(question).collect_view()}</ol>
    }
}
