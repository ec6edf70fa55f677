//! What a cell looks like, before anything is known of its column.

use crate::typed;
use crate::typed::date::{self, Parts};
use crate::typed::fold::fold;
use gasdai::Day;
use std::ops::RangeInclusive;

/// Years that a gas history can be from. Four digits outside them are taken for a number.
const LIKELY_YEARS: RangeInclusive<i32> = 1970..=2099;

/// A year on its own: `2024`, `令和6年`, `2024年度`.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Year {
    pub number: i32,
    /// A fiscal year (年度) runs from April to March.
    pub fiscal: bool,
}

impl Year {
    /// The calendar year of this year's `month`.
    pub fn of_month(self, month: u32) -> i32 {
        self.number + i32::from(self.fiscal && month <= 3)
    }
}

/// The year that `text` starts with, and the folded rest.
pub(super) fn leading_year(text: &str) -> Option<(Year, String)> {
    let folded = fold(text);
    let mut rest = folded.as_str();
    let number = match date::era_year(&mut rest) {
        Some(year) => year as i32,
        None => {
            let (digits, after) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
            rest = after;
            digits.parse().ok().filter(|year| LIKELY_YEARS.contains(year))?
        }
    };
    let fiscal = rest.starts_with("年度");
    let rest = rest.strip_prefix(if fiscal { "年度" } else { "年" }).unwrap_or(rest);
    Some((Year { number, fiscal }, rest.trim().to_owned()))
}

pub(super) fn year(text: &str) -> Option<Year> {
    leading_year(text).filter(|(_, rest)| rest.is_empty()).map(|(year, _)| year)
}

/// Whether a cell says that there is no value. That is never the same as zero.
pub(super) fn is_missing(text: &str) -> bool {
    const WORDS: &[&str] =
        &["na", "n/a", "#n/a", "null", "none", "nan", "なし", "不明", "未検針", "未定", "未確定", "?"];
    typed::is_blank(text) || WORDS.contains(&&*fold(text))
}

/// Whether a cell is, or is meant to be, a number or a date in figures.
pub(super) fn is_figure(text: &str) -> bool {
    fold(text).trim_start_matches(['¥', '\\', '-', '+', '▲', '△', '.', ' ']).starts_with(|c: char| c.is_ascii_digit())
}

/// Whether a cell is a month, a day or a period whatever column it is in. `12` and `47.5` are not.
pub(super) fn is_date(text: &str) -> bool {
    let folded = fold(text);
    let is_number =
        folded.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b',')) && folded.matches('.').count() < 2;
    if is_number && (folded.contains(',') || folded.find('.').unwrap_or(folded.len()) < 4) {
        return false;
    }
    let likely = |parts: &Parts| parts.year.is_none_or(|year| LIKELY_YEARS.contains(&year)) && parts.month <= 12;
    date::meanings(&folded).iter().flatten().any(likely) || ends_of_period(&folded).is_some()
}

/// The first and last day of folded text such as `2026年6月25日~7月24日`.
pub(super) fn ends_of_period(folded: &str) -> Option<(&str, &str)> {
    let is_day = |text: &str| date::meanings(text).iter().flatten().any(|parts| parts.day.is_some());
    let folded = folded.strip_suffix("まで").unwrap_or(folded);
    // A hyphen may also be inside a date, so each is tried.
    ["~", "から", " to ", "→", "-"].into_iter().find_map(|mark| {
        let halves = |(at, _)| (folded[..at].trim(), folded[at + mark.len()..].trim());
        folded.match_indices(mark).take(3).map(halves).find(|(from, to)| is_day(from) && is_day(to))
    })
}

/// The day that Excel stores as `serial`.
pub(super) fn serial_day(serial: i32) -> Option<Day> {
    const FIRST_OF_1970: i32 = 25_569;
    const FIRST_OF_2100: i32 = 73_051;
    let epoch = Day::new(1970, 1, 1).ok()?;
    (FIRST_OF_1970..FIRST_OF_2100).contains(&serial).then(|| epoch.plus(serial - FIRST_OF_1970))
}
