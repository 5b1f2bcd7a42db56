//! The stage as pictures, and as a film.

use gloo_timers::future::TimeoutFuture;

use crate::ui::prelude::*;
use explain::analysis::ballots::voter_names;
use explain::analysis::timeline::last_scene;
use explain::animation::gif::{Gif, shots};
use explain::animation::svg::Svg;
use explain::animation::{Moment, Recording, Stage, picture, slide};
use explain::narration::page::caption::caption;

/// The film is made in pieces of this long, so that the page stays alive.
const MILLISECONDS_AT_A_TIME: f64 = 30.0;

pub fn save_png(svg: Svg, name: String, notes: RwSignal<Vec<String>>) {
    spawn_local(async move {
        if files::save_as_png(&name, &svg.to_file(&name), (svg.width, svg.height)).await.is_err() {
            notes.try_set(vec![say!("slide-failed")]);
        }
    });
}

/// What the slides show. It owns its data, since a film may be finished after the dialog has closed.
#[derive(Clone)]
struct Deck {
    counted: Arc<Counted>,
    set_aside: bool,
    voter_names: Vec<Vec<String>>,
    title: String,
    /// That of Play.
    speed: f64,
}

impl Deck {
    fn new(counted: Arc<Counted>) -> StoredValue<Self> {
        let (store, set_aside) = (use_store(), use_playback().shows_set_aside.get_untracked());
        let Narrator { count, story, .. } = Narrator::new(&counted, set_aside);
        let voter_names = voter_names(count, story, &store.draft.read_untracked());
        StoredValue::new(Self {
            counted,
            set_aside,
            voter_names,
            title: store.title(),
            speed: use_playback().player.read_untracked().speed,
        })
    }

    fn stage(&self) -> Stage<'_> {
        Stage { voter_names: &self.voter_names, ..Stage::new(Narrator::new(&self.counted, self.set_aside)) }
    }

    fn slide(&self, moment: Moment) -> Svg {
        picture(self.stage(), moment, &self.title)
    }

    fn file_stem(&self) -> String {
        simulation::marked(self.stage().narrator.outcome_kind(), self.title.clone())
    }

    fn slide_name(&self, moment: Moment, ending: &str) -> String {
        ExportFormat::named(&format!("{} {}", self.file_stem(), moment.scene), ending)
    }

    async fn save_film(self) {
        let stage = self.stage();
        let (mut recording, mut rested) = (Recording::new(stage, &self.title), js_sys::Date::now());
        while recording.add_frame(stage) < 1.0 {
            if js_sys::Date::now() - rested > MILLISECONDS_AT_A_TIME {
                TimeoutFuture::new(0).await;
                rested = js_sys::Date::now();
            }
        }
        files::save(&ExportFormat::named(&self.file_stem(), ".html"), recording.to_html(stage).as_bytes());
    }

    async fn save_gif(self, has_captions: bool, notes: RwSignal<Vec<String>>) -> Option<()> {
        let (stage, mut gif) = (self.stage(), None);
        let shots = shots(stage.narrator, self.speed);
        for (at, &(moment, seconds)) in shots.iter().enumerate() {
            let svg = slide(stage, moment, &self.title, has_captions);
            let pixels = files::pixels_of(&svg.to_file(""), (svg.width, svg.height)).await.ok()?;
            gif.get_or_insert_with(|| Gif::new(svg.width as u16, svg.height as u16)).add(&pixels, seconds);
            notes.try_set(vec![say!("slide-gif-working", frame = at + 1, frames = shots.len())]);
        }
        files::save(&ExportFormat::named(&self.file_stem(), ".gif"), &gif?.finish());
        Some(())
    }
}

/// The scene that the stage is at, or the result on any other screen.
fn use_moment(deck: StoredValue<Deck>) -> impl Fn() -> Moment + Copy {
    let (store, playback) = (use_store(), use_playback());
    move || match store.screen.get_untracked() {
        Screen::Count => playback.player.read_untracked().destination(),
        _ => Moment::at(last_scene(deck.read_value().stage().narrator.story) as f64),
    }
}

#[component]
pub fn PictureButton(counted: Arc<Counted>, notes: RwSignal<Vec<String>>) -> impl IntoView {
    let deck = Deck::new(counted);
    let moment = use_moment(deck);
    let on_press = move || {
        deck.with_value(|deck| save_png(deck.slide(moment()), deck.slide_name(moment(), ".png"), notes))
    };
    view! { <Button label=say!("slide-png") on_press /> }
}

#[component]
pub fn Slides(counted: Arc<Counted>, notes: RwSignal<Vec<String>>) -> impl IntoView {
    let (deck, has_captions) = (Deck::new(counted), RwSignal::new(true));
    let (moment, is_idle) = (use_moment(deck), RwSignal::new(true));
    let save_as_svg = move || {
        let (deck, moment) = (deck.read_value(), moment());
        let heading = caption(deck.stage().narrator, moment.scene).heading;
        files::save(&deck.slide_name(moment, ".svg"), deck.slide(moment).to_file(&heading).as_bytes());
    };
    let save_film = move || {
        let deck = deck.get_value();
        notes.set(vec![say!("export-working")]);
        spawn_local(async move {
            deck.save_film().await;
            notes.try_set(Vec::new());
        });
    };
    let save_gif = move || {
        let (deck, has_captions) = (deck.get_value(), has_captions.get_untracked());
        is_idle.set(false);
        spawn_local(async move {
            let is_saved = deck.save_gif(has_captions, notes).await.is_some();
            notes.try_set(Vec::from_iter((!is_saved).then(|| say!("slide-failed"))));
            is_idle.try_set(true);
        });
    };
    view! {
        <ul class="exports">
            <li>
                <Command label=say!("slide-gif") is_enabled=is_idle on_press=save_gif />
                <Checkbox
                    label=say!("slide-gif-captions")
                    is_on=has_captions
                    on_change=move |is_on| has_captions.set(is_on)
                />
            </li>
            <li>
                <Button label=say!("slide-film") on_press=save_film />
                <span class="aside">{say!("slide-film-about")}</span>
            </li>
            <li>
                <Button label=say!("slide-svg") on_press=save_as_svg />
            </li>
        </ul>
    }
}
