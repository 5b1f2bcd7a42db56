//! What a count means: first as data, then as sentences and pictures.

pub mod analysis;
pub mod animation;
pub mod narration;
