//! Holds the catalogues against the source, and against each other.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey};

use i18n::{Catalogue, Language, Message, excerpt, say};
use testing::{catalogue, read_all};

mod keywords;

const PLURAL_FORMS: [&str; 6] = ["zero", "one", "two", "few", "many", "other"];
/// Each line of these is one item.
const LISTS: [&str; 6] = [
    "website-readme",
    "ready-trip",
    "ready-yard",
    "knob-completions",
    "table-results-headings",
    "table-rounds-headings",
];

/// What a message reads.
#[derive(Clone, Debug, Default)]
struct Needs {
    variables: BTreeSet<String>,
    shown: BTreeSet<String>,
    messages: BTreeSet<String>,
    /// The keys of each choice between wordings, with its variable.
    choices: Vec<(String, BTreeSet<String>)>,
}

impl Needs {
    fn gather(&mut self, pattern: &Pattern<&str>) {
        for element in &pattern.elements {
            match element {
                PatternElement::Placeable { expression: Expression::Select { selector, variants } } => {
                    let InlineExpression::VariableReference { id } = selector else {
                        panic!("{selector:?} is no variable")
                    };
                    let key = |key: &VariantKey<&str>| match *key {
                        VariantKey::Identifier { name: key } | VariantKey::NumberLiteral { value: key } => {
                            key.to_owned()
                        }
                    };
                    self.variables.insert(id.name.into());
                    self.choices
                        .push((id.name.into(), variants.iter().map(|variant| key(&variant.key)).collect()));
                    variants.iter().for_each(|variant| self.gather(&variant.value));
                }
                PatternElement::Placeable {
                    expression: Expression::Inline(InlineExpression::VariableReference { id }),
                } => {
                    self.variables.insert(id.name.into());
                    self.shown.insert(id.name.into());
                }
                PatternElement::Placeable {
                    expression: Expression::Inline(InlineExpression::MessageReference { id, .. }),
                } => {
                    self.messages.insert(id.name.into());
                }
                _ => {}
            }
        }
    }

    /// The keys other than plural forms, each with its variable.
    fn keywords(&self) -> BTreeSet<(&str, &str)> {
        let keys = self
            .choices
            .iter()
            .flat_map(|(variable, keys)| keys.iter().map(move |key| (variable.as_str(), key.as_str())));
        keys.filter(|(_, key)| !PLURAL_FORMS.contains(key) && key.parse::<u32>().is_err()).collect()
    }
}

fn defined(language: Language) -> BTreeMap<String, Needs> {
    let (source, mut messages) = (catalogue(language).source, BTreeMap::new());
    let resource = fluent_syntax::parser::parse(&*source).unwrap_or_else(|(_, errors)| {
        panic!("{language:?} at “{}”", &source[errors[0].slice.clone().unwrap()])
    });
    for entry in resource.body {
        if let Entry::Message(message) = entry {
            let mut needs = Needs::default();
            needs.gather(&message.value.unwrap());
            assert!(
                messages.insert(message.id.name.to_owned(), needs).is_none(),
                "{} is defined twice",
                message.id.name
            );
        }
    }
    let all = messages.clone();
    for needs in messages.values_mut() {
        for other in needs.messages.clone() {
            needs.variables.extend(all[&other].variables.clone());
            needs.shown.extend(all[&other].shown.clone());
        }
    }
    messages
}

/// One choice between wordings in a message.
pub struct Selection {
    pub message: String,
    pub variable: String,
    pub keys: BTreeSet<String>,
}

pub fn selections(language: Language) -> Vec<Selection> {
    let of_message = |(message, needs): (String, Needs)| {
        needs.choices.into_iter().map(move |(variable, keys)| Selection {
            message: message.clone(),
            variable,
            keys,
        })
    };
    defined(language).into_iter().flat_map(of_message).collect()
}

fn word(text: &str) -> String {
    text.chars().take_while(|c| c.is_ascii_alphanumeric() || *c == '_').collect()
}

/// The names that a macro call passes, given the text after its id.
fn names_passed(rest: &str) -> BTreeSet<String> {
    let (mut depth, mut is_in_text, mut names) = (0, false, BTreeSet::new());
    for (at, c) in rest.char_indices() {
        match c {
            '"' => is_in_text = !is_in_text,
            _ if is_in_text => {}
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' if depth == 0 => break,
            ')' | ']' | '}' => depth -= 1,
            ',' if depth == 0 => {
                names.extend(Some(word(rest[at + 1..].trim_start())).filter(|name| !name.is_empty()));
            }
            _ => {}
        }
    }
    names
}

