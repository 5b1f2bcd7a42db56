//! The command-line program. It exits with 1 for refused input or a wrong transcript, 2 for a wrong call, and 3 for
//! a check that left something out.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::error::ErrorKind;
use clap::{CommandFactory, Parser};

use crate::api::checking::check;
use crate::{Count, Error, Options};
use formats::{MOST_FILE_MIB, Notice, Opened, workbook};
use i18n::{Message, message, overrides_direction, say};
use model::election::Draft;
use verify::{Effort, Verdict};

mod arguments;
mod articles;
mod audit;
mod batch;
mod folder;
mod measures;
mod progress;
mod publish;
mod table;

use arguments::{Arguments, Command, CountArguments, Format, InputFlags, RuleFlags, VoteFlags};
use model::vote::Vote;
use progress::while_working;

const PARTLY_CHECKED: u8 = 3;

pub fn run() -> ExitCode {
    match perform(Arguments::parse().command).and_then(|(output, code)| print(&output).map(|()| code)) {
        Ok(code) => code,
        Err(error) => {
            warn(&say!("cli-error", cause = error));
            ExitCode::FAILURE
        }
    }
}

fn perform(command: Command) -> Result<(Vec<u8>, ExitCode), String> {
    let succeeded = |output| (output, ExitCode::SUCCESS);
    let text = match command {
        Command::Count(election) => {
            let (count, reading) = count_as_asked(&election)?;
            Ok(if election.json {
                count.to_json()
            } else {
                with_measures(&count, table::of_vote(&count.of_vote, reading))
            })
        }
        Command::Receipt { voter, election } => answer(&election, |count, _| match election.json {
            true => Ok(format!("{:#}", count.json_of(&count.receipt(&voter)?))),
            false => Ok(with_measures(count, articles::receipt(&count.of_vote, &voter)?.to_text())),
        }),
        Command::Explain { project, would_win, election } => {
            answer(&election, |count, report| match (election.json, would_win) {
                (true, true) => {
                    Ok(format!("{:#}", count.json_of(&count.would_win_reporting(&project, report)?)))
                }
                (true, false) => Ok(format!("{:#}", count.json_of(&count.explain(&project)?))),
                (false, _) => Ok(with_measures(
                    count,
                    articles::project(&count.of_vote, &project, would_win.then_some(report))?.to_text(),
                )),
            })
        }
        Command::Batch { folder, rules, each_file, pots, rule } => {
            return batch::run(
                &folder,
                &arguments::batch_options(&rules, pots, &rule)
                    .unwrap_or_else(|error| wrong_call(ErrorKind::InvalidValue, error)),
                each_file,
            )
            .map(|()| succeeded(Vec::new()));
        }
        Command::Publish(asked) => return publish::run(&asked).map(|()| succeeded(Vec::new())),
        Command::Verify { files, quick, vote, input, .. } => {
            let Some((transcript, files)) = files.split_last().filter(|(_, files)| !files.is_empty()) else {
                wrong_call(ErrorKind::MissingRequiredArgument, say!("cli-pots-no-transcript"))
            };
            let options = options(&input, &RuleFlags::default(), &vote, files.len())?;
            let effort = if quick { Effort::Quick } else { Effort::EveryShare };
            let verdict = verify(files, transcript, &options, effort)?;
            let code = if verdict.unchecked.is_some() { PARTLY_CHECKED.into() } else { ExitCode::SUCCESS };
            return Ok((line(&findings(&verdict)), code));
        }
        Command::Audit(election) => answer(&election, |count, _| match election.json {
            true => Ok(format!("{:#}", count.json_of(&count.audit()?))),
            false => Ok(with_measures(count, audit::audit(count.auditable()?))),
        }),
        Command::Convert { file, to, meta, input } => {
            let mut options = options(&input, &RuleFlags::default(), &VoteFlags::default(), 1)?;
            options.hints.meta = meta;
            return convert(&open(&file, &options)?, to).map(succeeded).map_err(about(&file));
        }
    };
    Ok(succeeded(line(&text?)))
}

fn wrong_call(kind: ErrorKind, cause: impl std::fmt::Display) -> ! {
    Arguments::command().error(kind, cause).exit()
}

fn options(input: &InputFlags, rule: &RuleFlags, vote: &VoteFlags, files: usize) -> Result<Options, String> {
    let mut options = arguments::options(input, rule, vote)
        .unwrap_or_else(|error| wrong_call(ErrorKind::InvalidValue, error));
    if let Some(table) = &input.projects {
        options = options.with_projects(&read(table)?);
        formats::import::check_projects(&options.hints).map_err(about(table))?;
    }
    options.hints.check_for(files).unwrap_or_else(|error| wrong_call(ErrorKind::ArgumentConflict, error));
    Ok(options)
}

fn with_measures(count: &Count, text: String) -> String {
    Vec::from_iter([text].into_iter().chain(measures::measures(count))).join("\n\n")
}

/// Counts, and answers a question about the count.
fn answer(
    election: &CountArguments,
    ask: impl Fn(&Count, &mut dyn FnMut(f64)) -> Result<String, Error>,
) -> Result<String, String> {
    let (count, _) = count_as_asked(election)?;
    while_working(say!("cli-answering"), |report| ask(&count, report)).map_err(about_all(&election.files))
}

