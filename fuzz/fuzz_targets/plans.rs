#![no_main]

use gasdai::authoring::{SourceFile, check};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let report = check(&[SourceFile { name: "plan.toml".into(), text: text.into() }], gasdai_plans::catalog());
    if let Some(packed) = report.packed() {
        let catalog = gasdai_plans::catalog().with_json(&packed.to_string()).expect("what passes the check loads");
        gasdai_fuzz::bill_new_plans(&catalog);
    }
});
