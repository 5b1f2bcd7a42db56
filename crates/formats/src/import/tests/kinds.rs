//! Files of kinds that no reader was written for. Each gives its true vote or a question, and never another vote.

use super::{hints, summary};
use crate::{Hints, Question, read};

/// The ballots of most files here. In order they are rankings.
const BALLOTS: [&[&str]; 9] = [
    &["Pool", "Gym"],
    &["Gym"],
    &["Park", "Pool", "Zoo"],
    &["Pool"],
    &["Zoo", "Gym"],
    &["Gym", "Park"],
    &["Pool", "Gym"],
    &["Park"],
    &["Zoo", "Pool", "Gym"],
];
const PROJECTS: [&str; 4] = ["Pool", "Gym", "Park", "Zoo"];
const NAMES: [&str; 9] = ["Ada", "Ben", "Cy", "Dee", "Eli", "Fay", "Gus", "Hal", "Ivy"];
const TICKS: &str = "9 approval Gym=6 Park=3 Pool=5 Zoo=3";
const RANKS: &str = "9 ranked Gym=13 Park=8 Pool=13 Zoo=7";

/// A line for each ballot. `{n}`, `{name}` and `{time}` are its voter's, and `{}` is what `write` gives.
fn file(head: &str, line: &str, write: impl Fn(&[&str]) -> String) -> String {
    let row = |(at, ballot): (usize, &&[&str])| {
        let line = line.replace("{n}", &(at + 1).to_string()).replace("{name}", NAMES[at]);
        line.replace("{time}", &format!("2026-05-04 10:1{at}:00")).replace("{}", &write(ballot)) + "\n"
    };
    head.to_owned() + &BALLOTS.iter().enumerate().map(row).collect::<String>()
}

fn joined(separator: &str) -> impl Fn(&[&str]) -> String {
    move |ballot| ballot.join(separator)
}

/// A cell for each project, from its name and its place on the ballot.
fn grid(cell: impl Fn(&str, Option<usize>) -> String) -> impl Fn(&[&str]) -> String {
    move |ballot| {
        PROJECTS.map(|name| cell(name, ballot.iter().position(|it| *it == name).map(|at| at + 1))).join(",")
    }
}

fn ticks(yes: &str, no: &str) -> impl Fn(&[&str]) -> String {
    grid(move |name, place| place.map_or(no, |_| yes).replace("{}", name))
}

fn ranks(unranked: &str) -> impl Fn(&[&str]) -> String {
    grid(move |_, place| place.map_or(unranked.to_owned(), |place| place.to_string()))
}

fn places(unused: &str) -> impl Fn(&[&str]) -> String {
    move |ballot| Vec::from_iter((0..3).map(|at| ballot.get(at).copied().unwrap_or(unused))).join(",")
}

/// A summary with its totals in alphabetical order.
fn sorted(summary: &str) -> String {
    let mut words = Vec::from_iter(summary.split(' '));
    words[2..].sort_unstable();
    words.join(" ")
}

/// The sorted summary, or the cause of the refusal.
fn outcome(text: &str, hints: &Hints) -> Result<String, (String, Option<Question>, Vec<Hints>)> {
    match read(text.as_bytes(), hints) {
        Ok(opened) => Ok(sorted(&summary(&opened))),
        Err(refusal) => {
            let answered = |flags: &[(String, String)]| {
                let mut hints = hints.clone();
                flags.iter().for_each(|(name, value)| assert!(hints.set(name, value).unwrap()));
                hints
            };
            let mut answers = Vec::from_iter(refusal.replies.iter().map(|reply| answered(&reply.flags)));
            if refusal.question == Some(Question::Ballots) {
                answers
                    .extend(["approval", "ranked"].map(|kind| answered(&[("ballots".into(), kind.into())])));
            }
            Err((refusal.to_string(), refusal.question, answers))
        }
    }
}

/// Whether the replies that are offered lead to this vote.
fn can_reach(text: &str, hints: &Hints, vote: &str, depth: usize) -> bool {
    match outcome(text, hints) {
        Ok(found) => found == vote,
        Err((.., answers)) => {
            depth < 3 && answers.iter().any(|hints| can_reach(text, hints, vote, depth + 1))
        }
    }
}

