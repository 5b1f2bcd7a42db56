//! Questions that count an election again: by other rules, or without some ballots.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Query;
use super::counting::as_fraction;
use count::Progress;
use explain::analysis::advice::{Advice, advise};
use explain::analysis::alternatives::{self, Alternatives, KnownWinners};
use explain::analysis::closeness::{Closeness, closeness};
use explain::analysis::{Source, Summary, whole};
use formats::Refusal;
use model::election::{CountOptions, Draft, Election, Settings};
use model::vote::{Pooling, Vote};

/// A vote's outcome under each set of rules, with its pots kept apart.
#[derive(Clone, Serialize, Deserialize)]
pub struct CountEach {
    pub vote: Vote,
    pub rules: Vec<Settings>,
}

impl Query for CountEach {
    type Answer = Vec<Summary>;

    fn size_hint(&self) -> usize {
        self.vote.size_hint()
    }

    fn answer(self, report: &mut dyn FnMut(Progress)) -> Result<Vec<Summary>, Refusal> {
        let mut report = as_fraction(report);
        let together =
            self.vote.is_divided().then(|| Election::new(&*whole::ballots(&self.vote)?)).transpose()?;
        let count = |(at, settings): (usize, &Settings)| {
            let mut report = |own: Progress| report((at as f64 + own.done) / self.rules.len() as f64);
            report(Progress::default());
            let count = count::count_vote(
                &self.vote.with_settings(settings.clone()),
                Pooling::Separate,
                &mut report,
            )?;
            Ok(Summary::new(
                together.as_ref().unwrap_or(&count.elections[0].election),
                Source::Counted,
                count.winners(),
            ))
        };
        self.rules.iter().enumerate().map(count).collect()
    }
}

/// A rule that does much better than the chosen one, if there is any.
#[derive(Clone, Serialize, Deserialize)]
pub struct SeekAdvice {
    pub draft: Arc<Draft>,
    pub settings: Settings,
    pub outcome: Summary,
}

impl Query for SeekAdvice {
    type Answer = Option<Advice>;

    fn answer(self, _: &mut dyn FnMut(Progress)) -> Result<Option<Advice>, Refusal> {
        Ok(advise(&self.draft, &self.settings, &self.outcome)?)
    }
}

#[derive(Serialize, Deserialize)]
pub struct MeasureCloseness {
    pub draft: Arc<Draft>,
    pub options: CountOptions,
    pub seed: u32,
}

impl Query for MeasureCloseness {
    type Answer = Closeness;

    fn answer(self, report: &mut dyn FnMut(Progress)) -> Result<Closeness, Refusal> {
        Ok(closeness(&self.draft, &self.options, self.seed, &mut as_fraction(report))?)
    }
}

/// A vote of several pots, counted in each other way.
#[derive(Serialize, Deserialize)]
pub struct CompareAlternatives {
    pub vote: Vote,
    pub known: Vec<KnownWinners>,
}

impl Query for CompareAlternatives {
    type Answer = Arc<Alternatives>;

    fn size_hint(&self) -> usize {
        self.vote.size_hint()
    }

    fn answer(self, report: &mut dyn FnMut(Progress)) -> Result<Self::Answer, Refusal> {
        Ok(Arc::new(alternatives::compare(&self.vote, &self.known, &mut as_fraction(report))?))
    }
}
