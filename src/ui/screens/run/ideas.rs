//! The organiser's form: a budget, and the ideas with their pictures.

use super::form_text::LabelledText;
use super::idea::Idea;
use super::organiser::Keeping;
use super::{Page, use_book};
use crate::ui::prelude::*;
use polling::{IdeaForm, MOST_IDEAS, PollBook, VoteTemplate};

#[component]
pub fn Ideas() -> impl IntoView {
    let (store, book, mistake) = (use_store(), use_book(), RwSignal::new(None::<Message>));
    let (is_lesson, is_open) = book.peek(|book| (book.is_lesson(), book.agreement().is_some()));
    let (seats, ideas) = (book.select(|book| book.form.seats), book.select(|book| book.form.ideas.len()));
    let has_room = Signal::derive(move || ideas.get() < MOST_IDEAS);
    let add = move || {
        book.change(|book| book.form.ideas.push(IdeaForm::default()));
        request_animation_frame(|| focus(".ideas > li:last-of-type input"));
    };
    let go_on = move |event: SubmitEvent| {
        event.prevent_default();
        let checked =
            if is_lesson { book.change(PollBook::open) } else { book.peek(PollBook::proposal).map(drop) };
        if checked.map_err(|cause| mistake.set(Some(cause))).is_ok() {
            ignore_second_click();
            store.go(book.route(if is_lesson { Page::Start } else { Page::Rule }));
            focus_main();
        }
    };
    let heading = move || say!("plan-ideas-heading", of = purpose(seats.get()));
    let top = match (is_open, is_lesson) {
        (true, _) => view! {
            <h1>{heading}</h1>
            <Withdraw />
        }
        .into_any(),
        (false, true) => view! {
            <h1>{say!("class-heading")}</h1>
            <ForTeachers />
            <ReadySets />
        }
        .into_any(),
        (false, false) => view! { <h1>{say!("plan-heading")}</h1> }.into_any(),
    };
    let is_started = book.select(|book| book.form.has_typing());
    view! {
        {top}
        <form class="prose setup" on:submit=go_on on:input=move |_| mistake.set(None)>
            {(!is_open)
                .then(|| {
                    view! {
                        <Basics seats />
                        <h2>{heading}</h2>
                    }
                })}
            <ul class="ideas">
                <For each=move || 0..ideas.get() key=|at| *at let:at>
                    <Idea at seats is_open mistake />
                </For>
            </ul>
            {(!is_open)
                .then(|| {
                    view! {
                        <div class="actions">
                            <Command label=say!("plan-add") is_enabled=has_room on_press=add />
                            <span class="aside">{say!("plan-paste")}</span>
                        </div>
                        <MoreSettings seats />
                        <div class="prose go-on">
                            {move || {
                                mistake
                                    .get()
                                    .map(|cause| view! { <Alert class="caution" text=cause.to_string() /> })
                            }}
                            <button class="primary">
                                {if is_lesson { say!("plan-begin") } else { say!("plan-next") }}
                            </button>
                        </div>
                    }
                })}
        </form>
        <Show when=move || !is_open && is_started.get()>
            <Keeping />
        </Show>
    }
}

/// The way back from an open vote to its form, while there is one.
#[component]
pub fn Withdraw() -> impl IntoView {
    let (store, book) = (use_store(), use_book());
    let (is_fixed, has_tickets) = (book.select(PollBook::is_fixed), book.agreement().has_tickets);
    let on_press = move || {
        if book.change(PollBook::withdraw).is_ok() {
            store.go(book.route(Page::Ideas));
        }
    };
    move || match is_fixed.get() {
        true => view! { <p class="aside">{say!("run-fixed")}</p> }.into_any(),
        false => view! {
            <div class="actions">
                <Button label=say!("class-change") on_press />
                {(!has_tickets).then(|| view! { <span class="aside">{say!("plan-voids-codes")}</span> })}
            </div>
        }
        .into_any(),
    }
}

#[component]
pub fn ForTeachers() -> impl IntoView {
    view! {
        <p class="actions for-teachers">
            <strong>{say!("class-for-teachers")}</strong>
            <ScreenLink label=say!("door-lesson") to=Screen::Learn />
            <ScreenLink label=say!("screen", screen = "sandbox") to=Screen::Sandbox />
            <ScreenLink label=say!("screen", screen = "lesson-plan") to=Screen::Teach />
            <a href=Screen::Worksheet.at("1").hash()>{say!("screen", screen = "worksheet")}</a>
            <ScreenLink label=say!("run-all") to=Screen::Run />
        </p>
    }
}

#[component]
fn Basics(seats: Memo<bool>) -> impl IntoView {
    view! {
        <div class="fields">
            <LabelledText label=say!("cell-title") text=|form| &mut form.title />
            <LabelledText
                label=Signal::derive(move || say!("cell-budget", of = purpose(seats.get())))
                text=|form| &mut form.budget
            />
            <Show when=move || !seats.get()>
                <LabelledText
                    label=say!("cell-currency")
                    text=|form| &mut form.currency
                    hint=say!("hint-currency")
                />
            </Show>
            <LabelledText label=say!("plan-voters") text=|form| &mut form.voters />
        </div>
    }
}

#[component]
fn MoreSettings(seats: Memo<bool>) -> impl IntoView {
    let book = use_book();
    let (kind, has_tickets) = (book.select(|book| book.form.kind), book.select(|book| book.form.has_tickets));
    view! {
        <Details summary=say!("plan-more")>
            <div class="fields">
                <PurposeDropdown
                    is_seats=seats
                    on_choose=move |seats| book.change(|book| book.form.seats = seats)
                />
                <KeywordDropdown
                    label=say!("kind-label")
                    name=|kind| say!("kind-name", kind)
                    chosen=kind.into()
                    on_choose=move |kind| book.change(|book| book.form.kind = kind)
                />
                <LabelledText label=say!("plan-most") text=|form| &mut form.most hint=say!("plan-any") />
                {book.peek(PollBook::is_lesson).then(super::rule::RuleChoice)}
            </div>
            <Checkbox
                label=say!("plan-tickets")
                is_on=has_tickets
                on_change=move |is_on| book.change(|book| book.form.has_tickets = is_on)
            />
        </Details>
    }
}

/// Asks before it replaces what the teacher has typed.
#[component]
fn ReadySets() -> impl IntoView {
    let (book, wanted) = (use_book(), RwSignal::new(None::<VoteTemplate>));
    let take = move |template: VoteTemplate| {
        book.change(|book| book.form = template.applied_to(&book.form));
        wanted.set(None);
    };
    let button = move |&template: &VoteTemplate| {
        let on_press = move || {
            if book.peek(|book| book.form.has_typing()) { wanted.set(Some(template)) } else { take(template) }
        };
        view! { <Button label=say!("ready-title", set = template.keyword()) on_press /> }
    };
    let question = move |template: VoteTemplate| {
        view! {
            <div class="actions caution">
                <p>{say!("plan-replace-sure", set = say!("ready-title", set = template.keyword()))}</p>
                <Button label=say!("plan-replace") on_press=move || take(template) />
                <Button label=say!("plan-keep") on_press=move || wanted.set(None) />
            </div>
        }
    };
    view! {
        <h2>{say!("plan-ready")}</h2>
        <div class="actions ready-sets">{VoteTemplate::ALL.iter().map(button).collect_view()}</div>
        <div role="status">{move || wanted.get().map(question)}</div>
        <h2>{say!("plan-own")}</h2>
    }
}
