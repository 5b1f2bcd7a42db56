//! Checks that the share is the one that the options call for.

use dashu_ratio::RBig;

use super::Effort;
use super::brackets::Brackets;
use super::clauses;
use super::definitions::{Definition, all_contenders_fit, contenders};
use super::recount::Recount;
use super::rounds::shown;
use i18n::{Message, message};
use model::election::{Amount, CountOptions, Decimal, Election, ProjectIndex, Raise};
use model::transcript::{Raising, StatedOutcome, Stop, Trial};

/// A quick check looks at further shares until it has done this much [work](Recount::work), which takes some seconds.
const QUICK_WORK: u64 = 400_000_000;

pub enum Searched {
    NoRaising,
    /// How many of the shares that had a say were counted again, and how many were not.
    Shares {
        counted: u64,
        left_out: u64,
    },
}

/// A raised share is a whole number of steps above this.
fn origin(election: &Election, options: &CountOptions) -> RBig {
    if options.raise == Raise::Add1 { election.base_share() } else { RBig::ZERO }
}

/// Whether the share is one of those that may be tried at all.
pub fn check_is_allowed(
    election: &Election,
    options: &CountOptions,
    outcome: &StatedOutcome,
) -> Result<(), Message> {
    let (share, base, step) = (&outcome.share.0, election.base_share(), options.step(election));
    let Definition { raises, starts_empty, .. } = Definition::of(election, options);
    if outcome.opening_balance != starts_empty.then(Amount::default) {
        return Err(message!("fault-opening-balance"));
    }
    let may_rise = raises && !all_contenders_fit(election, options);
    if *share != base && !may_rise {
        return Err(message!("fault-share-raised", share = shown(share), base = shown(&base)));
    }
    let steps = (share - origin(election, options)) / &step;
    if *share != base && (*share < base || !steps.denominator().is_one()) {
        return Err(message!(
            "fault-share-off-step",
            share = shown(share),
            base = shown(&base),
            step = shown(&step)
        ));
    }
    if outcome.raising.is_some() != raises {
        return Err(message!("fault-raising-record"));
    }
    Ok(())
}

/// Counts again at the other shares, to see that raising stopped where it should.
pub fn check_search(
    election: &Election,
    options: &CountOptions,
    outcome: &StatedOutcome,
    effort: Effort,
    report: &mut dyn FnMut(f64),
) -> Result<Searched, Message> {
    let Some(stated) = &outcome.raising else {
        return Ok(Searched::NoRaising);
    };
    let mut search = Search {
        election,
        options,
        base: election.base_share(),
        step: options.step(election),
        brackets: Brackets::new(election, options),
        work: 0,
    };
    let found = search.stop_at(&outcome.share)?;
    let others = search.other_shares(&outcome.share, found.stopped);
    let (mut to_check, work_before) = (0, search.work);
    let part_of_limit = |work: u64| {
        if effort == Effort::Quick { (work - work_before) as f64 / QUICK_WORK as f64 } else { 0.0 }
    };
    // Where the shares that must be checked took longer than the limit, no further one is begun.
    while to_check < others
        && part_of_limit(search.work) < 1.0
        && (effort == Effort::EveryShare || work_before < 2 * QUICK_WORK)
    {
        to_check += 1;
        search.check_other(&outcome.share, to_check)?;
        report(part_of_limit(search.work).max(to_check as f64 / others as f64).min(1.0));
    }
    if *stated != found {
        return Err(message!("fault-raising-record"));
    }
    let always_checked = 1 + u64::from(found.next.is_some());
    Ok(Searched::Shares { counted: to_check + always_checked, left_out: others - to_check })
}

struct Search<'a> {
    election: &'a Election,
    options: &'a CountOptions,
    base: RBig,
    step: RBig,
    brackets: Option<Brackets<'a>>,
    /// Of all its trials so far.
    work: u64,
}

/// What the rule's rounds fund at one share.
struct Funded {
    winners: Vec<ProjectIndex>,
    spent: Decimal,
}

