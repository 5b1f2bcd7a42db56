//! The board's colours in each theme.

use super::{Align, Colour, Shape, Theme};
use model::election::RoundIndex;

#[derive(Debug, PartialEq)]
pub struct Palette {
    pub gold: Colour,
    /// What an account may still spend, where the budget has no money for it.
    pub limit: Colour,
    pub ink: Colour,
    pub quiet: Colour,
    pub paper: Colour,
    /// Behind a label, and the text on a winner's colour.
    pub plate: Colour,
    pub in_reach: Colour,
    pub out_of_reach: Colour,
    pub track: Colour,
    pub shortfall: Colour,
    winners: [Colour; 10],
    is_dark: bool,
}

pub static LIGHT: Palette = Palette::of(Theme::Light);
pub static DARK: Palette = Palette::of(Theme::Dark);

impl Palette {
    const fn of(theme: Theme) -> Self {
        Self {
            gold: theme.colour("gold"),
            limit: theme.colour("limit"),
            ink: theme.colour("ink"),
            quiet: theme.colour("quiet"),
            paper: theme.colour("paper"),
            plate: theme.colour("plate"),
            in_reach: theme.colour("in-reach"),
            out_of_reach: theme.colour("out-of-reach"),
            track: theme.colour("board-track"),
            shortfall: theme.colour("shortfall"),
            winners: [
                theme.colour("winner-1"),
                theme.colour("winner-2"),
                theme.colour("winner-3"),
                theme.colour("winner-4"),
                theme.colour("winner-5"),
                theme.colour("winner-6"),
                theme.colour("winner-7"),
                theme.colour("winner-8"),
                theme.colour("winner-9"),
                theme.colour("winner-10"),
            ],
            is_dark: matches!(theme, Theme::Dark),
        }
    }

    /// Money that is already spent.
    pub(crate) fn pale(&self, colour: Colour) -> Colour {
        colour.towards(self.plate, if self.is_dark { 0.55 } else { 0.6 })
    }

    /// The colour of a round's winner. The one that its file gives is used if white can be read on it.
    pub(crate) fn winner(&self, round: RoundIndex, from_file: Option<u32>) -> Colour {
        match from_file.map(Colour::hex).filter(|own| own.is_dark()) {
            Some(own) if self.is_dark => own.towards(LIGHT.plate, 0.45),
            Some(own) => own,
            None => self.winners[round.get() % self.winners.len()],
        }
    }

    /// A label on a plate, readable over any colour.
    pub(super) fn plate_label(&self, text: String, (x, y): (f64, f64), size: f64, colour: Colour) -> Shape {
        let backing = Some(self.plate.faded(0.92 * colour.opacity));
        Shape::Text { text, x, y, size, bold: true, align: Align::Centre, colour, backing }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Machado, Oliveira and Fernandes (2009), at full severity: protanopia, deuteranopia and tritanopia.
    const SIGHTS: [[[f64; 3]; 3]; 3] = [
        [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
        [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
        [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
    ];

    /// The distance between the two as they are seen, where black to white is about 1.7.
    fn difference(one: Colour, other: Colour, sight: [[f64; 3]; 3]) -> f64 {
        let seen = |colour: Colour| {
            sight.map(|row| {
                row.iter()
                    .zip(colour.linear())
                    .map(|(weight, part)| weight * part)
                    .sum::<f64>()
                    .clamp(0.0, 1.0)
                    .powf(1.0 / 2.2)
            })
        };
        seen(one).iter().zip(seen(other)).map(|(one, other)| (one - other).powi(2)).sum::<f64>().sqrt()
    }

    #[test]
    fn each_winner_differs_from_the_next_and_from_gold_to_colour_blind_eyes() {
        for (palette, sight) in
            [&LIGHT, &DARK].into_iter().flat_map(|palette| SIGHTS.map(|sight| (palette, sight)))
        {
            for (at, &winner) in palette.winners.iter().enumerate() {
                let next = palette.winners[(at + 1) % palette.winners.len()];
                assert!(difference(winner, next, sight) > 0.12, "{} and {}", winner.css(), next.css());
                assert!(
                    difference(palette.pale(winner), palette.gold, sight) > 0.12,
                    "{} and gold",
                    winner.css()
                );
            }
        }
    }

    #[test]
    fn text_can_be_read_on_every_winners_colour() {
        for palette in [&LIGHT, &DARK] {
            for winner in palette.winners {
                assert!(winner.contrast(palette.plate) >= 4.5, "{}", winner.css());
                assert!(palette.pale(winner).contrast(palette.ink) >= 4.5, "{}", winner.css());
            }
        }
    }
}
