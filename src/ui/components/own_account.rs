//! A ballot's account, in the form that a stage shows beside the count.

use crate::ui::prelude::*;
use explain::analysis::Receipt;
use explain::analysis::ballots::column_of;
use explain::animation::Stage;
use explain::narration::page::statement::own_account;

pub fn account_to_watch(Narrator { count, story, .. }: Narrator, choices: &Choices) -> WatchedAccount {
    let receipt = Receipt::new(count, story, choices);
    let describe = Arc::new(move |stage: Stage, scene, rounds_paid| {
        let (parts, text) = own_account(stage.narrator, &receipt, scene, rounds_paid);
        (parts.into_iter().map(|(part, swatch)| (part, stage.colour(swatch))).collect(), text)
    });
    WatchedAccount { column: column_of(count, story, choices), describe }
}
