//! The steps of `charges.rs` again, in integers. A property test holds the two equal.

use super::blocks::Blocks;
use super::rates::Part;
use super::{Rates, Trace};
use crate::CubicMetres;
use crate::plan::{Discount, DiscountBase, Rounding, RoundingMode};
use rust_decimal::Decimal;

/// Prices have at most 4 decimals and usage has 3, so a charge is a whole number of these parts of a yen.
const PARTS_PER_YEN: u64 = 10_000_000;
const LITRES_PER_CUBIC_METRE: u64 = 1_000;
/// A million yen. Up to here, a charge times a percentage cannot overflow; above it, decimals do the work.
const MOST_PARTS: u64 = 1_000_000 * PARTS_PER_YEN;

/// Without spans, it prices no usage.
#[derive(Clone, Debug, Default)]
pub(super) struct IntegerRates {
    spans: Vec<Span>,
    /// `None` where the total is just the line, cut to the yen.
    steps: Option<Steps>,
}

/// Usages over which every part of the period keeps one table.
#[derive(Clone, Debug)]
struct Span {
    most_litres: u32,
    /// Where no table is unknown.
    lines: Option<Lines>,
}

#[derive(Clone, Debug)]
struct Lines {
    basic: u64,
    last: Line,
    /// Each with the scale that gives its share of the litres.
    earlier: Vec<(Scale, Line)>,
    /// The most litres that keep a charge within `MOST_PARTS`.
    safe_litres: u32,
}

#[derive(Clone, Copy, Debug)]
struct Line {
    per_litre: u64,
    base_per_litre: u64,
    /// What the lower blocks add. It is negative where they are cheaper.
    premium: i64,
    rounding: Option<Scale>,
}

#[derive(Clone, Debug)]
struct Steps {
    discounts: Vec<Reduction>,
    /// `None` where the total's rounding makes it needless.
    charge: Option<Scale>,
    /// From parts to yen.
    total: Scale,
    tax: Option<Scale>,
}

#[derive(Clone, Copy, Debug)]
struct Reduction {
    /// Where it is a percentage. If not, `most` comes off.
    share: Option<Scale>,
    is_before_adjustment: bool,
    most: u64,
    at_zero_usage: bool,
}

/// Multiplies by a fraction, and rounds.
#[derive(Clone, Copy, Debug)]
struct Scale {
    times: u64,
    bias: u64,
    over: u64,
    unit: u64,
}

impl Scale {
    /// × `times` ÷ `over`, on amounts of which `per_one` make a yen or a m³.
    fn new(times: u64, over: u64, rounding: Rounding, per_one: u64) -> Option<Self> {
        let unit = whole(rounding.to.get(), per_one)?;
        let over = over * unit;
        let bias = match rounding.mode {
            RoundingMode::Down => 0,
            RoundingMode::Up => over - 1,
            RoundingMode::HalfUp => over / 2,
        };
        Some(Self { times, bias, over, unit })
    }

    /// By a factor from 0 to 1 with at most 6 decimals.
    fn by(factor: Decimal, rounding: Rounding, per_one: u64) -> Option<Self> {
        Self::new(whole(factor, 1_000_000)?, 1_000_000, rounding, per_one)
    }

    #[inline(always)]
    fn apply(&self, amount: u64) -> u64 {
        (amount * self.times + self.bias) / self.over * self.unit
    }
}

impl Line {
    fn of(rates: &Rates, part: &Part, band: usize) -> Option<Self> {
        let prices = rates.prices(part, band).ok()?;
        let unit = part.unit_price(prices, &mut Trace::off()).ok()?;
        let blocks = Blocks::below(rates, part, band, unit).ok()?;
        // Blocks that are prorated, or shared between parts, are left to decimals.
        let is_scaled = rates.share.rule.is_some() || !rates.earlier.is_empty();
        if blocks
            .as_ref()
            .is_some_and(|blocks| is_scaled || blocks.slices.iter().any(|(price, _)| *price < Decimal::ZERO))
        {
            return None;
        }
        let premium = blocks.as_ref().map_or(Decimal::ZERO, Blocks::premium);
        let size = whole(premium.abs(), PARTS_PER_YEN).filter(|&size| size <= MOST_PARTS)? as i64;
        let per_litre = |price| whole(price, PARTS_PER_YEN / LITRES_PER_CUBIC_METRE);
        let rounding = part.tariff.terms.usage_charge_rounding;
        Some(Self {
            per_litre: per_litre(unit)?,
            base_per_litre: per_litre(prices.unit)?,
            premium: if premium.is_sign_negative() { -size } else { size },
            rounding: rounding.and_then(|rounding| Scale::new(1, 1, rounding, PARTS_PER_YEN)),
        })
    }

    /// The usage charge, and the same before the adjustment.
    #[inline(always)]
    fn charges(&self, litres: u64) -> (u64, i64) {
        let exact = (self.per_litre * litres).wrapping_add_signed(self.premium);
        let charge = match &self.rounding {
            Some(rounding) => rounding.apply(exact),
            None => exact,
        };
        (charge, (self.base_per_litre * litres) as i64 + self.premium)
    }
}

