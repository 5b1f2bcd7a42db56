//! An election as sheets of a workbook, which people can edit and open again. `docs/saving.md` describes them.
//!
//! The sheets' names and the keys are the format, so they are English in every language.

use std::collections::HashMap;
use std::sync::Arc;

use indexmap::IndexSet;

use crate::amounts::{WrittenAmount, read_voters};
use crate::packed::check_version;
use crate::sheet::{Sheet, SheetRow};
use crate::table::{ExportTable, Value};
use crate::{Refusal, costs, read_typed_tick, settings};
use i18n::{Message, excerpt, message};
use model::election::{
    BallotKind, BallotRow, Choices, Decimal, Draft, Keyword, Project, ProjectIndex, Settings, VoterList,
};
use model::vote::Vote;

const ELECTION: &str = "Common Purse election";
const VOTE: &str = "Common Purse vote";
const FORMAT: u32 = 1;
/// The columns of the sheet of ballots that stand before the projects.
const LEADING: [&str; 2] = ["ballot", "voters"];

fn texts<'a>(cells: impl IntoIterator<Item = &'a str>) -> Vec<Value> {
    cells.into_iter().map(|cell| cell.to_owned().into()).collect()
}

fn whole(number: usize) -> Value {
    Decimal::whole(number as u64).into()
}

fn opening_rows(stamp: &str, title: &str, settings: &Settings) -> Vec<Vec<Value>> {
    let options =
        settings::to_pairs(settings).into_iter().map(|(name, value)| texts(["option", &name, &value]));
    let stamp = vec![stamp.to_owned().into(), whole(FORMAT as usize)];
    [stamp, texts(["title", title])].into_iter().chain(options).collect()
}

pub fn tables(vote: &Vote) -> Vec<ExportTable> {
    if !vote.is_divided() {
        return tables_of_election(vote, "");
    }
    let mut rows = opening_rows(VOTE, vote.title(), &vote.settings);
    rows.push(texts(["join", vote.join().keyword()]));
    rows.extend(vote.pots().iter().map(|pot| texts(["pot", &pot.name])));
    let pots = vote.pots().iter().zip(1..);
    let of_pots = pots.flat_map(|(pot, place)| tables_of_election(&pot.to_vote(), &format!(" {place}")));
    [ExportTable { name: "Vote".into(), rows }].into_iter().chain(of_pots).collect()
}

fn tables_of_election(vote @ Vote { settings, seats, .. }: &Vote, suffix: &str) -> Vec<ExportTable> {
    let draft = vote.draft();
    let mut facts = opening_rows(ELECTION, &draft.title, settings);
    let key = String::from(if *seats { "seats" } else { "budget" });
    facts.extend(draft.budget.map(|budget| vec![key.into(), budget.into()]));
    facts.extend([texts(["currency", &draft.currency]), texts(["ballots", draft.kind.keyword()])]);
    facts.extend(draft.meta.iter().map(|(key, value)| texts(["meta", key, value])));

    let voter_list = &draft.voter_list;
    let listed = draft.voters_in_order().into_iter().filter_map(|(row, voter)| Some((row, voter?)));
    let cells = |voter| texts((0..voter_list.headings.len()).map(|column| voter_list.cell(voter, column)));
    let header = texts([LEADING[0]].into_iter().chain(voter_list.headings.iter().map(String::as_str)));
    let voters =
        [header].into_iter().chain(listed.map(|(row, voter)| [vec![whole(row + 1)], cells(voter)].concat()));

    let sheets = [
        ("Election", facts),
        ("Projects", projects(draft)),
        ("Ballots", ballots(draft)),
        ("Voters", voters.collect()),
    ];
    let sheets = sheets.into_iter().filter(|(name, _)| *name != "Voters" || !voter_list.headings.is_empty());
    sheets.map(|(name, rows)| ExportTable { name: format!("{name}{suffix}"), rows }).collect()
}

fn projects(draft: &Draft) -> Vec<Vec<Value>> {
    let projects = Vec::from_iter(draft.projects.iter().map(costs::to_write));
    let others: IndexSet<_> =
        projects.iter().flat_map(|project| project.keyed_columns().map(|(key, _)| key)).collect();
    let row = |project: &Project| {
        let own: HashMap<_, _> = project.keyed_columns().collect();
        let cells = texts(others.iter().map(|key| own.get(key).copied().unwrap_or_default()));
        [texts([project.id.as_str(), &project.name]), vec![project.cost.written().into()], cells].concat()
    };
    let header = texts(["id", "name", "cost"].into_iter().chain(others.iter().map(|(heading, _)| *heading)));
    [header].into_iter().chain(projects.iter().map(row)).collect()
}

