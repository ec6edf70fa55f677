use crate::after_paint::after_paint;
use crate::components::{
    ByMonth, CarriedOver, ComparisonHeadline, ContractSection, Entered, FuelSection, Heading, HistoryEditor,
    PlanPicker, Ranking, RouteLink, SideBySide, Span, Sweeps, WayOut,
};
use crate::device::Device;
use gasdai::advice::Comparison;
use gasdai::{Code, Error, msg};
use gasdai_state::{Basis, ComparisonFields, ContractFields, HistoryFields, Requests, Route, SlipFields};
use gasdai_ui::field::{Checkboxes, MonthField, YearBasis};
use gasdai_ui::{Answer, Hint, Outcome, Show, provide_refusal, use_catalog, use_lang, use_outcome};
use leptos::prelude::*;
use std::sync::Arc;

/// The coming year on every plan of the area.
#[component]
pub fn ComparePage(
    contract: ContractFields,
    slip: SlipFields,
    comparison: ComparisonFields,
    history: HistoryFields,
    device: Device,
) -> impl IntoView {
    let lang = use_lang();
    let year = use_outcome(contract, slip, move |requests| {
        requests.catalog.compare_year(&requests.year(comparison, history)?).map_err(|error| comparison.blame(error))
    });
    let refusal = Memo::new(move |_| year.get().err());
    let ranked = Memo::new(move |_| Ok(Arc::new(year.get()?.comparison.clone())));
    let own_refusal = provide_refusal(Memo::new(move |_| has_my_plan(&*ranked.get()?)));
    let (listed, shown_year) = (after_paint(ranked), after_paint(year));
    let usage = Memo::new(move |_| {
        shown_year.get()?.bills.first().map(|bill| bill.usage).ok_or_else(|| Error::missing("plan"))
    });
    let footing = move || {
        let message = msg!(
            "{0}分からの12か月を、その月の料金表と原料価格のまま計算しています。国の補助は、どのプランも同額のため含めていません。",
            "The twelve bills from {0}, at that month's tariffs and fuel price. Government subsidies are the same on every plan, and are left out.",
            shown_year.read().as_ref().ok()?.usage.first()?.month
        );
        Some(view! { <Hint text=message.render(lang) /> })
    };
    let headline = |comparison| view! { <ComparisonHeadline comparison span=Span::ComingYear /> };
    view! {
        <Heading
            title=lang.pick("プランを比べる", "Compare plans")
            lead=lang.pick(
                "いまのプランと、これからの1年間のガス代で比べます。",
                "What the coming year would cost on each plan, against the one that you have.",
            )
        />
        <SideBySide>
            <div class="result stack">
                <Answer refusal>{move || ranked.get().ok().map(headline).into_any()}</Answer>
                <WayOut contract slip refusal=own_refusal />
                <AgainstBilled comparison=ranked />
                <Entered slip />
                <LoneSlipHint contract slip />
            </div>
            <div class="ask stack">
                <div class="card">
                    <PlanPicker contract />
                    <YearBasis comparison slip history=move || view! { <HistoryEditor device contract slip /> } />
                    <Show when=move || matches!(comparison.basis(), Basis::Household | Basis::History)>
                        <MonthField slip />
                    </Show>
                </div>
                <div class="card more">
                    <CarriedOver slip />
                    <FuelSection slip />
                    <ContractSection contract />
                    <Checkboxes field=comparison.business />
                </div>
            </div>
            <div class="paper stack">
                <Show when=move || listed.read().is_ok()>
                    <Ranking
                        title=lang.pick("1年間のガス代", "Cost for a year")
                        comparison=listed
                        area=contract.area
                        without=comparison.without
                    >
                        {move || footing().into_any()}
                    </Ranking>
                </Show>
                <Show when=move || usage.read().is_ok()>
                    <ByMonth comparison=listed />
                    <Sweeps contract slip comparison usage />
                </Show>
            </div>
        </SideBySide>
    }
}

/// Turns the reason why the visitor's plan is not ranked into a refusal, at the field that can mend it.
fn has_my_plan(comparison: &Comparison) -> gasdai::Result<()> {
    let mine = comparison.excluded.iter().find(|plan| comparison.baseline.as_ref() == Some(&plan.plan));
    let Some(code) = mine.map(|plan| plan.code) else { return Ok(()) };
    let field = if code == Code::UnknownFormula { "fuel.unitPrice" } else { "" };
    Err(Error::new(code, field, Error::missing(field).advice().clone()))
}

/// A plan whose formula is unknown shares no footing with the others, but its real bills can be compared with them.
#[component]
fn AgainstBilled(comparison: Outcome<Comparison>) -> impl IntoView {
    let lang = use_lang();
    let stands_alone = move || {
        comparison.get().is_ok_and(|all| {
            let is_mine = |id: &String| all.baseline.as_ref() == Some(id);
            let is_alone = all.ranking.iter().all(|plan| is_mine(&plan.plan));
            all.excluded.iter().any(|plan| match plan.code {
                Code::UnknownFormula => is_mine(&plan.plan),
                code => code == Code::DifferentFuel && is_alone,
            })
        })
    };
    view! {
        <Show when=stands_alone>
            <Hint text=lang.pick(
                "履歴に使用量と請求額を入れると、実際に払った金額をほかのプランと比べられます。",
                "Put your usage and amounts in the history, and what you really paid is compared with the other plans.",
            ) />
            <div class="actions">
                <RouteLink to=Route::History class="button" label=lang.pick("請求額と比べる", "Compare with my bills") />
            </div>
        </Show>
    }
}

/// Says so when the slip's price is left out of the comparison.
#[component]
fn LoneSlipHint(contract: ContractFields, slip: SlipFields) -> impl IntoView {
    let stands_alone =
        move || Requests { catalog: &use_catalog(), lang: use_lang(), contract, slip }.slip_stands_alone();
    view! {
        <Show when=stands_alone>
            <Hint text=use_lang().pick(
                "いまのプランの算定式が分からないため、検針票の単価からは他のプランの料金が決まりません。比較には、どのプランにも共通する最新の価格を使っています。",
                "Your plan's formula is not known, so its slip does not settle the other plans. The comparison uses the latest prices that all of them share.",
            ) />
        </Show>
    }
}
