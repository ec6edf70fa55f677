//! Bad input is refused with its code and field, in both languages.

use crate::support::*;
use gasdai::Lang;
use gasdai_tests::{BILL, COMPARE};
use std::fmt::Write;

fn bad_bills() -> Vec<(Json, &'static str, &'static str)> {
    let dates = |from: &str, to: &str| json!({"month": null, "period": {"from": from, "to": to}});
    let suspended = |to: &str, stopped: &str, resumed: &str| json!({"month": null, "period": {"from": "2026-04-01", "to": to, "suspended": {"stopped": stopped, "resumed": resumed}}});
    let gap =
        json!([{"name": "A", "up_to": 15, "basic": 1, "unit": 1}, {"name": "B", "over": 20, "basic": 1, "unit": 1}]);
    vec![
        (json!({"usage": -1}), "out-of-range", "usage"),
        (json!({"usage": 800_001}), "out-of-range", "usage"),
        (json!({"usage": "NaN"}), "invalid-value", "usage"),
        (json!({"usage": "1e308"}), "invalid-value", "usage"),
        (json!({"usage": "1.2345"}), "invalid-value", "usage"),
        (json!({"usage": [30]}), "invalid-value", "usage"),
        (json!({"usage": "9".repeat(5000)}), "too-large", "usage"),
        (json!({"usage": null}), "missing-field", "usage"),
        (json!({"useage": 30}), "unknown-field", "useage"),
        (json!({"readings": {"previous": 1, "current": 2}}), "conflict", "readings"),
        (json!({"usage": null, "readings": {"previous": 9, "current": 2}}), "out-of-range", "readings.current"),
        (json!({"plan": "toho/nothing"}), "unknown-plan", "plan"),
        (json!({"plan": made_up(&[json!({"tables": gap})])}), "invalid-plan", "plan.versions[0].tables[1].over"),
        (json!({"plan": with(&made_up(&[json!({})]), json!({"format": 2}))}), "unsupported-format", "plan.format"),
        (json!({"month": "2026-13"}), "invalid-value", "month"),
        (json!({"month": "0000-01"}), "out-of-range", "month"),
        (json!({"month": "2020-09"}), "not-in-force", "month"),
        (json!({"period": {"from": "2026-04-01", "to": "2026-04-30"}}), "conflict", "period"),
        (dates("2026-02-01", "2026-02-29"), "invalid-value", "period.to"),
        (dates("99999-01-01", "2026-04-01"), "invalid-value", "period.from"),
        (dates("2026-04-02", "2026-04-01"), "out-of-range", "period.to"),
        (dates("2025-01-01", "2026-04-01"), "out-of-range", "period.to"),
        (suspended("2026-04-20", "2026-04-05", "2026-04-08"), "no-rule", "period.suspended"),
        (suspended("2026-04-30", "2026-04-08", "2026-04-05"), "out-of-range", "period.suspended.resumed"),
        (suspended("2026-04-30", "2026-03-25", "2026-04-05"), "out-of-range", "period.suspended.stopped"),
        (json!({"prorate": true}), "conflict", "prorate"),
        (json!({"fuel": {"lng": 90_000}}), "missing-field", "fuel.lpg"),
        (json!({"fuel": {"average": 90_000, "adjustment": 1}}), "conflict", "fuel"),
        (json!({"fuel": {"adjustment": -500}}), "out-of-range", "fuel"),
        (json!({"subsidy": 500}), "out-of-range", "subsidy"),
        (json!({"meters": 0}), "out-of-range", "meters"),
        (json!({"discounts": ["nothing"]}), "unknown-discount", "discounts"),
        (json!({"lang": "fr"}), "invalid-value", "lang"),
    ]
}

fn bad_comparisons() -> Vec<(Json, &'static str, &'static str)> {
    let row = json!({"month": "2026-04", "usage": 30});
    vec![
        (json!({"area": "nowhere"}), "unknown-area", "area"),
        (json!({"current": TOKYO_GAS}), "conflict", "current"),
        (json!({"usage": []}), "out-of-range", "usage"),
        (json!({"usage": [row, row]}), "conflict", "usage[1].month"),
        (json!({"usage": [with(&row, json!({"usage": -1}))]}), "out-of-range", "usage[0].usage"),
    ]
}

/// After changing a message on purpose, run with `UPDATE_SNAPSHOTS=1` and read the difference.
#[test]
fn refusals_name_their_field_and_keep_their_words() {
    let good_bill = json!({"plan": RAKUTEN, "month": "2026-04", "usage": 30});
    let good_comparison = json!({"area": "toho", "usage": [{"month": "2026-04", "usage": 30}]});
    let mut texts = String::new();
    for (question, good, cases) in [(BILL, good_bill, bad_bills()), (COMPARE, good_comparison, bad_comparisons())] {
        for (change, code, field) in cases {
            let error = assert_refused(question, with(&good, change), code, field);
            writeln!(texts, "{code}\n  {}\n  {}", error.message(Lang::Ja), error.message(Lang::En)).unwrap();
        }
    }
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/engine/refusals.txt");
    if std::env::var_os("UPDATE_SNAPSHOTS").is_some() {
        std::fs::write(path, &texts).unwrap();
    }
    assert_eq!(texts.lines().collect::<Vec<_>>(), std::fs::read_to_string(path).unwrap().lines().collect::<Vec<_>>());
}
