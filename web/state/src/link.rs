//! The URL fragment: `area=toho&usage=30&v=1`. The version comes last, so a link that was cut short is noticed.

use crate::{Key, Kind};

const VERSION: &str = "1";
const MAX_BYTES: usize = 200_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Damage {
    /// Cut short or altered. What could be read is kept.
    Broken,
    /// Made by a later release. Nothing is read, since its fields may mean something else.
    Newer,
}

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Link {
    pub values: Vec<(Key, String)>,
    pub damage: Option<Damage>,
}

/// The fragment, without its `#`, for every field that is not empty.
pub fn write(value_of: &dyn Fn(Key) -> String) -> String {
    let mut link = String::new();
    for &key in Key::ALL {
        let value = value_of(key);
        if !value.is_empty() {
            link.push_str(key.name());
            link.push('=');
            value.bytes().for_each(|byte| escape(byte, &mut link));
            link.push('&');
        }
    }
    link + "v=" + VERSION
}

fn escape(byte: u8, link: &mut String) {
    if byte.is_ascii_alphanumeric() || b"-._~/".contains(&byte) {
        return link.push(byte.into());
    }
    link.push('%');
    link.extend([byte >> 4, byte & 15].map(|digit| char::from(b"0123456789ABCDEF"[usize::from(digit)])));
}

fn unescape(text: &str) -> Option<String> {
    let (mut bytes, mut rest) = (Vec::new(), text.bytes());
    while let Some(byte) = rest.next() {
        let mut digit = || char::from(rest.next()?).to_digit(16);
        bytes.push(if byte == b'%' { (digit()? * 16 + digit()?) as u8 } else { byte });
    }
    String::from_utf8(bytes).ok()
}

pub fn read(fragment: &str) -> Link {
    let fragment = fragment.strip_prefix('#').unwrap_or(fragment);
    if fragment.is_empty() || fragment.len() > MAX_BYTES {
        return Link { values: Vec::new(), damage: (!fragment.is_empty()).then_some(Damage::Broken) };
    }
    let (mut values, mut is_whole, mut is_sound) = (Vec::new(), false, true);
    for pair in fragment.split('&') {
        match pair.split_once('=') {
            Some(("v", VERSION)) => is_whole = true,
            Some(("v", version)) if version.parse::<u16>().is_ok_and(|version| version > 1) => {
                return Link { values: Vec::new(), damage: Some(Damage::Newer) };
            }
            pair => match pair.and_then(field).filter(|(key, _)| values.iter().all(|(known, _)| known != key)) {
                Some(field) => values.push(field),
                None => is_sound = false,
            },
        }
    }
    Link { values, damage: (!is_whole || !is_sound).then_some(Damage::Broken) }
}

/// Typed text is kept even if it is wrong, since its field will say so. A choice has no place to show a fault.
fn field((name, value): (&str, &str)) -> Option<(Key, String)> {
    let (key, value) = (Key::named(name)?, unescape(value)?);
    (!matches!(key.kind(), Kind::Word(_)) || key.kind().check(&value).is_ok()).then_some((key, value))
}
