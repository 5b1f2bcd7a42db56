//! BLT files, as OpaVote and other programs for the single transferable vote write them.

use super::labels::offset_in;
use super::lists::List;
use super::prelude::*;
use super::size;
use super::typed::lines_of_text;
use crate::amounts::read_voters;
use model::election::MOST_PROJECTS;

/// Its lines without comments or a spreadsheet's padding. A file of one line is cut where the lines would end.
fn lines(text: &str) -> Vec<List<'_>> {
    let mut lines = lines_of_text(text);
    for (_, text) in &mut lines {
        let end = text.find('#').filter(|_| !text.contains('"')).unwrap_or(text.len());
        *text = text[..end].trim_end_matches([' ', '\t', ',']);
    }
    lines.retain(|(_, text)| !text.is_empty());
    let [(line, text)] = lines[..] else { return lines };
    let (numbers, names) = text.split_at(text.find('"').unwrap_or(text.len()));
    let (mut parts, mut start) = (Vec::new(), 0);
    for (at, word) in numbers.split_whitespace().enumerate() {
        let end = offset_in(numbers, word) + word.len();
        if at == 1 || word == "0" || (word.starts_with('-') && word.len() > 1) {
            parts.push((line, numbers[start..end].trim()));
            start = end;
        }
    }
    [parts, vec![(line, names)]].concat()
}

/// The numbers of candidates and of seats.
fn sizes(line: &str) -> Option<(usize, u32)> {
    let (candidates, seats) = line.split_once([' ', '\t'])?;
    Some((candidates.parse().ok()?, seats.trim().parse().ok()?))
}

pub fn is_blt(text: &str) -> bool {
    let lines = lines(size::head(text));
    let is_numbers = |(_, line): &List| {
        let words = line.rsplit(')').next().unwrap_or_default();
        words.contains([' ', '\t']) && !words.contains(char::is_alphabetic)
    };
    lines.first().is_some_and(|(_, line)| sizes(line).is_some())
        && lines.iter().skip(1).take(2).any(is_numbers)
}

/// The candidates' names, and then the title. A Scottish council puts a party after each name.
fn names<'a>(lines: &[List<'a>], candidates: usize) -> Vec<List<'a>> {
    let on_line = |&(line, text): &List<'a>| -> Vec<List<'a>> {
        let before_party =
            text.strip_suffix('"').and_then(|text| text.split_once(" \"")).map(|(name, _)| name);
        match text.strip_prefix('"').and_then(|text| Some(&text[..text.rfind('"')?])) {
            Some(inside) => inside.split("\" \"").map(|name| (line, name.trim())).collect(),
            None => vec![(line, before_party.unwrap_or(text))],
        }
    };
    let all = Vec::from_iter(lines.iter().flat_map(on_line));
    match all.len() {
        found if found <= candidates + 1 => all,
        _ if lines.len() >= candidates => lines.iter().map(|line| on_line(line)[0]).collect(),
        found if found >= 2 * candidates => all.into_iter().step_by(2).collect(),
        _ => all,
    }
}

pub fn read(text: &str, import: &mut Import) -> ReadBallots {
    import.preview.layout = Some(Layout::Blt);
    let lines = lines(text);
    let (candidates, seats) = lines.first().and_then(|(_, text)| sizes(text)).unwrap_or_default();
    let end = lines.iter().position(|(_, text)| *text == "0");
    let mut names = end.map_or(Vec::new(), |end| names(&lines[end + 1..], candidates));
    if names.len() < candidates {
        return Err(message!("blt-names", stated = candidates, found = names.len()).into());
    }
    import.preview.title = names.split_off(candidates).first().map_or("", |(_, title)| title).to_owned();
    import.preview.seats = Some(seats).filter(|seats| (1..=MOST_PROJECTS as u32).contains(seats));

    let (withdrawals, orders): (Vec<_>, Vec<_>) =
        lines[1..end.unwrap_or(1)].iter().partition(|(_, text)| text.starts_with('-'));
    let withdrawn = Vec::from_iter(withdrawals.iter().flat_map(|(_, text): &&List| text.split_whitespace()));
    let mut projects = Vec::new();
    for ((line, name), number) in names.into_iter().zip(1..) {
        if withdrawn.contains(&format!("-{number}").as_str()) {
            import.note(message!("notice-stood-down", name = excerpt(name, 40)));
            projects.push(None);
        } else {
            projects.push(Some(import.roster.numbered(&number.to_string(), name, line)?));
        }
    }
    let ballot = |&&(line, text): &&List| {
        // A ballot may start with its id in brackets.
        let words = Vec::from_iter(text.rsplit(')').next().unwrap_or_default().split_whitespace());
        let ([weight, ref choices @ .., "0"] | [weight, ref choices @ ..]) = words[..] else {
            return Err(Refusal::at(line, message!("blt-line", text = excerpt(text, 60))));
        };
        let mut ballot = RawBallot::new(line, read_voters(weight, line)?);
        for (tie, place) in choices.iter().filter(|&&choice| choice != "-").zip(1..) {
            for number in tie.split('=') {
                let project =
                    number.parse().ok().and_then(|number: usize| projects.get(number.checked_sub(1)?));
                let unknown = || Refusal::at(line, message!("project-unknown", id = excerpt(number, 40)));
                ballot.mark(*project.ok_or_else(unknown)?, Decimal::whole(place));
            }
        }
        Ok(ballot)
    };
    Ok(RawProfile::new(orders.iter().map(ballot).collect::<Result<_, _>>()?, Notation::Ranks))
}
