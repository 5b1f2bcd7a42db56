//! Where the stage is in the open election's count. It is kept here so that a visit to another screen does
//! not lose the place.

use crate::browser::prefers_reduced_motion;
use crate::ui::prelude::*;
use explain::animation::{Colour, Player, Stage};
use formats::link::Place;

/// Takes the scene and how many rounds are paid, and gives the account as a bar and in words.
type Describe = dyn Fn(Stage, usize, usize) -> (Vec<(f64, Colour)>, String) + Send + Sync;

/// One voter's own account, shown beside the count.
#[derive(Clone)]
pub struct WatchedAccount {
    /// Where the voter stands, unless columns mix ballots.
    pub column: Option<usize>,
    /// A function, so that the code for receipts is not part of a first visit.
    pub describe: Arc<Describe>,
}

#[derive(Clone, Copy, Default)]
pub struct Playback {
    pub player: RwSignal<Player>,
    /// Whether the stage, receipts and project pages tell of the count that the comparison step set aside.
    pub shows_set_aside: RwSignal<bool>,
    pub shows_maths: RwSignal<bool>,
    /// Whether the audience guesses each round's winner.
    pub is_quiz: RwSignal<bool>,
    pub watched: RwSignal<Option<WatchedAccount>>,
    /// The project that the stage should follow when it next opens.
    pub project_to_follow: StoredValue<Option<ProjectIndex>>,
}

impl Playback {
    pub fn place(self) -> Place {
        Place { scene: self.player.read().destination().scene, set_aside: self.shows_set_aside.get() }
    }

    /// Puts the result on the stage, or the count that was set aside. Scene 0 plays the opening.
    pub fn restart(self, counted: &Counted, Place { scene, set_aside }: Place) {
        let set_aside = set_aside && counted.explanation.set_aside.is_some();
        if self.shows_set_aside.get_untracked() != set_aside {
            self.shows_set_aside.set(set_aside);
        }
        self.watched.set(None);
        self.player.update(|player| {
            player.steps = prefers_reduced_motion();
            player.open(Narrator::new(counted, set_aside).story);
            if scene > 0 {
                player.seek(scene as f64);
            }
        });
    }
}
