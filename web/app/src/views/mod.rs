//! One module for each view.

mod about;
mod bill;
mod change;
mod compare;
mod embed;
mod history;
mod plan;
mod plans;

use gasdai_state::Key;
use gasdai_ui::markup::{tag, words};
use gasdai_ui::{Form, views};
use leptos::prelude::*;

pub fn current(form: Form) -> AnyView {
    match form.peek(Key::View).as_str() {
        "compare" => compare::view(form),
        "history" => history::view(form),
        "change" => change::view(form),
        "plans" if form.peek(Key::Sheet).is_empty() => plans::view(form),
        "plans" => plan::view(form),
        "embed" => embed::view(form),
        "about" => about::view(form),
        _ => bill::view(form),
    }
}

/// The view's heading, which is also the document's title.
fn heading(title: &str, lead: &str) -> AnyView {
    document().set_title(&[title, " | gasdai"].concat());
    let title = view! { <h1 id="title" tabindex="-1">{title.to_owned()}</h1> }.into_any();
    tag("div", "heading", views![title, words("p", "lead", lead)])
}

/// On a wide screen the fields stand beside the rest. On a phone the answer comes first, so that it is seen.
fn side_by_side(answer: AnyView, fields: AnyView, details: AnyView) -> AnyView {
    let parts =
        views![tag("div", "result stack", answer), tag("div", "ask stack", fields), tag("div", "paper stack", details)];
    tag("div", "side-by-side", parts)
}
