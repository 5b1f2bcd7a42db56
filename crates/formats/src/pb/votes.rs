//! The VOTES section.

use std::borrow::Cow;
use std::collections::hash_map::Entry;
use std::hash::BuildHasher;

use foldhash::fast::RandomState;
use foldhash::{HashMap, HashMapExt, HashSet, HashSetExt};
use indexmap::IndexMap;

use super::meta::Meta;
use super::remarks::BlankBallot;
use super::table::Header;
use crate::amounts::without_fraction;
use crate::records::{CellRow, Records, Section, parts};
use crate::{Notice, Refusal, Tally, read_plain_number};
use i18n::{Message, excerpt, message};
use model::election::{
    BallotKind, BallotRow, Choices, Decimal, Keyword, MOST_BALLOTS, Project, ProjectIndex, VoterList,
};

/// `default_score` lets a short file stand for very many points. No file within the size limit lists more.
const MOST_POINTS_GIVEN: usize = 50_000_000;

pub fn read(
    mut records: Records,
    projects: &[Project],
    kind: BallotKind,
    meta: &Meta,
    blanks: &[BlankBallot],
    notices: &mut Vec<Notice>,
) -> Result<(Vec<BallotRow>, VoterList), Refusal> {
    let header = Header::read(&mut records, Section::Votes).ok_or_else(|| message!("ballots-missing"))?;
    let vote_column = header.need("vote")?;
    // Points read as ticks still matter: 0 is no tick.
    let uses_points =
        kind == BallotKind::Score || (kind, meta.kind()) == (BallotKind::Approval, Ok(BallotKind::Score));
    let points_column = if uses_points { Some(header.need("points")?) } else { None };
    let default_score = if uses_points { meta.default_score()? } else { Decimal::ZERO };
    let weight_column = header.find("weight")?.or(header.find("multiplicity")?);
    if header.find("vote_strength")?.is_some() {
        return Err(Refusal::at(header.line, message!("column-unapplied", column = "vote_strength")));
    }
    let (others, headings): (Vec<_>, Vec<_>) =
        header.others(&[Some(vote_column), points_column, weight_column]).into_iter().unzip();

    if let Some(points_column) = points_column.filter(|_| !default_score.is_zero()) {
        check_points_given(records.clone(), [vote_column, points_column], projects.len())?;
    }
    let mut reader = BallotReader::new(projects, kind, default_score);
    let mut voter_list = VoterList::new(headings.into_iter().cloned().collect());
    let mut merged: IndexMap<Choices, u32, RandomState> = IndexMap::default();
    // Most of a city's ballots are written exactly as an earlier one, and need no second reading.
    let mut as_written: HashMap<[Cow<str>; 2], (usize, bool)> = HashMap::new();
    let (mut lines, mut record) = (Vec::new(), CellRow::default());
    let [mut repeats, mut short_rows, mut stray_quotes, mut weighted] = <[Tally; 4]>::default();
    let (mut blanks, mut voters) = (blanks.iter().peekable(), blanks.len() as u64);
    loop {
        let has_record = records.read_into(&mut record);
        while let Some(blank) = blanks.next_if(|blank| !has_record || blank.place <= lines.len()) {
            let entry = merged.entry(Choices::default());
            let cells = blank.cells.iter().map(String::as_str).chain(std::iter::repeat(""));
            voter_list.push(entry.index(), cells.take(others.len()));
            *entry.or_default() += 1;
            lines.push(header.line);
        }
        if !has_record {
            break;
        }
        let refuse = |message| Refusal::at(record.line, message);
        header.refuse_extra_cells(&record)?;
        let weight = weight_column.map_or(Ok(1), |at| read_weight(record.cell(at))).map_err(refuse)?;
        weighted.add_if(weight != 1, record.line);
        voters += u64::from(weight);
        if voters > MOST_BALLOTS {
            return Err(refuse(message!("ballots-too-many", limit = MOST_BALLOTS)));
        } else if weight == 0 {
            continue;
        }
        let written = [Some(vote_column), points_column]
            .map(|column| column.and_then(|column| record.cells.get(column).cloned()).unwrap_or_default());
        let (row, has_repeat) = match as_written.entry(written) {
            Entry::Occupied(earlier) => *earlier.get(),
            Entry::Vacant(new) => {
                let [vote, points] = new.key();
                let (choices, has_repeat) =
                    reader.read(vote, points_column.map(|_| &**points)).map_err(refuse)?;
                let entry = merged.entry(choices);
                let row = entry.index();
                entry.or_default();
                *new.insert((row, has_repeat))
            }
        };
        repeats.add_if(has_repeat, record.line);
        short_rows.add_if(record.cells.len() < header.headings.len(), record.line);
        stray_quotes.add_if(record.has_stray_quote, record.line);

        voter_list.push(row, others.iter().map(|&column| record.cell(column)));
        merged[row] += weight;
        lines.push(record.line);
    }
    if merged.is_empty() {
        return Err(Refusal::at(header.line, message!("ballots-missing")));
    }
    repeats.report(notices, |count, line| message!("notice-repeat", count, line, kind = kind.keyword()));
    weighted.report(notices, |count, line| message!("notice-weights", count, line));
    short_rows.report(notices, |count, line| message!("notice-short-row", count, line));
    stray_quotes.report(notices, |count, line| message!("notice-stray-quote", count, line));
    let id_column = header.find("voter_id")?;
    if let Some(column) = others.iter().position(|&other| Some(other) == id_column) {
        report_repeated_voters(&voter_list, column, &lines, notices);
    }
    Ok((merged.into_iter().map(|(choices, voters)| BallotRow { voters, choices }).collect(), voter_list))
}