impl Lines {
    fn of(rates: &Rates, litres: u32) -> Option<Self> {
        let (mut basic, mut earlier, mut last, mut steepest) = (0, Vec::new(), None, 1);
        for part in rates.parts() {
            let band = edges(rates, part).position(|most| litres <= most)?;
            let own = rates.basic_charge(part, rates.prices(part, band).ok()?, &mut Trace::off()).ok()?;
            basic += whole(own, PARTS_PER_YEN).filter(|&own| own <= MOST_PARTS)?;
            let line = Line::of(rates, part, band)?;
            steepest = steepest.max(line.per_litre).max(line.base_per_litre);
            if let Some((line, Some((days, all_days)))) = last.replace((line, rates.days_of(part))) {
                let rounding = rates.last.tariff.terms.proration.split_usage_rounding;
                earlier.push((Scale::new(days as u64, all_days as u64, rounding, LITRES_PER_CUBIC_METRE)?, line));
            }
        }
        let (last, _) = last?;
        // Flat blocks take no adjustment, so the charge before it could come out below zero.
        if last.premium < 0 && !rates.discounts.is_empty() {
            return None;
        }
        let room = MOST_PARTS.checked_sub(basic + last.premium.unsigned_abs())?;
        Some(Self { basic, last, earlier, safe_litres: (room / steepest).min(u32::MAX.into()) as u32 })
    }
}

impl Reduction {
    fn of(discount: &Discount) -> Option<Self> {
        let share = match discount.percent.zip(discount.rounding) {
            Some((percent, rounding)) => Some(Scale::by(percent.get() * Decimal::new(1, 2), rounding, PARTS_PER_YEN)?),
            None => None,
        };
        let most = [discount.amount, discount.limit].into_iter().flatten().min();
        Some(Self {
            share,
            is_before_adjustment: discount.of == Some(DiscountBase::BeforeAdjustment),
            most: most.map_or(Some(u64::MAX), |most| whole(most.get(), PARTS_PER_YEN))?,
            at_zero_usage: discount.at_zero_usage,
        })
    }
}

impl IntegerRates {
    pub fn of(rates: &Rates) -> Option<Self> {
        let (sheet, terms) = (&rates.last.tariff.sheet, &rates.last.tariff.terms);
        let (charge, total) = (terms.charge_rounding, terms.total_rounding);
        let only_cuts = [charge.mode, total.mode] == [RoundingMode::Down; 2] && charge.to.get() <= total.to.get();
        let steps = Steps {
            discounts: rates
                .discounts
                .iter()
                .map(|&index| Reduction::of(&sheet.discounts[index]))
                .collect::<Option<_>>()?,
            charge: if only_cuts { None } else { Some(Scale::new(1, 1, charge, PARTS_PER_YEN)?) },
            total: Scale { unit: whole(total.to.get(), 1)?, ..Scale::new(1, 1, total, PARTS_PER_YEN)? },
            tax: if sheet.tax_exclusive { Some(Scale::by(rates.tax_rate, terms.tax_rounding, 1)?) } else { None },
        };
        let is_plain = only_cuts
            && total.to.get() == Decimal::ONE
            && rates.earlier.is_empty()
            && steps.discounts.is_empty()
            && !(sheet.tax_exclusive || sheet.blocks || terms.usage_charge_rounding.is_some());
        let mut spans = Vec::<Span>::new();
        for most_litres in rates.parts().flat_map(|part| edges(rates, part)) {
            if let Err(place) = spans.binary_search_by_key(&most_litres, |span| span.most_litres) {
                spans.insert(place, Span { most_litres, lines: Lines::of(rates, most_litres) });
            }
        }
        Some(Self { spans, steps: (!is_plain).then_some(steps) })
    }

    /// `None` for a usage that is left to decimals.
    #[inline(always)]
    pub fn total(&self, litres: u32) -> Option<u64> {
        let lines = self.spans.iter().find(|span| litres <= span.most_litres)?.lines.as_ref()?;
        match &self.steps {
            // No price is high enough to overflow a plain line.
            None => Some((lines.basic + lines.last.per_litre * u64::from(litres)) / PARTS_PER_YEN),
            Some(steps) if litres <= lines.safe_litres => Some(steps.total(lines, litres.into())),
            Some(_) => None,
        }
    }
}

impl Steps {
    #[inline(always)]
    fn total(&self, lines: &Lines, litres: u64) -> u64 {
        let (mut gross, mut before_adjustment, mut rest) = (lines.basic, lines.basic as i64, litres);
        for (share, line) in &lines.earlier {
            let used = share.apply(litres).min(rest);
            let (charge, base) = line.charges(used);
            (gross, before_adjustment, rest) = (gross + charge, before_adjustment + base, rest - used);
        }
        let (charge, base) = lines.last.charges(rest);
        (gross, before_adjustment) = (gross + charge, before_adjustment + base);
        let mut charge = gross;
        for discount in &self.discounts {
            let base = if discount.is_before_adjustment { before_adjustment as u64 } else { gross };
            let off = match &discount.share {
                _ if litres == 0 && !discount.at_zero_usage => 0,
                Some(share) => share.apply(base).min(discount.most),
                None => discount.most,
            };
            charge = charge.saturating_sub(off);
        }
        if let Some(rounding) = &self.charge {
            charge = rounding.apply(charge);
        }
        let total = self.total.apply(charge);
        match &self.tax {
            Some(tax) => total + tax.apply(total),
            None => total,
        }
    }
}

/// The most litres that each of a part's tables takes.
fn edges(rates: &Rates, part: &Part) -> impl Iterator<Item = u32> {
    let (share, most) = (rates.share, u64::from(CubicMetres::MAX_LITRES));
    part.schedule().bands.iter().map(move |band| {
        let litres = band.up_to.and_then(|edge| whole(edge.get(), LITRES_PER_CUBIC_METRE));
        litres.map_or(most, |litres| (litres * share.days as u64 / share.of as u64).min(most)) as u32
    })
}

/// `amount` × `scale`, if that is a whole number that fits.
fn whole(amount: Decimal, scale: u64) -> Option<u64> {
    let scaled = (amount * Decimal::from(scale)).normalize();
    u64::try_from(scaled.mantissa()).ok().filter(|_| scaled.scale() == 0)
}
