//! Where the wasm is split. Functions with the same first argument to `wasm_split` share a file, with all that only they call.

use gasdai::Bill;
use gasdai_app::pages::{
    AboutPage, BillDetails, BillOptions, ChangePage, ComparePage, EmbedPage, HistoryPage, PastePage, PlanPage,
    PlansPage,
};
use gasdai_app::{Device, Part, SlipGuide};
use gasdai_state::{SlipCheck, SlipFields, State};
use gasdai_ui::Outcome;
use leptos::prelude::*;
use wasm_split_helpers::wasm_split;

#[wasm_split(bill, fallible)]
pub fn bill_details(state: State, device: Device, check: Outcome<SlipCheck>, bill: Outcome<Bill>) -> Part {
    let State { contract, slip, .. } = state;
    Ok(ViewFn::from(move || view! { <BillDetails contract slip device check bill /> }))
}

#[wasm_split(bill, fallible)]
pub fn bill_options(state: State) -> Part {
    let State { contract, slip, .. } = state;
    Ok(ViewFn::from(move || view! { <BillOptions contract slip /> }))
}

#[wasm_split(bill, fallible)]
pub fn slip_guide(slip: SlipFields) -> Part {
    Ok(ViewFn::from(move || view! { <SlipGuide slip /> }))
}

#[wasm_split(compare, fallible)]
pub fn compare(state: State, device: Device) -> Part {
    let State { contract, slip, comparison, history, .. } = state;
    Ok(ViewFn::from(move || view! { <ComparePage contract slip comparison history device /> }))
}

#[wasm_split(history, fallible)]
pub fn history(state: State, device: Device) -> Part {
    let State { contract, slip, comparison, history, .. } = state;
    Ok(ViewFn::from(move || view! { <HistoryPage contract slip comparison history device /> }))
}

#[wasm_split(rest, fallible)]
pub fn change(state: State) -> Part {
    let State { contract, slip, earlier, .. } = state;
    Ok(ViewFn::from(move || view! { <ChangePage contract slip earlier /> }))
}

#[wasm_split(rest, fallible)]
pub fn plans() -> Part {
    Ok(ViewFn::from(|| view! { <PlansPage /> }))
}

#[wasm_split(rest, fallible)]
pub fn plan(state: State, id: String) -> Part {
    let State { contract, slip, .. } = state;
    Ok(ViewFn::from(move || view! { <PlanPage id=id.clone() contract slip /> }))
}

#[wasm_split(rest, fallible)]
pub fn paste(state: State) -> Part {
    let State { contract, slip, .. } = state;
    Ok(ViewFn::from(move || view! { <PastePage contract slip /> }))
}

#[wasm_split(rest, fallible)]
pub fn embed(state: State) -> Part {
    let State { contract, embed, .. } = state;
    Ok(ViewFn::from(move || view! { <EmbedPage contract embed /> }))
}

#[wasm_split(rest, fallible)]
pub fn about(device: Device) -> Part {
    Ok(ViewFn::from(move || view! { <AboutPage device /> }))
}
