//! Holds the catalogues and the source against each other.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use super::*;

fn read_all(folder: &Path, extension: &str) -> Vec<String> {
    let mut texts = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            texts.extend(read_all(&path, extension));
        } else if path.extension().is_some_and(|found| found == extension) && !path.ends_with("tests.rs") {
            texts.push(fs::read_to_string(path).unwrap());
        }
    }
    texts
}

fn word(text: &str) -> String {
    text.chars().take_while(|c| c.is_ascii_alphanumeric() || *c == '_').collect()
}

/// Each message's id, with the variables that it reads.
fn defined() -> BTreeMap<String, BTreeSet<String>> {
    let mut messages = BTreeMap::new();
    for source in read_all(Path::new("assets/locales/en"), "ftl") {
        assert!(FluentResource::try_new(source.clone()).is_ok(), "a catalogue does not parse");
        let mut id = String::new();
        for line in source.lines().filter(|line| !line.starts_with('#')) {
            if line.starts_with(|c: char| c.is_ascii_lowercase()) {
                id = line.split(' ').next().unwrap().to_owned();
                assert!(messages.insert(id.clone(), BTreeSet::new()).is_none(), "{id} is defined twice");
            }
            for variable in line.split("{ $").skip(1) {
                messages.get_mut(&id).unwrap().insert(word(variable));
            }
        }
    }
    messages
}

/// The names that a macro call assigns, given the text after its id.
fn names_passed(rest: &str) -> BTreeSet<String> {
    let (mut depth, mut names) = (0, BTreeSet::new());
    for (at, c) in rest.char_indices() {
        match c {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' if depth == 0 => break,
            ')' | ']' | '}' => depth -= 1,
            ',' if depth == 0 => {
                let next = rest[at + 1..].trim_start();
                names.extend(Some(word(next)).filter(|name| next[name.len()..].starts_with(" =")));
            }
            _ => {}
        }
    }
    names
}

#[test]
fn every_message_is_defined_used_and_given_its_values() {
    let defined = defined();
    let mut unused: BTreeSet<&String> = defined.keys().collect();
    let mut faults = Vec::new();
    for source in read_all(Path::new("src"), "rs") {
        for call in source.split("say!(").skip(1).chain(source.split("message!(").skip(1)) {
            let Some((id, rest)) = call.trim_start().strip_prefix('"').and_then(|call| call.split_once('"'))
            else {
                continue;
            };
            match defined.get_key_value(id) {
                Some((id, needed)) => {
                    unused.remove(id);
                    if *needed != names_passed(rest) {
                        faults.push(format!("{id} reads {needed:?}, but gets {:?}", names_passed(rest)));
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
fn digits_are_grouped_in_threes() {
    assert_eq!(["7", "999", "1000", "1234567"].map(grouped), ["7", "999", "1,000", "1,234,567"]);
}

#[test]
fn an_excerpt_is_short_and_has_no_control_characters() {
    assert_eq!(excerpt("Łąka\u{1b}[2J i las", 8), "Łąka [2J…");
    assert_eq!(excerpt("Łąka", 4), "Łąka");
}
