//! Gas usage as people keep it and type it.

pub mod export;
pub mod typed;
