//! How our files hold a cost that is missing: as 0, with a column that says so.

use model::election::{Cost, Decimal, Project};

const MISSING: &str = "cost_missing";

/// Gives a project the cost that its file states.
pub fn set_cost(project: &mut Project, written: Decimal) {
    project.cost = Cost::from_written(written);
    if written.is_zero() && !project.column(MISSING).is_empty() {
        project.cost = Cost::Missing;
        project.set_column(MISSING, "");
    }
}

pub fn read_project(id: String, name: String, cost: Decimal, columns: Vec<(String, String)>) -> Project {
    let mut project = Project::new(id, name, cost, columns);
    set_cost(&mut project, cost);
    project
}

/// The project with the columns that it has in a file.
pub fn to_write(project: &Project) -> Project {
    let mut project = project.clone();
    // A mark that was left beside a cost must not come back to life when that cost is changed to 0.
    if project.cost == Cost::Amount(Decimal::ZERO) && !project.column(MISSING).is_empty() {
        project.set_column(MISSING, "");
    }
    if project.cost == Cost::Missing {
        project.set_column(MISSING, "");
        project.columns.insert(0, (MISSING.to_owned(), "yes".to_owned()));
    }
    project
}
