//! A table with a row for each voter, and all that real forms hold beside the vote.

use crate::keywords::keyword;
use crate::layouts::Written;
use crate::vote::{Ballot, Dice, Vote};

const FIRST_NAMES: [&str; 8] = ["Ada", "Ben", "Cleo", "Dirk", "Ewa", "Finn", "Gus", "Hana"];
const LAST_NAMES: [&str; 6] = ["Reed", "Nowak", "Vogel", "Smit", "Roux", "Park"];

/// A heading, and a cell for each row.
pub type Column = (String, Vec<String>);

pub struct Form {
    /// The vote's ballots, with any invalid ones among them.
    pub rows: Vec<(Ballot, bool)>,
    pub written: Written,
}

impl Form {
    pub fn new(vote: &mut Vote, dice: &mut Dice) -> Self {
        if dice.one_in(4) {
            vote.ballots.insert(3, Ballot::new());
        }
        let mut rows = Vec::from_iter(vote.ballots.iter().map(|ballot| (ballot.clone(), true)));
        if dice.one_in(4) {
            (0..1 + dice.below(4))
                .for_each(|_| rows.insert(dice.below(rows.len()), (vote.random_ballot(dice), false)));
        }
        Self { rows, written: Written { has_table: dice.one_in(2), ..Written::default() } }
    }

    pub fn column(
        &self,
        heading: impl Into<String>,
        mut cell: impl FnMut(usize, &Ballot) -> String,
    ) -> Column {
        (heading.into(), self.rows.iter().enumerate().map(|(at, (ballot, _))| cell(at, ballot)).collect())
    }

    fn who(&self, vote: &Vote, dice: &mut Dice) -> Vec<Column> {
        let time = self.column(vote.words.time, |at, _| format!("2026/03/09 10:{:02}:07", at));
        let name = |at: usize| format!("{} {}", FIRST_NAMES[at % 8], LAST_NAMES[at / 8]);
        if vote.is_tricky {
            let names = self.column(vote.words.name, |at, _| match dice.below(12) {
                0 => keyword(dice).to_owned(),
                1 => format!("{} {}", keyword(dice), dice.pick(&LAST_NAMES)),
                2 => name(dice.below(at + 1)),
                _ => name(at),
            });
            return if dice.one_in(2) { vec![names] } else { vec![time, names] };
        }
        match dice.below(4) {
            0 => vec![self.column(vote.words.voter, |at, _| format!("v{at}"))],
            1 => vec![time],
            2 => vec![time, self.column(vote.words.name, |at, _| name(at))],
            _ => vec![time, self.column("E-Mail", |at, _| format!("p{at}@example.org"))],
        }
    }

    fn other_questions(&mut self, vote: &Vote, dice: &mut Dice) -> Vec<Vec<Column>> {
        let (words, mut questions) = (vote.words, Vec::new());
        if dice.one_in(3) {
            questions.push(vec![self.column(words.class, |_, _| dice.pick(&["7a", "7b", "8a"]).into())]);
        }
        if dice.one_in(3) {
            questions.push(vec![self.column(words.comments, |_, _| {
                if dice.one_in(2) { dice.pick(&words.remarks).into() } else { String::new() }
            })]);
        }
        if dice.one_in(3) {
            questions.push(vec![self.column(words.resident, |_, _| dice.pick(&words.yes_no).into())]);
        }
        let mut rivals = Vec::new();
        if dice.one_in(4) {
            let evenings = |_, _: &_| {
                Vec::from_iter(
                    dice.order(3).iter().take(1 + dice.below(2)).map(|&at| words.other_answers[at]),
                )
                .join(", ")
            };
            rivals.push(vec![self.column(words.other_question, evenings)]);
        }
        if dice.one_in(5) {
            let firsts = Vec::from_iter(self.rows.iter().map(|_| dice.below(2)));
            let candidate = |(place, name): (usize, &str)| {
                self.column(format!("{} [{name}]", words.contest), |at, _| {
                    (1 + (firsts[at] + place) % 2).to_string()
                })
            };
            rivals.push(["Lio Park", "Mae Dunn"].into_iter().enumerate().map(candidate).collect());
        }
        if vote.is_tricky && dice.one_in(3) {
            // A second ranking of the same projects.
            let orders = Vec::from_iter(self.rows.iter().map(|_| dice.order(vote.names.len())));
            let place = |place: usize| {
                let heading =
                    format!("{} [{}]", words.contest, words.ordinal.replace("{}", &(place + 1).to_string()));
                self.column(heading, |at, _| vote.names[orders[at][place]].to_owned())
            };
            rivals = vec![(0..2).map(place).collect()];
        }
        if !rivals.is_empty() && !self.written.has_table {
            self.written.doubts.push("question");
        }
        if dice.one_in(4) {
            let heading = dice.pick(&words.precinct);
            questions.push(vec![self.column(heading, |_, _| (2 + dice.below(3)).to_string())]);
            self.written.doubt("columns", format!("{heading}=skip"));
        }
        if self.rows.iter().any(|(_, is_valid)| !is_valid) {
            questions.push(vec![self.column(words.status, |at, _| {
                if self.rows[at].1 { words.valid } else { words.invalid }.into()
            })]);
            self.written.doubt("only", format!("{}={}", words.status, words.valid));
        }
        questions.into_iter().chain(rivals).collect()
    }

    /// Sets the vote's columns among the others, and saves the table with slips.
    pub fn finish(mut self, own: Vec<Column>, vote: &Vote, dice: &mut Dice) -> Written {
        self.written.answers.push(("question", own[0].0.clone()));
        let mut questions = self.other_questions(vote, dice);
        questions.insert(dice.below(questions.len() + 1), own);
        let columns = [self.who(vote, dice), questions.concat()].concat();
        let mut rows = vec![Vec::from_iter(columns.iter().map(|(heading, _)| heading.clone()))];
        rows.extend(
            (0..self.rows.len()).map(|at| columns.iter().map(|(_, cells)| cells[at].clone()).collect()),
        );
        if dice.one_in(5) {
            rows.insert(5, vec![String::new(); columns.len()]);
        }
        if dice.one_in(8) {
            rows.insert(7, rows[0].clone());
        }
        if dice.one_in(8) {
            rows.push(vec![vote.words.total.to_owned()]);
        }
        if dice.one_in(5) {
            rows.insert(0, vec![vote.words.title.to_owned()]);
        }
        Written { text: saved(&rows, dice), ..self.written }
    }
}

pub fn saved(rows: &[Vec<String>], dice: &mut Dice) -> String {
    let (separator, line_end, quotes_all) =
        (dice.pick(&[",", ";", "\t"]), dice.pick(&["\n", "\r\n"]), dice.one_in(4));
    let cell = |cell: &String| match quotes_all || cell.contains(separator) || cell.contains('"') {
        true => format!("\"{}\"", cell.replace('"', "\"\"")),
        false => cell.clone(),
    };
    rows.iter().map(|row| Vec::from_iter(row.iter().map(cell)).join(separator) + line_end).collect()
}
