//! The plans under comparison, priced on one footing.

use super::entrants::{Entrants, entrants};
use super::footing::CommonFooting;
use super::{Slip, UsageRow};
use crate::billing::{BillRequest, Fuel, FuelBasis, Query, Rates, SlipFuel, Trace};
use crate::data::{Reference, record};
use crate::plan::{Need, Plan, PlanFile};
use crate::{BillMonth, Catalog, Code, Count, CubicMetres, Error, Lang, Result, Subsidy, msg, refuse};
use serde::Serialize;
use std::sync::Arc;

record! {
    /// Which plans to compare, and on what.
    #[derive(Default)]
    pub struct Scope {
        /// The id of an area in the catalog.
        pub area: String,
        /// Compares these in place of all the area's plans.
        pub plans: Option<Vec<Reference<PlanFile>>>,
        /// What savings are measured against. Default: the area's default plan.
        pub current: Option<Reference<PlanFile>>,
        /// Ranks business plans too.
        pub business: bool,
        /// What the customer does not have. Plans that need any of it are listed apart.
        pub without: Vec<Need>,
        /// For every month. An average, adjustment or unit price is that of the current plan.
        pub fuel: Option<Fuel>,
        /// Supplies the fuel price of its own month.
        pub slip: Option<Arc<Slip>>,
        /// Yen per m³, for every month. Default: the catalog's.
        pub subsidy: Option<Subsidy>,
        /// Applied on each plan that offers them.
        pub discounts: Vec<String>,
        pub meters: Option<Count<1, 1_000>>,
        pub flow: Option<CubicMetres>,
        pub lang: Lang,
    }
}

/// A plan that is not ranked, and why.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub struct Excluded {
    pub plan: String,
    pub name: String,
    pub code: Code,
    pub message: String,
    /// Where the plan did not exist yet: a `tariffsAsOf` with which it is ranked all the same.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tariffs_as_of: Option<BillMonth>,
}

pub(super) struct Lineup<'a> {
    pub catalog: &'a Catalog,
    pub scope: &'a Scope,
    /// The baseline first, where there is one.
    pub plans: Vec<Arc<Plan>>,
    pub has_baseline: bool,
    /// Why each plan has dropped out, if it has.
    pub refusals: Vec<Option<Error>>,
    pub tariffs_as_of: Option<BillMonth>,
    pub fuel_as_of: Option<BillMonth>,
    pub subsidy: Option<Subsidy>,
    /// When the customer would join a plan other than the current one.
    pub first_bill: Option<BillMonth>,
    /// One for each plan, where the steps of the next call to `rates` are wanted.
    pub traces: Vec<Trace>,
    /// A slip for its own month, and the same for other months.
    slip: Option<[SlipFuel; 2]>,
    /// The last row that had a figure of its own, from which an unknown formula can be followed.
    last_figure: Option<SlipFuel>,
    /// Whether the catalog's own figures agree with the slip. They are then used, as they reach more plans.
    slip_on_record: bool,
}

impl<'a> Lineup<'a> {
    pub fn new(catalog: &'a Catalog, scope: &'a Scope) -> Result<Self> {
        let Entrants { plans, has_baseline, refusals } = entrants(catalog, scope)?;
        let slip = match (&scope.slip, &scope.fuel) {
            (Some(_), Some(_)) => refuse!(
                Conflict,
                "slip",
                "fuel と slip は、どちらか一方だけ指定してください。",
                "Give either fuel or slip, not both."
            ),
            (Some(slip), None) => Some(catalog.slip_fuel(slip).map_err(|error| error.within("slip"))?),
            (None, _) => None,
        };
        let slip_on_record =
            slip.as_ref().zip(scope.slip.as_ref()).is_some_and(|(fuel, slip)| catalog.confirms(slip, fuel));
        let slip = slip.map(|slip| [slip.clone(), slip.before_subsidy()]);
        let subsidy = scope.subsidy;
        Ok(Self {
            catalog,
            scope,
            plans,
            has_baseline,
            refusals,
            tariffs_as_of: None,
            fuel_as_of: None,
            subsidy,
            first_bill: None,
            traces: Vec::new(),
            slip,
            last_figure: None,
            slip_on_record,
        })
    }

