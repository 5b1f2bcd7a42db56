//! Why input was refused, with the answers that would settle it.

use crate::ui::prelude::*;
use formats::{Hints, Question, read_typed_amount};
use state::Tab;

#[component]
pub fn RefusalBanner() -> impl IntoView {
    let store = use_store();
    let (can_retry, lacks_election) =
        (store.select_tab(Tab::can_retry_fetching), store.select_tab(Tab::lacks_named_election));
    let refused = store.select(|session| {
        let (refused, has_election) =
            (session.refused.as_ref()?, !session.document.vote.draft().projects.is_empty());
        let (name, others) = (refused.upload.name_at_fault(&refused.refusal), &refused.upload.others);
        let heading = match others.len() {
            _ if name.is_empty() => None,
            0 => Some(say!("refused-file", name = excerpt(name, 80))),
            others => Some(say!("refused-files", count = others + 1)),
        };
        Some((refused.refusal.clone(), heading, has_election))
    });
    move || {
        let (refusal, heading, has_election) = refused.get()?;
        let is_kept = heading.is_some() && has_election && !lacks_election.get();
        let reopening = (heading.is_some() && refusal.message.id == "part-failed").then(|| {
            view! { <Button class="primary" label=say!("try-again") on_press=move || reopen(store, |_| {}) /> }
        });
        let retry = can_retry.get().then(|| {
            let on_press = move || store.dispatch(Input::RetryFetching);
            let cities =
                || view! { <ScreenLink class="button" label=say!("door-cities") to=Screen::Cities /> };
            view! {
                <Button class="primary" label=say!("try-again") on_press />
                {(browser::published_votes() > 1).then(cities)}
            }
        });
        Some(view! {
            <div class="banner refusal">
                <div role="alert">
                    {heading.map(|heading| view! { <p class="lead">{heading}</p> })} <p>{refusal.cause()}</p>
                    {is_kept.then(|| view! { <p class="aside">{say!("refused-kept")}</p> })}
                </div>
                <div class="actions">
                    {refusal.question.map(|question| view! { <Answers question /> })}
                    {retry.map(IntoAny::into_any).or(reopening.map(IntoAny::into_any))}
                    <Button label=say!("dismiss") on_press=move || store.dispatch(Action::Dismiss) />
                </div>
            </div>
        })
    }
}

/// The address may have been copied from another election's screen.
#[component]
pub fn GuessNote() -> impl IntoView {
    let title = use_store().select_tab(|tab| {
        (tab.is_guessed && !tab.session.is_opening()).then(|| Store::title_of(&tab.session))
    });
    move || title.get().map(|title| view! { <p class="guessed">{say!("address-bare", title)}</p> })
}

#[component]
fn Answers(question: Question) -> impl IntoView {
    let store = use_store();
    let budget = move |text: &str| {
        let budget = above_zero(read_typed_amount(text)?)?;
        reopen(store, |hints| hints.budget = Some(budget));
        Ok(())
    };
    let encoding = move |text: &str| {
        reopen(store, |hints| hints.encoding = Some(text.trim().to_owned()));
        Ok(())
    };
    let verb = say!("answer-send");
    match question {
        Question::Decimal => buttons(|mark| say!("answer-decimal", mark), |hints| &mut hints.decimal),
        Question::Ballots => buttons(|kind| say!("kind-name", kind), |hints| &mut hints.ballots),
        Question::Join => buttons(|join| say!("answer-join", join), |hints| &mut hints.join),
        Question::Budget => {
            view! { <OneLineForm label=say!("cell-budget", of = "money") verb on_submit=budget /> }.into_any()
        }
        Question::Encoding => {
            view! { <OneLineForm label=say!("answer-encoding") verb on_submit=encoding /> }.into_any()
        }
        // Only a file that has a preview raises these, and they are answered there.
        Question::Sheet
        | Question::Columns
        | Question::Answers
        | Question::Costs
        | Question::Vote
        | Question::Rows
        | Question::Ignore
        | Question::Separator
        | Question::Reading
        | Question::Names => ().into_any(),
    }
}

/// A button for each value that a hint can have.
fn buttons<Choice: Keyword>(
    name: fn(&'static str) -> String,
    hint: fn(&mut Hints) -> &mut Option<Choice>,
) -> AnyView {
    let store = use_store();
    let button = |&choice: &Choice| {
        let on_press = move || reopen(store, |hints| *hint(hints) = Some(choice));
        view! { <Button class="primary" label=name(choice.keyword()) on_press /> }
    };
    Choice::ALL.iter().map(button).collect_view().into_any()
}

/// Opens the refused file again, with one more thing said about it.
fn reopen(store: Store, amend: impl FnOnce(&mut Hints)) {
    if let Some(mut upload) = store.peek(|session| Some(session.refused.as_ref()?.upload.clone())) {
        amend(&mut upload.hints);
        store.dispatch(Action::Open(upload));
    }
}
