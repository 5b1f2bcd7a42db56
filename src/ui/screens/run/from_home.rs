//! Voting from home: personal links out, and replies in. A form at Google or Microsoft can take their place.

use super::inbox::Inbox;
use super::organiser::WayBack;
use super::tickets::{Batches, ticket_name};
use super::{Book, use_book};
use crate::ui::prelude::*;
use crate::ui::screens::poll::{instructions, title};
use formats::link::MOST_CHARACTERS;
use formats::read_typed_count;
use formats::table::{ExportTable, Value};
use polling::{MOST_TICKETS, PollBook, forms};

/// The ballot's address, to which a personal link adds a ticket. From now on the ideas are fixed.
fn hand_out_link(book: Book) -> String {
    book.change(PollBook::hand_out);
    let link = book.peek(PollBook::invitation).map(|invitation| invitation.to_link(MOST_CHARACTERS));
    address::site() + &Screen::Poll.at(link.unwrap_or_default()).hash()
}

/// Saves a batch's personal links as a table, for a mail merge.
pub fn save_links(book: Book, first: u32) {
    let link = hand_out_link(book);
    let (name, rows) = book.peek(|book| {
        let row = |(number, ticket)| {
            let written = book.write(ticket);
            vec![
                Value::Number(Decimal::from(number)),
                book.group_of(ticket).to_owned().into(),
                written.clone().into(),
                format!("{link}/{written}").into(),
            ]
        };
        (
            format!("{} {first}", say!("file-links")),
            Vec::from_iter(book.tickets_to_hand_out(first).into_iter().map(row)),
        )
    });
    let headings = [say!("links-number"), say!("turnout-group"), say!("links-ticket"), say!("links-link")];
    files::save(&book.file_name(&name, ".csv"), &ExportTable::new(String::new(), headings, rows).to_csv());
}

#[component]
pub fn FromHome() -> impl IntoView {
    let book = use_book();
    let ways = move |first| {
        view! { <Button class="quiet" label=say!("home-table") on_press=move || save_links(book, first) /> }
            .into_any()
    };
    let is_fixed = book.select(PollBook::is_fixed);
    view! {
        <WayBack />
        <h1>{say!("class-way", way = "home")}</h1>
        <div class="halves">
            <section class="prose">
                <h2>{say!("home-links")}</h2>
                <p>{say!("home-links-about")}</p>
                <OneLink />
                <Batches ways=Callback::new(ways) />
                <Show when=move || !is_fixed.get()>
                    <p class="aside">{say!("run-fixes")}</p>
                </Show>
                {address::is_local().then(|| view! { <p class="aside">{say!("phones-local")}</p> })}
            </section>
            <section class="prose">
                <h2>{say!("home-replies")}</h2>
                <Inbox takes_mail=true choose=say!("home-files") />
            </section>
        </div>
        <ThroughForms />
    }
}

/// One voter's message at a time, to paste into a mail or a chat.
#[component]
fn OneLink() -> impl IntoView {
    let (book, copied, uncopied) = (use_book(), RwSignal::new(String::new()), RwSignal::new(None));
    let number = RwSignal::new("1".to_owned());
    let copy = move |event: SubmitEvent| {
        event.prevent_default();
        let chosen = read_typed_count(&number.read_untracked(), 1, MOST_TICKETS).and_then(|number| {
            book.peek(|book| {
                let ticket = book.named_ticket(&number.to_string())?;
                book.admit(ticket).map(|()| (number, ticket_name(book, ticket), book.write(ticket)))
            })
        });
        let (done, name, ticket) = match chosen {
            Ok(chosen) => chosen,
            Err(cause) => return copied.set(cause.to_string()),
        };
        let link = format!("{}/{ticket}", hand_out_link(book));
        let text = format!("{}\n{link}", say!("home-message", title = title(&book.agreement().poll), ticket));
        number.set((done + 1).to_string());
        spawn_local(async move {
            let is_copied = browser::copy(&text).await;
            uncopied.try_set((!is_copied).then_some(link));
            copied.try_set(if is_copied { say!("home-copied", ticket = name) } else { name });
        });
    };
    view! {
        <form class="actions one-line" on:submit=copy>
            <label class="field">
                <span>{say!("links-number")}</span>
                <input
                    type="text"
                    inputmode="numeric"
                    autocomplete="off"
                    prop:value=number
                    on:input=move |event| number.set(event_target_value(&event))
                />
            </label>
            <button class="primary">{say!("home-copy")}</button>
        </form>
        <p role="status">{copied}</p>
        {move || {
            uncopied
                .get()
                .map(|text| {
                    view! {
                        <CopyField label=say!("links-link") text about=String::new() verb=say!("copy") />
                    }
                })
        }}
    }
}

#[component]
fn ThroughForms() -> impl IntoView {
    let (book, is_fixed) = (use_book(), use_book().select(PollBook::is_fixed));
    let texts = move || {
        let poll = book.agreement().poll;
        let units = Units::of_draft(&poll.to_draft());
        let options = forms::options(&poll, |cost| {
            if units.is_committee { String::new() } else { format!("({})", units.money(cost)) }
        });
        let question = instructions(&poll, say!("forms-how", kind = poll.kind.keyword()));
        let field = |label: String, text: String| {
            let (rows, own) = (text.lines().count().clamp(2, 8), text.clone());
            let on_press = move || {
                let text = own.clone();
                spawn_local(async move { _ = browser::copy(&text).await })
            };
            view! {
                <label class="field">
                    <span>{label}</span>
                    <textarea readonly rows=rows prop:value=text></textarea>
                </label>
                <div>
                    <Button label=say!("copy") on_press />
                </div>
            }
        };
        view! {
            {field(say!("forms-first"), say!("ticket-type"))}
            {field(say!("forms-second", kind = poll.kind.keyword()), question)}
            {field(say!("forms-options"), options)}
            <p>{say!("forms-back")}</p>
        }
    };
    let ask = move || {
        view! {
            <div>
                <Button label=say!("forms-show") on_press=move || book.change(PollBook::hand_out) />
            </div>
        }
    };
    view! {
        <Details summary=say!("forms-heading")>
            <div class="prose through-forms">
                <p>{say!("forms-about")}</p>
                <Show when=move || is_fixed.get() fallback=ask>
                    {untrack(texts)}
                </Show>
            </div>
        </Details>
    }
}
