//! What the two tables share: a current line, and the commands that act on it.

use super::{Editor, cell, keys};
use crate::ui::prelude::*;
use state::{Edit, Line};

#[derive(Clone, Copy, PartialEq)]
pub enum LineCommand {
    Duplicate,
    Up,
    Down,
    Delete,
}

#[derive(Clone, Copy)]
pub struct Cursor {
    pub editor: Editor,
    /// Any line of the table.
    table: Line,
    /// The places of the lines shown, while a search hides the others.
    pub found: RwSignal<Option<Arc<[usize]>>>,
    pub count: Memo<usize>,
    pub columns: Signal<usize>,
    /// The place of the line that last had the focus, and the column.
    pub current: RwSignal<Option<(usize, usize)>>,
    /// The position among the lines shown, and the column, that the table should bring into view.
    pub wanted: RwSignal<Option<(usize, usize)>>,
}

impl Cursor {
    pub fn new(editor: Editor, table: Line, columns: Signal<usize>) -> Self {
        let found = RwSignal::new(None::<Arc<[usize]>>);
        let count = Memo::new(move |_| {
            found.read().as_ref().map_or(table.count(&editor.store.draft.read()), |found| found.len())
        });
        let (current, wanted) = Default::default();
        Self { editor, table, found, count, columns, current, wanted }
    }

    pub fn place_at(self, position: usize) -> usize {
        self.found.read().as_ref().and_then(|found| found.get(position).copied()).unwrap_or(position)
    }

    pub fn position_of(self, place: usize) -> usize {
        let found = self.found.read_untracked();
        found.as_ref().map_or(place, |found| found.partition_point(|&other| other < place))
    }

    /// The current line's place, while there is such a line.
    pub fn place(self) -> Option<usize> {
        let (place, _) = self.current.get()?;
        (place < self.table.count(&self.editor.store.draft.read())).then_some(place)
    }

    pub fn go(self, position: usize, column: usize) {
        let (editor, place) = (self.editor, untrack(|| self.place_at(position)));
        let (line, seats) = (self.table.at(place), editor.seats.get_untracked());
        let cell = line.cell(column, &editor.store.draft.read_untracked(), seats);
        self.current.set(Some((place, column)));
        if cell.is_some_and(|cell| !editor.focus(cell)) {
            self.wanted.set(Some((position, column)));
        }
    }

    /// Adds a line and makes it the current one. Gives its place.
    pub fn append(self, edit: Edit) -> usize {
        self.found.set(None);
        let place = self.table.count(&self.editor.store.draft.read_untracked());
        self.editor.edit(edit);
        self.current.set(Some((place, 0)));
        place
    }

    /// The same, and gives it the focus.
    pub fn add(self, edit: Edit) {
        self.go(self.append(edit), 0);
    }

    /// The edit, and where the current line is afterwards. Lines move only while all are shown.
    fn plan(self, command: LineCommand) -> Option<(Edit, usize)> {
        let (place, count) = (self.place()?, self.table.count(&self.editor.store.draft.read()));
        let (line, can_move) = (self.table.at(place), self.found.read().is_none());
        match command {
            LineCommand::Duplicate => Some((Edit::Duplicate(line), place + 1)),
            LineCommand::Up => (can_move && place > 0).then(|| (Edit::Swap(line, place - 1), place - 1)),
            LineCommand::Down => {
                (can_move && place + 1 < count).then(|| (Edit::Swap(line, place + 1), place + 1))
            }
            LineCommand::Delete => Some((Edit::Remove(line), place.min(count.saturating_sub(2)))),
        }
    }

    /// From the keyboard, the focus follows the line.
    pub fn run(self, command: LineCommand) {
        if let Some((place, column)) = self.perform(command) {
            self.go(self.position_of(place), column);
        }
    }

    fn perform(self, command: LineCommand) -> Option<(usize, usize)> {
        let ((edit, place), (_, column)) = (untrack(|| self.plan(command))?, self.current.get_untracked()?);
        self.editor.edit(edit);
        // During a search the next line may be hidden, and must not be deleted unseen.
        let current = Some((place, column))
            .filter(|_| command != LineCommand::Delete || self.found.read_untracked().is_none());
        self.current.set(current);
        current
    }
}

#[component]
pub fn LineCommands(cursor: Cursor) -> impl IntoView {
    let button = move |command, label| {
        let is_enabled = Signal::derive(move || cursor.plan(command).is_some());
        let on_press = move || {
            cursor
                .wanted
                .set(cursor.perform(command).map(|(place, column)| (cursor.position_of(place), column)));
        };
        view! { <Command label is_enabled is_destructive=command == LineCommand::Delete on_press /> }
    };
    view! {
        <div class="actions commands">
            {button(LineCommand::Duplicate, say!("line-duplicate"))}
            {button(LineCommand::Up, say!("line-up"))} {button(LineCommand::Down, say!("line-down"))}
            {button(LineCommand::Delete, say!("line-delete"))}
        </div>
    }
}

/// The section that holds a table gets the keys and pastes of all its cells.
#[component]
pub fn TableSection(cursor: Cursor, children: Children) -> impl IntoView {
    let editor = cursor.editor;
    let enter = move |event: FocusEvent| {
        let cell = cell::of_event(editor, &event);
        if let Some((line, column)) = cell.and_then(|cell| cell.position(editor.seats.get_untracked())) {
            cursor.current.set(Some((line.place(), column)));
        }
    };
    view! {
        <section
            on:focusin=enter
            on:keydown=move |event| keys::press(cursor, &event)
            on:paste=move |event| cell::paste(editor, &event)
        >
            {children()}
        </section>
    }
}
