//! Finding a round's winner without pricing every project. See section 1 of the argument.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::TieBreak;
use model::election::ProjectIndex;

/// Each project's last known price, under a rule whose prices never fall.
pub struct Floors<Price>(BinaryHeap<Reverse<(Price, ProjectIndex)>>);

impl<Price: Ord + Clone> Floors<Price> {
    pub fn new(floors: impl Iterator<Item = (ProjectIndex, Price)>) -> Self {
        Self(floors.map(|(project, floor)| Reverse((floor, project))).collect())
    }

    /// Gives the equally cheap projects in the order of the tie-break, and takes out the first of them.
    /// `price_now` is told the project's floor, and gives `None` for one that is out for good.
    pub fn take_cheapest(
        &mut self,
        ties: &TieBreak,
        mut price_now: impl FnMut(ProjectIndex, &Price) -> Option<Price>,
    ) -> Option<(Vec<ProjectIndex>, Price)> {
        let (mut priced, mut lowest) = (Vec::new(), None::<Price>);
        while self
            .0
            .peek()
            .is_some_and(|Reverse((floor, _))| lowest.as_ref().is_none_or(|lowest| floor <= lowest))
        {
            let Reverse((floor, project)) = self.0.pop()?;
            if let Some(price) = price_now(project, &floor) {
                debug_assert!(price >= floor, "a price has fallen");
                lowest = lowest.into_iter().chain([price.clone()]).min();
                priced.push((price, project));
            }
        }
        let lowest = lowest?;
        let mut best =
            Vec::from_iter(priced.iter().filter(|(price, _)| *price == lowest).map(|&(_, project)| project));
        best.sort_by_key(|&project| ties.rank(project));
        self.0.extend(priced.into_iter().filter(|&(_, project)| project != best[0]).map(Reverse));
        Some((best, lowest))
    }
}
