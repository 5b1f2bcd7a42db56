//! The teacher's form: ideas and a budget, or a ready set.

use super::overview::ForTeachers;
use super::stored::use_class;
use crate::browser::random;
use crate::ui::prelude::*;
use classroom::class::{MOST_IDEAS, PollForm, VoteTemplate};
use formats::letters;

/// The end of the address at which a vote that has begun is changed.
pub const DETAIL: &str = "ideas";

#[component]
pub fn Setup() -> impl IntoView {
    let (store, stored, mistake) = (use_store(), use_class(), RwSignal::new(None));
    let voids_codes = Memo::new(move |_| {
        stored.class.with(|class| {
            class.poll.as_ref().is_some_and(|poll| class.form.to_vote(poll.id).as_ref() != Ok(poll))
        })
    });
    let seats = Memo::new(move |_| stored.class.read().form.seats);
    let kind = Memo::new(move |_| stored.class.read().form.kind);
    let ideas = Memo::new(move |_| stored.class.read().form.ideas.len());
    let has_room = Signal::derive(move || ideas.get() < MOST_IDEAS);
    let add = move || {
        stored.change(|class| class.form.ideas.push(Default::default()));
        request_animation_frame(|| focus(".ideas li:last-of-type input"));
    };
    let begin = move |event: SubmitEvent| {
        event.prevent_default();
        if let Err(cause) = stored.change(|class| class.begin(random())) {
            return mistake.set(Some(cause.to_string()));
        }
        ignore_second_click();
        store.dispatch(Input::SetDetail(String::new()));
        focus_main();
    };
    view! {
        <h1>{say!("class-heading")}</h1>
        <p class="lead">{say!("class-about")}</p>
        <ForTeachers />
        <h2>{say!("plan-ready")}</h2>
        <ReadySets />
        <h2>{say!("plan-own")}</h2>
        <form class="prose" on:submit=begin>
            <div class="fields">
                <LabelledText label=say!("cell-title") text=|form| &mut form.title />
                <PurposeDropdown
                    is_seats=seats
                    on_choose=move |seats| stored.change(|class| class.form.seats = seats)
                />
                <LabelledText
                    label=Signal::derive(move || say!("cell-budget", of = purpose(seats.get())))
                    text=|form| &mut form.budget
                />
                <Show when=move || !seats.get()>
                    <LabelledText
                        label=say!("cell-currency")
                        text=|form| &mut form.currency
                        hint=say!("hint-currency")
                    />
                </Show>
                <KeywordDropdown
                    label=say!("kind-label")
                    name=|kind| say!("kind-name", kind)
                    chosen=kind.into()
                    on_choose=move |kind| stored.change(|class| class.form.kind = kind)
                />
                <LabelledText label=say!("plan-most") text=|form| &mut form.most hint=say!("plan-any") />
            </div>
            <h3>{move || say!("plan-ideas-heading", of = purpose(seats.get()))}</h3>
            <ul class="ideas">
                <For each=move || 0..ideas.get() key=|at| *at let:at>
                    <Idea at seats />
                </For>
            </ul>
            <Show when=move || voids_codes.get()>
                <p class="caution">{say!("plan-voids-codes")}</p>
            </Show>
            <div class="actions">
                <Command label=say!("plan-add") is_enabled=has_room on_press=add />
                <button class="primary">{say!("plan-begin")}</button>
            </div>
            {move || mistake.get().map(|text| view! { <Alert class="caution" text /> })}
        </form>
    }
}

/// Asks before it replaces what the teacher has typed.
#[component]
fn ReadySets() -> impl IntoView {
    let (stored, wanted) = (use_class(), RwSignal::new(None::<VoteTemplate>));
    let take = move |template: VoteTemplate| {
        stored.change(|class| class.form = template.form());
        wanted.set(None);
    };
    let button = move |&template: &VoteTemplate| {
        let has_typing = move || stored.class.with_untracked(|class| class.form.has_typing());
        let on_press = move || if has_typing() { wanted.set(Some(template)) } else { take(template) };
        view! { <Button label=say!("ready-title", set = template.keyword()) on_press /> }
    };
    let question = move |template: VoteTemplate| {
        view! {
            <div class="actions caution">
                <p>{say!("plan-replace-sure", set = say!("ready-title", set = template.keyword()))}</p>
                <Button label=say!("plan-replace") on_press=move || take(template) />
                <Button label=say!("plan-keep") on_press=move || wanted.set(None) />
            </div>
        }
    };
    view! {
        <div class="actions">{VoteTemplate::ALL.iter().map(button).collect_view()}</div>
        <div role="status">{move || wanted.get().map(question)}</div>
    }
}

#[component]
fn Idea(at: usize, seats: Memo<bool>) -> impl IntoView {
    let stored = use_class();
    let paste = move |event: ClipboardEvent| {
        let text = pasted_text(&event);
        if text.trim().contains(['\t', '\n']) {
            event.prevent_default();
            stored.change(|class| class.form.paste(at, &text));
        }
    };
    let remove = move |_| {
        ignore_second_click();
        stored.change(|class| _ = (at < class.form.ideas.len()).then(|| class.form.ideas.remove(at)))
    };
    let name_label =
        Signal::derive(move || say!("cell-name", project = letters(at), of = purpose(seats.get())));
    view! {
        <li on:paste=paste>
            <span class="aside">{letters(at)}</span>
            <FormText
                label=name_label
                text=move |form| Some(&mut form.ideas.get_mut(at)?[0])
                hint=Some(say!("plan-name"))
            />
            <Show when=move || !seats.get()>
                <FormText
                    label=say!("cell-cost", project = letters(at))
                    text=move |form| Some(&mut form.ideas.get_mut(at)?[1])
                    hint=Some(say!("cost-heading"))
                />
            </Show>
            <button type="button" aria-label=say!("plan-remove", letter = letters(at)) on:click=remove>
                "×"
            </button>
        </li>
    }
}

#[component]
fn LabelledText(
    #[prop(into)] label: Signal<String>,
    text: fn(&mut PollForm) -> &mut String,
    #[prop(optional)] hint: Option<String>,
) -> impl IntoView {
    view! {
        <label class="field">
            <span>{label}</span>
            <FormText label text=move |form| Some(text(form)) hint />
        </label>
    }
}

/// A box for one of the form's texts.
#[component]
fn FormText(
    #[prop(into)] label: Signal<String>,
    /// Finds the text in the form. It is `None` once its idea has been removed.
    text: impl Fn(&mut PollForm) -> Option<&mut String> + Copy + Send + Sync + 'static,
    hint: Option<String>,
) -> impl IntoView {
    let stored = use_class();
    let value = Memo::new(move |_| text(&mut stored.class.read().form.clone()).cloned().unwrap_or_default());
    let write = move |event| {
        stored.change(|class| {
            text(&mut class.form).into_iter().for_each(|text| *text = event_target_value(&event))
        })
    };
    view! {
        <input
            type="text"
            autocomplete="off"
            aria-label=label
            placeholder=hint
            prop:value=value
            on:input=write
        />
    }
}
