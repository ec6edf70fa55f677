//! The URL fragment: `area=toho&usage=30&v=1`. The version comes last, so a link that was cut short is noticed.

use crate::field::texts_of;
use crate::{AllFields, Field, Kind};

const VERSION: &str = "1";
const MAX_BYTES: usize = 200_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Damage {
    /// Cut short or altered. What could be read is kept.
    Broken,
    /// Made by a later release. Nothing is read, since its fields may mean something else.
    Newer,
}

#[derive(Debug, Default, PartialEq)]
pub struct Link {
    pub values: Vec<(Field, String)>,
    pub damage: Option<Damage>,
}

/// The fragment, without its `#`, for every field that is not empty. `changes` stand in for their fields' text.
pub fn write(all: AllFields, changes: &[(Field, String)]) -> String {
    all.with_texts(|texts| write_changed(texts, changes))
}

/// A link with only these fields, which is how the device keeps them.
pub fn write_only(fields: &[Field]) -> String {
    write_changed(&texts_of(fields), &[])
}

/// Sets `fields` from what [`write_only`] wrote. A text that is empty, damaged or newer changes nothing.
pub(crate) fn restore(fields: &[Field], stored: &str) {
    let link = read_among(fields, stored);
    if link.damage.is_none() && !link.values.is_empty() {
        fields.iter().for_each(|field| field.clear());
        link.values.iter().for_each(|(field, value)| field.set(value));
    }
}

fn write_changed(texts: &[(Field, String)], changes: &[(Field, String)]) -> String {
    let mut link = String::new();
    for (field, text) in texts {
        let value = changes.iter().find(|(changed, _)| changed == field).map_or(text, |(_, value)| value);
        if !value.is_empty() {
            link.push_str(field.name());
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

pub fn read(all: AllFields, fragment: &str) -> Link {
    read_among(&all.to_vec(), fragment)
}

pub(crate) fn read_among(fields: &[Field], fragment: &str) -> Link {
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
            pair => match pair.and_then(|(name, value)| entry(fields, name, value)) {
                Some(entry) if values.iter().all(|(known, _)| *known != entry.0) => values.push(entry),
                _ => is_sound = false,
            },
        }
    }
    Link { values, damage: (!is_whole || !is_sound).then_some(Damage::Broken) }
}

/// Typed text is kept even if it is wrong, since its field will say so. A choice has no place to show a fault.
fn entry(fields: &[Field], name: &str, value: &str) -> Option<(Field, String)> {
    let (field, value) = (*fields.iter().find(|field| field.name() == name)?, unescape(value)?);
    (!matches!(field.kind(), Kind::OneOf(_)) || field.kind().check(&value).is_ok()).then_some((field, value))
}
