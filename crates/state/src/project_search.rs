//! Finding projects by their names and ids.

use i18n::matching::alphabetical;
use i18n::search::Index;
use model::election::ProjectIndex;

pub struct ProjectSearch {
    index: Index,
    /// What is shown while nothing is typed.
    all: Vec<(ProjectIndex, String)>,
}

impl ProjectSearch {
    /// Takes each project's id and label, in the election's order.
    pub fn new<'a>(projects: impl Iterator<Item = (&'a str, &'a str)> + Clone) -> Self {
        Self {
            index: Index::new(projects.clone().map(|(id, label)| [id, label, ""])),
            all: ProjectIndex::enumerate(projects)
                .map(|(at, (_, label))| (at, alphabetical(label)))
                .collect(),
        }
    }

    pub fn sort_by_name(&mut self) {
        self.all.sort_by(|one, other| one.1.cmp(&other.1));
    }

    /// The best match first.
    pub fn find(&self, search: &str) -> Vec<ProjectIndex> {
        match search.trim() {
            "" => self.all.iter().map(|(project, _)| *project).collect(),
            search => self.index.find(search).into_iter().map(ProjectIndex::new).collect(),
        }
    }
}

#[test]
fn the_closest_match_comes_first() {
    let projects =
        [("16", "Alley"), ("2", "Bench at No. 6"), ("61", "Car park"), ("6", "Żywy park"), ("7", "Aquapark")];
    let mut search = ProjectSearch::new(projects.into_iter());
    search.sort_by_name();
    let found = |text| Vec::from_iter(search.find(text).into_iter().map(|project| projects[project.get()].0));
    assert_eq!(found("6"), ["6", "2", "61", "16"]);
    assert_eq!(found(" PARK"), ["61", "6", "7"]);
    assert_eq!(found("park zywy"), ["6", "61", "7"]);
    assert_eq!(found(""), ["16", "7", "2", "61", "6"]);
}
