//! Moving about a table with the keyboard, as in a spreadsheet.

use super::cell;
use super::cursor::{Cursor, LineCommand};
use crate::ui::prelude::*;
use state::Edit;

const LINES_A_PAGE: usize = 10;

pub fn press(cursor: Cursor, event: &KeyboardEvent) {
    let editor = cursor.editor;
    let Some(cell) = cell::of_event(editor, event).filter(|_| !event.is_composing()) else { return };
    let Some((line, column)) = cell.position(editor.seats.get_untracked()) else { return };
    let (position, last) = (cursor.position_of(line.place()), cursor.count.get_untracked().saturating_sub(1));
    let input = event_target::<HtmlInputElement>(event);
    let is_tick = input.type_() == "checkbox";
    // Within a text the arrows move the caret, until it is at an end or all is selected.
    let [start, end] =
        [input.selection_start(), input.selection_end()].map(|at| at.ok().flatten().unwrap_or(0));
    let (is_at_start, is_at_end) =
        (is_tick || start == 0, is_tick || end as usize == input.value().encode_utf16().count());
    let (has_control, has_shift) = (event.ctrl_key() || event.meta_key(), event.shift_key());
    let leave = || {
        let section = input.closest("section").ok().flatten();
        let add = section.and_then(|section| section.query_selector(".add").ok()?);
        add.into_iter().for_each(|add| _ = add.unchecked_into::<HtmlElement>().focus());
    };
    match event.key().as_str() {
        "ArrowUp" if event.alt_key() => cursor.run(LineCommand::Up),
        "ArrowDown" if event.alt_key() => cursor.run(LineCommand::Down),
        _ if event.alt_key() => return,
        "d" if has_control => cursor.run(LineCommand::Duplicate),
        "-" | "Delete" if has_control && has_shift && event.repeat() => {}
        "-" | "Delete" if has_control && has_shift => cursor.run(LineCommand::Delete),
        "Home" if has_control => cursor.go(0, 0),
        "End" if has_control => cursor.go(last, cursor.columns.get_untracked() - 1),
        _ if has_control => return,
        // A single ballot lists its projects downwards. Turning to the next voter there would go unnoticed.
        "Enter" | "ArrowUp" | "ArrowDown" | "PageUp" | "PageDown" if is_within(event, ".one-ballot") => {
            match event.key().ends_with("Up") || has_shift {
                true => cursor.go(position, column.saturating_sub(1).max(1)),
                false if column + 1 < cursor.columns.get_untracked() => cursor.go(position, column + 1),
                false => leave(),
            }
        }
        "Enter" if has_shift => cursor.go(position.saturating_sub(1), column),
        // A new line has the focus in its first cell, and its cost or its votes come next.
        "Enter" if position == last && column == 0 && cursor.columns.get_untracked() > 1 => {
            cursor.go(last, 1)
        }
        "Enter" if position == last => leave(),
        _ if has_shift && !is_tick => return,
        "ArrowUp" => cursor.go(position.saturating_sub(1), column),
        "ArrowDown" | "Enter" => cursor.go((position + 1).min(last), column),
        "PageUp" => cursor.go(position.saturating_sub(LINES_A_PAGE), column),
        "PageDown" => cursor.go((position + LINES_A_PAGE).min(last), column),
        "ArrowLeft" if is_at_start && (start == end || is_at_end) && column > 0 => {
            cursor.go(position, column - 1)
        }
        "ArrowRight"
            if is_at_end && (start == end || is_at_start) && column + 1 < cursor.columns.get_untracked() =>
        {
            cursor.go(position, column + 1)
        }
        // The cell has put its value back.
        "Escape" if event.default_prevented() => {}
        "Escape" => leave(),
        "x" | "X" | "1" if is_tick => editor.edit(Edit::Type(cell, "1".to_owned())),
        "0" | "Delete" | "Backspace" if is_tick => editor.edit(Edit::Type(cell, String::new())),
        _ => return,
    }
    event.prevent_default();
}
