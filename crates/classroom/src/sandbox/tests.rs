use proptest::prelude::*;

use super::*;
use model::election::{Decimal, Keyword, Rule};
use testing::{counted, seeded};

fn people(town: &Town) -> People {
    People::drawn(town.layout, town.seed, town.voters)
}

fn results(town: &Town) -> [TownResult; 2] {
    town.rules.map(|rule| TownResult::of(town, &people(town), rule).unwrap())
}

fn any_town() -> impl Strategy<Value = Town> {
    let spots = prop::collection::vec((-100..WIDTH + 100, -100..HEIGHT + 100, COSTS), 9);
    let parts = (prop::sample::select(Layout::ALL), any::<u32>(), 20..120_u32, BUDGETS, REACHES, spots);
    parts.prop_map(|(layout, seed, voters, budget, reach, spots)| {
        let mut town = Town::new(layout);
        (town.seed, town.voters, town.budget, town.reach) = (seed, voters, budget, reach);
        for (piece, (x, y, cost)) in town.pieces().zip(spots) {
            town.put(piece, Spot { x, y });
            if let Piece::Project(at) = piece {
                town.projects[at].1 = cost;
            }
        }
        town
    })
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_map_shows_the_count_that_the_editor_opens(town in any_town(), rule in prop::sample::select(Rule::ALL)) {
        let people = people(&town);
        let (vote, result) = (town.to_election(&people, rule), TownResult::of(&town, &people, rule).unwrap());
        let (election, transcript) = counted(vote.draft(), &vote.settings.options_for(vote.draft()));
        prop_assert_eq!(election.voters(), town.voters);
        for (at, project) in election.projects().iter().enumerate() {
            prop_assert_eq!(result.wins(at), transcript.stated().outcome.winners.contains(&project.id));
            let charges = result.accounts.iter().flat_map(|account| {
                account.charges.iter().filter(|charge| charge.project == at).map(|charge| charge.amount * account.voters)
            });
            let paid = if result.wins(at) { project.cost.charge() } else { Decimal::ZERO };
            prop_assert!((charges.sum::<Decimal>().approximate() - paid.approximate()).abs() < 1e-6);
        }
        if result.opening_balance.is_some_and(|balance| !balance.is_zero()) {
            let gold: f64 = result.accounts.iter().map(|account| account.unspent * f64::from(account.voters)).sum();
            prop_assert!((gold + result.spent.approximate() - f64::from(town.budget)).abs() < 1e-5);
        }
        prop_assert_eq!(Town::from_link(&town.to_link()), Ok(town));
    }
}

#[test]
fn each_town_opens_on_a_crowd_that_only_equal_shares_serves() {
    for &layout in Layout::ALL {
        for voters in [100, 200, 1000] {
            let mut town = Town::new(layout);
            town.voters = voters;
            let [by_votes, by_shares] = results(&town);
            assert!(!by_votes.serves_crowd(1) && by_shares.serves_crowd(1), "{layout:?} of {voters}");
        }
    }
}

#[test]
fn each_challenge_starts_unmet_and_its_hint_meets_it() {
    for &challenge in Challenge::ALL {
        let mut town = challenge.start();
        assert!(!challenge.is_met(&results(&town)), "{challenge:?}");
        match challenge {
            Challenge::Village => town.projects = Town::new(Layout::Villages).projects,
            Challenge::Agree => town.put(Piece::Project(2), Spot { x: 760, y: 330 }),
            Challenge::Upset => town.projects[0].1 = 300,
        }
        assert!(challenge.is_met(&results(&town)), "{challenge:?}");
    }
}

#[test]
fn a_link_that_is_damaged_or_out_of_range_is_refused() {
    let mut town = Town::new(Layout::Camps);
    town.voters = 4_000_000;
    for (link, cause) in
        [(&*town.to_link(), "link-damaged"), ("1/abc", "link-damaged"), ("2/abc", "saved-newer")]
    {
        assert_eq!(Town::from_link(link).unwrap_err().id, cause);
    }
}

/// The sample holds a link, and then the fingerprint of the election that it gave.
#[test]
fn a_link_of_format_1_still_gives_its_election() {
    let sample = std::fs::read_to_string("../../tests/data/saved/sandbox-1.txt").unwrap();
    let (link, fingerprint) = sample.trim_end().split_once('\n').unwrap();
    let town = Town::from_link(link).unwrap();
    let election =
        model::election::Election::new(town.to_election(&people(&town), town.rules[1]).draft()).unwrap();
    assert_eq!(
        (town.challenge, &*model::transcript::fingerprint(&election)),
        (Some(Challenge::Village), fingerprint)
    );
}
