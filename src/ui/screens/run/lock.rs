//! Keeping a device at the ballot until the organiser's PIN is typed.

use serde::{Deserialize, Serialize};

use super::organiser::WayBack;
use super::{Page, use_book};
use crate::ui::prelude::*;
use crate::ui::screens::poll::{SecretLine, use_countdown};
use polling::station::PinHash;

/// Long enough that nobody can wait it out unseen.
const MINUTES_WITHOUT_PIN: u32 = 15;
const SECONDS_BETWEEN_TRIES: u32 = 3;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Lock {
    /// The address that is shown, after `#/run/`.
    pub detail: String,
    pub pin: PinHash,
}

impl Lock {
    pub fn read(json: &str) -> Option<Self> {
        serde_json::from_str(json).ok()
    }

    pub fn apply(&self, overlays: Overlays) -> Result<(), Message> {
        ignore_second_click();
        focus_main();
        overlays.set_lock(serde_json::to_string(self).ok()).then_some(()).ok_or(message!("pin-cannot-lock"))
    }
}

#[component]
pub fn Unlock(lock: Lock) -> impl IntoView {
    let (store, overlays, must_wait, is_forgotten) =
        (use_store(), use_overlays(), RwSignal::new(false), RwSignal::new(false));
    let (pin, id) =
        (lock.pin, StoredValue::new(lock.detail.split('/').next().unwrap_or_default().to_owned()));
    let leave = move || {
        store.go(Page::Start.of(&id.read_value()));
        overlays.set_lock(None);
    };
    let allow_later = use_countdown(SECONDS_BETWEEN_TRIES, move || _ = must_wait.try_set(false));
    let on_submit = move |typed: &str| {
        if must_wait.get_untracked() {
            return Err(message!("pin-wait"));
        }
        pin.check(typed).map(|()| leave()).inspect_err(|_| {
            must_wait.set(true);
            allow_later();
        })
    };
    let waiting = move || {
        use_countdown(60 * MINUTES_WITHOUT_PIN, leave)();
        view! {
            <div class="pin-forgotten prose" role="alert">
                <p class="lead">{say!("pin-forgotten-wait", minutes = MINUTES_WITHOUT_PIN)}</p>
                <Button class="primary" label=say!("pin-stay") on_press=move || is_forgotten.set(false) />
            </div>
        }
    };
    view! {
        <div class="unlock">
            <Details summary=say!("pin-leave")>
                <SecretLine label=say!("pin-label") verb=say!("pin-unlock") is_masked=true on_submit />
                <Button class="quiet" label=say!("pin-forgotten") on_press=move || is_forgotten.set(true) />
            </Details>
        </div>
        {move || is_forgotten.get().then(waiting)}
    }
}

/// Shows a page for voters on the organiser's own device. Where voters have tickets, it first locks the device,
/// since the organiser's pages lead to every ticket. A lesson's teacher stands by, and needs no PIN.
#[component]
pub fn Guarded(page: Page, children: ChildrenFn) -> impl IntoView {
    let (store, book, overlays) = (use_store(), use_book(), use_overlays());
    let (needs_lock, has_pin) = (book.agreement().has_tickets, book.peek(|book| !book.pin.is_empty()));
    let on_submit = move |typed: &str| {
        let pin = book.change(|book| book.choose_or_check_pin(typed))?;
        store.go(book.route(page));
        Lock { detail: format!("{}/{}", book.id.read_value(), page.keyword()), pin }.apply(overlays)
    };
    let ask = move || {
        view! {
            <h1>{say!("pin-lock-heading")}</h1>
            <p class="lead">{say!("pin-lock-about")}</p>
            <SecretLine
                label=if has_pin { say!("pin-label") } else { say!("pin-choose") }
                verb=say!("pin-lock")
                is_masked=has_pin
                on_submit
            />
            {has_pin.then(ShowPin)}
        }
    };
    view! {
        <WayBack />
        <Show when=move || !needs_lock || overlays.lock.read().is_some() fallback=ask>
            {children()}
        </Show>
    }
}

#[component]
pub fn ShowPin() -> impl IntoView {
    view! {
        <Details summary=say!("pin-show")>
            <p>{use_book().select(|book| book.pin.clone())}</p>
        </Details>
    }
}
