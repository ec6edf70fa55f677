//! Keeps the fields and the URL fragment in step. Typing replaces the history entry; following a link adds one.

use crate::device::Device;
use crate::remembered::ChoiceMemory;
use gasdai::Catalog;
use gasdai_state::link::{self, Damage};
use gasdai_state::{AllFields, Field, State};
use gasdai_ui::this_month;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use std::sync::Arc;
use wasm_bindgen::JsValue;

/// Safari refuses a burst of history updates, as from a slider. A refused one is tried again after this long.
const RETRY_MS: u32 = 1_000;

/// The address of this state with some fields changed.
pub fn href(all: AllFields, changes: &[(Field, String)]) -> String {
    ["#", &link::write(all, changes)].concat()
}

/// The whole URL of a link's fragment, to be opened elsewhere.
pub fn url_of(fragment: &str) -> String {
    let page = window().location().href().unwrap_or_default();
    [page.split('#').next().unwrap_or_default(), "#", fragment].concat()
}

fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// Reads the address now and whenever it changes, and writes it when `painted` fires, since that is slow.
/// The signal says if it was damaged.
pub fn follow_address(
    state: State,
    catalog: Arc<Catalog>,
    device: Device,
    painted: Trigger,
) -> RwSignal<Option<Damage>> {
    let damage = RwSignal::new(None);
    let (loaded, last_seen) = (StoredValue::new(String::new()), StoredValue::new(String::new()));
    let memory = ChoiceMemory::new(state.contract);
    let load = move || {
        untrack(|| {
            let fragment = fragment();
            damage.set(state.open_link(&fragment, &catalog, &this_month(), &device.saved()));
            memory.follow(&fragment);
            loaded.set_value(href(state.all, &[]));
            last_seen.set_value(fragment);
        });
    };
    load();
    EventListener::new(&window(), "hashchange", move |_| load()).forget();
    Effect::new(move || {
        painted.track();
        let href = untrack(|| href(state.all, &[]));
        // A link was followed in the meantime, and is about to be read.
        if fragment() != last_seen.get_value() {
            return;
        }
        // A damaged link stays in the address bar until something is changed, in case it can be mended.
        if damage.get_untracked().is_some() && href == loaded.get_value() {
            return;
        }
        damage.set(None);
        // Not gloo's history, which throws on a refusal.
        let replaced =
            window().history().and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&href)));
        last_seen.set_value(fragment());
        if replaced.is_err() {
            Timeout::new(RETRY_MS, move || painted.notify()).forget();
        }
    });
    damage
}
