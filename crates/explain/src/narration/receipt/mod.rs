//! "Where did my money go?" For a real vote, what happened comes before any simulation.

use dashu_ratio::RBig;
use itertools::{Itertools, chain};

use super::page::limits;
use super::{
    Article, Block, LineItem, Narrator, Verdict, VoteResult, official, outcome, pot_labels, results,
    simulation,
};
use crate::analysis::{OfficialChoice, OutcomeKind, Overview, Relation};
use i18n::say;
use model::election::{Choices, ProjectIndex};
use model::vote::{PotIndex, Vote};

mod account;
mod glance;

pub(super) use account::bar;
use glance::Glance;

/// One of a person's ballots, with the count that it is in.
#[derive(Clone, Copy)]
pub struct Cast<'a> {
    pub pot: PotIndex,
    pub narrator: Narrator<'a>,
    pub choices: &'a Choices,
    /// How many voters cast just this ballot.
    pub alike: u32,
}

/// A run of a receipt whose projects and colours are those of one pot.
pub struct Section {
    pub pot: PotIndex,
    /// The page shows the account of one among several pots only on request, under this heading.
    pub fold: Option<String>,
    pub blocks: Vec<Block>,
}

/// The receipt of a ballot in a single election.
pub fn article(narrator: Narrator, choices: &Choices, alike: u32) -> Article {
    let cast = Cast { pot: PotIndex::default(), narrator, choices, alike };
    joined(sections(&Vote::default(), narrator.overview, &[cast]))
}

impl VoteResult {
    /// Takes one person's choices in all the pots. `set_aside` asks for the count that the comparison step replaced.
    pub fn receipt(&self, choices: &Choices, set_aside: bool) -> Vec<Section> {
        let ballots = match self.counted.sole() {
            Some(_) => vec![(PotIndex::default(), choices.clone())],
            None => self.vote.ballots_by_pot(choices),
        };
        // A pot whose rounds are still on their way has no account to tell of.
        let casts = ballots.iter().filter(|(pot, _)| !self.counted.pots[*pot].is_abridged()).map(
            |&(pot, ref choices)| Cast {
                pot,
                narrator: Narrator::new(&self.counted.pots[pot], set_aside),
                choices,
                alike: self.vote.pots()[pot].draft.voters_with(choices),
            },
        );
        sections(&self.vote, self.counted.overview(), &Vec::from_iter(casts))
    }
}

pub fn joined(sections: impl IntoIterator<Item = Section>) -> Article {
    let blocks = sections.into_iter().flat_map(|it| chain(it.fold.map(Block::Heading), it.blocks));
    Article { title: say!("receipt-title"), blocks: blocks.collect() }
}

