//! The PROJECTS section.

use std::borrow::Cow;

use foldhash::HashMap;

use super::remarks::without_filler;
use super::table::Header;
use crate::amounts::{WrittenAmount, without_fraction};
use crate::records::{Records, Section};
use crate::{Notice, Refusal, Tally};
use i18n::{excerpt, message};
use model::election::{MOST_PROJECTS, Project};

/// Gives the projects, and beside them their costs as written.
pub fn read(
    mut records: Records,
    notices: &mut Vec<Notice>,
) -> Result<(Vec<Project>, Vec<WrittenAmount>), Refusal> {
    let header = Header::read(&mut records, Section::Projects).ok_or_else(|| message!("projects-missing"))?;
    let (id_column, cost_column) = (header.need("project_id")?, header.need("cost")?);
    let name_column = header.find("name")?;
    header.find("selected")?;
    let others = header.others(&[Some(id_column), Some(cost_column), name_column]);
    let separator = records.separator.to_string();

    let (mut projects, mut costs) = (Vec::new(), Vec::new());
    let mut lines_by_id = HashMap::default();
    let [mut stray_quotes, mut split_names, mut short_rows] = <[Tally; 3]>::default();
    for mut record in records {
        let line = record.line;
        // Decidim quotes nothing, so a separator in a name makes the row too long.
        if let Some(name) = name_column.filter(|_| record.width() > header.headings.len()) {
            let parts = name..=name + record.width() - header.headings.len();
            let whole_name = record.cells[parts.clone()].join(&format!("{separator} "));
            record.cells.splice(parts, [Cow::Owned(whole_name)]);
            split_names.add(line);
        }
        header.refuse_extra_cells(&record)?;
        stray_quotes.add_if(record.has_stray_quote, line);
        short_rows.add_if(record.cells.len() < header.headings.len(), line);

        let id = record.cell(id_column);
        if id.is_empty() {
            return Err(Refusal::at(line, message!("project-without-id")));
        }
        if let Some(first) = lines_by_id.insert(id.to_owned(), line) {
            let twice = message!("project-twice", id = excerpt(id, 40), first = first.to_string());
            return Err(Refusal::at(line, twice));
        }
        if projects.len() == MOST_PROJECTS {
            return Err(Refusal::at(line, message!("projects-too-many", limit = MOST_PROJECTS)));
        }
        let about = |cause| message!("in-cost", project = excerpt(id, 40), cause);
        let cost = WrittenAmount::read(&without_fraction(record.cell(cost_column)), line, about)?;
        let name = name_column.map_or("", |column| record.cell(column)).to_owned();
        let cells = others
            .iter()
            .map(|&(at, heading)| (heading.clone(), without_filler(heading, record.cell(at)).into()));
        projects.push(Project::new(
            id.into(),
            name,
            cost.reading.with(None).unwrap_or_default(),
            cells.collect(),
        ));
        costs.push(cost);
    }
    if projects.is_empty() {
        return Err(Refusal::at(header.line, message!("projects-missing")));
    }
    stray_quotes.report(notices, |count, line| message!("notice-stray-quote", count, line));
    split_names.report(notices, |count, line| message!("notice-split-name", count, line));
    short_rows.report(notices, |count, line| message!("notice-short-row", count, line));
    Ok((projects, costs))
}
