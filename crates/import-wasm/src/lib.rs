//! The usage file reader as a WebAssembly module of its own, so that only those who open a file download it.

use gasdai::data::{Read, Value};
use gasdai::{Code, Lang};
use gasdai_import::{Choice, ReadError, ReadOptions};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[derive(Serialize)]
struct Refusal<'a> {
    code: Code,
    field: &'a str,
    message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    row: Option<usize>,
    choices: &'a [Choice],
}

/// Returns `{rows, notes, columns, usageColumn}`, or throws the plain object `{code, field, message, row?, choices}`.
#[wasm_bindgen]
pub fn read_usage(bytes: &[u8], options_json: &str) -> Result<JsValue, JsValue> {
    let value = Value::from_json(options_json).map_err(|error| refusal(&error.into(), Lang::default()))?;
    // Read on its own, so that a fault in another option is told in the right language.
    let lang = value.get("lang").and_then(|lang| Lang::read(lang).ok()).unwrap_or_default();
    let options = ReadOptions::from_value(&value).map_err(|error| refusal(&error.into(), lang))?;
    gasdai_import::read_usage(bytes, &options).map(|file| plain(&file)).map_err(|error| refusal(&error, lang))
}

fn refusal(refused: &ReadError, lang: Lang) -> JsValue {
    let ReadError { error, row, choices } = refused;
    plain(&Refusal { code: error.code(), field: error.field(), message: refused.message(lang), row: *row, choices })
}

fn plain(value: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(value).unwrap_or_else(JsValue::from)
}
