//! Ballots that hint at another reading: counts that only number the lines, a name that was split, a stray line.

use super::rows::ask_about_line;
use super::{Reading, ask, ask_about_names, assuming};
use crate::import::ballots::{Notation, RawBallot};
use crate::import::ignoring::could_be_name;
use crate::import::{Layout, NO_SEPARATOR};
use crate::{Assumption, Refusal, Reply};
use i18n::{excerpt, message};

/// Fewer counts than this may rise one by one by chance.
const LEAST_NUMBERED: usize = 4;

impl Reading<'_> {
    pub fn check_counts(&self) -> Result<(), Refusal> {
        let ballots = &self.profile.ballots;
        if self.import.preview.layout != Some(Layout::Typed)
            || ballots.len() < LEAST_NUMBERED
            || ballots.windows(2).any(|pair| pair[0].voters + 1 != pair[1].voters)
            || self.import.hints.assumes(Assumption::Counts)
        {
            return Ok(());
        }
        let replies = [
            assuming(message!("reply-numbering"), Assumption::Numbering),
            assuming(message!("reply-counts"), Assumption::Counts),
        ];
        ask(message!("counts-like-numbering", first = ballots[0].voters), replies)
    }

    /// A name on each line, with empty lines between some, may be a ballot in each block.
    pub fn check_blocks(&self) -> Result<(), Refusal> {
        let ballots = &self.profile.ballots;
        let gaps = ballots.windows(2).filter(|pair| pair[1].line > pair[0].line + 1).count();
        let has_blocks = self.is_bare_lines()
            && (2..ballots.len().saturating_sub(2)).contains(&gaps)
            && ballots.iter().all(|ballot| ballot.marks.len() == 1 && ballot.voters == 1);
        let hints = self.import.hints;
        if !has_blocks || hints.separator.is_some() || hints.assumes(Assumption::Blocks) {
            return Ok(());
        }
        let lines = Reply::new(message!("reply-separator", sign = NO_SEPARATOR), "separator", NO_SEPARATOR);
        ask(message!("doubt-blocks"), [assuming(message!("reply-blocks"), Assumption::Blocks), lines])
    }

    pub fn check_commas(&self) -> Result<(), Refusal> {
        let name = self.profile.rival_name.as_ref().filter(|_| !self.import.hints.assumes(Assumption::Names));
        let replies = [
            assuming(message!("reply-joined-names"), Assumption::JoinedNames),
            assuming(message!("reply-separate-names"), Assumption::Names),
        ];
        name.map_or(Ok(()), |name| {
            ask_about_names(message!("doubt-split-name", name = excerpt(name, 60)), replies)
        })
    }

    /// What several ballots name twice may be a word for "none", or a part of two names.
    pub fn check_repeats(&self) -> Result<(), Refusal> {
        let roster = &self.import.roster;
        let adds_up =
            matches!(self.profile.notation, Notation::Points | Notation::Numbers) && roster.is_listed;
        let found = self.uses.iter().find(|it| it.twice > 1 && 4 * it.twice >= it.rows && !it.is_left_out);
        let is_settled = adds_up || roster.is_numbered || self.import.hints.assumes(Assumption::Repeats);
        let Some(found) = found.filter(|_| !is_settled) else { return Ok(()) };
        let replies = [
            Reply::new(message!("reply-no-project"), "ignore", found.name),
            assuming(message!("reply-project"), Assumption::Repeats),
        ];
        let doubt = message!("doubt-repeats", count = found.twice, name = excerpt(found.name, 40));
        if roster.is_listed { ask(doubt, replies) } else { ask_about_names(doubt, replies) }
    }

    /// A word for no choice stands alone, or fills the last places. A name stands among others.
    pub fn check_ignored_words(&self) -> Result<(), Refusal> {
        let (import, ballots) = (self.import, &self.profile.ballots);
        let is_among_names = |word: &str, line: usize| {
            let at = ballots.partition_point(|ballot| ballot.line < line);
            let Some(table) = self.table.filter(|table| table.has_places()) else {
                // A row of single votes is a part of an earlier line's ballot.
                let mut own = ballots[at..].iter().take_while(|ballot| ballot.line == line).peekable();
                return own.peek().is_none() || own.any(|ballot| !ballot.marks.is_empty());
            };
            let mut later = table
                .body
                .get(at)
                .into_iter()
                .flat_map(|&row| table.votes(row))
                .skip_while(|(_, cell)| *cell != word);
            later.any(|(_, cell)| import.roster.knows(cell))
        };
        let is_like_name = |(word, lines): &(&String, &Vec<usize>)| {
            could_be_name(word)
                && !(import.roster.is_listed || import.hints.ignores(word))
                && 3 * lines.iter().filter(|&&line| is_among_names(word, line)).count() >= lines.len()
        };
        let Some((word, lines)) = import.ignored.iter().find(is_like_name) else { return Ok(()) };
        let replies = [
            Reply::new(message!("reply-no-project"), "ignore", word),
            assuming(message!("reply-project"), Assumption::WordsAreNames),
        ];
        ask(Refusal::at(lines[0], message!("doubt-word", word = excerpt(word, 40))), replies)
    }

    /// A title or a closing remark reads as a ballot for a long name that nobody else gives.
    pub fn check_stray_lines(&self) -> Result<(), Refusal> {
        let length = |name: &str| name.split(' ').count();
        let usual = self.found().filter(|it| it.rows > 1).map(|it| length(it.name)).max();
        let Some(longest) = usual.filter(|_| self.is_bare_lines()) else { return Ok(()) };
        let is_stray = |ballot: &&RawBallot| {
            let mut named = ballot.marks.iter().map(|&(project, _)| &self.uses[project]);
            let is_set_apart = matches!(&self.profile.ballots[..], [first, next, _, _, ..] if first.line == ballot.line && next.line > first.line + 1);
            ballot.voters == 1
                && named.clone().all(|it| it.rows == 1 && !it.is_left_out)
                && named.any(|it| is_set_apart || length(it.name) > longest + 1 || it.name.contains(':'))
                && self.import.hints.counts_row(ballot.line).is_none()
        };
        let stray = self.profile.ballots.iter().find(is_stray);
        stray.map_or(Ok(()), |ballot| ask_about_line(ballot.line, message!("doubt-odd-row")))
    }
}
