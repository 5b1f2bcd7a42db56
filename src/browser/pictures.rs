//! Pictures between files, canvases and plain brightness values.

use wasm_bindgen::{Clamped, JsValue};
use web_sys::{CanvasRenderingContext2d, File, HtmlCanvasElement, ImageData};

use super::files::{blank_canvas, decoded};
use scan::Picture;

const JPEG_QUALITY: f64 = 0.75;

/// A white canvas for a picture of this size, made smaller if a side is longer than `most`.
pub(super) fn canvas_for(
    size: [u32; 2],
    most: u32,
) -> Result<(HtmlCanvasElement, CanvasRenderingContext2d, [f64; 2]), JsValue> {
    let scale = (f64::from(most) / f64::from(size[0].max(size[1]))).min(1.0);
    let [width, height] = size.map(|side| (f64::from(side) * scale).round().max(1.0));
    let (canvas, pen) = blank_canvas(width as u32, height as u32)?;
    js_sys::Reflect::set(&pen, &"imageSmoothingQuality".into(), &"high".into())?;
    pen.set_fill_style_str("white");
    pen.fill_rect(0.0, 0.0, width, height);
    Ok((canvas, pen, [width, height]))
}

pub(super) fn brightness(
    pen: &CanvasRenderingContext2d,
    [width, height]: [f64; 2],
) -> Result<Picture, JsValue> {
    Ok(Picture::from_rgba(width as usize, &pen.get_image_data(0.0, 0.0, width, height)?.data()))
}

async fn drawn(
    file: File,
    most: u32,
) -> Result<(HtmlCanvasElement, CanvasRenderingContext2d, [f64; 2]), JsValue> {
    let image = decoded(web_sys::Blob::from(file).into()).await?;
    // A drawing may have no size of its own.
    let size =
        [image.natural_width(), image.natural_height()].map(|side| if side == 0 { most } else { side });
    let (canvas, pen, [width, height]) = canvas_for(size, most)?;
    pen.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)?;
    Ok((canvas, pen, [width, height]))
}

pub async fn grey(file: File, most: u32) -> Result<Picture, JsValue> {
    let (_, pen, size) = drawn(file, most).await?;
    brightness(&pen, size)
}

/// As a `data:` address. Drawing it anew drops whatever else its file held, such as the place of a photo.
pub async fn small_jpeg(file: File, most: u32) -> Result<String, JsValue> {
    as_jpeg(&drawn(file, most).await?.0)
}

pub fn to_address(picture: &Picture) -> Result<String, JsValue> {
    let (canvas, pen) = blank_canvas(picture.width as u32, picture.height() as u32)?;
    let colours = Vec::from_iter(picture.pixels.iter().flat_map(|&grey| [grey, grey, grey, u8::MAX]));
    pen.put_image_data(
        &ImageData::new_with_u8_clamped_array(Clamped(&colours), picture.width as u32)?,
        0.0,
        0.0,
    )?;
    as_jpeg(&canvas)
}

fn as_jpeg(canvas: &HtmlCanvasElement) -> Result<String, JsValue> {
    canvas.to_data_url_with_type_and_encoder_options("image/jpeg", &JPEG_QUALITY.into())
}
