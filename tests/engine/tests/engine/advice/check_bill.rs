//! Checking an amount billed.

use crate::oracle::{Case, Fuel, Span, tariff};
use crate::support::*;
use gasdai_tests::CHECK_BILL;

fn check(billed: i64, changes: Json) -> Json {
    ask(CHECK_BILL, with(&json!({"plan": RAKUTEN, "month": "2026-04", "usage": 30, "billed": billed}), changes))
}

#[track_caller]
fn assert_first_cause(billed: i64, changes: Json, code: &str) {
    let audit = check(billed, changes);
    assert_eq!(audit["verdict"], "differs");
    assert_has(&audit["causes"][0], json!({"code": code, "explains": true, "total": billed}));
}

#[test]
fn the_right_amount_matches() {
    assert_has(
        &check(at_april_prices(RAKUTEN, 30, 6), json!({})),
        json!({"verdict": "matches", "difference": 0, "causes": []}),
    );
}

#[test]
fn a_subsidy_left_on_or_of_another_month() {
    for subsidy in [0, 18] {
        assert_first_cause(at_april_prices(RAKUTEN, 30, subsidy), json!({}), "subsidy");
    }
}

#[test]
fn proration_with_and_without_dates() {
    let case = Case { subsidy: 600, span: Span::FirstOrLast(17), ..Case::new(202604, 30, Fuel::Imports(85940, 81040)) };
    assert_first_cause(tariff(RAKUTEN, 202604).total(case), json!({}), "proration");
    let short = json!({"month": null, "period": {"from": "2026-04-01", "to": "2026-04-17"}});
    assert_first_cause(at_april_prices(RAKUTEN, 30, 6), short, "proration");
}

#[test]
fn the_price_of_the_month_before() {
    for subsidy in [1800, 600] {
        let march = Case { subsidy, ..Case::new(202603, 30, Fuel::Imports(83930, 78430)) };
        assert_first_cause(tariff(RAKUTEN, 202603).total(march), json!({}), "neighbouring-month");
    }
}

#[test]
fn a_discount_given_or_missed() {
    let kanden = json!({"plan": KANDEN, "month": "2021-11", "usage": 31, "fuel": {"adjustment": -9}});
    assert_first_cause(4963, kanden.clone(), "discount");
    assert_first_cause(4963 + 163, with(&kanden, json!({"discounts": ["denki-set"]})), "discount");
}

#[test]
fn what_no_test_explains_may_be_a_line_that_is_not_gas() {
    for (difference, code) in [(302, "non-gas"), (-111, "discount")] {
        let audit = check(at_april_prices(RAKUTEN, 30, 6) + difference, json!({}));
        assert_has(&audit, json!({"verdict": "differs", "difference": difference}));
        assert_has(items(&audit["causes"]).last().unwrap(), json!({"code": code, "explains": false, "total": null}));
    }
}

#[test]
fn an_estimate_neither_confirms_nor_refutes() {
    let july = json!({"month": "2026-07"});
    assert_has(&check(at_april_prices(RAKUTEN, 30, 0), july.clone()), json!({"verdict": "unconfirmed"}));
    let implied =
        json!({"impliedAdjustment": {"min": "8.91", "max": "8.91"}, "impliedBill": {"total": 6845}, "causes": []});
    assert_has(&check(6845, july.clone()), implied);
    assert_has(&check(9000, july), json!({"verdict": "unconfirmed", "impliedBill": null}));
}
