//! Bills that were published, or calculated elsewhere.

use crate::support::*;

fn assert_all_match(file: &str, count: usize) {
    let cases: Vec<Json> = serde_json::from_str(file).unwrap();
    assert_eq!(cases.len(), count);
    for case in cases {
        assert_has(&bill(case["request"].clone()), case["expect"].clone());
    }
}

#[test]
fn published_bills_match() {
    assert_all_match(include_str!("../../../../bills/published-bills.json"), 11);
}

#[test]
fn computed_bills_match() {
    assert_all_match(include_str!("../../../../bills/computed-bills.json"), 60);
}
