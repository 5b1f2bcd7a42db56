//! From election files to their listings and their prebuilt counts.

use super::grouping::{read, vote_of};
use super::{Category, File, ListedFile, Listing, WithNothing, name_of};
use crate::prebuilt::Outline;
use explain::narration::Units;
use formats::{Refusal, archive};
use i18n::say;
use model::election::{Draft, ProjectIndex, Rule, Settings};
use model::vote::{Objection, Pooling, Pot, PotIndex, Vote};

/// What some files with one key come to.
#[derive(Default)]
pub struct Described {
    pub listings: Vec<Listing>,
    /// The pots as one file, if they make a vote.
    pub zip: Option<File>,
    /// That of each file and of the zip, by its name.
    pub outlines: Vec<(String, Outline)>,
    /// The count of each pot, by its path in the site.
    pub counts: Vec<File>,
    /// Why files with one key are listed one by one, or without figures about people.
    pub doubt: Option<String>,
}

/// Takes the files with one key, and the name for their zip.
pub fn describe(files: &[File], zip_name: &str) -> Result<Described, Refusal> {
    let mut described = listings(files, zip_name)?;
    let Described { zip, outlines, counts, .. } = &mut described;
    for (name, bytes) in zip.iter().chain(files) {
        let whole = outlines.first().filter(|_| zip.is_some()).map(|(_, whole)| whole);
        let place =
            |whole: &Outline| whole.vote.pots().iter().position(|pot| pot.name == *name).map(PotIndex::new);
        let (outline, pots) = match whole.zip(whole.and_then(place)) {
            Some((whole, pot)) => (whole.of_pot(pot, bytes)?, Vec::new()),
            None => Outline::of(bytes)?,
        };
        outlines.push((name.clone(), outline));
        counts.extend(pots);
    }
    Ok(described)
}

fn listings(files: &[File], zip_name: &str) -> Result<Described, Refusal> {
    let all: Vec<_> = files.iter().map(|(_, bytes)| read(bytes)).collect::<Result<_, _>>()?;
    let named = || files.iter().map(|(name, _)| name).zip(&all);
    let one_by_one = |doubt| {
        let listings = named().map(|(name, vote)| listing(name, vote)).collect::<Result<_, _>>()?;
        Ok(Described { listings, doubt, ..Described::default() })
    };
    if files.len() == 1 {
        return one_by_one(None);
    }
    let pots = || named().flat_map(|(name, vote)| vote.clone().into_pots(name));
    let (vote, who_is_who) = match vote_of(pots().collect()) {
        Ok(made) => made,
        Err(Objection::Refusal(cause) | Objection::WhoIsWho(cause)) => {
            return one_by_one(Some(say!("cli-publish-one-by-one", cause)));
        }
    };
    let is_pot = |name: &String| vote.pots().iter().any(|pot| pot.name == *name);
    let view = |view: Pot| Ok::<_, Refusal>(listed_file(&view, &Outcomes::of(&view.to_vote())?));
    let views = pots().filter(|file| !is_pot(&file.name)).map(view).collect::<Result<_, _>>()?;
    let (whole, zip) = match vote.pots() {
        [only] => (listing(&only.name, &only.to_vote())?, None),
        _ => {
            let zipped = files.iter().filter(|(name, _)| is_pot(name)).map(|(name, bytes)| (name, bytes));
            (listing(zip_name, &vote)?, Some((zip_name.to_owned(), archive::write(&Vec::from_iter(zipped))?)))
        }
    };
    Ok(Described {
        listings: vec![Listing { views, ..whole }],
        zip,
        doubt: who_is_who.map(|cause| say!("cli-people-unknown", cause)),
        ..Described::default()
    })
}

fn meta<'a>(draft: &'a Draft, key: &str) -> &'a str {
    draft.meta(key).unwrap_or_default().trim()
}

fn listing(file: &str, vote: &Vote) -> Result<Listing, Refusal> {
    // A vote's outline has only the keys that name it.
    let (draft, first) = (&Draft { title: vote.title().to_owned(), ..vote.outline() }, vote.draft());
    let is_research = !["", "0"].contains(&meta(first, "experimental"))
        || meta(first, "unit").to_lowercase().contains("dataset");
    let category = match draft.is_real() && !draft.is_changed_copy() {
        _ if is_research => Category::Research,
        true => Category::Real,
        false => Category::Own,
    };
    let year = ["instance", "date_begin", "date_end"].into_iter().find_map(|key| year_in(meta(first, key)));
    let listing = Listing {
        file: file.to_owned(),
        title: title(file, draft, category, year),
        country: meta(draft, "country").to_owned(),
        city: meta(draft, "unit").to_owned(),
        year,
        category,
        rule: meta(draft, "rule").to_owned(),
        projects: draft.projects.len(),
        lacks_names: !draft.has_names(),
        budget: draft.budget.unwrap_or_default(),
        units: Units::of_draft(draft),
        ..Listing::default()
    };
    let outcomes = PotIndex::all(vote.pots().len()).map(|pot| Outcomes::of(&vote.only(pot)));
    let outcomes = outcomes.collect::<Result<Vec<_>, _>>()?;
    let mut pots =
        Vec::from_iter(vote.pots().iter().zip(&outcomes).map(|(pot, outcomes)| listed_file(pot, outcomes)));
    if let Some(ListedFile { voters, with_nothing, .. }) = pots.pop_if(|_| !vote.is_divided()) {
        return Ok(Listing { voters, with_nothing, ..listing });
    }
    let (voters, is_incomplete) = (vote.voters().into(), !vote.missing().is_empty());
    let with_nothing = vote.tells_who_got_nothing().then(|| in_whole_vote(vote, &outcomes)).flatten();
    Ok(Listing { voters, counts_ballots: !vote.knows_people(), is_incomplete, with_nothing, pots, ..listing })
}

