//! The editor's logic: its cells, what was typed in them, the changes that it can make, and its long lists.

mod ballot;
mod cell;
mod edit;
mod entered;
mod paste;
mod search;
#[cfg(test)]
pub mod shorthand;
pub mod virtual_list;

pub use ballot::Ballot;
pub use cell::{Cell, Detail, Line};
pub use edit::Edit;
pub use entered::{Entered, Sheet};
pub use search::find_rows;
