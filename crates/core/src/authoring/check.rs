//! Checking a set of files together, and packing them into one catalog.

use super::examples;
use super::toml::Document;
use crate::catalog::CatalogFile;
use crate::data::{Read, Value};
use crate::plan::validate::Faults;
use crate::plan::{Format, Plan, PlanFile};
use crate::{Catalog, Code, Error, msg};

const MAX_FILE_BYTES: usize = 4_000_000;
const MAX_UNKNOWN_KEYS: usize = 50;

/// A TOML file: a plan, or shared and market data in the catalog's shape.
#[derive(Clone, Debug)]
pub struct SourceFile {
    pub name: String,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

#[derive(Clone, Debug)]
pub struct Finding {
    pub severity: Severity,
    pub file: String,
    pub line: usize,
    /// Its field is the key at fault.
    pub problem: Error,
}

#[derive(Debug)]
pub struct Report {
    pub findings: Vec<Finding>,
    /// The base catalog with the files laid over it.
    pub catalog: Catalog,
    pub plans: usize,
    pub examples: usize,
    packed: Vec<(String, Value)>,
}

impl Report {
    pub fn has_errors(&self) -> bool {
        self.findings.iter().any(|finding| finding.severity == Severity::Error)
    }

    /// The files as one JSON catalog, without their examples. `None` where they have errors.
    pub fn packed(&self) -> Option<Value> {
        (!self.has_errors()).then(|| Value::Map(self.packed.clone()))
    }

    fn add(&mut self, severity: Severity, file: &Parsed, problems: impl IntoIterator<Item = Error>) {
        for problem in problems {
            let line = file.document.line(problem.field());
            self.findings.push(Finding { severity, file: file.name.to_owned(), line, problem });
        }
    }

    /// Reads a file, reporting every unknown key and the first fault of any other kind.
    fn read<T: Read>(&mut self, file: &mut Parsed) -> Option<T> {
        for _ in 0..MAX_UNKNOWN_KEYS {
            let error = match T::read(&file.document.value) {
                Ok(typed) => return Some(typed),
                Err(error) => error,
            };
            self.add(Severity::Error, file, [error.clone()]);
            file.document.remove(error.field()).filter(|()| error.code() == Code::UnknownField)?;
        }
        None
    }

    fn pack(&mut self, key: &str, value: Value) {
        match (self.packed.iter_mut().find(|(known, _)| known == key), value) {
            (Some((_, Value::List(items))), Value::List(more)) => items.extend(more),
            (Some((_, earlier)), value) => *earlier = value,
            (None, value) => self.packed.push((key.to_owned(), value)),
        }
    }

    fn pack_plan(&mut self, mut plan: Value) {
        if let Value::Map(entries) = &mut plan {
            entries.retain(|(key, _)| key != "examples");
        }
        self.pack("plans", Value::List(vec![plan]));
    }
}

struct Parsed<'a> {
    name: &'a str,
    document: Document,
}

