//! Searching text as people type it.

use unicode_normalization::char::decompose_canonical;

/// Without case or accents, since few keyboards can type "Łódź".
pub fn simplified(text: &str) -> String {
    // `nfd` would do the same here, but brings tables of 35 KB more.
    let mut signs = Vec::new();
    text.chars().for_each(|sign| decompose_canonical(sign, |part| signs.push(part)));
    let letters =
        signs.into_iter().filter(|sign| !('\u{300}'..='\u{36f}').contains(sign)).flat_map(char::to_lowercase);
    // Unicode does not take these apart.
    let plain = |letter| match letter {
        'ł' => 'l',
        'đ' => 'd',
        'ø' => 'o',
        'ı' => 'i',
        '’' => '\'',
        other => other,
    };
    letters.map(plain).collect::<String>().replace('ß', "ss")
}

/// Whether a text that is [`simplified`] has every word of a search.
pub fn matches(text: &str, search: &str) -> bool {
    simplified(search).split([' ', '\t', '\u{a0}', ',']).all(|word| text.contains(word))
}

/// Sorts names as a reader expects: whatever their accents, and with "Area 2" before "Area 10".
pub fn alphabetical(name: &str) -> String {
    let signs = Vec::from_iter(simplified(name).chars());
    let runs = signs.chunk_by(|one, next| one.is_ascii_digit() == next.is_ascii_digit());
    let padded = |run: &[char]| match String::from_iter(run) {
        digits if run[0].is_ascii_digit() => format!("{digits:0>12}"),
        letters => letters,
    };
    runs.map(padded).collect()
}
