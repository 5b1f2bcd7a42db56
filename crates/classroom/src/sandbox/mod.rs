//! A small town on a map, whose people vote for every project near them.

mod challenge;
mod layout;
mod people;
mod picture;
mod result;
mod town;

#[cfg(test)]
mod tests;

pub use challenge::Challenge;
pub use layout::Layout;
pub use people::People;
pub use picture::picture;
pub use result::{Account, TownResult};
pub use town::{BUDGETS, COSTS, HEIGHT, Piece, REACHES, Spot, Town, VOTERS, WIDTH};
