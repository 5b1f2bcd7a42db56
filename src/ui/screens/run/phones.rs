//! Voting by phone in a lesson: a QR code out, and the pupils' codes in.

use super::inbox::Inbox;
use super::organiser::WayBack;
use super::use_book;
use crate::ui::prelude::*;
use crate::ui::screens::poll::title;
use polling::PollBook;

/// In letters. A longer link makes a QR code too fine for the back of a classroom.
const LONGEST_LINK: usize = 700;

#[component]
pub fn Phones() -> impl IntoView {
    let invitation = use_book().peek(PollBook::invitation)?;
    Some(view! {
        <WayBack />
        <h1>{title(&invitation.poll)}</h1>
        <div class="halves phones">
            <section class="prose">
                <h2>{say!("phones-scan")}</h2>
                <SharedLink
                    detail=invitation.to_link(LONGEST_LINK)
                    label=say!("phones-qr")
                    name=say!("phones-link")
                />
            </section>
            <section class="prose">
                <h2>{say!("phones-take")}</h2>
                <Inbox takes_codes=true />
            </section>
        </div>
    })
}

/// An address under `#/vote` that is the same for everyone, as a QR code and as a link.
#[component]
pub fn SharedLink(detail: String, label: String, name: String) -> impl IntoView {
    let link = address::site() + &Screen::Poll.at(detail).hash();
    let (too_long, text) = (|| view! { <p class="caution">{say!("phones-too-long")}</p> }, link.clone());
    let about = name.clone();
    view! {
        <QrCode text=link.clone() label fallback=too_long />
        <p>
            <a href=link target="_blank">
                {name}
            </a>
        </p>
        <CopyField label=about text about=String::new() verb=say!("copy") />
        {address::is_local().then(|| view! { <p class="aside">{say!("phones-local")}</p> })}
    }
}
