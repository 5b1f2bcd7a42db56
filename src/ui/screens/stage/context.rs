//! What the parts of one stage share: its story, its moment, and what the viewer follows.

use crate::ui::prelude::*;
use explain::analysis::timeline::{last_scene, round_at};
use explain::animation::{Moment, Player, Stage};
use explain::narration::page::statement::{AccountStatement, Focus, statement};

#[derive(Clone, Copy)]
pub struct StageContext {
    pub preferences: Preferences,
    pub player: RwSignal<Player>,
    pub counted: StoredValue<Arc<Counted>>,
    /// The names in each column. It is empty except in a class vote.
    pub voter_names: StoredValue<Arc<[Vec<String>]>>,
    /// Whether the story is that of the count which the comparison step set aside.
    pub set_aside: bool,
    pub is_quiz: Signal<bool>,
    /// Whether it is a part of another screen, and not the screen itself.
    pub is_inset: bool,
    /// How many voters of each column are picked out, where pressing a column does that.
    pub group: Option<RwSignal<Vec<u32>>>,
    /// One voter's own account, shown beside the count.
    pub watched: RwSignal<Option<WatchedAccount>>,
    /// What is drawn.
    pub moment: Memo<Moment>,
    /// What the words are about. They do not wait for a step to finish moving.
    pub scene: Memo<usize>,
    /// Under the pointer or the keyboard's focus.
    pub pointed: RwSignal<Option<Focus>>,
    /// Chosen with a press. It stays until it is let go.
    pub followed: RwSignal<Option<Focus>>,
}

pub fn use_stage() -> StageContext {
    expect_context()
}

impl StageContext {
    pub fn new(counted: Arc<Counted>, player: RwSignal<Player>, is_quiz: Signal<bool>) -> Self {
        Self {
            preferences: use_preferences(),
            player,
            counted: StoredValue::new(counted),
            voter_names: StoredValue::new(Arc::default()),
            set_aside: false,
            is_quiz,
            is_inset: false,
            group: None,
            watched: RwSignal::default(),
            moment: Memo::new(move |_| player.read().moment()),
            scene: Memo::new(move |_| player.read().destination().scene),
            pointed: RwSignal::default(),
            followed: RwSignal::default(),
        }
    }

    /// For words and figures. It subscribes to nothing.
    pub fn narrate<Part>(self, part: impl FnOnce(Narrator) -> Part) -> Part {
        part(Narrator::new(&self.counted.get_value(), self.set_aside))
    }

    /// For shapes and colours. It subscribes to the theme and to the quiz.
    pub fn draw<Part>(self, part: impl FnOnce(Stage) -> Part) -> Part {
        let (voter_names, palette, is_quiz) =
            (self.voter_names.get_value(), self.preferences.palette(), self.is_quiz.get());
        self.narrate(|narrator| part(Stage { narrator, palette, voter_names: &voter_names, is_quiz }))
    }

    pub fn last_scene(self) -> usize {
        self.narrate(|narrator| last_scene(narrator.story))
    }

    pub fn round_count(self) -> usize {
        self.narrate(|narrator| narrator.story.rounds.len())
    }

    pub fn is_round(self, scene: usize) -> bool {
        self.narrate(|narrator| round_at(narrator.story, scene).is_some())
    }

    /// The value of `$of` in a message.
    pub fn of(self) -> &'static str {
        self.narrate(|narrator| narrator.of())
    }

    pub fn statement(self, focus: Focus, rounds_paid: usize) -> AccountStatement {
        self.narrate(|narrator| statement(narrator, &self.voter_names.get_value(), focus, rounds_paid))
    }

    pub fn focus(self) -> Option<Focus> {
        self.pointed.get().filter(|_| self.group.is_none()).or(self.followed.get())
    }

    pub fn followed_project(self) -> Option<ProjectIndex> {
        if let Some(Focus::Project(project)) = self.followed.get() { Some(project) } else { None }
    }

    /// Follows it, or lets it go if it is followed already.
    pub fn press(self, focus: Focus) {
        if let (Some(group), Focus::Column(column)) = (self.group, focus) {
            let all = self.narrate(|narrator| narrator.story.columns[column].voters);
            return group.update(|members| members[column] = if members[column] == all { 0 } else { all });
        }
        self.followed.update(|followed| *followed = (*followed != Some(focus)).then_some(focus));
        self.pointed.set(None);
    }
}
