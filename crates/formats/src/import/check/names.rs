//! Whether what was read as the projects looks like projects.

use foldhash::HashMap;
use indexmap::IndexMap;

use super::{Reading, ask_about_names, assuming};
use crate::import::ballots::{Marks, Notation};
use crate::import::columns::{CELLS_SAMPLED, Role};
use crate::import::labels::is_number;
use crate::import::ordinals::Numbered;
use crate::import::words::{Word, words};
use crate::{Assumption, Refusal};
use i18n::{excerpt, message};

/// A name with more words than this reads like a sentence.
const MOST_WORDS_USUAL: usize = 5;
/// These belong to some notation, and hardly ever to a name.
const SIGNS: [char; 11] = ['[', ']', '{', '}', '*', '=', '>', '<', '^', '≻', '\t'];

impl Reading<'_> {
    fn has_column(&self, roles: &[Role]) -> bool {
        self.table.is_some_and(|table| table.first_with(roles).is_some())
    }

    /// A letter has lines and commas too, but its parts are long or end sentences, and hardly any comes twice.
    pub fn refuse_prose(&self) -> Result<(), Refusal> {
        let is_sentence = |text: &&str| {
            text.split(' ').count() > MOST_WORDS_USUAL
                || (text.contains(' ') && text.ends_with(['.', '!', '?']))
        };
        // Cut at its commas, a letter may pass for a table, with its sentences for voters.
        let others =
            self.table.into_iter().flat_map(|table| table.columns.first()).flat_map(|column| &column.cells);
        let (found, others) = (Vec::from_iter(self.found().map(|it| it.name)), others.copied());
        let (names, uses) = (found.len(), self.found().map(|it| it.rows).sum::<usize>());
        let is_prose = matches!(self.profile.notation, Notation::Lists | Notation::Columns)
            && !(self.has_counts() || self.has_column(&[Role::Time, Role::Person]))
            && 4 * uses <= 5 * names
            && 6 * found.iter().copied().chain(others).filter(is_sentence).count() >= names.max(1)
            && !(found.is_empty()
                || self.import.hints.assumes(Assumption::Names)
                || self.compounds(&found).is_some());
        if is_prose { Err(message!("file-prose").into()) } else { Ok(()) }
    }

    pub fn check_names(&self) -> Result<(), Refusal> {
        let names = Vec::from_iter(self.found().map(|it| it.name));
        let find =
            |test: &dyn Fn(&str) -> bool| names.iter().find(|name| test(name)).map(|name| excerpt(name, 60));
        let has_signs =
            |name: &str| name.contains(SIGNS) || name.matches('(').count() != name.matches(')').count();
        let is_in_series = |name: &str| {
            let counts =
                |word: &str| [Word::Series, Word::RankNoun, Word::ChoiceNoun].iter().any(|it| it.has(word));
            Numbered::of(name).is_some_and(|it| matches!(&it.rest[..], [word] if counts(word)))
        };
        let are_a_series = || 2 * names.iter().filter(|name| is_in_series(name)).count() > names.len();
        let (once, ballots) = (self.found().filter(|it| it.rows == 1).count(), self.profile.ballots.len());
        // Lines such as `Pool: 12` are totals, though they read as a voter and the number of a project.
        let are_totals = 2 * once >= names.len().max(2)
            && self.table.is_none()
            && names.iter().all(|name| is_number(name));
        let is_mostly_once =
            are_totals || (2 * once > names.len() && (once > 3 || (once > 2 && once == ballots)));
        let is_headed_so = self.has_column(&[Role::Item]) || self.profile.notation == Notation::Ranks;
        let is_grid = self.has_column(&[Role::Project]);

        let doubt = if self.import.hints.assumes(Assumption::Names) {
            return Ok(());
        } else if let Some(name) = find(&has_signs) {
            message!("doubt-signs", name = name)
        } else if let (Some(number), Some(name), false) =
            (find(&is_number), find(&|name| !is_number(name)), is_grid)
        {
            message!("doubt-numbers", number = number, name = name)
        } else if let Some(name) = find(&is_in_series).filter(|_| are_a_series()) {
            message!("doubt-series", name = name)
        } else if let Some([one, other]) =
            self.variants().or_else(|| self.compounds(&names).filter(|_| !is_grid))
        {
            message!("doubt-variants", one = excerpt(one, 60), other = excerpt(other, 60))
        } else if is_mostly_once && !is_grid && !is_headed_so && !self.has_counts() {
            message!("doubt-once", count = once, all = names.len())
        } else if let ([only], 2.., []) = (&names[..], ballots, &self.import.hints.left_out[..]) {
            message!("doubt-lone", name = excerpt(only, 60))
        } else {
            return Ok(());
        };
        ask_about_names(doubt, [assuming(message!("reply-names"), Assumption::Names)])
    }

    /// Two names that may be one project with a number beside it, as `Pool` and `5 Pool` or `Ann(1)` and `Ann(2)` are.
    /// "Room 1" and "Room 2" are not, if they are the only such pair or if ballots often have both.
    fn variants(&self) -> Option<[&str; 2]> {
        let mut groups = IndexMap::<_, Vec<_>>::new();
        for it in self.found().filter(|it| self.import.roster.entries[it.project].cost.is_none()) {
            let mut rest = words(it.name);
            let has_number =
                rest.extract_if(.., |word| word.trim_matches('x').parse::<u64>().is_ok()).count() > 0;
            // Capitals may be a list with nothing between its letters.
            if it.name.len() > 2 && it.name.bytes().all(|byte| byte.is_ascii_uppercase()) {
                rest = it.name.chars().map(String::from).collect();
                rest.sort_unstable();
            }
            groups.entry(rest).or_default().push((it, has_number));
        }
        groups.retain(|rest, group| !rest.is_empty() && group.len() > 1);
        let members = groups
            .values()
            .enumerate()
            .flat_map(|(at, group)| group.iter().map(move |(it, _)| (it.project, at)));
        let group_of = HashMap::from_iter(members);
        let has_two_of_a_group = |marks: &&Marks| {
            let marked = marks.iter().filter(|(_, value)| !value.is_zero());
            let mut own = Vec::from_iter(marked.filter_map(|(project, _)| group_of.get(project)));
            own.sort_unstable();
            own.windows(2).any(|pair| pair[0] == pair[1])
        };
        let sample = self.profile.filled().take(CELLS_SAMPLED);
        let group = groups
            .values()
            .find(|group| groups.len() > 1 || group.iter().any(|(_, has_number)| !has_number))?;
        (10 * sample.clone().filter(has_two_of_a_group).count() <= sample.count())
            .then(|| [group[0].0.name, group[1].0.name])
    }

    /// Two names that may be whole ballots with an unknown separator, as `A B` and `B and C` are.
    fn compounds<'a>(&self, names: &[&'a str]) -> Option<[&'a str; 2]> {
        let mut holders = HashMap::<_, Vec<_>>::default();
        for &name in names {
            words(name).into_iter().for_each(|word| holders.entry(word).or_default().push(name));
        }
        let other_with =
            |word: &String, name: &str| holders.get(word)?.iter().copied().find(|other| *other != name);
        let is_compound = |name: &&&str| {
            let words = words(name);
            words.len() > 1 && words.iter().all(|word| other_with(word, name).is_some())
        };
        let name = *names.iter().find(is_compound)?;
        let are_ballots = 3 * names.iter().filter(is_compound).count() >= names.len()
            && self.profile.filled().all(|marks| marks.len() == 1);
        Some([name, other_with(&words(name)[0], name)?]).filter(|_| are_ballots)
    }
}
