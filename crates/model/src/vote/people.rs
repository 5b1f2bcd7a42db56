//! Which ballots are one person's.

use foldhash::{HashMap, HashMapExt};

use super::{Join, Pot, PotIndex, Vote};
use crate::election::{Choices, Decimal, Keyword, keywords};
use crate::ordering::Ordered;
use i18n::{Message, excerpt, message};

keywords!(
    /// What a file may say of a voter. Its keyword is the column's heading.
    Detail { Id = "voter_id", Age = "age", Sex = "sex" }
);

/// One voter's ballot in one pot.
#[derive(Clone, Copy, Debug)]
pub struct Cast {
    person: u32,
    pot: PotIndex,
    row: u32,
    /// Their place among the file's voters, from 1.
    number: u32,
    /// Their place in the file's voter list.
    listed: Option<u32>,
}

impl Cast {
    pub fn pot(self) -> PotIndex {
        self.pot
    }

    /// The ballot's row in the pot's draft.
    pub fn row(self) -> usize {
        self.row as usize
    }

    /// The voter's place in the pot's voter list, if they have one.
    pub fn listed(self) -> Option<usize> {
        self.listed.map(|listed| listed as usize)
    }
}

#[derive(Clone, Debug)]
pub struct People {
    /// Person by person, in the order in which the files first name them.
    casts: Vec<Cast>,
    count: u32,
    /// For each pot, the column of each [`Detail`].
    columns: Vec<Vec<Option<usize>>>,
}

impl People {
    pub fn new(pots: &[Pot], join: Join) -> Self {
        let columns = |pot: &Pot| {
            Detail::ALL.iter().map(|detail| pot.draft.voter_list.column(detail.keyword())).collect()
        };
        let mut people = Self { casts: Vec::new(), count: 0, columns: pots.iter().map(columns).collect() };
        let mut by_id =
            HashMap::with_capacity(pots.iter().map(|pot| pot.draft.voter_list.rows.len()).max().unwrap_or(0));
        let prefix = pots.iter().find_map(prefix_of_second_parts);
        for (at, pot) in PotIndex::enumerate(pots) {
            for ((row, listed), number) in pot.draft.voters_in_order().into_iter().zip(1..) {
                let listed = listed.map(|listed| listed as u32);
                let mut cast = Cast { person: people.count, pot: at, row: row as u32, number, listed };
                let id = people.detail(pots, cast, Detail::Id);
                if join == Join::Ids && !id.is_empty() {
                    let id =
                        prefix.and_then(|it| id.strip_prefix(it)).filter(|id| !id.is_empty()).unwrap_or(id);
                    cast.person = *by_id.entry(id).or_insert(people.count);
                }
                people.count += u32::from(cast.person == people.count);
                people.casts.push(cast);
            }
        }
        people.casts = people.casts.into_iter().ordered_by_number(|cast| cast.person as usize);
        people
    }

    /// Empty if the file does not say.
    fn detail<'a>(&self, pots: &'a [Pot], cast: Cast, detail: Detail) -> &'a str {
        let place = cast.listed.zip(self.columns[cast.pot()][detail as usize]);
        place.map_or("", |(voter, column)| {
            pots[cast.pot()].draft.voter_list.cell(voter as usize, column).trim()
        })
    }
}

/// Someone who voted in at least one pot.
#[derive(Clone, Copy)]
pub struct Person<'a> {
    vote: &'a Vote,
    /// In the order of the pots. An id that a file repeats gives several in one pot.
    pub(super) casts: &'a [Cast],
}

impl PartialEq for Person<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.casts, other.casts)
    }
}

impl<'a> Person<'a> {
    /// Their id. A ballot that is joined to no other by an id is `N:ID`, or `N:NUMBER` if it has none.
    pub fn id(self) -> String {
        let Cast { pot, number, .. } = self.casts[0];
        match (self.detail(Detail::Id), self.vote.join) {
            ("", _) => pot.qualify(number),
            (id, Join::None | Join::Unknown) => pot.qualify(id),
            (id, Join::Ids) => id.to_owned(),
        }
    }

