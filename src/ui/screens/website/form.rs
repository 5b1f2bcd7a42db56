//! What a town says of itself, and how that will look.

use crate::browser::local;
use crate::ui::prelude::*;
use explain::animation::Theme;
use i18n::Language;
use publish::website::{Accent, Town};

const KEY: &str = "town";
/// In pixels. It is sharp at the header's height on any screen.
const LOGO_BOX: (f64, f64) = (480.0, 120.0);

/// The form is stored as it is typed, so that it outlasts a reload, and is there again for next year's vote.
pub fn use_town() -> RwSignal<Town> {
    let stored = local::get(KEY).and_then(|json| serde_json::from_str(&json).ok());
    let town = RwSignal::new(stored.unwrap_or_else(|| Town { language: language(), ..Town::default() }));
    let store = |town: &Town| local::set(KEY, &serde_json::to_string(town).unwrap_or_default());
    Effect::watch(move || town.get(), move |town, _, _| store(town), false);
    town
}

#[component]
pub fn TownForm(town: RwSignal<Town>) -> impl IntoView {
    let choices =
        Language::ALL.map(|language| (language.code().to_owned(), language.name().to_owned())).into();
    let chosen = Signal::derive(move || town.read().language.code().to_owned());
    let on_choose = move |code: String| town.write().language = Language::from_tag(&code).unwrap_or_default();
    let colour = move || {
        let own = town.read().colour.clone();
        if own.is_empty() { Theme::Light.colour("accent").css_opaque() } else { own }
    };
    view! {
        <label class="field">
            <span>{say!("website-name")}</span>
            <input
                type="text"
                autocomplete="organization"
                prop:value=move || town.read().name.clone()
                on:input=move |event| town.write().name = event_target_value(&event)
            />
        </label>
        <div class="actions look">
            <Dropdown label=say!("website-language") choices chosen on_choose />
            <label class="field">
                <span>{say!("website-colour")}</span>
                <input
                    type="color"
                    prop:value=colour
                    on:input=move |event| town.write().colour = event_target_value(&event)
                />
            </label>
            <Logo town />
        </div>
        <label class="field whole">
            <span>{say!("website-paragraph")}</span>
            <textarea
                rows="4"
                prop:value=move || town.read().paragraph.clone()
                on:input=move |event| town.write().paragraph = event_target_value(&event)
            ></textarea>
        </label>
    }
}

#[component]
fn Logo(town: RwSignal<Town>) -> impl IntoView {
    let has_failed = RwSignal::new(false);
    let on_choose = move |chosen: Vec<web_sys::File>| {
        let Some(file) = chosen.into_iter().next() else { return };
        spawn_local(async move {
            let logo = files::fitted_png(file, LOGO_BOX).await;
            has_failed.try_set(logo.is_err());
            logo.into_iter().for_each(|logo| _ = town.try_update(|town| town.logo = logo));
        });
    };
    let remove = move || town.write().logo.clear();
    view! {
        <FileButton id="logo-file" label=say!("website-logo") on_choose />
        <Show when=move || !town.read().logo.is_empty()>
            <Button class="quiet" label=say!("website-logo-remove") on_press=remove />
        </Show>
        <Show when=move || has_failed.get()>
            <Alert class="mistake" text=say!("website-logo-unreadable") />
        </Show>
    }
}

#[component]
pub fn Preview(town: RwSignal<Town>) -> impl IntoView {
    let preferences = use_preferences();
    move || {
        let town = Some(town.get()).filter(|town| !town.name.trim().is_empty() || !town.logo.is_empty())?;
        let style = Accent::parse(&town.colour).map(|accent| accent.properties(preferences.palette()));
        let texts = town.paragraphs();
        Some(view! {
            <figure class="site-preview" style=style aria-label=say!("website-preview")>
                <div class="top town">
                    <p class="brand">
                        <Brand town=Some(town) />
                    </p>
                </div>
                <div class="prose">
                    <Paragraphs texts />
                    <p>
                        <span class="button primary">{say!("my-vote-heading", of = "money")}</span>
                    </p>
                </div>
            </figure>
        })
    }
}
