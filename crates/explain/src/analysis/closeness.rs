//! How close a count was: how often each project wins once a few ballots are left out at random.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::dice::Dice;
use i18n::{Message, message};
use model::election::{CountOptions, Draft, Election};

pub const PERCENTAGES: [u32; 2] = [1, 5];
const RECOUNTS: u32 = 100;
/// A city with more preferences than this gets fewer recounts, so that they end within a minute or so.
const LARGEST_PROFILE_IN_FULL: usize = 50_000;
const FEWER_RECOUNTS: u32 = 20;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Closeness {
    /// For each of [`PERCENTAGES`].
    pub recounts: u32,
    /// How many ballots that is, to the nearest whole one but at least 1.
    pub left_out: [u32; 2],
    /// For each project, how many recounts it wins.
    pub wins: Vec<[u32; 2]>,
}

/// `report` is given the progress, from 0 to 1.
pub fn closeness(
    draft: &Draft,
    options: &CountOptions,
    seed: u32,
    report: &mut dyn FnMut(f64),
) -> Result<Closeness, Message> {
    let (whole, valid) = (Election::under(draft, options)?, options.regulation.without_spoiled(draft));
    if whole.voters() < 2 {
        return Err(message!("closeness-one-voter"));
    }
    let recounts = if whole.profile_size() > LARGEST_PROFILE_IN_FULL { FEWER_RECOUNTS } else { RECOUNTS };
    let left_out = PERCENTAGES.map(|percent| ((whole.voters() * percent + 50) / 100).max(1));
    let (mut wins, mut dice) = (vec![[0; 2]; draft.projects.len()], Dice(seed.into()));
    for done in 1..=recounts {
        for (at, &ballots) in left_out.iter().enumerate() {
            if at > 0 && ballots == left_out[0] {
                wins.iter_mut().for_each(|wins| wins[at] = wins[0]);
                continue;
            }
            let election = Election::under(&without_some(&valid, ballots, &mut dice), options)?;
            let winners = count::decide(&election, options, &mut |_| {}).outcome.winners;
            winners.into_iter().for_each(|winner| wins[winner][at] += 1);
        }
        report(f64::from(done) / f64::from(recounts));
    }
    Ok(Closeness { recounts, left_out, wins })
}

/// Every set of that many ballots is as likely as any other. The draw is Floyd's.
pub(super) fn without_some(draft: &Draft, ballots: u32, dice: &mut Dice) -> Draft {
    let (voters, mut drawn) = (draft.voters() as u32, BTreeSet::new());
    for last in voters - ballots..voters {
        if !drawn.insert(dice.below(last + 1)) {
            drawn.insert(last);
        }
    }
    let (mut rows, mut drawn, mut end) = (draft.rows.to_vec(), drawn.into_iter().peekable(), 0);
    for row in &mut rows {
        end += row.voters;
        while drawn.next_if(|&voter| voter < end).is_some() {
            row.voters -= 1;
        }
    }
    Draft { rows: Arc::new(rows), ..draft.clone() }
}
