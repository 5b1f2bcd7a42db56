//! The rules as names and values, the way that flags, links and saved elections all write them.

use indexmap::{IndexMap, IndexSet};

use super::read_plain_number;
use i18n::{Message, excerpt, message};
use model::election::{CategoryLimit, Decimal, Keyword, Regulation, Settings};

pub(super) fn above_zero(text: &str) -> Result<Decimal, Message> {
    Some(read_plain_number(text)?).filter(|number| !number.is_zero()).ok_or(message!("number-zero"))
}

pub fn yes_or_no(text: &str) -> Result<bool, Message> {
    text.parse().map_err(|_| message!("keyword-unknown", text = excerpt(text, 40), known = "true, false"))
}

pub fn in_option(name: &str, cause: &Message) -> Message {
    message!("in-option", option = excerpt(name, 40), cause)
}

pub fn set(settings: &mut Settings, name: &str, value: &str) -> Result<(), Message> {
    match name {
        "rule" => settings.rule = Some(Keyword::from_keyword(value)?),
        "utility" => settings.utility = Some(Keyword::from_keyword(value)?),
        "raise" => settings.raise = Some(Keyword::from_keyword(value)?),
        "step" => settings.step = Some(above_zero(value)?),
        "fill" => settings.fill = Some(Keyword::from_keyword(value)?),
        "compare" => settings.compare = Some(yes_or_no(value)?),
        "no-compare" | "noCompare" | "no_compare" => {
            settings.compare = yes_or_no(value)?.then_some(false).or(settings.compare)
        }
        "ties" => settings.ties = Some(value.parse()?),
        "min-votes" | "minVotes" | "min_votes" => settings.min_votes = Some(read_plain_number(value)?),
        "own-limits" | "ownLimits" | "own_limits" => settings.own_limits = Some(yes_or_no(value)?),
        "min-choices" | "minChoices" | "min_choices" => settings.regulation.min_choices = Some(count(value)?),
        "max-choices" | "maxChoices" | "max_choices" => settings.regulation.max_choices = Some(count(value)?),
        "max-cost-ratio" | "maxCostRatio" | "max_cost_ratio" => {
            settings.regulation.max_cost_ratio = Some(above_zero(value)?)
        }
        "exclusive" => {
            for group in split(value, ';') {
                settings.regulation.exclusive.push(exclusive_group(group)?);
            }
        }
        "category-limit" | "categoryLimit" | "category_limit" => {
            for limit in split(value, ';') {
                settings.regulation.limit(category_limit(limit)?);
            }
        }
        _ => return Err(message!("option-unknown")),
    }
    Ok(())
}

fn count(text: &str) -> Result<u32, Message> {
    text.parse().map_err(|_| message!("regulation-not-a-count", text = excerpt(text, 40)))
}

/// Splits at each separator that no backslash stands before.
fn split(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut is_escaped = false;
    text.split(move |sign| {
        let was_escaped = std::mem::replace(&mut is_escaped, false);
        is_escaped = sign == '\\' && !was_escaped;
        sign == separator && !was_escaped
    })
}

fn unescaped(text: &str) -> String {
    let mut signs = text.trim().chars();
    std::iter::from_fn(|| {
        signs.next().map(|sign| if sign == '\\' { signs.next().unwrap_or(sign) } else { sign })
    })
    .collect()
}

/// An id or a name as a list takes it.
pub fn escaped(text: &str, separators: &[char]) -> String {
    let escape =
        |sign| (sign == '\\' || separators.contains(&sign)).then_some('\\').into_iter().chain([sign]);
    text.chars().flat_map(escape).collect()
}

fn exclusive_group(text: &str) -> Result<Vec<String>, Message> {
    let ids = IndexSet::<String>::from_iter(split(text, ',').map(unescaped).filter(|id| !id.is_empty()));
    if ids.len() < 2 { Err(message!("regulation-group-small")) } else { Ok(ids.into_iter().collect()) }
}

