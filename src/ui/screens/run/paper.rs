//! Paper ballots: printing them, and reading or typing them in.

use super::organiser::WayBack;
use super::printouts::Printout;
use super::question::QuestionCard;
use super::scanning::{PhotoButton, camera};
use super::tickets::{Batches, NewBatch, ticket_name};
use super::tray::use_tray;
use super::use_book;
use crate::ui::prelude::*;
use crate::ui::screens::poll::SecretLine;

#[component]
pub fn PaperBallots() -> impl IntoView {
    let (book, tray) = (use_book(), use_tray());
    let agreement = book.agreement();
    use_workers().warm_up_queries();
    let type_in = move |typed: &str| {
        book.peek(|book| book.read_typed(typed)).and_then(|(ticket, marks)| tray.take(ticket, marks))
    };
    let ways = move |first| {
        view! { <a href=Printout::Ballots.href(book, first)>{say!("paper-print")}</a> }.into_any()
    };
    let unfinished = book.select(move |book| {
        let is_asked = |ticket| tray.questions.read().iter().any(|(_, question)| question.ticket() == ticket);
        Vec::from_iter(
            book.unfinished_papers()
                .into_iter()
                .filter(|&ticket| !is_asked(ticket))
                .map(|ticket| (ticket, ticket_name(book, ticket), book.paper_of(ticket).is_some())),
        )
    });
    let unfinished = move || {
        let line = |(ticket, name, is_in): (_, String, bool)| {
            view! {
                <p class="caution">
                    {if is_in {
                        say!("paper-unsettled", ticket = name)
                    } else {
                        say!("paper-unfinished", ticket = name)
                    }} " "
                    <Button
                        class="quiet"
                        label=if is_in { say!("paper-keep") } else { say!("paper-leave-out") }
                        is_destructive=true
                        on_press=move || book.change(|book| book.leave_out_paper(ticket))
                    />
                </p>
            }
        };
        unfinished.get().into_iter().map(line).collect_view()
    };
    let apart = (agreement.poll.ideas.len() > 26).then(|| say!("paper-apart"));
    view! {
        <WayBack />
        <h1>{say!("class-way", way = "paper")}</h1>
        <QuestionCard tray />
        <div class="halves">
            <section class="prose">
                <h2>{say!("paper-read")}</h2>
                <p>{say!("paper-read-about")}</p>
                <PhotoButton tray />
                {camera(tray)}
                <div class="prose intake" role="status">
                    {tray.report()}
                    {unfinished}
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
