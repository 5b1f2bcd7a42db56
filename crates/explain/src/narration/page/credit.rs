//! What a saved chart says of itself, since it will be seen without its page.

use crate::analysis::{Provenance, Relation};
use crate::narration::rules;
use crate::narration::simulation::caveat;
use i18n::{excerpt, say};
use model::election::{Draft, Rule};

/// The lines under its title: the election, which of its counts really happened, and where the ballots are from.
/// `file` is the name or the address that the election was opened from, and may be empty.
pub fn lines(provenance: &Provenance, draft: &Draft, title: &str, file: &str) -> Vec<String> {
    let place_and_year = ["unit", "instance"].into_iter().filter_map(|key| draft.meta(key));
    let unnamed = place_and_year.filter(|part| !title.contains(part));
    let subject = Vec::from_iter([title].into_iter().chain(unnamed)).join(" · ");
    let status = match provenance.relation {
        Relation::Own => None,
        Relation::Confirmed => Some(say!("credit-only", name = rules::name(Rule::EqualShares))),
        Relation::Beside => Some(say!("credit-only", name = say!("source-official"))),
        Relation::Unrecorded | Relation::Changed => Some(say!("simulation-of", text = caveat(provenance))),
    };
    let source =
        [draft.meta("source").unwrap_or_default(), file].into_iter().find(|source| !source.is_empty());
    let source = source.map(|source| say!("credit-source", source = excerpt(source, 160)));
    let makers = Vec::from_iter(source.into_iter().chain([say!("app-name")])).join(" · ");
    [excerpt(&subject, 160)].into_iter().chain(status).chain([makers]).collect()
}
