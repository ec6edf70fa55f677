//! What the targets do with a catalog that loaded.

use gasdai::{Catalog, Lang};
use gasdai_tests::{BILL, CHECK_BILL, COMPARE_YEAR};
use serde_json::json;

/// Bills every version of every plan that is not shipped, in the month that its source confirms.
pub fn bill_new_plans(catalog: &Catalog) {
    let is_new = |id: &str| gasdai_plans::catalog().plan(&id.into()).is_err();
    for plan in catalog.plans(Lang::En).iter().filter(|plan| is_new(&plan.id)) {
        let discounts: Vec<&str> = plan.discounts.iter().map(|discount| discount.id.as_str()).collect();
        for month in plan.versions.iter().map(|version| version.source.confirmed) {
            let household = json!({"people": 1, "dwelling": "house"});
            let year =
                json!({"area": plan.area, "month": month, "flow": 5, "discounts": discounts, "household": household});
            let _ = COMPARE_YEAR(catalog, &year.to_string());
            let mut slip = json!({"plan": plan.id, "month": month, "usage": 30, "flow": 5, "explain": true});
            if let Ok(bill) = BILL(catalog, &slip.to_string()) {
                slip["billed"] = bill["total"].clone();
                if let Ok(audit) = CHECK_BILL(catalog, &slip.to_string()) {
                    assert_ne!(audit["verdict"], "differs");
                }
            }
        }
    }
}
