use itertools::Itertools;

use super::*;
use crate::editor::shorthand::*;
use crate::{Edit, Line, Route, Screen, find_rows};
use formats::examples::{Example, Variation};
use formats::{DecimalMark, Question};
use model::election::{BallotKind, Draft, Keyword, Preset, ProjectIndex, Rerank, Rule, Settings, ranks};
use verify::Effort;

/// The job that an action starts.
fn start(session: &mut Session, action: Action) -> Option<Job> {
    let mut events = session.act(action).into_iter();
    events.find_map(|event| if let Event::Start(job) = event { Some(job) } else { None })
}

fn answer(job: &Job) -> Action {
    Action::Update(job.job_id, Update::Done(job.request.answer_here()))
}

fn settle(session: &mut Session, action: Action) {
    let mut next = start(session, action);
    while let Some(job) = next {
        next = start(session, answer(&job));
    }
}

fn with_example(example: Example, variation: Option<Variation>) -> Session {
    let mut session = Session::default();
    settle(&mut session, Action::Open(Upload::of_example(example, variation)));
    session
}

fn winners(session: &Session) -> String {
    let explanation = &session.counted().unwrap().explanation;
    explanation.story.rounds.iter().map(|round| &explanation.projects[round.project].id).join(" ")
}

fn typing(cell: Cell, text: &str) -> Action {
    Action::Edit(typed(cell, text))
}

fn file(name: &str, text: &str) -> File {
    (name.into(), text.as_bytes().into())
}

fn upload(text: &str) -> Action {
    Action::Open(Upload::of_file(file("vote.pb", text)))
}

#[test]
fn each_example_shows_what_its_card_says() {
    use Example::*;
    for (example, variation, expected) in [
        (First, None, "D A C G H"),
        (First, Some(Variation::Greedy), "D A C B E"),
        (RedAndBlue, None, "R1 R2 R3 R4 R5 B1 B2 B3 B4 B5"),
        (RedAndBlue, Some(Variation::Bare), "R1 R2 R3 R4 R5 B1 B2 B3 B4"),
        (RedAndBlue, Some(Variation::Greedy), "R1 R2 R3 R4 R5 R6 R7 R8 R9 R10"),
        (BigOrSmall, None, "pool"),
        (BigOrSmall, Some(Variation::Points), "s1 s2 s3 s4 s5 s6"),
        (Points, None, "garden library stage"),
        (Ranked, None, "zoo film games"),
        (Committee, None, "A B D"),
        (Committee, Some(Variation::Greedy), "A B C"),
    ] {
        let session = with_example(example, variation);
        assert_eq!(winners(&session), expected);
        assert!(session.document.notices.is_empty());
    }
    let library = with_example(Points, None).counted().unwrap().explanation.story.rounds[1].payments.clone();
    assert_eq!((library.payers, library.in_full), (6, 5));
}

#[test]
fn an_election_typed_into_an_empty_editor_is_counted() {
    let mut session = Session::default();
    let add_project = Action::Edit(Edit::AddProject);
    for action in [Action::New, typing(Cell::Budget, "1,000"), add_project.clone(), add_project] {
        settle(&mut session, action);
        assert_eq!(session.state(), "empty");
    }
    edit(
        &mut session,
        [typed(cost(0), "100"), typed(cost(1), "950"), Edit::AddRow, typed(choice(0, 1), "x")],
    );
    assert_eq!((session.state(), winners(&session).as_str()), ("counted", "B"));
    assert_eq!(session.change, Some(Change { came: vec!["B".into()], went: vec!["A".into()] }));
}

#[test]
fn a_bad_cell_is_named_and_changes_nothing() {
    let mut session = with_example(Example::First, None);
    let before = session.draft().clone();
    let slips =
        [(cost(3), "-5"), (Cell::Budget, "0"), (Cell::Voters(0), "1.5"), (Cell::Voters(1), "10000000")];
    for (cell, text) in slips {
        settle(&mut session, typing(cell, text));
        assert!(session.mistakes.contains_key(&cell), "{text}");
    }
    assert_eq!((session.state(), session.draft()), ("error", &before));
    assert_eq!(cost(3).name(&before, false).to_string(), "Cost of project D");

    settle(&mut session, typing(cost(3), "200"));
    assert_eq!(session.mistakes.len(), 3);
}

