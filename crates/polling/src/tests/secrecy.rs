//! What one voter, a station or a chat can learn of another's ballot.

use super::*;
use crate::station::{Setup, Station};

#[test]
fn a_ticket_finds_its_own_receipt_and_nothing_else_finds_any() {
    let mut book = real();
    let ballots = ["A", "AB", "BC", "D", "DEF"];
    for (number, letters) in (1..).zip(ballots) {
        book.cast(book.ticket(number), ticks(letters), "").unwrap();
    }
    book.take_text(&reply(&book, 4, "H")).unwrap();
    book.set_cancelled(book.ticket(5), true).and_then(|()| book.close()).unwrap();
    let link = book.receipts().unwrap().to_link().unwrap();
    let receipts = Receipts::from_link(&link).unwrap().unwrap();
    assert_eq!(Some(receipts.to_vote()), book.to_vote());

    let find = |number| receipts.find(&book.write(book.ticket(number)));
    assert_eq!([1, 2, 3].map(find), [0, 1, 2].map(|at| Ok(ticks(ballots[at]))));
    assert_eq!(
        [4, 5, 6].map(|number| cause(find(number))),
        ["receipt-contradicted", "ticket-cancelled", "receipt-no-ballot"]
    );
    let numbers = (0..200).flat_map(|number| [number.to_string(), format!("{number:012}")]);
    assert!(numbers.into_iter().all(|typed| receipts.find(&typed).is_err()));
    // These have the right check symbols, and stand next to a real ticket.
    let own = u64::from_le_bytes([&book.ticket(1).to_bytes()[..], &[0, 0]].concat().try_into().unwrap());
    let neighbours =
        [own + 1, own - 1].map(|near| Ticket::from_bytes(near.to_le_bytes()[..6].try_into().unwrap()));
    assert!(neighbours.iter().all(|&ticket| receipts.find(&book.write(ticket)).is_err()));
}

#[test]
fn neither_the_receipts_nor_the_election_tell_who_voted_when_or_how() {
    let empty = real();
    let closed = |papers: [&str; 2]| {
        let mut book = empty.clone();
        papers.iter().for_each(|typed| _ = type_in(&mut book, typed).unwrap());
        book.close().unwrap();
        book
    };
    let [one, later, swapped] = [["1 A", "2 BC"], ["2 BC", "1 A"], ["19 A", "4 BC"]].map(closed);
    assert_eq!(one.receipts(), later.receipts());
    assert_eq!(one.to_vote(), swapped.to_vote());
}

#[test]
fn a_reply_can_be_neither_read_nor_changed_nor_made_without_a_ticket() {
    let mut book = real();
    let (own, invitation) = (reply(&book, 1, "A"), book.invitation().unwrap());
    assert_ne!(own, reply(&book, 1, "A"), "like ballots look different");
    assert_eq!(own.len(), reply(&book, 1, "ABCDEFGH").len());

    // Someone who knows all that a voter does, and has a key of their own.
    let mut stranger = book.clone();
    stranger.identity.secret = [7; 32];
    assert_eq!(stranger.take_text(&own).unwrap().faults.len(), 1);

    let changed = (10..own.len()).map(|at| {
        format!("{}{}{}", &own[..at], if &own[at..=at] == "0" { "1" } else { "0" }, &own[at + 1..])
    });
    let forged = (0..20).map(|_| sealed::seal(&invitation, Ticket::random(), &ticks("H")).unwrap());
    let all = Vec::from_iter(changed.chain(forged));
    assert_eq!((book.take_text(&all.join("\n")).unwrap().faults.len(), book.voters()), (all.len(), 0));
}

#[test]
fn a_station_holds_no_ticket_no_secret_and_no_order() {
    let mut book = real();
    book.pin = "482193".into();
    let setup = Setup::from_link(&book.station_setup().unwrap().to_link()).unwrap().unwrap();
    assert_eq!((setup.pin.check(" 482193"), cause(setup.pin.check("4821"))), (Ok(()), "pin-wrong".into()));
    let mut station = Station::new(setup.clone());
    (1..=20).for_each(|number| station.cast(book.ticket(number), &ticks("AB")).unwrap());
    let held = format!("{:?}{}", station.to_records(), file::of_station(setup));
    let tickets = (1..=20).flat_map(|number| {
        [
            book.write(book.ticket(number)).replace('-', ""),
            serde_json::to_string(&book.ticket(number)).unwrap(),
        ]
    });
    let mut secrets = tickets.chain([
        book.pin.clone(),
        serde_json::to_string(&book.identity.secret).unwrap(),
        "1,1,0,0,0,0,0,0".into(),
    ]);
    assert!(!secrets.any(|secret| held.replace('-', "").contains(&secret)));
    assert!(station.ballot_box().lines().is_sorted());
}

#[test]
fn a_personal_link_is_the_shared_one_with_a_ticket() {
    let mut book = real();
    book.form.ideas[0].description = "Ropes and ladders".into();
    book.set_picture(0, "data:image/jpeg;base64,AAAA");
    let (shared, ticket) = (book.invitation().unwrap().to_link(1000), book.ticket(2));
    let personal = format!("{shared}/{}.", book.write(ticket));
    let (invitation, rest, found) = Invitation::from_link(&personal).unwrap();
    assert_eq!((rest, found), (shared.as_str(), Some(ticket)));
    assert_eq!(
        invitation.details[0],
        IdeaDetails { description: "Ropes and ladders".into(), ..IdeaDetails::default() }
    );
}
