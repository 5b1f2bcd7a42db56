//! A table of ballots: its header, its columns and its layout.

use super::cells::is_email;
use super::header::Header;
use super::headings::speaks_of_ranks;
use super::prelude::*;
use super::questions::{self, Division, Shape};
use super::{columns, grid, lists, places, row_a_vote, rows, validity};
use crate::amounts::read_voters;

pub struct BallotTable<'a> {
    pub sheet: &'a Sheet,
    pub header: Header<'a>,
    pub body: Vec<SheetRow<'a>>,
    /// The rows that were taken for totals or the like on the strength of a word or a sum.
    pub skipped: Vec<SheetRow<'a>>,
    pub costs: Option<SheetRow<'a>>,
    pub columns: Vec<SheetColumn<'a>>,
    pub division: Division,
}

impl<'a> BallotTable<'a> {
    fn divided(sheet: &'a Sheet, import: &Import) -> Result<Self, Refusal> {
        let (header, body) = Header::of(sheet.rows(), sheet.width(), import)?;
        // A repeated header or a row of totals says nothing of what the columns hold.
        let is_answers = |row: &SheetRow| !header.comes_again(*row) && !rows::is_labelled(*row);
        let mut answers = Vec::from_iter(body.iter().copied().filter(is_answers));
        // Unless such words are the projects' names.
        if 3 * answers.len() < 2 * body.len() {
            answers.clone_from(&body);
        }
        let mut columns = columns::of_table(&header, &answers, import)?;
        let division = questions::divide(&columns, &answers, import);
        for question in division.taken() {
            let role = if question.shape == Shape::Grid { Role::Project } else { Role::List };
            for &at in &question.columns {
                columns[at].role = columns[at].role.filter(|_| columns[at].is_told).or(Some(role));
            }
        }
        let mut table = Self { sheet, header, body, skipped: Vec::new(), costs: None, columns, division };
        // Between two projects, a column with their marks is a project too, whatever its heading.
        let (grid, scale) = (table.with_role(Role::Project), table.scale(answers.into_iter()));
        for pair in grid.windows(2).filter(|pair| pair[0] + 2 == pair[1] && !import.roster.is_listed) {
            let (has_stem, column) = (table.columns[pair[0]].stem.is_some(), &mut table.columns[pair[0] + 1]);
            let is_alike = !has_stem && column.cells.iter().all(|cell| scale.fits(cell));
            if is_alike && !column.is_told && column.word.is_some_and(|word| word != Word::Total) {
                column.role = Some(Role::Project);
            }
        }
        Ok(table)
    }

    /// Settles which columns and rows are the vote.
    pub fn of(sheet: &'a Sheet, import: &mut Import) -> Result<Self, Refusal> {
        let mut table = Self::divided(sheet, import)?;
        let is_aside = |column: &SheetColumn| column.role.is_some_and(|role| !role.holds_votes());
        let is_unanswered = table.columns.iter().all(|column| is_aside(column) || column.cells.is_empty());
        let has_open_columns = table.columns.iter().any(|column| column.role.is_none());
        if sheet.width() > 1 && (table.body.is_empty() || (is_unanswered && has_open_columns)) {
            return Err(message!("answers-none").into());
        }
        if table.body.is_empty() || (!table.has_votes() && sheet.width() < 2) {
            return Err(message!("file-unrecognised").into());
        }
        row_a_vote::recognise(&mut table, &import.roster);
        import.preview.describe(&table);
        table.division.taken.clone()?;
        table.report_columns(import);
        table.skip_rows(import);
        validity::keep_rows(&mut table, import)?;
        import.preview.voters = table.body.len() as u64;
        Ok(table)
    }

    pub fn read(&self, import: &mut Import) -> ReadBallots {
        match self.layout() {
            None => Err(Question::Columns.ask(message!("columns-unrecognised"))),
            Some(Layout::RowAVote) => row_a_vote::read(self, import),
            Some(_) if self.has(&[Role::Project]) => grid::read(self, import),
            Some(_) if self.has_places() => places::read(self, import),
            Some(_) => self.read_lists(import),
        }
    }

    fn has_votes(&self) -> bool {
        (self.layout().is_some() || self.division.taken.is_err()) && !self.body.is_empty()
    }

    /// Whether the vote has a column for each place.
    pub fn has_places(&self) -> bool {
        self.division.taken().map(|question| question.shape).eq([Shape::Places])
    }

    pub fn with_role(&self, role: Role) -> Vec<usize> {
        positions(&self.columns, |column| column.role() == role)
    }

    /// Whether any column has one of these roles.
    pub fn has(&self, roles: &[Role]) -> bool {
        self.first_with(roles).is_some()
    }

