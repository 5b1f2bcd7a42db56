//! A polling station. It seals each ballot as it is cast, so it cannot read what its own box holds.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::records::{self, Records, Stored};
use crate::{BallotMarks, Invitation, PollBook, Ticket, hash, name_for, sealed};
use formats::link;
use i18n::{Message, message};

pub const START: &str = "station/";
pub const ID_START: &str = "box-";
const FORMAT: u32 = 1;
const SHORTEST_PIN: usize = 4;
/// In letters. A part of a box this long makes a QR code that a laptop's camera reads from a screen.
const PART: usize = 520;
const PART_START: &str = "BOX ";

/// A PIN as a locked device keeps it. It keeps voters at the ballot, and no ballot's secrecy rests on it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct PinHash([u8; 8]);

impl PinHash {
    pub fn of(pin: &str) -> Result<Self, Message> {
        let is_fit = pin.trim().len() >= SHORTEST_PIN && pin.trim().bytes().all(|byte| byte.is_ascii_digit());
        is_fit.then(|| Self(hash("pin", &pin.trim()))).ok_or(message!("pin-short", digits = SHORTEST_PIN))
    }

    pub fn check(self, typed: &str) -> Result<(), Message> {
        (Self::of(typed) == Ok(self)).then_some(()).ok_or(message!("pin-wrong"))
    }
}

/// A link holds these fields in this order, so they must never change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setup {
    pub invitation: Invitation,
    pub pin: PinHash,
}

impl PollBook {
    /// The first PIN stays, since the stations cannot hear of another.
    pub fn choose_or_check_pin(&mut self, typed: &str) -> Result<PinHash, Message> {
        let pin = PinHash::of(typed)?;
        if self.pin.is_empty() {
            typed.trim().clone_into(&mut self.pin);
        }
        pin.check(&self.pin).map(|()| pin)
    }

    pub fn station_setup(&self) -> Option<Setup> {
        Some(Setup { invitation: self.invitation()?, pin: PinHash::of(&self.pin).ok()? })
    }
}

impl Setup {
    /// The end of the address `#/run/…`.
    pub fn to_link(&self) -> String {
        let write = |invitation| link::write_value(FORMAT, &Self { invitation, pin: self.pin });
        format!("{START}{}", self.invitation.shortened(link::MOST_CHARACTERS, write))
    }

    pub fn from_link(text: &str) -> Option<Result<Self, Message>> {
        text.strip_prefix(START)
            .map(|text| link::read_value(text, FORMAT, |it: &Self| it.invitation.is_sound()))
    }

    /// The name under which a device keeps this vote's station. Setting it up again finds the same box.
    pub fn id(&self) -> String {
        format!("{ID_START}{}", name_for(&(&self.invitation.poll, self.invitation.key)))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Station {
    pub setup: Setup,
    /// Both sets are sorted, and so keep no trace of who voted when.
    sealed: BTreeSet<String>,
    /// The start of the hash of each ticket that was used here.
    used: BTreeSet<[u8; 5]>,
}

impl Station {
    pub fn new(setup: Setup) -> Self {
        Self { setup, sealed: BTreeSet::new(), used: BTreeSet::new() }
    }

    /// Takes the latest descriptions. A link has no pictures, so those of a file stay.
    pub fn renew(&mut self, mut setup: Setup) {
        let (own, new) = (&self.setup.invitation.details, &mut setup.invitation.details);
        if new.is_empty() {
            new.clone_from(own);
        } else if new.iter().all(|details| details.picture.is_empty()) {
            new.iter_mut().zip(own).for_each(|(new, own)| new.picture = own.picture.clone());
        }
        self.setup = setup;
    }

    pub fn admit(&self, ticket: Ticket) -> Result<(), Message> {
        (!self.used.contains(&hash("used", &ticket))).then_some(()).ok_or(message!("ticket-used"))
    }

    pub fn cast(&mut self, ticket: Ticket, marks: &BallotMarks) -> Result<(), Message> {
        self.admit(ticket)?;
        self.sealed.insert(sealed::seal(&self.setup.invitation, ticket, marks)?);
        self.used.insert(hash("used", &ticket));
        Ok(())
    }

    pub fn ballots(&self) -> usize {
        self.sealed.len()
    }

    /// The ballot box, as a text with a sealed ballot on each line.
    pub fn ballot_box(&self) -> String {
        self.sealed.iter().flat_map(|ballot| [ballot, "\n"]).collect()
    }

    /// The box as texts for QR codes. Each is a box of its own, so they can be read in any order.
    /// Each `lap` draws them differently, so that a code which a camera cannot read does not come back.
    pub fn parts(&self, lap: usize) -> Vec<String> {
        let (ballots, name) =
            (Vec::from_iter(self.sealed.iter().map(String::as_str)), name_for(&self.sealed).to_uppercase());
        let parts = ballots.chunks(ballots.first().map_or(1, |ballot| (PART / ballot.len()).max(1)));
        let count = parts.len();
        parts
            .zip(1..)
            .map(|(part, number)| {
                format!("{PART_START}{} {number} {count} {lap} {}", &name[..6], part.join(" "))
            })
            .collect()
    }
}

/// For a part of a box: the box's name, the part's number, and how many parts there are.
pub fn part_of(text: &str) -> Option<(&str, usize, usize)> {
    let mut words = text.strip_prefix(PART_START)?.split(' ');
    Some((words.next()?, words.next()?.parse().ok()?, words.next()?.parse().ok()?))
}

impl Stored for Station {
    fn to_records(&self) -> Records {
        let mut all =
            Records::from([records::named("format", &FORMAT), records::named(records::STATION, &self.setup)]);
        all.extend(self.sealed.iter().map(|ballot| records::listed(records::BALLOT, ballot)));
        all.extend(self.used.iter().map(|ticket| records::listed("used/", ticket)));
        all
    }

    fn from_records(all: &Records) -> Result<Self, Message> {
        records::check_format(all, FORMAT)?;
        let setup = records::one(all, records::STATION)?
            .filter(|it: &Setup| it.invitation.is_sound())
            .ok_or_else(records::damaged)?;
        Ok(Self { setup, sealed: records::each(all, records::BALLOT)?, used: records::each(all, "used/")? })
    }
}
