//! Ballots as people bring them: a spreadsheet, a form's export, typed lines or a PrefLib file.
//!
//! Each layout's reader gathers ballots against a roster of projects. One check then asks whether that reading
//! accounts for the file, and what happens after it is the same for all.

use std::borrow::Cow;

use super::{Notice, check_size, foreign, text, workbook};
use model::vote::Vote;
use prelude::*;

mod ballots;
mod blt;
mod cells;
mod check;
mod columns;
mod commas;
mod finish;
mod grid;
mod header;
mod headings;
mod ignoring;
mod labels;
mod lists;
mod ordinals;
mod places;
mod preflib;
mod prelude;
mod preview;
mod projects;
mod questions;
mod rankings;
mod roster;
mod row_a_vote;
mod rows;
mod size;
mod stems;
mod table;
mod typed;
mod validity;
mod values;
mod voters;
mod words;

#[cfg(test)]
mod tests;

pub use columns::Role;
pub use preview::{Layout, Preview, PreviewColumn, PreviewProject, PreviewQuestion};
pub use questions::ALL_QUESTIONS;
pub(super) use words::fold;

/// What `--separator` takes where each line is one ballot.
const NO_SEPARATOR: &str = "none";

/// A file, unpacked or decoded.
pub enum Contents<'a> {
    Text(Cow<'a, str>),
    Sheets(Vec<Sheet>),
}

impl<'a> Contents<'a> {
    pub(crate) fn of(bytes: &'a [u8], hints: &Hints, notices: &mut Vec<Notice>) -> Result<Self, Refusal> {
        check_size(bytes.len() as u64)?;
        foreign::refuse_bytes(bytes)?;
        if super::archive::is_archive(bytes) {
            super::archive::read(bytes)?;
            return Err(message!("zip-unexpected").into());
        }
        if !workbook::is_workbook(bytes) {
            return Ok(Self::Text(text::decode(bytes, hints.encoding.as_deref(), notices)?));
        }
        let mut sheets = workbook::read(bytes)?;
        sheets.retain(|sheet| sheet.width() > 0);
        if sheets.is_empty() { Err(message!("file-empty").into()) } else { Ok(Self::Sheets(sheets)) }
    }
}

/// One file on its way to a draft.
struct Import<'a> {
    hints: &'a Hints,
    notices: &'a mut Vec<Notice>,
    roster: Roster,
    preview: Preview,
    /// The answers that were read as no project, each with the lines that give it.
    ignored: IndexMap<String, Vec<usize>>,
}

/// Leaves a preview wherever the file has a known layout, even if it is then refused.
pub fn read(
    source: Contents,
    hints: &Hints,
    notices: &mut Vec<Notice>,
    preview: &mut Option<Preview>,
) -> Result<Vote, Refusal> {
    let mut import = Import::new(hints, notices);
    let vote = import.run(source);
    import.list_projects();
    *preview = Some(import.preview).filter(|preview| preview.layout.is_some() || !preview.sheets.is_empty());
    vote
}

/// Reads the table of projects alone, so that its fault is not laid on the file of ballots.
pub fn check_projects(hints: &Hints) -> Result<(), Refusal> {
    Import::new(hints, &mut Vec::new()).read_table_of_projects()
}

/// Our own tables of results hold no ballots. The engine has only their English headings, so `words.txt` has the rest.
fn is_own_results(sheet: &Sheet) -> bool {
    let headings = sheet.row(0).into_iter().flat_map(|row| row.cells());
    headings.filter(|(_, heading)| Word::OwnResults.has(&fold(heading))).count() > 1
}

/// Of two files that were opened together, tells whether the first is the one with the projects.
pub fn lists_only_projects(bytes: &[u8], hints: &Hints) -> bool {
    let is_list = |source| match source {
        Contents::Text(text) => {
            Sheet::from_text(size::head(&text), &mut Vec::new()).is_ok_and(|it| projects::is_list(&it))
        }
        Contents::Sheets(sheets) => sheets.iter().all(projects::is_list),
    };
    !super::explains_itself(bytes, hints) && Contents::of(bytes, hints, &mut Vec::new()).is_ok_and(is_list)
}

impl<'a> Import<'a> {
    fn new(hints: &'a Hints, notices: &'a mut Vec<Notice>) -> Self {
        let (roster, preview, ignored) = Default::default();
        Self { hints, notices, roster, preview, ignored }
    }

    fn note(&mut self, notice: Message) {
        self.notices.push(notice.into());
    }

    fn read_table_of_projects(&mut self) -> Result<(), Refusal> {
        let Some(bytes) = &self.hints.projects else { return Ok(()) };
        self.read_projects(|import| {
            let sheet = match Contents::of(bytes, import.hints, import.notices)? {
                Contents::Text(text) => Sheet::from_text(&text, import.notices)?,
                Contents::Sheets(mut sheets) => {
                    sheets.swap_remove(sheets.iter().position(projects::is_list).unwrap_or(0))
                }
            };
            projects::read(&sheet, import)
        })
    }

