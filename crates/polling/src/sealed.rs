//! A ballot that only the organiser can read, as a word to send by mail or to carry from a station.
//!
//! The ticket and the marks are sealed with HPKE (RFC 9180, base mode: X25519, HKDF-SHA256, ChaCha20-Poly1305).
//! Nobody can forge one without a ticket, and all of a vote's have one length, whatever their marks.

use dashu_int::UBig;
use hpke::aead::ChaCha20Poly1305;
use hpke::kdf::HkdfSha256;
use hpke::kem::X25519HkdfSha256 as X25519;
use hpke::{Deserializable, Kem, OpModeR, OpModeS, Serializable};

use crate::{BallotMarks, Invitation, Poll, Ticket, hash, symbols};
use i18n::{Message, excerpt, message};

/// No symbol is a U, so this never occurs within a sealed ballot. The number of the format follows it.
const START: &str = "PURSE";
const FORMAT: char = '1';
const KEY_BYTES: usize = 32;
const TICKET_BYTES: usize = 6;
const TAG_BYTES: usize = 16;
/// What mail and chat programs put into a long word when they wrap it, quote it or set it in bold.
const WRAPPING: &str = ">=*_|-\u{ad}\u{200b}";

pub(crate) struct PrivateKey(<X25519 as Kem>::PrivateKey);

pub(crate) fn key_pair(secret: &[u8; 32]) -> (PrivateKey, [u8; KEY_BYTES]) {
    let (private, public) = X25519::derive_keypair(&hash::<32>("key", secret));
    (PrivateKey(private), public.to_bytes().into())
}

fn plain_bytes(poll: &Poll) -> usize {
    TICKET_BYTES + poll.bits_of_marks().div_ceil(8)
}

fn sealed_bytes(poll: &Poll) -> usize {
    KEY_BYTES + plain_bytes(poll) + TAG_BYTES
}

fn sealed_symbols(poll: &Poll) -> usize {
    (8 * sealed_bytes(poll)).div_ceil(5)
}

pub fn seal(
    Invitation { poll, key, .. }: &Invitation,
    ticket: Ticket,
    marks: &BallotMarks,
) -> Result<String, Message> {
    poll.check(marks)?;
    let mut plain = [&ticket.to_bytes()[..], &poll.pack(marks).to_le_bytes()].concat();
    plain.resize(plain_bytes(poll), 0);
    let sealed = Deserializable::from_bytes(key).and_then(|key| {
        hpke::single_shot_seal::<ChaCha20Poly1305, HkdfSha256, X25519>(
            &OpModeS::Base,
            &key,
            &hash::<32>("poll", poll),
            &plain,
            &[],
        )
    });
    let (own_key, cipher) = sealed.map_err(|_| message!("link-damaged"))?;
    let body = symbols::of_number(
        UBig::from_le_bytes(&[&own_key.to_bytes()[..], &cipher].concat()),
        sealed_symbols(poll),
    );
    Ok(format!("{START}{FORMAT}{}{}", symbols::to_text(&poll.fingerprint()), symbols::to_text(&body)))
}

/// A sealed ballot of this poll as it was found in a text, or why it is none.
pub struct Found {
    pub line: usize,
    /// The words before it, which in a chat say who sent it.
    pub(crate) before: String,
    pub(crate) bytes: Result<Vec<u8>, Message>,
}

impl Found {
    pub fn is_of_this_poll(&self) -> bool {
        self.bytes.is_ok()
    }
}

/// Every sealed ballot in any amount of mail or chat.
pub fn find(poll: &Poll, text: &str) -> Vec<Found> {
    let (mut letters, mut line_starts) = (String::new(), Vec::new());
    for line in text.lines() {
        line_starts.push(letters.len());
        letters.extend(line.chars().filter(|&c| !c.is_whitespace() && !WRAPPING.contains(c)));
    }
    let (own, length, bytes) = (poll.fingerprint(), sealed_symbols(poll), sealed_bytes(poll));
    let read = |after: &str| {
        let damaged = || message!("reply-damaged");
        let part = |start: usize, length: usize| {
            after.get(start..start + length).and_then(|part| symbols::read(part).ok()).ok_or_else(damaged)
        };
        if part(0, own.len())? != own {
            return Err(message!("reply-other-vote"));
        }
        let mut sealed = symbols::to_number(&part(own.len(), length)?).to_le_bytes().into_vec();
        sealed.resize(sealed.len().max(bytes), 0);
        Some(sealed).filter(|sealed| sealed.len() == bytes).ok_or_else(damaged)
    };
    let lines = Vec::from_iter(text.lines());
    let found = |(at, start): (usize, &str)| {
        let (line, bytes) =
            (line_starts.partition_point(|&start| start <= at), read(&letters[at + start.len()..]));
        let words = lines[line.saturating_sub(2)..line]
            .iter()
            .map(|line| line[..line.to_ascii_uppercase().find(START).unwrap_or(line.len())].trim());
        let before = excerpt(words.rev().find(|words| words.contains(' ')).unwrap_or_default(), 50);
        // In small letters it may be no more than the word "purse".
        (bytes.is_ok() || letters[at..].starts_with(START)).then_some(Found { line, before, bytes })
    };
    letters.to_ascii_uppercase().match_indices(&format!("{START}{FORMAT}")).filter_map(found).collect()
}

pub(crate) fn open(poll: &Poll, key: &PrivateKey, sealed: &[u8]) -> Option<(Ticket, BallotMarks)> {
    let (own_key, cipher) = sealed.split_at_checked(KEY_BYTES)?;
    let (own_key, info) = (Deserializable::from_bytes(own_key).ok()?, hash::<32>("poll", poll));
    let plain = hpke::single_shot_open::<ChaCha20Poly1305, HkdfSha256, X25519>(
        &OpModeR::Base,
        &key.0,
        &own_key,
        &info,
        cipher,
        &[],
    )
    .ok()?;
    let (ticket, marks) = plain.split_first_chunk()?;
    Some((Ticket::from_bytes(*ticket), poll.unpack(UBig::from_le_bytes(marks))?))
}
