//! Holds what a file says of itself against its ballots. The ballots are what counts.

use crate::Notice;
use i18n::{excerpt, message};
use model::election::{BallotKind, Decimal, Draft};

pub fn report(draft: &Draft, notices: &mut Vec<Notice>) {
    let stated = |key| draft.meta(key).and_then(|text| text.parse::<Decimal>().ok());
    for (key, found) in [("num_projects", draft.projects.len() as u64), ("num_votes", draft.voters())] {
        if let Some(stated) = stated(key).filter(|&stated| stated != Decimal::whole(found)) {
            notices.push(
                message!("notice-stated-size", key = key, stated = stated.to_string(), found = found).into(),
            );
        }
    }

    let mut votes = vec![0; draft.projects.len()];
    for row in draft.rows.iter() {
        row.choices.entries().for_each(|(project, _)| votes[project] += u64::from(row.voters));
    }
    report_column(draft, "votes", &Vec::from_iter(votes.into_iter().map(Decimal::whole)), notices);
    // Each city turns rankings into a score in its own way, so there is nothing to hold those against.
    if draft.kind == BallotKind::Score {
        let mut scores = vec![Decimal::ZERO; draft.projects.len()];
        for row in draft.rows.iter() {
            row.choices.entries().for_each(|(project, points)| scores[project] += points * row.voters);
        }
        report_column(draft, "score", &scores, notices);
    }

    let withdrawn = draft.projects.iter().filter(|project| project.is_withdrawn()).count();
    if withdrawn > 0 {
        notices.push(message!("notice-withdrawn", count = withdrawn).into());
    }
}

fn report_column(draft: &Draft, column: &str, counted: &[Decimal], notices: &mut Vec<Notice>) {
    let mut differences = draft.projects.iter().zip(counted).filter_map(|(project, &counted)| {
        let (_, text) = project.columns.iter().find(|(heading, _)| heading.eq_ignore_ascii_case(column))?;
        text.parse::<Decimal>()
            .ok()
            .filter(|&stated| stated != counted)
            .map(|stated| (project, stated, counted))
    });
    if let Some((project, stated, counted)) = differences.next() {
        let notice = message!(
            "notice-stated-total",
            column = column,
            count = differences.count() + 1,
            project = excerpt(&project.id, 40),
            stated = stated.to_string(),
            counted = counted.to_string(),
        );
        notices.push(notice.into());
    }
}
