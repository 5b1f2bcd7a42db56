//! The organiser's main page while ballots come in: the ways to vote, the turnout, and the close.

use super::ideas::ForTeachers;
use super::organiser::Keeping;
use super::tickets::{Cancelling, NewTicket, ticket_name};
use super::tray::use_tray;
use super::{Book, Page, use_book};
use crate::ui::prelude::*;
use polling::{Fate, PollBook, Turnout};

pub fn ballot_count(book: Book) -> Memo<String> {
    book.select(|book| say!("class-count", count = book.voters()))
}

#[component]
pub fn Collecting() -> impl IntoView {
    let book = use_book();
    let (has_tickets, is_lesson) = (book.agreement().has_tickets, book.peek(PollBook::is_lesson));
    let ways: &[Page] = if has_tickets {
        &[Page::Stations, Page::Paper, Page::Home, Page::Device]
    } else {
        &[Page::Device, Page::Phones, Page::Paper]
    };
    let card = |page: &Page| {
        let way = page.keyword();
        view! {
            <li class="card">
                <h2>
                    <a href=book.href(*page)>{say!("class-way", way)}</a>
                </h2>
                <p>{say!("class-way-about", way)}</p>
            </li>
        }
    };
    super::booth::clear(&book.agreement().poll);
    let lacks_tickets = has_tickets && book.peek(|book| book.batches().is_empty());
    view! {
        <h1 class="ballots-in" aria-live="polite">
            {ballot_count(book)}
        </h1>
        {lacks_tickets
            .then(|| {
                view! {
                    <p class="caution">
                        <a href=book.href(Page::Tickets)>{say!("tickets-first")}</a>
                    </p>
                }
            })}
        <p class="lead">{say!("class-mix")}</p>
        <ul class="cards gallery ways" aria-label=say!("class-ways")>
            {ways.iter().map(card).collect_view()}
        </ul>
        {has_tickets.then(TurnoutList)}
        <UsedTwice />
        <Closing />
        {(!has_tickets)
            .then(|| {
                view! {
                    <Cancelling />
                    <p>
                        <a href=book.href(Page::Stations)>{say!("stations-too")}</a>
                    </p>
                }
            })}
        {is_lesson.then(ForTeachers)}
        <Keeping />
    }
}

#[component]
fn TurnoutList() -> impl IntoView {
    let turnout = use_book().select(PollBook::turnout);
    let line = |Turnout { group, voted, tickets }| {
        view! {
            <li style=format!("--part:{:.3}", f64::from(voted) / f64::from(tickets.max(1)))>
                <span>{if group.is_empty() { say!("turnout-no-group") } else { group }}</span>
                <i></i>
                <span>{say!("turnout-of", voted, tickets)}</span>
            </li>
        }
    };
    move || {
        Some(turnout.get()).filter(|groups| !groups.is_empty()).map(|groups| {
            view! {
                <h2>{say!("turnout-heading")}</h2>
                <ul class="turnout">{groups.into_iter().map(line).collect_view()}</ul>
            }
        })
    }
}

#[component]
pub fn UsedTwice() -> impl IntoView {
    let book = use_book();
    let (is_closed, repeats) = (
        book.peek(PollBook::is_closed),
        book.select(|book| {
            let repeat = |(ticket, fate)| match fate {
                Fate::Contradicted => Some((ticket, ticket_name(book, ticket), false)),
                Fate::Counted(_, 2..) => Some((ticket, ticket_name(book, ticket), true)),
                _ => None,
            };
            Vec::from_iter(book.fates().into_iter().filter_map(repeat))
        }),
    );
    let line = move |(ticket, name, is_counted): (_, String, bool)| {
        view! {
            <li>
                {say!("ticket-twice", ticket = name, is_counted)} " "
                {(!is_counted && !is_closed).then(|| view! { <NewTicket ticket /> })}
            </li>
        }
    };
    move || {
        Some(repeats.get()).filter(|all| !all.is_empty()).map(|all| {
            view! {
                <section class="caution used-twice">
                    <h2>{say!("ticket-twice-heading")}</h2>
                    <ul class="outcomes">{all.into_iter().map(line).collect_view()}</ul>
                </section>
            }
        })
    }
}

/// A vote without tickets closes at one press. One with tickets, or with papers that are not in, asks first.
#[component]
fn Closing() -> impl IntoView {
    let (book, tray, is_asking) = (use_book(), use_tray(), RwSignal::new(false));
    let (has_ballots, waiting) = (book.select(|book| book.voters() > 0), move || tray.waiting());
    let close = move || {
        ignore_second_click();
        _ = book.change(PollBook::close);
        focus_main();
    };
    let ask = move || {
        if !book.agreement().has_tickets && untrack(waiting) == 0 { close() } else { is_asking.set(true) }
    };
    view! {
        <Show when=move || waiting() != 0>
            <p class="caution">
                <a href=book.href(Page::Paper)>{move || say!("paper-waiting", count = waiting())}</a>
            </p>
        </Show>
        <div class="actions to-reveal">
            <Command label=say!("close") is_enabled=has_ballots on_press=ask />
        </div>
        <div role="status">
            <Show when=move || is_asking.get()>
                <div class="actions caution">
                    <p>{say!("close-sure")}</p>
                    <Button label=say!("close-surely") on_press=close />
                    <Button label=say!("close-not-yet") on_press=move || is_asking.set(false) />
                </div>
            </Show>
        </div>
    }
}
