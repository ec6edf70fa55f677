//! The components that the app and the widget share. A component's styles are in the `.css` file beside its own.
//!
//! One that only shows a result takes it as a plain value and calls no browser API. Given a new value, Leptos patches
//! the nodes that differ. One that holds focus takes signals, and is built once.
//!
//! A reactive closure ends in `.into_any()`: each other type that one returns adds its own effect code to the download.

mod answer;
mod badge;
mod bill_lines;
pub mod chart;
mod clock;
mod context;
mod disclosure;
mod excluded;
pub mod field;
mod finding;
mod hint;
mod lines;
mod notes;
pub mod ranges;
mod sentence;
mod show;
mod steps;
mod sureness;
mod table;
mod total;
pub mod words;

pub use answer::{Answer, Refusal};
pub use badge::Badge;
pub use bill_lines::{BillLines, Provenance};
pub use clock::this_month;
pub use context::{Outcome, provide_refusal, provide_surroundings, use_all_fields, use_catalog, use_lang, use_outcome};
pub use disclosure::{Disclosure, LazyDisclosure, open_on_fault};
pub use excluded::ExcludedPlans;
pub use finding::Finding;
pub use hint::Hint;
pub use lines::Line;
pub use notes::{Notes, TextList, Warnings};
pub use sentence::Sentence;
pub use show::Show;
pub use steps::Steps;
pub use sureness::{StaleTable, Sureness, SurenessMark};
pub use table::Table;
pub use total::Total;
