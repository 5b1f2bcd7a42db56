//! Asks the organiser about a paper ballot that is not clear.

use super::tray::{Question, Tray};
use super::use_book;
use crate::ui::prelude::*;
use formats::letters;
use polling::BallotMarks;
use polling::paper::{self, Doubt};
use scan::{Area, WIDTH};

/// The first question that waits.
#[component]
pub fn QuestionCard(tray: Tray) -> impl IntoView {
    let (waiting, mistake) = (tray.questions.0, RwSignal::new(None::<Message>));
    let first = Memo::new(move |_| waiting.read().front().cloned());
    let settle = Callback::new(move |outcome: Result<(), Message>| {
        ignore_second_click();
        mistake.set(outcome.map(|()| _ = waiting.write().pop_front()).err());
    });
    let card = move |question: Question| {
        let (ticket, body) = match question {
            Question::Replace(ticket, marks) => {
                let replace = move || {
                    settle.run(
                        tray.book
                            .change(|book| book.take_paper(ticket, marks.clone(), true))
                            .map(|key| tray.note_taken(ticket, key)),
                    )
                };
                (
                    ticket,
                    view! {
                        <p>{say!("paper-differs")}</p>
                        <div class="actions">
                            <Button label=say!("paper-replace") on_press=replace />
                            <Button label=say!("paper-keep-first") on_press=move || settle.run(Ok(())) />
                        </div>
                    }
                    .into_any(),
                )
            }
            Question::Marks { ticket, page, marks, doubt, lines, picture } => {
                let on_answer = Callback::new(move |marks: Option<BallotMarks>| {
                    settle.run(marks.map_or(Ok(()), |marks| tray.take_page(ticket, page, marks)))
                });
                (ticket, view! { <DoubtfulMarks page marks doubt lines picture on_answer /> }.into_any())
            }
        };
        request_animation_frame(|| {
            _ = document()
                .query_selector(".doubt")
                .map(|it| it.map(|it| it.scroll_into_view_with_bool(false)))
        });
        view! {
            <section class="card prose doubt" aria-live="polite">
                <h2>{say!("paper-look", ticket = tray.name(ticket))}</h2>
                {body}
                {move || {
                    mistake.get().map(|cause| view! { <Alert class="caution" text=cause.to_string() /> })
                }}
                <p class="aside">{move || say!("paper-waiting", count = waiting.read().len())}</p>
            </section>
        }
    };
    move || first.get().map(card)
}

/// Shows only the lines in doubt, since others may see the screen. No answer is chosen beforehand.
#[component]
fn DoubtfulMarks(
    page: usize,
    mut marks: Vec<Option<u8>>,
    doubt: Doubt,
    lines: Vec<usize>,
    picture: Arc<str>,
    on_answer: Callback<Option<BallotMarks>>,
) -> impl IntoView {
    let poll = use_book().agreement().poll;
    let layout = paper::layout(&poll);
    lines.iter().for_each(|&line| marks[line] = None);
    let marks = RwSignal::new(marks);
    let cut = |Area { left, top, width, height }| {
        view! {
            <svg
                viewBox=format!("{} {} {} {}", left - 2.0, top - 2.0, width + 4.0, height + 4.0)
                role="img"
                aria-label=say!("paper-picture")
            >
                <image href=picture.clone() width=WIDTH height=layout.height() />
            </svg>
        }
    };
    let line = |&line: &usize| {
        let idea = layout.lines_on(page).start + line;
        let choice = |mark: u8| {
            let name = if layout.boxes_per_line > 1 && mark > 0 {
                mark.to_string()
            } else {
                say!("paper-is-marked", is_marked = mark > 0)
            };
            view! {
                <label>
                    <input
                        type="radio"
                        name=format!("line-{line}")
                        on:change=move |_| marks.write()[line] = Some(mark)
                    />
                    <span>{name}</span>
                </label>
            }
        };
        let name = format!("{} {}", letters(idea), poll.ideas[idea].0);
        view! {
            {cut(layout.line(line))}
            <div class="scale" role="radiogroup" aria-label=name>
                {(0..=layout.boxes_per_line as u8).map(choice).collect_view()}
            </div>
        }
    };
    let whole = Area {
        left: 2.0,
        top: layout.line(0).top,
        width: WIDTH - 4.0,
        height: layout.height() - layout.line(0).top,
    };
    let decided = move || marks.get().into_iter().collect::<Option<BallotMarks>>();
    view! {
        <p>{say!("paper-doubt", doubt = doubt.keyword())}</p>
        {lines.is_empty().then(|| cut(whole))}
        {lines.iter().map(line).collect_view()}
        <div class="actions">
            <Command
                label=say!("paper-take")
                is_enabled=Signal::derive(move || decided().is_some())
                on_press=move || on_answer.run(untrack(decided))
            />
            <Button label=say!("paper-leave-out") on_press=move || on_answer.run(None) />
        </div>
    }
}
