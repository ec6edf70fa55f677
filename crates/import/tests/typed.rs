//! Values as people type them.

use gasdai::{Code, Count, Figure, Lang, Reading, Result};
use gasdai_import::typed;
use std::fmt::{Debug, Display};

fn price(text: &str) -> Result<Figure<-1_000, 1_000_000, 4>> {
    typed::yen(text)
}

/// Each case is the expected value and its spellings, separated by `|`.
fn assert_reads<T: Display>(read: fn(&str) -> Result<T>, cases: &[(&str, &str)]) {
    for (expected, spellings) in cases {
        for text in spellings.split('|') {
            assert_eq!(read(text).map(|value| value.to_string()), Ok(expected.to_string()), "{text}");
        }
    }
}

/// Each case is the code, words of the English message, and inputs separated by `|`.
fn assert_refuses<T: Debug>(read: fn(&str) -> Result<T>, cases: &[(Code, &str, &str)]) {
    for (code, cause, inputs) in cases {
        for text in inputs.split('|') {
            let error = read(text).expect_err(text);
            assert_eq!((error.code(), error.field()), (*code, ""), "{text}");
            assert!(error.message(Lang::En).contains(cause), "{text}: {error}");
        }
    }
}

#[test]
fn usage_is_read_in_any_width_with_or_without_its_unit() {
    assert_reads(
        typed::usage,
        &[
            (
                "30",
                "30|３０|30㎥|30 m3|30M3|３０ｍ３|30m³|30立方メートル|30立米|　30\u{a0}|\u{200b}30|030|30.|30.00|3.0E+01|+30|'30|30㎥/月",
            ),
            ("1234.5", "1,234.5|１，２３４．５|１、２３４。５|1\u{a0}234.5"),
            ("0.5", "0.5|.5"),
            ("1.234", "1.234"),
            ("0", "0|-0"),
        ],
    );
}

#[test]
fn doubtful_usage_is_refused_with_the_cause() {
    assert_refuses(
        typed::usage,
        &[
            (Code::MissingField, "required", "| |-|－|ー"),
            (Code::Ambiguous, "two ways", "1,23|1,2345|0,123|1234,567|1.234,5|1.234.567|30,|,300"),
            (Code::InvalidValue, "wrong unit", "30kWh|30円|¥30|30㎡|30 L|30m3/h|3万|30%"),
            (Code::InvalidValue, "not a number", "abc|NaN|1e3|1.2E+03|30 40|30-40|30~40|1/2|30m30|.|(30)|--3"),
            (Code::InvalidValue, "decimal places", "1.2345"),
            (Code::OutOfRange, "from 0 to", "-1|▲1|800001"),
            (Code::OutOfRange, "too many digits", "1234567890123456789012345678901234567890"),
        ],
    );
}

#[test]
fn readings_flows_and_counts_take_their_own_units() {
    assert_reads::<Reading>(typed::volume, &[("1227", "1,227|01227|1227㎥"), ("6", "6m3/h|６㎥／時")]);
    assert_reads::<Count<1, 99>>(typed::number, &[("2", "2|２|2台")]);
    assert_refuses::<Count<1, 99>>(
        typed::number,
        &[(Code::InvalidValue, "no unit", "2円|2m3"), (Code::InvalidValue, "whole", "1.5")],
    );
}

#[test]
fn yen_is_read_with_marks_signs_and_sen() {
    assert_reads(
        price,
        &[
            ("6511", "¥6,511|￥６，５１１|6,511円|\\6,511|6511 yen|JPY 6,511|¥6,511-|6,511円（税込）"),
            ("-3.66", "▲3.66|△3.66|−3.66|－３．６６|ー3.66|-¥3.66|¥-3.66|▲ 3円66銭|▲3.66円/㎥"),
            ("157.55", "157円55銭|157.55円／m3|157円55銭/㎥|157.55 yen / m³"),
            ("157.05", "157円5銭|157円05銭"),
            ("0.081", "8.1銭"),
            ("85350", "85,350円/t|85,350円／トン"),
        ],
    );
    assert_refuses(
        price,
        &[
            (Code::InvalidValue, "wrong unit", "30㎥|30円/kWh|85円/kg|9万円|30円/"),
            (Code::InvalidValue, "not a number", "157円55|157円155銭|157.5円5銭|$30|3.66-|▲-3"),
        ],
    );
}

#[test]
fn months_are_read_in_every_usual_spelling() {
    assert_reads(
        typed::month,
        &[
            (
                "2026-04",
                "2026-04|202604|2026/4|2026.4|２０２６ー０４|2026年4月分|2026年 4月 検針分|2026年04月度|26年4月|4/2026",
            ),
            ("2026-04", "令和8年4月|令和８年４月分|㋿8年4月|R8.4|r08/04|Ｒ８．４|R8年4月"),
            ("2026-04", "Apr-26|APR-26|Apr '26|April 2026|Apr. 2026|2026-Apr|2026/4/1|2026-04-30 00:00:00"),
            ("2019-05", "令和元年5月|R1.5"),
            ("2019-04", "平成31年4月|H31.4"),
        ],
    );
    assert_refuses(
        typed::month,
        &[
            (Code::Ambiguous, "which number", "26/4|26-Apr|04/05/2026"),
            (Code::InvalidValue, "no year", "4月|4|April|Apr 26"),
            (Code::InvalidValue, "no month 13", "2026-13|202613"),
            (Code::InvalidValue, "no day 30", "2026/2/30"),
            (Code::InvalidValue, "not a month", "2026|20264|8年4月|R0.4|2026年度4月|2026/4~2026/5|soon|2026-04-15-1"),
            (Code::OutOfRange, "1900", "0000-04|9999/4|260415"),
        ],
    );
}

#[test]
fn days_are_read_unless_their_order_is_in_doubt() {
    assert_reads(
        typed::day,
        &[
            (
                "2026-04-15",
                "2026-04-15|20260415|2026/4/15|2026.4.15|２０２６・４・１５|2026年4月15日（水）|令和8年4月15日|R8.4.15",
            ),
            ("2026-04-15", "15/4/2026|4/15/2026|4/15/26|15 Apr 2026|April 15th, 2026|15-Apr-2026"),
            ("2026-04-15", "2026/4/15 9:30|2026-04-15T23:00:00+09:00|2026-04-15T00:00:00.000Z"),
            ("2026-04-04", "4/4/2026"),
        ],
    );
    assert_refuses(
        typed::day,
        &[
            (Code::Ambiguous, "which number", "4/5/2026|26/4/15|26/4/31"),
            (Code::InvalidValue, "no day", "2026-04|2026-02-29"),
            (Code::InvalidValue, "no year", "4月15日|4/15"),
            (Code::InvalidValue, "not a month or a date", "2026-04-15T15:00:00Z|13/13/2026"),
        ],
    );
}

#[test]
fn a_dash_is_blank_and_zero_is_not() {
    assert!(["", " 　", "-", "－", "―", "ー", "--", "\u{feff}"].into_iter().all(typed::is_blank));
    assert!(!["0", "-1", "x"].into_iter().any(typed::is_blank));
}
