//! Reading paper ballots from photos and from the camera.

use super::opening::Arrivals;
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

pub fn camera(tray: Tray) -> impl IntoView {
    let layout = paper::layout(&tray.book.agreement().poll);
    // The page in view, its marks at the last look, and how many looks it has had. `None` once it is dealt with.
    let in_view = StoredValue::new(((String::new(), 0), None::<(Vec<Option<u8>>, usize)>));
    let on_answer = move |reading: Reading| {
        let Some(page) = reading.pages.first() else { return };
        let (name, marks) = ((page.label.clone(), page.number), paper::marks_on(page));
        let next = match in_view.get_value() {
            (last, _) if last != name => Some((marks, 1)),
            (_, None) => None,
            (_, Some((before, looks)))
                if before == marks && (!marks.contains(&None) || looks >= LOOKS_UNTIL_ASKED) =>
            {
                tray.faults.set(Vec::from_iter(tray.read(page).err().map(|cause| cause.to_string())));
                None
            }
            (_, Some((_, looks))) => Some((marks, looks + 1)),
        };
        in_view.set_value((name, next));
    };
    viewfinder(LONGEST_SIDE, move |picture| ScanBallots(layout, picture), on_answer)
}

/// Reads the photos that are chosen here or dropped anywhere, one after another.
#[component]
pub fn PhotoReader(tray: Tray) -> impl IntoView {
    let (workers, photos) = (use_workers(), expect_context::<Arrivals>().photos);
    let (layout, is_busy, done) =
        (paper::layout(&tray.book.agreement().poll), RwSignal::new(false), RwSignal::new(0usize));
    // A photo leaves the queue only once it is read, so that a change of page loses none.
    let finish = move |name: &str, reading: Result<Reading, Message>| {
        if is_busy.try_set(false).is_some() {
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
        tray.faults
            .write()
            .extend(faults.into_iter().map(|cause| say!("intake-file", name = excerpt(name, 80), cause)));
        photos.write().remove(0);
        *done.write() += 1;
    };
    Effect::new(move |_| {
        let file = photos.read().first().cloned().filter(|_| !is_busy.get())?;
        is_busy.set(true);
        spawn_local(async move {
            let name = file.name();
            let Ok(picture) = pictures::grey(file, LONGEST_SIDE).await else {
                return finish(&name, Err(message!("picture-unreadable")));
            };
            workers.ask(&ScanBallots(layout, picture), move |update| {
                if let Update::Done(reading) = update {
                    finish(&name, reading.map_err(|_| message!("worker-failed")));
                }
            });
        });
        Some(())
    });
    let on_choose = move |files| {
        if photos.read_untracked().is_empty() {
            tray.faults.set(Vec::new());
            done.set(0);
        }
        photos.write().extend::<Vec<_>>(files);
    };
    let progress = move || {
        Some(done.get() + photos.read().len())
            .filter(|&all| all > 0)
            .map(|all| say!("paper-progress", done = done.get(), all))
    };
    view! {
        <div class="actions">
            <FileButton label=say!("paper-photos") multiple=true on_choose />
            <span class="photos-read">{progress}</span>
        </div>
    }
}
