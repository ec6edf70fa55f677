//! Billing rows, and remembering the answers: customers on one plan and month share a few hundred usages.

use super::columns::Columns;
use super::rows::Row;
use super::sheet::BillCells;
use gasdai::Catalog;
use std::{collections::HashMap, rc::Rc};

/// Once this much is remembered, nothing more is, so a file without repeats costs little time and no more memory.
const MEMORY_BYTES: usize = 4_000_000;

pub struct Biller<'a> {
    catalog: &'a Catalog,
    columns: &'a Columns,
    known: HashMap<Vec<u8>, Rc<BillCells>>,
    known_bytes: usize,
    key: Vec<u8>,
}

impl<'a> Biller<'a> {
    pub fn new(catalog: &'a Catalog, columns: &'a Columns) -> Self {
        Self { catalog, columns, known: HashMap::new(), known_bytes: 0, key: Vec::new() }
    }

    pub fn bill(&mut self, row: &Row) -> Result<Rc<BillCells>, String> {
        let values = self.columns.values(row)?;
        self.key.clear();
        for field in self.columns.fields() {
            self.key.extend_from_slice(values.get(field).unwrap_or_default().as_bytes());
            // No UTF-8 text has this byte, so two different rows cannot share a key.
            self.key.push(0xff);
        }
        if let Some(cells) = self.known.get(&self.key) {
            return Ok(cells.clone());
        }
        let bill =
            values.bill_request().and_then(|request| self.catalog.rates(&request)?.bare_bill(request.metered()?));
        let cells = Rc::new(BillCells::new(&bill.map_err(|error| self.columns.blame(&values, &error))?));
        if self.known_bytes < MEMORY_BYTES {
            self.known_bytes += self.key.len() + cells.csv.capacity();
            self.known.insert(self.key.clone(), cells.clone());
        }
        Ok(cells)
    }
}
