//! The file that moves a vote to another device, and the one that sets up a station.

use serde::{Deserialize, Serialize};

use crate::PollBook;
use crate::records::{Records, Stored, damaged};
use crate::station::{Setup, Station};
use i18n::Message;

const START: &str = r#"{"type":"common-purse-"#;

/// Each holds records, which have the number of their format.
#[derive(Serialize, Deserialize)]
#[serde(tag = "type", content = "records")]
enum File {
    #[serde(rename = "common-purse-poll-book")]
    Book(Records),
    #[serde(rename = "common-purse-station")]
    Station(Records),
}

pub enum Contents {
    Book(Box<PollBook>),
    Station(Setup),
}

fn write(file: &File) -> String {
    serde_json::to_string(file).expect("every key is a string")
}

pub fn of_book(book: &PollBook) -> String {
    write(&File::Book(book.to_records()))
}

pub fn of_station(setup: Setup) -> String {
    write(&File::Station(Station::new(setup).to_records()))
}

/// `None` for any other text, such as a ballot box.
pub fn read(text: &str) -> Option<Result<Contents, Message>> {
    text.starts_with(START).then(|| match serde_json::from_str(text).map_err(|_| damaged())? {
        File::Book(all) => PollBook::from_records(&all).map(|book| Contents::Book(Box::new(book))),
        File::Station(all) => Station::from_records(&all).map(|station| Contents::Station(station.setup)),
    })
}
