//! The addresses within the page.

use super::{Example, Variation};
use crate::election::{Keyword, keywords};

keywords!(Screen { Count = "count", Election = "election", Results = "results", Examples = "examples", Import = "import", Mine = "mine" });

#[derive(Clone, Debug, PartialEq)]
pub enum Route {
    Screen(Screen),
    /// Opens an example on the stage.
    Example(Example, Option<Variation>),
    /// Opens a stored election by its id.
    Stored(String),
    /// The whole fragment, which holds an election.
    Link(String),
}

impl Route {
    /// `None` for an address that names nothing here.
    pub fn from_hash(hash: &str) -> Option<Self> {
        let parts: Vec<_> = hash.trim_start_matches('#').split('/').filter(|part| !part.is_empty()).collect();
        let example = |name: &str| Example::from_keyword(name.trim_end_matches(".pb")).ok();
        match parts[..] {
            [] => Some(Self::Screen(Screen::Count)),
            [screen] => Screen::from_keyword(screen).ok().map(Self::Screen),
            ["example", name] => Some(Self::Example(example(name)?, None)),
            ["example", name, variation] => {
                Some(Self::Example(example(name)?, Some(Variation::from_keyword(variation).ok()?)))
            }
            ["mine", id] => Some(Self::Stored(id.to_owned())),
            ["link", ..] => Some(Self::Link(format!("#/link/{}", parts[1..].join("/")))),
            _ => None,
        }
    }

    pub fn hash(&self) -> String {
        match self {
            Self::Screen(screen) => format!("#/{}", screen.keyword()),
            Self::Stored(id) => format!("#/mine/{id}"),
            Self::Link(fragment) => fragment.clone(),
            Self::Example(example, None) => format!("#/example/{}", example.keyword()),
            Self::Example(example, Some(variation)) => {
                format!("#/example/{}/{}", example.keyword(), variation.keyword())
            }
        }
    }
}
