//! The turnout of each group of tickets, and what each group got.

use std::collections::BTreeMap;

use crate::{BallotMarks, Fate, PollBook};
use model::election::{Decimal, ProjectIndex};

/// The figures of a smaller group would say too much of its members' ballots.
pub const SMALLEST_GROUP: usize = 10;

#[derive(Clone, Debug, PartialEq)]
pub struct Turnout {
    pub group: String,
    pub voted: u32,
    /// Without the cancelled ones.
    pub tickets: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct GroupOutcome {
    pub group: String,
    /// Whether it includes the small groups, whose figures could otherwise be had by subtraction.
    pub has_others: bool,
    pub voters: usize,
    pub percent_of_voters: u32,
    /// Each winner's cost is spread evenly over all who chose it.
    pub percent_of_money: u32,
    /// To one decimal place.
    pub winners_per_voter: Decimal,
}

impl PollBook {
    /// In the order in which the groups were made.
    pub fn turnout(&self) -> Vec<Turnout> {
        let mut groups: Vec<Turnout> = Vec::new();
        for batch in &self.batches {
            match groups.iter_mut().find(|known| known.group == batch.group) {
                Some(known) => known.tickets += batch.numbers.len() as u32,
                None => groups.push(Turnout {
                    group: batch.group.clone(),
                    voted: 0,
                    tickets: batch.numbers.len() as u32,
                }),
            }
        }
        for (ticket, fate) in self.fates().into_iter().filter(|(ticket, _)| self.issued.contains_key(ticket))
        {
            let group = self.group_of(ticket);
            let Some(own) = groups.iter_mut().find(|known| known.group == group) else { continue };
            own.voted += u32::from(matches!(fate, Fate::Counted(..)));
            own.tickets -= u32::from(fate == Fate::Cancelled);
        }
        groups
    }

    pub fn group_outcomes(&self, winners: &[ProjectIndex]) -> Vec<GroupOutcome> {
        let Some(agreement) = self.agreement.as_ref().filter(|it| it.has_tickets) else { return Vec::new() };
        let (all, mut by_group) =
            (Vec::from_iter(self.counted().map(|(_, marks)| marks)), BTreeMap::<_, Vec<_>>::new());
        self.counted()
            .for_each(|(ticket, marks)| by_group.entry(self.group_of(ticket)).or_default().push(marks));
        let small = Vec::from_iter(
            by_group.extract_if(.., |_, own| own.len() < SMALLEST_GROUP).flat_map(|(_, own)| own),
        );
        let host = by_group
            .iter_mut()
            .min_by_key(|(_, own)| own.len())
            .filter(|_| (1..SMALLEST_GROUP).contains(&small.len()));
        let host = host.map(|(&group, own)| {
            own.extend(small);
            group
        });
        let cost = |winner: &ProjectIndex| agreement.poll.ideas[winner.get()].1.approximate();
        let supporters = |ballots: &[&BallotMarks], winner: &ProjectIndex| {
            ballots.iter().filter(|marks| marks[winner.get()] > 0).count()
        };
        let percent = |part: f64, whole: f64| (100.0 * part / whole).round() as u32;
        let outcome = |Turnout { group, .. }| {
            let own = by_group.get(group.as_str()).filter(|own| own.len() < all.len())?;
            let money = winners.iter().map(|winner| {
                cost(winner) * supporters(own, winner) as f64 / supporters(&all, winner) as f64
            });
            let won: usize = winners.iter().map(|winner| supporters(own, winner)).sum();
            Some(GroupOutcome {
                has_others: host == Some(&group),
                group,
                voters: own.len(),
                percent_of_voters: percent(own.len() as f64, all.len() as f64),
                percent_of_money: percent(money.sum(), winners.iter().map(cost).sum()),
                winners_per_voter: Decimal::from(((10 * won + own.len() / 2) / own.len()) as u32)
                    .part_of(10.into()),
            })
        };
        self.turnout().into_iter().filter_map(outcome).collect()
    }
}
