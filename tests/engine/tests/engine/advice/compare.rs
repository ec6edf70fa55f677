//! Ranking plans, and never on different fuel prices.

use crate::oracle::{Case, Fuel, tariff};
use crate::support::*;
use gasdai_tests::COMPARE;

fn request(area: &str, month: &str, changes: Json) -> Json {
    with(&json!({"area": area, "usage": [{"month": month, "usage": 30}]}), changes)
}

fn compare(area: &str, month: &str, changes: Json) -> Json {
    ask(COMPARE, request(area, month, changes))
}

#[test]
fn cheapest_first_with_savings_against_the_default_or_the_current_plan() {
    for (current, baseline) in [(None, TOHO_GAS), (Some(RAKUTEN), RAKUTEN)] {
        let found = compare("toho", "2026-04", json!({"current": current}));
        let totals: Vec<_> = items(&found["ranking"]).iter().map(|ranked| number(&ranked["total"])).collect();
        assert!(totals.len() == 4 && totals.is_sorted(), "{found}");
        for ranked in items(&found["ranking"]) {
            let total = at_april_prices(ranked["plan"].as_str().unwrap(), 30, 6);
            assert_has(
                ranked,
                json!({"total": total, "saving": at_april_prices(baseline, 30, 6) - total, "estimate": false}),
            );
        }
    }
}

#[test]
fn business_plans_only_when_asked_for() {
    assert_has(
        &compare("toho", "2026-04", json!({}))["excluded"],
        json!([{"plan": MARUTOKU, "code": "business-only"}]),
    );
    let found = compare("toho", "2026-04", json!({"business": true}));
    assert_has(entry(&found["ranking"], MARUTOKU).unwrap(), json!({"total": at_april_prices(MARUTOKU, 30, 6)}));
}

#[test]
fn each_month_has_its_own_tariff_unless_one_month_is_named() {
    let rows = json!({"usage": [{"month": "2026-03", "usage": 40}, {"month": "2026-04", "usage": 30}]});
    assert_has(entry(&compare("toho", "", rows.clone())["excluded"], HTB).unwrap(), json!({"code": "not-in-force"}));
    let found = compare("toho", "", with(&rows, json!({"tariffsAsOf": "2026-12"})));
    let march = tariff(HTB, 202603).total(Case { subsidy: 1800, ..Case::new(202603, 40, Fuel::Imports(83930, 78430)) });
    let april = at_april_prices(HTB, 30, 6);
    assert_has(
        entry(&found["ranking"], HTB).unwrap(),
        json!({"total": march + april, "months": [{"total": march}, {"total": april}]}),
    );
}

#[test]
fn tokyo_is_ranked_on_novembers_published_figures() {
    for (month, estimate) in [("2026-11", false), ("2026-12", true)] {
        let ranking = json!([
            {"plan": CD_ENERGY, "total": 6159, "saving": 329, "estimate": estimate},
            {"plan": TOKYO_GAS, "total": 6488, "saving": 0, "estimate": estimate},
        ]);
        assert_has(&compare("tokyo", month, json!({}))["ranking"], ranking);
    }
}

#[test]
fn an_unknown_formula_is_listed_apart_at_any_other_fuel_price() {
    let given = json!({"fuel": {"lng": 85940, "lpg": 81040}});
    for found in [compare("tokyo", "2026-11", given), compare("tokyo", "2026-04", json!({"tariffsAsOf": "2026-12"}))] {
        assert_has(&found["ranking"], json!([{"plan": CD_ENERGY, "saving": null}]));
        assert_has(entry(&found["excluded"], TOKYO_GAS).unwrap(), json!({"code": "unknown-formula"}));
    }
}

#[test]
fn prices_of_different_months_are_never_ranked_together() {
    let catalog =
        catalog_with(json!({"fuel_prices": [{"month": "2026-12", "lng": 70_000, "lpg": 70_000, "source": "Made up"}]}));
    let against = |current| ask_of(&catalog, COMPARE, request("tokyo", "2026-12", json!({"current": current})));
    // 東京ガス has only November's price, so it cannot join a ranking at December's.
    assert_has(&against(CD_ENERGY)["ranking"], json!([{"plan": CD_ENERGY, "estimate": false}]));
    assert_has(entry(&against(CD_ENERGY)["excluded"], TOKYO_GAS).unwrap(), json!({"code": "different-fuel"}));
    // Its rival can go back to November: 1,022.38 + (126.42 + 44.81) × 30.
    let at_november = json!([{"plan": CD_ENERGY, "total": 6159, "estimate": true}, {"plan": TOKYO_GAS, "total": 6488}]);
    assert_has(&against(TOKYO_GAS)["ranking"], at_november);
}

#[test]
fn a_discount_that_no_plan_offers_is_refused() {
    let mistyped = request("osaka", "2021-07", json!({"discounts": ["denki-sett"]}));
    assert_refused(COMPARE, mistyped, "unknown-discount", "discounts");
}

#[test]
fn an_average_is_not_lent_to_another_blend() {
    let plans = json!([made_up(&[json!({"formula": made_up_formula(json!({}))})])]);
    let found = compare("toho", "2026-07", json!({"plans": plans, "fuel": {"average": 90_000}}));
    assert_has(&found["excluded"], json!([{"plan": MADE_UP, "code": "different-fuel"}]));
}

#[test]
fn an_adjustment_above_the_current_plans_cap_is_refused() {
    // It would be charged in full on one capped plan and cut on the next.
    let above = request("toho", "2026-07", json!({"fuel": {"adjustment": 60}, "business": true}));
    assert_refused(COMPARE, above, "slip-mismatch", "fuel.adjustment");
    let round_figure = compare("toho", "2026-07", json!({"fuel": {"adjustment": 10}}));
    assert_has(entry(&round_figure["ranking"], RAKUTEN).unwrap(), json!({"total": 6878}));
}

#[test]
fn a_range_is_given_only_where_it_bounds_every_month() {
    let ranked =
        |rows: Json| entry(&compare("tokyo", "", json!({"usage": rows}))["ranking"], TOKYO_GAS).unwrap().clone();
    let capped = json!({"month": "2023-01", "usage": 30});
    assert!(ranked(json!([capped, {"month": "2023-03", "usage": 30}]))["range"].is_object());
    assert_has(&ranked(json!([capped, {"month": "2023-06", "usage": 30}])), json!({"estimate": true, "range": null}));
}

#[test]
fn a_rows_own_figure_is_blamed_on_its_row() {
    let rows =
        json!([{"month": "2026-06", "usage": 30}, {"month": "2026-07", "usage": 30, "fuel": {"unitPrice": "169.05"}}]);
    assert_refused(COMPARE, request("toho", "", json!({"usage": rows})), "slip-mismatch", "usage[1].fuel.unitPrice");
}
