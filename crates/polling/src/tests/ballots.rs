//! Ballots from stations, from home, from forms and from paper.

use proptest::prelude::*;

use super::*;
use crate::paper::Doubt;
use crate::station::Station;
use testing::seeded;

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn boxes_give_one_result_in_any_order_and_any_number_of_times(order in prop::collection::vec(0..3usize, 0..6)) {
        let mut book = real();
        book.pin = "4821".into();
        let voters: [&[(u32, &str)]; 3] = [&[(1, "A"), (2, "B"), (3, "C")], &[(2, "B"), (3, "D"), (4, "E")], &[(5, "F"), (6, "G")]];
        let boxes = voters.map(|voters| {
            let mut station = Station::new(book.station_setup().unwrap());
            voters.iter().for_each(|&(number, letters)| station.cast(book.ticket(number), &ticks(letters)).unwrap());
            assert_eq!(cause(reloaded(&station).cast(book.ticket(voters[0].0), &ticks("H"))), "ticket-used");
            [station.ballot_box(), station.parts(0).join("\n")]
        });
        for (turn, at) in order.into_iter().chain([2, 0, 1]).enumerate() {
            prop_assert_eq!(book.take_text(&boxes[at][turn % 2]).unwrap().faults, []);
            book.set_cancelled(book.ticket(6), true).unwrap();
            book = reloaded(&book);
        }
        let [a, b, e, f] = ["A", "B", "E", "F"].map(ticks);
        let expected = [Fate::Counted(&a, 1), Fate::Counted(&b, 2), Fate::Contradicted, Fate::Counted(&e, 1), Fate::Counted(&f, 1), Fate::Cancelled];
        prop_assert_eq!(Vec::from_iter(book.fates().into_iter().map(|(_, fate)| fate)), expected);
    }
}

#[test]
fn replies_are_found_in_wrapped_and_quoted_mail_and_each_bad_one_is_placed() {
    let mut book = real();
    let [one, two, three] = [1, 2, 3].map(|number| reply(&book, number, "AB"));
    let text = [
        format!("[12:01] Ada: *{one}* thanks!"),
        format!("> {}=\r\n> {}\r\n>> {}", &two[..30], &two[30..70], &two[70..]),
        format!("[12:05] Ben: {}\nSent from my purse 1st thing", &three[..60]),
        reply(&real(), 4, "A"),
        reply(&book, 23, "A"),
        one.to_lowercase(),
    ];
    let Intake { new, known, faults } = book.take_text(&text.join("\n")).unwrap();
    assert_eq!((new.len(), known), (2, 1));
    let expected = [
        "Line 5: After “[12:05] Ben:”: This sealed ballot was cut short",
        "Line 7: After “Sent from my”: This sealed ballot is from another vote",
        "Line 8: No such ticket",
    ];
    assert!(
        faults.len() == 3
            && faults.iter().zip(expected).all(|(fault, start)| fault.to_string().starts_with(start)),
        "{faults:?}"
    );
    assert_eq!(cause(book.take_text("Dear all, no ballot here.")), "intake-none");
    book.close().unwrap();
    assert_eq!(cause(book.take_text(&three)), "run-closed");
}

#[test]
fn a_form_s_answers_are_read_by_their_letters() {
    let read = |kind, sheet: &str| {
        let mut book = book(kind, false);
        let sheet = sheet.replace("TICKET", &book.write(book.ticket(1)).to_lowercase());
        let faults = [(); 2].map(|()| book.take_text(&sheet).unwrap().faults.len());
        (book.counted().map(|(_, marks)| marks.clone()).collect::<Vec<_>>(), faults[1])
    };
    let options = forms::options(&poll(&real()), |cost| format!("(${cost})"));
    let options = Vec::from_iter(options.lines());
    assert_eq!(options[1], "[B] Boat tour ($200)");
    let listed = format!(
        "Time\tTicket\tChoose\n9:00\tTICKET\t{}, {}\n9:01\tnone\t{}",
        options[2], options[0], options[1]
    );
    assert_eq!(read(BallotKind::Approval, &listed), (vec![ticks("AC")], 1));
    assert_eq!(read(BallotKind::Ranked, &listed), (vec![vec![2, 0, 1, 0, 0, 0, 0, 0]], 1));
    let saved =
        format!("\"Time\",\"Ticket\",\"Choose\"\n\"9:00\",\"TICKET\",\"{};{}\"\n", options[2], options[0]);
    assert_eq!(read(BallotKind::Approval, &saved), (vec![ticks("AC")], 0));
    let headings = |count: usize| {
        String::from_iter(options[..count].iter().map(|option| format!("\tPoints [{option}]")))
    };
    assert_eq!(
        read(BallotKind::Score, &format!("Ticket{}\nTICKET\t5\t\t0\t1", headings(8))),
        (vec![vec![5, 0, 0, 1, 0, 0, 0, 0]], 0)
    );
    for sheet in [
        format!("Ticket{}\nTICKET\t5\t9", headings(8)),
        format!("Ticket{}\nTICKET\t5\t1", headings(2)),
        "TICKET\t5\t1".to_owned(),
    ] {
        assert_eq!(read(BallotKind::Score, &sheet), (vec![], 1), "{sheet}");
    }
}