    /// Each plan's rates for `row`, or `None` for a plan that has dropped out, now or before.
    pub fn rates(&mut self, row: &UsageRow) -> Result<Vec<Option<Rates>>> {
        self.rates_with(row, row.fuel.as_ref().or(self.scope.fuel.as_ref()))
    }

    pub fn rates_with(&mut self, row: &UsageRow, fuel: Option<&Fuel>) -> Result<Vec<Option<Rates>>> {
        self.rates_of_first(self.plans.len(), row, fuel)
    }

    fn rates_of_first(&mut self, count: usize, row: &UsageRow, fuel: Option<&Fuel>) -> Result<Vec<Option<Rates>>> {
        let fuel_month = self.fuel_as_of.unwrap_or(row.month);
        let slip = self.slip.as_ref().filter(|[slip, _]| slip.month == fuel_month);
        let slip_subsidy = self
            .scope
            .slip
            .as_ref()
            .and_then(|slip| slip.request.subsidy)
            .filter(|_| slip.is_some() && row.month == fuel_month);
        let subsidy = row.subsidy.or(self.subsidy).or(slip_subsidy);
        let worked_back;
        let basis = match (fuel, slip) {
            (Some(fuel), _) if fuel.own_field().is_some() => {
                worked_back = self.baseline_figure(row, fuel, subsidy)?;
                FuelBasis::Slip(&worked_back)
            }
            (Some(fuel), _) => FuelBasis::Given(fuel),
            (None, _) if self.slip_on_record => FuelBasis::Market(fuel_month),
            (None, Some([own_month, _])) if own_month.month == row.month && subsidy.is_none() => {
                FuelBasis::Slip(own_month)
            }
            (None, Some([_, other_month])) => FuelBasis::Slip(other_month),
            (None, None) => FuelBasis::Market(fuel_month),
        };
        let (mut traces, mut untraced) = (std::mem::take(&mut self.traces), Trace::off());
        let mut common = CommonFooting::new(matches!(fuel, Some(Fuel::Average(_))));
        let mut all = Vec::with_capacity(count);
        for index in 0..count {
            let (query, trace) =
                (self.query(index, row, basis, subsidy), traces.get_mut(index).unwrap_or(&mut untraced));
            let resolved = self.refusals[index].is_none().then(|| common.resolve(self.catalog, query, trace));
            all.push(resolved.and_then(|resolved| resolved.map_err(|error| self.refusals[index] = Some(error)).ok()));
        }
        self.traces = traces;
        if let (FuelBasis::Slip(figure), Some(_)) = (basis, &row.fuel) {
            self.last_figure = Some(figure.before_subsidy());
        }
        Ok(all)
    }

