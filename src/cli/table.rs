//! A count as a table for people.

use crate::api::part::Part;
use explain::analysis::{OutcomeKind, Provenance};
use explain::narration::outcome::result_of_kind;
use explain::narration::{self, Units, number, official, rules, simulation};
use formats::settings;
use i18n::{Message, excerpt, say};
use model::election::{Decimal, Keyword, Official, ProjectIndex, RoundIndex, Settings};
use model::transcript::{Round, Transcript};

/// For a real vote, what happened comes first.
pub fn of_election(part: Part, reading: Option<&Message>) -> String {
    let provenance = Provenance::of(part.draft, part.transcript);
    let preface = reading.map(Message::to_string).into_iter().chain(real_vote(part, &provenance));
    table(part, &part.draft.title, provenance.count_kind(), preface.collect())
}

/// The lines of `preface` stand before the count.
pub fn table(part: Part, title: &str, kind: OutcomeKind, preface: Vec<String>) -> String {
    let would = kind == OutcomeKind::Simulated;
    let Part { draft, transcript, .. } = part;
    let (units, outcome) = (Units::of_draft(draft), &transcript.outcome);
    let mut lines: Vec<_> = Some(excerpt(title, 100)).filter(|title| !title.is_empty()).into_iter().collect();
    lines.push(narration::outcome::election_facts(
        transcript.voters,
        draft.projects.len(),
        transcript.budget,
        &units,
    ));
    lines.extend(preface);
    lines.push(say!("cli-table-rules", flags = flags(transcript)));
    lines.extend(share(transcript, &units, would));
    lines.extend(narration::outcome::comparison(transcript.comparison, &transcript.options));
    lines.push(String::new());

    let most =
        say!("cli-table-cap", kind = narration::rules::kind_of_cap(transcript.options.rule, draft.kind));
    let total = say!("total-heading", kind = draft.kind.keyword());
    let mut rows = vec![[
        say!("table-round"),
        total,
        say!("cost-heading"),
        most,
        if would { say!("cli-would-paid-from") } else { say!("cli-table-paid") },
        say!("project-heading", of = units.of()),
    ]];
    let mut ties = Vec::new();
    for (at, round) in RoundIndex::enumerate(&outcome.rounds) {
        let Some((place, _, &total)) = transcript.totals.get_full(&round.project) else { continue };
        let (project, id) = (&draft.projects[place], part.id(ProjectIndex::new(place)));
        let name = if project.name.is_empty() || project.name == project.id {
            id.clone()
        } else {
            format!("{id}: {}", project.name)
        };
        let paid = rules::phase_name(round.kind.phase(), &units);
        rows.push([
            at.number().to_string(),
            number(total),
            units.money(project.cost.charge()),
            cap(round, &units),
            paid,
            excerpt(&name, 60),
        ]);
        ties.extend(round.tie.as_ref().map(|found| {
            simulation::marked(
                kind,
                narration::ties::in_round(at, &excerpt(&id, 40), found.rivals, &found.settled_by),
            )
        }));
    }
    if rows.len() > 1 {
        lines.extend(aligned(&rows, 4));
        lines.push(String::new());
    }
    lines.extend(ties);
    lines.push(result_of_kind(kind, outcome.winners.len(), outcome.spent, transcript.budget, &units));
    lines.join("\n")
}

