//! Why one bill differs from another.

use crate::billing::{Adjuster, Bill, BillRequest, Fuel, FuelBasis, NoteCode, Query, Rates, Trace};
use crate::data::record;
use crate::{Adjustment, Catalog, Lang, Result, Subsidy, Yen};
use serde::Serialize;

record! {
    pub struct ChangeRequest {
        pub before: BillRequest,
        pub after: BillRequest,
        pub lang: Lang,
    }
}

/// `usage`, `fuel`, `subsidy` and `tariff` add up to `difference` exactly.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Change {
    pub before: Bill,
    pub after: Bill,
    pub difference: Yen,
    /// With any change in the days billed.
    pub usage: Yen,
    pub fuel: Yen,
    pub subsidy: Yen,
    /// Plan, version, season, cap and discounts.
    pub tariff: Yen,
    /// Whether either bill, or the split between the causes, rests on a stand-in.
    pub estimate: bool,
}

impl Catalog {
    /// Turns the first bill into the second one cause at a time: usage, fuel price, subsidy, and last the tariff.
    pub fn explain_change(&self, request: &ChangeRequest) -> Result<Change> {
        let side = |name: &str, side: &BillRequest| -> Result<(Bill, Rates)> {
            let both = self
                .bill(&BillRequest { lang: request.lang, ..side.clone() })
                .and_then(|bill| Ok((bill, self.rates(side)?)));
            both.map_err(|error| error.within(name))
        };
        let ((before, old), (after, new)) = (side("before", &request.before)?, side("after", &request.after)?);
        let adjustment_of = |bill: &Bill, name: &str| {
            Adjustment::new(bill.adjustment.get().round_dp(4))
                .map(Fuel::Adjustment)
                .map_err(|error| error.within("fuel").within(name))
        };
        let (old_adjustment, new_adjustment) = (adjustment_of(&before, "before")?, adjustment_of(&after, "after")?);
        let [old_subsidy, new_subsidy] = [&request.before, &request.after].map(|side| self.subsidy_taken(side));

        // Every stage is priced on the first bill's tariff alone, so a price change inside a period counts as tariff.
        let (fuel, tariff_month) = (FuelBasis::Given(&old_adjustment), Some(old.month));
        let start = Query { fuel, subsidy: old_subsidy, tariff_month, ..Query::new(&old.plan, &request.before)? };
        let total = |query: Query, usage| -> Result<(Yen, bool)> {
            let rates = Rates::resolve(self, query, &mut Trace::off())?;
            let charges = rates.price(usage)?;
            Ok((charges.total(), rates.is_guess(usage) || rates.range(&charges).is_some()))
        };
        let new_days = Query { period: request.after.period.as_ref(), prorate: request.after.prorate, ..start };
        let total_at = |fuel, subsidy| total(Query { fuel, subsidy, ..new_days }, after.usage);
        let (at_start, with_usage) = (total(start, before.usage)?.0, total(new_days, after.usage)?.0);
        let own_figure = FuelBasis::Given(&new_adjustment);
        let new_fuel = match &request.after.fuel {
            Some(prices @ Fuel::Prices(_)) => FuelBasis::Given(prices),
            _ => later_fuel(&old, &new, after.adjustment).unwrap_or(own_figure),
        };
        let (new_fuel, guessed) =
            total_at(new_fuel, old_subsidy).map_or((own_figure, true), |(_, guessed)| (new_fuel, guessed));
        let (with_fuel, with_subsidy) = (total_at(new_fuel, old_subsidy)?.0, total_at(new_fuel, new_subsidy)?.0);

        let rise = |from: Yen, to: Yen| Yen::new(to.get() - from.get());
        let subsidy_unknown =
            [&before, &after].iter().any(|bill| bill.notes.iter().any(|note| note.code == NoteCode::SubsidyIncluded));
        Ok(Change {
            difference: rise(before.total, after.total),
            usage: rise(at_start, with_usage),
            fuel: rise(with_usage, with_fuel),
            subsidy: rise(with_fuel, with_subsidy),
            tariff: rise(rise(at_start, with_subsidy), rise(before.total, after.total)),
            estimate: before.estimate || after.estimate || guessed || subsidy_unknown,
            before,
            after,
        })
    }

    /// The subsidy, tax included, that a request's bill takes off.
    pub(super) fn subsidy_taken(&self, request: &BillRequest) -> Option<Subsidy> {
        let from_data = || self.market.subsidy(request.bill_month().ok()?)?.yen;
        request.subsidy.or_else(from_data).or_else(|| Subsidy::new(0.into()).ok())
    }
}

/// The second bill's fuel price in a form that the first tariff can take, unless its own adjustment will do.
fn later_fuel<'a>(old: &Rates, new: &Rates, adjustment: Yen) -> Option<FuelBasis<'a>> {
    let [earlier, later] = [old, new].map(|rates| Adjuster::of(&rates.last.tariff, rates.month, rates.tax_rate));
    let same_tariff = old.plan.id() == new.plan.id() && old.last.tariff.sheet.from == new.last.tariff.sheet.from;
    match (earlier.zip(later), new.last.fuel.averages) {
        (Some((earlier, later)), Some(averages)) if earlier.formula.blend() == later.formula.blend() => {
            Some(FuelBasis::Averages(averages))
        }
        (Some((earlier, later)), _) if earlier.formula.adjusts_like(later.formula) => None,
        (Some((earlier, later)), _) if earlier.formula.blend() == later.formula.blend() => {
            later.invert(adjustment.get(), adjustment.get()).map(FuelBasis::Averages)
        }
        _ if same_tariff => None,
        _ => Some(FuelBasis::Market(new.month)),
    }
}
