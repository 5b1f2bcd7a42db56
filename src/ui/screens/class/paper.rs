//! Paper ballots: printing them, and typing them in.

use super::removal::Removed;
use super::stored::use_class;
use crate::browser::random;
use crate::ui::prelude::*;
use crate::ui::screens::poll::{instructions, title};
use classroom::class::{MOST_PAPERS, MOST_POINTS, Poll};
use formats::{letters, read_typed_count};

const USUAL_CLASS: u32 = 30;

#[component]
pub fn PaperBallots(poll: Poll) -> impl IntoView {
    let (stored, copies, latest) = (use_class(), RwSignal::new(USUAL_CLASS), RwSignal::new(None));
    let add = move |typed: &str| {
        stored.change(|class| class.add_paper(typed, random())).map(|number| latest.set(Some(number)))
    };
    let undo = move || {
        let number = latest.get()?;
        let on_press = move || {
            stored.remove_ballot(number);
            latest.set(None);
        };
        Some(view! {
            <p class="came">
                {say!("class-added", number)} " "
                <Button class="quiet" label=say!("class-remove", number) on_press />
            </p>
        })
    };
    let on_input = move |text: &str| read_typed_count(text, 1, MOST_PAPERS).map(|count| copies.set(count));
    let (heading, how) = (title(&poll), say!("paper-how", kind = poll.kind.keyword()));
    let slips =
        move || (1..=copies.get()).map(|number| view! { <Slip poll=poll.clone() number /> }).collect_view();
    view! {
        <h1>{heading}</h1>
        <div class="papers">
            <section class="prose">
                <h2>{say!("paper-in")}</h2>
                <p>{how}</p>
                <OneLineForm label=say!("paper-type") verb=say!("phones-add") on_submit=add />
                <div role="status">{undo}</div>
                <Removed />
                <h2>{say!("paper-print")}</h2>
                <div class="actions one-line">
                    <TypedField label=say!("paper-copies") initial=USUAL_CLASS.to_string() on_input />
                    <Button label=say!("print") on_press=browser::print />
                </div>
            </section>
            <div class="slips">{slips}</div>
        </div>
    }
}

#[component]
fn Slip(poll: Poll, number: u32) -> impl IntoView {
    let units = Units::of_draft(&poll.to_draft());
    let line = |(at, (name, cost)): (usize, &(String, _))| {
        let scale = (poll.kind == BallotKind::Score)
            .then(|| Vec::from_iter((0..=MOST_POINTS).map(|points| points.to_string())).join(" "));
        view! {
            <li>
                <b>{letters(at)}</b>
                <span>
                    {name.clone()} " " <small>{(!units.is_committee).then(|| units.money(*cost))}</small>
                </span>
                <i class:box=scale.is_none()>{scale.clone()}</i>
            </li>
        }
    };
    let how = instructions(&poll, say!("vote-how-paper", kind = poll.kind.keyword()));
    view! {
        <div class="slip">
            <p>
                <strong>{title(&poll)}</strong>
                <b>{say!("paper-number", number)}</b>
            </p>
            <small>{how} " " {say!("paper-keep")}</small>
            <ul>{poll.ideas.iter().enumerate().map(line).collect_view()}</ul>
        </div>
    }
}
