//! A device at which voters take turns. Each meets an empty ballot, and leaves nothing behind.

use super::lock::Guarded;
use super::{Page, use_book};
use crate::ui::prelude::*;
use crate::ui::screens::poll::{SecretLine, VoterBallot, forget_marks, title, use_countdown};
use polling::{BallotMarks, Invitation, Poll, PollBook, Ticket};

/// How long the thanks stay. With a new ticket to write down, they stay longer.
const SECONDS_OF_THANKS: [u32; 2] = [6, 45];
/// A ballot that nobody touches for this long was left behind, and is wiped.
const SECONDS_UNTOUCHED: u32 = 180;

/// Those of the tab's texts: the ticket of whoever is voting, and whether they have just voted.
fn names(poll: &Poll) -> [String; 2] {
    ["booth-ticket", "booth-thanks"].map(|what| format!("{what}-{}", poll.id))
}

/// For a page that the organiser sees between two spells of voting.
pub fn clear(poll: &Poll) {
    forget_marks(poll);
    names(poll).iter().for_each(|name| _ = address::hand_over(name, None));
}

/// The organiser's own device, whose ballots go straight into the poll book.
#[component]
pub fn OwnDevice() -> impl IntoView {
    let book = use_book();
    let invitation = book.peek(PollBook::invitation)?;
    let admit = Callback::new(move |ticket| book.peek(|book| book.admit(ticket)));
    let cast = Callback::new(move |(ticket, marks, nickname): (_, _, String)| {
        book.change(|book| book.cast(ticket, marks, &nickname))
    });
    let asks_nickname = book.peek(PollBook::is_lesson) && !invitation.has_tickets;
    Some(view! {
        <Guarded page=Page::Device>
            <Booth invitation=invitation.clone() admit cast asks_nickname />
        </Guarded>
    })
}

#[component]
pub fn Booth(
    invitation: Invitation,
    admit: Callback<Ticket, Result<(), Message>>,
    /// Takes any nickname too.
    cast: Callback<(Ticket, BallotMarks, String), Result<(), Message>>,
    asks_nickname: bool,
) -> impl IntoView {
    let (id, has_tickets, invitation) =
        (invitation.poll.id, invitation.has_tickets, StoredValue::new(invitation));
    let ([ticket, thanks], drawn) =
        (names(&invitation.read_value().poll).map(use_tab_text), RwSignal::new(None));
    let on_cast = Callback::new(move |(marks, nickname)| {
        let own = if has_tickets { Ticket::read(&ticket.read_untracked(), id)? } else { Ticket::random() };
        cast.run((own, marks, nickname))?;
        drawn.set((!has_tickets).then(|| own.write(id)));
        thanks.set("yes".to_owned());
        ticket.set(String::new());
        Ok(())
    });
    let next_voter = move || {
        ignore_second_click();
        forget_marks(&invitation.read_value().poll);
        [ticket, thanks].iter().for_each(|text| text.set(String::new()));
        drawn.set(None);
        focus_main();
    };
    let wipe_later = use_countdown(SECONDS_UNTOUCHED, next_voter);
    wipe_later();
    on_window(ev::pointerdown, move |_| wipe_later());
    on_window(ev::keydown, move |_| wipe_later());
    on_window(ev::scroll, move |_| wipe_later());
    let on_submit = move |typed: &str| {
        let own = Ticket::read(typed, id)?;
        admit.run(own)?;
        forget_marks(&invitation.read_value().poll);
        ticket.set(own.write(id));
        request_animation_frame(focus_main);
        Ok(())
    };
    move || match thanks.get() {
        thanks if !thanks.is_empty() => {
            use_countdown(SECONDS_OF_THANKS[usize::from(!has_tickets)], next_voter)();
            view! {
                <div class="prose booth done">
                    <h1>{say!("vote-thanks")}</h1>
                    <p>{say!("vote-keep-ticket", has_tickets)}</p>
                    {drawn
                        .get_untracked()
                        .map(|code| {
                            view! {
                                <Details summary=say!("vote-show-code")>
                                    <p class="code">{code}</p>
                                </Details>
                            }
                        })}
                    <Button class="primary" label=say!("vote-next") on_press=next_voter />
                </div>
            }
            .into_any()
        }
        _ if has_tickets && ticket.read().is_empty() => {
            request_animation_frame(|| focus(".booth input"));
            view! {
                <div class="prose booth">
                    <h1>{title(&invitation.read_value().poll)}</h1>
                    <SecretLine label=say!("ticket-type") verb=say!("ticket-go") on_submit />
                </div>
            }
            .into_any()
        }
        _ => view! {
            <VoterBallot invitation=invitation.get_value() asks_nickname on_cast />
            {has_tickets
                .then(|| {
                    view! {
                        <div class="booth">
                            <Button class="quiet" label=say!("vote-leave") on_press=next_voter />
                        </div>
                    }
                })}
        }
        .into_any(),
    }
}
