//! The camera, for taking in QR codes. Its pictures are never kept.

use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{HtmlVideoElement, MediaStream, MediaStreamConstraints, MediaStreamTrack};

use super::files::blank_canvas;

/// A code that is held up to the camera needs no more, and more takes longer to search.
const MOST_PIXELS_ACROSS: u32 = 800;

/// Turns the camera off when it is dropped.
pub struct Camera(MediaStream);

impl Camera {
    pub async fn start(video: &HtmlVideoElement) -> Result<Self, JsValue> {
        let wishes = MediaStreamConstraints::new();
        wishes.set_video(&js_sys::JSON::parse(r#"{ "facingMode": "environment" }"#)?);
        let asked =
            gloo::utils::window().navigator().media_devices()?.get_user_media_with_constraints(&wishes)?;
        let camera = Self(JsFuture::from(asked).await?.unchecked_into());
        video.set_src_object(Some(&camera.0));
        video.set_muted(true);
        JsFuture::from(video.play()?).await?;
        Ok(camera)
    }
}

impl Drop for Camera {
    fn drop(&mut self) {
        self.0.get_tracks().iter().for_each(|track| track.unchecked_into::<MediaStreamTrack>().stop());
    }
}

/// The present picture's width, and the brightness of each pixel.
pub fn snapshot(video: &HtmlVideoElement) -> Option<(usize, Vec<u8>)> {
    let width = video.video_width().min(MOST_PIXELS_ACROSS);
    let height = (video.video_height() * width).checked_div(video.video_width())?;
    let (_, pen) = blank_canvas(width, height).ok()?;
    pen.draw_image_with_html_video_element_and_dw_and_dh(video, 0.0, 0.0, width.into(), height.into())
        .ok()?;
    let colours = pen.get_image_data(0.0, 0.0, width.into(), height.into()).ok()?.data();
    Some((width as usize, colours.chunks(4).map(|pixel| pixel[1]).collect()))
}
