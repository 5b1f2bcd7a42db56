//! The papers of which each voter gets their own: a ticket, a ballot and a receipt.

use super::Printout;
use crate::ui::prelude::*;
use crate::ui::screens::poll::{instructions, title};
use crate::ui::screens::run::Book;
use crate::ui::screens::run::result::totals;
use crate::ui::screens::run::tickets::ticket_name;
use explain::narration::{LineItem, announcement};
use formats::letters;
use polling::{Fate, Poll, PollBook, Ticket, choices_of, paper};
use scan::{Area, Layout};

/// Stands for a ticket on the screen.
const HIDDEN: &str = "••••-••••-••••";

/// In millimetres, on average. A name that would not fit on one line gets smaller type.
const LETTER_WIDTH: f32 = 1.8;
const LETTERS_BESIDE_NAME: usize = 10;

/// What `paper` makes of each ticket of a batch.
fn for_each_ticket(book: Book, first: u32, paper: impl Fn(&PollBook, Ticket) -> AnyView) -> AnyView {
    book.peek(|book| {
        book.tickets_to_hand_out(first)
            .into_iter()
            .map(|(_, ticket)| paper(book, ticket))
            .collect_view()
            .into_any()
    })
}

/// One paper with no ticket on it, to show how they will look.
pub fn specimen(book: Book, what: Printout) -> AnyView {
    let poll = book.agreement().poll;
    let name = say!("paper-number", number = "…");
    match what {
        Printout::Slips => slip(&poll, &name, HIDDEN),
        Printout::Ballots => ballot(&poll, "", &name, HIDDEN),
        _ => ().into_any(),
    }
}

pub fn slips(book: Book, first: u32) -> AnyView {
    let poll = book.agreement().poll;
    for_each_ticket(book, first, |book, ticket| slip(&poll, &ticket_name(book, ticket), &book.write(ticket)))
}

fn slip(poll: &Poll, name: &str, ticket: &str) -> AnyView {
    view! {
        <div class="ticket-slip">
            <p>
                <strong>{title(poll)}</strong>
                <span>{name.to_owned()}</span>
            </p>
            <p class="ticket">{ticket.to_owned()}</p>
            <small>{say!("slip-about")}</small>
        </div>
    }
    .into_any()
}

pub fn ballots(book: Book, first: u32) -> AnyView {
    let poll = book.agreement().poll;
    for_each_ticket(book, first, |book, ticket| {
        ballot(&poll, &paper::label(&poll, ticket), &ticket_name(book, ticket), &book.write(ticket))
    })
}

fn placed(Area { left, top, width, height }: Area) -> String {
    format!("left:{left}mm;top:{top}mm;width:{width}mm;height:{height}mm")
}

fn ballot(poll: &Poll, label: &str, name: &str, ticket: &str) -> AnyView {
    let (layout, units) = (paper::layout(poll), Units::of_draft(&poll.to_draft()));
    let how = instructions(poll, say!("vote-how-paper", kind = poll.kind.keyword()));
    let has_long_title = poll.title.chars().count() > 45;
    let page = |page: usize| {
        let line = |(line, idea): (usize, usize)| {
            let (name, cost) = &poll.ideas[idea];
            let is_long =
                (name.chars().count() + LETTERS_BESIDE_NAME) as f32 * LETTER_WIDTH > layout.words(line).width;
            view! {
                <p class="on-ballot" class:long=is_long style=placed(layout.words(line))>
                    <b>{letters(idea)}</b>
                    <span>{name.clone()}</span>
                    <i>{(!units.is_committee).then(|| units.money(*cost))}</i>
                </p>
            }
        };
        let which = (layout.pages() > 1).then(|| say!("paper-page", page = page + 1, pages = layout.pages()));
        let stub = (page + 1 == layout.pages()).then(|| {
            view! {
                <p class="stub">
                    <span>{say!("paper-keep")}</span>
                    <span>{name.to_owned()}</span>
                    <span class="ticket">{ticket.to_owned()}</span>
                </p>
            }
        });
        view! {
            <div class="paper-ballot">
                <div class="to-scan">
                    <div inner_html=layout.svg(label, page)></div>
                    <div class="ballot-head" style=placed(Layout::HEADING)>
                        <strong class:long=has_long_title>{title(poll)}</strong>
                        <b>{joined([name.to_owned()].into_iter().chain(which), " · ")}</b>
                        <span>{how.clone()} " " {say!("paper-mistake")}</span>
                    </div>
                    {layout.lines_on(page).enumerate().map(line).collect_view()}
                </div>
                {stub}
            </div>
        }
    };
    (0..layout.pages()).map(page).collect_view().into_any()
}

/// Each is folded so that only its number shows. A ticket that was not counted gets one too, so none stands out.
pub fn receipts(book: Book, first: u32, counted: &Counted) -> AnyView {
    let (narrator, agreement) = (counted.narrator(), book.agreement());
    let totals = format!("{} {}", announcement::method(narrator), totals(narrator, &agreement));
    let winners =
        Vec::from_iter(narrator.outcome().winners.iter().map(|&winner| narrator.names.full(winner)));
    let winners = say!("receipt-winners", winners = joined(winners, ", "));
    let line = |LineItem { what, amount, note, is_sum, .. }| {
        view! {
            <li class:sum=is_sum>
                <span>{what}</span>
                <span>{amount}</span>
                <small>{note}</small>
            </li>
        }
    };
    for_each_ticket(book, first, |book, ticket| {
        let inside = match book.fate(ticket) {
            Fate::Counted(marks, _) => view! { <ul>{announcement::slip(narrator, &choices_of(marks)).into_iter().map(line).collect_view()}</ul> }.into_any(),
            Fate::Contradicted => view! { <p>{say!("receipt-contradicted")}</p> }.into_any(),
            Fate::Unused | Fate::Cancelled => view! { <p>{say!("receipt-no-ballot")}</p> }.into_any(),
        };
        view! {
            <div class="receipt-slip">
                <div class="outside">
                    <strong>{ticket_name(book, ticket)}</strong>
                    <p>{title(&agreement.poll)}</p>
                </div>
                <div class="cover">{winners.clone()} " " {totals.clone()}</div>
                <div class="inside">
                    <strong>{say!("receipt-title")}</strong>
                    {inside}
                </div>
            </div>
        }
        .into_any()
    })
}