/// The first run of just four digits that could be a year.
fn year_in(text: &str) -> Option<u16> {
    let numbers = text.split(|sign: char| !sign.is_ascii_digit()).filter_map(|digits| digits.parse().ok());
    numbers.into_iter().find(|year| (1980..2100).contains(year))
}

/// Most files describe themselves only as "Municipal PB in …", so the place and the year say more.
fn title(file: &str, draft: &Draft, category: Category, year: Option<u16>) -> String {
    let year = year.map(|year| year.to_string()).unwrap_or_default();
    let (city, instance) = (meta(draft, "unit"), meta(draft, "instance"));
    // The reader makes a title of these two, but an instance that is no year is a code, such as Amsterdam's "179".
    let is_coded = draft.title.starts_with(&format!("{city} {instance}")) && instance != year;
    let area = ["subunit", "district"].into_iter().map(|key| meta(draft, key)).find(|area| !area.is_empty());
    let own = match (meta(draft, "description"), area) {
        (text, _) if text.is_empty() || !is_coded => draft.title.trim().to_owned(),
        (text, Some(area)) if !text.contains(area) => format!("{area}, {text}"),
        (text, _) => text.to_owned(),
    };
    match category {
        Category::Real if !city.is_empty() && instance == year && !year.is_empty() => {
            area.map_or_else(|| format!("{city} {year}"), |area| format!("{city} {year}: {area}"))
        }
        _ if own.is_empty() => name_of(file).replace('_', " "),
        Category::Real if !own.contains(&year) => format!("{own} {year}"),
        Category::Own | Category::Real | Category::Research => own,
    }
}

/// The winners of one file, in each way.
struct Outcomes {
    official: Option<Vec<ProjectIndex>>,
    most_votes: Vec<ProjectIndex>,
    equal_shares: Vec<ProjectIndex>,
}

impl Outcomes {
    /// `None` for an election that never took place as it stands.
    fn of(vote: &Vote) -> Result<Option<Self>, Refusal> {
        if !vote.is_real() || vote.has_changed_pot() {
            return Ok(None);
        }
        let count = |rule| {
            let vote = vote.with_settings(Settings { rule: Some(rule), ..vote.settings.clone() });
            count::count_vote(&vote, Pooling::Separate, &mut |_| {}).map(|count| count.winners())
        };
        let official = vote.official_winners();
        Ok(Some(Self { official, most_votes: count(Rule::Greedy)?, equal_shares: count(Rule::default())? }))
    }
}

fn listed_file(pot: &Pot, outcomes: &Option<Outcomes>) -> ListedFile {
    let draft = &pot.draft;
    let with_nothing = |winners: &Vec<ProjectIndex>| {
        let mut has_won = vec![false; draft.projects.len()];
        winners.iter().for_each(|&winner| has_won[winner] = !draft.projects[winner].is_withdrawn());
        let rows =
            draft.rows.iter().filter(|row| !row.choices.entries().any(|(project, _)| has_won[project]));
        rows.map(|row| u64::from(row.voters)).sum()
    };
    ListedFile {
        file: pot.name.clone(),
        label: Vec::from_iter(pot.district().into_iter().chain(pot.subunit())).join(": "),
        district: pot.district().unwrap_or_default().to_owned(),
        voters: draft.voters(),
        with_nothing: outcomes.as_ref().map(|outcomes| WithNothing {
            official: outcomes.official.as_ref().map(with_nothing),
            most_votes: with_nothing(&outcomes.most_votes),
            equal_shares: with_nothing(&outcomes.equal_shares),
        }),
    }
}

/// A person has nothing only if they support no winner in any pot.
fn in_whole_vote(vote: &Vote, outcomes: &[Option<Outcomes>]) -> Option<WithNothing> {
    let with_nothing = |of_pot: fn(&Outcomes) -> Option<&Vec<ProjectIndex>>| {
        let mut winners = Vec::new();
        for (at, outcomes) in PotIndex::enumerate(outcomes) {
            winners.extend(of_pot(outcomes.as_ref()?)?.iter().map(|&winner| vote.index_in_vote(at, winner)));
        }
        Some(u64::from(vote.voters_with_nothing(&winners)))
    };
    Some(WithNothing {
        official: with_nothing(|pot| pot.official.as_ref()),
        most_votes: with_nothing(|pot| Some(&pot.most_votes))?,
        equal_shares: with_nothing(|pot| Some(&pot.equal_shares))?,
    })
}
