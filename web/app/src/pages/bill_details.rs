//! The first screen below its answer.

use super::bill::is_unlisted;
use crate::after_paint::after_paint;
use crate::components::{
    BillActions, Breakdown, Candidates, ContractSection, Entered, FuelSection, KeepSlip, PastAndNext, PayLess,
    PeriodSection, ReadingsSection, RouteLink, SlipPrices,
};
use crate::device::Device;
use gasdai::Bill;
use gasdai_state::{ContractFields, Route, SlipCheck, SlipFields, Standing};
use gasdai_ui::{Hint, Outcome, Show, use_lang};
use leptos::prelude::*;
use std::sync::Arc;

/// What would settle a doubt, why it is so much, what comes next, whether another plan would cost less, and the bill's lines.
#[component]
pub fn BillDetails(
    contract: ContractFields,
    slip: SlipFields,
    device: Device,
    check: Outcome<SlipCheck>,
    bill: Outcome<Bill>,
) -> impl IntoView {
    let (lang, check, bill) = (use_lang(), after_paint(check), after_paint(bill));
    let has_plan = move || bill.read().is_ok() && !is_unlisted(check);
    // Where our own figure is too loose to check the amount billed, that amount supplies the price.
    let implied = move || {
        let check =
            check.get().ok().filter(|check| matches!(check.standing, Standing::Plausible | Standing::Unconfirmed))?;
        check.audit.as_ref()?.implied_bill.clone().map(Arc::new)
    };
    let itemised = Memo::new(move |_| implied().map_or_else(|| bill.get(), Ok));
    let has_answer = move || bill.read().is_ok() || is_unlisted(check);
    view! {
        {move || check.get().ok().map(|check| view! { <Candidates check contract /> }).into_any()}
        <div class="card more">
            <SlipPrices slip check />
        </div>
        <Show when=move || has_answer() && check.get().is_ok_and(|check| check.may_be_unlisted)>
            <PasteOffer />
        </Show>
        <Entered slip />
        <Show when=has_answer>
            <KeepSlip slip device />
        </Show>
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
