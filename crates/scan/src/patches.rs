//! Patches of dark pixels that touch.

use crate::Picture;

#[derive(Clone, Copy)]
pub struct Patch {
    pub centre: [f32; 2],
    /// The width and height of the box round it.
    pub extent: [f32; 2],
    pub area: f32,
}

impl Patch {
    pub fn size(&self) -> f32 {
        (self.extent[0] * self.extent[1]).sqrt()
    }

    /// How much of the box round it is dark.
    pub fn density(&self) -> f32 {
        self.area / self.size().powi(2)
    }
}

/// Specks are left out.
pub fn patches(even: &Picture, dark: u8) -> Vec<Patch> {
    let (width, height) = (even.width, even.height());
    let mut is_open = Vec::from_iter(even.pixels.iter().map(|&pixel| pixel < dark));
    let (mut patches, mut waiting) = (Vec::new(), Vec::new());
    for start in 0..is_open.len() {
        if !std::mem::take(&mut is_open[start]) {
            continue;
        }
        let (mut least, mut most, mut sum, mut area) = ([usize::MAX; 2], [0; 2], [0.0; 2], 0.0);
        waiting.push([start % width, start / width]);
        while let Some(place @ [x, y]) = waiting.pop() {
            area += 1.0;
            for (axis, at) in place.into_iter().enumerate() {
                (least[axis], most[axis]) = (least[axis].min(at), most[axis].max(at));
                sum[axis] += at as f64;
            }
            for next @ [x, y] in [[x.wrapping_sub(1), y], [x + 1, y], [x, y.wrapping_sub(1)], [x, y + 1]] {
                if x < width && y < height && std::mem::take(&mut is_open[y * width + x]) {
                    waiting.push(next);
                }
            }
        }
        if area > 8.0 {
            let extent = [0, 1].map(|axis| (most[axis] - least[axis] + 1) as f32);
            patches.push(Patch { centre: sum.map(|sum| (sum / area) as f32), extent, area: area as f32 });
        }
    }
    patches
}
