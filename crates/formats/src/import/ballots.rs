//! Ballots as a layout's reader finds them, before their kind is settled.

use super::prelude::*;
use super::rankings::look_like_rankings;

/// Projects, each with the number beside it. One may come twice.
pub type Marks = Vec<(ProjectIndex, Decimal)>;

#[derive(Default)]
pub struct RawBallot {
    pub line: usize,
    pub voters: u32,
    pub marks: Marks,
    /// The file's id for the voter, which may be a name.
    pub id: String,
    /// Identifies the voter. It is used only to find who voted twice, and is never stored.
    pub person: String,
    /// Whether the voter's cell is merged with the one above, so that this is more of that ballot.
    pub goes_on: bool,
}

impl RawBallot {
    pub fn new(line: usize, voters: u32) -> Self {
        Self { line, voters, ..Self::default() }
    }

    /// An answer that is no project leaves no mark.
    pub fn mark(&mut self, project: Option<ProjectIndex>, value: Decimal) {
        self.marks.extend(project.map(|project| (project, value)));
    }
}

/// How the file writes its marks, as far as the file alone can tell.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Notation {
    #[default]
    Ticks,
    Points,
    Ranks,
    /// Points, or ranks.
    Numbers,
    /// Likewise, under a heading that makes 1 the best.
    Grades,
    /// Each mark is its place in a list, whose order may mean nothing.
    Lists,
    /// Likewise, under a heading that asks for an order.
    Orders,
    /// Likewise, with a column for each place.
    Columns,
}

/// What a layout's reader gives.
pub type ReadBallots = Result<RawProfile, Refusal>;

#[derive(Default)]
pub struct RawProfile {
    pub ballots: Vec<RawBallot>,
    pub notation: Notation,
    /// A name that the lists hold if some of their commas part nothing.
    pub rival_name: Option<String>,
}

impl RawProfile {
    pub fn new(ballots: Vec<RawBallot>, notation: Notation) -> Self {
        Self { ballots, notation, rival_name: None }
    }

    pub fn voters(&self) -> u64 {
        self.ballots.iter().map(|ballot| u64::from(ballot.voters)).sum()
    }

    /// Joins the rows that go on with a ballot. Then warns of anyone who seems to have voted twice, or keeps only their
    /// last ballot if asked to.
    pub fn settle_repeats(&mut self, import: &mut Import) {
        let (are_blocks, mut last_line) = (import.hints.assumes(Assumption::Blocks), None);
        for ballot in &mut self.ballots {
            ballot.goes_on |= last_line.replace(ballot.line) == Some(ballot.line - 1) && are_blocks;
        }
        let has_places = matches!(self.notation, Notation::Lists | Notation::Orders);
        self.ballots.dedup_by(|ballot, above| {
            if ballot.goes_on {
                let before = Decimal::whole(if has_places { above.marks.len() as u64 } else { 0 });
                ballot.marks.iter_mut().for_each(|(_, place)| *place += before);
                above.marks.append(&mut ballot.marks);
            }
            ballot.goes_on
        });
        if import.hints.keep_last && self.ballots.iter().all(|ballot| ballot.person.is_empty()) {
            import.note(message!("notice-nobody-named"));
        }
        let (mut repeats, mut latest) = (Tally::default(), HashMap::default());
        let mut is_last = vec![true; self.ballots.len()];
        for (at, ballot) in self.ballots.iter().enumerate().filter(|(_, ballot)| !ballot.person.is_empty()) {
            if let Some(earlier) = latest.insert(&ballot.person, at) {
                is_last[earlier] = false;
                repeats.add(ballot.line);
                import.preview.repeats += 1;
            }
        }
        let mut is_last = is_last.into_iter();
        self.ballots.retain(|_| is_last.next() == Some(true) || !import.hints.keep_last);
        repeats.report(import.notices, |count, line| match import.hints.keep_last {
            true => message!("notice-kept-last", count, line),
            false => message!("notice-voted-twice", count, line),
        });
    }

    pub fn filled(&self) -> impl Iterator<Item = &Marks> + Clone {
        self.ballots.iter().map(|ballot| &ballot.marks).filter(|marks| !marks.is_empty())
    }

