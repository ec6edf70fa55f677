//! Numbers with their signs, separators and units.

use super::fold::{take, take_while};
use super::fold_required;
use gasdai::{Code, Decimal, Error, Result, excerpt, msg};

/// What a number counts, which decides the units that it may carry.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Measure {
    Usage,
    Volume,
    Yen,
    Count,
}

pub(crate) const CUBIC_METRES: &[&str] =
    &["m3", "m^3", "立方メートル", "立方m", "立米", "cubic metres", "cubic metre", "cubic meters", "cubic meter"];
/// CP932 has the yen sign where ASCII has the backslash.
const YEN_MARKS: &[&str] = &["¥", "\\", "jp¥", "jpy"];
const YEN_WORDS: &[&str] = &["円", "yen", "jpy"];
const MINUS: &[&str] = &["-", "▲", "△"];
/// Room for the two places that sen add, within the 28 digits of a `Decimal`.
const MAX_DIGITS: u32 = 24;

enum Fault {
    NotANumber,
    Separator,
    TooLong,
    Unit,
}

/// A number without its sign: `digits` ÷ 10 ^ `scale`.
#[derive(Clone, Copy)]
struct Numeral {
    digits: i128,
    scale: u32,
}

pub(crate) fn read(text: &str, measure: Measure) -> Result<Decimal> {
    if let Some(plain) = plain(text) {
        return Ok(plain);
    }
    written(&fold_required(text)?, measure).map_err(|fault| refusal(fault, text, measure))
}

/// The quick route, for `30` and `157.55`.
fn plain(text: &str) -> Option<Decimal> {
    if !matches!(text.as_bytes(), [b'0'..=b'9', ..]) || text.len() > 18 {
        return None;
    }
    let (mut digits, mut scale) = (0, None);
    for (index, byte) in text.bytes().enumerate() {
        match byte {
            b'0'..=b'9' => digits = digits * 10 + i64::from(byte - b'0'),
            b'.' if scale.is_none() => scale = Some(text.len() - index - 1),
            _ => return None,
        }
    }
    Decimal::try_new(digits, scale.unwrap_or(0) as u32).ok()
}

fn written(mut rest: &str, measure: Measure) -> std::result::Result<Decimal, Fault> {
    let rest = &mut rest;
    let marked_first = take(rest, YEN_MARKS);
    let negative = !take(rest, &["+"]) && take(rest, MINUS);
    let marked = marked_first || take(rest, YEN_MARKS);
    let mut numeral = numeral(rest)?;
    match measure {
        Measure::Yen => numeral = yen_and_sen(numeral, rest, marked)?,
        _ if marked => return Err(Fault::Unit),
        Measure::Count => _ = take(rest, &["台", "個", "日間", "日", "人", "件"]),
        Measure::Usage => _ = take(rest, CUBIC_METRES) && take(rest, &["/月", "/month"]),
        Measure::Volume => _ = take(rest, CUBIC_METRES) && take(rest, &["/時間", "/時", "/hour", "/h"]),
    }
    match rest.as_bytes() {
        [] => {}
        [b'e', b'+' | b'-' | b'0'..=b'9', ..] | [b'0'..=b'9' | b'-' | b'+' | b'~' | b':' | b'*', ..] => {
            return Err(Fault::NotANumber);
        }
        [b'/', b'0'..=b'9', ..] => return Err(Fault::NotANumber),
        _ => return Err(Fault::Unit),
    }
    let digits = if negative { -numeral.digits } else { numeral.digits };
    Decimal::try_from_i128_with_scale(digits, numeral.scale).map_err(|_| Fault::TooLong)
}

