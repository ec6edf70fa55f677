//! Pricing a usage: table, basic charge, usage charge, discounts, total and tax.

use super::Rates;
use super::blocks::Blocks;
use super::discount::{self, Discountable};
use super::rates::Part;
use crate::plan::steps::{Basis, StepId, Trace, formula};
use crate::plan::{Prices, Rule};
use crate::{CubicMetres, Error, Message, Result, Yen, msg, refuse};
use rust_decimal::Decimal;

/// The amounts of one bill, without its words.
#[derive(Clone, Debug)]
pub struct Charges {
    pub(crate) usage: CubicMetres,
    pub(crate) last: PartCharges,
    pub(crate) earlier: Vec<PartCharges>,
    pub(crate) discount: Decimal,
    pub(crate) charge: Decimal,
    pub(crate) total: Decimal,
    /// Only a tax-exclusive tariff needs the tax to reach its total.
    added_tax: Option<Decimal>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct PartCharges {
    pub band: usize,
    pub usage: Decimal,
    pub basic: Decimal,
    pub base_unit: Decimal,
    pub unit: Decimal,
    pub usage_charge: Decimal,
    /// With blocks: what the lower slices cost beyond this table's unit price.
    pub premium: Decimal,
}

impl Charges {
    pub fn total(&self) -> Yen {
        Yen::new(self.total)
    }

    pub(crate) fn parts(&self) -> impl Iterator<Item = &PartCharges> {
        (0..self.earlier.len() + 1).map(|index| self.earlier.get(index).unwrap_or(&self.last))
    }

    pub(crate) fn sum(&self, amount: fn(&PartCharges) -> Decimal) -> Decimal {
        self.earlier.iter().fold(amount(&self.last), |sum, part| sum + amount(part))
    }
}

impl Rates {
    pub fn price(&self, usage: CubicMetres) -> Result<Charges> {
        self.price_moved(usage, Decimal::ZERO, &mut Trace::off())
    }

    /// Prices `usage` with every unit price moved by `by`, which is how ranges and slips are searched.
    pub(crate) fn price_moved(&self, usage: CubicMetres, by: Decimal, trace: &mut Trace) -> Result<Charges> {
        let (mut earlier, mut rest) = (Vec::new(), usage.get());
        for part in &self.earlier {
            let used = self.usage_before_change(part, usage, trace).min(rest);
            rest -= used;
            earlier.push(self.price_part(part, usage, used, by, trace)?);
        }
        let tariff = &*self.last.tariff;
        if let Some((from, to)) = self.last.span {
            trace.record(StepId::SplitUsage, Basis::Rule(tariff, Rule::PriceChange), rest, &|| {
                msg!("{0}〜{1}：{2} − {3}", "{0} to {1}: {2} − {3}", from, to, usage, usage.get() - rest)
            });
        }
        let last = self.price_part(&self.last, usage, rest, by, trace)?;
        let zero = Decimal::ZERO;
        let mut charges = Charges { usage, last, earlier, discount: zero, charge: zero, total: zero, added_tax: None };
        let (basic, usage_charge) = (charges.sum(|part| part.basic), charges.sum(|part| part.usage_charge));
        let gross = basic + usage_charge;
        let discount = self.discount(&charges, gross, trace);
        let (basis, rounding) = (Basis::Rule(tariff, Rule::Charge), Some(tariff.terms.charge_rounding));
        charges.discount = discount;
        charges.charge = trace.round(StepId::Charge, basis, gross - discount, rounding, &|| {
            let sum = formula!("{0} + {1}", Yen::sen(basic), Yen::sen(usage_charge));
            if discount.is_zero() { sum } else { formula!("{0} − {1}", sum, Yen::new(discount)) }
        });
        (charges.total, charges.added_tax) = self.total(charges.charge, trace);
        Ok(charges)
    }

    fn usage_before_change(&self, part: &Part, usage: CubicMetres, trace: &mut Trace) -> Decimal {
        let Some(((from, to), (days, all_days))) = part.span.zip(self.days_of(part)) else { return Decimal::ZERO };
        let tariff = &*self.last.tariff;
        let exact = usage.get() * Decimal::from(days) / Decimal::from(all_days);
        trace.round(
            StepId::SplitUsage,
            Basis::Rule(tariff, Rule::PriceChange),
            exact,
            Some(tariff.terms.proration.split_usage_rounding),
            &|| msg!("{0}〜{1}：{2} × {3} ÷ {4}", "{0} to {1}: {2} × {3} ÷ {4}", from, to, usage, days, all_days),
        )
    }

