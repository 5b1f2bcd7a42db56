//! PrefLib's `.soc`, `.soi`, `.toc`, `.toi` and `.cat` files.

use foldhash::{HashMap, HashMapExt};

use super::ballots::{Notation, RawBallot, RawProfile};
use super::typed::{lines_of_text, voters};
use super::words::fold;
use super::{Import, Layout};
use crate::{Question, Refusal, read_typed_count};
use i18n::{excerpt, message};
use model::election::{BallotKind, Decimal, MOST_PROJECTS};

const NAME_KEY: &str = "ALTERNATIVE NAME ";

fn key_and_value(line: &str) -> Option<(String, &str)> {
    let (key, value) = line.strip_prefix('#')?.split_once(':')?;
    Some((fold(key).to_uppercase(), value.trim()))
}

pub fn is_preflib(text: &str) -> bool {
    let mut keys = text.split(['\n', '\r']).take(200).filter_map(|line| key_and_value(line.trim()));
    keys.any(|(key, _)| key.starts_with(NAME_KEY) || key == "NUMBER ALTERNATIVES")
}

/// Before 2022 a file had a count, the numbered names, a line of totals, and orders such as `13,1,4,2`.
/// Gives such a file in today's form, with each line in its place.
pub fn modernised(text: &str) -> Option<String> {
    let count: usize = text.trim_start().split(['\n', '\r']).next()?.trim().parse().ok()?;
    let lines = lines_of_text(text);
    let (names, [totals, orders @ ..]) = lines.get(1..)?.split_at_checked(count)? else { return None };
    let totals = Vec::from_iter(totals.1.split(',').map(|number| number.trim().parse::<u64>().ok()));
    let [Some(voters), Some(_), Some(_)] = totals[..] else { return None };
    let mut modern = vec![String::new(); lines.last()?.0];
    modern[0] = format!("# NUMBER VOTERS: {voters}");
    for (line, text) in names {
        let (id, name) = text.split_once(',').filter(|(id, _)| id.trim().parse::<u32>().is_ok())?;
        modern[line - 1] = format!("# {NAME_KEY}{}: {name}", id.trim());
    }
    for (line, text) in orders {
        let (voters, order) = text.split_once(',').unwrap_or((text, ""));
        modern[line - 1] = format!("{voters}: {order}");
    }
    (count > 0).then(|| modern.join("\n"))
}

/// The groups of `1,{4,3},2`, best first. `None` if the braces do not pair.
fn groups(mut order: &str) -> Option<Vec<Vec<&str>>> {
    let mut groups = Vec::new();
    loop {
        order = order.trim_start_matches([',', ' ']);
        let (group, rest) = match order.strip_prefix('{') {
            _ if order.is_empty() => return Some(groups),
            Some(inside) => inside.split_once('}')?,
            None => order.split_once(',').unwrap_or((order, "")),
        };
        groups.push(group.split(',').map(str::trim).filter(|id| !id.is_empty()).collect());
        order = rest;
    }
}

