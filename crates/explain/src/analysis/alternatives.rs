//! A whole vote decided in several ways, and what each gives its people and its districts.

use serde::{Deserialize, Serialize};

use super::OutcomeKind;
use i18n::Message;
use model::election::{Decimal, Draft, Election, Official, ProjectIndex, Rule, Settings, Utility};
use model::pots::{Measured, PotList, Pots, Vote};

/// A way to decide a vote.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Method {
    Official,
    Count {
        rule: Rule,
        pots: Pots,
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
    pub voters: u32,
}

impl Alternatives {
    /// What the vote was, or most votes pot by pot; then the chosen rule pot by pot, and merged.
    pub fn main(&self) -> [&Alternative; 3] {
        [0, self.all.len() - 2, self.all.len() - 1].map(|at| &self.all[at])
    }

    /// The projects that win in some of [`Self::main`] but not in all, the dearest first.
    pub fn changed_projects(&self, pots: &PotList) -> Vec<ProjectIndex> {
        let wins = |project| self.main().map(|alternative| alternative.wins(project));
        let mut changed = Vec::from_iter(ProjectIndex::enumerate(pots.projects()));
        changed.retain(|&(at, _)| wins(at).contains(&true) && wins(at).contains(&false));
        changed.sort_by_key(|(_, (_, project))| std::cmp::Reverse(project.cost));
        changed.into_iter().map(|(at, _)| at).collect()
    }
}

impl Alternative {
    pub fn wins(&self, project: ProjectIndex) -> bool {
        self.winners.binary_search(&project).is_ok()
    }
}

/// Counts by the chosen rules that have been made already.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct KnownWinners {
    pub by_pot: Vec<ProjectIndex>,
    pub by_pot_kind: OutcomeKind,
    pub merged: Option<Vec<ProjectIndex>>,
}

/// Most votes is always shown, so where it is the chosen rule the others are counted by equal shares.
/// `report` is given the progress, from 0 to 1.
pub fn compare(
    vote: &Vote,
    chosen: &Settings,
    known: KnownWinners,
    report: &mut dyn FnMut(f64),
) -> Result<Alternatives, Message> {
    let (merged, defaults) = (vote.merged()?, PotList::merged_defaults());
    let first_rule = chosen.or(&vote.pots[0].settings).options_for(&vote.pots[0].draft).rule;
    let rule = Some(first_rule).filter(|rule| rule.has_accounts()).unwrap_or_default();
    let (known, ours) =
        (Some(known).filter(|_| rule == first_rule), Settings { rule: Some(rule), ..chosen.clone() });
    let most_votes = Settings { rule: Some(Rule::Greedy), ..chosen.clone() };
    let recount = if vote.is_real() { OutcomeKind::Simulated } else { OutcomeKind::Own };
    let mut all = Vec::new();
    let mut add = |method, kind, winners| all.push(measured(vote, method, kind, winners));
    let count = |rule, pots, utility| Method::Count { rule, pots, utility };

    vote.official_winners().into_iter().for_each(|it| add(Method::Official, OutcomeKind::Official, it));
    add(count(Rule::Greedy, Pots::Separate, None), recount, by_pot(vote, &most_votes, &mut |_| {})?);
    add(
        count(Rule::Greedy, Pots::Merged, None),
        recount,
        winners(&merged, &most_votes.or(&defaults), &mut |_| {})?,
    );

    // Merging is judged against pots that weigh projects as the merged count does.
    let utility = ours.or(&defaults).options_for(&merged).utility;
    let other_utility = vote.pots.iter().find_map(|pot| {
        let options = ours.or(&pot.settings).options_for(&pot.draft);
        (rule.takes_utility(pot.draft.kind) && options.utility != utility).then_some(options.utility)
    });
    let (own_winners, own_kind) = match &known {
        Some(known) => (known.by_pot.clone(), known.by_pot_kind),
        None => (by_pot(vote, &ours, &mut |done| report(0.2 * done))?, recount),
    };
    add(count(rule, Pots::Separate, other_utility), own_kind, own_winners);
    if other_utility.is_some() {
        let alike = Settings { utility: Some(utility), ..ours.clone() };
        let winners = by_pot(vote, &alike, &mut |done| report(0.2 + 0.2 * done))?;
        add(count(rule, Pots::Separate, Some(utility)), recount, winners);
    }
    let merged_winners = match known.and_then(|known| known.merged) {
        Some(winners) => winners,
        None => winners(&merged, &ours.or(&defaults), &mut |done| report(0.4 + 0.6 * done))?,
    };
    add(count(rule, Pots::Merged, other_utility.map(|_| utility)), recount, merged_winners);
    Ok(Alternatives { all, voters: vote.voters() })
}

fn measured(vote: &Vote, method: Method, kind: OutcomeKind, mut winners: Vec<ProjectIndex>) -> Alternative {
    winners.sort_unstable();
    let projects = Vec::from_iter(vote.projects().map(|(_, project)| project));
    let paid = winners
        .iter()
        .map(|&winner| projects[winner])
        .filter(|project| method != Method::Official || project.official == Some(Official::Funded));
    let spent = paid.map(|project| project.cost.charge()).sum();
    Alternative { method, kind, spent, measured: vote.measure(&winners), winners }
}

fn by_pot(
    vote: &Vote,
    settings: &Settings,
    report: &mut dyn FnMut(f64),
) -> Result<Vec<ProjectIndex>, Message> {
    let mut all = Vec::new();
    for (at, pot) in vote.pots.iter().enumerate() {
        report(at as f64 / vote.pots.len() as f64);
        let own = winners(&pot.draft, &vote.settings_of(at, settings), &mut |_| {})?;
        all.extend(own.into_iter().map(|winner| vote.index_in_vote(at, winner)));
    }
    Ok(all)
}

pub fn winners(
    draft: &Draft,
    settings: &Settings,
    report: &mut dyn FnMut(f64),
) -> Result<Vec<ProjectIndex>, Message> {
    let options = settings.options_for(draft);
    let election = Election::under(draft, &options)?;
    let decision = count::decide(&election, &options, &mut |progress| report(progress.done));
    let indexes = election.indexes_by_id();
    Ok(decision.outcome.winners.iter().map(|id| indexes[id.as_str()]).collect())
}
