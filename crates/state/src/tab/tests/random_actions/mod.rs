//! Plays random actions, with answers that come late and out of order, and checks what must always hold.
//!
//! To cover a new action, add it to [`Step`], to [`step`] and to [`Player::take`].

use proptest::prelude::*;
use proptest::sample::select;

use super::browser::{Browser, OTHER_SITE, View};
use crate::editor::shorthand::{choice, cost, name};
use crate::*;
use explain::analysis::Scenario;
use formats::examples::Example;
use formats::link;
use model::election::{BallotKind, Choices, Decimal, Draft, Keyword, Preset, ProjectIndex};
use model::vote::Vote;
use testing::{RIVERTON, seeded};

mod editor;
mod views;

use editor::EditorStep;

#[derive(Clone, Debug)]
enum Step {
    Click(String),
    /// A link to the open election, as "Share" makes it.
    OpenOwnLink,
    OpenStored(usize),
    OpenUnstored,
    /// `None` is a file that gets refused.
    OpenFile(Option<Example>),
    /// The files of a vote with pots.
    OpenPots,
    New,
    /// "Open it as a new election".
    OpenCopy,
    Edit(Edit),
    InEditor(EditorStep),
    Undo,
    Redo,
    SetRules(Preset),
    TickFirstProject,
    TryBudget(u32),
    Cancel,
    Dismiss,
    Back,
    Forward,
    Reload,
    SetStorageFull(bool),
    RetryFetching,
}

fn step() -> impl Strategy<Value = Step> {
    let screens = ["#/count", "#/election", "#/results", "#/my-vote", "#/my-vote/2", "#/what-if", "#/mine"];
    let parts = [
        "#/pot/1/election",
        "#/pot/3/election",
        "#/pot/9/count",
        "#/merged/what-if",
        "#/merged-by-district/count",
    ];
    let elections = [
        "#/example/ranked",
        "#/example/committee/greedy",
        "#/city/town",
        "#/city/city/count",
        "#/city/missing",
        "#/city/pots.zip",
        "#/city/pots.zip/pot/2/election",
        "#/link/1/damaged",
        "#/nowhere",
    ];
    let line = || prop_oneof![(0..4usize).prop_map(Line::Project), (0..4usize).prop_map(Line::Row)];
    let cell = select(vec![Cell::Title, Cell::Budget, name(0), cost(1), Cell::Voters(0)]);
    let edit = prop_oneof![
        4 => (cell, "[1-9][0-9]?|x").prop_map(|(cell, text)| Edit::Type(cell, text)),
        1 => select(vec![Edit::AddProject, Edit::AddRow, Edit::Seats(true), Edit::Seats(false)]),
        1 => select(BallotKind::ALL).prop_map(Edit::Kind),
        1 => line().prop_map(Edit::Remove),
        1 => line().prop_map(Edit::Duplicate),
    ];
    let texts = prop::collection::vec("[1-9]0?|6o|1\\.200|", 1..4);
    let keys = (select(vec![Cell::Budget, cost(0)]), texts, any::<bool>());
    let change = prop_oneof![select(BallotKind::ALL).prop_map(Edit::Kind), Just(Edit::Seats(true))];
    let in_editor = prop_oneof![
        2 => keys.prop_map(|(cell, texts, is_left)| EditorStep::Keys(cell, texts, is_left)),
        1 => prop::collection::vec(change, 1..4).prop_map(EditorStep::RoundTrip),
        3 => (select(BallotKind::ALL), views::turns()).prop_map(|(kind, turns)| EditorStep::MixViews(kind, turns)),
        1 => edit.clone().prop_map(EditorStep::Regret),
        1 => (1..5usize).prop_map(EditorStep::PasteBallots),
        1 => select(vec![EditorStep::Preview, EditorStep::Export]),
    ];
    let files = [Some(Example::BigOrSmall), Some(Example::Points), None];
    prop_oneof![
        5 => select(screens.to_vec()).prop_map(|hash| Step::Click(hash.into())),
        3 => select(elections.to_vec()).prop_map(|hash| Step::Click(hash.into())),
        3 => select(parts.to_vec()).prop_map(|hash| Step::Click(hash.into())),
        1 => Just(Step::OpenPots),
        1 => (0..9usize).prop_map(Step::OpenStored),
        1 => select(files.to_vec()).prop_map(Step::OpenFile),
        2 => select(vec![Step::OpenOwnLink, Step::OpenUnstored, Step::New, Step::OpenCopy]),
        5 => edit.prop_map(Step::Edit),
        9 => in_editor.prop_map(Step::InEditor),
        2 => select(vec![Step::Undo, Step::Undo, Step::Redo]),
        2 => select(Preset::ALL).prop_map(Step::SetRules),
        1 => Just(Step::TickFirstProject),
        1 => (1..99u32).prop_map(Step::TryBudget),
        1 => select(vec![Step::Cancel, Step::Dismiss, Step::RetryFetching]),
        6 => select(vec![Step::Back, Step::Back, Step::Forward]),
        2 => Just(Step::Reload),
        1 => prop::bool::weighted(0.4).prop_map(Step::SetStorageFull),
    ]
}

