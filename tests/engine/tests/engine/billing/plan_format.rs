//! One test for each thing that a plan file can express. Plans are fictional unless a source is named.

use crate::support::*;
use gasdai_tests::BILL;

/// 20 m³ in a month with no prices on record and no subsidy.
fn request(version: Json, changes: Json) -> Json {
    with(&json!({"plan": made_up(&[version]), "month": "2026-07", "usage": 20}), changes)
}

#[test]
fn a_shared_formula() {
    // 84,180 was published for this month: (84,180 − 83,350 → 800) × 0.081 ÷ 100 × 1.1 = 0.7128.
    let found = bill(request(json!({"formula": "toho"}), json!({"month": "2025-12"})));
    assert_has(&found, json!({"averagePrice": 84180, "adjustment": "0.71", "total": 3014, "estimate": false}));
}

#[test]
fn propane_in_place_of_lpg() {
    let formula = made_up_formula(json!({"weights": {"lng": "0.9", "propane": "0.1"}}));
    let version = json!({"from": "2019-01", "formula": formula});
    // 61,240 × 0.9 + 70,110 × 0.1 = 62,127. Tax was 8%: −17,870 × 0.001 × 1.08 = −19.2996, and 2,614 × 8 ÷ 108 = 193.6.
    let found = bill(request(version.clone(), json!({"month": "2019-01"})));
    assert_has(
        &found,
        json!({"averagePrice": 62130, "adjustment": "-19.30", "total": 2614, "tax": 193, "estimate": false}),
    );
    assert_refused(
        BILL,
        request(version, json!({"fuel": {"lng": 90_000, "lpg": 90_000}})),
        "missing-field",
        "fuel.propane",
    );
}

#[test]
fn lng_alone_needs_no_lpg_price() {
    let found = bill(request(json!({"formula": made_up_formula(json!({}))}), json!({"month": "2026-01"})));
    assert_has(&found, json!({"averagePrice": 82880, "adjustment": "3.16", "estimate": false}));
}

#[test]
fn another_lag_takes_another_window() {
    let version = json!({"formula": made_up_formula(json!({"lag_months": 2}))});
    assert_has(&bill(request(version, json!({"month": "2026-01"}))), json!({"averagePrice": 82650, "estimate": false}));
}

#[test]
fn kandens_published_discount() {
    let request = json!({"plan": KANDEN, "month": "2021-11", "usage": 31, "fuel": {"adjustment": "-9.00"}, "discounts": ["denki-set"]});
    assert_has(&bill(request.clone()), json!({"discount": 163, "total": 4963}));
    assert_refused(BILL, with(&request, json!({"month": "2025-12"})), "unknown-discount", "discounts");
}

#[test]
fn every_kind_of_discount() {
    // 20 m³ at an adjustment of 10.50 is 3,210 yen, or 3,000 before the adjustment.
    let percent = json!({"percent": 3, "of": "charge", "rounding": rounding("down", "1")});
    let for_three_months = json!({"amount": 200, "first_months": 3});
    let cases = [
        (percent.clone(), json!({}), 96, 3114),
        (with(&percent, json!({"rounding": rounding("up", "1")})), json!({}), 97, 3113),
        (with(&percent, json!({"of": "before-adjustment"})), json!({}), 90, 3120),
        (with(&percent, json!({"limit": 2619})), json!({}), 96, 3114),
        (with(&percent, json!({"limit": 2619})), json!({"usage": 1000}), 2619, 108_881),
        (percent, json!({"usage": 0}), 0, 1000),
        (json!({"amount": 200}), json!({}), 200, 3010),
        (json!({"amount": 200}), json!({"discounts": []}), 0, 3210),
        (json!({"amount": 200, "at_zero_usage": true}), json!({"usage": 0}), 200, 800),
        (json!({"amount": 5000}), json!({}), 3210, 0),
        (for_three_months.clone(), json!({"firstBill": "2026-05"}), 200, 3010),
        (for_three_months, json!({"firstBill": "2026-04"}), 0, 3210),
    ];
    for (discount, changes, off, total) in cases {
        let version = json!({"formula": "toho", "discounts": [with(&discount, json!({"id": "off", "name": "Off"}))]});
        let changes = with(&json!({"fuel": {"adjustment": "10.5"}, "discounts": ["off"]}), changes);
        assert_has(&bill(request(version, changes)), json!({"discount": off, "total": total}));
    }
}

#[test]
fn winter_tables_from_december_to_april() {
    let version = json!({"seasons": [{"name": "Winter", "months": [12, 1, 2, 3, 4], "tables": table(1500, 60)}]});
    for (month, total) in [("2025-11", 3000), ("2025-12", 2700), ("2026-04", 2700), ("2026-05", 3000)] {
        assert_has(&bill(request(version.clone(), json!({"month": month, "subsidy": 0}))), json!({"total": total}));
    }
}

