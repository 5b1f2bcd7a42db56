//! What we write opens again as it was, and nothing that we read can cause a panic.

use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use base64::Engine;
use proptest::prelude::*;

use super::packed::{self, Part};
use super::table::{ExportTable, Value};
use super::*;
use model::election::{BallotKind, BallotRow, Choices, Election, Keyword, Project, ProjectIndex, VoterList};
use model::transcript::fingerprint;
use testing::seeded;

mod exports;
mod meanings;

fn reopened(bytes: impl AsRef<[u8]>) -> Vote {
    read(bytes.as_ref(), &Hints::default()).unwrap().vote
}

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    read(bytes.as_ref(), &Hints::default()).unwrap_err().to_string()
}

fn unpacked(vote: &Vote) -> Vote {
    let parts = Part::ALL.map(|part| part.of(vote));
    packed::unpack(packed::version_of(vote), parts.each_ref().map(Vec::as_slice)).unwrap()
}

/// Reads ballots alone, as an election for one seat.
fn for_one_seat(bytes: impl AsRef<[u8]>) -> Draft {
    Draft::clone(read(bytes.as_ref(), &Hints { seats: Some(1), ..Hints::default() }).unwrap().vote.draft())
}

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(Path::new("../../tests/data").join(name)).unwrap()
}

/// Projects by preference, their points, and each cell with its heading.
type Voter<'a> = (Vec<ProjectIndex>, Vec<Decimal>, Vec<(&'a str, &'a str)>);

/// Each voter's ballot and cells, whatever the order of the columns.
fn voters(draft: &Draft) -> Vec<Voter<'_>> {
    let voter = |(row, voter): (usize, Option<usize>)| {
        let (projects, values): (_, Vec<_>) =
            draft.rows[row].choices.by_preference(draft.kind).into_iter().unzip();
        let cell = |(column, heading)| Some((String::as_str(heading), draft.voter_list.cell(voter?, column)));
        let mut cells: Vec<_> = draft.voter_list.headings.iter().enumerate().filter_map(cell).collect();
        cells.sort_unstable();
        (projects, if draft.kind == BallotKind::Ranked { Vec::new() } else { values }, cells)
    };
    draft.voters_in_order().into_iter().map(voter).collect()
}

/// Texts that would be a formula, markup, a separator or a section, if they did not stay text.
fn text() -> impl Strategy<Value = String> {
    let hard = prop::sample::select(vec![
        "=1+1",
        "<img onerror=x>",
        "VOTES",
        "\"a\" b",
        "a;b",
        "a,b",
        "1,200",
        "Łąka",
        "'",
        "-",
    ]);
    prop_oneof![hard.prop_map(str::to_owned), "[a-c\";,=é]([ a-c\";,\t]{0,4}[a-c\";,])?"]
}

fn amount() -> impl Strategy<Value = Decimal> {
    prop_oneof![
        (1..9u128).prop_map(|n| n * 1_000_000_000),
        (1..99_999u128).prop_map(|n| n * 1_000_000),
        1..10u128.pow(27)
    ]
    .prop_map(Decimal::from_billionths)
}

