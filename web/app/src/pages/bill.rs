use crate::components::{FoldedPlanPicker, Heading, WayOut};
use gasdai::{Bill, msg};
use gasdai_state::{ContractFields, Search, SlipCheck, SlipFields, Standing};
use gasdai_ui::field::{BilledField, MonthField, UsageField};
use gasdai_ui::words::{cubic_metres, plan_name};
use gasdai_ui::{Answer, Finding, LazyDisclosure, Outcome, Total, Warnings, provide_refusal, use_lang, use_outcome};
use leptos::prelude::*;
use std::sync::Arc;

/// The first screen. A usage gives the bill, and with the amount billed it says whether that is right.
#[component]
pub fn BillPage(
    contract: ContractFields,
    slip: SlipFields,
    /// Draws [`BillDetails`](super::BillDetails), for whose code the answer does not wait.
    details: impl FnOnce(Outcome<SlipCheck>, Outcome<Bill>) -> AnyView + Send + 'static,
    /// [`SlipGuide`](crate::SlipGuide), likewise.
    #[prop(into)]
    guide: ViewFn,
    /// [`BillOptions`](super::BillOptions), likewise.
    children: Children,
) -> impl IntoView {
    let lang = use_lang();
    let check = use_outcome(contract, slip, move |requests| {
        requests.check(if contract.is_chosen(requests.catalog) { Search::Area } else { Search::Everywhere })
    });
    let bill = use_outcome(contract, slip, move |requests| match check.get() {
        Ok(check) => requests.catalog.bill(&requests.subject(&check)?.request),
        Err(_) => requests.catalog.bill(&requests.bill()?),
    });
    let refusal = provide_refusal(Memo::new(move |_| if is_unlisted(check) { Ok(()) } else { bill.get().map(drop) }));
    let shown = move || bill.get().ok().filter(|_| !is_unlisted(check));
    let warnings = |bill: Arc<Bill>| view! { <Warnings notes=bill.notes.clone() estimate=!bill.is_firm() /> };
    view! {
        <Heading
            title=lang.pick("ガス代をたしかめる", "Check your gas bill")
            lead=lang.pick("請求は合っている？ なぜこの金額？ 安くできる？", "Is it right? Why this much? Could you pay less?")
        />
        <div class="bill-view">
            <div class="card ask">
                <div class="pair">
                    <UsageField slip />
                    <BilledField slip />
                </div>
                <div class="in-line">
                    <MonthField slip />
                </div>
                <FoldedPlanPicker contract />
                <LazyDisclosure summary=lang.pick("検針票のどこを見ればいい？", "Where is each figure on a slip?")>
                    {guide.run()}
                </LazyDisclosure>
            </div>
            <div class="result stack" id="result" tabindex="-1">
                <Answer refusal>
                    {move || check.get().ok().map(|check| view! { <Finding check /> }).into_any()}
                    {move || shown().map(|bill| view! { <BillHeadline bill is_check=check.read().is_ok() /> }).into_any()}
                </Answer>
                <WayOut contract slip refusal />
                {move || shown().map(warnings).into_any()}
                {details(check, bill)}
            </div>
            {children()}
        </div>
    }
}

/// A slip that is checked by its own arithmetic needs no plan, so a plan's bill or refusal is beside the point.
pub(super) fn is_unlisted(check: Outcome<SlipCheck>) -> bool {
    check.get().is_ok_and(|check| check.standing == Standing::Unlisted)
}

#[component]
fn BillHeadline(
    bill: Arc<Bill>,
    /// Whether it stands under a verdict, beside an amount that it must not be taken for.
    is_check: bool,
) -> impl IntoView {
    let lang = use_lang();
    let (plan, usage) = (plan_name(&bill.plan), cubic_metres(lang, bill.usage));
    let label = match is_check {
        true => msg!("計算した料金（{0}・{1}分・{2}）", "Our figure: {0}, {1}, {2}", plan, bill.month, usage),
        false => msg!("{0}・{1}分・{2}", "{0}, {1}, {2}", plan, bill.month, usage),
    };
    view! {
        <p class="bill-label">{label.render(lang)}</p>
        <Total bill />
    }
}
