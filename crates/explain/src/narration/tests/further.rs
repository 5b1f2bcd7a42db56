//! What is said of the further rules, of a regulation, and of recounts.

use itertools::Itertools;
use proptest::prelude::*;

use super::{Fixture, chosen, draft_of, example_1};
use crate::analysis::advice::{advise, is_worth_seeking};
use crate::analysis::closeness::closeness;
use crate::analysis::losers::{Loss, loss};
use crate::analysis::timeline::{budget_left, last_scene};
use crate::narration::page::recounts;
use crate::narration::rules::page::options_name;
use formats::examples::Example;
use model::election::{Draft, ProjectIndex, Rule, Settings};
use testing::{from_file, generate, seeded};

fn a_little_short() -> Draft {
    draft_of(Example::ALittleShort.file())
}

#[test]
fn overspending_says_who_pays_the_rest() {
    let count = Fixture::under(a_little_short(), "rule=bounded-overspending");
    assert_says!(
        count.scene(1),
        "count as only 6.73",
        "8 supporters pay $800",
        "8 accounts are empty",
        "missing $150"
    );
    assert_says!(count.page_of("pool"), "8 voters paid $100.00 each", "The common purse paid", "$150");
    assert_says!(count.receipt_of(&["pool"]), "−$100.00", "asked for $118.75");
}

#[test]
fn exact_shares_says_who_pays_nothing() {
    let count = Fixture::under(example_1(), "rule=exact-shares");
    let told = (1..last_scene(count.narrator().story)).map(|scene| count.scene(scene)).join(" ");
    assert_says!(
        told,
        "25 of its 34 supporters pay 8.00 each",
        "The other 9 have less than that, and pay nothing"
    );
    let unraised = Fixture::under(example_1(), "rule=exact-shares raise=none");
    assert_says!(unraised.scene(3), "G drops out: too few supporters hold an even part");
    assert_says!(unraised.page_of("G"), "After round 3, no group", "they held 200, and it needed 200");
}

#[test]
fn phragmen_starts_from_nothing() {
    let count = Fixture::under(a_little_short(), "rule=phragmen");
    assert_says!(count.scene(0), "Every account starts empty");
    assert_says!(count.scene(1), "After $50.00 each");
    let receipt = count.receipt_of(&["pool"]);
    assert_says!(receipt, "Top-ups", "never set aside");
    assert!(!receipt.contains("split equally"), "{receipt}");
    assert_says!(count.page_of("pool"), "They began with", "+$600", "After round 2 only $850");
}

#[test]
fn with_no_skipping_a_project_that_fits_is_told_why_it_lost() {
    let count = Fixture::under(a_little_short(), "rule=greedy-no-skip");
    assert_says!(count.scene(2), "stops at Benches: it needs $100, with $50 left");
    assert_says!(count.page_of("mural"), "stopped before it, at Benches");
}

#[test]
fn a_clause_is_named_with_its_round() {
    let count = Fixture::under(example_1(), "exclusive=D,A");
    assert_says!(count.scene(1), "A is shut out");
    assert_says!(count.page_of("A"), "Shut out after round 1, by D", "Only one of D and A may win");
    let count = Fixture::under(example_1(), "max-cost-ratio=1");
    assert_says!(count.page_of("I"), "too dear for its support", "come to 140", "It costs 200");
    let count = Fixture::under(a_little_short(), "min-choices=2");
    assert_says!(count.receipt_of(&["benches"]), "has no account", "fewer choices than 2");
}

#[test]
fn a_files_limit_is_offered_and_its_breach_is_told() {
    let mut draft = example_1();
    draft.projects.iter_mut().take(4).for_each(|project| project.set_column("category", "parks"));
    draft.set_meta("categories", "parks");
    draft.set_meta("budget_per_category", "450");
    let notices = Fixture::of(draft.clone()).counted.notices;
    assert_says!(
        notices[0].to_string(),
        "gives 600 to “parks”, whose limit is 450",
        "--category-limit parks=450"
    );
    let options = Settings::default().with_offer(notices[0].offer.as_ref().unwrap()).options_for(&draft);
    assert_eq!(Fixture::with(draft, &options).counted.notices, []);
}

