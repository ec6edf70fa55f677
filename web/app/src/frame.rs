use crate::address::follow_address;
use crate::after_paint::provide_painted;
use crate::browser::focus;
use crate::components::{DamageNotice, Footer, Masthead};
use crate::device::Device;
use gasdai_state::{Route, State};
use gasdai_ui::provide_surroundings;
use leptos::prelude::*;
use std::sync::Arc;

/// Holds the state, and draws the frame around the page that the address names.
#[component]
pub fn Frame(page: fn(Route, State, Device) -> AnyView) -> impl IntoView {
    let (state, catalog) = (State::new(), Arc::new(gasdai_plans::catalog().clone()));
    let device = Device::open(state.history.rows);
    let damage = follow_address(state, catalog.clone(), device, provide_painted(state.all));
    let route = Memo::new(move |_| state.place.route());
    provide_context(state.place);
    Effect::new(move |earlier: Option<()>| {
        route.track();
        if let Some(root) = document().document_element() {
            root.set_attribute("lang", state.place.lang().pick("ja", "en")).ok();
        }
        // A new route is a new page to a screen reader and to the scroll position.
        if earlier.is_some() {
            request_animation_frame(|| {
                // The title takes the focus from its stand-in, now or when its page has loaded.
                focus("loading");
                focus("title");
                window().scroll_to_with_x_and_y(0.0, 0.0);
            });
        }
    });
    let frame = move || {
        provide_surroundings(state.place.lang(), catalog.clone(), state.all);
        view! {
            <Masthead route />
            <main>
                <DamageNotice damage />
                {move || {
                    let route = route.get();
                    untrack(|| page(route, state, device))
                }}
            </main>
            <Footer />
        }
    };
    view! { {move || frame().into_any()} }
}
