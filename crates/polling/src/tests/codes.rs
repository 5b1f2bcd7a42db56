//! What people copy by hand: tickets, phones' codes and typed papers.

use proptest::prelude::*;

use super::*;
use formats::qr;
use model::election::Keyword;
use testing::seeded;

fn any_ballot() -> impl Strategy<Value = (Poll, BallotMarks)> {
    (prop::sample::select(BallotKind::ALL), 2..=MOST_IDEAS, any::<u32>()).prop_flat_map(
        |(kind, ideas, id)| {
            let poll = Poll { id, ideas: vec![("Idea".into(), 1.into()); ideas], ..poll(&book(kind, true)) };
            (Just(poll.clone()), prop::collection::vec(0..=poll.highest_mark(), ideas))
        },
    )
}

/// Each text with one wrong symbol, or with two neighbours swapped.
fn slips(text: &str) -> Vec<String> {
    let text = text.replace('-', "").into_bytes();
    let at_place = |at: usize| {
        let mut swapped = text.clone();
        swapped.swap(at, at.saturating_sub(1));
        b"0123456789ABCDEFGHJKMNPQRSTVWXYZ"
            .map(|symbol| [&text[..at], &[symbol], &text[at + 1..]].concat())
            .into_iter()
            .chain([swapped])
    };
    (0..text.len())
        .flat_map(at_place)
        .filter(|slip| *slip != text)
        .map(|slip| String::from_utf8(slip).unwrap())
        .collect()
}

fn sloppy(text: &str) -> String {
    text.to_lowercase().replace('-', " ").replace('0', "o").replace('1', "l")
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn a_code_reads_back_however_it_is_typed((poll, marks) in any_ballot()) {
        let code = code::write(&poll, &marks);
        prop_assert_eq!(code::read(&poll, &sloppy(&code)), Ok((marks, code)));
    }

    #[test]
    fn a_code_from_another_vote_is_caught((poll, marks) in any_ballot()) {
        let other = Poll { id: poll.id.wrapping_add(1), ..poll.clone() };
        prop_assert_eq!(cause(code::read(&other, &code::write(&poll, &marks))), "code-other-vote");
    }

    #[test]
    fn a_ticket_reads_back_and_every_slip_in_it_is_caught(bytes: [u8; 6], id: u32) {
        let ticket = Ticket::from_bytes(bytes);
        let written = ticket.write(id);
        prop_assert_eq!(Ticket::read(&sloppy(&written), id), Ok(ticket));
        prop_assert!(slips(&written).iter().all(|slip| Ticket::read(slip, id).is_err()));
        prop_assert!(Ticket::read(&written, id ^ 1).is_err() && Ticket::read(&written[1..], id).is_err());
    }

    #[test]
    fn no_typing_causes_a_panic(typed in "(PURSE1)?\\PC{0,30}", kind in prop::sample::select(BallotKind::ALL), is_lesson: bool) {
        let mut book = book(kind, is_lesson);
        let taken = book.take_text(&typed).unwrap_or_default().new.len() + type_in(&mut book, &typed).iter().count();
        prop_assert!(taken == book.voters() && Invitation::from_link(&typed).is_err());
    }
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn every_wrong_missing_or_swapped_symbol_of_a_code_is_caught((poll, marks) in any_ballot()) {
        let code = code::write(&poll, &marks);
        prop_assert!(slips(&code).iter().all(|slip| cause(code::read(&poll, slip)) == "code-slip"));
        let code = code.replace('-', "");
        prop_assert!((0..code.len()).all(|at| code::read(&poll, &[&code[..at], &code[at + 1..]].concat()).is_err()));
    }
}

#[test]
fn like_ballots_both_count_but_one_code_counts_once_among_spaces_and_names() {
    let mut book = book(BallotKind::Approval, true);
    let codes = [(); 3].map(|()| code::write(&poll(&book), &ticks("AC")));
    assert_eq!(codes[0].len(), "XXXX-XXXX-XXX".len());
    let pasted = format!(
        "Ann Lee: {}\n{} {} thanks\nno code here\n{}",
        codes[0].replace('-', " "),
        codes[1],
        codes[2].to_lowercase(),
        codes[1]
    );
    let Intake { new, known, faults } = book.take_text(&pasted).unwrap();
    assert_eq!((new.len(), known, faults.len()), (3, 1, 1));
    assert!(faults[0].to_string().starts_with("Line 3: "));
}

#[test]
fn paper_ballots_are_typed_in_a_few_keys() {
    for (kind, typed, marks) in [
        (BallotKind::Approval, "7 ac, h", [1, 0, 1, 0, 0, 0, 0, 1]),
        (BallotKind::Ranked, "7: C > A", [2, 0, 1, 0, 0, 0, 0, 0]),
        (BallotKind::Score, "7a5 B=2 c0", [5, 2, 0, 0, 0, 0, 0, 0]),
        (BallotKind::Score, "7 -", [0; 8]),
    ] {
        let book = book(kind, false);
        assert_eq!(book.read_typed(typed), Ok((book.ticket(7), marks.into())));
    }
    let mut book = book(BallotKind::Score, false);
    book.agreement.as_mut().unwrap().poll.most = 1;
    let causes = ["7", "7 Z1", "7 A1 a2", "7 A6", "7 A", "7 A12", "7 A1 B1", "A1", "23 A1"]
        .map(|typed| cause(type_in(&mut book, typed)));
    let expected = "paper-empty paper-letter paper-letter-twice paper-points paper-points paper-letter ballot-too-many paper-no-number ticket-unknown";
    assert_eq!(causes.join(" "), expected);
}

#[test]
fn past_26_ideas_two_letters_are_one_idea() {
    let poll = Poll { ideas: vec![("Idea".into(), 1.into()); 30], ..poll(&real()) };
    let chosen = |typed| {
        typed::read(&poll, typed).map(|(_, marks)| Vec::from_iter((0..30).filter(|&idea| marks[idea] > 0)))
    };
    assert_eq!([chosen("1 ab"), chosen("1 A b")], [Ok(vec![27]), Ok(vec![0, 1])]);
    assert_eq!(cause(chosen("1 ABC")), "paper-letter");
}

#[test]
fn a_qr_code_reads_back() {
    let (text, scale) = (real().invitation().unwrap().to_link(0), 4);
    let (side, path) = qr::write(&text).unwrap();
    let pixel = |at: usize| {
        if path.contains(&format!("M{} {}h", at % (side * scale) / scale, at / (side * scale) / scale)) {
            0
        } else {
            255
        }
    };
    assert_eq!(qr::read(side * scale, &Vec::from_iter((0..(side * scale).pow(2)).map(pixel))), [text]);
}
