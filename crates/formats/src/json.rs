//! Our own file, which holds all of an election and its rules. `docs/saving.md` describes it.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::Arc;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use serde_json::error::Category;

use super::files::in_file;
use super::{Refusal, costs, settings};
use i18n::{Message, excerpt, message};
use model::election::{
    BallotKind, BallotRow, Choices, Decimal, Draft, Project, ProjectIndex, Settings, VoterList,
};
use model::vote::{Join, Vote};

pub(super) const TYPE: &str = "common-purse-election";
pub(super) const ELECTION_FORMAT: u32 = 1;
/// The newest format. Only a vote with pots is written in it.
pub(super) const VOTE_FORMAT: u32 = 2;

/// What every version has.
#[derive(Deserialize)]
struct Stamp {
    r#type: Option<String>,
    format: Option<u32>,
    rounds: Option<serde::de::IgnoredAny>,
    winners: Option<serde::de::IgnoredAny>,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct File<'a> {
    r#type: String,
    format: u32,
    title: String,
    currency: String,
    budget: Option<Decimal>,
    seats: Option<bool>,
    kind: BallotKind,
    options: IndexMap<String, String>,
    meta: Vec<(String, String)>,
    projects: Vec<ListedProject>,
    ballots: Vec<ListedBallot<'a>>,
    voter_columns: Vec<String>,
    /// Each voter's place in `ballots`, and their cells.
    voters: Vec<(usize, Vec<Cow<'a, str>>)>,
}

#[derive(Serialize, Deserialize)]
struct VoteFile<'a> {
    r#type: String,
    format: u32,
    #[serde(default)]
    title: String,
    #[serde(default)]
    join: Join,
    #[serde(default)]
    options: IndexMap<String, String>,
    pots: Vec<ListedPot<'a>>,
}

#[derive(Serialize, Deserialize)]
struct ListedPot<'a> {
    name: String,
    election: File<'a>,
}

#[derive(Serialize, Deserialize)]
struct ListedProject {
    id: String,
    #[serde(default)]
    name: String,
    cost: Decimal,
    #[serde(default)]
    columns: Vec<(String, String)>,
}

#[derive(Serialize, Deserialize)]
struct ListedBallot<'a> {
    voters: u32,
    choices: IndexMap<Cow<'a, str>, Decimal>,
}

/// Equal first choices, as in `{1,2},3`, also start with a brace.
pub(crate) fn is_json(text: &str) -> bool {
    let text = text.strip_prefix('[').map_or(text, str::trim_start);
    text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with(['"', '}']))
}

pub fn write(vote: &Vote) -> String {
    let text = match vote.is_divided() {
        false => serde_json::to_string(&listed(vote.draft(), &vote.settings, vote.seats)),
        true => serde_json::to_string(&VoteFile {
            r#type: TYPE.to_owned(),
            format: VOTE_FORMAT,
            title: vote.title().to_owned(),
            join: vote.join(),
            options: settings::to_pairs(&vote.settings).into_iter().collect(),
            pots: Vec::from_iter(vote.pots().iter().map(|pot| ListedPot {
                name: pot.name.clone(),
                election: listed(&pot.draft, &pot.settings, false),
            })),
        }),
    };
    text.expect("every key is a string")
}

fn listed<'a>(draft: &'a Draft, settings: &Settings, seats: bool) -> File<'a> {
    let project = |project: &Project| {
        let Project { id, name, cost, columns, .. } = costs::to_write(project);
        ListedProject { id, name, cost: cost.written(), columns }
    };
    let choice = |(at, value): (ProjectIndex, _)| (draft.projects[at].id.as_str().into(), value);
    let ballot = |row: &BallotRow| ListedBallot {
        voters: row.voters,
        choices: row.choices.entries().map(choice).collect(),
    };
    let list = &draft.voter_list;
    let cells = |voter| (0..list.headings.len()).map(|column| list.cell(voter, column).into()).collect();
    let listed = if draft.voter_list.rows.is_empty() { Vec::new() } else { draft.voters_in_order() };
    File {
        r#type: TYPE.to_owned(),
        format: ELECTION_FORMAT,
        title: draft.title.clone(),
        currency: draft.currency.clone(),
        budget: draft.budget,
        seats: Some(seats),
        kind: draft.kind,
        options: settings::to_pairs(settings).into_iter().collect(),
        meta: draft.meta.clone(),
        projects: draft.projects.iter().map(project).collect(),
        ballots: draft.rows.iter().map(ballot).collect(),
        voter_columns: draft.voter_list.headings.clone(),
        voters: listed.into_iter().filter_map(|(row, voter)| Some((row, cells(voter?)))).collect(),
    }
}

