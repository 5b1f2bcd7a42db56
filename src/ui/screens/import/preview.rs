//! The preview of a file, and the way to count it.

use super::basics::Basics;
use super::form::{ImportForm, use_form};
use super::projects::FoundProjects;
use super::questions::Questions;
use super::reading::{ReadingNotes, ReadingOptions};
use super::vote::TakenVote;
use crate::ui::prelude::*;
use formats::import::Layout;
use formats::{Question, Refusal};

#[component]
pub fn PreviewPage() -> impl IntoView {
    let form = ImportForm::new(use_store());
    provide_context(form);
    let name = form.given(|upload| excerpt(&upload.name, 60));
    let summary = move || {
        let preview = form.preview.get();
        // Until the vote is known, so are not its projects.
        let is_open = preview
            .refusal
            .as_ref()
            .is_some_and(|it| preview.projects.is_empty() || it.question == Some(Question::Columns));
        if is_open {
            return Some(say!("import-needs-answer", name = name.get()));
        }
        Some(say!(
            "import-summary",
            name = name.get(),
            layout = say!("import-layout", layout = preview.layout?.keyword()),
            voters = preview.voters,
            projects = preview.projects.iter().filter(|project| !project.is_left_out).count(),
            kind = preview.kind.map_or("unknown", Keyword::keyword),
            of = form.of()
        ))
    };
    view! {
        <div class="sheet import preview">
            <h1>{say!("preview-heading")}</h1>
            <p class="lead">{summary}</p>
            <TakenVote />
            <Questions />
            <FoundProjects />
            <Basics />
            <ReadingNotes />
            <ReadingOptions />
            <PreviewFooter />
        </div>
    }
}

#[component]
fn PreviewFooter() -> impl IntoView {
    let form @ ImportForm { store, .. } = use_form();
    let fault = store.select(|session| Some(session.importing.as_ref()?.fault()?.cause()));
    let (seats, stated) = (form.given(|upload| upload.hints.seats), form.found(|preview| preview.seats));
    let lacks_seats = move || form.seats.get() && seats.get().or(stated.get()).is_none();
    // Without a budget, the file's own seats would be counted.
    let budget = form.given(|upload| upload.hints.budget);
    let lacks_budget = move || !form.seats.get() && stated.get().is_some() && budget.get().is_none();
    let alert = |text: String| view! { <Alert class="mistake" text /> }.into_any();
    let note = |class: &'static str, text: String| view! { <p class=class>{text}</p> }.into_any();
    let status = move || {
        if let Some((label, cause)) = form.mistakes.read().first_key_value() {
            return alert(say!("in-cell", cell = label, cause));
        }
        match (&form.preview.read().refusal, fault.get()) {
            (None, _) if lacks_budget() => note("", say!("preview-needs-budget")),
            (None | Some(Refusal { question: Some(Question::Budget | Question::Costs), .. }), _)
                if lacks_seats() =>
            {
                note("", say!("preview-needs-seats"))
            }
            (Some(_), Some(fault)) => alert(fault),
            (Some(refusal), None) => note("", next_step(refusal)),
            (None, _) => note("wins", say!("preview-ready")),
        }
    };
    let accept = move |_| {
        if form.mistakes.read_untracked().is_empty() && !untrack(lacks_seats) && !untrack(lacks_budget) {
            store.dispatch(Action::AcceptImport);
        }
    };
    let has_ballots = form.found(|preview| preview.layout != Some(Layout::Projects));
    view! {
        <footer>
            <div aria-live="polite">{status}</div>
            <Button label=say!("cancel") on_press=move || store.dispatch(Action::CancelImport) />
            <button type="button" class="primary" on:click=accept>
                {move || {
                    if has_ballots.get() { say!("preview-accept") } else { say!("preview-accept-projects") }
                }}
            </button>
        </footer>
    }
}

/// What to do next, for a refusal that is only a question.
fn next_step(refusal: &Refusal) -> String {
    match refusal.question {
        Some(Question::Budget) => say!("preview-needs-budget"),
        Some(Question::Costs) => say!("preview-needs-costs", cause = refusal.cause()),
        Some(Question::Answers) => say!("preview-needs-answers"),
        _ => say!("preview-needs-answer"),
    }
}
