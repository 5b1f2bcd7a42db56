//! Shows a long list a page at a time.

use std::ops::Range;

use crate::ui::prelude::*;

#[derive(Clone, Copy)]
pub struct Pages {
    pub length: Memo<usize>,
    pub shown: Memo<Range<usize>>,
    wanted: RwSignal<usize>,
    size: usize,
}

impl Pages {
    pub fn new(size: usize, length: impl Fn() -> usize + Send + Sync + 'static) -> Self {
        let (length, wanted) = (Memo::new(move |_| length()), RwSignal::new(0usize));
        let shown = Memo::new(move |_| {
            let start = wanted.get().min(length.get().saturating_sub(1)) / size * size;
            start..(start + size).min(length.get())
        });
        Self { length, shown, wanted, size }
    }

    pub fn turn_to(self, item: usize) {
        self.wanted.set(item);
    }
}

#[component]
pub fn PageControls(
    pages: Pages,
    /// "columns", "money" for projects, or "seats" for candidates.
    #[prop(into)]
    what: Signal<&'static str>,
) -> impl IntoView {
    let Pages { length, shown, size, .. } = pages;
    let place = move || {
        let Range { start, end } = shown.get();
        say!("page-place", what = what.get(), first = start + 1, last = end, count = length.get())
    };
    let has_earlier = Signal::derive(move || shown.get().start > 0);
    let has_later = Signal::derive(move || shown.get().end < length.get());
    let earlier = move || pages.turn_to(shown.get_untracked().start.saturating_sub(size));
    let later = move || pages.turn_to(shown.get_untracked().end);
    view! {
        <Show when=move || { length.get() > size }>
            <div class="pages">
                <span aria-live="polite">{place}</span>
                <Command label=say!("page-earlier") is_enabled=has_earlier on_press=earlier />
                <Command label=say!("page-later") is_enabled=has_later on_press=later />
            </div>
        </Show>
    }
}
