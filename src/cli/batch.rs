//! Counts every vote in a folder under several rules, and prints a CSV row of measures for each.

use std::path::{Path, PathBuf};

use super::folder::{files_in, mention, name_of, on_all_cores, size_of_all};
use super::{about, line, print, read, warn};
use crate::Options;
use formats::settings::to_pairs;
use formats::table::{ExportTable, Value};
use i18n::{message, say};
use model::election::{Decimal, Keyword, Official, ProjectIndex, Settings};
use model::vote::{Pooling, Pot, Vote};
use publish::library::grouping;

const ENDINGS: [&str; 3] = ["pb", "json", "zip"];
/// For programs, so they are never translated.
const HEADINGS: [&str; 15] = [
    "file",
    "pots",
    "title",
    "rule",
    "simulated",
    "voters",
    "projects",
    "budget",
    "spent",
    "winners",
    "voters_with_nothing",
    "winners_per_voter",
    "district_gap",
    "merged",
    "options",
];

/// A row, or why there is none.
type Row = Result<Vec<Value>, String>;

/// Takes the options of each rule. It fails if anything was left out, once it has printed all the rest.
pub fn run(folder: &Path, rules: &[Options], each_file: bool) -> Result<(), String> {
    let files = counted_in(folder)?;
    let keys = match each_file {
        true => vec![None; files.len()],
        false => on_all_cores(
            say!("progress-opening"),
            &files,
            |_| 0,
            |file| grouping::key_of(&read(file).ok()?).ok()?,
        ),
    };
    let groups = grouping::by_key(keys.into_iter().zip(files));
    let size = |(_, files): &(_, Vec<_>)| size_of_all(files);
    let found = on_all_cores(say!("progress-counting"), &groups, size, |(_, files)| rows_of(files, rules));

    let (mut rows, mut left_out) = (vec![HEADINGS.map(|heading| heading.to_owned().into()).into()], 0usize);
    for (notice, group) in found {
        notice.inspect(|notice| warn(&say!("cli-notice", notice)));
        for row in group {
            match row {
                Ok(row) => rows.push(row),
                Err(cause) => {
                    warn(&say!("cli-error", cause));
                    left_out += 1;
                }
            }
        }
    }
    let table = ExportTable { name: String::new(), rows }.to_csv();
    print(&line(String::from_utf8_lossy(&table).trim_start_matches('\u{feff}').trim_end()))?;
    if left_out == 0 { Ok(()) } else { Err(say!("batch-left-out", count = left_out)) }
}

fn counted_in(folder: &Path) -> Result<Vec<PathBuf>, String> {
    if folder.is_file() {
        return Err(about(folder)(message!("batch-not-folder")));
    }
    let (files, others): (Vec<_>, Vec<_>) = files_in(folder)?.into_iter().partition(|file| is_counted(file));
    if files.is_empty() {
        return Err(about(folder)(message!("batch-no-files")));
    }
    if let Some(names) = mention(&others) {
        warn(&say!("cli-notice", notice = say!("batch-skipped", names)));
    }
    Ok(files)
}

fn is_counted(file: &Path) -> bool {
    file.extension().is_some_and(|found| ENDINGS.iter().any(|it| found.eq_ignore_ascii_case(it)))
}

/// Takes files that may be the pots of one vote. Also tells of any doubt that they are.
fn rows_of(files: &[PathBuf], rules: &[Options]) -> (Option<String>, Vec<Row>) {
    let (mut rows, mut alone) = (Vec::new(), Vec::new());
    for file in files {
        let name = name_of(file);
        match read(file).and_then(|bytes| grouping::read(&bytes).map_err(about(file))) {
            Err(cause) => rows.push(Err(cause)),
            Ok(vote) if vote.is_divided() => rows.extend(measure(&name, &vote, rules)),
            Ok(vote) => alone.extend(vote.into_pots(&name)),
        }
    }
    let mut notice = None;
    if alone.len() > 1 {
        match grouping::vote_of(alone.clone()) {
            Ok((vote, _)) if vote.pots().len() == 1 => {}
            Ok((vote, doubt)) => {
                notice = doubt.map(|cause| say!("cli-people-unknown", cause));
                alone.retain(|file| vote.pots().iter().all(|pot| pot.name != file.name));
                rows.extend(measure(&vote.pots()[0].name, &vote, rules));
            }
            Err(cause) => {
                notice = Some(say!("batch-one-by-one", cause = crate::Error::from(cause).to_string()))
            }
        }
    }
    let of_file = |pot: Pot| measure(&pot.name, &pot.to_vote(), rules);
    rows.extend(alone.into_iter().flat_map(of_file));
    (notice, rows)
}

