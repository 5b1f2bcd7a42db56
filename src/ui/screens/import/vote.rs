//! What was taken for the vote: the question, and the other questions.

use super::form::use_form;
use crate::ui::prelude::*;
use formats::import::{ALL_QUESTIONS, PreviewQuestion};

#[component]
pub fn TakenVote() -> impl IntoView {
    let form = use_form();
    let questions = form.found(|preview| {
        Vec::from_iter(
            preview.questions.iter().map(|question| PreviewQuestion { is_taken: false, ..question.clone() }),
        )
    });
    let lead = form.found(|preview| match preview.vote_in_words() {
        None if preview.questions.len() > 1 => Some(say!("preview-which-question")),
        vote => vote.map(|vote| vote.to_string()),
    });
    let choices = move || {
        let questions = Some(questions.get()).filter(|questions| questions.len() > 1)?;
        let all = questions.iter().all(|question| question.is_grid == questions[0].is_grid).then(|| {
            let is_taken = form.found(|preview| preview.questions.iter().all(|question| question.is_taken));
            let name = say!("preview-all-questions");
            view! { <Choice name projects=String::new() hint=ALL_QUESTIONS.to_owned() is_taken /> }
        });
        let choice = |(at, PreviewQuestion { name, letter, projects, .. })| {
            let is_taken = form.found(move |preview| {
                let mut questions = preview.questions.iter().enumerate();
                questions.all(|(other, question)| question.is_taken == (other == at))
            });
            view! { <Choice name projects hint=format!("@{letter}") is_taken /> }
        };
        Some(view! {
            <div class="choices" role="radiogroup" aria-label=say!("preview-which-question")>
                {questions.into_iter().enumerate().map(choice).collect_view()}
                {all}
            </div>
        })
    };
    view! {
        <section
            class="taken"
            class:question=move || { questions.read().len() > 1 }
            hidden=move || lead.read().is_none()
        >
            <p>{lead}</p>
            {choices}
        </section>
    }
}

#[component]
fn Choice(name: String, projects: String, hint: String, is_taken: Memo<bool>) -> impl IntoView {
    let form = use_form();
    // What was said of one question's numbers does not hold for another's.
    let choose = move |_| form.hint(|hints| (hints.question, hints.ballots) = (Some(hint.clone()), None));
    view! {
        <label>
            <input type="radio" name="question" prop:checked=is_taken on:change=choose />
            <span>
                <strong>{name}</strong>
                " "
                <span class="aside">{projects}</span>
            </span>
        </label>
    }
}
