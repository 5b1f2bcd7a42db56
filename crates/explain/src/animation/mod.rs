//! The pictures of a count, without a browser. A frame is a pure function of a stage, a moment and a size,
//! so stepping back, scrubbing and testing need no code of their own.
//!
//! The figures come from `analysis`, and the words from `narration`.

mod accounts;
mod article;
mod axis;
mod bands;
mod column_labels;
mod context;
mod flights;
mod frame;
pub mod gif;
mod layout;
mod moment;
mod overspending;
mod palette;
mod people;
mod player;
mod purse;
mod recording;
mod rows;
mod scale;
mod shapes;
mod slide;
mod stage;
pub mod svg;
mod theme;

#[cfg(test)]
mod tests;

pub use article::article_picture;
pub use bands::band_heading;
pub use frame::{Frame, frame};
pub use layout::BoardLayout;
pub use moment::Moment;
pub use palette::{DARK, LIGHT, Palette};
pub use people::highlight_group;
pub use player::Player;
pub use purse::plot_at;
pub use recording::Recording;
pub use rows::{ProjectRow, RowState};
pub use shapes::{Align, Colour, Rect, Shape};
pub use slide::{picture, slide};
pub use stage::Stage;
pub use theme::Theme;
