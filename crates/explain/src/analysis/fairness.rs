//! Whom each outcome serves: by voter, by kind of project, and by group of voters.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use model::election::{BallotKind, Choices, Decimal, Draft, Election, Keyword, ProjectIndex, keywords};

/// A smaller group is never shown, since its figures would say too much about its members.
pub(crate) const LEAST_GROUP: u32 = 10;
/// The voters are cut into this many parts, from the worst served to the best.
pub const PARTS: u32 = 5;
const AGE_BANDS: [u32; 5] = [18, 30, 45, 60, 75];
const OLDEST: f64 = 120.0;

keywords!(Topic { Category = "category", District = "district", Neighbourhood = "neighborhood" });
keywords!(Attribute { Age = "age", Sex = "sex", Neighbourhood = "neighborhood", District = "district" });

/// Every list of figures has one for each outcome, in the order given.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fairness {
    pub everyone: Vec<Served>,
    /// For each part of the voters, the average cost of the winners that they support.
    pub by_part: Vec<Vec<Decimal>>,
    pub by_topic: Vec<(Topic, Vec<Heading>)>,
    pub by_attribute: Vec<Grouping>,
}

/// Averages over some voters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Served {
    /// The part of them who support no winner.
    pub nothing: Decimal,
    pub winners: Decimal,
    /// The cost of the winners that a voter supports.
    pub money: Decimal,
}

