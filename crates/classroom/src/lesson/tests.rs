//! Each claim that a step's words make, held against a count.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::claim::claim;
use super::worksheet::worksheet;
use super::*;
use explain::analysis::{Receipt, Status, exercise};
use explain::animation::{BoardLayout, Moment, Stage, frame};
use explain::narration::page::quiz::judge;
use explain::narration::page::report::tie_rule;
use explain::narration::{Counted, Narrator};
use model::election::{BallotRow, Decimal, ProjectIndex, RoundIndex};
use model::vote::Vote;
use testing::counted;

fn count(vote: &Vote) -> Counted {
    let (election, transcript) = counted(vote.draft(), &vote.settings.options_for(vote.draft()));
    Counted::new(vote.draft(), &election, &transcript)
}

/// Takes a value for the step's parameter, or none.
fn count_with(step: Step, changes: &[u32]) -> Counted {
    let mut vote = election(step);
    changes.iter().for_each(|&value| parameter(step).set(&mut vote, value));
    count(&vote)
}

fn winners(step: Step, changes: &[u32]) -> String {
    let counted = count_with(step, changes);
    Vec::from_iter(
        counted.explanation.outcomes[0].winners.iter().map(|&winner| counted.labels[winner].as_str()),
    )
    .join(", ")
}

fn split(step: Step, changes: &[u32], outcome: usize) -> [usize; 2] {
    let counted = count_with(step, changes);
    colour_split(Narrator::new(&counted, false), &counted.explanation.outcomes[outcome])
}

fn question_of(step: Step) -> Option<LessonQuestion> {
    question(step, Narrator::new(&count_with(step, &Vec::from_iter(step.changed_value())), false))
}

#[test]
fn each_question_has_one_right_answer_and_a_reason_for_each_wrong_one() {
    use Step::*;
    let expected = [
        (Majority, "3", "Equal shares follows the voters: 7 red and 3 blue."),
        (Accounts, "$5", "$40 ÷ 8 = $5. “Mural” loses, because its supporters hold only $40 of the $60"),
        (
            RunOut,
            "$15",
            "The 3 who are short give all they have: $30 together. That leaves $30 for the other 2, which is $15 each.",
        ),
        (
            CheapOrDear,
            "The small projects",
            "A small project asks $25 from each supporter, and the pool asks $60.",
        ),
        (
            Points,
            "$50",
            "It has 11 points in all, and costs $110. That makes $10 a point, so 5 points cost $50.",
        ),
        (Leftover, "9", "Red buys 5 and blue buys 4. That leaves $100"),
        (Committee, "Yes", "2 supporters hold 2 × 0.50 = 1."),
        (Guarantee, "No", "The 20 hold $200 together, and “Swings (H)” costs $200."),
        (MoreMoney, "No", "Now the voters can afford “Pool”"),
        (Tactics, "Yes", "You keep your $10, and with it “Mural” wins too."),
    ];
    for (step, right, truth) in expected {
        let question = question_of(step).unwrap();
        let (rights, wrongs): (Vec<_>, Vec<_>) = question.answers.iter().partition(|answer| answer.is_right);
        assert_eq!(Vec::from_iter(rights.iter().map(|answer| &answer.label)), [right]);
        assert!(question.truth.contains(truth), "{}", question.truth);
        assert!(wrongs.iter().all(|answer| !answer.if_wrong.is_empty() && answer.label != right));
    }
    let is_asked = |step: Step| step.is_quiz() || expected.iter().any(|(asked, ..)| *asked == step);
    assert!(Step::ALL.iter().all(|&step| is_asked(step)));
}

#[test]
fn greedy_jumps_while_equal_shares_follows_the_split() {
    for red in 1..100 {
        assert_eq!(split(Step::Majority, &[red], 1), if red >= 50 { [10, 0] } else { [0, 10] });
        let [fair, blue] = split(Step::Majority, &[red], 0);
        assert!(fair + blue == 10 && (10 * fair as u32).abs_diff(red) < 10);
    }
}

#[test]
fn each_invitation_leads_where_it_says() {
    use Step::*;
    for (step, changes, expected) in [
        (Accounts, &[41][..], "Garden"),
        (Accounts, &[40], "Garden, Mural"),
        (Pick, &[], "Pool (D), Library (A), Trees (C), Garden (G), Swings (H)"),
        (RunOut, &[70], "Garden, Swings"),
        (RunOut, &[71], "Garden"),
        (CheapOrDear, &[], "Benches, Swings, Mural, Bike racks"),
        (CheapOrDear, &[0], "Pool"),
        (Rankings, &[], "Zoo trip, Film night, Board games"),
        (Committee, &[], "A, B, D"),
        (Committee, &[1], "A, B, C"),
        (MoreMoney, &[], "Library"),
        (MoreMoney, &[120], "Pool"),
        (MoreMoney, &[180], "Pool, Library"),
        (Tactics, &[], "Garden, Swings"),
        (Tactics, &[0], "Garden, Mural"),
    ] {
        assert_eq!(winners(step, changes), expected, "{step:?} {changes:?}");
    }
    assert!(!winners(Pick, &[5]).contains('H'));
    assert_eq!(
        [0, 1, 2, 3].map(|completion| split(Leftover, &[completion], 0)),
        [[5, 4], [5, 5], [6, 4], [5, 5]]
    );
    let positions = |changes| {
        Vec::from_iter(
            count_with(Rankings, changes)
                .explanation
                .story
                .rounds
                .iter()
                .map(|round| round.position().unwrap()),
        )
    };
    assert!(positions(&[])[1] == 2 && positions(&[40])[1] == 1);
}

