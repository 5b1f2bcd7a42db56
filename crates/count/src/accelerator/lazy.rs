//! Finding a round's winner without pricing every project. See section 1 of the argument.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::Race;
use model::election::ProjectIndex;

/// What a look at a project's supporters shows of its price.
pub enum Look<Price> {
    /// It can never be funded.
    Out,
    /// A floor that is higher than the last. The next look comes only if the project may still win.
    AtLeast(Price),
    Exactly(Price),
}

impl<Price> From<Option<Price>> for Look<Price> {
    fn from(price: Option<Price>) -> Self {
        price.map_or(Self::Out, Self::Exactly)
    }
}

/// The last known price of each set of twins, under a rule whose prices never fall.
pub struct Floors<'a, Price> {
    race: &'a Race<'a>,
    queue: BinaryHeap<Reverse<(Price, ProjectIndex)>>,
}

impl<'a, Price: Ord + Clone> Floors<'a, Price> {
    pub fn new(race: &'a Race<'a>, mut opening: impl FnMut(ProjectIndex) -> Price) -> Self {
        Self {
            race,
            queue: race.twins.firsts.iter().map(|&first| Reverse((opening(first), first))).collect(),
        }
    }

    /// Gives the equally cheap projects in the order of the tie-break, and takes out the first of them.
    /// A project that is not open never opens again. `look` is told the project's floor.
    pub fn take_cheapest(
        &mut self,
        is_open: impl Fn(ProjectIndex) -> bool,
        mut look: impl FnMut(ProjectIndex, &Price) -> Look<Price>,
    ) -> Option<(Vec<ProjectIndex>, Price)> {
        let (Self { race, queue }, mut priced, mut lowest) = (self, Vec::new(), None::<Price>);
        while queue
            .peek()
            .is_some_and(|Reverse((floor, _))| lowest.as_ref().is_none_or(|lowest| floor <= lowest))
        {
            let Reverse((floor, first)) = queue.pop()?;
            let Some(project) = race.twins.from(first).find(|&twin| is_open(twin)) else { continue };
            match look(project, &floor) {
                Look::Out => {}
                Look::AtLeast(higher) => queue.push(Reverse((higher, project))),
                Look::Exactly(price) => {
                    debug_assert!(price >= floor, "a price has fallen");
                    lowest = lowest.into_iter().chain([price.clone()]).min();
                    priced.push((price, project));
                }
            }
        }
        let lowest = lowest?;
        let cheapest = priced.iter().filter(|(price, _)| *price == lowest).map(|&(_, project)| project);
        let best = race.with_twins(cheapest, is_open);
        queue.extend(priced.into_iter().filter_map(|(price, project)| {
            Some(Reverse((price, if project == best[0] { race.twins.next(project)? } else { project })))
        }));
        Some((best, lowest))
    }
}
