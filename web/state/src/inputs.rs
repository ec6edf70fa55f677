//! From typed text to requests for the core.

use crate::{Key, OWN_PLAN, grid};
use gasdai::advice::{ChangeRequest, CompareRequest, Household, Scope, Slip, UsageRow, YearRequest};
use gasdai::billing::{MeterSwap, Readings, Suspension};
use gasdai::catalog::{Dwelling, FuelSet};
use gasdai::data::Reference;
use gasdai::plan::{FuelKind, PlanFile};
use gasdai::{
    Bill, BillMonth, BillRequest, Catalog, Code, CubicMetres, Error, Fuel, Lang, Period, Result, TonnePrice, UnitPrice,
};
use gasdai_import::typed;

pub struct Inputs<'a> {
    pub catalog: &'a Catalog,
    pub lang: Lang,
    pub value_of: &'a dyn Fn(Key) -> String,
}

impl Inputs<'_> {
    pub fn text(&self, key: Key) -> String {
        (self.value_of)(key)
    }

    pub fn any_filled(&self, keys: &[Key]) -> bool {
        keys.iter().any(|&key| !typed::is_blank(&self.text(key)))
    }

    /// The ids in a field that holds several.
    pub fn list(&self, key: Key) -> Vec<String> {
        self.text(key).split([' ', ',']).filter(|id| !id.is_empty()).map(str::to_owned).collect()
    }

    pub(crate) fn optional<T>(&self, key: Key, parse: fn(&str) -> Result<T>) -> Result<Option<T>> {
        grid::optional(&self.text(key), parse).map_err(|error| error.at(key.path()))
    }

    fn required<T>(&self, key: Key, parse: fn(&str) -> Result<T>) -> Result<T> {
        self.optional(key, parse)?.ok_or_else(|| Error::missing(key.path()))
    }

    /// Two fields that mean something only together.
    fn pair<T>(&self, keys: [Key; 2], parse: fn(&str) -> Result<T>) -> Result<Option<(T, T)>> {
        self.any_filled(&keys).then(|| Ok((self.required(keys[0], parse)?, self.required(keys[1], parse)?))).transpose()
    }

    pub fn plan(&self, key: Key) -> Result<Reference<PlanFile>> {
        match self.text(key) {
            id if id == OWN_PLAN => Ok(Reference::Inline(self.own_plan()?.into())),
            id => Ok(Reference::Id(id)),
        }
    }

    fn period(&self) -> Result<Option<Period>> {
        let suspended = self
            .pair([Key::Stopped, Key::Resumed], typed::day)?
            .map(|(stopped, resumed)| Suspension { stopped, resumed });
        let kind = self.text(Key::PeriodKind).parse().ok();
        match self.pair([Key::From, Key::To], typed::day)? {
            None if suspended.is_some() || kind.is_some() => Err(Error::missing("from")),
            dates => Ok(dates.map(|(from, to)| Period { from, to, kind, suspended })),
        }
    }

    /// Dates, where given, decide the month.
    pub fn month(&self) -> Result<BillMonth> {
        match self.optional(Key::To, typed::day)? {
            Some(to) => Ok(to.month()),
            None => self.required(Key::Month, typed::month),
        }
    }

    fn readings(&self) -> Result<Option<Readings>> {
        let swap = self
            .pair([Key::Removed, Key::Installed], typed::volume)?
            .map(|(removed, installed)| MeterSwap { removed, installed });
        match self.pair([Key::Previous, Key::Current], typed::volume)? {
            None if swap.is_some() => Err(Error::missing("previous")),
            readings => Ok(readings.map(|(previous, current)| Readings { previous, current, swap })),
        }
    }

    /// Readings, where given, decide the usage.
    pub fn usage(&self) -> Result<CubicMetres> {
        match self.readings()? {
            None => self.required(Key::Usage, typed::usage),
            readings => BillRequest { readings, ..BillRequest::default() }.metered(),
        }
    }

    fn fuel(&self) -> Result<Option<Fuel>> {
        let mut prices = FuelSet::default();
        for (fuel, key) in [(FuelKind::Lng, Key::Lng), (FuelKind::Lpg, Key::Lpg)] {
            prices.set(fuel, self.optional::<TonnePrice>(key, typed::yen)?.map(Into::into));
        }
        let (average, adjustment) =
            (self.optional(Key::Average, typed::yen)?, self.optional(Key::Adjustment, typed::yen)?);
        Fuel::one_of(prices, average, adjustment, self.optional(Key::UnitPrice, typed::yen)?)
            .map_err(|error| error.at("fuel"))
    }

    pub fn bill(&self) -> Result<BillRequest> {
        let (readings, period) = (self.readings()?, self.period()?);
        Ok(BillRequest {
            usage: readings.is_none().then(|| self.usage()).transpose()?,
            readings,
            month: period.is_none().then(|| self.month()).transpose()?,
            period,
            plan: self.plan(Key::Plan)?,
            prorate: Some(self.text(Key::Prorate)).filter(|word| !word.is_empty()).map(|word| word == "yes"),
            fuel: self.fuel()?,
            subsidy: self.optional(Key::Subsidy, typed::yen)?,
            meters: self.optional(Key::Meters, typed::number)?,
            flow: self.optional(Key::Flow, typed::usage)?,
            discounts: self.list(Key::Discounts),
            first_bill: None,
            explain: true,
            lang: self.lang,
        })
    }

    pub fn slip(&self) -> Result<Slip> {
        Ok(Slip { request: self.bill()?, billed: self.optional(Key::Billed, typed::yen)? })
    }

    /// The plans to compare, with the slip where it tells more than the catalog does of its month's fuel price.
    fn plans(&self) -> Result<Scope> {
        let supplies_price =
            |slip: &Slip| self.catalog.check_bill(slip).is_ok_and(|audit| audit.implied_bill.is_some());
        let slip = match self.any_filled(&[Key::UnitPrice]) {
            true => Some(self.slip()?),
            false => self.any_filled(&[Key::Billed]).then(|| self.slip().ok().filter(supplies_price)).flatten(),
        };
        Ok(Scope {
            area: self.text(Key::Area),
            current: self.any_filled(&[Key::Plan]).then(|| self.plan(Key::Plan)).transpose()?,
            business: self.any_filled(&[Key::Business]),
            slip: slip.map(Into::into),
            discounts: self.list(Key::Discounts),
            meters: self.optional(Key::Meters, typed::number)?,
            flow: self.optional(Key::Flow, typed::usage)?,
            lang: self.lang,
            ..Scope::default()
        })
    }

    /// For one month, to which the fuel and subsidy fields belong.
    pub fn scope(&self) -> Result<Scope> {
        let fuel = self.fuel()?.filter(|fuel| !matches!(fuel, Fuel::UnitPrice(_)));
        Ok(Scope { fuel, subsidy: self.optional(Key::Subsidy, typed::yen)?, ..self.plans()? })
    }

    fn history(&self) -> Result<Vec<UsageRow>> {
        let rows = grid::usage_rows(&grid::read(&self.text(Key::Rows)))?;
        if rows.is_empty() { Err(Error::missing("rows")) } else { Ok(rows) }
    }

    pub fn year(&self) -> Result<YearRequest> {
        let (scope, month) = (Scope { subsidy: None, ..self.scope()? }, self.month()?);
        let mut request =
            YearRequest { scope, month, household: None, billed: None, usage: Vec::new(), explain: false };
        match self.text(Key::Basis).as_str() {
            "household" => {
                let dwelling = if self.any_filled(&[Key::Dwelling]) { Dwelling::House } else { Dwelling::Apartment };
                request.household = Some(Household { people: self.required(Key::People, typed::number)?, dwelling });
            }
            "amount" => request.billed = Some(self.required(Key::Amount, typed::yen)?),
            "history" => request.usage = self.history()?,
            _ => request.usage.push(UsageRow::new(month, self.usage()?)),
        }
        Ok(request)
    }

    /// Puts a refusal of [`Inputs::year`] beside the field that the year was inferred from.
    pub fn blame_year(&self, error: Error) -> Error {
        match (error.field(), self.text(Key::Basis).as_str()) {
            ("billed" | "usage", "amount") => error.at("amount"),
            ("usage", "history") => error.at("rows"),
            _ => error,
        }
    }

    /// The months of the history, each at its own prices.
    pub fn past(&self) -> Result<CompareRequest> {
        let (mut usage, scope, plan) = (self.history()?, self.plans()?, self.plan(Key::Plan)?);
        for row in usage.iter_mut().filter(|_| self.any_filled(&[Key::WorkBack])) {
            let request = self.own_bill(plan.clone(), &scope, row);
            let implied = self
                .catalog
                .check_bill(&Slip { request, billed: row.billed })
                .ok()
                .and_then(|audit| audit.implied_bill);
            row.fuel = implied.and_then(|bill| UnitPrice::new(bill.unit_price.get()).ok()).map(Fuel::UnitPrice);
        }
        Ok(CompareRequest { usage, scope, ..CompareRequest::default() })
    }

    /// The history's bills on the visitor's own plan.
    pub fn past_bills(&self) -> Result<Vec<Bill>> {
        let (past, plan) = (self.past()?, self.plan(Key::Plan)?);
        past.usage.iter().map(|row| self.catalog.bill(&self.own_bill(plan.clone(), &past.scope, row))).collect()
    }

    fn own_bill(&self, plan: Reference<PlanFile>, scope: &Scope, row: &UsageRow) -> BillRequest {
        let (month, period, usage) = (row.period.is_none().then_some(row.month), row.period, Some(row.usage));
        let (fuel, discounts) = (row.fuel.clone(), scope.discounts.clone());
        let Scope { meters, flow, lang, .. } = *scope;
        let mut request =
            BillRequest { plan, month, period, usage, fuel, discounts, meters, flow, lang, ..BillRequest::default() };
        // A discount that the plan has in only some of the months applies in those.
        if self.catalog.rates(&request).is_err_and(|error| error.code() == Code::UnknownDiscount) {
            request.discounts.clear();
        }
        request
    }

    /// The earlier bill is by default the month before, on the same plan and usage.
    pub fn change(&self) -> Result<ChangeRequest> {
        let after = self.bill()?;
        let same_plan = !self.any_filled(&[Key::BeforePlan]);
        let before = BillRequest {
            plan: if same_plan { after.plan.clone() } else { self.plan(Key::BeforePlan)? },
            month: Some(self.optional(Key::BeforeMonth, typed::month)?.unwrap_or(self.month()?.plus(-1))),
            usage: Some(self.optional(Key::BeforeUsage, typed::usage)?.unwrap_or(self.usage()?)),
            fuel: self.optional(Key::BeforeUnitPrice, typed::yen)?.map(Fuel::UnitPrice),
            meters: after.meters,
            flow: after.flow,
            discounts: if same_plan { after.discounts.clone() } else { Vec::new() },
            ..BillRequest::default()
        };
        Ok(ChangeRequest { before, after, lang: self.lang })
    }
}
