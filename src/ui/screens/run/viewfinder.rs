//! The camera, with a worker that looks at its pictures.

use gloo_timers::future::TimeoutFuture;

use crate::browser::camera::{Camera, snapshot};
use crate::ui::prelude::*;
use protocol::{Listed, Update};
use scan::Picture;

const MILLISECONDS_BETWEEN_LOOKS: u32 = 60;

/// A button that turns the camera on and off. `most` is the longest side that its pictures need.
pub fn viewfinder<Asked: Listed>(
    most: u32,
    query: impl Fn(Picture) -> Asked + Copy + Send + Sync + 'static,
    on_answer: impl Fn(Asked::Answer) + Copy + Send + Sync + 'static,
) -> impl IntoView {
    let (workers, is_on) = (use_workers(), RwSignal::new(false));
    let running = move || {
        let (video, has_failed, is_reading) =
            (NodeRef::<html::Video>::new(), RwSignal::new(false), StoredValue::new(false));
        let on_update = move |update| {
            if let (None, Update::Done(Ok(answer))) = (is_reading.try_set_value(false), update) {
                on_answer(answer);
            }
        };
        Effect::new(move || {
            let Some(video) = video.get() else { return };
            spawn_local(async move {
                let Ok(_camera) = Camera::start(&video).await else {
                    has_failed.try_set(true);
                    return;
                };
                while let Some(is_busy) = is_reading.try_get_value() {
                    if let Some(picture) = (!is_busy).then(|| snapshot(&video, most)).flatten() {
                        is_reading.set_value(true);
                        workers.ask(&query(picture), on_update);
                    }
                    TimeoutFuture::new(MILLISECONDS_BETWEEN_LOOKS).await;
                }
            });
        });
        view! {
            <div class="viewfinder" hidden=has_failed>
                <video node_ref=video playsinline aria-label=say!("phones-camera-view")></video>
            </div>
            <p class="aside" hidden=has_failed>
                {say!("camera-blurred")}
            </p>
            <Show when=move || has_failed.get()>
                <Alert class="caution" text=say!("phones-camera-failed") />
            </Show>
        }
    };
    let switch = move || if is_on.get() { say!("phones-camera-stop") } else { say!("phones-camera") };
    view! {
        <div>
            <button type="button" on:click=move |_| is_on.set(!is_on.get_untracked())>
                {switch}
            </button>
        </div>
        {move || is_on.get().then(running)}
    }
}
