//! Typed reading of a [`Value`].

use super::Value;
#[cfg(feature = "authoring")]
use super::schema;
use crate::{BillMonth, Day, Figure, Lang, Result, Text, excerpt, refuse};

const MAX_ITEMS: usize = 5_000;
const MAX_TEXT_BYTES: usize = 4_000;

/// A type that can be read from a [`Value`].
pub trait Read: Sized {
    fn read(value: &Value) -> Result<Self>;

    /// What a missing or `null` field means, if that is allowed.
    fn absent() -> Option<Self> {
        None
    }

    /// The JSON Schema of what `read` accepts.
    #[cfg(feature = "authoring")]
    fn schema() -> Value;
}

/// The entries of a map, known to hold only expected keys.
pub struct Fields<'a>(&'a [(String, Value)]);

impl<'a> Fields<'a> {
    pub fn new(value: &'a Value, keys: &[&str]) -> Result<Self> {
        let Value::Map(entries) = value else {
            refuse!(
                InvalidValue,
                "",
                "項目（{0}）を持つオブジェクトにしてください。",
                "Give an object with these fields: {0}.",
                keys.join(", ")
            );
        };
        for (index, (key, _)) in entries.iter().enumerate() {
            if !keys.contains(&key.as_str()) {
                refuse!(
                    UnknownField,
                    &excerpt(key),
                    "この項目はありません。使えるのは {0} です。",
                    "There is no such field. The fields are: {0}.",
                    keys.join(", ")
                );
            }
            if entries[..index].iter().any(|(earlier, _)| earlier == key) {
                refuse!(Conflict, key, "同じ項目が2回あります。", "This field is given twice.");
            }
        }
        Ok(Self(entries))
    }

    pub fn get<T: Read>(&self, key: &str) -> Result<T> {
        match self.find(key) {
            Some(value) => T::read(value).map_err(|error| error.within(key)),
            None => T::absent().ok_or_else(|| crate::Error::missing(key)),
        }
    }

    fn find(&self, key: &str) -> Option<&'a Value> {
        self.0.iter().find(|(name, value)| name == key && !matches!(value, Value::Null)).map(|(_, value)| value)
    }
}

