//! What the stage says in each scene.

use std::iter::repeat;

use itertools::{Itertools, chain};

use super::ending;
use crate::analysis::Status;
use crate::analysis::losers::dropped_in;
use crate::analysis::timeline::round_at;
use crate::narration::{Narrator, fate, opening, regulation, rules};
use i18n::{excerpt, say};
use model::election::RoundIndex;

/// The three steps in which a round is told and shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Beat {
    Compare,
    Supporters,
    Pay,
}

impl Beat {
    pub const ALL: [Self; 3] = [Self::Compare, Self::Supporters, Self::Pay];
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Caption {
    pub heading: String,
    /// In a round, each sentence belongs to the beat that shows it.
    pub sentences: Vec<(Option<Beat>, String)>,
}

impl Caption {
    fn without_beats(heading: String, sentences: Vec<String>) -> Self {
        Self { heading, sentences: sentences.into_iter().map(|sentence| (None, sentence)).collect() }
    }

    /// The sentences, without the heading.
    pub fn text(&self) -> String {
        self.sentences.iter().map(|(_, sentence)| sentence.as_str()).join(" ")
    }

    /// The heading and the sentences as one paragraph.
    pub fn paragraph(&self) -> String {
        format!("{}. {}", self.heading, self.text())
    }
}

pub fn caption(narrator: Narrator, scene: usize) -> Caption {
    match round_at(narrator.story, scene) {
        Some(_) => round_caption(narrator, RoundIndex::new(scene - 1)),
        None if scene == 0 => {
            let sentences = [opening::sentences(narrator), regulation::shut_out_after(narrator, 0)].concat();
            Caption::without_beats(opening_heading(narrator), sentences)
        }
        None => Caption::without_beats(ending::heading(narrator), ending::sentences(narrator)),
    }
}

fn opening_heading(Narrator { story, units, .. }: Narrator) -> String {
    let (share, of) = (units.share(story.share), units.of());
    match story.raised() {
        Some(_) if story.rule.has_accounts() => say!("split-heading-raised", share, of),
        _ => rules::page::opening_heading(story.rule, &share, of),
    }
}

fn round_caption(narrator: Narrator, round: RoundIndex) -> Caption {
    let name = excerpt(&narrator.names.full(narrator.story.rounds[round].project), 200);
    let beats = [
        fate::why_it_wins(narrator, round),
        rules::who_pays(narrator, round),
        [what_follows(narrator, round), regulation::shut_out_after(narrator, round.number())].concat(),
    ];
    let sentences = Beat::ALL.into_iter().zip(beats).flat_map(|(beat, all)| repeat(Some(beat)).zip(all));
    Caption { heading: rules::page::round_heading(narrator, round, &name), sentences: sentences.collect() }
}

fn what_follows(narrator: Narrator, round: RoundIndex) -> Vec<String> {
    let Narrator { story, names, .. } = narrator;
    if story.rounds[round].phase().is_paid_from_common_budget() {
        return vec![say!("leaves", left = narrator.left_after(round.number()))];
    }
    let dropped = |status| {
        let projects = dropped_in(story, round, status);
        (!projects.is_empty()).then(|| (names.list(&projects), projects.len()))
    };
    let short = dropped(Status::Short).map(|(projects, count)| say!("dropped", projects, count));
    let uneven =
        dropped(Status::NoEvenSplit).map(|(projects, count)| say!("dropped-uneven", projects, count));
    chain![rules::page::emptied(narrator, round), short, uneven].collect()
}
