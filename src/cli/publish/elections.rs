//! Decides what is published, and describes each vote. It only reads.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, UNIX_EPOCH};
use std::{fs, thread};

use super::{Flags, REPLACED};
use crate::cli::folder::{files_in, mention, name_of, on_all_cores, size_of_all};
use crate::cli::{about, read, warn};
use i18n::{message, say};
use publish::library::describe::{Described, describe};
use publish::library::{File, INDEX, Library, grouping};
use publish::prebuilt::Outline;

#[derive(Default)]
pub struct Gathered {
    pub library: Library,
    /// These are published as they are.
    pub files: Vec<PathBuf>,
    /// One for each vote whose pots came as several files.
    pub zips: Vec<File>,
    /// That of each file and each zip, by its name.
    pub outlines: BTreeMap<String, Outline>,
    /// The count of each pot, by its path in the site.
    pub counts: Vec<File>,
    /// How many files from Pabulib were refused.
    pub skipped: usize,
    /// That of the newest file from Pabulib, or empty.
    pub pabulib_date: String,
}

/// A file, and a sentence that names it and says why it was refused.
type Refused = (PathBuf, String);

/// A refused file of the site's own is an error. One from Pabulib is reported and skipped.
pub fn gather(flags: &Flags) -> Result<Gathered, String> {
    let in_checkout = flags.pabulib.as_ref().map(|folder| folder.join("pb_files")).filter(|it| it.is_dir());
    let pabulib_folder = in_checkout.as_deref().or(flags.pabulib.as_deref());
    let own = elections_in(flags.elections.as_deref(), &flags.site)?;
    let mut pabulib = elections_in(pabulib_folder, &flags.site)?;
    // A site's own file takes the place of Pabulib's with the same name.
    let mut names = BTreeSet::new();
    let mut files = [own.as_slice(), &pabulib].concat();
    files.retain(|file| names.insert(name_of(file)));

    let mut skipped = BTreeSet::new();
    let mut refuse = |(file, cause): Refused| {
        if own.contains(&file) {
            return Err(cause);
        }
        warn(&say!("cli-notice", notice = say!("cli-publish-skipped", cause)));
        skipped.insert(file);
        Ok(())
    };

    let mut keyed = Vec::new();
    let keys = on_all_cores(say!("progress-opening"), &files, |_| 0, |file| key_of(file, flags.time_limit));
    for (key, file) in keys.into_iter().zip(files.clone()) {
        match key {
            // The zip of a vote's pots must not overwrite a zip that was given.
            Ok(key) => keyed.push((key.map(|key| key + ".zip").filter(|zip| !names.contains(zip)), file)),
            Err(cause) => refuse((file, cause))?,
        }
    }

    let (mut gathered, groups) = (Gathered::default(), grouping::by_key(keyed.into_iter()));
    let size = |(_, files): &(_, Vec<_>)| size_of_all(files);
    let entries = on_all_cores(say!("progress-counting"), &groups, size, |(zip, files)| {
        entries_of(files, zip.as_deref().unwrap_or_default(), flags.time_limit)
    });
    for entry in entries.into_iter().flatten() {
        match entry {
            Ok(Described { listings, zip, outlines, counts, doubt }) => {
                if let Some(notice) = doubt {
                    warn(&say!("cli-notice", notice));
                }
                gathered.library.votes.extend(listings);
                gathered.zips.extend(zip);
                gathered.outlines.extend(outlines);
                gathered.counts.extend(counts);
            }
            Err(refused) => refuse(refused)?,
        }
    }

    files.retain(|file| !skipped.contains(file));
    pabulib.retain(|file| files.contains(file) && !own.contains(file));
    if let Some(folder) = pabulib_folder.filter(|_| pabulib.is_empty() && !skipped.is_empty()) {
        return Err(say!("cli-publish-none", folder = folder.display().to_string()));
    }
    Ok(Gathered { files, skipped: skipped.len(), pabulib_date: date_of_newest(&pabulib), ..gathered })
}