/// One category, district or neighbourhood. Its name is empty for the projects that have none.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Heading {
    pub name: String,
    /// Its part of all support. Each voter weighs the same, however many projects they chose.
    pub support: Decimal,
    /// Its part of what each outcome spends.
    pub spending: Vec<Decimal>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Grouping {
    pub attribute: Attribute,
    pub groups: Vec<Group>,
    /// How many groups are too small to show.
    pub hidden: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Group {
    pub name: String,
    pub voters: u32,
    pub served: Vec<Served>,
}

/// How many winners a ballot supports, and their cost.
type Gain = (u32, Decimal);

pub fn fairness(draft: &Draft, election: &Election, outcomes: &[Vec<ProjectIndex>]) -> Fairness {
    let gains: Vec<_> = outcomes.iter().map(|winners| gains(draft, winners)).collect();
    let all: Vec<_> = draft.rows.iter().map(|row| row.voters).enumerate().collect();
    let by_part: Vec<_> = gains.iter().map(|gains| by_part(&all, gains, election.voters())).collect();
    let topics = Topic::ALL.iter().map(|&topic| (topic, headings(election, topic, outcomes)));
    Fairness {
        everyone: gains.iter().map(|gains| served(&all, gains)).collect(),
        by_part: (0..PARTS as usize).map(|part| by_part.iter().map(|parts| parts[part]).collect()).collect(),
        by_topic: topics.filter(|(_, headings)| headings.len() > 1).collect(),
        by_attribute: Attribute::ALL.iter().filter_map(|&it| grouping(draft, it, &gains)).collect(),
    }
}

fn gains(draft: &Draft, winners: &[ProjectIndex]) -> Vec<Gain> {
    let mut costs = vec![None; draft.projects.len()];
    for &winner in winners {
        costs[winner] = Some(draft.projects[winner].cost.charge());
    }
    let gain = |choices: &Choices| {
        let won = choices.entries().filter_map(|(project, _)| costs[project]);
        won.fold((0, Decimal::ZERO), |(winners, money), cost| (winners + 1, money + cost))
    };
    draft.rows.iter().map(|row| gain(&row.choices)).collect()
}

/// Takes rows, each with how many of its voters count.
fn served(rows: &[(usize, u32)], gains: &[Gain]) -> Served {
    let all = Decimal::from(rows.iter().map(|(_, voters)| voters).sum::<u32>());
    let average = |of: fn(Gain) -> Decimal| {
        let sum = rows.iter().map(|&(row, voters)| of(gains[row]).billionths().saturating_mul(voters.into()));
        Decimal::from_billionths(sum.fold(0, u128::saturating_add)).part_of(all)
    };
    Served {
        nothing: average(|(winners, _)| u32::from(winners == 0).into()),
        winners: average(|(winners, _)| winners.into()),
        money: average(|(_, money)| money),
    }
}

/// Each voter is counted [`PARTS`] times, so that the parts are exactly equal.
fn by_part(rows: &[(usize, u32)], gains: &[Gain], voters: u32) -> Vec<Decimal> {
    let mut waiting: Vec<_> = rows.iter().map(|&(row, voters)| (row, voters * PARTS)).collect();
    waiting.sort_by_key(|&(row, _)| Reverse(gains[row].1));
    let part = |_| {
        let (mut members, mut room) = (Vec::new(), voters);
        while let Some((row, left)) = waiting.last_mut().filter(|_| room > 0) {
            let taken = room.min(*left);
            members.push((*row, taken));
            (room, *left) = (room - taken, *left - taken);
            waiting.pop_if(|(_, left)| *left == 0);
        }
        served(&members, gains).money
    };
    (0..PARTS).map(part).collect()
}

/// A project in several categories counts for an equal part in each.
fn headings(election: &Election, topic: Topic, outcomes: &[Vec<ProjectIndex>]) -> Vec<Heading> {
    let mut support = vec![Decimal::ZERO; election.projects().len()];
    for ballot in election.ballots() {
        let points = |level: usize| election.points()[level].approximate();
        let given: f64 = ballot.preferences.iter().map(|preference| points(preference.level())).sum();
        for preference in &ballot.preferences {
            let part = if election.kind() == BallotKind::Approval { 1.0 } else { points(preference.level()) }
                / given;
            support[preference.project()] += Decimal::near(part * f64::from(ballot.voters));
        }
    }
    let mut sums: BTreeMap<&str, Vec<Decimal>> = BTreeMap::new();
    for (at, project) in ProjectIndex::enumerate(election.projects()) {
        let text = match project.column(topic.keyword()) {
            "" if topic == Topic::Neighbourhood => project.column("neighbourhood"),
            text => text,
        };
        let mut names: Vec<_> = text.split(|c| c == ',' && topic == Topic::Category).map(str::trim).collect();
        names.retain(|name| !name.is_empty());
        names.resize(names.len().max(1), "");

        let cost = project.cost.charge();
        let spent = outcomes.iter().map(|winners| if winners.contains(&at) { cost } else { Decimal::ZERO });
        for name in &names {
            let sums = sums.entry(name).or_insert_with(|| vec![Decimal::ZERO; 1 + outcomes.len()]);
            for (sum, amount) in sums.iter_mut().zip([support[at]].into_iter().chain(spent.clone())) {
                *sum += amount.part_of((names.len() as u32).into());
            }
        }
    }
    let totals: Vec<Decimal> =
        (0..=outcomes.len()).map(|at| sums.values().map(|sums| sums[at]).sum()).collect();
    let heading = |(name, sums): (&str, Vec<Decimal>)| {
        let mut spending: Vec<_> = sums.iter().zip(&totals).map(|(sum, &total)| sum.part_of(total)).collect();
        Heading { name: name.to_owned(), support: spending.remove(0), spending }
    };
    sums.into_iter().map(heading).sorted_by_key(|it| (it.name.is_empty(), Reverse(it.support))).collect()
}

fn grouping(draft: &Draft, attribute: Attribute, gains: &[Vec<Gain>]) -> Option<Grouping> {
    let headings: &[&str] = match attribute {
        Attribute::Age => &["age"],
        Attribute::Sex => &["sex", "gender"],
        Attribute::Neighbourhood => &["neighborhood", "neighbourhood"],
        Attribute::District => &["district"],
    };
    let column = headings.iter().find_map(|heading| draft.voter_list.column(heading))?;
    let mut by_text: HashMap<&str, Vec<(usize, u32)>> = HashMap::new();
    for (row, voter) in draft.voters_in_order() {
        let text = voter.map_or("", |voter| draft.voter_list.cell(voter, column).trim());
        by_text.entry(text).or_default().push((row, 1));
    }
    let mut members: BTreeMap<String, Vec<(usize, u32)>> = BTreeMap::new();
    for (text, rows) in by_text.into_iter().filter(|(text, _)| !text.is_empty()) {
        let name = match (attribute, text.parse::<f64>()) {
            (Attribute::Age, Ok(age)) if (0.0..=OLDEST).contains(&age) => age_band(age as u32),
            (Attribute::Age, Ok(_)) => continue,
            (Attribute::Sex, _) if text.len() == 1 => text.to_uppercase(),
            _ => text.to_owned(),
        };
        members.entry(name).or_default().extend(rows);
    }
    let all = members.len();
    let group = |(name, rows): (String, Vec<(usize, u32)>)| Group {
        name,
        voters: rows.len() as u32,
        served: gains.iter().map(|gains| served(&rows, gains)).collect(),
    };
    let groups: Vec<_> =
        members.into_iter().filter(|(_, rows)| rows.len() as u32 >= LEAST_GROUP).map(group).collect();
    (all > 0).then(|| Grouping { attribute, hidden: all - groups.len(), groups })
}

fn age_band(age: u32) -> String {
    let band = AGE_BANDS.partition_point(|&first| first <= age);
    let first = band.checked_sub(1).map_or(0, |before| AGE_BANDS[before]);
    AGE_BANDS.get(band).map_or(format!("{first}+"), |next| format!("{first}–{}", next - 1))
}
