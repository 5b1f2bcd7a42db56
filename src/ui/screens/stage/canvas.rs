//! Puts a frame's shapes on the canvas.

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d as Pen, HtmlCanvasElement};

use explain::animation::svg::{FONT, STRIPE_SPACING};
use explain::animation::{BoardLayout, Colour, Rect, Shape};

/// The canvas reaches this far past the board on each side, for outlines and labels at the edge.
pub const BLEED: f64 = 8.0;

pub fn draw(canvas: &HtmlCanvasElement, layout: &BoardLayout, shapes: &[Shape]) -> Result<(), JsValue> {
    let Some(pen) = canvas.get_context("2d")? else { return Ok(()) };
    let (pen, scale) = (pen.unchecked_into::<Pen>(), gloo::utils::window().device_pixel_ratio());
    let (width, height) = (((layout.width + 2.0 * BLEED) * scale).round(), (layout.height * scale).round());
    if (canvas.width(), canvas.height()) != (width as u32, height as u32) {
        canvas.set_width(width as u32);
        canvas.set_height(height as u32);
    }
    pen.reset_transform()?;
    pen.clear_rect(0.0, 0.0, width, height);
    pen.set_transform(scale, 0.0, 0.0, scale, (BLEED * scale).round(), 0.0)?;
    pen.set_text_baseline("middle");

    // Setting a colour costs more than filling with it, and most shapes have the colour of the one before.
    let mut loaded = None;
    let mut load = |colour| {
        if loaded.replace(colour) != Some(colour) {
            pen.set_fill_style_str(&Colour::css(colour));
        }
    };
    for shape in shapes {
        match *shape {
            Shape::Fill { rect, colour, radius } => {
                load(colour);
                fill(&pen, snapped(rect, scale), radius)?;
            }
            Shape::Stripes { rect, colour } => stripes(&pen, snapped(rect, scale), &colour.css()),
            Shape::Outline { rect, colour, dashed } => {
                outline(&pen, snapped(rect, scale), &colour.css(), dashed)?
            }
            Shape::Text { ref text, x, y, size, bold, align, colour, backing } => {
                pen.set_font(&format!("{} {size:.1}px {FONT}", if bold { 600 } else { 400 }));
                let width = pen.measure_text(text)?.width();
                if let Some(backing) = backing {
                    load(backing);
                    fill(&pen, Shape::plate_behind((x, y), width, size, align), 0.4 * size)?;
                }
                load(colour);
                pen.fill_text(text, align.left_edge(x, width), y)?;
            }
            Shape::Upright { ref text, x, y, size, colour } => {
                pen.set_font(&format!("600 {size:.1}px {FONT}"));
                load(colour);
                pen.save();
                pen.transform(0.0, -1.0, 1.0, 0.0, x, y)?;
                pen.fill_text(text, 0.0, 0.0)?;
                pen.restore();
            }
        }
    }
    Ok(())
}

/// Edges on whole pixels leave no seams between neighbouring columns.
fn snapped(rect: Rect, scale: f64) -> Rect {
    let snap = |length: f64| (length * scale).round() / scale;
    let (x, y) = (snap(rect.x), snap(rect.y));
    Rect { x, y, width: snap(rect.right()) - x, height: snap(rect.bottom()) - y }
}

fn fill(pen: &Pen, rect: Rect, radius: f64) -> Result<(), JsValue> {
    if radius == 0.0 {
        pen.fill_rect(rect.x, rect.y, rect.width, rect.height);
        return Ok(());
    }
    pen.begin_path();
    pen.round_rect_with_f64(rect.x, rect.y, rect.width, rect.height, radius)?;
    pen.fill();
    Ok(())
}

fn stripes(pen: &Pen, rect: Rect, colour: &str) {
    pen.save();
    pen.begin_path();
    pen.rect(rect.x, rect.y, rect.width, rect.height);
    pen.clip();
    pen.begin_path();
    // The lines belong to one pattern over the whole board, so that they run on from piece to piece.
    let first = ((rect.x + rect.y) / STRIPE_SPACING).floor() as i32;
    for line in first..=((rect.right() + rect.bottom()) / STRIPE_SPACING).ceil() as i32 {
        let reach = f64::from(line) * STRIPE_SPACING;
        pen.move_to(reach - rect.y + 2.0, rect.y - 2.0);
        pen.line_to(reach - rect.bottom() - 2.0, rect.bottom() + 2.0);
    }
    pen.set_stroke_style_str(colour);
    pen.set_line_width(1.5);
    pen.stroke();
    pen.restore();
}

fn outline(pen: &Pen, rect: Rect, colour: &str, dashed: bool) -> Result<(), JsValue> {
    let dashes: &[f64] = if dashed { &[6.0, 4.0] } else { &[] };
    pen.save();
    pen.set_line_dash(&js_sys::Float64Array::from(dashes))?;
    pen.set_stroke_style_str(colour);
    pen.set_line_width(2.0);
    pen.begin_path();
    if rect.height == 0.0 {
        pen.move_to(rect.x, rect.y);
        pen.line_to(rect.right(), rect.y);
    } else {
        pen.round_rect_with_f64(rect.x, rect.y, rect.width, rect.height, 3.0)?;
    }
    pen.stroke();
    pen.restore();
    Ok(())
}
