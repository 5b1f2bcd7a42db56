//! The elections that come with the app.

use crate::ui::prelude::*;
use formats::examples::{Example, Variation};

#[component]
pub fn ExamplesScreen() -> impl IntoView {
    let store = use_store();
    let to_cities = (browser::published_votes() > 0)
        .then(|| view! { <ScreenLink class="button primary" label=say!("door-cities") to=Screen::Cities /> });
    view! {
        <div class="sheet examples">
            <h1>{say!("examples-heading")}</h1>
            <p class="lead">{say!("examples-about")}</p>
            <ul class="cards">
                {Example::ALL.iter().map(|&example| view! { <ExampleCard example /> }).collect_view()}
            </ul>
            <div class="cards">
                <section class="card">
                    <h2>{say!("examples-city")}</h2>
                    <p>{say!("examples-city-about")}</p>
                    <div class="actions">
                        {to_cities} <label class="button" for="open-file">
                            {say!("examples-city-choose")}
                        </label> <OutsideLink label=say!("examples-city-source") href="https://pabulib.org" />
                    </div>
                </section>
                <section class="card">
                    <h2>{say!("examples-own")}</h2>
                    <p>{say!("examples-own-about")}</p>
                    <div class="actions">
                        <ScreenLink class="button" label=say!("import-link") to=Screen::Import />
                        <Button label=say!("new-election") on_press=move || store.dispatch(Action::New) />
                    </div>
                </section>
            </div>
        </div>
    }
}

#[component]
fn ExampleCard(example: Example) -> impl IntoView {
    let variation = move |&variation: &Variation| {
        let href = Route::Example(example, Some(variation)).hash();
        view! {
            <li>
                <a href=href>{say!("variation", variation = variation.keyword())}</a>
            </li>
        }
    };
    let href = Route::Example(example, None).hash();
    view! {
        <li class="card">
            <h2>{say!("example-title", example = example.keyword())}</h2>
            <p>{say!("example-about", example = example.keyword())}</p>
            {(example == Example::First).then(|| view! { <p class="aside">{say!("example-credit")}</p> })}
            <div class="actions">
                <ButtonLink class="button primary" label=say!("watch-count") href />
                <ul class="variations">{example.variations().iter().map(variation).collect_view()}</ul>
            </div>
        </li>
    }
}
