//! Buttons and links.

use crate::ui::prelude::*;

#[component]
pub fn Button(
    #[prop(optional)] class: &'static str,
    label: String,
    /// Whether a double click is one press.
    #[prop(optional)]
    is_destructive: bool,
    on_press: impl Fn() + 'static,
) -> impl IntoView {
    // Boxed, so that every button shares one compiled view.
    let on_press: Box<dyn Fn()> = Box::new(on_press);
    let press = move |event: MouseEvent| {
        if !(is_destructive && event.detail() > 1) {
            on_press();
        }
    };
    view! {
        <button type="button" class=class on:click=press>
            {label}
        </button>
    }
}

/// A button that stays in place, and in the keyboard's reach, while it can do nothing.
#[component]
pub fn Command(
    label: String,
    #[prop(into)] is_enabled: Signal<bool>,
    /// Whether a double click is one press.
    #[prop(optional)]
    is_destructive: bool,
    on_press: impl Fn() + 'static,
) -> impl IntoView {
    let on_press: Box<dyn Fn()> = Box::new(on_press);
    let press = move |event: MouseEvent| {
        if is_enabled.get_untracked() && !(is_destructive && event.detail() > 1) {
            on_press();
        }
    };
    view! {
        <button type="button" aria-disabled=move || aria_bool(!is_enabled.get()) on:click=press>
            {label}
        </button>
    }
}

/// A button that stays pressed.
#[component]
pub fn Toggle(label: String, is_on: RwSignal<bool>) -> impl IntoView {
    let press = move |_| is_on.update(|is_on| *is_on = !*is_on);
    view! {
        <button type="button" class="quiet" aria-pressed=move || aria_bool(is_on.get()) on:click=press>
            {label}
        </button>
    }
}

#[component]
pub fn FileButton(
    #[prop(optional)] id: Option<&'static str>,
    label: String,
    #[prop(optional)] multiple: bool,
    on_choose: impl Fn(Vec<web_sys::File>) + 'static,
) -> impl IntoView {
    let change = move |event| {
        let input = event_target::<HtmlInputElement>(&event);
        on_choose(files::listed(input.files()));
        // So that choosing the same file again, once it is mended, opens it again.
        input.set_value("");
    };
    view! {
        <label class="button open-file">
            {label}<input id=id type="file" multiple=multiple on:change=change />
        </label>
    }
}

/// A link that looks like a button.
#[component]
pub fn ButtonLink(
    #[prop(default = "button")] class: &'static str,
    label: String,
    href: String,
) -> impl IntoView {
    view! {
        <a class=class href=href>
            {label}
        </a>
    }
}

/// A link to another site.
#[component]
pub fn OutsideLink(label: String, #[prop(into)] href: String) -> impl IntoView {
    view! {
        <a href=href target="_blank" rel="noreferrer">
            {label}
        </a>
    }
}

#[component]
pub fn ScreenLink(#[prop(optional)] class: &'static str, label: String, to: Screen) -> impl IntoView {
    let store = use_store();
    view! {
        <a class=class href=move || store.link_to(to)>
            {label}
        </a>
    }
}

#[component]
pub fn TypeElectionLink(#[prop(optional)] class: &'static str) -> impl IntoView {
    view! { <ButtonLink class label=say!("type-election") href=format!("{}?new", Screen::Election.hash()) /> }
}

/// A screen's entry in a row of tabs.
#[component]
pub fn ScreenTab(
    screen: Screen,
    /// The part of a vote to show, if not that of a [`ScreenLink`].
    #[prop(optional)]
    scope: Option<Scope>,
    #[prop(into)] is_current: Signal<bool>,
) -> impl IntoView {
    let store = use_store();
    let href = move || scope.map_or_else(|| store.link_to(screen), |scope| screen.at("").hash_in(scope));
    view! {
        <a href=href aria-current=move || is_current.get().then_some("page")>
            {say!("screen", screen = screen.keyword())}
        </a>
    }
}
