//! `check`, `pack` and `schema`.

mod common;

use common::{Folder, PLAN, assert_has, cp932, repository, utf16};
use std::fs;

#[track_caller]
fn assert_finds(text: &str, status: i32, finding: &str) {
    let run = Folder::with("p.toml", text).english("check p.toml");
    assert_eq!(run.status, Some(status), "{run:?}");
    assert_has(&run.out, &format!("p.toml:{finding}"));
}

#[test]
fn each_fault_is_found_at_its_line_and_key() {
    let cases = [
        ("over = 20", "over = 25", "15: versions[0].tables[1].over: There is a gap"),
        ("over = 50", "over = 45", "16: versions[0].tables[2].over: This overlaps"),
        ("over = 50", "over = 50, up_to = 99", "16: versions[0].tables[2].up_to: There is a gap"),
        ("fictional", "fictionnal", "6: fictionnal: There is no such field"),
        ("basic = 1600", "basci = 1600", "15: versions[0].tables[1].basci: There is no such field"),
        ("source = {", "# {", "8: versions[0].source: This is required"),
        ("title = \"試験\"", "title = \"\"", "12: versions[0].source.title: This is required"),
        ("source = \"800", "# \"", "19: examples[0].source: This is required"),
        ("total = 2800", "total = 2801", "22: examples[0].expect.total: The example expects 2801"),
        ("usage = 10", "usage = -1", "21: examples[0].request.usage: "),
        ("formula = \"toho\"", "formula = \"tohoo\"", "10: versions[0].formula: There is no"),
        ("format = 1", "format = 2", "1: format: "),
        ("basic = 1600", "basic = 1,600", "15: This is not valid TOML"),
        ("area =", "area\u{3000}=", "5: This is not valid TOML. Replace \"\u{3000}\" (U+3000)"),
    ];
    for (right, wrong, finding) in cases {
        assert_finds(&PLAN.replace(right, wrong), 1, finding);
    }
}

#[test]
fn overlapping_versions_are_found() {
    let version = &PLAN[PLAN.find("[[versions]]").unwrap()..PLAN.find("[[examples]]").unwrap()];
    assert_finds(&format!("{PLAN}{version}"), 1, "24: versions[1].from: This overlaps");
}

#[test]
fn a_mistyped_digit_is_a_warning() {
    // 9 yen too much on each of 50 m³.
    let finding = "16: versions[0].tables[2]: warning: The charge jumps by 450.00 yen at 50 m³";
    assert_finds(&PLAN.replace("unit = 150", "unit = 159"), 0, finding);
}

#[test]
fn the_shipped_plans_pass_with_htbs_jump() {
    let folder = Folder::new();
    folder.copy("plans");
    let line =
        folder.read("plans/toho/htb-majime.toml").lines().position(|line| line.contains("name = \"D\"")).unwrap() + 1;
    let warning = format!("htb-majime.toml:{line}: versions[0].tables[3]: warning: The charge jumps by 913.11 yen");
    assert_has(&folder.english("check plans/").succeeds(), &warning);
}

#[test]
fn plans_inside_a_catalog_file_are_checked_too() {
    let nested = format!("format = 1\n[[plans]]\n{}", PLAN.replace("[[", "[[plans."));
    assert_finds(&nested.replace("2800", "2801"), 1, "24: plans[0].examples[0].expect.total: ");
    assert!(!Folder::with("p.toml", nested).run("pack p.toml").succeeds().contains("examples"));
}

#[test]
fn what_two_files_both_give_is_found() {
    let prices = "format = 1\n[[fuel_prices]]\nmonth = \"2041-01\"\nlng = 90000\nsource = \"made up\"\n";
    for (text, finding) in [(PLAN, "b.toml:2: id: "), (prices, "b.toml:3: fuel_prices[0].month: ")] {
        let folder = Folder::with("a.toml", text);
        folder.write("b.toml", text);
        assert_has(&folder.english("check a.toml b.toml").out, &format!("{finding}This is also given in a.toml"));
    }
}

#[test]
fn packing_keeps_the_later_month_of_complete_subsidies() {
    let folder = Folder::with("a.toml", "format = 1\nsubsidies_complete_through = \"2041-02\"");
    folder.write("b.toml", "format = 1\nsubsidies_complete_through = \"2041-01\"");
    assert_eq!(folder.run("pack .").json()["subsidies_complete_through"], "2041-02");
}

#[test]
fn folders_are_searched_for_plans_alone() {
    let folder = Folder::new();
    for name in ["Cargo.toml", ".git/a.toml", "target/a.toml", "._a.toml", "notes.txt"] {
        folder.write(name, "not a plan");
    }
    folder.english("check .").refuses("no .toml file");
    folder.english("check absent").refuses("absent: ");
    folder.write("deep/er/p.toml", PLAN);
    let run = folder.english("check . deep/er/p.toml");
    assert_eq!((run.status, &*run.err), (Some(0), "plans: 1, examples: 1, errors: 0, warnings: 0\n"));
}

#[test]
fn files_from_windows_editors_pack_the_same() {
    let pack = |bytes: Vec<u8>| Folder::with("p.toml", bytes).run("pack p.toml").json();
    let windows = PLAN.replace('\n', "\r\n");
    for bytes in [format!("\u{feff}{windows}").into_bytes(), cp932(&windows), utf16(&windows)] {
        assert_eq!(pack(bytes), pack(PLAN.into()));
    }
}

#[test]
fn pack_leaves_the_old_catalog_when_it_refuses() {
    let folder = Folder::with("p.toml", PLAN.replace("2800", "2801"));
    folder.write("catalog.json", "old");
    folder.run("pack p.toml").refuses("p.toml:22: ");
    folder.run("pack p.toml -o catalog.json").refuses("p.toml:22: ");
    assert_eq!(folder.read("catalog.json"), "old");
}

#[test]
fn a_damaged_packed_catalog_is_reported_as_json() {
    for text in ["", "// prices\n{\"format\": 1}", "<!doctype html>"] {
        Folder::with("catalog.json", text).english("plans --catalog catalog.json").refuses("not valid JSON");
    }
}

#[test]
fn generated_files_are_current() {
    let folder = Folder::new();
    folder.copy("examples/retailer/plans");
    let generated = [
        ("schema plan", "docs/schema/plan.schema.json"),
        ("schema catalog", "docs/schema/catalog.schema.json"),
        ("pack examples/retailer/plans", "examples/retailer/catalog.json"),
    ];
    for (command, file) in generated {
        let stored = fs::read_to_string(repository().join(file)).unwrap();
        assert!(folder.run(command).succeeds().lines().eq(stored.lines()), "run: gasdai {command} > {file}");
    }
}