pub fn read(text: &str) -> Result<Vote, Refusal> {
    let unreadable = |error: serde_json::Error| {
        let (line, column) = (error.line().to_string(), error.column().to_string());
        match error.classify() {
            Category::Eof => message!("json-cut-off"),
            Category::Syntax | Category::Io => message!("json-broken", line, column),
            Category::Data => message!("json-unreadable", cause = excerpt(&error.to_string(), 200)),
        }
    };
    if text.starts_with('[') {
        return Err(message!("json-foreign").into());
    }
    let format = match serde_json::from_str(text).map_err(unreadable)? {
        Stamp { r#type: Some(found), format: Some(format @ 1..), .. } if found == TYPE => format,
        Stamp { rounds: Some(_), .. } | Stamp { winners: Some(_), .. } => {
            return Err(message!("json-transcript").into());
        }
        _ => return Err(message!("json-foreign").into()),
    };
    Ok(match format {
        ELECTION_FORMAT => election(serde_json::from_str(text).map_err(unreadable)?),
        VOTE_FORMAT => vote(serde_json::from_str(text).map_err(unreadable)?),
        _ => Err(message!("saved-newer", version = format, known = VOTE_FORMAT)),
    }?)
}

fn vote(file: VoteFile) -> Result<Vote, Message> {
    let mut pots = Vec::new();
    for ListedPot { name, election: listed } in file.pots {
        pots.extend(election(listed).map_err(|cause| in_file(&name, cause))?.into_pots(&name));
    }
    super::stored_vote(pots, file.join, &file.title, settings::from_pairs(file.options)?)
}

fn election(file: File) -> Result<Vote, Message> {
    let project = |ListedProject { id, name, cost, columns }| costs::read_project(id, name, cost, columns);
    let mut draft = Draft {
        title: file.title,
        currency: file.currency,
        budget: file.budget,
        kind: file.kind,
        projects: file.projects.into_iter().map(project).collect(),
        meta: file.meta,
        voter_list: Arc::new(voter_list(file.voter_columns, &file.voters, file.ballots.len())?),
        ..Draft::default()
    };
    draft.check()?;
    draft.rows = Arc::new(rows(&file.ballots, &draft)?);
    draft.check()?;
    let seats = file.seats.unwrap_or_else(|| draft.is_committee());
    Ok(Vote::of_election(draft, settings::from_pairs(file.options)?).with_seats(seats))
}

fn rows(ballots: &[ListedBallot], draft: &Draft) -> Result<Vec<BallotRow>, Message> {
    let indexes: HashMap<&str, ProjectIndex> =
        draft.projects.iter().map(|project| project.id.as_str()).zip(draft.project_indexes()).collect();
    let row = |(at, ballot): (usize, &ListedBallot)| {
        let entry = |(id, &value): (&Cow<str>, &Decimal)| {
            let unknown = || message!("json-project-unknown", ballot = at + 1, id = excerpt(id, 40));
            let value =
                if draft.kind == BallotKind::Approval && !value.is_zero() { Decimal::ONE } else { value };
            indexes.get(&**id).map(|&project| (project, value)).ok_or_else(unknown)
        };
        let entries: Result<Vec<_>, _> = ballot.choices.iter().map(entry).collect();
        Ok(BallotRow { voters: ballot.voters, choices: Choices::new(entries?) })
    };
    ballots.iter().enumerate().map(row).collect()
}

fn voter_list(
    headings: Vec<String>,
    voters: &[(usize, Vec<Cow<str>>)],
    rows: usize,
) -> Result<VoterList, Message> {
    let mut voter_list = VoterList::new(headings);
    for (at, (row, cells)) in voters.iter().enumerate() {
        if *row >= rows || cells.len() != voter_list.headings.len() {
            return Err(message!("json-voter-wrong", voter = at + 1));
        }
        voter_list.push(*row, cells.iter().map(|cell| &**cell));
    }
    Ok(voter_list)
}
