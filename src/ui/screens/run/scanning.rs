//! Reading paper ballots from photos, scans and the camera.

use web_sys::File;

use super::tray::Tray;
use super::viewfinder::viewfinder;
use crate::browser::pictures;
use crate::ui::prelude::*;
use polling::paper;
use protocol::{ScanBallots, Update};
use scan::Reading;

/// In pixels. A page that fills a third of such a picture is still sharp enough.
const LONGEST_SIDE: u32 = 2000;
/// A page before the camera is taken once two looks agree, and asked about once it has stayed doubtful this long.
const LOOKS_UNTIL_ASKED: usize = 4;
/// A page that was out of sight for this long is read anew when it is held up again.
const MILLISECONDS_UNTIL_GONE: f64 = 1500.0;

/// The page before the camera.
#[derive(Clone, Default)]
struct InView {
    name: (String, usize),
    marks: Vec<Option<u8>>,
    looks: usize,
    last_seen: f64,
    is_dealt_with: bool,
}

pub fn camera(tray: Tray) -> impl IntoView {
    let (layout, in_view) = (paper::layout(&tray.book.agreement().poll), StoredValue::new(InView::default()));
    let mistake = RwSignal::new(None::<Message>);
    let on_answer = move |reading: Reading| {
        let Some(page) = reading.pages.first() else {
            let is_gone = js_sys::Date::now() - in_view.read_value().last_seen > MILLISECONDS_UNTIL_GONE;
            return if is_gone {
                in_view.set_value(InView::default())
            };
        };
        let (name, marks, now) =
            ((page.label.clone(), page.number), paper::marks_on(page), js_sys::Date::now());
        let before = Some(in_view.get_value())
            .filter(|it| {
                it.name == name && !(it.is_dealt_with && now - it.last_seen > 2.0 * MILLISECONDS_UNTIL_GONE)
            })
            .unwrap_or_default();
        let is_settled =
            before.marks == marks && (!marks.contains(&None) || before.looks >= LOOKS_UNTIL_ASKED);
        if is_settled && !before.is_dealt_with {
            mistake.set(tray.read(page).err());
        }
        in_view.set_value(InView {
            name,
            marks,
            looks: before.looks + 1,
            last_seen: now,
            is_dealt_with: before.is_dealt_with || is_settled,
        });
    };
    view! {
        {viewfinder(LONGEST_SIDE, move |picture| ScanBallots(layout, picture), on_answer)}
        {move || mistake.get().map(|cause| view! { <Alert class="caution" text=cause.to_string() /> })}
    }
}

/// A copier's PDF as a file for each page. The flag tells of pages that are no JPEG. `None` for any other file.
async fn pages_of(file: &File) -> Option<(Vec<File>, bool)> {
    let bytes = files::read(Some(file).filter(|file| file.name().to_lowercase().ends_with(".pdf"))?.clone())
        .await
        .ok()?;
    let (scans, has_more) = paper::scans_in_pdf(&bytes)?;
    let page = |(scan, page): (&[u8], usize)| {
        File::clone(gloo::file::File::new(&say!("paper-pdf-page", name = file.name(), page), scan).as_ref())
    };
    Some((scans.into_iter().zip(1..).map(page).collect(), has_more))
}

/// Reads the vote's photos one after another, for as long as the vote is on the screen.
pub fn read_photos(tray: Tray) {
    let (workers, photos, is_busy) = (use_workers(), use_overlays().run_photos, RwSignal::new(false));
    let layout = tray
        .book
        .select(|book| book.agreement().filter(|_| !book.is_closed()).map(|it| paper::layout(&it.poll)));
    // A photo leaves the queue only once it is read, so that none is lost on the way.
    let finish = move |file: &File, reading: Result<Reading, Message>| {
        if is_busy.try_set(false).is_some() || layout.get_untracked().is_none() {
            return;
        }
        let faults = match reading {
            Ok(Reading { pages, has_unread }) => {
                let unread = (pages.is_empty() || has_unread)
                    .then(|| message!("paper-unread", is_all = pages.is_empty()));
                pages.iter().filter_map(|page| tray.read(page).err()).chain(unread).collect()
            }
            Err(cause) => vec![cause],
        };
        tray.faults.write().extend(
            faults.into_iter().map(|cause| say!("intake-file", name = excerpt(&file.name(), 80), cause)),
        );
        photos.write().retain(|(_, other)| other != file);
        *tray.photos_read.write() += 1;
    };
    Effect::new(move |_| {
        let (id, layout) = (tray.book.id.get_value(), layout.get().filter(|_| !is_busy.get())?);
        let (_, file) = photos.read().iter().find(|(own, _)| *own == id).cloned()?;
        is_busy.set(true);
        spawn_local(async move {
            if let Some((pages, has_more)) = pages_of(&file).await {
                let is_whole = !pages.is_empty() && !has_more;
                photos.write().retain(|(_, other)| *other != file);
                photos.write().extend(pages.into_iter().map(|page| (id.clone(), page)));
                return if is_whole {
                    _ = is_busy.try_set(false)
                } else {
                    finish(&file, Err(message!("paper-pdf-unread")))
                };
            }
            let Ok(picture) = pictures::grey(file.clone(), LONGEST_SIDE).await else {
                return finish(&file, Err(message!("picture-unreadable")));
            };
            workers.ask(&ScanBallots(layout, picture), move |update| {
                if let Update::Done(reading) = update {
                    finish(&file, reading.map_err(|refusal| refusal.message));
                }
            });
        });
        Some(())
    });
}

#[component]
pub fn PhotoButton(tray: Tray) -> impl IntoView {
    let photos = use_overlays().run_photos;
    let on_choose = move |files: Vec<File>| {
        if tray.photos_waiting.get_untracked() == 0 {
            tray.photos_read.set(0);
        }
        photos.write().extend(files.into_iter().map(|file| (tray.book.id.get_value(), file)));
    };
    let progress = move || {
        let done = tray.photos_read.get();
        Some(done + tray.photos_waiting.get())
            .filter(|&all| all > 0)
            .map(|all| say!("paper-progress", done, all))
    };
    view! {
        <div class="actions">
            <FileButton label=say!("paper-photos") multiple=true on_choose />
            <span class="photos-read">{progress}</span>
        </div>
    }
}
