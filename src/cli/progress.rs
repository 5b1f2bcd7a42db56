//! A line on the terminal for work that takes over a second. Ctrl+C stops the program as it does any other.

use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use i18n::say;

const PATIENCE: Duration = Duration::from_secs(1);

/// `work` is given a function to report its progress to, from 0 to 1. A pipe or a file gets no line.
pub fn while_working<Done>(doing: String, work: impl FnOnce(&mut dyn FnMut(f64)) -> Done) -> Done {
    if !io::stderr().is_terminal() {
        return work(&mut |_| {});
    }
    let (percent, (working, ended)) = (&AtomicU32::new(0), mpsc::channel());
    thread::scope(|scope| {
        scope.spawn(move || show(&mut io::stderr(), &doing, percent, &ended, PATIENCE));
        // The channel closes when this is dropped, even by a panic.
        let _working = working;
        work(&mut |done| percent.store((done * 100.0).min(99.0) as u32, Ordering::Relaxed))
    })
}

/// Rewrites one line until the channel closes, and then wipes it.
fn show(
    out: &mut impl Write,
    doing: &str,
    percent: &AtomicU32,
    ended: &Receiver<()>,
    patience: Duration,
) -> io::Result<()> {
    let (start, mut wait, mut width) = (Instant::now(), patience, 0);
    while ended.recv_timeout(wait) != Err(RecvTimeoutError::Disconnected) {
        let (percent, seconds) = (percent.load(Ordering::Relaxed), start.elapsed().as_secs());
        let line = say!("cli-progress", doing, percent, seconds);
        (wait, width) = (patience / 4, line.chars().count().max(width));
        write!(out, "\r{line:width$}")?;
    }
    if width > 0 { write!(out, "\r{:width$}\r", "") } else { Ok(()) }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What is written if the work ends after this many lines.
    fn written(lines: usize) -> String {
        let (mut out, (working, ended)) = (Vec::new(), mpsc::channel());
        (0..lines).for_each(|_| working.send(()).unwrap());
        drop(working);
        show(&mut out, "Counting…", &AtomicU32::new(42), &ended, PATIENCE).unwrap();
        String::from_utf8(out).unwrap()
    }

    #[test]
    fn quick_work_writes_nothing_and_slow_work_leaves_no_trace() {
        assert_eq!(written(0), "");
        let line = "Counting… 42%, 0 s. Ctrl+C stops it.";
        assert_eq!(written(1), format!("\r{line}\r{}\r", " ".repeat(line.chars().count())));
    }
}
