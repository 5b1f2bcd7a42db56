//! A vote of several pots, from its files to its checked count.

use dashu_ratio::RBig;

use model::election::{BallotKind, Choices, Decimal, ProjectIndex};
use model::transcript::Record;
use model::vote::*;
use testing::{RIVERTON, pot, pots, riverton};
use verify::{Effort, verify_vote};

fn with_change(at: usize, from: &str, to: &str) -> Vec<Pot> {
    let (mut pots, (name, text)) = (pots(), RIVERTON[at]);
    assert!(text.contains(from));
    pots[at] = pot(name, &text.replace(from, to));
    pots
}

fn objection(pots: Vec<Pot>) -> (bool, String) {
    match Vote::of_files(pots, None).unwrap_err() {
        Objection::Refusal(cause) => (false, cause.to_string()),
        Objection::WhoIsWho(doubt) => (true, doubt.to_string()),
    }
}

fn ballot(entries: &[(usize, u32)]) -> Choices {
    Choices::new(entries.iter().map(|&(project, value)| (ProjectIndex::new(project), value.into())))
}

#[test]
fn ballots_with_one_id_are_one_person() {
    let vote = riverton();
    assert_eq!((vote.voters(), vote.budget(), vote.title()), (12, Decimal::whole(1200), "Riverton 2026"));
    let person = vote.person("v8").unwrap();
    assert_eq!(
        (person.districts(), vote.ballot_of("v8")),
        (vec!["South"], Ok(ballot(&[(1, 1), (2, 1), (5, 1)])))
    );
    assert_eq!(Vote::of_files(pots(), Some(Join::None)).unwrap().voters(), 21);
}

#[test]
fn files_that_are_not_one_vote_are_refused_by_name() {
    let (is_question, cause) = objection(with_change(2, "instance;2026", "instance;2025"));
    assert!(
        !is_question && ["1-city.pb", "3-south.pb", "instance"].iter().all(|word| cause.contains(word)),
        "{cause}"
    );
    assert!(objection(with_change(1, "EUR", "PLN")).1.contains("currency"));
    assert!(objection([pots(), pots()].concat()).1.contains("given twice"));
}

#[test]
fn another_view_of_the_same_money_is_never_added() {
    let view = pot("view.pb", &RIVERTON[0].1.replace("v12;3;32\n", ""));
    let all = [pots(), vec![view]].concat();
    assert!(objection(all.clone()).1.contains("another view of the same money"));
    assert_eq!(without_views(all), pots());
}

#[test]
fn ids_that_disagree_or_are_missing_raise_a_question() {
    let doubtful = with_change(1, "v1;1;21", "v1;1;71");
    let (is_question, doubt) = objection(doubtful.clone());
    assert!(is_question && ["v1", "21", "71"].iter().all(|word| doubt.contains(word)), "{doubt}");
    assert_eq!(Vote::of_files(doubtful, Some(Join::Ids)).unwrap().voters(), 12);
    assert!(objection(with_change(3, "v10;1", ";1")).0);
}

#[test]
fn the_measures_of_the_official_result_are_as_worked_by_hand() {
    let vote = riverton();
    let measured = vote.measure(&vote.official_winners().unwrap());
    // v6, v9, v11 and v12 chose no winner. North has 6 of the 11 people in a district, and backs 600 + 300.
    let figures = |district: &model::transcript::District| {
        format!("{} {} {}", district.name, district.deserved.0, district.got.0)
    };
    assert_eq!(measured.voters_with_nothing, 4);
    assert_eq!(
        Vec::from_iter(measured.districts.iter().map(figures)),
        ["North 7200/11 900", "South 3600/11 200", "East 2400/11 100"]
    );
    assert_eq!(measured.district_gap(), Some(RBig::from(47u8) / RBig::from(108u8)));
}

