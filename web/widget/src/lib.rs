//! The inside of `<gasdai-calculator>`. The element itself is `widget.ts`.

mod calculator;
mod settings;

use gasdai::Catalog;
use gasdai_ui::Form;
use gasdai_ui::markup::{live, nothing, tag, words};
use leptos::prelude::*;
use leptos::web_sys::HtmlElement;
use settings::{Attributes, Settings};
use std::{any::Any, cell::Cell, rc::Rc, sync::Arc};
use wasm_bindgen::prelude::*;

/// One element's calculator. Freeing it removes it.
#[wasm_bindgen]
pub struct Widget {
    form: Form,
    attributes: Attributes,
    settings: RwSignal<Option<Result<Settings, String>>>,
    _mounted: Box<dyn Any>,
}

#[wasm_bindgen]
impl Widget {
    /// `announce` is called with each new result.
    #[wasm_bindgen(constructor)]
    pub fn new(container: HtmlElement, announce: js_sys::Function) -> Widget {
        let handles = Rc::new(Cell::new(None));
        let made = handles.clone();
        let mounted = leptos::mount::mount_to(container, move || {
            let (form, settings) =
                (Form::new(Arc::new(Catalog::default())), RwSignal::new(None::<Result<Settings, String>>));
            let announce = StoredValue::new_local(announce);
            made.set(Some((form, settings)));
            let draw = move || match settings.get() {
                Some(Ok(settings)) => untrack(|| calculator::calculator(form, settings, announce)),
                Some(Err(message)) => {
                    tag("div", "gasdai", view! { <div role="alert">{words("p", "refusal", message)}</div> }.into_any())
                }
                None => nothing(),
            };
            live(draw)
        });
        let (form, settings) = handles.get().unwrap_throw();
        Widget { form, attributes: Attributes::default(), settings, _mounted: Box::new(mounted) }
    }

    /// `catalog_json` is absent where there is no `catalog` attribute, or its file could not be fetched.
    pub fn configure(&mut self, attributes_json: &str, catalog_json: Option<String>) {
        let attributes = Attributes::new(attributes_json);
        let settings = Settings::new(&attributes, catalog_json.as_deref());
        if let Ok(settings) = &settings {
            settings.set_defaults(self.form, &attributes, &self.attributes);
            self.attributes = attributes;
        }
        self.settings.set(Some(settings.map_err(|(lang, error)| settings::explain(lang, &error))));
    }
}
