//! "Run a vote": set it up, hand out tickets, collect the ballots and announce the result.
//!
//! An address is `#/run/ID/PAGE`. `#/class` is the latest lesson's vote.

use crate::browser::records::{self, Saving};
use crate::ui::prelude::*;
use polling::station::{self, Setup};

mod assembly;
mod booth;
mod closed;
mod collecting;
mod copies;
mod form_text;
mod from_home;
mod idea;
mod ideas;
mod inbox;
mod kept;
mod list;
mod lock;
mod opening;
mod organiser;
mod paper;
mod phones;
mod printouts;
mod question;
mod result;
mod rule;
mod scanning;
mod station_screen;
mod stations;
mod tickets;
mod tray;
mod viewfinder;

use kept::{Book, use_book};
use lock::{Lock, Unlock};
use organiser::Page;

/// Which vote or station is on the screen.
#[derive(Clone, PartialEq)]
enum Subject {
    List,
    LatestLesson,
    NewStation(String),
    Station(String),
    Book(String),
}

#[component]
pub fn RunScreen() -> impl IntoView {
    let (store, overlays) = (use_store(), use_overlays());
    let lock = Memo::new(move |_| Lock::read(overlays.lock.read().as_deref()?));
    let detail = Memo::new(move |_| lock.get().map_or_else(|| store.detail.get(), |lock| lock.detail));
    let is_class = Memo::new(move |_| store.screen.get() == Screen::Class && lock.read().is_none());
    let subject = Memo::new(move |_| match detail.read().split('/').next().unwrap_or_default().to_owned() {
        _ if is_class.get() => Subject::LatestLesson,
        id if id.is_empty() => Subject::List,
        _ if detail.read().starts_with(station::START) => Subject::NewStation(detail.get()),
        id if kept::is_station(&id) => Subject::Station(id),
        id => Subject::Book(id),
    });
    let path = Memo::new(move |_| match is_class.get() {
        true => detail.get(),
        false => detail.read().split_once('/').map_or("", |(_, path)| path).to_owned(),
    });
    let arrivals = opening::take_files();
    let note = |(note, is_refusal): (Message, bool)| {
        view! {
            <p class="caution" role=if is_refusal { "alert" } else { "status" }>
                {note.to_string()}
            </p>
        }
    };
    let shown = move || match subject.get() {
        Subject::List => list::VoteList().into_any(),
        Subject::LatestLesson => view! { <list::LatestLesson path /> }.into_any(),
        Subject::NewStation(link) => station_screen::from_link(Setup::from_link(&link)),
        Subject::Station(id) => view! { <station_screen::StationScreen id /> }.into_any(),
        Subject::Book(id) => view! { <organiser::Organiser id path /> }.into_any(),
    };
    let saving = move || match records::saving() {
        Saving::Done => "saved",
        Saving::Underway => "saving",
        Saving::Failed(_) => "failed",
    };
    view! {
        <div class="sheet prose wide run" data-saving=saving>
            <kept::UnsavedAlert />
            {move || arrivals.note.get().map(note)}
            {shown}
            {move || lock.get().map(|lock| view! { <Unlock lock /> })}
        </div>
    }
}