/// A ballot with the weight 3 stands for three voters. A part of a voter cannot have an account.
fn read_weight(text: &str) -> Result<u32, Message> {
    let whole = text.parse::<Decimal>().ok().and_then(|weight| u32::try_from(weight.to_whole()?).ok());
    whole.ok_or_else(|| message!("weight-not-whole", text = excerpt(text, 40)))
}

/// Counts the different ballots before any of them is filled up with the default score.
fn check_points_given(records: Records, columns: [usize; 2], projects: usize) -> Result<(), Refusal> {
    let (hasher, mut ballots) = (RandomState::default(), HashSet::new());
    for record in records {
        let [ids, points] = columns.map(|column| parts(record.cell(column), b','));
        // A sum does not depend on the order in which the ballot lists its projects.
        ballots.insert(ids.zip(points).map(|given| hasher.hash_one(given)).fold(0, u64::wrapping_add));
        if ballots.len() * projects > MOST_POINTS_GIVEN {
            return Err(Refusal::at(record.line, message!("points-too-many", limit = MOST_POINTS_GIVEN)));
        }
    }
    Ok(())
}

fn report_repeated_voters(voter_list: &VoterList, column: usize, lines: &[usize], notices: &mut Vec<Notice>) {
    // Ids that only rise cannot repeat, and most files number their voters so.
    let ids = (0..lines.len()).map(|voter| voter_list.cell(voter, column));
    if ids.clone().is_sorted_by(|one, next| (one.len(), one) < (next.len(), next)) {
        return;
    }
    let (mut seen, mut repeated) = (HashSet::with_capacity(lines.len()), Tally::default());
    for (id, &line) in ids.zip(lines) {
        repeated.add_if(!id.is_empty() && !seen.insert(id), line);
    }
    repeated.report(notices, |count, line| message!("notice-voter-twice", count, line));
}

struct BallotReader<'a> {
    indexes: HashMap<&'a str, ProjectIndex>,
    kind: BallotKind,
    default_score: Decimal,
    /// For each project, its place in the entries of the ballot being read.
    listed: Vec<Option<usize>>,
    entries: Vec<(ProjectIndex, Decimal)>,
}

impl<'a> BallotReader<'a> {
    fn new(projects: &'a [Project], kind: BallotKind, default_score: Decimal) -> Self {
        let indexes =
            ProjectIndex::enumerate(projects).map(|(index, project)| (project.id.as_str(), index)).collect();
        Self { indexes, kind, default_score, listed: vec![None; projects.len()], entries: Vec::new() }
    }

    /// Also tells whether the ballot names a project twice.
    fn read(&mut self, vote: &str, points: Option<&str>) -> Result<(Choices, bool), Message> {
        let items = |list| parts(list, b',');
        let ids = || items(vote).filter(|id| !id.is_empty());
        let points = points.map(|list| items(list.trim_end_matches([',', ' '])).collect::<Vec<_>>());
        if let Some(points) = points.as_ref().filter(|points| points.len() != ids().count()) {
            let given = points.iter().filter(|points| !points.is_empty()).count();
            if given + ids().count() > 0 {
                return Err(message!("points-mismatch", projects = ids().count(), points = given));
            }
        }

        let entries = &mut self.entries;
        entries.clear();
        let mut has_repeat = false;
        for (at, id) in ids().enumerate() {
            let project =
                *self.indexes.get(id).ok_or_else(|| message!("project-unknown", id = excerpt(id, 40)))?;
            let value = match &points {
                Some(points) if points[at].is_empty() => Decimal::ZERO,
                Some(points) => read_plain_number(&without_fraction(points[at]))
                    .map_err(|cause| message!("in-points", project = excerpt(id, 40), cause))?,
                None if self.kind == BallotKind::Ranked => Decimal::whole(entries.len() as u64 + 1),
                None => Decimal::ONE,
            };
            has_repeat |= self.listed[project].is_some();
            match self.listed[project] {
                // The sum must keep to the limit on numbers too.
                Some(at) if points.is_some() => entries[at].1 = (entries[at].1 + value).check_writable()?,
                Some(_) => {}
                None => {
                    self.listed[project] = Some(entries.len());
                    entries.push((project, value));
                }
            }
        }
        if !self.default_score.is_zero() {
            let unlisted =
                ProjectIndex::all(self.listed.len()).filter(|&project| self.listed[project].is_none());
            entries.extend(unlisted.map(|project| (project, self.default_score)));
        }
        for (project, value) in entries.iter_mut() {
            self.listed[*project] = None;
            if self.kind == BallotKind::Approval && !value.is_zero() {
                *value = Decimal::ONE;
            }
        }
        Ok((Choices::from_entries(entries), has_repeat))
    }
}
