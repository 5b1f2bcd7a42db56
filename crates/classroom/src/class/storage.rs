//! A class as named texts. Each ballot has a text of its own, so that two tabs can add at once without one writing
//! over the other's. The text named [`NAME`] holds the rest, and the ballots of a class that was stored whole.

use std::collections::BTreeMap;

use super::{CastBallot, Class, MOST_PAPERS};
use i18n::{Message, message};

/// Every name starts with this.
pub const NAME: &str = "class";
/// The number is that of the format, which is a [`CastBallot`] as JSON.
const BALLOT: &str = "class-ballot-1-";

pub type Texts = BTreeMap<String, String>;

fn names_start(class: &Class) -> String {
    format!("{BALLOT}{}-", class.poll.as_ref().map_or(0, |poll| poll.id))
}

/// The class, and the name of each ballot that has a text of its own. Those ballots come last.
fn assemble(texts: &Texts) -> Result<(Class, Vec<&String>), Message> {
    let mut class = texts.get(NAME).map_or(Ok(Class::default()), |json| Class::from_json(json))?;
    let (start, mut names) = (names_start(&class), Vec::new());
    for (name, json) in texts.iter().filter(|(name, _)| name.starts_with(&start)) {
        let is_sound =
            |cast: &CastBallot| class.poll.as_ref().is_some_and(|poll| poll.check(&cast.marks).is_ok());
        let mut cast = serde_json::from_str(json).ok().filter(is_sound).ok_or(message!("saved-damaged"))?;
        // Two tabs may have drawn the same number.
        while class.ballots.iter().any(|other| other.number == cast.number) {
            cast.number = cast.number.wrapping_add(100);
        }
        class.ballots.push(cast);
        names.push(name);
    }
    Ok((class, names))
}

pub fn read(texts: &Texts) -> Result<Class, Message> {
    assemble(texts).map(|(class, _)| class)
}

/// The texts to write, or with `None` to remove, so that they hold `after`.
pub fn changes(texts: &Texts, after: &Class, random: u32) -> Vec<(String, Option<String>)> {
    let (before, names) = assemble(texts).unwrap_or_default();
    let (whole, apart) = before.ballots.split_at(before.ballots.len() - names.len());
    let kept = Vec::from_iter(whole.iter().filter(|cast| after.ballots.contains(cast)).cloned());
    let head = Class { ballots: kept, ..after.clone() }.to_json();
    let mut changes = Vec::from_iter((texts.get(NAME) != Some(&head)).then(|| (NAME.to_owned(), Some(head))));

    let is_kept = |name: &String| {
        names.iter().zip(apart).any(|(own, cast)| *own == name && after.ballots.contains(cast))
    };
    changes.extend(
        texts
            .keys()
            .filter(|name| name.starts_with(BALLOT) && !is_kept(name))
            .map(|name| (name.clone(), None)),
    );
    for cast in after.ballots.iter().filter(|cast| !before.ballots.contains(cast)) {
        // One code or paper that is entered in two tabs at once gets one name, and so counts once.
        let own = match &cast.code {
            code if after.ballots.iter().filter(|other| other.code == *code).count() == 1
                && !code.is_empty() =>
            {
                code.clone()
            }
            _ if cast.number <= MOST_PAPERS => cast.number.to_string(),
            _ => format!("{}-{random}", cast.number),
        };
        changes.push((names_start(after) + &own, serde_json::to_string(cast).ok()));
    }
    changes
}
