//! A count as a table for people.

use explain::analysis::{OutcomeKind, Overview};
use explain::narration::outcome::{election_facts, result_of_kind};
use explain::narration::{self, Units, number, official, results, rules, simulation};
use formats::settings;
use i18n::{Message, excerpt, say};
use model::election::{Decimal, Keyword, Official, Project, RoundIndex, Settings};
use model::transcript::{Round, Transcript};
use model::vote::{ElectionCount, PotIndex, Vote, VoteCount};

/// For a real vote, what happened comes first. `reading` says what was taken for the ballots.
pub fn of_vote(count: &VoteCount, reading: Option<Message>) -> String {
    let (vote, overview) = (&count.vote, Overview::of(count));
    let mut lines = Vec::from_iter(Some(excerpt(vote.title(), 100)).filter(|title| !title.is_empty()));
    lines.push(results::facts(&overview));
    lines.extend(reading.map(|reading| reading.to_string()));
    lines.extend(real_vote(vote, &overview));
    // The list says what the N of each id stands for.
    let merged = PotIndex::all(vote.pots().len()).filter(|_| vote.is_divided() && !overview.is_by_pot());
    lines.extend(merged.map(|pot| pot_heading(vote, pot)));
    lines.extend(vote.is_divided().then(|| format!("\n{}", simulation::count_name(&overview))));
    for own @ ElectionCount { pot, draft, transcript, .. } in &count.elections {
        if let Some(pot) = *pot {
            let facts =
                election_facts(transcript.voters, draft.projects.len(), transcript.budget, &overview.units);
            lines.extend([String::new(), pot_heading(vote, pot), facts]);
        }
        lines.extend(rounds(own, overview.kind()));
    }
    if overview.is_by_pot()
        && let Some(verdict) = results::verdicts(&overview).pop()
    {
        lines.extend([String::new(), say!("cli-pots-whole"), verdict.text]);
    }
    lines.join("\n")
}

pub fn pot_heading(vote: &Vote, at: PotIndex) -> String {
    let pot = &vote.pots()[at];
    let title = if pot.draft.title.is_empty() { &pot.name } else { &pot.draft.title };
    say!("cli-pots-heading", place = (at.get() + 1).to_string(), title = excerpt(title, 100))
}

/// The pots that seem to be missing, and what the files of a real vote say of themselves.
pub fn caveats(vote: &Vote) -> Vec<String> {
    let comments = vote.comments().into_iter().filter(|_| vote.is_real());
    let comments =
        comments.map(|comment| format!("{}: {}", say!("official-comment"), official::shortened(&comment)));
    vote.missing().iter().map(Message::to_string).chain(comments).collect()
}

fn name(id: String, project: &Project) -> String {
    excerpt(
        &if project.name.is_empty() || project.name == project.id {
            id
        } else {
            format!("{id}: {}", project.name)
        },
        60,
    )
}

fn rounds(count @ ElectionCount { draft, transcript, .. }: &ElectionCount, kind: OutcomeKind) -> Vec<String> {
    let would = kind == OutcomeKind::Simulated;
    let (units, outcome, mut lines) = (Units::of_draft(draft), &transcript.outcome, Vec::new());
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
        let winner = round.project;
        let (project, id, total) = (&draft.projects[winner], count.id(winner), count.election.total(winner));
        let paid = rules::phase_name(round.kind.phase(), &units);
        rows.push([
            at.number().to_string(),
            number(total),
            units.money(project.cost.charge()),
            cap(round, &units),
            paid,
            name(id.clone(), project),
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
    lines
}

/// What happened, and whether the count below is a simulation.
fn real_vote(vote: &Vote, overview: &Overview) -> Vec<String> {
    let Some(rule) = official::rule(&overview.provenance) else { return caveats(vote) };
    let mut lines = vec![String::new()];
    if let Some(official) = overview.official {
        let (winners, spent) = (official.winners, official.spent);
        let result = result_of_kind(OutcomeKind::Official, winners, spent, overview.budget, &overview.units);
        lines.push(format!("{}: {result}", say!("source-official")));
        lines.extend(official::funded_otherwise(overview));
        lines.extend(official_winners(vote, &overview.units));
    }
    lines.extend([rule].into_iter().chain(caveats(vote)).chain([String::new()]));
    if overview.is_simulated() {
        lines.push(say!("simulation-of", text = simulation::caveat(&overview.provenance)));
    }
    lines
}

/// One election's fit on a line, as ids. A vote of pots lists them pot by pot, with their names and costs.
fn official_winners(vote: &Vote, units: &Units) -> Vec<String> {
    let mut lines = Vec::new();
    for (at, pot) in PotIndex::enumerate(vote.pots()) {
        let with = |fate| pot.draft.projects.iter().filter(move |project| project.official == Some(fate));
        let winners = Vec::from_iter(with(Official::Funded).chain(with(Official::FundedOtherwise)));
        let row = |project: &&Project| {
            let cost = project.cost.amount().map(|cost| units.money(cost)).unwrap_or_default();
            let mut name = name(vote.project_id(at, &project.id), project);
            if project.official == Some(Official::FundedOtherwise) {
                name += &format!(" ({})", say!("wins-otherwise"));
            }
            [String::new(), cost, name]
        };
        if vote.is_divided() {
            lines.push(pot_heading(vote, at));
            lines.extend(aligned(&Vec::from_iter(winners.iter().map(row)), 2));
        } else if !winners.is_empty() {
            let ids = Vec::from_iter(winners.iter().map(|project| excerpt(&project.id, 40)));
            lines.push(format!("{}: {}", say!("official-winners"), ids.join(", ")));
        }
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
            say!("cli-table-share-raised", share = units.share(share), base = units.share(base), reason)
        }
    })
}

fn cap(round: &Round, units: &Units) -> String {
    match (round.kind.cap().map(|cap| units.price(Decimal::floor_of(cap))), round.kind.position()) {
        (Some(cap), Some(position)) => say!("cli-table-cap-at", cap, position),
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
