//! The page: a folder for each screen, and the frame around them.

use leptos::prelude::*;

use crate::session::Screen;

mod alerts;
mod app;
mod count;
mod election;
mod examples;
mod header;
mod import;
mod keeping;
mod mine;
mod opening;
mod pages;
mod parts;
mod results;
mod rules;
mod sharing;
mod waiting;

use app::App;

pub fn start() {
    console_error_panic_hook::set_once();
    leptos::mount::mount_to_body(|| page(App::start()));
}

fn page(app: App) -> impl IntoView {
    let screen = Memo::new(move |_| app.screen.get());
    let state = app.select(move |session| match (&session.importing, session.state()) {
        (Some(importing), "counted" | "empty") if screen.get() == Screen::Import => {
            if importing.fault().is_some() { "error" } else { "empty" }
        }
        (_, state) => state,
    });
    view! {
        {header::header(app)}
        <main data-state=state>
            {alerts::refusal(app)}
            {keeping::banners(app)}
            {move || match screen.get() {
                Screen::Count => count::screen(app),
                Screen::Election => election::screen(app),
                Screen::Results => results::screen(app),
                Screen::Examples => examples::screen(app),
                Screen::Import => import::screen(app),
                Screen::Mine => mine::screen(app),
            }}
        </main>
        {rules::dialog(app)}
        {sharing::dialog(app)}
    }
}
