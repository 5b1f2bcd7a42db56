//! How the changed election's outcome differs from the unchanged one.

use crate::ui::prelude::*;
use explain::analysis::Summary;
use explain::analysis::contrast::came_and_went;
use explain::narration::LineItem;
use explain::narration::page::status;
use explain::narration::page::what_if::{baseline, before_and_after};

#[component]
pub fn ChangedOutcome(counted: Arc<Counted>, changed: Summary) -> impl IntoView {
    let narrator = counted.narrator();
    let (table, words) = (before_and_after(narrator, &changed), baseline(narrator));
    let [came, went] = came_and_went(&words.winners, &changed.winners);
    let is_same = came.is_empty() && went.is_empty();
    view! {
        {is_same.then(|| view! { <h2>{say!("what-if-same")}</h2> })}
        <MovedProjects class="came-in" heading=words.came counted=counted.clone() projects=came />
        <MovedProjects class="went-out" heading=words.went counted=counted.clone() projects=went />
        <DataTable label=say!("what-if-heading") table />
    }
}

#[component]
fn MovedProjects(
    class: &'static str,
    heading: String,
    counted: Arc<Counted>,
    projects: Vec<ProjectIndex>,
) -> impl IntoView {
    let (narrator, scenario) = (counted.narrator(), use_store().scenario.get_untracked());
    let item = |project: ProjectIndex| {
        let is_changed = scenario.costs.contains_key(&project)
            || scenario.supporters.contains_key(&project)
            || scenario.withdrawn.contains(&project);
        let note = if is_changed { say!("what-if-yours") } else { status::facts(narrator, project) };
        LineItem { what: narrator.names.full(project), note, project: Some(project), ..LineItem::default() }
    };
    let items = Vec::from_iter(projects.into_iter().map(item));
    (!items.is_empty()).then(|| {
        view! {
            <div class=class>
                <h2>{heading}</h2>
                <LineItems counted items />
            </div>
        }
    })
}
