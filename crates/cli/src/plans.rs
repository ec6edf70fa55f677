//! `gasdai plans`.

use crate::failure::Outcome;
use crate::language::{lang, say};
use crate::output::{self, Align::Left};
use gasdai::{Catalog, catalog::PlanInfo, plan::SourceKind};

#[derive(clap::Args)]
pub struct Args {
    #[arg(long, help = say("すべての版と出典をJSONで出力する", "Print JSON, with every version and its source"))]
    json: bool,
}

pub fn run(args: &Args, catalog: &Catalog) -> Outcome {
    let plans = catalog.plans(lang());
    if args.json {
        return output::print_json(&plans);
    }
    let headers = lang().pick(
        ["ID", "プラン", "対象", "出典", "確認した月", "割引"],
        ["ID", "Plan", "For", "Source", "Confirmed", "Discounts"],
    );
    let mut rows: Vec<_> = plans.iter().filter_map(row).collect();
    rows.sort();
    rows.insert(0, headers.map(String::from));
    output::print_lines(&output::table([Left; 6], &rows))
}

/// The source is that of the newest version.
fn row(plan: &PlanInfo) -> Option<[String; 6]> {
    let source = &plan.versions.last()?.source;
    let customers = if plan.business { say("業務用", "business") } else { say("家庭用", "homes") };
    let discounts: Vec<&str> = plan.discounts.iter().map(|discount| discount.id.as_str()).collect();
    let (kind, confirmed) = (source_kind(source.kind), source.confirmed.to_string());
    Some([plan.id.clone(), plan.name.clone(), customers.into(), kind.into(), confirmed, discounts.join(" ")])
}

pub fn source_kind(kind: SourceKind) -> &'static str {
    let japanese = match kind {
        SourceKind::FirstHand => "一次資料",
        SourceKind::SecondHand => "二次情報",
        SourceKind::Derived => "公表値から逆算",
    };
    say(japanese, kind.as_str())
}
