//! Plain pieces of content.

use crate::ui::prelude::*;
use explain::animation::Colour;
use explain::narration;
use state::Change;

const MOST_WINNERS_NAMED: usize = 6;

#[component]
pub fn Paragraphs(#[prop(optional)] class: &'static str, texts: Vec<String>) -> impl IntoView {
    texts.into_iter().map(|text| view! { <p class=class>{text}</p> }).collect_view()
}

/// A text that screen readers announce as soon as it appears.
#[component]
pub fn Alert(class: &'static str, text: String) -> impl IntoView {
    view! {
        <p class=class role="alert">
            {text}
        </p>
    }
}

/// Joins the parts that are not empty.
pub fn joined(parts: impl IntoIterator<Item = String>, separator: &str) -> String {
    Vec::from_iter(parts.into_iter().filter(|part| !part.is_empty())).join(separator)
}

#[component]
pub fn BulletList(items: Vec<String>) -> impl IntoView {
    view! { <ul class="points">{items.into_iter().map(|item| view! { <li>{item}</li> }).collect_view()}</ul> }
}

#[component]
pub fn Details(summary: String, children: Children) -> impl IntoView {
    view! {
        <details>
            <summary>{summary}</summary>
            {children()}
        </details>
    }
}

/// Parts of one whole. The words beside it say the same.
#[component]
pub fn Bar(parts: Vec<(f64, Colour)>) -> impl IntoView {
    let part = |(part, colour): (f64, Colour)| {
        view! { <i style=format!("width:{:.3}%;background:{}", 100.0 * part, colour.css())></i> }
    };
    view! {
        <div class="bar" aria-hidden="true">
            {parts.into_iter().map(part).collect_view()}
        </div>
    }
}

/// Which winners came and went.
#[component]
pub fn WinnerChange(change: Change) -> impl IntoView {
    let Change { came, went } = change;
    let shows_all = RwSignal::new(false);
    let is_cut = came.len().max(went.len()) > MOST_WINNERS_NAMED;
    let is_same = came.is_empty() && went.is_empty();
    let line = move |class: &'static str, labels: Vec<String>, words: fn(String) -> String| {
        let names = Vec::from_iter(labels.iter().map(|label| excerpt(label, 40)));
        let most = move || if shows_all.get() { usize::MAX } else { MOST_WINNERS_NAMED };
        (!names.is_empty()).then(
            || view! { <p class=class>{move || words(narration::list(&names, names.len(), most()))}</p> },
        )
    };
    view! {
        {line("came", came, |winners| say!("change-came", winners))}
        {line("went", went, |winners| say!("change-went", winners))}
        {is_cut.then(|| view! { <Toggle label=say!("change-all") is_on=shows_all /> })}
        {is_same.then(|| view! { <p class="same">{say!("change-none")}</p> })}
    }
}
