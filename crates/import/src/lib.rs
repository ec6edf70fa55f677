//! Gas usage as people keep it and type it.

pub mod export;
#[cfg(feature = "files")]
mod files;
pub mod report;
pub mod typed;

#[cfg(feature = "files")]
pub use {
    files::{
        Choice, Column, ColumnRef, Contents, Note, Period, ReadError, ReadOptions, UsageFile, UsageRow, limits,
        read_usage, text,
    },
    typed::date::DateOrder,
};
