//! The work that a first visit starts with. The build does it once, so that the visit needs no engine.

use std::collections::BTreeMap;

use super::session::{Action, Event, Job, Session, Upload};
use formats::examples::Example;
use i18n::Catalogue;
use protocol::{Update, serve};

/// Each encoded request that opening Example 1 makes in any of these languages, with the engine's encoded answer.
/// The requests differ only in their currency.
pub fn first_visit_answers(catalogues: &[Catalogue]) -> Vec<(Vec<u8>, Vec<u8>)> {
    let all = catalogues.iter().flat_map(|catalogue| catalogue.clone().during(in_language_in_use));
    BTreeMap::from_iter(all).into_iter().collect()
}

fn in_language_in_use() -> Vec<(Vec<u8>, Vec<u8>)> {
    let (mut session, mut answers) = (Session::default(), Vec::new());
    let mut events = session.act(Action::Open(Upload::of_example(Example::First, None)));
    while let Some(event) = events.pop() {
        let Event::Start(Job { job_id, request }) = event else { continue };
        let answer = serve(request.bytes.clone(), &mut |_| {}).expect("the session made this request");
        events.extend(session.act(Action::Update(job_id, Update::Done((request.decode)(&answer)))));
        answers.push((request.bytes, answer));
    }
    answers
}

#[test]
fn a_first_visit_reads_a_file_and_counts_it_in_each_currency() {
    use i18n::Language;
    use protocol::{CountVote, Listed, ReadFile};
    use testing::catalogue;
    let answers = first_visit_answers(&Language::ALL.map(catalogue));
    let tags: Vec<_> = answers.iter().map(|(request, _)| request[0]).collect();
    assert_eq!(tags, [ReadFile::TAG, CountVote::TAG, CountVote::TAG, CountVote::TAG]);
}
