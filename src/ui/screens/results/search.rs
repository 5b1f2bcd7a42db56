//! Finding a project in the lists of results.

use std::sync::LazyLock;

use crate::ui::prelude::*;
use i18n::matching;

/// No more projects than this can be taken in at a glance.
const MOST_UNSEARCHED: usize = 10;

#[derive(Clone, Copy)]
pub struct Search {
    text: RwSignal<String>,
    /// For each project, whether it fits. `None` while nothing is typed.
    found: Memo<Option<Vec<bool>>>,
    is_offered: bool,
}

impl Search {
    /// Takes each project's id and label.
    pub fn new(projects: impl Iterator<Item = (String, String)>) -> Self {
        let projects = Vec::from_iter(projects);
        let (text, is_offered) = (use_entry_text("search"), projects.len() > MOST_UNSEARCHED);
        let simplified = |(id, label)| (matching::simplified(&format!("{label} {id}")), id);
        let projects = LazyLock::new(move || Vec::from_iter(projects.into_iter().map(simplified)));
        let found = Memo::new(move |_| {
            let text = text.read();
            let wanted = Some(text.trim()).filter(|wanted| !wanted.is_empty())?;
            // A project's number finds it alone, and not every number that holds the same digits.
            let is_number = wanted.parse::<u64>().is_ok() && projects.iter().any(|(_, id)| id == wanted);
            let fits = |(text, id): &(String, String)| {
                if is_number { id == wanted } else { matching::matches(text, wanted) }
            };
            Some(projects.iter().map(fits).collect())
        });
        Self { text, found, is_offered }
    }

    pub fn is_active(self) -> bool {
        self.found.read().is_some()
    }

    pub fn finds(self, project: ProjectIndex) -> bool {
        self.found.read().as_ref().is_none_or(|found| found[project])
    }
}

#[component]
pub fn SearchBox(search: Search) -> impl IntoView {
    let count = move || {
        let count = search.found.read().as_ref()?.iter().filter(|&&fits| fits).count();
        Some(say!("results-found", count))
    };
    search.is_offered.then(|| {
        view! {
            <div class="finder">
                <SearchField label=say!("ballot-search") search=search.text />
                <p class="aside" role="status">
                    {count}
                </p>
            </div>
        }
    })
}
