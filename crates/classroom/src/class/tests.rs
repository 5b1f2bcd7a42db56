use proptest::prelude::*;

use super::*;
use formats::qr;
use i18n::Message;
use model::election::{BallotKind, Election, Keyword, ProjectIndex};
use testing::{counted, seeded};

fn poll(kind: BallotKind, id: u32) -> Poll {
    PollForm { kind, ..VoteTemplate::Trip.form() }.to_vote(id).unwrap()
}

fn class(kind: BallotKind) -> Class {
    Class { poll: Some(poll(kind, 1)), ..Class::default() }
}

fn cause<Done: std::fmt::Debug>(outcome: Result<Done, Message>) -> String {
    outcome.unwrap_err().id.into_owned()
}

fn any_ballot() -> impl Strategy<Value = (Poll, BallotMarks, u32)> {
    (prop::sample::select(BallotKind::ALL), 2..=MOST_IDEAS, any::<u32>()).prop_flat_map(
        |(kind, ideas, id)| {
            let poll = Poll { ideas: vec![("Idea".into(), 1.into()); ideas], ..poll(kind, id) };
            (Just(poll.clone()), prop::collection::vec(0..=poll.highest_mark(), ideas), any::<u32>())
        },
    )
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn a_code_reads_back_however_it_is_typed((poll, marks, random) in any_ballot()) {
        let code = code::write(&poll, &marks, random);
        let sloppy = code.to_lowercase().replace('-', " ").replace('0', "o").replace('1', "l");
        prop_assert_eq!(code::read(&poll, &sloppy), Ok((marks, code)));
        prop_assert_eq!(Poll::from_link(&poll.to_link()), Ok(poll));
    }

    #[test]
    fn every_wrong_missing_or_swapped_symbol_is_caught((poll, marks, random) in any_ballot()) {
        let code = code::write(&poll, &marks, random).replace('-', "").into_bytes();
        for at in 0..code.len() {
            let wrong = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ".map(|symbol| [&code[..at], &[symbol], &code[at + 1..]].concat());
            let (mut swapped, missing) = (code.clone(), [&code[..at], &code[at + 1..]].concat());
            swapped.swap(at, at.saturating_sub(1));
            for slip in wrong.into_iter().chain([swapped]).filter(|slip| *slip != code) {
                prop_assert_eq!(cause(code::read(&poll, str::from_utf8(&slip).unwrap())), "code-slip");
            }
            prop_assert!(code::read(&poll, str::from_utf8(&missing).unwrap()).is_err());
        }
    }

    #[test]
    fn a_code_from_another_vote_is_caught((poll, marks, random) in any_ballot()) {
        let other = Poll { id: poll.id.wrapping_add(1), ..poll.clone() };
        prop_assert_eq!(cause(code::read(&other, &code::write(&poll, &marks, random))), "code-other-vote");
    }

    #[test]
    fn no_typing_causes_a_panic(typed in "\\PC{0,30}", kind in prop::sample::select(BallotKind::ALL)) {
        let mut class = class(kind);
        let taken = [class.add_code(&typed, false, 0), class.add_paper(&typed, 0)].iter().flatten().count();
        prop_assert!(taken == class.ballots.len() && Poll::from_link(&typed).is_err());
    }
}

#[test]
fn two_like_ballots_both_count_but_one_code_counts_once() {
    let (mut class, marks) = (class(BallotKind::Approval), vec![1, 0, 1, 0, 0, 0, 0, 0]);
    let [one, other] = [7, 8].map(|random| code::write(&poll(BallotKind::Approval, 1), &marks, random));
    assert_eq!(one.len(), "XXXX-XXXX-XXX".len());
    assert!(class.add_code(&one, false, 0).is_ok() && class.add_code(&other, false, 0).is_ok());
    assert_eq!(cause(class.add_code(&one.to_lowercase(), false, 0)), "code-twice");
    let draft = class.to_election().unwrap().draft().clone();
    assert_eq!(Election::new(&draft).unwrap().total(ProjectIndex::new(2)), 2.into());
    assert_eq!([draft.row_of_voter(&other.replace('-', "")), draft.row_of_voter("42")], [Ok(1), Ok(1)]);
}

