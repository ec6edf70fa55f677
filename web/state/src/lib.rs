//! What a visitor has entered. It is kept as the text that they typed, so nothing is lost to a failed parse.
//!
//! No browser is needed here, which lets links and saved history be tested and fuzzed natively.

mod comparisons;
pub mod grid;
mod inputs;
mod key;
mod kind;
pub mod link;
mod own_plan;
pub mod saved;

pub use inputs::Inputs;
pub use key::Key;
pub use kind::Kind;
pub use own_plan::OWN_PLAN;
