//! The end of an address, after its `?`. It names the election and what is tried on it, so that another person
//! sees the same. It is within the fragment, which browsers send to no server.

use percent_encoding::percent_decode_str;

use super::{Source, Tab, Visit};
use crate::{Origin, Route, Screen, escaped};
use explain::analysis::Scenario;
use formats::examples::Example;
use formats::settings;
use i18n::{Message, message};
use model::election::{Keyword, ProjectIndex, Settings};

/// Stands before a rule's flag that "What if" is trying.
const TRIED: &str = "try-";

pub(super) fn ending(hash: &str) -> &str {
    hash.split_once('?').unwrap_or_default().1
}

pub(super) fn with_ending(hash: &str, ending: &str) -> String {
    let path = hash.split('?').next().unwrap_or_default();
    if ending.is_empty() { path.to_owned() } else { format!("{path}?{ending}") }
}

/// It passes over the marks that messengers add to an address.
pub(super) fn pairs(hash: &str) -> impl Iterator<Item = (&str, String)> {
    let all = ending(hash).split('&').map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    all.filter(|(name, _)| !(name.is_empty() || name.starts_with("utm_") || name.ends_with("clid")))
        .map(|(name, value)| (name, percent_decode_str(value).decode_utf8_lossy().into_owned()))
}

/// `rules` alone stands for the default rules, where the election has others of its own.
fn flags(rules: &Settings, start: &str) -> Vec<String> {
    let mut flags = Vec::new();
    for (name, value) in settings::to_pairs(rules) {
        flags.push(format!("{start}{name}={}", escaped(&value)));
    }
    if flags.is_empty() { vec![format!("{start}rules")] } else { flags }
}

fn set_flag(rules: &mut Option<Settings>, name: &str, value: &str) -> Option<()> {
    let rules = rules.get_or_insert_default();
    (name == "rules" || settings::set(rules, name, value).is_ok()).then_some(())
}

/// Projects go by their place from 1.
fn changes(Scenario { budget, settings, costs, withdrawn, supporters }: &Scenario) -> Vec<String> {
    let mut all = Vec::from_iter(budget.map(|budget| format!("budget={budget}")));
    costs.iter().for_each(|(project, cost)| all.push(format!("cost={}:{cost}", project.get() + 1)));
    supporters.iter().for_each(|(project, more)| all.push(format!("more={}:{more}", project.get() + 1)));
    withdrawn.iter().for_each(|project| all.push(format!("without={}", project.get() + 1)));
    all.extend(settings.iter().flat_map(|rules| flags(rules, TRIED)));
    all
}

fn read_pair(visit: &mut Visit, tried: &mut Scenario, name: &str, value: &str) -> Option<()> {
    let (place, amount) = value.split_once(':').unwrap_or((value, ""));
    let project = || Some(ProjectIndex::new(place.parse::<u16>().ok()?.checked_sub(1)?.into()));
    match name {
        "example" => visit.source = Source::Example(Example::from_keyword(value).ok()?),
        "mine" if value.is_empty() => visit.source = Source::Unstored,
        "mine" => visit.source = Source::Stored(value.to_owned()),
        "new" => visit.source = Source::Blank,
        "budget" => tried.budget = Some(value.parse().ok()?),
        "cost" => _ = tried.costs.insert(project()?, amount.parse().ok()?),
        "more" => _ = tried.supporters.insert(project()?, amount.parse().ok()?),
        "without" => _ = tried.withdrawn.insert(project()?),
        _ if let Some(name) = name.strip_prefix(TRIED) => set_flag(&mut tried.settings, name, value)?,
        _ => set_flag(&mut visit.rules, name, value)?,
    }
    Some(())
}

impl Tab {
    /// The election that the address's ending calls for, if it has one.
    pub(super) fn named_visit(&self) -> Option<Result<Visit, Message>> {
        let hash = Some(&self.location.hash).filter(|hash| pairs(hash).next().is_some())?;
        let (route, scope) = Route::with_scope(hash)?;
        let mut visit = Visit::to(match (route, &self.location.election) {
            (Route::Published(name, ..), _) => Source::Published(name),
            (Route::Page(screen, _), _) if !screen.reads_one_election() => return None,
            (Route::Page(..), Some(url)) => Source::Url(url.clone()),
            (Route::Page(..), None) => Source::Example(Example::First),
            _ => return None,
        });
        let mut tried = Scenario::default();
        let is_read =
            pairs(hash).all(|(name, value)| read_pair(&mut visit, &mut tried, name, &value).is_some());
        visit.scenarios.push((scope.unwrap_or_default().ungrouped(), tried));
        Some(if is_read { Ok(visit) } else { Err(message!("link-damaged")) })
    }

    /// The ending that names the open election on a screen.
    pub(super) fn open_ending(&self, screen: Screen) -> String {
        let document = &self.session.document;
        let mut parts = match (self.visits.get(self.visits.open).map(|it| &it.source), &document.origin) {
            (Some(Source::Stored(id)), _) if self.session.is_own => vec![format!("mine={}", escaped(id))],
            _ if self.session.is_own || document.is_edited => vec!["mine".to_owned()],
            (_, Origin::EmbeddedLink) => vec!["mine".to_owned()],
            (_, Origin::Example(example)) => vec![format!("example={}", example.keyword())],
            (_, Origin::User) => vec!["new".to_owned()],
            (_, Origin::Published(_) | Origin::Url(_)) => Vec::new(),
        };
        parts.extend(
            document
                .own_rules()
                .filter(|_| !self.session.is_own)
                .map(|rules| flags(rules, ""))
                .unwrap_or_default(),
        );
        if screen == Screen::WhatIf {
            parts.extend(changes(&self.scenario()));
        }
        parts.join("&")
    }

    /// Whether the open election is the one that the address's ending calls for, just as it says.
    pub(super) fn shows_named(&self, named: &Visit) -> bool {
        let is_it = match (&named.source, &self.session.document.origin) {
            (Source::Published(named), Origin::Published(open)) | (Source::Url(named), Origin::Url(open)) => {
                named == open
            }
            (Source::Published(_) | Source::Url(_) | Source::Unstored, _) => false,
            _ => true,
        };
        is_it
            && !self.session.is_opening()
            && self.visits.get(self.visits.open).is_some()
            && self.open_ending(self.screen) == ending(&self.location.hash)
    }
}
