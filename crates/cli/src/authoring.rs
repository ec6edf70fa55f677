//! `gasdai check`, `pack` and `schema`: the plan author's commands.

use crate::failure::{Failure, Outcome};
use crate::language::{say, words};
use crate::{output, sources};
use gasdai::Catalog;
use gasdai::authoring::{self, Report, Severity};
use gasdai::data::Value;
use std::{fs, path::PathBuf};

#[derive(clap::Args)]
pub struct CheckArgs {
    #[arg(required = true, value_name = "PATH", help = say(".toml ファイルか、そのフォルダ", ".toml files, or folders of them"))]
    paths: Vec<PathBuf>,
}

#[derive(clap::Args)]
pub struct PackArgs {
    #[command(flatten)]
    files: CheckArgs,
    #[arg(short, long, value_name = "FILE", help = say("標準出力の代わりに書き込むファイル", "Write here, not to standard output"))]
    output: Option<PathBuf>,
}

#[derive(clap::Args)]
pub struct SchemaArgs {
    #[arg(value_parser = ["plan", "catalog"], default_value = "plan")]
    #[arg(help = say("プランのファイルか、カタログのファイルか", "Of a plan file, or of a catalog file"))]
    of: String,
}

pub fn check(args: &CheckArgs, base: &Catalog) -> Outcome {
    let report = authoring::check(&sources::toml_files(&args.paths)?, base);
    output::print_lines(&report.findings.iter().map(sources::describe).collect::<Vec<_>>())?;
    conclude(&report)
}

pub fn pack(args: &PackArgs, base: &Catalog) -> Outcome {
    let report = authoring::check(&sources::toml_files(&args.files.paths)?, base);
    report.findings.iter().for_each(|finding| output::tell(&sources::describe(finding)));
    match (report.packed().map(|packed| packed.to_string()), &args.output) {
        (Some(json), Some(path)) => {
            fs::write(path, output::json_file(&json)).map_err(|error| Failure::io(path.display(), &error))?;
        }
        (Some(json), None) => output::print_json_text(&json)?,
        (None, _) => {}
    }
    conclude(&report)
}

fn conclude(report: &Report) -> Outcome {
    let count = |severity| report.findings.iter().filter(|finding| finding.severity == severity).count();
    let summary = words!(
        "プラン {0}件、計算例 {1}件、エラー {2}件、警告 {3}件",
        "plans: {0}, examples: {1}, errors: {2}, warnings: {3}",
        report.plans.len(),
        report.examples,
        count(Severity::Error),
        count(Severity::Warning)
    );
    if report.has_errors() {
        return Err(Failure(vec![summary]));
    }
    output::tell(&summary);
    Ok(())
}

pub fn schema(args: &SchemaArgs) -> Outcome {
    let schema = if args.of == "catalog" { authoring::catalog_schema() } else { authoring::plan_schema() };
    output::print_json_text(&indented(&schema, "\n"))
}

/// JSON with its keys in their own order, and anything short on one line. `margin` starts a line at this depth.
fn indented(value: &Value, margin: &str) -> String {
    const LONGEST_UNBROKEN: usize = 100;
    let (compact, inner) = (value.to_string(), format!("{margin}  "));
    let (open, items, close): (_, Vec<_>, _) = match value {
        Value::List(items) if compact.len() > LONGEST_UNBROKEN => {
            ('[', items.iter().map(|item| indented(item, &inner)).collect(), ']')
        }
        Value::Map(entries) if compact.len() > LONGEST_UNBROKEN => {
            let entry = |(key, item): &(String, Value)| format!("{}: {}", Value::from(&**key), indented(item, &inner));
            ('{', entries.iter().map(entry).collect(), '}')
        }
        _ => return compact,
    };
    format!("{open}{inner}{}{margin}{close}", items.join(&format!(",{inner}")))
}
