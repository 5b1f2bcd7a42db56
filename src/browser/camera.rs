//! The camera, for taking in QR codes and paper ballots. Its pictures are never kept.

use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{HtmlVideoElement, MediaStream, MediaStreamConstraints, MediaStreamTrack};

use super::pictures::{brightness, canvas_for};
use scan::Picture;

/// Turns the camera off when it is dropped.
pub struct Camera(MediaStream);

impl Camera {
    pub async fn start(video: &HtmlVideoElement) -> Result<Self, JsValue> {
        let wishes = MediaStreamConstraints::new();
        wishes.set_video(&js_sys::JSON::parse(
            r#"{ "facingMode": "environment", "width": 1920, "height": 1080 }"#,
        )?);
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

/// The present picture, with no side longer than `most`.
pub fn snapshot(video: &HtmlVideoElement, most: u32) -> Option<Picture> {
    let size = Some([video.video_width(), video.video_height()]).filter(|size| !size.contains(&0))?;
    let (_, pen, [width, height]) = canvas_for(size, most).ok()?;
    pen.draw_image_with_html_video_element_and_dw_and_dh(video, 0.0, 0.0, width, height).ok()?;
    brightness(&pen, [width, height]).ok()
}
