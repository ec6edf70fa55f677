//! Plans: the file format, and the validated form that billing uses.

mod file;
mod formula;
mod rounding;
mod schedule;
mod source;
mod terms;
pub(crate) mod validate;

pub use file::{
    Boundary, Cap, Discount, DiscountBase, Example, Format, GasQuality, Limits, PlanFile, Season, Table, UsageNote,
    Version,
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
    None,
}

/// A month's cap on the average price. The ends differ where only its limits are known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct CapRange {
    pub low: Decimal,
    pub high: Decimal,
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
            Indexing::Unknown | Indexing::None => None,
        }
    }

    pub fn assumes(&self, rule: Rule) -> bool {
        self.sheet.assumed.contains(&rule)
    }

    pub fn schedule_index(&self, month: BillMonth) -> usize {
        let in_season = |season: &Season| season.months.iter().any(|number| number.count() as u32 == month.number());
        self.sheet.seasons.iter().position(in_season).unwrap_or(self.sheet.seasons.len())
    }

    pub fn cap(&self, month: BillMonth) -> Option<CapRange> {
        self.cap_range(self.sheet.caps.iter().rfind(|cap| cap.from.is_none_or(|from| from <= month))?)
    }

    pub fn cap_range(&self, cap: &Cap) -> Option<CapRange> {
        let known = match (cap.price, cap.percent_of_base, cap.unknown_between.as_slice()) {
            (_, _, [low, high]) => return Some(CapRange { low: low.get(), high: high.get() }),
            (Some(price), ..) => price.get(),
            (_, percent, _) => self.formula()?.base_price.get() * percent?.get() * Decimal::new(1, 2),
        };
        Some(CapRange { low: known, high: known })
    }
}