fn numeral(rest: &mut &str) -> std::result::Result<Numeral, Fault> {
    let mut whole = take_while(rest, u8::is_ascii_digit).to_owned();
    let groupable = matches!(whole.as_bytes(), [b'1'..=b'9', ..]) && whole.len() <= 3;
    while let [mark @ (b',' | b' '), b'0'..=b'9', ..] = rest.as_bytes() {
        *rest = rest.get(1..).unwrap_or_default();
        let group = take_while(rest, u8::is_ascii_digit);
        if !groupable || group.len() != 3 {
            return Err(if *mark == b',' { Fault::Separator } else { Fault::NotANumber });
        }
        whole.push_str(group);
    }
    let fraction = rest.strip_prefix('.').map_or("", |after| {
        *rest = after;
        take_while(rest, u8::is_ascii_digit)
    });
    if whole.is_empty() && fraction.is_empty() {
        return Err(Fault::NotANumber);
    }
    if matches!(rest.as_bytes(), [b',' | b'.', ..]) {
        return Err(Fault::Separator);
    }
    if whole.len() + fraction.len() > MAX_DIGITS as usize {
        return Err(Fault::TooLong);
    }
    let scale = (fraction.len() as u32).checked_sub(exponent(rest)).ok_or(Fault::NotANumber)?;
    *rest = rest.trim_ascii_start();
    let digits = whole.bytes().chain(fraction.bytes()).fold(0, |sum, digit| sum * 10 + i128::from(digit - b'0'));
    Ok(Numeral { digits, scale })
}

/// Takes the `e+01` of a spreadsheet's `4.7E+01`. It may only move the point: `1.2E+03` has lost its last digits.
fn exponent(rest: &mut &str) -> u32 {
    let [b'e', b'+', b'0', digit @ b'0'..=b'9', ..] = *rest.as_bytes() else { return 0 };
    *rest = rest.get(4..).unwrap_or_default();
    (digit - b'0').into()
}

/// Reads what may follow the first number of a price.
fn yen_and_sen(mut amount: Numeral, rest: &mut &str, marked: bool) -> std::result::Result<Numeral, Fault> {
    if !marked && take(rest, &["銭"]) {
        amount.scale += 2;
    } else if take(rest, YEN_WORDS) && matches!(rest.as_bytes(), [b'0'..=b'9', ..]) {
        let sen = numeral(rest)?;
        if amount.scale > 0 || sen.scale > 2 || !take(rest, &["銭"]) {
            return Err(Fault::NotANumber);
        }
        let per_yen = 10i128.pow(sen.scale + 2);
        if sen.digits >= per_yen {
            return Err(Fault::NotANumber);
        }
        amount = Numeral { digits: amount.digits * per_yen + sen.digits, scale: sen.scale + 2 };
    }
    if take(rest, &["/"]) && !take(rest, CUBIC_METRES) && !take(rest, &["tonne", "ton", "t", "トン", "月", "month"])
    {
        return Err(Fault::Unit);
    }
    // A receipt closes its sum with a dash: ¥6,511-
    take(rest, if marked { &["(税込)", "-"] } else { &["(税込)"] });
    Ok(amount)
}

fn refusal(fault: Fault, text: &str, measure: Measure) -> Error {
    let text = excerpt(text);
    let (code, advice) = match (fault, measure) {
        (Fault::NotANumber, _) => (
            Code::InvalidValue,
            msg!(
                "「{0}」は数として読めません。30 や 1,234.5 のように書いてください。",
                "\"{0}\" is not a number. Write it like 30 or 1,234.5.",
                text
            ),
        ),
        (Fault::Separator, _) => (
            Code::Ambiguous,
            msg!(
                "「{0}」は桁区切りか小数点か分かりません。コンマは3桁ごと、小数点はピリオドで、1,234.5 のように書いてください。",
                "\"{0}\" could be read in two ways. Use a comma for thousands and a point for decimals, like 1,234.5.",
                text
            ),
        ),
        (Fault::TooLong, _) => {
            (Code::OutOfRange, msg!("「{0}」は桁が多すぎます。", "\"{0}\" has too many digits.", text))
        }
        (Fault::Unit, Measure::Count) => (
            Code::InvalidValue,
            msg!("「{0}」は単位を付けず、数だけにしてください。", "Give \"{0}\" as a number with no unit.", text),
        ),
        (Fault::Unit, Measure::Yen) => (
            Code::InvalidValue,
            msg!(
                "「{0}」は単位が違います。円で書いてください。",
                "\"{0}\" is in the wrong unit. Give it in yen.",
                text
            ),
        ),
        (Fault::Unit, Measure::Usage | Measure::Volume) => (
            Code::InvalidValue,
            msg!(
                "「{0}」は単位が違います。ガスの量を m³ で書いてください。",
                "\"{0}\" is in the wrong unit. Give the gas in m³.",
                text
            ),
        ),
    };
    Error::new(code, "", advice)
}
