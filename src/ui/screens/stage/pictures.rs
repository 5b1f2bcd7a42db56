//! The small pictures of Example 1's projects.

use crate::ui::prelude::*;
use formats::examples::pictured_idea;

pub fn of(name: &str) -> Option<AnyView> {
    let outline = match pictured_idea(name)? {
        "library" => {
            "M8 4C6 2.5 3.5 2.5 1.5 3v9.5c2-.5 4.5-.5 6.5 1 2-1.5 4.5-1.5 6.5-1V3C12.5 2.5 10 2.5 8 4v9.5"
        }
        "stage" => "M6 12V3l7-1.5v9M6 12a2 2 0 1 1 0-.1M13 10.5a2 2 0 1 1 0-.1",
        "trees" => "M8 1.5 3.5 7H6l-3.5 4.5h11L10 7h2.5zM8 11.5V15",
        "pool" => {
            "M1 11q1.75-2 3.5 0T8 11t3.5 0T15 11M1 14q1.75-2 3.5 0T8 14t3.5 0T15 14M5 8V3q0-1.5 1.5-1.5M10 8V3q0-1.5 1.5-1.5M5 5h5"
        }
        "mural" => "M1.5 2.5h13v11h-13zm0 9.5 4-4.5 3 3 2-2 4 4M11 5.5h.1",
        "fountain" => "M2 11h12l-1.5 3.5h-9zM8 11V5C8 1.5 3.5 1.5 3 6.5M8 5c0-3.5 4.5-3.5 5 1.5",
        "garden" => "M4.5 2v3a3.5 3.5 0 0 0 7 0V2l-2 1.5-1.5-2-1.5 2zM8 8.5V15M3 10.5q1 3.5 5 3.5t5-3.5",
        "swings" => "M1.5 15l2-13h9l2 13M6.5 2v9M9.5 2v9M5.5 11h5",
        _ => "M2.5 4h11v3.5h-11zM1.5 10.5h13M4 7.5V14M12 7.5V14",
    };
    let html = format!(r#"<svg viewBox="0 0 16 16"><path d="{outline}"/></svg>"#);
    Some(view! { <span class="pictured" aria-hidden="true" inner_html=html></span> }.into_any())
}
