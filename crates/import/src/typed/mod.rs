//! Numbers and dates as people type them, in form fields and cells alike.
//!
//! A refusal has an empty field, for the caller to fill with [`gasdai::Error::within`].
//!
//! ```
//! use gasdai::Adjustment;
//! use gasdai_import::typed;
//!
//! assert_eq!(typed::usage("３０㎥")?.to_string(), "30");
//! assert_eq!(typed::month("令和8年4月分")?.to_string(), "2026-04");
//! let adjustment: Adjustment = typed::yen("▲3円66銭")?;
//! assert_eq!(adjustment.to_string(), "-3.66");
//! # Ok::<(), gasdai::Error>(())
//! ```

pub(crate) mod date;
pub(crate) mod fold;
pub(crate) mod quantity;

use gasdai::{BillMonth, CubicMetres, Day, Error, Figure, Result, excerpt, refuse};
use quantity::Measure;

/// Gas used: `30`, `３０㎥`, `1,234.5 m3`.
pub fn usage(text: &str) -> Result<CubicMetres> {
    Figure::new(quantity::read(text, Measure::Usage)?)
}

/// A meter reading or a flow: as [`usage`], and `6 m3/h`.
pub fn volume<const MIN: i64, const MAX: i64, const DECIMALS: u32>(text: &str) -> Result<Figure<MIN, MAX, DECIMALS>> {
    Figure::new(quantity::read(text, Measure::Volume)?)
}

/// A sum or a price: `¥6,511`, `▲3.66`, `157円55銭`, `157.55円/㎥`, `85,350円/t`.
pub fn yen<const MIN: i64, const MAX: i64, const DECIMALS: u32>(text: &str) -> Result<Figure<MIN, MAX, DECIMALS>> {
    Figure::new(quantity::read(text, Measure::Yen)?)
}

/// A count: `2`, `２台`.
pub fn number<const MIN: i64, const MAX: i64, const DECIMALS: u32>(text: &str) -> Result<Figure<MIN, MAX, DECIMALS>> {
    Figure::new(quantity::read(text, Measure::Count)?)
}

/// A month: `202604`, `2026/4`, `2026年4月分`, `R8.4`, `Apr-26`, or any day in it.
pub fn month(text: &str) -> Result<BillMonth> {
    date::read(text, "2026-04")?.month(text)
}

/// A day: `20260415`, `2026/4/15`, `令和8年4月15日`, `15 Apr 2026`.
pub fn day(text: &str) -> Result<Day> {
    match date::read(text, "2026-04-15")?.day(text)? {
        Some(day) => Ok(day),
        None => refuse!(
            InvalidValue,
            "",
            "「{0}」には日がありません。2026-04-15 のように書いてください。",
            "\"{0}\" has no day. Write it like 2026-04-15.",
            excerpt(text)
        ),
    }
}

/// Whether nothing was entered: only spaces, or the dash that stands for an empty cell.
pub fn is_blank(text: &str) -> bool {
    text.chars().filter_map(fold::narrow).all(|letter| matches!(letter, ' ' | '-' | 'ー' | 'ｰ' | '\''))
}

/// [`fold::fold`], for a value that has to be there.
fn fold_required(text: &str) -> Result<String> {
    if is_blank(text) { Err(Error::missing("")) } else { Ok(fold::fold(text)) }
}