    /// Whether each project has a number of its own on all ballots, as where an export writes an option's code for a tick.
    fn are_codes(&self, projects: usize) -> bool {
        let mut codes = vec![None; projects];
        let mut marks = self.filled().flatten();
        marks.clone().count() > 2 * projects
            && marks.clone().zip(marks.clone().skip(1)).any(|(one, next)| one.1 != next.1)
            && marks.all(|&(project, value)| *codes[project].get_or_insert(value) == value)
    }

    /// The first ballot that has two marks, or else one.
    pub fn example(&self) -> Option<&RawBallot> {
        [1, 0].into_iter().find_map(|least| self.ballots.iter().find(|ballot| ballot.marks.len() > least))
    }

    /// Shows on one ballot what the two readings of its numbers would mean.
    fn ranks_or_points(&self, roster: &Roster) -> Message {
        let (line, marks) = self.example().map_or((0, &[][..]), |ballot| (ballot.line, &ballot.marks));
        let title = |mark: Option<&(ProjectIndex, Decimal)>| {
            mark.map_or(String::new(), |(project, _)| excerpt(roster.entries[*project].project.title(), 40))
        };
        let lowest = title(marks.iter().min_by_key(|mark| mark.1));
        let highest = title(marks.iter().max_by_key(|mark| mark.1));
        message!("numbers-ambiguous", line = line.to_string(), lowest, highest)
    }

    /// How many projects each list has, if all have the same ones and their orders differ.
    fn reordered(&self) -> Option<usize> {
        let order = |marks: &Marks| Vec::from_iter(marks.iter().map(|(project, _)| *project));
        let set = |marks| std::collections::BTreeSet::from_iter(order(marks));
        let first = self.filled().next()?;
        let projects = set(first);
        let have_same_projects = self.filled().all(|marks| set(marks) == projects);
        (have_same_projects && self.filled().any(|marks| order(marks) != order(first)))
            .then_some(projects.len())
    }

    /// The kind of ballot as written. If another kind was asked for, the draft is converted afterwards.
    pub fn kind(&self, asked: Option<BallotKind>, roster: &Roster) -> Result<BallotKind, Refusal> {
        let projects = roster.entries.len();
        let could_be_ranks = || look_like_rankings(self.filled(), projects);
        let ask = |cause| Err(Question::Ballots.ask(cause));
        let may_be_ordered =
            || self.notation == Notation::Orders && self.filled().any(|marks| marks.len() > 1);
        match (self.notation, asked) {
            (Notation::Ticks, _) | (_, Some(BallotKind::Approval)) => Ok(BallotKind::Approval),
            (Notation::Ranks, _) | (_, Some(BallotKind::Ranked)) => Ok(BallotKind::Ranked),
            (Notation::Numbers, None) if could_be_ranks() => ask(self.ranks_or_points(roster)),
            (Notation::Numbers, None) if self.are_codes(projects) => ask(message!("codes-ambiguous")),
            (Notation::Grades, None) => ask(self.ranks_or_points(roster)),
            (Notation::Points | Notation::Numbers | Notation::Grades, _) => Ok(BallotKind::Score),
            (Notation::Columns, None) => ask(message!("order-ambiguous")),
            (Notation::Columns, Some(_)) => Ok(BallotKind::Ranked),
            (Notation::Lists | Notation::Orders, _) => match self.reordered() {
                Some(listed) if listed < projects && asked.is_none() => ask(message!("order-ambiguous")),
                Some(_) => Ok(BallotKind::Ranked),
                None if asked.is_none() && may_be_ordered() => ask(message!("order-ambiguous")),
                None => Ok(BallotKind::Approval),
            },
        }
    }

    /// Leaves each project on a ballot once.
    pub fn merge_marks(&mut self, kind: BallotKind, import: &mut Import) -> Result<(), Refusal> {
        let mut repeats = Tally::default();
        for RawBallot { marks, line, .. } in &mut self.ballots {
            marks.sort_unstable();
            let before = marks.len();
            marks.dedup_by(|(project, value), (kept, sum)| {
                if project == kept && kind == BallotKind::Score {
                    *sum += *value;
                }
                project == kept
            });
            repeats.add_if(marks.len() < before, *line);
            for (_, value) in marks {
                if kind == BallotKind::Approval {
                    *value = Decimal::ONE;
                } else {
                    value.check_writable().map_err(|cause| Refusal::at(*line, cause))?;
                }
            }
        }
        repeats.report(import.notices, |count, line| {
            message!("notice-repeat", count, line, kind = kind.keyword())
        });
        Ok(())
    }
}
