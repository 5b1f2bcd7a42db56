//! The sandbox's two maps as a picture to save.

use super::{HEIGHT, People, Piece, Spot, Town, TownResult, WIDTH};
use explain::animation::svg::{Svg, TextStyle};
use explain::animation::{Align, LIGHT, Rect, Theme};
use explain::narration::{Units, rules};
use i18n::say;

const MARGIN: f64 = 30.0;
const SCALE: f64 = 0.595;
const MAP_TOP: f64 = 96.0;

pub fn picture(town: &Town, people: &People, results: &[TownResult; 2], units: &Units) -> Svg {
    let [width, height] = [WIDTH, HEIGHT].map(|side| SCALE * f64::from(side));
    let mut svg = Svg::new(2.0 * width + 3.0 * MARGIN, MAP_TOP + height + 56.0, &LIGHT);
    let (plain, red) = (TextStyle::new(16.0, LIGHT.ink), Theme::Light.colour("red"));
    let around = |(x, y): (f64, f64), side: f64| Rect {
        x: x - side / 2.0,
        y: y - side / 2.0,
        width: side,
        height: side,
    };
    let dot = |svg: &mut Svg, at, side: f64, is_served: bool| {
        svg.fill(around(at, side), if is_served { LIGHT.ink } else { red }, side);
        if !is_served {
            svg.fill(around(at, 0.55 * side), LIGHT.plate, side);
        }
    };
    for (left, (result, rule)) in
        [MARGIN, width + 2.0 * MARGIN].into_iter().zip(results.iter().zip(town.rules))
    {
        let (nothing, spent) = (result.voters_with_nothing(), units.money(result.spent));
        svg.text(&rules::name(rule), (left, 40.0), TextStyle { size: 26.0, ..plain }.bold());
        svg.text(&say!("town-summary", nothing, voters = town.voters, spent), (left, 72.0), plain);
        svg.fill(Rect { x: left, y: MAP_TOP, width, height }, Theme::Light.colour("good-wash"), 12.0);
        let place = |Spot { x, y }| (left + SCALE * f64::from(x), MAP_TOP + SCALE * f64::from(y));
        for (crowd, voters) in people.0.iter().enumerate() {
            for home in voters.iter().map(|&voter| town.spot(Piece::Crowd(crowd)).plus(voter)) {
                dot(&mut svg, place(home), SCALE * town.dot_size(), result.serves(town.ticks_at(home)));
            }
        }
        for (at, &(spot, cost)) in town.projects.iter().enumerate() {
            let ((x, y), wins) = (place(spot), result.wins(at));
            let colour = Theme::Light.colour(&format!("winner-{}", at + 1));
            let label = TextStyle { size: 14.0, align: Align::Centre, ..plain }.bold();
            let votes = format!("{}{}", if wins { "✓ " } else { "" }, result.votes[at]);
            let pin = Rect { x: x - 24.0, y: y - 13.0, width: 48.0, height: 26.0 };
            svg.fill(pin, if wins { colour } else { LIGHT.plate }, 5.0);
            svg.outline(pin, colour, false);
            svg.text(
                &votes,
                (x, y),
                TextStyle { colour: if wins { LIGHT.plate } else { LIGHT.ink }, ..label },
            );
            let name = format!("{} {}", town.name(Piece::Project(at)), units.money(cost.into()));
            let half = label.width_of(&name) / 2.0 + 4.0;
            let x = x.clamp(left + half, left + width - half);
            svg.fill(Rect { x: x - half, y: y + 16.0, width: 2.0 * half, height: 18.0 }, LIGHT.plate, 4.0);
            svg.text(&name, (x, y + 25.0), label);
        }
    }
    let (mut x, y) = (MARGIN, MAP_TOP + height + 30.0);
    for (words, is_served) in [(say!("town-served"), true), (say!("town-unserved"), false)] {
        dot(&mut svg, (x + 6.0, y), 12.0, is_served);
        svg.text(&words, (x + 18.0, y), plain);
        x += plain.width_of(&words) + 44.0;
    }
    svg.text(&format!("✓ {}", say!("town-pin")), (x, y), plain);
    svg
}
