//! Keeping a ticket, a code or a ballot from whoever else sees the screen.

use gloo::timers::callback::Timeout;

use crate::ui::prelude::*;

const SECONDS_UNTIL_WIPED: u32 = 45;

/// Gives a function that starts the countdown, or starts it again. It ends with the component.
pub fn use_countdown(seconds: u32, on_end: impl Fn() + Copy + 'static) -> impl Fn() + Copy {
    let timeout = StoredValue::new_local(None);
    move || {
        _ = timeout
            .try_set_value(Some(Timeout::new(1000 * seconds, move || spawn_local(async move { on_end() }))))
    }
}

/// A line for something secret. What is left in it is wiped before long.
#[component]
pub fn SecretLine(
    label: String,
    verb: String,
    /// Whether it shows dots until it is asked not to, since the screen may be a projector's.
    #[prop(optional)]
    is_masked: bool,
    #[prop(optional)] line: TypedLine,
    on_submit: impl Fn(&str) -> Result<(), Message> + 'static,
) -> impl IntoView {
    let on_submit: Parser = Box::new(on_submit);
    let is_shown = RwSignal::new(!is_masked);
    let wipe_later = use_countdown(SECONDS_UNTIL_WIPED, move || line.reset());
    // Only a slip stays to be mended. A ticket that was refused for any other cause is a real one.
    let on_submit = move |typed: &str| {
        let is_slip = |cause: &Message| {
            !["ticket-used", "ticket-cancelled", "pin-wrong", "receipt-no-ballot", "receipt-contradicted"]
                .contains(&&*cause.id)
        };
        on_submit(typed).inspect_err(|cause| _ = (!is_slip(cause)).then(|| line.clear()))
    };
    view! {
        <div
            class="secret"
            class:masked=move || !is_shown.get()
            spellcheck="false"
            autocapitalize="characters"
            on:input=move |_| wipe_later()
        >
            <OneLineForm label verb line on_submit />
            {is_masked.then(|| view! { <Toggle label=say!("secret-show") is_on=is_shown /> })}
        </div>
    }
}
