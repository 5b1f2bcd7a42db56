//! Work for a worker that has none yet. A browser compiles each function at its first call, and optimises it only once
//! it has been busy. That would otherwise take most of a town's first count.

use std::fmt::Write;

use super::parts::{counter, read_plainly};
use super::{CountVote, Listed, ReadFile};
use explain::analysis::Dice;

const VOTERS: u32 = 3000;
const PROJECTS: u32 = 40;

/// Reads and counts a made-up town. Tells whether that worked.
pub fn rehearse() -> bool {
    let mut dice = Dice(1);
    let mut text =
        String::from("META\nkey;value\nbudget;450000\nvote_type;approval\nPROJECTS\nproject_id;cost\n");
    (0..PROJECTS).for_each(|project| _ = writeln!(text, "{project};{}", 2000 + dice.below(60_000)));
    text += "VOTES\nvoter_id;vote\n";
    for voter in 0..VOTERS {
        let first = dice.below(PROJECTS - 2);
        let second = first + 1 + dice.below(PROJECTS - 2 - first);
        _ = writeln!(text, "{voter};{first},{second},{}", second + 1 + dice.below(PROJECTS - 1 - second));
    }
    let (name, others, hints) = Default::default();
    let file = ReadFile { name, bytes: text.as_bytes().into(), others, hints, is_accepted: false };
    let count = formats::read_plain_pb(&file.bytes).map(|opened| CountVote::of(&opened.vote));
    read_plainly(&file.encoded(), &mut |_| {}).and_then(|_| counter(count?.encoded(), &mut |_| {})).is_some()
}

#[test]
fn the_town_is_read_and_counted() {
    assert!(rehearse());
}
