//! One regulation for a whole vote, where each pot is counted on its own.

use super::{PotIndex, Vote};
use crate::election::Settings;
use i18n::{Message, excerpt, message};

impl Vote {
    /// The chosen rules as they apply to one pot, over those saved with it. The vote's regulation names a project as
    /// `N:ID`, and a category's limit holds in each pot that has the category.
    pub fn settings_of(&self, pot: PotIndex) -> Settings {
        let (chosen, projects) = (&self.settings, &self.pots[pot].draft.projects);
        let mut own = chosen.clone();
        if !self.is_divided {
            return own;
        }
        let in_pot =
            |id: &String| self.locate(id).filter(|&(at, _)| at == pot).map(|(_, at)| projects[at].id.clone());
        let groups =
            chosen.regulation.exclusive.iter().map(|group| Vec::from_iter(group.iter().filter_map(in_pot)));
        own.regulation.exclusive = groups.filter(|group| group.len() > 1).collect();
        own.regulation
            .category_limits
            .retain(|limit| projects.iter().any(|project| project.is_in(&limit.category)));
        own.or(&self.pots[pot].settings)
    }

    /// Fails if the regulation names what no pot has, or binds together pots that are counted apart.
    pub(super) fn check_regulation(&self) -> Result<(), Message> {
        let regulation = &self.settings.regulation;
        if !(self.is_divided && regulation.can_shut_out()) {
            return Ok(());
        }
        regulation.check_names(&self.outline().projects)?;
        let pot = |id: &String| self.locate(id).map(|(pot, _)| pot);
        match regulation.exclusive.iter().find(|group| group.iter().any(|id| pot(id) != pot(&group[0]))) {
            Some(group) => Err(message!("regulation-across-pots", ids = excerpt(&group.join(", "), 100))),
            None => Ok(()),
        }
    }
}
