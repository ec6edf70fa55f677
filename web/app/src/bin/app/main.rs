//! The app. The bill page's answer is in the first download, and the rest is in parts that load when they are shown.

mod parts;

use gasdai_app::pages::BillPage;
use gasdai_app::{Device, Frame, Lazy};
use gasdai_state::{Route, State};
use leptos::prelude::*;

/// Smaller and faster than the standard allocator.
#[cfg(target_family = "wasm")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

fn main() {
    leptos::mount::mount_to_body(|| view! { <Frame page /> });
}

fn page(route: Route, state: State, device: Device) -> AnyView {
    match route {
        Route::Bill => view! { <FirstScreen state device /> }.into_any(),
        Route::Compare => view! { <Lazy load=move || parts::compare(state, device) /> }.into_any(),
        Route::History => view! { <Lazy load=move || parts::history(state, device) /> }.into_any(),
        Route::Change => view! { <Lazy load=move || parts::change(state) /> }.into_any(),
        Route::Plans => view! { <Lazy load=parts::plans /> }.into_any(),
        Route::Plan(id) => view! { <Lazy load=move || parts::plan(state, id.clone()) /> }.into_any(),
        Route::Paste => view! { <Lazy load=move || parts::paste(state) /> }.into_any(),
        Route::Embed => view! { <Lazy load=move || parts::embed(state) /> }.into_any(),
        Route::About => view! { <Lazy load=move || parts::about(device) /> }.into_any(),
    }
}

#[component]
fn FirstScreen(state: State, device: Device) -> impl IntoView {
    let State { contract, slip, .. } = state;
    let details =
        move |check, bill| view! { <Lazy load=move || parts::bill_details(state, device, check, bill) /> }.into_any();
    let guide = move || view! { <Lazy load=move || parts::slip_guide(slip) quiet=true /> };
    view! {
        <BillPage contract slip details guide>
            <Lazy load=move || parts::bill_options(state) quiet=true />
        </BillPage>
    }
}
