use dashu_ratio::RBig;
use itertools::Itertools;
use proptest::prelude::*;

use super::*;
use model::election::{Draft, Fill, Phase, Raise, RoundIndex, Settings};
use testing::{counted, from_file, generate, seeded};

fn explained(draft: &Draft) -> Explanation {
    let (election, transcript) = counted(draft, &Settings::default().options_for(draft));
    explain(&election, &transcript, Purpose::Everything(&[]))
}

fn table(story: &Story, rounds_done: usize) -> String {
    let row = |row: &AccountRow| format!("{}×{}", row.voters, story.balances.exact(row.balance).unwrap());
    story.state(rounds_done).table.iter().map(row).join(" ")
}

fn held_in_table(story: &Story, rounds_done: usize) -> RBig {
    let balance = |row: &AccountRow| story.balances.exact(row.balance).unwrap().parse::<RBig>().unwrap();
    story
        .state(rounds_done)
        .table
        .iter()
        .fold(RBig::ZERO, |sum, row| sum + balance(row) * RBig::from(row.voters))
}

/// Voter `v` ticks the projects that are the bits of `v`, so that no two ballots are alike.
fn town(voters: u32) -> Draft {
    let ticks = |voter: u32| (0..13).map(|bit| Decimal::whole((voter >> bit & 1).into())).collect();
    let costs = (1..=13).map(|at| Decimal::whole(u64::from(voters) * at)).collect();
    let rows = (0..voters).map(|voter| (1 + voter % 3, ticks(voter))).collect();
    let budget = Decimal::whole(u64::from(voters) * 25);
    generate::Case { kind: BallotKind::Approval, budget, costs, rows, options: Default::default() }.draft()
}

#[test]
fn example_1_has_every_account_right_after_every_round() {
    let story = explained(&from_file("examples/example-1.pb")).story;
    let expected = [
        "46×10 9×10 11×10 14×10 20×10",
        "46×230/33 9×230/33 11×230/33 14×10 20×10",
        "46×40/11 9×230/33 11×230/33 14×20/3 20×10",
        "46×0 9×10/3 11×230/33 14×20/3 20×10",
        "46×0 9×0 11×0 14×0 20×10",
        "46×0 9×0 11×0 14×0 20×0",
    ];
    assert_eq!((0..=5).map(|done| table(&story, done)).collect::<Vec<_>>(), expected);
    let fourth = &story.rounds[3].payments;
    assert_eq!((fourth.payers, fourth.in_full, fourth.emptied), (34, 11, 34));
}

#[test]
fn example_1_sets_h_against_b_and_e() {
    let explanation = explained(&from_file("examples/example-1.pb"));
    let ids = |all: &[ProjectIndex]| all.iter().map(|&at| &explanation.projects[at].id).join("");
    let surprise = explanation.story.surprise.as_ref().unwrap();
    assert_eq!([ids(&[surprise.winner]), ids(&surprise.losers), ids(&surprise.spent_on)], ["H", "BE", "DA"]);
    assert_eq!(surprise.losers_held.to_string(), "167.272727272");
    assert_eq!(explanation.outcomes[1].voters_by_winners, [20, 25, 9, 0, 0, 46]);
}

#[test]
fn a_town_is_cut_into_even_columns_and_its_table_adds_up() {
    for (voters, lists_columns) in [(201, false), (5001, true)] {
        let explanation = explained(&town(voters));
        let story = &explanation.story;
        let sizes: Vec<_> = story.columns.iter().map(|column| column.voters).collect();
        assert_eq!((sizes.len(), sizes.iter().sum()), (160, explanation.voters));
        assert!(sizes.iter().max().unwrap() - sizes.iter().min().unwrap() <= 1);
        assert_eq!(story.table_lists_columns, lists_columns);
        let bought = story.rounds.iter().take_while(|round| round.phase() == Phase::EqualShares).count();
        assert!(bought > 2);
        assert_eq!(held_in_table(story, 0) - held_in_table(story, bought), story.state(bought).spent.exact());
    }
}

#[test]
fn the_curve_shows_spending_fall_and_come_back_under_the_budget() {
    let draft = from_file("cases/spending-falls-0.pb");
    let options = CountOptions { raise: Raise::Overspend, fill: Fill::None, ..CountOptions::default() };
    let (election, transcript) = counted(&draft, &options);
    let curve = curve(&election, &options, &transcript.outcome.share, &mut |_| {});
    assert!(curve.is_complete && curve.falls().count() > 0);
    assert_eq!(curve.points[curve.used], (Decimal::whole(28), Decimal::whole(170)));
    assert!(curve.points[curve.used + 1].1 > election.budget());
    assert!(curve.points.contains(&(Decimal::whole(33), Decimal::whole(350))));
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_receipt_made_on_the_page_agrees_with_the_ledger(case in generate::any_case()) {
        let draft = case.draft();
        let (election, transcript) = counted(&draft, &case.options);
        let sent = postcard::to_allocvec(&explain(&election, &transcript, Purpose::Everything(&[]))).unwrap();
        let count: Explanation = postcard::from_bytes(&sent).unwrap();
        let (mut left, mut paid) = (RBig::ZERO, vec![RBig::ZERO; count.story.rounds.len()]);
        for row in draft.rows.iter() {
            let (receipt, voters) = (Receipt::new(&count, &count.story, &row.choices), RBig::from(row.voters));
            receipt.items.iter().for_each(|item| paid[item.round] += &item.paid * &voters);
            left += receipt.left * voters;
        }
        prop_assert_eq!(left, held_in_table(&count.story, usize::MAX));
        for ((scene, round), paid) in count.story.rounds.iter().zip(&transcript.outcome.rounds).zip(paid) {
            prop_assert_eq!(&scene.kind.map(ExactFigure::exact), &round.kind);
            prop_assert_eq!(paid + round.from_common_budget.clone().unwrap_or_default().0, election.cost(scene.project).exact());
        }
    }

    #[test]
    fn the_winner_tops_the_standings_and_the_table_follows_the_books(case in generate::any_case()) {
        let (election, transcript) = counted(&case.draft(), &case.options);
        let story = explain(&election, &transcript, Purpose::Everything(&[])).story;
        for (at, round) in RoundIndex::enumerate(&transcript.outcome.rounds) {
            let (project, top) = (story.rounds[at].project, story.deciding(at)[0]);
            prop_assert!(top.project == project && top.status.is_in_the_running());
            let paid = election.cost(project).exact() - round.from_common_budget.clone().unwrap_or_default().0;
            let credited = round.kind.credit().cloned().unwrap_or_default().0 * RBig::from(election.voters());
            prop_assert_eq!(held_in_table(&story, at.get()) + credited - paid, held_in_table(&story, at.number()));
        }
    }
}
