//! A whole count as one HTML file that plays its slides.

use indexmap::IndexSet;
use serde_json::json;

use super::slide::{EM, HEIGHT, WIDTH, slide};
use super::svg::{FONT, escaped};
use super::{BoardLayout, Moment, Stage, frame};
use crate::analysis::timeline::last_scene;
use crate::narration::page::caption::caption;
use crate::narration::simulation;
use i18n::{language, say};

/// A recording has about this many shapes at most, so that a city's stays a few megabytes.
const MOST_SHAPES: usize = 900_000;
const MOST_FRAMES_A_SCENE: usize = 75;

/// It is made a frame at a time, so that the page can respond in between.
pub struct Recording {
    subject: String,
    frames_a_scene: usize,
    height: f64,
    /// Most of a frame is as in the frame before, so each element is stored once.
    elements: IndexSet<String>,
    /// Each frame as runs of elements: the first, and how many.
    frames: Vec<Vec<[usize; 2]>>,
}

impl Recording {
    pub fn new(stage: Stage, subject: &str) -> Self {
        let last = Moment::at(last_scene(stage.narrator.story) as f64);
        let shapes =
            frame(stage, &BoardLayout::new(stage.narrator, WIDTH, HEIGHT, EM), last, None, None).shapes.len();
        let frames = MOST_SHAPES / (shapes.max(100) * (last_scene(stage.narrator.story) + 1));
        let frames_a_scene = frames.clamp(1, MOST_FRAMES_A_SCENE);
        Self {
            subject: subject.to_owned(),
            frames_a_scene,
            height: 0.0,
            elements: IndexSet::new(),
            frames: Vec::new(),
        }
    }

    /// Returns how much of the recording is made, from 0 to 1.
    pub fn add_frame(&mut self, stage: Stage) -> f64 {
        let (scene, within) =
            (self.frames.len() / self.frames_a_scene, self.frames.len() % self.frames_a_scene);
        let picture = slide(
            stage,
            Moment { scene, progress: (within + 1) as f64 / self.frames_a_scene as f64 },
            &self.subject,
            true,
        );
        let mut runs: Vec<[usize; 2]> = Vec::new();
        for element in picture.elements {
            match (self.elements.insert_full(element).0, runs.last_mut()) {
                (place, Some([first, count])) if *first + *count == place => *count += 1,
                (place, _) => runs.push([place, 1]),
            }
        }
        self.height = picture.height;
        self.frames.push(runs);
        self.frames.len() as f64 / (self.frames_a_scene * (last_scene(stage.narrator.story) + 1)) as f64
    }

    pub fn to_html(&self, stage: Stage) -> String {
        let captions = (0..=last_scene(stage.narrator.story)).map(|scene| caption(stage.narrator, scene));
        let data = json!({
            "framesAScene": self.frames_a_scene,
            "captions": Vec::from_iter(captions.map(|caption| format!("{}. {}", caption.heading, caption.sentence))),
            "words": { "back": say!("back"), "play": say!("play"), "pause": say!("pause"), "next": say!("next"), "timeline": say!("timeline") },
            "elements": self.elements,
            "frames": self.frames,
        });
        let colours = ["paper", "ink", "line", "edge", "white", "accent"]
            .map(|name| format!("--{name}:{};", super::Theme::Light.colour(name).css_opaque()));
        // A user's text is put in last, so that nothing in it is mistaken for a placeholder.
        let page = include_str!("../../../../assets/film/film.html")
            .replace("{language}", language().code())
            .replace("{size}", &format!("{WIDTH} {}", self.height))
            .replace("{font}", FONT)
            .replace("{colours}", &colours.concat())
            .replace("{script}", include_str!("../../../../assets/film/film.js"));
        let (head, tail) = page.split_once("{data}").unwrap_or_default();
        // Within a script element, "</" could end it early and "<!" could hide its end, so both are escaped.
        let data = data.to_string().replace("</", r"<\/").replace("<!", r"\u003c!");
        let title = simulation::marked(stage.narrator.outcome_kind(), self.subject.clone());
        [&head.replace("{title}", &escaped(&title)), &data, tail].concat()
    }
}
