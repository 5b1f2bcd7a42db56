//! The dialog that gives a link, a picture and print, and folds the files away.

use crate::ui::prelude::*;
use explain::analysis::Provenance;

mod downloads;
mod link;
mod slides;

use downloads::{Download, TranscriptDownload};
use link::{EmbedCode, PreviewLink, ShareLink, use_link};
pub use slides::save_png;
use slides::{PictureButton, Slides};

#[component]
pub fn ShareForm() -> impl IntoView {
    let (store, overlays, link) = (use_store(), use_overlays(), use_link());
    let has_result = store.select(|session| session.provenance().is_some() && !session.is_counting());
    let is_whole = store.select(|session| session.in_view().is_divided());
    let notes = RwSignal::new(Vec::new());
    let kind = store.select(|session| session.provenance().map_or(OutcomeKind::Own, Provenance::count_kind));
    let slides = move || store.counted.get().map(|counted| view! { <Slides counted notes /> });
    let picture = move || store.counted.get().map(|counted| view! { <PictureButton counted notes /> });
    let print = move || {
        overlays.shows_share.set(false);
        request_animation_frame(browser::print);
    };
    let done = move || overlays.shows_share.set(false);
    view! {
        <div class="body">
            <h2>{say!("share-heading")}</h2>
            <ShareLink link />
            <PreviewLink />
            <div class="actions first">{picture} <Button label=say!("print") on_press=print /></div>
            <details hidden=is_whole>
                <summary>{say!("share-slides")}</summary>
                {slides}
                <EmbedCode link />
                <p>
                    <ScreenLink label=say!("share-worksheet") to=Screen::Worksheet />
                </p>
            </details>
            <Details summary=say!("share-files")>
                <WithBallots>
                    <h3>{say!("share-election")}</h3>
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
                    </ul>
                </WithBallots>
                <h3>{say!("share-website")}</h3>
                <ul class="exports">
                    <li>
                        <ScreenLink class="button" label=say!("website-heading") to=Screen::Website />
                        <span class="aside">{say!("share-website-about")}</span>
                    </li>
                </ul>
            </Details>
            <Details summary=say!("for-auditors")>
                <WithBallots>
                    <ul class="exports">
                        <TranscriptDownload has_result />
                    </ul>
                </WithBallots>
            </Details>
        </div>
        <footer>
            <div class="notes" role="status">
                {move || view! { <Paragraphs texts=notes.get() /> }}
            </div>
            <Button class="primary" label=say!("rules-done") on_press=done />
        </footer>
    }
}
