//! Reasons to doubt that equal ids in several files are one person. `docs/pots.md` says how the limits were chosen.

use foldhash::HashSet;
use indexmap::IndexMap;

use super::people::Detail;
use super::{Join, Pot, Vote};
use crate::election::Keyword;
use i18n::{Message, excerpt, message};

/// Ids that fill this many thousandths of their own range only number the rows.
const THOUSANDTHS_OF_ROW_NUMBERS: u128 = 999;
/// Fewer city-wide ballots than this, cast in one way, show nothing about their ids.
const FEWEST_CAST_ONE_WAY: usize = 100;
/// Of those ballots, at least this part should have an id that another pot has too.
const LEAST_PERCENT_ELSEWHERE: usize = 25;

impl Vote {
    /// Whether it is known which ballots are one person's.
    pub fn knows_people(&self) -> bool {
        self.join != Join::Unknown || self.pots.len() == 1
    }

    /// For work that needs to know that.
    pub fn check_knows_people(&self) -> Result<(), Message> {
        if self.knows_people() { Ok(()) } else { Err(message!("pots-people-unknown")) }
    }

    /// Whether it can be told how many people got nothing. Without one of its pots, that figure can be double.
    pub fn tells_who_got_nothing(&self) -> bool {
        self.knows_people() && self.missing().is_empty()
    }

    /// Fails with the first reason to doubt that equal ids, and only those, are one person.
    pub(super) fn check_ids(&self) -> Result<(), Message> {
        for person in self.people() {
            if person.detail(Detail::Id).is_empty() {
                return Err(self.about(person.casts[0].pot(), message!("pots-no-ids")));
            }
            person.check_agrees(Detail::Age)?;
            person.check_agrees(Detail::Sex)?;
        }
        self.odd_ids().map_or(Ok(()), Err)
    }

    /// A pattern in the ids that speaks against joining ballots by them. The ballots must be so joined.
    pub(super) fn odd_ids(&self) -> Option<Message> {
        let mut numbered = self.pots.iter().filter(|pot| numbers_its_rows(pot));
        match numbered.next().zip(numbered.next()) {
            Some((first, second)) => {
                Some(message!("pots-ids-numbered", first = &first.name, second = &second.name))
            }
            None => self.ids_of_one_pot_only(),
        }
    }

    /// A city may give a ballot that was cast in some way, such as online, a new id in each pot.
    fn ids_of_one_pot_only(&self) -> Option<Message> {
        let has_districts = self.pots.iter().any(|pot| !pot.covers_the_city());
        let column = |pot: &Pot| {
            pot.draft.voter_list.column("voting_method").filter(|_| has_districts && pot.covers_the_city())
        };
        let columns = Vec::from_iter(self.pots.iter().map(column));
        // For each pot and way of voting: its ballots, and those of someone who voted in another pot too.
        let mut tallies = IndexMap::<_, (usize, usize), foldhash::fast::RandomState>::default();
        for person in self.people() {
            for cast in person.casts {
                let Some((voter, column)) = cast.listed().zip(columns[cast.pot()]) else { continue };
                let way = self.pots[cast.pot()].draft.voter_list.cell(voter, column).trim();
                let (ballots, elsewhere) = tallies.entry((cast.pot(), way)).or_default();
                *ballots += 1;
                *elsewhere += usize::from(person.casts.iter().any(|other| other.pot() != cast.pot()));
            }
        }
        let is_odd = |&(_, (ballots, elsewhere)): &(_, (usize, usize))| {
            ballots >= FEWEST_CAST_ONE_WAY && 100 * elsewhere < LEAST_PERCENT_ELSEWHERE * ballots
        };
        let ((pot, way), (ballots, elsewhere)) = tallies.into_iter().find(is_odd)?;
        Some(self.about(pot, message!("pots-ids-apart", way = excerpt(way, 40), ballots, elsewhere)))
    }
}

fn numbers_its_rows(pot: &Pot) -> bool {
    let list = &pot.draft.voter_list;
    let Some(column) = list.column(Detail::Id.keyword()) else { return false };
    let ids = || (0..list.rows.len()).map(|voter| list.cell(voter, column).trim().parse::<u64>().ok());
    let range = ids().try_fold((u64::MAX, 0), |(least, most), id| Some((least.min(id?), most.max(id?))));
    let Some((least, most)) = range.filter(|(least, most)| least < most) else { return false };
    let fills =
        |count: usize| 1000 * count as u128 >= THOUSANDTHS_OF_ROW_NUMBERS * (u128::from(most - least) + 1);
    fills(list.rows.len()) && fills(HashSet::from_iter(ids()).len())
}
