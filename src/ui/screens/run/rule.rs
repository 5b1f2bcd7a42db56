//! The rule in plain words, for the group to agree on before the first ballot.

use super::ideas::Withdraw;
use super::printouts::Printout;
use super::{Page, use_book};
use crate::ui::prelude::*;
use explain::narration::announcement;
use polling::{Agreement, PollBook, Unspent};

#[component]
pub fn RulePage() -> impl IntoView {
    let (store, book) = (use_store(), use_book());
    let (is_open, has_tickets) = book.peek(|book| (book.agreement().is_some(), book.form.has_tickets));
    let (proposal, unspent) =
        (book.select(|book| book.proposal().ok()), book.select(|book| book.form.unspent));
    let open = move || {
        if book.change(PollBook::open).is_ok() {
            ignore_second_click();
            store.go(book.route(if has_tickets { Page::Tickets } else { Page::Start }));
        }
    };
    let choices = (!is_open).then(|| {
        view! {
            <div class="fields">
                <RuleChoice />
                {book
                    .peek(|book| !book.form.seats)
                    .then(|| {
                        view! {
                            <KeywordDropdown
                                label=say!("unspent-label")
                                name=|unspent| say!("unspent-name", unspent)
                                chosen=unspent.into()
                                on_choose=move |unspent| book.change(|book| book.form.unspent = unspent)
                            />
                        }
                    })}
            </div>
        }
    });
    view! {
        <h1>{if is_open { say!("agree-heading") } else { say!("agree-ask") }}</h1>
        {if is_open {
            Withdraw().into_any()
        } else {
            view! { <p class="lead">{say!("agree-about")}</p> }.into_any()
        }}
        {choices}
        {move || proposal.get().map(|agreement| view! { <RuleText agreement /> })}
        <div class="actions">
            {(!is_open).then(|| view! { <Button class="primary" label=say!("agree-open") on_press=open /> })}
            <ButtonLink label=say!("agree-print") href=Printout::Rule.href(book, 0) />
            {(!is_open).then(|| view! { <a href=book.href(Page::Ideas)>{say!("agree-back")}</a> })}
        </div>
    }
}

#[component]
pub fn RuleChoice() -> impl IntoView {
    let book = use_book();
    let chosen = book.select(|book| book.form.rule);
    view! {
        <KeywordDropdown
            label=say!("step-rule")
            name=|choice| say!("agree-choice", choice)
            chosen=chosen.into()
            on_choose=move |rule| book.change(|book| book.form.rule = rule)
        />
    }
}

pub fn unspent_fate(unspent: Unspent) -> String {
    say!("unspent-fate", unspent = unspent.keyword())
}

#[component]
pub fn RuleText(agreement: Agreement) -> impl IntoView {
    let draft = agreement.poll.to_draft();
    let units = Units::of_draft(&draft);
    let mut steps = announcement::rule(&agreement.rule.settings().options_for(&draft), draft.kind, &units);
    steps.extend((!units.is_committee).then(|| unspent_fate(agreement.unspent)));
    steps.extend(agreement.has_tickets.then(|| say!("agree-tickets")));
    view! {
        <ol class="points rule-steps">
            {steps.into_iter().map(|step| view! { <li>{step}</li> }).collect_view()}
        </ol>
        <h2>{say!("run-secrecy-heading")}</h2>
        <p>{say!("run-secrecy")}</p>
    }
}
