//! A crowd or a project on a map, moved by pointer or by the arrow keys.

use super::Sandbox;
use super::map::units;
use crate::ui::prelude::*;
use classroom::sandbox::{HEIGHT, Piece, Spot, WIDTH};

const KEY_STEP: i32 = 20;

#[component]
pub fn Handle(sandbox: Sandbox, side: usize, piece: Piece) -> impl IntoView {
    let Sandbox { town, selected, .. } = sandbox;
    let (button, spot) = (NodeRef::<html::Button>::new(), Memo::new(move |_| town.read().spot(piece)));
    // From the pointer to the piece's middle, while it is held.
    let grip = StoredValue::new(None::<Spot>);
    let on_map = move |event: &PointerEvent| {
        let map = button.get_untracked()?.parent_element()?.get_bounding_client_rect();
        let scaled =
            |pixels: i32, start: f64| ((f64::from(pixels) - start) * f64::from(WIDTH) / map.width()) as i32;
        Some(Spot { x: scaled(event.client_x(), map.left()), y: scaled(event.client_y(), map.top()) })
    };
    let take = move |event: PointerEvent| {
        let (Some(pointer), Some(button), 0) = (on_map(&event), button.get_untracked(), event.button())
        else {
            return;
        };
        let _ = button.set_pointer_capture(event.pointer_id());
        grip.set_value(Some(spot.get_untracked().plus(Spot { x: -pointer.x, y: -pointer.y })));
        sandbox.select(piece);
    };
    let drag = move |event: PointerEvent| {
        if let Some((grip, pointer)) = grip.get_value().and_then(|grip| Some((grip, on_map(&event)?))) {
            town.write().put(piece, pointer.plus(grip));
        }
    };
    let release = move |_: PointerEvent| {
        if grip.write_value().take().is_some() {
            sandbox.keep();
        }
    };
    let step = move |event: KeyboardEvent| {
        let Some(step) = step_of(&event) else { return };
        event.prevent_default();
        let next = spot.get_untracked().plus(step);
        town.write().put(piece, next);
    };
    let end_steps = move |event: KeyboardEvent| {
        if step_of(&event).is_some() {
            sandbox.keep();
        }
    };
    let (class, look, face) = match piece {
        Piece::Crowd(at) => {
            let width = 2 * (town.read_untracked().layout.crowds()[at].radius + 20);
            let name = town.read_untracked().name(piece);
            let face = view! { <span class="map-label">{name}</span> }.into_any();
            ("crowd", format!("width:{}%", percent(width, WIDTH)), face)
        }
        Piece::Project(at) => (
            "site",
            format!("--colour:var(--winner-{})", at + 1),
            view! { <ProjectFace sandbox side at /> }.into_any(),
        ),
    };
    let style = move || {
        spot.with(|spot| format!("{look};--x:{}%;top:{}%", percent(spot.x, WIDTH), percent(spot.y, HEIGHT)))
    };
    view! {
        <button
            type="button"
            class=class
            class:selected=move || piece == Piece::Project(selected.get())
            style=style
            node_ref=button
            aria-describedby="town-how"
            on:focus=move |_| sandbox.select(piece)
            on:pointerdown=take
            on:pointermove=drag
            on:pointerup=release
            on:pointercancel=release
            on:keydown=step
            on:keyup=end_steps
        >
            {face}
        </button>
    }
}

fn percent(part: i32, whole: i32) -> f64 {
    f64::from(100 * part) / f64::from(whole)
}

fn step_of(event: &KeyboardEvent) -> Option<Spot> {
    let (x, y) = match event.key().as_str() {
        _ if event.alt_key() || event.meta_key() => return None,
        "ArrowLeft" => (-1, 0),
        "ArrowRight" => (1, 0),
        "ArrowUp" => (0, -1),
        "ArrowDown" => (0, 1),
        _ => return None,
    };
    Some(Spot { x: x * KEY_STEP, y: y * KEY_STEP })
}

#[component]
fn ProjectFace(sandbox: Sandbox, side: usize, at: usize) -> impl IntoView {
    let Sandbox { town, results, .. } = sandbox;
    let wins = Memo::new(move |_| results.read()[side].wins(at));
    let votes = Memo::new(move |_| results.read()[side].votes[at]);
    let (cost, units) = (Memo::new(move |_| town.read().projects[at].1), units());
    let facts = move || say!("town-project", votes = votes.get(), wins = wins.get());
    view! {
        <span class="pin" class:won=wins aria-hidden="true">
            {votes}
        </span>
        <span class="map-label">
            {town.read_untracked().name(Piece::Project(at))} " "
            <small>{move || units.money(cost.get().into())}</small>
        </span>
        <span class="unseen">{facts}</span>
    }
}
