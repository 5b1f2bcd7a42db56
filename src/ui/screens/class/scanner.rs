//! Reads ballot codes from the camera.

use gloo_timers::future::TimeoutFuture;

use crate::browser::camera::{Camera, snapshot};
use crate::ui::prelude::*;
use protocol::{ScanQrCodes, Update};

const MILLISECONDS_BETWEEN_LOOKS: u32 = 150;
/// A code stays in view for many looks, so the latest few are not offered again.
const CODES_REMEMBERED: usize = 4;

/// Looks for codes until it is taken off the page.
#[component]
pub fn Scanner(on_code: impl Fn(&str) + Copy + 'static) -> impl IntoView {
    let (workers, video, has_failed) = (use_workers(), NodeRef::<html::Video>::new(), RwSignal::new(false));
    let (latest, is_reading) = (StoredValue::new(Vec::<String>::new()), StoredValue::new(false));
    let on_update = move |update: Update<Vec<String>>| {
        is_reading.try_set_value(false);
        let (Update::Done(Ok(mut codes)), Some(mut seen)) = (update, latest.try_get_value()) else { return };
        codes.retain(|code| !seen.contains(code));
        codes.iter().for_each(|code| on_code(code));
        seen.extend(codes);
        latest.set_value(seen.split_off(seen.len().saturating_sub(CODES_REMEMBERED)));
    };
    Effect::new(move || {
        let Some(video) = video.get() else { return };
        spawn_local(async move {
            let Ok(_camera) = Camera::start(&video).await else {
                has_failed.try_set(true);
                return;
            };
            while let Some(is_busy) = is_reading.try_get_value() {
                if let Some((width, pixels)) = (!is_busy).then(|| snapshot(&video)).flatten() {
                    is_reading.set_value(true);
                    workers.ask(&ScanQrCodes { width, pixels }, on_update);
                }
                TimeoutFuture::new(MILLISECONDS_BETWEEN_LOOKS).await;
            }
        });
    });
    view! {
        <video node_ref=video playsinline hidden=has_failed aria-label=say!("phones-camera-view")></video>
        <Show when=move || has_failed.get()>
            <Alert class="caution" text=say!("phones-camera-failed") />
        </Show>
    }
}
