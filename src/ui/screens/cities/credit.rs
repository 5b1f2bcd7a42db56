//! Where the votes come from.

use crate::ui::prelude::*;

#[component]
pub fn Credit() -> impl IntoView {
    let date = Some(browser::built("snapshot")).filter(|date| !date.is_empty())?;
    Some(view! {
        <p class="aside credit">
            {say!("library-credit", date)} " "
            <OutsideLink label="pabulib.org".to_owned() href="https://pabulib.org" />
        </p>
    })
}