/// What happened, and whether the count below is a simulation. Empty unless the vote is real.
fn real_vote(Part { draft, transcript, .. }: Part, provenance: &Provenance) -> Vec<String> {
    let Some(rule) = official::rule(provenance) else { return Vec::new() };
    let mut lines = vec![String::new()];
    if provenance.leading_kind() == OutcomeKind::Official {
        let with = |fate| draft.projects.iter().filter(move |project| project.official == Some(fate));
        let paid = with(Official::Funded).map(|project| project.cost.charge());
        let (funded, spent) = (with(Official::Funded).count(), paid.sum());
        let result =
            result_of_kind(OutcomeKind::Official, funded, spent, transcript.budget, &Units::of_draft(draft));
        lines.push(format!("{}: {result}", say!("source-official")));
        lines.extend(official::funded_otherwise(with(Official::FundedOtherwise).count()));
        let winners = with(Official::Funded).chain(with(Official::FundedOtherwise));
        let ids = Vec::from_iter(winners.map(|project| excerpt(&project.id, 40)));
        lines.extend((!ids.is_empty()).then(|| format!("{}: {}", say!("official-winners"), ids.join(", "))));
    }
    lines.push(rule);
    let comments = official::comments(provenance).into_iter();
    lines.extend(comments.map(|comment| format!("{}: {comment}", say!("official-comment"))));
    lines.push(String::new());
    if provenance.count_kind() == OutcomeKind::Simulated {
        lines.push(say!("simulation-of", text = simulation::caveat(provenance)));
    }
    lines
}

/// The flags that would repeat the count.
fn flags(transcript: &Transcript) -> String {
    let options = &transcript.options;
    let mut flags = format!("--rule {}", options.rule.keyword());
    if options.rule.takes_utility(transcript.ballots) {
        flags += &format!(" --utility {}", options.utility.keyword());
    }
    flags.extend(options.rule.takes_raise().then(|| format!(" --raise {}", options.raise.keyword())));
    flags.extend(options.rule.takes_fill().then(|| format!(" --fill {}", options.fill.keyword())));
    flags.extend(options.step.filter(|_| options.rule.takes_raise()).map(|step| format!(" --step {step}")));
    flags.extend(options.compare.then_some(" --compare"));
    flags.extend((!options.min_votes.is_zero()).then(|| format!(" --min-votes {}", options.min_votes)));
    let clauses = Settings { regulation: options.regulation.clone(), ..Settings::default() };
    flags.extend(
        (!options.regulation.is_empty())
            .then(|| format!(" {}", excerpt(&settings::to_flags(&clauses), 2000))),
    );
    flags + &format!(" --ties {}", excerpt(&options.ties.to_string(), 100))
}

fn share(transcript: &Transcript, units: &Units, would: bool) -> Option<String> {
    if !transcript.options.rule.splits_the_budget() || transcript.set_aside.is_some() {
        return None;
    }
    let base = Decimal::floor_of(&(transcript.budget.exact() / dashu_ratio::RBig::from(transcript.voters)));
    let share = Decimal::floor_of(&transcript.outcome.share);
    Some(match transcript.outcome.raising.as_ref().filter(|_| share != base) {
        None if would => say!("cli-pots-share", share = units.share(share)),
        Some(_) if would => {
            say!("cli-pots-share-raised", share = units.share(share), base = units.share(base))
        }
        None => say!("cli-table-share", share = units.share(share)),
        Some(raising) => {
            let reason = narration::outcome::stop_reason(&raising.into(), &transcript.options, units);
            say!(
                "cli-table-share-raised",
                share = units.share(share),
                base = units.share(base),
                reason = reason
            )
        }
    })
}

fn cap(round: &Round, units: &Units) -> String {
    match (round.kind.cap().map(|cap| units.price(Decimal::floor_of(cap))), round.kind.position()) {
        (Some(cap), Some(position)) => say!("cli-table-cap-at", cap = cap, position = position),
        (cap, _) => cap.unwrap_or_default(),
    }
}

/// The first columns are `numbers` and go right. The name comes last, so its width does not matter.
pub fn aligned<const COLUMNS: usize>(rows: &[[String; COLUMNS]], numbers: usize) -> Vec<String> {
    let widths: [usize; COLUMNS] =
        std::array::from_fn(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0));
    let cell = |(column, text): (usize, &String)| match widths[column] {
        width if column < numbers => format!("{text:>width$}"),
        width if column + 1 < COLUMNS => format!("{text:<width$}"),
        _ => text.clone(),
    };
    rows.iter().map(|row| row.iter().enumerate().map(cell).collect::<Vec<_>>().join("  ")).collect()
}
