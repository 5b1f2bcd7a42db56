//! A phone's view of the ballots: one at a time, as a list to tick.

use super::cell::{LabelledCell, TextCell, TickCell};
use super::cursor::Cursor;
use crate::ui::prelude::*;
use state::Cell;

#[component]
pub fn OneBallot(
    cursor: Cursor,
    kind: Memo<BallotKind>,
    projects: Memo<usize>,
    add: Callback<()>,
) -> impl IntoView {
    let draft = cursor.editor.store.draft;
    // A search or a deletion may have taken the current ballot out of those that are shown.
    let position = Memo::new(move |_| {
        let last = cursor.count.get().checked_sub(1)?;
        Some(cursor.place().map_or(0, |place| cursor.position_of(place)).min(last))
    });
    let row = Memo::new(move |_| position.get().map(|position| cursor.place_at(position)));
    Effect::new(move || {
        if row.get() != cursor.place() {
            cursor.current.set(row.get().map(|row| (row, 0)));
        }
    });
    let turn = move |label: String, by: isize| {
        let next = move || position.get()?.checked_add_signed(by).filter(|&next| next < cursor.count.get());
        let on_press = move || untrack(|| cursor.current.set(next().map(|next| (cursor.place_at(next), 0))));
        view! { <Command label is_enabled=Signal::derive(move || next().is_some()) on_press /> }
    };
    let line = move |row: usize, at: usize| {
        let cell = Cell::Choice { row, project: ProjectIndex::new(at) };
        let title = move || draft.read().projects.get(at).map(|project| excerpt(project.title(), 120));
        let input = match kind.get_untracked() {
            BallotKind::Approval => view! { <TickCell cell /> }.into_any(),
            BallotKind::Score | BallotKind::Ranked => view! { <TextCell cell /> }.into_any(),
        };
        view! { <li>{input} <label for=super::cell::id(cell)>{title}</label></li> }
    };
    let ballot = move || {
        let row = row.get()?;
        // A ranking has buttons of its own below.
        let listed = if kind.get() == BallotKind::Ranked { 0 } else { projects.get() };
        let is_shared = draft.read_untracked().rows.get(row).is_some_and(|row| row.voters != 1);
        Some(view! {
            <ul>{(0..listed).map(|at| line(row, at)).collect_view()}</ul>
            <details open=is_shared>
                <summary>{say!("ballot-shared")}</summary>
                <LabelledCell cell=Cell::Voters(row) />
            </details>
        })
    };
    let place =
        move || position.get().map(|at| say!("ballot-place", place = at + 1, count = cursor.count.get()));
    let is_last = Memo::new(move |_| position.get().is_some_and(|at| at + 1 == cursor.count.get()));
    // A blank ballot is a voter too, so pressing on must not add them by mistake.
    let has_choices = Signal::derive(move || {
        row.get()
            .is_some_and(|row| draft.read().rows.get(row).is_some_and(|it| it.choices.entries().len() > 0))
    });
    let onward = move || match is_last.get() {
        true => {
            view! { <Command label=say!("ballot-new") is_enabled=has_choices on_press=move || add.run(()) /> }
                .into_any()
        }
        false => turn(say!("next"), 1).into_any(),
    };
    view! {
        <div class="one-ballot" hidden=move || row.get().is_none()>
            <div class="actions">
                {turn(say!("back"), -1)} <strong aria-live="polite">{place}</strong> {onward}
            </div>
            {ballot}
        </div>
    }
}
