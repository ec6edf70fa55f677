//! Running a plan's worked examples.

use crate::billing::{Bill, BillRequest};
use crate::data::{Fields, Read, Value};
use crate::plan::Example;
use crate::{Catalog, Figure, Result, refuse};

type AnyAmount = Figure<-1_000_000_000_000, 1_000_000_000_000, 10>;

fn results(bill: &Bill) -> [(&'static str, String); 12] {
    [
        ("table", bill.table.clone()),
        ("basicCharge", bill.basic_charge.to_string()),
        ("averagePrice", bill.average_price.map(|price| price.to_string()).unwrap_or_default()),
        ("adjustment", bill.adjustment.to_string()),
        ("subsidy", bill.subsidy.to_string()),
        ("unitPrice", bill.unit_price.to_string()),
        ("usageCharge", bill.usage_charge.to_string()),
        ("discount", bill.discount.to_string()),
        ("charge", bill.charge.to_string()),
        ("total", bill.total.to_string()),
        ("tax", bill.tax.to_string()),
        ("estimate", bill.estimate.to_string()),
    ]
}

pub(super) fn run(catalog: &Catalog, plan_id: &str, example: &Example) -> Result<()> {
    if example.source.trim().is_empty() {
        return Err(crate::Error::missing("source"));
    }
    let mut request = example.request.clone();
    if let Value::Map(entries) = &mut request {
        entries.push(("plan".to_owned(), plan_id.into()));
    }
    let bill = BillRequest::read(&request)
        .and_then(|request| catalog.bill(&request))
        .map_err(|error| error.within("request"))?;
    let results = results(&bill);
    Fields::new(&example.expect, &results.each_ref().map(|(key, _)| *key)).map_err(|error| error.within("expect"))?;
    if example.expect == Value::Map(Vec::new()) {
        return Err(crate::Error::missing("expect.total"));
    }
    for (key, actual) in results {
        let Some(expected) = example.expect.get(key) else { continue };
        let expected = expected.as_text().map_or_else(|| expected.to_string(), str::to_owned);
        let same_amount = expected.parse::<AnyAmount>().is_ok_and(|expected| actual.parse() == Ok(expected));
        if expected != actual && !same_amount {
            refuse!(
                InvalidPlan,
                &format!("expect.{key}"),
                "計算例は {0} ですが、計算すると {1} になります。",
                "The example expects {0}, but the plan gives {1}.",
                expected,
                actual
            );
        }
    }
    Ok(())
}
