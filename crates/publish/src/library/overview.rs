//! All real votes at once: where equal shares would have left fewer people with nothing, and where more.

use std::cmp::{Ordering, Reverse};
use std::collections::BTreeMap;

use super::{Category, Contrast, Library, Listing, places};
use i18n::{excerpt, say};

/// Research is left out. Each list has the largest difference first.
#[derive(Default)]
pub struct Overview<'a> {
    /// These three are set against another rule's official result.
    pub fewer: Vec<&'a Listing>,
    pub more: Vec<&'a Listing>,
    pub same: Vec<&'a Listing>,
    pub used_equal_shares: Vec<&'a Listing>,
    /// Their files lack the official result.
    pub unrecorded: Vec<&'a Listing>,
    /// They have no figures as a whole, since a pot is missing or people are in doubt. Each file's own still stand.
    only_by_file: Vec<&'a Listing>,
}

impl<'a> Overview<'a> {
    pub fn of(library: &'a Library) -> Self {
        let real = library.of_category(Category::Real);
        let mut votes = Vec::from_iter(real.filter_map(|vote| Some((vote, vote.contrast()?))));
        votes.sort_by_key(|(_, contrast)| Reverse(contrast.distance()));
        let lacks_figures = |vote: &&Listing| vote.with_nothing.is_none() && !vote.used_equal_shares();
        let only_by_file = library.of_category(Category::Real).filter(lacks_figures).collect();
        let mut overview = Self { only_by_file, ..Self::default() };
        for (vote, contrast) in votes {
            let list = match contrast.against_official() {
                Some(Ordering::Less) => &mut overview.fewer,
                Some(Ordering::Greater) => &mut overview.more,
                Some(Ordering::Equal) => &mut overview.same,
                None if vote.used_equal_shares() => &mut overview.used_equal_shares,
                None => &mut overview.unrecorded,
            };
            list.push(vote);
        }
        overview
    }

    /// The votes that another rule decided, with a known result.
    pub fn compared(&self) -> impl Iterator<Item = &'a Listing> {
        self.fewer.iter().chain(&self.same).chain(&self.more).copied()
    }

    /// `None` if no vote can be set against its official result.
    pub fn headline(&self) -> Option<String> {
        let (votes, fewer, more) = (self.compared().count(), self.fewer.len(), self.more.len());
        (votes > 0).then(|| say!("overview-votes", votes, fewer, more))
    }

    /// The same for each file alone, where one pot's losses are not hidden by another's gains.
    /// Empty if every vote is one file.
    pub fn by_file(&self) -> Vec<String> {
        let (mut files, mut fewer, mut more) = (0usize, 0usize, BTreeMap::<&str, usize>::new());
        for vote in self.compared().chain(self.only_by_file.iter().copied()) {
            let contrasts =
                vote.files().filter_map(|(_, voters, figures)| Some(figures?.contrast(voters, false)));
            for order in contrasts.filter_map(Contrast::against_official) {
                files += 1;
                fewer += usize::from(order.is_lt());
                *more.entry(&vote.country).or_default() += usize::from(order.is_gt());
            }
        }
        if files == self.compared().count() {
            return Vec::new();
        }
        let all = say!("overview-files", files, fewer, more = more.values().sum::<usize>());
        let most =
            more.iter().filter(|&(country, &count)| count > 0 && !country.is_empty()).max_by_key(|it| it.1);
        let most = most.map(|(country, &count)| {
            say!("overview-files-country", count, country = excerpt(places::translated(country), 40))
        });
        [all].into_iter().chain(most).collect()
    }
}