pub fn read(text: &str, import: &mut Import) -> Result<RawProfile, Refusal> {
    import.preview.layout = Some(Layout::PrefLib);
    let (header, orders): (Vec<_>, Vec<_>) =
        lines_of_text(text).into_iter().partition(|(_, line)| line.starts_with('#'));
    let header: Vec<_> =
        header.into_iter().filter_map(|(line, text)| Some((line, key_and_value(text)?))).collect();
    let stated =
        |wanted: &str| header.iter().find(|(_, (key, _))| key == wanted).map(|(_, (_, value))| *value);

    let mut named: Vec<_> = header
        .iter()
        .filter_map(|(line, (key, name))| Some((*line, key.strip_prefix(NAME_KEY)?.to_owned(), *name)))
        .collect();
    if named.is_empty() {
        let count =
            read_typed_count(stated("NUMBER ALTERNATIVES").unwrap_or_default(), 1, MOST_PROJECTS as u32)?;
        named.extend((1..=count).map(|id| (1, id.to_string(), "")));
    }
    let mut places = HashMap::new();
    for (line, id, name) in named {
        let place = import.roster.numbered(&id, name, line)?;
        places.insert(id, place);
    }

    let mut ballots = Vec::new();
    let mut most_groups = 0;
    for (line, text) in orders {
        let unreadable = || Refusal::at(line, message!("preflib-line", text = excerpt(text, 60)));
        let (count, order) = text.split_once(':').ok_or_else(unreadable)?;
        let (mut ballot, groups) =
            (RawBallot::new(line, voters(count, line)?), groups(order).ok_or_else(unreadable)?);
        most_groups = most_groups.max(groups.len());
        for (id, place) in
            groups.iter().zip(1..).flat_map(|(ids, place)| ids.iter().map(move |id| (*id, place)))
        {
            let unknown = || Refusal::at(line, message!("project-unknown", id = excerpt(id, 40)));
            ballot.marks.push((*places.get(id).ok_or_else(unknown)?, Decimal::whole(place)));
        }
        ballots.push(ballot);
    }
    let found: u64 = ballots.iter().map(|ballot| u64::from(ballot.voters)).sum();
    if let Some(stated) = stated("NUMBER VOTERS").filter(|stated| *stated != found.to_string()) {
        import.notices.push(
            message!(
                "notice-stated-size",
                key = "NUMBER VOTERS",
                stated = excerpt(stated, 40),
                found = found
            )
            .into(),
        );
    }
    if stated("DATA TYPE").is_none_or(|kind| !kind.eq_ignore_ascii_case("cat"))
        && stated("NUMBER CATEGORIES").is_none()
    {
        return Ok(RawProfile::new(ballots, Notation::Ranks));
    }
    let categories = (1..=most_groups)
        .map(|place| stated(&format!("CATEGORY NAME {place}")).map_or(place.to_string(), str::to_owned));
    read_categories(ballots, &categories.collect::<Vec<_>>(), import)
}

/// Two categories are a yes and a no. More could be points, ranks, or a first that alone counts.
fn read_categories(
    mut ballots: Vec<RawBallot>,
    categories: &[String],
    import: &mut Import,
) -> Result<RawProfile, Refusal> {
    let answer = |name: &String| {
        import.hints.answers.iter().rfind(|(word, _)| fold(word) == fold(name)).map(|(_, points)| *points)
    };
    let has_answers = categories.iter().any(|name| answer(name).is_some());
    let first = excerpt(categories.first().map_or("", |name| name), 40);
    let (notation, values): (_, Vec<_>) = match import.hints.ballots {
        Some(BallotKind::Ranked) => return Ok(RawProfile::new(ballots, Notation::Ranks)),
        asked if asked == Some(BallotKind::Score) || has_answers => {
            let by_place = |at: usize| {
                Decimal::whole(if has_answers {
                    0
                } else {
                    (categories.len() - 1 - at).max(usize::from(at == 0)) as u64
                })
            };
            let points: Vec<_> = categories
                .iter()
                .enumerate()
                .map(|(at, name)| answer(name).unwrap_or(by_place(at)))
                .collect();
            import.preview.answers =
                categories.iter().cloned().zip(points.iter().copied().map(Some)).collect();
            let listed: Vec<_> = categories
                .iter()
                .zip(&points)
                .take(10)
                .map(|(name, points)| format!("{} = {points}", excerpt(name, 40)))
                .collect();
            import.notices.push(message!("notice-category-points", points = listed.join(", ")).into());
            (Notation::Points, points)
        }
        None if categories.len() > 2 => {
            return Err(Refusal::from(message!(
                "categories-ambiguous",
                count = categories.len(),
                first = first
            ))
            .asking(Question::Ballots));
        }
        _ => {
            import.notices.push(message!("notice-category-ticks", first = first).into());
            (Notation::Ticks, (0..categories.len()).map(|at| Decimal::whole((at == 0).into())).collect())
        }
    };
    for (_, value) in ballots.iter_mut().flat_map(|ballot| &mut ballot.marks) {
        *value = values[(value.billionths() / Decimal::ONE.billionths()) as usize - 1];
    }
    Ok(RawProfile::new(ballots, notation))
}
