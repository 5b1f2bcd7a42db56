//! "Who paid for it?" and "Why did it lose?"

use itertools::{Itertools, chain};

use super::fate::{why_it_lost, why_it_wins};
use super::outcome::source_name;
use super::{Article, Block, LineItem, Narrator, Swatch, Units, number, real, regulation, rules, simulation};
use crate::analysis::timeline::{budget_left, is_fill};
use crate::analysis::{
    Ineligibility, OutcomeKind, Payers, ProjectReport, Rescue, Scenario, Source, Spending, Threshold,
};
use i18n::say;
use model::election::{Amount, Decimal, ProjectIndex, RoundIndex};

pub fn article(narrator: Narrator, report: &ProjectReport) -> Article {
    let blocks = [verdicts(narrator, report.project), details(narrator, report)].concat();
    Article { title: narrator.names.full(report.project), blocks }
}

/// What follows the [`verdicts`].
pub fn details(narrator: Narrator, report: &ProjectReport) -> Vec<Block> {
    let (summary, details) = match narrator.story.round_of(report.project) {
        Some(round) => (why_it_won(narrator, round), payers(narrator, report, round)),
        None => {
            let exit = Exit::new(narrator, report);
            (why_it_fell(narrator, report, &exit), trail(narrator, report, &exit))
        }
    };
    let mut blocks = Vec::from_iter(narrator.is_set_aside.then(|| Block::Warning(say!("set-aside-shown"))));
    let has_both = narrator.official().is_some() && narrator.is_simulated();
    blocks.extend(has_both.then(|| Block::Outcome(OutcomeKind::Simulated, say!("would-project-why"))));
    blocks.extend(summary);
    // Where the count is the official one, its verdict has the figure already.
    let nearness = real::nearness_in_count(narrator, report.project)
        .filter(|_| narrator.outcome_kind() != OutcomeKind::Official);
    let told = |percent| {
        let figure = say!("nearness", part = real::in_percent(percent), would = narrator.is_simulated());
        let meaning = narrator.story.rule.is_limited_by_accounts().then(|| say!("nearness-meaning"));
        Block::Text(chain([figure], meaning).join(" "))
    };
    blocks.extend(nearness.map(told));
    blocks.extend(in_other_outcomes(narrator, report.project));
    blocks.extend(details);
    blocks
}

/// For a real vote: what happened to the project, and then what would have.
pub fn verdicts(narrator: Narrator, project: ProjectIndex) -> Vec<Block> {
    let real = narrator.official().map(|result| real::verdict(narrator, result, project));
    let simulated = narrator.is_simulated().then(|| {
        let rounds = narrator.story.rounds.len();
        let text = match narrator.story.round_of(project) {
            Some(round) => say!("would-project-won", round = round.number(), rounds),
            None => say!("would-project-lost"),
        };
        simulation::verdict(narrator, text)
    });
    real.into_iter().chain(simulated).map(Block::Verdict).collect()
}

/// The official result is left out, since the page begins with it. So is most votes, where the city went by votes.
fn in_other_outcomes(narrator: Narrator, project: ProjectIndex) -> Option<Block> {
    let mut told = vec![narrator.outcome().source, Source::Official];
    told.extend(narrator.official().filter(|_| real::went_by_votes(narrator)).map(|_| Source::Greedy));
    let others = narrator.count.outcomes.iter().filter(|outcome| !told.contains(&outcome.source));
    let verdicts = Vec::from_iter(others.map(|outcome| {
        let source = source_name(outcome.source, &narrator.count.options);
        let wins = outcome.winners.contains(&project);
        match narrator.provenance.kind_of(outcome.source) {
            OutcomeKind::Simulated => say!("would-elsewhere", source, wins),
            OutcomeKind::Official | OutcomeKind::Own => say!("project-elsewhere", source, wins),
        }
    }));
    (!verdicts.is_empty()).then(|| Block::Aside(verdicts.join(" ")))
}

