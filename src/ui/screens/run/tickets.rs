//! Making tickets in groups, handing them out, and cancelling a lost one.

use super::printouts::Printout;
use super::{Book, Page, use_book};
use crate::ui::prelude::*;
use crate::ui::screens::poll::SecretLine;
use formats::read_typed_count;
use polling::{Batch, Fate, MOST_TICKETS, PollBook, Ticket};

/// "7b, No. 12". It never shows the ticket itself.
pub fn ticket_name(book: &PollBook, ticket: Ticket) -> String {
    let number = book.number_of(ticket).map(|number| say!("paper-number", number = number.to_string()));
    joined([book.group_of(ticket).to_owned(), number.unwrap_or_else(|| say!("ticket-unnumbered"))], ", ")
}

/// For a ticket that was used, and whose ballot does not count.
pub fn why_uncounted(book: &PollBook, ticket: Ticket) -> Option<String> {
    match book.fate(ticket) {
        Fate::Cancelled => {
            Some(say!("ticket-is-cancelled", ticket = ticket_name(book, ticket), was_used = true))
        }
        Fate::Contradicted => Some(say!("ticket-clashes", ticket = ticket_name(book, ticket))),
        Fate::Unused | Fate::Counted(..) => None,
    }
}

pub fn batch_name(Batch { group, numbers }: &Batch) -> String {
    let ends = [numbers.start, numbers.end - 1].map(|number| number.to_string());
    let number = if numbers.len() == 1 { ends[0].clone() } else { ends.join("–") };
    joined([group.clone(), say!("paper-number", number)], ", ")
}

#[component]
pub fn Tickets() -> impl IntoView {
    let book = use_book();
    let has_tickets = book.select(|book| !book.batches().is_empty());
    let ways = move |first: u32| {
        view! {
            <a href=Printout::Slips.href(book, first)>{say!("tickets-slips")}</a>
            <a href=Printout::Ballots.href(book, first)>{say!("tickets-ballots")}</a>
            <Button
                class="quiet"
                label=say!("tickets-links")
                on_press=move || super::from_home::save_links(book, first)
            />
        }
        .into_any()
    };
    view! {
        <h1>{say!("tickets-heading")}</h1>
        <p class="lead">{say!("tickets-about")}</p>
        <NewBatch asks_group=true />
        <Batches ways=Callback::new(ways) />
        <Show when=move || has_tickets.get()>
            <p class="aside">{say!("tickets-shuffle")}</p>
            <div>
                <ButtonLink class="button primary" label=say!("tickets-next") href=book.href(Page::Start) />
            </div>
            <Cancelling />
        </Show>
    }
}

#[component]
pub fn NewBatch(asks_group: bool) -> impl IntoView {
    let (book, mistake) = (use_book(), RwSignal::new(None));
    let (group, count) = (
        RwSignal::new(String::new()),
        RwSignal::new(if asks_group { String::new() } else { book.peek(|book| book.form.voters.clone()) }),
    );
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let issued = read_typed_count(&count.read_untracked(), 1, MOST_TICKETS)
            .and_then(|count| book.change(|book| book.issue(&group.read_untracked(), count)));
        mistake.set(
            issued
                .err()
                .map(|cause| message!("in-cell", cell = message!("tickets-count"), cause).to_string()),
        );
        if mistake.read_untracked().is_none() {
            [group, count].iter().for_each(|text| text.set(String::new()));
            focus(".new-batch input");
        }
    };
    let field = |label: String, text: RwSignal<String>, mode: Option<&'static str>| {
        view! {
            <label class="field">
                <span>{label}</span>
                <input
                    type="text"
                    autocomplete="off"
                    inputmode=mode
                    prop:value=text
                    on:input=move |event| text.set(event_target_value(&event))
                />
            </label>
        }
    };
    view! {
        <form class="actions one-line new-batch" on:submit=submit>
            {asks_group.then(|| field(say!("tickets-group"), group, None))}
            {field(say!("tickets-count"), count, Some("numeric"))}
            <button>{if asks_group { say!("tickets-make") } else { say!("paper-make") }}</button>
            <p class="mistake" aria-live="polite">
                {mistake}
            </p>
        </form>
    }
}

/// `ways` gives the ways to hand out the batch with this first number.
#[component]
pub fn Batches(ways: Callback<u32, AnyView>) -> impl IntoView {
    let batches = use_book().select(|book| book.batches().to_vec());
    let line = move |batch: Batch| {
        view! {
            <li class="actions">
                <strong>{batch_name(&batch)}</strong>
                {ways.run(batch.numbers.start)}
            </li>
        }
    };
    view! { <ul class="batches">{move || batches.get().into_iter().map(line).collect_view()}</ul> }
}

/// Gives a voter whose ticket is lost or was used twice a new one, in the same group.
#[component]
pub fn NewTicket(ticket: Ticket) -> impl IntoView {
    let (store, book) = (use_store(), use_book());
    let on_press = move || {
        let replace = |book: &mut PollBook| {
            let group = book.group_of(ticket).to_owned();
            book.set_cancelled(ticket, true).and_then(|()| book.issue(&group, 1))
        };
        match book.change(replace) {
            Ok(_) => store.go(book.route(Page::Tickets)),
            Err(cause) => store.show_error(cause),
        }
    };
    book.agreement()
        .has_tickets
        .then(|| view! { <Button class="quiet" label=say!("ticket-replace") is_destructive=true on_press /> })
}

#[component]
pub fn Cancelling() -> impl IntoView {
    let book: Book = use_book();
    let cancelled = book.select(|book| {
        let cancelled = book.fates().into_iter().filter(|(_, fate)| *fate == Fate::Cancelled);
        Vec::from_iter(cancelled.map(|(ticket, _)| {
            (
                ticket,
                say!(
                    "ticket-is-cancelled",
                    ticket = ticket_name(book, ticket),
                    was_used = book.was_used(ticket)
                ),
            )
        }))
    });
    let cancel = move |typed: &str| book.change(|book| book.set_cancelled(book.named_ticket(typed)?, true));
    let line = move |(ticket, text): (Ticket, String)| {
        view! {
            <li>
                {text} " "
                <Button
                    class="quiet"
                    label=say!("ticket-restore")
                    is_destructive=true
                    on_press=move || _ = book.change(|book| book.set_cancelled(ticket, false))
                />
            </li>
        }
    };
    view! {
        <Details summary=say!("ticket-cancel-heading")>
            <p>{say!("ticket-cancel-about")}</p>
            <SecretLine label=say!("ticket-cancel-which") verb=say!("ticket-cancel") on_submit=cancel />
        </Details>
        <ul class="outcomes" aria-live="polite">
            {move || cancelled.get().into_iter().map(line).collect_view()}
        </ul>
    }
}
