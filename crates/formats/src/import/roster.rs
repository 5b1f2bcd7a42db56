//! The projects that ballots may name, found by id or by name, however it is typed.

use super::prelude::*;
use crate::DecimalMark;
use crate::amounts::WrittenAmount;
use crate::number::{Reading, currency_of, read_number};
use model::election::{MOST_PROJECTS, Project};

/// A name with more separators than this is not looked for in a list.
const MOST_PIECES: usize = 16;

/// Headings, each with a project's cell under it.
type Cells = Vec<(String, String)>;

pub struct RosterEntry {
    /// Its cost is not set yet.
    pub project: Project,
    pub cost: Option<WrittenAmount>,
    /// The line that names it, if the table of projects does not.
    pub unlisted_at: Option<usize>,
    /// The table of projects says that it was not on the ballot.
    pub is_barred: bool,
}

impl RosterEntry {
    pub fn is_left_out(&self, hints: &Hints) -> bool {
        self.is_barred || hints.left_out.contains(&self.project.id)
    }

    pub fn typed_cost(&self, hints: &Hints) -> Option<Decimal> {
        hints.costs.iter().rfind(|(id, _)| *id == self.project.id).map(|(_, cost)| *cost)
    }
}

#[derive(Default)]
pub struct Roster {
    pub entries: Vec<RosterEntry>,
    /// Whether a table has listed the projects. If not, the ballots tell what they are.
    pub is_listed: bool,
    /// Whether the file numbers and names its projects itself.
    pub is_numbered: bool,
    pub budget: Option<WrittenAmount>,
    pub currency: String,
    /// The decimal mark of the costs, once it is settled.
    pub mark: Option<DecimalMark>,
    /// The most separators in any name, plus one.
    pub most_pieces: usize,
    ids: HashMap<String, ProjectIndex>,
    /// `None` where two projects share the name.
    names: HashMap<String, Option<ProjectIndex>>,
    folded: HashMap<String, Option<ProjectIndex>>,
}

/// Splits a label such as `Mural ($400)` or `Mural - £400` into its name and cost.
pub fn priced(label: &str) -> Option<(&str, &str)> {
    let bracketed = label.strip_suffix([')', ']']).and_then(|label| label.rsplit_once(['(', '[']));
    let parted = || {
        let mut cuts = label.match_indices(' ').map(|(at, _)| (&label[..at], &label[at + 1..]));
        cuts.find(|(_, cost)| cost.len() < 30 && currency_of(cost).is_some() && !cost.starts_with('-'))
            .filter(|(name, _)| name.ends_with(['-', '–', '—', ':', '|']))
    };
    let (name, cost) = bracketed.or_else(parted)?;
    let name = name.trim_end_matches([' ', '-', '–', '—', ':', '|']);
    (currency_of(cost).is_some() && !name.is_empty()).then_some((name, cost))
}

/// A list's separators may have any spacing, so a name that holds one is matched without it.
fn key(label: &str) -> String {
    fold(label).replace(", ", ",").replace(" ,", ",")
}

impl Roster {
    fn named(&self, label: &str) -> Option<Option<ProjectIndex>> {
        let by_id = self.ids.get(label).map(|&index| Some(index));
        let exactly = by_id.or_else(|| self.names.get(label).copied());
        exactly.or_else(|| self.folded.get(&key(label)).copied()).or_else(|| self.named(priced(label)?.0))
    }

    pub fn knows(&self, label: &str) -> bool {
        self.named(label).is_some()
    }

    pub fn find(&self, label: &str) -> Option<ProjectIndex> {
        self.named(label).flatten()
    }

    pub fn with_id(&self, id: &str) -> Option<ProjectIndex> {
        self.ids.get(id).copied()
    }

    pub fn find_or_add(&mut self, label: &str, line: usize) -> Result<ProjectIndex, Refusal> {
        let (mut name, cost) = priced(label).unwrap_or((label, ""));
        if let Some(found) = self.named(label) {
            let found = found
                .ok_or_else(|| Refusal::at(line, message!("project-ambiguous", name = excerpt(label, 40))))?;
            // "Voucher ($10)" and "Voucher ($20)" are two projects.
            let known = self.entries[found].cost.as_ref().filter(|_| !self.is_listed && !cost.is_empty());
            let amount = |reading: Reading| reading.with(Some(DecimalMark::Point));
            if known.is_none_or(|known| read_number(cost).ok().and_then(amount) == amount(known.reading)) {
                return Ok(found);
            }
            name = label;
        }
        let index = self.add(name, name, Vec::new(), line)?;
        self.entries[index].unlisted_at = self.is_listed.then_some(line);
        self.set_cost(index, cost, line)?;
        Ok(index)
    }

    /// A project that a file numbers and names. A table of projects may know it by either.
    pub fn numbered(&mut self, id: &str, name: &str, line: usize) -> Result<ProjectIndex, Refusal> {
        self.is_numbered = true;
        match self.find(name).or(self.with_id(id)) {
            Some(place) if self.is_listed => Ok(place),
            _ if self.is_listed => self.find_or_add(if name.is_empty() { id } else { name }, line),
            _ => self.add(id, name, Vec::new(), line),
        }
    }

    pub fn add(
        &mut self,
        id: &str,
        name: &str,
        columns: Cells,
        line: usize,
    ) -> Result<ProjectIndex, Refusal> {
        let project = Project::new(id.to_owned(), name.to_owned(), Decimal::ZERO, columns);
        let index = ProjectIndex::new(self.entries.len());
        if index.get() == MOST_PROJECTS {
            return Err(Refusal::at(line, message!("projects-too-many", limit = MOST_PROJECTS)));
        }
        if self.ids.insert(project.id.clone(), index).is_some() {
            return Err(Refusal::at(line, message!("project-id-shared", id = excerpt(&project.id, 40))));
        }
        let claim = |names: &mut HashMap<_, _>, name| {
            let held = names.entry(name).or_insert(Some(index));
            *held = held.filter(|&holder| holder == index);
        };
        claim(&mut self.names, project.title().to_owned());
        for label in [&project.id, project.title()] {
            claim(&mut self.folded, key(label));
            self.most_pieces = self.most_pieces.max(pieces(label).len().min(MOST_PIECES));
        }
        self.entries.push(RosterEntry { project, cost: None, unlisted_at: None, is_barred: false });
        Ok(index)
    }

    /// An empty text gives no cost, and the first cost given stands.
    pub fn set_cost(&mut self, index: ProjectIndex, text: &str, line: usize) -> Result<(), Refusal> {
        let entry = &mut self.entries[index];
        if text.is_empty() || entry.cost.is_some() {
            return Ok(());
        }
        let about = |cause| message!("in-cost", project = excerpt(&entry.project.id, 40), cause);
        entry.cost = Some(WrittenAmount::read(text, line, about)?);
        if self.currency.is_empty() {
            self.currency = currency_of(text).unwrap_or_default().to_owned();
        }
        Ok(())
    }
}
