//! Voting on one device that is passed round.

use super::stored::use_class;
use crate::browser::random;
use crate::ui::prelude::*;
use crate::ui::screens::poll::PupilBallot;
use classroom::class::{CastBallot, Poll};

#[component]
pub fn SharedDevice(poll: Poll) -> impl IntoView {
    let (stored, number) = (use_class(), use_tab_text(format!("number-{}", poll.id)));
    let on_cast = move |marks, nickname| {
        let ballot = CastBallot { nickname, marks, ..CastBallot::default() };
        stored.change(|class| class.add(ballot, random())).map(|drawn| number.set(drawn.to_string()))
    };
    let pass_on = move || {
        ignore_second_click();
        number.set(String::new());
        focus_main();
    };
    let thanks = move || {
        view! {
            <div class="prose booth done" tabindex="-1">
                <h1>{say!("vote-thanks")}</h1>
                <p class="code">{number.get_untracked()}</p>
                <p>{say!("vote-number")}</p>
                <Button class="primary" label=say!("vote-next") on_press=pass_on />
            </div>
        }
    };
    view! {
        <Show when=move || number.read().is_empty() fallback=thanks>
            <PupilBallot poll=poll.clone() asks_nickname=true on_cast />
        </Show>
    }
}
