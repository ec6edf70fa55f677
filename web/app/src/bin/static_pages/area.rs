use crate::Page;
use crate::links::PageLink;
use gasdai::advice::{CompareRequest, Comparison, Scope, UsageRow};
use gasdai::catalog::AreaInfo;
use gasdai::{BillMonth, CubicMetres, Lang, msg};
use gasdai_app::pages::PlanList;
use gasdai_app::{Card, Heading, Ranking, RouteLink};
use gasdai_state::{ContractFields, Route};
use gasdai_ui::{Hint, Refusal, use_catalog, use_lang};
use leptos::prelude::*;
use std::sync::Arc;

/// In litres, with a heading in each language.
const USAGES: [(u32, &str, &str); 3] = [
    (10_000, "月に10m³使う場合", "At 10 m³ a month"),
    (30_000, "月に30m³使う場合", "At 30 m³ a month"),
    (60_000, "月に60m³使う場合", "At 60 m³ a month"),
];

/// An area's plans, ranked at a few usages.
pub fn page(area: AreaInfo, contract: ContractFields, month: BillMonth) -> Page {
    let (lang, catalog) = (use_lang(), use_catalog());
    contract.area.set(&area.id);
    let title = msg!("{0}のガス料金の比較（{1}）", "{0}: gas plans compared, {1}", &area.name, month);
    let description = msg!(
        "{0}の都市ガスのプランを、{1}検針分の料金で、10m³・30m³・60m³のときに安い順に並べています。",
        "{0}: city-gas plans by the {1} bill, cheapest first, at 10, 30 and 60 m³.",
        &area.name,
        month
    );
    let mut lead = msg!("{0}検針分の料金を、安い順に。", "The {0} bill, cheapest first.", month).render(lang);
    if lang == Lang::Ja && !area.prefectures.is_empty() {
        lead += &format!("供給区域は{}の一部です。", area.prefectures.join("・"));
    }
    let ranking = |(litres, ja, en)| view! { <RankingAt area=area.id.clone() month litres title=lang.pick(ja, en) /> };
    let rankings = USAGES.map(ranking).into_iter().collect_view();
    let plans = catalog.plans(lang).into_iter().filter(|plan| plan.area == area.id).collect();
    let content = view! {
        <Heading title=area.name lead />
        <div class="stack">
            <div class="actions">
                <RouteLink class="button primary" to=Route::Compare label=lang.pick("自分の使用量で比べる", "Compare at my usage") />
            </div>
            <div class="tiles">{rankings}</div>
            <Card title=lang.pick("このエリアのプラン", "The area's plans")>
                <PlanList plans />
            </Card>
        </div>
    };
    Page { title, description, content: content.into_any() }
}

#[component]
fn RankingAt(area: String, month: BillMonth, litres: u32, title: &'static str) -> impl IntoView {
    let lang = use_lang();
    let compared = CubicMetres::from_litres(litres).and_then(|usage| {
        let scope = Scope { area, lang, ..Scope::default() };
        use_catalog().compare(&CompareRequest { scope, usage: vec![UsageRow::new(month, usage)], ..Default::default() })
    });
    let comparison = match compared {
        Ok(comparison) => comparison,
        Err(error) => return view! { <Card title><Refusal error /></Card> }.into_any(),
    };
    let baseline = comparison.ranking.iter().find(|ranked| Some(&ranked.plan) == comparison.baseline.as_ref());
    let against = baseline.map(|plan| msg!("差は「{0}」との比較です。", "Gaps are from {0}.", &plan.name).render(lang));
    // The app would call the baseline "my plan".
    let comparison = Arc::new(Comparison { baseline: None, ..comparison });
    view! {
        <Ranking title comparison=Memo::new(move |_| Ok(comparison.clone()))>
            {against.map(|text| view! { <Hint text /> })}
        </Ranking>
    }
    .into_any()
}

#[component]
pub fn AllAreas() -> impl IntoView {
    let lang = use_lang();
    let link = |area: AreaInfo| view! { <li><PageLink id=area.id label=area.name /></li> };
    view! {
        <div class="all-areas">
            <Card title=lang.pick("エリアごとの比較", "Plans compared, by area")>
                <ul class="plan-list">{use_catalog().info(lang).areas.into_iter().map(link).collect_view()}</ul>
            </Card>
        </div>
    }
}