    /// The first column that has the first of these roles that any has.
    pub fn first_with(&self, roles: &[Role]) -> Option<usize> {
        roles.iter().find_map(|&role| self.columns.iter().position(|column| column.role() == role))
    }

    pub fn layout(&self) -> Option<Layout> {
        let is_headed = |heading: &str| self.columns.iter().any(|column| fold(&column.heading) == heading);
        let has = |role| self.has(&[role]);
        let is_google = self.first_with(&[Role::Time]) == Some(0);
        Some(match () {
            _ if has(Role::Item) => Layout::RowAVote,
            _ if !has(Role::Project) && !has(Role::List) => return None,
            _ if self.header.import_ids.is_some() => Layout::Qualtrics,
            _ if self.has_places() => Layout::Places,
            _ if is_headed("completion time") => Layout::Microsoft,
            _ if is_headed("authentication id") || self.header.allocation.is_some() => Layout::Stanford,
            _ if has(Role::Project) && is_google => Layout::GoogleGrid,
            _ if has(Role::Project) => Layout::Grid,
            _ if is_google => Layout::GoogleLists,
            _ => Layout::Lists,
        })
    }

    /// Tells of the titles and columns that are not read.
    fn report_columns(&self, import: &mut Import) {
        let mut note = |message| import.note(message);
        if let [first, ..] = self.header.titles[..] {
            note(message!("notice-title", line = first.line.to_string(), count = self.header.titles.len()));
        }
        let others = Vec::from_iter(self.division.questions.iter().filter(|question| {
            question.columns.len() > 1 && question.columns.iter().all(|&at| self.columns[at].role.is_none())
        }));
        for question in &others {
            note(message!("notice-question-skipped", name = question.name(&self.columns)));
        }
        for (at, column) in self.columns.iter().enumerate().filter(|(_, column)| !column.cells.is_empty()) {
            let (letter, heading) = (letters(at), excerpt(&column.heading, 40));
            match column.role() {
                Role::Skip if column.is_told || validity::is_status(column) => {}
                Role::Skip if others.iter().any(|question| question.columns.contains(&at)) => {}
                Role::Skip => note(message!("notice-column-skipped", column = letter, heading)),
                Role::Voters => note(message!("notice-column-voters", column = letter, heading)),
                _ => {}
            }
        }
        if self.has(&[Role::Person, Role::Time]) {
            note(message!("notice-personal"));
        }
    }

    /// A ballot for each row, with who cast it and no marks yet.
    pub fn ballots(&self) -> Result<Vec<RawBallot>, Refusal> {
        let [ids, people, counts] = [Role::Id, Role::Person, Role::Voters].map(|role| self.with_role(role));
        let ballot = |row: &SheetRow| {
            let voters = counts.first().map_or(Ok(1), |&column| read_voters(row.cell(column), row.line))?;
            let id = ids.first().map_or("", |&column| row.cell(column)).to_owned();
            let mut said: Vec<_> = people.iter().map(|&column| fold(row.cell(column))).collect();
            // Microsoft Forms writes "anonymous" where it asked for no address.
            said.retain(|text| is_email(text) || !(text.is_empty() || Word::Anonymous.has(text)));
            let person = match said.iter().find(|text| is_email(text)) {
                Some(address) => address.clone(),
                None if said.is_empty() => fold(&id),
                None => said.join(" "),
            };
            let goes_on = ids.iter().chain(&people).any(|&column| self.sheet.is_merged_up(row.line, column));
            Ok(RawBallot { id, person, goes_on, ..RawBallot::new(row.line, voters) })
        };
        self.body.iter().map(ballot).collect()
    }

    fn read_lists(&self, import: &mut Import) -> ReadBallots {
        let columns = self.with_role(Role::List);
        let has_semicolons =
            columns.iter().any(|&at| self.columns[at].cells.iter().any(|cell| cell.contains(';')));
        let joined = |row: &SheetRow| {
            let cells = columns.iter().map(|&column| row.cell(column)).filter(|cell| !cell.is_empty());
            cells.collect::<Vec<_>>().join(if has_semicolons { ";" } else { ", " })
        };
        let texts: Vec<_> = self.body.iter().map(joined).collect();
        let mut profile = lists::read(self.ballots()?, &texts, columns.len() == 1, import)?;
        if profile.notation == Notation::Lists && speaks_of_ranks(&self.columns[columns[0]].heading) {
            profile.notation = Notation::Orders;
        }
        Ok(profile)
    }
}

pub fn has_votes(sheet: &Sheet, import: &Import) -> bool {
    BallotTable::divided(sheet, import).is_ok_and(|table| table.has_votes())
}
