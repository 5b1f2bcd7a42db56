//! What a teacher prints.

mod plan;
mod worksheet;

pub use plan::screen as plan_screen;
pub use worksheet::screen as worksheet_screen;
