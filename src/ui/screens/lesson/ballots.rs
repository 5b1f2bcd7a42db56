//! The ballots of a step's election, as a table.

use crate::ui::prelude::*;
use explain::narration::page::table::{TableColumn, TextTable};
use model::election::BallotRow;

/// Red and blue have too many projects to list, and their words say it all.
pub const MOST_PROJECTS_LISTED: usize = 9;

#[component]
pub fn BallotTable(draft: Arc<Draft>) -> impl IntoView {
    let row = |(at, row): (usize, &BallotRow)| {
        vec![say!("group-of", group = at + 1, voters = row.voters), ballot_text(&draft, row)]
    };
    (draft.projects.len() <= MOST_PROJECTS_LISTED).then(|| {
        let columns = [say!("accounts-voters"), say!("accounts-ballot")].map(TableColumn::text).into();
        let table = TextTable { columns, rows: draft.rows.iter().enumerate().map(row).collect() };
        view! { <DataTable class="groups" label=say!("learn-ballots") table /> }
    })
}

fn ballot_text(draft: &Draft, row: &BallotRow) -> String {
    let has_points = draft.kind == BallotKind::Score;
    let choice = |(project, points): (ProjectIndex, Decimal)| {
        let name = name_with_cost(draft, project);
        if !has_points {
            return name;
        }
        let count = points.to_whole().unwrap_or(0);
        format!("{name}: {}", say!("total", total = number(points), kind = "score", count))
    };
    let choices = Vec::from_iter(row.choices.by_preference(draft.kind).into_iter().map(choice));
    choices.join(if has_points { "\n" } else { ", " })
}

/// A seat has no cost to show.
fn name_with_cost(draft: &Draft, project: ProjectIndex) -> String {
    let (units, project) = (Units::of_draft(draft), &draft.projects[project]);
    if units.is_committee {
        project.title().to_owned()
    } else {
        format!("{} ({})", project.title(), units.money(project.cost.charge()))
    }
}
