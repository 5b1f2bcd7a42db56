//! Files in and out.

use std::sync::Arc;

use gloo::file::{Blob, ObjectUrl};
use gloo::net::http::Request;
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use js_sys::Uint8Array;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    CanvasRenderingContext2d, File, FileList, HtmlCanvasElement, HtmlElement, HtmlImageElement,
    ReadableStreamDefaultReader, ReadableStreamReadResult, RequestCredentials,
};

use formats::{Refusal, check_size};
use i18n::message;
use state::FetchFailure;

/// The browser needs a download's address for a moment after the click.
const DOWNLOAD_MILLISECONDS: u32 = 60_000;
/// Sharp on a phone and on a projector.
const PNG_SCALE: f64 = 2.0;

pub async fn read(file: File) -> Result<Arc<[u8]>, Refusal> {
    check_size(file.size() as u64)?;
    let buffer = JsFuture::from(file.array_buffer()).await.map_err(|_| message!("file-gone"))?;
    Ok(Uint8Array::new(&buffer).to_vec().into())
}

/// Each file's name and bytes, or the name of the first that cannot be read.
pub async fn read_all(files: Vec<File>) -> Result<Vec<(String, Arc<[u8]>)>, (String, Refusal)> {
    let mut all = Vec::new();
    for file in files {
        let name = file.name();
        match read(file).await {
            Ok(bytes) => all.push((name, bytes)),
            Err(refusal) => return Err((name, refusal)),
        }
    }
    Ok(all)
}

/// Reads in pieces, so that a file past the limit is refused without waiting for its end.
pub async fn fetch(address: &str) -> Result<Arc<[u8]>, FetchFailure> {
    let request = Request::get(address).credentials(RequestCredentials::SameOrigin);
    let response = request.send().await.map_err(|_| FetchFailure::NoAnswer)?;
    if !response.ok() {
        return Err(FetchFailure::Status(response.status()));
    }
    let mut bytes = Vec::new();
    let Some(body) = response.body() else { return Ok(bytes.into()) };
    let reader: ReadableStreamDefaultReader = body.get_reader().unchecked_into();
    loop {
        let piece = JsFuture::from(reader.read()).await.map_err(|_| FetchFailure::NoAnswer)?;
        let Ok(piece) =
            piece.unchecked_into::<ReadableStreamReadResult>().get_value().dyn_into::<Uint8Array>()
        else {
            return Ok(bytes.into());
        };
        let size = bytes.len() as u64 + u64::from(piece.length());
        check_size(size).inspect_err(|_| drop(reader.cancel())).map_err(FetchFailure::TooLarge)?;
        bytes.extend(piece.to_vec());
    }
}

pub fn is_scan(file: &File) -> bool {
    file.type_().starts_with("image/") || file.type_() == "application/pdf"
}

pub fn listed(list: Option<FileList>) -> Vec<File> {
    list.map_or(Vec::new(), |list| (0..list.length()).filter_map(|at| list.get(at)).collect())
}

pub fn save(name: &str, bytes: &[u8]) {
    let address = ObjectUrl::from(Blob::new_with_options(bytes, Some("application/octet-stream")));
    offer(name, &address);
    Timeout::new(DOWNLOAD_MILLISECONDS, move || drop(address)).forget();
}

fn offer(name: &str, address: &str) {
    if let Ok(link) = document().create_element("a") {
        let _ = link.set_attribute("href", address).and(link.set_attribute("download", name));
        link.unchecked_into::<HtmlElement>().click();
    }
}

pub(super) fn blank_canvas(
    width: u32,
    height: u32,
) -> Result<(HtmlCanvasElement, CanvasRenderingContext2d), JsValue> {
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width);
    canvas.set_height(height);
    let pen = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    Ok((canvas, pen))
}

pub(super) async fn decoded(picture: Blob) -> Result<HtmlImageElement, JsValue> {
    let (source, image) = (ObjectUrl::from(picture), HtmlImageElement::new()?);
    image.set_src(&source);
    JsFuture::from(image.decode()).await?;
    Ok(image)
}

/// Any picture that the browser can show, as the `data:` address of a PNG that fits a box.
/// Drawing it anew drops whatever else its file held, such as a script or the place of a photo.
pub async fn fitted_png(file: File, (most_width, most_height): (f64, f64)) -> Result<String, JsValue> {
    let image = decoded(web_sys::Blob::from(file).into()).await?;
    // A drawing may have no size of its own.
    let [width, height] = [image.natural_width(), image.natural_height()]
        .map(|side| if side == 0 { most_height } else { side.into() });
    let scale = (most_width / width).min(most_height / height);
    as_png(&image, ((scale * width).max(1.0), (scale * height).max(1.0)))
}

pub async fn save_as_png(name: &str, svg: &str, (width, height): (f64, f64)) -> Result<(), JsValue> {
    let image = decoded(Blob::new_with_options(svg, Some("image/svg+xml"))).await?;
    offer(name, &as_png(&image, (PNG_SCALE * width, PNG_SCALE * height))?);
    Ok(())
}

/// A drawing's pixels, each as red, green, blue and opacity.
pub async fn pixels_of(svg: &str, (width, height): (f64, f64)) -> Result<Vec<u8>, JsValue> {
    let image = decoded(Blob::new_with_options(svg, Some("image/svg+xml"))).await?;
    let (_, pen) = blank_canvas(width as u32, height as u32)?;
    pen.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)?;
    Ok(pen.get_image_data(0.0, 0.0, width, height)?.data().0)
}

fn as_png(image: &HtmlImageElement, (width, height): (f64, f64)) -> Result<String, JsValue> {
    let (canvas, pen) = blank_canvas(width as u32, height as u32)?;
    pen.draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, width, height)?;
    canvas.to_data_url()
}
