//! Work on a whole folder of elections, for `batch` and `publish`.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::{fs, io, thread};

use super::{about, while_working};
use explain::narration::list;
use i18n::message;

/// What is directly in the folder, in the order of the names.
pub fn files_in(folder: &Path) -> Result<Vec<PathBuf>, String> {
    let entries = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut files: Vec<PathBuf> = entries.map_err(unreadable(folder))?;
    files.sort();
    Ok(files)
}

pub fn unreadable(path: &Path) -> impl Fn(io::Error) -> String {
    move |error| about(path)(message!("cli-file-unreadable", cause = error.to_string()))
}

pub fn name_of(file: &Path) -> String {
    file.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// Names the first few of these files for a notice. Hidden files are not worth one.
pub fn mention(files: &[PathBuf]) -> Option<String> {
    let names = Vec::from_iter(files.iter().map(|file| name_of(file)).filter(|name| !name.starts_with('.')));
    (!names.is_empty()).then(|| list(&names, names.len(), 5))
}

pub fn size_of_all(files: &[PathBuf]) -> u64 {
    files.iter().filter_map(|file| fs::metadata(file).ok()).map(|file| file.len()).sum()
}

/// The largest items are begun first, so that no core is left with a city at the end. The results are in order.
pub fn on_all_cores<Item: Sync, Done: Send>(
    doing: String,
    items: &[Item],
    size: impl Fn(&Item) -> u64,
    work: impl Fn(&Item) -> Done + Sync,
) -> Vec<Done> {
    let (mut order, next) = (Vec::from_iter(0..items.len()), AtomicUsize::new(0));
    order.sort_by_cached_key(|&at| Reverse(size(&items[at])));
    while_working(doing, |report| {
        let ((sender, receiver), mut done) = (mpsc::channel(), BTreeMap::new());
        thread::scope(|scope| {
            for sender in std::iter::repeat_n(sender, thread::available_parallelism().map_or(1, usize::from))
            {
                let (mut taken, work) =
                    (std::iter::from_fn(|| order.get(next.fetch_add(1, Ordering::Relaxed))), &work);
                scope.spawn(move || taken.try_for_each(|&at| sender.send((at, work(&items[at]))).ok()));
            }
            for (at, result) in receiver {
                done.insert(at, result);
                report(done.len() as f64 / items.len() as f64);
            }
        });
        done.into_values().collect()
    })
}
