//! Usage files: bytes → a grid of cells → a table → dated entries → one row for each month.

mod archive;
mod body;
mod cells;
mod columns;
mod dates;
mod delimited;
mod grid;
mod header;
mod history;
pub mod limits;
mod options;
mod outcome;
mod table;
pub mod text;
mod timeline;
mod values;
mod workbook;

pub use options::{ColumnRef, Contents, ReadOptions};
pub use outcome::{Choice, Column, Note, Period, ReadError, UsageFile, UsageRow};

use columns::{Chooser, USAGE_COLUMN};
use dates::{DateColumns, Written};
use gasdai::{Code, Error, excerpt, msg};
use grid::Grid;
use header::Role;
use outcome::{Notes, Result};
use table::Table;
use timeline::Timeline;
use values::ValueColumns;

/// Reads CSV, TSV, pasted cells or an .xlsx.
///
/// ```
/// use gasdai_import::{ReadOptions, read_usage};
///
/// let file = read_usage("検針月,使用量\n令和8年4月,３０㎥\n".as_bytes(), &ReadOptions::default())?;
/// assert_eq!(format!("{} {}", file.rows[0].month, file.rows[0].usage), "2026-04 30");
/// # Ok::<(), gasdai_import::ReadError>(())
/// ```
pub fn read_usage(bytes: &[u8], options: &ReadOptions) -> std::result::Result<UsageFile, ReadError> {
    if bytes.len() > limits::MAX_BYTES {
        return Err(limits::too_large(msg!("{0}バイト", "{0} bytes", limits::MAX_BYTES)).into());
    }
    match bytes {
        [b'P', b'K', 3 | 5, ..] => read_sheets(workbook::read(bytes, options.sheet.as_deref())?, options),
        // The old .xls, and any workbook with a password.
        [0xd0, 0xcf, 0x11, 0xe0, ..] => Err(unsupported().into()),
        _ => {
            let mut notes = Notes::new(options.lang);
            let grid = delimited::read(bytes, &mut notes)?;
            read_grid(grid, options, notes)
        }
    }
}

/// Reads the one sheet that has gas usage, or asks which.
fn read_sheets(sheets: Vec<Grid>, options: &ReadOptions) -> Result<UsageFile> {
    let has_others = sheets.len() > 1;
    let read = |grid: Grid| {
        let (name, mut notes) = (grid.name.clone(), Notes::new(options.lang));
        if has_others {
            notes.add(
                "sheet",
                msg!("シート「{0}」だけを読みました。", "Only the sheet \"{0}\" was read.", excerpt(&name)),
            );
        }
        (name, read_grid(grid, options, notes))
    };
    let likelihood = |result: &Result<UsageFile>| match result.as_ref().map_err(|refusal| &refusal.error) {
        Err(error) if *error == no_table() => 0,
        Err(error) if *error == no_months() => 1,
        Err(error) if error.field() == USAGE_COLUMN && error.code() != Code::Ambiguous => 2,
        _ => 3,
    };
    let mut results: Vec<_> = sheets.into_iter().map(read).collect();
    let best = results.iter().map(|(_, result)| likelihood(result)).max().unwrap_or(0);
    results.retain(|(_, result)| likelihood(result) == best);
    if results.len() > 1 && best > 1 {
        let advice = msg!(
            "表のあるシートが複数あります。読むシートを選んでください。",
            "Several sheets have a table. Choose which to read."
        );
        let choices = results.into_iter().map(|(name, _)| (name.clone(), name));
        return Err(ReadError::from(Error::new(Code::Ambiguous, "sheet", advice)).offering("sheet", choices));
    }
    results.pop().map_or_else(|| Err(no_table().into()), |(_, result)| result)
}

fn read_grid(grid: Grid, options: &ReadOptions, mut notes: Notes) -> Result<UsageFile> {
    let table = &Table::find(grid).ok_or_else(no_table)?;
    let dates = &DateColumns::find(table, &mut notes)?.ok_or_else(no_months)?;
    let chooser = Chooser { table, dates, options };
    let columns = chooser.usage(&mut notes)?;
    let billed = if columns.len() == 1 { chooser.billed(columns[0], &mut notes)? } else { None };
    let lines = &body::month_lines(table, dates, &columns, &mut notes)?;
    let written = &dates.read(table, lines, options, &mut notes)?;
    let timeline = Timeline { table, lines, written, column: dates.main.index };

    let mut entries = Vec::new();
    for &usage in &columns {
        let year = match usage.meaning.role {
            Role::UsageOf(year) if columns.len() > 1 || !written.iter().any(Written::has_year) => Some(year),
            _ => None,
        };
        for (line, when) in lines.iter().zip(timeline.resolve(year, options, &mut notes)?) {
            entries.extend(ValueColumns { table, usage, billed }.entry(line, when, &mut notes)?);
        }
    }
    entries.sort_by_key(|entry| (entry.when.month, entry.when.day));
    if (ValueColumns { table, usage: columns[0], billed }).contents(&entries, options, &mut notes)?
        == Contents::Readings
    {
        entries = history::differences(&entries, &mut notes)?;
    }
    let rows = history::rows(entries, &mut notes)?;
    if rows.is_empty() {
        return Err(no_months().into());
    }
    Ok(UsageFile { rows, notes: notes.finish(), columns: chooser.offered(), usage_column: columns[0].index })
}

fn no_table() -> Error {
    let advice = msg!(
        "年月と使用量の表が見つかりません。「検針月」と「使用量」の見出しを付け、1行に1か月ずつ書いてください。",
        "No table of months and usage was found. Use the headers \"month\" and \"usage\", with one month on each row."
    );
    Error::new(Code::Unreadable, "", advice)
}

fn no_months() -> Error {
    let advice = msg!(
        "使用量の分かる月がありません。年月と使用量か、続いた2か月分以上の指針が必要です。",
        "No month has a usage. Give months with their usage, or readings from at least two months in a row."
    );
    Error::new(Code::Unreadable, "", advice)
}

fn unsupported() -> Error {
    let advice = msg!(
        "この形式のファイルは読めません。CSV か、パスワードのない .xlsx で保存してください。",
        "This kind of file cannot be read. Save it as CSV, or as .xlsx with no password."
    );
    Error::new(Code::UnsupportedFormat, "", advice)
}
