//! The components that the app and the widget share.
//!
//! Each is a plain function that returns an `AnyView`. Erasing the view types keeps the download and the build small.
//! Text always goes in as a text node, never as markup.

pub mod bill;
pub mod controls;
pub mod fields;
mod form;
pub mod markup;
pub mod words;

pub use form::{Form, this_month};
