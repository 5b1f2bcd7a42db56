//! The list from which any project can be followed.

use super::context::use_stage;
use crate::ui::prelude::*;
use explain::narration::page::statement::Focus;
use model::ordering::Ordered;

/// The board has a row for each of this many projects. Beyond, a list is needed to reach the rest.
const FEW_PROJECTS: usize = 9;

/// For a drop-down list: first `none`, then each project's index and name.
pub fn project_choices(narrator: Narrator, none: String) -> Vec<(String, String)> {
    let choice = |project: ProjectIndex| (project.to_string(), excerpt(&narrator.names.full(project), 70));
    let mut choices = ProjectIndex::all(narrator.count.projects.len())
        .map(choice)
        .ordered_by(|(_, name)| name.to_lowercase());
    choices.insert(0, (String::new(), none));
    choices
}

#[component]
pub fn ProjectPicker() -> impl IntoView {
    let stage = use_stage();
    let choices = stage.narrate(|narrator| {
        (narrator.count.projects.len() > FEW_PROJECTS).then(|| project_choices(narrator, say!("follow-none")))
    });
    let chosen = Signal::derive(move || {
        stage.followed_project().map(|project| project.to_string()).unwrap_or_default()
    });
    let on_choose = move |index: String| {
        stage.followed.set(index.parse().ok().map(ProjectIndex::new).map(Focus::Project))
    };
    let label = say!("follow-project", of = stage.of());
    choices.map(|choices| view! { <Dropdown label choices chosen on_choose /> })
}
