//! Whom each outcome serves: the comparison's conclusion, and its charts.

use itertools::{Itertools, chain};

use super::chart::{Axis, Chart, Dot, Plot, Series};
use super::table::{TableColumn, TextTable};
use crate::analysis::contrast;
use crate::analysis::fairness::{Attribute, Fairness, Grouping, LEAST_GROUP, Served, Topic};
use crate::analysis::map::{Location, locations};
use crate::analysis::{OutcomeKind, Source};
use crate::narration::outcome::source_name;
use crate::narration::{Narrator, average, number, official, outcome, percent, rules};
use i18n::{excerpt, grouped, say};
use model::election::{Decimal, Draft, Keyword, ProjectIndex, Rule};

/// The outcomes to chart, by their place in the count's list, and their legend.
fn charted(narrator: Narrator) -> (Vec<usize>, Vec<(String, Series)>) {
    let places = contrast::distinct(narrator.count);
    let names = places.iter().map(|&at| series_name(narrator, at));
    let legend = names.zip(Series::OUTCOMES).collect();
    (places, legend)
}

/// Another count with the official winners stands for the official result, which is not drawn twice.
fn series_name(narrator @ Narrator { count, .. }: Narrator, at: usize) -> String {
    match contrast::same_as_official(count) {
        Some(twin) if at > 0 && twin.source == count.outcomes[at].source => say!("source-official"),
        _ => outcome::name(narrator, &count.outcomes[at]),
    }
}

/// Says so where the official result has no bars of its own.
pub fn official_note(narrator: Narrator) -> Option<String> {
    let twin = contrast::same_as_official(narrator.count)?;
    Some(say!("fair-official-same", rule = source_name(twin.source, &narrator.count.options)))
}

/// The comparison's answer, in a sentence: the chosen rule against what really happened, or else against most votes.
pub fn conclusion(narrator: Narrator) -> String {
    let Narrator { count, overview, .. } = narrator;
    let rule = rules::name(count.options.rule);
    let official = narrator.official().filter(|_| narrator.is_simulated());
    match (official, contrast::chosen_and_greedy(count)) {
        _ if !overview.tells_of_people() => {
            chain([outcome::headline(narrator)], official::agreement(overview)).join(" ")
        }
        (Some(official), _) => {
            let (ours, real) = (narrator.outcome().with_nothing(), official.summary.with_nothing());
            say!("would-conclusion", rule = rules::name(overview.rule), ours, real)
        }
        (None, Some((ours, greedy))) => {
            let would = narrator.provenance.kind_of(count.outcomes[ours].source) == OutcomeKind::Simulated;
            let [ours, greedy] = [ours, greedy].map(|at| count.outcomes[at].with_nothing());
            say!("conclusion", rule, ours, greedy, would)
        }
        (None, None) => say!("fair-alone"),
    }
}

/// For each measure: which rule does better, and the two figures.
pub fn verdicts(narrator: Narrator, fairness: &Fairness) -> Vec<(String, String)> {
    let Some((ours, greedy)) = contrast::chosen_and_greedy(narrator.count) else { return Vec::new() };
    let (rule, units) = (rules::name(narrator.count.options.rule), narrator.units);
    let (ours, greedy) = (fairness.everyone[ours], fairness.everyone[greedy]);
    let is_simulated = narrator.is_simulated();
    let praise = |rule: &str| match is_simulated {
        true => say!("would-fair-better", rule),
        false => say!("fair-better", rule),
    };
    let better = |order: std::cmp::Ordering| match order {
        std::cmp::Ordering::Greater => praise(&rule),
        std::cmp::Ordering::Less => praise(&rules::name(Rule::Greedy)),
        std::cmp::Ordering::Equal => say!("fair-level"),
    };
    let official = narrator.count.outcomes.iter().position(|outcome| outcome.source == Source::Official);
    // `words` is given the figures of the two rules.
    let figures = |figure: &dyn Fn(Served) -> String, words: &dyn Fn(String, String) -> String| {
        let official = official.filter(|_| is_simulated).map(|at| figure(fairness.everyone[at]));
        let official = official.map(|figure| say!("official-figure", figure));
        chain([words(figure(ours), figure(greedy))], official).join(" ")
    };
    let nothing = figures(&|it| percent(it.nothing), &|ours, greedy| match is_simulated {
        true => say!("would-fair-nothing", ours, greedy),
        false => say!("fair-nothing", ours, greedy),
    });
    let winners = figures(&|it| average(it.winners), &|ours, greedy| match is_simulated {
        true => say!("would-fair-winners", ours, greedy),
        false => say!("fair-winners", ours, greedy),
    });
    let money = figures(&|it| units.sum(it.money, it.money), &|ours, greedy| match is_simulated {
        true => say!("would-fair-money", ours, greedy),
        false => say!("fair-money", ours, greedy),
    });
    let nothing = (better(greedy.nothing.cmp(&ours.nothing)), nothing);
    let winners = (better(ours.winners.cmp(&greedy.winners)), winners);
    let money = (!units.is_committee).then(|| (better(ours.money.cmp(&greedy.money)), money));
    chain([nothing, winners], money).collect()
}

