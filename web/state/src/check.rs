//! What an amount billed says about the plan behind it.
//!
//! Two plans can give one amount by chance, so a match never replaces the visitor's plan. It is only offered.

use crate::Requests;
use gasdai::advice::{
    Arithmetic, Audit, CauseCode, CompareRequest, MatchRequest, Scope, Slip, SlipMatch, UsageRow, Verdict, YearRequest,
};
use gasdai::billing::{Note, NoteCode};
use gasdai::plan::Need;
use gasdai::{BillRequest, Fuel, Result, Sum};
use gasdai_import::typed;

/// Where other plans are looked for.
#[derive(Clone, Copy)]
pub enum Search<'a> {
    /// For a visitor who has not said where they live.
    Everywhere,
    Area,
    Plans(&'a [String]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// The chosen plan gives the amount.
    Matches,
    /// The plan is still the area's default, which does not give the amount. The first candidate does.
    OtherPlan,
    /// Our figure for the chosen plan is a loose estimate, and nothing speaks against the amount.
    Plausible,
    /// The price that was entered cannot be the chosen plan's in this month.
    OtherPrice,
    /// Our figure is a loose estimate that the amount does not fit, or there is no figure.
    Unconfirmed,
    Differs,
    /// The slip's prices are not the chosen plan's, so only its own arithmetic is checked.
    Unlisted,
}

#[derive(Clone, Debug, PartialEq)]
pub struct SlipCheck {
    pub standing: Standing,
    pub billed: Sum,
    /// On the chosen plan. `None` where that cannot be billed.
    pub audit: Option<Audit>,
    /// The other plans, or sets of discounts, that give the amount. The likeliest is first.
    pub candidates: Vec<SlipMatch>,
    pub arithmetic: Option<Arithmetic>,
    /// Whether the visitor's plan may well be one that the catalog lacks.
    pub may_be_unlisted: bool,
    /// Whether the unit price is the visitor's word, with none of ours to hold it against.
    pub trusts_unit_price: bool,
}

impl SlipCheck {
    /// The plan that stands in for the chosen one until the visitor answers.
    pub fn supposed(&self) -> Option<&SlipMatch> {
        self.candidates.first().filter(|_| self.standing == Standing::OtherPlan)
    }
}

