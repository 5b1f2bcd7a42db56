//! The dialog that gives a link, and files to keep.

use crate::ui::prelude::*;
use explain::analysis::Provenance;

mod downloads;
mod link;
mod slides;

use downloads::{Download, TranscriptDownload};
use link::{EmbedCode, PreviewLink, ShareLink, use_link};
use slides::Slides;
pub use slides::save_png;

#[component]
pub fn ShareForm() -> impl IntoView {
    let (store, overlays, link) = (use_store(), use_overlays(), use_link());
    let has_result = store.select(|session| session.provenance().is_some() && !session.is_counting());
    let is_whole = store.select(|session| session.in_view().is_divided());
    let notes = RwSignal::new(Vec::new());
    let kind = store.select(|session| session.provenance().map_or(OutcomeKind::Own, Provenance::count_kind));
    let slides = move || store.counted.get().map(|counted| view! { <Slides counted notes /> });
    let done = move || overlays.shows_share.set(false);
    view! {
        <div class="body">
            <h2>{say!("share-heading")}</h2>
            <h3>{say!("share-link")}</h3>
            <ShareLink link />
            <PreviewLink />
            <h3>{say!("share-election")}</h3>
            <WithBallots>
                <ul class="exports">
                    <Download format=ExportFormat::Json has_result notes />
                    <Download format=ExportFormat::Pb has_result notes />
                    <Download format=ExportFormat::Submission has_result notes />
                </ul>
                <h3>{move || simulation::marked(kind.get(), say!("share-result"))}</h3>
                <ul class="exports">
                    <Download format=ExportFormat::Workbook has_result notes />
                    <Download format=ExportFormat::Results has_result notes />
                    <Download format=ExportFormat::Rounds has_result notes />
                    <TranscriptDownload has_result />
                </ul>
            </WithBallots>
            <h3>{say!("share-website")}</h3>
            <ul class="exports">
                <li>
                    <ScreenLink class="button" label=say!("website-heading") to=Screen::Website />
                    <span class="aside">{say!("share-website-about")}</span>
                </li>
            </ul>
            <h3 hidden=is_whole>{say!("share-slides")}</h3>
            {slides}
            <EmbedCode link />
            <p>
                <ScreenLink label=say!("share-worksheet") to=Screen::Worksheet />
            </p>
        </div>
        <footer>
            <div class="notes" role="status">
                {move || view! { <Paragraphs texts=notes.get() /> }}
            </div>
            <Button class="primary" label=say!("rules-done") on_press=done />
        </footer>
    }
}
