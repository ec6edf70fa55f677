//! Months and days in Japanese, Western and spreadsheet spellings.

use super::fold::{take, take_while};
use super::fold_required;
use gasdai::{BillMonth, Code, Day, Error, Result, excerpt, msg, refuse};

/// The order of the numbers in a date that does not show it, such as `01/02/2026`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateOrder {
    Ymd,
    Dmy,
    Mdy,
}

impl DateOrder {
    pub(crate) const ALL: [Self; 3] = [Self::Ymd, Self::Dmy, Self::Mdy];
}

/// As much of a date as was written, not yet checked against the calendar.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Parts {
    pub year: Option<i32>,
    pub month: u32,
    pub day: Option<u32>,
}

impl Parts {
    /// `text` is what was written, for the refusal.
    pub fn month(self, text: &str) -> Result<BillMonth> {
        self.day(text)?;
        BillMonth::new(self.required_year(text)?, self.month)
    }

    pub fn day(self, text: &str) -> Result<Option<Day>> {
        let year = self.required_year(text)?;
        self.day.map(|day| Day::new(year, self.month, day)).transpose()
    }

    fn required_year(self, text: &str) -> Result<i32> {
        match self.year {
            Some(year) => Ok(year),
            None => refuse!(
                InvalidValue,
                "",
                "「{0}」には年がありません。年も書いてください。",
                "\"{0}\" has no year. Write the year too.",
                excerpt(text)
            ),
        }
    }
}

/// Reads a date that means the same in every order that fits it. `example` goes into the refusal.
pub(super) fn read(text: &str, example: &str) -> Result<Parts> {
    if let Some(parts) = iso(text.as_bytes()) {
        return Ok(parts);
    }
    let folded = fold_required(text)?;
    let mut meanings = meanings(&folded).into_iter().flatten();
    let first = meanings.next().ok_or_else(|| unreadable(text, example))?;
    if meanings.any(|other| other != first) {
        refuse!(
            Ambiguous,
            "",
            "「{0}」は年・月・日の順番が分かりません。{1} のように書いてください。",
            "\"{0}\" does not show which number is the year, the month or the day. Write it like {1}.",
            excerpt(text),
            example
        );
    }
    Ok(first)
}

pub(crate) fn unreadable(text: &str, example: &str) -> Error {
    let advice = msg!(
        "「{0}」は年月や日付として読めません。{1} のように書いてください。",
        "\"{0}\" is not a month or a date. Write it like {1}.",
        excerpt(text),
        example
    );
    Error::new(Code::InvalidValue, "", advice)
}

/// The quick route, for `2026-04` and `2026-04-15`.
fn iso(text: &[u8]) -> Option<Parts> {
    let (year, month, day) = match text {
        [_, _, _, _, b'-', _, _] => (&text[..4], &text[5..], None),
        [_, _, _, _, b'-', _, _, b'-', _, _] => (&text[..4], &text[5..7], Some(value(&text[8..])?)),
        _ => return None,
    };
    Some(Parts { year: Some(value(year)? as i32), month: value(month)?, day })
}

fn value(digits: &[u8]) -> Option<u32> {
    if !(1..=8).contains(&digits.len()) {
        return None;
    }
    digits.iter().try_fold(0, |sum, digit| digit.is_ascii_digit().then(|| sum * 10 + u32::from(digit - b'0')))
}

/// What one number or word of a date can be.
#[derive(Clone, Copy)]
enum Piece {
    Year(u32),
    Month(u32),
    Day(u32),
    /// One digit: a month or a day.
    Short(u32),
    /// Two digits: a year, a month or a day.
    Any(u32),
}

/// What folded text means in each of [`DateOrder::ALL`].
pub(crate) fn meanings(folded: &str) -> [Option<Parts>; 3] {
    let pieces = pieces(folded).unwrap_or_default();
    DateOrder::ALL.map(|order| arrange(&pieces, order))
}

fn arrange(pieces: &[Piece], order: DateOrder) -> Option<Parts> {
    use Piece::{Any, Day, Month, Short, Year};
    let parts = |year: Option<u32>, month, day| Some(Parts { year: year.map(|year| year as i32), month, day });
    match *pieces {
        [Year(year), Month(month) | Short(month) | Any(month)]
        | [Month(month) | Short(month) | Any(month), Year(year)] => return parts(Some(year), month, None),
        [Year(year), Month(month) | Short(month) | Any(month), Day(day) | Short(day) | Any(day)]
        | [Day(day) | Short(day) | Any(day), Month(month), Year(year)]
        | [Month(month), Day(day) | Short(day) | Any(day), Year(year)] => return parts(Some(year), month, Some(day)),
        [Month(month), Day(day) | Short(day) | Any(day)] => return parts(None, month, Some(day)),
        [Month(month)] | [Short(month @ 1..) | Any(month @ 1..=12)] => return parts(None, month, None),
        _ => {}
    }
    let (year, month, day) = match (order, pieces) {
        (DateOrder::Ymd, &[year, month]) => (Some(year), month, None),
        (DateOrder::Ymd, &[year, month, day]) | (DateOrder::Dmy, &[day, month, year]) => (Some(year), month, Some(day)),
        (DateOrder::Mdy, &[month, day, year]) => (Some(year), month, Some(day)),
        (DateOrder::Dmy, &[day, month]) | (DateOrder::Mdy, &[month, day]) => (None, month, Some(day)),
        _ => return None,
    };
    let year = match year {
        None => None,
        Some(Year(year)) => Some(year),
        Some(Any(year)) => Some(2000 + year),
        Some(_) => return None,
    };
    let (Month(month) | Short(month @ 1..) | Any(month @ 1..=12)) = month else { return None };
    match day {
        None => parts(year, month, None),
        Some(Day(day) | Short(day @ 1..) | Any(day @ 1..=31)) => parts(year, month, Some(day)),
        Some(_) => None,
    }
}

