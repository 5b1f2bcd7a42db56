//! Paper ballots: printing them, and reading or typing them in.

use super::organiser::WayBack;
use super::printouts::Printout;
use super::question::QuestionCard;
use super::scanning::{PhotoReader, camera};
use super::tickets::{Batches, NewBatch, ticket_name};
use super::tray::Tray;
use super::use_book;
use crate::ui::prelude::*;
use crate::ui::screens::poll::SecretLine;
use polling::PollBook;

#[component]
pub fn PaperBallots() -> impl IntoView {
    let (book, tray) = (use_book(), Tray::new());
    let agreement = book.agreement();
    use_workers().warm_up_queries();
    let type_in = move |typed: &str| {
        book.peek(|book| book.read_typed(typed)).and_then(|(ticket, marks)| tray.take(ticket, marks))
    };
    let ways = move |first| {
        view! { <a href=Printout::Ballots.href(book, first)>{say!("paper-print")}</a> }.into_any()
    };
    let unfinished = book.select(|book: &PollBook| {
        Vec::from_iter(
            book.unfinished_papers()
                .into_iter()
                .map(|ticket| say!("paper-unfinished", ticket = ticket_name(book, ticket))),
        )
    });
    let apart = (agreement.poll.ideas.len() > 26).then(|| say!("paper-apart"));
    view! {
        <WayBack />
        <h1>{say!("class-way", way = "paper")}</h1>
        <QuestionCard tray />
        <div class="halves">
            <section class="prose">
                <h2>{say!("paper-read")}</h2>
                <p>{say!("paper-read-about")}</p>
                <PhotoReader tray />
                {camera(tray)}
                <div class="prose intake" role="status">
                    {tray.report()}
                    {move || view! { <Paragraphs class="caution" texts=unfinished.get() /> }}
                </div>
                <h2>{say!("paper-in")}</h2>
                <p>{say!("paper-how", kind = agreement.poll.kind.keyword())} " " {apart}</p>
                <SecretLine
                    label=say!("paper-type")
                    verb=say!("phones-add")
                    is_masked=true
                    on_submit=type_in
                />
            </section>
            <section class="prose">
                <h2>{say!("paper-print")}</h2>
                {(!agreement.has_tickets).then(|| view! { <NewBatch asks_group=false /> })}
                <Batches ways=Callback::new(ways) />
            </section>
        </div>
    }
}
