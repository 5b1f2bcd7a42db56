//! The stage: the count, played round by round.

use std::sync::Arc;

use leptos::prelude::*;

use super::parts::{button, dropdown, toggle};
use super::{App, header, waiting};
use crate::election::{Keyword, Rule};
use crate::report;
use crate::session::{Counted, Document, Example};
use crate::stage::{Focus, Moment, Stage};
use crate::wording::{excerpt, say};

mod accounts;
mod board;
mod canvas;
mod caption;
mod clock;
mod controls;
mod table;

/// The board has a row for each of this many projects. Beyond, a list is needed to reach the rest.
const FEW_PROJECTS: usize = 9;

/// One story on the stage, and what the viewer follows in it.
#[derive(Clone, Copy)]
struct Show {
    app: App,
    counted: StoredValue<Arc<Counted>>,
    is_set_aside: bool,
    /// What is drawn.
    moment: Memo<Moment>,
    /// What the words are about. They do not wait for a step to finish moving.
    scene: Memo<usize>,
    /// Under the pointer or the keyboard's focus.
    pointed: RwSignal<Option<Focus>>,
    /// Chosen with a press. It stays until it is let go.
    followed: RwSignal<Option<Focus>>,
}

impl Show {
    fn read<Part>(self, part: impl FnOnce(Stage) -> Part) -> Part {
        let counted = self.counted.get_value();
        part(Stage::new(&counted, self.is_set_aside))
    }

    fn focus(self) -> Option<Focus> {
        self.pointed.get().or(self.followed.get())
    }

    fn followed_project(self) -> Option<usize> {
        if let Some(Focus::Project(project)) = self.followed.get() { Some(project) } else { None }
    }

    /// Follows it, or lets it go if it is followed already.
    fn press(self, focus: Focus) {
        self.followed.update(|followed| *followed = (*followed != Some(focus)).then_some(focus));
        self.pointed.set(None);
    }
}

pub fn screen(app: App) -> AnyView {
    waiting::with_result(app, stage)
}

fn stage(app: App, counted: Arc<Counted>) -> AnyView {
    let show = Show {
        app,
        counted: StoredValue::new(counted),
        is_set_aside: app.shows_set_aside.get(),
        moment: Memo::new(move |_| app.player.read().moment()),
        scene: Memo::new(move |_| app.player.read().destination().scene),
        pointed: RwSignal::default(),
        followed: RwSignal::default(),
    };
    clock::run(app.player);
    let shows_table = RwSignal::new(false);
    view! {
        <div class="stage">
            {header::subject(app)}
            {welcome(show)}
            {set_aside_switch(show)}
            {caption::caption(show)}
            {board::board(show)}
            {controls::controls(show)}
        </div>
        <div class="below-stage">
            <div class="actions">
                {toggle(say!("show-table"), shows_table)}
                {project_picker(show)}
                <span class="aside keys">{say!("keys-hint")}</span>
            </div>
            {table::table(show, shows_table)}
        </div>
    }
    .into_any()
}

/// An example's introduction. Once the count has begun, its place goes to a hint.
fn welcome(show: Show) -> AnyView {
    let example = show.app.select(|session| {
        let Document { example, is_edited, .. } = session.document;
        example.filter(|&example| {
            !is_edited && (example != Example::First || session.options().rule == Rule::EqualShares)
        })
    });
    let banner = move || {
        let example = example.get().filter(|_| !show.app.shows_maths.get())?;
        Some(view! {
            <div class="welcome" class:begun=move || { show.scene.get() > 0 }>
                <p>{say!("example-welcome", example = example.keyword())}</p>
                <p>{say!("example-hint", of = show.read(|stage| stage.units.of()))}</p>
            </div>
        })
    };
    banner.into_any()
}

fn set_aside_switch(show: Show) -> Option<AnyView> {
    let rule =
        show.read(|stage| stage.count.set_aside.as_ref().map(|story| report::rule_name(story.rule)))?;
    let (about, label) = match show.is_set_aside {
        true => (say!("set-aside-shown"), say!("set-aside-leave")),
        false => (say!("set-aside-hidden", rule = rule), say!("set-aside-watch")),
    };
    let switch = button("quiet", label, move || show.app.tell(!show.is_set_aside));
    Some(view! { <p class="set-aside">{about} " " {switch}</p> }.into_any())
}

fn project_picker(show: Show) -> Option<AnyView> {
    let (mut choices, of) = show.read(|stage| {
        let choice = |project: usize| (project.to_string(), excerpt(&stage.name(project), 70));
        (Vec::from_iter((0..stage.count.projects.len()).map(choice)), stage.units.of())
    });
    if choices.len() <= FEW_PROJECTS {
        return None;
    }
    choices.sort_by_cached_key(|(_, name)| name.to_lowercase());
    choices.insert(0, (String::new(), say!("follow-none")));
    let chosen = Signal::derive(move || {
        show.followed_project().map(|project| project.to_string()).unwrap_or_default()
    });
    Some(dropdown(say!("follow-project", of = of), choices, chosen, move |project| {
        show.followed.set(project.parse().ok().map(Focus::Project))
    }))
}
