//! A QR code. It is black on white in either theme, or cameras could not read it.

use crate::ui::prelude::*;
use formats::qr;

/// Shows `fallback` if the text is too long for a code.
#[component]
pub fn QrCode(text: String, label: String, #[prop(optional, into)] fallback: ViewFn) -> impl IntoView {
    let Some((side, path)) = qr::write(&text) else { return fallback.run() };
    view! {
        <svg
            class="qr"
            role="img"
            aria-label=label
            viewBox=format!("0 0 {side} {side}")
            shape-rendering="crispEdges"
        >
            <rect width=side height=side fill="white" />
            <path d=path fill="black" />
        </svg>
    }
    .into_any()
}
