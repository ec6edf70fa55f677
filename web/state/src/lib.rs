//! What a visitor has entered, in small groups of signals. Each [`Field`] keeps the text that was typed, so nothing is
//! lost to a failed parse.
//!
//! No browser is needed here, which lets links, saved history and requests be tested and fuzzed natively.

mod check;
mod comparison;
mod contract;
mod embed;
mod field;
pub mod grid;
mod history;
mod kind;
pub mod link;
mod own_plan;
mod past;
mod period;
mod prefectures;
mod requests;
mod route;
pub mod saved;
mod search;
mod slip;
mod state;
mod text;

pub use check::{Search, SlipCheck, Standing};
pub use comparison::{Basis, ComparisonFields, EarlierBillFields};
pub use contract::ContractFields;
pub use embed::EmbedFields;
pub use field::{AllFields, Field, any_filled};
pub use history::HistoryFields;
pub use kind::{Choice, Kind};
pub use own_plan::{FormulaFields, OWN_PLAN, OwnPlanFields, Pasted, SeasonFields, UNANSWERED};
pub use period::PeriodFields;
pub use prefectures::prefectures;
pub use requests::Requests;
pub use route::{Place, Route};
pub use search::find_plans;
pub use slip::{FuelFields, ReadingFields, SlipFields};
pub use state::{HOUSEHOLD_SIZES, State};
pub use text::split_around;
