//! An election as a program writes it: our JSON file, with numbers for amounts and with what is usual left out.

use serde_json::{Map, Value, json};

use super::json::{ELECTION_FORMAT, TYPE, VOTE_FORMAT};
use i18n::{Message, excerpt, message};
use model::election::{Amount, Decimal};

const VOTE_KEYS: &[&str] = &["type", "format", "title", "join", "options", "pots"];
const POT_KEYS: &[&str] = &["name", "election"];
const ELECTION_KEYS: &[&str] = &[
    "type",
    "format",
    "title",
    "currency",
    "budget",
    "seats",
    "kind",
    "options",
    "meta",
    "projects",
    "ballots",
    "voter_columns",
    "voters",
];
const PROJECT_KEYS: &[&str] = &["id", "name", "cost", "columns"];
const BALLOT_KEYS: &[&str] = &["voters", "choices"];

/// Gives the text of the JSON file that the object stands for.
pub fn to_file(text: &str) -> Result<String, Message> {
    let mut file: Map<String, Value> =
        serde_json::from_str(text).map_err(|error| message!("json-unreadable", cause = error.to_string()))?;
    let format = if file.contains_key("pots") { VOTE_FORMAT } else { ELECTION_FORMAT };
    file.entry("type").or_insert(TYPE.into());
    file.entry("format").or_insert(format.into());
    let mut file = Value::Object(file);
    check_keys(&file, if format == VOTE_FORMAT { VOTE_KEYS } else { ELECTION_KEYS }, String::new)?;
    complete(&mut file, "")?;
    for (at, pot) in items(&mut file, "pots") {
        check_keys(pot, POT_KEYS, || format!("pots[{at}]."))?;
        if let Some(election) = pot.get_mut("election") {
            check_keys(election, ELECTION_KEYS, || format!("pots[{at}].election."))?;
            complete(election, &format!("pots[{at}].election."))?;
        }
    }
    Ok(file.to_string())
}

/// Most keys may be left out, so a misspelt one would change the count without a word.
fn check_keys(object: &Value, known: &[&str], path: impl Fn() -> String) -> Result<(), Message> {
    let unknown =
        object.as_object().into_iter().flat_map(Map::keys).find(|key| !known.contains(&key.as_str()));
    unknown.map_or(Ok(()), |key| {
        let cause = message!("engine-object-key-unknown", keys = known.join(", "));
        Err(message!("engine-object-at", place = path() + &excerpt(key, 40), cause))
    })
}

fn items<'a>(object: &'a mut Value, key: &str) -> impl Iterator<Item = (usize, &'a mut Value)> + use<'a> {
    object.get_mut(key).and_then(Value::as_array_mut).into_iter().flatten().enumerate()
}

fn complete(election: &mut Value, path: &str) -> Result<(), Message> {
    let kind = election.get("kind").and_then(Value::as_str).map(str::to_owned);
    if let Some(budget) = election.get_mut("budget").filter(|budget| !budget.is_null()) {
        make_exact(budget, || format!("{path}budget"))?;
    }
    let options = election.get_mut("options").and_then(Value::as_object_mut);
    options.into_iter().flat_map(Map::values_mut).for_each(|value| *value = text_of(value).into());
    for (at, project) in items(election, "projects") {
        check_keys(project, PROJECT_KEYS, || format!("{path}projects[{at}]."))?;
        if let Some(id) = project.get_mut("id").filter(|id| id.is_number()) {
            *id = text_of(id).into();
        }
        let cost = project.get_mut("cost");
        make_exact(cost.unwrap_or(&mut Value::Null), || format!("{path}projects[{at}].cost"))?;
    }
    for (at, ballot) in items(election, "ballots") {
        check_keys(ballot, BALLOT_KEYS, || format!("{path}ballots[{at}]."))?;
        let place = || format!("{path}ballots[{at}].choices");
        let wrong = |cause| message!("engine-object-at", place = place(), cause);
        let ballot = ballot.as_object_mut().ok_or_else(|| wrong(message!("engine-object-choices")))?;
        ballot.entry("voters").or_insert(1.into());
        let choices = ballot.entry("choices").or_insert(Value::Null);
        if let Value::Array(ids) = choices {
            let is_ranked = kind.as_deref() == Some("ranked");
            let entry = |(id, rank)| (text_of(id), json!(if is_ranked { rank } else { 1 }));
            let listed = Map::from_iter(ids.iter().zip(1..).map(entry));
            if listed.len() < ids.len() || kind.as_deref() == Some("score") {
                return Err(wrong(message!("engine-object-choices")));
            }
            *choices = listed.into();
        }
        for (id, value) in choices.as_object_mut().ok_or_else(|| wrong(message!("engine-object-choices")))? {
            make_exact(value, || format!("{}.{}", place(), excerpt(id, 40)))?;
            if kind.is_none() && value != "0" && value != "1" {
                return Err(wrong(message!("engine-object-needs-kind")));
            }
        }
    }
    Ok(())
}

fn text_of(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), str::to_owned)
}

