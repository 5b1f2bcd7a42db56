//! The one way to count a vote.

use crate::Progress;
use i18n::Message;
use model::vote::{Pooling, Vote, VoteCount};

/// Counts each pot on its own, or all as one election. Separate pots are each an equal part of the progress.
pub fn count_vote(
    vote: &Vote,
    pooling: Pooling,
    report: &mut dyn FnMut(Progress),
) -> Result<VoteCount, Message> {
    let (pots, mut counted) = (vote.pots().len() as f64, 0.0);
    VoteCount::new(vote, pooling, |election, options| {
        if pooling == Pooling::Merged || pots == 1.0 {
            return Ok(crate::count(election, options, report));
        }
        let mut report =
            |done: f64| report(Progress { done: (counted + done.min(0.99)) / pots, ..Progress::default() });
        report(0.01);
        let transcript = crate::count(election, options, &mut |progress| report(progress.done));
        counted += 1.0;
        Ok(transcript)
    })
}
