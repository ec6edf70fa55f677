use crate::browser::focus;
use crate::components::{Card, Entered, Heading, OwnKeeping, OwnPrices, OwnTerms, PasteBox};
use crate::remembered::saved_own_plan;
use gasdai::{Bill, Code, Error};
use gasdai_state::{ContractFields, SlipFields};
use gasdai_ui::field::{MonthField, UnitPriceField, UsageField};
use gasdai_ui::{Answer, Show, Total, Warnings, provide_refusal, use_catalog, use_lang, use_outcome};
use leptos::prelude::*;
use std::sync::Arc;

/// A plan that is not listed, from its price table.
#[component]
pub fn PastePage(contract: ContractFields, slip: SlipFields) -> impl IntoView {
    let lang = use_lang();
    let is_editing = move || contract.is_own_plan() && contract.own.is_started();
    view! {
        <Heading
            title=lang.pick("一覧にないプランを計算する", "Bill a plan that is not listed")
            lead=lang.pick(
                "ガス会社の料金表を貼り付けると、自分のプランとして使えます。LPガスにも使えます。",
                "Paste your gas company's price table, and use it as your own plan. LP gas works too.",
            )
        />
        <div class="paste-view stack">
            <PasteBox contract>
                <Show when=move || !is_editing()>
                    <OpenEditor contract />
                </Show>
            </PasteBox>
            <Show when=is_editing>
                <Editor contract slip />
            </Show>
        </div>
    }
}

/// The way in without pasting: the plan that the visitor has already, or an empty table.
#[component]
fn OpenEditor(contract: ContractFields) -> impl IntoView {
    let (lang, catalog, saved) = (use_lang(), use_catalog(), saved_own_plan());
    let has_one = saved.is_some() || untrack(|| contract.own.has_prices());
    let open = move |_| {
        match has_one {
            true => contract.choose_own(saved.as_deref().unwrap_or_default()),
            false => contract.start_own(&catalog),
        }
        request_animation_frame(|| focus("tables-0-0"));
    };
    let label = match has_one {
        true => lang.pick("自分のプランを開く", "Open my own plan"),
        false => lang.pick("手で入力する", "Type it in"),
    };
    view! { <button type="button" class="button" on:click=open>{label}</button> }
}

#[component]
fn Editor(contract: ContractFields, slip: SlipFields) -> impl IntoView {
    let lang = use_lang();
    let bill = use_outcome(contract, slip, |requests| {
        requests.catalog.bill(&requests.bill()?).map_err(|error| match error.code() {
            // The core asks for the adjustment, and this page has only the unit price, which every slip prints.
            Code::UnknownFormula => Error::missing("fuel.unitPrice"),
            _ => error,
        })
    });
    let document = use_outcome(contract, slip, |requests| requests.own_plan_document());
    let refusal = provide_refusal(bill);
    let total = move |bill: Arc<Bill>| view! { <Total bill /> };
    let warnings = move |bill: Arc<Bill>| view! { <Warnings notes=bill.notes.clone() estimate=!bill.is_firm() /> };
    view! {
        <OwnPrices own=contract.own />
        <OwnTerms contract />
        <Card title=lang.pick("試して、使う", "Try it, and use it")>
            <UsageField slip />
            <MonthField slip />
            <Show when=move || contract.own.needs_slip()>
                <UnitPriceField field=slip.fuel.unit_price />
            </Show>
            <Answer refusal>{move || bill.get().ok().map(total).into_any()}</Answer>
            {move || bill.get().ok().map(warnings).into_any()}
            <Entered slip />
            <OwnKeeping contract document />
        </Card>
    }
}
