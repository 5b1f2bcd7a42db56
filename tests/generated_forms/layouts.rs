//! Each layout's way to write a vote.

use crate::extras::{Form, saved};
use crate::vote::{Ballot, Dice, Kind, Vote};

#[derive(Default)]
pub struct Written {
    pub text: String,
    /// Whether a table of projects goes with it.
    pub has_table: bool,
    /// The true answer for each flag.
    pub answers: Vec<(&'static str, String)>,
    /// The flags that it has cause to ask for.
    pub doubts: Vec<&'static str>,
}

impl Written {
    fn of(text: String, dice: &mut Dice) -> Self {
        Self { text, has_table: dice.one_in(2), ..Self::default() }
    }

    pub fn doubt(&mut self, flag: &'static str, answer: impl Into<String>) {
        self.answers.push((flag, answer.into()));
        self.doubts.push(flag);
    }

    fn doubt_numbers(&mut self, vote: &Vote) {
        if vote.kind != Kind::Ticks {
            self.doubt("ballots", if vote.kind == Kind::Ranks { "ranked" } else { "score" });
        }
    }
}

type Layout = fn(&mut Vote, &mut Dice) -> Written;

pub const LAYOUTS: [(&str, Layout); 14] = [
    ("grid", |vote, dice| grid(vote, dice, "{name}")),
    ("Google grid", |vote, dice| grid(vote, dice, "{question} [{name}]")),
    ("BetterVoting", |vote, dice| grid(vote, dice, "{question}!!{name}")),
    ("dashed grid", |vote, dice| grid(vote, dice, "{question} - {name}")),
    ("checkboxes", checkboxes),
    ("Microsoft ranking", microsoft_ranking),
    ("rank columns", rank_columns),
    ("lists of ids", lists_of_ids),
    ("a row a vote", row_a_vote),
    ("Qualtrics", qualtrics),
    ("Stanford knapsack", knapsack),
    ("typed", typed),
    ("BLT", blt),
    ("PrefLib", preflib),
];
const ANY_KIND: [Kind; 3] = [Kind::Ticks, Kind::Points, Kind::Ranks];

fn mark(ballot: &Ballot, project: usize) -> Option<usize> {
    ballot.iter().find(|(own, _)| *own == project).map(|(_, mark)| *mark)
}

fn joined(ballot: &Ballot, separator: &str, mut label: impl FnMut(usize) -> String) -> String {
    Vec::from_iter(ballot.iter().map(|(project, _)| label(*project))).join(separator)
}

fn grid(vote: &mut Vote, dice: &mut Dice, heading: &str) -> Written {
    vote.cast(&ANY_KIND, dice);
    vote.add_ties(dice);
    let (mut form, words) = (Form::new(vote, dice), vote.words);
    let [tick, no_tick] = dice.pick(&[["x", ""], ["1", "0"], ["✔", "❌"], words.yes_no]);
    let (unmarked, has_ordinals) = (dice.pick(&["", "", words.no_opinion]), dice.one_in(2));
    if vote.kind == Kind::Points || !has_ordinals {
        form.written.doubt_numbers(vote);
    }
    let cell = |ballot: &Ballot, project| match (vote.kind, mark(ballot, project)) {
        (Kind::Ticks, mark) => mark.map_or(no_tick, |_| tick).to_owned(),
        (_, None) => unmarked.to_owned(),
        (Kind::Ranks, Some(rank)) if has_ordinals => words.ordinal.replace("{}", &rank.to_string()),
        (_, Some(number)) => number.to_string(),
    };
    let column = |(project, name)| {
        form.column(heading.replace("{question}", words.vote).replace("{name}", name), |_, ballot| {
            cell(ballot, project)
        })
    };
    let columns = vote.names.iter().copied().enumerate().map(column).collect();
    form.finish(columns, vote, dice)
}

fn checkboxes(vote: &mut Vote, dice: &mut Dice) -> Written {
    vote.cast(&[Kind::Ticks], dice);
    let (mut form, separator) = (Form::new(vote, dice), dice.pick(&[", ", ";"]));
    let price = dice.pick(&["", "", " - £1,500", " (€ 400,-)"]);
    let mut column = form.column(vote.words.vote, |_, ballot| {
        joined(
            ballot,
            separator,
            |at| if dice.one_in(20) { vote.names[at].to_uppercase() } else { vote.names[at].into() } + price,
        )
    });
    if form.written.has_table && dice.one_in(2) {
        column.1.last_mut().unwrap().extend([separator, vote.words.write_in]);
        form.written.doubt("ignore", "unknown");
    }
    form.finish(vec![column], vote, dice)
}

fn microsoft_ranking(vote: &mut Vote, dice: &mut Dice) -> Written {
    vote.cast(&[Kind::Ranks], dice);
    vote.ballots
        .iter_mut()
        .for_each(|ballot| *ballot = dice.order(vote.names.len()).into_iter().zip(1..).collect());
    let form = Form::new(vote, dice);
    let column =
        form.column(vote.words.vote, |_, ballot| joined(ballot, "", |at| format!("{};", vote.names[at])));
    form.finish(vec![column], vote, dice)
}

fn rank_columns(vote: &mut Vote, dice: &mut Dice) -> Written {
    vote.cast(&[Kind::Ranks], dice);
    let (form, words) = (Form::new(vote, dice), vote.words);
    let (unused, style) = (dice.pick(&["", words.unused_rank]), dice.below(3));
    let column = |rank: usize| {
        let headings = [
            format!("{} {rank}", words.rank),
            format!("{}{rank}", words.rank),
            words.ordinal.replace("{}", &rank.to_string()),
        ];
        form.column(&headings[style], |_, ballot| {
            ballot.get(rank - 1).map_or(unused, |(at, _)| vote.names[*at]).into()
        })
    };
    let columns = (1..vote.names.len()).map(column).collect();
    form.finish(columns, vote, dice)
}

fn lists_of_ids(vote: &mut Vote, dice: &mut Dice) -> Written {
    vote.cast(&[Kind::Ticks], dice);
    let (mut form, cut) = (Form::new(vote, dice), dice.pick(&[2, usize::MAX]));
    form.written.has_table = true;
    let column = |(heading, is_first)| {
        let own = |ballot: &Ballot| {
            ballot.iter().copied().filter(|(project, _)| (*project < cut) == is_first).collect()
        };
        form.column(heading, |_, ballot| joined(&own(ballot), ",", |at| Vote::id(at).to_string()))
    };
    let columns = [("Centrum", true), ("Nord", false)].into_iter().map(column).collect();
    let mut written = form.finish(columns, vote, dice);
    // The vote is both columns, so neither heading is a true answer.
    written.answers.retain(|(flag, _)| *flag != "question");
    written
}

fn row_a_vote(vote: &mut Vote, dice: &mut Dice) -> Written {
    vote.cast(&ANY_KIND, dice);
    let (words, has_headings_of_its_own) = (vote.words, dice.one_in(2));
    let [voter, project] =
        if has_headings_of_its_own { ["WPIS", "POZ"] } else { [words.voter, words.project] };
    let mut rows = vec![
        [voter, project, if vote.kind == Kind::Ranks { words.rank } else { words.points }]
            .map(String::from)
            .to_vec(),
    ];
    for (ballot, voter) in vote.ballots.iter().zip(5001..) {
        rows.extend(
            ballot
                .iter()
                .map(|(at, mark)| vec![format!("{voter}"), vote.names[*at].into(), mark.to_string()]),
        );
    }
    rows.iter_mut().filter(|_| vote.kind == Kind::Ticks).for_each(|row| drop(row.pop()));
    Written::of(saved(&rows, dice), dice)
}

fn qualtrics(vote: &mut Vote, dice: &mut Dice) -> Written {
    vote.cast(&[Kind::Points, Kind::Ranks], dice);
    let own = ["StartDate", "Progress", "Duration (in seconds)", "ResponseId"].map(String::from);
    let row = |first: Vec<String>, cell: &dyn Fn(usize) -> String| {
        first.into_iter().chain((0..vote.names.len()).map(cell)).collect()
    };
    let import_id = |id: &String| format!("{{\"ImportId\":\"{id}\"}}");
    let mut rows = vec![
        row(own.to_vec(), &|at| format!("Q1_{at}")),
        row(own.to_vec(), &|at| format!("{} - {}", vote.words.title, vote.names[at])),
        row(own.iter().map(import_id).collect(), &|at| import_id(&format!("QID1_{at}"))),
    ];
    for (at, ballot) in vote.ballots.iter().enumerate() {
        let first = vec![
            format!("2026-04-01 10:{at:02}:00"),
            "100".into(),
            dice.below(200).to_string(),
            format!("R_{at}zq"),
        ];
        rows.push(row(first, &|project| {
            mark(ballot, project).map_or(String::new(), |mark| mark.to_string())
        }));
    }
    let mut written = Written::of(saved(&rows, dice), dice);
    written.doubt_numbers(vote);
    written
}

fn knapsack(vote: &mut Vote, dice: &mut Dice) -> Written {
    vote.cast(&[Kind::Ticks], dice);
    let stage = dice.one_in(2).then(|| "done".to_owned());
    let amounts = |ballot: &Ballot| {
        Vec::from_iter(
            (0..vote.names.len()).map(|at| mark(ballot, at).map_or(0, |_| Vote::cost(at)).to_string()),
        )
    };
    let mut rows = vec![
        ["Voter ID", "Voter Stage"].iter().chain(&vote.names).map(|&cell| cell.to_owned()).collect(),
        [vec!["Allocation".into(), String::new()], amounts(&vote.ballots[0])].concat(),
    ];
    rows.extend(vote.ballots.iter().zip(0..).map(|(ballot, id)| {
        [format!("{id}")].into_iter().chain(stage.clone()).chain(amounts(ballot)).collect()
    }));
    Written::of(saved(&rows, dice), dice)
}

fn typed(vote: &mut Vote, dice: &mut Dice) -> Written {
    vote.cast(&ANY_KIND, dice);
    let line = |ballot: &Ballot| match vote.kind {
        Kind::Ticks => joined(ballot, ", ", |at| vote.names[at].into()),
        Kind::Points => {
            joined(ballot, ", ", |at| format!("{}={}", vote.names[at], mark(ballot, at).unwrap()))
        }
        Kind::Ranks => joined(ballot, " > ", |at| vote.names[at].into()),
    };
    let is_one_line = dice.one_in(2);
    let mut written = Written::of(
        Vec::from_iter(vote.ballots.iter().map(line)).join(if is_one_line { "; " } else { "\n" }),
        dice,
    );
    if is_one_line {
        written.doubt("separator", ";");
    }
    written
}

fn blt(vote: &mut Vote, dice: &mut Dice) -> Written {
    vote.cast(&[Kind::Ranks], dice);
    let ballots =
        vote.ballots.iter().map(|ballot| format!("1 {} 0\n", joined(ballot, " ", |at| (at + 1).to_string())));
    let names = vote.names.iter().chain([&vote.words.title]).map(|name| format!("\"{name}\"\n"));
    Written::of(
        format!("{} 2\n{}0\n{}", vote.names.len(), ballots.collect::<String>(), names.collect::<String>()),
        dice,
    )
}

fn preflib(vote: &mut Vote, dice: &mut Dice) -> Written {
    vote.cast(&[Kind::Ranks], dice);
    let (is_old, voters) = (dice.one_in(2), vote.ballots.len());
    let name = |(name, id)| {
        if is_old { format!("{id},{name}\n") } else { format!("# ALTERNATIVE NAME {id}: {name}\n") }
    };
    let names: String = vote.names.iter().zip(1..).map(name).collect();
    let order = |ballot| {
        format!("1{}{}\n", if is_old { "," } else { ": " }, joined(ballot, ",", |at| (at + 1).to_string()))
    };
    let head =
        if is_old { format!("{}\n{names}{voters},{voters},{voters}\n", vote.names.len()) } else { names };
    Written::of(head + &vote.ballots.iter().map(order).collect::<String>(), dice)
}