#[test]
fn a_refused_file_leaves_the_election_open_and_can_be_asked_about() {
    let mut session = with_example(Example::First, None);
    let text = "META\nbudget;1,200\nvote_type;approval\nPROJECTS\nproject_id;cost\nZ;5\nVOTES\nvote\nZ";
    settle(&mut session, upload(text));
    assert_eq!((session.state(), winners(&session).as_str()), ("error", "D A C G H"));

    let Refused { refusal, mut upload } = session.refused.clone().unwrap();
    assert_eq!(refusal.question, Some(Question::Decimal));
    upload.hints.decimal = Some(DecimalMark::Point);
    settle(&mut session, Action::Open(upload));
    assert_eq!((session.state(), winners(&session).as_str()), ("counted", "Z"));
}

#[test]
fn a_count_that_a_refused_file_interrupted_starts_again() {
    let mut session = with_example(Example::First, None);
    start(&mut session, typing(Cell::Budget, "200")).unwrap();
    settle(&mut session, upload("nonsense"));
    assert_eq!((session.state(), winners(&session).as_str()), ("error", "D"));
}

#[test]
fn an_answer_to_an_older_job_is_dropped() {
    let mut session = with_example(Example::First, None);
    let older = start(&mut session, typing(Cell::Budget, "200")).unwrap();
    let newer = start(&mut session, typing(Cell::Budget, "400")).unwrap();
    session.act(answer(&older));
    assert_eq!(session.state(), "counting");
    session.act(answer(&newer));
    assert_eq!(winners(&session), "D A");
}

#[test]
fn a_cancelled_count_leaves_no_old_result_behind() {
    let mut session = with_example(Example::First, None);
    let job = start(&mut session, typing(Cell::Budget, "200")).unwrap();
    session.act(Action::Cancel);
    session.act(answer(&job));
    assert_eq!(session.state(), "empty");
    settle(&mut session, Action::Recount);
    assert_eq!(winners(&session), "D");

    let verdict = start_check(&mut session);
    session.act(Action::CancelCheck);
    session.act(verdict);
    assert_eq!((session.state(), session.verdict()), ("counted", None));
}

/// Gives the worker's answer.
fn start_check(session: &mut Session) -> Action {
    let Some(Event::StartCheck(job)) = session.act(Action::Verify(Effort::Quick)).pop() else { panic!() };
    Action::UpdateCheck(job.job_id, Update::Done(job.request.answer_here()))
}

#[test]
fn a_check_outlives_other_questions_but_not_its_count() {
    let mut session = with_example(Example::First, None);
    let verdict = start_check(&mut session);
    settle(&mut session, Action::TraceCurve);
    session.act(Action::Cancel);
    assert!(session.check_progress().is_some());
    session.act(verdict);
    assert!(matches!(session.verdict(), Some(Ok(_))) && session.check_progress().is_none());

    let verdict = start_check(&mut session);
    settle(&mut session, typing(Cell::Budget, "200"));
    session.act(verdict);
    assert!(session.verdict().is_none() && session.check_progress().is_none());
}

#[test]
fn removing_a_project_keeps_the_other_votes_with_their_projects() {
    let edits = [Edit::Remove(Line::Project(1)), Edit::AddProject, typed(cost(8), "200")];
    let session = edited(Example::First, edits);
    assert_eq!((&*winners(&session), &*session.draft().projects[8].id), ("D A C G H", "J"));
}

#[test]
fn changing_the_kind_of_ballot_keeps_the_order_of_preference() {
    let mut session = with_example(Example::Points, None);
    let second_row = |session: &Session| [0, 1, 2, 3].map(|at| choice(1, at).text(session.draft()));
    let points = second_row(&session);
    for (kind, expected) in [
        (BallotKind::Ranked, ["1", "3", "1", ""]),
        (BallotKind::Score, points.each_ref().map(String::as_str)),
        (BallotKind::Approval, ["1", "1", "1", ""]),
    ] {
        settle(&mut session, Action::Edit(Edit::Kind(kind)));
        assert_eq!(second_row(&session), expected);
    }
}

