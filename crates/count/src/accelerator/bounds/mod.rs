//! Proves the winners of equal shares from lower and upper bounds on the accounts, in machine numbers.

mod balances;
mod claims;
mod envelope;
mod forks;
mod lines;
mod one_share;
pub mod payers;
mod prices;
mod range;
pub mod slots;
pub mod unit;

pub use balances::BalanceBounds;
pub use lines::LineBounds;
pub use prices::Prices;
