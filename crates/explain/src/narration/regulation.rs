//! A regulation's clauses in plain words, and what they did to a project.

use dashu_ratio::RBig;

use super::units::rounded_down;
use super::{Narrator, Units, list, number, percent};
use crate::analysis::{OfficialResult, ShutOut, Summary};
use i18n::{excerpt, say};
use model::election::{CategoryLimit, Clause, Decimal, Official, ProjectIndex, Regulation};

/// A group's sentence names this many projects at most.
const MOST_NAMED: usize = 12;

/// A sentence for each clause. `name_of` takes a project's id.
pub fn clauses(regulation: &Regulation, units: &Units, name_of: impl Fn(&str) -> String) -> Vec<String> {
    let ratio = regulation.max_cost_ratio.map(|ratio| say!("clause-cost-ratio", ratio = number(ratio)));
    let groups = regulation.exclusive.iter().map(|ids| exclusive(ids, &name_of));
    let limits = regulation.category_limits.iter().map(|limit| category_limit(limit, units));
    choices(regulation).chain(ratio).chain(groups).chain(limits).collect()
}

pub fn choices(regulation: &Regulation) -> impl Iterator<Item = String> {
    let least = regulation.min_choices.map(|count| say!("clause-min-choices", count = count));
    least.into_iter().chain(regulation.max_choices.map(|count| say!("clause-max-choices", count = count)))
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
pub(crate) fn shut_out_briefly(narrator: Narrator, shut_out: ShutOut) -> String {
    match shut_out.clause {
        Clause::Exclusive(_) => {
            say!("lost-clash", project = rival(narrator, shut_out), round = shut_out.rounds_done)
        }
        Clause::Category(at) => {
            let name = excerpt(&narrator.count.options.regulation.category_limits[at].category, 60);
            say!("lost-over-limit", name = name, round = shut_out.rounds_done)
        }
    }
}

/// The winner of the round after which it was shut out.
fn rival(Narrator { story, names, .. }: Narrator, shut_out: ShutOut) -> String {
    story.rounds[..shut_out.rounds_done].last().map(|round| names.short(round.project)).unwrap_or_default()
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
    format!("{why} {}", say!("limit-reached", spent = spent, most = most, cost = cost))
}

/// For the stage: a sentence or two for each clause that shuts projects out once this many rounds are done.
pub(crate) fn shut_out_after(narrator: Narrator, rounds_done: usize) -> Vec<String> {
    /// A caption has room for no more.
    const MOST_CLAUSES: usize = 2;
    let mut by_clause: Vec<(Clause, Vec<ProjectIndex>)> = Vec::new();
    for shut_out in narrator.story.shut_outs.iter().filter(|it| it.rounds_done == rounds_done) {
        match by_clause.iter_mut().find(|(clause, _)| *clause == shut_out.clause) {
            Some((_, projects)) => projects.push(shut_out.project),
            None => by_clause.push((shut_out.clause, vec![shut_out.project])),
        }
    }
    let sentence = |(by, projects): (Clause, Vec<ProjectIndex>)| {
        let (names, count) = (narrator.names.list(&projects), projects.len());
        match by {
            Clause::Exclusive(_) => say!("shut-out-clash", projects = names, count = count),
            Clause::Category(_) => {
                format!("{} {}", say!("shut-out", projects = names, count = count), clause(narrator, by))
            }
        }
    };
    by_clause.into_iter().take(MOST_CLAUSES).map(sentence).collect()
}

/// The arithmetic of the clause on cost, for a project that it bars.
pub fn over_cost_ratio(Narrator { count, units, .. }: Narrator, project: ProjectIndex) -> Option<String> {
    let (facts, ratio) = (&count.projects[project], count.options.regulation.max_cost_ratio?);
    let shares = (count.budget * facts.supporters).exact() / RBig::from(count.voters);
    Some(say!(
        "over-cost-ratio",
        ratio = number(ratio),
        shares = units.sum(Decimal::floor_of(&shares), facts.cost),
        most = units.money(rounded_down(Decimal::floor_of(&(shares * ratio.exact())), Decimal::ZERO)),
        cost = units.money(facts.cost)
    ))
}

/// Whether a count by the city's own rules gives the winners that its budget funded.
pub fn own_rules_verdict(official: OfficialResult, recount: &Summary) -> String {
    let is_funded = |project: &&ProjectIndex| official.fate(**project) == Official::Funded;
    let (funded, shared) =
        (official.number_with(Official::Funded), recount.winners.iter().filter(is_funded).count());
    match recount.winners.len() - shared {
        0 if shared == funded => say!("own-rules-same"),
        others => say!("own-rules-differ", shared = shared, official = funded, others = others),
    }
}
