//! The whole count as a GIF, which slide programs play by themselves.

use std::borrow::Cow;
use std::cmp::Reverse;

use foldhash::HashMap;
use itertools::Itertools;

use super::{Moment, Player};
use crate::analysis::timeline::last_scene;
use crate::narration::Narrator;
use crate::narration::page::caption::caption;

/// A city's rounds get fewer frames each, so that its GIF is made as quickly as a class's.
const MOST_FRAMES: usize = 320;
const MOST_FRAMES_A_SCENE: usize = 40;
const TICK: f64 = 0.02;
/// Before it starts again.
const LAST_REST: f64 = 8.0;
/// The last of a frame's 256 colours lets the frame before show through.
const UNCHANGED: u8 = u8::MAX;

/// The moments to draw, each with the seconds for which it stays. They are timed as Play times them at this speed.
pub fn shots(narrator: Narrator, speed: f64) -> Vec<(Moment, f64)> {
    let frames = (MOST_FRAMES / (last_scene(narrator.story) + 1)).clamp(1, MOST_FRAMES_A_SCENE) as f64;
    let (mut player, mut shots) = (Player::default(), Vec::<(Moment, f64)>::new());
    player.open(narrator.story);
    player.speed = speed;
    player.play_all();
    while player.is_playing() {
        player.advance(TICK);
        let Moment { scene, progress } = player.moment();
        let moment = Moment { scene, progress: (progress * frames).ceil() / frames };
        match shots.last_mut() {
            Some((last, seconds)) if *last == moment => *seconds += TICK,
            _ => {
                player.words = caption(narrator, scene).words();
                shots.push((moment, TICK));
            }
        }
    }
    shots.last_mut().into_iter().for_each(|(_, seconds)| *seconds = LAST_REST);
    shots
}

pub struct Gif {
    encoder: gif::Encoder<Vec<u8>>,
    width: usize,
    shown: Vec<[u8; 4]>,
}

impl Gif {
    pub fn new(width: u16, height: u16) -> Self {
        let mut encoder = gif::Encoder::new(Vec::new(), width, height, &[]).expect("memory can be written");
        encoder.set_repeat(gif::Repeat::Infinite).expect("memory can be written");
        Self { encoder, width: width.into(), shown: vec![[0; 4]; usize::from(width) * usize::from(height)] }
    }

    /// Stores only the rows that have changed. The stage's colours are flat, so the commonest ones make a
    /// palette that keeps them exact, where a photograph's quantiser would make them flicker.
    pub fn add(&mut self, rgba: &[u8], seconds: f64) {
        let pixels = rgba.as_chunks::<4>().0;
        let rows = pixels.chunks(self.width).zip(self.shown.chunks(self.width));
        let (top, bottom) =
            rows.positions(|(new, old)| new != old).minmax().into_option().unwrap_or_default();
        let changed = top * self.width..(bottom + 1) * self.width;
        let pairs = || pixels[changed.clone()].iter().zip(&self.shown[changed.clone()]);
        let mut uses = HashMap::<[u8; 4], usize>::default();
        for (count, &colour) in pairs().filter(|(new, old)| new != old).map(|(new, _)| new).dedup_with_count()
        {
            *uses.entry(colour).or_default() += count;
        }
        let mut palette = Vec::from_iter(uses.keys().copied());
        palette.sort_unstable_by_key(|colour| (Reverse(uses[colour]), *colour));
        palette.truncate(UNCHANGED.into());
        let nearest = |colour: &[u8; 4]| {
            let distance = |other: &&[u8; 4]| {
                (0..3).map(|at| u32::from(colour[at].abs_diff(other[at])).pow(2)).sum::<u32>()
            };
            palette.iter().position_min_by_key(distance).unwrap_or(0) as u8
        };
        let places = HashMap::from_iter(uses.keys().map(|colour| (*colour, nearest(colour))));
        let buffer =
            Vec::from_iter(pairs().map(|(new, old)| if new == old { UNCHANGED } else { places[new] }));
        palette.resize(256, [0; 4]);
        let frame = gif::Frame {
            delay: (100.0 * seconds).round() as u16,
            transparent: Some(UNCHANGED),
            top: top as u16,
            width: self.width as u16,
            height: (bottom + 1 - top) as u16,
            palette: Some(palette.iter().flat_map(|colour| &colour[..3]).copied().collect()),
            buffer: Cow::Owned(buffer),
            ..gif::Frame::default()
        };
        self.encoder.write_frame(&frame).expect("the frame lies within the picture");
        self.shown.copy_from_slice(pixels);
    }

    pub fn finish(self) -> Vec<u8> {
        self.encoder.into_inner().expect("memory can be written")
    }
}

#[test]
fn a_frame_keeps_its_exact_colours_and_holds_only_what_changed() {
    let (gold, blue) = ([242, 199, 68, 255], [0, 114, 178, 255]);
    let mut gif = Gif::new(2, 2);
    gif.add(&[gold; 4].concat(), 0.5);
    gif.add(&[gold, gold, gold, blue].concat(), 2.0);
    let (bytes, mut options) = (gif.finish(), gif::DecodeOptions::new());
    options.set_color_output(gif::ColorOutput::RGBA);
    let frames = Vec::from_iter(options.read_info(&bytes[..]).unwrap().into_iter().map(Result::unwrap));
    assert_eq!((frames[0].delay, &*frames[0].buffer), (50, &*[gold; 4].concat()));
    assert_eq!(
        (frames[1].delay, frames[1].top, frames[1].buffer[3], &frames[1].buffer[4..]),
        (200, 1, 0, &blue[..])
    );
}
