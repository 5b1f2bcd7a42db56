//! The announcement for a hall: one large winner at a time, and then all of them.

use super::result::{Winners, colour_of, totals, with_count};
use super::{Book, Page, use_book};
use crate::ui::prelude::*;
use crate::ui::screens::poll::title;
use explain::analysis::Summary;
use explain::analysis::contrast::came_and_went;
use explain::narration::{announcement, outcome};
use model::election::RoundIndex;
use polling::PollBook;

/// Ends the address of a lesson's assembly that opens on the winners by most votes.
const CONTRAST_FIRST: &str = "most-votes-first";
/// Up to this many voters, a line stands between their columns.
const MOST_DRAWN_APART: u32 = 200;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Slide {
    MostVotes,
    Opening,
    Winner(usize),
    Winners,
}

pub fn route(book: Book, contrasts_first: bool) -> Route {
    Screen::Run.at(joined(
        [
            book.id.get_value().as_str(),
            Page::Assembly.keyword(),
            if contrasts_first { CONTRAST_FIRST } else { "" },
        ]
        .map(str::to_owned),
        "/",
    ))
}

#[component]
pub fn Assembly() -> impl IntoView {
    with_count(|counted| view! { <Slides counted /> }.into_any())
}

#[component]
fn Slides(counted: Arc<Counted>) -> impl IntoView {
    let (book, place, compares) = (use_book(), use_entry_text("slide"), RwSignal::new(false));
    let differs = announcement::by_most_votes(counted.narrator())
        .map(|other| has_other_winners(counted.narrator(), other));
    let can_compare = differs.is_some();
    // The same winners would only give the result away.
    let first = (differs == Some(true) && use_store().detail.read_untracked().ends_with(CONTRAST_FIRST))
        .then_some(Slide::MostVotes);
    let rounds = (0..counted.explanation.story.rounds.len()).map(Slide::Winner);
    let slides =
        Vec::from_iter(first.into_iter().chain([Slide::Opening]).chain(rounds).chain([Slide::Winners]));
    let last = slides.len() - 1;
    let at = Memo::new(move |_| place.read().parse().unwrap_or(0).min(last));
    let step = move |by: isize| match compares.get_untracked() {
        true => compares.set(false),
        false => place.set(at.get_untracked().saturating_add_signed(by).min(last).to_string()),
    };
    on_window(ev::keydown, move |event| {
        let by = match event.key().as_str() {
            _ if event.alt_key() || event.repeat() || is_within(&event, "select") => return,
            "ArrowRight" | "PageDown" => 1,
            "ArrowLeft" | "PageUp" => -1,
            _ => return,
        };
        event.prevent_default();
        step(by);
    });
    Effect::new(move |_| (at.get() == last).then(|| book.change(PollBook::announce)));
    let shown = move || [if compares.get() { Slide::MostVotes } else { slides[at.get()] }];
    let slide = move |slide| {
        let counted = counted.clone();
        untrack(|| match slide {
            Slide::MostVotes => {
                view! { <MostVotes counted is_afterwards=compares.get_untracked() /> }.into_any()
            }
            Slide::Opening => view! { <Opening counted /> }.into_any(),
            Slide::Winner(round) => view! { <Winner counted round /> }.into_any(),
            Slide::Winners => {
                let narrator = counted.narrator();
                view! {
                    <h1>{outcome::headline(narrator)}</h1>
                    <p>{totals(narrator, &book.agreement())}</p>
                    <Winners counted=counted.clone() />
                }
                .into_any()
            }
        })
    };
    view! {
        <div class="assembly">
            <div class="slide" aria-live="polite">
                // Each slide is built anew, so that its money moves.
                <For each=shown key=|slide| *slide children=slide />
            </div>
            <div class="actions">
                <Command
                    label=say!("back")
                    is_enabled=Signal::derive(move || at.get() != 0)
                    on_press=move || step(-1)
                />
                <span class="onward">
                    <Command
                        label=say!("next")
                        is_enabled=Signal::derive(move || at.get() != last)
                        on_press=move || step(1)
                    />
                </span>
                <Show when=move || {
                    at.get() == last
                }>
                    {can_compare.then(|| view! { <Toggle label=say!("assembly-compare") is_on=compares /> })}
                    <a href=book.href(Page::Receipts)>{say!("receipts-heading")}</a>
                </Show>
                <a href=book.href(Page::Start)>{say!("assembly-leave")}</a>
                <ProjectorButton />
            </div>
        </div>
    }
}

