//! PrefLib's `.soc`, `.soi`, `.toc`, `.toi` and `.cat` files.

use std::borrow::Cow;

use super::prelude::*;
use super::typed::lines_of_text;
use crate::amounts::read_voters;
use crate::read_typed_count;
use model::election::MOST_PROJECTS;

const NAME_KEY: &str = "ALTERNATIVE NAME ";

fn key_and_value(line: &str) -> Option<(String, &str)> {
    let (key, value) = line.strip_prefix('#')?.split_once(':')?;
    Some((fold(key).to_uppercase(), value.trim()))
}

/// `None` if the text is no PrefLib file. Before 2022 a file had a count, the numbered names, a line of totals, and
/// orders such as `13,1,4,2`. Such a file is rewritten with each line in its place.
pub fn in_modern_form(text: &str) -> Option<Cow<'_, str>> {
    let mut keys = text.split(['\n', '\r']).take(200).filter_map(|line| key_and_value(line.trim()));
    if keys.any(|(key, _)| key.starts_with(NAME_KEY) || key == "NUMBER ALTERNATIVES") {
        return Some(text.into());
    }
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
    (count > 0).then(|| modern.join("\n").into())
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

pub fn read(text: &str, import: &mut Import) -> ReadBallots {
    import.preview.layout = Some(Layout::PrefLib);
    let (header, orders): (Vec<_>, Vec<_>) =
        lines_of_text(text).into_iter().partition(|(_, line)| line.starts_with('#'));
    let header = Vec::from_iter(header.into_iter().filter_map(|(line, it)| Some((line, key_and_value(it)?))));
    let stated = |wanted: &str| header.iter().find_map(|(_, (key, value))| (key == wanted).then_some(*value));

    let mut projects = HashMap::new();
    for (line, (key, name)) in &header {
        if let Some(id) = key.strip_prefix(NAME_KEY) {
            projects.insert(id.to_owned(), import.roster.numbered(id, name, *line)?);
        }
    }
    if projects.is_empty() {
        let count = stated("NUMBER ALTERNATIVES").unwrap_or_default();
        for id in 1..=read_typed_count(count, 1, MOST_PROJECTS as u32)? {
            projects.insert(id.to_string(), import.roster.numbered(&id.to_string(), "", 1)?);
        }
    }

    let (mut profile, mut most_groups) = (RawProfile::new(Vec::new(), Notation::Ranks), 0);
    for (line, text) in orders {
        let unreadable = || Refusal::at(line, message!("preflib-line", text = excerpt(text, 60)));
        let (count, order) = text.split_once(':').ok_or_else(unreadable)?;
        let mut ballot = RawBallot::new(line, read_voters(count, line)?);
        let groups = groups(order).ok_or_else(unreadable)?;
        most_groups = most_groups.max(groups.len());
        for (ids, place) in groups.into_iter().zip(1..) {
            for id in ids {
                let unknown = || Refusal::at(line, message!("project-unknown", id = excerpt(id, 40)));
                ballot.marks.push((*projects.get(id).ok_or_else(unknown)?, Decimal::whole(place)));
            }
        }
        profile.ballots.push(ballot);
    }
    let (key, found) = ("NUMBER VOTERS", profile.voters());
    if let Some(stated) = stated(key).filter(|stated| *stated != found.to_string()) {
        import.note(message!("notice-stated-size", key, stated = excerpt(stated, 40), found));
    }
    let is_cat = stated("DATA TYPE").is_some_and(|kind| kind.eq_ignore_ascii_case("cat"));
    if (is_cat || stated("NUMBER CATEGORIES").is_some()) && import.hints.ballots != Some(BallotKind::Ranked) {
        let name = |place| stated(&format!("CATEGORY NAME {place}")).map_or(format!("{place}"), String::from);
        let (notation, values) = category_values(Vec::from_iter((1..=most_groups).map(name)), import)?;
        for (_, value) in profile.ballots.iter_mut().flat_map(|ballot| &mut ballot.marks) {
            *value = values[(value.billionths() / Decimal::ONE.billionths()) as usize - 1];
        }
        profile.notation = notation;
    }
    Ok(profile)
}

/// Two categories are a yes and a no. More could be points, ranks, or a first that alone counts.
fn category_values(names: Vec<String>, import: &mut Import) -> Result<(Notation, Vec<Decimal>), Refusal> {
    let (hints, count, first) = (import.hints, names.len(), excerpt(names.first().map_or("", |it| it), 40));
    let values: Vec<_> = if names.iter().any(|name| hints.points_for(name).is_some()) {
        names.iter().map(|name| hints.points_for(name).unwrap_or_default()).collect()
    } else if hints.ballots == Some(BallotKind::Score) {
        (0..count).map(|at| Decimal::whole((count - 1 - at).max(usize::from(at == 0)) as u64)).collect()
    } else if hints.ballots.is_none() && count > 2 {
        return Err(Question::Ballots.ask(message!("categories-ambiguous", count, first)));
    } else {
        import.note(message!("notice-category-ticks", first));
        return Ok((Notation::Ticks, (0..count).map(|at| Decimal::whole((at == 0).into())).collect()));
    };
    let listed = names.iter().zip(&values).map(|(name, points)| format!("{} = {points}", excerpt(name, 40)));
    import.note(message!("notice-category-points", points = Vec::from_iter(listed.take(10)).join(", ")));
    import.preview.answers = names.into_iter().zip(values.iter().copied().map(Some)).collect();
    Ok((Notation::Points, values))
}
