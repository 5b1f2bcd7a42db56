//! A grey picture, and taking the shadows out of it.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Picture {
    pub width: usize,
    /// The brightness of each pixel, row by row.
    #[serde(with = "serde_bytes")]
    pub pixels: Vec<u8>,
}

impl Picture {
    pub fn from_fn(width: usize, height: usize, pixel: impl Fn(usize, usize) -> u8) -> Self {
        let mut pixels = Vec::with_capacity(width * height);
        (0..height).for_each(|y| pixels.extend((0..width).map(|x| pixel(x, y))));
        Self { width, pixels }
    }

    /// Takes each pixel's darkest colour, so that a red or a blue pen is as plain as a black one.
    pub fn from_rgba(width: usize, colours: &[u8]) -> Self {
        Self {
            width,
            pixels: colours
                .as_chunks()
                .0
                .iter()
                .map(|&[red, green, blue, _]| red.min(green).min(blue))
                .collect(),
        }
    }

    pub fn height(&self) -> usize {
        self.pixels.len().checked_div(self.width).unwrap_or(0)
    }

    /// The brightness between pixels. Outside the picture it is black, which never passes for an empty box.
    pub(crate) fn at(&self, [x, y]: [f32; 2]) -> f32 {
        let (left, top) = (x as usize, y as usize);
        let below = top.saturating_add(1).saturating_mul(self.width).saturating_add(left);
        if !(x >= 0.0 && y >= 0.0) || left >= self.width - 1 || below >= self.pixels.len() {
            return 0.0;
        }
        let mix = |one: f32, other: f32, part: f32| one + (other - one) * part;
        let row = |at: usize| mix(self.pixels[at].into(), self.pixels[at + 1].into(), x - left as f32);
        mix(row(below - self.width), row(below), y - top as f32)
    }

    /// Each pixel as a part of the brightness of the paper there, so that bare paper is white in shadow too.
    ///
    /// The paper is found by a morphological closing. That wipes out whatever is narrower than twice `radius`, and
    /// leaves the edge of a shadow where it is.
    pub(crate) fn evenly_lit(&self, radius: usize) -> Self {
        let mut paper = self.clone();
        // A closing would take the brightest grain of noise for the paper.
        paper.combine(1, |one, own, other| {
            ((u16::from(one) + 2 * u16::from(own) + u16::from(other) + 2) / 4) as u8
        });
        paper.spread(radius, u8::max);
        paper.spread(radius, u8::min);
        let lit = |(&own, &paper): (&u8, &u8)| (255.0 * f32::from(own) / f32::from(paper.max(1))) as u8;
        Self { width: self.width, pixels: self.pixels.iter().zip(&paper.pixels).map(lit).collect() }
    }

    /// Gives each pixel the pick of the square round it. The square's side triples with each pass.
    fn spread(&mut self, radius: usize, pick: impl Fn(u8, u8) -> u8 + Copy) {
        let mut reached = 0;
        while reached < radius {
            let step = (2 * reached + 1).min(radius - reached);
            self.combine(step, |one, own, other| pick(pick(one, own), other));
            reached += step;
        }
    }

    /// Joins each pixel with the two that are `step` away, first across and then down.
    fn combine(&mut self, step: usize, join: impl Fn(u8, u8, u8) -> u8) {
        let (width, height) = (self.width, self.height());
        let join_rows = |out: &mut [u8], one: &[u8], own: &[u8], other: &[u8]| {
            for (((out, &one), &own), &other) in out.iter_mut().zip(one).zip(own).zip(other) {
                *out = join(one, own, other);
            }
        };
        let (mut across, mut padded) = (vec![0; self.pixels.len()], vec![0; width + 2 * step]);
        for (out, row) in across.chunks_exact_mut(width).zip(self.pixels.chunks_exact(width)) {
            padded[..step].fill(row[0]);
            padded[step..][..width].copy_from_slice(row);
            padded[step + width..].fill(row[width - 1]);
            join_rows(out, &padded, row, &padded[2 * step..]);
        }
        let row = |y: usize| &across[y.min(height - 1) * width..];
        for (y, out) in self.pixels.chunks_exact_mut(width).enumerate() {
            join_rows(out, row(y.saturating_sub(step)), row(y), row(y + step));
        }
    }
}
