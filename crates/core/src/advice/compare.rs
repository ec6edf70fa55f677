//! Ranking plans by what given months cost on each.

use super::lineup::Lineup;
use super::{Excluded, Scope};
use crate::billing::{Caveat, Fuel, Note, Period, Range, Rates};
use crate::data::record;
use crate::{BillMonth, Catalog, CubicMetres, Error, Result, Subsidy, Sum, Yen, refuse};
use rust_decimal::Decimal;
use serde::Serialize;

const MAX_MONTHS: usize = 1_200;

record! {
    #[derive(Default)]
    pub struct CompareRequest with scope: Scope {
        pub usage: Vec<UsageRow>,
        /// Prices every month with this month's tariffs.
        pub tariffs_as_of as "tariffsAsOf": Option<BillMonth>,
        /// Prices every month at this month's fuel price.
        pub fuel_as_of as "fuelAsOf": Option<BillMonth>,
    }

    /// One bill's worth of usage.
    pub struct UsageRow {
        pub month: BillMonth,
        pub usage: CubicMetres,
        pub period: Option<Period>,
        pub prorate: Option<bool>,
        /// What was really charged. It is added up, and affects no price.
        pub billed: Option<Sum>,
        pub fuel: Option<Fuel>,
        pub subsidy: Option<Subsidy>,
    }
}

impl UsageRow {
    pub fn new(month: BillMonth, usage: CubicMetres) -> Self {
        Self { month, usage, period: None, prorate: None, billed: None, fuel: None, subsidy: None }
    }

