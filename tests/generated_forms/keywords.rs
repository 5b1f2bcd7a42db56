//! The reader's own keywords, written as names.

use std::sync::LazyLock;

use crate::vote::Dice;

/// Each list of each language. They are drawn list by list, so that the short ones come up too.
static LISTS: LazyLock<Vec<Vec<String>>> = LazyLock::new(|| {
    let mut folders =
        Vec::from_iter(std::fs::read_dir("assets/locales").unwrap().map(|it| it.unwrap().path()));
    folders.sort();
    let text: String =
        folders.iter().map(|it| std::fs::read_to_string(it.join("words.txt")).unwrap()).collect();
    let lists = text.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(" = "));
    let names = |(_, words): (&str, &str)| {
        let words = words.split(", ").map(|word| word.trim_end_matches('*'));
        // A phrase such as "no opinion" is nobody's name.
        let words = words.filter(|word| {
            word.len() > 2 && word.chars().all(char::is_alphabetic) && !word.ends_with("rvote")
        });
        let capital = |word: &str| {
            word.chars().take(1).flat_map(char::to_uppercase).chain(word.chars().skip(1)).collect()
        };
        Vec::from_iter(words.map(capital))
    };
    lists.map(names).filter(|names| !names.is_empty()).collect()
});

pub fn keyword(dice: &mut Dice) -> &'static str {
    let list = &LISTS[dice.below(LISTS.len())];
    &list[dice.below(list.len())]
}
