//! Which part of the worker answers each query. A release fetches a part only when one of its queries comes.

use count::Progress;
use formats::Refusal;
use publish::website::TownSite;

use super::*;

/// A query that [`serve`] knows.
pub trait Listed: Query {
    const TAG: u8;

    /// As it travels to a worker.
    fn encoded(&self) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(self.size_hint());
        bytes.push(Self::TAG);
        postcard::to_extend(self, bytes).expect("every query has a known length")
    }
}

/// Answers an encoded query. `None` if the bytes are no query that it knows.
pub type Serve = fn(Vec<u8>, &mut dyn FnMut(Progress)) -> Option<Vec<u8>>;

macro_rules! parts {
    ($($part:ident, $serve:ident: [$($query:ident),* $(,)?];)*) => {
        enum Tag {
            $($($query,)*)*
        }

        $($(impl Listed for $query {
            const TAG: u8 = Tag::$query as u8;
        })*)*

        #[derive(Clone, Copy)]
        pub enum Part {
            $($part),*
        }

        impl Part {
            pub fn of(request: &[u8]) -> Option<Self> {
                match *request.first()? {
                    $($($query::TAG)|* => Some(Self::$part),)*
                    _ => None,
                }
            }
        }

        $(pub fn $serve(request: Vec<u8>, report: &mut dyn FnMut(Progress)) -> Option<Vec<u8>> {
            match *request.first()? {
                $($query::TAG => answer::<$query>(request, report),)*
                _ => None,
            }
        })*

        /// Does all that a worker does, with every part at hand.
        pub fn serve(request: Vec<u8>, report: &mut dyn FnMut(Progress)) -> Option<Vec<u8>> {
            read_plainly(&request, report).or_else(|| match Part::of(&request)? {
                $(Part::$part => $serve(request, report)),*
            })
        }
    };
}

parts! {
    Counter, counter: [CountVote];
    Importer, importer: [FindProjectTables, ReadFile, ReadPublished];
    Analyst, analyst: [
        TraceCurve, ExplainProject, FindRescue, WhatIf, MeasureFairness, MakeExercise, CompareAlternatives, CountEach,
        SeekAdvice, MeasureCloseness, RecallCount,
    ];
    Verifier, verifier: [Verify];
    Exporter, exporter: [Export, Checksum];
    Publisher, publisher: [TownSite];
    Scanner, scanner: [ScanQrCodes, ScanBallots];
}

fn answer<Asked: Query>(request: Vec<u8>, report: &mut dyn FnMut(Progress)) -> Option<Vec<u8>> {
    let query: Asked = postcard::from_bytes(&request[1..]).ok()?;
    // A city's file is large, and the query has its own copy now.
    drop(request);
    postcard::to_allocvec(&query.answer(report)).ok()
}

/// The importer's answer about plain `.pb` files, which the counter can give without it.
pub fn read_plainly(request: &[u8], report: &mut dyn FnMut(Progress)) -> Option<Vec<u8>> {
    fn encoded(answer: impl serde::Serialize) -> Option<Vec<u8>> {
        postcard::to_allocvec(&Ok::<_, Refusal>(answer)).ok()
    }
    match request.split_first()? {
        (&ReadFile::TAG, query) => {
            encoded(postcard::from_bytes::<ReadFile>(query).ok()?.answer_plainly(report)?)
        }
        (&FindProjectTables::TAG, query) => {
            encoded(postcard::from_bytes::<FindProjectTables>(query).ok()?.answer_plainly()?)
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const PB: &str = "META\nkey;value\nbudget;9\nvote_type;approval\nPROJECTS\nproject_id;cost\na;5\nVOTES\nvoter_id;vote\n1;a,a\n";

    #[test]
    fn the_counter_reads_a_file_as_the_importer_does_or_not_at_all() {
        let plain = [PB.into(), format!("\u{feff}{PB}").into_bytes(), PB.replace('\n', "\r\n").into_bytes()];
        let others = [
            [PB.as_bytes(), b"\xb3;a\n"].concat(),
            format!("{PB}2;unknown\n").into_bytes(),
            format!("{PB}\0;a\n").into_bytes(),
            b"name,vote\nAda,a\n".to_vec(),
        ];
        for (files, is_plain) in [(&plain[..], true), (&others[..], false)] {
            for (bytes, beside) in files.iter().flat_map(|bytes| [(bytes, None), (bytes, Some(PB))]) {
                let others = Vec::from_iter(beside.map(|text| ("2.pb".to_owned(), text.as_bytes().into())));
                let (name, hints) = ("1.pb".to_owned(), Default::default());
                let query = ReadFile { name, bytes: bytes[..].into(), others, hints, is_accepted: false };
                let request = Request::new(&query).bytes;
                let in_full = importer(request.clone(), &mut |_| {}).filter(|_| is_plain);
                assert_eq!(read_plainly(&request, &mut |_| {}), in_full);
            }
        }
    }
}
