//! The core's JSON parser against serde_json.

use crate::support::*;
use gasdai::data::Value;
use proptest::prelude::*;

fn any_json() -> impl Strategy<Value = Json> {
    let text = || prop::collection::vec(any::<char>(), 0..6).prop_map(String::from_iter);
    let leaf = prop_oneof![
        Just(Json::Null),
        any::<bool>().prop_map(Json::from),
        any::<i64>().prop_map(Json::from),
        (-4000..4000).prop_map(|eighths| json!(f64::from(eighths) / 8.0)),
        text().prop_map(Json::from),
    ];
    leaf.prop_recursive(4, 24, 4, move |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 0..4).prop_map(Json::from),
            prop::collection::vec((text(), inner), 0..4).prop_map(Json::from_iter),
        ]
    })
}

fn assert_parsers_agree(text: &str) {
    let ours = Value::from_json(text).map(|value| serde_json::from_str::<Json>(&value.to_string()).unwrap());
    assert_eq!(ours.ok(), serde_json::from_str::<Json>(text).ok(), "{text}");
}

#[test]
fn valid_json_reads_the_same() {
    for_all(1000, any_json(), |json| {
        assert_parsers_agree(&json.to_string());
        assert_parsers_agree(&format!("{json:#}"));
    });
}

#[test]
fn near_json_is_accepted_and_refused_the_same() {
    let pieces = r#"[ ] { } , : " " " "a" "a": 0 1 - + . e1 E-1 null true tru \ \n \u \u00e9 \ud83d \ude00 \/ \x ガ"#;
    let pieces: Vec<&str> = pieces.split(' ').chain([" ", "\n", "\u{c}", "\u{7f}"]).collect();
    for_all(8000, prop::collection::vec(prop::sample::select(pieces), 0..5), |pieces| {
        let text = pieces.concat();
        // serde_json refuses an exponent that a float cannot hold.
        if !text.contains("e11") && !text.contains("e10") {
            for wrapped in [format!("[{text}]"), format!("{{{text}}}"), format!("\"{text}\""), text] {
                assert_parsers_agree(&wrapped);
            }
        }
    });
}

#[test]
fn digits_are_kept_and_depth_is_limited() {
    assert_eq!(Value::from_json("0.10000000000000000001"), Ok(Value::Number("0.10000000000000000001".into())));
    assert_eq!(Value::from_json(&"[".repeat(100_000)).unwrap_err().code().as_str(), "unreadable");
}
