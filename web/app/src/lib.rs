//! The gasdai web app.

mod address;
mod browser;
mod chart;
mod device;
mod sections;
mod shell;
mod views;

use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen(start)]
fn start() {
    leptos::mount::mount_to_body(shell::app);
}
