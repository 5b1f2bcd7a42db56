//! The work that a first visit starts with. The build does it once, so that the visit needs no engine.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::session::{Action, Answer, Event, Job, JobId, Session, Upload};
use explain::narration::Counted;
use formats::examples::Example;
use i18n::Catalogue;
use protocol::{Update, serve};

/// The count of Example 1, apart from whichever election is open.
#[derive(Default)]
pub struct FirstExample(Session);

impl FirstExample {
    /// This and [`Self::update`] give the job that is to be done next.
    pub fn open(&mut self) -> Option<Job> {
        self.act(Action::Open(Upload::of_example(Example::First, None)))
    }

    pub fn update(&mut self, job_id: JobId, update: Update<Answer>) -> Option<Job> {
        self.act(Action::Update(job_id, update))
    }

    pub fn counted(&self) -> Option<Arc<Counted>> {
        self.0.counted().cloned()
    }

    fn act(&mut self, action: Action) -> Option<Job> {
        self.0
            .act(action)
            .into_iter()
            .find_map(|event| if let Event::Start(job) = event { Some(job) } else { None })
    }
}

/// Each encoded request that opening Example 1 makes in any of these languages, with the engine's encoded answer.
pub fn first_visit_answers(catalogues: &[Catalogue]) -> Vec<(Vec<u8>, Vec<u8>)> {
    let all = catalogues.iter().flat_map(|catalogue| catalogue.clone().during(in_language_in_use));
    BTreeMap::from_iter(all).into_iter().collect()
}

fn in_language_in_use() -> Vec<(Vec<u8>, Vec<u8>)> {
    let (mut example, mut answers) = (FirstExample::default(), Vec::new());
    let mut next = example.open();
    while let Some(Job { job_id, request }) = next {
        let answer = serve(request.bytes.clone(), &mut |_| {}).expect("the session made this request");
        next = example.update(job_id, Update::Done((request.decode)(&answer)));
        answers.push((request.bytes, answer));
    }
    answers
}

#[test]
fn a_first_visit_reads_a_file_and_counts_it_in_each_language() {
    use i18n::Language;
    use protocol::{CountVote, Listed, ReadFile};
    use testing::catalogue;
    let answers = first_visit_answers(&Language::ALL.map(catalogue));
    let tags: Vec<_> = answers.iter().map(|(request, _)| request[0]).collect();
    assert_eq!(tags, [vec![CountVote::TAG; Language::ALL.len()], vec![ReadFile::TAG]].concat());
}
