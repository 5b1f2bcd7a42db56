use crate::records::Stored;
use crate::*;
use i18n::Message;
use model::election::BallotKind;

mod ballots;
mod codes;
mod saved;
mod secrecy;

/// An open vote on the class trip. A real one has 10 tickets for "7a" and 12 for "7b".
fn book(kind: BallotKind, is_lesson: bool) -> PollBook {
    let mut book = PollBook::new(is_lesson);
    book.form = PollForm { kind, ..VoteTemplate::Trip.applied_to(&book.form) };
    book.open().unwrap();
    if !is_lesson {
        assert_eq!([book.issue("7a", 10), book.issue("7b", 12)], [Ok(1), Ok(11)]);
    }
    book
}

fn real() -> PollBook {
    book(BallotKind::Approval, false)
}

fn poll(book: &PollBook) -> Poll {
    book.agreement().unwrap().poll.clone()
}

/// Such as "AC".
fn ticks(letters: &str) -> BallotMarks {
    ('A'..='H').map(|letter| letters.contains(letter).into()).collect()
}

fn reply(book: &PollBook, number: u32, letters: &str) -> String {
    sealed::seal(&book.invitation().unwrap(), book.ticket(number), &ticks(letters)).unwrap()
}

fn type_in(book: &mut PollBook, typed: &str) -> Result<Option<BallotKey>, Message> {
    book.read_typed(typed).and_then(|(ticket, marks)| book.take_paper(ticket, marks, false))
}

fn cause<Done: std::fmt::Debug>(outcome: Result<Done, Message>) -> String {
    outcome.unwrap_err().id.into_owned()
}

fn reloaded<Value: Stored>(value: &Value) -> Value {
    Value::from_records(&value.to_records()).unwrap()
}

#[test]
fn a_form_names_what_is_wrong_with_it() {
    let changed = |change: fn(&mut PollForm)| {
        let mut form = VoteTemplate::Trip.applied_to(&PollForm::default());
        change(&mut form);
        form.to_agreement(0).unwrap_err().to_string()
    };
    assert!(changed(|form| form.ideas[2].cost = "ten".into()).starts_with("Cost of project C"));
    assert!(changed(|form| form.ideas[2].name.clear()).contains("Line C"));
    assert!(
        changed(|form| form.ideas.push(IdeaForm { proposer: "Ada".into(), ..IdeaForm::default() }))
            .contains("Line I")
    );
    assert!(changed(|form| form.budget = "200".into()).contains("Climbing park"));
    assert!(changed(|form| form.paste(1, "Cinema\t20").unwrap()).contains("twice"));
    assert_eq!(cause(PollForm::default().paste(1, &"Idea\t1\n".repeat(MOST_IDEAS))), "plan-ideas");
    let is_ready = |set: &VoteTemplate| {
        set.applied_to(&PollForm::default()).to_agreement(0).is_ok_and(|it| it.poll.ideas.len() >= 6)
    };
    assert!(<VoteTemplate as model::election::Keyword>::ALL.iter().all(is_ready));
}

#[test]
fn an_idea_needs_the_voters_whose_shares_add_up_to_its_cost() {
    // 25 pupils share 600, so each has 24.
    let form = book(BallotKind::Approval, true).form;
    assert_eq!([0, 1, 7].map(|idea| form.voters_needed(idea)), [Some(10), Some(9), Some(3)]);
    assert_eq!(PollForm { voters: String::new(), ..form }.voters_needed(0), None);
}

#[test]
fn a_real_vote_has_the_recommended_rule_and_a_lesson_the_taught_one() {
    let winners = |is_lesson| {
        let mut book = book(BallotKind::Approval, is_lesson);
        ["1 GH", "2 GH", "3 GH", "4 GH", "5 G"]
            .iter()
            .for_each(|typed| _ = type_in(&mut book, typed).unwrap());
        assert_eq!((book.to_vote(), book.receipts()), (None, None), "nothing shows before the close");
        book.close().unwrap();
        let vote = book.to_vote().unwrap();
        testing::counted(vote.draft(), &vote.settings.options_for(vote.draft())).1.stated().outcome.winners
    };
    // H has fewer votes, but asks less of each supporter. Neither rule funds what nobody chose.
    assert_eq!([winners(false), winners(true)], [["G", "H"], ["H", "G"]]);
}

#[test]
fn the_ideas_and_the_rule_are_fixed_once_a_ballot_may_exist() {
    let mut book = real();
    let ticket = book.write(book.ticket(3));
    book.withdraw().unwrap();
    book.form.budget = "700".into();
    book.open().unwrap();
    assert_eq!(Ticket::read(&ticket, poll(&book).id), Ok(book.ticket(3)), "printed slips stay good");
    let changes: [fn(&mut PollBook); 2] = [PollBook::hand_out, |book| _ = type_in(book, "1 A").unwrap()];
    for change in changes {
        let mut book = book.clone();
        change(&mut book);
        assert_eq!(cause(reloaded(&book).withdraw()), "run-fixed");
    }
}

#[test]
fn only_groups_of_ten_ballots_are_told_of() {
    let mut book = real();
    (1..=9).for_each(|number| _ = type_in(&mut book, &format!("{number} A")).unwrap());
    (11..=21).for_each(|number| _ = type_in(&mut book, &format!("{number} AB")).unwrap());
    book.set_cancelled(book.ticket(10), true).unwrap();
    book.issue("7A", 1).unwrap();
    assert_eq!(
        Vec::from_iter(book.turnout().into_iter().map(|it| (it.group, it.voted, it.tickets))),
        [("7a".into(), 9, 10), ("7b".into(), 11, 12)]
    );
    let outcomes = |book: &PollBook| book.group_outcomes(&[0, 1].map(model::election::ProjectIndex::new));
    assert_eq!(outcomes(&book), [], "7b's figures would give 7a's away");

    book.issue("Staff", 1).and_then(|number| type_in(&mut book, &format!("{number} A"))).unwrap();
    // 7b has 11/21 of A's 240 and all of B's 200. The ten others can only be told of together.
    let outcome = GroupOutcome {
        group: "7b".into(),
        has_others: false,
        voters: 11,
        percent_of_voters: 52,
        percent_of_money: 74,
        winners_per_voter: 2.into(),
    };
    assert_eq!(outcomes(&book), [outcome]);

    type_in(&mut book, "23 B").unwrap();
    assert_eq!(
        Vec::from_iter(outcomes(&book).into_iter().map(|it| (it.group, it.voters, it.has_others))),
        [("7a".into(), 11, true), ("7b".into(), 11, false)]
    );
}