#[test]
fn a_paper_counts_once_and_other_marks_for_it_need_the_organiser_s_word() {
    let mut book = real();
    assert!(type_in(&mut book, "7 AB").unwrap().is_some() && type_in(&mut book, "7 BA").unwrap().is_none());
    assert_eq!(cause(type_in(&mut book, "7 C")), "paper-differs");
    let key = book.take_paper(book.ticket(7), ticks("C"), true).unwrap().unwrap();
    assert_eq!(book.fate(book.ticket(7)), Fate::Counted(&ticks("C"), 1));
    book.take_back(&key).unwrap();
    assert_eq!(book.voters(), 0);
}

#[test]
fn a_paper_of_several_pages_counts_only_when_all_are_read() {
    let mut book = PollBook::new(false);
    book.form.budget = "100".into();
    book.form.paste(0, &String::from_iter((0..MOST_IDEAS).map(|idea| format!("Idea {idea}\t5\n")))).unwrap();
    book.open().and_then(|()| book.issue("", 1)).unwrap();
    let (ticket, layout) = (book.ticket(1), paper::layout(&poll(&book)));
    let marks = Vec::from_iter((0..MOST_IDEAS).map(|idea| u8::from(idea % 7 == 0)));
    for page in [2, 0] {
        assert_eq!(book.add_page(ticket, page, marks[layout.lines_on(page)].into()), Ok(None));
        book = reloaded(&book);
    }
    assert_eq!((book.voters(), book.unfinished_papers()), (0, vec![ticket]));
    assert_eq!(book.add_page(ticket, 1, marks[layout.lines_on(1)].into()), Ok(Some(marks.clone())));
    book.take_paper(ticket, marks, false).unwrap();
    assert_eq!((book.voters(), book.unfinished_papers()), (1, vec![]));
}

#[test]
fn a_page_that_could_be_misread_is_asked_about() {
    let poll = Poll { most: 2, ..poll(&book(BallotKind::Ranked, false)) };
    let doubt = |marks: &str| {
        paper::doubt(
            &poll,
            &Vec::from_iter(marks.chars().map(|mark| mark.to_digit(10).map(|mark| mark as u8))),
        )
    };
    assert_eq!(doubt("20100000"), None);
    assert_eq!(doubt("?0100000"), Some((Doubt::Unclear, vec![0, 2])));
    assert_eq!(doubt("00000000"), Some((Doubt::Blank, vec![])));
    assert_eq!(doubt("00200000"), Some((Doubt::Ranks, vec![2])));
    assert_eq!(doubt("10100000"), Some((Doubt::Ranks, vec![0, 2])));
    assert_eq!(doubt("1012000?"), Some((Doubt::TooMany, vec![0, 2, 3, 7])));
}

#[test]
fn a_nickname_is_one_pupil_s() {
    let mut book = book(BallotKind::Approval, true);
    book.cast(Ticket::random(), ticks("A"), "Otter").unwrap();
    assert_eq!(cause(book.cast(Ticket::random(), ticks("B"), " otter")), "nickname-taken");
}

#[test]
fn a_copier_s_pdf_gives_its_scans_and_tells_of_other_pages() {
    let page = b"<</Type /Page>> <</Filter/DCTDecode>>stream\r\n\xff\xd8\xffscan endstream";
    let pdf = [b"%PDF-1.4 <</Type/Pages>>".as_slice(), page, page].concat();
    assert_eq!(paper::scans_in_pdf(&pdf), Some((vec![b"\xff\xd8\xffscan ".as_slice(); 2], false)));
    assert!(
        paper::scans_in_pdf(&[&pdf, b"<</Type/Page/Filter/CCITTFaxDecode>>".as_slice()].concat()).unwrap().1
    );
    assert_eq!(paper::scans_in_pdf(page), None);
}
