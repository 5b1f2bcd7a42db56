//! The rounds of equal shares with their exact caps. See section 2 of the argument.

use std::cmp::{Ordering, Reverse};
use std::collections::BinaryHeap;

use dashu_ratio::RBig;

use crate::{Funding, Race};
use model::election::{Amount, ProjectIndex, Room};
use model::transcript::RoundKind;

mod accounts;
mod floor;
mod instance;
mod price;

use accounts::Accounts;
use floor::Floor;
pub use instance::Instance;
pub use price::{Price, Quote};

pub fn run(funding: &mut Funding) {
    for (best, price) in Rounds::new(funding.race, &funding.share) {
        let round = RoundKind::EqualShares { cap: Amount(price.cap()), position: price.position };
        funding.fund(&best, round, RBig::ZERO);
    }
}

/// A count in progress. Each step gives a round's equally cheap projects, with the winner first, and their price.
pub struct Rounds<'a> {
    accounts: Accounts<'a>,
    room: Room<'a>,
    queue: BinaryHeap<Reverse<Floor>>,
}

impl<'a> Rounds<'a> {
    pub fn new(race: &'a Race<'a>, share: &RBig) -> Self {
        Self::open(&Instance::new(race), share)
    }

    pub(super) fn open(instance: &Instance<'a>, share: &RBig) -> Self {
        let race = instance.race;
        let queue =
            race.twins.firsts.iter().map(|&project| Reverse(Floor::opening(instance, project))).collect();
        Self { accounts: Accounts::new(instance.clone(), share), room: race.room.clone(), queue }
    }

    /// The contenders that are still in the running, and that no floor shows to be dearer than `price`. It leaves out
    /// their later twins, which are behind them.
    pub(super) fn rivals(&self, price: &Price) -> Vec<ProjectIndex> {
        let close = self.queue.iter().filter(|Reverse(floor)| !floor.is_above(price));
        close.filter_map(|Reverse(floor)| self.first_open(floor.project)).collect()
    }

    /// The project itself, or else its first twin that is not shut out.
    fn first_open(&self, project: ProjectIndex) -> Option<ProjectIndex> {
        self.accounts.instance.race.twins.from(project).find(|&twin| self.room.allows(twin))
    }

    /// An unfunded contender's price before the next round, or `None` if its supporters cannot pay.
    pub fn price_now(&mut self, project: ProjectIndex) -> Option<Price> {
        self.quote_now(project).map(|quote| quote.price)
    }

    pub(super) fn quote_now(&mut self, project: ProjectIndex) -> Option<Quote<'a>> {
        let floor = Floor::opening(&self.accounts.instance, project).refreshed(&mut self.accounts)?;
        price::quote(&self.accounts, &floor)
    }

    pub(super) fn fund(&mut self, project: ProjectIndex, quote: &Quote) {
        self.accounts.pay(project, quote);
        self.room.fund(project);
    }

    /// The equally cheap projects with the winner first, and how it is to be paid for.
    pub(super) fn choose(&mut self) -> Option<(Vec<ProjectIndex>, Quote<'a>)> {
        let mut cheapest: Vec<(Floor, Quote)> = Vec::new();
        let mut beaten = Vec::new();
        while let Some(&Reverse(mut floor)) = self.queue.peek() {
            if cheapest.first().is_some_and(|(_, best)| floor.is_above(&best.price)) {
                break;
            }
            self.queue.pop();
            let Some(project) = self.first_open(floor.project) else { continue };
            floor.project = project;
            if !floor.is_current(&self.accounts) {
                self.queue.extend(floor.refreshed(&mut self.accounts).map(Reverse));
                continue;
            }
            let Some(quote) = price::quote(&self.accounts, &floor) else { continue };
            debug_assert!(!floor.is_above(&quote.price), "a floor is above its exact price");
            match cheapest.first().map(|(_, best)| quote.price.compare(&best.price)) {
                Some(Ordering::Greater) => beaten.push(floor),
                Some(Ordering::Less) => {
                    beaten.extend(cheapest.drain(..).map(|(floor, _)| floor));
                    cheapest.push((floor, quote));
                }
                _ => cheapest.push((floor, quote)),
            }
        }
        let race = self.accounts.instance.race;
        let best =
            race.with_twins(cheapest.iter().map(|(floor, _)| floor.project), |it| self.room.allows(it));
        let at = cheapest.iter().position(|(floor, _)| floor.project == best[0])?;
        let (mut floor, quote) = cheapest.swap_remove(at);
        if let Some(twin) = race.twins.next(floor.project) {
            floor.project = twin;
            beaten.push(floor);
        }
        self.queue.extend(cheapest.into_iter().map(|(floor, _)| floor).chain(beaten).map(Reverse));
        Some((best, quote))
    }
}

impl Iterator for Rounds<'_> {
    type Item = (Vec<ProjectIndex>, Price);

    fn next(&mut self) -> Option<Self::Item> {
        let (best, quote) = self.choose()?;
        self.fund(best[0], &quote);
        Some((best, quote.price))
    }
}