    fn run(&mut self, source: Contents) -> Result<Vote, Refusal> {
        self.read_table_of_projects()?;
        let sheet = match source {
            Contents::Text(text) => {
                size::refuse_too_many_ballots(&text, self.hints)?;
                let mut notices = Vec::new();
                let sheet = Sheet::from_text(&text, &mut notices);
                if let Some(profile) = self.read_lines(&text, sheet.as_ref().ok())? {
                    return self.finish_if_borne_out(None, Ok(profile));
                }
                self.notices.extend(notices);
                sheet?
            }
            Contents::Sheets(sheets) if sheets.iter().any(is_own_results) && sheets.len() <= 2 => {
                return Err(message!("own-results").into());
            }
            Contents::Sheets(sheets) => self.choose_sheet(sheets)?,
        };
        if is_own_results(&sheet) {
            return Err(message!("own-results").into());
        }
        if !self.roster.is_listed && projects::is_list(&sheet) {
            self.preview.layout = Some(Layout::Projects);
            projects::read(&sheet, self)?;
            return self.finish(RawProfile::default());
        }
        let lines = typed::lines_of_sheet(&sheet);
        if let Some(lines) = lines.filter(|lines| typed::is_typed(&sheet, lines, self)) {
            let profile = typed::read(&lines, self);
            return self.finish_if_borne_out(None, profile);
        }
        let table = BallotTable::of(&sheet, self)?;
        let profile = table.read(self);
        self.finish_if_borne_out(Some(&table), profile)
    }

    /// A doubt about the table comes before the reader's own refusal, which may only be its consequence.
    fn finish_if_borne_out(
        &mut self,
        table: Option<&BallotTable>,
        profile: ReadBallots,
    ) -> Result<Vote, Refusal> {
        if let Ok(profile) = &profile {
            self.preview.voters = profile.voters();
        }
        let Some(doubt) = check::doubt(table, profile.as_ref().ok(), self) else {
            return self.finish(profile?);
        };
        if doubt.question.is_none() {
            self.preview = Preview::default();
        }
        Err(doubt)
    }

    /// Reads text that is no table. Cutting it into cells would lose its commas.
    fn read_lines(&mut self, text: &str, sheet: Option<&Sheet>) -> Result<Option<RawProfile>, Refusal> {
        if let Some(modern) = preflib::in_modern_form(text) {
            return preflib::read(&modern, self).map(Some);
        }
        if blt::is_blt(text) {
            return blt::read(text, self).map(Some);
        }
        let (lines, separator) = (typed::lines_of_text(text), self.hints.separator.as_deref());
        if let Some(separator) = separator.filter(|&separator| separator != NO_SEPARATOR) {
            return typed::read(&typed::split_lines(&lines, separator), self).map(Some);
        }
        let is_typed = sheet.is_none_or(|sheet| sheet.width() > 1 && typed::is_typed(sheet, &lines, self));
        let is_lone_line = lines.len() == 1 && self.hints.columns.is_empty();
        let may_have_separator = (is_typed || is_lone_line) && separator.is_none();
        if may_have_separator && let Some(sign) = typed::likely_separator(&lines, &self.roster) {
            self.preview.layout = Some(Layout::Typed);
            let count = typed::split_lines(&lines, sign).len();
            let cause = message!("separator-ambiguous", sign, count, lines = lines.len());
            let replies = vec![typed::separating(sign), typed::separating(NO_SEPARATOR)];
            return Err(Refusal { replies, ..Question::Separator.ask(cause) });
        }
        let is_typed = sheet.is_some() && (is_typed || (is_lone_line && separator.is_some()));
        is_typed.then(|| typed::read(&lines, self)).transpose()
    }

    /// The seats that were asked for. A file's own number stands only where nothing speaks of money.
    fn seats(&self) -> Option<u32> {
        let is_about_money = self.hints.budget.is_some()
            || !self.hints.costs.is_empty()
            || self.roster.entries.iter().any(|entry| entry.cost.is_some());
        self.hints.seats.or(self.preview.seats.filter(|_| !is_about_money))
    }

    /// Says of each problem that it is in the projects, and not in the ballots.
    fn read_projects(&mut self, read: impl FnOnce(&mut Self) -> Result<(), Refusal>) -> Result<(), Refusal> {
        let first_notice = self.notices.len();
        let result = read(self);
        for notice in &mut self.notices[first_notice..] {
            notice.message = message!("in-projects", cause = &notice.message);
        }
        result.map_err(|refusal| refusal.within(|cause| message!("in-projects", cause)))
    }

    /// A workbook's sheet of projects serves as the table of projects.
    fn choose_sheet(&mut self, sheets: Vec<Sheet>) -> Result<Sheet, Refusal> {
        let names = Vec::from_iter(sheets.iter().map(|sheet| sheet.name.clone()));
        let (known, is_alone) = (quoted(names.iter().map(String::as_str)), sheets.len() == 1);
        let lists = positions(&sheets, |sheet| !is_alone && projects::is_list(sheet));
        let has_votes =
            |at: &usize| is_alone || (!lists.contains(at) && table::has_votes(&sheets[*at], self));
        let candidates = Vec::from_iter((0..sheets.len()).filter(has_votes));
        self.preview.sheets = if is_alone { Vec::new() } else { names.clone() };
        let chosen = match (&self.hints.sheet, &candidates[..]) {
            (Some(asked), _) => names.iter().position(|name| fold(name) == fold(asked)).ok_or_else(|| {
                Question::Sheet.ask(message!("sheet-unknown", name = excerpt(asked, 40), known))
            })?,
            (None, &[only]) => only,
            (None, _) => return Err(Question::Sheet.ask(message!("sheet-needed", known))),
        };
        self.preview.sheet.clone_from(&names[chosen]);
        if !is_alone {
            self.note(message!("notice-sheet", name = excerpt(&names[chosen], 40)));
        }
        if let Some(list) = lists.into_iter().find(|&at| at != chosen && self.hints.projects.is_none()) {
            self.note(message!("notice-sheet-projects", name = excerpt(&names[list], 40)));
            self.read_projects(|import| projects::read(&sheets[list], import))?;
        }
        Ok(sheets.into_iter().nth(chosen).unwrap_or_default())
    }
}