impl Requests<'_> {
    /// An error while no amount is entered.
    pub fn check(&self, search: Search) -> Result<SlipCheck> {
        let (billed, figures) = (self.slip.billed.required(typed::yen)?, self.figures()?);
        let request = self.match_request(&figures, billed, search)?;
        let found = self.catalog.match_slip(&request)?;
        let audit = self.billed_slip().and_then(|slip| self.catalog.check_bill(&slip)).ok();
        let (plan, discounts, area) = (self.contract.plan.get(), &figures.discounts, self.contract.area.get());
        let mut candidates = self.likeliest_first(found.matches);
        candidates.retain(|other| other.plan != plan || !same_set(&other.discounts, discounts));

        let areas = self.catalog.info(self.lang).areas;
        let is_default = discounts.is_empty() && areas.iter().any(|area| area.default_plan.as_ref() == Some(&plan));
        // Some slips print the basic charge without its sen, and a prorated one may print the whole month's.
        let has_other_basic = request.basic_charge.zip(audit.as_ref()).is_some_and(|(printed, Audit { bill, .. })| {
            !bill.prorated && printed.get().trunc() != bill.basic_charge.get().trunc()
        });
        let on_chosen = audit.as_ref().filter(|_| !has_other_basic);
        let is_explained = on_chosen
            .is_some_and(|audit| audit.causes.iter().any(|cause| cause.explains && cause.code != CauseCode::Discount));
        let mut standing = match on_chosen {
            Some(audit) => standing_of(audit, billed),
            None if found.arithmetic.is_some() => Standing::Unlisted,
            None => Standing::Unconfirmed,
        };
        let fits = matches!(standing, Standing::Matches | Standing::Plausible);
        // While the chosen plan is only unconfirmed, a plan of another area is as likely to be a coincidence.
        let is_likelier =
            |other: &SlipMatch| !other.weak && (self.area_of(&other.plan) == area || standing != Standing::Unconfirmed);
        if is_default && !fits && !is_explained && candidates.first().is_some_and(is_likelier) {
            standing = Standing::OtherPlan;
        }
        let has_firm = candidates.first().is_some_and(|other| !other.weak);
        candidates.retain(|other| {
            let is_near = self.area_of(&other.plan) == area;
            if other.weak { is_near && !fits && !has_firm } else { is_near || standing != Standing::Matches }
        });
        let is_confirmed = request.basic_charge.is_some() && standing == Standing::Differs;
        let may_be_unlisted = !fits && standing != Standing::OtherPlan && !is_explained && !is_confirmed;
        let has_own_plan = self.contract.is_own_plan() && audit.is_some();
        let mut check = SlipCheck {
            standing,
            billed,
            audit,
            candidates,
            arithmetic: found.arithmetic,
            may_be_unlisted: may_be_unlisted && !has_own_plan,
            trusts_unit_price: false,
        };
        if request.unit_price.is_some() && standing == Standing::Matches {
            let unaided = self.catalog.bill(&BillRequest { fuel: None, ..self.subject(&check)?.request });
            check.trusts_unit_price = !unaided.is_ok_and(|bill| bill.is_firm());
        }
        Ok(check)
    }

    fn match_request(&self, bill: &BillRequest, billed: Sum, search: Search) -> Result<MatchRequest> {
        let (unit_price, fuel) = match &bill.fuel {
            Some(Fuel::UnitPrice(price)) => (Some(*price), None),
            fuel => (None, fuel.clone()),
        };
        let plans = match search {
            Search::Plans(ids) => Some(ids.iter().map(|id| id.as_str().into()).collect()),
            _ if self.contract.has_no_area() => Some(Vec::new()),
            _ => None,
        };
        let area = (matches!(search, Search::Area) && plans.is_none()).then(|| self.contract.area.get());
        let BillRequest { month, period, usage, readings, subsidy, lang, .. } = *bill;
        let basic_charge = self.slip.basic_charge.optional(typed::yen)?;
        Ok(MatchRequest {
            month,
            period,
            usage,
            readings,
            billed,
            basic_charge,
            unit_price,
            area,
            plans,
            fuel,
            subsidy,
            lang,
        })
    }

    /// Firm matches before weak ones, and within each the visitor's area first.
    fn likeliest_first(&self, matches: Vec<SlipMatch>) -> Vec<SlipMatch> {
        let area = self.contract.area.get();
        let order = |found: &SlipMatch| (found.weak, self.area_of(&found.plan) != area);
        let mut sorted = Vec::new();
        for found in matches {
            sorted.insert(sorted.partition_point(|known| order(known) <= order(&found)), found);
        }
        sorted
    }

    fn area_of(&self, plan: &str) -> String {
        self.catalog.plan(&plan.into()).map(|plan| plan.info(self.lang).area).unwrap_or_default()
    }

    /// The slip on the plan that the answers are about. An amount that the plan does not give is left out.
    pub fn subject(&self, check: &SlipCheck) -> Result<Slip> {
        let mut request = self.bill()?;
        if let Some(found) = check.supposed() {
            (request.plan, request.discounts) = (found.plan.as_str().into(), found.discounts.clone());
        }
        let fits = matches!(check.standing, Standing::Matches | Standing::Plausible | Standing::OtherPlan);
        Ok(Slip { request, billed: fits.then_some(check.billed) })
    }

    /// The area's plans that any household can take.
    fn open_plans(&self, check: &SlipCheck) -> Scope {
        Scope {
            area: check.supposed().map_or_else(|| self.contract.area.get(), |found| self.area_of(&found.plan)),
            without: vec![Need::Equipment, Need::Electricity],
            lang: self.lang,
            ..Scope::default()
        }
    }

    fn slip_row(&self) -> Result<UsageRow> {
        let (period, prorate) = (self.slip.period.read()?, self.slip.period.is_prorated());
        Ok(UsageRow { period, prorate, ..UsageRow::new(self.slip.bill_month()?, self.slip.metered()?) })
    }

    /// The coming year on each open plan, against the slip's own.
    pub fn year_after(&self, check: &SlipCheck) -> Result<YearRequest> {
        let (BillRequest { plan, fuel, discounts, meters, flow, .. }, row) =
            (self.subject(check)?.request, self.slip_row()?);
        let prices_others =
            matches!(check.standing, Standing::Matches | Standing::Plausible) && !self.slip_stands_alone();
        let scope = Scope {
            current: Some(plan),
            slip: self.priced_slip()?.filter(|_| prices_others).map(Into::into),
            fuel: fuel.filter(|fuel| !matches!(fuel, Fuel::UnitPrice(_))),
            discounts,
            meters,
            flow,
            ..self.open_plans(check)
        };
        Ok(YearRequest { scope, month: row.month, household: None, billed: None, usage: vec![row], explain: false })
    }

    /// The slip's month on each open plan, against what was paid.
    pub fn against_paid(&self, check: &SlipCheck) -> Result<CompareRequest> {
        let usage = vec![UsageRow { billed: Some(check.billed), ..self.slip_row()? }];
        Ok(CompareRequest { scope: self.open_plans(check), usage, ..CompareRequest::default() })
    }
}

fn standing_of(audit: &Audit, billed: Sum) -> Standing {
    let is_possible = match audit.bill.range {
        Some(range) => range.contains(billed.get()),
        None => audit.difference.is_zero() || audit.implied_bill.is_some(),
    };
    let is_unusual = |note: &Note| matches!(note.code, NoteCode::UnitPriceUnusual | NoteCode::AdjustmentUnusual);
    match audit.verdict {
        Verdict::Matches => Standing::Matches,
        Verdict::Differs => Standing::Differs,
        Verdict::Unconfirmed if audit.bill.notes.iter().any(is_unusual) => Standing::OtherPrice,
        Verdict::Unconfirmed if is_possible => Standing::Plausible,
        Verdict::Unconfirmed => Standing::Unconfirmed,
    }
}

fn same_set(one: &[String], other: &[String]) -> bool {
    one.len() == other.len() && one.iter().all(|id| other.contains(id))
}
