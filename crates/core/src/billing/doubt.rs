//! A second opinion on a unit price that came from a slip. It is still used: the slip may know better than the catalog.

use super::{Bill, Caveat, FuelBasis, NoteCode, Query, Rates, Trace};
use crate::{Catalog, Lang, Yen, msg};
use rust_decimal::Decimal;

impl Catalog {
    /// Adds a note where the bill's unit price is not the catalog's, or is a third away from the catalog's estimate.
    pub(crate) fn doubt_unit_price(&self, bill: &mut Bill, query: Query, lang: Lang) -> Option<()> {
        let rates =
            Rates::resolve(self, Query { fuel: FuelBasis::Market(query.month), ..query }, &mut Trace::off()).ok()?;
        let usual = rates.price(bill.usage).ok()?.last.unit;
        let gap = (bill.unit_price.get() - usual).abs();
        let is_known = rates.last.fuel.spread.is_none() && !rates.caveats.iter().any(|caveat| caveat.0.is_guess());
        let message = match is_known {
            true if !gap.is_zero() => msg!(
                "単位料金 {0}円/m³ は、こちらのデータの {1}円/m³ と違います。検針月・プラン・使用量が、その検針票のものか確かめてください。",
                "The unit price, {0} yen/m³, is not the {1} in our data. Check that the month, plan and usage are those of the same slip.",
                bill.unit_price,
                Yen::sen(usual)
            ),
            false if gap * Decimal::from(3) > usual => msg!(
                "単位料金 {0}円/m³ は、見込みの {1}円/m³ から大きく離れています。入力した値を確かめてください。",
                "The unit price, {0} yen/m³, is far from the {1} that we would expect. Check what you entered.",
                bill.unit_price,
                Yen::sen(usual)
            ),
            _ => return None,
        };
        bill.notes.insert(0, Caveat(NoteCode::UnitPriceUnusual, message).note(Some(lang)));
        Some(())
    }
}