fn assert_all(texts: &[String], holds: impl Fn(&str, &Hints) -> bool) {
    let hints = hints("seats=2");
    let fault = |text: &String| format!("{text}\n→ {:?}", outcome(text, &hints).map_err(|(cause, ..)| cause));
    let faults = Vec::from_iter(texts.iter().filter(|text| !holds(text, &hints)).map(fault));
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn ticks_that_can_mean_only_one_thing_need_no_question() {
    // A line for each vote.
    let rows = |head: &str, line: &str| {
        let lines = |(at, ballot): (usize, &&[&str])| {
            let line = line.replace("{name}", NAMES[at]).replace("{n}", &(at + 1).to_string());
            String::from_iter(ballot.iter().map(|name| line.replace("{}", name) + "\n"))
        };
        head.to_owned() + &String::from_iter(BALLOTS.iter().enumerate().map(lines))
    };
    let texts = [
        file("#,Pool,Gym,Park,Zoo,Submit Date (UTC),Network ID\n", "k{n}z,{},{time},a{n}f", ticks("{}", "")),
        file(
            "Respondent ID,Start Date,What do you want?,,,\n,,Pool,Gym,Park,Zoo\n",
            "11{n},{time},{}",
            ticks("{}", ""),
        ),
        file(
            "Teacher,Ms Reed\nRoom,12\nDate,2026-05-04\n\nPupil,Pool,Gym,Park,Zoo\n",
            "{name},{}",
            ticks("1", "0"),
        ),
        file("Nombre,Pool,Gym,Park,Zoo\n", "{name},{}", ticks("X", "")),
        file(",Pool,Gym,Park,Zoo\n", "{name},{}", ticks("TRUE", "FALSE")),
        file("Name,Pool,Gym,Park,Zoo\n", "{name},{}", ticks("1", "")) + "Stimmen insgesamt,5,6,3,3",
        file("Name,Pool,Gym,Park,Zoo\n", "{name},{}", ticks("1", "")) + "9 voters,5,6,3,3",
        file("No.,Pool,Gym,Park,Zoo\n", "{n},{}", ticks("1", "0")) + "9,5,6,3,3",
        file("Name,Pool,Gym,Park,Zoo\n", "{name},{}", ticks("x", ""))
            .replace("Ben", "Suma Rao")
            .replace("Cy", "Mean Joe"),
        file(",A,B,C,D\nName,Pool,Gym,Park,Zoo\n", "{name},{}", ticks("x", "")),
        file("Submission Date,Which would you like?\n", "{time},\"{}\"", joined("\n")),
        file("id,options\n", "{n},{}", joined("|")),
        file("id,options\n", "{n},\"{{}}\"", joined(",")),
        file("id,options\n", "{n},\"['{}']\"", joined("', '")),
        file("", "[\"{}\"]", joined("\", \"")),
        file("", "{}", joined(", ")),
        file("", "{}", joined(",")),
        file("", "{}", joined("\t")),
        file("", "{name},{}", joined(",")),
        file("", "{time},\"{}\"", joined(", ")),
        file("Time,Which? [pick up to 3]\n", "{time},\"{}\"", joined(", ")),
        file("Time,Name,Pick\n", "{time},{name},{}", joined(";")).replace("Ben", "Ada").replace("Hal", "Ada"),
        file("Time,Name,Who should go?\n", "{time},{name},{}", joined(";"))
            .replace("Ben", "Gym")
            .replace("Ada", "Pool"),
        rows("option,member\n", "{},{name}"),
        rows("Proposal,Who\n", "{},{name}"),
        rows("poll_id,user_id,choice\n", "7,{n},{}"),
        file("", "{name} - {}", joined(", ")),
        file("", "1x {}", joined(", ")),
        file("Name,Pool,Gym,Park,Zoo\n", "{name},{}", ticks("x", "")).replace("Ben", "Max"),
        file("Submission Date,Name,Projects\n", "\"Mar 4, 2025\",{name},{}", joined(";")),
        rows("No,Name,Project\n", "{name},{}")
            .lines()
            .zip(0..)
            .map(|(line, at)| if at == 0 { format!("{line}\n") } else { format!("{at},{line}\n") })
            .collect(),
        rows("ballot,name\n", "{n},{}"),
        rows("created,hash,project\n", "10:0{n},h{n}z,{}"),
        file("Ballot #,Pool,Gym,Park,Zoo\n", "{n},{}", ticks("x", "")) + "\nTotal ballots,9",
    ];
    assert_all(&texts, |text, hints| outcome(text, hints).is_ok_and(|found| found == TICKS));
}

#[test]
fn rankings_that_can_mean_only_one_thing_need_no_question() {
    let texts = [
        file("Precinct,1st Choice,2nd Choice,3rd Choice,Count\n", "W-1 P-01,{},1", places("undervote")),
        file("Time,Order them [Rank 1],Order them [Rank 2],Order them [Rank 3]\n", "{time},{}", places("")),
        file("Name,Q3 1st choice,Q3 2nd choice,Q3 3rd choice\n", "{name},{}", places("-")),
        file("Name,Rank 1 of 3,Rank 2 of 3,Rank 3 of 3\n", "{name},{}", places("")),
        file(",Mayor,,\nBallot,First,Second,Third\n", "{n},{}", places("")),
        file("Name,Pref1,Pref2,Pref3\n", "{name},{}", places("")),
        file("", "{}", joined(">")),
        file("Name,3rd,2nd,1st\n", "{name},{}", |ballot| {
            Vec::from_iter(places("")(ballot).rsplit(',')).join(",")
        }),
        file("#/Number of Seats: 2\n", "{} * 1", joined(" > ")),
    ];
    assert_all(&texts, |text, hints| outcome(text, hints).is_ok_and(|found| found == RANKS));
}

#[test]
fn a_doubt_is_a_question_whose_replies_lead_to_the_true_vote() {
    let with = |text: String, heading: &str, cells: [&str; 9]| {
        let cells = [heading].into_iter().chain(cells);
        text.lines().zip(cells).map(|(line, cell)| format!("{line},{cell}\n")).collect::<String>()
    };
    let plain = || file("Name,Pool,Gym,Park,Zoo\n", "{name},{}", ticks("1", "0"));
    let ticked = [
        file("Pool,Gym,Park,Zoo\n", "{}", ticks("{}", "")),
        plain().replace("Ben", "Total"),
        plain().replace("Ada", "Max points,1,1,1,1\nAda"),
        file(
            "Name,Pool,Gym,Park,Zoo\n",
            "{name},{}",
            grid(|name, place| place.map_or(String::new(), |_| (name.as_bytes()[1] % 9 + 1).to_string())),
        ),
        plain().replace("Ivy", "Price"),
        plain().replace("Ada", "Example,1,1,1,1\nAda"),
        plain() + "\nMrs Patel",
        plain() + "%,56%,67%,33%,33%",
        file("Class vote\n\n", "{}", joined(", ")),
        file("", "{}\n", joined("\n")),
        plain() + "Promedio,0.56,0.67,0.33,0.33",
        plain() + "Porcentaje,56,67,33,33",
        with(plain(), "Cuántos", ["2", "1", "3", "1", "2", "2", "2", "1", "3"]),
        with(plain(), "Socio", ["Yes", "No", "Yes", "Yes", "No", "Yes", "Yes", "No", "Yes"]),
        with(plain(), "Gender", ["1", "0", "1", "1", "0", "0", "1", "0", "1"]),
        file("Name,Choice 1,Choice 2,Choice 3\n", "{name},{}", places("xxx")),
        file("", "{}", joined(", ")) + "Counted by the clerk on Monday",
        file("", "{}", joined(", ")) + "Seats: 2",
        file("", "2{n}: {}", joined(", ")),
    ];
    let ranked = [
        file("Name,Pool,Gym,Park,Zoo\n", "{name},{}", ranks("")),
        file("Time,Rank your top three\n", "{time},\"{}\"", joined(", ")),
        file("Name,1st,2nd,3rd\n", "{name},{}", places("(blank)")),
        file("Name,Q1[1],Q1[2],Q1[3]\n", "{name},{}", places("")),
        file("Name,Primera,Segunda,Tercera\n", "{name},{}", places("")),
    ];
    for (texts, vote) in [(&ticked[..], TICKS), (&ranked, RANKS)] {
        assert_all(texts, |text, hints| outcome(text, hints).is_err() && can_reach(text, hints, vote, 0));
    }
    for (old, new) in [("Zoo", "Class"), ("Pool", "Comments")] {
        let vote = sorted(&TICKS.replace(old, new));
        assert_all(&[plain().replace(old, new)], |text, hints| can_reach(text, hints, &vote, 0));
    }
}

#[test]
fn a_notation_that_is_not_known_is_never_counted_as_another() {
    let scored = |form: &'static str| {
        move |ballot: &[&str]| {
            let one =
                |(name, points): (&&str, u8)| form.replace("{}", name).replace('#', &points.to_string());
            Vec::from_iter(ballot.iter().zip([5, 3, 1]).map(one)).join(", ")
        }
    };
    let mut texts = vec![
        file("", "{}", joined(" ")),
        file("", "{}", joined(" + ")),
        file("", "{}", joined("/")),
        file("", "{}", joined(" and ")),
        file("", "{}", joined(" < ")),
        file("", "{}", joined(" -> ")),
        file("", "{}", joined(" ≻ ")),
        file("", "{n}{n} {}", joined(", ")),
        file("", "{n}x {}", joined(", ")),
        file("", "{n} * {}", joined(" > ")),
        file("", "{} ({n})", joined(", ")),
        file("", "{} ^{n}", joined(" > ")),
        file("", "{}", scored("{}:#")),
        file("", "{}", scored("{} #")),
        file("", "{}", scored("{} (#)")),
        file("", "1: {}", scored("{}/#")),
        file("id,vote\n", "{n},\"{{}}\"", scored("'{}': #")),
        file("id,vote\n", "{n},\"[[{}]]\"", joined("], [")),
        file("Name,Pool,Gym,Park,Zoo\n", "{name},{}", ranks("99")),
        file("Name,Pool,Gym,Park,Zoo\n", "{name},{}", ranks("4")),
        file("Name,Pool,Gym,Park,Zoo\n", "{name},{}", ranks("NR")),
        file("", "{}", ranks("0")),
        file("Name,Pool,Gym,Park,Zoo\n", "{name},{}", ticks("1", "2")),
        file("", "{}", ticks("1", "0")),
    ];
    texts.extend(
        [
            "3,Pool,Gym\n7,Gym,Park\n2,Park,Pool\n3,Gym,Pool\n1,Pool,Park",
            "Pool,Gym,3\nGym,Park,7\nPark,Pool,2\nGym,Pool,3\nPool,Park,1",
            "Choice,Shares\nPool,30\nGym,5\nPool,12\nGym,5\nPark,100",
            "12 Pool, Gym\n7 Gym, Zoo\n3 Park, Pool",
            "Name,Rank 1,Rank 2,Rank 3\nAda,0,2,1\nBen,2,1,0\nCy,1,0,2\nDee,0,1,2",
            "Pool,12\nGym,30\nPark,7\nZoo,4",
            "Pool: 12\nGym: 30\nPark: 7\nZoo: 4",
            "Name,Votes,Percent\nPool,12,23%\nGym,30,57%\nPark,7,13%\nZoo,4,7%",
            "Name,Round 1,Round 2,Round 3\nPool,12,14,20\nGym,30,31,33\nPark,7,8,\nZoo,4,,",
            "Number of voters,14,10,8\n1st choice,Pool,Gym,Zoo\n2nd choice,Gym,Zoo,Pool\n3rd choice,Zoo,Pool,Gym",
            ",Voter 1,Voter 2,Voter 3\nPool,x,,x\nGym,,x,x\nZoo,x,x,\nPark,,,x",
            "Voter,Project,Opinion\n1,Pool,good\n1,Gym,bad\n2,Pool,bad\n2,Gym,bad\n3,Pool,good\n3,Gym,good",
            "Time,Member,Project\n10:01,m7,Pool\n10:02,m8,Gym\n10:05,m7,Gym\n10:06,m9,Pool\n10:09,m3,Pool",
            "Name,Vote\nAda,Pool\nTom,Gym\nCy,Pool\nDee,Pool\nTom,Pool\nEli,Gym",
            "Time,Who?\n10:01,\"Finch, Arlo\"\n10:02,\"Marsh, Bea\"\n10:03,\"Finch, Arlo\"\n10:04,\"Reed, Cato\"",
            "3: ABC\n7: BCA\n2: CAB",
            ",Pool,Gym,Zoo\nPool,,5,7\nGym,4,,6\nZoo,2,3,",
            "Precinct,Pool,Gym,Zoo\nNorth,120,340,75\nSouth,210,95,88\nEast,45,150,230",
            ",Ada,Ben,Cy,Dee,Eli,Fay,Gus\nPool,x,,x,,x,x,\nGym,,x,x,x,,,x\nZoo,x,x,,,,x,",
            "Pool: 4\nGym: 4\nPark: 1\nZoo: 3",
            "Project,Supporters\nPool,\"Ada, Ben\"\nGym,\"Ben, Cy\"\nZoo,\"Ada, Cy\"",
            "Class,No,Vote\n5a,1,Park\n5a,2,Pool\n5a,3,Park\n5b,1,Gym\n5b,2,Park\n5b,3,Pool",
            "Name,Votes,Park,Pool,Gym\nAnn,5,x,,\nBob,1,,x,x\nCy,1,,x,\nDi,2,x,,x",
            "Time,Which house would you like?,Best idea\n10:01,Blue,Pool\n10:02,Red,Pool\n10:03,Red,Gym\n10:04,Blue,Gym",
            "Dear Sam,\nHere are the votes.\nBest, Jo",
            "Milk\nEggs\nBread\nButter\nJam\nTea",
            "Dear all,\n\nThe vote is on Friday.\n\nThanks,\nAnn",
            "Name,Street,Phone\nAda,1 High St,555 1234\nBen,7 Low Rd,555 9876\nCy,3 Mill Ln,555 4567",
            "<html><body>\n<p>Pool, Gym</p>\n<p>Gym</p>\n</body></html>",
            "title: Club\nseats: 2\nballots:\n- Pool, Gym\n- Gym\n- Pool",
        ]
        .map(String::from),
    );
    assert_all(&texts, |text, hints| outcome(text, hints).is_err());
}