fn why_it_won(narrator: Narrator, round: RoundIndex) -> Vec<Block> {
    // The stage's sentences are in the present tense, and would pass here for what happened.
    if narrator.is_simulated() {
        let why = match is_fill(narrator.story, round) {
            true => say!("would-project-filled"),
            false => say!("would-project-led"),
        };
        let tie = narrator.story.rounds[round].tie.as_ref().map(|_| say!("would-project-tied"));
        return vec![Block::Text(chain([why], tie).join(" "))];
    }
    let (rounds, of) = (narrator.story.rounds.len(), narrator.of());
    let why = [why_it_wins(narrator, round), rules::who_pays(narrator, round)].concat();
    vec![Block::Lead(say!("project-won", round = round.number(), rounds, of)), Block::Text(why.join(" "))]
}

fn payers(narrator: Narrator, report: &ProjectReport, round: RoundIndex) -> Vec<Block> {
    let (facts, scene, units) =
        (&narrator.count.projects[report.project], &narrator.story.rounds[round], narrator.units);
    let sum = |amount: Decimal| units.sum(amount, facts.cost);
    let would = narrator.is_simulated();
    let group = |payers @ &Payers { voters, .. }: &Payers| {
        let [least, most] = [&payers.least, &payers.most].map(|amount| units.exact_price(amount));
        let what = match (least == most, would) {
            (true, false) => say!("payers-each", voters, price = most),
            (true, true) => say!("would-payers-each", voters, price = most),
            (false, false) => say!("payers-range", voters, least, most),
            (false, true) => say!("would-payers-range", voters, least, most),
        };
        let note = match payers.ran_out {
            true if would => say!("would-payers-ran-out"),
            true => say!("payers-ran-out"),
            false => String::new(),
        };
        LineItem::new(what, sum(Decimal::floor_of(&payers.together))).with_note(note)
    };
    let mut lines: Vec<_> = report.payers.iter().map(group).collect();
    let unpaying = facts.supporters - scene.payments.payers;
    if unpaying > 0 && !lines.is_empty() && would {
        lines.push(LineItem::new(say!("would-payers-nothing", voters = unpaying), sum(Decimal::ZERO)));
    } else if unpaying > 0 && !lines.is_empty() {
        let line = LineItem::new(say!("payers-nothing", voters = unpaying), sum(Decimal::ZERO));
        lines.push(line.with_note(match scene.phase().ignores_points() {
            true => say!("payers-excused"),
            false => say!("payers-nothing-why", ranked = scene.position().is_some()),
        }));
    }
    if !scene.from_common_budget.is_zero() {
        let of = units.of();
        let payer = if would { say!("would-purse", of) } else { say!("statement-purse", of) };
        lines.push(LineItem::new(payer, sum(scene.from_common_budget)));
    }
    lines.push(LineItem::sum(say!("project-cost", of = units.of()), sum(facts.cost)));
    let heading = if would { say!("would-payers") } else { say!("project-payers") };
    vec![Block::Heading(heading), Block::Lines(lines)]
}

/// The point from which a loser could no longer win.
struct Exit {
    rounds_done: usize,
    /// What its supporters held then.
    held: Decimal,
    /// Whether that was too little.
    is_short: bool,
}

impl Exit {
    fn new(narrator: Narrator, report: &ProjectReport) -> Self {
        let (rounds_done, held) = match &report.out_of_reach {
            Some((rounds_done, held)) => (*rounds_done, Decimal::floor_of(held)),
            None => (narrator.story.rounds.len(), Decimal::floor_of(&report.left)),
        };
        let (rule, cost) = (narrator.story.rule, narrator.cost(report.project));
        // Under a rule that lets the common budget help, only empty accounts can stop a project that fits.
        let fits = cost <= budget_left(narrator.count, narrator.story, rounds_done);
        let is_empty = rule.splits_the_budget() && fits && held.is_zero();
        let is_short = held < cost && (rule.is_limited_by_accounts() || is_empty);
        Self { rounds_done, held, is_short }
    }

    fn held_in_words(&self, units: &Units, cost: Decimal) -> String {
        if self.is_short { units.short_of(self.held, cost) } else { units.sum(self.held, cost) }
    }
}