#[test]
fn the_keen_voter_pays_more_for_more_points() {
    let paid = |points: u32| {
        let mut vote = election(Step::Points);
        parameter(Step::Points).set(&mut vote, points);
        let count = count(&vote).explanation;
        let receipt = Receipt::new(&count, &count.story, &vote.draft().rows[0].choices);
        receipt.payments().find(|item| item.project == FIRST).map(|item| item.paid.clone())
    };
    assert!(paid(0).is_none() && paid(3) < paid(4) && paid(4) < paid(5));
}

#[test]
fn if_many_leave_out_the_popular_project_it_loses() {
    let mut vote = election(Step::Tactics);
    [0, 2].into_iter().for_each(|row| Parameter::Tick { row, project: FIRST }.set(&mut vote, 0));
    assert_eq!(count(&vote).explanation.story.round_of(FIRST), None);
}

#[test]
fn no_group_is_passed_over_by_equal_shares_but_one_is_by_greedy() {
    let broken = |rule: u32| {
        let counted = count_with(Step::Guarantee, &[rule]);
        let narrator = Narrator::new(&counted, false);
        // A claim grows with its group, so whole columns are the hardest case.
        let group = |bits: u32| {
            Vec::from_iter(
                narrator
                    .story
                    .columns
                    .iter()
                    .enumerate()
                    .map(|(at, column)| column.voters * (bits >> at & 1)),
            )
        };
        (1..32).filter(|&bits| !claim(narrator, &group(bits)).unwrap().is_met(narrator)).count()
    };
    assert!(broken(0) == 0 && broken(1) > 0);
    let counted = count_with(Step::Guarantee, &[]);
    let narrator = Narrator::new(&counted, false);
    assert_eq!(
        [19, 20].map(|voters| claim(narrator, &[0, 0, 0, 0, voters]).unwrap().could_buy.len()),
        [0, 1]
    );
}

#[test]
fn no_stage_opens_with_a_raised_share() {
    for &step in Step::ALL.iter().filter(|&&step| step != Step::Majority) {
        let story = count_with(step, &[]).explanation.story;
        assert_eq!(story.share, story.base_share, "{step:?}");
    }
}

#[test]
fn every_parameter_gives_a_count_at_both_ends() {
    for &step in Step::ALL {
        assert!(!introduction(step, Narrator::new(&count_with(step, &[]), false)).contains('{'));
        let (parameter, mut vote) = (parameter(step), election(step));
        let range = parameter.range(&vote);
        assert!(range.contains(&parameter.value(&vote)));
        for value in [*range.start(), *range.end()] {
            parameter.set(&mut vote, value);
            assert_eq!(parameter.value(&vote), value);
            assert!(!count(&vote).explanation.story.rounds.is_empty(), "{step:?} at {value}");
        }
    }
}

#[test]
fn a_fresh_exercise_needs_the_leftover_step_and_says_how_it_goes() {
    for number in (0..20).map(|at| explain::analysis::FIRST_WITH_LEFTOVER + at) {
        let counted = count(&exercise(number));
        let sheet = worksheet(counted.narrator()).unwrap();
        assert!(sheet.rounds.last().unwrap().contains("leftover money"), "{number}");
        assert!(sheet.how.contains(&explain::narration::page::report::fill_rule(counted.narrator())));
    }
}

#[test]
fn a_quiz_gives_nothing_away_and_judges_each_guess() {
    let counted = count_with(Step::Pick, &[]);
    let narrator = Narrator::new(&counted, false);
    let layout = BoardLayout::new(narrator, 1200.0, 500.0, 16.0);
    let frame = frame(Stage { is_quiz: true, ..Stage::new(narrator) }, &layout, Moment::at(0.0), None, None);
    assert!(
        frame.rows.is_sorted_by_key(|row| row.project)
            && frame.rows.iter().all(|row| !row.status.contains("3.03"))
    );
    assert_eq!(
        judge(narrator, RoundIndex::new(0), ProjectIndex::new(0)),
        (false, "Not quite. Price per supporter: $3.33 for Library (A), but $3.03 for Pool (D).".into())
    );
    assert_eq!(
        judge(narrator, RoundIndex::new(4), ProjectIndex::new(4)),
        (false, "Not Mural (E): its supporters hold only $0 of the $200 needed. It is Swings (H).".into())
    );
    assert!(judge(narrator, RoundIndex::new(0), ProjectIndex::new(3)).0);
}

