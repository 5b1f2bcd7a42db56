//! What the user has typed. The draft that is shown and counted is derived from it, for the kind of ballot and the
//! purpose that are chosen. So changing those changes nothing that was typed.

use std::sync::Arc;

use super::Line;
use super::ballot::Ballot;
use model::election::{BallotKind, BallotRow, Choices, Cost, Decimal, Draft, MOST_PROJECTS, ProjectIndex};

/// What was typed, wherever the draft shows something else. Each part is empty while the draft shows just that.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Entered {
    /// The budget while seats are shown, and the number of seats while money is.
    pub other_budget: Option<Decimal>,
    /// One for each project, while seats are shown.
    pub costs: Vec<Cost>,
    /// One for each row, once any was typed under another kind than is shown.
    pub ballots: Option<Arc<Vec<Ballot>>>,
}

/// An election that is being edited, with all that was typed in one place.
pub struct Sheet {
    /// With the costs in money. Its budget is the one in view, and its rows wait for [`Self::view`].
    pub(super) draft: Draft,
    pub(super) seats: bool,
    other_budget: Option<Decimal>,
    ballots: Option<Arc<Vec<Ballot>>>,
    are_rows_stale: bool,
    /// The ids that the rules name. A new project must not take over a deleted one's place in them.
    pub(super) reserved_ids: Vec<String>,
}

impl Sheet {
    pub fn new(view: &Draft, seats: bool, entered: &Entered, reserved_ids: Vec<String>) -> Self {
        let mut draft = view.clone();
        for (at, project) in draft.projects.iter_mut().enumerate() {
            if seats && !project.is_withdrawn() {
                project.cost = entered.costs.get(at).copied().unwrap_or_default();
            }
        }
        let (other_budget, ballots) = (entered.other_budget, entered.ballots.clone());
        Self { draft, seats, other_budget, ballots, are_rows_stale: false, reserved_ids }
    }

    /// The draft to show and count, and what it does not show.
    pub fn view(self) -> (Draft, Entered) {
        let Self { mut draft, seats, other_budget, mut ballots, are_rows_stale, .. } = self;
        if let Some(all) = ballots.as_ref().filter(|_| are_rows_stale) {
            let kind = draft.kind;
            let longest = all.iter().map(|ballot| ballot.chosen().count()).max().unwrap_or(0);
            let row =
                |ballot: &Ballot| BallotRow { voters: ballot.voters, choices: ballot.shown(kind, longest) };
            draft.rows = Arc::new(all.iter().map(row).collect());
            ballots.take_if(|all| all.iter().flat_map(|ballot| &ballot.typed).all(|(own, _)| *own == kind));
            // The file's own totals would now disagree with the ballots.
            for project in &mut draft.projects {
                ["votes", "score"].into_iter().for_each(|column| project.set_column(column, ""));
            }
        }
        let mut costs = Vec::new();
        if seats {
            costs.extend(draft.projects.iter().map(|project| project.cost));
            draft.level_costs(Decimal::ONE);
        }
        (draft, Entered { other_budget, costs, ballots })
    }

    /// How many lines this line's table has.
    pub(super) fn count(&self, line: Line) -> usize {
        match (line, &self.ballots) {
            (Line::Row(_), Some(ballots)) => ballots.len(),
            _ => line.count(&self.draft),
        }
    }

    pub(super) fn ballots_mut(&mut self) -> &mut Vec<Ballot> {
        self.are_rows_stale = true;
        let Draft { kind, rows, .. } = &self.draft;
        let ballot =
            |row: &BallotRow| Ballot { voters: row.voters, typed: vec![(*kind, row.choices.clone())] };
        Arc::make_mut(self.ballots.get_or_insert_with(|| Arc::new(rows.iter().map(ballot).collect())))
    }

    /// Changes a ballot under the kind in view. Call [`Self::fix_points`] first.
    pub(super) fn change_ballot(&mut self, row: usize, change: impl FnOnce(&Choices) -> Choices) {
        let kind = self.draft.kind;
        let ballot = &mut self.ballots_mut()[row];
        let choices = change(&ballot.shown(kind, 0));
        ballot.set(kind, choices);
    }

    /// Points that are worked out from ranks would shift as other ballots and projects change. So once the user
    /// edits under points, those in view count as typed.
    pub(super) fn fix_points(&mut self) {
        let Some(ballots) = self.ballots.as_mut().filter(|_| self.draft.kind == BallotKind::Score) else {
            return;
        };
        for (at, row) in self.draft.rows.iter().enumerate() {
            if ballots[at].source_for(BallotKind::Score) == BallotKind::Ranked {
                Arc::make_mut(ballots)[at].set(BallotKind::Score, row.choices.clone());
            }
        }
    }

    /// How many ballots have numbers of this kind that a new order has replaced.
    pub(super) fn outdated(&self, kind: BallotKind) -> usize {
        self.ballots.iter().flat_map(|all| all.iter()).filter(|ballot| ballot.is_outdated(kind)).count()
    }

    pub(super) fn show_kind(&mut self, kind: BallotKind) {
        if kind != self.draft.kind {
            self.ballots_mut();
            self.draft.kind = kind;
        }
    }

    /// The first time, a budget becomes as many seats as it buys projects of average cost.
    pub(super) fn show_seats(&mut self, seats: bool) {
        if std::mem::replace(&mut self.seats, seats) == seats {
            return;
        }
        let running = || self.draft.projects.iter().filter(|project| !project.is_withdrawn());
        let costs = running().map(|project| project.cost.charge()).sum::<Decimal>().billionths();
        let average = costs.checked_div(running().count() as u128).unwrap_or(0);
        let bought = self.draft.budget.filter(|_| seats).map(|budget| {
            let count = budget.billionths().checked_div(average).unwrap_or(1);
            Decimal::ONE * count.clamp(1, MOST_PROJECTS as u128) as u32
        });
        (self.draft.budget, self.other_budget) = (self.other_budget.or(bought), self.draft.budget);
    }

    /// Moves or drops the lines of one table. Votes stay with their projects, and voters with their rows.
    pub(super) fn rearrange(&mut self, table: Line, moved: &dyn Fn(usize) -> Option<usize>) {
        if let Line::Row(_) = table {
            reorder(self.ballots_mut(), moved);
            return Arc::make_mut(&mut self.draft.voter_list).move_rows(moved);
        }
        reorder(&mut self.draft.projects, moved);
        let moved = |project: ProjectIndex| moved(project.get()).map(ProjectIndex::new);
        for (_, choices) in self.ballots_mut().iter_mut().flat_map(|ballot| &mut ballot.typed) {
            if choices.entries().any(|(at, _)| moved(at) != Some(at)) {
                *choices =
                    Choices::new(choices.entries().filter_map(|(at, value)| Some((moved(at)?, value))));
            }
        }
    }
}

fn reorder<Item>(items: &mut Vec<Item>, moved: &dyn Fn(usize) -> Option<usize>) {
    let mut placed: Vec<_> = items.iter().map(|_| None).collect();
    for (place, item) in items.drain(..).enumerate().filter_map(|(at, item)| Some((moved(at)?, item))) {
        placed[place] = Some(item);
    }
    items.extend(placed.into_iter().flatten());
}
