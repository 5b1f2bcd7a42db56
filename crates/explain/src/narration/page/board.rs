//! The short labels that are drawn on the stage.
//!
//! Where a function gives several wordings, the fullest comes first, and the drawer takes the first that fits.

use crate::analysis::groups::Home;
use crate::analysis::timeline::last_scene;
use crate::narration::{Narrator, Units, number, votes};
use i18n::{excerpt, grouped, say};
use model::election::{BallotKind, Decimal, RoundIndex};

/// The points or the rank that a column gave. A tick needs no label.
pub(crate) fn support_level(narrator: Narrator, level: usize) -> Option<[String; 2]> {
    match narrator.count.kind {
        BallotKind::Approval => None,
        BallotKind::Score => {
            let points = narrator.count.points[level];
            Some([votes::amount(narrator, points), number(points)])
        }
        BallotKind::Ranked => Some([say!("choice", position = level + 1), (level + 1).to_string()]),
    }
}

/// What an account paid in a round.
/// `is_shared` is for a label that lies across several people's purses.
pub(crate) fn payment(narrator: Narrator, round: RoundIndex, paid: Decimal, is_shared: bool) -> [String; 4] {
    let (name, price) =
        (narrator.names.label(narrator.story.rounds[round].project), narrator.units.price(paid));
    let price = if is_shared { say!("amount-each", amount = price) } else { price };
    let number = format!("#{}", round.number());
    let mark = narrator.names.letter(narrator.story.rounds[round].project).unwrap_or(&number);
    [format!("{name} {price}"), format!("{mark} {price}"), name.to_owned(), mark.to_owned()]
}

/// What an account lacks of the amount that it is asked for.
pub(crate) fn shortfall(units: &Units, lacking: Decimal) -> [String; 2] {
    let lacking = units.price(lacking);
    [say!("short-by", amount = &lacking), format!("−{lacking}")]
}

pub(crate) fn column_voters(voters: u32) -> [String; 2] {
    [say!("voters", count = voters), grouped(voters)]
}

/// A balance is no longer "left" once the common purse has spent some of it.
pub(crate) fn column_balance(
    units: &Units,
    voters: u32,
    balance: Decimal,
    is_void: bool,
) -> impl Iterator<Item = String> {
    let price = units.price(balance);
    let (each, one) = match is_void {
        true => (say!("unused-each", amount = &price), say!("unused", amount = &price)),
        false => (say!("left-each", amount = &price), say!("left", amount = &price)),
    };
    let longer = if voters > 1 { vec![each, say!("amount-each", amount = &price)] } else { vec![one] };
    longer.into_iter().chain([price, units.money(balance)])
}

/// Under columns that are too thin for labels of their own.
pub(crate) fn all_voters(Narrator { count, story, .. }: Narrator) -> String {
    match story.is_mixed {
        true => say!("axis-mixed", voters = count.voters, each = story.columns[0].voters),
        false => say!("axis-voters", voters = count.voters),
    }
}

pub(crate) fn base_share(Narrator { story, units, .. }: Narrator) -> String {
    say!("axis-base-share", share = units.share(story.base_share))
}

pub(crate) fn raised_share(Narrator { story, units, .. }: Narrator) -> String {
    say!("axis-raised-share", share = units.share(story.share))
}

/// A winner's part of the common purse.
pub(crate) fn purse_part(narrator: Narrator, round: RoundIndex) -> [String; 3] {
    let project = narrator.story.rounds[round].project;
    let (name, cost) = (narrator.names.label(project), narrator.units.budget(narrator.cost(project)));
    [format!("{name} {cost}"), name.to_owned(), format!("#{}", round.number())]
}

pub(crate) fn purse_left(narrator: Narrator, rounds_paid: usize) -> String {
    say!("purse-left", amount = narrator.left_after(rounds_paid), of = narrator.of())
}

/// Under the column of what the common purse has added to the accounts' payments.
pub(crate) fn purse_help(units: &Units) -> [String; 2] {
    [say!("purse-help", of = units.of()), say!("purse-help-short", of = units.of())]
}

/// How much of the budget is spent so far.
pub fn meter(Narrator { count, story, units, .. }: Narrator, rounds_paid: usize) -> String {
    let (spent, budget) = (units.money(story.state(rounds_paid).spent), units.budget(count.budget));
    say!("meter", spent, budget, of = units.of())
}

/// What the timeline calls a round: its winner where all the names fit and none is a secret, or else its number.
pub fn timeline_stop(Narrator { story, names, .. }: Narrator, round: RoundIndex, is_quiz: bool) -> String {
    // The width of a phone's timeline, in characters, with a gap after each name.
    let most = (44 / last_scene(story)).saturating_sub(2).clamp(1, 12);
    let name = |project| names.letter(project).unwrap_or(names.label(project));
    let all_fit = story.rounds.iter().all(|round| name(round.project).chars().count() <= most);
    match all_fit && !is_quiz {
        true => name(story.rounds[round].project).to_owned(),
        false => round.number().to_string(),
    }
}

/// The name of a group of columns.
pub(crate) fn home(home: &Home) -> String {
    match home {
        Home::District(name) => excerpt(name, 40),
        Home::SeveralDistricts => say!("home-several"),
        Home::NoDistrict => say!("home-none"),
    }
}