struct Player {
    browser: Browser,
    /// For each history entry, what it must show when the player comes back to it.
    seen: Vec<Option<View>>,
    /// The last state of each election that the player typed or brought.
    entered: Vec<Vote>,
}

impl Player {
    fn vote(&self) -> Vote {
        self.browser.tab.session.document.vote.clone()
    }

    fn take(&mut self, step: Step) {
        let before = self.vote();
        let (generation, browser) = (self.browser.tab.session.generation, &mut self.browser);
        match step {
            Step::Click(hash) => self.navigate(|browser| browser.click(&hash)),
            Step::OpenOwnLink => match link::write(&before, Default::default()) {
                Ok(link) => self.navigate(|browser| browser.click(&link)),
                Err(_) => assert!(before.is_divided(), "only pots that an edit set at odds have no link"),
            },
            Step::OpenStored(which) => {
                let id = browser.stored().nth(which).map_or("gone", |(id, _)| id).to_owned();
                self.navigate(|browser| browser.click(&Route::Stored(id).hash()));
            }
            Step::OpenCopy => self.navigate(|browser| {
                browser.click("#/what-if");
                let (vote, screen) = (before.clone(), Some(Screen::Count));
                browser.send(Input::Create { vote, digest: String::new(), screen })
            }),
            Step::OpenUnstored => {
                let key = browser.tab.autosave.unstored().next().map(|tracked| tracked.key);
                key.into_iter().for_each(|key| self.change(Input::OpenUnstored(key)));
            }
            Step::OpenFile(example) => {
                browser.chosen = vec![("vote.pb".into(), example.map_or(&b"META"[..], Example::file).into())];
                self.change(Input::ChooseFiles);
            }
            Step::OpenPots => {
                browser.chosen = RIVERTON.map(|(name, text)| (name.into(), text.as_bytes().into())).into();
                self.change(Input::ChooseFiles);
            }
            Step::New => self.change(Action::New),
            Step::Edit(edit) => self.edit(edit),
            Step::InEditor(step) => return self.take_in_editor(step),
            Step::Undo => self.change(Action::Undo),
            Step::Redo => self.change(Action::Redo),
            Step::SetRules(preset) => self.change(Action::SetRules(preset.applied_to(&before.settings))),
            Step::TickFirstProject => self.tick_first_project(),
            Step::TryBudget(budget) => self
                .change(Input::SetScenario(Scenario { budget: Some(budget.into()), ..Scenario::default() })),
            Step::Cancel => self.change(Action::Cancel),
            Step::Dismiss => browser.send(Action::Dismiss),
            Step::RetryFetching => browser.send(Input::RetryFetching),
            Step::Back => browser.traverse(-1),
            Step::Forward => browser.traverse(1),
            // The browser asks before it drops unsaved changes, and this player stays.
            Step::Reload if browser.tab.has_unsaved_changes() => {}
            Step::Reload => return browser.reload(),
            Step::SetStorageFull(is_full) => {
                browser.is_full = is_full;
                browser.send(Input::RetrySaving);
            }
        }
        self.note_entered(generation, before);
    }

    /// Makes new history entries.
    fn navigate(&mut self, go: impl FnOnce(&mut Browser)) {
        let left = self.browser.at;
        go(&mut self.browser);
        self.seen.truncate(if self.browser.at > left { left + 1 } else { usize::MAX });
        if self.browser.at == left {
            self.forget_views_of_open_election();
        }
    }

    /// Changes the open election or puts another in its place, so the entries that showed it may differ now.
    fn change(&mut self, input: impl Into<Input>) {
        self.forget_views_of_open_election();
        self.navigate(|browser| browser.send(input));
    }

    fn forget_views_of_open_election(&mut self) {
        let draft = self.vote().draft().clone();
        for (at, view) in self.seen.iter_mut().enumerate() {
            view.take_if(|view| at == self.browser.at || view.draft == *draft);
        }
    }

