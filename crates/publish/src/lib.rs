//! The pages and data of a site: the library of published votes, and a town's own site.

pub mod district;
mod html;
pub mod library;
pub mod prebuilt;
pub mod website;
