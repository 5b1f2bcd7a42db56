//! The poster and the letter.

use crate::ui::prelude::*;
use crate::ui::screens::poll::title;
use crate::ui::screens::run::result::{Groups, Losers, Winners, totals};
use crate::ui::screens::run::use_book;
use explain::narration::{announcement, outcome};

/// In millimetres: an A3 page within its margins.
const POSTER_HEIGHT: f64 = 394.0;
const POSTER_WIDTH: f64 = 273.0;

#[component]
pub fn Poster(counted: Arc<Counted>) -> impl IntoView {
    let (book, narrator, poster) = (use_book(), counted.narrator(), NodeRef::<html::Article>::new());
    let (agreement, groups) =
        (book.agreement(), book.peek(|book| book.group_outcomes(&narrator.outcome().winners)));
    // Everything on it is sized by its type, which shrinks until it all fits on the one page.
    Effect::new(move |_| {
        let poster: HtmlElement = poster.get()?;
        let fits = |size: &f64| {
            _ = web_sys::HtmlElement::style(&poster).set_property("font-size", &format!("{size:.2}mm"));
            f64::from(poster.scroll_height())
                <= f64::from(poster.client_width()) * POSTER_HEIGHT / POSTER_WIDTH + 1.0
        };
        (0..34).map(|step| 10.0 * 0.95f64.powi(step)).find(fits)
    });
    view! {
        <article class="poster" node_ref=poster>
            <h1>{title(&agreement.poll)}</h1>
            <p class="lead">{outcome::headline(narrator)}</p>
            <Winners counted=counted.clone() is_upright=true />
            <p>{announcement::method(narrator)} " " {totals(narrator, &agreement)}</p>
            <Losers counted=counted.clone() />
            {(!groups.is_empty())
                .then(|| view! { <Groups groups is_committee=narrator.units.is_committee /> })}
        </article>
    }
}

#[component]
pub fn Letter(counted: Arc<Counted>) -> impl IntoView {
    let (agreement, narrator) = (use_book().agreement(), counted.narrator());
    let Narrator { count, units, names, .. } = narrator;
    let winners = narrator
        .outcome()
        .winners
        .iter()
        .map(|&winner| format!("{} ({})", names.full(winner), announcement::facts(narrator, winner)));
    view! {
        <article class="prose letter">
            <h1>{title(&agreement.poll)}</h1>
            <p>{say!("letter-dear")}</p>
            <p>
                {say!(
                    "letter-voted", voters = count.voters, budget = units.budget(count.budget), of = units.of()
                )} " " {announcement::method(narrator)}
            </p>
            <p>{outcome::headline(narrator)}</p>
            <BulletList items=winners.collect() />
            <p>{totals(narrator, &agreement)}</p>
            <p>{say!("letter-end")}</p>
            <Losers counted=counted.clone() />
        </article>
    }
}