fn why_it_fell(narrator: Narrator, report: &ProjectReport, exit: &Exit) -> Vec<Block> {
    let (Narrator { count, story, units, .. }, of) = (narrator, narrator.of());
    let (facts, round) = (&count.projects[report.project], exit.rounds_done);
    let (voters, cost) = (facts.supporters, units.sum(facts.cost, facts.cost));
    let marked = |text: String| simulation::marked(narrator.outcome_kind(), text);
    let briefly = |why: String| match narrator.is_simulated() {
        true => Block::Lead(marked(format!("{why}."))),
        false => Block::Lead(say!("project-lost-because", why)),
    };
    if let Some(reason) = facts.ineligibility {
        let sum = regulation::over_cost_ratio(narrator, report.project)
            .filter(|_| reason == Ineligibility::OverCostRatio);
        return chain([briefly(why_it_lost(narrator, report.project))], sum.map(Block::Text)).collect();
    }
    let shut_out = story.shut_out(report.project);
    if let Some(shut_out) = shut_out.filter(|shut_out| shut_out.rounds_done <= round) {
        return vec![briefly(regulation::why_shut_out(narrator, shut_out).trim_end_matches('.').to_owned())];
    }
    let afterwards = match shut_out {
        Some(shut_out) => marked(regulation::why_shut_out(narrator, shut_out)),
        None if count.options.fill.adds_projects() && narrator.is_simulated() => say!("would-no-leftover"),
        None if count.options.fill.adds_projects() => say!("project-no-leftover", of),
        None => say!("project-no-fill"),
    };
    if !exit.is_short && story.rule.is_limited_by_accounts() {
        let why = say!("lost-no-even-split", round);
        let about = say!("project-no-even-split", held = exit.held_in_words(units, facts.cost), cost);
        return vec![briefly(why), Block::Text(format!("{about} {afterwards}"))];
    }
    if let Some(stopper) = story.stopper.filter(|_| facts.cost <= budget_left(count, story, round)) {
        return vec![briefly(say!("lost-behind", project = narrator.names.short(stopper)))];
    }
    if !exit.is_short {
        let left = narrator.left_after(round);
        return vec![Block::Lead(match narrator.is_simulated() {
            true => say!("would-no-room", round, left, cost = units.budget(facts.cost)),
            false => say!("project-no-room", round, left, cost, of),
        })];
    }
    let (held, left) =
        (units.sum(Decimal::floor_of(&report.held), facts.cost), exit.held_in_words(units, facts.cost));
    let lead = match round {
        0 if narrator.is_simulated() => say!("would-never", held = left, cost),
        _ if narrator.is_simulated() => say!("would-fall", held, round, left, cost),
        0 => say!("project-never", voters, held = left, cost, of),
        _ => say!("project-fell", voters, held, round, left, cost, of),
    };
    vec![Block::Lead(lead), Block::Text(afterwards)]
}