/// Validates `files` on top of `base`, runs their examples, and looks for jumps at table edges.
pub fn check(files: &[SourceFile], base: &Catalog) -> Report {
    let packed = vec![("format".to_owned(), Value::Number(Format::CURRENT.to_owned()))];
    let mut report = Report { findings: Vec::new(), catalog: base.clone(), plans: 0, examples: 0, packed };
    let mut parsed = Vec::new();
    for SourceFile { name, text } in files {
        let too_large = || {
            (
                1,
                Error::new(
                    Code::TooLarge,
                    "",
                    msg!(
                        "ファイルが大きすぎます（上限 {0} バイト）。",
                        "The file is too large: the limit is {0} bytes.",
                        MAX_FILE_BYTES
                    ),
                ),
            )
        };
        match if text.len() > MAX_FILE_BYTES { Err(too_large()) } else { Document::parse(text) } {
            Ok(document) => parsed.push(Parsed { name, document }),
            Err((line, problem)) => {
                report.findings.push(Finding { severity: Severity::Error, file: name.clone(), line, problem })
            }
        }
    }
    let has = |file: &Parsed, key: &str| file.document.value.get(key).is_some();
    let (plan_files, mut data_files): (Vec<_>, Vec<_>) =
        parsed.into_iter().partition(|file| ["id", "versions", "retailer"].iter().any(|key| has(file, key)));
    // Published adjustments are read with the tax rate, and plans with everything else.
    data_files.sort_by_key(|file| (!has(file, "tax_rates"), has(file, "plans")));
    for mut file in data_files {
        add_data(&mut report, &mut file);
    }
    let mut added: Vec<(Parsed, PlanFile)> = Vec::new();
    for mut file in plan_files {
        let Some(plan) = report.read::<PlanFile>(&mut file) else { continue };
        let mut faults = Faults::default();
        match added.iter().find(|(_, other)| other.id == plan.id) {
            Some((other, _)) => faults.add("id", msg!("{0} と同じIDです。", "{0} has the same id.", other.name)),
            None => report.catalog.add_plan(plan.clone(), &mut faults),
        }
        if faults.0.is_empty() {
            report.pack_plan(file.document.value.clone());
            added.push((file, plan));
        } else {
            report.add(Severity::Error, &file, faults.0);
        }
    }
    for (file, plan) in &added {
        review(&mut report, file, plan);
    }
    if !report.has_errors() {
        load_packed(&mut report, base);
    }
    report.findings.sort_by(|one, other| (&one.file, one.line).cmp(&(&other.file, other.line)));
    report
}

fn add_data(report: &mut Report, file: &mut Parsed) {
    let Some(data) = report.read::<CatalogFile>(file) else { return };
    let mut faults = Faults::default();
    report.catalog.add(data, &mut faults);
    report.add(Severity::Error, file, faults.0);
    if let Value::Map(entries) = &file.document.value {
        entries.iter().for_each(|(key, value)| report.pack(key, value.clone()));
    }
}

/// Files that are each sound can still clash, as when two give the same month.
fn load_packed(report: &mut Report, base: &Catalog) {
    if let Err(problem) = base.with_json(&Value::Map(report.packed.clone()).to_string()) {
        report.findings.push(Finding {
            severity: Severity::Error,
            file: "(all files together)".to_owned(),
            line: 1,
            problem,
        });
    }
}

fn review(report: &mut Report, file: &Parsed, source: &PlanFile) {
    report.plans += 1;
    for (index, example) in source.examples.iter().enumerate() {
        report.examples += 1;
        let failure = examples::run(&report.catalog, &source.id, example).err();
        report.add(Severity::Error, file, failure.map(|error| error.within_item("examples", index)));
    }
    let mut warnings = Faults::default();
    if report.catalog.areas.iter().all(|area| area.id != source.area) {
        warnings.add(
            "area",
            msg!(
                "エリア「{0}」の定義がないため、比較の基準になるプランがありません。",
                "No area \"{0}\" is defined, so comparisons have no default plan.",
                &source.area
            ),
        );
    }
    if source.examples.is_empty() {
        warnings.add(
            "examples",
            msg!(
                "計算例がないため、価格の写し間違いを確かめられません。",
                "There is no example, so nothing checks the prices against a real bill."
            ),
        );
    }
    if let Ok(plan) = report.catalog.plan(&source.id.as_str().into()) {
        jumps(&plan, &mut warnings);
    }
    report.add(Severity::Warning, file, warnings.0);
}

fn jumps(plan: &Plan, warnings: &mut Faults) {
    for (version, tariff) in plan.tariffs.iter().enumerate() {
        for (set, schedule) in tariff.schedules.iter().enumerate() {
            let season = if set < tariff.sheet.seasons.len() { format!("seasons[{set}].") } else { String::new() };
            for &(above, jump) in &schedule.jumps {
                let [lower, upper] = [above - 1, above].map(|index| &schedule.bands[index].name);
                let advice = msg!(
                    "料金表{0}と{1}の境目（{2}m³）で、料金が{3}円変わります。写し間違いがないか確かめてください。",
                    "The charge jumps by {3} yen at {2} m³, from table {0} to {1}. Check both for a mistyped digit.",
                    lower,
                    upper,
                    jump.usage,
                    jump.amount
                );
                warnings.add(&format!("versions[{version}].{season}tables[{above}]"), advice);
            }
        }
    }
}
