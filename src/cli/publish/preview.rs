//! Draws the picture that a messenger shows beside a page's link: its headline, and a square for each project.

use ab_glyph::{Font, FontRef, ScaleFont, point};

use publish::library::{File, Preview};

const WIDTH: usize = 800;
const HEIGHT: usize = 418;
const MARGIN: usize = 48;
/// Where the headline's room starts and ends. The squares stand below it.
const HEADLINE: [usize; 2] = [96, 276];
/// The page's paper and accent. Each pixel is one of this many steps from the first to the second.
const COLOURS: [[usize; 3]; 2] = [[0xfa, 0xf9, 0xf5], [0x12, 0x55, 0x9c]];
const FULL: u8 = 15;
const FAINT: u8 = 3;

struct Canvas(Vec<u8>);

pub fn draw(Preview { path, subject, headline }: &Preview) -> File {
    let mut canvas = Canvas(vec![0; WIDTH * HEIGHT]);
    let font = FontRef::try_from_slice(dejavu::sans::bold()).expect("the font is built in");
    canvas.write(&font, 28.0, &lines(&font, 28.0, subject)[0], 68.0);
    let (top, room) = (HEADLINE[0] as f32, (HEADLINE[1] - HEADLINE[0]) as f32);
    let fits = |&size: &f32| lines(&font, size, &headline.text).len() as f32 * size <= room;
    let size = [60.0, 45.0, 36.0].into_iter().find(fits).unwrap_or(30.0);
    for (line, number) in lines(&font, size, &headline.text).iter().zip(1..=(room / size) as u8) {
        canvas.write(&font, size, line, top + size * (f32::from(number) - 0.2));
    }
    canvas.squares(headline.fates.iter().filter(|&&wins| wins).count(), headline.fates.len());
    (path.clone(), canvas.to_png().expect("memory takes any picture"))
}

/// There is always at least one.
fn lines(font: &FontRef, size: f32, text: &str) -> Vec<String> {
    let width = |text: &str| {
        text.chars().map(|sign| font.as_scaled(size).h_advance(font.glyph_id(sign))).sum::<f32>()
    };
    let mut lines = Vec::<String>::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if width(line) + width(" ") + width(word) <= (WIDTH - 2 * MARGIN) as f32 => {
                *line += &format!(" {word}")
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

impl Canvas {
    fn write(&mut self, font: &FontRef, size: f32, text: &str, baseline: f32) {
        let mut left = MARGIN as f32;
        for id in text.chars().map(|sign| font.glyph_id(sign)) {
            if let Some(outline) = font.outline_glyph(id.with_scale_and_position(size, point(left, baseline)))
            {
                let corner = outline.px_bounds().min;
                outline.draw(|x, y, cover| {
                    let (x, y) = (corner.x as usize + x as usize, corner.y as usize + y as usize);
                    if let Some(pixel) = self.0.get_mut(y * WIDTH + x).filter(|_| x < WIDTH) {
                        *pixel = (*pixel).max((cover.min(1.0) * f32::from(FULL)).round() as u8);
                    }
                });
            }
            left += font.as_scaled(size).h_advance(id);
        }
    }

    /// As large as they can be. The winners come first.
    fn squares(&mut self, winners: usize, projects: usize) {
        let (top, width) = (HEADLINE[1] + 16, WIDTH - 2 * MARGIN);
        let fits = |side: &usize| (width / side) * ((HEIGHT - top - MARGIN / 2) / side) >= projects;
        let Some(side) = (3..=44).rev().find(fits) else { return };
        for at in 0..projects {
            let (x, y) = (MARGIN + at % (width / side) * side, top + at / (width / side) * side);
            let filled = side - side.div_ceil(6);
            (y..y + filled).for_each(|y| {
                self.0[y * WIDTH + x..][..filled].fill(if at < winners { FULL } else { FAINT })
            });
        }
    }

    fn to_png(&self) -> Result<Vec<u8>, png::EncodingError> {
        let ([paper, accent], full, mut bytes) = (COLOURS, usize::from(FULL), Vec::new());
        let shade =
            |step| (0..3).map(move |at| ((paper[at] * (full - step) + accent[at] * step) / full) as u8);
        let mut encoder = png::Encoder::new(&mut bytes, WIDTH as u32, HEIGHT as u32);
        encoder.set_color(png::ColorType::Indexed);
        encoder.set_palette(Vec::from_iter((0..=full).flat_map(shade)));
        encoder.set_filter(png::Filter::NoFilter);
        encoder.write_header()?.write_image_data(&self.0)?;
        Ok(bytes)
    }
}
