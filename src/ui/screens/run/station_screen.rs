//! A laptop as a polling station: starting it, voting at it, and handing its box back.

use gloo::timers::callback::Interval;

use super::booth::Booth;
use super::kept::{self, Kept, with_kept};
use super::lock::Lock;
use crate::ui::prelude::*;
use crate::ui::screens::poll::{SecretLine, title};
use polling::station::{Setup, Station};

const MILLISECONDS_FOR_A_PART: u32 = 500;

/// Stores the station, or renews its descriptions and keeps its box. Gives its id.
pub async fn set_up(setup: Setup) -> String {
    let id = setup.id();
    match kept::load::<Station>(&id).await {
        None => kept::replace(&id, None, &Station::new(setup)),
        Some(Ok(own)) => {
            let mut renewed = own.clone();
            renewed.renew(setup);
            kept::replace(&id, Some(&own), &renewed);
            kept::reload();
        }
        Some(Err(_)) => {}
    }
    id
}

pub fn from_link(setup: Option<Result<Setup, Message>>) -> AnyView {
    match setup.unwrap_or(Err(message!("link-damaged"))) {
        Ok(setup) => {
            let store = use_store();
            spawn_local(async move { store.dispatch(Input::SetDetail(set_up(setup).await)) });
            Fetching().into_any()
        }
        Err(cause) => view! {
            <h1>{say!("station-heading")}</h1>
            <Alert class="caution" text=cause.to_string() />
        }
        .into_any(),
    }
}

fn save_box(station: Kept<Station>) {
    let (name, text) = station.peek(|it| (excerpt(&it.setup.invitation.poll.title, 35), it.ballot_box()));
    let name = format!("{name} {} {}", say!("file-box"), station.peek(Station::ballots));
    files::save(&ExportFormat::named(&name, RUN_FILE_ENDING), text.as_bytes());
}

#[component]
pub fn StationScreen(id: String) -> impl IntoView {
    with_kept(id, |station: Kept<Station>| {
        let (lock, invitation) = (use_overlays().lock, station.select(|it| it.setup.invitation.clone()));
        let admit = Callback::new(move |ticket| station.peek(|it| it.admit(ticket)));
        let cast = Callback::new(move |(ticket, marks, _)| station.change(|it| it.cast(ticket, &marks)));
        view! {
            <Show when=move || lock.read().is_some() fallback=move || view! { <Unlocked station /> }>
                <Booth invitation=invitation.get_untracked() admit cast asks_nickname=false />
            </Show>
        }
        .into_any()
    })
}

#[component]
fn Unlocked(station: Kept<Station>) -> impl IntoView {
    let (store, overlays, ballots) = (use_store(), use_overlays(), station.select(Station::ballots));
    station.peek(|it| super::booth::clear(&it.setup.invitation.poll));
    // Typing the PIN shows that whoever locks the device can unlock it.
    let on_submit = move |typed: &str| {
        let pin = station.peek(|it| it.setup.pin);
        pin.check(typed).and_then(|()| Lock { detail: station.id.get_value(), pin }.apply(overlays))
    };
    let works_offline = RwSignal::new(browser::works_offline());
    StoredValue::new_local(Interval::new(1000, move || works_offline.set(browser::works_offline())));
    let delete = move || {
        let id = station.id.get_value();
        spawn_local(async move {
            kept::delete(&id).await;
            store.go(Screen::Run.at(""));
        })
    };
    let shows_codes = RwSignal::new(false);
    view! {
        <h1>{say!("station-heading")} ": " {station.peek(|it| title(&it.setup.invitation.poll))}</h1>
        <Show when=move || ballots.get() != 0>
            <p class="lead">{move || say!("station-holds", count = ballots.get())} " " {say!("box-about")}</p>
            <div class="actions">
                <Button class="primary" label=say!("box-save") on_press=move || save_box(station) />
                <Toggle label=say!("box-show") is_on=shows_codes />
            </div>
            {move || {
                (shows_codes.get() && ballots.get() != 0)
                    .then(|| view! { <BoxCodes station=station.value.get() /> })
            }}
        </Show>
        <h2>{say!("station-begin")}</h2>
        <p>{say!("pin-lock-about")}</p>
        <SecretLine label=say!("pin-label") verb=say!("pin-lock") is_masked=true on_submit />
        <p class="aside">{move || say!("station-offline", is_ready = works_offline.get())}</p>
        <StorageNote />
        <Details summary=say!("station-delete")>
            <p>{say!("station-delete-sure")}</p>
            <Button class="danger" label=say!("mine-delete-surely") on_press=delete />
        </Details>
    }
}

/// Shows the parts of a box in turn, over and over.
#[component]
fn BoxCodes(station: Station) -> impl IntoView {
    let (turn, count) = (RwSignal::new(0), station.parts(0).len());
    StoredValue::new_local(Interval::new(MILLISECONDS_FOR_A_PART, move || *turn.write() += 1));
    let text = move || station.parts(turn.get() / count).swap_remove(turn.get() % count);
    view! {
        {move || view! { <QrCode text=text() label=say!("box-qr") /> }}
        <p class="aside">{move || say!("box-part", part = turn.get() % count + 1, parts = count)}</p>
    }
}
