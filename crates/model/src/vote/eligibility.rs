//! The pots in which a resident could vote, once they have said where.

use super::{PotIndex, Vote};

/// More pots than this, of neighbourhoods or themes, are chosen from a list and not all shown.
const MOST_UNASKED: usize = 2;

/// The places of pots, in reading order.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Eligibility {
    /// The city's and the district's own pots.
    pub certain: Vec<PotIndex>,
    /// A voter has usually voted in one of these.
    pub local: Vec<PotIndex>,
}

impl Vote {
    /// `district` is `None` until it has been chosen.
    pub fn eligibility(&self, district: Option<&str>) -> Eligibility {
        let mut eligibility = Eligibility::default();
        let order = self.in_reading_order();
        for level in [None].into_iter().chain(district.map(Some)) {
            let at_level = order.iter().filter(|&&pot| self.pots[pot].district() == level);
            let (main, local): (Vec<PotIndex>, Vec<PotIndex>) =
                at_level.partition(|&&pot| self.pots[pot].subunit().is_none());
            // A district's only pot needs no question, but one of two neighbourhoods does.
            let is_asked = local.len() > if level.is_some() { 1 } else { MOST_UNASKED };
            eligibility.certain.extend(main);
            if is_asked { &mut eligibility.local } else { &mut eligibility.certain }.extend(local);
        }
        eligibility
    }
}
