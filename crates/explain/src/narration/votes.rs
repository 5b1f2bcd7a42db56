//! A project's support in words: votes, points or rank points.

use super::{Narrator, number};
use i18n::{Argument, Language, language, say};
use model::election::{Decimal, ProjectIndex};

/// "66 votes", or "28.7 points".
pub fn amount(narrator: Narrator, total: Decimal) -> String {
    // Only whole numbers choose a plural form. A fraction takes the plural, but in French not until 2.
    let is_singular = language() == Language::French && total < Decimal::whole(2);
    let count = total.to_whole().map_or(if is_singular { "one" } else { "other" }.into(), Argument::Count);
    say!("total", total = number(total), kind = narrator.kind(), count)
}

pub fn total(narrator: Narrator, project: ProjectIndex) -> String {
    amount(narrator, narrator.count.projects[project].total)
}
