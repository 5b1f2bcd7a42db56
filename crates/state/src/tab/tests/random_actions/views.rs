//! Edits mixed with changes of kind and of purpose, held against a plain table of what was typed.

use super::*;

/// Stands for a mark that was made under another kind of ballot, so that any number will do.
const ANY: &str = "?";

/// Lines count round, so that each turn finds one.
#[derive(Clone, Debug)]
pub enum Turn {
    Kind(BallotKind),
    Seats(bool),
    AddProject,
    AddRow,
    Remove(Line),
    Duplicate(Line),
    Swap(Line, usize),
    Clear(usize, usize),
    PasteTwoRows,
    /// Deletes the first project, and takes that back.
    Regret,
    Reload,
}

pub fn turns() -> impl Strategy<Value = Vec<Turn>> {
    let line = || prop_oneof![(0..9usize).prop_map(Line::Project), (0..9usize).prop_map(Line::Row)];
    let others = vec![Turn::AddProject, Turn::AddRow, Turn::PasteTwoRows, Turn::Regret, Turn::Reload];
    let turn = prop_oneof![
        3 => select(BallotKind::ALL).prop_map(Turn::Kind),
        2 => any::<bool>().prop_map(Turn::Seats),
        4 => select(others),
        2 => line().prop_map(Turn::Remove),
        1 => line().prop_map(Turn::Duplicate),
        1 => (line(), 0..9usize).prop_map(|(line, other)| Turn::Swap(line, other)),
        2 => (0..9usize, 0..9usize).prop_map(|(row, project)| Turn::Clear(row, project)),
    ];
    prop::collection::vec(turn, 1..10)
}

#[derive(Debug, PartialEq)]
struct Table {
    costs: Vec<String>,
    marks: Vec<Vec<String>>,
}

impl Table {
    fn of(draft: &Draft) -> Self {
        let marks = |row| (0..draft.projects.len()).map(|project| choice(row, project).text(draft)).collect();
        Self {
            costs: draft.project_indexes().map(|project| Cell::Cost(project).text(draft)).collect(),
            marks: (0..draft.rows.len()).map(marks).collect(),
        }
    }

    fn count(&self, line: Line) -> usize {
        if matches!(line, Line::Row(_)) { self.marks.len() } else { self.costs.len() }
    }

    /// Takes the turn, and gives the edit that does the same.
    fn follow(&mut self, turn: Turn) -> Option<Edit> {
        let (projects, rows) = (self.costs.len(), self.marks.len());
        let found = |line: Line| line.at(line.place() % self.count(line));
        let edit = match turn {
            Turn::Kind(kind) => Edit::Kind(kind),
            Turn::Seats(seats) => Edit::Seats(seats),
            Turn::AddProject => Edit::AddProject,
            Turn::AddRow => Edit::AddRow,
            Turn::Remove(line) if self.count(line) > 1 => Edit::Remove(found(line)),
            Turn::Duplicate(line) => Edit::Duplicate(found(line)),
            Turn::Swap(line, other) => Edit::Swap(found(line), other % self.count(line)),
            Turn::Clear(row, project) => Edit::Type(choice(row % rows, project % projects), String::new()),
            Turn::PasteTwoRows => Edit::Paste(choice(rows, 0), "1\n1".into()),
            Turn::Remove(_) | Turn::Regret | Turn::Reload => return None,
        };
        let Self { costs, marks } = self;
        let row_with = |first: &str| [vec![first.to_owned()], vec![String::new(); projects - 1]].concat();
        match edit {
            Edit::AddProject => marks.iter_mut().chain([costs]).for_each(|line| line.push(String::new())),
            Edit::AddRow => marks.push(row_with("")),
            Edit::Paste(..) => marks.extend([row_with(ANY), row_with(ANY)]),
            Edit::Type(Cell::Choice { row, project }, _) => marks[row][project.get()].clear(),
            Edit::Remove(Line::Row(at)) => drop(marks.remove(at)),
            Edit::Remove(Line::Project(at)) => {
                marks.iter_mut().chain([costs]).for_each(|line| drop(line.remove(at)))
            }
            Edit::Duplicate(Line::Row(at)) => marks.insert(at, marks[at].clone()),
            Edit::Duplicate(Line::Project(at)) => {
                costs.insert(at, costs[at].clone());
                marks.iter_mut().for_each(|row| row.insert(at + 1, String::new()));
            }
            Edit::Swap(Line::Row(at), other) => marks.swap(at, other),
            Edit::Swap(Line::Project(at), other) => {
                marks.iter_mut().chain([costs]).for_each(|line| line.swap(at, other))
            }
            _ => {}
        }
        Some(edit)
    }
}

impl Player {
    pub(super) fn mix_views(&mut self, kind: BallotKind, turns: Vec<Turn>) {
        let home = [Edit::Kind(kind), Edit::Seats(false)];
        self.take_edits(home.clone());
        let draft = self.vote().draft().clone();
        let numbers = |row: usize| {
            let cells =
                (0..draft.projects.len()).map(|project| ((row * 5 + project * 3) % 7 * 2).to_string());
            let cells =
                cells.map(|text| if kind == BallotKind::Approval && text != "0" { "x".into() } else { text });
            Vec::from_iter(cells).join("\t") + "\n"
        };
        self.take(Step::Edit(Edit::Paste(choice(0, 0), (0..draft.rows.len()).map(numbers).collect())));
        let mut table = Table::of(self.vote().draft());

        for turn in turns {
            match turn {
                Turn::Reload => self.reload(),
                Turn::Regret => {
                    self.take(Step::Edit(Edit::Remove(Line::Project(0))));
                    self.take(Step::Undo);
                }
                turn => self.take_edits(table.follow(turn)),
            }
        }

        self.take_edits(home);
        let mut shown = Table::of(self.vote().draft());
        for (shown, typed) in shown.marks.iter_mut().flatten().zip(table.marks.iter().flatten()) {
            if typed == ANY && !shown.is_empty() {
                ANY.clone_into(shown);
            }
        }
        assert_eq!((shown, self.vote().draft().budget), (table, draft.budget));
    }
}
