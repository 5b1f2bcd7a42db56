//! A table's header: its headings, and what the rows next to it add.

use super::headings::word;
use super::prelude::*;

mod search;

pub const ROWS_SEARCHED_FOR_HEADER: usize = 30;

#[derive(Default)]
pub struct Header<'a> {
    /// Its lowest row.
    pub row: Option<SheetRow<'a>>,
    /// One for each column.
    pub headings: Vec<String>,
    /// For each column, the title that stands over it and its neighbours.
    pub bands: Vec<Option<&'a str>>,
    /// The rows above it.
    pub titles: Vec<SheetRow<'a>>,
    /// Whether nothing sets it apart from a ballot.
    pub is_doubtful: bool,
    /// Qualtrics' row of ids, which tells its own columns from the questions.
    pub import_ids: Option<SheetRow<'a>>,
    /// Stanford's knapsack export has amounts for ticks.
    pub allocation: Option<SheetRow<'a>>,
}

impl<'a> Header<'a> {
    /// Gives the rows below it too.
    pub fn of(
        mut rows: Vec<SheetRow<'a>>,
        width: usize,
        import: &Import,
    ) -> Result<(Self, Vec<SheetRow<'a>>), Refusal> {
        let mut take = |test: fn(&str) -> bool| {
            let mut top = rows.iter().take(ROWS_SEARCHED_FOR_HEADER).skip(1);
            top.position(|row| row.cells().next().is_some_and(|(_, cell)| test(cell)))
                .map(|at| rows.remove(at + 1))
        };
        let import_ids = take(|cell| cell.starts_with('{') && cell.contains("ImportId"));
        let allocation = take(|cell| cell.eq_ignore_ascii_case("allocation"));
        let (at, is_doubtful) = match (import.hints.header, import_ids) {
            (Some(0), _) => (None, false),
            (Some(line), _) => {
                let at = rows.iter().position(|row| row.line >= line);
                (Some(at.ok_or_else(|| message!("ballots-missing"))?), false)
            }
            (None, Some(ids)) => (rows.iter().rposition(|row| row.line < ids.line), false),
            (None, None) => search::find(&rows, &import.roster),
        };
        let mut titles = Vec::from_iter(rows.drain(..at.map_or(0, |at| at + 1)));
        let row = titles.pop();
        let headings = (0..width).map(|at| row.map_or("", |row| row.cell(at)).to_owned()).collect();
        let mut header =
            Self { row, headings, bands: vec![None; width], titles, is_doubtful, import_ids, allocation };
        while let Some(upper) = header.titles.last().copied()
            && header.add_upper_row(upper, &import.roster)
        {
            header.titles.pop();
        }
        header.drop_stage(&rows);
        Ok((header, rows))
    }

    /// An upper row fills in headings that are missing or alike, and groups the others. Tells whether it is one.
    fn add_upper_row(&mut self, upper: SheetRow<'a>, roster: &Roster) -> bool {
        if upper.cells().all(|(column, _)| column == 0) || !upper.cells().any(|(_, cell)| is_word(cell)) {
            return false;
        }
        let times = counts(self.headings.clone());
        let (width, mut title) = (self.headings.len(), None);
        for (at, heading) in self.headings.iter_mut().enumerate() {
            let own = upper.cell(at);
            title = Some(own).filter(|own| !own.is_empty()).or(title);
            let is_band = own.is_empty() || (at + 1 < width && upper.cell(at + 1).is_empty());
            if heading.is_empty() || Word::Response.has(&fold(heading)) {
                own.clone_into(heading);
            } else if is_band {
                self.bands[at] = self.bands[at].or(title.filter(|title| word(title).is_none()));
            } else if roster.knows(own) && !roster.knows(heading) {
                own.clone_into(heading);
            } else if times[heading] > 1 {
                *heading = format!("{own} {heading}");
            }
        }
        true
    }

    /// Stanford may leave out the cells under "Voter Stage", which puts each vote under the heading before its own.
    fn drop_stage(&mut self, body: &[SheetRow]) {
        let Some(stage) = self.headings.iter().position(|heading| fold(heading) == "voter stage") else {
            return;
        };
        let is_mostly = |column, test: fn(&str) -> bool| most(body, |row| test(row.cell(column)));
        let last = (stage..self.headings.len()).find(|&column| is_mostly(column, str::is_empty));
        if let Some(last) = last.filter(|_| is_mostly(stage, |cell| cell_kind(cell) == CellKind::Number)) {
            self.headings[stage].clear();
            self.headings[stage..=last].rotate_left(1);
        }
    }

    /// A header of numbers may equal a ballot by chance.
    pub fn comes_again(&self, row: SheetRow) -> bool {
        let is_worded = || row.cells().any(|(_, heading)| is_word(heading));
        self.row.is_some_and(|header| header.cells().eq(row.cells()) && is_worded())
    }

    pub fn line(&self) -> usize {
        self.row.map_or(0, |row| row.line)
    }
}