/// The receipt of one person's ballots. With separate pots it tells the fate of every choice first, and then each account.
pub fn sections(vote: &Vote, overview: &Overview, ballots: &[Cast]) -> Vec<Section> {
    let sole = ballots.first().filter(|_| !overview.is_by_pot());
    let (kind, name) = match sole {
        Some(cast) => (cast.narrator.outcome_kind(), simulation::name(cast.narrator)),
        None => (overview.kind(), simulation::count_name(overview)),
    };
    let is_simulated = kind == OutcomeKind::Simulated;
    // Where one election's count is the official one, its account says all that there is to say.
    let tells_official = overview.official.is_some() && (is_simulated || sole.is_none());
    let of_ballot = |cast: &Cast| Glance::of(cast.narrator, cast.choices);
    let nothing_yet = Glance {
        chosen: 0,
        official: overview.official.map(|_| (0, RBig::ZERO)),
        equal_part: match overview.knows_people {
            true => overview.budget.exact() / RBig::from(overview.voters),
            false => ballots.iter().fold(RBig::ZERO, |sum, cast| sum + of_ballot(cast).equal_part),
        },
        won: 0,
        paid: Some(RBig::ZERO),
        is_simulated,
    };
    let glance =
        sole.map_or_else(|| ballots.iter().map(of_ballot).fold(nothing_yet, Glance::plus), of_ballot);
    let is_real = overview.provenance.relation != Relation::Own;
    let hypothetical =
        |cast: &Cast| (cast.alike == 0 && !is_real).then(|| Block::Warning(say!("receipt-hypothetical")));
    // People seldom recall a whole ballot, so a part of one is no cause for a warning.
    let partial = (is_real && ballots.iter().any(|cast| cast.alike == 0))
        .then(|| Block::Aside(say!("receipt-partial")));

    let mut lead = Vec::from_iter(
        sole.filter(|cast| cast.narrator.is_set_aside).map(|_| Block::Warning(say!("set-aside-shown"))),
    );
    if is_simulated || tells_official {
        let note =
            if glance.official.is_none() { simulation::caveat(&overview.provenance) } else { String::new() };
        let simulation = Verdict::new(OutcomeKind::Simulated, name.clone(), String::new(), note);
        lead.extend(glance.verdicts(&overview.units, simulation).into_iter().map(Block::Verdict));
    } else {
        lead.extend(sole.and_then(hypothetical).into_iter().chain([plain_lead(overview, &glance)]));
    }
    lead.extend(results::incompleteness(overview).map(Block::Aside));

    let section = |pot, fold, blocks| Section { pot, fold, blocks };
    if let Some(cast) = sole {
        if tells_official {
            lead.push(Block::Outcome(OutcomeKind::Official, say!("official-happened")));
            lead.extend(official_sums(overview, &glance, choice_lines(overview, cast)));
            lead.extend([Block::Outcome(kind, name), Block::Aside(say!("simulation-about"))]);
        }
        lead.extend(account::blocks(cast.narrator, cast.choices, cast.alike));
        lead.extend(partial);
        return vec![section(cast.pot, None, lead)];
    }
    // The figures of a ballot that could not have been cast come after the warning.
    let labels = pot_labels(vote);
    let excess = ballots.iter().filter_map(|cast| {
        let excess = limits::excess(&vote.pots()[cast.pot].draft, cast.choices)?;
        Some(Block::Warning(format!("{}. {excess}", labels[cast.pot])))
    });
    let mut sections = vec![section(PotIndex::default(), None, excess.chain(lead).collect())];
    for cast in ballots {
        let blocks =
            vec![Block::Heading(labels[cast.pot].clone()), Block::Lines(choice_lines(overview, cast))];
        sections.push(section(cast.pot, None, blocks));
    }
    sections.push(section(
        PotIndex::default(),
        None,
        chain(official_sums(overview, &glance, Vec::new()), partial).collect(),
    ));
    for cast in ballots {
        let heading = simulation::marked(kind, say!("vote-receipt-account", pot = &labels[cast.pot]));
        let warning = hypothetical(cast);
        let blocks = warning.into_iter().chain(account::blocks(cast.narrator, cast.choices, cast.alike));
        sections.push(section(cast.pot, Some(heading), blocks.collect()));
    }
    sections
}

/// How many choices won, where there is only one outcome to tell.
fn plain_lead(overview: &Overview, &Glance { won, chosen, .. }: &Glance) -> Block {
    let text = if chosen == 0 { say!("receipt-blank") } else { say!("receipt-won", won, chosen) };
    match official::rule(&overview.provenance) {
        Some(rule) => Block::Verdict(official::verdict(text, rule)),
        None => Block::Lead(text),
    }
}

/// Each choice's official fate with the voter's part, where that is known. With separate pots, whose accounts are
/// folded away, it also has its fate in the count.
fn choice_lines(overview: &Overview, &Cast { narrator, choices, .. }: &Cast) -> Vec<LineItem> {
    let counted = |project: ProjectIndex| {
        let (kind, wins) = (overview.kind(), narrator.outcome().winners.contains(&project));
        let official = narrator.count.projects[project].official;
        simulation::marked(kind, outcome::fate(kind, wins, official, narrator.of()))
    };
    let Some(result) = overview.official.and(narrator.official()) else {
        let line =
            |(project, _)| LineItem::of_project(narrator.names, project, counted(project), String::new());
        return choices.by_preference(narrator.count.kind).into_iter().map(line).collect();
    };
    let line = |choice: &OfficialChoice| {
        let mut line = official::line(narrator, choice);
        if overview.is_by_pot() && overview.is_simulated() {
            line.note = format!("{} · {}", line.note, counted(choice.project));
        }
        line
    };
    result.receipt(choices).choices.iter().map(line).collect()
}

/// Ends these lines with the voter's part of all that was funded, beside an equal part.
fn official_sums(overview: &Overview, glance: &Glance, mut lines: Vec<LineItem>) -> Vec<Block> {
    let Some((_, part)) = &glance.official else { return Vec::new() };
    let price = |amount: &RBig| overview.units.exact_price(amount);
    let note = if overview.is_by_pot() && overview.knows_people {
        say!("vote-equal-part", voters = overview.voters)
    } else {
        String::new()
    };
    lines.push(LineItem::sum(say!("official-part"), price(part)));
    lines.push(LineItem::new(say!("official-equal-part"), price(&glance.equal_part)).with_note(note));
    let about = chain(official::rule(&overview.provenance), [say!("official-part-about")]).join(" ");
    vec![Block::Lines(lines), Block::Aside(about)]
}
