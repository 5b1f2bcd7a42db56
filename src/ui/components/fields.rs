//! Labelled form controls. Each boxes its handler, so that all its uses share one compiled view.

use std::ops::RangeInclusive;

use crate::ui::prelude::*;

/// Takes typed text, or says why it cannot.
pub type Parser = Box<dyn Fn(&str) -> Result<(), Message>>;

#[component]
pub fn Dropdown(
    label: String,
    /// Each choice's value and name.
    choices: Vec<(String, String)>,
    #[prop(into)] chosen: Signal<String>,
    on_choose: impl Fn(String) + 'static,
) -> impl IntoView {
    let on_choose: Box<dyn Fn(String)> = Box::new(on_choose);
    let (element, at_first) = (NodeRef::<html::Select>::new(), chosen.get_untracked());
    // One effect for the whole list, since a city's has over a thousand choices.
    Effect::new(move || {
        let (chosen, Some(list)) = (chosen.get(), element.get()) else { return };
        list.set_value(&chosen);
        if list.selected_index() < 0 {
            list.set_selected_index(0);
        }
    });
    let option = |(value, name): (String, String)| {
        let is_chosen = value == at_first;
        view! {
            <option value=value selected=is_chosen>
                {name}
            </option>
        }
    };
    let change = move |event| on_choose(event_target_value(&event));
    view! {
        <label class="field">
            <span>{label}</span>
            <select node_ref=element on:change=change>
                {choices.into_iter().map(option).collect_view()}
            </select>
        </label>
    }
}

/// A drop-down list of a keyword's choices.
#[component]
pub fn KeywordDropdown<Choice: Keyword + Send + Sync>(
    label: String,
    /// Gives the words for a choice's keyword.
    name: fn(&'static str) -> String,
    /// By default, all.
    #[prop(optional)]
    among: Option<Vec<Choice>>,
    chosen: Signal<Choice>,
    on_choose: impl Fn(Choice) + 'static,
) -> impl IntoView {
    let named = |choice: &Choice| (choice.keyword().to_owned(), name(choice.keyword()));
    let choices = among.as_deref().unwrap_or(Choice::ALL).iter().map(named).collect();
    let chosen = Signal::derive(move || chosen.get().keyword().to_owned());
    let on_choose = move |keyword: String| Choice::from_keyword(&keyword).into_iter().for_each(&on_choose);
    view! { <Dropdown label choices chosen on_choose /> }
}

/// The value of `$of` in a message.
pub fn purpose(is_seats: bool) -> &'static str {
    if is_seats { "seats" } else { "money" }
}

/// Whether the vote is on money or on seats. `on_choose` gets `true` for seats.
#[component]
pub fn PurposeDropdown(
    #[prop(into)] is_seats: Signal<bool>,
    on_choose: impl Fn(bool) + 'static,
) -> impl IntoView {
    let choices = [false, true].map(purpose).map(|of| (of.to_owned(), say!("purpose", of))).into();
    let chosen = Signal::derive(move || purpose(is_seats.get()).to_owned());
    view! { <Dropdown label=say!("purpose-label") choices chosen on_choose=move |of| on_choose(of == "seats") /> }
}

#[component]
pub fn Checkbox(
    label: String,
    #[prop(into)] is_on: Signal<bool>,
    on_change: impl Fn(bool) + 'static,
) -> impl IntoView {
    let on_change: Box<dyn Fn(bool)> = Box::new(on_change);
    let change = move |event| on_change(event_target_checked(&event));
    view! {
        <label class="check">
            <input type="checkbox" prop:checked=is_on on:change=change />
            {label}
        </label>
    }
}

#[component]
pub fn SearchField(label: String, search: RwSignal<String>) -> impl IntoView {
    let input = move |event| search.set(event_target_value(&event));
    view! {
        <label class="field">
            <span>{label}</span>
            <input type="search" prop:value=search on:input=input />
        </label>
    }
}

/// Gives each change to `on_input`, and shows why one was not taken.
#[component]
pub fn TypedField(
    label: String,
    initial: String,
    on_input: impl Fn(&str) -> Result<(), Message> + 'static,
) -> impl IntoView {
    let (text, mistake, on_input) =
        (RwSignal::new(initial), RwSignal::new(None), Box::new(on_input) as Parser);
    let input = move |event| {
        text.set(event_target_value(&event));
        mistake.set(on_input(&text.get_untracked()).err().map(|cause| cause.to_string()));
    };
    let is_invalid = move || mistake.read().is_some().then_some("true");
    view! {
        <div class="field">
            <label class="field">
                <span>{label}</span>
                <input
                    type="text"
                    inputmode="decimal"
                    autocomplete="off"
                    prop:value=text
                    aria-invalid=is_invalid
                    on:input=input
                />
            </label>
            <p class="mistake" aria-live="polite">
                {mistake}
            </p>
        </div>
    }
}

/// What a [`OneLineForm`] holds, and why it was not taken.
#[derive(Clone, Copy, Default)]
pub struct TypedLine {
    text: RwSignal<String>,
    mistake: RwSignal<Option<String>>,
}

impl TypedLine {
    pub fn is_empty(self) -> bool {
        self.text.read_untracked().trim().is_empty()
    }

    pub fn clear(self) {
        self.text.try_set(String::new());
    }

    pub fn reset(self) {
        self.clear();
        self.mistake.try_set(None);
    }

    pub fn submit(self, take: &dyn Fn(&str) -> Result<(), Message>) {
        let outcome = take(&self.text.get_untracked()).map(|()| _ = self.text.try_set(String::new()));
        self.mistake.try_set(outcome.err().map(|cause| cause.to_string()));
    }
}

/// A box and a button. What is taken is cleared, and what is refused stays to be mended.
#[component]
pub fn OneLineForm(
    label: String,
    verb: String,
    #[prop(optional)] line: TypedLine,
    on_submit: impl Fn(&str) -> Result<(), Message> + 'static,
) -> impl IntoView {
    let (TypedLine { text, mistake }, on_submit) = (line, Box::new(on_submit) as Parser);
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        line.submit(&on_submit);
    };
    let input = move |event| text.set(event_target_value(&event));
    view! {
        <form class="actions one-line" on:submit=submit>
            <label class="field">
                <span>{label}</span>
                <input type="text" autocomplete="off" prop:value=text on:input=input />
            </label>
            <button class="primary">{verb}</button>
            <p class="mistake" aria-live="polite">
                {mistake}
            </p>
        </form>
    }
}

#[component]
pub fn Slider(
    #[prop(into)] label: Signal<String>,
    range: RangeInclusive<u32>,
    step: u32,
    #[prop(into)] value: Signal<u32>,
    on_input: impl Fn(u32) + 'static,
) -> impl IntoView {
    let on_input: Box<dyn Fn(u32)> = Box::new(on_input);
    let (least, most) = range.into_inner();
    let input = move |event| event_target_value(&event).parse().into_iter().for_each(&on_input);
    view! {
        <label class="field slider">
            <span>{label}</span>
            <input type="range" min=least max=most step=step prop:value=value on:input=input />
        </label>
    }
}
