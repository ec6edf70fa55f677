#![no_main]

use gasdai::Lang;

libfuzzer_sys::fuzz_target!(|text: &str| {
    for question in gasdai_tests::QUESTIONS {
        if let Err(error) = question(gasdai_plans::catalog(), text) {
            assert_ne!(error.message(Lang::Ja), error.message(Lang::En));
        }
    }
});
