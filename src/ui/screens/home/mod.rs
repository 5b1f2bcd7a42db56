//! The front door, then Example 1, then the real towns. The door and the towns are in the page's HTML already.

use std::cell::RefCell;

use super::stage::{InsetStage, player_for};
use crate::ui::prelude::*;
use state::{FirstExample, Job};

/// Example 1 plays once its top has come this far up the window.
const IN_VIEW: f64 = 0.35;

thread_local! {
    static PARTS: RefCell<Vec<Element>> = const { RefCell::new(Vec::new()) };
}

/// Call it before the page's first HTML is removed.
pub fn keep_front() {
    PARTS.set(["door", "towns"].into_iter().filter_map(|id| document().get_element_by_id(id)).collect());
}

#[component]
pub fn HomeScreen() -> impl IntoView {
    let store = use_store();
    let last = store.select(|session| {
        let screen = if session.lack().is_some() {
            Screen::Election
        } else if session.in_view().is_divided() {
            Screen::Results
        } else {
            Screen::Count
        };
        session.is_own.then(|| (excerpt(&Store::title_of(session), 40), screen))
    });
    let resume = move || {
        last.get()
            .map(|(title, to)| view! { <ScreenLink class="resume" label=say!("door-continue", title) to /> })
    };
    view! {
        <div class="home">
            {resume} <Adopted id="door" /> <PlayedExample /> <Adopted id="towns" />
            <section class="prose own">
                <h2>{say!("menu-own")}</h2>
                <div class="actions">
                    <TypeElectionLink class="button" />
                    <label class="button" for="open-file">
                        {say!("open-file")}
                    </label>
                </div>
            </section>
        </div>
    }
}

/// Lends its place to a part of the page's first HTML, which keeps its listeners and the slider's position.
#[component]
fn Adopted(id: &'static str) -> impl IntoView {
    let place = NodeRef::<html::Div>::new();
    place.on_load(move |place| {
        _ = PARTS.with_borrow(|parts| {
            parts.iter().find(|part| part.id() == id).map(|part| place.append_child(part))
        })
    });
    view! { <div node_ref=place></div> }
}

fn run(
    workers: Workers,
    job: Option<Job>,
    example: StoredValue<FirstExample>,
    counted: RwSignal<Option<Arc<Counted>>>,
) {
    let Some(Job { job_id, request }) = job else { return };
    workers.start_aside(request, move |update| {
        let Some((next, done)) = example.try_update_value(|it| (it.update(job_id, update), it.counted()))
        else {
            return;
        };
        if done.is_some() {
            counted.set(done);
        }
        run(workers, next, example, counted);
    });
}

#[component]
fn PlayedExample() -> impl IntoView {
    let (example, counted) = (StoredValue::new(FirstExample::default()), RwSignal::new(None));
    let first = example.write_value().open();
    run(use_workers(), first, example, counted);
    let stage = move |counted: Arc<Counted>| {
        let (player, is_waiting) = (RwSignal::new(player_for(&counted)), StoredValue::new(true));
        let at_first = player.get_untracked().destination();
        on_window(ev::scroll, move |_| {
            let top = document()
                .query_selector(".example .stage")
                .ok()
                .flatten()
                .map(|it| it.get_bounding_client_rect().top());
            let height = f64::from(gloo::utils::document_element().client_height());
            if top.is_some_and(|top| (0.0..IN_VIEW * height).contains(&top))
                && std::mem::take(&mut *is_waiting.write_value())
            {
                player.update(|player| {
                    if !player.steps && !player.is_playing() && player.destination() == at_first {
                        player.play_all();
                    }
                });
            }
        });
        view! { <InsetStage counted player /> }
    };
    view! {
        <section class="example">
            <h2>{say!("door-example")}</h2>
            <div class="played">{move || counted.get().map(stage)}</div>
            <p>
                <a href=Route::Example(Default::default(), None).hash()>{say!("door-example-open")}</a>
            </p>
        </section>
    }
}