#[test]
fn merging_turns_a_ranking_into_its_own_files_borda_points() {
    let vote = Vote::of_files(with_change(0, "vote_type;approval", "vote_type;ordinal"), None).unwrap();
    let (merged, person) = (vote.merged().unwrap(), vote.person("v8").unwrap());
    assert_eq!(
        (merged.kind, merged.voters(), merged.projects[5].id.as_str()),
        (BallotKind::Score, 12, "3:1")
    );
    assert_eq!(vote.points_of(person), ballot(&[(1, 2), (2, 1), (5, 1)]));
    assert_eq!(vote.merged_ballot(&vote.ballot_of("v8").unwrap()), vote.points_of(person));
    assert_eq!(riverton().merged().unwrap().kind, BallotKind::Approval);
}

#[test]
fn a_ballot_in_one_pot_leaves_the_others_alone() {
    let vote = riverton();
    let whole = vote.with_ballot(&ballot(&[(0, 1), (3, 1), (8, 1)]), PotIndex::new(1), &ballot(&[(1, 1)]));
    assert_eq!(whole, ballot(&[(0, 1), (4, 1), (8, 1)]));
    assert_eq!(
        vote.ballots_by_pot(&whole),
        [(0, ballot(&[(0, 1)])), (1, ballot(&[(1, 1)])), (3, ballot(&[(1, 1)]))]
            .map(|(pot, ballot)| (PotIndex::new(pot), ballot))
    );
}

#[test]
fn a_neighbourhood_is_named_with_its_district() {
    let local = |name| pot(name, &RIVERTON[2].1.replace("subunit;South", &format!("subunit;{name}")));
    let all = pots().into_iter().chain(["Old Town", "Docks"].map(local)).collect();
    let list = Vote::of_pots(all, Join::Ids, "", Default::default()).unwrap();
    assert_eq!(
        list.labels("All", str::to_owned),
        ["All", "North", "South", "East", "South: Old Town", "South: Docks"]
    );
}

#[test]
fn a_missing_city_pot_is_told_and_a_comment_names_its_pot() {
    let districts = Vote::of_files(pots().split_off(1), None).unwrap();
    assert!(
        districts.missing()[0].to_string().contains("none is city-wide") && riverton().missing().is_empty()
    );
    assert_eq!(riverton().comments(), ["An invented vote.", "(South) One ballot was lost."]);
}

#[test]
fn the_verifier_accepts_each_record_and_finds_a_changed_one() {
    let vote = riverton();
    for pots in [Pooling::Separate, Pooling::Merged] {
        let json = count::count_vote(&vote, pots, &mut |_| {}).unwrap().record().to_json();
        let check = |json: &str| {
            verify_vote(&vote, &Record::from_json(json).unwrap(), Effort::EveryShare, &mut |_| {})
        };
        assert!(check(&json).is_ok());
        let mut record: serde_json::Value = serde_json::from_str(&json).unwrap();
        record["simulated"] = false.into();
        assert!(check(&record.to_string()).is_err());
        (record["simulated"], record["voters"]) = (true.into(), 21.into());
        assert!(check(&record.to_string()).is_err());
    }
}

#[test]
fn an_anonymous_vote_keeps_who_is_who_and_nothing_else() {
    let (vote, winners) = (riverton(), [ProjectIndex::new(1), ProjectIndex::new(6)]);
    let anonymous = vote.with_voter_columns(|_| false);
    assert_eq!((anonymous.voters(), anonymous.measure(&winners)), (12, vote.measure(&winners)));
    assert!(anonymous.pots().iter().all(|pot| pot.draft.voter_list.headings == ["voter_id"]));
    assert!(anonymous.person("v1").is_err());
}