#[test]
fn every_message_is_defined_used_and_given_its_values() {
    let defined = defined(Language::English);
    let mut unused: BTreeSet<&String> = defined.keys().collect();
    let mut faults = Vec::new();
    for source in [read_all("src", "rs"), read_all("crates", "rs")].concat() {
        let starts = ["say!(", "message!("].into_iter().flat_map(|name| source.match_indices(name));
        for call in starts.map(|(at, name)| &source[at + name.len()..]) {
            let Some((id, rest)) = call.trim_start().strip_prefix('"').and_then(|call| call.split_once('"'))
            else {
                continue;
            };
            match defined.get_key_value(id) {
                Some((id, needs)) => {
                    unused.remove(id);
                    if needs.variables != names_passed(rest) {
                        faults.push(format!(
                            "{id} reads {:?}, but gets {:?}",
                            needs.variables,
                            names_passed(rest)
                        ));
                    }
                }
                None => faults.push(format!("{id} is in no catalogue")),
            }
        }
    }
    faults.extend(unused.iter().map(|id| format!("{id} is never used")));
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_language_has_every_message_with_its_values_and_wordings() {
    let (english, mut faults) = (defined(Language::English), Vec::new());
    for language in Language::ALL {
        let translated = defined(language);
        let mut fault = |id: &str, what: &str| faults.push(format!("{}: {id} {what}", language.code()));
        translated.keys().filter(|id| !english.contains_key(*id)).for_each(|id| fault(id, "is never used"));
        for (id, original) in &english {
            let Some(needs) = translated.get(id) else {
                fault(id, "is missing");
                continue;
            };
            if !needs.variables.is_subset(&original.variables) || !needs.shown.is_superset(&original.shown) {
                fault(id, "has other values than in English");
            }
            if needs.keywords() != original.keywords() {
                fault(id, "has other wordings than in English");
            }
        }
        let lines =
            |id: &'static str| Message { id: id.into(), arguments: Vec::new() }.to_string().lines().count();
        LISTS
            .iter()
            .filter(|id| catalogue(language).during(|| lines(id)) != lines(id))
            .for_each(|id| fault(id, "has another number of lines"));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn each_language_has_its_own_numbers_money_and_plurals() {
    let written = |language: Language| {
        let numbers = [
            language.money(&language.number("1234.5"), "€"),
            language.money(&language.number("1234567"), "zł"),
        ];
        let voters =
            catalogue(language).during(|| [1u32, 2, 5, 22].map(|count| say!("seats", count = count)));
        [numbers.join("; "), voters.join(", ")].join("; ").replace(['\u{a0}', '\u{202f}'], "_")
    };
    assert_eq!(
        Language::ALL.map(written),
        [
            "€1,234.5; 1,234,567_zł; 1 seat, 2 seats, 5 seats, 22 seats",
            "1234,5_€; 1_234_567_zł; 1 miejsce, 2 miejsca, 5 miejsc, 22 miejsca",
            "1.234,5_€; 1.234.567_zł; 1 Sitz, 2 Sitze, 5 Sitze, 22 Sitze",
            "€_1.234,5; 1.234.567_zł; 1 zetel, 2 zetels, 5 zetels, 22 zetels",
            "1_234,5_€; 1_234_567_zł; 1 siège, 2 sièges, 5 sièges, 22 sièges",
        ]
    );
}

#[test]
fn typing_follows_the_language_but_what_is_stored_does_not() {
    use formats::{read_typed_amount, read_typed_number, settings, to_typed};
    let fine: model::election::Decimal = "1.125".parse().unwrap();
    Catalogue { language: Language::German, source: "".into() }.during(|| {
        assert_eq!((to_typed(fine).as_str(), read_typed_number("1,125")), ("1,125", Ok(fine)));
        assert_eq!(read_typed_amount("1.125"), Ok(1125.into()));
        assert_eq!(read_typed_amount("1,125").unwrap_err().id, "number-ambiguous");
        assert_eq!(settings::from_pairs([("step".into(), "1.125".into())]).unwrap().step, Some(fine));
    });
}

#[test]
fn an_excerpt_is_short_and_has_no_control_characters() {
    assert_eq!(excerpt("Łąka\u{1b}[2J i las", 8), "Łąka [2J…");
    assert_eq!(excerpt("Łąka", 4), "Łąka");
}
