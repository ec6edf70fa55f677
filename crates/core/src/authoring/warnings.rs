//! What is allowed in a plan, and is more often a slip of the pen.

use crate::plan::validate::Faults;
use crate::plan::{Plan, PlanFile};
use crate::{Catalog, Error, msg};

/// `source` is already in `catalog`.
pub(super) fn of(source: &PlanFile, catalog: &Catalog) -> Vec<Error> {
    let mut warnings = Faults::default();
    if catalog.areas.iter().all(|area| area.id != source.area) {
        warnings.add(
            "area",
            msg!(
                "エリア「{0}」の定義がないため、比較の基準になるプランがありません。",
                "No area \"{0}\" is defined, so comparisons have no default plan.",
                &source.area
            ),
        );
    }
    if source.examples.is_empty() {
        warnings.add(
            "examples",
            msg!(
                "計算例がないため、価格の写し間違いを確かめられません。",
                "There is no example, so nothing checks the prices against a real bill."
            ),
        );
    }
    if let Ok(plan) = catalog.plan(&source.id.as_str().into()) {
        jumps(&plan, &mut warnings);
    }
    warnings.0
}

fn jumps(plan: &Plan, warnings: &mut Faults) {
    for (version, tariff) in plan.tariffs.iter().enumerate() {
        for (set, schedule) in tariff.schedules.iter().enumerate() {
            let season = if set < tariff.sheet.seasons.len() { format!("seasons[{set}].") } else { String::new() };
            for &(above, jump) in &schedule.jumps {
                let [lower, upper] = [above - 1, above].map(|index| &schedule.bands[index].name);
                let advice = msg!(
                    "料金表{0}と{1}の境目（{2}m³）で、料金が{3}円変わります。写し間違いがないか確かめてください。",
                    "The charge jumps by {3} yen at {2} m³, from table {0} to {1}. Check both for a mistyped digit.",
                    lower,
                    upper,
                    jump.usage,
                    jump.amount
                );
                warnings.add(&format!("versions[{version}].{season}tables[{above}]"), advice);
            }
        }
    }
}