#[test]
fn a_budget_becomes_seats() {
    let session = edited(Example::First, [Edit::Seats(true)]);
    assert!(session.counted().unwrap().overview.units.is_committee);
    assert_eq!([Cell::Budget.text(session.draft()), winners(&session)], ["5", "D A C G H"]);
}

#[test]
fn a_new_setting_shows_who_came_and_went_and_clears_the_old_check() {
    let mut session = with_example(Example::First, None);
    let verdict = start_check(&mut session);
    session.act(verdict);
    settle(&mut session, Action::TraceCurve);
    assert!(matches!(session.verdict(), Some(Ok(_))) && session.curve.is_some());
    settle(&mut session, Action::SetRules(Settings { rule: Some(Rule::Greedy), ..Settings::default() }));
    let Change { came, went } = session.change.clone().unwrap();
    assert_eq!([came, went], [["Stage (B)", "Mural (E)"], ["Garden (G)", "Swings (H)"]]);
    assert!(session.verdict().is_none() && session.curve.is_none());
}

#[test]
fn each_preset_matches_only_itself() {
    for &preset in Preset::ALL {
        let options = preset.applied_to(&Settings::default()).options_for(&Draft::default());
        let matching = Preset::ALL.iter().filter(|other| other.matches(&options, BallotKind::Approval));
        assert_eq!(matching.collect_vec(), [&preset]);
    }
}

#[test]
fn addresses_are_read_as_they_are_written() {
    for hash in ["#/results", "#/example/example-1", "#/example/red-and-blue/bare"] {
        assert_eq!(Route::from_hash(hash).unwrap().hash(), hash);
    }
    assert_eq!(Route::from_hash(""), Some(Screen::Home.at("")));
    assert_eq!(Route::from_hash("#/example/nothing"), None);
}

#[test]
fn a_trip_to_seats_and_back_keeps_the_amounts() {
    let mut session = with_example(Example::Ranked, None);
    let before = session.draft().clone();
    edit(&mut session, [true, false].map(Edit::Seats));
    assert_eq!(*session.draft(), before);
}

#[test]
fn a_typed_amount_that_may_be_a_thousand_is_not_read_as_one() {
    let mut session = with_example(Example::First, None);
    settle(&mut session, typing(Cell::Budget, "1.000"));
    assert_eq!(session.mistakes[&Cell::Budget].to_string(), "“1.000” could mean 1 or 1000.");
    settle(&mut session, typing(Cell::Budget, "1,200"));
    assert_eq!(Cell::Budget.text(session.draft()), "1200");
}

fn edit(session: &mut Session, edits: impl IntoIterator<Item = Edit>) {
    edits.into_iter().for_each(|edit| settle(session, Action::Edit(edit)));
}

fn edited(example: Example, edits: impl IntoIterator<Item = Edit>) -> Session {
    let mut session = with_example(example, None);
    edit(&mut session, edits);
    session
}

#[test]
fn undo_and_redo_go_a_cell_at_a_time_and_stay_within_one_election() {
    let mut session = edited(Example::First, ["4", "40", "400"].map(|text| typed(Cell::Budget, text)));
    settle(&mut session, Action::Undo);
    assert_eq!((winners(&session).as_str(), session.can_undo()), ("D A C G H", false));
    settle(&mut session, Action::Redo);
    assert_eq!((winners(&session).as_str(), session.is_own), ("D A", true));
    settle(&mut session, Action::Undo);
    settle(&mut session, typing(Cell::Title, "Another way"));
    assert!(!session.can_redo());
    settle(&mut session, Action::Open(Upload::of_example(Example::Points, None)));
    assert!(!session.can_undo() && !session.is_own);
}

