//! From typed text to the request for one bill.

use crate::{Key, OWN_PLAN, grid};
use gasdai::advice::Slip;
use gasdai::billing::{MeterSwap, Readings, Suspension};
use gasdai::catalog::FuelSet;
use gasdai::data::Reference;
use gasdai::plan::{FuelKind, PlanFile};
use gasdai::{BillMonth, BillRequest, Catalog, CubicMetres, Error, Fuel, Lang, Period, Result, TonnePrice};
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

    pub(crate) fn required<T>(&self, key: Key, parse: fn(&str) -> Result<T>) -> Result<T> {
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

    pub(crate) fn period(&self) -> Result<Option<Period>> {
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

    pub(crate) fn fuel(&self) -> Result<Option<Fuel>> {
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
            discounts: self.discounts(),
            first_bill: None,
            explain: true,
            lang: self.lang,
        })
    }

    pub fn slip(&self) -> Result<Slip> {
        Ok(Slip { request: self.bill()?, billed: self.optional(Key::Billed, typed::yen)? })
    }
}
