//! What each step says and asks.

use super::{FIRST, SECOND, Step};
use explain::analysis::Summary;
use explain::narration::{Narrator, votes};
use i18n::{grouped, say};
use model::election::{Decimal, ProjectIndex};

#[derive(Clone, Debug, PartialEq)]
pub struct LessonQuestion {
    pub prompt: String,
    pub answers: Vec<LessonAnswer>,
    /// What really happens, and why.
    pub truth: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct LessonAnswer {
    pub label: String,
    pub is_right: bool,
    /// Why one might think so, and what that overlooks.
    pub if_wrong: String,
}

fn answer(label: String, is_right: bool, if_wrong: String) -> LessonAnswer {
    LessonAnswer { label, is_right, if_wrong }
}

/// How many of an outcome's winners are red, and how many blue.
pub fn colour_split(narrator: Narrator, outcome: &Summary) -> [usize; 2] {
    let red =
        outcome.winners.iter().filter(|&&winner| 2 * winner.get() < narrator.count.projects.len()).count();
    [red, outcome.winners.len() - red]
}

/// Takes the count of the step's election as it first stands.
pub fn introduction(step: Step, narrator: Narrator) -> String {
    let situation = situation(step, narrator);
    match step {
        // Here the lowest price, which the first steps teach, would choose in another order.
        Step::MoreMoney | Step::Tactics => {
            format!("{situation} {}", say!("learn-cities-rule"))
        }
        _ => situation,
    }
}

fn situation(step: Step, narrator: Narrator) -> String {
    let Narrator { count, units, names, .. } = narrator;
    let (budget, share, voters) =
        (units.budget(count.budget), units.share(narrator.story.base_share), count.voters);
    let cost = |project: ProjectIndex| units.money(count.projects[project].cost);
    let supporters = |project: ProjectIndex| count.projects[project].supporters;
    match step {
        Step::Majority => say!("majority-intro", projects = narrator.story.rounds.len()),
        Step::Accounts => say!("accounts-intro", budget, voters, share),
        Step::Pick => say!("pick-intro", voters, share, cost = cost(FIRST)),
        Step::RunOut => say!(
            "run-out-intro",
            share,
            paid = units.money(narrator.story.rounds[0].figure()),
            first = names.full(FIRST)
        ),
        Step::CheapOrDear => {
            say!("dear-intro", voters, dear = cost(FIRST), cheap = cost(SECOND), few = supporters(SECOND))
        }
        Step::Points => say!("points-intro", share),
        Step::Rankings => say!("rankings-intro", share),
        Step::Leftover => {
            let held = |voters: u32| units.money(narrator.story.base_share * voters);
            say!(
                "leftover-intro",
                red = held(supporters(FIRST)),
                blue = held(voters - supporters(FIRST)),
                cost = cost(FIRST)
            )
        }
        Step::Committee => say!("committee-intro", seats = budget, voters, share),
        Step::Guarantee => say!("guarantee-intro"),
        Step::MoreMoney => {
            say!("more-money-intro", budget, winner = names.full(narrator.story.rounds[0].project))
        }
        Step::Tactics => {
            say!("tactics-intro", popular = names.full(FIRST), other = names.full(SECOND))
        }
    }
}

/// Takes the count of the step's election, after the change of [`Step::changed_value`] if there is one.
pub fn question(step: Step, narrator: Narrator) -> Option<LessonQuestion> {
    let Narrator { count, story, units, names, .. } = narrator;
    let (money, wins) = (|amount| units.money(amount), |project| story.round_of(project).is_some());
    let (cost, supporters) = (
        |project: ProjectIndex| count.projects[project].cost,
        |project: ProjectIndex| count.projects[project].supporters,
    );
    let each = |project: ProjectIndex, voters: u32| cost(project).part_of(voters.into());
    let held = |project: ProjectIndex| money(story.base_share * supporters(project));
    let yes_or_no = |is_so: bool, if_wrong: String| {
        vec![answer(say!("answer-yes"), is_so, if_wrong.clone()), answer(say!("answer-no"), !is_so, if_wrong)]
    };
    let amounts = |right: Decimal, choices: Vec<(Decimal, String)>| {
        choices
            .into_iter()
            .map(|(amount, if_wrong)| answer(money(amount), amount == right, if_wrong))
            .collect::<Vec<_>>()
    };
    let (prompt, answers, truth) = match step {
        Step::Pick | Step::Rankings => return None,
        Step::Majority => {
            let ([red, blue], voters) = (colour_split(narrator, &count.outcomes[0]), supporters(FIRST));
            let choice =
                |guess: usize, if_wrong: String| answer(grouped(guess as u64), guess == blue, if_wrong);
            let answers = vec![
                choice(0, say!("majority-wrong-none")),
                choice(blue, String::new()),
                choice((red + blue) / 2, say!("majority-wrong-half")),
            ];
            (say!("majority-ask", red = voters), answers, say!("majority-truth", red, blue))
        }
        Step::Accounts => {
            let price = story.rounds[0].figure();
            let choices = vec![
                (each(FIRST, count.voters), say!("accounts-wrong-all")),
                (price, String::new()),
                (story.share, say!("accounts-wrong-share")),
            ];
            let truth = say!(
                "accounts-truth",
                cost = money(cost(FIRST)),
                voters = supporters(FIRST),
                price = money(price),
                other = names.full(SECOND),
                held = held(SECOND),
                needed = money(cost(SECOND))
            );
            (
                say!(
                    "accounts-ask",
                    project = names.full(FIRST),
                    cost = money(cost(FIRST)),
                    voters = supporters(FIRST)
                ),
                amounts(price, choices),
                truth,
            )
        }
        Step::RunOut => {
            let (round, even) = (&story.rounds[1], each(SECOND, supporters(SECOND)));
            let (price, full) = (round.figure(), round.payments.in_full);
            let (short, left) =
                (supporters(SECOND) - full, story.share.saturating_sub(story.rounds[0].figure()));
            let choices = vec![
                (even, say!("run-out-wrong-even")),
                (price, String::new()),
                (each(SECOND, full), say!("run-out-wrong-all")),
            ];
            let (together, rest) = (left * short, price * full);
            let prompt = say!(
                "run-out-ask",
                project = names.full(SECOND),
                cost = money(cost(SECOND)),
                voters = supporters(SECOND),
                short,
                left = money(left),
                full
            );
            (
                prompt,
                amounts(price, choices),
                say!(
                    "run-out-truth",
                    short,
                    together = money(together),
                    rest = money(rest),
                    full,
                    price = money(price)
                ),
            )
        }
        Step::CheapOrDear => {
            let answers = vec![
                answer(names.full(FIRST), wins(FIRST), say!("dear-wrong")),
                answer(say!("dear-small"), !wins(FIRST), say!("dear-wrong")),
            ];
            (
                say!("dear-ask"),
                answers,
                say!(
                    "dear-truth",
                    cheap = money(story.rounds[0].figure()),
                    dear = money(each(FIRST, supporters(FIRST)))
                ),
            )
        }
        Step::Points => {
            let (price, keenest) = (story.rounds[0].figure(), count.points[0].to_whole()? as u32);
            let choices = vec![
                (each(FIRST, supporters(FIRST)), say!("points-wrong-even")),
                (price * keenest, String::new()),
                (story.share, say!("accounts-wrong-share")),
            ];
            let truth = say!(
                "points-truth",
                cost = money(cost(FIRST)),
                total = votes::total(narrator, FIRST),
                price = money(price),
                points = keenest,
                paid = money(price * keenest)
            );
            (
                say!("points-ask", project = names.full(FIRST), cost = money(cost(FIRST)), points = keenest),
                amounts(price * keenest, choices),
                truth,
            )
        }
        Step::Leftover => {
            let [red, blue] = colour_split(narrator, &count.outcomes[0]);
            let answers = [red + blue - 1, red + blue, red + blue + 1].map(|guess| {
                answer(grouped(guess as u64), guess == story.rounds.len(), say!("leftover-wrong"))
            });
            let left = money(count.budget.saturating_sub(count.outcomes[0].spent));
            (say!("leftover-ask"), answers.into(), say!("leftover-truth", red, blue, left))
        }
        Step::Committee => {
            let last = ProjectIndex::new(count.projects.len() - 1);
            let truth = say!(
                "committee-truth",
                voters = supporters(last),
                share = units.share(story.base_share),
                power = held(last)
            );
            (
                say!("committee-ask", few = supporters(last), many = supporters(FIRST)),
                yes_or_no(wins(last), say!("committee-wrong")),
                truth,
            )
        }
        Step::Guarantee => {
            let owed = count.outcomes[1].violation.as_ref()?;
            let (project, cost) = (names.full(owed.project), money(cost(owed.project)));
            let truth = say!(
                "guarantee-truth",
                voters = owed.voters,
                owed = money(owed.owed),
                project = &project,
                cost
            );
            let answers = yes_or_no(count.outcomes[0].violation.is_some(), say!("guarantee-wrong"));
            (
                say!("guarantee-ask", voters = owed.voters, project),
                answers,
                format!("{truth} {}", say!("guarantee-limit")),
            )
        }
        Step::MoreMoney => {
            let prompt = say!("more-money-ask", budget = money(count.budget), project = names.full(FIRST));
            (
                prompt,
                yes_or_no(wins(FIRST), say!("more-money-wrong")),
                say!("more-money-truth", project = names.full(FIRST), other = names.full(SECOND)),
            )
        }
        Step::Tactics => {
            let (popular, other) = (names.full(FIRST), names.full(SECOND));
            let truth = say!("tactics-truth", popular = &popular, other, share = money(story.share));
            (
                say!("tactics-ask", popular),
                yes_or_no(wins(FIRST) && wins(SECOND), say!("tactics-wrong")),
                truth,
            )
        }
    };
    Some(LessonQuestion { prompt, answers, truth })
}