/// A file's own text must not steer the terminal. The escapes are JSON's, so JSON keeps its meaning.
fn line(text: &str) -> Vec<u8> {
    let steers = |c: char| overrides_direction(c) || (c.is_control() && !matches!(c, '\n' | '\t'));
    let mut line = String::with_capacity(text.len() + 1);
    text.chars()
        .for_each(|c| if steers(c) { line += &format!("\\u{:04x}", u32::from(c)) } else { line.push(c) });
    (line + "\n").into_bytes()
}

/// A reader that stops early, as `head` does, is no failure.
fn print(output: &[u8]) -> Result<(), String> {
    match io::stdout().write_all(output) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.to_string()),
        _ => Ok(()),
    }
}

fn warn(text: &str) {
    // If standard error is closed, there is nowhere left to say so.
    let _ = io::stderr().write_all(&line(text));
}

/// Names the file that an error is about.
fn about<Cause: Into<Error>>(path: &Path) -> impl Fn(Cause) -> String {
    move |cause| format!("{}: {}", path.display(), cause.into())
}

/// With several files, the error has already named those that it is about.
fn about_all(files: &[PathBuf]) -> impl Fn(Error) -> String {
    move |error| match files {
        [file] => about(file)(error),
        _ => error.to_string(),
    }
}

/// Reads one byte past the limit at most, so that a huge file or an endless pipe is refused quickly.
fn read(path: &Path) -> Result<Vec<u8>, String> {
    if path.is_dir() {
        return Err(about(path)(message!("cli-folder")));
    }
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take((MOST_FILE_MIB << 20) + 1).read_to_end(&mut bytes));
    read.map_err(|error| message!("cli-file-unreadable", cause = error.to_string())).map_err(about(path))?;
    formats::check_size(bytes.len() as u64).map_err(about(path))?;
    Ok(bytes)
}

fn input(files: &[PathBuf], options: &Options) -> Result<Opened, String> {
    while_working(say!("progress-opening"), |_| {
        if let ([file], None) = (files, options.pooling) {
            return options.read_file(&read(file)?).map_err(about(file));
        }
        let named = files.iter().map(|file| Ok((file.display().to_string(), read(file)?)));
        options.read_pots(&named.collect::<Result<Vec<_>, String>>()?).map_err(|error| error.to_string())
    })
}

/// Also gives what was taken for the ballots, if that had to be worked out.
fn count_as_asked(asked: &CountArguments) -> Result<(Count, Option<Message>), String> {
    let options = options(&asked.input, &asked.rule, &asked.vote, asked.files.len())?;
    let mut opened = input(&asked.files, &options)?;
    let reading = opened.reading.take();
    let count = while_working(say!("progress-counting"), |report| Count::new(opened, &options, report));
    let count = count.map_err(about_all(&asked.files))?;
    count.notices().for_each(|notice| warn(&say!("cli-notice", notice)));
    Ok((count, reading))
}

fn note(notices: &[Notice]) {
    notices.iter().for_each(|notice| warn(&say!("cli-notice", notice = notice.to_string())));
}

fn open(file: &Path, options: &Options) -> Result<Vote, String> {
    let opened = while_working(say!("progress-opening"), |_| {
        formats::read(&read(file)?, &options.hints).map_err(about(file))
    })?;
    note(&opened.notices);
    Ok(opened.vote)
}

fn one_election(vote: &Vote) -> Result<&Draft, Error> {
    if vote.is_divided() { Err(message!("pots-one-election").into()) } else { Ok(vote.draft()) }
}

fn convert(vote: &Vote, format: Format) -> Result<Vec<u8>, Error> {
    let (mut notices, is_shown) = (Vec::new(), io::stdout().is_terminal());
    let bytes = match format {
        Format::Json => line(&formats::json::write(vote)),
        Format::Pb => formats::pb::write(one_election(vote)?, &mut notices)?,
        Format::PbSubmission => {
            formats::pb::write(&formats::pb::for_pabulib(one_election(vote)?, &mut notices)?, &mut notices)?
        }
        Format::Xlsx if is_shown => return Err(message!("cli-workbook-on-terminal").into()),
        Format::Xlsx => workbook::write(workbook::election::tables(vote))?,
    };
    note(&notices);
    Ok(if is_shown { line(String::from_utf8_lossy(&bytes).trim_end()) } else { bytes })
}

fn verify(
    files: &[PathBuf],
    transcript: &Path,
    options: &Options,
    effort: Effort,
) -> Result<Verdict, String> {
    let Opened { vote, notices, .. } = input(files, options)?;
    note(&notices);
    note(&Vec::from_iter(vote.missing().into_iter().map(Notice::from)));
    vote.check().map_err(|cause| about_all(files)(cause.into()))?;
    let bytes = read(transcript)?;
    // A shell's redirection may have saved it as UTF-16.
    let json = encoding_rs::UTF_8.decode(&bytes).0;
    let doing = if effort == Effort::Quick { say!("progress-checking") } else { say!("cli-checking") };
    while_working(doing, |report| check(&vote, &json, options, effort, report)).map_err(about(transcript))
}

fn findings(verdict: &Verdict) -> String {
    let mut lines =
        vec![if verdict.unchecked.is_some() { say!("verdict-partly") } else { say!("verdict-right") }];
    lines.extend(verdict.is_simulated.then(|| say!("cli-checked-simulation")));
    lines.extend(verdict.checked.iter().map(|checked| format!("  ✓ {checked}")));
    lines.extend(verdict.unchecked.iter().map(|unchecked| format!("{unchecked} {}", say!("flag-quick"))));
    lines.join("\n")
}
