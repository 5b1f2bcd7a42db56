//! The list of the site's votes, fetched when a screen first needs it.

use std::cell::RefCell;

use crate::ui::prelude::*;
use publish::library::{INDEX, Library};

thread_local! {
    /// So that Back shows a long list at once, and can return to its place.
    static FETCHED: RefCell<Option<Arc<Library>>> = const { RefCell::new(None) };
}

#[derive(Clone)]
pub enum Fetched {
    Waiting,
    Failed,
    Done(Arc<Library>),
}

impl Fetched {
    pub fn library(&self) -> Option<&Library> {
        if let Self::Done(library) = self { Some(library) } else { None }
    }
}

fn fetch(state: RwSignal<Fetched>) {
    if let Some(library) =
        FETCHED.with_borrow(Clone::clone).or((browser::published_votes() == 0).then(Arc::default))
    {
        return state.set(Fetched::Done(library));
    }
    state.set(Fetched::Waiting);
    spawn_local(async move {
        let library =
            files::fetch(INDEX).await.ok().and_then(|json| serde_json::from_slice(&json).ok()).map(Arc::new);
        FETCHED.set(library.clone());
        state.try_set(library.map_or(Fetched::Failed, Fetched::Done));
    });
}

pub fn use_library() -> RwSignal<Fetched> {
    let state = RwSignal::new(Fetched::Waiting);
    fetch(state);
    state
}

#[component]
pub fn WithLibrary(children: fn(Arc<Library>) -> AnyView) -> impl IntoView {
    let state = use_library();
    move || match state.get() {
        Fetched::Done(library) => children(library),
        Fetched::Waiting => Fetching().into_any(),
        Fetched::Failed => {
            view! { <FetchFailed cause=say!("library-failed") retry=move || fetch(state) /> }.into_any()
        }
    }
}
