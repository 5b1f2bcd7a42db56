//! The organiser's pages after the close. Nothing of the result shows until it is asked for.

use super::collecting::UsedTwice;
use super::organiser::{Keeping, WayBack};
use super::phones::SharedLink;
use super::printouts::Printout;
use super::result::{Groups, Losers, Winners, totals, with_count};
use super::tickets::batch_name;
use super::{Page, assembly, copies, use_book};
use crate::ui::prelude::*;
use explain::narration::outcome;
use polling::{PollBook, PollRule, SMALLEST_GROUP, Stage};

#[component]
pub fn ClosedVote() -> impl IntoView {
    let book = use_book();
    let is_announced = book.select(|book| book.stage() == Stage::Announced);
    let left_out = book.peek(|book| {
        book.unfinished_papers().into_iter().filter(|&ticket| book.paper_of(ticket).is_none()).count()
    });
    let reopen = move || {
        ignore_second_click();
        book.change(PollBook::reopen);
        focus_main();
    };
    view! {
        <Show when=move || is_announced.get() fallback=BeforeAssembly>
            {with_count(|counted| view! { <Announced counted /> }.into_any())}
        </Show>
        {(left_out > 0).then(|| view! { <p class="caution">{say!("closed-left-out", count = left_out)}</p> })}
        <UsedTwice />
        <Details summary=say!("reveal-reopen")>
            <p>{say!("reopen-about")}</p>
            <Button label=say!("reopen-surely") on_press=reopen />
        </Details>
        <Keeping />
    }
}

#[component]
fn BeforeAssembly() -> impl IntoView {
    let book = use_book();
    use_workers().warm_up_queries();
    view! {
        <h1>{say!("closed-count", count = book.peek(PollBook::voters))}</h1>
        <p class="lead">{say!("closed-about")}</p>
        <StartAssembly is_first=true />
        <div>
            <Button
                class="quiet"
                label=say!("closed-peek")
                on_press=move || book.change(PollBook::announce)
            />
        </div>
    }
}

#[component]
fn StartAssembly(is_first: bool) -> impl IntoView {
    let (store, book) = (use_store(), use_book());
    let can_contrast = book.peek(PollBook::is_lesson) && book.agreement().rule != PollRule::MostVotes;
    let contrasts_first = RwSignal::new(can_contrast);
    let on_press = move || store.go(assembly::route(book, contrasts_first.get_untracked()));
    view! {
        <div class="actions to-assembly">
            <Button class=if is_first { "primary" } else { "" } label=say!("assembly-start") on_press />
            {can_contrast
                .then(|| {
                    view! {
                        <Checkbox
                            label=say!("assembly-contrast-first")
                            is_on=contrasts_first
                            on_change=move |is_on| contrasts_first.set(is_on)
                        />
                    }
                })}
        </div>
    }
}

#[component]
fn Announced(counted: Arc<Counted>) -> impl IntoView {
    let (store, book, narrator) = (use_store(), use_book(), counted.narrator());
    let (headline, totals) = (outcome::headline(narrator), totals(narrator, &book.agreement()));
    let groups = book.peek(|book| book.group_outcomes(&narrator.outcome().winners));
    let groups = (!groups.is_empty()).then(|| {
        view! {
            <Groups groups is_committee=narrator.units.is_committee />
            <p class="aside">{say!("groups-about", least = SMALLEST_GROUP)}</p>
        }
    });
    view! {
        <h1>{headline}</h1>
        <p class="lead">{totals}</p>
        <div class="actions">
            <ButtonLink
                class="button primary"
                label=say!("print-poster")
                href=Printout::Poster.href(book, 0)
            />
            <ButtonLink label=say!("print-letter") href=Printout::Letter.href(book, 0) />
            <ButtonLink label=say!("receipts-heading") href=book.href(Page::Receipts) />
        </div>
        <Winners counted=counted.clone() />
        <Losers counted=counted.clone() />
        {groups}
        <StartAssembly is_first=false />
        <div class="actions">
            <Button
                class="quiet"
                label=say!("closed-stage")
                on_press=move || copies::open(store, book, Screen::Count)
            />
            <Button
                class="quiet"
                label=say!("closed-results")
                on_press=move || copies::open(store, book, Screen::Results)
            />
        </div>
    }
}

#[component]
pub fn ReceiptsPage() -> impl IntoView {
    let book = use_book();
    let detail = book.peek(PollBook::receipts)?.to_link()?;
    let batches = book.peek(|book| book.batches().to_vec());
    let batch = |batch: &polling::Batch| {
        view! {
            <li>
                <a href=Printout::Receipts.href(book, batch.numbers.start)>{batch_name(batch)}</a>
            </li>
        }
    };
    Some(view! {
        <WayBack />
        <h1>{say!("receipts-heading")}</h1>
        <div class="halves revealed">
            <section class="prose">
                <h2>{say!("reveal-scan")}</h2>
                <SharedLink detail label=say!("reveal-qr") name=say!("reveal-link") />
            </section>
            <section class="prose">
                <h2>{say!("receipts-here")}</h2>
                <div>
                    <ButtonLink label=say!("reveal-receipts") href=book.href(Page::Desk) />
                </div>
                {(!batches.is_empty())
                    .then(|| {
                        view! {
                            <h2>{say!("receipts-print")}</h2>
                            <p>{say!("receipts-print-about")}</p>
                            <ul class="points">{batches.iter().map(batch).collect_view()}</ul>
                        }
                    })}
            </section>
        </div>
    })
}
