//! Holds what a file says of itself against its ballots. The ballots are what counts.

use crate::Notice;
use i18n::{excerpt, message};
use model::election::{BallotKind, Decimal, Draft};

pub fn report(draft: &Draft, notices: &mut Vec<Notice>) {
    let stated = |key| draft.meta(key).and_then(|text| text.parse::<Decimal>().ok());
    for (key, found) in [("num_projects", draft.projects.len() as u64), ("num_votes", draft.voters())] {
        if let Some(stated) = stated(key).filter(|&stated| stated != Decimal::whole(found)) {
            let notice = message!("notice-stated-size", key, stated = stated.to_string(), found);
            notices.push(notice.into());
        }
    }
    report_column(draft, "votes", notices);
    // Each city turns rankings into a score in its own way, so there is nothing to hold those against.
    if draft.kind == BallotKind::Score {
        report_column(draft, "score", notices);
    }
    let withdrawn = draft.projects.iter().filter(|project| project.is_withdrawn()).count();
    if withdrawn > 0 {
        notices.push(message!("notice-withdrawn", count = withdrawn).into());
    }
}

/// What the column `votes` or `score` should say of each project.
pub fn totals(draft: &Draft, column: &str) -> Vec<Decimal> {
    let (mut totals, is_score) = (vec![Decimal::ZERO; draft.projects.len()], column == "score");
    for row in draft.rows.iter() {
        let voters = Decimal::from(row.voters);
        row.choices
            .entries()
            .for_each(|(at, points)| totals[at] += if is_score { points * row.voters } else { voters });
    }
    totals
}

fn report_column(draft: &Draft, column: &str, notices: &mut Vec<Notice>) {
    let mut differences =
        draft.projects.iter().zip(totals(draft, column)).filter_map(|(project, counted)| {
            let (_, text) =
                project.columns.iter().find(|(heading, _)| heading.eq_ignore_ascii_case(column))?;
            Some((project, text.parse::<Decimal>().ok().filter(|&stated| stated != counted)?, counted))
        });
    if let Some((project, stated, counted)) = differences.next() {
        let notice = message!(
            "notice-stated-total",
            column,
            count = differences.count() + 1,
            project = excerpt(&project.id, 40),
            stated = stated.to_string(),
            counted = counted.to_string(),
        );
        notices.push(notice.into());
    }
}
