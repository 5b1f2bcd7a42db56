//! The library's figures as CSV. The headings are for programs, so they are never translated.

use super::{Category, Library, Listing, WithNothing};
use formats::table::{ExportTable, Value};
use model::election::Decimal;

const HEADINGS: [&str; 13] = [
    "file",
    "vote",
    "country",
    "city",
    "year",
    "category",
    "official_rule",
    "pots",
    "seems_incomplete",
    "voters",
    "with_nothing_official",
    "with_nothing_simulated_most_votes",
    "with_nothing_simulated_equal_shares",
];

/// A row for each vote, and a row for each file alone.
pub fn tables(library: &Library) -> [Vec<u8>; 2] {
    let votes = library.votes.iter().map(|vote| row(vote, (&vote.file, vote.voters, vote.with_nothing)));
    let files = library.votes.iter().flat_map(|vote| vote.files().map(|file| row(vote, file)));
    [Vec::from_iter(votes), Vec::from_iter(files)].map(|mut rows| {
        rows.insert(0, HEADINGS.map(|heading| heading.to_owned().into()).into());
        ExportTable { name: String::new(), rows }.to_csv()
    })
}

fn row(vote: &Listing, (file, voters, figures): (&str, u64, Option<WithNothing>)) -> Vec<Value> {
    let text = |text: &str| Value::from(text.to_owned());
    let number = |number: Option<u64>| number.map_or(text(""), |number| Decimal::whole(number).into());
    vec![
        text(file),
        text(&vote.title),
        text(&vote.country),
        text(&vote.city),
        number(vote.year.map(u64::from)),
        text(match vote.category {
            Category::Own => "own",
            Category::Real => "real",
            Category::Research => "research",
        }),
        text(&vote.rule),
        number(Some(vote.pots.len().max(1) as u64)),
        text(if vote.is_incomplete { "yes" } else { "no" }),
        number(Some(voters).filter(|_| !(vote.counts_ballots && file == vote.file))),
        number(figures.and_then(|figures| figures.official)),
        number(figures.map(|figures| figures.most_votes)),
        number(figures.map(|figures| figures.equal_shares)),
    ]
}