fn pieces(mut rest: &str) -> Option<Vec<Piece>> {
    let rest = &mut rest;
    let mut pieces = Vec::with_capacity(3);
    if let Some(year) = era_year(rest) {
        pieces.push(Piece::Year(year));
        take(rest, &["年", ".", "/", "-"]);
    }
    while pieces.len() < 3 && !is_ending(rest) {
        let digits = take_while(rest, u8::is_ascii_digit);
        match value(digits.as_bytes()) {
            Some(number) if pieces.is_empty() && matches!(digits.len(), 6 | 8) => {
                let month = if digits.len() == 6 { number } else { number / 100 };
                pieces.extend([Piece::Year(month / 100), Piece::Month(month % 100)]);
                pieces.extend((digits.len() == 8).then_some(Piece::Day(number % 100)));
                take(rest, &["月"]);
                break;
            }
            Some(number) => pieces.push(numbered(number, digits.len(), rest)?),
            None if digits.is_empty() => pieces.push(Piece::Month(month_name(rest)?)),
            None => return None,
        }
        // Excel shows a month as Apr-26, whereas Apr 26 is a day.
        if let ([Piece::Month(_)], [b'-' | b'\'', year @ ..]) = (&pieces[..], rest.trim_ascii_start().as_bytes())
            && year.len() == 2
        {
            pieces.push(Piece::Year(2000 + value(year)?));
            return Some(pieces);
        }
        *rest = rest.trim_ascii_start();
        take(rest, &["/", "-", ".", ","]);
    }
    is_ending(rest).then_some(pieces)
}

/// The Western year for a leading `令和8`, `r8` or `平成元`.
pub(crate) fn era_year(text: &mut &str) -> Option<u32> {
    let mut rest = *text;
    let eras: [(&[&str], u32); 2] = [(&["令和", "令", "r.", "r"], 2018), (&["平成", "平", "h.", "h"], 1988)];
    let (_, before) = eras.into_iter().find(|(names, _)| take(&mut rest, names))?;
    let year = if take(&mut rest, &["元"]) { 1 } else { value(take_while(&mut rest, u8::is_ascii_digit).as_bytes())? };
    (1..100).contains(&year).then(|| {
        *text = rest.trim_ascii_start();
        before + year
    })
}

fn numbered(number: u32, digits: usize, rest: &mut &str) -> Option<Piece> {
    *rest = rest.trim_ascii_start();
    let named_year = take(rest, &["年"]);
    Some(match digits {
        4 => Piece::Year(number),
        // Below 20 it could as well be a year of Reiwa.
        2 if named_year && number >= 20 => Piece::Year(2000 + number),
        _ if named_year || digits > 2 => return None,
        _ if take(rest, &["月"]) => Piece::Month(number),
        _ if take(rest, &["日", "st", "nd", "rd", "th"]) => Piece::Day(number),
        1 => Piece::Short(number),
        _ => Piece::Any(number),
    })
}

fn month_name(rest: &mut &str) -> Option<u32> {
    const NAMES: &str = "january february march april may june july august september october november december";
    let word = take_while(rest, u8::is_ascii_lowercase).as_bytes();
    let mut names = NAMES.as_bytes().split(|&byte| byte == b' ');
    Some(1 + names.position(|name| word.len() >= 3 && name.starts_with(word))? as u32)
}

/// Whether `rest` holds only what may follow a date without changing it: a weekday, a time, `検針分`.
fn is_ending(mut rest: &str) -> bool {
    const WEEKDAYS: &[&str] =
        &["月", "火", "水", "木", "金", "土", "日", "mon", "tue", "wed", "thu", "fri", "sat", "sun"];
    let rest = &mut rest;
    *rest = rest.trim_ascii_start();
    if take(rest, &["("]) && !(take(rest, WEEKDAYS) && take(rest, &[")", "曜)", "曜日)"])) {
        return false;
    }
    take(rest, &["検針", "ご請求", "請求"]);
    take(rest, &["分", "度"]);
    rest.is_empty() || is_time(rest)
}

fn is_time(mut rest: &str) -> bool {
    let rest = &mut rest;
    take(rest, &["t"]);
    let hour = value(take_while(rest, u8::is_ascii_digit).as_bytes());
    let (Some(hour @ ..24), true) = (hour, take(rest, &[":"])) else { return false };
    take_while(rest, |byte| matches!(byte, b'0'..=b'9' | b':' | b'.' | b' '));
    // From 15:00 UTC it is already the next day in Japan.
    matches!(*rest, "" | "am" | "pm" | "+09:00" | "+0900" | "jst") || (hour < 15 && matches!(*rest, "z" | "+00:00"))
}
