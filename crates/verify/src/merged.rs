//! Adds up each person's ballots again. Of `pots`, it takes only the files and who is who.

use std::collections::BTreeMap;
use std::sync::Arc;

use i18n::Message;
use model::election::{BallotKind, BallotRow, Choices, Decimal, Draft, Project, ProjectIndex};
use model::vote::{Person, Vote};

pub type Points = BTreeMap<ProjectIndex, Decimal>;

pub fn points_by_person(vote: &Vote) -> impl Iterator<Item = (Person<'_>, Points)> {
    let drafts: Vec<_> = vote.pots().iter().map(|pot| &pot.draft).collect();
    let projects_before: Vec<usize> =
        (0..drafts.len()).map(|pot| drafts[..pot].iter().map(|draft| draft.projects.len()).sum()).collect();
    let mut longest = vec![0; drafts.len()];
    for (pot, ballot) in vote.people().flat_map(Person::ballots) {
        longest[pot] = ballot.entries().len().max(longest[pot]);
    }
    vote.people().map(move |person| {
        let mut points = Points::new();
        for (pot, ballot) in person.ballots() {
            for (project, value) in ballot.entries() {
                let given = match drafts[pot].kind {
                    BallotKind::Approval => Decimal::ONE,
                    BallotKind::Score => value,
                    BallotKind::Ranked => {
                        Decimal::whole((longest[pot] + 1 - ballot.position(project)) as u64)
                    }
                };
                *points.entry(ProjectIndex::new(projects_before[pot] + project.get())).or_default() += given;
            }
        }
        (person, points)
    })
}

/// Every project, with its id written `N:ID`.
pub fn projects(vote: &Vote) -> Vec<Project> {
    let mut projects = Vec::new();
    for (pot, place) in vote.pots().iter().zip(1..) {
        let renamed =
            |project: &Project| Project { id: format!("{place}:{}", project.id), ..project.clone() };
        projects.extend(pot.draft.projects.iter().map(renamed));
    }
    projects
}

pub fn budget(vote: &Vote) -> Decimal {
    vote.pots().iter().flat_map(|pot| pot.draft.budget).sum()
}

pub fn draft(vote: &Vote) -> Result<Draft, Message> {
    let rows =
        points_by_person(vote).map(|(_, points)| BallotRow { voters: 1, choices: Choices::new(points) });
    let rows: Vec<_> = rows.collect();
    let has_points =
        rows.iter().flat_map(|row| row.choices.entries()).any(|(_, value)| value != Decimal::ONE);
    let draft = Draft {
        budget: Some(budget(vote)),
        kind: if has_points { BallotKind::Score } else { BallotKind::Approval },
        projects: projects(vote),
        rows: Arc::new(rows),
        ..Draft::default()
    };
    draft.check()?;
    Ok(draft)
}
