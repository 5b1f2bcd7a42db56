//! Whether what was read as the projects looks like projects.

use super::{Reading, ask_about_names, assuming};
use crate::import::ordinals::Numbered;
use crate::import::prelude::*;

/// A name with more words than this reads like a sentence.
const MOST_WORDS_USUAL: usize = 5;
/// These belong to some notation, and hardly ever to a name.
const SIGNS: [char; 11] = ['[', ']', '{', '}', '*', '=', '>', '<', '^', '≻', '\t'];

impl Reading<'_> {
    fn has_column(&self, roles: &[Role]) -> bool {
        self.table.is_some_and(|table| table.has(roles))
    }

    /// A letter has lines and commas too, but its parts are long or end sentences, and hardly any comes twice.
    pub fn prose(&self) -> Option<Refusal> {
        let is_sentence = |text: &&str| {
            text.split(' ').count() > MOST_WORDS_USUAL
                || (text.contains(' ') && text.ends_with(['.', '!', '?']))
        };
        // Cut at its commas, a letter may pass for a table, with its sentences for voters.
        let voters = self.table.and_then(|table| table.columns.first()).map_or(&[][..], |it| &it.cells);
        let found = Vec::from_iter(self.found().map(|it| it.name));
        let (names, uses) = (found.len(), self.found().map(|it| it.rows).sum::<usize>());
        let is_prose = names > 0
            && matches!(self.profile.notation, Notation::Lists | Notation::Columns)
            && !(self.has_counts() || self.has_column(&[Role::Time, Role::Person]))
            && 4 * uses <= 5 * names
            && 6 * how_many(found.iter().chain(voters), is_sentence) >= names
            && !self.hints.assumes(Assumption::Names);
        (is_prose && self.compounds(&found).is_none()).then(|| message!("file-prose").into())
    }

    pub fn names(&self) -> Option<Refusal> {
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

        let (once, ballots) = (self.found().filter(|it| it.rows == 1).count(), self.profile.ballots.len());
        // Lines such as `Pool: 12` are totals, though they read as a voter and the number of a project.
        let are_totals = 2 * once >= names.len().max(2)
            && self.table.is_none()
            && names.iter().all(|name| is_number(name));
        let is_mostly_once =
            are_totals || (2 * once > names.len() && (once > 3 || (once > 2 && once == ballots)));
        let is_headed_so = self.has_column(&[Role::Item]) || self.profile.notation == Notation::Ranks;
        let is_grid = self.has_column(&[Role::Project]);
        let mixed = || find(&is_number).zip(find(&|name| !is_number(name))).filter(|_| !is_grid);
        let variants = || self.variants().or_else(|| self.compounds(&names).filter(|_| !is_grid));

        let doubt = if self.hints.assumes(Assumption::Names) {
            return None;
        } else if let Some(name) = find(&has_signs) {
            message!("doubt-signs", name)
        } else if let Some((number, name)) = mixed() {
            message!("doubt-numbers", number, name)
        } else if let Some(name) = find(&is_in_series).filter(|_| most(&names, |it| is_in_series(it))) {
            message!("doubt-series", name)
        } else if let Some([one, other]) = variants() {
            message!("doubt-variants", one = excerpt(one, 60), other = excerpt(other, 60))
        } else if is_mostly_once && !is_grid && !is_headed_so && !self.has_counts() {
            message!("doubt-once", count = once, all = names.len())
        } else if let ([only], 2.., []) = (&names[..], ballots, &self.hints.left_out[..]) {
            message!("doubt-lone", name = excerpt(only, 60))
        } else {
            return None;
        };
        ask_about_names(doubt, [assuming(message!("reply-names"), Assumption::Names)])
    }

    /// Two names that may be one project with a number beside it, as `Pool` and `5 Pool` or `Ann(1)` and `Ann(2)` are.
    /// "Room 1" and "Room 2" are not, if they are the only such pair or if ballots often have both.
    fn variants(&self) -> Option<[&str; 2]> {
        let mut groups = IndexMap::<_, Vec<_>>::new();
        for it in self.found().filter(|it| self.roster.entries[it.project].cost.is_none()) {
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
        let group = groups
            .values()
            .find(|group| groups.len() > 1 || group.iter().any(|(_, has_number)| !has_number))?;
        let members = groups.iter().flat_map(|(key, all)| all.iter().map(move |(it, _)| (it.project, key)));
        let group_of = HashMap::from_iter(members);
        let has_two_of_a_group = |marks: &&Marks| {
            let marked = marks.iter().filter(|(_, value)| !value.is_zero());
            counts(marked.filter_map(|(project, _)| group_of.get(project))).values().any(|&times| times > 1)
        };
        let sample = self.profile.filled().take(CELLS_SAMPLED);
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
