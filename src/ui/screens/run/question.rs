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
    // Each question gets a card of its own, so that no answer carries over to the next.
    let first = move || tray.questions.read().front().cloned();
    view! {
        <For
            each=first
            key=|(number, _)| *number
            children=move |(number, question)| view! { <Card tray number question /> }
        />
    }
}

#[component]
fn Card(tray: Tray, number: u32, question: Question) -> impl IntoView {
    let (ticket, mistake) = (question.ticket(), RwSignal::new(None::<Message>));
    let settle = Callback::new(move |outcome: Result<(), Message>| {
        ignore_second_click();
        mistake.set(outcome.map(|()| tray.questions.write().retain(|(other, _)| *other != number)).err());
    });
    let leave_out = move || {
        tray.book.change(|book| book.leave_out_paper(ticket));
        tray.questions.write().retain(|(_, other)| other.ticket() != ticket);
        settle.run(Ok(()));
    };
    let body = match question {
        Question::Replace(_, marks) => {
            let first = tray.book.peek(|book| book.paper_of(ticket).cloned()).unwrap_or_default();
            let both = say!("paper-both", first = typed(tray, &first), second = typed(tray, &marks));
            let replace = move || settle.run(tray.replace(ticket, marks.clone()));
            view! {
                <p>{say!("paper-differs")}</p>
                <Details summary=say!("paper-show-both")>
                    <p>{both}</p>
                </Details>
                <div class="actions">
                    <Button label=say!("paper-replace") on_press=replace />
                    <Button label=say!("paper-keep-first") on_press=leave_out />
                </div>
            }
            .into_any()
        }
        Question::Marks { page, marks, doubt, lines, picture, .. } => {
            let on_answer = Callback::new(move |marks: Option<BallotMarks>| {
                marks.map_or_else(leave_out, |marks| settle.run(tray.take_page(ticket, page, marks)))
            });
            view! { <DoubtfulMarks page marks doubt lines picture on_answer /> }.into_any()
        }
    };
    request_animation_frame(|| {
        _ = document().query_selector(".doubt").map(|it| it.map(|it| it.scroll_into_view_with_bool(true)))
    });
    view! {
        <section class="card prose doubt" aria-live="polite">
            <h2>{say!("paper-look", ticket = tray.name(ticket))}</h2>
            {body}
            {move || mistake.get().map(|cause| view! { <Alert class="caution" text=cause.to_string() /> })}
            <p class="aside">{move || say!("paper-waiting", count = tray.tickets_asked_about().len())}</p>
        </section>
    }
}

/// Such as "A C", or "A5 C2" for points and ranks.
fn typed(tray: Tray, marks: &BallotMarks) -> String {
    let is_ticked = tray.book.agreement().poll.kind == BallotKind::Approval;
    let chosen = marks.iter().enumerate().filter(|(_, mark)| **mark > 0);
    let all = joined(
        chosen.map(|(idea, mark)| if is_ticked { letters(idea) } else { format!("{}{mark}", letters(idea)) }),
        " ",
    );
    if all.is_empty() { "–".to_owned() } else { all }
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
        {lines.iter().map(line).collect_view()}
        <details open=lines.is_empty()>
            <summary>{say!("paper-show-whole")}</summary>
            {cut(whole)}
        </details>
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