    /// An edit is taken whole, or is refused with a cause. One that is taken can be undone and redone.
    fn edit(&mut self, edit: Edit) {
        let before = self.vote();
        // The editor is not shown until a published vote's ballots have come.
        if !self.browser.tab.session.has_ballots() {
            self.browser.send(Action::Edit(edit));
            assert_eq!(self.vote(), before, "an edit without the ballots");
            return self.navigate(|browser| browser.send(Action::FetchBallots));
        }
        let is_new_step = edit != Edit::Seats(before.seats);
        let session = &self.browser.tab.session;
        let is_editable = !before.is_divided()
            || (matches!(session.scope, Scope::Pot(_)) && !matches!(edit, Edit::Seats(_)));
        let pot = if let Scope::Pot(pot) = session.scope { pot } else { Default::default() };
        let is_possible = is_editable && edit.applied_to(session.document.sheet(pot)).is_ok();
        let scope = session.scope;
        self.change(Action::Edit(edit));
        self.browser.send(Action::FinishTyping);
        let after = self.vote();
        if !is_possible {
            assert_eq!((self.browser.tab.session.state(), after), ("error", before));
        } else if is_new_step && self.browser.tab.session.scope == scope {
            self.browser.send(Action::Undo);
            assert_eq!(self.vote(), before, "undo");
            self.browser.send(Action::Redo);
            assert_eq!(self.vote(), after, "redo");
        }
    }

    /// The ballot outlives a look at a friend's receipt.
    fn tick_first_project(&mut self) {
        let (browser, mine) = (&mut self.browser, Choices::new([(ProjectIndex::new(0), Decimal::ONE)]));
        let is_counted = browser.is_settled() && browser.tab.session.state() == "counted";
        if is_counted && browser.tab.screen == Screen::MyVote {
            self.navigate(|browser| browser.send(Input::SetBallot(mine.clone())));
            self.navigate(|browser| browser.click("#/my-vote/2"));
            self.browser.traverse(-1);
            assert_eq!(self.browser.tab.ballot(), mine);
        }
    }

    fn note_entered(&mut self, generation: u32, before: Vote) {
        let (session, now) = (&self.browser.tab.session, self.vote());
        if !session.is_own {
            return;
        }
        if session.generation == generation && now != before {
            self.entered.retain(|entered| *entered != before);
            self.entered.push(now);
        } else if session.generation != generation && self.browser.stored().all(|(_, stored)| stored != now) {
            self.entered.push(now);
        }
    }

    fn let_answer(&mut self, which: usize) {
        let (generation, before) = (self.browser.tab.session.generation, self.vote());
        let left = self.browser.at;
        self.browser.answer(which);
        self.seen.truncate(if self.browser.at > left { left + 1 } else { usize::MAX });
        self.note_entered(generation, before);
    }

    fn check(&mut self) {
        let Self { browser, seen, entered } = self;
        let (tab, view, location) = (&browser.tab, browser.view(), browser.location());

        for election in entered.iter() {
            let is_held =
                tab.autosave.unstored().any(|tracked| tracked.failure.is_some() && tracked.vote == *election);
            assert!(is_held || browser.stored().any(|(_, stored)| stored == *election), "lost: {election:?}");
        }
        assert_eq!(tab.session.activity, None, "it waits for nothing");
        if let Some(shown) = tab.session.transcript() {
            let vote = browser.whole_vote();
            let vote = if let Scope::Pot(pot) = view.scope { vote.only(pot) } else { vote };
            let afresh = count::count_vote(&vote, view.scope.pooling(), &mut |_| {}).unwrap();
            assert_eq!(*shown, afresh.record().to_json(), "the result is that of the open vote");
        }

        assert_eq!(tab.lacks_named_election(), location.hash.starts_with("#/city/missing"), "{location:?}");
        seen.resize(browser.history.len(), None);
        if tab.session.refused.is_some() || !view.screen.shows_the_open_election() || location.visit.is_none()
        {
            return;
        }
        if let Some(before) = seen[browser.at].replace(view.clone()) {
            assert_eq!(view, before, "{location:?} shows what it showed before");
        }
        let elsewhere = Browser::at(&location.hash, location.election.as_deref());
        if tab.session.is_own {
            assert!(
                elsewhere.tab.lacks_named_election(),
                "{location:?} tells another browser that it cannot open"
            );
        } else {
            let scenario =
                if view.screen == Screen::WhatIf { view.scenario.clone() } else { Scenario::default() };
            assert_eq!(View { scenario, ..view }, elsewhere.view(), "{location:?} in another browser");
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn nothing_entered_is_lost_and_an_address_shows_the_same_again(
        start in select(vec![("#/example/points", None), ("#/election", None), ("#/city/pots.zip", None), ("#/results", Some(OTHER_SITE))]),
        // After a step, either every answer comes, or only these do before the next step.
        steps in prop::collection::vec((step(), prop::option::weighted(0.3, prop::collection::vec(0..3usize, 0..3))), 1..40),
    ) {
        let mut player = Player { browser: Browser::at(start.0, start.1), seen: Vec::new(), entered: Vec::new() };
        player.check();
        for (step, answers) in steps.into_iter().chain([(Step::SetStorageFull(false), None), (Step::Reload, None)]) {
            player.take(step);
            match answers {
                Some(answers) => answers.into_iter().for_each(|which| player.let_answer(which)),
                None => {
                    player.settle();
                    player.check();
                }
            }
        }
    }
}
