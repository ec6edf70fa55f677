//! Finding the plan behind a slip: those whose bill for its month and usage is its amount.

use super::Arithmetic;
use super::entrants::unknown_area;
use crate::billing::{
    Bill, BillRequest, Caveat, Fuel, FuelBasis, Note, NoteCode, Period, Query, Rates, Readings, Trace,
};
use crate::data::{Reference, record};
use crate::plan::{Discount, Plan, PlanFile};
use crate::{BillMonth, Catalog, CubicMetres, Lang, Result, Subsidy, Sum, UnitPrice, msg};
use rust_decimal::Decimal;
use serde::Serialize;
use std::sync::Arc;

/// Sets of discounts that are tried on one plan.
const MOST_DISCOUNT_SETS: usize = 64;

record! {
    /// A slip's figures: `month` or `period`, `usage` or `readings`, and `billed`.
    pub struct MatchRequest {
        pub month: Option<BillMonth>,
        pub period: Option<Period>,
        pub usage: Option<CubicMetres>,
        pub readings: Option<Readings>,
        pub billed: Sum,
        pub basic_charge as "basicCharge": Option<Sum>,
        /// As on the slip: after the adjustment and the subsidy.
        pub unit_price as "unitPrice": Option<UnitPrice>,
        /// Looks only in this area.
        pub area: Option<String>,
        /// Looks only among these.
        pub plans: Option<Vec<Reference<PlanFile>>>,
        /// Default: the catalog's.
        pub fuel: Option<Fuel>,
        /// Default: the catalog's.
        pub subsidy: Option<Subsidy>,
        pub lang: Lang,
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
pub struct SlipMatches {
    /// Closest first, and weak ones last.
    pub matches: Vec<SlipMatch>,
    /// `None` without both `basicCharge` and `unitPrice`.
    pub arithmetic: Option<Arithmetic>,
    /// What would tell the matches apart, or why there is none.
    pub notes: Vec<Note>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
pub struct SlipMatch {
    pub plan: String,
    pub name: String,
    /// The ids of the discounts that give the amount.
    pub discounts: Vec<String>,
    /// Whether the bill is only a loose estimate, so that the amount may fit it by chance.
    pub weak: bool,
    pub bill: Bill,
}

impl MatchRequest {
    /// A whole month's slip, on any plan.
    pub fn new(month: BillMonth, usage: CubicMetres, billed: Sum) -> Self {
        let (month, usage, lang) = (Some(month), Some(usage), Lang::default());
        Self {
            month,
            period: None,
            usage,
            readings: None,
            billed,
            basic_charge: None,
            unit_price: None,
            area: None,
            plans: None,
            fuel: None,
            subsidy: None,
            lang,
        }
    }
}

impl Catalog {
    /// The plans, with their discounts, that give a slip's amount; and a check of the slip's own arithmetic.
    pub fn match_slip(&self, slip: &MatchRequest) -> Result<SlipMatches> {
        let MatchRequest { month, period, usage, readings, subsidy, lang, .. } = *slip;
        let request = BillRequest {
            month,
            period,
            usage,
            readings,
            subsidy,
            lang,
            fuel: slip.fuel.clone(),
            ..BillRequest::default()
        };
        let (month, usage) = (request.bill_month()?, request.metered()?);
        period.as_ref().map(Period::days).transpose()?;
        let mut matches = Vec::<SlipMatch>::new();
        let mut orders = Vec::new();
        for plan in &self.candidates(slip)? {
            let tariff = plan.tariff_on(period.map_or(month.last_day(), |period| period.to), month);
            let offered = tariff.map_or(&[][..], |tariff| &tariff.sheet.discounts);
            let mut is_found = false;
            for discounts in discount_sets(offered, month) {
                let query = Query { discounts: &discounts, ..Query::new(plan, &request)? };
                let Some(bill) = self.fitting_bill(slip, query, usage) else { continue };
                let weak = !bill.is_firm();
                // A loose range can hold the amount under many sets of discounts, and the first is the likeliest.
                if std::mem::replace(&mut is_found, true) && (weak || bill.discount.is_zero()) {
                    continue;
                }
                let distance = (bill.total.get() - slip.billed.get()).abs().trunc().mantissa() as u64;
                let order = [weak.into(), distance, bill.estimate.into(), plan.about.business.into()];
                let place = orders.iter().take_while(|known| **known <= order).count();
                orders.insert(place, order);
                matches
                    .insert(place, SlipMatch { plan: bill.plan.clone(), name: plan.name(lang), discounts, weak, bill });
            }
        }
        let notes = Caveat::render_all(&advice(slip, &matches), lang);
        Ok(SlipMatches { matches, arithmetic: self.arithmetic(slip, month, usage)?, notes })
    }

    fn candidates(&self, slip: &MatchRequest) -> Result<Vec<Arc<Plan>>> {
        let mut plans = if slip.plans.is_none() { self.plans.clone() } else { Vec::new() };
        for (index, reference) in slip.plans.iter().flatten().enumerate() {
            plans.push(self.plan(reference).map_err(|error| error.within_item("plans", index))?);
        }
        if let Some(area) = &slip.area {
            plans.retain(|plan| plan.about.area == *area);
            if plans.is_empty() && self.areas.iter().all(|known| known.id != *area) {
                return Err(unknown_area(self, area));
            }
        }
        Ok(plans)
    }