fn elections_in(folder: Option<&Path>, site: &Path) -> Result<Vec<PathBuf>, String> {
    let Some(folder) = folder else { return Ok(Vec::new()) };
    if !folder.is_dir() {
        return Err(about(folder)(message!("cli-publish-no-folder")));
    }
    let (files, others): (Vec<_>, Vec<_>) = files_in(folder)?.into_iter().partition(|file| is_election(file));
    if files.is_empty() {
        return Err(about(folder)(message!("cli-publish-no-files")));
    }
    let replaced = Vec::from_iter(REPLACED.iter().filter_map(|name| site.join(name).canonicalize().ok()));
    for file in &files {
        if file.canonicalize().is_ok_and(|file| replaced.iter().any(|folder| file.starts_with(folder))) {
            return Err(about(file)(message!("cli-publish-inside-site")));
        }
        if Path::new(INDEX).file_name() == file.file_name() {
            return Err(about(file)(message!("cli-publish-name-taken")));
        }
    }
    if let Some(names) = mention(&others) {
        warn(&say!("cli-notice", notice = say!("cli-publish-passed-over", names)));
    }
    Ok(files)
}

/// Other JSON is common beside elections, and is not meant for the public. Ours names its format at the start.
fn is_election(file: &Path) -> bool {
    match file.extension().and_then(|ending| ending.to_str()) {
        Some("pb" | "zip") => true,
        Some("json") => {
            let mut start = Vec::new();
            let read = fs::File::open(file).and_then(|file| file.take(200).read_to_end(&mut start));
            // One that cannot be read is refused later, with the cause.
            read.is_err() || String::from_utf8_lossy(&start).contains("common-purse")
        }
        _ => false,
    }
}

fn date_of_newest(files: &[PathBuf]) -> String {
    let newest = files.iter().filter_map(|file| fs::metadata(file).ok()?.modified().ok()).max();
    let date = |time| humantime::format_rfc3339(time).to_string()[.."YYYY-MM-DD".len()].to_owned();
    newest.filter(|&time| time > UNIX_EPOCH).map(date).unwrap_or_default()
}

fn key_of(file: &Path, seconds: u64) -> Result<Option<String>, String> {
    let bytes = read(file)?;
    guarded(file, seconds, move || grouping::key_of(&bytes))
}

/// Takes the files with one key. If they fail together, each is tried alone, so that only a bad one is left out.
fn entries_of(files: &[PathBuf], zip: &str, seconds: u64) -> Vec<Result<Described, Refused>> {
    let (subject, zip_name) = (if let [only] = files { only } else { Path::new(zip) }, zip.to_owned());
    let named: Result<Vec<_>, String> = files.iter().map(|file| Ok((name_of(file), read(file)?))).collect();
    let cause = match named.and_then(|named| guarded(subject, seconds, move || describe(&named, &zip_name))) {
        Ok(described) => return vec![Ok(described)],
        Err(cause) if files.len() == 1 => return vec![Err((subject.to_owned(), cause))],
        Err(cause) => cause,
    };
    let mut entries = Vec::from_iter(files.chunks(1).flat_map(|file| entries_of(file, zip, seconds)));
    let good =
        Vec::from_iter(files.iter().zip(&entries).filter(|(_, it)| it.is_ok()).map(|(file, _)| file.clone()));
    if good.len() == files.len() {
        entries.push(Ok(Described {
            doubt: Some(say!("cli-publish-one-by-one", cause)),
            ..Described::default()
        }));
    } else if !good.is_empty() {
        entries.retain(Result::is_err);
        entries.extend(entries_of(&good, zip, seconds));
    }
    entries
}

/// Works on a thread of its own, so that one file that stalls or panics cannot hold up a whole library.
/// A thread cannot be stopped, so one that is given up runs on until it ends or the program does.
fn guarded<Done: Send + 'static>(
    subject: &Path,
    seconds: u64,
    work: impl FnOnce() -> Result<Done, formats::Refusal> + Send + 'static,
) -> Result<Done, String> {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || _ = sender.send(work()));
    let done = match receiver.recv_timeout(Duration::from_secs(seconds)) {
        // The refusal's question is left out, since this command has no flags to answer it with.
        Ok(done) => done.map_err(|refusal| refusal.placed()),
        Err(RecvTimeoutError::Timeout) => Err(message!("cli-publish-too-slow", seconds)),
        Err(RecvTimeoutError::Disconnected) => Err(message!("cli-publish-crashed")),
    };
    done.map_err(about(subject))
}

#[test]
fn work_that_stalls_or_panics_is_refused_by_name() {
    let (_kept_open, never) = mpsc::channel::<()>();
    let stalled = guarded(Path::new("a.pb"), 0, move || Ok(never.recv()));
    assert_eq!(stalled.unwrap_err(), "a.pb: It took over 0 s. --time-limit allows more.");
    let crashed = guarded::<()>(Path::new("b.pb"), 60, || panic!("on purpose"));
    assert!(crashed.unwrap_err().starts_with("b.pb: The program broke down"));
}