#[test]
fn a_flow_charge() {
    // The prices of 関電 なっトクプランM in 2022: 2,137.30 + 821.70 × 10 + 87.03 × 500.
    let version = json!({"tables": [{"name": "A", "basic": "2137.30", "flow": "821.70", "unit": "87.03"}]});
    let found = bill(request(version.clone(), json!({"usage": 500, "flow": 10})));
    assert_has(&found, json!({"basicCharge": "10354.30", "total": 53869}));
    assert_refused(BILL, request(version, json!({})), "missing-field", "flow");
}

#[test]
fn prices_before_tax() {
    // 水沢ガス's example for 2025-04, https://mizgas.jp/customer003
    let version = json!({"tax_exclusive": true, "tables": [{"name": "A", "basic": 1200, "unit": "214.5579"}]});
    assert_has(&bill(request(version.clone(), json!({}))), json!({"total": 6040, "tax": 549, "taxExclusive": true}));
    // A subsidy of 11 yen with tax is 10 without: 5,291 + 529.
    let subsidised = bill(request(version, json!({"subsidy": 11})));
    assert_has(&subsidised, json!({"total": 5820}));
    assert!(note(&subsidised, "subsidy-net-of-tax").is_some());
}

#[test]
fn an_adjustment_before_tax_has_no_tax_in_it() {
    let version = json!({"tax_exclusive": true, "formula": made_up_formula(json!({}))});
    assert_has(&bill(request(version, json!({"fuel": {"average": 90_000}}))), json!({"adjustment": 10, "total": 3520}));
}

#[test]
fn published_figures_make_a_month_exact() {
    let formula = made_up_formula(json!({}));
    for figure in [json!({"adjustment": 11}), json!({"average": 90_000})] {
        let published = json!({"published": [with(&figure, json!({"month": "2026-07", "source": "Made up"}))]});
        let on_version = with(&published, json!({"formula": formula}));
        for version in [on_version, json!({"formula": with(&formula, published)})] {
            let expected = json!({"adjustment": 11, "total": 3220, "estimate": false});
            let inline = request(version, json!({}));
            let catalog = catalog_with(json!({"plans": [inline["plan"]]}));
            assert_has(&ask_of(&catalog, BILL, with(&inline, json!({"plan": MADE_UP}))), expected.clone());
            assert_has(&bill(inline), expected);
        }
    }
}

#[test]
fn a_published_adjustment_reaches_the_plans_that_share_its_average() {
    let found = bill(json!({"plan": TOKYO_BUSINESS, "month": "2026-11", "usage": 30}));
    assert_has(&found, json!({"unitPrice": "171.23", "total": 6159, "estimate": false}));
}

#[test]
fn an_average_that_is_rounded_another_way_is_not_shared() {
    let formula = made_up_formula(
        json!({"weights": {"lng": "0.9576", "lpg": "0.0466"}, "average_rounding": rounding("down", "1")}),
    );
    assert_has(&bill(request(json!({"formula": formula}), json!({"month": "2025-12"}))), json!({"estimate": true}));
}

#[test]
fn an_unknown_formula_takes_only_its_own_figures() {
    let request = json!({"plan": TOKYO_GAS, "month": "2026-12", "usage": 30});
    assert_refused(BILL, with(&request, json!({"fuel": {"average": 100_000}})), "unknown-formula", "fuel");
    assert_has(&bill(with(&request, json!({"fuel": {"adjustment": 25}}))), json!({"total": 6634, "estimate": false}));
}

#[test]
fn an_unknown_table_refuses_only_its_own_usages() {
    let request = json!({"plan": KANDEN, "month": "2026-03", "usage": 1000});
    assert_has(&bill(request.clone()), json!({"table": "G"}));
    assert_refused(BILL, with(&request, json!({"usage": 1001})), "unknown-price", "usage");
}

#[test]
fn a_callers_own_plans_and_prices() {
    let catalog = catalog_with(json!({
        "plans": [made_up(&[json!({"formula": made_up_formula(json!({}))})])],
        "fuel_prices": [{"month": "2026-09", "lng": 100_000, "source": "Made up"}],
        "subsidies": [{"month": "2026-09", "yen": 12, "source": "Made up"}],
    }));
    let found = ask_of(&catalog, BILL, json!({"plan": MADE_UP, "month": "2026-09", "usage": 20}));
    assert_has(&found, json!({"adjustment": 22, "subsidy": 12, "total": 3200, "estimate": false}));
}
