//! A ballot's account, in the form that a stage shows beside the count.

use crate::ui::prelude::*;
use explain::analysis::Receipt;
use explain::analysis::ballots::column_of;
use explain::analysis::timeline::last_scene;
use explain::animation::Stage;
use explain::narration::Swatch;
use explain::narration::page::statement::own_account;

pub fn account_to_watch(Narrator { count, story, .. }: Narrator, choices: &Choices) -> WatchedAccount {
    let receipt = Receipt::new(count, story, choices);
    let describe = Arc::new(move |stage: Stage, scene, rounds_paid| {
        let (parts, text) = own_account(stage.narrator, &receipt, scene, rounds_paid);
        // As in the columns, what is unused fades only in the last scene.
        let is_over = scene == last_scene(stage.narrator.story);
        let colour = |swatch| {
            if swatch == Swatch::Unspent && !is_over { stage.palette.gold } else { stage.colour(swatch) }
        };
        (parts.into_iter().map(|(part, swatch)| (part, colour(swatch))).collect(), text)
    });
    WatchedAccount { column: column_of(count, story, choices), describe }
}