    /// The bill under `query`, if it agrees with every figure on the slip.
    fn fitting_bill(&self, slip: &MatchRequest, query: Query, usage: CubicMetres) -> Option<Bill> {
        let given = slip.unit_price.map(Fuel::UnitPrice);
        let at_price = Query { fuel: given.as_ref().map_or(query.fuel, FuelBasis::Given), ..query };
        let mut rates = Rates::resolve(self, at_price, &mut Trace::off()).ok()?;
        let charges = rates.price(usage).ok()?;
        // Some slips print the basic charge without its sen, and a prorated one may print the whole month's.
        let (basic, monthly) =
            (charges.sum(|part| part.basic), rates.prices(&rates.last, charges.last.band).ok()?.basic);
        let is_basic = |printed: Decimal| printed == basic || printed == basic.trunc() || printed == monthly;
        if slip.basic_charge.is_some_and(|printed| !is_basic(printed.get()))
            || !rates.certainty(&charges).gives(charges.total, slip.billed.get())
        {
            return None;
        }
        if matches!(at_price.fuel, FuelBasis::Given(Fuel::UnitPrice(_))) && (given.is_none() || slip.fuel.is_none()) {
            rates.consult(self, query);
            let usual = rates.usual.as_deref();
            if rates.doubt(&charges).is_some() {
                return None;
            }
            // Where the month's price is barely known, any table with the same basic charge could be the slip's.
            let is_borne_out = usual.filter(|usual| !usual.has_note(NoteCode::FuelStandIn)).is_some_and(|usual| {
                let offset = usual.price(usage).map(|expected| charges.last.unit - expected.last.unit);
                offset.is_ok_and(|offset| {
                    offset.is_zero() || usual.spread().is_some_and(|spread| spread.contains(offset))
                })
            });
            if !is_borne_out {
                let message = msg!(
                    "この月の「{0}」の単位料金は分からないため、基本料金が合うことしか確かめていません。",
                    "The unit price of {0} for this month is not known, so only its basic charge was checked.",
                    rates.plan.title()
                );
                rates.caveats.push(Caveat(NoteCode::UnitPriceUnusual, message));
            }
        }
        rates.traced_bill(usage, Some(slip.lang), Trace::off()).ok()
    }
}

/// Every set of the discounts in season, the empty one first.
fn discount_sets(offered: &[Discount], month: BillMonth) -> Vec<Vec<String>> {
    let mut sets = vec![Vec::<String>::new()];
    for discount in offered.iter().filter(|discount| discount.is_in_season(month)) {
        // Billing refuses a set that holds two alternatives, so it finds no match.
        for index in 0..sets.len().min(MOST_DISCOUNT_SETS - sets.len()) {
            let mut set = sets[index].clone();
            set.push(discount.id.clone());
            sets.push(set);
        }
    }
    sets
}

fn advice(slip: &MatchRequest, matches: &[SlipMatch]) -> Vec<Caveat> {
    let firm = matches.iter().filter(|found| !found.weak).count();
    let has_prices = slip.basic_charge.is_some() && slip.unit_price.is_some();
    let rivals = if firm > 0 { &matches[..firm] } else { matches };
    let mut caveats = Vec::new();
    if matches.is_empty() {
        let next = match has_prices {
            true => {
                msg!("料金表があれば、そのプランで計算できます。", "With its price table, your own plan can be billed.")
            }
            false => msg!(
                "検針票の基本料金と単位料金を入力すると、検針票の計算そのものを確かめられます。",
                "Add the slip's basic charge and unit price to check its own arithmetic."
            ),
        };
        let message = msg!(
            "この金額になるプランは見つかりませんでした。収録していないプランか、日割やガス以外の料金が入っているのかもしれません。{0}",
            "No known plan gives this amount. Yours may not be listed, or the amount may be prorated or hold a line that is not gas. {0}",
            next
        );
        caveats.push(Caveat(NoteCode::NoMatch, message));
    } else if firm == 0 {
        let message = msg!(
            "この月の料金が概算でしか分からないプランのため、金額が合うのは偶然かもしれません。検針票の会社名、基本料金、単位料金で確かめてください。",
            "This month's bill on the plans found is only a loose estimate, so the amount may fit by chance. Go by the slip's retailer, basic charge and unit price."
        );
        caveats.push(Caveat(NoteCode::WeakMatch, message));
    }
    if let [first, rest @ ..] = rivals
        && !rest.is_empty()
    {
        let prices = |found: &SlipMatch| (found.bill.basic_charge, found.bill.unit_price);
        let message = match !has_prices && rest.iter().any(|other| prices(other) != prices(first)) {
            true => msg!(
                "{0}件のプランが合います。検針票の基本料金か単位料金を入力すると絞れます。",
                "{0} plans fit. Add the slip's basic charge or unit price to tell them apart.",
                rivals.len()
            ),
            false => msg!(
                "{0}件のプランが合い、数字では区別できません。検針票の会社名で選んでください。",
                "{0} plans fit, and the figures cannot tell them apart. Go by the retailer's name on the slip.",
                rivals.len()
            ),
        };
        caveats.push(Caveat(NoteCode::SeveralMatches, message));
    }
    caveats
}
