//! Japanese city-gas bills, exact to the yen, with every step explained.

mod amount;
mod calendar;
pub mod data;
mod error;
mod message;

pub use amount::{Adjustment, Count, CubicMetres, Figure, Percent, Reading, Subsidy, Sum, TonnePrice, UnitPrice, Yen};
pub use calendar::{BillMonth, Day};
pub use error::{Code, Error, Result};
pub use message::{Arg, Lang, Message, Text, excerpt};
pub use rust_decimal::Decimal;
