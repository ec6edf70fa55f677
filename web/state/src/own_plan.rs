//! A plan that is not listed, from the rates that the visitor types.

use crate::grid::{self, cell, in_row, optional};
use crate::{Inputs, Key};
use gasdai::data::{Read, Value};
use gasdai::plan::PlanFile;
use gasdai::{Error, Lang, Result, Sum, TonnePrice, UnitPrice, refuse};
use gasdai_import::typed;

/// The value of the plan field, and the plan's id.
pub const OWN_PLAN: &str = "own";

fn text(value: impl ToString) -> Value {
    Value::Text(value.to_string())
}

fn both(ja: &str, en: &str) -> Value {
    Value::map([("ja", ja.into()), ("en", en.into())])
}

impl Inputs<'_> {
    pub(crate) fn own_plan(&self) -> Result<PlanFile> {
        let area = self.text(Key::Area);
        let usual =
            self.catalog.info(Lang::Ja).areas.into_iter().find(|known| known.id == area).and_then(|area| area.formula);
        let formula = usual.filter(|_| self.text(Key::Indexing).is_empty());
        let cap: Option<TonnePrice> = if formula.is_some() { self.optional(Key::Cap, typed::yen)? } else { None };
        let assumed = ["adjustment", "total", "proration_days", "proration", "suspension"];
        let source = [
            ("title", both("入力された料金表", "The rates as entered")),
            ("kind", "second-hand".into()),
            ("confirmed", text(self.month()?)),
        ];
        let version = Value::map([
            ("from", "1900-01".into()),
            ("source", Value::map(source)),
            ("formula", formula.as_deref().unwrap_or("none").into()),
            ("terms", "common".into()),
            ("tables", Value::List(tables(&self.text(Key::Tables))?)),
            ("caps", Value::List(cap.map(|price| Value::map([("price", text(price))])).into_iter().collect())),
            ("assumed", Value::List(assumed.map(Value::from).into())),
        ]);
        let plan = Value::map([
            ("format", "1".into()),
            ("id", OWN_PLAN.into()),
            ("name", both("自分のプラン", "My own plan")),
            ("retailer", "".into()),
            ("area", area.as_str().into()),
            ("versions", Value::List(vec![version])),
        ]);
        PlanFile::read(&plan)
    }
}

/// Each row is an upper edge, a basic charge and a base unit price.
fn tables(text: &str) -> Result<Vec<Value>> {
    let rows = grid::read(text);
    let filled: Vec<_> =
        rows.iter().enumerate().filter(|(_, row)| row.iter().any(|cell| !typed::is_blank(cell))).collect();
    if filled.is_empty() {
        return Err(Error::missing("tables"));
    }
    let mut tables = Vec::new();
    for ((index, row), name) in filled.iter().zip('A'..) {
        let is_last = tables.len() + 1 == filled.len();
        tables.push(table(row, name, is_last).map_err(|error| in_row(&error, "tables", *index))?);
    }
    Ok(tables)
}

fn table(row: &[String], name: char, is_last: bool) -> Result<Value> {
    let up_to = optional(cell(row, 0), typed::usage)?;
    let prices: (Option<Sum>, Option<UnitPrice>) =
        (optional(cell(row, 1), typed::yen)?, optional(cell(row, 2), typed::yen)?);
    let (Some(basic), Some(unit)) = prices else {
        refuse!(
            MissingField,
            "",
            "基本料金と基準単位料金を入力してください。",
            "Enter the basic charge and the base unit price."
        );
    };
    if up_to.is_some() == is_last {
        refuse!(
            Conflict,
            "",
            "使用量の上限は、最後の行だけ空欄にしてください。",
            "Every row needs an upper limit but the last, which has none."
        );
    }
    Ok(Value::map([
        ("name", text(name)),
        ("up_to", up_to.map_or(Value::Null, text)),
        ("basic", text(basic)),
        ("unit", text(unit)),
    ]))
}
