//! The editor's fields that stand outside its two tables.

use super::cell::LabelledCell;
use super::use_editor;
use crate::ui::prelude::*;
use model::election::Limit;
use state::{Cell, Detail, Edit};

#[component]
pub fn Basics() -> impl IntoView {
    let editor = use_editor();
    let kind = Memo::new(move |_| editor.store.draft.read().kind);
    let has_pots = editor.store.peek(|session| session.document.vote.is_divided());
    let on_choose = move |seats| editor.edit(Edit::Seats(seats));
    view! {
        <section class="basics">
            <LabelledCell cell=Cell::Title />
            {(!has_pots).then(|| view! { <PurposeDropdown is_seats=editor.seats on_choose /> })}
            <LabelledCell cell=Cell::Budget />
            <Show when=move || !editor.seats.get()>
                <LabelledCell cell=Cell::Currency />
            </Show>
            <KeywordDropdown
                label=say!("kind-label")
                name=|kind| say!("kind-name", kind)
                chosen=kind.into()
                on_choose=move |kind| editor.edit(Edit::Kind(kind))
            />
        </section>
    }
}

/// The limits on a ballot, the details that Pabulib asks for, and the list of keys.
#[component]
pub fn MoreFields() -> impl IntoView {
    let editor = use_editor();
    let limits = move || {
        let (kind, seats) = (editor.store.draft.read().kind, editor.seats.get());
        let applies = move |&limit: &Limit| limit.applies_to(kind) && !(seats && limit == Limit::MostCost);
        Limit::ALL.iter().copied().filter(applies)
    };
    let details = || {
        Detail::ALL.iter().map(|&detail| view! { <LabelledCell cell=Cell::Detail(detail) /> }).collect_view()
    };
    view! {
        <section>
            <Details summary=say!("limits-heading")>
                <p class="aside">{say!("limits-about")}</p>
                <div class="fields">
                    <For each=limits key=|limit| *limit let:limit>
                        <LabelledCell cell=Cell::Limit(limit) />
                    </For>
                </div>
            </Details>
            <Details summary=say!("details-heading")>
                <p class="aside">{say!("details-about")}</p>
                <div class="fields">{details()}</div>
            </Details>
            <Details summary=say!("keys-heading")>
                <BulletList items=say!("keys-list").lines().map(String::from).collect() />
            </Details>
        </section>
    }
}