    fn check(&self, earlier: &[UsageRow]) -> Result<()> {
        if let Some(period) = self.period {
            period.days()?;
            if period.to.month() != self.month {
                refuse!(
                    Conflict,
                    "month",
                    "検針月は、期間の最終日の月（{0}）にしてください。",
                    "The month must be that of the period's last day, {0}.",
                    period.to.month()
                );
            }
        }
        // A move can put two bills in one month, and then their dates tell them apart.
        let apart = |other: &UsageRow| {
            self.period.zip(other.period).is_some_and(|(own, other)| own.to < other.from || other.to < own.from)
        };
        if earlier.iter().any(|other| other.month == self.month && !apart(other)) {
            refuse!(Conflict, "month", "{0}が2回あります。", "{0} is given twice.", self.month);
        }
        Ok(())
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Comparison {
    /// The plan that savings are measured against.
    pub baseline: Option<String>,
    /// Cheapest first.
    pub ranking: Vec<Ranked>,
    pub excluded: Vec<Excluded>,
    /// The sum of the rows' `billed`, where every row has one.
    pub billed: Option<Yen>,
    pub notes: Vec<Note>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Ranked {
    pub plan: String,
    pub name: String,
    pub total: Yen,
    /// The baseline's total less this one. `None` where the baseline could not be priced.
    pub saving: Option<Yen>,
    pub estimate: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub range: Option<Range>,
    /// Where a year was inferred: the saving in a light year and in a heavy one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub saving_range: Option<Range>,
    pub months: Vec<MonthTotal>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct MonthTotal {
    pub month: BillMonth,
    pub usage: CubicMetres,
    pub total: Yen,
    pub estimate: bool,
}

/// One plan's running sums.
#[derive(Clone, Default)]
struct Tally {
    months: Vec<MonthTotal>,
    total: Decimal,
    below: Decimal,
    above: Decimal,
    unbounded: bool,
    caveats: Vec<Caveat>,
}

impl Tally {
    fn add(&mut self, rates: Rates, usage: CubicMetres) -> Result<()> {
        let charges = rates.price(usage)?;
        let range = rates.range(&charges);
        if let Some(Range { min, max: Some(max) }) = range {
            self.below += charges.total - min.get();
            self.above += max.get() - charges.total;
        }
        self.total += charges.total;
        self.unbounded |= rates.is_unbounded();
        let estimate = rates.is_guess(usage) || range.is_some();
        self.months.push(MonthTotal { month: rates.month, usage, total: charges.total(), estimate });
        let warning = rates.jump_warning(&charges);
        self.caveats.extend(rates.caveats.into_iter().chain(warning));
        Ok(())
    }
}

impl Catalog {
    /// Ranks an area's plans. A plan that cannot be priced for every month, on the same fuel prices, is listed apart.
    pub fn compare(&self, request: &CompareRequest) -> Result<Comparison> {
        let rows = &request.usage;
        if rows.is_empty() || rows.len() > MAX_MONTHS {
            refuse!(
                OutOfRange,
                "usage",
                "1か月分から{0}か月分までの使用量を指定してください。",
                "Give usage for 1 to {0} months.",
                MAX_MONTHS
            );
        }
        if rows.len() > 1 && matches!(request.scope.fuel, Some(Fuel::UnitPrice(_))) {
            return Err(super::slip::unit_price_needs_a_slip());
        }
        check_rows(rows)?;
        let mut lineup = Lineup::new(self, &request.scope)?;
        (lineup.tariffs_as_of, lineup.fuel_as_of) = (request.tariffs_as_of, request.fuel_as_of);
        rank(&mut lineup, rows, Vec::new())
    }
}

pub(super) fn check_rows(rows: &[UsageRow]) -> Result<()> {
    for (index, row) in rows.iter().enumerate() {
        row.check(&rows[..index]).map_err(|error| error.within_item("usage", index))?;
    }
    Ok(())
}

pub(super) fn rank(lineup: &mut Lineup, rows: &[UsageRow], mut caveats: Vec<Caveat>) -> Result<Comparison> {
    let lang = lineup.scope.lang;
    lineup.first_bill = rows.iter().map(|row| row.month).min();
    let mut tallies = vec![Tally::default(); lineup.plans.len()];
    for (at, row) in rows.iter().enumerate() {
        let blame = |error: Error| match row.fuel.is_some() && error.field().starts_with("fuel") {
            true => error.within_item("usage", at),
            false => error,
        };
        for (index, rates) in lineup.rates(row).map_err(blame)?.into_iter().enumerate() {
            if let Some(Err(refusal)) = rates.map(|rates| tallies[index].add(rates, row.usage)) {
                lineup.refusals[index] = Some(refusal);
            }
        }
    }
    let baseline_total = (lineup.has_baseline && lineup.refusals[0].is_none()).then(|| tallies[0].total);
    let (mut ranking, mut last_caveats) = (Vec::<Ranked>::new(), Vec::new());
    for ((plan, tally), _) in
        lineup.plans.iter().zip(tallies).zip(&lineup.refusals).filter(|(_, refusal)| refusal.is_none())
    {
        // Most plans have just the notes of the one before, and one comparison shows that.
        if tally.caveats != last_caveats {
            tally.caveats.iter().for_each(|caveat| caveat.clone().add_to(&mut caveats));
            last_caveats = tally.caveats;
        }
        let range = Range { min: Yen::new(tally.total - tally.below), max: Some(Yen::new(tally.total + tally.above)) };
        let ranked = Ranked {
            plan: plan.id().to_owned(),
            name: plan.name(lang),
            total: Yen::new(tally.total),
            saving: baseline_total.map(|baseline| Yen::new(baseline - tally.total)),
            estimate: tally.months.iter().any(|month| month.estimate),
            range: Some(range).filter(|range| !tally.unbounded && range.max != Some(range.min)),
            saving_range: None,
            months: tally.months,
        };
        ranking.insert(ranking.partition_point(|other| other.total <= ranked.total), ranked);
    }
    Ok(Comparison {
        baseline: lineup.has_baseline.then(|| lineup.plans[0].id().to_owned()),
        ranking,
        excluded: lineup.excluded(),
        billed: rows.iter().try_fold(Decimal::ZERO, |sum, row| Some(sum + row.billed?.get())).map(Yen::new),
        notes: Caveat::render_all(&caveats, lang),
    })
}
