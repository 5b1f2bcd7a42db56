//! The rules that a file states for itself. They are offered, and never applied unasked.

use super::{CategoryLimit, Decimal, Draft, Limit, Limits, Regulation, Rule, Settings};

/// Pabulib's keys for some names, and for a limit on each.
const LISTS_OF_LIMITS: [(&str, &str); 2] =
    [("categories", "budget_per_category"), ("neighborhoods", "budget_per_neighborhood")];

/// Its minimum of votes and its regulation, without any clause that could never matter.
pub fn clauses(draft: &Draft) -> Settings {
    let choices = |wanted: Limit| {
        let limits = Limits::of(draft);
        let (_, allowed) = limits.binding().find(|&(limit, _)| limit == wanted)?;
        u32::try_from(allowed.to_whole()?).ok()
    };
    let minimum =
        draft.meta("min_project_score_threshold").and_then(|text| text.trim().parse::<Decimal>().ok());
    Settings {
        min_votes: minimum.filter(|votes| !votes.is_zero()),
        regulation: Regulation {
            min_choices: choices(Limit::LeastChoices),
            max_choices: choices(Limit::MostChoices),
            category_limits: LISTS_OF_LIMITS
                .iter()
                .filter_map(|&keys| category_limits(draft, keys))
                .flatten()
                .collect(),
            ..Regulation::default()
        },
        ..Settings::default()
    }
}

/// `None` unless each name has a limit, since otherwise it is unclear which belongs to which.
fn category_limits(draft: &Draft, (names, limits): (&str, &str)) -> Option<Vec<CategoryLimit>> {
    let [names, limits] =
        [draft.meta(names)?, draft.meta(limits)?].map(|list| Vec::from_iter(list.split(',').map(str::trim)));
    let limit = |(name, limit): (&&str, &&str)| {
        Some(CategoryLimit { category: (*name).to_owned(), limit: limit.parse().ok()?, is_percentage: false })
    };
    let mut all: Vec<_> = names.iter().zip(&limits).map(limit).collect::<Option<_>>()?;
    all.retain(|limit| draft.projects.iter().any(|project| project.is_in(&limit.category)));
    (names.len() == limits.len()).then_some(all)
}

/// Its minimum of votes and its limits on spending. Every ballot in a file was counted, so the limits on choices are
/// left out.
pub fn limits(draft: &Draft) -> Settings {
    let Settings { min_votes, regulation, .. } = clauses(draft);
    let regulation = Regulation { category_limits: regulation.category_limits, ..Regulation::default() };
    Settings { min_votes, regulation, ..Settings::default() }
}

/// For a file that names a rule of most votes: that rule, with its [`limits`].
pub fn of_city(draft: &Draft) -> Option<Settings> {
    let rule = draft.official_rule()?.rule.filter(|&rule| rule != Rule::EqualShares && !draft.is_merged())?;
    Some(Settings { rule: Some(rule), compare: Some(false), ..limits(draft) })
}
