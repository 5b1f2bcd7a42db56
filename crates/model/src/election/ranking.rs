//! Ranking without typing numbers.

use super::{BallotKind, Choices, Decimal, ProjectIndex};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rerank {
    /// Puts it last.
    Add,
    Up,
    Down,
    /// Gives it the rank of the one above.
    Tie,
    Remove,
}

/// The projects of each rank, best first.
pub fn ranks(choices: &Choices) -> Vec<Vec<ProjectIndex>> {
    let entries = choices.by_preference(BallotKind::Ranked);
    let equal = entries.chunk_by(|one, next| one.1 == next.1);
    equal.map(|equal| equal.iter().map(|(project, _)| *project).collect()).collect()
}

impl Rerank {
    /// A project that shares its rank first leaves the others, and only then passes another.
    pub fn applied_to(self, choices: &Choices, project: ProjectIndex) -> Choices {
        let mut ranks = ranks(choices);
        let rank = ranks.iter().position(|equal| equal.contains(&project));
        ranks.iter_mut().for_each(|equal| equal.retain(|&other| other != project));
        let passes = usize::from(rank.is_some_and(|rank| ranks[rank].is_empty()));
        match (self, rank) {
            (Self::Remove, _) => {}
            (Self::Add, _) | (_, None) => ranks.push(vec![project]),
            (Self::Up, Some(rank)) => ranks.insert(rank.saturating_sub(passes), vec![project]),
            (Self::Down, Some(rank)) => ranks.insert((rank + 1 + passes).min(ranks.len()), vec![project]),
            (Self::Tie, Some(rank)) => ranks[rank.saturating_sub(1)].push(project),
        }
        let numbered = ranks.into_iter().filter(|equal| !equal.is_empty()).zip(1..);
        Choices::new(
            numbered.flat_map(|(equal, rank)| {
                equal.into_iter().map(move |project| (project, Decimal::whole(rank)))
            }),
        )
    }
}
