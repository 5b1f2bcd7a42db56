//! A voter's ballot, on their own device or at a station.

use crate::ui::prelude::*;
use polling::{BallotMarks, IdeaDetails, Invitation, MOST_POINTS, Poll};
use state::{ballot_from_detail, ballot_to_detail};

pub fn title(poll: &Poll) -> String {
    if poll.title.is_empty() { say!("run-untitled") } else { poll.title.clone() }
}

/// What a ballot's top says.
pub fn instructions(poll: &Poll, how: String) -> String {
    let units = Units::of_draft(&poll.to_draft());
    let budget = say!("vote-budget", budget = units.budget(poll.budget), of = units.of());
    let most = (poll.most > 0).then(|| say!("vote-most", most = u32::from(poll.most)));
    let advice = (poll.most != 1).then(|| say!("vote-several"));
    Vec::from_iter([budget, how].into_iter().chain(most).chain(advice)).join(" ")
}

/// The marks outlast a reload, until the ballot is cast or [`forget_marks`] is called.
#[component]
pub fn VoterBallot(
    invitation: Invitation,
    #[prop(optional)] asks_nickname: bool,
    /// Takes the marks and any nickname.
    on_cast: Callback<(BallotMarks, String), Result<(), Message>>,
) -> impl IntoView {
    let Invitation { poll, details, .. } = invitation;
    let [marked, nickname] = names_of_marks(&poll).map(use_tab_text);
    let (ideas, mistake) = (poll.ideas.len(), RwSignal::new(None));
    let choices = Memo::new(move |_| ballot_from_detail(&marked.read(), ideas).unwrap_or_default());
    let (heading, draft) = (title(&poll), poll.to_draft().into());
    let how = instructions(&poll, say!("vote-how", kind = poll.kind.keyword()));
    let is_warned = RwSignal::new(false);
    let is_blank = move || is_warned.get() && choices.read().entries().len() == 0;
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let marks = poll.marks_of(&choices.read_untracked());
        // One press must not use up a ticket for nothing.
        if marks.iter().all(|&mark| mark == 0) && !is_warned.get_untracked() {
            ignore_second_click();
            return is_warned.set(true);
        }
        match poll.check(&marks).and_then(|()| on_cast.run((marks, nickname.get_untracked()))) {
            Ok(()) => {
                [marked, nickname].iter().for_each(|text| text.set(String::new()));
                ignore_second_click();
                request_animation_frame(focus_main);
            }
            Err(cause) => mistake.set(Some(cause.to_string())),
        }
    };
    let describe = Callback::new(move |idea: ProjectIndex| {
        details
            .get(idea.get())
            .filter(|&details| *details != IdeaDetails::default())
            .cloned()
            .map(|details| view! { <AboutIdea details /> })
            .into_any()
    });
    let verb = move || if is_blank() { say!("vote-cast-blank") } else { say!("vote-cast") };
    view! {
        <form class="prose booth" autocomplete="off" on:submit=submit>
            <h1>{heading}</h1>
            <p class="lead">{how}</p>
            <BallotForm
                draft
                choices
                on_change=Callback::new(move |new| marked.set(ballot_to_detail(&new)))
                most_points=MOST_POINTS
                describe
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
            <div role="status">
                <Show when=is_blank>
                    <p class="caution">{say!("vote-blank-sure")}</p>
                </Show>
            </div>
            <button class="primary">{verb}</button>
        </form>
    }
}

fn names_of_marks(poll: &Poll) -> [String; 2] {
    ["marks", "nickname"].map(|what| format!("{what}-{}", poll.id))
}

pub fn forget_marks(poll: &Poll) {
    names_of_marks(poll).iter().for_each(|name| _ = address::hand_over(name, None));
}

#[component]
pub fn AboutIdea(details: IdeaDetails) -> impl IntoView {
    let IdeaDetails { description, proposer, picture } = details;
    let proposer = (!proposer.is_empty()).then(|| {
        view! {
            " "
            <small>{say!("idea-by", proposer)}</small>
        }
    });
    view! {
        <p class="about-idea">
            {(!picture.is_empty()).then(|| view! { <img src=picture alt="" /> })}
            <span>{description} {proposer}</span>
        </p>
    }
}
