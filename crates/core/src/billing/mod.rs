//! From a request to a bill, one module for each rule.
//!
//! [`Rates`] settles everything about a month that does not depend on usage. It then prices any usage, and records
//! the steps if asked: the explanation is the calculation itself, not a retelling.

mod adjustment;
mod bill;
mod charges;
mod discount;
mod doubt;
mod footing;
mod fuel;
mod notes;
mod proration;
mod rates;
mod request;
mod slip_fuel;
mod steps;
mod subsidy;
mod totals;

pub(crate) use adjustment::{Adjuster, Averages};
pub use bill::{Bill, BillPart, BillSource, Range};
pub use charges::Charges;
pub(crate) use charges::unit_price;
pub(crate) use footing::Footing;
pub(crate) use fuel::FuelBasis;
pub(crate) use notes::{Caveat, assumption};
pub use notes::{Note, NoteCode};
pub(crate) use rates::Query;
pub use rates::Rates;
pub use request::{BillRequest, Fuel, MeterSwap, Period, PeriodKind, Readings, Suspension};
pub(crate) use slip_fuel::SlipFuel;
pub(crate) use steps::Trace;
pub use steps::{Step, StepId};
pub(crate) use subsidy::MonthSubsidy;
pub use totals::Totals;
