use super::*;
use crate::editor::shorthand::{name, table};
use crate::editor::{Edit, Entered};
use model::election::{BallotKind, Draft};

const VOTERS: Cell = Cell::Voters(0);

/// Blocks are written with `,` between cells and `/` between rows.
fn block(text: &str) -> String {
    text.replace(',', "\t").replace('/', "\n")
}

/// The draft, and the ids of the notes without their common start.
fn edited(draft: &Draft, edit: Edit) -> Result<(Draft, String), Message> {
    let edited = edit.applied_to(Sheet::new(draft, false, &Entered::default(), Vec::new()))?;
    let notes = edited.notes.iter().map(|note| note.id.trim_start_matches("note-paste-"));
    Ok((edited.draft, Vec::from_iter(notes).join(" ")))
}

fn election(kind: BallotKind, projects: &str) -> Draft {
    let draft = edited(&Draft { kind, ..Draft::default() }, Edit::Paste(name(0), block(projects))).unwrap().0;
    edited(&draft, Edit::AddRow).unwrap().0
}

fn assert_ballots(draft: &Draft, cases: &[(&str, &str, &str)]) {
    for &(text, rows, expected) in cases {
        let (after, notes) = edited(draft, Edit::Paste(VOTERS, block(text))).expect(text);
        assert_eq!((&*table(&after, Line::Row(0)).join("/"), &*notes), (rows, expected), "{text}");
    }
}

#[test]
fn a_first_column_of_numbers_is_never_read_unsaid_and_can_be_read_the_other_way() {
    let draft = election(BallotKind::Approval, "Park/Pool");
    for (numbers, voters, otherwise, note) in [
        ("5 6 7 8", 4, 26, "numbered"),
        ("1 2 3", 3, 6, "numbered"),
        ("101 102 104 105", 4, 412, "numbered"),
        ("5 6", 11, 2, "voters"),
        ("2 7 9 30", 48, 4, "voters"),
    ] {
        let text = String::from_iter(numbers.split(' ').map(|number| format!("{number}\tx\t\n")));
        let (first, notes) = edited(&draft, Edit::Paste(VOTERS, text.clone())).unwrap();
        let (second, _) = edited(&draft, Edit::PasteOtherwise(VOTERS, text)).unwrap();
        assert_eq!((first.voters(), second.voters(), &*notes), (voters, otherwise, note), "{numbers}");
    }
}

#[test]
fn ballots_may_come_with_names_and_a_header() {
    assert_ballots(
        &election(BallotKind::Approval, "Ann/Bob"),
        &[
            ("Cat,x,/Dan,,x", "1,1,/1,,1", "left-out"),
            ("Ann,,/Bob,x,/Ann,,x", "1,,/1,1,/1,,1", "left-out"),
            ("1,Cat,x,/2,Dan,,x/3,Eve,x,x", "1,1,/1,,1/1,1,1", "left-out numbered"),
            ("bob,ANN/x,/x,x", "1,,1/1,1,1", "header"),
            ("B,A/x,", "1,,1", "header"),
            ("Name,Bob,Ann,Remark/Ann,x,,Hello/Cat,,x,", "1,,1/1,1,", "header left-out left-out"),
            ("Ann,Bob,Voters/x,,1/,x,2/x,x,3", "1,1,/2,,1/3,1,1", "header voters"),
            ("Age,Ann,Bob/12,x,/11,,x", "1,1,/1,,1", "header numbered"),
        ],
    );
    assert_ballots(
        &election(BallotKind::Score, "1/2"),
        &[
            ("Voter,2,1/Cat,5,7", "1,7,5", "header left-out"),
            ("Cat,2,1/Dan,1,4/Both,3,5", "1,2,1/1,1,4/1,3,5", "left-out totals"),
            ("Cat,2,1/,,/Dan,1,4/Total,3,4", "1,2,1/1,1,4", "gaps last-row left-out"),
            ("Cat,7,2,1/Dan,7,1,4", "1,2,1/1,1,4", "left-out numbered"),
        ],
    );
}

#[test]
fn a_header_names_the_projects_of_an_empty_election() {
    let text = block("No.,Pupil,Park,Pool/1,Cat,x,/2,Dan,,x/3,Eve,x,");
    let (draft, _) = edited(&Draft::default(), Edit::Paste(VOTERS, text)).unwrap();
    assert_eq!(table(&draft, Line::Project(0)).join("/"), "Park,,,/Pool,,,");
    assert_eq!(table(&draft, Line::Row(0)).join("/"), "1,1,/1,,1/1,1,");
}

#[test]
fn a_column_that_may_hold_votes_is_never_left_out() {
    let draft = election(BallotKind::Score, "Park/Pool");
    for (text, cause) in [
        ("Prak,Pool/4,1/2,2", "“Prak”"),
        ("Name,Park,Pool,Zoo/Cat,1,2,3", "“Zoo”"),
        ("Park,Pool,Park/1,2,3", "“Park”"),
        ("Pool,Park", "only headings"),
        ("Park,Pool/1,lots", "Row 1, Pool"),
        ("3,1,2/lots,1,2/2,1,2", "Voters in row 2"),
    ] {
        let refusal = edited(&draft, Edit::Paste(VOTERS, block(text))).unwrap_err().to_string();
        assert!(refusal.contains(cause), "{text}: {refusal}");
    }
}

#[test]
fn projects_may_come_with_a_header() {
    let draft = election(BallotKind::Approval, "Park,1");
    for (text, projects, expected) in [
        ("Project,Cost (€)/Park,60/Pool,50", "Park,60,,/Pool,50,,", "header"),
        ("1,Park,60/2,Pool,50", "Park,60,,/Pool,50,,", "left-out"),
        ("Park,60/Pool,50/Total,110", "Park,60,,/Pool,50,,", "last-row"),
        ("Park,60/Pool,50/Total cost:,110", "Park,60,,/Pool,50,,", "last-row"),
        ("1,Park,60/2,Pool,50/,Total,110", "Park,60,,/Pool,50,,", "last-row left-out"),
        ("Idea,Price/Park,60", "Park,60,,", "header"),
        ("No.,Cost,Name/1,50,Pool/2,60,Park", "Park,60,,/Pool,50,,", "header left-out by-name"),
        ("Pool,50/Park,60/Park,70", "Park,60,,/Pool,50,,/Park,70,,", "by-name"),
    ] {
        let (after, notes) = edited(&draft, Edit::Paste(name(0), block(text))).expect(text);
        assert_eq!((&*table(&after, Line::Project(0)).join("/"), &*notes), (projects, expected), "{text}");
    }
    for (text, cause) in [("Park,lots/Pool,50", "paste-refused"), ("Park,12,60/Pool,9,50", "paste-two-costs")]
    {
        assert_eq!(edited(&draft, Edit::Paste(name(0), block(text))).unwrap_err().id, cause);
    }
}
