//! What the first screen concludes from an amount billed.

use gasdai::Lang;
use gasdai_plans::catalog;
use gasdai_state::{Requests, Search, SlipCheck, Standing, State};

/// 東邦ガス is 1,588.88 + (169.03 + 2.40 − 6) × 30 = 6,551, and 楽天 1,649.38 + (164.30 + 2.40 − 6) × 30 = 6,470.
const TOHO: &str = "area=toho&month=2026-04&usage=30";
/// A month past the data.
const FUTURE: &str = "area=toho&month=2040-06&subsidy=0&usage=30";

fn check(slip: &str, figures: &str, search: Search) -> SlipCheck {
    let state = State::new();
    assert_eq!(state.open_link(&format!("{slip}&{figures}&v=1"), catalog(), "2026-04", ""), None);
    let State { contract, slip, .. } = state;
    Requests { catalog: catalog(), lang: Lang::Ja, contract, slip }.check(search).unwrap()
}

#[test]
fn each_standing_has_its_case() {
    for (slip, figures, standing) in [
        (TOHO, "billed=6551", Standing::Matches),
        (TOHO, "billed=6470", Standing::OtherPlan),
        (TOHO, "billed=6551&plan=toho/rakuten-s", Standing::Differs),
        // Made up: 1,588.88 + 200 × 30.
        (TOHO, "billed=7588&unit=200", Standing::OtherPrice),
        // Made up: 1,700 + 170 × 30.
        (TOHO, "billed=6800&basic=1700&unit=170", Standing::Unlisted),
        // 1,588.88 + (169.03 + 17.82) × 30, where 17.82 is 200 steps of 0.0891.
        (FUTURE, "billed=7194", Standing::Plausible),
        (FUTURE, "billed=100", Standing::Unconfirmed),
    ] {
        assert_eq!(check(slip, figures, Search::Area).standing, standing, "{slip}&{figures}");
    }
}

#[test]
fn a_match_stands_in_for_the_default_plan_but_not_for_a_chosen_one() {
    let on_default = check(TOHO, "billed=6470", Search::Area);
    assert_eq!(on_default.supposed().map(|found| found.plan.as_str()), Some("toho/rakuten-s"));
    let on_chosen = check(TOHO, "billed=6551&plan=toho/rakuten-s", Search::Area);
    assert_eq!(on_chosen.supposed(), None);
    assert_eq!(on_chosen.candidates[0].plan, "toho/tohogas-general");
}

#[test]
fn another_area_is_searched_only_while_none_is_chosen() {
    // 東邦ガス's published bill, entered with Tokyo's default plan.
    let found =
        |search| check("month=2025-02&usage=29", "billed=6440", search).supposed().map(|found| found.plan.clone());
    assert_eq!(found(Search::Everywhere).as_deref(), Some("toho/tohogas-general"));
    assert_eq!(found(Search::Area), None);
}

#[test]
fn a_unit_price_is_taken_on_trust_only_where_we_have_none() {
    assert!(check(FUTURE, "billed=7194&unit=186.85", Search::Area).trusts_unit_price);
    assert!(!check(TOHO, "billed=6551&unit=165.43", Search::Area).trusts_unit_price);
}
