//! Proves the winners of equal shares from lower and upper bounds on the accounts, in machine numbers.

mod balances;
mod claims;
mod envelope;
mod forks;
mod lines;
mod one_share;
mod payers;
mod prices;
mod range;
mod slots;
mod unit;

pub use balances::BalanceBounds;
pub use lines::LineBounds;
pub use prices::Prices;
