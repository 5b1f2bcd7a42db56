//! The towns to start from. A link names a layout, so its crowds and ideas must never change.

use super::Spot;
use model::election::keywords;

keywords!(Layout { Villages = "villages", Camps = "camps", Minority = "minority" });

pub const IDEAS: [&str; 6] = ["pool", "library", "stage", "fountain", "garden", "swings"];

pub struct Crowd {
    pub name: &'static str,
    pub percent: u32,
    pub radius: i32,
    pub start: Spot,
}

const fn crowd(name: &'static str, percent: u32, radius: i32, x: i32, y: i32) -> Crowd {
    Crowd { name, percent, radius, start: Spot { x, y } }
}

const VILLAGES: [Crowd; 3] =
    [crowd("centre", 50, 100, 500, 330), crowd("hill", 25, 70, 90, 140), crowd("lake", 25, 70, 915, 410)];
const CAMPS: [Crowd; 2] = [crowd("west", 60, 110, 250, 330), crowd("east", 40, 90, 760, 330)];
const MINORITY: [Crowd; 2] = [crowd("old-town", 70, 120, 330, 330), crowd("harbour", 30, 80, 830, 330)];

impl Layout {
    pub fn crowds(self) -> &'static [Crowd] {
        match self {
            Self::Villages => &VILLAGES,
            Self::Camps => &CAMPS,
            Self::Minority => &MINORITY,
        }
    }

    pub(super) fn budget(self) -> u32 {
        match self {
            Self::Villages | Self::Minority => 400,
            Self::Camps => 300,
        }
    }

    /// Where each idea stands at first, and its cost.
    pub(super) fn projects(self) -> [(Spot, u32); 6] {
        let projects = match self {
            Self::Villages => [
                (380, 220, 100),
                (620, 220, 100),
                (380, 440, 100),
                (620, 440, 100),
                (110, 275, 80),
                (800, 500, 80),
            ],
            Self::Camps => [
                (90, 280, 100),
                (410, 280, 100),
                (250, 490, 100),
                (620, 260, 100),
                (900, 260, 100),
                (760, 480, 100),
            ],
            Self::Minority => [
                (190, 230, 100),
                (470, 230, 100),
                (200, 440, 100),
                (460, 440, 100),
                (760, 460, 100),
                (920, 450, 100),
            ],
        };
        projects.map(|(x, y, cost)| (Spot { x, y }, cost))
    }
}
