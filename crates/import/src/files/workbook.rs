//! The sheets of an .xlsx, with every cell as the text that a person would type for it.

use super::archive::{self, damaged};
use super::cells::serial_day;
use super::grid::{Cell, Grid, Line};
use super::limits::CellCount;
use super::outcome::{ReadError, Result};
use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use gasdai::{Code, Error, excerpt, msg};
use std::{borrow::Cow, collections::BTreeMap, io::Cursor};

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// The sheet called `wanted`, or else every visible sheet that holds something.
pub(super) fn read(bytes: &[u8], wanted: Option<&str>) -> Result<Vec<Grid>> {
    archive::check(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|_| damaged())?;
    let sheets = workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let visible = sheets.clone().filter(|sheet| sheet.visible == SheetVisible::Visible).map(|sheet| sheet.name.clone());
    let names: Vec<String> = match wanted {
        None => visible.collect(),
        Some(name) if sheets.clone().any(|sheet| sheet.name == name) => vec![name.to_owned()],
        Some(name) => {
            let advice = msg!("「{0}」というシートはありません。", "There is no sheet \"{0}\".", excerpt(name));
            let error = ReadError::from(Error::new(Code::InvalidValue, "sheet", advice));
            return Err(error.offering("sheet", visible.map(|name| (name.clone(), name))));
        }
    };
    let (mut grids, mut count) = (Vec::new(), CellCount::default());
    for name in names {
        let lines = lines(&mut workbook, &name, &mut count)?;
        grids.extend((!lines.is_empty()).then(|| Grid { lines, name, ..Grid::default() }));
    }
    Ok(grids)
}

fn lines(workbook: &mut Workbook, name: &str, count: &mut CellCount) -> Result<Vec<Line>> {
    let epoch = if workbook.has_1904_epoch() { DAYS_FROM_1900_TO_1904 } else { 0.0 };
    let mut reader = workbook.worksheet_cells_reader(name).map_err(|_| damaged())?;
    let mut rows = BTreeMap::<usize, Vec<Cell>>::new();
    while let Some(found) = reader.next_cell().map_err(|_| damaged())? {
        let (row, column) = found.get_position();
        if let Some(cell) = Cell::new(column as usize, &text(found.get_value(), epoch)) {
            count.add_one()?;
            rows.entry(row as usize).or_insert_with(|| Vec::with_capacity(1)).push(cell);
        }
    }
    let line = |(index, mut cells): (usize, Vec<Cell>)| {
        cells.sort_by_key(|cell| cell.index);
        if cells.windows(2).any(|pair| pair[0].index == pair[1].index) {
            return Err(damaged().into());
        }
        Ok(Line { index, cells, width: 0 })
    };
    rows.into_iter().map(line).collect()
}

const DAYS_FROM_1900_TO_1904: f64 = 1462.0;

fn text<'a>(value: &'a DataRef, epoch: f64) -> Cow<'a, str> {
    match value {
        DataRef::Empty => "".into(),
        DataRef::SharedString(text) => (*text).into(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.into(),
        DataRef::Int(number) => number.to_string().into(),
        DataRef::Float(number) => without_noise(*number).into(),
        DataRef::Bool(flag) => if *flag { "TRUE" } else { "FALSE" }.into(),
        DataRef::Error(error) => error.to_string().into(),
        // Half a second is added because a computed midnight can fall just short.
        DataRef::DateTime(moment) => match serial_day((moment.as_f64() + epoch + 0.5 / 86_400.0) as i32) {
            Some(day) => day.to_string().into(),
            // No gas bill is that old: this is a number in a cell that was once given a date format.
            None => without_noise(moment.as_f64()).into(),
        },
    }
}

/// `1227.3 - 1180.1` is stored as 47.200000000000045. No figure here has more than four decimals of its own.
fn without_noise(number: f64) -> String {
    format!("{number:.7}").trim_end_matches('0').trim_end_matches('.').to_owned()
}