/// Where a loser's supporters spent their money.
fn trail(narrator: Narrator, report: &ProjectReport, exit: &Exit) -> Vec<Block> {
    let Narrator { count, story, units, names, .. } = narrator;
    let facts = &count.projects[report.project];
    if !story.rule.has_accounts() || facts.supporters == 0 {
        return Vec::new();
    }
    let sum = |amount: &Amount| units.sum(Decimal::floor_of(amount), facts.written_cost());
    let line = |&&Spending { round, project, ref amount }: &&Spending| {
        let note = match narrator.is_simulated() {
            true => say!("would-round", round = round.number()),
            false => say!("trail-round", round = round.number()),
        };
        LineItem::of_project(names, project, note, format!("−{}", sum(amount)))
            .with_swatch(Swatch::Winner(round))
    };
    let (before, later): (Vec<_>, Vec<_>) =
        report.spent_on.iter().partition(|spending| spending.round.get() < exit.rounds_done);

    let [heading, start, later_heading] = match narrator.is_simulated() {
        true => [say!("would-trail-heading"), say!("would-trail-start"), say!("would-trail-later")],
        false => [say!("trail-heading", of = units.of()), say!("trail-start"), say!("trail-later")],
    };
    let mut blocks = vec![Block::Heading(heading)];
    let shares = say!("trail-shares", voters = facts.supporters, share = units.share(story.share));
    let mut lines = vec![LineItem::sum(start, sum(&report.held)).with_note(shares)];
    let credit = |amount: &Amount| {
        (!amount.is_zero()).then(|| LineItem::new(say!("statement-credited"), format!("+{}", sum(amount))))
    };
    lines.extend(credit(&report.credited_in_reach));
    lines.extend(before.iter().map(line));
    if exit.rounds_done > 0 {
        let given = Decimal::floor_of(&(&report.held.0 + &report.credited_in_reach.0));
        let part = |amount: Decimal| amount.part_of(given).approximate();
        let spent =
            before.iter().map(|paid| (part(Decimal::floor_of(&paid.amount)), Swatch::Winner(paid.round)));
        blocks.push(Block::Bar(spent.chain([(part(exit.held), Swatch::Unspent)]).collect()));
        let (what, held) =
            (say!("trail-left", round = exit.rounds_done), exit.held_in_words(units, facts.cost));
        lines.push(LineItem::sum(what, held).with_swatch(Swatch::Unspent));
    }
    if !facts.is_withdrawn {
        lines.push(LineItem::sum(say!("project-cost", of = units.of()), units.sum(facts.cost, facts.cost)));
    }
    blocks.push(Block::Lines(lines));
    blocks.extend((before.len() > 1).then(|| Block::Aside(say!("trail-rounded"))));

    let credited_later = credit(&Amount(&report.credited.0 - &report.credited_in_reach.0));
    if !later.is_empty() || credited_later.is_some() {
        let mut lines: Vec<_> = later.iter().map(line).chain(credited_later).collect();
        lines.push(LineItem::sum(say!("trail-end"), sum(&report.left)));
        blocks.push(Block::Folded(later_heading, lines));
    }
    blocks
}

/// What would have made a loser win: each sentence, with the change that shows it to be true.
/// `points` is what each new voter gives.
pub fn rescue(
    narrator: Narrator,
    project: ProjectIndex,
    rescue: &Rescue,
    points: Decimal,
) -> Vec<(String, Option<Scenario>)> {
    let (units, facts) = (narrator.units, &narrator.count.projects[project]);
    let (cost, is_alone) = (facts.cost, rescue.companions.is_empty());
    let would = narrator.provenance.recount_kind() == OutcomeKind::Simulated;
    let cheaper = match rescue.cost {
        Some(turn) => {
            let (wins, loses, cost) = (units.share(turn.wins), units.share(turn.loses), units.money(cost));
            let claim = if would {
                say!("would-rescue-cost", wins, cost, loses)
            } else {
                say!("rescue-cost", wins, cost, loses)
            };
            (claim, Some(Scenario::of_cost(project, turn.wins)))
        }
        None if would => (say!("would-rescue-no-cost"), None),
        None => (say!("rescue-no-cost"), None),
    };
    let backed = match rescue.supporters {
        Some(Threshold { wins, loses }) => {
            let (kind, points) = (narrator.kind(), number(points));
            let mut claim = match would {
                true => say!("would-rescue-voters", wins, loses, alone = is_alone, kind, points),
                false => say!("rescue-voters", wins, loses, alone = is_alone, kind, points),
            };
            if !is_alone {
                let projects = narrator.names.list(&rescue.companions);
                claim = format!("{claim} {}", say!("rescue-companions", projects, kind));
            }
            (claim, Some(Scenario::of_supporters(project, wins)))
        }
        None if rescue.is_beyond_voters => (say!("rescue-beyond-voters"), None),
        None if would => (say!("would-rescue-no-voters"), None),
        None => (say!("rescue-no-voters"), None),
    };
    let has_lower_costs = !(units.is_committee || facts.is_withdrawn || cost.is_zero());
    // "What if" starts from the rule that decided, and these changes are to this count.
    let settings = narrator.count.real.as_ref().map(|_| narrator.count.options.clone().into());
    let under_these_rules = |change| Scenario { settings: settings.clone(), ..change };
    let ways = chain(has_lower_costs.then_some(cheaper), [backed]);
    ways.map(|(claim, change)| (claim, change.map(under_these_rules))).collect()
}

pub fn rescue_heading(narrator: Narrator) -> String {
    simulation::marked(narrator.provenance.recount_kind(), say!("rescue-heading"))
}
