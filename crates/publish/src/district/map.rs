//! The projects of a page, where their files say that they are. It has no streets, which would need another site.

use itertools::Itertools;

use super::Row;
use crate::html::{element, folded};
use explain::analysis::map::locations;
use explain::animation::svg::escaped;
use i18n::{excerpt, say};
use model::vote::Vote;

const FEWEST_DOTS: usize = 3;
/// The longer side of the picture, and the room round it, in its own units.
const SIDE: f64 = 300.0;
const MARGIN: f64 = 10.0;

/// `None` where too few of the projects have coordinates.
pub fn folded_map(vote: &Vote, rows: &[Row]) -> Option<String> {
    let all = Vec::from_iter(vote.projects().map(|(_, project)| project));
    let placed =
        Some(locations(rows.iter().map(|row| all[row.in_vote()]))).filter(|it| it.len() >= FEWEST_DOTS)?;
    let (west, east) = placed.iter().map(|it| it.east).minmax().into_option()?;
    let (south, north) = placed.iter().map(|it| it.north).minmax().into_option()?;
    let scale = SIDE / Some((east - west).max(north - south)).filter(|&span| span > 0.0)?;
    // Winners are drawn last, so that no loser hides one.
    let dots = placed.iter().map(|it| (it, &rows[it.project])).sorted_by_key(|(_, row)| row.fate.wins).map(
        |(it, row)| {
            format!(
                r#"<circle cx="{:.0}" cy="{:.0}" r="5" data-dot="{}"{}><title>{}</title></circle>"#,
                MARGIN + (it.east - west) * scale,
                MARGIN + (north - it.north) * scale,
                row.place(),
                if row.fate.wins == Some(true) { r#" class="won""# } else { "" },
                escaped(&excerpt(&row.name(), 40))
            )
        },
    );
    let [width, height] = [east - west, north - south].map(|span| span * scale + 2.0 * MARGIN);
    let picture = format!(
        r#"<svg viewBox="0 0 {width:.0} {height:.0}" role="img" aria-label="{}">{}</svg>"#,
        escaped(&say!("resident-map")),
        String::from_iter(dots)
    );
    Some(folded(
        "project-map",
        &say!("resident-map"),
        &[picture, element("p", "aside", &say!("resident-map-about")), element("ul", "fates", "")].concat(),
    ))
}
