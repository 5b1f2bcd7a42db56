//! How many a vote left with nothing, and how many equal shares would have, as two bars.

use crate::ui::prelude::*;
use explain::narration::percent;
use publish::library::{Contrast, Figure};

/// A whole bar is all the voters, so that votes can be compared.
#[component]
pub fn Figures(contrast: Contrast) -> impl IntoView {
    let gauge = |(name, Figure { kind, part, .. }): (String, Figure)| {
        view! {
            <p class=format!("gauge {}", kind.keyword()) style=format!("--length:{:.3}", part.approximate())>
                {name}
                " "
                <strong>{percent(part)}</strong>
            </p>
        }
    };
    view! { <div class="figures">{contrast.named().map(gauge)}</div> }
}