/// How many voters get no winner, one winner, two winners, and so on.
pub fn winners_per_voter(narrator: Narrator) -> Chart {
    let (places, legend) = charted(narrator);
    let series: Vec<_> =
        places.iter().map(|&at| narrator.count.outcomes[at].voters_by_winners.clone()).collect();
    let row = |won: usize| {
        let voters = series.iter().map(|voters| grouped(voters.get(won).copied().unwrap_or(0)));
        [grouped(won as u64)].into_iter().chain(voters).collect()
    };
    let names = legend.iter().map(|(name, _)| name.clone());
    let rows = (0..series.iter().map(Vec::len).max().unwrap_or(0)).map(row).collect();
    Chart {
        title: say!("chart-voters"),
        about: String::new(),
        table: TextTable::of_figures(say!("chart-voters-axis"), names, rows),
        legend,
        plot: Plot::Histogram(series, say!("chart-voters-axis")),
    }
}

pub fn by_voter(narrator: Narrator, fairness: &Fairness) -> Vec<Chart> {
    let (places, legend) = charted(narrator);
    let nothing = places.iter().map(|&at| fairness.everyone[at].nothing).collect();
    let everyone = [(say!("voters", count = narrator.count.voters), nothing)];
    let words = [say!("fair-nothing-title"), say!("fair-nothing-about"), say!("accounts-voters")];
    let mut charts = vec![Chart::bars(words, legend.clone(), everyone, percent), winners_per_voter(narrator)];
    if !narrator.units.is_committee {
        let part = |(at, money): (usize, &Vec<Decimal>)| {
            (say!("fair-part", part = at + 1), places.iter().map(|&at| money[at]).collect())
        };
        let words = [say!("fair-money-title"), say!("fair-money-about"), say!("accounts-voters")];
        let parts = fairness.by_part.iter().enumerate().map(part);
        charts.push(Chart::bars(words, legend, parts, |money| {
            narrator.units.sum(money, narrator.count.budget)
        }));
    }
    charts
}

/// The legend for dots, and each project's place in it.
fn classes(narrator @ Narrator { count, .. }: Narrator) -> (Vec<(String, Series)>, Vec<usize>) {
    // A simulation is set against the official result before any other count.
    let others = &contrast::distinct(count)[1..];
    let second_place = if narrator.is_simulated() { others.last() } else { others.first() }.copied();
    let (first, second) = (&count.outcomes[0], second_place.map(|at| &count.outcomes[at]));
    let is_own = narrator.outcome_kind() == OutcomeKind::Own;
    let shared = |wins: bool| match (second.is_some(), wins) {
        (true, _) if !is_own => say!("would-class", wins),
        (false, _) if narrator.is_simulated() => say!("would-fate", wins),
        (both, true) => say!("class-wins", both),
        (both, false) => say!("class-loses", both),
    };
    let mut legend = vec![(shared(false), Series::Faint), (shared(true), Series::Yardstick)];
    for (at, series) in second_place.into_iter().flat_map(|at| [(0, Series::First), (at, Series::Second)]) {
        let name = series_name(narrator, at);
        let only = if is_own { say!("class-only", rule = name) } else { say!("would-class-only", name) };
        legend.push((only, series));
    }
    let place = |project| match [first, second.unwrap_or(first)].map(|it| it.winners.contains(&project)) {
        [false, false] => 0,
        [true, true] => 1,
        [true, false] => 2,
        [false, true] => 3,
    };
    (legend, ProjectIndex::all(count.projects.len()).map(place).collect())
}

pub fn by_project(narrator: Narrator, draft: &Draft, fairness: &Fairness) -> Vec<Chart> {
    let (places, outcomes) = charted(narrator);
    let mut charts = Vec::from_iter((!narrator.units.is_committee).then(|| votes_against_cost(narrator)));
    for (topic, headings) in &fairness.by_topic {
        let legend = chain([(say!("fair-support"), Series::Yardstick)], outcomes.clone()).collect();
        let groups = headings.iter().map(|heading| {
            let name = if heading.name.is_empty() { say!("fair-unnamed") } else { heading.name.clone() };
            (name, chain([heading.support], places.iter().map(|&at| heading.spending[at])).collect())
        });
        let topic = match topic {
            Topic::Neighbourhood => say!("fair-attribute", attribute = topic.keyword()),
            Topic::Category | Topic::District => say!("fair-topic", topic = topic.keyword()),
        };
        let words =
            [say!("fair-topic-title", topic = &topic, of = narrator.of()), say!("fair-topic-about"), topic];
        charts.push(Chart::bars(words, legend, groups, percent));
    }
    charts.extend(map(narrator, draft));
    charts
}

