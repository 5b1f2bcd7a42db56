//! A table of a vote's official winners, of the count's winners, or of its losers.

use crate::ui::prelude::*;
use explain::animation::svg::escaped;
use explain::animation::{Palette, Stage};
use explain::narration::lists::{Entry, Headings, List, OtherFate, Row};
use explain::narration::pot_labels;

struct Listing {
    result: VoteResult,
    list: List,
    headings: Headings,
    labels: Vec<String>,
}

#[component]
pub fn ProjectList(result: VoteResult, list: List) -> impl IntoView {
    let (entries, overview) = (result.entries(list), result.counted.overview());
    let (id, is_wanted) = match list {
        List::Official => ("official", result.has_two_outcomes()),
        List::Unfunded => ("unfunded", result.has_two_outcomes() && !entries.is_empty()),
        List::Votes => ("votes", true),
        List::Winners => ("winners", true),
        List::Losers => ("losers", !entries.is_empty()),
    };
    if !is_wanted {
        return None;
    }
    let (count, is_long, shows_all) =
        (entries.len(), entries.iter().any(|entry| !entry.is_first), use_entry_flag(id));
    // Where the count is the official one, one list serves for both.
    let section_id =
        (list == List::Winners && overview.kind() == OutcomeKind::Official).then_some("official");
    let listing = Listing { headings: result.headings(list), labels: pot_labels(&result.vote), result, list };
    let (title, about, head) =
        (listing.headings.title.clone(), listing.headings.about.clone(), listing.head());
    let preferences = use_preferences();
    let bodies = move || {
        let rows = Vec::from_iter(entries.iter().map(|&entry| (entry.is_first || shows_all.get(), entry)));
        rows.chunk_by(|one, next| one.0 == next.0)
            .map(|run| listing.body(run, preferences.palette()))
            .collect_view()
    };
    Some(view! {
        <section id=section_id>
            <h2>{title}</h2>
            {about.map(|about| view! { <p class="aside">{about}</p> })}
            <table class="listing" id=id>
                {head}
                {bodies}
            </table>
            <Show when=move || is_long && !shows_all.get()>
                <Button label=say!("show-all", count) on_press=move || shows_all.set(true) />
            </Show>
        </section>
    })
}

impl Listing {
    fn head(&self) -> AnyView {
        let (Headings { project, total, cost, how, others, .. }, overview) =
            (&self.headings, self.result.counted.overview());
        let of_others = match overview.kind() {
            _ if self.list == List::Official && how.is_none() => "other wide",
            OutcomeKind::Own => "other",
            OutcomeKind::Official | OutcomeKind::Simulated => "other worded",
        };
        let columns = [
            ("project", Some(project)),
            ("number", Some(total)),
            ("number", cost.as_ref()),
            ("how", how.as_ref()),
        ];
        let columns = columns.into_iter().chain(others.iter().map(|other| (of_others, Some(other))));
        let heading = |(class, text): (&'static str, Option<&String>)| {
            Some(view! {
                <th scope="col" class=class>
                    {text?.clone()}
                </th>
            })
        };
        view! {
            <thead>
                <tr>{columns.filter_map(heading).collect_view()}</tr>
            </thead>
        }
        .into_any()
    }

    fn own_id(&self, entry: Entry) -> &str {
        &self.result.counted.pots[entry.pot].explanation.projects[entry.project].id
    }

    /// Takes rows that are all shown, or all not.
    fn body(&self, run: &[(bool, Entry)], palette: &'static Palette) -> AnyView {
        let id = |entry: Entry| self.result.vote.project_id(entry.pot, self.own_id(entry));
        // Programs find every winner here. A city has hundreds, which are quickest to build as text, without cells.
        let bare =
            |&(_, entry): &(bool, Entry)| format!(r#"<tr data-project="{}"></tr>"#, escaped(&id(entry)));
        match run[0].0 {
            true => view! { <tbody>{run.iter().map(|&(_, entry)| self.row(entry, id(entry), palette)).collect_view()}</tbody> }.into_any(),
            false if !matches!(self.list, List::Official | List::Winners) => ().into_any(),
            false => view! { <tbody hidden inner_html=String::from_iter(run.iter().map(bare))></tbody> }.into_any(),
        }
    }

    fn row(&self, entry: Entry, id: String, palette: &'static Palette) -> AnyView {
        let Row { name, tag, total, cost, how, tie, nearness, round, is_filled, others } =
            self.result.row(self.list, entry, &self.labels);
        let (counted, headings) = (&self.result.counted, &self.headings);
        let scope = if counted.sole().is_some() { Scope::Whole } else { Scope::Pot(entry.pot) };
        let badge = round.map(|round| {
            let colour = Stage { palette, ..Stage::new(counted.narrator(entry.pot)) }.winner_colour(round);
            view! { <span class="badge" class:filled=is_filled style:--colour=colour.css()>{round.number()}</span> }
        });
        let tick = (self.list == List::Official && counted.sole().is_some())
            .then(|| view! { <span class="wins" aria-hidden="true"></span> });
        let cost = headings.cost.clone().map(|heading| {
            view! {
                <td class="number" data-heading=heading>
                    {cost}
                </td>
            }
        });
        let how = headings.how.as_ref().map(|_| {
            view! {
                <td class="how" class:filled=is_filled>
                    {nearness
                        .map(|nearness| {
                            view! {
                                <strong>{nearness}</strong>
                                " "
                            }
                        })}
                    {how}
                    {tie.map(|tie| view! { <small>{tie}</small> })}
                </td>
            }
        });
        let other = |OtherFate { heading, verdict, differs, has_tick }| {
            view! {
                <td class="other" class:differs=differs data-heading=heading>
                    <span class:wins=has_tick>{verdict}</span>
                </td>
            }
        };
        view! {
            <tr data-project=id>
                <th scope="row" class="project">
                    <div>
                        {badge} {tick} <span title=name.clone()>
                            <a href=Screen::Project.at(self.own_id(entry)).hash_in(scope)>{name.clone()}</a>
                        </span> {tag.map(|tag| view! { <span class="tag">{tag}</span> })}
                    </div>
                </th>
                <td class="number" data-heading=headings.total.clone()>
                    {total}
                </td>
                {cost}
                {how}
                {others.into_iter().map(other).collect_view()}
            </tr>
        }
        .into_any()
    }
}
