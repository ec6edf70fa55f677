//! What `js/boot.ts` provides, and other calls on the browser.

use leptos::prelude::document;
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

#[wasm_bindgen(js_namespace = gasdaiHost)]
extern "C" {
    #[wasm_bindgen(js_name = readUsage)]
    fn host_read_usage(source: &JsValue, options_json: &str, reply: JsValue);

    #[wasm_bindgen(js_name = copy)]
    fn host_copy(text: &str, reply: JsValue);

    pub fn download(name: &str, csv: &str);

    #[wasm_bindgen(js_name = loadWidget)]
    pub fn load_widget();
}

/// `source` is a file or pasted text. `reply` gets JSON.
pub fn read_usage(source: &JsValue, options_json: &str, reply: impl FnOnce(String) + 'static) {
    host_read_usage(source, options_json, Closure::once_into_js(reply));
}

pub fn copy(text: &str, reply: impl FnOnce(bool) + 'static) {
    host_copy(text, Closure::once_into_js(reply));
}

pub fn focus(id: &str) {
    if let Some(element) = document().get_element_by_id(id) {
        element.unchecked_into::<HtmlElement>().focus().ok();
    }
}
