//! The organiser's pages of one vote, and which of them an address shows at each stage.

use super::kept::{self, with_kept};
use super::*;
use crate::ui::screens::poll::{ReceiptDesk, title};
use model::election::keywords;
use polling::{PollBook, Stage, file};

keywords!(Page {
    Start = "",
    Ideas = "ideas",
    Rule = "rule",
    Tickets = "tickets",
    Stations = "stations",
    Device = "device",
    Phones = "phones",
    Paper = "paper",
    Home = "home",
    Assembly = "assembly",
    Receipts = "receipts",
    Desk = "desk",
    Print = "print",
});

impl Page {
    pub fn of(self, id: &str) -> Route {
        Screen::Run.at(joined([id, self.keyword()].map(str::to_owned), "/"))
    }

    /// This page if the vote's stage has it, or else the stage's own.
    fn shown_for(self, book: &PollBook) -> Self {
        let Some(agreement) = book.agreement() else {
            return if matches!(self, Self::Rule | Self::Print) && book.proposal().is_ok() {
                self
            } else {
                Self::Ideas
            };
        };
        let is_available = match self {
            Self::Start | Self::Ideas | Self::Rule | Self::Print => true,
            Self::Tickets | Self::Home => agreement.has_tickets && !book.is_closed(),
            Self::Phones => !agreement.has_tickets && !book.is_closed(),
            Self::Stations | Self::Device | Self::Paper => !book.is_closed(),
            Self::Assembly => book.is_closed(),
            Self::Receipts | Self::Desk => book.stage() == Stage::Announced,
        };
        if is_available { self } else { Self::Start }
    }
}

impl Book {
    pub fn route(self, page: Page) -> Route {
        page.of(&self.id.read_value())
    }

    pub fn href(self, page: Page) -> String {
        self.route(page).hash()
    }

    /// `what` says which of the vote's files it is.
    pub fn file_name(self, what: &str, ending: &str) -> String {
        ExportFormat::named(&format!("{} {what}", self.peek(|book| excerpt(&book.form.title, 35))), ending)
    }

    pub fn save_to_file(self) {
        files::save(
            &self.file_name(&say!("file-vote"), RUN_FILE_ENDING),
            self.peek(file::of_book).as_bytes(),
        );
    }
}

#[component]
pub fn Organiser(id: String, path: Memo<String>) -> impl IntoView {
    with_kept(id, move |book: Book| {
        let lock = use_overlays().lock;
        let wanted = Memo::new(move |_| {
            Page::from_keyword(path.read().split('/').next().unwrap_or_default()).unwrap_or_default()
        });
        let page = book
            .select(move |book| (wanted.get().shown_for(book), book.agreement().cloned(), book.is_closed()));
        let tray = tray::Tray::new(book);
        provide_context(tray);
        scanning::read_photos(tray);
        opening::note_in_view(book.id.get_value());
        copies::discard_outdated(book);
        let shown = move || {
            let (page, agreement, is_closed) = page.get();
            let has_steps =
                agreement.is_some() && matches!(page, Page::Start | Page::Ideas | Page::Rule | Page::Tickets);
            // A locked device must never fall back on a page of the organiser's.
            if lock.read().is_some() && !matches!(page, Page::Device | Page::Desk) {
                return view! { <h1>{say!("run-closed-here")}</h1> }.into_any();
            }
            let body = untrack(|| match page {
                Page::Start if is_closed => closed::ClosedVote().into_any(),
                Page::Start => collecting::Collecting().into_any(),
                Page::Ideas => ideas::Ideas().into_any(),
                Page::Rule => rule::RulePage().into_any(),
                Page::Tickets => tickets::Tickets().into_any(),
                Page::Stations => stations::Stations().into_any(),
                Page::Device => booth::OwnDevice().into_any(),
                Page::Phones => phones::Phones().into_any(),
                Page::Paper => paper::PaperBallots().into_any(),
                Page::Home => from_home::FromHome().into_any(),
                Page::Assembly => assembly::Assembly().into_any(),
                Page::Receipts => closed::ReceiptsPage().into_any(),
                Page::Desk => Desk().into_any(),
                Page::Print => view! { <printouts::PrintPage path /> }.into_any(),
            });
            (has_steps.then(|| view! { <Steps page /> }), body).into_any()
        };
        shown.into_any()
    })
}

#[component]
fn Steps(page: Page) -> impl IntoView {
    let book = use_book();
    let (agreement, is_closed) = (book.agreement(), book.peek(PollBook::is_closed));
    let steps = [
        Some((Page::Ideas, say!("plan-ideas-heading", of = purpose(book.peek(|book| book.form.seats))))),
        Some((Page::Rule, say!("step-rule"))),
        (agreement.has_tickets && !is_closed).then(|| (Page::Tickets, say!("step-tickets"))),
        Some((Page::Start, if is_closed { say!("step-result") } else { say!("step-ballots") })),
    ];
    let step = move |(step, name): (Page, String)| {
        view! {
            <a href=book.href(step) aria-current=(step == page).then_some("page")>
                {name}
            </a>
        }
    };
    view! {
        <p class="vote-name">
            <ScreenLink label=say!("run-all") to=Screen::Run />
            " › "
            <strong>{title(&agreement.poll)}</strong>
        </p>
        <nav class="subtabs" aria-label=say!("steps-label")>
            {steps.into_iter().flatten().map(step).collect_view()}
        </nav>
    }
}

/// The top of a page that is one press from the vote's main page.
#[component]
pub fn WayBack() -> impl IntoView {
    let book = use_book();
    let (is_closed, lock) = (book.peek(PollBook::is_closed), use_overlays().lock);
    let label = if is_closed { say!("closed-back") } else { say!("class-overview") };
    view! {
        <div class="actions way-back" hidden=move || lock.read().is_some()>
            <ButtonLink label href=book.href(Page::Start) />
            {(!is_closed).then(|| view! { <strong role="status">{collecting::ballot_count(book)}</strong> })}
            <ProjectorButton />
        </div>
    }
}

/// Voters look their receipts up on the organiser's device.
#[component]
fn Desk() -> impl IntoView {
    let receipts = use_book().peek(PollBook::receipts)?;
    Some(view! {
        <lock::Guarded page=Page::Desk>
            <div class="prose desk">
                <ReceiptDesk receipts=receipts.clone() />
            </div>
        </lock::Guarded>
    })
}

/// What can be done with a vote as a whole.
#[component]
pub fn Keeping() -> impl IntoView {
    let (store, book) = (use_store(), use_book());
    let again = move || store.go(Page::Start.of(&kept::add(&book.peek(PollBook::again))));
    let delete = move || {
        let id = book.id.get_value();
        spawn_local(async move {
            kept::delete(&id).await;
            store.go(Screen::Run.at(""));
        });
    };
    view! {
        <section class="prose keeping">
            <div class="actions">
                <Button label=say!("run-save") on_press=move || book.save_to_file() />
                <Button class="quiet" label=say!("run-again") is_destructive=true on_press=again />
            </div>
            <p class="aside">{say!("run-save-about")}</p>
            {book.peek(|book| book.agreement().is_some() && !book.is_closed()).then(StorageNote)}
            <Details summary=say!("run-delete")>
                <p>{say!("run-delete-sure")}</p>
                <Button class="danger" label=say!("mine-delete-surely") on_press=delete />
            </Details>
        </section>
    }
}
