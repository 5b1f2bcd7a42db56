//! Ballots that hint at another reading: counts that only number the lines, a name that was split, a stray line.

use super::{Reading, ask, ask_about_line, ask_about_names, assuming};
use crate::import::NO_SEPARATOR;
use crate::import::ignoring::could_be_name;
use crate::import::prelude::*;
use crate::import::typed::separating;

/// Fewer counts than this may rise one by one by chance.
const LEAST_NUMBERED: usize = 4;

fn project_or_not(name: &str, if_project: Assumption) -> [Reply; 2] {
    let no_project = Reply::new(message!("reply-no-project"), "ignore", name);
    [no_project, assuming(message!("reply-project"), if_project)]
}

impl Reading<'_> {
    pub fn counts(&self) -> Option<Refusal> {
        let ballots = &self.profile.ballots;
        if self.import.preview.layout != Some(Layout::Typed)
            || ballots.len() < LEAST_NUMBERED
            || ballots.windows(2).any(|pair| pair[0].voters + 1 != pair[1].voters)
            || self.hints.assumes(Assumption::Counts)
        {
            return None;
        }
        let replies = [
            assuming(message!("reply-numbering"), Assumption::Numbering),
            assuming(message!("reply-counts"), Assumption::Counts),
        ];
        ask(message!("counts-like-numbering", first = ballots[0].voters), replies)
    }

    /// A name on each line, with empty lines between some, may be a ballot in each block.
    pub fn blocks(&self) -> Option<Refusal> {
        let ballots = &self.profile.ballots;
        let gaps = ballots.windows(2).filter(|pair| pair[1].line > pair[0].line + 1).count();
        let has_blocks = self.is_bare_lines()
            && (2..ballots.len().saturating_sub(2)).contains(&gaps)
            && ballots.iter().all(|ballot| ballot.marks.len() == 1 && ballot.voters == 1);
        let is_settled = self.hints.separator.is_some() || self.hints.assumes(Assumption::Blocks);
        let replies = [assuming(message!("reply-blocks"), Assumption::Blocks), separating(NO_SEPARATOR)];
        ask(message!("doubt-blocks"), replies).filter(|_| has_blocks && !is_settled)
    }

    pub fn commas(&self) -> Option<Refusal> {
        let name = self.profile.rival_name.as_ref().filter(|_| !self.hints.assumes(Assumption::Names))?;
        let replies = [
            assuming(message!("reply-joined-names"), Assumption::JoinedNames),
            assuming(message!("reply-separate-names"), Assumption::Names),
        ];
        ask_about_names(message!("doubt-split-name", name = excerpt(name, 60)), replies)
    }

    /// What several ballots name twice may be a word for "none", or a part of two names.
    pub fn repeats(&self) -> Option<Refusal> {
        let roster = self.roster;
        let adds_up =
            matches!(self.profile.notation, Notation::Points | Notation::Numbers) && roster.is_listed;
        let found = self.uses.iter().find(|it| it.twice > 1 && 4 * it.twice >= it.rows && !it.is_left_out);
        let is_settled = adds_up || roster.is_numbered || self.hints.assumes(Assumption::Repeats);
        let found = found.filter(|_| !is_settled)?;
        let replies = project_or_not(found.name, Assumption::Repeats);
        let doubt = message!("doubt-repeats", count = found.twice, name = excerpt(found.name, 40));
        if roster.is_listed { ask(doubt, replies) } else { ask_about_names(doubt, replies) }
    }

    /// A word for no choice stands alone, or fills the last places. A name stands among others.
    pub fn ignored_words(&self) -> Option<Refusal> {
        let ballots = &self.profile.ballots;
        let is_among_names = |word: &str, line: usize| {
            let at = ballots.partition_point(|ballot| ballot.line < line);
            let Some(table) = self.table.filter(|table| table.has_places()) else {
                // A row of single votes is a part of an earlier line's ballot.
                let mut own = ballots[at..].iter().take_while(|ballot| ballot.line == line).peekable();
                return own.peek().is_none() || own.any(|ballot| !ballot.marks.is_empty());
            };
            let votes = table.body.get(at).into_iter().flat_map(|&row| table.votes(row));
            votes.skip_while(|(_, cell)| *cell != word).any(|(_, cell)| self.roster.knows(cell))
        };
        let is_like_name = |(word, lines): &(&String, &Vec<usize>)| {
            could_be_name(word)
                && !(self.roster.is_listed || self.hints.ignores(word))
                && 3 * how_many(*lines, |&line| is_among_names(word, line)) >= lines.len()
        };
        let (word, lines) = self.import.ignored.iter().find(is_like_name)?;
        let replies = project_or_not(word, Assumption::WordsAreNames);
        ask(Refusal::at(lines[0], message!("doubt-word", word = excerpt(word, 40))), replies)
    }

    /// A title or a closing remark reads as a ballot for a long name that nobody else gives.
    pub fn stray_lines(&self) -> Option<Refusal> {
        let length = |name: &str| name.split(' ').count();
        let usual = self.found().filter(|it| it.rows > 1).map(|it| length(it.name)).max();
        let longest = usual.filter(|_| self.is_bare_lines())?;
        let ballots = &self.profile.ballots;
        let has_title = matches!(&ballots[..], [first, next, _, _, ..] if next.line > first.line + 1);
        let is_stray = |ballot: &&RawBallot| {
            let mut named = ballot.marks.iter().map(|&(project, _)| &self.uses[project]);
            let is_set_apart = has_title && ballot.line == ballots[0].line;
            ballot.voters == 1
                && named.clone().all(|it| it.rows == 1 && !it.is_left_out)
                && named.any(|it| is_set_apart || length(it.name) > longest + 1 || it.name.contains(':'))
                && self.hints.counts_row(ballot.line).is_none()
        };
        ask_about_line(ballots.iter().find(is_stray)?.line, message!("doubt-odd-row"))
    }
}