/// A pot with one project, in which each of these rows is a voter's id and way of voting.
fn pot_of(meta: &str, voters: impl Iterator<Item = String>) -> Pot {
    let rows = String::from_iter(voters.map(|voter| format!("{voter};a\n")));
    let projects = format!("PROJECTS\nproject_id;cost;name\na;5;In {}", meta.len());
    pot(
        &meta.len().to_string(),
        &format!(
            "META\nbudget;9\nvote_type;approval\n{meta}\n{projects}\nVOTES\nvoter_id;voting_method;vote\n{rows}"
        ),
    )
}

fn voters(ids: impl Iterator<Item = u32>, way: &str) -> impl Iterator<Item = String> {
    ids.map(move |id| format!("{id};{way}"))
}

#[test]
fn ids_that_only_number_the_rows_of_two_pots_are_in_doubt() {
    let pots = |gap: u32| {
        vec![
            pot_of("", voters(1..=50, "")),
            pot_of("district;North", voters((7..1000).chain([1000 + gap]), "")),
        ]
    };
    assert!(matches!(objection(pots(0)), (true, doubt) if doubt.contains("have no gaps")));
    assert_eq!(Vote::of_files(pots(2), None).unwrap().voters(), 1000);

    let joined = Vote::of_files(pots(0), Some(Join::Ids)).unwrap();
    assert!(joined.notices(Pooling::Separate).iter().any(|notice| notice.id == "pots-notice-joined"));
    let unknown = Vote::of_files(pots(0), Some(Join::Unknown)).unwrap();
    assert!(!unknown.tells_who_got_nothing() && unknown.merged().is_err());
    assert!(!unknown.with_voter_columns(|_| false).knows_people());
    assert_eq!(
        count::count_vote(&unknown, Pooling::Separate, &mut |_| {}).unwrap().winner_ids(),
        ["1:a", "2:a"]
    );
}

#[test]
fn city_wide_ballots_that_were_cast_one_way_and_match_no_others_are_in_doubt() {
    let even = |range: std::ops::Range<u32>| range.map(|id| 2 * id);
    let pots = |online: u32, shared: u32| {
        let city = voters(even(0..online), "internet").chain(voters(even(500..900), "paper"));
        vec![pot_of("", city), pot_of("district;North", voters(even(0..shared).chain(even(500..900)), ""))]
    };
    assert!(
        matches!(objection(pots(100, 24)), (true, doubt) if doubt.contains("100 ballots cast by “internet”, 24"))
    );
    assert!(Vote::of_files(pots(100, 25), None).is_ok() && Vote::of_files(pots(99, 0), None).is_ok());
}

#[test]
fn a_ballot_that_its_file_says_was_split_in_two_is_one_person_s() {
    let people = |comment: &str| {
        let local =
            pot_of(&format!("district;North\ncomment;{comment}"), voters([3, 9_999_917, 40].into_iter(), ""));
        Vote::of_files(vec![pot_of("", voters([3, 17].into_iter(), "")), local], None).unwrap().voters()
    };
    assert_eq!(
        [people("We separated them by adding the prefix 99999 to the voter_id."), people("None.")],
        [3, 4]
    );
}

#[test]
fn only_a_vote_that_lacks_a_pot_is_without_its_figure_of_people_with_nothing() {
    let figure = |pots| Vote::of_files(pots, None).unwrap().measure(&[]).rounded().voters_with_nothing;
    assert_eq!([figure(pots()), figure(pots().split_off(1))], [Some(12), None]);
    let city = |meta| pot_of(meta, voters([3, 17].into_iter(), ""));
    assert!(figure(vec![city("subunit;large"), city("district;North")]).is_some());
    assert!(figure(vec![city("subunit;Green Budget"), city("district;North")]).is_none());
    let homes = |home: &str| {
        let text = format!(
            "META\nbudget;9\nvote_type;approval\nPROJECTS\nproject_id;cost\nb;5\nVOTES\nvoter_id;district;vote\n3;North;b\n17;{home};b\n"
        );
        figure(vec![pot("city", &text), city("district;North")])
    };
    assert!(homes("Ogólnomiejskie").is_some() && homes("South").is_none());
}