    /// The whole period's usage chooses the table; `used` is this part's share of it.
    fn price_part(
        &self,
        part: &Part,
        usage: CubicMetres,
        used: Decimal,
        by: Decimal,
        trace: &mut Trace,
    ) -> Result<PartCharges> {
        let band = self.choose_table(part, usage.get(), trace);
        let prices = self.prices(part, band)?;
        let basic = self.basic_charge(part, prices, trace)?;
        let unit = part.unit_price(prices, trace)? + if prices.flat { Decimal::ZERO } else { by };
        let (terms, basis) = (&part.tariff.terms, Basis::Rule(&part.tariff, Rule::Tables));
        let mut charge = |exact, rounding, formula: &dyn Fn() -> Message| {
            trace.round(StepId::UsageCharge, basis, exact, terms.usage_charge_rounding.or(rounding), formula)
        };
        let product = || formula!("{0} × {1}", Yen::sen(unit), used.normalize());
        let (usage_charge, premium) = match Blocks::below(self, part, band, unit)? {
            None => (charge(unit * used, None, &product), Decimal::ZERO),
            Some(blocks) if self.share.rule.is_none() && part.span.is_none() => {
                (charge(unit * used + blocks.premium(), None, &|| blocks.formula(used)), blocks.premium())
            }
            // What the lower slices add is a fixed sum a month, so it is prorated as the basic charge is.
            Some(blocks) => {
                let (days, all_days) = self.days_of(part).unwrap_or((1, 1));
                let (times, over) = (self.share.days * days, self.share.of * all_days);
                let (at_top_price, exact) = (
                    charge(unit * used, None, &product),
                    blocks.premium() * Decimal::from(times) / Decimal::from(over),
                );
                let premium = charge(exact, Some(terms.proration.basic_rounding), &|| {
                    formula!("({0}) × {1} ÷ {2}", blocks.premium_formula(), times, over)
                });
                (at_top_price + premium, premium)
            }
        };
        Ok(PartCharges { band, usage: used, basic, base_unit: prices.unit, unit, usage_charge, premium })
    }

    /// A part's days and the period's, where the period is split.
    pub(super) fn days_of(&self, part: &Part) -> Option<(i32, i32)> {
        part.span.zip(self.days).map(|((from, to), all_days)| (to.days_since(from) + 1, all_days))
    }

    fn choose_table(&self, part: &Part, usage: Decimal, trace: &mut Trace) -> usize {
        let (bands, share) = (&part.schedule().bands, self.share);
        let index = bands.iter().position(|band| band.up_to.is_none_or(|edge| share.within(usage, edge))).unwrap_or(0);
        let monthly = match share.rule {
            Some(_) if share.days > 0 => usage * Decimal::from(share.of) / Decimal::from(share.days),
            _ => usage,
        };
        let rule = if self.meters > 1 && part.tariff.sheet.per_meter { Rule::Meters } else { Rule::Tables };
        trace.record(StepId::Table, Basis::Rule(&part.tariff, share.rule.unwrap_or(rule)), monthly, &|| {
            let band = &bands[index];
            let scaled = share.rule.map_or_else(
                || formula!("{0} m³", usage),
                |_| formula!("{0} m³ × {1} ÷ {2}", usage, share.of, share.days),
            );
            match (band.over, band.up_to) {
                (Some(over), Some(up_to)) => msg!(
                    "{0} → 料金表{1}（{2}m³を超え{3}m³まで）",
                    "{0} → table {1} (over {2}, up to {3} m³)",
                    scaled,
                    &band.name,
                    over,
                    up_to
                ),
                (Some(over), None) => {
                    msg!("{0} → 料金表{1}（{2}m³超）", "{0} → table {1} (over {2} m³)", scaled, &band.name, over)
                }
                (None, Some(up_to)) => {
                    msg!("{0} → 料金表{1}（{2}m³まで）", "{0} → table {1} (up to {2} m³)", scaled, &band.name, up_to)
                }
                (None, None) => msg!("{0} → 料金表{1}", "{0} → table {1}", scaled, &band.name),
            }
        });
        index
    }

