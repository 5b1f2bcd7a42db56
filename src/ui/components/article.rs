//! Shows an article's blocks, and plain tables.

use crate::ui::prelude::*;
use explain::animation::{Palette, Stage};
use explain::narration::page::table::{TableColumn, TextTable};
use explain::narration::{Block, Gauge, LineItem, Swatch, Verdict};

#[component]
pub fn ArticleBlocks(
    counted: Arc<Counted>,
    #[prop(optional)] set_aside: bool,
    /// The pot that its projects are in, where that is not the one in view.
    #[prop(optional)]
    scope: Scope,
    blocks: Vec<Block>,
    /// That of the headings: 2 or 3.
    level: u8,
) -> impl IntoView {
    let paragraph = |class: &'static str, words: String| view! { <p class=class>{words}</p> }.into_any();
    let block = |block: Block| {
        let counted = counted.clone();
        match block {
            Block::Verdict(verdict) => view! { <VerdictCard verdict /> }.into_any(),
            Block::Outcome(kind, words) => {
                let class = format!("told part {}", kind.keyword());
                match level {
                    2 => view! { <h2 class=class>{words}</h2> }.into_any(),
                    _ => view! { <h3 class=class>{words}</h3> }.into_any(),
                }
            }
            Block::Heading(words) if level == 2 => view! { <h2>{words}</h2> }.into_any(),
            Block::Heading(words) => view! { <h3>{words}</h3> }.into_any(),
            Block::Lead(words) => paragraph("lead", words),
            Block::Text(words) => paragraph("", words),
            Block::Aside(words) => paragraph("aside", words),
            Block::Warning(words) => paragraph("caution", words),
            Block::Bar(parts) => view! { <SwatchBar counted set_aside parts /> }.into_any(),
            Block::Lines(items) => view! { <LineItems counted set_aside scope items /> }.into_any(),
            Block::Folded(summary, items) => view! {
                <Details summary>
                    <LineItems counted set_aside scope items />
                </Details>
            }
            .into_any(),
        }
    };
    blocks.into_iter().map(block).collect_view()
}

/// One outcome at a glance, in the colours of its kind.
#[component]
pub fn VerdictCard(verdict: Verdict) -> impl IntoView {
    let Verdict { kind, label, text, note, gauges } = verdict;
    let gauge = |Gauge { what, amount, length, is_yardstick }| {
        view! {
            <p class="gauge" class:yardstick=is_yardstick style=format!("--length:{length:.3}")>
                {what}
                " "
                <strong>{amount}</strong>
            </p>
        }
    };
    view! {
        <div class=format!("told {}", kind.keyword())>
            <p class="kicker">{label}</p>
            <p class="lead">{text}</p>
            {(!note.is_empty()).then(|| view! { <p>{note}</p> })}
            {gauges.into_iter().map(gauge).collect_view()}
        </div>
    }
}

fn stage<'a>(counted: &'a Counted, set_aside: bool, palette: &'static Palette) -> Stage<'a> {
    Stage { palette, ..Stage::new(Narrator::new(counted, set_aside)) }
}

#[component]
fn SwatchBar(counted: Arc<Counted>, set_aside: bool, parts: Vec<(f64, Swatch)>) -> impl IntoView {
    let preferences = use_preferences();
    move || {
        let stage = stage(&counted, set_aside, preferences.palette());
        let parts = parts.iter().map(|&(part, swatch)| (part, stage.colour(swatch))).collect();
        view! { <Bar parts /> }
    }
}

#[component]
pub fn LineItems(
    counted: Arc<Counted>,
    #[prop(optional)] set_aside: bool,
    #[prop(optional)] scope: Scope,
    items: Vec<LineItem>,
) -> impl IntoView {
    let preferences = use_preferences();
    let lines = move || {
        let stage = stage(&counted, set_aside, preferences.palette());
        let line = |item: &LineItem| {
            let href = item
                .project
                .map(|project| Screen::Project.at(&counted.explanation.projects[project].id).hash_in(scope));
            let colour = item.swatch.map(|swatch| stage.colour(swatch).css());
            let LineItem { what, note, amount, is_sum, .. } = item.clone();
            view! {
                <li class:sum=is_sum>
                    <i class="swatch" style:background=colour></i>
                    <span class="what">{linked(what, href)}</span>
                    <span class="amount">{amount}</span>
                    {(!note.is_empty()).then(|| view! { <small>{note}</small> })}
                </li>
            }
        };
        items.iter().map(line).collect_view()
    };
    view! { <ul class="lines">{lines}</ul> }
}

fn linked(text: String, href: Option<String>) -> AnyView {
    match href {
        Some(href) => view! { <a href=href>{text}</a> }.into_any(),
        None => text.into_any(),
    }
}

/// A wide table scrolls sideways, so it must be within the keyboard's reach.
#[component]
pub fn DataTable(
    #[prop(optional)] class: &'static str,
    label: String,
    table: TextTable,
    /// Where each row's heading leads, if anywhere.
    #[prop(optional)]
    links: Vec<String>,
) -> impl IntoView {
    let TextTable { columns, rows } = table;
    let heading = |TableColumn { heading, holds_figures }: TableColumn| match heading.is_empty() {
        true => view! { <td></td> }.into_any(),
        false => view! {
            <th scope="col" class:number=holds_figures>
                {heading}
            </th>
        }
        .into_any(),
    };
    let cell = |(at, text): (usize, String)| view! { <td class:number=columns[at].holds_figures>{text}</td> };
    let row = |(at, cells): (usize, Vec<String>)| {
        let mut cells = cells.into_iter().enumerate();
        let heading = cells.next().map(|(_, text)| linked(text, links.get(at).cloned()));
        view! {
            <tr>
                <th scope="row">{heading}</th>
                {cells.map(cell).collect_view()}
            </tr>
        }
    };
    let rows = rows.into_iter().enumerate().map(row).collect_view();
    view! {
        <div class=format!("table {class}") tabindex="0" role="group" aria-label=label>
            <table>
                <thead>
                    <tr>{columns.into_iter().map(heading).collect_view()}</tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
}
