//! Three things to bring about, each from its own town, by dragging and by changing costs.

use super::{Layout, Piece, Spot, Town, TownResult};
use model::election::keywords;

keywords!(Challenge { Village = "village", Agree = "agree", Upset = "upset" });

impl Challenge {
    pub fn start(self) -> Town {
        let mut town = Town::new(match self {
            Self::Village => Layout::Villages,
            Self::Agree => Layout::Camps,
            Self::Upset => Layout::Minority,
        });
        town.challenge = Some(self);
        match self {
            Self::Village => {
                town.put(Piece::Project(1), Spot { x: 880, y: 90 });
                town.put(Piece::Project(2), Spot { x: 130, y: 550 });
            }
            Self::Agree => {}
            Self::Upset => town.put(Piece::Project(0), Spot { x: 240, y: 300 }),
        }
        town
    }

    /// Takes the results of most votes win and of equal shares.
    pub fn is_met(self, [by_votes, by_shares]: &[TownResult; 2]) -> bool {
        match self {
            Self::Village => [1, 2]
                .into_iter()
                .any(|village| !by_votes.serves_crowd(village) && by_shares.serves_crowd(village)),
            Self::Agree => {
                by_votes.has_winners_of(by_shares) && by_votes.serves_crowd(0) && by_votes.serves_crowd(1)
            }
            Self::Upset => {
                let votes = &by_votes.votes;
                let leads =
                    |project: usize| votes.iter().filter(|&&other| other >= votes[project]).count() == 1;
                (0..votes.len())
                    .any(|project| leads(project) && by_votes.wins(project) && !by_shares.wins(project))
            }
        }
    }
}
