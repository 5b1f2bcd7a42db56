//! The question that ends a step.

use super::Experiment;
use crate::ui::prelude::*;
use classroom::lesson::{LessonAnswer, LessonQuestion};

#[component]
pub fn Prediction(question: LessonQuestion, experiment: Experiment) -> impl IntoView {
    let (LessonQuestion { prompt, answers, truth }, pressed) = (question, RwSignal::new(None));
    // The verdict gives the question's figures, so it goes while the picture shows others.
    let chosen = Memo::new(move |_| pressed.get().filter(|_| experiment.is_as_asked()));
    let choice = |(at, answer): (usize, &LessonAnswer)| {
        let is_right = answer.is_right;
        let shows_right = move || is_right && chosen.read().is_some();
        let is_pressed = move || aria_bool(chosen.get() == Some(at));
        let choose = move |_| {
            pressed.set(Some(at));
            experiment.show_answer();
        };
        view! {
            <button type="button" class:right=shows_right aria-pressed=is_pressed on:click=choose>
                {answer.label.clone()}
            </button>
        }
    };
    let choices = answers.iter().enumerate().map(choice).collect_view();
    let verdict = move || {
        let answer = &answers[chosen.get()?];
        let (verdict, why) = match answer.is_right {
            true => (say!("learn-right"), ""),
            false => (say!("learn-wrong"), answer.if_wrong.as_str()),
        };
        Some(view! {
            <p class="judged" class:right=answer.is_right>
                <strong>{verdict}</strong>
                " "
                {format!("{why} {truth}")}
            </p>
        })
    };
    view! {
        <section class="predict">
            <h2>{prompt}</h2>
            <div class="actions">{choices}</div>
            <div role="status">{verdict}</div>
        </section>
    }
}
