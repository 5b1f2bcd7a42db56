//! Writes one known vote in every layout, with random extra questions, languages and slips. Each file must give that
//! vote, or ask a question whose true answer then gives it. `FORM_SEEDS` sets how many are tried.

use std::collections::{BTreeMap, BTreeSet};

use commonpurse::{Options, count};
use serde_json::Value;

mod extras;
mod keywords;
mod layouts;
mod vote;
mod words;

use layouts::{LAYOUTS, Written};
use vote::{Dice, Vote};

const SEEDS: u64 = 60;

/// The totals and the voters, and the flags that were asked for on the way.
fn read(file: &Written, vote: &Vote) -> Result<(Value, Vec<&'static str>), String> {
    let mut options = Options::new().with("seats", "2").unwrap();
    if file.has_table {
        options = options.with_projects(vote.table_of_projects().as_bytes());
    }
    let mut asked = Vec::new();
    loop {
        let refusal = match count(file.text.as_bytes(), &options) {
            Ok(count) => return Ok((serde_json::from_str(&count.to_json()).unwrap(), asked)),
            Err(refusal) => refusal.to_string(),
        };
        let is_asked =
            |(flag, _): &&(&str, String)| refusal.contains(&format!("--{flag}")) && !asked.contains(flag);
        let (flag, answer) = file.answers.iter().find(is_asked).ok_or(refusal.clone())?;
        options = options.with(flag, answer).unwrap();
        asked.push(flag);
    }
}

fn is_the_vote(found: &Value, vote: &Vote) -> bool {
    let totals = found["totals"].as_object().unwrap().iter().filter(|(_, total)| *total != "0");
    let totals = totals.map(|(id, total)| (vote.project_of(id), total.as_str().unwrap().parse().unwrap()));
    BTreeMap::from_iter(totals) == vote.totals() && found["voters"] == vote.ballots.len()
}

/// Writes each layout many times. `fault` is given the flags that the true vote took, or the refusal.
fn check_files(
    new_vote: fn(&mut Dice) -> Vote,
    mut fault: impl FnMut(&Written, Result<Vec<&'static str>, String>) -> Option<String>,
) {
    let seeds = std::env::var("FORM_SEEDS").map_or(SEEDS, |seeds| seeds.parse().unwrap());
    let mut faults = Vec::new();
    for (at, (name, write)) in LAYOUTS.iter().enumerate() {
        for seed in 0..seeds {
            let dice = &mut Dice(seed * 100 + at as u64);
            let mut vote = new_vote(dice);
            let file = write(&mut vote, dice);
            let fault = match read(&file, &vote) {
                Ok((found, _)) if !is_the_vote(&found, &vote) => {
                    Some(format!("another vote: {} of {}", found["totals"], found["voters"]))
                }
                read => fault(&file, read.map(|(_, asked)| asked)),
            };
            let place = format!("{name}, seed {seed}, table {}, {:?}", file.has_table, vote.names);
            faults.extend(fault.map(|fault| format!("{place}: {fault}\n{}", file.text)));
        }
    }
    assert!(faults.is_empty(), "{} faults\n{}", faults.len(), faults.join("\n\n"));
}

#[test]
fn each_file_gives_its_vote_or_a_question_and_never_another_vote() {
    let mut flags = BTreeSet::new();
    check_files(Vote::random, |file, read| match read {
        Err(refusal) => Some(format!("refused: {refusal}")),
        Ok(asked) => {
            flags.extend(asked.iter().copied());
            asked
                .iter()
                .find(|flag| !file.doubts.contains(flag))
                .map(|flag| format!("asked for --{flag} with no cause"))
        }
    });
    assert_eq!(flags, ["ballots", "columns", "ignore", "only", "question", "separator"].into());
}

#[test]
fn keywords_as_names_namesakes_and_rival_questions_give_the_vote_or_a_question() {
    let (mut votes, mut questions) = (0, 0);
    check_files(Vote::tricky, |_, read| {
        *if read.is_ok() { &mut votes } else { &mut questions } += 1;
        read.err().filter(|refusal| !refusal.contains(" --")).map(|refusal| format!("refused: {refusal}"))
    });
    assert!(votes > 4 * questions, "{questions} files needed a further question, and {votes} did not");
}
