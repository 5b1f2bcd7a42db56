//! Fluent falls back on a default variant for a key that it lacks, so a new rule would silently get another
//! rule's words. These tests name each message that would do so.

use formats::examples::Variation;
use i18n::Language;
use model::election::{Fill, Keyword, Phase, Preset, Raise, Rule, Utility};

use super::{Selection, selections};
use explain::narration::rules::page::Measure;

fn all<Choice: Keyword>() -> Vec<&'static str> {
    Choice::ALL.iter().map(|choice| choice.keyword()).collect()
}

/// Each variable on which a message may select, with every keyword that it can hold.
fn variables() -> Vec<(&'static str, Vec<&'static str>)> {
    vec![
        ("rule", all::<Rule>()),
        ("phase", all::<Phase>()),
        ("fill", all::<Fill>()),
        ("raise", all::<Raise>()),
        ("utility", all::<Utility>()),
        ("preset", all::<Preset>()),
        ("variation", all::<Variation>()),
        ("measure", all::<Measure>()),
        ("method", all::<model::election::OfficialMethod>()),
        ("screen", all::<state::Screen>()),
    ]
}

/// Wherever one language selects on a variable, every language must, and with a key for each keyword.
fn missing_wordings(variables: &[(&str, Vec<&str>)]) -> Vec<String> {
    let languages = Language::ALL.map(|language| (language.code(), selections(language)));
    let mut faults = Vec::new();
    for (variable, keywords) in variables {
        let selects = |selection: &&Selection| selection.variable == *variable;
        let anywhere = languages.iter().flat_map(|(_, all)| all).filter(selects);
        for message in std::collections::BTreeSet::from_iter(anywhere.map(|selection| &selection.message)) {
            for (language, all) in &languages {
                let own: Vec<_> = all.iter().filter(selects).filter(|own| own.message == *message).collect();
                let is_missing =
                    |keyword: &&&str| own.is_empty() || own.iter().any(|own| !own.keys.contains(**keyword));
                let fault =
                    |keyword| format!("{language}: {message} has no wording for the {variable} “{keyword}”");
                faults.extend(keywords.iter().filter(is_missing).map(fault));
            }
        }
    }
    faults
}

#[test]
fn every_keyword_has_its_own_wording_in_every_language() {
    let faults = missing_wordings(&variables());
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_keyword_without_words_is_named_with_each_message_and_language() {
    let faults = missing_wordings(&[("rule", [all::<Rule>(), vec!["new-rule"]].concat())]);
    for (language, message) in
        Language::ALL.iter().flat_map(|language| ["rule-name", "rule-about"].map(|id| (language, id)))
    {
        let fault = format!("{}: {message} has no wording for the rule “new-rule”", language.code());
        assert!(faults.contains(&fault), "no “{fault}” in {faults:#?}");
    }
}

/// Under any other name, a selection would escape the first test.
#[test]
fn keywords_are_selected_only_by_their_own_variables() {
    let (variables, mut faults) = (variables(), Vec::new());
    let of_rules = [all::<Rule>(), all::<Phase>(), all::<Fill>(), all::<Raise>(), all::<Preset>()].concat();
    for language in Language::ALL {
        for Selection { message, variable, keys } in selections(language) {
            // These are also an ordinary word, an example, a step of the lesson or a screen.
            let is_of_rules = |key: &&String| {
                of_rules.contains(&key.as_str()) && !["none", "committee", "cities"].contains(&key.as_str())
            };
            if let Some(key) = keys.iter().find(is_of_rules)
                && variables.iter().all(|(known, _)| *known != variable)
            {
                faults.push(format!("{}: {message} selects “{key}” by ${variable}", language.code()));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
