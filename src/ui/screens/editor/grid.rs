//! The grid of ballots. One row can stand for many voters, and only the part in view is on the page.

use super::cell::{TextCell, TickCell};
use super::current_ballot::{breach, in_words};
use super::cursor::Cursor;
use crate::ui::prelude::*;
use state::Cell;
use state::virtual_list::{VirtualList, Window};

/// Sizes in ems. The style sheet takes them from the grid's variables.
const ROW: f64 = 2.4;
const HEAD: f64 = 3.4;
const ROWS_IN_VIEW: f64 = 11.5;
const NARROW_COLUMN: f64 = 3.4;
const WIDE_COLUMN: f64 = 5.6;
/// With more projects than this, a row's few marks are hard to find, so it also lists them.
const MOST_UNLISTED: usize = 20;
const LIST_COLUMN: f64 = 22.0;

#[derive(Clone, Copy)]
struct Grid {
    cursor: Cursor,
    kind: Memo<BallotKind>,
    has_lists: Memo<bool>,
    columns: Memo<Window>,
}

#[component]
pub fn BallotGrid(cursor: Cursor, kind: Memo<BallotKind>, projects: Memo<usize>) -> impl IntoView {
    let (draft, frame, scrolled) =
        (cursor.editor.store.draft, NodeRef::<html::Div>::new(), RwSignal::new((0.0, 0.0)));
    let size = use_size(frame, true);
    let em = Memo::new(move |_| size.get().map_or(16.0, |size| size.em));
    let has_lists = Memo::new(move |_| projects.get() > MOST_UNLISTED);
    let column = Memo::new(move |_| {
        let are_short = draft.read().projects.iter().all(|project| project.title().chars().nth(4).is_none());
        if are_short { NARROW_COLUMN } else { WIDE_COLUMN }
    });
    let list = move || if has_lists.get() { LIST_COLUMN } else { 0.0 };
    let down = move || VirtualList {
        count: cursor.count.get(),
        item: ROW * em.get(),
        view: ROWS_IN_VIEW * ROW * em.get(),
    };
    let across = move || {
        let view =
            if has_lists.get() { size.get().map_or(0.0, |size| size.width) } else { f64::from(u16::MAX) };
        VirtualList { count: projects.get(), item: column.get() * em.get(), view }
    };
    let rows = Memo::new(move |_| down().window(scrolled.get().1));
    let columns = Memo::new(move |_| across().window(scrolled.get().0 - list() * em.get()));
    let note_scroll = move || {
        frame
            .get_untracked()
            .map(|frame| scrolled.set((frame.scroll_left().into(), frame.scroll_top().into())))
    };
    let pending = StoredValue::new(None);
    Effect::new(move || {
        let Some((position, column)) = cursor.wanted.get() else { return };
        let (left, top) = scrolled.get_untracked();
        let to = untrack(|| {
            let is_across = column == 0 || columns.read().items.contains(&(column - 1));
            let is_down = rows.read().items.contains(&position);
            (
                if is_across { left } else { across().scroll_to(column - 1) + list() * em.get() },
                if is_down { top } else { down().scroll_to(position) },
            )
        });
        scrolled.set(to);
        // The frame can scroll that far only once the new rows are in it.
        pending.set_value(Some(to));
        request_animation_frame(move || {
            if let (Some(Some(frame)), Some(Some((left, top)))) =
                (frame.try_get_untracked(), pending.try_update_value(Option::take))
            {
                frame.scroll_to_with_x_and_y(left, top);
            }
        });
    });

    let grid = Grid { cursor, kind, has_lists, columns };
    let heading = move |at: usize| {
        let title =
            Memo::new(move |_| draft.read().projects.get(at).map(|project| excerpt(project.title(), 120)));
        view! {
            <div role="columnheader" class="mark" title=title>
                <span>{title}</span>
            </div>
        }
    };
    let digits = Memo::new(move |_| grouped(draft.read().rows.len() as u64).chars().count());
    let variables = move || {
        format!(
            "--row:{ROW}em;--head:{HEAD}em;--rows:{ROWS_IN_VIEW};--column:{}em;--list:{}em;--digits:{}",
            column.get(),
            list(),
            digits.get()
        )
    };
    let shown_rows = move || Vec::from_iter(rows.get().items.map(|position| cursor.place_at(position)));
    view! {
        <div
            class="grid"
            role="table"
            aria-label=say!("ballots-heading")
            aria-rowcount=move || cursor.count.get() + 1
            style=variables
            node_ref=frame
            on:scroll=move |_| _ = pending.get_value().is_none().then(note_scroll)
        >
            <div role="row" class="head">
                <div role="columnheader" class="lead-cell">
                    {say!("accounts-voters")}
                </div>
                <Show when=move || has_lists.get()>
                    <div role="columnheader" class="list">
                        {say!("accounts-ballot")}
                    </div>
                </Show>
                <CellsInView columns>
                    <For each=move || columns.get().items key=|at| *at children=heading />
                </CellsInView>
            </div>
            <div
                role="rowgroup"
                style:padding-top=move || pixels(rows.read().before)
                style:padding-bottom=move || pixels(rows.read().after)
            >
                <For each=shown_rows key=|row| *row let:row>
                    <GridRow grid row />
                </For>
            </div>
        </div>
    }
}

fn pixels(length: f64) -> String {
    format!("{length:.1}px")
}

/// A row's cells in view, with room on each side for the others.
#[component]
fn CellsInView(columns: Memo<Window>, children: Children) -> impl IntoView {
    let (before, after) = (move || pixels(columns.read().before), move || pixels(columns.read().after));
    view! {
        <div role="none" class="marks" style:padding-left=before style:padding-right=after>
            {children()}
        </div>
    }
}

#[component]
fn GridRow(grid: Grid, row: usize) -> impl IntoView {
    let Grid { cursor, kind, has_lists, columns } = grid;
    let draft = cursor.editor.store.draft;
    let choice = move |column: usize| {
        let cell = Cell::Choice { row, project: ProjectIndex::new(column) };
        let input = move || match kind.get() {
            BallotKind::Approval => view! { <TickCell cell /> }.into_any(),
            BallotKind::Score | BallotKind::Ranked => view! { <TextCell cell /> }.into_any(),
        };
        view! {
            <div role="cell" class="mark">
                {input}
            </div>
        }
    };
    let breach = Memo::new(move |_| breach(&draft.read(), row));
    let list = move || {
        let words = Memo::new(move |_| in_words(&draft.read(), row, 24));
        view! {
            <div role="cell" class="list">
                {words}
            </div>
        }
    };
    let flag = |breach: String| {
        view! {
            <span class="flag" role="img" aria-label=breach>
                "!"
            </span>
        }
    };
    let is_current = move || cursor.current.get().is_some_and(|(place, _)| place == row);
    view! {
        <div role="row" class:here=is_current class:breach=move || breach.read().is_some()>
            <div role="rowheader" class="lead-cell" title=breach>
                <span class="place">{grouped(row as u64 + 1)}</span>
                <TextCell cell=Cell::Voters(row) />
                {move || breach.get().map(flag)}
            </div>
            {move || has_lists.get().then(list)}
            <CellsInView columns>
                <For each=move || columns.get().items key=|column| *column children=choice />
            </CellsInView>
        </div>
    }
}
