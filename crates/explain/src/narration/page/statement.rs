//! The running account of one column of voters, of a project's supporters, or of the reader's own ballot.

use itertools::{Itertools, chain};

use crate::analysis::ballots::chosen_by;
use crate::analysis::cash_flow::{CashFlow, balance_after};
use crate::analysis::losers::dropped_after;
use crate::analysis::timeline::round_at;
use crate::analysis::{Receipt, Standing, Status};
use crate::narration::{self, LineItem, Narrator, Swatch, rules};
use i18n::say;
use model::election::{Decimal, ProjectIndex, RoundIndex};

/// What the stage follows, and so whose statement it shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Focus {
    Column(usize),
    Project(ProjectIndex),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct AccountStatement {
    pub title: String,
    pub about: String,
    pub lines: Vec<LineItem>,
}

impl AccountStatement {
    /// As a screen reader should say it.
    pub fn spoken(&self) -> String {
        let lines = self.lines.iter().map(|line| format!("{} {}.", line.what, line.amount));
        chain([format!("{}.", self.title), self.about.clone()], lines).join(" ")
    }
}

/// `voter_names` has the names in each column, or is empty.
pub fn statement(
    narrator: Narrator,
    voter_names: &[Vec<String>],
    focus: Focus,
    rounds_paid: usize,
) -> AccountStatement {
    let rounds_paid = rounds_paid.min(narrator.story.rounds.len());
    match focus {
        Focus::Column(column) => {
            of_column(narrator, voter_names.get(column).map_or(&[], Vec::as_slice), column, rounds_paid)
        }
        Focus::Project(project) => match narrator.story.round_of(project) {
            Some(round) if round.get() < rounds_paid => of_winner(narrator, round),
            _ => of_supporters(narrator, project, rounds_paid),
        },
    }
}

/// What the voters of a column chose, the favourite first.
pub fn ballot(narrator: Narrator, column: usize) -> String {
    match chosen_by(narrator.story, column).as_slice() {
        [] => say!("ballot-blank"),
        projects => say!("ballot", projects = narrator.names.list(projects)),
    }
}

/// The reader's own account during a scene, as a bar and in words.
pub fn own_account(
    narrator: Narrator,
    receipt: &Receipt,
    scene: usize,
    rounds_paid: usize,
) -> (Vec<(f64, Swatch)>, String) {
    let Narrator { story, units, .. } = narrator;
    let left = units.price(balance_after(story, receipt, rounds_paid));
    let words = match receipt.items.iter().find(|item| item.round.number() == scene) {
        Some(item) if item.paid.is_zero() => say!("mine-free", left),
        Some(item) => {
            say!("mine-pays", paid = units.exact_price(&item.paid), left, done = rounds_paid >= scene)
        }
        None if round_at(story, scene).is_some() => say!("mine-not-chosen", left),
        None => say!("mine-has", left),
    };
    (narration::receipt::bar(story, receipt, rounds_paid), words)
}

/// `names` are those that its voters chose to show.
fn of_column(narrator: Narrator, names: &[String], column: usize, rounds_paid: usize) -> AccountStatement {
    let (story, voters) = (narrator.story, narrator.story.columns[column].voters);
    let named = names.len().min(5);
    let title = match names.len() {
        _ if story.is_mixed => say!("voters", count = voters),
        0 => say!("statement-voter", voters),
        all if all == voters as usize => narration::list(names, all, 6),
        _ => say!("list-and-more", first = names[..named].join(", "), more = voters as usize - named),
    };
    let about = if story.is_mixed { say!("statement-average") } else { ballot(narrator, column) };
    let group = story.groups.iter().find(|group| group.columns.contains(&column));
    let title = group.map_or(title.clone(), |group| format!("{}: {title}", super::board::home(&group.home)));
    AccountStatement { title, about, lines: lines(narrator, CashFlow::of_column(story, column, rounds_paid)) }
}

fn of_winner(narrator: Narrator, round: RoundIndex) -> AccountStatement {
    let (scene, units) = (&narrator.story.rounds[round], narrator.units);
    let from_accounts = narrator.cost(scene.project).saturating_sub(scene.from_common_budget);
    let payers =
        LineItem::new(say!("statement-payers", voters = scene.payments.payers), units.money(from_accounts));
    let mut lines = vec![payers.with_swatch(Swatch::Winner(round))];
    if !scene.from_common_budget.is_zero() {
        let rest = units.money(scene.from_common_budget);
        lines.push(LineItem::new(say!("statement-purse", of = units.of()), rest));
    }
    let how = rules::phase_name(scene.phase(), units);
    let about = match narrator.is_simulated() {
        true => format!("{}: {how}.", say!("would-round", round = round.number())),
        false => say!("statement-funded", round = round.number(), how),
    };
    AccountStatement { title: narrator.names.full(scene.project), about, lines }
}

fn of_supporters(narrator: Narrator, project: ProjectIndex, rounds_paid: usize) -> AccountStatement {
    let Narrator { count, story, units, names, .. } = narrator;
    let facts = &count.projects[project];
    let (voters, cost) = (facts.supporters, units.budget(facts.written_cost()));
    let flow =
        CashFlow::of_supporters(count, story, project, rounds_paid).filter(|_| story.rule.has_accounts());
    let mut about = match flow {
        None if voters > 0 => {
            let untracked = story.rule.has_accounts().then(|| say!("statement-untracked"));
            chain([say!("statement-support", voters, cost)], untracked).join(" ")
        }
        _ => say!("statement-supporters", voters, cost),
    };
    if let Some((round @ 1.., Standing { status: Status::Short, held, .. })) = dropped_after(story, project)
        && round <= rounds_paid
    {
        let dropped = say!("statement-dropped", round, held = units.short_of(held, facts.cost));
        about = format!("{dropped} {about}");
    }
    let lines = flow.map(|flow| lines(narrator, flow)).unwrap_or_default();
    AccountStatement { title: names.full(project), about, lines }
}

fn lines(Narrator { story, units, names, .. }: Narrator, flow: CashFlow) -> Vec<LineItem> {
    let debit = |what: String, paid: Decimal| LineItem::new(what, format!("−{}", units.price(paid)));
    let mut lines = vec![LineItem::new(say!("statement-start"), units.price(flow.start))];
    if !flow.credited.is_zero() {
        lines.push(LineItem::new(say!("statement-credited"), format!("+{}", units.price(flow.credited))));
    }
    for (round, paid) in flow.payments {
        lines.push(debit(names.full(story.rounds[round].project), paid).with_swatch(Swatch::Winner(round)));
    }
    lines.extend(flow.others.map(|(count, paid)| debit(say!("statement-others", count), paid)));
    lines.push(LineItem::new(say!("statement-left"), units.price(flow.left)));
    lines
}