#[test]
fn moving_and_copying_lines_keeps_votes_with_projects_and_voters_with_rows() {
    let before = with_example(Example::Points, None);
    let moves = [
        Edit::Swap(Line::Project(0), 1),
        Edit::Duplicate(Line::Project(1)),
        Edit::Swap(Line::Row(1), 0),
        Edit::Duplicate(Line::Row(0)),
    ];
    let mut session = edited(Example::Points, moves);
    let was = rows(before.draft()).remove(1);
    let [voters, first, second, rest] = was.splitn(4, ',').collect_array().unwrap();
    assert_eq!(rows(session.draft())[..2], vec![format!("{voters},{second},{first},,{rest}"); 2]);

    settle(&mut session, Action::Edit(Edit::Remove(Line::Row(0))));
    let (old, new) = (before.draft(), session.draft());
    let voters = new.voters_in_order().into_iter();
    let kept = voters.filter_map(|(row, voter)| Some((row, old.voter_list.rows[voter?]))).collect_vec();
    assert!(kept.contains(&(1, 0)) && kept.iter().all(|&(_, was)| was != 1));
    assert_eq!(new.voters_in_order().len() as u64, old.voters());
}

#[test]
fn a_pasted_block_adds_the_lines_that_it_needs_or_changes_nothing() {
    let mut session = Session::default();
    let paste = |cell, text: &str| Action::Edit(Edit::Paste(cell, text.into()));
    let projects = "Park\t$1,200\tGreen\r\n\"Pool\nand slide\"\t1 200,50\t\r\n";
    settle(&mut session, paste(name(0), projects));
    settle(&mut session, paste(Cell::Voters(0), "3\tx\t\n2\tFALSE\tTRUE\n"));
    settle(&mut session, paste(choice(0, 0), "\t\n\t1\nx\t\n"));
    let draft = session.draft().clone();
    assert_eq!(table(&draft, Line::Project(0)), ["Park,1200,Green,", "Pool\nand slide,1200.5,,"]);
    assert_eq!(rows(&draft), ["3,,", "2,,1", "1,1,"]);
    for (text, cause) in [("x\tmaybe", "Row 1, Pool"), ("x\tx\tx", "room for 2")] {
        settle(&mut session, paste(choice(0, 0), text));
        assert!(session.refused.as_ref().unwrap().refusal.cause().contains(cause));
        assert_eq!(*session.draft(), draft);
    }
}

#[test]
fn buttons_build_any_ranking() {
    let mut choices = model::election::Choices::default();
    for (step, project, expected) in [
        (Rerank::Add, 2, "[[2]]"),
        (Rerank::Add, 0, "[[2], [0]]"),
        (Rerank::Add, 1, "[[2], [0], [1]]"),
        (Rerank::Up, 1, "[[2], [1], [0]]"),
        (Rerank::Up, 2, "[[2], [1], [0]]"),
        (Rerank::Tie, 1, "[[1, 2], [0]]"),
        (Rerank::Down, 1, "[[2], [1], [0]]"),
        (Rerank::Down, 1, "[[2], [0], [1]]"),
        (Rerank::Remove, 2, "[[0], [1]]"),
    ] {
        choices = step.applied_to(&choices, ProjectIndex::new(project));
        assert_eq!(format!("{:?}", ranks(&choices)), expected);
    }
    assert_eq!(choices.value(ProjectIndex::new(1)).to_string(), "2");
}

#[test]
fn ballots_are_found_by_project_by_voter_and_by_breach() {
    let mut session = Session::default();
    let text = "META\nbudget;9\nvote_type;approval\nmax_length;1\nPROJECTS\nproject_id;cost;name\nA;5;Park\nB;5;A pool\n\
                VOTES\nvoter_id;vote\nv1;A\nv2;A,B\nv3;B";
    settle(&mut session, upload(text));
    let found = |query, only_breaches| find_rows(session.draft(), query, only_breaches);
    assert_eq!([found("a", false), found("POOL", false)], [[0, 1], [1, 2]]);
    assert_eq!(found("park + pool", false), [1]);
    assert_eq!([found("v3", false), found("zoo", false), found("", true)], [vec![2], vec![], vec![1]]);
}

