//! The cells of a file, whatever its format. Only cells that hold something take up room.

use crate::typed::fold::fold;
use gasdai::{Message, excerpt, msg};
use std::collections::BTreeMap;

/// No month, number or header is longer, and one shared string may fill any number of cells.
const LONGEST_CELL: usize = 200;

#[derive(Default)]
pub(super) struct Grid {
    /// In order of their index.
    pub lines: Vec<Line>,
    /// Whether lines are the file's columns rather than its rows.
    pub turned: bool,
    /// What separates the cells of a text file.
    pub separator: Option<u8>,
    /// The sheet's name.
    pub name: String,
}

#[derive(Default)]
pub(super) struct Line {
    pub index: usize,
    /// In order of their index.
    pub cells: Vec<Cell>,
    /// The number of fields in a row of a text file, counting empty ones.
    pub width: usize,
}

#[derive(Clone)]
pub(super) struct Cell {
    pub index: usize,
    pub text: Box<str>,
}

/// Where something is, as the user sees it in a spreadsheet.
#[derive(Clone, Copy)]
pub(super) struct Place {
    row: usize,
    /// Given where the row alone does not tell which month is meant.
    column: Option<usize>,
}

impl Cell {
    /// `None` for a cell that looks empty.
    pub fn new(index: usize, text: &str) -> Option<Self> {
        if text.is_empty() {
            return None;
        }
        let kept = &text[..text.floor_char_boundary(LONGEST_CELL)];
        let cut = if kept.len() < text.len() { "…" } else { "" };
        (!cut.is_empty() || !fold(kept).is_empty()).then(|| Self { index, text: [kept.trim(), cut].concat().into() })
    }
}

impl Line {
    pub fn text(&self, index: usize) -> &str {
        self.cells.binary_search_by_key(&index, |cell| cell.index).map_or("", |at| &self.cells[at].text)
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| &*cell.text)
    }

    /// The start of the line, for a message.
    pub fn excerpt(&self) -> String {
        excerpt(&self.texts().take(4).collect::<Vec<_>>().join(" "))
    }
}

impl Grid {
    /// The same cells with rows and columns exchanged.
    pub fn turn(&self) -> Self {
        let mut columns = BTreeMap::<usize, Vec<Cell>>::new();
        for line in &self.lines {
            for cell in &line.cells {
                columns.entry(cell.index).or_default().push(Cell { index: line.index, text: cell.text.clone() });
            }
        }
        let lines = columns.into_iter().map(|(index, cells)| Line { index, width: cells.len(), cells }).collect();
        Self { lines, turned: !self.turned, separator: self.separator, name: self.name.clone() }
    }

    pub fn place(&self, line: &Line, column: usize) -> Place {
        if self.turned { Place { row: column, column: Some(line.index) } } else { Place::of_row(line.index) }
    }

    /// `C列`, or `3行目` where months run across.
    pub fn column_name(&self, index: usize) -> Message {
        if self.turned { Place::of_row(index).name() } else { msg!("{0}列", "Column {0}", letters(index)) }
    }
}

impl Place {
    /// `index` is counted from 0.
    pub fn of_row(index: usize) -> Self {
        Self { row: index, column: None }
    }

    pub fn row(self) -> usize {
        self.row.saturating_add(1)
    }

    pub fn name(self) -> Message {
        match self.column {
            None => msg!("{0}行目", "Row {0}", self.row()),
            Some(column) => msg!("{0}行目の{1}列", "Row {0}, column {1}", self.row(), letters(column)),
        }
    }

    pub fn before(self, message: Message) -> Message {
        msg!("{0}: {1}", "{0}: {1}", self.name(), message)
    }
}

fn letters(index: usize) -> String {
    let mut name = if index < 26 { String::new() } else { letters(index / 26 - 1) };
    name.push(char::from(b'A' + (index % 26) as u8));
    name
}
