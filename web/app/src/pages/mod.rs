//! One component for each route.

mod about;
mod bill;
mod bill_details;
mod change;
mod compare;
mod embed;
mod history;
mod paste;
mod plan;
mod plans;

pub use about::AboutPage;
pub use bill::BillPage;
pub use bill_details::{BillDetails, BillOptions};
pub use change::ChangePage;
pub use compare::ComparePage;
pub use embed::EmbedPage;
pub use history::HistoryPage;
pub use paste::PastePage;
pub use plan::PlanPage;
pub use plans::{PlanList, PlansPage};
