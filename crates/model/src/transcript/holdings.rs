//! What the ballots' voters hold. Ballots that have paid alike share one number, which in a city has thousands of digits.

use dashu_int::UBig;

use crate::election::BallotIndex;

#[derive(Default)]
pub struct Holdings {
    /// Each holding, with the number of ballots that have it.
    places: Vec<(UBig, u32)>,
    by_ballot: Vec<u32>,
    /// The places that no ballot has any longer.
    vacant: Vec<usize>,
}

impl Holdings {
    pub fn new(ballots: usize, each: UBig) -> Self {
        Self { places: vec![(each, ballots as u32)], by_ballot: vec![0; ballots], vacant: Vec::new() }
    }

    #[inline]
    pub fn place_of(&self, ballot: BallotIndex) -> usize {
        self.by_ballot[ballot] as usize
    }

    #[inline]
    pub fn units(&self, place: usize) -> &UBig {
        &self.places[place].0
    }

    pub fn change_all(&mut self, change: impl Fn(&mut UBig)) {
        self.places.iter_mut().filter(|(_, ballots)| *ballots > 0).for_each(|(units, _)| change(units));
    }

    /// Takes units from each of so many ballots, and gives the place that they must then be [put](Self::put) in.
    /// All who are left with nothing go to the place `emptied`, which is made for the first of them.
    pub fn take(&mut self, from: usize, ballots: u32, units: &UBig, emptied: &mut Option<usize>) -> usize {
        let (held, remaining) = &mut self.places[from];
        *remaining -= ballots;
        let left = if *remaining == 0 { std::mem::take(held) - units } else { &*held - units };
        self.vacant.extend((*remaining == 0).then_some(from));
        if let Some(place) = emptied.filter(|_| left.is_zero()) {
            self.places[place].1 += ballots;
            return place;
        }
        let place = self.vacant.pop().unwrap_or_else(|| {
            self.places.push(Default::default());
            self.places.len() - 1
        });
        *emptied = emptied.or(left.is_zero().then_some(place));
        self.places[place] = (left, ballots);
        place
    }

    pub fn put(&mut self, ballot: BallotIndex, place: usize) {
        self.by_ballot[ballot] = place as u32;
    }
}
