//! The type that refers to a project, so that it cannot be mixed up with a ballot, a round or a column.

use std::fmt;
use std::ops::{Index, IndexMut};

use serde::{Deserialize, Serialize};

/// A project's position in the election's list, from 0. It indexes any slice that has an item per project.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct ProjectIndex(u32);

impl ProjectIndex {
    /// A position too large for any election saturates, so that it cannot wrap round to a real project.
    #[inline]
    pub const fn new(position: usize) -> Self {
        Self(if position > u32::MAX as usize { u32::MAX } else { position as u32 })
    }

    #[inline]
    pub const fn get(self) -> usize {
        self.0 as usize
    }

    /// The indexes of a list of `count` projects, in order.
    pub fn all(count: usize) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
        (0..count).map(Self::new)
    }

    /// Like [`Iterator::enumerate`], for items that come one per project.
    pub fn enumerate<Items: IntoIterator>(items: Items) -> impl Iterator<Item = (Self, Items::Item)> {
        items.into_iter().enumerate().map(|(position, item)| (Self::new(position), item))
    }
}

impl fmt::Debug for ProjectIndex {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

impl fmt::Display for ProjectIndex {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(out)
    }
}

macro_rules! index_by_project {
    ($list:ty) => {
        impl<T> Index<ProjectIndex> for $list {
            type Output = T;

            #[inline]
            fn index(&self, project: ProjectIndex) -> &T {
                &self[project.get()]
            }
        }

        impl<T> IndexMut<ProjectIndex> for $list {
            #[inline]
            fn index_mut(&mut self, project: ProjectIndex) -> &mut T {
                &mut self[project.get()]
            }
        }
    };
}

index_by_project!([T]);
index_by_project!(Vec<T>);
