//! The steps are worked through as a reader would: from their text, in exact fractions.

use super::cases::*;
use crate::support::*;
use gasdai::Decimal;
use std::{iter::Peekable, str::SplitWhitespace};

/// Numerator and positive denominator.
#[derive(Clone, Copy)]
struct Fraction(i128, i128);

impl Fraction {
    fn of(text: &str) -> Self {
        let number: Decimal = text.replace([',', '%'], "").parse().unwrap_or_else(|_| panic!("{text} is no number"));
        Self(number.mantissa(), 10i128.pow(number.scale()) * if text.ends_with('%') { 100 } else { 1 })
    }

    fn rounded(self, mode: &str, unit: Fraction) -> Decimal {
        let (top, bottom) = (self.0.abs() * unit.1, self.1 * unit.0);
        let units = match mode {
            "cut" => top / bottom,
            "rounded up" => (top + bottom - 1) / bottom,
            "rounded half-up" => (2 * top + bottom) / (2 * bottom),
            _ => panic!("{mode} is no rounding"),
        };
        Decimal::from(units * self.0.signum() * unit.0) / Decimal::from(unit.1)
    }
}

type Words<'a> = Peekable<SplitWhitespace<'a>>;

fn sum(words: &mut Words) -> Fraction {
    let mut total = product(words);
    while let Some(sign) = words.next_if(|word| ["+", "−"].contains(word)) {
        let term = product(words);
        total = Fraction(total.0 * term.1 + if sign == "+" { 1 } else { -1 } * term.0 * total.1, total.1 * term.1);
    }
    total
}

fn product(words: &mut Words) -> Fraction {
    let mut total = factor(words);
    while let Some(sign) = words.next_if(|word| ["×", "÷"].contains(word)) {
        let Fraction(top, bottom) = factor(words);
        let (top, bottom) = if sign == "×" { (top, bottom) } else { (bottom, top) };
        total = Fraction(total.0 * top, total.1 * bottom);
    }
    total
}

fn factor(words: &mut Words) -> Fraction {
    match words.next().unwrap() {
        "(" => {
            let inner = sum(words);
            assert_eq!(words.next(), Some(")"));
            inner
        }
        word => Fraction::of(word),
    }
}

/// The arithmetic in a step's English formula, with spaces around every token.
fn arithmetic(step: &Json) -> String {
    let text = step["formula"].as_str().unwrap();
    if let Some((one, other)) = text.strip_prefix("The lower of ").and_then(|rest| rest.split_once(" and the cap, ")) {
        return [one, other].map(|side| number(&side.replace(',', "").into())).iter().min().unwrap().to_string();
    }
    let text = text.rsplit(": ").next().unwrap().split(" →").next().unwrap();
    let spaced = text.replace("m³", "").replace('(', " ( ").replace(')', " ) ");
    spaced.replace("limited to", "").replace("none without usage", "0")
}

/// Checks each step's arithmetic and rounding, and that the steps feed one another up to the bill's total.
fn work_through(request: &Json) {
    let found = bill(with(request, json!({"explain": true, "lang": "en"})));
    let mut results: Vec<(&str, Decimal)> = Vec::new();
    for step in items(&found["steps"]) {
        let (id, text) = (step["id"].as_str().unwrap(), arithmetic(step));
        assert!(!step["clause"].as_str().unwrap().is_empty(), "{step}");
        if ["days", "suspended-days"].contains(&id) || text.contains("÷ 0 ") || text.ends_with("÷ 0") {
            continue;
        }
        let mut words = text.split_whitespace().peekable();
        let exact = sum(&mut words);
        assert_eq!(words.next(), None, "{step}");
        let close = exact.rounded("cut", Fraction(1, 10i128.pow(12))) - number(&step["before"]);
        assert!(close.abs() < Decimal::new(1, 12), "{step}");
        let after = match step["rounding"].as_str().and_then(|rounding| rounding.split_once(" to ")) {
            Some((mode, unit)) => {
                exact.rounded(mode, Fraction::of(unit.trim_end_matches(" yen").trim_end_matches(" m³")))
            }
            None => number(&step["before"]),
        };
        assert_eq!(after, number(&step["after"]), "{step}");
        let operands: Vec<Decimal> = text.split(' ').filter_map(|word| word.replace(',', "").parse().ok()).collect();
        for input in inputs(id, &results) {
            assert!(operands.iter().any(|operand| operand.abs() == input.abs()), "{input} is not used in {step}");
        }
        results.push((id, after));
    }
    for id in ["charge", "total", "tax"] {
        assert_eq!(latest(&results, &[id]), Some(number(&found[id])), "{found}");
    }
    assert_eq!(found["total"], bill(request.clone())["total"]);
}

fn latest(results: &[(&str, Decimal)], ids: &[&str]) -> Option<Decimal> {
    results.iter().rfind(|(id, _)| ids.contains(id)).map(|(_, value)| *value)
}

/// The earlier results that a step must be made from. Steps that each part of a period has are left to the sums.
fn inputs(id: &str, results: &[(&str, Decimal)]) -> Vec<Decimal> {
    let all = |id: &str| results.iter().filter(|result| result.0 == id).map(|result| result.1).sum();
    let from: &[&str] = match id {
        "charge" => return vec![all("basic-charge"), all("usage-charge")],
        "difference" => &["average", "cap"],
        "adjustment" => &["difference"],
        "adjusted-unit-price" => &["adjustment"],
        "unit-price" => &["adjustment", "adjusted-unit-price"],
        "usage-charge" => &["unit-price"],
        "before-tax" => &["charge"],
        "total" => &["charge", "before-tax"],
        "tax" => &["total", "before-tax"],
        _ => &[],
    };
    latest(results, from).into_iter().collect()
}

#[test]
fn the_steps_reproduce_the_total_on_shipped_plans() {
    for_all(1000, any_bill(), |(tariff, case)| {
        if tariff.bill(case).is_some() {
            work_through(&request(tariff.plan, case));
        }
    });
}

#[test]
fn the_steps_reproduce_the_total_with_discounts_splits_and_added_tax() {
    for_all(500, unusual_bill(), |request| work_through(&request));
}
