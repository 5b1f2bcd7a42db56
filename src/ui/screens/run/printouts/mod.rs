//! What is printed. Each printout has an address of its own, `print/WHAT` or `print/WHAT-FIRST` for a batch of tickets.

use super::result::with_count;
use super::rule::RuleText;
use super::{Book, Page, use_book};
use crate::ui::prelude::*;
use crate::ui::screens::poll::{AboutIdea, title};
use model::election::keywords;
use polling::{PollBook, Stage};

mod announcing;
mod for_voters;

keywords!(Printout { Rule = "rule", Slips = "slips", Ballots = "ballots", Poster = "poster", Letter = "letter", Receipts = "receipts" });

impl Printout {
    /// `first` is a batch's first number, or 0.
    pub fn href(self, book: Book, first: u32) -> String {
        let batch = if first > 0 { format!("-{first}") } else { String::new() };
        format!("{}/{}{batch}", book.href(Page::Print), self.keyword())
    }

    /// Whether it holds tickets or ballots. It is then shown only on paper.
    fn is_secret(self) -> bool {
        matches!(self, Self::Slips | Self::Ballots | Self::Receipts)
    }

    fn is_available(self, book: &PollBook) -> bool {
        match self {
            Self::Rule => true,
            Self::Slips | Self::Ballots => book.agreement().is_some() && !book.is_closed(),
            Self::Poster | Self::Letter | Self::Receipts => book.stage() == Stage::Announced,
        }
    }
}

#[component]
pub fn PrintPage(path: Memo<String>) -> impl IntoView {
    let book = use_book();
    move || {
        let path = path.get();
        let name = path.rsplit('/').next().unwrap_or_default();
        let (name, first) =
            name.split_once('-').map_or((name, 0), |(name, first)| (name, first.parse().unwrap_or(0)));
        let what = Printout::from_keyword(name)
            .ok()
            .filter(|what| book.peek(|book| what.is_available(book)))
            .unwrap_or_default();
        untrack(|| view! { <Preview what first /> }.into_any())
    }
}

#[component]
fn Preview(what: Printout, first: u32) -> impl IntoView {
    let book = use_book();
    let (back, paper) = match what {
        Printout::Rule => (Page::Rule, "margin: 16mm"),
        Printout::Slips => (Page::Tickets, "margin: 10mm"),
        Printout::Ballots => (Page::Paper, "size: portrait; margin: 10mm"),
        Printout::Poster => (Page::Start, "size: A3 portrait; margin: 12mm"),
        Printout::Letter => (Page::Start, "margin: 18mm"),
        Printout::Receipts => (Page::Receipts, "margin: 10mm"),
    };
    if what == Printout::Ballots {
        on_window(ev::beforeprint, move |_| book.change(PollBook::hand_out));
    }
    let print = move || {
        if what == Printout::Ballots {
            book.change(PollBook::hand_out);
        }
        browser::print();
    };
    let pages = polling::paper::layout(&book.agreement().poll).pages();
    let sheets = match what {
        Printout::Rule => RuleSheet().into_any(),
        Printout::Slips => for_voters::slips(book, first),
        Printout::Ballots => for_voters::ballots(book, first),
        Printout::Poster => {
            with_count(|counted| view! { <announcing::Poster counted /> }.into_any()).into_any()
        }
        Printout::Letter => {
            with_count(|counted| view! { <announcing::Letter counted /> }.into_any()).into_any()
        }
        Printout::Receipts => {
            with_count(move |counted| for_voters::receipts(book, first, &counted)).into_any()
        }
    };
    let batch = book.peek(|book| {
        book.batches().iter().find(|batch| batch.numbers.start == first).map(super::tickets::batch_name)
    });
    view! {
        <style>{format!("@page {{ {paper} }}")}</style>
        <div class="actions way-back">
            <ButtonLink label=say!("back") href=book.href(back) />
            <Button class="primary" label=say!("print") on_press=print />
        </div>
        {what
            .is_secret()
            .then(|| {
                view! {
                    <div class="prose on-screen">
                        <h1>{batch}</h1>
                        <p>{say!("print-about", what = what.keyword())} " " {say!("print-secret")}</p>
                        {(what == Printout::Ballots && pages > 1)
                            .then(|| view! { <p class="caution">{say!("print-staple", pages)}</p> })}
                        {(what == Printout::Ballots && !book.peek(PollBook::is_fixed))
                            .then(|| view! { <p class="aside">{say!("run-fixes")}</p> })}
                        <div class="printout specimen" aria-hidden="true">
                            {for_voters::specimen(book, what)}
                        </div>
                    </div>
                }
            })}
        <div
            class=format!("printout {}-printout", what.keyword())
            class:printed=what.is_secret()
            tabindex="0"
        >
            {sheets}
        </div>
    }
}

#[component]
fn RuleSheet() -> impl IntoView {
    let book = use_book();
    let agreement = book.agreement();
    let (poll, units) = (&agreement.poll, Units::of_draft(&agreement.poll.to_draft()));
    let idea = |((name, cost), details): (&(String, Decimal), _)| {
        view! {
            <li>
                <strong>{name.clone()}</strong>
                " "
                {(!units.is_committee).then(|| units.money(*cost))}
                <AboutIdea details />
            </li>
        }
    };
    view! {
        <article class="prose">
            <h1>{title(poll)} ": " {say!("agree-heading")}</h1>
            <p class="lead">{say!("vote-budget", budget = units.budget(poll.budget), of = units.of())}</p>
            <RuleText agreement=agreement.clone() />
            <h2>{say!("plan-ideas-heading", of = units.of())}</h2>
            <ul class="losing">
                {poll.ideas.iter().zip(book.peek(PollBook::details)).map(idea).collect_view()}
            </ul>
        </article>
    }
}
