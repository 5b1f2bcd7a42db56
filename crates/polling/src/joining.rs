//! Joins two copies of one vote, such as a device's own and a saved file.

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

    /// For each ballot and each cancellation, the copy that has undone it more often is the later one.
    fn take_ballots_of(&mut self, other: &Self) -> Option<()> {
        let undone = |book: &Self, key: &BallotKey| book.undone.get(key).copied().unwrap_or(0);
        for (key, &count) in
            other.undone.iter().filter(|&(key, &count)| count > undone(self, key)).collect::<Vec<_>>()
        {
            self.undone.insert(key.clone(), count);
            self.ballots.remove(key);
            self.cancelled.retain(|&ticket| BallotKey::of_cancelling(ticket) != *key);
        }
        for (key, cast) in &other.ballots {
            if undone(self, key) == undone(other, key)
                && self.ballots.entry(key.clone()).or_insert_with(|| cast.clone()) != cast
            {
                return None;
            }
        }
        for &ticket in &other.cancelled {
            let key = BallotKey::of_cancelling(ticket);
            self.cancelled.extend((undone(self, &key) == undone(other, &key)).then_some(ticket));
        }
        for (&(ticket, page), marks) in &other.pages {
            self.pages.entry((ticket, page)).or_insert_with(|| marks.clone());
        }
        self.doubted.extend(&other.doubted);
        let read = Vec::from_iter(
            self.unfinished_papers().into_iter().filter(|&ticket| self.paper_of(ticket).is_some()),
        );
        read.into_iter().for_each(|ticket| self.leave_out_paper(ticket));
        Some(())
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