#[test]
fn a_presets_name_is_kept_only_while_nothing_differs() {
    let name = |flags| options_name(&chosen(flags).options_for(&example_1()), Default::default());
    assert_eq!(name(""), "Equal shares, as recommended");
    for flags in ["utility=points", "step=2", "ties=lot:1", "min-votes=21"] {
        assert_eq!(name(flags), "Equal shares, other options");
    }
    assert_eq!(name("rule=phragmen min-choices=1"), "Phragmén, with a regulation");
}

#[test]
fn a_count_that_does_badly_is_offered_a_better_rule() {
    let advice = |draft: Draft, flags| {
        let count = Fixture::under(draft, flags);
        let (narrator, settings) = (count.narrator(), chosen(flags));
        let advice = advise(&count.draft, &settings, narrator.outcome()).unwrap()?;
        assert!(is_worth_seeking(narrator.outcome(), count.election.budget()));
        Some((advice.rule, recounts::advice(narrator, &advice)))
    };
    let (rule, words) = advice(a_little_short(), "").unwrap();
    assert_eq!(rule, Rule::BoundedOverspending);
    assert_says!(words, "leaves $850 of $1,000", "would leave $0", "8 of 10 voters", "would be 1");
    assert_eq!(advice(example_1(), "rule=greedy").unwrap().0, Rule::EqualShares);
    assert_eq!(advice(example_1(), ""), None);
}

#[test]
fn recounts_tell_a_near_tie_from_a_safe_lead() {
    let draft = from_file("examples/red-and-blue.pb");
    let options = chosen("rule=greedy").options_for(&draft);
    let [first, again, other] = [1, 1, 2].map(|seed| closeness(&draft, &options, seed, &mut |_| {}).unwrap());
    assert_eq!((&first, first.recounts, first.left_out), (&again, 100, [1, 5]));
    assert_ne!(first, other);
    // Red leads by 2, so one ballot cannot turn it. Five do if four or five are red, which has a chance of 19%.
    let [without_one, without_five] = first.wins[0];
    assert!(without_one == 100 && (68..=92).contains(&without_five), "{:?}", first.wins[0]);
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn the_reason_given_for_a_loss_is_true(case in generate::any_case()) {
        let count = Fixture::with(case.draft(), &case.options);
        let (narrator, election) = (count.narrator(), &count.election);
        let (story, winners) = (narrator.story, &narrator.outcome().winners);
        let is_allowed_after = |project, rounds: usize| {
            let mut room = election.room();
            winners[..rounds].iter().for_each(|&winner| room.fund(winner));
            room.allows(project)
        };
        for project in ProjectIndex::all(case.costs.len()).filter(|project| !winners.contains(project)) {
            let fits_after = |rounds| election.cost(project) <= budget_left(narrator.count, story, rounds);
            prop_assert!(match loss(narrator.count, story, project) {
                Loss::Barred(_) => !election.is_eligible(project, &case.options) || !fits_after(0),
                Loss::NoVotes => election.supporter_count(project) == 0,
                Loss::Short { held, .. } => held < election.cost(project),
                Loss::NoEvenSplit { .. } => story.rule.phase().ignores_points(),
                Loss::NoRoom { rounds_done } => !fits_after(rounds_done),
                Loss::Outranked => !fits_after(winners.len()),
                Loss::ShutOut(at) => !is_allowed_after(project, at.rounds_done) && (at.rounds_done == 0 || is_allowed_after(project, at.rounds_done - 1)),
                Loss::Behind(stopper) => election.total(stopper) >= election.total(project) && election.cost(stopper) > budget_left(narrator.count, story, winners.len()),
                // Only a story of over 400 projects has nothing better to say.
                Loss::Unaffordable => false,
            }, "{:?} of {project:?}", loss(narrator.count, story, project));
        }
    }
}
