//! Storage and files. The samples in `tests/data/saved` were written by releases, and must never be made anew.

use std::collections::BTreeMap;

use super::*;
use crate::file::Contents;
use crate::records::{Records, changes};
use crate::station::Setup;

fn sample<const LINES: usize>(name: &str) -> [String; LINES] {
    let text = std::fs::read_to_string(format!("../../tests/data/saved/{name}")).unwrap();
    Vec::from_iter(text.lines().map(str::to_owned)).try_into().unwrap()
}

fn old_class(texts: &[(&str, &str)]) -> Result<PollBook, Message> {
    let texts = BTreeMap::from_iter(texts.iter().map(|&(name, text)| (name.to_owned(), text.to_owned())));
    old_class::read(&texts).map(|book| reloaded(&book.unwrap()))
}

#[test]
fn a_class_of_format_1_opens_with_its_link_and_its_codes() {
    let [json, link, code] = sample("class-1.txt");
    let mut book = old_class(&[(old_class::NAME, &json)]).unwrap();
    let (invitation, ..) = Invitation::from_link(&link).unwrap();
    assert_eq!(
        (poll(&book), book.voters(), book.agreement().unwrap().rule),
        (invitation.poll.clone(), 2, PollRule::Taught)
    );
    assert_eq!(
        (book.take_code(&code).unwrap().known, type_in(&mut book, "7 B4")),
        (1, Ok(None)),
        "neither counts twice"
    );
    assert_eq!(
        book.take_code(&code::write(&invitation.poll, &vec![1, 0, 0, 0, 0, 0, 0, 0])).unwrap().new.len(),
        1
    );
    book.close().unwrap();
    assert_eq!(book.receipts().unwrap().find(&code), Ok(vec![5, 0, 3, 0, 0, 0, 1, 0]));
    assert_eq!(cause(old_class(&[(old_class::NAME, r#"{"format": 2, "plan": []}"#)])), "saved-newer");
    assert_eq!(cause(Invitation::from_link(&link.replacen('1', "3", 1))), "saved-newer");
}

#[test]
fn a_result_and_a_separate_ballot_of_format_1_still_open() {
    let [link, taken, head, name, ballot] = sample("class-result-1.txt");
    let receipts = Receipts::from_link(&link).unwrap().unwrap();
    assert_eq!(receipts.find(&taken), Ok(ticks("AC")));
    assert!(receipts.find(&code::write(&receipts.poll, &ticks("AD"))).is_err());
    let revealed = head.replace(r#""is_revealed":false"#, r#""is_revealed":true"#);
    let book = old_class(&[(old_class::NAME, &revealed), (&name, &ballot)]).unwrap();
    assert_eq!((book.to_vote(), book.stage()), (Some(receipts.to_vote()), Stage::Announced));
    let device = r#"{"number":88,"nickname":"Otter","way":"device","marks":[1,0,0,0,0,0,0,0],"code":""}"#;
    let mut book = old_class(&[(old_class::NAME, &head), (&name, device)]).unwrap();
    type_in(&mut book, "88 B").unwrap();
    assert_eq!((book.voters(), book.batches()), (2, &[][..]), "a drawn number is no paper's");
    // Two pupils could have one code.
    let twice =
        old_class(&[(old_class::NAME, &head), (&name, &ballot), (&format!("{name}-2"), &ballot)]).unwrap();
    assert_eq!(twice.voters(), 2);
}

/// The sample holds a saved vote, a station's file and link, a personal link, its ticket, a sealed ballot with that
/// ticket, the label of ballot 1, and the receipts' link after that ballot was added.
#[test]
fn a_poll_book_and_all_that_it_hands_out_still_open() {
    let [saved, station_file, station_link, personal, ticket, reply, label, receipts] =
        sample("poll-book-1.txt");
    let Some(Ok(Contents::Book(mut book))) = file::read(&saved) else { panic!("a vote") };
    let Some(Ok(Contents::Station(setup))) = file::read(&station_file) else { panic!("a station") };
    assert_eq!((book.voters(), book.station_setup()), (2, Some(setup.clone())));
    assert!(!setup.invitation.details[0].picture.is_empty());
    assert_eq!(Setup::from_link(&station_link).unwrap().unwrap().id(), setup.id());
    assert_eq!(Invitation::from_link(&personal).unwrap().2, Some(book.ticket(12)));
    assert_eq!(
        (book.write(book.ticket(12)), paper::label(&poll(&book), book.ticket(1))),
        (ticket.clone(), label)
    );
    assert_eq!(book.take_text(&reply).unwrap().new.len(), 1);
    book.close().unwrap();
    let receipts = Receipts::from_link(&receipts).unwrap().unwrap();
    assert_eq!((receipts.find(&ticket), Some(receipts)), (Ok(ticks("BG")), book.receipts()));
    assert!(
        matches!(file::read(&saved.replace(r#""format":"1""#, r#""format":"2""#)), Some(Err(cause)) if cause.id == "saved-newer")
    );
    assert!(matches!(file::read(&saved[..saved.len() / 2]), Some(Err(cause)) if cause.id == "saved-damaged"));
}

#[test]
fn two_tabs_that_add_at_once_lose_no_ballot() {
    let first = real();
    let mut stored: Records = first.to_records();
    for typed in ["1 A", "2 B"] {
        let mut tab = first.clone();
        type_in(&mut tab, typed).unwrap();
        stored.extend(
            changes(&first.to_records(), &tab.to_records())
                .into_iter()
                .map(|(name, text)| (name, text.unwrap())),
        );
    }
    assert_eq!(PollBook::from_records(&stored).unwrap().voters(), 2);
}

#[test]
fn a_saved_vote_joins_the_device_s_copy_and_takes_nothing_from_it() {
    let (mut here, other_vote) = (real(), real());
    let (old, mut there) = (here.clone(), here.clone());
    type_in(&mut there, "1 A").and_then(|_| there.close()).unwrap();
    assert_eq!(here.joined_with(&there), Some(there.clone()), "a vote that was moved comes back as it is");
    assert_eq!(there.joined_with(&old), Some(there.clone()), "an old backup changes nothing");
    type_in(&mut here, "2 B").unwrap();
    let both = here.joined_with(&there).unwrap();
    assert_eq!((both.voters(), both.is_closed()), (2, false));
    assert_eq!(there.joined_with(&here), None, "a closed vote's result stays as it is");

    here.set_cancelled(here.ticket(2), true).unwrap();
    let backup = here.clone();
    here.set_cancelled(here.ticket(2), false).unwrap();
    let mut helper = backup.clone();
    let slip = type_in(&mut helper, "3 C").unwrap().unwrap();
    here = here.joined_with(&helper).unwrap();
    helper.take_back(&slip).and_then(|()| type_in(&mut helper, "4 D")).unwrap();
    helper.form.ideas[0].description = "Ropes".into();
    for joined in [reloaded(&here).joined_with(&helper), helper.joined_with(&here)].map(Option::unwrap) {
        let counted = Vec::from_iter(joined.counted().filter_map(|(ticket, _)| joined.number_of(ticket)));
        assert_eq!(
            (counted, joined.details()[0].description.as_str()),
            (vec![2, 4], "Ropes"),
            "what either undid stays undone"
        );
    }
    assert_eq!(here.joined_with(&other_vote), None);
}

#[test]
fn undoing_a_slip_undoes_no_other_copy_s_ballot_of_that_number() {
    let mut one = real();
    let mut other = one.clone();
    type_in(&mut other, "1 CD").unwrap();
    let slip = type_in(&mut one, "1 AB").unwrap().unwrap();
    one.take_back(&slip).and_then(|()| type_in(&mut one, "2 AB")).unwrap();
    for joined in [one.joined_with(&other), other.joined_with(&one)].map(Option::unwrap) {
        assert_eq!((joined.voters(), joined.paper_of(one.ticket(1))), (2, other.paper_of(one.ticket(1))));
    }
    type_in(&mut one, "1 B").unwrap();
    assert_eq!(one.joined_with(&other), None, "two readings of one paper are for a person to settle");
}

#[test]
fn a_backup_does_not_bring_back_a_paper_that_was_left_out() {
    let mut book = real();
    book.doubt_paper(book.ticket(1)).unwrap();
    let backup = book.clone();
    assert_eq!(book.joined_with(&backup).unwrap().unfinished_papers(), [book.ticket(1)]);
    book.leave_out_paper(book.ticket(1));
    assert_eq!(book.joined_with(&backup), Some(book));
}
