use crate::after_paint::after_paint;
use crate::components::{
    BillActions, Breakdown, Candidates, ContractSection, Entered, FoldedPlanPicker, FuelSection, Heading, KeepSlip,
    PastAndNext, PayLess, PeriodSection, ReadingsSection, RouteLink, SlipGuide, SlipPrices, WayOut,
};
use crate::device::Device;
use gasdai::{Bill, msg};
use gasdai_state::{ContractFields, Route, Search, SlipCheck, SlipFields, Standing};
use gasdai_ui::field::{BilledField, MonthField, UsageField};
use gasdai_ui::words::{cubic_metres, plan_name};
use gasdai_ui::{
    Answer, Finding, Hint, LazyDisclosure, Outcome, Show, Sureness, Total, Warnings, provide_refusal, use_lang,
    use_outcome,
};
use leptos::prelude::*;
use std::sync::Arc;

/// The first screen. A usage gives the bill, and with the amount billed it says whether that is right.
#[component]
pub fn BillPage(
    contract: ContractFields,
    slip: SlipFields,
    device: Device,
    /// Draws [`BillDetails`], for whose code the answer does not wait.
    details: impl FnOnce(Outcome<SlipCheck>, Outcome<Bill>) -> AnyView + Send + 'static,
    /// [`BillOptions`], likewise.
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
    // A slip that is checked by its own arithmetic needs no plan, so a plan's refusal is beside the point.
    let is_unlisted = move || check.get().is_ok_and(|check| check.standing == Standing::Unlisted);
    let refusal = provide_refusal(Memo::new(move |_| if is_unlisted() { Ok(()) } else { bill.get().map(drop) }));
    let shown = move || bill.get().ok().filter(|_| !is_unlisted());
    let warnings = |bill: Arc<Bill>| {
        view! { <Warnings notes=bill.notes.clone() estimate=Sureness::of(bill.estimate, bill.margin).is_estimate() /> }
    };
    let may_be_unlisted = move || refusal.read().is_none() && check.get().is_ok_and(|check| check.may_be_unlisted);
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
                    <SlipGuide slip />
                </LazyDisclosure>
            </div>
            <div class="result stack" id="result" tabindex="-1">
                <Answer refusal>
                    {move || check.get().ok().map(|check| view! { <Finding check /> }).into_any()}
                    {move || shown().map(|bill| view! { <BillHeadline bill is_check=check.read().is_ok() /> }).into_any()}
                </Answer>
                <WayOut contract slip refusal />
                {move || check.get().ok().map(|check| view! { <Candidates check contract /> }).into_any()}
                <div class="card more">
                    <SlipPrices slip check />
                </div>
                {move || shown().map(warnings).into_any()}
                <Show when=may_be_unlisted>
                    <PasteOffer />
                </Show>
                <Entered slip />
                <Show when=move || refusal.read().is_none()>
                    <KeepSlip slip device />
                </Show>
                {details(check, bill)}
            </div>
            {children()}
        </div>
    }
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
        <Total total=bill.total sureness=Sureness::of(bill.estimate, bill.margin) bounds=bill.range source=bill.source />
    }
}

#[component]
fn PasteOffer() -> impl IntoView {
    let lang = use_lang();
    view! {
        <Hint text=lang.pick(
            "お使いのプランが一覧になければ、ガス会社のサイトの料金表を貼り付けると計算できます。",
            "If your plan is not listed, paste its price table from the retailer's site.",
        ) />
        <div class="actions">
            <RouteLink class="button" to=Route::Paste label=lang.pick("料金表を貼り付ける", "Paste my price table") />
        </div>
    }
}

/// The fields that few slips need.
#[component]
pub fn BillOptions(contract: ContractFields, slip: SlipFields) -> impl IntoView {
    view! {
        <div class="card more">
            <PeriodSection period=slip.period />
            <ContractSection contract />
            <ReadingsSection readings=slip.readings />
            <FuelSection slip with_slip=false />
        </div>
    }
}

/// What follows the answer: why it is so much, what comes next, whether another plan would cost less, and the bill's lines.
#[component]
pub fn BillDetails(
    contract: ContractFields,
    slip: SlipFields,
    device: Device,
    check: Outcome<SlipCheck>,
    bill: Outcome<Bill>,
) -> impl IntoView {
    let (lang, check, bill) = (use_lang(), after_paint(check), after_paint(bill));
    let has_plan = move || bill.read().is_ok() && !check.get().is_ok_and(|check| check.standing == Standing::Unlisted);
    // Where our own figure is too loose to check the amount billed, that amount supplies the price.
    let implied = move || {
        let check =
            check.get().ok().filter(|check| matches!(check.standing, Standing::Plausible | Standing::Unconfirmed))?;
        check.audit.as_ref()?.implied_bill.clone().map(Arc::new)
    };
    let itemised = Memo::new(move |_| implied().map_or_else(|| bill.get(), Ok));
    view! {
        <Show when=move || check.read().is_ok()>
            <Show when=has_plan>
                <PastAndNext contract slip check bill />
            </Show>
            <Show when=move || !contract.has_no_area()>
                <PayLess contract slip check />
            </Show>
        </Show>
        <Show when=has_plan>
            <div class="paper stack">
                <Breakdown bill=itemised is_implied=Signal::derive(move || implied().is_some()) />
                <Show when=move || check.read().is_err()>
                    <div class="actions">
                        <RouteLink
                            class="button primary"
                            to=Route::Compare
                            label=lang.pick("ほかのプランと比べる", "Compare plans")
                        />
                    </div>
                </Show>
                <BillActions bill=itemised device />
            </div>
        </Show>
    }
}
