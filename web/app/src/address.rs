//! Keeps the fields and the URL fragment in step. Typing replaces the history entry; following a link adds one.

use crate::device::Device;
use gasdai_state::Key;
use gasdai_state::link::{self, Damage};
use gasdai_ui::markup::text;
use gasdai_ui::{Form, this_month};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

/// Safari refuses a burst of history updates, as from a slider. A refused one is tried again after this long.
const RETRY_MS: u32 = 1_000;

fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

fn href(form: Form, changes: &[(Key, String)]) -> String {
    let value_of = |key| {
        changes.iter().find(|(changed, _)| *changed == key).map_or_else(|| form.get(key), |(_, value)| value.clone())
    };
    ["#", &link::write(&value_of)].concat()
}

/// Reads the address now and whenever it changes. The signal says if it was damaged.
pub fn follow(form: Form, device: Device) -> RwSignal<Option<Damage>> {
    let (damage, loaded) = (RwSignal::new(None), StoredValue::new(String::new()));
    let load = move || {
        let link = link::read(&fragment());
        untrack(|| fill(form, &link.values, device));
        loaded.set_value(untrack(|| href(form, &[])));
        damage.set(link.damage);
    };
    load();
    EventListener::new(&window(), "hashchange", move |_| load()).forget();
    let retry = Trigger::new();
    Effect::new(move || {
        retry.track();
        let href = href(form, &[]);
        // A damaged link stays in the address bar until something is changed, in case it can be mended.
        if damage.get_untracked().is_some() && href == loaded.get_value() {
            return;
        }
        damage.set(None);
        if window()
            .history()
            .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&href)))
            .is_err()
        {
            Timeout::new(RETRY_MS, move || retry.notify()).forget();
        }
    });
    damage
}

fn fill(form: Form, values: &[(Key, String)], device: Device) {
    let given = |key| values.iter().find(|(known, _)| *known == key).map(|(_, value)| value.clone());
    let areas = form.catalog().info(form.lang).areas;
    let area = given(Key::Area).or(areas.first().map(|area| area.id.clone())).unwrap_or_default();
    for &key in Key::ALL {
        let default = || match key {
            Key::Area => area.clone(),
            Key::Plan => areas
                .iter()
                .find(|known| known.id == area)
                .and_then(|area| area.default_plan.clone())
                .unwrap_or_default(),
            Key::Month => this_month(),
            Key::Usage => "30".to_owned(),
            Key::People => "2".to_owned(),
            Key::Rows => device.saved(),
            _ => String::new(),
        };
        form.set(key, &given(key).unwrap_or_else(default));
    }
}

/// A link to this state with some fields changed.
pub fn link_to(form: Form, class: &'static str, label: impl Into<String>, changes: &[(Key, &str)]) -> AnyView {
    let changes: Vec<_> = changes.iter().map(|&(key, value)| (key, value.to_owned())).collect();
    let view = changes.iter().find(|(key, _)| *key == Key::View && class == "tab").map(|(_, view)| view.clone());
    let current = move || (view.as_ref()? == &form.get(Key::View)).then_some("page");
    view! { <a class=class href=move || href(form, &changes) aria-current=current>{text(label)}</a> }.into_any()
}
