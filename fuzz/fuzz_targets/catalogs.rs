#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(catalog) = gasdai_plans::catalog().with_json(text) {
        gasdai_fuzz::bill_new_plans(&catalog);
    }
});
