//! A text to hand on, with a button that copies it.

use crate::ui::prelude::*;

/// Common messengers cut a longer message.
const LONGEST_MESSAGE: usize = 2000;

/// `about` stands under the text until the button has something to report.
#[component]
pub fn CopyField(label: String, text: String, about: String, verb: String) -> impl IntoView {
    let (field, note) = (NodeRef::<html::Input>::new(), RwSignal::new(about));
    let is_long = text.starts_with("http") && text.len() > LONGEST_MESSAGE;
    let warning = is_long.then(|| say!("link-long", length = text.len(), most = LONGEST_MESSAGE));
    let copy = move || {
        let Some(field) = field.get_untracked() else { return };
        field.select();
        spawn_local(async move {
            let is_copied = browser::copy(&field.value()).await;
            note.try_set(if is_copied { say!("share-link-copied") } else { say!("share-link-selected") });
        });
    };
    view! {
        <div class="link-room">
            <div class="link-line">
                <input type="text" readonly node_ref=field prop:value=text aria-label=label />
                <Button label=verb on_press=copy />
            </div>
            <p class="aside" aria-live="polite">
                {note}
            </p>
            <Paragraphs class="caution" texts=Vec::from_iter(warning) />
        </div>
    }
}