    /// Each of their ballots, with its pot.
    pub fn ballots(self) -> impl Iterator<Item = (PotIndex, &'a Choices)> {
        self.casts.iter().map(|cast| (cast.pot(), &self.vote.pots[cast.pot()].draft.rows[cast.row()].choices))
    }

    /// The districts in whose pots they voted, each once and sorted.
    pub fn districts(self) -> Vec<&'a str> {
        let pots = self.casts.iter().map(|cast| &self.vote.pots[cast.pot()]);
        let mut districts: Vec<_> = pots.filter_map(Pot::district).collect();
        districts.sort_unstable();
        districts.dedup();
        districts
    }

    /// As the first file to give it has it, or empty.
    pub(super) fn detail(self, detail: Detail) -> &'a str {
        self.stated(detail).next().map_or("", |(_, text)| text)
    }

    fn stated(self, detail: Detail) -> impl Iterator<Item = (&'a Pot, &'a str)> {
        let (pots, people) = (&self.vote.pots, self.vote.joined_people());
        let all = self.casts.iter().map(move |&cast| (&pots[cast.pot()], people.detail(pots, cast, detail)));
        all.filter(|(_, text)| !text.is_empty())
    }

    pub(super) fn check_agrees(self, detail: Detail) -> Result<(), Message> {
        let mut stated = self.stated(detail);
        let Some((first, one)) = stated.next() else { return Ok(()) };
        stated.find(|(_, other)| !is_alike(one, other)).map_or(Ok(()), |(second, other)| {
            Err(message!(
                "pots-ids-disagree",
                id = excerpt(&self.id(), 40),
                column = detail.keyword(),
                one = excerpt(one, 40),
                first = &first.name,
                other = excerpt(other, 40),
                second = &second.name
            ))
        })
    }
}

/// A spreadsheet may have turned an age of 40 into 40.0.
fn is_alike(one: &str, other: &str) -> bool {
    one.eq_ignore_ascii_case(other) || one.parse::<Decimal>().is_ok_and(|number| other.parse() == Ok(number))
}

impl Vote {
    fn joined_people(&self) -> &People {
        self.derived.people.get_or_init(|| People::new(&self.pots, self.join))
    }

    /// The number of people, each counted once.
    pub fn voters(&self) -> u32 {
        self.joined_people().count
    }

    pub fn people(&self) -> impl Iterator<Item = Person<'_>> {
        let casts = self.joined_people().casts.chunk_by(|one, next| one.person == next.person);
        casts.map(|casts| Person { vote: self, casts })
    }

    /// Finds someone by [`Person::id`], or by an id that only one person's ballots have.
    pub fn person(&self, id: &str) -> Result<Person<'_>, Message> {
        let id = id.trim();
        let mut found: Vec<_> = self.people().filter(|person| person.id() == id).collect();
        if found.is_empty() && !id.is_empty() {
            found.extend(self.people().filter(|person| person.detail(Detail::Id) == id));
        }
        let id = excerpt(id, 40);
        match found[..] {
            [] => Err(message!("voter-unknown", id)),
            [person, ..] if found.iter().all(|other| other.ballots().eq(person.ballots())) => Ok(person),
            [first, .., last] if first.id() != last.id() => {
                Err(message!("pots-voter-unclear", id, example = excerpt(&first.id(), 50)))
            }
            _ => Err(message!("voter-twice", id, count = found.len())),
        }
    }
}

/// Pabulib splits a ballot that was too long in two, and its comment says what the second part's id starts with.
fn prefix_of_second_parts(pot: &Pot) -> Option<&str> {
    let (_, rest) = pot.key("comment").split_once("adding the prefix ")?;
    Some(rest.split_once(" to the voter_id")?.0).filter(|prefix| prefix.parse::<u64>().is_ok())
}
