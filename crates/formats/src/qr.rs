//! QR codes, out and in.

use qrcode::{Color, EcLevel, QrCode};

/// Readers need this many empty modules on each side.
const QUIET_ZONE: usize = 4;

/// A code's side in modules, and an SVG path of the dark ones. `None` for a text that is too long.
pub fn write(text: &str) -> Option<(usize, String)> {
    let code = QrCode::with_error_correction_level(text, EcLevel::L).ok()?;
    let (width, modules) = (code.width(), code.into_colors());
    let dark = modules.iter().enumerate().filter(|(_, module)| **module == Color::Dark);
    let path =
        dark.map(|(at, _)| format!("M{} {}h1v1h-1z", at % width + QUIET_ZONE, at / width + QUIET_ZONE));
    Some((width + 2 * QUIET_ZONE, path.collect()))
}

/// The texts in a picture, given as one brightness for each pixel, row by row.
pub fn read(width: usize, pixels: &[u8]) -> Vec<String> {
    let Some(height) = pixels.len().checked_div(width).filter(|&height| height > 0) else {
        return Vec::new();
    };
    let mut picture =
        rqrr::PreparedImage::prepare_from_greyscale(width, height, |x, y| pixels[y * width + x]);
    picture.detect_grids().iter().filter_map(|grid| Some(grid.decode().ok()?.1)).collect()
}