/// A number counts as the decimal that it prints as, so 0.1 is exactly a tenth.
fn make_exact(value: &mut Value, place: impl Fn() -> String) -> Result<(), Message> {
    let text = value.as_f64().filter(|_| value.is_f64()).map_or_else(|| text_of(value), |it| it.to_string());
    if !text.contains('/') {
        let wrong = |cause: Message| message!("engine-object-at", place = place(), cause);
        let amount: Decimal = text.parse().map_err(wrong)?;
        *value = json!(Amount(amount.exact()));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use model::election::Draft;
    use model::vote::Vote;

    fn read(object: Value) -> Result<Draft, String> {
        let file = to_file(&object.to_string()).map_err(|cause| cause.to_string())?;
        Ok(Draft::clone(crate::json::read(&file).unwrap().draft()))
    }

    #[test]
    fn numbers_and_lists_stand_for_amounts_and_choices() {
        let projects = json!([{ "id": 7, "cost": 0.1 }, { "id": "B", "cost": "25/2" }]);
        let ballots = json!([{ "choices": ["B", 7] }, { "voters": 3, "choices": { "7": 1 } }]);
        let draft =
            read(json!({ "budget": "10.5", "kind": "ranked", "projects": projects, "ballots": ballots }))
                .unwrap();
        let amounts =
            [draft.budget.unwrap(), draft.projects[0].cost.charge(), draft.projects[1].cost.charge()];
        assert_eq!(amounts.map(|amount| amount.to_string()), ["10.5", "0.1", "12.5"]);
        let ranks = Vec::from_iter(draft.rows[0].choices.entries().map(|(_, rank)| rank.to_string()));
        assert_eq!((ranks, draft.voters()), (vec!["2".to_owned(), "1".to_owned()], 4));
    }

    #[test]
    fn a_doubt_is_refused_with_its_place() {
        let with = |cost: Value, choices: Value| {
            read(json!({ "budget": 9, "projects": [{ "id": "A", "cost": cost }], "ballots": [{ "choices": choices }] })).unwrap_err()
        };
        assert!(with(json!(-1), json!(["A"])).starts_with("projects[0].cost: "));
        assert!(with(json!(0.1 + 0.2), json!(["A"])).contains("0.30000000000000004"));
        assert!(with(json!(1), json!(["A", "A"])).starts_with("ballots[0].choices: "));
        assert!(with(json!(1), json!({ "A": 3 })).contains("“kind”"));
    }

    #[test]
    fn a_misspelt_key_is_refused_with_its_place() {
        let ballots = json!([{ "choices": [] }, { "votes": 2, "choices": [] }]);
        for (object, place) in [
            (json!({ "budget": 9, "option": {} }), "option"),
            (json!({ "projects": [{ "id": "A", "cost": 1, "title": "" }] }), "projects[0].title"),
            (json!({ "ballots": ballots }), "ballots[1].votes"),
            (json!({ "pots": [], "budget": 9 }), "budget"),
            (json!({ "pots": [{ "election": { "Kind": "ranked" } }] }), "pots[0].election.Kind"),
        ] {
            assert!(
                read(object).unwrap_err().starts_with(&format!("{place}: This key is unknown.")),
                "{place}"
            );
        }
    }

    #[test]
    fn every_key_of_our_own_file_is_known() {
        let election = Vote::from(testing::from_file("examples/example-1.pb"));
        for vote in [election.divided(), election] {
            assert_eq!(to_file(&crate::json::write(&vote)).err(), None);
        }
    }
}
