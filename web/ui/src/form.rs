//! The handle that every component takes: the fields' signals, the catalog and the language.

use gasdai::{BillMonth, Catalog, Error, Lang, Result};
use gasdai_state::{Inputs, Key};
use leptos::prelude::*;
use std::sync::Arc;

#[derive(Clone, Copy)]
pub struct Form {
    /// Not a signal: a change of language draws everything again.
    pub lang: Lang,
    values: StoredValue<Vec<RwSignal<String>>>,
    catalog: StoredValue<Arc<Catalog>>,
    problem: Option<Memo<Option<Error>>>,
}

/// By the visitor's clock. It is only ever a field's first value.
pub fn this_month() -> String {
    let now = js_sys::Date::new_0();
    BillMonth::new(now.get_full_year() as i32, now.get_month() + 1).map(|month| month.to_string()).unwrap_or_default()
}

impl Form {
    pub fn new(catalog: Arc<Catalog>) -> Self {
        let values = StoredValue::new(Key::ALL.iter().map(|_| RwSignal::new(String::new())).collect());
        Self { lang: Lang::Ja, values, catalog: StoredValue::new(catalog), problem: None }
    }

    /// The same fields, in another language or over another catalog.
    pub fn with(self, lang: Lang, catalog: Arc<Catalog>) -> Self {
        Self { lang, catalog: StoredValue::new(catalog), ..self }
    }

    pub fn catalog(self) -> Arc<Catalog> {
        self.catalog.get_value()
    }

    pub fn t(self, ja: &'static str, en: &'static str) -> &'static str {
        self.lang.pick(ja, en)
    }

    fn signal(self, key: Key) -> RwSignal<String> {
        self.values.with_value(|values| values[key as usize])
    }

    pub fn get(self, key: Key) -> String {
        self.signal(key).get()
    }

    /// Reads without subscribing.
    pub fn peek(self, key: Key) -> String {
        self.signal(key).get_untracked()
    }

    pub fn set(self, key: Key, value: &str) {
        if self.peek(key) != value {
            self.signal(key).set(value.to_owned());
        }
    }

    /// Chooses an area, and with it the area's default plan.
    pub fn set_area(self, id: &str) {
        let area = self.catalog().info(self.lang).areas.into_iter().find(|area| area.id == id);
        self.set(Key::Area, id);
        self.set(Key::Plan, &area.and_then(|area| area.default_plan).unwrap_or_default());
        for key in [Key::Discounts, Key::BeforePlan, Key::EmbedPlans] {
            self.set(key, "");
        }
    }

    pub fn read<T>(self, read: impl FnOnce(&Inputs) -> T) -> T {
        read(&Inputs { catalog: &self.catalog(), lang: self.lang, value_of: &|key| self.get(key) })
    }

    /// A result that follows the fields that it reads.
    pub fn compute<T: PartialEq + Send + Sync + 'static>(
        self,
        compute: impl Fn(&Inputs) -> Result<T> + Send + Sync + 'static,
    ) -> Memo<Result<T>> {
        Memo::new(move |_| self.read(&compute))
    }

    /// A form whose fields show `result`'s refusal.
    pub fn blaming<T: Send + Sync + 'static>(self, result: Memo<Result<T>>) -> Self {
        Self { problem: Some(Memo::new(move |_| result.with(|result| result.as_ref().err().cloned()))), ..self }
    }

    /// What is wrong with a field: its own text, or its part in the whole.
    pub fn fault(self, key: Key) -> Option<String> {
        let in_whole = || self.problem?.get().filter(|error| Key::blamed(error) == Some(key));
        key.kind().check(&self.get(key)).err().or_else(in_whole).map(|error| error.advice().render(self.lang))
    }
}
