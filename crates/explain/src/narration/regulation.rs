//! A regulation's clauses in plain words, and what they did to a project.

use dashu_ratio::RBig;
use itertools::{Itertools, chain};

use super::units::rounded_down;
use super::{Counted, VoteResult};
use super::{Narrator, Units, list, number, percent};
use crate::analysis::{OfficialResult, ShutOut, Summary};
use i18n::{Message, excerpt, message, say};
use model::election::{CategoryLimit, Clause, Decimal, Official, ProjectIndex, Regulation};
use model::election::{Settings, own_rules};
use std::sync::Arc;

/// A group's sentence names this many projects at most.
const MOST_NAMED: usize = 12;

/// A sentence for each clause. `name_of` takes a project's id.
pub fn clauses(regulation: &Regulation, units: &Units, name_of: impl Fn(&str) -> String) -> Vec<String> {
    let ratio = regulation.max_cost_ratio.map(|ratio| say!("clause-cost-ratio", ratio = number(ratio)));
    let groups = regulation.exclusive.iter().map(|ids| exclusive(ids, &name_of));
    let limits = regulation.category_limits.iter().map(|limit| category_limit(limit, units));
    choices(regulation).map(|clause| clause.to_string()).chain(ratio).chain(groups).chain(limits).collect()
}

/// The clauses on how many projects a ballot may choose.
pub(super) fn choices(regulation: &Regulation) -> impl Iterator<Item = Message> {
    let least = regulation.min_choices.map(|count| message!("clause-min-choices", count));
    chain(least, regulation.max_choices.map(|count| message!("clause-max-choices", count)))
}

pub fn exclusive(ids: &[String], name_of: impl Fn(&str) -> String) -> String {
    let names = Vec::from_iter(ids.iter().take(MOST_NAMED).map(|id| name_of(id)));
    say!("clause-exclusive", projects = list(&names, ids.len(), MOST_NAMED))
}

pub fn category_limit(limit: &CategoryLimit, units: &Units) -> String {
    let most = match limit.is_percentage {
        true => say!("limit-part", part = percent(limit.limit.part_of(Decimal::whole(100))), of = units.of()),
        false => units.budget(limit.limit),
    };
    say!("clause-category-limit", name = excerpt(&limit.category, 60), limit = most)
}

/// A few words, for a list of results.
pub(crate) fn shut_out_briefly(Narrator { count, story, names, .. }: Narrator, shut_out: ShutOut) -> String {
    let round = shut_out.rounds_done;
    match shut_out.clause {
        Clause::Exclusive(_) => {
            let rival = story.rounds[..round].last().map(|last| names.short(last.project));
            say!("lost-clash", project = rival.unwrap_or_default(), round)
        }
        Clause::Category(at) => {
            let name = excerpt(&count.options.regulation.category_limits[at].category, 60);
            say!("lost-over-limit", name, round)
        }
    }
}

fn clause(narrator: Narrator, clause: Clause) -> String {
    let regulation = &narrator.count.options.regulation;
    match clause {
        Clause::Exclusive(at) => exclusive(&regulation.exclusive[at], |id| narrator.name_of(id)),
        Clause::Category(at) => category_limit(&regulation.category_limits[at], narrator.units),
    }
}

/// When a project was shut out, and by which clause.
pub(crate) fn why_shut_out(narrator: Narrator, shut_out: ShutOut) -> String {
    let why = format!("{}. {}", shut_out_briefly(narrator, shut_out), clause(narrator, shut_out.clause));
    let (Narrator { count, story, units, .. }, Clause::Category(at)) = (narrator, shut_out.clause) else {
        return why;
    };
    let (limit, cost) =
        (&count.options.regulation.category_limits[at], count.projects[shut_out.project].cost);
    let winners = story.rounds[..shut_out.rounds_done].iter().map(|round| &count.projects[round.project]);
    let spent: Decimal = winners.filter(|facts| facts.limits.contains(&at)).map(|facts| facts.cost).sum();
    let [spent, most, cost] = [spent, limit.amount(count.budget), cost].map(|amount| units.budget(amount));
    format!("{why} {}", say!("limit-reached", spent, most, cost))
}