/// Which charts of the projects cannot be drawn, and why.
pub fn missing_by_project(draft: &Draft, fairness: &Fairness) -> Vec<String> {
    let has = |topics: &[Topic]| fairness.by_topic.iter().any(|(topic, _)| topics.contains(topic));
    let charts = [
        ("category", has(&[Topic::Category])),
        ("area", has(&[Topic::District, Topic::Neighbourhood])),
        ("map", locations(&draft.projects).len() > 1),
    ];
    missing(charts).collect()
}

/// Takes the keyword of each chart, and whether the election has what it needs.
fn missing(charts: [(&str, bool); 3]) -> impl Iterator<Item = String> {
    charts.into_iter().filter(|(_, is_drawn)| !is_drawn).map(|(chart, _)| say!("fair-missing", chart))
}

/// Which charts of groups of voters cannot be drawn, and why.
pub fn missing_by_group(fairness: &Fairness) -> Vec<String> {
    let has = |wanted: &[Attribute]| fairness.by_attribute.iter().any(|it| wanted.contains(&it.attribute));
    let charts = [
        ("age", has(&[Attribute::Age])),
        ("sex", has(&[Attribute::Sex])),
        ("home", has(&[Attribute::Neighbourhood, Attribute::District])),
    ];
    let too_small = fairness.by_attribute.iter().filter(|it| it.groups.is_empty()).map(|grouping| {
        let attribute = say!("fair-attribute", attribute = grouping.attribute.keyword());
        say!("fair-all-hidden", attribute, least = LEAST_GROUP)
    });
    missing(charts).chain(too_small).collect()
}

fn votes_against_cost(narrator: Narrator) -> Chart {
    let ((legend, classes), units) = (classes(narrator), narrator.units);
    let (mut dots, mut rows) = (Vec::new(), Vec::new());
    for (at, facts) in ProjectIndex::enumerate(&narrator.count.projects).filter(|it| !it.1.is_withdrawn) {
        let (class, series) = legend[classes[at]].clone();
        dots.push(Dot { x: facts.cost.approximate(), y: facts.total.approximate(), series });
        rows.push(vec![narrator.names.full(at), units.money(facts.cost), number(facts.total), class]);
    }
    let (cost, total) = (say!("cost-heading"), say!("total-heading", kind = narrator.kind()));
    let columns = vec![
        TableColumn::text(say!("project-heading", of = units.of())),
        TableColumn::figures(cost.clone()),
        TableColumn::figures(total.clone()),
        TableColumn::text(say!("stop-result")),
    ];
    let axes = [Axis { name: cost, units: Some(units.clone()) }, Axis { name: total, units: None }];
    let (title, about) = (say!("fair-dots-title", kind = narrator.kind()), say!("fair-dots-about"));
    Chart { title, about, legend, plot: Plot::Dots(dots, axes), table: TextTable { columns, rows } }
}

fn map(narrator: Narrator, draft: &Draft) -> Option<Chart> {
    let (legend, classes) = classes(narrator);
    let (mut dots, mut rows) = (Vec::new(), Vec::new());
    for Location { project, latitude, longitude, east, north } in locations(&draft.projects) {
        let (class, series) = legend[classes[project]].clone();
        dots.push(Dot { x: east, y: north, series });
        rows.push(vec![narrator.names.full(project), format!("{latitude:.5}, {longitude:.5}"), class]);
    }
    let columns = vec![
        TableColumn::text(say!("project-heading", of = narrator.of())),
        TableColumn::figures(say!("fair-map-place")),
        TableColumn::text(say!("stop-result")),
    ];
    (dots.len() > 1).then(|| Chart {
        title: say!("fair-map-title"),
        about: say!("fair-map-about", missing = draft.projects.len() - dots.len()),
        table: TextTable { columns, rows },
        plot: Plot::Map(dots),
        legend,
    })
}

pub fn by_group(narrator: Narrator, grouping: &Grouping) -> Vec<Chart> {
    let (places, legend) = charted(narrator);
    let attribute = say!("fair-attribute", attribute = grouping.attribute.keyword());
    let name = |name: &str| match (grouping.attribute, name) {
        (Attribute::Sex, "F" | "K") => say!("fair-women"),
        (Attribute::Sex, "M") => say!("fair-men"),
        _ => excerpt(name, 60),
    };
    let chart = |title: String, measure: fn(Served) -> Decimal, label: fn(Decimal) -> String| {
        let groups = grouping.groups.iter().map(|group| {
            let name = format!("{} · {}", name(&group.name), say!("voters", count = group.voters));
            (name, places.iter().map(|&at| measure(group.served[at])).collect())
        });
        let hidden =
            (grouping.hidden > 0).then(|| say!("fair-hidden", groups = grouping.hidden, least = LEAST_GROUP));
        Chart::bars([title, hidden.unwrap_or_default(), attribute.clone()], legend.clone(), groups, label)
    };
    let charts = [
        chart(say!("fair-group-nothing", attribute = &attribute), |served| served.nothing, percent),
        chart(say!("fair-group-winners", attribute = &attribute), |served| served.winners, number),
    ];
    charts.into_iter().filter(|_| !grouping.groups.is_empty()).collect()
}
