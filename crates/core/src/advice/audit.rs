//! Checking an amount that was billed, and testing what might explain a difference.

use super::Slip;
use crate::billing::{Bill, FuelBasis, NoteCode, Period, PeriodKind, Query, Range, Rates, Trace};
use crate::data::keywords;
use crate::{Catalog, Error, Message, Result, Subsidy, Yen, msg};
use rust_decimal::Decimal;
use serde::Serialize;

/// Period lengths that are tried when no dates were given.
const LIKELY_DAYS: std::ops::RangeInclusive<i32> = 1..=62;
const LIKELY_PERCENTAGES: std::ops::RangeInclusive<i32> = 1..=10;

keywords! {
    pub enum Verdict {
        Matches = "matches",
        Differs = "differs",
        /// Our own figure is an estimate, so it can neither confirm nor refute the slip.
        Unconfirmed = "unconfirmed",
    }

    #[non_exhaustive]
    pub enum CauseCode {
        Subsidy = "subsidy",
        Proration = "proration",
        NeighbouringMonth = "neighbouring-month",
        EnteredPrice = "entered-price",
        Discount = "discount",
        NonGas = "non-gas",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Audit {
    pub verdict: Verdict,
    pub bill: Bill,
    /// The amount billed less ours.
    pub difference: Yen,
    /// Those that reproduce the amount first.
    pub causes: Vec<Cause>,
    /// Where the fuel price was stood in: the adjustment that the amount implies, if the plan's formula can give it.
    pub implied_adjustment: Option<Range>,
    /// The bill at that adjustment.
    pub implied_bill: Option<Bill>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Cause {
    pub code: CauseCode,
    /// Whether it reproduces the amount billed to the yen.
    pub explains: bool,
    /// The total under this cause. `None` for one that cannot be tested.
    pub total: Option<Yen>,
    pub message: String,
}

struct Inquiry<'a> {
    catalog: &'a Catalog,
    slip: &'a Slip,
    query: Query<'a>,
    bill: &'a Bill,
    billed: Decimal,
    causes: Vec<Cause>,
}

impl Catalog {
    /// Compares a slip's amount with the bill that its figures give.
    pub fn check_bill(&self, slip: &Slip) -> Result<Audit> {
        let request = &slip.request;
        let (bill, billed) = (self.bill(request)?, slip.billed.ok_or_else(|| Error::missing("billed"))?.get());
        let (plan, difference) = (self.plan(&request.plan)?, Yen::new(billed - bill.total.get()));
        let query = Query::new(&plan, request)?;
        let verdict = match (bill.estimate, difference.is_zero()) {
            (true, _) => Verdict::Unconfirmed,
            (false, true) => Verdict::Matches,
            (false, false) => Verdict::Differs,
        };
        let mut inquiry = Inquiry { catalog: self, slip, query, bill: &bill, billed, causes: Vec::new() };
        if verdict == Verdict::Differs {
            inquiry.subsidy();
            inquiry.proration();
            inquiry.neighbouring_months();
            inquiry.discounts();
            inquiry.round_percentage();
            inquiry.untestable(difference);
        }
        let causes = inquiry.causes;
        let price_unknown =
            bill.notes.iter().any(|note| note.code.is_per_cubic_metre() || note.code == NoteCode::FuelRange);
        let implied =
            (bill.estimate && price_unknown && request.fuel.is_none()).then(|| self.slip_fuel(slip).ok()).flatten();
        let implied_bill = implied.as_ref().and_then(|fuel| {
            let mut trace = Trace::new(request.explain, request.lang);
            let rates = Rates::resolve(self, Query { fuel: FuelBasis::Slip(fuel), ..query }, &mut trace).ok()?;
            let mut implied = rates.traced_bill(bill.usage, Some(request.lang), trace).ok()?;
            self.doubt_unit_price(&mut implied, query, request.lang);
            Some(implied)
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
    /// The total under `query`, unless it is a guess.
    fn total(&self, query: Query) -> Option<Yen> {
        let rates = Rates::resolve(self.catalog, query, &mut Trace::off()).ok()?;
        (!rates.is_guess(self.bill.usage)).then_some(rates.price(self.bill.usage).ok()?.total())
    }

    fn test(&mut self, code: CauseCode, query: Query, message: Message) {
        if let Some(total) = self.total(query).filter(|&total| total != self.bill.total) {
            self.add(code, Some(total), message);
        }
    }

    fn add(&mut self, code: CauseCode, total: Option<Yen>, message: Message) {
        let explains = total.is_some_and(|total| total.get() == self.billed);
        let at = if explains { self.causes.partition_point(|cause| cause.explains) } else { self.causes.len() };
        self.causes.insert(at, Cause { code, explains, total, message: message.render(self.slip.request.lang) });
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
            self.total(query).is_some_and(|total| total.get() == self.billed)
        };
        if let Some(days) = LIKELY_DAYS.into_iter().find(reproduces) {
            self.add(
                CauseCode::Proration,
                Some(Yen::new(self.billed)),
                msg!("{0}日分の日割だった場合", "If it was prorated for {0} days", days),
            );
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
        for discount in &rates.last.tariff.sheet.discounts {
            let mut ids: Vec<String> = query.discounts.iter().filter(|&id| *id != discount.id).cloned().collect();
            let message = if ids.len() < query.discounts.len() {
                msg!("「{0}」が付いていない場合", "Without {0}", &discount.name)
            } else {
                ids.push(discount.id.clone());
                msg!("「{0}」が付いている場合", "With {0}", &discount.name)
            };
            self.test(CauseCode::Discount, Query { discounts: &ids, ..query }, message);
        }
    }

    /// A discount that the plan's data lacks, such as one for equipment, is usually a whole percentage.
    fn round_percentage(&mut self) {
        let total = self.bill.total.get();
        let gives_billed =
            |percent: &i32| (total * Decimal::new((100 - percent).into(), 2) - self.billed).abs() < Decimal::ONE;
        // On a small bill nearly any amount is within a yen of some percentage.
        let is_telling = total >= Decimal::ONE_THOUSAND && self.causes.iter().all(|cause| !cause.explains);
        if let Some(percent) = LIKELY_PERCENTAGES.into_iter().find(gives_billed).filter(|_| is_telling) {
            self.add(
                CauseCode::Discount,
                Some(Yen::new(self.billed)),
                msg!("{0}%の割引が付いている場合", "With a discount of {0}%", percent),
            );
        }
    }

    /// Any difference could be one of these, so they are offered only when no test reproduces the amount.
    fn untestable(&mut self, difference: Yen) {
        match difference.is_negative() {
            _ if self.causes.iter().any(|cause| cause.explains) => {}
            true => self.add(CauseCode::Discount, None, msg!("{0}円の割引やポイント充当が、検針票にないか確かめてください。", "Look on the slip for a discount or points worth {0} yen.", difference.abs())),
            false => self.add(CauseCode::NonGas, None, msg!("警報器のリース料、発行手数料、延滞利息など、ガス以外の{0}円が検針票にないか確かめてください。", "Look on the slip for {0} yen that is not gas, such as an alarm lease, a paper-slip fee or late interest.", difference)),
        }
    }
}
