//! The few kinds of element that the pages are made of. All text is escaped here.

use explain::animation::svg::escaped;

fn class_attribute(class: &str) -> String {
    if class.is_empty() { String::new() } else { format!(" class=\"{class}\"") }
}

pub fn element(tag: &str, class: &str, text: &str) -> String {
    wrapped(tag, class, &escaped(text))
}

/// Takes HTML, and not text.
pub fn wrapped(tag: &str, class: &str, html: &str) -> String {
    format!("<{tag}{}>{html}</{tag}>", class_attribute(class))
}

pub fn link(class: &str, href: &str, text: &str) -> String {
    format!("<a{} href=\"{}\">{}</a>", class_attribute(class), escaped(href), escaped(text))
}

/// With a space before it.
pub fn attribute(name: &str, value: &str) -> String {
    format!(" {name}=\"{}\"", escaped(value))
}

/// Takes HTML that is shown on request.
pub fn folded(class: &str, summary: &str, html: &str) -> String {
    wrapped("details", class, &(element("summary", "", summary) + html))
}
