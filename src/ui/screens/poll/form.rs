//! A pupil's ballot, on their own phone or on the teacher's device.

use crate::ui::prelude::*;
use classroom::class::{BallotMarks, MOST_POINTS, Poll};
use state::{ballot_from_detail, ballot_to_detail};

pub fn title(poll: &Poll) -> String {
    if poll.title.is_empty() { say!("class-heading") } else { poll.title.clone() }
}

/// What a ballot's top says.
pub fn instructions(poll: &Poll, how: String) -> String {
    let units = Units::of_draft(&poll.to_draft());
    let budget = say!("vote-budget", budget = units.budget(poll.budget), of = units.of());
    let most = (poll.most > 0).then(|| say!("vote-most", most = u32::from(poll.most)));
    Vec::from_iter([budget, how].into_iter().chain(most)).join(" ")
}

#[component]
pub fn PupilBallot(
    poll: Poll,
    #[prop(optional)] asks_nickname: bool,
    /// Takes the marks and any nickname.
    on_cast: impl Fn(BallotMarks, String) -> Result<(), Message> + 'static,
) -> impl IntoView {
    let [marked, nickname] = ["marks", "nickname"].map(|what| use_tab_text(format!("{what}-{}", poll.id)));
    let (ideas, mistake) = (poll.ideas.len(), RwSignal::new(None));
    let choices = Memo::new(move |_| ballot_from_detail(&marked.read(), ideas).unwrap_or_default());
    let (heading, draft) = (title(&poll), poll.to_draft().into());
    let how = instructions(&poll, say!("vote-how", kind = poll.kind.keyword()));
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let marks = poll.marks_of(&choices.read_untracked());
        match poll.check(&marks).and_then(|()| on_cast(marks, nickname.get_untracked())) {
            Ok(()) => {
                [marked, nickname].iter().for_each(|text| text.set(String::new()));
                ignore_second_click();
                request_animation_frame(|| focus(".done"));
            }
            Err(cause) => mistake.set(Some(cause.to_string())),
        }
    };
    let verb =
        move || if choices.read().entries().len() == 0 { say!("vote-cast-blank") } else { say!("vote-cast") };
    view! {
        <form class="prose booth" autocomplete="off" on:submit=submit>
            <h1>{heading}</h1>
            <p class="lead">{how}</p>
            <BallotForm
                draft
                choices
                on_change=Callback::new(move |new| marked.set(ballot_to_detail(&new)))
                most_points=MOST_POINTS
            />
            <Show when=move || asks_nickname>
                <label class="field">
                    <span>{say!("vote-nickname")}</span>
                    <input
                        type="text"
                        maxlength="24"
                        autocomplete="off"
                        prop:value=nickname
                        on:input=move |event| nickname.set(event_target_value(&event))
                    />
                </label>
            </Show>
            {move || mistake.get().map(|text| view! { <Alert class="caution" text /> })}
            <button class="primary">{verb}</button>
        </form>
    }
}
