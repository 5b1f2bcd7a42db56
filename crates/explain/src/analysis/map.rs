//! Where the projects are, from the coordinates in an election's file.

use model::election::{Project, ProjectIndex};

/// A project further than this from the middle of the others has mistaken coordinates.
const FARTHEST_KILOMETRES: f64 = 100.0;
const KILOMETRES_A_DEGREE: f64 = 111.2;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Location {
    pub project: ProjectIndex,
    pub latitude: f64,
    pub longitude: f64,
    /// In kilometres from the median of all the projects.
    pub east: f64,
    pub north: f64,
}

/// Projects without usable coordinates are left out.
pub fn locations<'a>(projects: impl IntoIterator<Item = &'a Project>) -> Vec<Location> {
    let projects = ProjectIndex::enumerate(projects);
    let placed: Vec<_> = projects.filter_map(|(at, project)| Some((at, coordinates(project)?))).collect();
    let median = |axis: usize| {
        let mut all: Vec<_> = placed.iter().map(|(_, place)| place[axis]).collect();
        all.sort_by(f64::total_cmp);
        all.get(all.len() / 2).copied().unwrap_or_default()
    };
    let (middle_latitude, middle_longitude) = (median(0), median(1));
    let locations = placed.iter().map(|&(project, [latitude, longitude])| Location {
        project,
        latitude,
        longitude,
        east: (longitude - middle_longitude) * middle_latitude.to_radians().cos() * KILOMETRES_A_DEGREE,
        north: (latitude - middle_latitude) * KILOMETRES_A_DEGREE,
    });
    locations.filter(|location| location.east.hypot(location.north) <= FARTHEST_KILOMETRES).collect()
}

/// Latitude and longitude. Two zeros are taken to mean that the place is unknown.
fn coordinates(project: &Project) -> Option<[f64; 2]> {
    let degrees = |heading: &str, most: f64| {
        let degrees: f64 = project.column(heading).trim().replace(',', ".").parse().ok()?;
        (degrees.abs() <= most).then_some(degrees)
    };
    Some([degrees("latitude", 90.0)?, degrees("longitude", 180.0)?]).filter(|place| *place != [0.0; 2])
}
