//! From the ballots as read to a draft, leaving behind all that could name a voter.

use std::sync::Arc;

use super::prelude::*;
use super::preview::shortened;
use super::projects;
use model::election::{BallotRow, Choices, Cost, Draft, Election, MOST_BALLOTS, VoterList};
use model::vote::Vote;

/// Longer ones may be phone numbers.
const MOST_ID_DIGITS: usize = 7;

impl Import<'_> {
    pub(super) fn finish(&mut self, mut profile: RawProfile) -> Result<Vote, Refusal> {
        profile.settle_repeats(self);
        self.preview.voters = profile.voters();
        if self.preview.voters > MOST_BALLOTS {
            return Err(message!("ballots-too-many", limit = MOST_BALLOTS).into());
        }
        if self.preview.voters == 0 && self.preview.layout != Some(Layout::Projects) {
            return Err(message!("ballots-missing").into());
        }
        self.report_ignored();
        let mut blanks = Tally::default();
        for ballot in &mut profile.ballots {
            ballot.marks.retain(|(_, value)| !value.is_zero());
            blanks.add_if(ballot.marks.is_empty(), ballot.line);
        }
        blanks.report(self.notices, |count, line| message!("notice-blank", count, line));
        let kind = profile.kind(self.hints.ballots, &self.roster)?;
        profile.merge_marks(kind, self)?;

        let (title, currency) = (self.preview.title.clone(), self.roster.currency.clone());
        let (mut draft, mut indexes) = (Draft { kind, title, currency, ..Draft::default() }, Vec::new());
        for entry in &self.roster.entries {
            let is_kept = !entry.is_left_out(self.hints);
            indexes.push(is_kept.then(|| ProjectIndex::new(draft.projects.len())));
            draft.projects.extend(is_kept.then(|| entry.project.clone()));
        }
        draft.drop_empty_result();
        add_ballots(&mut draft, &profile.ballots, &indexes);
        draft.change_kind(self.hints.ballots.unwrap_or(kind));
        self.preview.kind = Some(draft.kind);
        self.preview.example = profile.example().and_then(|ballot| in_words(ballot, &draft, kind, &indexes));
        if let Ok(election) = Election::new(&Draft { budget: Some(Decimal::ONE), ..draft.clone() }) {
            let total = |index: &Option<_>| index.map_or(Decimal::ZERO, |index| election.total(index));
            self.preview.totals = indexes.iter().map(total).collect();
        }

        self.add_amounts(&mut draft)?;
        let seats = self.seats().is_some() || draft.is_committee();
        Ok(Vote::from(draft).with_seats(seats))
    }

    fn add_amounts(&mut self, draft: &mut Draft) -> Result<(), Refusal> {
        if !self.roster.is_listed {
            projects::settle_costs(self)?;
        }
        let (hints, roster, seats) = (self.hints, &self.roster, self.seats());
        let stated = roster.budget.as_ref().and_then(|budget| budget.reading.with(roster.mark));
        draft.budget = seats.map(|seats| Decimal::whole(seats.into())).or(hints.budget).or(stated);
        self.preview.budget = stated;

        let mut uncosted = Vec::new();
        for project in &mut draft.projects {
            let entry = &roster.entries[roster.with_id(&project.id).unwrap_or_default()];
            let typed = entry.typed_cost(hints);
            if let Some(line) = entry.unlisted_at.filter(|_| typed.is_none()) {
                let unknown = Refusal::at(line, message!("project-unknown", id = excerpt(&project.id, 60)));
                let is_column = self.preview.header == line;
                return Err(unknown.asking(if is_column { Question::Columns } else { Question::Ignore }));
            }
            match (seats.map(|_| Decimal::ONE).or(typed), &entry.cost) {
                (Some(cost), _) => project.cost = Cost::from_written(cost),
                (_, Some(written)) => project.cost = Cost::from_written(written.value(roster.mark)?),
                _ => uncosted.push(excerpt(project.title(), 60)),
            }
        }
        match (&uncosted[..], draft.budget) {
            _ if draft.projects.is_empty() => Err(message!("projects-missing").into()),
            ([first, rest @ ..], _) => {
                Err(Question::Costs.ask(message!("costs-missing", project = first, more = rest.len())))
            }
            (_, None) => Err(Question::Budget.ask(message!("budget-missing"))),
            (_, Some(Decimal::ZERO)) => Err(Question::Budget.ask(message!("budget-zero"))),
            _ => Ok(()),
        }
    }
}

/// For each entry of the roster, its project in the draft, unless it was left out.
type Indexes = [Option<ProjectIndex>];

fn choices(ballot: &RawBallot, indexes: &Indexes) -> Choices {
    Choices::new(ballot.marks.iter().filter_map(|&(project, value)| Some((indexes[project]?, value))))
}

/// A ballot as it will be counted. It was written as a ballot of the kind `written`.
fn in_words(ballot: &RawBallot, draft: &Draft, written: BallotKind, indexes: &Indexes) -> Option<Message> {
    let kind = if draft.kind == BallotKind::Score { written } else { draft.kind };
    let entries = choices(ballot, indexes).by_preference(written);
    let title = |(project, _): &(ProjectIndex, Decimal)| excerpt(draft.projects[*project].title(), 40);
    let parts: Vec<_> = match kind {
        BallotKind::Score => entries.iter().map(|entry| format!("{} {}", title(entry), entry.1)).collect(),
        BallotKind::Approval => entries.iter().map(title).collect(),
        BallotKind::Ranked => entries
            .chunk_by(|one, next| one.1 == next.1)
            .map(|tie| Vec::from_iter(tie.iter().map(title)).join(" = "))
            .collect(),
    };
    let (first, rest) = parts.split_first()?;
    Some(message!(
        "reading-ballot",
        line = ballot.line.to_string(),
        kind = kind.keyword(),
        all = shortened(parts.clone()),
        first,
        more = rest.len(),
        rest = shortened(rest.to_vec())
    ))
}

/// Such as `17` or `v17`, which names nobody.
fn is_code(id: &str) -> bool {
    let digits = id.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '-' || c == '_');
    let prefix = id[..id.len() - digits.len()].trim_end_matches(['-', '_']);
    (prefix.len() <= 1 || prefix.eq_ignore_ascii_case("voter"))
        && (1..=MOST_ID_DIGITS).contains(&digits.len())
        && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// Equal ballots become one row. The voters keep their ids if all are codes, and are numbered if not.
fn add_ballots(draft: &mut Draft, ballots: &[RawBallot], indexes: &Indexes) {
    let has_voter_list = ballots.iter().all(|ballot| ballot.voters == 1) && !ballots.is_empty();
    let has_codes = ballots.iter().all(|ballot| is_code(&ballot.id));
    let mut voter_list = VoterList::new(has_voter_list.then(|| "voter_id".to_owned()).into_iter().collect());
    let mut merged: IndexMap<Choices, u32, foldhash::fast::RandomState> = IndexMap::default();
    for (ballot, number) in ballots.iter().filter(|ballot| ballot.voters > 0).zip(1u64..) {
        let entry = merged.entry(choices(ballot, indexes));
        if has_voter_list {
            let id = if has_codes { ballot.id.clone() } else { number.to_string() };
            voter_list.push(entry.index(), [id.as_str()].into_iter());
        }
        *entry.or_default() += ballot.voters;
    }
    draft.rows =
        Arc::new(merged.into_iter().map(|(choices, voters)| BallotRow { voters, choices }).collect());
    draft.voter_list = Arc::new(voter_list);
}
