//! `gasdai batch`: a bill for each row of a file of any length.

mod biller;
mod columns;
mod decoded;
mod rows;
mod sheet;

use crate::failure::{Failure, Outcome};
use crate::language::{say, words};
use crate::{output, sources};
use biller::Biller;
use columns::Columns;
use gasdai::Catalog;
use rows::{Row, Rows};
use sheet::Sheet;
use std::path::{Path, PathBuf};

const MAX_TITLE_ROWS: usize = 20;
const PROGRESS_ROWS: usize = 100_000;
const PRINT_BYTES: usize = 1 << 16;

#[derive(clap::Args)]
pub struct Args {
    #[arg(help = say(
        "プラン、検針月か期間、使用量か指針の列があるCSV（- は標準入力）",
        "CSV with a plan, a month or dates, and usage or readings on each row; - is standard input",
    ))]
    file: PathBuf,
}

#[derive(Default)]
struct Tally {
    billed: usize,
    estimates: usize,
    refused: usize,
}

pub fn run(args: &Args, catalog: &Catalog) -> Outcome {
    let (path, mut row) = (args.file.as_path(), Row::default());
    let unreadable = |error| Failure::io(path.display(), &error);
    let mut rows = Rows::new(sources::open(path)?).map_err(unreadable)?;
    let columns = find_header(&mut rows, path)?;
    tell_copied(&columns, path);
    let (mut sheet, mut tally, mut told_damage) =
        (Sheet::new(columns.header(), &columns.copied), Tally::default(), false);
    let mut biller = Biller::new(catalog, &columns);
    while rows.next(&mut row).map_err(unreadable)? {
        if !told_damage && rows.is_damaged(&row) {
            tell_at(
                path,
                &row,
                say("この行から、文字化けした箇所があります。", "From this row on, some characters cannot be decoded."),
            );
            told_damage = true;
        }
        match biller.bill(&row) {
            Ok(bill) => {
                sheet.add(&row, &bill);
                tally.billed += 1;
                tally.estimates += usize::from(bill.estimate);
            }
            Err(_) if columns.is_furniture(&row) => {
                tell_at(
                    path,
                    &row,
                    say("見出しか合計の行として読み飛ばしました。", "Skipped as a header or a row of totals."),
                );
                continue;
            }
            Err(message) => {
                tell_at(path, &row, &message);
                tally.refused += 1;
            }
        }
        if (tally.billed + tally.refused).is_multiple_of(PROGRESS_ROWS) {
            output::tell(&words!("{0}行を処理しました…", "{0} rows done…", tally.billed + tally.refused));
        }
        if sheet.csv.len() >= PRINT_BYTES {
            if !output::print_csv(&sheet.csv)? {
                return tally.conclude(path);
            }
            sheet.csv.clear();
        }
    }
    output::print_csv(&sheet.csv)?;
    tally.conclude(path)
}

/// Passes over any titles. Where no row will do, the likeliest one is blamed.
fn find_header(rows: &mut Rows, path: &Path) -> Outcome<Columns> {
    let looks_binary = rows.has_nul_ahead();
    let (mut row, mut likeliest) = (Row::default(), None);
    for titles in 0..=MAX_TITLE_ROWS {
        if !rows.next(&mut row).map_err(|error| Failure::io(path.display(), &error))? {
            break;
        }
        let columns = Columns::new(&row, rows.separator);
        match columns.fault() {
            None => {
                if titles > 0 {
                    tell_at(
                        path,
                        &row,
                        say("この見出しより上の行は読み飛ばしました。", "The rows above this header were skipped."),
                    );
                }
                return Ok(columns);
            }
            Some(fault) if likeliest.as_ref().is_none_or(|(known, _)| columns.fields().len() > *known) => {
                likeliest = Some((columns.fields().len(), Failure::at(place(path, &row), fault)));
            }
            Some(_) => {}
        }
    }
    if looks_binary {
        return Err(Failure::at(
            path.display(),
            say("テキストではありません。CSVで保存してください。", "This is not text. Save it as CSV."),
        ));
    }
    let empty = || Failure::at(path.display(), say("ファイルが空です。", "The file is empty."));
    Err(likeliest.map_or_else(empty, |(_, failure)| failure))
}

/// A misspelt header would otherwise drop out of the calculation unseen.
fn tell_copied(columns: &Columns, path: &Path) {
    let header = columns.header();
    let names: Vec<_> = columns.copied.iter().map(|&index| gasdai::excerpt(header.cell(index))).collect();
    if !names.is_empty() {
        tell_at(
            path,
            header,
            &words!("計算に使わず、そのまま写す列: {0}", "Columns that are copied and not used: {0}", names.join(", ")),
        );
    }
}

fn place(path: &Path, row: &Row) -> String {
    // As text, so that the number has no thousands separator and can be pasted into an editor.
    words!("{0}: {1}行目", "{0}: row {1}", path.display().to_string(), row.number.to_string())
}

fn tell_at(path: &Path, row: &Row, message: &str) {
    output::tell(&format!("{}: {message}", place(path, row)));
}

impl Tally {
    fn conclude(&self, path: &Path) -> Outcome {
        let summary = words!(
            "計算 {0}行（うち概算 {1}行）、エラー {2}行",
            "billed: {0} (estimates: {1}), refused: {2}",
            self.billed,
            self.estimates,
            self.refused
        );
        if self.refused > 0 {
            return Err(Failure::at(path.display(), summary));
        }
        output::tell(&format!("{}: {summary}", path.display()));
        Ok(())
    }
}
