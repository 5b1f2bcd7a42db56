//! The ways from one step to another.

use crate::ui::prelude::*;
use classroom::lesson::Step;

fn route_to(step: Step) -> Route {
    Screen::Learn.at(step.keyword())
}

/// The step before, and the step after.
fn neighbours(step: Step) -> [Option<Step>; 2] {
    [step.place().checked_sub(1), Some(step.place() + 1)].map(|place| Step::ALL.get(place?).copied())
}

#[component]
pub fn StepLinks(current: Step) -> impl IntoView {
    let link = |&step: &Step| {
        let (number, marker) = (step.place() + 1, (step == current).then_some("step"));
        let label = format!("{number}. {}", step.title());
        view! {
            <a href=route_to(step).hash() aria-current=marker title=step.title() aria-label=label>
                {number}
            </a>
        }
    };
    view! { <nav aria-label=say!("learn-steps")>{Step::ALL.iter().map(link).collect_view()}</nav> }
}

#[component]
pub fn OnwardLinks(step: Step) -> impl IntoView {
    let [previous, next] = neighbours(step);
    let back = |step: Step| view! { <ButtonLink label=say!("learn-previous") href=route_to(step).hash() /> };
    let (onward, label) = match next {
        Some(next) => (route_to(next).hash(), say!("learn-onward")),
        None => (Screen::Sandbox.hash(), say!("learn-sandbox")),
    };
    view! {
        <div class="actions onward">
            {previous.map(back)} <ButtonLink class="button primary" label href=onward />
        </div>
    }
}

/// A presenter's clicker turns the steps, once the stage has no more use for its keys.
pub fn use_clicker(step: Step) {
    let (store, overlays, [previous, next]) = (use_store(), use_overlays(), neighbours(step));
    on_window(ev::keydown, move |event: KeyboardEvent| {
        let wanted = match event.key().as_str() {
            "PageDown" => next,
            "PageUp" => previous,
            _ => None,
        };
        let Some(wanted) = wanted else { return };
        // The stage hears the key after this does.
        request_animation_frame(move || {
            if overlays.is_projected.get_untracked() && !event.default_prevented() {
                store.go(route_to(wanted));
            }
        });
    });
}
