//! Why a project really lost under its city's own rule, and how near any loser came.

use itertools::{Itertools, chain};

use super::{Gauge, Narrator, Verdict, official, votes};
use crate::analysis::misses::{Miss, Reason};
use crate::analysis::{OfficialResult, Relation, Scenario};
use i18n::{grouped, say};
use model::election::{BallotKind, Decimal, Official, OfficialMethod, ProjectIndex};

fn miss(narrator: Narrator, project: ProjectIndex) -> Option<Miss> {
    narrator.count.real.as_ref()?.misses[project]
        .filter(|_| narrator.count.projects[project].official == Some(Official::NotFunded))
}

/// The part of the support that it needed in what really happened, in percent.
pub(crate) fn nearness(narrator: Narrator, project: ProjectIndex) -> Option<u32> {
    match narrator.provenance.relation {
        Relation::Confirmed => nearness_in_count(narrator, project),
        _ => miss(narrator, project)?.nearness(narrator.official()?.total(project)),
    }
}

/// The same in the count that is told. With all the support that it needed, something else kept it out.
pub(crate) fn nearness_in_count(narrator: Narrator, project: ProjectIndex) -> Option<u32> {
    narrator.story.nearness[project].filter(|&percent| percent < 100)
}

pub(crate) fn in_percent(percent: u32) -> String {
    say!("percent", number = grouped(percent))
}

/// "It missed by 7,331 zł, or by 392 votes."
pub(crate) fn margin(narrator: Narrator, project: ProjectIndex) -> Option<String> {
    let Miss { reason, points_short } = miss(narrator, project)?;
    let votes = votes::amount(narrator, points_short?);
    Some(match reason {
        Reason::NoMoney { left } if !left.is_zero() && !narrator.units.is_committee => {
            say!(
                "real-missed-either",
                money = narrator.units.money(narrator.cost(project).saturating_sub(left)),
                votes
            )
        }
        _ => say!("real-missed", votes),
    })
}

/// What happened at its turn.
pub(crate) fn reason(narrator: Narrator, project: ProjectIndex) -> Option<String> {
    let Narrator { count, units, .. } = narrator;
    if count.projects[project].is_withdrawn {
        return Some(say!("real-withdrawn"));
    }
    Some(match miss(narrator, project)?.reason {
        Reason::Withdrawn => say!("real-withdrawn"),
        Reason::UnderMinimum => say!(
            "real-under-minimum",
            minimum = votes::amount(narrator, count.real.as_ref()?.options.min_votes)
        ),
        Reason::ListStopped(stopper) => say!("real-list-stopped", project = narrator.names.full(stopper)),
        Reason::Limit => say!("real-limit"),
        Reason::NoMoney { .. } if units.is_committee => say!("real-no-seat"),
        Reason::NoMoney { left } => {
            say!("real-no-money", left = units.money(left), cost = units.money(narrator.cost(project)))
        }
    })
}

pub(super) fn went_by_votes(narrator: Narrator) -> bool {
    use OfficialMethod::{EqualShares, Unfamiliar, Unknown};
    !matches!(narrator.provenance.method(), Unknown | Unfamiliar | EqualShares)
}

/// What really happened to a project, and for a loser what would have changed that.
pub(super) fn verdict(narrator: Narrator, result: OfficialResult, project: ProjectIndex) -> Verdict {
    let (fate, provenance) = (result.fate(project), narrator.provenance);
    let text = chain([official::fate_sentence(fate, narrator.of())], margin(narrator, project)).join(" ");
    let unknown =
        (fate == Official::NotFunded && went_by_votes(narrator) && narrator.overview.pooling.is_none())
            .then(|| say!("real-unknown"));
    let note = chain(official::rule(provenance), reason(narrator, project).or(unknown)).join(" ");
    let gauge = |percent: u32| Gauge {
        what: say!("nearness-heading"),
        amount: in_percent(percent),
        length: f64::from(percent) / 100.0,
        is_yardstick: false,
    };
    Verdict {
        gauges: Vec::from_iter(nearness(narrator, project).map(gauge)),
        ..official::verdict(text, note)
    }
}

/// The changes with which a real loser would have won, each with the words for trying it.
pub fn ways_to_win(narrator: Narrator, project: ProjectIndex) -> Vec<(String, Scenario)> {
    let Some(Miss { reason, points_short }) = miss(narrator, project) else { return Vec::new() };
    let cheaper = match reason {
        Reason::NoMoney { left } if !left.is_zero() && !narrator.units.is_committee => {
            Some((say!("real-try-cost", cost = narrator.units.money(left)), Scenario::of_cost(project, left)))
        }
        _ => None,
    };
    // Only on ticks is a point a voter.
    let voters =
        points_short.filter(|_| narrator.count.kind == BallotKind::Approval).and_then(Decimal::to_whole);
    let backed = voters.and_then(|voters| u32::try_from(voters).ok()).map(|voters| {
        (
            say!("real-try-votes", votes = votes::amount(narrator, voters.into())),
            Scenario::of_supporters(project, voters),
        )
    });
    chain(cheaper, backed).collect()
}

/// What a new project would have needed to win: for each cost, rising, the votes that do for any cost up to it.
/// `None` unless the city's own rule gives the official winners.
pub fn votes_needed(narrator: Narrator) -> Option<Vec<(Decimal, Decimal)>> {
    let (real, result) = (narrator.count.real.as_ref()?, narrator.official()?);
    let past = |project| result.total(project) + Decimal::ONE;
    let (mut left, mut steps) = (narrator.count.budget, Vec::new());
    for &winner in &real.winners {
        steps.push((left, past(winner)));
        left = left.saturating_sub(narrator.cost(winner));
    }
    let stopped = ProjectIndex::enumerate(&real.misses).filter(|(_, miss)| {
        real.options.rule.stops_at_a_misfit()
            && miss.is_some_and(|miss| matches!(miss.reason, Reason::NoMoney { .. }))
    });
    let least = stopped.map(|(stopper, _)| past(stopper)).max().unwrap_or(Decimal::ONE);
    steps.push((left, least.max(real.options.min_votes)));
    steps.reverse();
    Some(steps)
}
