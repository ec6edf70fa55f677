//! CSV that Japanese Excel opens correctly.
//!
//! ```
//! use gasdai_import::export::{BOM, Cell, write_row};
//!
//! let mut csv = BOM.to_owned();
//! write_row(&mut csv, &[Cell::Text("=1+1"), Cell::Number(&-366), Cell::Empty]);
//! assert_eq!(csv, "\u{feff}'=1+1,-366,\r\n");
//! ```

use crate::typed::fold::narrow;
use std::fmt::{Display, Write};

/// Starts every file. Without it, Japanese Excel reads UTF-8 as CP932.
pub const BOM: &str = "\u{feff}";

/// One cell of a row.
#[derive(Clone, Copy)]
pub enum Cell<'a> {
    /// Gets a leading `'` where a spreadsheet would take it for a formula.
    Text(&'a str),
    /// Keeps its minus sign. Whatever is not a plain number is written as text is.
    Number(&'a dyn Display),
    Empty,
}

/// Appends one row and its CRLF.
pub fn write_row(out: &mut String, cells: &[Cell]) {
    for (index, cell) in cells.iter().enumerate() {
        if index > 0 {
            out.push(',');
        }
        match cell {
            Cell::Text(text) => write_text(out, text),
            Cell::Number(number) => write_number(out, number),
            Cell::Empty => {}
        }
    }
    out.push_str("\r\n");
}

fn write_number(out: &mut String, number: &dyn Display) {
    let start = out.len();
    // Writing to a String cannot fail.
    let _ = write!(out, "{number}");
    let written = &out.as_bytes()[start..];
    let unsigned = written.strip_prefix(b"-").unwrap_or(written);
    if !unsigned.iter().all(|byte| matches!(byte, b'0'..=b'9' | b'.')) {
        let text = out.split_off(start);
        write_text(out, &text);
    }
}

fn write_text(out: &mut String, text: &str) {
    let quoted = text.bytes().any(|byte| matches!(byte, b',' | b';' | b'"' | b'\t' | b'\r' | b'\n'));
    let quote = if quoted { "\"" } else { "" };
    out.push_str(quote);
    if starts_formula(text) {
        out.push('\'');
    }
    if quoted {
        text.chars().for_each(|letter| if letter == '"' { out.push_str("\"\"") } else { out.push(letter) });
    } else {
        out.push_str(text);
    }
    out.push_str(quote);
}

/// Japanese Excel also takes the full-width signs, and some programs drop leading spaces first.
fn starts_formula(text: &str) -> bool {
    let first = text.chars().filter_map(narrow).find(|&letter| letter > ' ');
    matches!(first, Some('=' | '+' | '-' | '@'))
}
