//! What the stage says in each scene.

use std::iter::repeat;

use itertools::{Itertools, chain};

use super::ending;
use crate::analysis::losers::dropped_in;
use crate::analysis::timeline::round_at;
use crate::analysis::{Scene, Status};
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

/// A heading and one short sentence. The rest is in [`details`].
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Caption {
    pub heading: String,
    pub sentence: String,
}

impl Caption {
    pub fn words(&self) -> usize {
        self.heading.split(' ').count() + self.sentence.split(' ').count()
    }
}

/// Of a scene at rest.
pub fn caption(narrator @ Narrator { count, story, units, .. }: Narrator, scene: usize) -> Caption {
    let (heading, sentence) = match (round_at(story, scene), story.raised()) {
        (Some(Scene { project, .. }), _) => {
            let (round, name) = (RoundIndex::new(scene - 1), excerpt(&narrator.names.full(*project), 200));
            (rules::page::round_heading(narrator, round, &name), rules::caption::of_round(narrator, round))
        }
        (None, _) if scene > 0 => (ending::heading(narrator), ending::sentence(narrator)),
        (None, Some(raised)) if story.rule.has_accounts() => {
            let (share, base, of) = (units.share(story.share), units.share(story.base_share), units.of());
            let why = match raised.spent_at_base == count.budget {
                true => say!("split-raised-anyway", share = &share),
                false => say!("caption-raised", share = &share, base, of),
            };
            (say!("split-heading-raised", share, of), why)
        }
        (None, _) => return before_raise(narrator),
    };
    Caption { heading, sentence }
}

/// Of the opening, until any raise of the share begins.
pub fn before_raise(narrator @ Narrator { story, units, .. }: Narrator) -> Caption {
    let heading = rules::page::opening_heading(story.rule, &units.share(story.base_share), units.of());
    Caption { heading, sentence: rules::caption::of_opening(narrator) }
}

/// A scene in full. In a round, each sentence belongs to the beat that shows it.
pub fn details(narrator: Narrator, scene: usize) -> Vec<(Option<Beat>, String)> {
    if round_at(narrator.story, scene).is_none() {
        let sentences = match scene {
            0 => [opening::sentences(narrator), regulation::shut_out_after(narrator, 0)].concat(),
            _ => ending::sentences(narrator),
        };
        return repeat(None).zip(sentences).collect();
    }
    let round = RoundIndex::new(scene - 1);
    let beats = [
        fate::why_it_wins(narrator, round),
        rules::who_pays(narrator, round),
        [what_follows(narrator, round), regulation::shut_out_after(narrator, round.number())].concat(),
    ];
    Beat::ALL.into_iter().zip(beats).flat_map(|(beat, all)| repeat(Some(beat)).zip(all)).collect()
}

/// The heading and the details as one paragraph.
pub fn paragraph(narrator: Narrator, scene: usize) -> String {
    let text = details(narrator, scene).into_iter().map(|(_, sentence)| sentence).join(" ");
    format!("{}. {text}", caption(narrator, scene).heading)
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
