//! Joins two copies of one vote, such as a device's own and a saved file.

use crate::intake::PAPER;
use crate::{BallotKey, PollBook, Stage};

impl PollBook {
    pub fn is_copy_of(&self, other: &Self) -> bool {
        self.identity == other.identity
    }

    /// `None` if they are not of one vote, if they disagree, or if the result of a closed vote would change.
    /// Where both describe an idea, this copy's words stay.
    pub fn joined_with(&self, other: &Self) -> Option<Self> {
        let have_one_form =
            self.agreement == other.agreement && (self.agreement.is_some() || self.form == other.form);
        let have_one_list = self.batches.iter().zip(&other.batches).all(|(own, theirs)| own == theirs);
        (self.is_copy_of(other) && have_one_form && have_one_list).then_some(())?;
        let mut joined = self.clone();
        other.batches.iter().skip(self.batches.len()).for_each(|batch| joined.add_batch(batch.clone()));
        joined.take_ballots_of(other)?;
        joined.take_details_of(other);

        let counts_as =
            |book: &Self| (&joined.ballots, &joined.cancelled) == (&book.ballots, &book.cancelled);
        joined.stage = match (counts_as(self) && self.is_fixed(), counts_as(other)) {
            (true, _) => self.stage,
            _ if self.is_closed() => return None,
            (_, true) => other.stage,
            _ => Stage::HandedOut,
        };
        Some(joined)
    }

    /// Whether another copy has the same tickets and ballots.
    pub fn has_ballots_of(&self, other: &Self) -> bool {
        (&self.batches, &self.ballots, &self.cancelled) == (&other.batches, &other.ballots, &other.cancelled)
    }

    fn take_ballots_of(&mut self, other: &Self) -> Option<()> {
        let mut other = other.clone();
        for (key, &count) in &other.undone {
            if count > self.undone.get(key).copied().unwrap_or(0) {
                self.undo(key);
            }
        }
        for (key, &count) in &self.undone {
            if count > other.undone.get(key).copied().unwrap_or(0) {
                other.undo(key);
            }
        }
        for (key, count) in other.undone {
            self.undone.entry(key).and_modify(|own| *own = count.max(*own)).or_insert(count);
        }
        let arriving = other.ballots.keys().filter(|key| !self.ballots.contains_key(key));
        let arriving = Vec::from_iter(arriving.cloned());
        let lacking = self.ballots.keys().filter(|key| !other.ballots.contains_key(key));
        let settled = Vec::from_iter(lacking.cloned().chain(arriving).filter(|key| key.source == PAPER));
        for (key, cast) in other.ballots {
            (*self.ballots.entry(key).or_insert_with(|| cast.clone()) == cast).then_some(())?;
        }
        self.cancelled.extend(other.cancelled);
        self.doubted.extend(other.doubted);
        other.pages.into_iter().for_each(|(page, marks)| _ = self.pages.entry(page).or_insert(marks));
        // A paper that one copy still waits for is in the other.
        settled.iter().for_each(|key| self.undo(&BallotKey::of_sighting(key.ticket)));
        Some(())
    }

    /// Drops what the other copy has undone more often than this one, and so later.
    fn undo(&mut self, undone: &BallotKey) {
        let ticket = undone.ticket;
        self.ballots.retain(|key, cast| key.ticket != ticket || key.with_marks(&cast.marks) != *undone);
        if *undone == BallotKey::of_cancelling(ticket) {
            self.cancelled.remove(&ticket);
        } else if *undone == BallotKey::of_sighting(ticket) {
            self.pages.retain(|&(own, _), _| own != ticket);
            self.doubted.remove(&ticket);
        }
    }

    fn take_details_of(&mut self, other: &Self) {
        let fill = |own: &mut String, theirs: &String| _ = own.is_empty().then(|| own.clone_from(theirs));
        fill(&mut self.pin, &other.pin);
        for (own, theirs) in self.form.ideas.iter_mut().zip(&other.form.ideas) {
            fill(&mut own.description, &theirs.description);
            fill(&mut own.proposer, &theirs.proposer);
            fill(&mut own.picture, &theirs.picture);
            self.pictures.extend(
                other.pictures.get(&own.picture).map(|address| (own.picture.clone(), address.clone())),
            );
        }
    }
}