#[test]
fn paper_ballots_are_typed_in_a_few_keys() {
    for (kind, typed, marks) in [
        (BallotKind::Approval, "7 ac, h", [1, 0, 1, 0, 0, 0, 0, 1]),
        (BallotKind::Ranked, "7: C > A", [2, 0, 1, 0, 0, 0, 0, 0]),
        (BallotKind::Score, "7a5 B=2 c0", [5, 2, 0, 0, 0, 0, 0, 0]),
        (BallotKind::Score, "7 -", [0; 8]),
    ] {
        let mut class = class(kind);
        assert_eq!((class.add_paper(typed, 0), &class.ballots[0].marks[..]), (Ok(7), &marks[..]));
        assert_eq!(cause(class.add_paper(typed, 0)), "paper-twice");
    }
    let mut class = class(BallotKind::Score);
    class.poll.as_mut().unwrap().most = 1;
    let causes =
        ["7", "Z1", "A1 a2", "A6", "A", "A12", "A1 B1"].map(|typed| cause(class.add_paper(typed, 0)));
    assert_eq!(
        causes,
        [
            "paper-empty",
            "paper-letter",
            "paper-letter-twice",
            "paper-points",
            "paper-points",
            "paper-letter",
            "ballot-too-many"
        ]
    );
}

#[test]
fn every_ballot_has_its_own_number_and_nickname() {
    let mut class = class(BallotKind::Approval);
    let named =
        |nickname: &str| CastBallot { nickname: nickname.into(), marks: vec![0; 8], ..CastBallot::default() };
    let numbers: std::collections::BTreeSet<_> =
        (0..200).map(|turn| class.add(named(""), turn * 7919).unwrap()).collect();
    assert!(numbers.len() == 200 && numbers.first() > Some(&MOST_PAPERS));
    assert!(class.add(named("Otter"), 0).is_ok());
    assert_eq!(
        [cause(class.add(named(" otter"), 0)), cause(class.add(named("42"), 0))],
        ["nickname-taken", "nickname-number"]
    );
}

#[test]
fn a_form_names_what_is_wrong_with_it() {
    let changed = |change: fn(&mut PollForm)| {
        let mut form = VoteTemplate::Trip.form();
        change(&mut form);
        form.to_vote(0).unwrap_err().to_string()
    };
    assert!(changed(|form| form.ideas[2][1] = "ten".into()).starts_with("Cost of project C"));
    assert!(changed(|form| form.ideas[2][0].clear()).contains("Line C"));
    assert!(changed(|form| form.budget = "200".into()).contains("Climbing park"));
    assert!(changed(|form| form.paste(1, "Cinema\t20")).contains("twice"));
    assert!(
        VoteTemplate::ALL.iter().all(|set| set.form().to_vote(0).is_ok_and(|poll| poll.ideas.len() >= 6))
    );
}

