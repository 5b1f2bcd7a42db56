//! All the pots as one election, with one ballot for each person.

use std::sync::Arc;

use foldhash::fast::RandomState;
use indexmap::IndexMap;

use super::checks::KEYS_OF_A_VOTE;
use super::people::{Detail, Person};
use super::{Join, PotIndex, Vote};
use crate::election::{
    BallotKind, BallotRow, Choices, Decimal, Draft, Fill, Keyword, Project, ProjectIndex, Raise, Settings,
    Utility, VoterList,
};
use i18n::{Message, message};

impl Vote {
    /// The rules of the merged election. One pot's `rule` sets no defaults for all.
    pub fn merged_settings(&self) -> Settings {
        self.settings.or(&Settings {
            utility: Some(Utility::Cost),
            raise: Some(Raise::Exhaustive),
            fill: Some(Fill::Utilitarian),
            compare: Some(false),
            ..Settings::default()
        })
    }

    /// The place and the year, or empty if the files do not give both.
    pub(crate) fn place_and_year(&self) -> String {
        match ["unit", "instance"].map(|key| self.pots[0].key(key)) {
            ["", _] | [_, ""] => String::new(),
            [unit, instance] => format!("{unit} {instance}"),
        }
    }

    /// What the pots say together: the merged election without its ballots. A single election is its own outline.
    pub fn outline(&self) -> Draft {
        if !self.is_divided {
            return Draft::clone(self.draft());
        }
        // An official result for only some of the pots would read as a loss in the others.
        let has_official_result = self.has_official_result();
        let renamed = |(pot, project): (PotIndex, &Project)| {
            let mut project = Project { id: self.project_id(pot, &project.id), ..project.clone() };
            if !has_official_result {
                project.official = None;
                project.set_column("selected", "");
            }
            project
        };
        let currency = self.pots.iter().map(|pot| pot.draft.currency.trim()).find(|code| !code.is_empty());
        let mut draft = Draft {
            title: self.place_and_year(),
            currency: currency.unwrap_or_default().to_owned(),
            budget: Some(self.budget()),
            projects: self.projects().map(renamed).collect(),
            ..Draft::default()
        };
        KEYS_OF_A_VOTE.iter().for_each(|key| draft.set_meta(key, self.pots[0].key(key)));
        // These keep it known as a real vote, and keep any warning about its data.
        draft.set_meta("rule", &self.values_of("rule").join(", "));
        let comments = self.comments().into_iter().zip(1..).map(|(text, place)| format!("#{place}: {text}"));
        draft.set_meta("comment", &Vec::from_iter(comments).join(" "));
        draft.mark_as_merged(self.pots.len());
        if self.has_changed_pot() {
            draft.mark_as_changed();
        }
        draft
    }

    /// The same vote, with only those columns about voters that `keeps` accepts. Where that would leave several pots
    /// without ids, each person gets a new number, so that their ballots stay joined.
    pub fn with_voter_columns(&self, keeps: impl Fn(&str) -> bool) -> Self {
        let keeps_ids =
            |list: &VoterList| list.column(Detail::Id.keyword()).is_some_and(|at| keeps(&list.headings[at]));
        let old = || self.pots.iter().map(|pot| &*pot.draft.voter_list);
        let (lists, mut vote) = match self.is_divided && !old().all(keeps_ids) {
            true if self.knows_people() => (self.renumbered(&keeps), self.clone().with_join(Join::Ids)),
            true => (self.renumbered(&keeps), self.clone()),
            false => (old().map(|list| list.with_only(&keeps)).collect(), self.clone()),
        };
        for (pot, list) in vote.pots_mut().iter_mut().zip(lists) {
            Arc::make_mut(&mut pot.draft).voter_list = Arc::new(list);
        }
        vote
    }

    fn renumbered(&self, keeps: impl Fn(&str) -> bool) -> Vec<VoterList> {
        let (mut lists, mut columns) = (Vec::new(), Vec::new());
        for old in self.pots.iter().map(|pot| &pot.draft.voter_list) {
            let id = old.column(Detail::Id.keyword());
            let kept = Vec::from_iter(
                (0..old.headings.len()).filter(|&at| Some(at) != id && keeps(&old.headings[at])),
            );
            let headings =
                [Detail::Id.keyword()].into_iter().chain(kept.iter().map(|&at| old.headings[at].as_str()));
            lists.push(VoterList::new(headings.map(String::from).collect()));
            columns.push(kept);
        }
        for (person, number) in self.people().zip(1..) {
            let id = format!("p{number}");
            for cast in person.casts {
                let old = &self.pots[cast.pot()].draft.voter_list;
                let cells = columns[cast.pot()]
                    .iter()
                    .map(|&at| cast.listed().map_or("", |voter| old.cell(voter, at)));
                lists[cast.pot()].push(cast.row(), [id.as_str()].into_iter().chain(cells));
            }
        }
        lists
    }

