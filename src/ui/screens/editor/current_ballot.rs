//! The current ballot: what it says, any limit that it breaks, and buttons to rank with.

use super::cursor::{Cursor, LineCommands};
use super::use_editor;
use crate::ui::prelude::*;
use explain::narration;
use model::election::{Limits, Rerank, ranks};
use state::Edit;

const MOST_NAMED: usize = 12;
/// With more projects than this left to rank, they are a list to choose from.
const MOST_BUTTONS: usize = 16;

pub fn breach(draft: &Draft, row: usize) -> Option<String> {
    let (limit, allowed, found) = Limits::of(draft).breach(&draft.rows.get(row)?.choices)?;
    Some(say!("breach", limit = limit.keyword(), allowed = number(allowed), found = number(found)))
}

pub fn in_words(draft: &Draft, row: usize, longest: usize) -> String {
    let entries = draft.rows.get(row).map(|row| row.choices.by_preference(draft.kind)).unwrap_or_default();
    let names = entries.iter().take(MOST_NAMED).map(|&(project, value)| {
        let title = excerpt(draft.projects[project].title(), longest);
        if draft.kind == BallotKind::Approval { title } else { format!("{title} ({})", number(value)) }
    });
    if entries.is_empty() {
        say!("row-blank")
    } else {
        narration::list(&names.collect::<Vec<_>>(), entries.len(), MOST_NAMED)
    }
}

#[component]
pub fn CurrentBallot(cursor: Cursor, kind: Memo<BallotKind>) -> impl IntoView {
    let (draft, row) = (cursor.editor.store.draft, Memo::new(move |_| cursor.place()));
    let words = move || {
        row.get().filter(|_| kind.get() != BallotKind::Ranked).map(|row| in_words(&draft.read(), row, 60))
    };
    view! {
        <div class="current" role="group" aria-label=say!("line-ballot") hidden=move || row.get().is_none()>
            <p>
                <strong>{move || row.get().map(|row| say!("row-name", row = row + 1))}</strong>
                " "
                {words}
            </p>
            <LineCommands cursor />
            {move || {
                breach(&draft.read(), row.get()?).map(|breach| view! { <p class="mistake">{breach}</p> })
            }}
            {move || {
                row.get().filter(|_| kind.get() == BallotKind::Ranked).map(|row| view! { <Ranking row /> })
            }}
        </div>
    }
}

#[component]
fn Ranking(row: usize) -> impl IntoView {
    let editor = use_editor();
    let draft = editor.store.draft;
    let order =
        Memo::new(move |_| draft.read().rows.get(row).map(|row| ranks(&row.choices)).unwrap_or_default());
    let title = move |project: ProjectIndex| {
        draft.read().projects.get(project.get()).map_or(String::new(), |project| excerpt(project.title(), 50))
    };
    let rerank = move |project, step| editor.edit(Edit::Rank { row, project, step });
    let place = move |project: ProjectIndex| {
        let step = move |step: Rerank, sign: &'static str, name: &'static str| {
            let label = move || say!("rank-step", step = name, project = title(project));
            // Moving an element takes the focus from it.
            let press = move |event: MouseEvent| {
                // The next project has moved under the pointer.
                if step == Rerank::Remove && event.detail() > 1 {
                    return;
                }
                let pressed = event_target::<HtmlElement>(&event);
                rerank(project, step);
                request_animation_frame(move || _ = pressed.focus());
            };
            view! {
                <button type="button" aria-label=label title=label on:click=press>
                    {sign}
                </button>
            }
        };
        view! {
            <li>
                <span class="place">
                    {move || {
                        order.read().iter().position(|equal| equal.contains(&project)).map(|rank| rank + 1)
                    }}
                </span>
                <span>{move || title(project)}</span>
                {step(Rerank::Up, "↑", "up")}
                {step(Rerank::Down, "↓", "down")}
                {step(Rerank::Tie, "=", "tie")}
                {step(Rerank::Remove, "×", "remove")}
            </li>
        }
    };
    let unranked = Memo::new(move |_| {
        let draft = draft.read();
        let is_unranked = |&project: &ProjectIndex| {
            draft.rows.get(row).is_some_and(|row| row.choices.value(project).is_zero())
        };
        Vec::from_iter(draft.project_indexes().filter(is_unranked))
    });
    let offers = move || match unranked.get() {
        projects if projects.len() > MOST_BUTTONS => {
            let choices = [(String::new(), String::new())]
                .into_iter()
                .chain(projects.into_iter().map(|project| (project.to_string(), title(project))));
            let add = move |at| rerank(ProjectIndex::new(at), Rerank::Add);
            let on_choose = move |at: String| at.parse().into_iter().for_each(add);
            view! { <Dropdown label=say!("rank-next") choices=choices.collect() chosen=String::new() on_choose /> }.into_any()
        }
        projects => {
            let offer = |project| {
                view! { <Button class="chip" label=title(project) on_press=move || rerank(project, Rerank::Add) /> }
            };
            let lead = (!projects.is_empty()).then(|| view! { <p class="aside">{say!("rank-next")}</p> });
            (lead, projects.into_iter().map(offer).collect_view()).into_any()
        }
    };
    view! {
        <ol class="ranking">
            <For each=move || order.read().concat() key=|project| *project children=place />
        </ol>
        <div class="actions unranked">{offers}</div>
    }
}