/// For the stage: a sentence or two for each clause that shuts projects out once this many rounds are done.
pub(crate) fn shut_out_after(narrator: Narrator, rounds_done: usize) -> Vec<String> {
    /// A caption has room for no more.
    const MOST_CLAUSES: usize = 2;
    let now = narrator.story.shut_outs.iter().filter(|it| it.rounds_done == rounds_done);
    let sentence = |by: Clause| {
        let projects = Vec::from_iter(now.clone().filter(|it| it.clause == by).map(|it| it.project));
        let (names, count) = (narrator.names.list(&projects), projects.len());
        match by {
            Clause::Exclusive(_) => say!("shut-out-clash", projects = names, count),
            Clause::Category(_) => {
                format!("{} {}", say!("shut-out", projects = names, count), clause(narrator, by))
            }
        }
    };
    now.clone().map(|it| it.clause).unique().take(MOST_CLAUSES).map(sentence).collect()
}

/// The arithmetic of the clause on cost, for a project that it bars.
pub fn over_cost_ratio(Narrator { count, units, .. }: Narrator, project: ProjectIndex) -> Option<String> {
    let (facts, ratio) = (&count.projects[project], count.options.regulation.max_cost_ratio?);
    let shares = (count.budget * facts.supporters).exact() / RBig::from(count.voters);
    let most = units.money(rounded_down(Decimal::floor_of(&(&shares * ratio.exact())), Decimal::ZERO));
    let (shares, cost) = (units.sum(Decimal::floor_of(&shares), facts.cost), units.money(facts.cost));
    Some(say!("over-cost-ratio", ratio = number(ratio), shares, most, cost))
}

/// Whether a count by the city's own rules gives the winners that its budget funded.
pub fn own_rules_verdict(official: OfficialResult, recount: &Summary) -> String {
    let is_funded = |project: &&ProjectIndex| official.fate(**project) == Official::Funded;
    let [funded, shared] = [official.summary, recount].map(|it| it.winners.iter().filter(is_funded).count());
    match recount.winners.len() - shared {
        0 if shared == funded => say!("own-rules-same"),
        others => say!("own-rules-differ", shared, official = funded, others),
    }
}

/// Whether the simulations of a real vote keep to its files' own limits, and what comes of it if they do not.
/// `None` if the files state no limits.
pub fn own_limits(VoteResult { vote, counted }: &VoteResult) -> Option<String> {
    let (overview, limits) =
        (counted.overview(), Vec::from_iter(vote.pots().iter().map(|pot| own_rules::limits(&pot.draft))));
    if !overview.is_simulated() || limits.iter().all(|own| *own == Settings::default()) {
        return None;
    }
    if vote.settings.own_limits == Some(true) {
        let merged = overview.is_by_pot().then(|| say!("own-limits-not-merged"));
        return Some(Vec::from_iter([say!("own-limits-applied")].into_iter().chain(merged)).join(" "));
    }
    let under_in = |(pot, limits): (&Arc<Counted>, &Settings)| {
        let totals =
            pot.narrator().outcome().winners.iter().map(|&winner| pot.explanation.projects[winner].total);
        totals.filter(|&total| Some(total) < limits.min_votes).count()
    };
    let (under, rule) =
        (counted.pots.iter().zip(&limits).map(under_in).sum::<usize>(), super::rules::name(overview.rule));
    let under =
        (under > 0).then(|| say!("own-limits-under", winners = overview.counted.winners, under, rule));
    // The chosen rules may already hold the limits of a single file.
    let is_kept = |(pot, limits): (&Arc<Counted>, &Settings)| {
        let options = &pot.explanation.options;
        Some(options.min_votes) >= limits.min_votes
            && limits
                .regulation
                .category_limits
                .iter()
                .all(|it| options.regulation.category_limits.contains(it))
    };
    (!counted.pots.iter().zip(&limits).all(is_kept))
        .then(|| Vec::from_iter([say!("own-limits-ignored")].into_iter().chain(under)).join(" "))
}
