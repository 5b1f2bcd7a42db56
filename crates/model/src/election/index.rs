//! The types that refer to a project, a ballot or a round, so that one cannot be taken for another.

/// Declares the type of a position in one kind of list. It indexes any slice that runs parallel to that list.
macro_rules! index_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize, serde::Deserialize)]
        #[serde(transparent)]
        pub struct $name(u32);

        impl $name {
            /// A position too large for any list saturates, so that it cannot wrap round to a real item.
            #[inline]
            pub const fn new(position: usize) -> Self {
                Self(if position > u32::MAX as usize { u32::MAX } else { position as u32 })
            }

            #[inline]
            pub const fn get(self) -> usize {
                self.0 as usize
            }

            /// The indexes of a list of `count` items, in order.
            pub fn all(count: usize) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
                (0..count).map(Self::new)
            }

            /// Like [`Iterator::enumerate`], with this type for the positions.
            pub fn enumerate<Items: IntoIterator>(items: Items) -> impl Iterator<Item = (Self, Items::Item)> {
                items.into_iter().enumerate().map(|(position, item)| (Self::new(position), item))
            }
        }

        impl std::fmt::Debug for $name {
            fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
                std::fmt::Display::fmt(self, out)
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
                std::fmt::Display::fmt(&self.0, out)
            }
        }

        index_type!($name indexes [T]);
        index_type!($name indexes Vec<T>);
    };
    ($name:ident indexes $list:ty) => {
        impl<T> std::ops::Index<$name> for $list {
            type Output = T;

            #[inline]
            fn index(&self, index: $name) -> &T {
                &self[index.get()]
            }
        }

        impl<T> std::ops::IndexMut<$name> for $list {
            #[inline]
            fn index_mut(&mut self, index: $name) -> &mut T {
                &mut self[index.get()]
            }
        }
    };
}
pub(crate) use index_type;

index_type!(
    /// A project's position in the election's list, from 0.
    ProjectIndex
);
index_type!(
    /// A position among an election's distinct ballots, from 0. It is not a row of the draft.
    BallotIndex
);
index_type!(
    /// A round's position in a transcript, from 0.
    RoundIndex
);

impl RoundIndex {
    /// The number that people see, from 1. It is also how many rounds are done once this one is.
    pub const fn number(self) -> usize {
        self.get() + 1
    }
}
