//! Many files as one catalog, in which nothing may be given twice.

use crate::data::Value;
use crate::msg;
use crate::plan::Format;
use crate::plan::validate::Faults;
use std::collections::HashMap;

#[derive(Debug)]
pub(super) struct Packed {
    entries: Vec<(String, Value)>,
    /// The file that gave each item, by its list and its id or month.
    owners: HashMap<(String, String), String>,
}

impl Packed {
    pub fn new() -> Self {
        Self { entries: vec![("format".to_owned(), Value::Number(Format::CURRENT.to_owned()))], owners: HashMap::new() }
    }

    pub fn value(&self) -> Value {
        Value::Map(self.entries.clone())
    }

    pub fn add_plan(&mut self, file: &str, plan: &Value, faults: &mut Faults) {
        self.claim(file, "plans", plan, faults);
        self.merge("plans", Value::List(vec![plan.clone()]));
    }

    pub fn add_data(&mut self, file: &str, data: &Value, faults: &mut Faults) {
        let Value::Map(entries) = data else { return };
        for (key, value) in entries {
            if let Value::List(items) = value {
                for (index, item) in items.iter().enumerate() {
                    faults.under(key, Some(index), |faults| self.claim(file, key, item, faults));
                }
            }
            self.merge(key, value.clone());
        }
    }

    /// A repeat inside one file is left to that file's own validation.
    fn claim(&mut self, file: &str, list: &str, item: &Value, faults: &mut Faults) {
        let identity = ["id", "month", "from"].into_iter().find_map(|key| Some((key, item.get(key)?.as_text()?)));
        let (key, name) = identity.unwrap_or(("from", ""));
        let owner = self.owners.entry((list.to_owned(), name.to_owned())).or_insert_with(|| file.to_owned());
        if owner != file {
            faults.add(key, msg!("同じものが {0} にもあります。", "This is also given in {0}.", &*owner));
        }
    }

    fn merge(&mut self, key: &str, mut value: Value) {
        if let ("plans", Value::List(plans)) = (key, &mut value) {
            for plan in plans {
                if let Value::Map(entries) = plan {
                    entries.retain(|(key, _)| key != "examples");
                }
            }
        }
        match (self.entries.iter_mut().find(|(known, _)| known == key), value) {
            (Some((_, Value::List(items))), Value::List(more)) => items.extend(more),
            // Of two values of subsidies_complete_through, a catalog keeps the later month.
            (Some((_, Value::Text(earlier))), Value::Text(month)) if *earlier > month => {}
            (Some((_, earlier)), value) => *earlier = value,
            (None, value) => self.entries.push((key.to_owned(), value)),
        }
    }
}
