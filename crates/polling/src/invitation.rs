//! What a voter or a station needs in order to show the ballot and to seal it. It holds no secret.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::{Poll, Ticket};
use formats::link;
use i18n::Message;

const LINK_FORMAT: u32 = 2;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct IdeaDetails {
    pub description: String,
    pub proposer: String,
    /// A `data:` address, or empty.
    pub picture: Arc<str>,
}

/// A link holds these fields in this order, so they must never change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Invitation {
    pub poll: Poll,
    /// One for each idea, or none at all.
    pub details: Vec<IdeaDetails>,
    pub has_tickets: bool,
    /// The organiser's public key.
    pub(crate) key: [u8; 32],
}

pub(crate) fn is_picture(address: &str) -> bool {
    address.is_empty() || address.starts_with("data:image/")
}

impl Invitation {
    pub(crate) fn is_sound(&self) -> bool {
        self.poll.is_sound()
            && [0, self.poll.ideas.len()].contains(&self.details.len())
            && self.details.iter().all(|details| is_picture(&details.picture))
    }

    /// Writes a link with `write`. It has no pictures, and no descriptions if they would make it longer than `most`.
    pub(crate) fn shortened(&self, most: usize, write: impl Fn(Self) -> String) -> String {
        let words =
            self.details.iter().map(|details| IdeaDetails { picture: Arc::default(), ..details.clone() });
        let with = |details| write(Self { details, poll: self.poll.clone(), ..*self });
        Some(with(words.collect())).filter(|link| link.len() <= most).unwrap_or_else(|| with(Vec::new()))
    }

    /// The end of the address `#/vote/…`. A personal link adds a slash and a ticket.
    pub fn to_link(&self, most: usize) -> String {
        self.shortened(most, |short| link::write_value(LINK_FORMAT, &short))
    }

    /// Gives the link without any ticket too.
    pub fn from_link(text: &str) -> Result<(Self, &str, Option<Ticket>), Message> {
        let (shared, ticket) = text.split_at(text.match_indices('/').nth(1).map_or(text.len(), |(at, _)| at));
        let invitation = match shared.starts_with("1/") {
            // Format 1 is only the poll of a vote without tickets, whose codes need no key.
            true => Self {
                poll: link::read_value(shared, 1, Poll::is_sound)?,
                details: Vec::new(),
                has_tickets: false,
                key: [0; 32],
            },
            false => link::read_value(shared, LINK_FORMAT, Self::is_sound)?,
        };
        // The voter is asked for a ticket that was cut short.
        let ticket =
            Ticket::read(ticket.trim_matches(|c: char| !c.is_alphanumeric()), invitation.poll.id).ok();
        Ok((invitation, shared, ticket))
    }
}
