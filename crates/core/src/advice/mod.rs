//! Questions that take more than one bill to answer.

mod audit;
mod change;
mod compare;
mod curves;
mod entrants;
mod footing;
mod lineup;
mod sheet;
mod slip;
mod year;

pub use audit::{Audit, Cause, CauseCode, Verdict};
pub use change::{Change, ChangeRequest};
pub use compare::{CompareRequest, Comparison, MonthTotal, Ranked, UsageRow};
pub use curves::{Crossing, Curve, Curves, FuelCurvesRequest, UsageCurvesRequest};
pub use lineup::{Excluded, Scope};
pub use sheet::{FormulaInfo, PlanSheet, QuickRow, TableInfo};
pub use slip::{Slip, SlipReading};
pub use year::{Household, YearComparison, YearMonth, YearRequest};
