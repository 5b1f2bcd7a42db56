//! A link to the open election, and the code that embeds it.

use crate::ui::prelude::*;
use explain::animation::svg::escaped;
use formats::link::Place;
use publish::website::path_in_address;
use state::{Location, Origin, Tab};

#[derive(Clone, Copy)]
pub struct Link {
    /// `None` while it is being made. An error says why there can be no link.
    location: Memo<Option<Result<Location, String>>>,
    /// Whether it names an election that anyone can fetch. Otherwise it holds the whole election.
    is_lasting: bool,
    /// The scene that it opens on.
    scene: usize,
}

pub fn use_link() -> Link {
    let store = use_store();
    let is_on_stage = store.screen.get_untracked() == Screen::Count;
    let playback = use_playback();
    let place = if is_on_stage { untrack(|| playback.place()) } else { Place::default() };
    let detail = if is_on_stage { place.to_detail() } else { store.detail.get_untracked() };
    let lasting = store.peek_tab(|tab| tab.lasting_location(tab.screen, detail));
    let (is_lasting, ending) = (lasting.is_some(), store.peek_tab(Tab::link_ending));
    let has_ballots = store.select(Session::has_ballots);
    let packed = use_query(move || {
        follow(has_ballots);
        store.peek(|session| session.export(ExportFormat::Link, place)).filter(|_| !is_lasting)
    });
    let location = Memo::new(move |_| match &*packed.state.read() {
        QueryState::Done(Ok(exported)) => {
            let hash = String::from_utf8_lossy(&exported.bytes).into_owned() + &ending;
            Some(Ok(Location { hash, ..Location::default() }))
        }
        QueryState::Done(Err(refusal)) => Some(Err(refusal.cause())),
        QueryState::Idle | QueryState::Working(_) | QueryState::Cancelled => lasting.clone().map(Ok),
    });
    Link { location, is_lasting, scene: place.scene }
}

#[component]
pub fn ShareLink(link: Link) -> impl IntoView {
    let Link { location, is_lasting, scene } = link;
    let lacks_ballot = use_store().peek_tab(|tab| tab.screen == Screen::MyVote && tab.detail.is_empty());
    let is_what_if = use_store().screen.get_untracked() == Screen::WhatIf;
    move || match location.get() {
        None => view! { <p class="aside link-room">{say!("share-link-making")}</p> }.into_any(),
        Some(Err(cause)) => view! { <p class="link-room">{say!("share-link-none", cause)}</p> }.into_any(),
        Some(Ok(location)) => {
            let text = address::absolute(&location, &[]);
            let about = match is_lasting {
                true if lacks_ballot => {
                    format!("{} {}", say!("share-link-lasting"), say!("share-link-no-ballot"))
                }
                true => say!("share-link-lasting"),
                false if is_what_if => {
                    format!("{} {}", say!("share-link-about", scene), say!("share-link-no-what-if"))
                }
                false => say!("share-link-about", scene),
            };
            view! { <CopyField label=say!("share-link") text about verb=say!("share-link-copy") /> }
                .into_any()
        }
    }
}

/// A messenger never sees what follows `#`, so only a vote's static page gives it a title and a preview.
#[component]
pub fn PreviewLink() -> impl IntoView {
    let origin = use_store().peek(|session| session.document.unchanged_origin().cloned());
    let Some(Origin::Published(name)) = origin.filter(|_| browser::town().is_none()) else { return None };
    let fetched = use_library();
    Some(move || {
        let fetched = fetched.read();
        let library = fetched.library()?;
        let text = address::folder() + &path_in_address(&library.page_of(library.named(&name)?));
        let (label, about, verb) = (say!("share-page"), say!("share-page-about"), say!("share-page-copy"));
        Some(view! { <CopyField label text about verb /> })
    })
}

#[component]
pub fn EmbedCode(link: Link) -> impl IntoView {
    let store = use_store();
    move || {
        let location = link.location.get()?.ok()?;
        let source = address::absolute(&location, &["embed", &format!("lang={}", language().code())]);
        let (source, title) = (escaped(&source), escaped(&store.title()));
        let text = format!(
            r#"<iframe src="{source}" title="{title}" width="100%" height="680" allowfullscreen></iframe>"#
        );
        let (label, about, verb) = (say!("embed-code"), say!("embed-code"), say!("embed-copy"));
        Some(view! { <CopyField label text about verb /> })
    }
}
