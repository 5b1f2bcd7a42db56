//! A whole vote decided in several ways, and what each gives its people and its districts.

use serde::{Deserialize, Serialize};

use super::OutcomeKind;
use super::overview::all_value_points;
use count::Progress;
use i18n::Message;
use model::election::{Decimal, Official, Project, ProjectIndex, Rule, Settings, Utility};
use model::vote::{Measured, Pooling, PotIndex, Vote};

/// A way to decide a vote.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Method {
    Official,
    Count {
        rule: Rule,
        pooling: Pooling,
        /// Given where two counts differ only in it.
        utility: Option<Utility>,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Alternative {
    pub method: Method,
    pub kind: OutcomeKind,
    /// In listed order.
    pub winners: Vec<ProjectIndex>,
    pub spent: Decimal,
    pub measured: Measured,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Alternatives {
    /// The official result if it is known, most votes, and then the chosen rule. Each count is first pot by pot.
    pub all: Vec<Alternative>,
    /// The place among them of the chosen rule's count pot by pot, which is the one that the results show.
    chosen: usize,
    pub voters: u32,
}

impl Alternatives {
    /// What the vote was, or most votes pot by pot; then the chosen rule pot by pot, and merged.
    pub fn main(&self) -> [&Alternative; 3] {
        [0, self.chosen, self.all.len() - 1].map(|at| &self.all[at])
    }

    /// The projects that win in some of [`Self::main`] but not in all, the dearest first.
    pub(crate) fn changed_projects(&self, vote: &Vote) -> Vec<ProjectIndex> {
        let wins = |project| self.main().map(|alternative| alternative.wins(project));
        let mut changed = Vec::from_iter(ProjectIndex::enumerate(vote.projects()));
        changed.retain(|&(at, _)| wins(at).contains(&true) && wins(at).contains(&false));
        changed.sort_by_key(|(_, (_, project))| std::cmp::Reverse(project.cost));
        changed.into_iter().map(|(at, _)| at).collect()
    }
}

impl Alternative {
    pub(crate) fn wins(&self, project: ProjectIndex) -> bool {
        self.winners.binary_search(&project).is_ok()
    }
}

/// The kind and the winners of a count by the chosen rules that has been made already.
pub type KnownWinners = (Pooling, OutcomeKind, Vec<ProjectIndex>);

/// Most votes is always shown, so where it is the chosen rule the others are counted by equal shares.
/// `report` is given the progress, from 0 to 1.
pub fn compare(
    vote: &Vote,
    known: &[KnownWinners],
    report: &mut dyn FnMut(f64),
) -> Result<Alternatives, Message> {
    let options_of = |vote: &Vote, pot| vote.settings_of(pot).options_for(&vote.pots()[pot].draft);
    let under = |rule| vote.with_settings(Settings { rule: Some(rule), ..vote.settings.clone() });
    let (ours, rule) = match options_of(vote, PotIndex::default()).rule {
        rule if rule.has_accounts() => (vote.clone(), rule),
        _ => (under(Rule::default()), Rule::default()),
    };
    // Where the pots weigh projects otherwise than the merged count, they are also counted as it does. That shows
    // what merging alone changes.
    let utility = ours.merged_settings().utility;
    let other_utility = PotIndex::enumerate(vote.pots())
        .filter(|(_, pot)| rule.takes_utility(pot.draft.kind))
        .map(|(at, _)| options_of(&ours, at).utility)
        .find(|&own| Some(own) != utility);
    let alike = other_utility.map(|_| ours.with_settings(Settings { utility, ..ours.settings.clone() }));
    let merged_rule = ours.settings.rule.unwrap_or_default();
    let counts = [
        Some((under(Rule::Greedy), Rule::Greedy, Pooling::Separate, None, 0.0..0.0)),
        Some((under(Rule::Greedy), Rule::Greedy, Pooling::Merged, None, 0.0..0.0)),
        Some((
            ours.clone(),
            rule,
            Pooling::Separate,
            all_value_points(&ours).then_some(Utility::Points),
            0.0..0.2,
        )),
        alike.map(|alike| (alike, rule, Pooling::Separate, utility, 0.2..0.4)),
        Some((ours, merged_rule, Pooling::Merged, other_utility.and(utility), 0.4..1.0)),
    ];

    let official = |winners| measured(vote, Method::Official, OutcomeKind::Official, winners);
    let mut all = Vec::from_iter(vote.official_winners().map(official));
    let chosen = all.len() + 2;
    let recount = if vote.is_real() { OutcomeKind::Simulated } else { OutcomeKind::Own };
    for (counted, rule, pooling, utility, progress) in counts.into_iter().flatten() {
        let known = known.iter().find(|known| known.0 == pooling && counted.settings == vote.settings);
        let mut report = |own: Progress| report(progress.start + own.done * (progress.end - progress.start));
        let (kind, winners) = match known {
            Some((_, kind, winners)) => (*kind, winners.clone()),
            None => (recount, count::count_vote(&counted, pooling, &mut report)?.winners()),
        };
        all.push(measured(vote, Method::Count { rule, pooling, utility }, kind, winners));
    }
    Ok(Alternatives { all, chosen, voters: vote.voters() })
}

fn measured(vote: &Vote, method: Method, kind: OutcomeKind, mut winners: Vec<ProjectIndex>) -> Alternative {
    winners.sort_unstable();
    let projects = Vec::from_iter(vote.projects().map(|(_, project)| project));
    let is_paid = |it: &&Project| method != Method::Official || it.official == Some(Official::Funded);
    let spent = winners.iter().map(|&at| projects[at]).filter(is_paid).map(|it| it.cost.charge()).sum();
    Alternative { method, kind, spent, measured: vote.measure(&winners), winners }
}
