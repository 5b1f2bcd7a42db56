//! The page: a folder for each screen, the frame around them, and the contexts and components that they share.

use leptos::prelude::*;

mod components;
mod contexts;
mod dialogs;
mod frame;
mod lazy;
mod prelude;
mod screens;

use contexts::{preferences, use_preferences};
use frame::Page;

pub fn start() {
    console_error_panic_hook::set_once();
    wasm_bindgen_futures::spawn_local(async {
        let Some(splash) = document().get_element_by_id("splash") else { return };
        if !preferences::load_language(preferences::first_language()).await {
            return splash.set_class_name("failed");
        }
        screens::home::keep_front();
        splash.remove();
        leptos::mount::mount_to_body(App);
    });
}

#[component]
fn App() -> impl IntoView {
    contexts::provide_all();
    frame::listen_to_window();
    let language = use_preferences().language;
    // Words are not reactive, so a new language builds the page anew. The contexts outlive that.
    move || {
        language.track();
        view! { <Page /> }
    }
}