    pub(crate) fn prices(&self, part: &Part, band: usize) -> Result<Prices> {
        let band = &part.schedule().bands[band];
        match band.prices {
            Some(prices) => Ok(prices),
            None => refuse!(
                UnknownPrice,
                "usage",
                "この使用量に適用される「{0}」の料金表{1}は、価格が分からないため計算できません。",
                "This usage falls in table {1} of {0}, whose prices are not known.",
                self.plan.title(),
                &band.name
            ),
        }
    }

    pub(crate) fn basic_charge(&self, part: &Part, prices: Prices, trace: &mut Trace) -> Result<Decimal> {
        let (tariff, share) = (&*part.tariff, self.share);
        let meters = if tariff.sheet.per_meter { self.meters } else { 1 };
        let flow = prices
            .flow
            .map(|rate| self.flow.map(|flow| (rate, flow)).ok_or_else(|| Error::missing("flow")))
            .transpose()?;
        let mut exact = if meters == 1 { prices.basic } else { prices.basic * Decimal::from(meters) };
        if let Some((rate, flow)) = flow {
            exact += rate * flow.get();
        }
        let split = self.days_of(part);
        let scaled = share.rule.is_some() || split.is_some();
        if scaled {
            // One division, last, so that a quotient that ends is exact.
            let (days, all_days) = split.unwrap_or((1, 1));
            exact = exact * Decimal::from(share.days * days) / Decimal::from(share.of * all_days);
        }
        let rule = split.map(|_| Rule::PriceChange).or(share.rule).unwrap_or(Rule::Tables);
        let rounding = tariff.terms.basic_charge_rounding.or(scaled.then_some(tariff.terms.proration.basic_rounding));
        Ok(trace.round(StepId::BasicCharge, Basis::Rule(tariff, rule), exact, rounding, &|| {
            let mut text = formula!("{0}", Yen::sen(prices.basic));
            if meters != 1 {
                text = formula!("{0} × {1}", text, meters);
            }
            if let Some((rate, flow)) = flow {
                text = formula!("({0} + {1} × {2})", text, Yen::sen(rate), flow);
            }
            let fractions = share.rule.map(|_| (share.days, share.of)).into_iter().chain(split);
            fractions.fold(text, |text, (days, of)| formula!("{0} × {1} ÷ {2}", text, days, of))
        }))
    }

    fn discount(&self, charges: &Charges, gross: Decimal, trace: &mut Trace) -> Decimal {
        if self.discounts.is_empty() {
            return Decimal::ZERO;
        }
        let before_adjustment = charges.sum(|part| part.basic + part.base_unit * part.usage + part.premium);
        let on = Discountable { charge: gross, before_adjustment, has_usage: !charges.usage.get().is_zero() };
        let tariff = &*self.last.tariff;
        let amounts =
            self.discounts.iter().map(|&index| discount::amount(&tariff.sheet.discounts[index], tariff, on, trace));
        amounts.fold(Decimal::ZERO, |sum, amount| sum + amount).min(gross)
    }

    /// The total, and the tax where it was added to reach it.
    fn total(&self, charge: Decimal, trace: &mut Trace) -> (Decimal, Option<Decimal>) {
        let tariff = &*self.last.tariff;
        let (basis, terms) = (Basis::Rule(tariff, Rule::Total), &tariff.terms);
        let id = if tariff.sheet.tax_exclusive { StepId::BeforeTax } else { StepId::Total };
        let rounded = trace.round(id, basis, charge, Some(terms.total_rounding), &|| formula!("{0}", Yen::sen(charge)));
        if !tariff.sheet.tax_exclusive {
            return (rounded, None);
        }
        let tax = trace.round(
            StepId::Tax,
            Basis::Rule(tariff, Rule::Tax),
            rounded * self.tax_rate,
            Some(terms.tax_rounding),
            &|| formula!("{0} × {1}", rounded, self.tax_rate.normalize()),
        );
        (trace.record(StepId::Total, basis, rounded + tax, &|| formula!("{0} + {1}", rounded, tax)), Some(tax))
    }

    pub(crate) fn tax(&self, charges: &Charges, trace: &mut Trace) -> Decimal {
        let (tariff, total, rate) = (&*self.last.tariff, charges.total, self.tax_rate);
        charges.added_tax.unwrap_or_else(|| {
            let exact = total * rate / (Decimal::ONE + rate);
            trace.round(StepId::Tax, Basis::Rule(tariff, Rule::Tax), exact, Some(tariff.terms.tax_rounding), &|| {
                formula!("{0} × {1} ÷ (1 + {1})", total, rate.normalize())
            })
        })
    }
}
