//! The addresses within the page.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::Scope;
use formats::examples::{Example, Variation};
use model::election::{Choices, Decimal, Keyword, ProjectIndex, keywords};

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b',').remove(b'=');

keywords!(Screen {
    Count = "count",
    Election = "election",
    Results = "results",
    MyVote = "my-vote",
    Project = "project",
    District = "district",
    Compare = "compare",
    Fairness = "fairness",
    SideBySide = "side-by-side",
    WhatIf = "what-if",
    Report = "report",
    Examples = "examples",
    Cities = "cities",
    AllVotes = "all-votes",
    Website = "website",
    Import = "import",
    Mine = "mine",
    Learn = "learn",
    Class = "class",
    Poll = "vote",
    Teach = "lesson-plan",
    Worksheet = "worksheet",
    Sandbox = "sandbox",
    Run = "run",
    Home = "home",
});

impl Screen {
    pub fn shows_the_open_election(self) -> bool {
        matches!(self.section(), Self::Count | Self::Election | Self::Results | Self::MyVote)
    }

    /// A worksheet is made from the open election, but is no tab of it.
    pub fn reads_one_election(self) -> bool {
        self.shows_the_open_election() || self == Self::Worksheet
    }

    /// Whether it works on the open vote's ballots, which a published vote at first comes without.
    pub fn needs_ballots(self) -> bool {
        self.is_comparison() || matches!(self, Self::Election | Self::WhatIf | Self::Report | Self::Website)
    }

    /// There is one comparison. Its other two addresses open it with a part unfolded.
    pub fn is_comparison(self) -> bool {
        matches!(self, Self::Compare | Self::Fairness | Self::SideBySide)
    }

    /// The entry of the header that it is under.
    pub fn section(self) -> Self {
        match self {
            Self::Results | Self::Project | Self::Fairness | Self::WhatIf | Self::Report => Self::Results,
            Self::District | Self::Compare | Self::SideBySide | Self::Website => Self::Results,
            Self::AllVotes => Self::Cities,
            Self::Sandbox => Self::Learn,
            Self::Class | Self::Teach | Self::Worksheet => Self::Class,
            Self::Count | Self::Election | Self::MyVote | Self::Examples | Self::Cities => self,
            Self::Import | Self::Mine | Self::Learn | Self::Poll | Self::Run | Self::Home => self,
        }
    }

    pub fn at(self, detail: impl Into<String>) -> Route {
        Route::Page(self, detail.into())
    }

    pub fn hash(self) -> String {
        self.at("").hash()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Route {
    /// A screen, and which project, step or ballot it shows.
    Page(Screen, String),
    /// The same, of an election that is published with the site.
    Published(String, Screen, String),
    /// Opens an example on the stage.
    Example(Example, Option<Variation>),
    /// Opens a stored election by its id.
    Stored(String),
    /// The whole fragment, which holds an election.
    Link(String),
}

pub fn escaped(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED).to_string()
}

impl Route {
    /// `None` for an address that names nothing here.
    pub fn from_hash(hash: &str) -> Option<Self> {
        Self::with_scope(hash).map(|(route, _)| route)
    }

    /// Also gives the part of a vote that the address names, if it names one.
    pub fn with_scope(hash: &str) -> Option<(Self, Option<Scope>)> {
        let path = hash.split('?').next().unwrap_or_default();
        let parts: Vec<_> = path.trim_start_matches('#').split('/').filter(|part| !part.is_empty()).collect();
        let example = |name: &str| Example::from_keyword(name.trim_end_matches(".pb")).ok();
        let text = |parts: &[&str]| percent_decode_str(&parts.join("/")).decode_utf8_lossy().into_owned();
        let page = |parts: &[&str]| match Scope::split(parts) {
            (scope, []) => Some((Screen::Results, String::new(), scope)),
            (scope, [screen, detail @ ..]) => Some((Screen::from_keyword(screen).ok()?, text(detail), scope)),
        };
        let route = match parts[..] {
            [] => Screen::Home.at(""),
            ["example", name] => Self::Example(example(name)?, None),
            ["example", name, variation] => {
                Self::Example(example(name)?, Some(Variation::from_keyword(variation).ok()?))
            }
            ["learn", "sandbox"] => Screen::Sandbox.at(""),
            ["mine", id] => Self::Stored(id.to_owned()),
            ["link", ..] => Self::Link(format!("#/link/{}", parts[1..].join("/"))),
            ["city", name, ..] => {
                let (screen, detail, scope) = page(&parts[2..])?;
                return Some((Self::Published(text(&[name]), screen, detail), scope));
            }
            _ => return page(&parts).map(|(screen, detail, scope)| (Self::Page(screen, detail), scope)),
        };
        Some((route, None))
    }

    pub fn hash(&self) -> String {
        self.hash_in(Scope::Whole)
    }

    pub fn hash_in(&self, scope: Scope) -> String {
        let page = |screen: &Screen, detail: &str| match detail {
            "" => format!("{}{}", scope.path(), screen.keyword()),
            // These details are made of safe letters and slashes.
            _ if [Screen::Poll, Screen::Run, Screen::Sandbox].contains(screen) => {
                format!("{}/{detail}", screen.keyword())
            }
            _ => format!("{}{}/{}", scope.path(), screen.keyword(), escaped(detail)),
        };
        match self {
            Self::Page(Screen::Home, _) => "#/".to_owned(),
            Self::Page(screen, detail) => format!("#/{}", page(screen, detail)),
            Self::Published(name, screen, detail) => {
                format!("#/city/{}/{}", escaped(name), page(screen, detail))
            }
            Self::Stored(id) => format!("#/mine/{id}"),
            Self::Link(fragment) => fragment.clone(),
            Self::Example(example, None) => format!("#/example/{}", example.keyword()),
            Self::Example(example, Some(variation)) => {
                format!("#/example/{}/{}", example.keyword(), variation.keyword())
            }
        }
    }
}

/// A ballot for `#/my-vote/…`: each project's place from 1, with its points or rank unless that is 1.
pub fn ballot_to_detail(choices: &Choices) -> String {
    let entry = |(project, value): (ProjectIndex, Decimal)| {
        let place = project.get() + 1;
        if value == Decimal::ONE { place.to_string() } else { format!("{place}={value}") }
    };
    choices.entries().map(entry).collect::<Vec<_>>().join(",")
}

pub fn ballot_from_detail(detail: &str, projects: usize) -> Option<Choices> {
    detail.split(',').try_fold(Choices::default(), |choices, entry| {
        let (place, value) = entry.split_once('=').unwrap_or((entry, "1"));
        let project = place.parse::<usize>().ok()?.checked_sub(1).filter(|&project| project < projects)?;
        Some(choices.with(ProjectIndex::new(project), value.parse().ok()?))
    })
}