prop_compose! {
    fn vote()(
        (title, kind, budget) in (text(), prop::sample::select(BallotKind::ALL), amount()),
        projects in prop::collection::btree_map(text(), (text(), amount(), text()), 1..6),
        rows in prop::collection::vec((1..4u32, prop::collection::vec(prop::option::of(amount()), 6), text()), 1..6),
        (step, ties) in (prop::option::of(amount()), prop::sample::select(vec!["votes,cost", "lot:a b"])),
    ) -> Vote {
        let project = |(id, (name, cost, category))| Project::new(id, name, cost, vec![("category".to_owned(), category)]);
        let projects: Vec<_> = projects.into_iter().map(project).collect();
        let mut voter_list = VoterList::new(vec!["voter_id".into(), "ward".into()]);
        let rows = Vec::from_iter(rows.iter().enumerate().map(|(at, (voters, marks, ward))| {
            (0..*voters).for_each(|voter| voter_list.push(at, [&format!("v{at}.{voter}"), ward].into_iter().map(String::as_str)));
            let marks = ProjectIndex::enumerate(marks.iter().take(projects.len())).filter_map(|(project, mark)| Some((project, (*mark)?)));
            BallotRow { voters: *voters, choices: Choices::new(marks) }
        }));
        let (rows, voter_list, budget) = (Arc::new(rows), Arc::new(voter_list), Some(budget));
        let mut draft = Draft { title, currency: "PLN".into(), budget, kind: BallotKind::Score, projects, rows, voter_list, meta: Vec::new() };
        draft.change_kind(kind);
        Vote::from(draft).with_settings(Settings { step, ties: ties.parse().ok(), ..Settings::default() })
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn json_storage_workbooks_and_links_give_back_the_same_election(vote in vote(), scene in 0..300usize, set_aside: bool) {
        let place = link::Place { scene, set_aside };
        prop_assert_eq!(link::Place::from_detail(&place.to_detail()), place);
        prop_assert_eq!(&reopened(json::write(&vote)), &vote);
        prop_assert_eq!(&unpacked(&vote), &vote);
        let book = workbook::write(workbook::election::tables(&vote)).unwrap();
        prop_assert_eq!(json::write(&reopened(book)), json::write(&vote).replace("\\t", " "));
        let opened = read(format!("https://example.org/{}", link::write(&vote, place).unwrap()).as_bytes(), &Hints::default()).unwrap();
        let mut unnamed = vote;
        unnamed.draft_mut().voter_list = Arc::default();
        prop_assert_eq!((opened.vote, opened.place), (unnamed, place));
    }

    #[test]
    fn pb_gives_back_the_same_election_or_refuses_equal_ranks(vote in vote()) {
        let draft = vote.draft().clone();
        let has_equal_ranks = |row: &BallotRow| model::election::ranks(&row.choices).iter().any(|equal| equal.len() > 1);
        let Ok(bytes) = pb::write(&draft, &mut Vec::new()) else {
            prop_assert!(draft.kind == BallotKind::Ranked && draft.rows.iter().any(has_equal_ranks));
            return Ok(());
        };
        let again = reopened(&bytes).draft().clone();
        prop_assert_eq!((&again.title, again.budget, again.kind, &again.currency), (&draft.title, draft.budget, draft.kind, &draft.currency));
        prop_assert_eq!(voters(&again), voters(&draft));
        prop_assert_eq!(again.projects.len(), draft.projects.len());
        for (new, old) in again.projects.iter().zip(&draft.projects) {
            prop_assert_eq!((&new.name, new.cost, &new.columns), (&old.name, old.cost, &old.columns));
            prop_assert!(new.id == old.id || old.id.contains([',', ';']) || old.id == "VOTES");
        }
    }

    #[test]
    fn a_spreadsheet_holds_each_text_as_text_and_each_number_exactly(cells in prop::collection::vec((text(), amount()), 1..5)) {
        let rows = cells.iter().map(|(text, number)| vec![Value::from(text.clone()), Value::from(*number)]);
        let table = ExportTable { name: "Results".into(), rows: rows.collect() };
        let csv = table.to_csv();
        let records = csv::ReaderBuilder::new().has_headers(false).from_reader(&csv[..]).into_records();
        let book = workbook::read(&workbook::write(vec![table]).unwrap()).unwrap();
        prop_assert_eq!(book[0].rows().len(), cells.len());
        for (((text, number), record), row) in cells.iter().zip(records).zip(book[0].rows()) {
            let record = record.unwrap();
            prop_assert!(record[0].split([';', '\t']).all(|part| !part.starts_with(['=', '+', '-', '@'])));
            prop_assert_eq!((record[0].replace('\'', ""), record[1].parse()), (text.replace('\'', ""), Ok(*number)));
            prop_assert_eq!((row.cell(0).to_owned(), row.cell(1).parse()), (text.replace('\t', " "), Ok(*number)));
        }
    }
}

fn zipped(parts: &[(String, Vec<u8>)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn unzipped(bytes: &[u8]) -> Vec<(String, Vec<u8>)> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let part = |at| {
        let (mut part, mut bytes) = (archive.by_index(at).unwrap(), Vec::new());
        std::io::copy(&mut part, &mut bytes).unwrap();
        (part.name().unwrap().to_string(), bytes)
    };
    (0..zip::ZipArchive::new(Cursor::new(bytes)).unwrap().len()).map(part).collect()
}

fn ods(rows: &str) -> Vec<u8> {
    let content =
        format!("<o:document-content><t:table t:name=\"Votes\">{rows}</t:table></o:document-content>");
    zipped(&[("content.xml".into(), content.into())])
}

const ODS_ROWS: &str = "<t:table-row><t:table-cell><x:p>A<x:s/>&amp; B</x:p><o:annotation><x:p>Note</x:p></o:annotation></t:table-cell>\
    <t:table-cell><x:p>C</x:p></t:table-cell><t:table-cell t:number-columns-repeated=\"16000\"/></t:table-row>\
    <t:table-row t:number-rows-repeated=\"3\"><t:table-cell t:number-columns-repeated=\"2\" o:value=\"1.125\"><x:p>1,13</x:p></t:table-cell></t:table-row>\
    <t:table-row t:number-rows-repeated=\"1048000\"><t:table-cell/></t:table-row>";

fn linked(bytes: &[u8]) -> String {
    let data = base64::engine::general_purpose::URL_SAFE_NO_PAD
        .encode(miniz_oxide::deflate::compress_to_vec_zlib(bytes, 1));
    format!("#/link/1/{data}")
}

type Damage = Vec<(usize, u8, u8)>;

fn damaged(mut bytes: Vec<u8>, damage: &Damage) -> Vec<u8> {
    for &(at, byte, how) in damage {
        let at = at % bytes.len().max(1);
        let end = (at + [0, 1, 1, 9][usize::from(how)]).min(bytes.len());
        bytes.splice(at..end, (how != 2).then_some(byte));
    }
    bytes
}

fn damage() -> impl Strategy<Value = Damage> {
    let byte = prop_oneof![prop::sample::select(&b"\";,\n\t :=>{}[]()#.-e09x\xc5"[..]), any::<u8>()];
    prop::collection::vec((prop_oneof![0..200usize, any::<usize>()], byte, 0..4u8), 1..8)
}

/// Whatever opens must also be fit to count and to save.
fn survive(bytes: &[u8], hints: &Hints) {
    match read(bytes, hints) {
        Ok(Opened { vote, .. }) => {
            assert_eq!(vote.draft().check(), Ok(()));
            assert_eq!(Election::new(vote.draft()).is_ok(), vote.draft().complete_budget().is_ok());
            assert_eq!(unpacked(&vote).draft().rows, vote.draft().rows);
        }
        Err(refusal) => assert!(refusal.to_string().ends_with('.'), "{refusal}"),
    }
}

fn import_samples() -> Vec<PathBuf> {
    let mut files: Vec<_> =
        std::fs::read_dir("../../tests/data/imports").unwrap().map(|entry| entry.unwrap().path()).collect();
    files.sort();
    files
}

fn with_projects(table: Vec<u8>) -> Hints {
    Hints { projects: Some(table.into()), budget: Some(Decimal::whole(2600)), ..Hints::default() }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn no_damage_to_an_import_causes_a_panic(file in prop::sample::select(import_samples()), damage in damage()) {
        let (bytes, projects) = (std::fs::read(file).unwrap(), sample("imports/projects.csv"));
        survive(&damaged(bytes.clone(), &damage), &with_projects(projects.clone()));
        survive(&damaged(bytes.clone(), &damage), &Hints { seats: Some(2), ..Hints::default() });
        survive(&bytes, &with_projects(damaged(projects, &damage)));
    }

    #[test]
    fn no_short_text_causes_a_panic(text in "([AB1x2é]|Voter|Cost|Trees|[ ,;\t\n:=>\"(){}#$\\[\\]]){0,24}") {
        survive(text.as_bytes(), &Hints { seats: Some(1), ..Hints::default() });
        survive(text.as_bytes(), &with_projects(b"A,1\nB,2\n\"A, x\",3\n<B>,4".into()));
        survive(b"1: A", &with_projects(text.into()));
    }

    /// A checksum would stop most damage at the door, so this damages what is inside.
    #[test]
    fn no_damage_within_a_workbook_a_link_or_json_causes_a_panic(damage in damage(), part in 0..20usize) {
        let hints = Hints { seats: Some(2), ..Hints::default() };
        for book in [sample("imports/ticks.xlsx"), ods(ODS_ROWS)] {
            let mut parts = unzipped(&book);
            parts.retain(|(name, _)| !name.contains("theme") && !name.contains("docProps"));
            let part = part % parts.len();
            parts[part].1 = damaged(parts[part].1.clone(), &damage);
            survive(&zipped(&parts), &hints);
        }
        let json = sample("saved/format-1.json");
        let parts = Part::ALL.map(|part| part.of(&reopened(&json)));
        survive(linked(&damaged(packed::encoded(&(0u32, parts)), &damage)).as_bytes(), &Hints::default());
        survive(&damaged(json, &damage), &Hints::default());
    }
}

#[test]
fn an_ods_is_read_with_its_repeats_and_its_true_numbers() {
    let draft = for_one_seat(ods(ODS_ROWS));
    assert_eq!((draft.projects[0].id.as_str(), draft.voters()), ("A & B", 3));
    assert_eq!(draft.rows[0].choices.value(ProjectIndex::new(1)).to_string(), "1.125");
}

#[test]
fn a_workbook_may_hold_its_projects_and_is_asked_about_two_sheets_of_ballots() {
    let sheet = |name: &str, rows: &[[&str; 2]]| ExportTable {
        name: name.into(),
        rows: rows.iter().map(|row| row.map(|cell| cell.to_owned().into()).into()).collect(),
    };
    let mut sheets = vec![
        sheet("Ideas", &[["Name", "Cost"], ["A", "5"], ["B", "7"]]),
        sheet("7a", &[["A", "B"], ["x", ""]]),
    ];
    let mut hints = Hints { budget: Some(Decimal::whole(9)), ..Hints::default() };
    let vote = read(&workbook::write(sheets.clone()).unwrap(), &hints).unwrap().vote;
    assert_eq!(vote.draft().projects[1].cost.charge(), Decimal::whole(7));
    sheets.push(sheet("7b", &[["A", "B"], ["x", "x"], ["", "x"]]));
    let book = workbook::write(sheets).unwrap();
    assert!(read(&book, &hints).unwrap_err().to_string().contains("--sheet"));
    hints.sheet = Some("7B".into());
    assert_eq!(read(&book, &hints).unwrap().vote.draft().voters(), 2);
}

#[test]
fn a_small_file_that_unpacks_to_something_huge_is_refused_by_its_limit() {
    assert!(refusal(linked(&vec![0; (8 << 20) + 1])).contains("8 MiB"));
    let repeated = "<t:table-row t:number-rows-repeated=\"1048576\"><t:table-cell t:number-columns-repeated=\"16384\" o:value=\"1\"/></t:table-row>";
    assert!(refusal(ods(repeated)).contains("50,000,000"));

    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file("0", zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(&vec![b' '; 51 << 20]).unwrap();
    (1..10).for_each(|copy| archive.deep_copy_file("0", &copy.to_string()).unwrap());
    assert!(refusal(archive.finish().unwrap().into_inner()).contains("500 MiB"));
}

#[test]
fn a_far_cell_costs_a_workbook_no_room() {
    let mut parts = unzipped(&sample("imports/ticks.xlsx"));
    let (_, sheet) = parts.iter_mut().find(|(name, _)| name.ends_with("sheet1.xml")).unwrap();
    let far = "<row r=\"1048576\"><c r=\"XFD1048576\"><v>1</v></c></row></sheetData>";
    *sheet = String::from_utf8_lossy(sheet).replace("</sheetData>", far).into();
    assert_eq!(workbook::read(&zipped(&parts)).unwrap()[0].rows().len(), 29);
}

/// These files were written by format 2, and must never be changed.
#[test]
fn what_format_2_saved_still_opens() {
    let rules = Settings { ties: "votes,lot:7".parse().ok(), ..Settings::default() };
    let vote = testing::riverton();
    let expected = Vote::of_pots(vote.pots().into(), vote.join(), "Our town", rules).unwrap();
    let parts = ["head", "ballots", "roll"].map(|part| sample(&format!("saved/format-2.{part}.bin")));
    assert_eq!(packed::unpack(2, parts.each_ref().map(Vec::as_slice)).unwrap(), expected);
    assert_eq!(reopened(sample("saved/format-2.json")), expected);
    assert_eq!(reopened(sample("saved/format-2.link.txt")), expected.with_voter_columns(|_| false));
    assert_eq!(reopened(json::write(&expected)), expected);
}

/// These files were written by format 1, and must never be changed.
#[test]
fn what_format_1_saved_still_opens() {
    let parts = ["head", "ballots", "roll"].map(|part| sample(&format!("saved/format-1.{part}.bin")));
    let stored = packed::unpack(1, parts.each_ref().map(Vec::as_slice)).unwrap();
    let link = read(&sample("saved/format-1.link.txt"), &Hints::default()).unwrap();
    assert_eq!((&reopened(sample("saved/format-1.json")), link.place.scene), (&stored, 2));
    assert_eq!(stored.draft().voter_list.cell(2, 1), "Süd");
    for vote in [stored, link.vote] {
        let (draft, settings) = (vote.draft(), vote.settings.clone());
        let (park, rules) = (&draft.projects[0], settings::to_pairs(&settings));
        assert_eq!(
            [&draft.title, &draft.currency, &park.name, park.column("category")],
            ["Class 7b", "€", "Łąka", "green"]
        );
        assert_eq!(
            [draft.budget.unwrap(), park.cost.charge(), draft.rows[1].choices.value(ProjectIndex::new(1))]
                .map(|n| n.to_string()),
            ["100.5", "60", "2.5"]
        );
        assert_eq!(
            (draft.kind, draft.voters(), draft.meta("max_sum_points")),
            (BallotKind::Score, 3, Some("9"))
        );
        assert_eq!(
            rules,
            [("raise", "overspend"), ("ties", "votes,lot:7")]
                .map(|(name, value)| (name.into(), value.into()))
        );
    }
}

#[test]
fn a_newer_format_and_a_cut_link_are_refused_clearly() {
    let [json, link] =
        ["json", "link.txt"].map(|end| String::from_utf8(sample(&format!("saved/format-1.{end}"))).unwrap());
    for newer in [
        json.replace("\"format\":1", "\"format\":3").replace("\"projects\":[", "\"projects\":[7,"),
        link.replace("link/1/", "link/3/"),
    ] {
        assert!(refusal(newer).contains("newer Common Purse"));
    }
    assert_eq!(packed::unpack(3, [&[]; 3]).unwrap_err().id, "saved-newer");
    for length in "#/link/".len()..link.trim_end().len() {
        assert!(refusal(&link[..length]).contains("damaged"), "{length}");
    }
}

#[test]
fn every_import_is_the_same_election_as_json() {
    let mut opened = 0;
    for file in import_samples().iter().filter(|file| !file.ends_with("expected.json")) {
        let ballots = file.ends_with("ranks.csv").then_some(BallotKind::Ranked);
        let hints = Hints { ballots, ..with_projects(sample("imports/projects.csv")) };
        if !file.to_string_lossy().contains("projects") {
            let vote = read(&std::fs::read(file).unwrap(), &hints).unwrap().vote;
            assert_eq!((&reopened(json::write(&vote)), vote.draft().voters()), (&vote, 27), "{file:?}");
            opened += 1;
        }
    }
    assert_eq!(opened, 14);
}

#[test]
#[ignore = "needs the folder of real elections"]
fn every_real_election_is_the_same_once_saved_with_all_its_columns() {
    let folder = testing::shared().join("elections");
    let files = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files: Vec<_> = files.filter(|file| file.extension().is_some_and(|end| end == "pb")).collect();
    assert!(!files.is_empty());
    for file in files {
        let vote = reopened(std::fs::read(&file).unwrap());
        assert!(reopened(json::write(&vote)) == vote && unpacked(&vote) == vote, "{file:?}");
        let (old, new) =
            (vote.draft(), &reopened(pb::write(vote.draft(), &mut Vec::new()).unwrap()).draft().clone());
        let sorted = |draft: &Draft| std::collections::BTreeSet::from_iter(draft.meta.clone());
        assert_eq!(
            (sorted(new), &new.title, &new.projects),
            (sorted(old), &old.title, &old.projects),
            "{file:?}"
        );
        assert!(voters(new) == voters(old), "{file:?}");
        assert_eq!(fingerprint(&Election::new(new).unwrap()), fingerprint(&Election::new(old).unwrap()));
    }
}
