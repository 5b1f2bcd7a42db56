//! Whether some files are the pots of one vote, with no money in it twice.

use foldhash::{HashMap, HashMapExt};

use super::{Pot, PotIndex, Vote};
use crate::election::{Cost, Decimal, MOST_BALLOTS, MOST_PROJECTS, Project};
use i18n::{Message, excerpt, message};

pub const KEYS_OF_A_VOTE: [&str; 3] = ["country", "unit", "instance"];

/// Fewer projects than this may stand in another file by chance.
const FEWEST_IN_A_VIEW: usize = 3;

type Identity<'a> = (&'a str, &'a str, Cost);

pub fn identity(project: &Project) -> Identity<'_> {
    (&project.id, &project.name, project.cost)
}

/// For each project, the places of the pots that list it, rising.
pub fn listings(pots: &[Pot]) -> HashMap<Identity<'_>, Vec<usize>> {
    let mut listings: HashMap<_, Vec<_>> = HashMap::new();
    for (at, pot) in pots.iter().enumerate() {
        pot.draft.projects.iter().for_each(|project| listings.entry(identity(project)).or_default().push(at));
    }
    listings
}

impl Vote {
    /// The first thing that a pot still needs before it can be counted.
    pub fn lack(&self) -> Option<Message> {
        PotIndex::enumerate(self.pots())
            .find_map(|(at, pot)| Some(self.about(at, pot.draft.complete_budget().err()?)))
    }

    /// Fails with the first thing that keeps it from being counted.
    pub fn check(&self) -> Result<(), Message> {
        self.lack().map_or(Ok(()), Err)?;
        if self.pots.len() == 1 {
            return Ok(());
        }
        match self.pots.iter().position(|pot| pot.draft.is_committee()) {
            Some(pot) => Err(self.about(PotIndex::new(pot), message!("pots-seats"))),
            None => check_together(&self.pots),
        }
    }
}

fn check_together(pots: &[Pot]) -> Result<(), Message> {
    for key in KEYS_OF_A_VOTE {
        check_alike(key, pots.iter().map(|pot| (pot, pot.key(key))))?;
    }
    let currencies = pots.iter().map(|pot| (pot, pot.draft.currency.trim()));
    check_alike("currency", currencies.filter(|(_, currency)| !currency.is_empty()))?;
    check_limits(pots).map_err(|cause| message!("pots-together", cause))?;
    check_money_is_distinct(pots)
}

fn check_alike<'a>(key: &str, mut values: impl Iterator<Item = (&'a Pot, &'a str)>) -> Result<(), Message> {
    let Some((first, one)) = values.next() else { return Ok(()) };
    values.find(|(_, other)| other.to_lowercase() != one.to_lowercase()).map_or(Ok(()), |(second, other)| {
        Err(message!(
            "pots-not-one-vote",
            first = &first.name,
            second = &second.name,
            key,
            one = excerpt(one, 80),
            other = excerpt(other, 80)
        ))
    })
}

fn check_limits(pots: &[Pot]) -> Result<(), Message> {
    if pots.iter().map(|pot| pot.draft.projects.len()).sum::<usize>() > MOST_PROJECTS {
        return Err(message!("projects-too-many", limit = MOST_PROJECTS));
    }
    if pots.iter().map(|pot| pot.draft.voters()).sum::<u64>() > MOST_BALLOTS {
        return Err(message!("ballots-too-many", limit = MOST_BALLOTS));
    }
    pots.iter().filter_map(|pot| pot.draft.budget).sum::<Decimal>().check_writable().map(drop)
}

/// Each pot, with each other that lists all its projects.
fn overlaps(pots: &[Pot]) -> Vec<(usize, usize)> {
    let (listings, mut overlaps) = (listings(pots), Vec::new());
    for (at, pot) in pots.iter().enumerate() {
        let projects = &pot.draft.projects;
        let lists_all = |other: &&usize| {
            projects.iter().all(|project| listings[&identity(project)].binary_search(other).is_ok())
        };
        let others = projects.first().into_iter().flat_map(|first| &listings[&identity(first)]);
        overlaps.extend(others.filter(|&&other| other != at).filter(lists_all).map(|&other| (at, other)));
    }
    overlaps
}

fn is_view(pot: &Pot) -> bool {
    pot.draft.projects.len() >= FEWEST_IN_A_VIEW
}

fn check_money_is_distinct(pots: &[Pot]) -> Result<(), Message> {
    for (pot, other) in overlaps(pots).into_iter().map(|(at, other)| (&pots[at], &pots[other])) {
        if pot.draft == other.draft {
            return Err(message!("pots-same-file", first = &pot.name, second = &other.name));
        }
        if is_view(pot) {
            return Err(message!("pots-view", view = &pot.name, whole = &other.name));
        }
    }
    Ok(())
}

/// Leaves out each file that is another view of the same money. Of two with just the same projects, the first stays.
pub fn without_views(pots: Vec<Pot>) -> Vec<Pot> {
    let overlaps = overlaps(&pots);
    let gives_way = |&(at, other): &(usize, usize)| other < at || !overlaps.contains(&(other, at));
    let views = Vec::from_iter(
        overlaps.iter().filter(|pair| is_view(&pots[pair.0]) && gives_way(pair)).map(|pair| pair.0),
    );
    pots.into_iter().enumerate().filter(|(at, _)| !views.contains(at)).map(|(_, pot)| pot).collect()
}
