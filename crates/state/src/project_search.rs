//! Finding projects by their names and ids.

use i18n::matching::{matches, simplified};
use model::election::ProjectIndex;

pub struct ProjectSearch {
    /// Each project with its id and all its text, both simplified.
    projects: Vec<(ProjectIndex, String, String)>,
}

impl ProjectSearch {
    /// Takes each project's id and label, in the election's order.
    pub fn new<'a>(projects: impl Iterator<Item = (&'a str, &'a str)>) -> Self {
        let texts = ProjectIndex::enumerate(projects);
        let texts = texts.map(|(at, (id, label))| (at, simplified(id), simplified(&format!("{label} {id}"))));
        Self { projects: texts.collect() }
    }

    pub fn sort_by_name(&mut self) {
        self.projects.sort_by(|one, other| one.2.cmp(&other.2));
    }

    /// The project with just this id comes first, then ids that begin so, then words that begin so.
    pub fn find(&self, search: &str) -> Vec<ProjectIndex> {
        let wanted = simplified(search.trim());
        let mut found = Vec::from_iter(self.projects.iter().filter(|(_, _, text)| matches(text, search)));
        if !wanted.is_empty() {
            found.sort_by_cached_key(|(_, id, text)| {
                let begins_word =
                    text.split(|c: char| !c.is_alphanumeric()).any(|word| word.starts_with(&wanted));
                (if id.starts_with(&wanted) { id.len() } else { usize::MAX }, !begins_word)
            });
        }
        found.into_iter().map(|(project, ..)| *project).collect()
    }
}

#[test]
fn the_closest_match_comes_first() {
    let projects =
        [("16", "Alley"), ("2", "Bench at No. 6"), ("61", "Car park"), ("6", "Żywy park"), ("7", "Aquapark")];
    let mut search = ProjectSearch::new(projects.into_iter());
    search.sort_by_name();
    let found = |text| Vec::from_iter(search.find(text).into_iter().map(|project| projects[project.get()].0));
    assert_eq!(found("6"), ["6", "61", "2", "16"]);
    assert_eq!(found(" PARK"), ["61", "6", "7"]);
    assert_eq!(found("park zywy"), ["6"]);
    assert_eq!(found(""), ["16", "7", "2", "61", "6"]);
}
