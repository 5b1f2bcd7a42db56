//! What only a person knows of a vote: its title, its budget and its kind of ballot.

use super::field::LabelledField;
use super::form::{ImportForm, use_form};
use crate::ui::prelude::*;
use formats::{read_typed_amount, read_typed_count, to_typed};
use model::election::MOST_PROJECTS;
use state::Upload;

#[component]
pub fn Basics() -> impl IntoView {
    let form = use_form();
    let (typed, stem) =
        (form.given(|upload| upload.title.clone()), form.given(|upload| upload.stem().to_owned()));
    let title = form.found(move |preview| {
        typed.get().or(Some(preview.title.clone()).filter(|title| !title.is_empty())).unwrap_or(stem.get())
    });
    let set_title = |upload: &mut Upload, text: &str| {
        upload.title = Some(text.trim().to_owned());
        Ok(())
    };
    // After a reload, what is set aside tells which purpose was chosen.
    match form.given(|upload| upload.set_aside).get_untracked() {
        (None, None) => {}
        (budget, _) => form.seats.set(budget.is_some()),
    }
    let set_purpose = move |seats| {
        form.seats.set(seats);
        form.amend(|Upload { hints, set_aside, .. }| {
            let (budget, count) = (hints.budget.or(set_aside.0), hints.seats.or(set_aside.1));
            let (as_money, as_seats) = ((budget, None), (None, count));
            ((hints.budget, hints.seats), *set_aside) =
                if seats { (as_seats, as_money) } else { (as_money, as_seats) };
        });
    };
    ask_before_closing(form);
    let kinds = BallotKind::ALL
        .iter()
        .map(|kind| (kind.keyword().to_owned(), say!("kind-name", kind = kind.keyword())));
    let kinds = [(String::new(), say!("preview-kind-unknown"))].into_iter().chain(kinds).collect();
    let kind = form.found(|preview| preview.kind.map_or("", Keyword::keyword).to_owned());
    let set_kind = move |kind: String| form.hint(|hints| hints.ballots = Keyword::from_keyword(&kind).ok());
    view! {
        <section class="basics">
            <LabelledField label=say!("cell-title") value=title apply=set_title />
            <PurposeDropdown is_seats=form.seats on_choose=set_purpose />
            <Show when=move || form.seats.get() fallback=Budget>
                <Seats />
            </Show>
            <Dropdown label=say!("kind-label") choices=kinds chosen=kind on_choose=set_kind />
        </section>
    }
}

/// A reload keeps the preview, but closing the page does not, and a page cannot tell the two apart.
fn ask_before_closing(form: ImportForm) {
    let is_typed_in = form.given(|Upload { hints, title, currency, set_aside, .. }| {
        let has_amounts = (hints.budget, hints.seats) != (None, None) || *set_aside != (None, None);
        has_amounts
            || title.is_some()
            || currency.is_some()
            || !hints.costs.is_empty()
            || !hints.answers.is_empty()
    });
    on_window(ev::beforeunload, move |event| {
        if is_typed_in.get_untracked() {
            event.prevent_default();
        }
    });
}

#[component]
fn Seats() -> impl IntoView {
    let form = use_form();
    let typed = form.given(|upload| upload.hints.seats);
    let value = form.found(move |preview| {
        typed.get().or(preview.seats).map(|seats| seats.to_string()).unwrap_or_default()
    });
    let apply = |upload: &mut Upload, text: &str| {
        upload.hints.seats = unless_blank(text, |text| read_typed_count(text, 1, MOST_PROJECTS as u32))?;
        Ok(())
    };
    view! { <LabelledField label=say!("cell-budget", of = "seats") is_number=true value apply /> }
}

#[component]
fn Budget() -> impl IntoView {
    let form = use_form();
    let (typed, stated) = (form.given(|upload| upload.hints.budget), form.found(|preview| preview.budget));
    let budget = Memo::new(move |_| typed.get().or(stated.get()).map(to_typed).unwrap_or_default());
    let set_budget = |upload: &mut Upload, text: &str| {
        upload.hints.budget = unless_blank(text, |text| above_zero(read_typed_amount(text)?))?;
        Ok(())
    };
    let typed = form.given(|upload| upload.currency.clone());
    let currency = form.found(move |preview| typed.get().unwrap_or_else(|| preview.currency.clone()));
    let set_currency = |upload: &mut Upload, text: &str| {
        upload.currency = Some(text.trim().to_owned());
        Ok(())
    };
    view! {
        <LabelledField label=say!("cell-budget", of = "money") is_number=true value=budget apply=set_budget />
        <LabelledField label=say!("cell-currency") value=currency apply=set_currency />
    }
}
