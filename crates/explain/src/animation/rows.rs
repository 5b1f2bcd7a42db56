//! Which projects have a row, and in what order.

use std::collections::HashMap;

use super::Moment;
use super::context::FrameContext;
use super::moment::{FLY, LINE_UP, PICK, SETTLE, mix};
use crate::analysis::losers::{dropped_after, standing_after};
use crate::analysis::timeline::last_scene;
use crate::analysis::{Standing, Status, Story};
use crate::narration::page::statement::Focus;
use crate::narration::page::status;
use crate::narration::rules;
use model::election::{Decimal, ProjectIndex, RoundIndex};
use model::ordering::Ordered;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RowState {
    /// In this round, counted from 0.
    Funded(RoundIndex),
    /// It is winning the present round, and is not yet paid for.
    Winning(RoundIndex),
    Running,
    Out,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ProjectRow {
    pub project: ProjectIndex,
    /// Counted in rows from the top. It is a fraction while the row moves.
    pub place: f64,
    pub opacity: f64,
    pub state: RowState,
    /// Whether the scene is about this project.
    pub is_featured: bool,
    /// How many more projects with the same cost and support the row stands for.
    pub twins: usize,
    pub status: String,
}

/// What a row holds while the rows are not moving.
#[derive(Clone, Copy)]
struct Slot {
    project: ProjectIndex,
    standing: Option<Standing>,
    twins: usize,
}

pub fn rows(context: &FrameContext, pinned: Option<ProjectIndex>) -> Vec<ProjectRow> {
    let &FrameContext { story, moment, focus, .. } = context;
    let Moment { scene, progress } = moment;
    let at_rest = |scene: usize| slots_at_rest(context, scene, pinned);
    let (from, to, part) = match context.round {
        None => (at_rest(scene.saturating_sub(1)), at_rest(scene), moment.eased((0.0, 1.0))),
        Some(_) => {
            let unfunded = fold_twins(context, story.deciding(RoundIndex::new(scene - 1)), scene - 1);
            let deciding = slots(context, unfunded, scene - 1, false, pinned.as_slice());
            match progress < SETTLE.0 {
                true => (at_rest(scene - 1), deciding, moment.eased(LINE_UP)),
                false => (deciding, at_rest(scene), moment.eased(SETTLE)),
            }
        }
    };

    let place_in =
        |slots: &[Slot], project| slots.iter().position(|slot| slot.project == project).map(|at| at as f64);
    let leaving = from.iter().filter(|slot| part < 1.0 && place_in(&to, slot.project).is_none());
    let row = |slot: &Slot| {
        let (place, opacity) = match (place_in(&from, slot.project), place_in(&to, slot.project)) {
            (Some(old), Some(new)) => (mix(old, new, part), 1.0),
            (None, Some(new)) => (new, (2.0 * part - 1.0).max(0.0)),
            (old, None) => (old.unwrap_or_default(), (1.0 - 2.0 * part).max(0.0)),
        };
        let state = state(context, slot);
        let is_featured = is_featured(context, slot.project) || focus == Some(Focus::Project(slot.project));
        let status = status(context, slot, state);
        ProjectRow { project: slot.project, place, opacity, state, is_featured, twins: slot.twins, status }
    };
    to.iter().chain(leaving).map(row).collect()
}

fn state(context: &FrameContext, slot: &Slot) -> RowState {
    let &FrameContext { story, moment, .. } = context;
    match story.round_of(slot.project) {
        Some(round) if round.get() < moment.rounds_paid() => RowState::Funded(round),
        Some(round) if round.number() == moment.scene && (PICK.0..FLY.1).contains(&moment.progress) => {
            RowState::Winning(round)
        }
        _ if slot.standing.is_some_and(|standing| standing.status.is_in_the_running())
            && moment.scene < last_scene(story) =>
        {
            RowState::Running
        }
        _ => RowState::Out,
    }
}

fn status(context: &FrameContext, slot: &Slot, state: RowState) -> String {
    let &FrameContext { stage, narrator, story, moment, .. } = context;
    match (state, slot.standing) {
        (RowState::Funded(round), _) => {
            rules::page::funded_status(narrator, round, moment.scene == last_scene(story))
        }
        (RowState::Winning(_), _) if moment.progress >= FLY.0 => {
            let (cost, hundredths) = (narrator.cost(slot.project), (moment.eased(FLY) * 100.0) as u128);
            status::filling(
                narrator.units,
                Decimal::from_billionths(cost.billionths() / 100 * hundredths),
                cost,
            )
        }
        (_, Some(Standing { status: Status::Short, .. }))
            if moment.scene == last_scene(story)
                && let Some((rounds, _)) = dropped_after(story, slot.project) =>
        {
            status::out_after(rounds)
        }
        (RowState::Running, _) if stage.is_quiz && (moment.scene == 0 || moment.progress >= SETTLE.0) => {
            "?".to_owned()
        }
        (_, Some(standing)) => rules::page::standing(narrator, standing),
        (_, None) => String::new(),
    }
}

fn is_featured(context: &FrameContext, project: ProjectIndex) -> bool {
    let &FrameContext { story, moment, .. } = context;
    match context.round {
        Some(round) => round.project == project && moment.progress >= PICK.0,
        None => moment.scene > 0 && surprising(story).contains(&project),
    }
}

/// The winner and the losers that the result's caption compares.
fn surprising(story: &Story) -> Vec<ProjectIndex> {
    story
        .surprise
        .iter()
        .flat_map(|pair| [pair.winner].into_iter().chain(pair.losers.iter().copied().take(2)))
        .collect()
}

fn slots_at_rest(context: &FrameContext, scene: usize, pinned: Option<ProjectIndex>) -> Vec<Slot> {
    let &FrameContext { stage, story, layout, .. } = context;
    let mut wanted = if scene == last_scene(story) { surprising(story) } else { Vec::new() };
    wanted.extend(pinned);
    let funded = scene.min(story.rounds.len());
    // Where the rows are too few for all, the result gives most of them to winners.
    let most_unfunded = if scene == last_scene(story) {
        layout.most_rows.saturating_sub(funded).max(layout.most_rows / 3 + 1).min(layout.most_rows)
    } else {
        layout.most_rows
    };
    let mut unfunded = fold_twins(context, &story.state(scene).standings, funded);
    unfunded.truncate(most_unfunded);
    let mut slots = slots(context, unfunded, funded, true, &wanted);
    if stage.is_quiz && scene < story.rounds.len() {
        slots = slots.into_iter().ordered_by(|slot| slot.standing.map(|standing| standing.project));
    }
    slots
}

/// The latest winners, then the rest by their standing. With too few rows, the earliest winners are left out.
/// Each `wanted` project gets a row, if need be in place of another.
fn slots(
    context: &FrameContext,
    unfunded: Vec<Slot>,
    funded: usize,
    keeps_last_winner: bool,
    wanted: &[ProjectIndex],
) -> Vec<Slot> {
    let &FrameContext { narrator, story, layout, .. } = context;
    let twin = |project: ProjectIndex| narrator.count.projects[project].twin;
    let room = (layout.most_rows - unfunded.len()).max(keeps_last_winner.into());
    let mut slots: Vec<Slot> = Vec::new();
    for round in story.rounds[..funded].iter().rev() {
        match slots.iter().position(|later| funded > room && twin(later.project) == twin(round.project)) {
            Some(later) => slots[later].twins += 1,
            None if slots.len() < room => {
                slots.push(Slot { project: round.project, standing: None, twins: 0 })
            }
            None => {}
        }
    }
    slots.reverse();
    slots.extend(unfunded);
    slots.truncate(layout.most_rows);

    for &project in wanted {
        let is_shown = |slot: &Slot| {
            slot.project == project
                || (slot.twins > 0
                    && twin(slot.project) == twin(project)
                    && slot.standing.is_some() == story.round_of(project).is_none())
        };
        if !slots.iter().any(is_shown) {
            if slots.len() == layout.most_rows
                && let Some(spare) = slots.iter().rposition(|slot| !wanted.contains(&slot.project))
            {
                slots.remove(spare);
            }
            let standing = standing_after(story, project, funded);
            let is_funded = story.round_of(project).is_some_and(|round| round.get() < funded);
            slots.insert(
                if is_funded && keeps_last_winner { 0 } else { slots.len() },
                Slot { project, standing, twins: 0 },
            );
        }
    }
    slots
}

/// Where the rows are too few, projects with the same cost and support share one.
fn fold_twins(context: &FrameContext, standings: &[Standing], funded: usize) -> Vec<Slot> {
    let &FrameContext { narrator, layout, .. } = context;
    let twin = |standing: &Standing| narrator.count.projects[standing.project].twin;
    let mut seen: HashMap<ProjectIndex, usize> = HashMap::new();
    let earlier_twins = |standing| {
        let count = seen.entry(twin(standing)).or_default();
        *count += 1;
        *count - 1
    };
    let depths: Vec<_> = standings.iter().map(earlier_twins).collect();
    let rows_at = |depth: usize| depths.iter().filter(|&&other| other <= depth).count();
    let room = layout.most_rows.saturating_sub(funded);
    let deepest = (1..layout.most_rows).take_while(|&depth| rows_at(depth) <= room).last().unwrap_or(0);
    let shown = standings.iter().zip(depths).filter(|&(_, depth)| depth <= deepest);
    let slot = |(standing, depth): (&Standing, usize)| {
        let twins = if depth == deepest { seen[&twin(standing)] - depth - 1 } else { 0 };
        Slot { project: standing.project, standing: Some(*standing), twins }
    };
    shown.take(layout.most_rows).map(slot).collect()
}
