//! Plans: the file format, the validated form that billing uses, and the arithmetic of a formula.

mod adjustment;
mod assumption;
mod faults;
mod file;
mod formula;
mod rounding;
mod schedule;
mod source;
pub(crate) mod steps;
mod terms;
pub(crate) mod validate;

pub(crate) use adjustment::{Adjuster, Averages, Shift};
pub(crate) use assumption::assumption;
pub use file::{
    Boundary, Cap, Discount, DiscountBase, Example, Format, GasQuality, Limits, Need, PlanFile, Season, SubsidyRule,
    Table, UsageNote, Version,
};
pub(crate) use formula::Blend;
pub use formula::{Formula, FuelKind, Published, Weight, Weights, Window};
pub use rounding::{Rounding, RoundingMode, RoundingUnit};
pub use schedule::Jump;
pub(crate) use schedule::{Prices, Schedule};
pub use source::{Clauses, Link, Rule, Source, SourceKind};
pub use terms::{Proration, Terms, Thresholds};

use crate::{BillMonth, Day, Lang, Message, msg};
use rust_decimal::Decimal;
use std::sync::Arc;

/// A plan that has passed validation.
#[derive(Debug)]
pub struct Plan {
    pub(crate) about: Arc<PlanFile>,
    /// One for each version: never empty, and oldest first.
    pub(crate) tariffs: Vec<Arc<Tariff>>,
}

/// One version, with the formula and terms that it refers to.
#[derive(Debug)]
pub(crate) struct Tariff {
    pub sheet: Arc<Version>,
    pub indexing: Indexing,
    pub terms: Arc<Terms>,
    /// The seasons, then the tables for all other months.
    pub schedules: Vec<Schedule>,
}

/// How a tariff follows fuel prices.
#[derive(Debug)]
pub(crate) enum Indexing {
    Formula(Arc<Formula>),
    Unknown,
    /// The prices already hold one month's adjustment.
    Included,
    None,
}

/// A month's cap on the average price. The ends differ where only its limits are known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct CapRange {
    pub low: Decimal,
    pub high: Decimal,
    pub likeliest: Decimal,
}

impl CapRange {
    /// Whether the cap may have been lifted altogether.
    pub fn is_open(self) -> bool {
        self.low < self.high && self.high >= adjustment::CEILING.into()
    }
}

impl Plan {
    pub fn id(&self) -> &str {
        &self.about.id
    }

    /// The file that the plan was read from.
    pub fn file(&self) -> &PlanFile {
        &self.about
    }

    pub fn name(&self, lang: Lang) -> String {
        self.title().render(lang)
    }

    pub(crate) fn title(&self) -> Message {
        match self.about.fictional {
            true => msg!("{0}（架空）", "{0} (fictional)", &self.about.name),
            false => Message::quoting(&self.about.name),
        }
    }

    /// The tariff for gas used on `day` and billed in `month`.
    pub(crate) fn tariff_on(&self, day: Day, month: BillMonth) -> Option<&Arc<Tariff>> {
        let started = self.tariffs.iter().rfind(|tariff| tariff.sheet.from.side_of(day, month).is_ge())?;
        started.sheet.until.is_none_or(|until| until.side_of(day, month).is_le()).then_some(started)
    }
}

impl Tariff {
    pub fn formula(&self) -> Option<&Formula> {
        match &self.indexing {
            Indexing::Formula(formula) => Some(formula),
            Indexing::Unknown | Indexing::Included | Indexing::None => None,
        }
    }

    pub fn assumes(&self, rule: Rule) -> bool {
        self.sheet.assumed.contains(&rule)
    }

    /// The tax that its adjustment holds: none, where its prices are before tax.
    pub(crate) fn tax_in_prices(&self, tax_rate: Decimal) -> Decimal {
        if self.sheet.tax_exclusive { Decimal::ZERO } else { tax_rate }
    }

    pub fn takes_subsidy(&self) -> bool {
        !matches!(self.sheet.subsidy, Some(SubsidyRule::Included | SubsidyRule::None))
    }

    pub fn gives_subsidy_in_steps(&self) -> bool {
        self.sheet.subsidy == Some(SubsidyRule::InSteps)
    }

    pub fn schedule_index(&self, month: BillMonth) -> usize {
        let in_season = |season: &Season| file::has_month(&season.months, month);
        self.sheet.seasons.iter().position(in_season).unwrap_or(self.sheet.seasons.len())
    }

    /// Whether the adjustment rests on something other than a formula that the source states.
    pub fn guesses_formula(&self) -> bool {
        matches!(self.indexing, Indexing::Unknown) || self.assumes(Rule::Adjustment)
    }

    pub fn cap(&self, month: BillMonth) -> Option<CapRange> {
        let caps = &self.sheet.caps;
        let index = caps.iter().rposition(|cap| cap.from.is_none_or(|from| from <= month))?;
        let (cap, range) = (&caps[index], self.cap_range(&caps[index])?);
        match (cap.price, cap.from.zip(caps.get(index + 1).and_then(|next| next.from))) {
            // Retailers that raise a cap do so in equal monthly steps, ending where the next known cap starts.
            (None, Some((first, next))) if range.low < range.high => {
                let (done, steps) = (month.months_since(first) + 1, next.months_since(first) + 1);
                let rise = (range.high - range.low) * Decimal::from(done) / Decimal::from(steps);
                let likeliest = range.low + self.formula()?.average_rounding.apply(rise);
                Some(CapRange { likeliest: likeliest.min(range.high), ..range })
            }
            _ if self.assumes(Rule::Cap) && month > self.sheet.source.confirmed => {
                Some(CapRange { high: adjustment::CEILING.into(), ..range })
            }
            _ => Some(range),
        }
    }

    pub fn cap_range(&self, cap: &Cap) -> Option<CapRange> {
        let known = match (cap.price, cap.percent_of_base, cap.unknown_between.as_slice()) {
            (price, _, [low, high]) => {
                let (low, high) = (low.get(), high.get());
                let likeliest = price.map_or((low + high) / Decimal::TWO, |price| price.get());
                return Some(CapRange { low, high, likeliest });
            }
            (Some(price), ..) => price.get(),
            (_, percent, _) => self.formula()?.base_price.get() * percent?.get() * Decimal::new(1, 2),
        };
        Some(CapRange { low: known, high: known, likeliest: known })
    }
}
