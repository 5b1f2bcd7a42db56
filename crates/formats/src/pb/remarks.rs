//! What a `.pb` file must hold and Pabulib's checker knows no place for: colours, the title, our own keys, and the
//! blank ballots that a submission leaves out.
//!
//! Each is a numbered part at the end of the comment. Saved files hold these sentences: never reword them.

use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};

use model::election::{MOST_BALLOTS, comment_parts};

const TITLE: &str = "The description is the title.";
const COLOURS: &str = "Colours of the projects: ";
const KEYS: &str = "Keys of Common Purse: ";
/// Only earlier releases wrote this one.
const BLANKS: &str = "Blank ballots that VOTES leaves out, each with its place and cells: ";
const MORE_BLANKS: &str = "Further blank ballots that VOTES leaves out: ";
const ESCAPED: &AsciiSet = &CONTROLS.add(b' ').add(b'|').add(b'%').add(b'#').add(b';').add(b'"');
/// The checker refuses an empty cell in these columns.
const FILLED_COLUMNS: [&str; 4] = ["description", "district", "neighborhood", "proposer"];
const FILLER: &str = "-";

pub struct BlankBallot {
    /// Among all voters, from 0.
    pub place: usize,
    /// All but `vote` and `points`.
    pub cells: Vec<String>,
}

#[derive(Default)]
pub struct Remarks {
    pub has_own_title: bool,
    /// Each project's id, and its colour as the column `colour` has it.
    pub colours: Vec<(String, String)>,
    pub keys: Vec<(String, String)>,
    /// Read, but never written.
    pub blanks: Vec<BlankBallot>,
}

fn joined<'a>(cells: impl IntoIterator<Item = &'a String>) -> String {
    Vec::from_iter(cells.into_iter().map(|cell| utf8_percent_encode(cell, ESCAPED).to_string())).join("|")
}

fn split(list: &str) -> impl Iterator<Item = Vec<String>> {
    let cell = |cell| percent_decode_str(cell).decode_utf8_lossy().into_owned();
    list.split_whitespace().map(move |item| item.split('|').map(cell).collect())
}

fn with_parts(comment: &str, parts: impl IntoIterator<Item = String>) -> String {
    let numbers = (1..).skip_while(|number| comment.contains(&format!("#{number}:")));
    let parts = parts.into_iter().zip(numbers).map(|(part, number)| format!(" #{number}: {part}"));
    (comment.to_owned() + &parts.collect::<String>()).trim_start().to_owned()
}

pub fn with_blanks_left_out(comment: &str, count: u64) -> String {
    with_parts(comment, (count > 0).then(|| format!("{MORE_BLANKS}{count}")))
}

impl Remarks {
    pub fn added_to(&self, comment: &str) -> String {
        let pairs = |start: &str, pairs: &[(String, String)]| {
            let list = Vec::from_iter(pairs.iter().map(|(key, value)| joined([key, value])));
            (!list.is_empty()).then(|| format!("{start}{}", list.join(" ")))
        };
        let title = self.has_own_title.then(|| TITLE.to_owned());
        with_parts(
            comment,
            [title, pairs(COLOURS, &self.colours), pairs(KEYS, &self.keys)].into_iter().flatten(),
        )
    }

    /// Also gives the comment without them.
    pub fn taken_from(comment: &str) -> (Self, &str) {
        let (mut remarks, mut rest) = (Self::default(), comment);
        let pairs =
            |list: &str| split(list).filter_map(|pair| Some(<[_; 2]>::try_from(pair).ok()?.into())).collect();
        let mut more = 0;
        for part in comment_parts(comment).iter().rev() {
            if let Some(list) = part.strip_prefix(COLOURS) {
                remarks.colours = pairs(list);
            } else if let Some(list) = part.strip_prefix(KEYS) {
                remarks.keys = pairs(list);
            } else if let Some(list) = part.strip_prefix(BLANKS) {
                let blank = |mut cells: Vec<String>| {
                    let place = cells.remove(0).parse::<usize>().ok()?.saturating_sub(1);
                    Some(BlankBallot { place, cells })
                };
                remarks.blanks = split(list).filter_map(blank).collect();
            } else if let Some(Ok(count)) = part.strip_prefix(MORE_BLANKS).map(str::parse::<u64>) {
                more = count.min(MOST_BALLOTS);
            } else if part == TITLE {
                remarks.has_own_title = true;
            } else {
                break;
            }
            rest = rest.rsplit_once('#').map_or("", |(before, _)| before.trim_end());
        }
        remarks.blanks.extend((0..more).map(|_| BlankBallot { place: usize::MAX, cells: Vec::new() }));
        (remarks, rest)
    }
}

pub fn with_filler<'a>(heading: &str, text: &'a str) -> &'a str {
    if text.is_empty() && FILLED_COLUMNS.contains(&heading) { FILLER } else { text }
}

pub fn without_filler<'a>(heading: &str, text: &'a str) -> &'a str {
    if text == FILLER && FILLED_COLUMNS.contains(&heading) { "" } else { text }
}
