//! Writing results and messages. Text from a file cannot steer the terminal through any of these.

use crate::failure::{Failure, Outcome};
use serde::Serialize;
use std::io::{self, Write};
use unicode_width::UnicodeWidthStr;

/// Control characters, and those that reverse the direction of text.
fn steers_terminal(letter: char) -> bool {
    letter.is_control() || matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn one_line(text: &str) -> String {
    text.replace(['\t', '\r', '\n'], " ").replace(steers_terminal, "\u{fffd}")
}

/// Whether anyone still reads: a closed pipe, as after `| head`, is no fault.
fn write(text: &str) -> Outcome<bool> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Ok(()) => Ok(true),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(false),
        Err(error) => Err(Failure::io("stdout", &error)),
    }
}

/// One line on standard error.
pub fn tell(message: &str) {
    // There is nowhere left to report a failure to write here.
    let _ = io::stderr().write_all((one_line(message) + "\n").as_bytes());
}

pub fn print_lines(lines: &[String]) -> Outcome {
    write(&lines.iter().map(|line| one_line(line) + "\n").collect::<String>()).map(drop)
}

/// Keeps tabs and line ends, which cells may hold. Returns whether anyone still reads.
pub fn print_csv(csv: &str) -> Outcome<bool> {
    if csv.ends_with('\n') && !may_steer_terminal(csv.as_bytes()) {
        return write(csv);
    }
    let is_unsafe = |&(at, letter): &(usize, &str)| !matches!(letter, "\t" | "\n") && !csv[at..].starts_with("\r\n");
    let (mut safe, mut copied) = (String::with_capacity(csv.len()), 0);
    for (at, letter) in csv.match_indices(steers_terminal).filter(is_unsafe) {
        safe.extend([&csv[copied..at], if letter == "\r" { "\n" } else { "\u{fffd}" }]);
        copied = at + letter.len();
    }
    write(&(safe + &csv[copied..]))
}

/// A quick look at every byte but the last. It has no branches, so that it is vectorised.
fn may_steer_terminal(csv: &[u8]) -> bool {
    csv.iter().zip(&csv[1..]).fold(false, |found, (&byte, &next)| {
        let ends_line = (byte == b'\n') | ((byte == b'\r') & (next == b'\n'));
        found | ((byte < b' ') & !ends_line) | (byte == 0x7f) | (byte == 0xc2) | (byte == 0xe2)
    })
}

pub fn print_json(value: &impl Serialize) -> Outcome {
    print_json_text(&serde_json::to_string_pretty(value).map_err(|error| Failure::at("--json", error))?)
}

pub fn print_json_text(json: &str) -> Outcome {
    write(&json_file(json)).map(drop)
}

/// Escapes the controls that JSON allows raw, and ends the last line.
pub fn json_file(json: &str) -> String {
    let mut safe = String::with_capacity(json.len() + 1);
    for letter in json.chars() {
        if letter != '\n' && steers_terminal(letter) {
            safe += &format!("\\u{:04x}", u32::from(letter));
        } else {
            safe.push(letter);
        }
    }
    safe + "\n"
}

#[derive(Clone, Copy)]
pub enum Align {
    Left,
    Right,
}

/// Lines whose columns line up on a terminal, where a kanji is two letters wide.
pub fn table<const N: usize>(aligns: [Align; N], rows: &[[String; N]]) -> Vec<String> {
    let rows: Vec<_> = rows.iter().map(|row| row.each_ref().map(|cell| one_line(cell))).collect();
    let widths: [usize; N] =
        std::array::from_fn(|column| rows.iter().map(|row| row[column].width()).max().unwrap_or(0));
    let line = |row: &[String; N]| {
        let cells: [String; N] = std::array::from_fn(|column| {
            let (cell, padding) = (&row[column], " ".repeat(widths[column] - row[column].width()));
            match aligns[column] {
                Align::Left => format!("{cell}{padding}"),
                Align::Right => format!("{padding}{cell}"),
            }
        });
        cells.join("  ").trim_end().to_owned()
    };
    rows.iter().map(line).collect()
}

/// A headed list after a blank line, or nothing where there are no items.
pub fn section(heading: &str, items: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut lines: Vec<String> = items.into_iter().map(|item| format!("- {item}")).collect();
    if !lines.is_empty() {
        lines.splice(..0, [String::new(), heading.to_owned()]);
    }
    lines
}
