//! The projects' rows on the board.

use super::context::use_stage;
use super::pictures;
use crate::ui::prelude::*;
use explain::animation::{Frame, ProjectRow, RowState};
use explain::narration::page::statement::Focus;
use explain::narration::page::status;

#[component]
pub fn Rows(frame: Memo<Frame>) -> impl IntoView {
    let label = say!("rows-label", of = use_stage().of());
    let projects = Memo::new(move |_| Vec::from_iter(frame.read().rows.iter().map(|row| row.project)));
    view! {
        <div role="group" aria-label=label>
            <For each=move || projects.get() key=|project| *project let:project>
                <Row frame project />
            </For>
        </div>
    }
}

#[component]
fn Row(frame: Memo<Frame>, project: ProjectIndex) -> impl IntoView {
    let (stage, focus) = (use_stage(), Focus::Project(project));
    let row = Memo::new(move |_| frame.read().rows.iter().find(|row| row.project == project).cloned());
    let (name, facts) =
        stage.narrate(|narrator| (narrator.names.full(project), status::facts(narrator, project)));
    let picture = pictures::of(&name);
    let whole_name = stage.narrate(|narrator| narrator.names.has_long()).then(|| name.clone());
    let style = move || {
        let ProjectRow { place, opacity, state, .. } = row.get()?;
        let colour = match state {
            RowState::Funded(round) | RowState::Winning(round) => {
                stage.draw(|stage| stage.winner_colour(round).css())
            }
            RowState::Running | RowState::Out => "var(--quiet)".to_owned(),
        };
        Some(format!("--place:{place:.3};--colour:{colour};opacity:{opacity:.2}"))
    };
    let class = move || row.read().as_ref().map(class_of);
    let is_followed = move || aria_bool(stage.followed.get() == Some(focus));
    let twin_count = Memo::new(move |_| row.get().map_or(0, |row| row.twins));
    let twins = move || (twin_count.get() > 0).then(|| status::twins(twin_count.get()));
    // A row that slides under a resting pointer has not been pointed at, so this waits for a move.
    let point = move |event: PointerEvent| {
        if event.pointer_type() == "mouse" && stage.pointed.get_untracked() != Some(focus) {
            stage.pointed.set(Some(focus));
        }
    };
    on_cleanup(move || _ = stage.pointed.try_update(|pointed| pointed.take_if(|pointed| *pointed == focus)));
    view! {
        <button
            type="button"
            role="switch"
            class=class
            style=style
            aria-checked=is_followed
            title=whole_name
            on:click=move |_| stage.press(focus)
            on:pointermove=point
            on:pointerleave=move |_| stage.pointed.set(None)
        >
            <span class="label">
                <span class="name">{picture}{name}</span>
                <span class="twins">{twins}</span>
                <span class="facts">{facts}</span>
            </span>
            <span class="status">{move || row.get().map(|row| row.status)}</span>
        </button>
    }
}

fn class_of(row: &ProjectRow) -> String {
    let state = match row.state {
        RowState::Funded(_) => "funded",
        RowState::Winning(_) => "leading",
        RowState::Running => "running",
        RowState::Out => "out",
    };
    format!("row {state}{}", if row.is_featured { " featured" } else { "" })
}