#[component]
fn Opening(counted: Arc<Counted>) -> impl IntoView {
    let narrator = counted.narrator();
    let facts = outcome::election_facts(
        narrator.count.voters,
        narrator.count.projects.len(),
        narrator.count.budget,
        narrator.units,
    );
    let shares =
        Some(announcement::shares(narrator)).filter(|shares| !shares.is_empty()).unwrap_or(vec![facts]);
    view! {
        <div class="opening-words">
            <h1>{title(&use_book().agreement().poll)}</h1>
            <Paragraphs texts=shares />
        </div>
        <Money counted=counted.clone() round=None />
    }
}

#[component]
fn Winner(counted: Arc<Counted>, round: usize) -> impl IntoView {
    let narrator = counted.narrator();
    let project = narrator.story.rounds[round].project;
    let details = use_book().peek(PollBook::details).swap_remove(project.get());
    view! {
        <div class="one-winner" style=colour_of(round)>
            {(!details.picture.is_empty()).then(|| view! { <img src=details.picture alt="" /> })}
            <div>
                <p class="kicker">{say!("assembly-winner", number = round + 1)}</p>
                <h1>{narrator.names.full(project)}</h1>
                <p>
                    <strong>{announcement::facts(narrator, project)}</strong>
                </p>
                {(!details.proposer.is_empty())
                    .then(|| view! { <p>{say!("idea-by", proposer = details.proposer)}</p> })}
                <p>{announcement::payment(narrator, RoundIndex::new(round))}</p>
            </div>
        </div>
        <Money counted=counted.clone() round=Some(round) />
    }
}

/// The budget's bar, and under it a column of gold for each voter. What a round's supporters pay flies up to the bar.
#[component]
fn Money(counted: Arc<Counted>, round: Option<usize>) -> impl IntoView {
    let Narrator { count, story, units, .. } = counted.narrator();
    let done = round.map_or(0, |round| round + 1);
    let part = |at: usize| {
        let width = count.projects[story.rounds[at].project].cost.part_of(count.budget).approximate();
        view! { <i class:new=Some(at) == round style=format!("{};width:{:.2}%", colour_of(at), 100.0 * width)></i> }
    };
    let column = |(at, column): (usize, &explain::analysis::Column)| {
        let [before, after] = [round.unwrap_or(0), done]
            .map(|done| story.state(done).balances[at].part_of(story.share).approximate());
        view! { <i style=format!("flex:{};--left:{after:.3};--paid:{:.3}", column.voters, before - after)></i> }
    };
    let is_countable = count.voters <= MOST_DRAWN_APART;
    let spent = say!(
        "assembly-spent",
        spent = units.budget(story.state(done).spent),
        budget = units.budget(count.budget)
    );
    view! {
        <div class="money" style=colour_of(round.unwrap_or(0))>
            <p>{spent}</p>
            <div class="budget-bar" aria-hidden="true">
                {(0..done).map(part).collect_view()}
            </div>
            {story
                .rule
                .has_accounts()
                .then(|| {
                    view! {
                        <div
                            class="purses"
                            class:countable=is_countable
                            style=format!("--voters:{}", count.voters)
                            aria-hidden="true"
                        >
                            {story.columns.iter().enumerate().map(column).collect_view()}
                        </div>
                        <p>{say!("assembly-purses")}</p>
                    }
                })}
        </div>
    }
}

fn has_other_winners(narrator: Narrator, other: &Summary) -> bool {
    came_and_went(&narrator.outcome().winners, &other.winners).iter().any(|changed| !changed.is_empty())
}

/// It never happened, and says so.
#[component]
fn MostVotes(counted: Arc<Counted>, is_afterwards: bool) -> impl IntoView {
    let narrator = counted.narrator();
    let other = announcement::by_most_votes(narrator)?;
    let line = |&winner: &ProjectIndex| {
        view! {
            <li>
                <strong>{narrator.names.full(winner)}</strong>
                " "
                <span>{announcement::facts(narrator, winner)}</span>
                {(is_afterwards && !narrator.outcome().winners.contains(&winner))
                    .then(|| view! { <b class="tag">{say!("assembly-only-here")}</b> })}
            </li>
        }
    };
    Some(view! {
        <div class="told simulated greedy">
            <p class="kicker">{say!("assembly-not-result")}</p>
            <h1>{say!("assembly-most-votes", differs = has_other_winners(narrator, other))}</h1>
            <ul>{other.winners.iter().map(line).collect_view()}</ul>
            <p class="lead">{announcement::reach(other)}</p>
        </div>
    })
}