#[test]
fn the_key_of_example_1_has_its_prices_and_balances() {
    let sheet = worksheet(Narrator::new(&count_with(Step::Pick, &[]), false)).unwrap();
    assert_eq!(sheet.tables[0].1.rows[4], ["Mural (E)", "$4.35", "$4.35", "✗", "✗", "✗"]);
    assert_eq!(
        sheet.tables[1].1.rows[1],
        ["Group 2 (9 voters)", "$10", "$6.97", "$6.97", "$3.33", "$0", "$0"]
    );
    assert_eq!(
        Vec::from_iter(sheet.questions.iter().map(|(_, answer)| answer)),
        [
            "Pool (D), Library (A), Trees (C), Garden (G), Swings (H)",
            "0",
            "Pool (D), Library (A), Trees (C), Stage (B), Mural (E)",
            "20"
        ]
    );
}

#[test]
fn exercises_differ_and_all_their_numbers_are_whole() {
    let exercises: Vec<_> = (1..=25).map(exercise).collect();
    for (at, vote) in exercises.iter().enumerate() {
        assert!(!exercises[..at].contains(vote));
        let story = count(vote).explanation.story;
        let prices =
            story.round_indexes().flat_map(|round| story.deciding(round)).filter_map(
                |standing| match standing.status {
                    Status::Priced { cap, .. } => Some(cap),
                    _ => None,
                },
            );
        assert!(
            story.rounds.len() >= 3
                && prices.chain(story.balances.rounded().iter().copied()).all(Decimal::is_whole)
        );
    }
    // A printed worksheet bears its number, so that must always mean the same election.
    let first: Arc<_> = exercise(1).draft().clone();
    assert_eq!(
        model::transcript::fingerprint(&model::election::Election::new(&first).unwrap()),
        "fe520ba8a153b88313cd5b40d6f3164800e95d82755c46dd8f2a5760a502dc6c"
    );
}

/// Every result that a pupil can reach by taking the most votes first, and skipping what does not fit. Among equal
/// votes, the pupil follows the tie rule if the question states one, and may take any order if not.
fn results_by_most_votes(
    projects: &[(u32, Decimal, usize)],
    left: Decimal,
    has_tie_rule: bool,
) -> BTreeSet<Vec<usize>> {
    let Some(most) = projects.iter().map(|project| project.0).max() else { return [Vec::new()].into() };
    let mut tied = Vec::from_iter(projects.iter().filter(|project| project.0 == most));
    if has_tie_rule {
        tied = Vec::from_iter(tied.into_iter().min_by_key(|(_, cost, place)| (*cost, *place)));
    }
    let after = |&(_, cost, place): &(u32, Decimal, usize)| {
        let (rest, fits) =
            (Vec::from_iter(projects.iter().filter(|other| other.2 != place).copied()), cost <= left);
        let results =
            results_by_most_votes(&rest, if fits { left.saturating_sub(cost) } else { left }, has_tie_rule);
        results.into_iter().map(move |rest| Vec::from_iter(fits.then_some(place).into_iter().chain(rest)))
    };
    tied.into_iter().flat_map(after).collect()
}

#[test]
fn each_question_of_exercises_1_to_200_has_one_right_answer() {
    for number in 1..=200 {
        let vote = exercise(number);
        let counted = count(&vote);
        let (narrator @ Narrator { count, story, .. }, draft) =
            (Narrator::new(&counted, false), vote.draft());
        let sheet = worksheet(narrator).unwrap();
        let answers = |winners: &[usize]| {
            let is_served = |row: &&BallotRow| {
                winners.iter().any(|&at| !row.choices.value(ProjectIndex::new(at)).is_zero())
            };
            let nothing: u32 = draft.rows.iter().filter(|row| !is_served(row)).map(|row| row.voters).sum();
            [
                Vec::from_iter(winners.iter().map(|&at| &*draft.projects[at].id)).join(", "),
                nothing.to_string(),
            ]
        };
        let states_ties =
            |text: &str| text.contains(&say!("sheet-tie-order")) || text.contains(&tie_rule(&count.options));
        assert!(story.rounds.iter().all(|round| round.tie.is_none()) || states_ties(&sheet.how.join(" ")));
        let projects = Vec::from_iter(
            count.projects.iter().zip(0..).map(|(facts, at)| (facts.supporters, facts.cost, at)),
        );
        let by_votes = results_by_most_votes(&projects, count.budget, states_ties(&sheet.questions[2].0));
        assert_eq!(by_votes.len(), 1, "exercise {number}");
        let by_shares = Vec::from_iter(story.rounds.iter().map(|round| round.project.get()));
        let key = Vec::from_iter(sheet.questions.into_iter().map(|(_, answer)| answer));
        assert_eq!(
            key,
            [answers(&by_shares), answers(by_votes.first().unwrap())].concat(),
            "exercise {number}"
        );
    }
}

#[test]
fn a_ranked_worksheet_says_how_ranks_are_scored() {
    let sheet = worksheet(Narrator::new(&count_with(Step::Rankings, &[]), false)).unwrap();
    assert!(sheet.how.iter().any(|line| line.contains("and each next place one less")));
}