fn category_limit(text: &str) -> Result<CategoryLimit, Message> {
    let parts = text.rsplit_once('=').filter(|(name, _)| !name.trim().is_empty());
    let (name, limit) = parts.ok_or_else(|| message!("regulation-limit-form", text = excerpt(text, 60)))?;
    let percentage = limit.trim().strip_suffix('%');
    let limit = read_plain_number(percentage.unwrap_or(limit).trim())?;
    Ok(CategoryLimit { category: unescaped(name), limit, is_percentage: percentage.is_some() })
}

/// The flags of a regulation. The last two may come more than once.
fn clauses(regulation: &Regulation) -> Vec<(&'static str, String)> {
    let Regulation { min_choices, max_choices, max_cost_ratio, exclusive, category_limits } = regulation;
    let single = [
        min_choices.map(|count| ("min-choices", count.to_string())),
        max_choices.map(|count| ("max-choices", count.to_string())),
        max_cost_ratio.map(|ratio| ("max-cost-ratio", ratio.to_string())),
    ];
    let group = |ids: &Vec<String>| {
        ("exclusive", Vec::from_iter(ids.iter().map(|id| escaped(id, &[',', ';']))).join(","))
    };
    let limit = |limit: &CategoryLimit| ("category-limit", escaped(&limit.to_string(), &[';']));
    let repeated = exclusive.iter().map(group).chain(category_limits.iter().map(limit));
    single.into_iter().flatten().chain(repeated).collect()
}

pub fn from_pairs(pairs: impl IntoIterator<Item = (String, String)>) -> Result<Settings, Message> {
    let mut settings = Settings::default();
    for (name, value) in pairs {
        set(&mut settings, &name, &value).map_err(|cause| in_option(&name, &cause))?;
    }
    Ok(settings)
}

/// Only what was chosen.
pub fn to_pairs(settings: &Settings) -> Vec<(String, String)> {
    fn word(choice: Option<impl Keyword>) -> Option<String> {
        choice.map(|choice| choice.keyword().to_owned())
    }
    let pairs = [
        ("rule", word(settings.rule)),
        ("utility", word(settings.utility)),
        ("raise", word(settings.raise)),
        ("step", settings.step.map(|step| step.to_string())),
        ("fill", word(settings.fill)),
        ("compare", settings.compare.map(|compare| compare.to_string())),
        ("ties", settings.ties.as_ref().map(ToString::to_string)),
        ("min-votes", settings.min_votes.map(|votes| votes.to_string())),
        ("own-limits", settings.own_limits.map(|applies| applies.to_string())),
    ];
    let chosen = pairs.into_iter().filter_map(|(name, value)| Some((name.to_owned(), value?)));
    let mut pairs = IndexMap::<_, _>::from_iter(chosen);
    for (name, value) in clauses(&settings.regulation) {
        pairs.entry(name.to_owned()).and_modify(|list| *list = format!("{list};{value}")).or_insert(value);
    }
    pairs.into_iter().collect()
}

/// As words of a command line, quoted for a shell.
pub fn to_flags(settings: &Settings) -> String {
    let single = to_pairs(&Settings {
        compare: None,
        own_limits: None,
        regulation: Regulation::default(),
        ..settings.clone()
    });
    let single = single.iter().map(|(name, value)| (name.as_str(), value.clone()));
    let pairs = single.chain(clauses(&settings.regulation));
    // After a space, a value that starts with a hyphen would be taken for a flag.
    let flag = |(name, value): (&str, String)| {
        format!("--{name}{}{}", if value.starts_with('-') { "=" } else { " " }, quoted(&value))
    };
    let compare =
        settings.compare.map(|compares| if compares { "--compare" } else { "--no-compare" }.to_owned());
    let own_limits = (settings.own_limits == Some(true)).then(|| "--own-limits".to_owned());
    Vec::from_iter(pairs.map(flag).chain(compare).chain(own_limits)).join(" ")
}

pub fn quoted(word: &str) -> String {
    let is_plain = word.chars().all(|c| c.is_alphanumeric() || "-_.,:/=%".contains(c));
    if is_plain { word.to_owned() } else { format!("'{}'", word.replace('\'', r"'\''")) }
}
