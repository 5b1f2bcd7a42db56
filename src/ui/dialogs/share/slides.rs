//! The stage as pictures, and as a film.

use gloo_timers::future::TimeoutFuture;

use crate::ui::prelude::*;
use explain::analysis::ballots::voter_names;
use explain::animation::svg::Svg;
use explain::animation::{Moment, Recording, Stage, picture};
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
}

impl Deck {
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
}

#[component]
pub fn Slides(counted: Arc<Counted>, notes: RwSignal<Vec<String>>) -> impl IntoView {
    let (store, playback) = (use_store(), use_playback());
    let set_aside = playback.shows_set_aside.get_untracked();
    let Narrator { count, story, .. } = Narrator::new(&counted, set_aside);
    let voter_names = voter_names(count, story, &store.draft.read_untracked());
    let deck = StoredValue::new(Deck { counted, set_aside, voter_names, title: store.title() });
    let save_as_svg = move || {
        let (deck, moment) = (deck.read_value(), playback.player.read_untracked().destination());
        let heading = caption(deck.stage().narrator, moment.scene).heading;
        files::save(&deck.slide_name(moment, ".svg"), deck.slide(moment).to_file(&heading).as_bytes());
    };
    let save_as_png = move || {
        let (deck, moment) = (deck.read_value(), playback.player.read_untracked().destination());
        save_png(deck.slide(moment), deck.slide_name(moment, ".png"), notes);
    };
    let save_film = move || {
        let deck = deck.get_value();
        notes.set(vec![say!("export-working")]);
        spawn_local(async move {
            deck.save_film().await;
            notes.try_set(Vec::new());
        });
    };
    view! {
        <ul class="exports">
            <li>
                <Button label=say!("slide-film") on_press=save_film />
                <span class="aside">{say!("slide-film-about")}</span>
            </li>
            <li class="pair">
                <Button label=say!("slide-svg") on_press=save_as_svg />
                <Button label=say!("slide-png") on_press=save_as_png />
            </li>
        </ul>
    }
}
