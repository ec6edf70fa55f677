//! One thing that a visitor enters, and the list of them all.

use crate::{Kind, grid, split_around};
use gasdai::{Error, Lang, Result};
use gasdai_import::typed;
use reactive_graph::computed::Memo;
use reactive_graph::owner::StoredValue;
use reactive_graph::prelude::*;
use reactive_graph::signal::RwSignal;

/// A signal of typed text, with its name and label. Reading it subscribes, as with any signal.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    spec: &'static Spec,
    text: RwSignal<String>,
}

/// A field's name in links, its kind, and its label in Japanese and in English.
#[derive(Debug)]
pub(crate) struct Spec(pub &'static str, pub Kind, pub &'static str, pub &'static str);

impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Field {
    pub(crate) fn new(spec: &'static Spec) -> Self {
        Self { spec, text: RwSignal::default() }
    }

    /// Its name in links, and its control's `id`.
    pub fn name(self) -> &'static str {
        self.spec.0
    }

    pub fn kind(self) -> Kind {
        self.spec.1
    }

    pub fn label(self, lang: Lang) -> &'static str {
        lang.pick(self.spec.2, self.spec.3)
    }

    pub fn get(self) -> String {
        self.text.get()
    }

    pub fn get_untracked(self) -> String {
        self.text.get_untracked()
    }

    /// The same text again notifies nobody.
    pub fn set(self, text: &str) {
        if self.get_untracked() != text {
            self.text.set(text.to_owned());
        }
    }

    pub fn clear(self) {
        self.set("");
    }

    pub fn is_filled(self) -> bool {
        !typed::is_blank(&self.get())
    }

    /// The values in a field that holds several.
    pub fn list(self) -> Vec<String> {
        self.get().split([' ', ',']).filter(|value| !value.is_empty()).map(str::to_owned).collect()
    }

    /// Adds a value to a field that holds several, or takes it out.
    pub fn tick(self, value: &str, ticked: bool) {
        let mut values = self.list();
        values.retain(|known| known != value);
        values.extend(ticked.then(|| value.to_owned()));
        self.set(&values.join(","));
    }

    pub(crate) fn optional<T>(self, parse: fn(&str) -> Result<T>) -> Result<Option<T>> {
        grid::optional(&self.get(), parse).map_err(|error| error.at(self.path()))
    }

    pub(crate) fn required<T>(self, parse: fn(&str) -> Result<T>) -> Result<T> {
        self.optional(parse)?.ok_or_else(|| self.missing())
    }

    pub(crate) fn missing(self) -> Error {
        Error::missing(self.path())
    }

    /// The path under which a fault in this field is reported.
    pub(crate) fn path(self) -> &'static str {
        match self.name() {
            // To the core, "current" alone is the current plan.
            "current" => "readings.current",
            name => name,
        }
    }
}

pub fn any_filled(fields: &[Field]) -> bool {
    fields.iter().any(|field| field.is_filled())
}

pub(crate) fn texts_of(fields: &[Field]) -> Vec<(Field, String)> {
    fields.iter().map(|&field| (field, field.get())).collect()
}

/// Two fields that mean something only together.
pub(crate) fn pair<T>(first: Field, second: Field, parse: fn(&str) -> Result<T>) -> Result<Option<(T, T)>> {
    any_filled(&[first, second]).then(|| Ok((first.required(parse)?, second.required(parse)?))).transpose()
}

/// Every field, for the two jobs that cut across the groups: links, and finding the field that a refusal is about.
#[derive(Clone, Copy)]
pub struct AllFields {
    fields: StoredValue<Vec<Field>>,
    /// A page has dozens of links. Through this, each follows one signal and not every field's.
    texts: Memo<Vec<(Field, String)>>,
}

/// The ends of the core's field paths, and the name of the field to blame for each. Earlier entries win.
const BLAMED: &[(&str, &str)] = &[
    ("before.plan", "before-plan"),
    ("before.month", "before-month"),
    ("before.usage", "before-usage"),
    ("before.fuel", "before-unit"),
    ("before.fuel.unitPrice", "before-unit"),
    ("readings.current", "current"),
    ("current", "plan"),
    ("period.suspended", "stopped"),
    ("unitPrice", "unit"),
    ("netAdjustment", "adjustment"),
    ("fuel", "adjustment"),
    ("tariffsAsOf", "tariffs-as-of"),
];

/// Whether the core found the fault inside an own plan.
pub(crate) fn is_about_tables(error: &Error) -> bool {
    split_around(error.field(), "versions").is_some()
}

impl AllFields {
    pub(crate) fn new(fields: Vec<Field>) -> Self {
        let fields = StoredValue::new(fields);
        Self { fields, texts: Memo::new(move |_| texts_of(&fields.read_value())) }
    }

    /// Subscribes to them all.
    pub fn track(self) {
        self.with_texts(|_| ());
    }

    pub(crate) fn with_texts<T>(self, read: impl FnOnce(&[(Field, String)]) -> T) -> T {
        read(&self.texts.read())
    }

    pub(crate) fn to_vec(self) -> Vec<Field> {
        self.fields.get_value()
    }

    pub(crate) fn named(self, name: &str) -> Option<Field> {
        self.to_vec().into_iter().find(|field| field.name() == name)
    }

    /// The field beside which a refusal belongs.
    pub fn blamed(self, error: &Error) -> Option<Field> {
        let path = error.field();
        self.named(match BLAMED.iter().find(|(end, _)| path.ends_with(end)) {
            _ if is_about_tables(error) => "tables",
            _ if path.starts_with("usage[") => "rows",
            Some((_, name)) => name,
            None => path.rsplit('.').next()?,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_path_of_the_core_blames_a_field_that_exists() {
        let all = crate::State::new().all;
        for (path, name) in BLAMED {
            assert_eq!(all.blamed(&Error::missing(path)).map(Field::name), Some(*name));
        }
    }
}
