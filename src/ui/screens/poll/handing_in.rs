//! A vote on the voter's own device. With a ticket it ends in a sealed reply, and without one in a short code.

use super::{SecretLine, VoterBallot, forget_marks, title};
use crate::browser::local;
use crate::ui::prelude::*;
use polling::{Invitation, Poll, Ticket, code, sealed};
use state::escaped;

/// A code that its owner asked to keep, after the time until which it is kept.
const KEPT_CODE: &str = "kept-code";
const MILLISECONDS_KEPT: f64 = 24.0 * 3600.0 * 1000.0;

/// Those of the tab's texts: the ticket until the ballot is cast, and then the reply or the code.
fn names(poll: &Poll) -> [String; 2] {
    ["ticket", "cast"].map(|what| format!("{what}-{}", poll.id))
}

/// Leaves nothing of the last voter in this tab.
pub fn forget(poll: &Poll) {
    forget_marks(poll);
    names(poll).iter().for_each(|name| _ = address::hand_over(name, None));
}

thread_local! {
    /// A personal link's ticket, on its way from the address to the ballot.
    static ARRIVING: std::cell::Cell<Option<Ticket>> = const { std::cell::Cell::new(None) };
}

pub fn begin(poll: &Poll, ticket: Option<Ticket>) {
    forget(poll);
    ARRIVING.set(ticket);
}

pub fn kept_code(poll: &Poll) -> Option<String> {
    let text = local::get(KEPT_CODE)?;
    let kept = text
        .split_once(' ')
        .filter(|(until, _)| until.parse().is_ok_and(|until: f64| until > js_sys::Date::now()));
    let Some((_, kept)) = kept else {
        keep_code(None);
        return None;
    };
    code::read(poll, kept).ok().map(|(_, code)| code)
}

pub fn keep_code(code: Option<&str>) -> bool {
    code.map_or_else(
        || local::remove(KEPT_CODE),
        |code| local::set(KEPT_CODE, &format!("{} {code}", js_sys::Date::now() + MILLISECONDS_KEPT)),
    )
}

#[component]
pub fn OwnVote(invitation: Invitation) -> impl IntoView {
    let (poll, has_tickets) = (StoredValue::new(invitation.poll.clone()), invitation.has_tickets);
    let ([ticket, cast], id) = (names(&invitation.poll).map(use_tab_text), invitation.poll.id);
    ARRIVING.take().into_iter().for_each(|arriving| ticket.set(arriving.write(id)));
    let invitation = StoredValue::new(invitation);
    let on_cast = Callback::new(move |(marks, _)| {
        keep_code(None);
        cast.set(match has_tickets {
            true => {
                sealed::seal(&invitation.read_value(), Ticket::read(&ticket.read_untracked(), id)?, &marks)?
            }
            false => code::write(&poll.read_value(), &marks),
        });
        ticket.set(String::new());
        Ok(())
    });
    let start_again = move || {
        ignore_second_click();
        keep_code(None);
        cast.set(String::new());
        focus_main();
    };
    let again = move || {
        view! {
            <Details summary=say!("code-shared-phone")>
                <p>{say!("code-hand-in-first")}</p>
                <Button label=say!("code-another") on_press=start_again />
            </Details>
        }
    };
    move || match cast.get() {
        cast if cast.is_empty() && has_tickets && ticket.read().is_empty() => {
            let on_submit = move |typed: &str| Ticket::read(typed, id).map(|read| ticket.set(read.write(id)));
            view! {
                <div class="prose booth">
                    <h1>{title(&poll.read_value())}</h1>
                    <SecretLine label=say!("ticket-type") verb=say!("ticket-go") on_submit />
                </div>
            }
            .into_any()
        }
        cast if cast.is_empty() => {
            view! { <VoterBallot invitation=invitation.get_value() on_cast /> }.into_any()
        }
        reply if has_tickets => view! {
            <div class="prose booth done">
                <Reply poll=poll.get_value() reply />
                {again()}
            </div>
        }
        .into_any(),
        code => view! {
            <div class="prose booth done">
                <BallotCode poll=poll.get_value() code />
                {again()}
            </div>
        }
        .into_any(),
    }
}

#[component]
fn Reply(poll: Poll, reply: String) -> impl IntoView {
    let subject = say!("reply-subject", title = title(&poll));
    let text = format!("{subject}\r\n{reply}\r\n");
    let mail = format!("mailto:?subject={}&body={}", escaped(&subject), escaped(&text));
    let send = match browser::share_sheet() {
        Some(share) => view! {
            <Button class="primary" label=say!("reply-send") on_press=move || share(&text) />
            <a href=mail>{say!("reply-mail")}</a>
        }
        .into_any(),
        None => view! { <ButtonLink class="button primary" label=say!("reply-send") href=mail /> }.into_any(),
    };
    view! {
        <h1>{say!("reply-heading")}</h1>
        <p class="lead">{say!("reply-about")}</p>
        {send}
        <CopyField
            label=say!("reply-label")
            text=reply.clone()
            about=say!("reply-sealed")
            verb=say!("copy")
        />
        <Details summary=say!("reply-show")>
            <QrCode text=reply label=say!("code-qr") />
        </Details>
    }
}

#[component]
fn BallotCode(poll: Poll, code: String) -> impl IntoView {
    let (is_kept, own) = (RwSignal::new(kept_code(&poll).as_ref() == Some(&code)), code.clone());
    let on_change = move |is_wanted: bool| is_kept.set(keep_code(is_wanted.then_some(&own)) && is_wanted);
    view! {
        <h1>{say!("code-heading")}</h1>
        <p class="code">{code.clone()}</p>
        <QrCode text=code label=say!("code-qr") />
        <p>{say!("code-about")}</p>
        <Checkbox label=say!("code-keep") is_on=is_kept on_change />
    }
}