/// What really happened comes first, if the files tell.
fn measure(name: &str, vote: &Vote, rules: &[Options]) -> Vec<Row> {
    let official = vote.official_winners().map(|winners| Ok(row(name, vote, None, &winners)));
    let counted = rules.iter().map(|options| {
        let pooling = options.pooling.filter(|_| vote.pots().len() > 1).unwrap_or(Pooling::Separate);
        let (rule, settings) =
            (options.settings.rule.unwrap_or_default().keyword(), options.settings.or(&vote.settings));
        let counted = count::count_vote(&vote.with_settings(settings.clone()), pooling, &mut |_| {});
        let count = counted.map_err(|cause| format!("{name}, {rule}: {cause}"))?;
        let method = Method { rule, pooling, settings, is_simulated: count.is_simulated() };
        Ok(row(name, vote, Some(&method), &count.winners()))
    });
    official.into_iter().chain(counted).collect()
}

/// How a row was counted.
struct Method {
    rule: &'static str,
    pooling: Pooling,
    settings: Settings,
    is_simulated: bool,
}

impl Method {
    /// Not as flags, since a spreadsheet takes a leading hyphen for a formula.
    fn options(&self) -> String {
        let pairs = to_pairs(&Settings { rule: None, ..self.settings.clone() });
        Vec::from_iter(pairs.iter().map(|(name, value)| format!("{name}={value}"))).join(" ")
    }
}

/// With no method, it is the official result.
fn row(name: &str, vote: &Vote, method: Option<&Method>, winners: &[ProjectIndex]) -> Vec<Value> {
    let (text, number) =
        (|text: &str| Value::from(text.to_owned()), |count: usize| Decimal::whole(count as u64));
    let answer = |is: fn(&Method) -> bool| text(if method.is_some_and(is) { "yes" } else { "no" });
    let projects = Vec::from_iter(vote.projects().map(|(_, project)| project));
    let mut has_won = vec![false; projects.len()];
    winners.iter().for_each(|&winner| has_won[winner] = !projects[winner].is_withdrawn());
    let won = || projects.iter().zip(&has_won).filter_map(|(project, has_won)| has_won.then_some(project));
    // What was funded in another way was not paid from this budget.
    let paid = won().filter(|project| method.is_some() || project.official == Some(Official::Funded));
    let supported =
        vote.points().map(|(_, points)| points.entries().filter(|(at, _)| has_won[*at]).count()).sum();
    let measures = vote.measure(winners).rounded();
    let of_people =
        |figure: Option<Decimal>| figure.filter(|_| vote.knows_people()).map_or(text(""), Value::from);
    vec![
        text(name),
        number(vote.pots().len()).into(),
        text(vote.title()),
        text(method.map_or("official", |method| method.rule)),
        answer(|method| method.is_simulated),
        of_people(Some(vote.voters().into())),
        number(projects.len()).into(),
        vote.budget().into(),
        paid.map(|project| project.cost.charge()).sum::<Decimal>().into(),
        number(won().count()).into(),
        of_people(measures.voters_with_nothing.map(Decimal::from)),
        of_people(Some(number(supported).part_of(vote.voters().into()))),
        of_people(measures.district_gap.map(Decimal::near)),
        answer(|method| method.pooling == Pooling::Merged),
        text(&method.map(Method::options).unwrap_or_default()),
    ]
}
