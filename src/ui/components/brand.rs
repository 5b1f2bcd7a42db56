//! Whose site it is.

use crate::ui::prelude::*;
use publish::website::Town;

#[component]
pub fn Brand(town: Option<Town>) -> impl IntoView {
    let (name, logo) =
        town.map_or_else(|| (say!("app-name"), "icon.svg".to_owned()), |town| (town.name, town.logo));
    view! {
        {(!logo.is_empty()).then(|| view! { <img src=logo alt="" height="26" /> })}
        <span>{name}</span>
    }
}
