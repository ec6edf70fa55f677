//! A set of tables that covers every usage, and the jumps at its edges.

use super::{SourceKind, Table};
use crate::{CubicMetres, Yen};
use rust_decimal::Decimal;
use serde::Serialize;

#[derive(Debug)]
pub(crate) struct Schedule {
    /// Never empty; only the last has no upper edge.
    pub bands: Vec<Band>,
    /// Each with the index of the table above it.
    pub jumps: Vec<(usize, Jump)>,
}

#[derive(Debug)]
pub(crate) struct Band {
    pub name: String,
    pub over: Option<CubicMetres>,
    pub up_to: Option<CubicMetres>,
    pub prices: Option<Prices>,
    pub kind: SourceKind,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Prices {
    pub basic: Decimal,
    pub unit: Decimal,
    pub flow: Option<Decimal>,
}

/// An edge where the next table charges clearly more, or less, for the same usage.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Jump {
    pub usage: CubicMetres,
    pub amount: Yen,
}

impl Schedule {
    pub fn new(tables: &[Table], kind: SourceKind) -> Self {
        let (mut bands, mut jumps) = (Vec::<Band>::new(), Vec::new());
        for table in tables {
            let flow = table.flow.map(|flow| flow.get());
            let band = Band {
                name: table.name.clone(),
                over: bands.last().and_then(|below| below.up_to),
                up_to: table.up_to,
                prices: table.basic.zip(table.unit).map(|(basic, unit)| Prices {
                    basic: basic.get(),
                    unit: unit.get(),
                    flow,
                }),
                kind: table.kind.unwrap_or(kind),
            };
            if let Some(jump) = bands.last().and_then(|below| jump_between(below, &band)) {
                jumps.push((bands.len(), jump));
            }
            bands.push(band);
        }
        Self { bands, jumps }
    }
}

fn jump_between(below: &Band, above: &Band) -> Option<Jump> {
    let (usage, lower, upper) = (below.up_to?, below.prices?, above.prices?);
    let amount = upper.basic - lower.basic + (upper.unit - lower.unit) * usage.get();
    // Tables are built to meet, but each of two unit prices may be a sen off for rounding, and the basic charges a yen.
    let slack = usage.get() * Decimal::new(2, 2) + Decimal::TWO;
    (amount.abs() > slack).then(|| Jump { usage, amount: Yen::sen(amount) })
}
