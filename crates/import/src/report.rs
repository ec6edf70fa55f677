//! Bills and comparisons as CSV that Excel opens and the usage reader reads back.

use crate::export::{BOM, Cell, write_row};
use gasdai::advice::Comparison;
use gasdai::{Bill, Lang};

const MONTH: (&str, &str) = ("検針月", "Month");
const USAGE: (&str, &str) = ("使用量(m3)", "Usage (m3)");
const ESTIMATE: (&str, &str) = ("概算", "Estimate");

fn text(lang: Lang, (ja, en): (&'static str, &'static str)) -> Cell<'static> {
    Cell::Text(lang.pick(ja, en))
}

fn estimate_mark(lang: Lang, estimate: bool) -> Cell<'static> {
    if estimate { text(lang, ("概算", "estimate")) } else { Cell::Empty }
}

/// One row for each bill.
pub fn bills(bills: &[Bill], lang: Lang) -> String {
    let headers = [
        MONTH,
        USAGE,
        ("プラン", "Plan"),
        ("料金表", "Table"),
        ("基本料金(円)", "Basic charge (yen)"),
        ("単位料金(円/m3)", "Unit price (yen/m3)"),
        ("従量料金(円)", "Usage charge (yen)"),
        ("割引(円)", "Discount (yen)"),
        ("計算額(円)", "Calculated (yen)"),
        ("消費税(円)", "Tax (yen)"),
        ESTIMATE,
        ("注記", "Notes"),
    ];
    let mut csv = BOM.to_owned();
    write_row(&mut csv, &headers.map(|header| text(lang, header)));
    for bill in bills {
        let notes = bill.notes.iter().map(|note| note.message.as_str()).collect::<Vec<_>>().join(" ");
        let row = [
            Cell::Number(&bill.month),
            Cell::Number(&bill.usage),
            Cell::Text(&bill.plan),
            Cell::Text(&bill.table),
            Cell::Number(&bill.basic_charge),
            Cell::Number(&bill.unit_price),
            Cell::Number(&bill.usage_charge),
            Cell::Number(&bill.discount),
            Cell::Number(&bill.total),
            Cell::Number(&bill.tax),
            estimate_mark(lang, bill.estimate),
            Cell::Text(&notes),
        ];
        write_row(&mut csv, &row);
    }
    csv
}

/// One row for each month and one column for each ranked plan, then the totals.
pub fn comparison(comparison: &Comparison, lang: Lang) -> String {
    let ranking = &comparison.ranking;
    let names: Vec<String> =
        ranking.iter().map(|plan| [plan.name.as_str(), lang.pick("(円)", " (yen)")].concat()).collect();
    let mut csv = BOM.to_owned();
    let mut write = |first: [Cell; 2], plans: &mut dyn Iterator<Item = Cell>, last: Cell| {
        let mut row: Vec<Cell> = first.into();
        plans.for_each(|cell| row.push(cell));
        row.push(last);
        write_row(&mut csv, &row);
    };
    write([text(lang, MONTH), text(lang, USAGE)], &mut names.iter().map(|name| Cell::Text(name)), text(lang, ESTIMATE));
    for (index, month) in ranking.iter().take(1).flat_map(|plan| &plan.months).enumerate() {
        let months = || ranking.iter().filter_map(|plan| plan.months.get(index));
        let mark = estimate_mark(lang, months().any(|month| month.estimate));
        write(
            [Cell::Number(&month.month), Cell::Number(&month.usage)],
            &mut months().map(|month| Cell::Number(&month.total)),
            mark,
        );
    }
    let mark = estimate_mark(lang, ranking.iter().any(|plan| plan.estimate));
    write(
        [text(lang, ("合計", "Total")), Cell::Empty],
        &mut ranking.iter().map(|plan| Cell::Number(&plan.total)),
        mark,
    );
    csv
}
