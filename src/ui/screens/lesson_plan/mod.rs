//! The lesson plan, on one page.

use crate::ui::prelude::*;
use classroom::lesson::Step;
use explain::analysis::FIRST_WITH_LEFTOVER;

/// Its name, its minutes, and the screens that it uses.
type Activity = (&'static str, u32, &'static [(Screen, Option<Step>)]);

const PARTS: [Activity; 6] = [
    ("vote", 7, &[(Screen::Class, None)]),
    ("problem", 5, &[(Screen::Learn, Some(Step::Majority))]),
    (
        "method",
        12,
        &[
            (Screen::Learn, Some(Step::Accounts)),
            (Screen::Learn, Some(Step::Pick)),
            (Screen::Learn, Some(Step::RunOut)),
        ],
    ),
    ("hand", 9, &[(Screen::Worksheet, None)]),
    ("reveal", 7, &[(Screen::Class, None)]),
    ("talk", 5, &[]),
];

#[component]
pub fn LessonPlanScreen() -> impl IntoView {
    let minutes: u32 = PARTS.iter().map(|(_, minutes, _)| minutes).sum();
    view! {
        <article class="sheet prose plan">
            <div class="title-line">
                <h1>{say!("teach-heading")}</h1>
                <Button label=say!("print") on_press=browser::print />
            </div>
            <p class="aside">{say!("teach-facts", minutes)}</p>
            <p>{say!("teach-aim")}</p>
            <h2>{say!("teach-idea-heading")}</h2>
            <p>{say!("teach-idea")}</p>
            <h2>{say!("teach-before-heading")}</h2>
            <p>{say!("teach-before")}</p>
            <h2>{say!("teach-plan-heading")}</h2>
            <table>
                <tbody>{PARTS.map(|part| view! { <PartRow part /> })}</tbody>
            </table>
            <h2>{say!("teach-traps-heading")}</h2>
            <BulletList items=say!("teach-traps").lines().map(str::to_owned).collect() />
            <h2>{say!("teach-more-heading")}</h2>
            <p>{say!("teach-more")} " " {say!("teach-slides")}</p>
            <p class="aside printed">{browser::address::site()}</p>
        </article>
    }
}

#[component]
fn PartRow(part: Activity) -> impl IntoView {
    let (name, minutes, screens) = part;
    let link = |&(screen, step): &(Screen, Option<Step>)| {
        view! {
            " "
            <PartLink screen step />
        }
    };
    view! {
        <tr>
            <th scope="row">
                {say!("teach-part", part = name)} <small>{say!("teach-minutes", minutes)}</small>
            </th>
            <td>{say!("teach-do", part = name)}{screens.iter().map(link).collect_view()}</td>
        </tr>
    }
}

#[component]
fn PartLink(screen: Screen, step: Option<Step>) -> impl IntoView {
    let (name, detail) = match step {
        Some(step) => (say!("teach-step", step = step.place() + 1), step.keyword().to_owned()),
        // The first exercise, since the open election may be too large for a worksheet.
        None if screen == Screen::Worksheet => {
            (say!("screen", screen = screen.keyword()), FIRST_WITH_LEFTOVER.to_string())
        }
        None => (say!("screen", screen = screen.keyword()), String::new()),
    };
    view! { <a href=screen.at(detail).hash()>{name}</a> }
}
