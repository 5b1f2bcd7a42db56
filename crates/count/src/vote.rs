//! Counting a vote, pot by pot or merged.

use std::sync::Arc;

use i18n::Message;
use model::election::{Draft, Election, Settings};
use model::pots::{PotList, Pots, Vote};
use model::transcript::Record;

type Elections = Vec<(Arc<Draft>, Arc<Election>)>;

/// Gives the record, and the election of each of its transcripts. `report` is given the progress, from 0 to 1.
pub fn count_vote(
    vote: &Vote,
    pots: Pots,
    settings: &Settings,
    report: &mut dyn FnMut(f64),
) -> Result<(Record, Elections), Message> {
    let drafts: Vec<_> = match pots {
        Pots::Separate => {
            vote.check_regulation(settings)?;
            vote.pots
                .iter()
                .enumerate()
                .map(|(at, pot)| (pot.draft.clone(), vote.settings_of(at, settings)))
                .collect()
        }
        Pots::Merged => vec![(Arc::new(vote.merged()?), settings.or(&PotList::merged_defaults()))],
    };
    let (mut transcripts, mut elections) = (Vec::new(), Vec::new());
    for (at, (draft, settings)) in drafts.iter().enumerate() {
        let options = settings.options_for(draft);
        let about = |cause| if pots == Pots::Separate { vote.pots[at].about(cause) } else { cause };
        let election = Election::under(draft, &options).map_err(about)?;
        let mut report = |part: crate::Progress| report((at as f64 + part.done) / drafts.len() as f64);
        transcripts.push(crate::count(&election, &options, &mut report));
        elections.push((draft.clone(), Arc::new(election)));
    }
    Ok((vote.record(pots, transcripts), elections))
}
