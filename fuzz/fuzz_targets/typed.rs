#![no_main]

use gasdai::{Adjustment, Result, Sum};
use gasdai_import::typed;
use std::fmt::{Debug, Display};

/// Whatever is accepted reads the same once it is written out plainly.
fn round_trip<T: Debug + Display + PartialEq>(read: fn(&str) -> Result<T>, text: &str) {
    if let Ok(value) = read(text) {
        assert_eq!(read(&value.to_string()), Ok(value));
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    round_trip(typed::usage, text);
    round_trip::<Sum>(typed::yen, text);
    round_trip::<Adjustment>(typed::number, text);
    round_trip(typed::month, text);
    round_trip(typed::day, text);
});
