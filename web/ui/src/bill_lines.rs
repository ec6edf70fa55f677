use crate::ranges::{full_range, is_wide, range};
use crate::words::{cubic_metres, signed_yen, source_kind, subsidy, yen};
use crate::{Hint, Line, Notes, use_lang};
use gasdai::billing::{BillPart, BillSource};
use gasdai::{Bill, msg};
use gasdai_state::OWN_PLAN;
use leptos::prelude::*;

/// A bill laid out like a slip.
#[component]
pub fn BillLines(bill: Bill) -> impl IntoView {
    let lang = use_lang();
    let days = bill.days.map(|days| match bill.prorated {
        true => msg!("{0}日（日割あり）", "{0} (prorated)", days).render(lang),
        false => msg!("{0}日", "{0}", days).render(lang),
    });
    let part = |part: &BillPart| {
        let label = msg!("{0}〜{1}", "{0} to {1}", part.from, part.to).render(lang);
        let value = [&yen(lang, part.unit_price), " × ", &cubic_metres(lang, part.usage)].concat();
        view! { <Line class="part" label value /> }
    };
    let adjustment = match bill.capped {
        true => lang.pick("原料費調整（上限あり）", "Fuel adjustment (capped)"),
        false => lang.pick("原料費調整", "Fuel adjustment"),
    };
    let discount = (!bill.discount.is_zero()).then(|| ["−", &yen(lang, bill.discount)].concat());
    let subtotal = match bill.tax_exclusive {
        true => lang.pick("小計（税抜）", "Subtotal before tax"),
        false => lang.pick("小計", "Subtotal"),
    };
    let estimate = !bill.is_firm();
    let bounds = full_range(&bill).filter(is_wide);
    let total = match estimate {
        true => lang.pick("ガス料金（概算）", "Total (estimate)"),
        false => lang.pick("ガス料金", "Total"),
    };
    view! {
        <dl class="lines">
            <Line label=lang.pick("ご使用量", "Usage") value=cubic_metres(lang, bill.usage) />
            {days.map(|value| view! { <Line label=lang.pick("使用日数", "Days") value /> })}
            <Line label=lang.pick("料金表", "Table") value=bill.table.clone() />
            <Line class="group" label=lang.pick("基本料金", "Basic charge") value=yen(lang, bill.basic_charge) />
            <Line label=lang.pick("従量料金", "Usage charge") value=yen(lang, bill.usage_charge) />
            {bill.parts.iter().map(part).collect_view()}
            <Line
                class="part"
                label=lang.pick("基準単位料金", "Base unit price")
                value=yen(lang, bill.base_unit_price) + "/m³"
            />
            <Line class="part" label=adjustment value=signed_yen(lang, bill.adjustment) + "/m³" />
            {subsidy(lang, &bill)
                .map(|value| view! { <Line class="part" label=lang.pick("国の補助", "Government subsidy") value /> })}
            <Line class="part" label=lang.pick("単位料金", "Unit price") value=yen(lang, bill.unit_price) + "/m³" />
            {discount.map(|value| view! { <Line label=lang.pick("割引", "Discount") value /> })}
            <Line class="group" label=subtotal value=yen(lang, bill.charge) />
            <Line class="total" label=total value=yen(lang, bill.total) />
            {bounds.map(|known| {
                view! { <Line class="part" label=lang.pick("ありうる幅", "Possible range") value=range(lang, known) /> }
            })}
            <Line class="part" label=lang.pick("うち消費税等", "Tax included") value=yen(lang, bill.tax) />
        </dl>
        <Notes notes=bill.notes estimate />
        {(bill.plan != OWN_PLAN).then(|| view! { <Provenance source=bill.source /> })}
    }
}

/// Where a bill's rates come from.
#[component]
pub fn Provenance(source: BillSource) -> impl IntoView {
    let lang = use_lang();
    let message = msg!(
        "料金表の出典: {0}。{1}分まで確認。その後の改定は反映されていないことがあります。",
        "Source of the rates: {0}, last confirmed for {1}. Later changes may be missing.",
        source_kind(lang, source.kind),
        source.confirmed
    );
    view! { <Hint text=message.render(lang) /> }
}