    /// All pots as one election. Its voter list has each person's id, age, sex and districts. It fails if a sum is
    /// past the limit on numbers.
    pub fn merged(&self) -> Result<Arc<Draft>, Message> {
        self.derived.merged.get_or_init(|| self.merge().map(Arc::new)).clone()
    }

    fn merge(&self) -> Result<Draft, Message> {
        self.check_knows_people()?;
        let mut rows: IndexMap<Choices, u32, RandomState> =
            IndexMap::with_capacity_and_hasher(self.voters() as usize, RandomState::default());
        let headings = Detail::ALL.iter().map(|detail| detail.keyword()).chain(["district"]);
        let mut voter_list = VoterList::new(headings.map(String::from).collect());
        for (person, points) in self.points() {
            let entry = rows.entry(points);
            let (id, districts) = (person.id(), person.districts().join(", "));
            let cells = [&id, person.detail(Detail::Age), person.detail(Detail::Sex), &districts];
            voter_list.push(entry.index(), cells.into_iter());
            *entry.or_default() += 1;
        }
        let is_ticks = |points: &Choices| points.distinct_values().all(|points| points == Decimal::ONE);
        let draft = Draft {
            kind: if rows.keys().all(is_ticks) { BallotKind::Approval } else { BallotKind::Score },
            rows: Arc::new(rows.into_iter().map(|(choices, voters)| BallotRow { voters, choices }).collect()),
            voter_list: Arc::new(voter_list),
            ..self.outline()
        };
        draft.check().map_err(|cause| message!("pots-together", cause))?;
        Ok(draft)
    }

    /// The person's ballot in the merged election.
    pub fn points_of(&self, person: Person) -> Choices {
        self.points().find_map(|(other, points)| (other == person).then_some(points)).unwrap_or_default()
    }

    /// Each person, with the points that they gave in all pots together.
    pub fn points(&self) -> impl Iterator<Item = (Person<'_>, Choices)> {
        let (mut by_row, mut first_project) = (Vec::new(), 0);
        for pot in self.pots() {
            let (kind, longest) = (pot.draft.kind, longest_ballot(&pot.draft));
            let of_row = |row: &BallotRow| points(kind, longest, &row.choices, first_project);
            by_row.push(Vec::from_iter(pot.draft.rows.iter().map(of_row)));
            first_project += pot.draft.projects.len();
        }
        let mut given = Vec::new();
        self.people().map(move |person| {
            given.clear();
            person.casts.iter().for_each(|cast| given.extend(by_row[cast.pot()][cast.row()].entries()));
            given.sort_unstable_by_key(|&(project, _)| project);
            // A person with two ballots in one pot can name a project twice.
            given.dedup_by(|next, kept| {
                let is_same = next.0 == kept.0;
                if is_same {
                    kept.1 += next.1;
                }
                is_same
            });
            (person, Choices::from_entries(&mut given))
        })
    }
}

pub(super) fn longest_ballot(draft: &Draft) -> usize {
    let cast = draft.rows.iter().filter(|row| row.voters > 0);
    cast.map(|row| row.choices.entries().len()).max().unwrap_or(0)
}

/// A tick is 1 point, and a ranking has the Borda points of its own file. Indexes start at `first_project`.
pub(super) fn points(kind: BallotKind, longest: usize, ballot: &Choices, first_project: usize) -> Choices {
    let mut rising = Vec::new();
    if kind == BallotKind::Ranked {
        rising.extend(ballot.entries().map(|(_, rank)| rank));
    }
    rising.sort_unstable();
    Choices::new(ballot.entries().map(|(project, value)| {
        let points = match kind {
            BallotKind::Approval => Decimal::ONE,
            BallotKind::Score => value,
            BallotKind::Ranked => {
                let above = rising.partition_point(|&rank| rank < value);
                Decimal::whole(longest.saturating_sub(above) as u64)
            }
        };
        (ProjectIndex::new(first_project + project.get()), points)
    }))
}
