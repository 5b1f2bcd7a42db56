//! The organiser's side of polling stations: setting them up, and adding their boxes.

use super::inbox::Inbox;
use super::lock::ShowPin;
use super::organiser::WayBack;
use super::use_book;
use crate::ui::prelude::*;
use crate::ui::screens::poll::SecretLine;
use polling::{PollBook, file};

#[component]
pub fn Stations() -> impl IntoView {
    let book = use_book();
    // The link shows only once the ideas are fixed, since a station cannot hear of a change.
    let setup = book.select(|book| book.station_setup().filter(|_| book.stage() != polling::Stage::Fresh));
    let has_pin = book.select(|book| !book.pin.is_empty());
    let choose =
        move |typed: &str| book.change(|book| book.choose_or_check_pin(typed).map(|_| book.hand_out()));
    let setting_up = move || match setup.get() {
        None => view! {
            {match has_pin.get() {
                true => {
                    view! {
                        <div>
                            <Button
                                class="primary"
                                label=say!("stations-make")
                                on_press=move || book.change(PollBook::hand_out)
                            />
                        </div>
                    }
                        .into_any()
                }
                false => {
                    view! {
                        <SecretLine label=say!("pin-choose") verb=say!("stations-make") on_submit=choose />
                    }
                        .into_any()
                }
            }}
            <p class="aside">{say!("run-fixes")}</p>
        }
        .into_any(),
        Some(setup) => {
            let text = address::site() + &Screen::Run.at(setup.to_link()).hash();
            let save = move || {
                files::save(
                    &book.file_name(&say!("file-station"), RUN_FILE_ENDING),
                    file::of_station(setup.clone()).as_bytes(),
                )
            };
            view! {
                <CopyField
                    label=say!("stations-link")
                    text
                    about=say!("stations-link-about")
                    verb=say!("copy")
                />
                <div>
                    <Button label=say!("stations-file") on_press=save />
                </div>
                <p class="aside">{say!("stations-file-about", site = address::site())}</p>
                {address::is_local().then(|| view! { <p class="aside">{say!("phones-local")}</p> })}
                <ShowPin />
            }
            .into_any()
        }
    };
    view! {
        <WayBack />
        <h1>{say!("class-way", way = "stations")}</h1>
        <div class="halves">
            <section class="prose">
                <h2>{say!("stations-set-up")}</h2>
                <p>{say!("stations-about")}</p>
                {setting_up}
            </section>
            <section class="prose">
                <h2>{say!("stations-boxes")}</h2>
                <p>{say!("stations-boxes-about")}</p>
                <Inbox choose=say!("stations-add") />
            </section>
        </div>
    }
}