/// Declares a struct, its reader and its schema from one list of fields. `as "key"` gives a key unlike the field's name.
#[macro_export]
#[doc(hidden)]
macro_rules! record {
    (@key $field:ident) => { stringify!($field) };
    (@key $field:ident $key:literal) => { $key };
    ($(
        $(#[doc = $about:literal])*
        $(#[derive($($derive:ident),*)])?
        pub struct $name:ident {
            $($(#[doc = $doc:literal])* pub $field:ident $(as $key:literal)?: $type:ty,)*
        }
    )*) => {$(
        $(#[doc = $about])*
        #[derive(Clone, Debug, PartialEq $($(, $derive)*)?)]
        pub struct $name {
            $($(#[doc = $doc])* pub $field: $type,)*
        }

        impl $crate::data::Read for $name {
            fn read(value: &$crate::data::Value) -> $crate::Result<Self> {
                let fields = $crate::data::Fields::new(value, &[$($crate::record!(@key $field $($key)?)),*])?;
                Ok(Self { $($field: fields.get($crate::record!(@key $field $($key)?))?,)* })
            }

            #[cfg(feature = "authoring")]
            fn schema() -> $crate::data::Value {
                use $crate::data::schema::{object, property};
                object(&[$($about),*], vec![$(property::<$type>($crate::record!(@key $field $($key)?), &[$($doc),*])),*])
            }
        }
    )*};
}

/// Declares an enum that is written as one of a few fixed words.
#[macro_export]
#[doc(hidden)]
macro_rules! keywords {
    ($(
        $(#[$attribute:meta])*
        pub enum $name:ident { $($(#[$variant_attribute:meta])* $variant:ident = $word:literal,)* }
    )*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        $(#[$attribute])*
        pub enum $name {
            $($(#[$variant_attribute])* $variant,)*
        }

        impl $name {
            pub fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $word,)*
                }
            }
        }

        impl std::str::FromStr for $name {
            type Err = $crate::Error;

            fn from_str(word: &str) -> $crate::Result<Self> {
                match word {
                    $($word => Ok(Self::$variant),)*
                    _ => Err($crate::Error::not_one_of(&[$($word),*])),
                }
            }
        }

        impl $crate::data::Read for $name {
            fn read(value: &$crate::data::Value) -> $crate::Result<Self> {
                value.as_text().unwrap_or_default().parse()
            }

            #[cfg(feature = "authoring")]
            fn schema() -> $crate::data::Value {
                $crate::data::schema::one_of_words(&[$($word),*])
            }
        }

        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
                serializer.serialize_str(self.as_str())
            }
        }
    )*};
}

/// Implements [`Read`] from a reading expression and a schema expression.
macro_rules! readable {
    ([$($generics:tt)*] $type:ty, |$value:ident| $read:expr, $schema:expr $(, absent: $absent:expr)?) => {
        impl<$($generics)*> $crate::data::Read for $type {
            fn read($value: &$crate::data::Value) -> $crate::Result<Self> {
                $read
            }

            $(fn absent() -> Option<Self> {
                Some($absent)
            })?

            #[cfg(feature = "authoring")]
            fn schema() -> $crate::data::Value {
                $schema
            }
        }
    };
}
pub(crate) use readable;

/// The id of something in the catalog, or the thing itself.
#[derive(Clone, Debug, PartialEq)]
pub enum Reference<T> {
    Id(String),
    Inline(Box<T>),
}

impl<T> From<&str> for Reference<T> {
    fn from(id: &str) -> Self {
        Reference::Id(id.to_owned())
    }
}

fn text(value: &Value) -> Result<&str> {
    match value.as_text() {
        Some(text) if text.len() <= MAX_TEXT_BYTES => Ok(text),
        Some(_) => refuse!(
            TooLarge,
            "",
            "長すぎます（上限 {0} バイト）。",
            "This is too long: the limit is {0} bytes.",
            MAX_TEXT_BYTES
        ),
        None => refuse!(InvalidValue, "", "文字列か数にしてください。", "Give a string or a number."),
    }
}

fn flag(value: &Value) -> Result<bool> {
    match value {
        Value::Bool(flag) => Ok(*flag),
        _ => refuse!(InvalidValue, "", "true か false にしてください。", "Give true or false."),
    }
}

fn items(value: &Value) -> Result<&[Value]> {
    match value {
        Value::List(items) if items.len() <= MAX_ITEMS => Ok(items),
        Value::List(_) => refuse!(
            TooLarge,
            "",
            "件数が多すぎます（上限 {0} 件）。",
            "There are too many items: the limit is {0}.",
            MAX_ITEMS
        ),
        _ => refuse!(InvalidValue, "", "配列にしてください。", "Give a list."),
    }
}

fn list<T: Read>(value: &Value) -> Result<Vec<T>> {
    let mut list = Vec::new();
    for (index, item) in items(value)?.iter().enumerate() {
        list.push(T::read(item).map_err(|error| error.within_item("", index))?);
    }
    Ok(list)
}

fn bilingual(value: &Value) -> Result<Text> {
    if !matches!(value, Value::Map(_)) {
        return Ok(Text { ja: String::read(value)?, en: None });
    }
    let fields = Fields::new(value, &["ja", "en"])?;
    Ok(Text { ja: fields.get("ja")?, en: fields.get("en")? })
}

readable!([] String, |value| text(value).map(str::to_owned), schema::of_type("string"));
readable!([] bool, |value| flag(value), schema::of_type("boolean"), absent: false);
readable!([] Text, |value| bilingual(value), schema::bilingual());
readable!([] BillMonth, |value| text(value)?.parse(), schema::pattern(r"^\d{4}-\d{2}$"));
readable!([] Day, |value| text(value)?.parse(), schema::pattern(r"^\d{4}-\d{2}-\d{2}$"));
readable!([T: Read] Option<T>, |value| T::read(value).map(Some), T::schema(), absent: None);
readable!([T: Read] Vec<T>, |value| list(value), schema::list_of(T::schema()), absent: Vec::new());
readable!(
    [const MIN: i64, const MAX: i64, const DECIMALS: u32] Figure<MIN, MAX, DECIMALS>,
    |value| text(value)?.parse(),
    schema::number(MIN, MAX, DECIMALS)
);
readable!(
    [T: Read] Reference<T>,
    |value| match value {
        Value::Map(_) => T::read(value).map(|inline| Reference::Inline(Box::new(inline))),
        _ => String::read(value).map(Reference::Id),
    },
    schema::any_of(vec![schema::of_type("string"), T::schema()])
);
readable!(
    [] Lang,
    |value| match value.as_text() {
        Some("ja") => Ok(Lang::Ja),
        Some("en") => Ok(Lang::En),
        _ => Err(crate::Error::not_one_of(&["ja", "en"])),
    },
    schema::one_of_words(&["ja", "en"]),
    absent: Lang::Ja
);
