//! The repairs that a file needed, and anything surprising in its result.

use crate::ui::prelude::*;
use formats::Notice;

/// A long list shows this many until all are asked for, and any that has a button.
const FIRST_NOTICES: usize = 8;

/// For the stage, which has no room for the notices themselves.
#[component]
pub fn NoticesLink() -> impl IntoView {
    let store = use_store();
    let count = store.select(|session| session.notices().len());
    move || {
        let count = Some(count.get()).filter(|&count| count > 0 && store.screen.get() == Screen::Count)?;
        let label = say!("notices-short", count);
        Some(view! { <ScreenLink class="notices-link" label to=Screen::Results /> })
    }
}

#[component]
pub fn Notices() -> impl IntoView {
    let store = use_store();
    let (notices, shows_all) = (store.select(Session::notices), use_entry_flag("notices"));
    let offer = move |offer: Box<Settings>| {
        let label = match offer.min_votes.filter(|_| offer.regulation.is_empty()) {
            Some(votes) => say!("notice-apply", votes = number(votes)),
            None => say!("notice-apply-clauses"),
        };
        let on_press = move || store.change_rules(|settings| *settings = settings.with_offer(&offer));
        view! { <Button class="quiet" label on_press /> }
    };
    let item =
        move |notice: Notice| view! { <li>{notice.message.to_string()} " " {notice.offer.map(offer)}</li> };
    move || {
        let notices = Some(notices.get()).filter(|notices| !notices.is_empty())?;
        let is_shown =
            |(at, notice): &(usize, Notice)| *at < FIRST_NOTICES || notice.offer.is_some() || shows_all.get();
        let (count, shown) =
            (notices.len(), Vec::from_iter(notices.into_iter().enumerate().filter(is_shown)));
        let on_press = move || shows_all.set(true);
        let show_all = (shown.len() < count)
            .then(|| view! { <Button class="quiet" label=say!("show-all", count) on_press /> });
        Some(view! {
            <section class="notices">
                <h2>{say!("notices", count)}</h2>
                <ul>{shown.into_iter().map(|(_, notice)| item(notice)).collect_view()}</ul>
                {show_all}
            </section>
        })
    }
}
