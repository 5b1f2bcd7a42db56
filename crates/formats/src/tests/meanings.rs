//! What a file says beside its ballots is applied or refused, and what is no election is called by its name.

use super::{refusal, reopened, unpacked, zipped};
use crate::{Hints, Question, files, json, read, workbook};
use model::election::{Cost, Decimal, MOST_BALLOTS};

fn pb(meta: &str, projects: &str, votes: &str) -> String {
    format!("META\nkey;value\nbudget;100\n{meta}\nPROJECTS\n{projects}\nVOTES\n{votes}\n")
}

#[test]
fn a_whole_weight_is_so_many_voters_and_any_other_is_refused() {
    let weighted = |weight: &str| {
        let votes = format!("voter_id;vote;Weight\n1;a;1\n2;a;0\n3;b;{weight}");
        pb("vote_type;approval", "project_id;cost\na;1\nb;1", &votes)
    };
    let draft = reopened(weighted("5.0")).draft().clone();
    assert_eq!(Vec::from_iter(draft.rows.iter().map(|row| row.voters)), [1, 5]);
    // The column would weigh the same voters again in an exported file.
    assert_eq!(draft.voter_list.headings, ["voter_id"]);
    for weight in ["1.5", "", "-1"] {
        assert!(refusal(weighted(weight)).starts_with("Line 13: The weight"), "{weight}");
    }
    assert!(refusal(weighted("10000000")).contains("too many ballots"));
}

#[test]
fn a_scoring_function_other_than_borda_is_refused_until_the_kind_is_given() {
    let scored = |name: &str| {
        pb(&format!("vote_type;ordinal\nscoring_fn;{name}"), "project_id;cost\na;1/2", "vote\na")
    };
    assert_eq!(reopened(scored("Borda")).draft().projects[0].cost.charge().to_string(), "0.5");
    let (text, mut hints) = (scored("plurality"), Hints::default());
    let refused = read(text.as_bytes(), &hints).unwrap_err();
    assert_eq!((refused.line, refused.question), (Some(5), Some(Question::Ballots)));
    hints.set("ballots", "ranked").unwrap();
    assert_eq!(read(text.as_bytes(), &hints).unwrap().vote.draft().voters(), 1);
}

fn decidim(town: &str, unit: &str, id: u32) -> (String, Vec<u8>) {
    let meta =
        format!("vote_type;approval\ndescription;{town} - Budgets - {unit}\nunit;{unit}\ninstance;2026");
    let projects = format!("project_id;name;cost;votes;selected\n{id};Pier {id};60;1;0");
    (format!("{unit}.pb"), pb(&meta, &projects, &format!("voter_id;vote\n{id};{id}")).into())
}

#[test]
fn decidims_budgets_are_pots_of_one_town_with_no_result_yet() {
    let open =
        |other| files::read_pots(&[decidim("Lakeside", "North", 1), other], &Hints::default(), &mut |_| {});
    let vote = open(decidim("Lakeside", "South", 2)).unwrap().vote;
    assert_eq!(
        (vote.title(), vote.labels("", str::to_owned)),
        ("Lakeside 2026", vec!["North".into(), "South".into()])
    );
    assert_eq!(vote.missing(), []);
    assert!(vote.pots().iter().all(|pot| !pot.draft.has_official_result()));
    assert_eq!(open(decidim("Hilltop", "South", 2)).err().unwrap().message.id, "pots-not-one-vote");
}

#[test]
fn a_zips_notes_are_passed_over_by_name_and_a_damaged_pot_is_not() {
    let file = |name: &str, text: &str| (name.to_owned(), text.as_bytes().to_vec());
    let zip = zipped(&[
        file("README.md", "Downloaded on Monday"),
        decidim("Lakeside", "North", 1),
        file("metadata.json", "{\"source\": \"a library\"}"),
        file("index.csv", "file,votes\nNorth.pb,1"),
        file("cut.pb", "ME"),
    ]);
    let mut notices = Vec::new();
    let kept = files::elections_in(&zip, &mut notices).unwrap();
    assert_eq!(Vec::from_iter(kept.iter().map(|(name, _)| name)), ["North.pb", "cut.pb"]);
    let told = Vec::from_iter(notices.iter().map(ToString::to_string)).concat();
    assert!(told.contains("README.md") && told.contains("metadata.json"), "{told}");
}

#[test]
fn a_refusal_names_what_the_file_is() {
    let whole =
        pb("vote_type;approval\nnum_votes;1", "project_id;cost;name\na;60;Pier\nb;50;Crane", "vote\na");
    let word =
        zipped(&["[Content_Types].xml", "word/document.xml"].map(|name| (name.into(), b"<w/>".into())));
    for (bytes, cause) in [
        (&word[..], "Word document"),
        (b"%PDF-1.7\n", "PDF document"),
        (&whole.as_bytes()[..whole.find("50").unwrap() - 1], "cut short"),
        (b"Timestamp,Which do you want?\r\n", "no answers yet"),
        (b"Dear Sam,\nSee you on Friday.\nLove,\nAda", "a letter"),
        (b"=A:[Ann]\n3:A>B", "ABIF"),
        (b"profile: [[1, 3], [1]]\nnum_cand: 4", "YAML"),
    ] {
        assert!(refusal(bytes).contains(cause), "{cause}: {}", refusal(bytes));
    }
}

#[test]
fn one_ballot_too_many_is_refused_from_the_tables_two_ends() {
    let table = format!("A title\nA,B\n{}", "x,\n".repeat(MOST_BALLOTS as usize + 1));
    let examined =
        crate::examine(table.as_bytes(), &Hints { budget: Some(Decimal::ONE), ..Hints::default() });
    assert_eq!((&*examined.opened.unwrap_err().message.id, examined.preview), ("ballots-too-many", None));
}

#[test]
fn a_missing_cost_and_a_withdrawal_are_marked_only_in_files() {
    let projects = r#"[{"id":"a","name":"","cost":"0","columns":[["cost_missing","yes"]]},
        {"id":"b","name":"","cost":"999999999","columns":[]}, {"id":"c","name":"","cost":"0","columns":[]}]"#;
    let mut file: serde_json::Value =
        serde_json::from_str(&json::write(&model::vote::Vote::default())).unwrap();
    file["projects"] = serde_json::from_str(projects).unwrap();
    let saved = reopened(file.to_string());
    assert!(saved.draft().projects.iter().all(|project| project.columns.is_empty()));
    let written: serde_json::Value = serde_json::from_str(&json::write(&saved)).unwrap();
    assert_eq!(written["projects"][0]["columns"], file["projects"][0]["columns"]);
    assert_eq!([0, 1].map(|at| &written["projects"][at]["cost"]), ["0", "999999999"]);

    let sheets = workbook::write(workbook::election::tables(&saved)).unwrap();
    for again in [unpacked(&saved), reopened(sheets), reopened(written.to_string())] {
        let costs = Vec::from_iter(again.draft().projects.iter().map(|project| project.cost));
        assert_eq!(costs, [Cost::Missing, Cost::Withdrawn, Cost::Amount(Decimal::ZERO)]);
    }
}
