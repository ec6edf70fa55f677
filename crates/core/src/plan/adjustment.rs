//! From an average raw-material price to the adjustment (原料費調整単価), and back.

use super::steps::{Basis, StepId, Trace, formula};
use super::{CapRange, Formula, Published, Rounding, Rule, Tariff};
use crate::{BillMonth, msg};
use rust_decimal::Decimal;

/// The highest average that is searched.
pub(super) const CEILING: i64 = 1_000_000;

/// The averages, before any cap, that fit what is known. Both ends count.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Averages {
    pub low: Decimal,
    pub high: Decimal,
    /// The one that is billed.
    pub likeliest: Decimal,
}

impl Averages {
    pub fn exactly(average: Decimal) -> Self {
        Self::between(average, average)
    }

    /// Where nothing favours one of them, the lowest is billed.
    pub fn between(low: Decimal, high: Decimal) -> Self {
        Self { low, high, likeliest: low }
    }

    /// Those of these that `band` allows too, if there are any.
    pub fn within(self, band: Self) -> Option<Self> {
        let (low, high) = (self.low.max(band.low), self.high.min(band.high));
        (low <= high).then(|| Self { low, high, likeliest: self.likeliest.clamp(low, high) })
    }

    /// Whether a cap hides how high the average was.
    pub fn is_open(self) -> bool {
        self.low < self.high && self.high >= CEILING.into()
    }
}

/// How the base unit price moves.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Shift {
    By(Decimal),
    /// The sum is rounded, not the adjustment.
    ThenRound(Decimal, Rounding),
    /// The slip's unit price, with the subsidy already taken off.
    To(Decimal),
}

impl Shift {
    /// The adjustment on a base price printed to the sen.
    pub fn amount(self) -> Decimal {
        // Any base will do that keeps the sum positive.
        let base = Decimal::from(CEILING);
        match self {
            Shift::By(amount) => amount,
            Shift::ThenRound(amount, rounding) => rounding.apply(base + amount) - base,
            Shift::To(_) => Decimal::ZERO,
        }
    }
}

/// A formula with one month's cap and tax.
#[derive(Clone, Copy)]
pub(crate) struct Adjuster<'a> {
    pub formula: &'a Formula,
    pub cap: Option<CapRange>,
    tax_rate: Decimal,
    tariff: Option<&'a Tariff>,
}

impl<'a> Adjuster<'a> {
    pub fn uncapped(formula: &'a Formula, tax_rate: Decimal) -> Self {
        Self { formula, cap: None, tax_rate, tariff: None }
    }

    pub fn of(tariff: &'a Tariff, month: BillMonth, tax_rate: Decimal) -> Option<Self> {
        let tax_rate = tariff.tax_in_prices(tax_rate);
        Some(Self { formula: tariff.formula()?, cap: tariff.cap(month), tax_rate, tariff: Some(tariff) })
    }

    /// Whether both give the same adjustment at every average.
    pub fn agrees_with(&self, other: &Adjuster) -> bool {
        self.formula.adjusts_like(other.formula)
            && (self.cap, self.tax_rate) == (other.cap, other.tax_rate)
            && self.cap.is_none_or(|cap| cap.low == cap.high)
    }

    pub fn basis(&self, rule: Rule) -> Basis<'a> {
        self.tariff.map_or(Basis::Input, |tariff| Basis::Rule(tariff, rule))
    }

    pub fn capped(&self, average: Decimal, trace: &mut Trace) -> Decimal {
        let Some(cap) = self.cap else { return average };
        trace.record(StepId::Cap, self.basis(Rule::Cap), average.min(cap.likeliest), &|| {
            msg!("{0} と上限 {1} の低いほう", "The lower of {0} and the cap, {1}", average, cap.likeliest.normalize())
        })
    }

    /// `average` has been capped already.
    pub fn shift(&self, average: Decimal, trace: &mut Trace) -> Shift {
        let (formula, basis) = (self.formula, self.basis(Rule::Adjustment));
        let base = formula.base_price.get();
        let difference = trace.round(StepId::Difference, basis, average - base, formula.difference_rounding, &|| {
            formula!("{0} − {1}", average.normalize(), base)
        });
        let exact = difference * self.slope();
        let rounding =
            if difference.is_sign_negative() { formula.decrease_rounding } else { formula.increase_rounding };
        let amount = trace.round(StepId::Adjustment, basis, exact, rounding, &|| match self.tax_rate.is_zero() {
            true => formula!("{0} × {1} ÷ 100", difference.normalize(), formula.rate),
            false => {
                formula!("{0} × {1} ÷ 100 × (1 + {2})", difference.normalize(), formula.rate, self.tax_rate.normalize())
            }
        });
        formula.unit_price_rounding.map_or(Shift::By(amount), |rounding| Shift::ThenRound(amount, rounding))
    }

    /// Yen per m³ for each yen per tonne.
    pub fn slope(&self) -> Decimal {
        self.formula.rate.get() * Decimal::new(1, 2) * (Decimal::ONE + self.tax_rate)
    }

    /// The least that the average must move, in yen per tonne, to move the adjustment.
    pub fn step(&self) -> Decimal {
        self.formula.difference_rounding.unwrap_or(self.formula.average_rounding).to.get()
    }

    /// What one step does to the adjustment, before rounding.
    pub fn step_in_yen(&self) -> Decimal {
        self.step() * self.slope()
    }

    /// Whether all of `averages` give one adjustment.
    pub fn settles(&self, averages: Averages) -> bool {
        self.lowest_at(averages.low) == self.highest_at(averages.high)
    }

    pub fn likeliest_at(&self, average: Decimal) -> Decimal {
        self.at(average, self.cap.map(|cap| cap.likeliest))
    }

    pub fn lowest_at(&self, average: Decimal) -> Decimal {
        self.at(average, self.cap.map(|cap| cap.low))
    }

    pub fn highest_at(&self, average: Decimal) -> Decimal {
        self.at(average, self.cap.map(|cap| cap.high))
    }

    fn at(&self, average: Decimal, cap: Option<Decimal>) -> Decimal {
        self.shift(cap.map_or(average, |cap| average.min(cap)), &mut Trace::off()).amount()
    }

    /// The first average whose adjustment reaches `low`, and the last whose adjustment stays within `high`.
    /// They cross where no average fits.
    pub fn search(&self, low: Decimal, high: Decimal) -> Averages {
        let unit = self.formula.average_rounding.to.get();
        let count = CEILING / unit.mantissa() as i64 + 1;
        let first_where = |test: &dyn Fn(Decimal) -> bool| {
            unit * Decimal::from(crate::search::first_where(0, count, &|index| test(unit * Decimal::from(index))))
        };
        Averages::between(
            first_where(&|average| self.highest_at(average) >= low),
            first_where(&|average| self.lowest_at(average) > high) - unit,
        )
    }

    /// The averages that give an adjustment from `low` to `high`, if there are any.
    pub fn invert(&self, low: Decimal, high: Decimal) -> Option<Averages> {
        Some(self.search(low, high)).filter(|averages| averages.low <= averages.high)
    }

    pub fn averages_published(&self, figure: &Published) -> Option<Averages> {
        let Some(average) = figure.average.map(|average| average.get()) else {
            return figure.adjustment.and_then(|adjustment| self.invert(adjustment.get(), adjustment.get()));
        };
        // A retailer at its cap may publish the cap in place of the market's average.
        let at_cap = self.cap.is_some_and(|cap| (cap.low..=cap.high).contains(&average));
        Some(Averages::between(average, if at_cap { CEILING.into() } else { average }))
    }
}
