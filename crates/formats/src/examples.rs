//! The elections that come with the app.

use i18n::say;
use model::election::{Draft, Fill, Keyword, Preset, Raise, Rule, Settings, Utility, keywords};

keywords!(
    /// Its keyword is its file's name, and the end of its address.
    Example {
        First = "example-1",
        RedAndBlue = "red-and-blue",
        BigOrSmall = "one-big-or-many-small",
        Points = "points",
        Ranked = "ranked",
        Committee = "committee",
        ALittleShort = "a-little-short",
    }
);

keywords!(
    /// Other rules that an example is worth trying with.
    Variation {
        Greedy = "greedy",
        Bare = "bare",
        Points = "points",
        Phragmen = "phragmen",
        SpentScore = "spent-score",
        BoundedOverspending = "bounded-overspending",
        ExactShares = "exact-shares",
        PhragmenAlone = "phragmen-alone",
        GreedyNoSkip = "greedy-no-skip",
    }
);

impl Example {
    pub fn file(self) -> &'static [u8] {
        match self {
            Self::First => include_bytes!("../../../assets/examples/example-1.pb"),
            Self::RedAndBlue => include_bytes!("../../../assets/examples/red-and-blue.pb"),
            Self::BigOrSmall => include_bytes!("../../../assets/examples/one-big-or-many-small.pb"),
            Self::Points => include_bytes!("../../../assets/examples/points.pb"),
            Self::Ranked => include_bytes!("../../../assets/examples/ranked.pb"),
            Self::Committee => include_bytes!("../../../assets/examples/committee.pb"),
            Self::ALittleShort => include_bytes!("../../../assets/examples/a-little-short.pb"),
        }
    }

    /// Puts the title and the names into the reader's language, and the money into their currency.
    pub fn translate(self, draft: &mut Draft) {
        // The files' own code for dollars stays, since it says more than the sign.
        match say!("ready-currency").as_str() {
            _ if draft.is_committee() => {}
            "$" => "USD".clone_into(&mut draft.currency),
            sign => sign.clone_into(&mut draft.currency),
        }
        draft.title = say!("example-name", example = self.keyword());
        for (at, project) in draft.projects.iter_mut().enumerate() {
            project.name = match (self, project.id.split_at(1)) {
                (Self::Committee, _) => continue,
                (Self::First, _) => everyday_name(at),
                (Self::RedAndBlue, ("R", number)) => say!("idea-red", number),
                (Self::RedAndBlue, (_, number)) => say!("idea-blue", number),
                (Self::BigOrSmall, _) => say!(
                    "idea",
                    idea = ["pool", "benches", "swings", "trees", "mural", "racks", "fountain"][at]
                ),
                (Self::Points | Self::Ranked | Self::ALittleShort, _) => say!("idea", idea = &project.id),
            };
        }
    }

    pub fn variations(self) -> &'static [Variation] {
        match self {
            Self::RedAndBlue => &[Variation::Greedy, Variation::Bare, Variation::Phragmen],
            Self::BigOrSmall => &[Variation::Points],
            Self::Points => &[Variation::SpentScore],
            Self::First => &[Variation::Greedy, Variation::ExactShares],
            Self::Ranked => &[Variation::Greedy],
            Self::Committee => &[Variation::Greedy, Variation::PhragmenAlone],
            Self::ALittleShort => &[Variation::BoundedOverspending, Variation::GreedyNoSkip],
        }
    }
}

/// What Example 1's projects are, from A to I.
const EVERYDAY_IDEAS: [&str; 9] =
    ["library", "stage", "trees", "pool", "mural", "fountain", "garden", "swings", "benches"];

/// Such as "Pool (D)". The letter is the one that Wikipedia's article uses.
fn everyday_name(at: usize) -> String {
    format!("{} ({})", say!("idea", idea = EVERYDAY_IDEAS[at]), crate::letters(at))
}

/// Which of Example 1's ideas has this name, for its picture.
pub fn pictured_idea(name: &str) -> Option<&'static str> {
    let at = usize::from(name.strip_suffix(')')?.bytes().last()?.checked_sub(b'A')?);
    EVERYDAY_IDEAS.get(at).copied().filter(|_| everyday_name(at) == name)
}

impl Variation {
    pub fn settings(self) -> Settings {
        let unset = Settings::default();
        match self {
            Self::Greedy => Preset::Greedy.applied_to(&unset),
            Self::Bare => Preset::Bare.applied_to(&unset),
            Self::Points => Settings { utility: Some(Utility::Points), ..unset },
            Self::Phragmen => Settings { raise: Some(Raise::None), fill: Some(Fill::Phragmen), ..unset },
            Self::SpentScore => Settings { rule: Some(Rule::SpentScore), ..unset },
            Self::BoundedOverspending => Settings { rule: Some(Rule::BoundedOverspending), ..unset },
            Self::ExactShares => Settings { rule: Some(Rule::ExactShares), ..unset },
            Self::PhragmenAlone => Settings { rule: Some(Rule::Phragmen), ..unset },
            Self::GreedyNoSkip => Settings { rule: Some(Rule::GreedyNoSkip), ..unset },
        }
    }
}
