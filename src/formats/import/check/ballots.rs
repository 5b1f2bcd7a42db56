//! Ballots that hint at another reading: a project named twice, counts that only number the lines, a line unlike the rest.

use foldhash::HashSet;

use super::rows::ask_about_line;
use super::{ask, assuming};
use crate::formats::import::ballots::{Notation, RawBallot, RawProfile};
use crate::formats::import::ignoring::could_be_name;
use crate::formats::import::table::BallotTable;
use crate::formats::import::{Import, Layout, NO_SEPARATOR};
use crate::formats::{Assumption, Question, Refusal, Reply};
use crate::i18n::{excerpt, message};

/// Fewer counts than this may rise one by one by chance.
const LEAST_NUMBERED: usize = 4;

/// For each project, how many rows name it, and how many name it more than once.
pub fn times_named(profile: &RawProfile, import: &Import) -> Vec<(usize, usize)> {
    let mut times = vec![(0, 0); import.catalogue.entries.len()];
    // For each project, the last row that named it, and the last that did so twice.
    let mut last = vec![(usize::MAX, usize::MAX); times.len()];
    for (row, ballot) in profile.ballots.iter().enumerate() {
        for &(project, _) in &ballot.marks {
            let is_again = std::mem::replace(&mut last[project].0, row) == row;
            times[project].0 += usize::from(!is_again);
            times[project].1 += usize::from(is_again && std::mem::replace(&mut last[project].1, row) != row);
        }
    }
    times
}

pub fn check(profile: &RawProfile, table: Option<&BallotTable>, import: &Import) -> Result<(), Refusal> {
    let (hints, entries, ballots) = (import.hints, &import.catalogue.entries, &profile.ballots);
    let is_typed = import.preview.layout == Some(Layout::Typed);
    if is_typed
        && ballots.len() >= LEAST_NUMBERED
        && ballots.windows(2).all(|pair| pair[0].voters + 1 == pair[1].voters)
        && !hints.assumes(Assumption::Counts)
    {
        let replies = [
            assuming(message!("reply-numbering"), Assumption::Numbering),
            assuming(message!("reply-counts"), Assumption::Counts),
        ];
        return ask(message!("counts-like-numbering", first = ballots[0].voters), replies);
    }
    // A name on each line, with empty lines between some, may be a ballot in each block.
    let gaps = ballots.windows(2).filter(|pair| pair[1].line > pair[0].line + 1).count();
    if table.is_none_or(|table| table.columns.len() == 1)
        && !import.catalogue.is_numbered
        && (2..ballots.len().saturating_sub(2)).contains(&gaps)
        && ballots.iter().all(|ballot| ballot.marks.len() == 1 && ballot.voters == 1)
        && hints.separator.is_none()
    {
        return ask(
            message!("doubt-blocks"),
            [Reply::new(message!("reply-separator", sign = NO_SEPARATOR), "separator", NO_SEPARATOR)],
        );
    }
    if let Some(name) = profile.rival_name.as_ref().filter(|_| !hints.assumes(Assumption::Names)) {
        let replies = [
            assuming(message!("reply-joined-names"), Assumption::JoinedNames),
            assuming(message!("reply-separate-names"), Assumption::Names),
        ];
        let doubt = message!("doubt-split-name", name = excerpt(name, 60));
        return ask(doubt, replies).map_err(|refusal| refusal.asking(Question::Names));
    }
    let times = times_named(profile, import);
    let is_repeated = |&(at, &(named, twice)): &(usize, &(usize, usize))| {
        twice > 1 && 4 * twice >= named && !hints.left_out.contains(&entries[at].project.id)
    };
    let adds_up =
        matches!(profile.notation, Notation::Points | Notation::Numbers) && import.catalogue.is_listed;
    if let Some((at, &(_, count))) = times.iter().enumerate().find(is_repeated)
        && !(adds_up || import.catalogue.is_numbered || hints.assumes(Assumption::Repeats))
    {
        let name = entries[at].project.title();
        let replies = [
            Reply::new(message!("reply-no-project"), "ignore", name),
            assuming(message!("reply-project"), Assumption::Repeats),
        ];
        let doubt = message!("doubt-repeats", count = count, name = excerpt(name, 40));
        return ask(doubt, replies).map_err(|refusal| refusal.asking(Question::Names));
    }
    // A word for no choice stands alone, or fills the last places. A name stands among others.
    let is_among_names = |word: &str, line: &&usize| {
        let ballot = ballots.binary_search_by_key(*line, |ballot| ballot.line).map(|at| &ballots[at].marks);
        let row = table.filter(|table| table.has_places()).and_then(|table| {
            Some((table, *table.body.get(table.body.partition_point(|row| row.line < **line))?))
        });
        match row {
            Some((table, row)) => table
                .votes(row)
                .skip_while(|(_, cell)| *cell != word)
                .any(|(_, cell)| import.catalogue.knows(cell)),
            None => ballot.map_or(true, |marks| !marks.is_empty()),
        }
    };
    for (word, lines) in import.ignored.iter().filter(|(word, _)| could_be_name(word) && !hints.ignores(word))
    {
        let among = lines.iter().filter(|line| is_among_names(word, line)).count();
        if 3 * among >= lines.len() && !import.catalogue.is_listed {
            let replies = [
                Reply::new(message!("reply-no-project"), "ignore", word),
                assuming(message!("reply-project"), Assumption::WordsAreNames),
            ];
            return ask(Refusal::at(lines[0], message!("doubt-word", word = excerpt(word, 40))), replies);
        }
    }
    // A title or a closing remark reads as a ballot for projects that nobody else names.
    let has_voters = table.is_some_and(|table| table.columns.len() > 1);
    let length = |title: &str| title.split(' ').count();
    let usual =
        entries.iter().zip(&times).filter(|(_, times)| times.0 > 1).map(|(it, _)| length(it.project.title()));
    let Some(longest) =
        usual.max().filter(|_| !has_voters && !import.catalogue.is_listed && !import.catalogue.is_numbered)
    else {
        return Ok(());
    };
    let has_counts = HashSet::from_iter(ballots.iter().take(20).map(|ballot| ballot.voters)).len() > 1;
    let is_stray = |ballot: &&RawBallot| {
        let title = |at: usize| entries[ballot.marks[at].0].project.title();
        ballot.voters == 1
            && !ballot.marks.is_empty()
            && ballot.marks.iter().all(|&(project, _)| times[project].0 == 1)
            && (length(title(0)) > longest + 1
                || title(0).contains(':')
                || (has_counts && length(title(0)) > longest))
            && hints.counts_row(ballot.line).is_none()
    };
    match ballots.iter().find(is_stray) {
        Some(ballot) => ask_about_line(ballot.line, message!("doubt-odd-row")),
        None => Ok(()),
    }
}
