//! Checking an amount that was billed, and testing what might explain a difference.

use super::causes::{Causes, LIKELY_DAYS};
use super::{Cause, CauseCode, Slip};
use crate::billing::{Bill, FuelBasis, NoteCode, Period, PeriodKind, Query, Range, Rates, Trace};
use crate::data::keywords;
use crate::{Catalog, Error, Message, Result, Subsidy, Yen, msg};
use rust_decimal::Decimal;
use serde::Serialize;

keywords! {
    pub enum Verdict {
        /// To the yen, or within the bill's margin.
        Matches = "matches",
        Differs = "differs",
        /// Our own figure is a loose estimate, so it can neither confirm nor refute the slip.
        Unconfirmed = "unconfirmed",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub struct Audit {
    /// `matches` to the yen or within the bill's margin; `unconfirmed` where our own figure is a loose estimate.
    pub verdict: Verdict,
    pub bill: Bill,
    /// The amount billed less ours.
    pub difference: Yen,
    /// Those that reproduce the amount first.
    pub causes: Vec<Cause>,
    /// Where the fuel price is not known exactly: the adjustment that the amount implies, if the plan's formula can give it.
    pub implied_adjustment: Option<Range>,
    /// The bill at that adjustment.
    pub implied_bill: Option<Bill>,
}

struct Inquiry<'a> {
    catalog: &'a Catalog,
    slip: &'a Slip,
    query: Query<'a>,
    bill: &'a Bill,
    causes: Causes,
}

impl Catalog {
    /// Compares a slip's amount with the bill that its figures give.
    pub fn check_bill(&self, slip: &Slip) -> Result<Audit> {
        let request = &slip.request;
        let (bill, billed) = (self.bill(request)?, slip.billed.ok_or_else(|| Error::missing("billed"))?.get());
        let (plan, difference) = (self.plan(&request.plan)?, Yen::new(billed - bill.total.get()));
        let query = Query::new(&plan, request)?;
        let is_given = difference.is_zero() || bill.range.is_some_and(|range| range.contains(billed));
        let verdict = match (bill.is_firm(), is_given) {
            (false, _) => Verdict::Unconfirmed,
            (true, true) => Verdict::Matches,
            (true, false) => Verdict::Differs,
        };
        let mut inquiry =
            Inquiry { catalog: self, slip, query, bill: &bill, causes: Causes::new(billed, request.lang) };
        let is_doubted =
            bill.notes.iter().any(|note| matches!(note.code, NoteCode::UnitPriceUnusual | NoteCode::AdjustmentUnusual));
        if !is_given && (verdict == Verdict::Differs || bill.range.is_some() || is_doubted) {
            inquiry.subsidy();
            inquiry.proration();
            inquiry.neighbouring_months();
            inquiry.discounts();
            if verdict == Verdict::Differs {
                inquiry.causes.round_percentage(bill.total.get());
            }
            inquiry.causes.untestable(difference);
        }
        let causes = inquiry.causes.list;
        let price_unknown =
            bill.notes.iter().any(|note| note.code.is_per_cubic_metre() || note.code == NoteCode::FuelRange);
        let implied = (bill.estimate && price_unknown && request.fuel.is_none())
            .then(|| self.slip_fuel(slip).ok().filter(|fuel| fuel.doubt.is_none()))
            .flatten();
        let implied_bill = implied.as_ref().and_then(|fuel| {
            let mut trace = Trace::new(request.explain, request.lang);
            let rates = Rates::resolve(self, Query { fuel: FuelBasis::Slip(fuel), ..query }, &mut trace).ok()?;
            rates.traced_bill(bill.usage, Some(request.lang), trace).ok()
        });
        Ok(Audit {
            verdict,
            difference,
            causes,
            implied_adjustment: implied.map(|fuel| fuel.adjustment_range()),
            implied_bill,
            bill,
        })
    }
}

impl Inquiry<'_> {
    /// The total under `query`, unless it is a loose estimate.
    fn total(&self, query: Query) -> Option<(Yen, Option<Range>)> {
        let rates = Rates::resolve(self.catalog, query, &mut Trace::off()).ok()?;
        let charges = rates.price(self.bill.usage).ok()?;
        let certainty = rates.certainty(&charges);
        certainty.is_firm(charges.total).then(|| (charges.total(), certainty.range(charges.total)))
    }

    fn test(&mut self, code: CauseCode, query: Query, message: Message) {
        if let Some((total, range)) = self.total(query).filter(|&(total, _)| total != self.bill.total) {
            self.causes.add(code, Some(total), range, message);
        }
    }

    fn subsidy(&mut self) {
        let (query, month) = (self.query, self.bill.month);
        let none = Subsidy::new(Decimal::ZERO).ok();
        self.test(
            CauseCode::Subsidy,
            Query { subsidy: none, ..query },
            msg!("国の補助が差し引かれていない場合", "If the government subsidy was not taken off"),
        );
        let mut tried = vec![none];
        for other in [month.plus(-1), month.plus(1)] {
            if let Some(yen) =
                self.catalog.market.subsidy(other).and_then(|row| row.yen).filter(|&yen| !tried.contains(&Some(yen)))
            {
                tried.push(Some(yen));
                self.test(
                    CauseCode::Subsidy,
                    Query { subsidy: Some(yen), ..query },
                    msg!("補助が{0}分の{1}円/m³だった場合", "If the subsidy was {1} yen/m³, as in {0}", other, yen),
                );
            }
        }
    }

    fn proration(&mut self) {
        let query = self.query;
        if query.period.is_some() {
            let message = match self.bill.prorated {
                true => msg!("日割されていない場合", "If the period was not prorated"),
                false => msg!("日割されている場合", "If the period was prorated"),
            };
            return self.test(CauseCode::Proration, Query { prorate: Some(!self.bill.prorated), ..query }, message);
        }
        let to = self.bill.month.last_day();
        let reproduces = |days: &i32| {
            let period = Period { from: to.plus(1 - days), to, kind: Some(PeriodKind::End), suspended: None };
            let query = Query { period: Some(&period), tariff_month: Some(query.month), ..query };
            // Among so many lengths a range would often hold the amount by chance, so it must be hit to the yen.
            self.total(query).is_some_and(|(total, _)| total.get() == self.causes.billed)
        };
        if let Some(days) = LIKELY_DAYS.into_iter().find(reproduces) {
            self.causes.prorated(days);
        }
    }

    fn neighbouring_months(&mut self) {
        let query = self.query;
        if !matches!(query.fuel, FuelBasis::Market(_)) {
            let message = msg!(
                "入力された単価ではなく、こちらのデータの単価だった場合",
                "If the price is that of our data, not the one entered"
            );
            return self.test(
                CauseCode::EnteredPrice,
                Query { fuel: FuelBasis::Market(query.month), ..query },
                message,
            );
        }
        for other in [query.month.plus(-1), query.month.plus(1)] {
            let (fuel, subsidy) = (FuelBasis::Market(other), self.catalog.subsidy_taken(&self.slip.request));
            let whole_month = Query { month: other, tariff_month: Some(other), fuel, ..query };
            let fuel_only = Query { fuel, subsidy, ..query };
            self.test(
                CauseCode::NeighbouringMonth,
                whole_month,
                msg!("{0}分の単位料金だった場合", "If it is at the unit price of {0}", other),
            );
            if self.total(fuel_only) != self.total(whole_month) {
                self.test(
                    CauseCode::NeighbouringMonth,
                    fuel_only,
                    msg!("原料費調整だけが{0}分だった場合", "If only the adjustment is that of {0}", other),
                );
            }
        }
    }

    fn discounts(&mut self) {
        let query = self.query;
        let Ok(rates) = Rates::resolve(self.catalog, query, &mut Trace::off()) else { return };
        let offered = &rates.last.tariff.sheet.discounts;
        for discount in offered.iter().filter(|discount| discount.is_in_season(query.month)) {
            let gives_way = |id: &String| {
                *id == discount.id || offered.iter().any(|other| other.id == *id && other.excludes(discount))
            };
            let mut ids: Vec<String> = query.discounts.iter().filter(|id| !gives_way(id)).cloned().collect();
            let message = if query.discounts.contains(&discount.id) {
                msg!("「{0}」が付いていない場合", "Without {0}", &discount.name)
            } else {
                ids.push(discount.id.clone());
                msg!("「{0}」が付いている場合", "With {0}", &discount.name)
            };
            self.test(CauseCode::Discount, Query { discounts: &ids, ..query }, message);
        }
    }
}