#[test]
fn a_qr_code_reads_back() {
    let (text, scale) = (poll(BallotKind::Approval, 1).to_link(), 4);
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

/// The sample holds a class, then its ballot's link, then the code of its ballot 41.
#[test]
fn what_format_1_stored_still_opens_and_a_newer_format_is_refused() {
    let sample = std::fs::read_to_string("../../tests/data/saved/class-1.txt").unwrap();
    let [json, link, code] = sample.lines().collect::<Vec<_>>()[..] else { panic!("three lines") };
    let (class, poll) = (Class::from_json(json).unwrap(), Poll::from_link(link).unwrap());
    assert_eq!((class.poll.as_ref(), class.ballots.len()), (Some(&poll), 2));
    assert_eq!(code::read(&poll, code).unwrap().0, class.ballots[0].marks);
    assert_eq!(cause(Class::from_json(r#"{"format": 2, "plan": []}"#)), "saved-newer");
    assert_eq!(cause(Poll::from_link(&link.replacen('1', "2", 1))), "saved-newer");
}

fn with_papers(papers: &[&str]) -> Class {
    let mut class = class(BallotKind::Approval);
    papers.iter().for_each(|typed| _ = class.add_paper(typed, 0).unwrap());
    class
}

#[test]
fn the_class_counts_by_the_taught_rule_and_funds_nothing_unwanted() {
    let vote = with_papers(&["1 GH", "2 GH", "3 GH", "4 GH", "5 G"]).to_election().unwrap();
    let (election, transcript) = counted(vote.draft(), &vote.settings.options_for(vote.draft()));
    assert_eq!(transcript.outcome.share.0, election.base_share());
    // H has fewer votes, but asks less of each supporter.
    assert_eq!(transcript.stated().outcome.winners, ["H", "G"]);
}

#[test]
fn codes_are_found_among_spaces_and_names() {
    let poll = poll(BallotKind::Approval, 1);
    let codes = [7, 8, 9].map(|random| code::write(&poll, &vec![1, 0, 1, 0, 0, 0, 0, 0], random));
    let pasted =
        format!("Ann Lee: {}\n{} {} thanks", codes[0].replace('-', " "), codes[1], codes[2].to_lowercase());
    let found = code::find(&poll, &pasted).into_iter().map(|text| code::read(&poll, &text).unwrap().1);
    assert_eq!(Vec::from_iter(found), codes);
    assert_eq!(code::find(&poll, "no code here"), ["no code here"]);
}

#[test]
fn starting_an_unchanged_vote_again_keeps_its_codes() {
    let mut class = Class { form: VoteTemplate::Trip.form(), ..Class::default() };
    let mut begin = |budget: &str, random| {
        class.form.budget = budget.into();
        class.begin(random).map(|()| class.poll.as_ref().unwrap().id)
    };
    assert_eq!([begin("600", 1), begin("600", 2), begin("700", 3)], [Ok(1), Ok(1), Ok(3)]);
}

fn apply(texts: &mut storage::Texts, changes: Vec<(String, Option<String>)>) {
    for (name, text) in changes {
        match text {
            Some(text) => texts.insert(name, text),
            None => texts.remove(&name),
        };
    }
}

#[test]
fn two_tabs_that_add_at_once_lose_no_ballot() {
    let mut texts = storage::Texts::from([(storage::NAME.to_owned(), with_papers(&["1 A"]).to_json())]);
    let [one, other] = [("B", 1), ("C", 2)].map(|(typed, random)| {
        let mut class = storage::read(&texts).unwrap();
        class.add_paper(typed, 0).unwrap();
        storage::changes(&texts, &class, random)
    });
    apply(&mut texts, [one, other].concat());
    let mut class = storage::read(&texts).unwrap();
    assert_eq!(Vec::from_iter(class.ballots.iter().map(|cast| cast.number)), [1, 41, 141]);
    class.remove(1).and(class.remove(41)).unwrap();
    let changes = storage::changes(&texts, &class, 3);
    apply(&mut texts, changes);
    assert_eq!(Vec::from_iter(storage::read(&texts).unwrap().ballots.iter().map(|cast| cast.marks[2])), [1]);
}

#[test]
fn a_results_link_tells_neither_who_voted_nor_when() {
    let links = [["1 A", "2 BC"], ["9 BC", "4 A"]]
        .map(|papers| ClassResult::of(&with_papers(&papers)).unwrap().to_link());
    assert_eq!(links[0], links[1]);
}

/// The sample holds a result's link, a code that was taken in, a stored class, and a stored ballot's name and text.
#[test]
fn a_result_and_a_ballot_of_format_1_still_open() {
    let sample = std::fs::read_to_string("../../tests/data/saved/class-result-1.txt").unwrap();
    let [link, taken, head, name, ballot] = sample.lines().collect::<Vec<_>>()[..] else {
        panic!("five lines")
    };
    let result = ClassResult::from_link(link).unwrap().unwrap();
    let marks = code::read(&result.poll, taken).unwrap().0;
    assert!(
        result.has_code(taken, &marks) && !result.has_code(&code::write(&result.poll, &marks, 8), &marks)
    );
    let texts =
        [(storage::NAME, head), (name, ballot)].map(|(name, text)| (name.to_owned(), text.to_owned()));
    assert_eq!(ClassResult::of(&storage::read(&texts.into()).unwrap()), Some(result));
}