/// A column is found by a project's id, or else by a name that no other project has.
fn by_heading(projects: &[Project]) -> HashMap<&str, Option<ProjectIndex>> {
    let mut found = HashMap::new();
    for (at, project) in ProjectIndex::enumerate(projects) {
        found.entry(project.name.as_str()).and_modify(|shared| *shared = None).or_insert(Some(at));
    }
    found.extend(ProjectIndex::enumerate(projects).map(|(at, project)| (project.id.as_str(), Some(at))));
    found
}

fn ballots(draft: &Draft) -> Vec<Vec<Value>> {
    let found = by_heading(&draft.projects);
    let headings = ProjectIndex::enumerate(&draft.projects).map(|(at, project)| {
        if found[project.name.as_str()] == Some(at) { project.title() } else { &project.id }
    });
    let row = |(at, row): (usize, &BallotRow)| {
        let (mut cells, mut next) = (vec![whole(at + 1), whole(row.voters as usize)], 0);
        for (project, value) in row.choices.entries() {
            cells.extend([Value::Gap(project.get() - next), value.into()]);
            next = project.get() + 1;
        }
        cells
    };
    let header = texts(LEADING.into_iter().chain(headings));
    [header].into_iter().chain(draft.rows.iter().enumerate().map(row)).collect()
}

fn stamped<'a>(sheets: &'a [Sheet], stamp: &str) -> Option<&'a Sheet> {
    sheets.iter().find(|sheet| sheet.rows().first().is_some_and(|first| first.cell(0) == stamp))
}

pub(crate) fn is_own(sheets: &[Sheet]) -> bool {
    stamped(sheets, ELECTION).is_some()
}

pub fn read(sheets: &[Sheet]) -> Result<Vote, Refusal> {
    let Some(vote) = stamped(sheets, VOTE) else {
        return election(
            sheets,
            stamped(sheets, ELECTION).map_or_else(|| named(sheets, "Election", ""), Ok)?,
            "",
        );
    };
    let rows = vote.rows();
    let (title, settings) = in_sheet(vote, opening(&rows))?;
    let mut pots = Vec::new();
    for (row, place) in rows.iter().filter(|row| row.cell(0) == "pot").zip(1..) {
        let suffix = format!(" {place}");
        pots.extend(election(sheets, named(sheets, "Election", &suffix)?, &suffix)?.into_pots(row.cell(1)));
    }
    let join =
        keyed(&rows, "join").map(|row| Keyword::from_keyword(row.cell(1))).transpose()?.unwrap_or_default();
    Ok(crate::stored_vote(pots, join, title, settings)?)
}

fn named<'a>(sheets: &'a [Sheet], name: &str, suffix: &str) -> Result<&'a Sheet, Message> {
    let name = format!("{name}{suffix}");
    sheets.iter().find(|sheet| sheet.name == name).ok_or_else(|| message!("sheet-missing", name))
}

fn in_sheet<Read>(sheet: &Sheet, read: Result<Read, Refusal>) -> Result<Read, Refusal> {
    read.map_err(|refusal| {
        message!("in-sheet", name = excerpt(&sheet.name, 40), cause = refusal.placed()).into()
    })
}

fn keyed<'a>(rows: &[SheetRow<'a>], key: &str) -> Option<SheetRow<'a>> {
    rows.iter().find(|row| row.cell(0) == key).copied()
}

fn pairs(rows: &[SheetRow], key: &str) -> Vec<(String, String)> {
    let own = rows.iter().filter(|row| row.cell(0) == key);
    own.map(|row| (row.cell(1).to_owned(), row.cell(2).to_owned())).collect()
}

fn opening<'a>(rows: &[SheetRow<'a>]) -> Result<(&'a str, Settings), Refusal> {
    check_version(rows[0].cell(1).parse().unwrap_or(0), FORMAT)?;
    Ok((keyed(rows, "title").map_or("", |row| row.cell(1)), settings::from_pairs(pairs(rows, "option"))?))
}

fn number(row: SheetRow, column: usize) -> Result<Decimal, Refusal> {
    WrittenAmount::read(row.cell(column), row.line, |cause| cause)?.value(None)
}

