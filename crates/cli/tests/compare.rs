//! `compare`.

mod common;

use common::{Folder, PLAN, assert_has, cp932};
use serde_json::Value;

const USAGE: &str = "検針月,使用量\n2021年1月,30\n2021年2月,10\n2021年3月,-\n";
const AT_BASE_PRICE: &str = "compare --area toho --average 83350 --subsidy 0";

fn ranked<'a>(comparison: &'a Value, plan: &str) -> Option<&'a Value> {
    comparison["ranking"].as_array().unwrap().iter().find(|ranked| ranked["plan"] == plan)
}

#[test]
fn savings_are_measured_against_the_current_plan() {
    let folder = Folder::with("usage.csv", cp932(USAGE));
    folder.write("p.toml", PLAN);
    let run = folder.piping("usage.csv", &format!("{AT_BASE_PRICE} --current p.toml --json -"));
    assert_has(&run.err, "2021年3月");
    let comparison = run.json();
    // 6,400 + 2,800, against 1,649.38 + 164.30 × 30 and 759 + 208.82 × 10.
    assert_eq!(ranked(&comparison, "toho/made-up").unwrap()["total"], "9200");
    let rival = ranked(&comparison, "toho/rakuten-s").unwrap();
    assert_eq!([&rival["total"], &rival["saving"]], ["9425", "-225"]);
}

#[test]
fn flags_bring_in_business_plans_and_later_tariffs() {
    let folder = Folder::with("usage.csv", USAGE);
    let compare = |flags: &str| folder.run(&format!("{AT_BASE_PRICE} --json usage.csv {flags}")).json();
    let (business, later) = ("toho/mitsuuroko-marutoku-business", "toho/htb-majime");
    assert_eq!(ranked(&compare(""), later), None);
    // 1,509.43 + 160.57 × 30 and 721.05 + 199.99 × 10.
    assert_eq!(ranked(&compare("--tariffs-as-of 2026-05"), later).unwrap()["total"], "9046");
    assert_eq!(ranked(&compare("--tariffs-as-of 2026-05"), business), None);
    assert!(ranked(&compare("--tariffs-as-of 2026-05 --business"), business).is_some());
}

#[test]
fn one_months_fuel_price_can_stand_for_all() {
    let comparison =
        Folder::with("usage.csv", USAGE).run("compare --area toho --fuel-as-of 2025-12 --json usage.csv").json();
    // 東邦ガス published 6,511 yen for 29 m³ at 169.74 that month.
    assert_eq!(ranked(&comparison, "toho/tohogas-general").unwrap()["months"][0]["total"], (6511 + 170).to_string());
}

#[test]
fn its_csv_can_be_compared_again() {
    let folder = Folder::with("usage.csv", USAGE);
    let run = folder.run(&format!("{AT_BASE_PRICE} --csv usage.csv"));
    assert_has(&run.err, "toho/htb-majime");
    folder.write("again.csv", &run.out);
    assert_eq!(folder.run(&format!("{AT_BASE_PRICE} --csv again.csv")).succeeds(), run.succeeds());
}

#[test]
fn an_ambiguity_lists_flags_that_settle_it() {
    let folder = Folder::with("usage.csv", "month,usage,usage\n2021-01,10,30\n");
    let line = format!("{AT_BASE_PRICE} --json usage.csv");
    let refusal = folder.run(&line);
    let choices = refusal.err.lines().filter(|line| line.starts_with("  --usage-column"));
    let usage = |choice| folder.run(&format!("{line} {choice}")).json()["ranking"][0]["months"][0]["usage"].clone();
    assert_eq!(choices.map(usage).collect::<Vec<_>>(), ["10", "30"]);
    refusal.refuses("--usage-column 2");
}

#[test]
fn a_refusal_names_its_flag_or_file() {
    let folder = Folder::with("usage.csv", USAGE);
    let cases = [
        ("--area mars", "--area: "),
        ("--area toho --current tokyo/tokyogas-general", "--current: "),
        ("--area toho --tariffs-as-of soon", "--tariffs-as-of: "),
        ("--area toho --date-order x", "--date-order: "),
        ("--area toho --usage-column 0", "--usage-column: "),
        ("--area toho --unit-price 150", "--unit-price: "),
        ("--area toho --tariffs-as-of 1990-01", "No plan can be ranked"),
    ];
    for (flags, message) in cases {
        folder.english(&format!("compare usage.csv {flags}")).refuses(message);
    }
    folder.run("compare --area toho absent.csv").refuses("absent.csv: ");
}
