//! Enums whose variants each have one fixed word.

use i18n::{Message, excerpt, message};

/// A choice that flags, JSON and forms all spell with the same word.
pub trait Keyword: Copy + PartialEq + 'static {
    const ALL: &'static [Self];

    fn keyword(self) -> &'static str;

    fn from_keyword(text: &str) -> Result<Self, Message> {
        Self::ALL.iter().copied().find(|choice| choice.keyword() == text).ok_or_else(|| {
            let known: Vec<_> = Self::ALL.iter().map(|choice| choice.keyword()).collect();
            message!("keyword-unknown", text = excerpt(text, 40), known = known.join(", "))
        })
    }
}

/// Declares an enum that is a [`Keyword`]. Its first variant is its default.
#[macro_export]
macro_rules! keywords {
    ($(#[$doc:meta])* $name:ident { $first:ident = $first_word:literal $(, $variant:ident = $word:literal)* $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize, serde::Deserialize)]
        pub enum $name {
            #[default]
            #[serde(rename = $first_word)]
            $first,
            $(#[serde(rename = $word)] $variant),*
        }

        impl $crate::election::Keyword for $name {
            const ALL: &'static [Self] = &[Self::$first $(, Self::$variant)*];

            fn keyword(self) -> &'static str {
                match self {
                    Self::$first => $first_word,
                    $(Self::$variant => $word),*
                }
            }
        }
    };
}