impl Search<'_> {
    fn trial(&mut self, share: &RBig) -> Funded {
        let bracketed = self.brackets.as_mut().and_then(|brackets| {
            let winners = brackets.winners(share);
            self.work += std::mem::take(&mut brackets.work);
            winners
        });
        let winners = bracketed.unwrap_or_else(|| {
            let recount = Recount::trial(self.election, self.options, share);
            self.work += recount.work();
            recount.winners
        });
        Funded { spent: winners.iter().map(|&winner| self.election.cost(winner)).sum(), winners }
    }

    /// Why the search ends at a share whose rounds fit, whatever the next share would spend.
    fn end_at(&self, Funded { winners, spent }: &Funded) -> Option<Stop> {
        let (election, options) = (self.election, self.options);
        let is_left =
            |it: &ProjectIndex| !winners.contains(it) && clauses::allow(election, options, winners, *it);
        let mut left = contenders(election, options).into_iter().filter(is_left);
        match options.raise {
            Raise::Exhaustive => {
                left.all(|it| *spent + election.cost(it) > election.budget()).then_some(Stop::NothingElseFits)
            }
            _ => left.next().is_none().then_some(Stop::NoContenderLeft),
        }
    }

    fn steps_in(&self, share: &RBig) -> RBig {
        RBig::from(((share - origin(self.election, self.options)) / &self.step).floor())
    }

    /// The share that is this many places above another among those that are tried.
    fn above(&self, share: &RBig, places: u64) -> RBig {
        origin(self.election, self.options) + (self.steps_in(share) + RBig::from(places)) * &self.step
    }

    /// The reason for stopping at this share, if there is one.
    fn stop_at(&mut self, share: &RBig) -> Result<Raising, Message> {
        let own = self.trial(share);
        let (stopped, next) = if all_contenders_fit(self.election, self.options) {
            (Stop::AllFit, None)
        } else if let Some(stop) = self.end_at(&own) {
            (stop, None)
        } else {
            let next = self.above(share, 1);
            let spent = self.trial(&next).spent;
            if spent <= self.election.budget() {
                return Err(message!("fault-share-too-low", share = shown(share), higher = shown(&next)));
            }
            let stopped = if self.options.raise == Raise::Highest {
                Stop::AllHigherOverspend
            } else {
                Stop::NextOverspends
            };
            (stopped, Some(Trial { share: Amount(next), spent }))
        };
        Ok(Raising {
            step: Amount(self.step.clone()),
            spent_at_base: self.trial(&self.election.base_share()).spent,
            stopped,
            next,
        })
    }

    /// How many other shares could have changed the choice: all lower ones, or under `highest`, those above
    /// the next.
    fn other_shares(&self, share: &RBig, stopped: Stop) -> u64 {
        let count = match stopped {
            Stop::AllHigherOverspend => self.steps_in(&self.ceiling()) - self.steps_in(share) - RBig::ONE,
            _ => self.steps_in(share) - self.steps_in(&self.base),
        };
        u64::try_from(count.max(RBig::ZERO).floor()).unwrap_or(u64::MAX - 2)
    }

    /// Checks one of the other shares. The nearest come first.
    fn check_other(&mut self, share: &RBig, distance: u64) -> Result<(), Message> {
        let budget = self.election.budget();
        if self.options.raise == Raise::Highest {
            let higher = self.above(share, distance + 1);
            if self.trial(&higher).spent <= budget {
                return Err(message!("fault-share-too-low", share = shown(share), higher = shown(&higher)));
            }
            return Ok(());
        }
        let lower = (share - RBig::from(distance) * &self.step).max(self.base.clone());
        let trial = self.trial(&lower);
        if trial.spent > budget || self.end_at(&trial).is_some() {
            return Err(message!("fault-share-too-high", share = shown(share), lower = shown(&lower)));
        }
        Ok(())
    }

    /// No share from this one up can fit; `docs/rules.md` says why.
    fn ceiling(&self) -> RBig {
        let election = self.election;
        let mut left = contenders(election, self.options);
        left.sort_by_key(|&project| election.supporter_count(project));
        let (mut cost, mut ceiling) = (Decimal::ZERO, RBig::ZERO);
        while cost <= election.budget()
            && let Some(project) = left.pop()
        {
            cost += election.cost(project);
            ceiling = ceiling.max(
                (election.budget() + election.cost(project)).exact()
                    / RBig::from(election.supporter_count(project)),
            );
        }
        ceiling
    }
}
