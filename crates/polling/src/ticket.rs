//! A voter's ticket: nine secret symbols, and three that tie it to its vote and catch a slip.

use hmac::{Hmac, KeyInit, Mac};
use serde::{Deserialize, Serialize};
use sha2::Sha256;

use crate::{hash, random, symbols};
use i18n::{Message, message};

pub const LENGTH: usize = 12;
const SECRET_BITS: u32 = 45;
/// A prime that three symbols can hold. No one wrong symbol, and no swap of neighbours, keeps the remainder.
const MODULUS: u64 = 32_749;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Ticket(u64);

impl Ticket {
    pub(crate) fn from_bytes([a, b, c, d, e, f]: [u8; 6]) -> Self {
        Self(u64::from_le_bytes([a, b, c, d, e, f, 0, 0]) % (1 << SECRET_BITS))
    }

    pub(crate) fn to_bytes(self) -> [u8; 6] {
        std::array::from_fn(|at| self.0.to_le_bytes()[at])
    }

    /// For a voter who was given none beforehand.
    pub fn random() -> Self {
        Self::from_bytes(random())
    }

    /// Without the secret, no ticket says anything of another.
    pub(crate) fn numbered(secret: &[u8; 32], number: u32) -> Self {
        let mac = Hmac::<Sha256>::new_from_slice(secret).expect("any key fits");
        let digest = mac.chain_update(b"ticket").chain_update(number.to_le_bytes()).finalize().into_bytes();
        Self::from_bytes(std::array::from_fn(|at| digest[at]))
    }

    /// A phone's code stands in for a ticket.
    pub(crate) fn of_code(code: &str) -> Self {
        Self::from_bytes(hash("code", &code))
    }

    pub(crate) fn symbols(self, poll_id: u32) -> Vec<u8> {
        let check = (MODULUS - (u64::from(poll_id) + (self.0 << 15)) % MODULUS) % MODULUS;
        symbols::of_number((self.0 << 15 | check).into(), LENGTH)
    }

    pub fn write(self, poll_id: u32) -> String {
        symbols::in_fours(&self.symbols(poll_id))
    }

    pub fn read(typed: &str, poll_id: u32) -> Result<Self, Message> {
        let symbols = symbols::read(typed).map_err(|_| message!("ticket-slip"))?;
        if symbols.len() != LENGTH {
            return Err(message!("ticket-length", found = symbols.len(), length = LENGTH));
        }
        let ticket = Self(u64::try_from(symbols::to_number(&symbols) >> 15).unwrap_or_default());
        (ticket.symbols(poll_id) == symbols).then_some(ticket).ok_or(message!("ticket-slip"))
    }
}
