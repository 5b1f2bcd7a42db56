//! Where one voter's money went.

use serde::Serialize;

use super::{Amount, Count, Error};
use explain::analysis;
use model::election::Choices;
use model::transcript::Outcome;
use model::vote::{ElectionCount, OfficialParts, Vote};

/// One voter's account: share + credited − payments = left.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Account", optional_fields))]
pub struct Receipt {
    /// What the account started with.
    pub share: Amount,
    /// What Phragmén's rule added to it.
    pub credited: Amount,
    /// Each payment above 0, in the order of the rounds.
    pub payments: Vec<Payment>,
    pub left: Amount,
    /// The account in a count that the comparison step replaced.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub set_aside: Option<Box<Receipt>>,
    /// With separate pots, the account in each pot that the person voted in. The amounts above are their sums.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<_>", optional))]
    pub pots: Vec<Receipt>,
    /// For one of those accounts, its file's place from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pot: Option<usize>,
    /// For a vote with pots whose files all have the official result.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub official: Option<OfficialReceipt>,
}

/// Money paid for one winner.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Payment {
    pub project: String,
    pub amount: Amount,
}

/// What really happened to a person's choices.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct OfficialReceipt {
    pub choices: Vec<OfficialChoice>,
    /// Their parts of all that this budget paid for.
    pub part: Amount,
    /// The whole budget divided by the people.
    pub equal_part: Amount,
}

/// One project that a person supported.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct OfficialChoice {
    pub project: String,
    /// `funded`, `not-funded` or `funded-otherwise`.
    #[cfg_attr(test, ts(as = "model::election::Official"))]
    pub result: &'static str,
    /// Its cost times their part of its votes, if it was funded.
    pub part: Amount,
}

impl Count {
    /// Where a voter's money went. Takes their id in the file, or their number from 1 if it has no ids.
    ///
    /// # Errors
    /// If there is no such voter.
    pub fn receipt(&self, voter: &str) -> Result<Receipt, Error> {
        let of_ballot = |(part, choices): (&ElectionCount, Choices)| Receipt {
            set_aside: part
                .transcript
                .set_aside
                .as_ref()
                .map(|outcome| account(part, outcome, &choices).into()),
            pot: part.pot.map(|at| at.get() + 1),
            ..account(part, &part.transcript.outcome, &choices)
        };
        let mut pots = Vec::from_iter(self.of_vote.of_voter(voter)?.into_iter().map(of_ballot));
        let mut receipt = if self.of_vote.sole().is_none() { sum_of(pots) } else { pots.remove(0) };
        if let Some(vote) = Some(&self.of_vote.vote).filter(|vote| vote.is_divided()) {
            let parts = vote.official_parts(&vote.points_of(vote.person(voter)?));
            receipt.official = parts.map(|parts| official(vote, &parts));
        }
        Ok(receipt)
    }
}

fn account(part: &ElectionCount, outcome: &Outcome, choices: &Choices) -> Receipt {
    let account = analysis::Receipt::of_outcome(&part.election, &part.transcript.options, outcome, choices);
    let payment =
        |item: &analysis::Item| Payment { project: part.id(item.project), amount: Amount::new(&item.paid) };
    let [share, credited, left] = [&account.share, &account.credited, &account.left].map(Amount::new);
    let payments = account.payments().map(payment).collect();
    Receipt { share, credited, payments, left, set_aside: None, pots: Vec::new(), pot: None, official: None }
}

fn sum_of(pots: Vec<Receipt>) -> Receipt {
    let sum = |amount: fn(&Receipt) -> &Amount| Amount::sum(pots.iter().map(amount));
    let (share, credited, left) = (sum(|it| &it.share), sum(|it| &it.credited), sum(|it| &it.left));
    let payments = pots.iter().flat_map(|pot| pot.payments.clone()).collect();
    Receipt { share, credited, payments, left, set_aside: None, pots, pot: None, official: None }
}

fn official(vote: &Vote, parts: &OfficialParts) -> OfficialReceipt {
    let projects: Vec<_> = vote.projects().collect();
    let choices = parts.choices.iter().map(|(at, result, part)| {
        let (pot, project) = projects[*at];
        OfficialChoice {
            project: vote.project_id(pot, &project.id),
            result: result.keyword(),
            part: Amount::new(part),
        }
    });
    OfficialReceipt {
        choices: choices.collect(),
        part: Amount::new(&parts.part),
        equal_part: Amount::new(&parts.equal_part),
    }
}
