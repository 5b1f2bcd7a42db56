//! The page: a folder for each screen, and the frame around them.

use leptos::prelude::*;

use crate::session::Screen;

mod alerts;
mod app;
mod count;
mod election;
mod examples;
mod header;
mod parts;
mod results;
mod rules;
mod waiting;

use app::App;

pub fn start() {
    console_error_panic_hook::set_once();
    leptos::mount::mount_to_body(|| page(App::start()));
}

fn page(app: App) -> impl IntoView {
    let (state, screen) = (app.select(|session| session.state()), Memo::new(move |_| app.screen.get()));
    view! {
        {header::header(app)}
        <main data-state=state>
            {alerts::refusal(app)}
            {alerts::undo_offer(app)}
            {move || match screen.get() {
                Screen::Count => count::screen(app),
                Screen::Election => election::screen(app),
                Screen::Results => results::screen(app),
                Screen::Examples => examples::screen(app),
            }}
        </main>
        {rules::dialog(app)}
    }
}
