//! What a person should know about the way that some files were made one vote.

use super::checks::{KEYS_OF_A_VOTE, identity, listings};
use super::{Join, Pooling, PotIndex, Vote};
use crate::election::Settings;
use i18n::{Message, excerpt, message};

impl Vote {
    pub fn notices(&self, pooling: Pooling) -> Vec<Message> {
        if !self.is_divided {
            return Vec::new();
        }
        let mut notices = self.missing();
        let is_unnamed = KEYS_OF_A_VOTE.iter().all(|key| self.pots[0].key(key).is_empty());
        notices.extend((is_unnamed && self.pots.len() > 1).then(|| message!("pots-notice-unnamed")));
        let doubt = (self.join == Join::Ids).then(|| self.odd_ids()).flatten();
        notices.extend(doubt.map(|cause| message!("pots-notice-joined", cause)));
        notices.extend(self.check_knows_people().err());
        notices.extend(self.repeated_id());
        notices.extend(self.shared_project());
        if pooling == Pooling::Merged {
            let has_mixed_kinds = self.pots.iter().any(|pot| pot.draft.kind != self.pots[0].draft.kind);
            notices.extend(has_mixed_kinds.then(|| message!("pots-notice-mixed")));
            let with_rules =
                PotIndex::enumerate(self.pots()).filter(|(_, pot)| pot.settings != Settings::default());
            notices.extend(with_rules.map(|(at, _)| self.about(at, message!("pots-notice-saved-rules"))));
        }
        notices
    }

    /// Names the first person with two ballots in one pot.
    pub fn repeated_id(&self) -> Option<Message> {
        self.people().find_map(|person| {
            let pair = person.casts.windows(2).find(|pair| pair[0].pot() == pair[1].pot())?;
            let id = excerpt(&person.id(), 40);
            Some(message!("pots-notice-repeated-id", id, file = &self.pots[pair[0].pot()].name))
        })
    }

    /// Too little to make one file a view of another, but the project could win twice.
    fn shared_project(&self) -> Option<Message> {
        let listings = listings(&self.pots);
        let named =
            self.projects().filter(|(_, project)| !project.name.is_empty() && !project.is_withdrawn());
        named.map(|(_, project)| project).find_map(|project| match listings[&identity(project)][..] {
            [first, second, ..] => Some(message!(
                "pots-notice-shared-project",
                project = excerpt(&project.name, 60),
                first = &self.pots[first].name,
                second = &self.pots[second].name
            )),
            _ => None,
        })
    }
}
