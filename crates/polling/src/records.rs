//! A poll book or a station as named JSON texts. `tests/data/saved` has a sample of each format.
//!
//! Each ballot has a record of its own. Adding one writes only that record, so two tabs can add at once, and two
//! copies of a vote are joined by taking the records of both.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::book::Identity;
use crate::invitation::is_picture;
use crate::{Batch, MOST_IDEAS, MOST_TICKETS, PollBook, PollForm, Ticket, name_for, paper, symbols};
use formats::packed::check_version;
use i18n::{Message, message};

const FORMAT: u32 = 1;
const FORM: &str = "form";
const STAGE: &str = "stage";
pub(crate) const STATION: &str = "station";
pub(crate) const BALLOT: &str = "ballot/";
const IDENTITY: &str = "identity";
const AGREEMENT: &str = "agreement";
const BATCH: &str = "batch/";
/// A picture's record is its address, and no JSON.
const PICTURE: &str = "picture/";

pub type Records = BTreeMap<String, Arc<str>>;

pub trait Stored: Sized {
    fn to_records(&self) -> Records;
    fn from_records(all: &Records) -> Result<Self, Message>;
}

/// The records to write, or with `None` to remove.
pub fn changes(before: &Records, after: &Records) -> Vec<(String, Option<Arc<str>>)> {
    let written = after
        .iter()
        .filter(|&(name, text)| before.get(name) != Some(text))
        .map(|(name, text)| (name.clone(), Some(text.clone())));
    written
        .chain(before.keys().filter(|name| !after.contains_key(*name)).map(|name| (name.clone(), None)))
        .collect()
}

pub(crate) fn damaged() -> Message {
    message!("saved-damaged")
}

pub(crate) fn named(name: &str, value: &impl Serialize) -> (String, Arc<str>) {
    (name.to_owned(), serde_json::to_string(value).expect("every key is a string").into())
}

/// One of a set, named after its contents.
pub(crate) fn listed(start: &str, value: &impl Serialize) -> (String, Arc<str>) {
    named(&format!("{start}{}", name_for(value)), value)
}

pub(crate) fn one<Value: DeserializeOwned>(all: &Records, name: &str) -> Result<Option<Value>, Message> {
    all.get(name).map(|text| serde_json::from_str(text).map_err(|_| damaged())).transpose()
}

pub(crate) fn each<Value: DeserializeOwned, All: FromIterator<Value>>(
    all: &Records,
    start: &str,
) -> Result<All, Message> {
    all.iter()
        .filter(|(name, _)| name.starts_with(start))
        .map(|(_, text)| serde_json::from_str(text).map_err(|_| damaged()))
        .collect()
}

pub(crate) fn check_format(all: &Records, known: u32) -> Result<(), Message> {
    check_version(one(all, "format")?.ok_or_else(damaged)?, known)
}

impl PollBook {
    /// The records of ballots name their poll, so that none is ever read for other ideas.
    fn of_poll(&self, start: &str) -> String {
        format!(
            "{start}{}/",
            self.agreement.as_ref().map_or(String::new(), |it| symbols::to_text(&it.poll.fingerprint()))
        )
    }

    fn is_sound(&self) -> bool {
        let Some(agreement) = &self.agreement else { return self.form.ideas.len() <= MOST_IDEAS };
        let (poll, layout) = (&agreement.poll, paper::layout(&agreement.poll));
        poll.is_sound()
            && poll.id == self.identity.poll_id
            && self.details().len() == poll.ideas.len()
            && self.ballots.values().all(|cast| poll.check(&cast.marks).is_ok())
            && self.pages.iter().all(|(&(_, page), marks)| {
                page < layout.pages() && layout.lines_on(page).len() == marks.len()
            })
    }
}

impl Stored for PollBook {
    fn to_records(&self) -> Records {
        let mut all = Records::from([
            named("format", &FORMAT),
            named(IDENTITY, &self.identity),
            named(FORM, &self.form),
            named(STAGE, &self.stage),
        ]);
        all.extend(self.agreement.iter().map(|agreement| named(AGREEMENT, agreement)));
        all.extend((!self.pin.is_empty()).then(|| named("pin", &self.pin)));
        let pictures = self.form.ideas.iter().filter_map(|idea| self.pictures.get_key_value(&idea.picture));
        all.extend(
            pictures
                .filter(|(name, _)| !name.is_empty())
                .map(|(name, address)| (format!("{PICTURE}{name}"), address.clone())),
        );
        all.extend(
            self.batches.iter().map(|batch| named(&format!("{BATCH}{:05}", batch.numbers.start), batch)),
        );
        all.extend(
            self.undone.iter().map(|undone| named(&format!("undone/{}", name_for(undone.0)), &undone)),
        );
        all.extend(self.doubted.iter().map(|ticket| listed("doubted/", ticket)));
        all.extend(self.cancelled.iter().map(|ticket| listed("cancelled/", ticket)));
        let (ballots, pages) = (self.of_poll(BALLOT), self.of_poll("page/"));
        all.extend(
            self.ballots.iter().map(|ballot| named(&format!("{ballots}{}", name_for(ballot.0)), &ballot)),
        );
        all.extend(self.pages.iter().map(|page| named(&format!("{pages}{}", name_for(page.0)), &page)));
        all
    }

    fn from_records(all: &Records) -> Result<Self, Message> {
        check_format(all, FORMAT)?;
        let (identity, form): (Option<Identity>, Option<PollForm>) = (one(all, IDENTITY)?, one(all, FORM)?);
        let mut book = Self::of(identity.ok_or_else(damaged)?, form.ok_or_else(damaged)?);
        (book.agreement, book.stage, book.pin) = (
            one(all, AGREEMENT)?,
            one(all, STAGE)?.unwrap_or_default(),
            one(all, "pin")?.unwrap_or_default(),
        );
        let pictures = all
            .iter()
            .filter_map(|(name, address)| Some((name.strip_prefix(PICTURE)?.to_owned(), address.clone())));
        book.pictures = pictures.filter(|(_, address)| is_picture(address)).collect();
        for batch in each::<Batch, Vec<_>>(all, BATCH)? {
            let first = book.batches.last().map_or(1, |last| last.numbers.end);
            if batch.numbers.start < first || batch.numbers.is_empty() || batch.numbers.end > MOST_TICKETS + 1
            {
                return Err(damaged());
            }
            book.add_batch(batch);
        }
        (book.undone, book.doubted) = (each(all, "undone/")?, each(all, "doubted/")?);
        book.cancelled = each::<Ticket, _>(all, "cancelled/")?;
        (book.ballots, book.pages) = (each(all, &book.of_poll(BALLOT))?, each(all, &book.of_poll("page/"))?);
        book.is_sound().then_some(book).ok_or_else(damaged)
    }
}