#[test]
fn a_table_waits_in_the_preview_and_its_projects_may_come_before_or_after_it() {
    let (ballots, projects) =
        (file("7b.csv", "Voter,A,B\n1,x,\n2,x,x"), file("ideas.csv", "Name,Cost\nA,5\nB,50"));
    for turns in [
        vec![vec![&projects, &ballots]],
        vec![vec![&projects], vec![&ballots]],
        vec![vec![&ballots], vec![&projects]],
    ] {
        let mut session = with_example(Example::First, None);
        for files in turns {
            let files = files.into_iter().cloned().collect();
            settle(&mut session, Action::OpenFiles { files, joins: true });
        }
        assert!(session.importing.as_ref().unwrap().fault().is_none());
        settle(&mut session, Action::AcceptImport);
        let Importing { mut upload, .. } = session.importing.clone().unwrap();
        assert_eq!(session.importing.as_ref().unwrap().fault().unwrap().question, Some(Question::Budget));
        assert_eq!(winners(&session), "D A C G H");

        upload.hints.set("budget", "10").unwrap();
        settle(&mut session, Action::AmendImport(upload));
        settle(&mut session, Action::AcceptImport);
        assert_eq!((winners(&session).as_str(), session.document.title(), session.is_own), ("A", "7b", true));
    }
}

#[test]
fn amounts_that_the_preview_set_aside_come_back_in_the_editor() {
    let mut session = with_example(Example::First, None);
    let files = vec![file("7b.csv", "Voter,A,B\n1,x,\n2,x,x")];
    settle(&mut session, Action::OpenFiles { files, joins: false });
    let Importing { mut upload, .. } = session.importing.clone().unwrap();
    upload.hints.costs = vec![("A".into(), 60.into()), ("B".into(), 30.into())];
    (upload.hints.seats, upload.set_aside) = (Some(1), (Some(100.into()), None));
    settle(&mut session, Action::AmendImport(upload));
    settle(&mut session, Action::AcceptImport);
    settle(&mut session, Action::Edit(Edit::Seats(false)));
    let draft = session.draft();
    let amounts = [draft.budget.unwrap(), draft.projects[0].cost.charge(), draft.projects[1].cost.charge()];
    assert_eq!(amounts.map(|amount| amount.to_string()), ["100", "60", "30"]);
}

#[test]
fn the_exported_tables_list_each_project_and_each_round() {
    let session = edited(Example::First, [typed(name(3), "=1+1")]);
    let lines = |format| {
        let exported =
            Request::new(&session.export(format, Default::default()).unwrap()).answer_here().unwrap();
        Vec::from_iter(String::from_utf8(exported.bytes).unwrap().lines().map(str::to_owned))
    };
    let (results, rounds) = (lines(ExportFormat::Results), lines(ExportFormat::Rounds));
    assert_eq!((results.len(), results[1].as_str()), (10, "D,'=1+1,,200,66,66,yes,1,"));
    assert_eq!(rounds.len(), 6);
    assert_eq!(rounds[1], "1,D,'=1+1,equal-shares,200,66,3.03030303,100 ÷ 33,,0,200,10,");
    assert_eq!(ExportFormat::Pb.file_name("../Łódź: 2022?"), "Łódź-2022.pb");
}

#[test]
fn an_edit_makes_a_real_vote_a_changed_copy_until_it_is_taken_back() {
    let is_changed = |session: &Session| session.draft().is_changed_copy();
    let mut session = Session::default();
    let real = "META\nbudget;10\nvote_type;approval\nPROJECTS\nproject_id;cost;selected\na;5;1\nVOTES\nvoter_id;vote\n1;a";
    settle(&mut session, upload(real));
    let edits = [
        (Cell::Title, "Renamed", false),
        (Cell::Budget, "20", true),
        (Cell::Budget, "10", false),
        (Cell::Voters(0), "2", true),
        (Cell::Voters(0), "1", false),
        (cost(0), "6", true),
    ];
    for (cell, text, expected) in edits {
        settle(&mut session, typing(cell, text));
        assert_eq!(is_changed(&session), expected, "{cell:?}: {text}");
    }
    settle(&mut session, Action::Undo);
    assert!(!is_changed(&session));

    let mut own = with_example(Example::First, None);
    settle(&mut own, typing(Cell::Budget, "20"));
    assert!(!is_changed(&own));
}
