//! Parts of views.

pub mod audit;
pub mod conditions;
pub mod curves;
pub mod grid_editor;
pub mod history_editor;
pub mod importer;
pub mod ranking;

use gasdai_ui::markup::{tag, words};
use gasdai_ui::views;
use leptos::prelude::*;

pub fn card(title: &str, content: AnyView) -> AnyView {
    tag("section", "card", views![words("h2", "", title), content])
}

pub fn actions(buttons: AnyView) -> AnyView {
    tag("div", "actions", buttons)
}

pub fn strings(all: &[&str]) -> Vec<String> {
    all.iter().map(|&one| one.to_owned()).collect()
}