    fn query<'q>(
        &'q self,
        index: usize,
        row: &'q UsageRow,
        fuel: FuelBasis<'q>,
        subsidy: Option<Subsidy>,
    ) -> Query<'q> {
        let is_current = index == 0 && self.scope.current.is_some();
        Query {
            plan: &self.plans[index],
            month: row.month,
            period: row.period.as_ref(),
            prorate: row.prorate,
            tariff_month: self.tariffs_as_of,
            fuel,
            anchor: self.slip.as_ref().map(|[_, slip]| slip).or(self.last_figure.as_ref()),
            subsidy,
            meters: self.scope.meters.map_or(1, |meters| meters.count()),
            flow: self.scope.flow,
            discounts: &self.scope.discounts,
            first_bill: if is_current {
                self.scope.slip.as_ref().and_then(|slip| slip.request.first_bill)
            } else {
                self.first_bill
            },
        }
    }

    /// An adjustment or unit price belongs to one plan. The others get the average price that lies behind it.
    fn baseline_figure(&self, row: &UsageRow, fuel: &Fuel, subsidy: Option<Subsidy>) -> Result<SlipFuel> {
        let Some(plan) = self.plans.first().filter(|_| self.has_baseline) else {
            return Err(Error::missing("current"));
        };
        let Fuel::Adjustment(adjustment) = fuel else {
            let plan = self.scope.current.clone().unwrap_or_else(|| plan.id().into());
            let Scope { meters, flow, .. } = *self.scope;
            let (month, period) = (row.period.is_none().then_some(row.month), row.period);
            let (usage, fuel, prorate) = (Some(row.metered()), Some(fuel.clone()), row.prorate);
            let request = BillRequest {
                plan,
                usage,
                month,
                period,
                prorate,
                fuel,
                subsidy,
                meters,
                flow,
                ..BillRequest::default()
            };
            return self.catalog.slip_fuel(&Slip { request, billed: None });
        };
        let query = self.query(0, row, FuelBasis::Given(fuel), subsidy);
        let mut rates = Rates::resolve(self.catalog, query, &mut Trace::off())?;
        rates.consult(self.catalog, Query { tariff_month: None, ..query });
        super::slip::what_if(&rates, row.metered(), adjustment.get())
    }

    /// The month in which the newest tariff of any of these plans starts, if `plan` is still in force then.
    fn month_to_rank(&self, plan: &Plan) -> Option<BillMonth> {
        let starts = self.plans.iter().filter_map(|plan| Some(plan.tariffs.last()?.sheet.from.first_day().month()));
        starts.max().filter(|&month| plan.tariff_on(month.last_day(), month).is_some())
    }

    /// The baseline's rates for `row` alone.
    pub fn baseline_rates(&mut self, row: &UsageRow) -> Result<Rates> {
        if !self.has_baseline {
            return Err(Error::missing("current"));
        }
        // A unit price is that of whichever table the usage turns out to be in.
        if let Some(fuel @ Fuel::UnitPrice(_)) = &row.fuel {
            let query = self.query(0, row, FuelBasis::Given(fuel), row.subsidy);
            return Rates::resolve(self.catalog, query, &mut Trace::off());
        }
        // A refusal of this row is the caller's to report, and does not take the baseline out of the ranking.
        let standing = self.refusals[0].take();
        let rates = self.rates_of_first(1, row, row.fuel.as_ref().or(self.scope.fuel.as_ref()));
        let refusal = std::mem::replace(&mut self.refusals[0], standing);
        rates?.pop().flatten().ok_or_else(|| refusal.unwrap_or_else(|| Error::missing("current")))
    }

    pub fn excluded(&self) -> Vec<Excluded> {
        let lang = self.scope.lang;
        let excluded = |(plan, refusal): (&Arc<Plan>, &Option<Error>)| {
            let refusal = refusal.as_ref()?;
            // "This is required" means nothing away from its field.
            let tariffs_as_of = self.month_to_rank(plan).filter(|_| refusal.code() == Code::NotInForce);
            let message = match tariffs_as_of {
                _ if refusal.code() == Code::MissingField => refusal.message(lang),
                Some(month) => msg!(
                    "{0}すべての月を{1}分の料金表で計算すると比べられます（tariffsAsOf）。",
                    "{0} To rank it anyway, price every month with the tariffs of {1} (tariffsAsOf).",
                    refusal.advice().clone(),
                    month
                )
                .render(lang),
                None => refusal.advice().render(lang),
            };
            Some(Excluded {
                plan: plan.id().to_owned(),
                name: plan.name(lang),
                code: refusal.code(),
                message,
                tariffs_as_of,
            })
        };
        self.plans.iter().zip(&self.refusals).filter_map(excluded).collect()
    }
}
