//! The rules of `docs/rules.md`: one function from an election to a transcript.
//!
//! `rules` has a file for each rule, and `raise` chooses the share. Together they are the whole count. The folder
//! `accelerator` reaches the same transcript sooner, and the feature `plain` switches it off.

use dashu_ratio::RBig;

use model::election::{CountOptions, Election, Phase, ProjectIndex, Rule};
use model::transcript::{self, Comparison, Outcome, Transcript};

mod accelerator;
mod compare;
mod funding;
mod race;
mod raise;
mod rules;
mod ties;
mod vote;

#[cfg(test)]
mod tests;

pub use accelerator::{Price, Rounds, cheapest_bid};
use funding::Funding;
pub use race::Race;
pub use raise::{Progress, ShareGrid, Trials};
pub use rules::{exact_shares, greedy_no_skip, priced};
pub use ties::TieBreak;
pub use vote::count_vote;

/// The part of a transcript that the rules decide.
pub struct Decision {
    pub outcome: Outcome,
    comparison: Option<Comparison>,
    set_aside: Option<Outcome>,
}

/// Counts the election, which is [under](Election::under) these options. `report` is called as the search for a share advances.
pub fn count(election: &Election, options: &CountOptions, report: &mut dyn FnMut(Progress)) -> Transcript {
    PACE.count(election, options, report)
}

/// As [`count`], without the cost of the election's fingerprint.
pub fn decide(election: &Election, options: &CountOptions, report: &mut dyn FnMut(Progress)) -> Decision {
    PACE.decide(election, options, report)
}

/// The outcome that every rule is compared with. It ignores the options' own rule.
pub fn greedy(election: &Election, options: &CountOptions) -> Outcome {
    PACE.outcome(election, &CountOptions { rule: Rule::Greedy, ..options.clone() }, &mut |_| {})
}

/// The winners alone, which can be quicker to find than their rounds.
///
/// With `near`, the search for a share may start close to that one. The winners are then a guess, since a lower
/// share may have stopped it.
pub fn winners(election: &Election, options: &CountOptions, near: Option<&RBig>) -> Vec<ProjectIndex> {
    let quickly = match PACE {
        Pace::Plain => None,
        Pace::Accelerated => accelerator::winners(election, options, near),
    };
    quickly.unwrap_or_else(|| decide(election, options, &mut |_| {}).outcome.winners)
}

/// Counts the rule's own rounds at any share. `None` if the rule never raises the share.
pub fn trials<'a>(race: &'a Race<'a>) -> Option<Box<dyn Trials + 'a>> {
    race.options.rule.takes_raise().then(|| PACE.trials(race))
}

/// Whether a count uses the accelerator. The transcript is the same either way.
#[derive(Clone, Copy)]
enum Pace {
    Plain,
    Accelerated,
}

const PACE: Pace = if cfg!(feature = "plain") { Pace::Plain } else { Pace::Accelerated };

impl Pace {
    fn count(
        self,
        election: &Election,
        options: &CountOptions,
        report: &mut dyn FnMut(Progress),
    ) -> Transcript {
        let Decision { outcome, comparison, set_aside } = self.decide(election, options, report);
        let projects = ProjectIndex::enumerate(election.projects());
        Transcript {
            format: transcript::FORMAT,
            election: transcript::fingerprint(election),
            ballots: election.kind(),
            budget: election.budget(),
            voters: election.voters(),
            spoiled: election.spoiled(),
            options: options.clone(),
            totals: projects.map(|(at, project)| (project.id.clone(), election.total(at))).collect(),
            outcome,
            comparison,
            set_aside,
        }
    }

    fn decide(
        self,
        election: &Election,
        options: &CountOptions,
        report: &mut dyn FnMut(Progress),
    ) -> Decision {
        let mut outcome = self.outcome(election, options, report);
        let (mut comparison, mut set_aside) = (None, None);
        if options.compare {
            let greedy = greedy(election, options);
            let voters = compare::compare(election, &outcome, &greedy);
            if voters.for_greedy > voters.for_outcome {
                set_aside = Some(std::mem::replace(&mut outcome, greedy));
            }
            comparison = Some(voters);
        }
        Decision { outcome, comparison, set_aside }
    }

    /// Chooses the share, and then runs the free projects, the rule's own rounds and the fill.
    fn outcome(
        self,
        election: &Election,
        options: &CountOptions,
        report: &mut dyn FnMut(Progress),
    ) -> Outcome {
        let run: fn(Phase, &mut Funding) = match self {
            Self::Plain => rules::run,
            Self::Accelerated => accelerator::run,
        };
        let race = Race::new(election, options);
        let (share, raising) = match race.raises_the_share() {
            true => raise::choose_share(&race, &mut *self.trials(&race), report),
            false => (election.base_share(), None),
        };
        let mut funding = Funding::start(&race, share);
        run(options.rule.phase(), &mut funding);
        rules::fill(&mut funding, run);
        funding.into_outcome(raising)
    }

    fn trials<'a>(self, race: &'a Race<'a>) -> Box<dyn Trials + 'a> {
        match self {
            Self::Plain => Box::new(raise::EveryShare(race)),
            Self::Accelerated => accelerator::trials(race),
        }
    }
}
