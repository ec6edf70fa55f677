//! Untyped input, and how it becomes typed.
//!
//! Requests, plan files and catalogs all pass through [`Value`] and [`Read`]. Unlike serde's readers, these keep numbers
//! exact, name the field at fault in either language, and add little to the WebAssembly download.

mod declare;
mod json;
mod read;
#[cfg(feature = "authoring")]
pub mod schema;

pub(crate) use declare::{keywords, readable, record};
pub use read::{Fields, Read, Record, Reference};

/// A JSON-like tree whose numbers keep the digits that they were written with.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Null,
    Bool(bool),
    Number(String),
    Text(String),
    List(Vec<Value>),
    Map(Vec<(String, Value)>),
}

impl Value {
    pub fn map<const N: usize>(entries: [(&str, Value); N]) -> Self {
        Value::Map(entries.into_iter().map(|(key, value)| (key.to_owned(), value)).collect())
    }

    pub fn get(&self, key: &str) -> Option<&Value> {
        match self {
            Value::Map(entries) => entries.iter().find(|(name, _)| name == key).map(|(_, value)| value),
            _ => None,
        }
    }

    /// The text of a string, or the digits of a number.
    pub fn as_text(&self) -> Option<&str> {
        match self {
            Value::Number(text) | Value::Text(text) => Some(text),
            _ => None,
        }
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Value::Text(text.to_owned())
    }
}
