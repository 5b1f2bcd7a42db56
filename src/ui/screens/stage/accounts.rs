//! Pointing at the accounts, their key, and the statement of whatever is followed.

use super::context::use_stage;
use crate::ui::prelude::*;
use explain::animation::{BoardLayout, plot_at};
use explain::narration::page::key::{Key, KeyColour, Plot, key};
use explain::narration::page::statement::{AccountStatement, Focus};
use explain::narration::{LineItem, Swatch};

#[component]
pub fn AccountPointer(layout: Memo<BoardLayout>) -> impl IntoView {
    let stage = use_stage();
    let has_accounts = stage.narrate(|narrator| narrator.story.rule.has_accounts());
    let rounds_paid = Memo::new(move |_| stage.moment.get().rounds_paid());
    let statement = Memo::new(move |_| stage.focus().map(|focus| stage.statement(focus, rounds_paid.get())));
    let plot = Memo::new(move |_| stage.narrate(|narrator| plot_at(narrator.story, stage.moment.get())));
    let aside = move || match statement.get() {
        Some(statement) => view! { <Statement statement /> }.into_any(),
        None => view! { <Legend plot=plot.get() /> }.into_any(),
    };
    view! {
        {has_accounts.then(|| view! { <Columns layout rounds_paid /> })}
        {aside}
    }
}

/// One stop for the keyboard, however many columns there are.
#[component]
fn Columns(layout: Memo<BoardLayout>, rounds_paid: Memo<usize>) -> impl IntoView {
    let stage = use_stage();
    let last = stage.narrate(|narrator| narrator.story.columns.len() - 1);
    let column = Memo::new(move |_| if let Some(Focus::Column(column)) = stage.focus() { column } else { 0 });
    let spoken = move || stage.statement(Focus::Column(column.get()), rounds_paid.get()).spoken();
    let under = move |event: &MouseEvent| {
        let layout = layout.read_untracked();
        Focus::Column(layout.column_at(layout.plot.x + f64::from(event.offset_x())))
    };
    let point = move |event: PointerEvent| {
        if event.pointer_type() == "mouse" {
            stage.pointed.set(Some(under(&event)));
        }
    };
    let press = move |event: MouseEvent| stage.press(under(&event));
    let press_key = move |event: KeyboardEvent| {
        let now = column.get_untracked();
        let next = match event.key().as_str() {
            "ArrowLeft" | "ArrowDown" => now.saturating_sub(1),
            "ArrowRight" | "ArrowUp" => (now + 1).min(last),
            "Home" => 0,
            "End" => last,
            "Enter" | " " => now,
            _ => return,
        };
        event.prevent_default();
        if stage.group.is_some() && matches!(event.key().as_str(), "Enter" | " ") {
            return stage.press(Focus::Column(now));
        }
        stage.pointed.set(None);
        stage.followed.set(Some(Focus::Column(next)));
    };
    let enter = move |event: FocusEvent| {
        if event_target::<Element>(&event).matches(":focus-visible").unwrap_or(false) {
            stage.pointed.set(Some(Focus::Column(column.get_untracked())));
        }
    };
    // Removing the focused element blurs it, by when the signal may be gone.
    let leave = move |_| _ = stage.pointed.try_set(None);
    view! {
        <div
            class="columns"
            role="slider"
            tabindex="0"
            aria-label=say!("columns-label")
            aria-valuemin="0"
            aria-valuemax=last.to_string()
            aria-valuenow=column
            aria-valuetext=spoken
            on:pointermove=point
            on:pointerleave=move |_| stage.pointed.set(None)
            on:click=press
            on:keydown=press_key
            on:focus=enter
            on:blur=leave
        ></div>
    }
}

#[component]
fn Legend(plot: Plot) -> impl IntoView {
    let Key { title, colours, numbers } = use_stage().narrate(|narrator| key(narrator, plot));
    let entry = |(colour, words): (KeyColour, String)| {
        let class = match colour {
            KeyColour::Money => "swatch gold",
            KeyColour::Limit => "swatch limit",
            KeyColour::Paid => "swatch paid",
        };
        view! {
            <span>
                <i class=class></i>
                {words}
            </span>
        }
    };
    view! {
        <div class="key">
            <strong>{title}</strong>
            {colours.into_iter().map(entry).collect_view()}
            <Paragraphs class="numbers" texts=Vec::from_iter(numbers) />
            <Paragraphs class="hint" texts=Vec::from_iter((plot != Plot::Purse).then(|| say!("key-hint"))) />
        </div>
    }
}

#[component]
fn Statement(statement: AccountStatement) -> impl IntoView {
    let (stage, AccountStatement { title, about, lines }) = (use_stage(), statement);
    let square = move |swatch: Swatch| {
        let colour = move || stage.draw(|stage| stage.colour(swatch).css());
        view! { <i class="swatch" style:background=colour></i> }
    };
    let line = |LineItem { what, amount, swatch, .. }| {
        view! {
            <div>
                <dt>{swatch.map(square)}{what}</dt>
                <dd>{amount}</dd>
            </div>
        }
    };
    let let_go = move || stage.followed.set(None);
    view! {
        <div class="statement">
            <strong>{title}</strong>
            <p>{about}</p>
            <dl>{lines.into_iter().map(line).collect_view()}</dl>
            <Show when=move || stage.followed.read().is_some()>
                <Button class="quiet let-go" label=say!("follow-stop") on_press=let_go />
            </Show>
        </div>
    }
}