fn election(sheets: &[Sheet], facts: &Sheet, suffix: &str) -> Result<Vote, Refusal> {
    let (mut draft, settings, seats) = in_sheet(facts, read_facts(&facts.rows()))?;
    let (projects, ballots) = (named(sheets, "Projects", suffix)?, named(sheets, "Ballots", suffix)?);
    draft.projects = in_sheet(projects, read_projects(&projects.rows()))?;
    in_sheet(projects, draft.check().map_err(Refusal::from))?;
    let ballot_rows = ballots.rows();
    draft.rows = Arc::new(in_sheet(ballots, read_ballots(&ballot_rows, &draft))?);
    if let Ok(voters) = named(sheets, "Voters", suffix) {
        draft.voter_list = Arc::new(read_voter_list(&voters.rows(), &ballot_rows[1..]));
    }
    draft.check()?;
    Ok(Vote::of_election(draft, settings).with_seats(seats))
}

fn read_facts(rows: &[SheetRow]) -> Result<(Draft, Settings, bool), Refusal> {
    let (title, settings) = opening(rows)?;
    let (text, seats) = (|key| keyed(rows, key).map_or("", |row| row.cell(1)), keyed(rows, "seats"));
    let draft = Draft {
        title: title.to_owned(),
        currency: text("currency").to_owned(),
        budget: seats.or(keyed(rows, "budget")).map(|row| number(row, 1)).transpose()?,
        kind: Keyword::from_keyword(text("ballots"))?,
        meta: pairs(rows, "meta"),
        ..Draft::default()
    };
    Ok((draft, settings, seats.is_some()))
}

/// A moved or deleted column would give its cells another meaning.
fn header<'a>(rows: &[SheetRow<'a>], leading: &[&str]) -> Result<SheetRow<'a>, Refusal> {
    if leading.iter().enumerate().any(|(at, heading)| !rows[0].cell(at).eq_ignore_ascii_case(heading)) {
        return Err(Refusal::at(rows[0].line, message!("header-changed", headings = leading.join(", "))));
    }
    Ok(rows[0])
}

fn read_projects(rows: &[SheetRow]) -> Result<Vec<Project>, Refusal> {
    let header = header(rows, &["id", "name", "cost"])?;
    let project = |&row: &SheetRow| {
        let others =
            header.cells().skip(3).map(|(column, heading)| (heading.to_owned(), row.cell(column).to_owned()));
        let id = if row.cell(0).is_empty() { row.cell(1) } else { row.cell(0) };
        Ok(costs::read_project(id.to_owned(), row.cell(1).to_owned(), number(row, 2)?, others.collect()))
    };
    rows[1..].iter().map(project).collect()
}

fn read_ballots(rows: &[SheetRow], draft: &Draft) -> Result<Vec<BallotRow>, Refusal> {
    let (header, found) = (header(rows, &LEADING)?, by_heading(&draft.projects));
    let (mut projects, mut columns) = (HashMap::new(), HashMap::new());
    for (column, heading) in header.cells().skip(LEADING.len()) {
        let unknown = || Refusal::at(header.line, message!("project-unknown", id = excerpt(heading, 40)));
        let project = found.get(heading).copied().flatten().ok_or_else(unknown)?;
        if columns.insert(project, column).is_some() {
            return Err(Refusal::at(header.line, message!("column-twice", column = excerpt(heading, 40))));
        }
        projects.insert(column, project);
    }
    let ballot = |&row: &SheetRow| {
        let refuse = |cause| Refusal::at(row.line, cause);
        let mark = |(column, cell)| {
            let project = *projects.get(&column).ok_or_else(|| refuse(message!("vote-without-project")))?;
            let is_tick =
                || read_typed_tick(cell).map(|is_tick| Decimal::whole(is_tick.into())).map_err(refuse);
            Ok((project, if draft.kind == BallotKind::Approval { is_tick()? } else { number(row, column)? }))
        };
        let marks: Result<Vec<_>, Refusal> =
            row.cells().filter(|(column, _)| *column >= LEADING.len()).map(mark).collect();
        Ok(BallotRow { voters: read_voters(row.cell(1), row.line)?, choices: Choices::new(marks?) })
    };
    rows[1..].iter().map(ballot).collect()
}

/// A voter whose ballot has been deleted goes with it.
fn read_voter_list(rows: &[SheetRow], ballots: &[SheetRow]) -> VoterList {
    let places: HashMap<_, _> = ballots.iter().enumerate().map(|(place, row)| (row.cell(0), place)).collect();
    let (columns, headings): (Vec<_>, Vec<_>) =
        rows[0].cells().skip(1).map(|(column, heading)| (column, heading.to_owned())).unzip();
    let mut voter_list = VoterList::new(headings);
    for (row, &place) in rows[1..].iter().filter_map(|row| Some((row, places.get(row.cell(0))?))) {
        voter_list.push(place, columns.iter().map(|&column| row.cell(column)));
    }
    voter_list
}
