//! Watching an element's size.

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};

/// In CSS pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
    /// The size of the element's text.
    pub em: f64,
}

/// Stops watching when it is dropped.
pub struct Watch {
    observer: ResizeObserver,
    _callback: Closure<dyn Fn()>,
}

impl Watch {
    /// Calls `resized` in the next frame, and after each change.
    pub fn new(element: &Element, resized: impl Fn(Size) + 'static) -> Option<Self> {
        let (watched, resized) = (element.clone(), std::rc::Rc::new(resized));
        // An answer that changed the element's size within the callback would raise a loop error.
        let next_frame = std::cell::Cell::new(None);
        let callback = Closure::<dyn Fn()>::new(move || {
            let (watched, resized) = (watched.clone(), resized.clone());
            next_frame.set(Some(gloo::render::request_animation_frame(move |_| resized(measure(&watched)))));
        });
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { observer, _callback: callback })
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

pub fn measure(element: &Element) -> Size {
    let style = gloo::utils::window().get_computed_style(element).ok().flatten();
    let em = style
        .and_then(|style| style.get_property_value("font-size").ok()?.trim_end_matches("px").parse().ok());
    Size {
        width: element.client_width().into(),
        height: element.client_height().into(),
        em: em.unwrap_or(16.0),
    }
}
