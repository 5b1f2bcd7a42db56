//! The last answers that took long, so that going back to a screen does not work them out again.

use std::any::Any;
use std::collections::VecDeque;

/// An answer is kept if it took this long.
const LEAST_MILLISECONDS: f64 = 1000.0;
/// A request holds its whole election, so only this many bytes of them are kept.
pub const MOST_BYTES: usize = 32 << 20;

/// Each with its encoded request, the latest first. A worker keeps nothing, so a request has only one answer.
#[derive(Default)]
pub struct SlowAnswers(VecDeque<(Vec<u8>, Box<dyn Any>)>);

impl SlowAnswers {
    pub fn to<Answer: Clone + 'static>(&self, request: &[u8]) -> Option<Answer> {
        self.0.iter().find(|(known, _)| known == request)?.1.downcast_ref().cloned()
    }

    pub fn note(&mut self, request: &[u8], answer: Box<dyn Any>, milliseconds: f64) {
        if milliseconds >= LEAST_MILLISECONDS {
            self.0.push_front((request.to_vec(), answer));
        }
        while self.0.iter().map(|(request, _)| request.len()).sum::<usize>() > MOST_BYTES {
            self.0.pop_back();
        }
    }
}
