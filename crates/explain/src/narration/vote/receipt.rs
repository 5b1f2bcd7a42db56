//! One person's receipt for all their pots.

use dashu_ratio::RBig;

use super::{CountedVote, pot_labels};
use crate::analysis::OutcomeKind;
use crate::narration::glance::Glance;
use crate::narration::page::limits;
use crate::narration::{Article, Block, LineItem, Narrator, Verdict, official, outcome, receipt, simulation};
use i18n::say;
use model::election::{Choices, Decimal, ProjectIndex};
use model::pots::PotList;

pub struct VoteReceipt {
    pub lead: Vec<Block>,
    pub pots: Vec<PotReceipt>,
    /// What the pots come to together.
    pub ending: Vec<Block>,
}

/// Its project indexes are those of the pot.
pub struct PotReceipt {
    pub pot: usize,
    /// The pot's name, and the fate of each choice in it.
    pub choices: Vec<Block>,
    pub account_heading: String,
    pub account: Vec<Block>,
}

impl VoteReceipt {
    pub fn new(list: &PotList, vote: &CountedVote, whole: &Choices) -> Self {
        let (ballots, labels) = (list.ballots_by_pot(whole), pot_labels(list));
        let nothing_yet = Glance {
            chosen: 0,
            official: vote.official_nothing.map(|_| (0, RBig::ZERO)),
            equal_part: list.budget().exact() / RBig::from(vote.voters),
            won: 0,
            paid: Some(RBig::ZERO),
            is_simulated: vote.is_simulated(),
        };
        let each = ballots.iter().map(|(pot, ballot)| Glance::of(vote.narrator(*pot), ballot));
        let glance = each.fold(nothing_yet, Glance::plus);
        let of_pot = |(pot, ballot): &(usize, Choices)| {
            let (narrator, alike) = (vote.narrator(*pot), list.pots[*pot].draft.voters_with(ballot));
            let lines = choice_lines(vote, narrator, ballot);
            let breach = limits::breach(&list.pots[*pot].draft, ballot).map(Block::Warning);
            let account = receipt::account_only(receipt::article(narrator, ballot, alike));
            let uncast = (alike == 0 && narrator.official().is_some() && narrator.is_simulated())
                .then(|| Block::Aside(say!("would-receipt-uncast")));
            let heading = say!("vote-receipt-account", pot = &labels[*pot]);
            PotReceipt {
                pot: *pot,
                choices: [Block::Heading(labels[*pot].clone())]
                    .into_iter()
                    .chain(breach)
                    .chain([Block::Lines(lines)])
                    .chain(uncast)
                    .collect(),
                account_heading: simulation::marked(vote.provenance.count_kind(), heading),
                account,
            }
        };
        Self {
            lead: lead(vote, &glance).into_iter().chain(vote.incompleteness().map(Block::Warning)).collect(),
            pots: ballots.iter().map(of_pot).collect(),
            ending: ending(vote, &glance),
        }
    }

    /// Without the accounts, for a picture.
    pub fn article(self) -> Article {
        let choices = self.pots.into_iter().flat_map(|pot| pot.choices);
        Article {
            title: say!("receipt-title"),
            blocks: self.lead.into_iter().chain(choices).chain(self.ending).collect(),
        }
    }
}

fn lead(vote: &CountedVote, glance: &Glance) -> Vec<Block> {
    if vote.provenance.count_kind() == OutcomeKind::Own {
        return vec![Block::Lead(match glance.chosen {
            0 => say!("receipt-blank"),
            chosen => say!("receipt-won", won = glance.won, chosen = chosen),
        })];
    }
    let note = if glance.official.is_none() { simulation::caveat(&vote.provenance) } else { String::new() };
    let simulation = Verdict {
        kind: OutcomeKind::Simulated,
        label: vote.name(),
        text: String::new(),
        note,
        gauges: Vec::new(),
    };
    glance.verdicts(&vote.units, simulation).into_iter().map(Block::Verdict).collect()
}

/// Each choice's official fate with the voter's part, where that is known, and its fate in the count.
fn choice_lines(vote: &CountedVote, narrator: Narrator, ballot: &Choices) -> Vec<LineItem> {
    let counted = |project: ProjectIndex| match vote.is_simulated() {
        true => {
            let fate = say!("would-fate", wins = narrator.outcome().winners.contains(&project));
            simulation::marked(OutcomeKind::Simulated, fate)
        }
        false => outcome::verdict(narrator, narrator.outcome(), project),
    };
    let Some(result) = narrator.official().filter(|_| vote.official_nothing.is_some()) else {
        let line = |(project, _)| LineItem {
            what: narrator.names.full(project),
            note: counted(project),
            project: Some(project),
            ..LineItem::default()
        };
        return ballot.by_preference(narrator.count.kind).into_iter().map(line).collect();
    };
    let line = |choice| {
        let line = official::line(narrator, choice);
        let note = if vote.is_simulated() {
            format!("{} · {}", line.note, counted(choice.project))
        } else {
            line.note
        };
        LineItem { note, ..line }
    };
    result.receipt(ballot).choices.iter().map(line).collect()
}

fn ending(vote: &CountedVote, glance: &Glance) -> Vec<Block> {
    let Some((_, part)) = &glance.official else { return Vec::new() };
    let price = |amount: &RBig| vote.units.price(Decimal::floor_of(amount));
    let about = official::rule(&vote.provenance).into_iter().chain([say!("official-part-about")]);
    vec![
        Block::Lines(vec![
            LineItem::sum(say!("official-part"), price(part)),
            LineItem::new(say!("official-equal-part"), price(&glance.equal_part))
                .with_note(say!("vote-equal-part", voters = vote.voters)),
        ]),
        Block::Aside(Vec::from_iter(about).join(" ")),
    ]
}
