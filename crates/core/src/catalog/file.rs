//! The catalog format: what `gasdai pack` writes, and any part of it as a TOML file of its own.

use crate::data::{Value, keywords, readable, record};
use crate::plan::{Format, Formula, FuelKind, PlanFile, Terms};
use crate::{BillMonth, Count, CubicMetres, Figure, Percent, Result, Subsidy, Text, TonnePrice, refuse};
use rust_decimal::Decimal;

keywords! {
    pub enum Dwelling {
        Apartment = "apartment",
        House = "house",
    }
}

record! {
    /// Plans, what they share, and dated market data. Every part is optional.
    pub struct CatalogFile {
        /// The format's version: 1.
        pub format: Format,
        pub areas: Vec<Area>,
        pub formulas: Vec<Formula>,
        pub terms: Vec<Terms>,
        pub plans: Vec<PlanFile>,
        pub fuel_prices: Vec<FuelPrices>,
        pub subsidies: Vec<SubsidyMonth>,
        /// Up to this bill month, a month absent from subsidies had none. After it, none is known.
        pub subsidies_complete_through: Option<BillMonth>,
        pub tax_rates: Vec<TaxRate>,
        pub households: Option<Households>,
    }

    /// A supply area.
    pub struct Area {
        pub id: String,
        pub name: Text,
        /// The plan that savings are measured against when the user names none.
        pub default_plan: Option<String>,
        /// The id of the shared formula that most of the area's plans follow. The app offers it for a plan that a user enters.
        pub formula: Option<String>,
    }

    /// Three-month average import prices. Leave out a fuel whose price is not known.
    pub struct FuelPrices {
        /// The bill month three months after the window ends: June for January to March.
        pub month: BillMonth,
        pub lng: Option<ImportPrice>,
        pub lpg: Option<ImportPrice>,
        pub propane: Option<ImportPrice>,
        pub source: String,
    }

    /// One month of imports of a fuel.
    pub struct Imports {
        pub tonnes: Figure<0, 1_000_000_000, 3>,
        pub yen: Figure<0, 1_000_000_000_000_000, 0>,
    }

    /// The government's discount for one bill month. Give yen or unknown.
    pub struct SubsidyMonth {
        pub month: BillMonth,
        /// Per m³, tax included.
        pub yen: Option<Subsidy>,
        /// true when there was a subsidy and its amount is not known.
        pub unknown: bool,
        pub second_hand: bool,
        pub source: String,
    }

    /// Consumption tax.
    pub struct TaxRate {
        /// The first bill month. The first rate may leave it out.
        pub from: Option<BillMonth>,
        pub percent: Percent,
        pub source: String,
    }

    /// Typical usage, from which a year is inferred.
    pub struct Households {
        /// m³ a month over a year, for 1, 2, 3… people.
        pub apartment: Vec<CubicMetres>,
        pub house: Vec<CubicMetres>,
        /// Each month's percentage of the year, from January.
        pub month_shares: Vec<Figure<1, 100, 2>>,
        /// How far an inferred month may be off, either way, in percent.
        pub spread_percent: Count<0, 99>,
        pub source: String,
    }
}

impl FuelPrices {
    pub(crate) fn all(&self) -> FuelSet {
        FuelSet([self.lng, self.lpg, self.propane])
    }
}

/// A price for each fuel that has one.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct FuelSet([Option<ImportPrice>; 3]);

impl FuelSet {
    pub fn get(&self, fuel: FuelKind) -> Option<ImportPrice> {
        self.0[fuel as usize]
    }

    pub fn set(&mut self, fuel: FuelKind, price: Option<ImportPrice>) {
        self.0[fuel as usize] = price;
    }
}

/// A fuel's price over a three-month window: given as such, or as each month's quantity and value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ImportPrice {
    pub(crate) per_tonne: Decimal,
    /// The window's total yen and tonnes, where the price came from them.
    pub(crate) totals: Option<(Decimal, Decimal)>,
}

impl From<TonnePrice> for ImportPrice {
    fn from(price: TonnePrice) -> Self {
        Self { per_tonne: price.get(), totals: None }
    }
}

impl ImportPrice {
    /// Total value ÷ total quantity, which is not the mean of three prices.
    pub fn from_imports(months: &[Imports]) -> Result<Self> {
        if months.len() != 3 {
            refuse!(
                InvalidValue,
                "",
                "3か月分の数量と価額を書いてください。",
                "Give the quantity and value of each of three months."
            );
        }
        let sum = |part: fn(&Imports) -> Decimal| months.iter().fold(Decimal::ZERO, |sum, month| sum + part(month));
        let (yen, tonnes) = (sum(|month| month.yen.get()), sum(|month| month.tonnes.get()));
        let price = Self { per_tonne: yen.checked_div(tonnes).unwrap_or_default(), totals: Some((yen, tonnes)) };
        price.check_plausible().map(|()| price)
    }

    /// Catches a figure in thousands of yen, as the trade statistics print them.
    pub(crate) fn check_plausible(self) -> Result<()> {
        if self.per_tonne < Decimal::ONE_THOUSAND || self.per_tonne > 1_000_000.into() {
            refuse!(
                OutOfRange,
                "",
                "1トンあたり1,000円から1,000,000円の範囲にありません。単位（円、トン）を確かめてください。",
                "This is not between 1,000 and 1,000,000 yen a tonne. Check the units: yen and tonnes."
            );
        }
        Ok(())
    }
}

readable!(
    [] ImportPrice,
    |value| match value {
        Value::List(_) => Self::from_imports(&Vec::read(value)?),
        _ => TonnePrice::read(value).map(Self::from),
    },
    crate::data::schema::any_of(vec![TonnePrice::schema(), Vec::<Imports>::schema()])
);
