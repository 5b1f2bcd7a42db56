//! Finding a voter's ballot, and a ballot's voters.

use super::{BallotKind, Choices, Draft};
use i18n::{Message, excerpt, message};

/// The columns of the voter list that a vote which was run here adds.
pub const NICKNAME: &str = "nickname";
pub const CODE: &str = "ballot_code";

type Matcher<'a> = &'a dyn Fn(&str) -> bool;

impl Draft {
    /// Whether its ballots were collected with "Run a vote".
    pub fn is_from_poll(&self) -> bool {
        self.voter_list.column(NICKNAME).is_some()
    }

    /// The row of the voter with this id, nickname or ballot code. Voters without ids are numbered from 1.
    pub fn row_of_voter(&self, id: &str) -> Result<usize, Message> {
        let (id, voter_list, voters) = (id.trim(), &self.voter_list, self.voters_in_order());
        let rows_with = |heading: &str, is_it: Matcher| -> Vec<usize> {
            let Some(column) = voter_list.column(heading).filter(|_| !id.is_empty()) else {
                return Vec::new();
            };
            let is_theirs =
                |voter: &Option<usize>| voter.is_some_and(|voter| is_it(voter_list.cell(voter, column)));
            voters.iter().filter(|(_, voter)| is_theirs(voter)).map(|&(row, _)| row).collect()
        };
        let letters = |text: &str| text.to_lowercase().replace([' ', '-'], "");
        let symbols = |text: &str| letters(text).replace('o', "0").replace(['i', 'l'], "1");
        let number = |text: &str| text.parse::<u64>().ok();
        let searches: [(&str, Matcher); 4] = [
            ("voter_id", &|other| other == id),
            ("voter_id", &|other| number(id).is_some() && number(other) == number(id)),
            (NICKNAME, &|other| !other.is_empty() && letters(other) == letters(id)),
            (CODE, &|other| !other.is_empty() && symbols(other) == symbols(id)),
        ];
        let found = searches
            .into_iter()
            .map(|(heading, is_it)| rows_with(heading, is_it))
            .find(|rows| !rows.is_empty());
        let mut rows = found.unwrap_or_default();
        if let Some(&(row, voter)) =
            id.parse::<usize>().ok().and_then(|number| voters.get(number.checked_sub(1)?))
            && rows.is_empty()
            && (voter.is_none() || voter_list.column("voter_id").is_none())
        {
            rows.push(row);
        }
        match rows[..] {
            [] => Err(message!("voter-unknown", id = excerpt(id, 40))),
            [row, ..] if rows.iter().all(|&other| self.rows[other].choices == self.rows[row].choices) => {
                Ok(row)
            }
            _ => Err(message!("voter-twice", id = excerpt(id, 40), count = rows.len())),
        }
    }

    /// How many voters cast this ballot. Rankings are alike if their order is, whatever their numbers.
    pub fn voters_with(&self, choices: &Choices) -> u32 {
        let is_alike = |other: &Choices| match self.kind {
            BallotKind::Ranked => {
                other.parts().0 == choices.parts().0
                    && choices
                        .entries()
                        .all(|(project, _)| other.position(project) == choices.position(project))
            }
            _ => other == choices,
        };
        self.rows.iter().filter(|row| is_alike(&row.choices)).map(|row| row.voters).sum()
    }
}
