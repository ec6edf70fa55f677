//! The questions that follow "is it right?".

use super::next_month::NextMonth;
use super::savings::{SavingsOnPaid, YearlySavings};
use super::why_this_much::{AmongHouseholds, PriceChanges};
use super::{Card, RouteLink};
use crate::after_paint::after_paint;
use gasdai::{Bill, msg};
use gasdai_state::{ContractFields, Field, Route, SlipCheck, SlipFields, Standing};
use gasdai_ui::words::plan_name;
use gasdai_ui::{Hint, Outcome, Show, use_catalog, use_lang, use_outcome};
use leptos::prelude::*;

/// Why this much, and what comes next.
#[component]
pub fn PastAndNext(
    contract: ContractFields,
    slip: SlipFields,
    check: Outcome<SlipCheck>,
    bill: Outcome<Bill>,
) -> impl IntoView {
    let lang = use_lang();
    let outlook =
        use_outcome(contract, slip, move |requests| requests.catalog.outlook(&requests.subject(&*check.get()?)?));
    let outlook = after_paint(outlook);
    let both = move || outlook.get().ok().zip(bill.get().ok());
    let supposition = move || {
        let plan = plan_name(&bill.get().ok()?.plan);
        let text = msg!("「{0}」の場合です。", "Supposing that you are on {0}.", plan).render(lang);
        (check.get().ok()?.standing != Standing::Matches).then(|| view! { <Hint text /> })
    };
    view! {
        <Show when=move || both().is_some()>
            <Card title=lang.pick("なぜこの金額？", "Why this much?")>
                {move || supposition().into_any()}
                {move || outlook.get().ok().map(|outlook| view! { <PriceChanges outlook /> }).into_any()}
                {move || both().map(|(outlook, bill)| view! { <AmongHouseholds outlook bill /> }).into_any()}
                <OnwardLink contract check to=Route::Change label=lang.pick("前の検針票と比べる", "Compare with an earlier slip") />
            </Card>
            <Card title=lang.pick("次の月は？", "What comes next?")>
                {move || both().map(|(outlook, bill)| view! { <NextMonth outlook month=bill.month /> }).into_any()}
            </Card>
        </Show>
    }
}

#[component]
pub fn PayLess(contract: ContractFields, slip: SlipFields, check: Outcome<SlipCheck>) -> impl IntoView {
    let lang = use_lang();
    let year = use_outcome(contract, slip, move |requests| {
        Ok(requests.catalog.compare_year(&requests.year_after(&*check.get()?)?)?.comparison)
    });
    let paid =
        use_outcome(contract, slip, move |requests| requests.catalog.compare(&requests.against_paid(&*check.get()?)?));
    let (year, paid) = (after_paint(year), after_paint(paid));
    let savings = move || {
        let check = check.get().ok()?;
        let has_plan = check.standing != Standing::Unlisted && (check.audit.is_some() || check.supposed().is_some());
        let year = has_plan.then(|| year.get().ok()).flatten();
        let paid = (check.may_be_unlisted || !has_plan).then(|| paid.get().ok()).flatten();
        Some(view! {
            {year.map(|comparison| view! { <YearlySavings comparison /> })}
            {paid.map(|comparison| view! { <SavingsOnPaid comparison area=contract.area.get() is_aside=has_plan /> })}
        })
    };
    view! {
        <Card title=lang.pick("もっと安くできる？", "Could I pay less?")>
            {move || savings().into_any()}
            <OnwardLink contract check to=Route::Compare label=lang.pick("ほかのプランと比べる", "Compare plans") />
        </Card>
    }
}

/// A link that takes along the plan that the answers are about.
#[component]
fn OnwardLink(contract: ContractFields, check: Outcome<SlipCheck>, to: Route, label: &'static str) -> impl IntoView {
    let changes = Memo::new(move |_| -> Option<Vec<(Field, String)>> {
        let found = check.get().ok()?.supposed()?.clone();
        let plan = use_catalog().plan(&found.plan.as_str().into()).ok()?.info(use_lang());
        // The first change to a field is the one that counts.
        Some([vec![(contract.discounts, found.discounts.join(","))], contract.to_plan(&plan)].concat())
    });
    let link =
        move || view! { <RouteLink class="button" to=to.clone() label changes=changes.get().unwrap_or_default() /> };
    view! { <div class="actions">{move || link().into_any()}</div> }
}
