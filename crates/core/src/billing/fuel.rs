//! Which fuel price a bill uses: the caller's, the month's, or the latest known.

use super::adjustment::{Adjuster, Averages, Shift};
use super::footing::{Footing, stand_in};
use super::steps::{Basis, StepId, Trace, formula};
use super::{Caveat, Fuel, NoteCode, SlipFuel};
use crate::catalog::{FuelSet, ImportPrice};
use crate::plan::{Indexing, Plan, Published, Rule, Tariff};
use crate::{BillMonth, Catalog, Error, Result, msg, refuse};
use rust_decimal::Decimal;

/// Import prices are filed under the bill month that is this many months after their window.
const FILING_LAG: i32 = 3;

#[derive(Clone, Copy)]
pub(crate) enum FuelBasis<'a> {
    /// The catalog's data for this month, or the latest before it.
    Market(BillMonth),
    Given(&'a Fuel),
    Averages(Averages),
    Slip(&'a SlipFuel),
}

impl FuelBasis<'_> {
    /// Whether a caller's one figure means the same under both tariffs.
    pub fn suits_both(self, one: &Tariff, other: &Tariff) -> bool {
        match (self, one.formula(), other.formula()) {
            (Self::Given(Fuel::Adjustment(_)), Some(one), Some(other)) => one.adjusts_like(other),
            (Self::Given(Fuel::Adjustment(_)), one, other) => one.is_none() && other.is_none(),
            (Self::Given(Fuel::Average(_)), Some(one), Some(other)) => one.blend() == other.blend(),
            _ => true,
        }
    }
}

/// How far the unit price could be from the one used. `above` is `None` where there is no limit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Spread {
    pub below: Decimal,
    pub above: Option<Decimal>,
}

impl Spread {
    pub fn around(used: Decimal, low: Decimal, high: Option<Decimal>) -> Option<Self> {
        (high != Some(low)).then(|| Self { below: low - used, above: high.map(|high| high - used) })
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct FuelState {
    pub shift: Shift,
    /// After the cap, where it is one figure.
    pub average: Option<Decimal>,
    /// Before the cap.
    pub averages: Option<Averages>,
    pub spread: Option<Spread>,
    pub footing: Footing,
    /// Whether `shift` has a subsidy of unknown amount in it.
    pub includes_subsidy: bool,
}

impl FuelState {
    pub fn of(shift: Shift) -> Self {
        let includes_subsidy = matches!(shift, Shift::To(_));
        Self { shift, average: None, averages: None, spread: None, footing: Footing::default(), includes_subsidy }
    }
}

/// The search for one tariff's fuel price.
pub(crate) struct FuelSearch<'a> {
    pub catalog: &'a Catalog,
    pub plan: &'a Plan,
    pub tariff: &'a Tariff,
    pub adjuster: Option<Adjuster<'a>>,
    pub month: BillMonth,
    pub caveats: &'a mut Vec<Caveat>,
    pub trace: &'a mut Trace,
}

impl<'a> FuelSearch<'a> {
    pub fn run(mut self, basis: FuelBasis) -> Result<FuelState> {
        if let Some(plan) = self.plan_with_assumed_formula(basis) {
            let message = msg!(
                "「{0}」の原料費調整の算定式は仮定したものです。検針票の単位料金を入力すると、その月の料金は正確になります。",
                "The adjustment formula of {0} is assumed. Enter the slip's unit price to make that month's bill exact.",
                plan.title()
            );
            Caveat(NoteCode::FormulaAssumed, message).add_to(self.caveats);
        }
        match basis {
            FuelBasis::Given(Fuel::UnitPrice(price)) => Ok(FuelState::of(Shift::To(price.get()))),
            FuelBasis::Given(Fuel::Adjustment(amount)) => Ok(self.given_adjustment(amount.get(), Basis::Input)),
            // A slip that hides the subsidy matters even to prices that are never adjusted.
            FuelBasis::Slip(slip) if slip.net.is_some() => slip.apply(&mut self),
            _ if matches!(self.tariff.indexing, Indexing::None) => Ok(FuelState::of(Shift::By(Decimal::ZERO))),
            FuelBasis::Given(Fuel::Average(average)) => {
                self.given_averages(Averages::exactly(average.get()), Basis::Input)
            }
            FuelBasis::Given(Fuel::Prices(prices)) => self.given_prices(prices, Footing::default()),
            FuelBasis::Averages(averages) => self.given_averages(averages, Basis::Input),
            FuelBasis::Market(month) => self.market(month),
            FuelBasis::Slip(slip) => slip.apply(&mut self),
        }
    }

    /// The plan whose assumed formula the price passes through: this one, or the slip's.
    fn plan_with_assumed_formula<'b>(&self, basis: FuelBasis<'b>) -> Option<&'b Plan>
    where
        'a: 'b,
    {
        match basis {
            _ if matches!(self.tariff.indexing, Indexing::None) => None,
            FuelBasis::Given(Fuel::UnitPrice(_) | Fuel::Adjustment(_)) => None,
            FuelBasis::Slip(slip) if slip.plan.id() == self.plan.id() => None,
            FuelBasis::Slip(slip) if slip.tariff.assumes(Rule::Adjustment) => Some(&slip.plan),
            _ => self.tariff.assumes(Rule::Adjustment).then_some(self.plan),
        }
    }

    pub fn formula(&self) -> Result<Adjuster<'a>> {
        match self.adjuster {
            Some(adjuster) => Ok(adjuster),
            None => refuse!(
                UnknownFormula,
                "fuel",
                "「{0}」の{1}からの原料費調整の算定式が不明なため、この原料価格では計算できません。検針票の調整単価か単位料金が必要です。",
                "The adjustment formula of {0} from {1} is not known, so it cannot be priced at this fuel price. It needs the adjustment or unit price from its own slip.",
                self.plan.title(),
                self.tariff.sheet.from
            ),
        }
    }

    pub fn given_adjustment(&mut self, amount: Decimal, basis: Basis) -> FuelState {
        self.trace.record(StepId::Adjustment, basis, amount, &|| formula!("{0}", amount));
        FuelState::of(Shift::By(amount))
    }

    pub fn given_averages(&mut self, averages: Averages, basis: Basis) -> Result<FuelState> {
        let (adjuster, Averages { low, high }) = (self.formula()?, averages);
        let rounding = Some(adjuster.formula.average_rounding);
        let rounded = self.trace.round(StepId::Average, basis, low, rounding, &|| match low == high {
            true => formula!("{0}", low),
            false if averages.is_open() => msg!("{0} 以上（下限で計算）", "{0} or more; the lowest is used", low),
            false => msg!("{0}〜{1}（下限で計算）", "{0} to {1}; the lowest is used", low, high),
        });
        Ok(self.adjust(adjuster, if low == high { Averages::exactly(rounded) } else { averages }))
    }

    fn given_prices(&mut self, prices: &FuelSet, footing: Footing) -> Result<FuelState> {
        let adjuster = self.formula()?;
        let formula = adjuster.formula;
        let (mut sum, mut terms) = (Decimal::ZERO, [None; 3]);
        for (fuel, weight) in formula.weights.used() {
            let ImportPrice { per_tonne, totals } =
                prices.get(fuel).ok_or_else(|| Error::missing(fuel.as_str()).within("fuel"))?;
            let price = self.trace.round(
                StepId::FuelPrice,
                adjuster.basis(Rule::Lag),
                per_tonne,
                formula.fuel_rounding,
                &|| {
                    let window = formula.window(footing.0[fuel as usize].unwrap_or(self.month));
                    let price = totals
                        .map_or_else(|| formula!("{0}", per_tonne), |(yen, tonnes)| formula!("{0} ÷ {1}", yen, tonnes));
                    msg!("{0}（{1}〜{2}）{3}", "{0}, {1} to {2}: {3}", fuel.label(), window.from, window.to, price)
                },
            );
            sum += price * weight.get();
            terms[fuel as usize] = Some((price, weight));
        }
        let average = self.trace.round(
            StepId::Average,
            adjuster.basis(Rule::Average),
            sum,
            Some(formula.average_rounding),
            &|| {
                let products =
                    terms.iter().flatten().map(|(price, weight)| formula!("{0} × {1}", price.normalize(), *weight));
                products.reduce(|sum, product| formula!("{0} + {1}", sum, product)).unwrap_or_else(|| formula!("0"))
            },
        );
        Ok(self.adjust(adjuster, Averages::exactly(average)))
    }

    fn adjust(&mut self, adjuster: Adjuster, averages: Averages) -> FuelState {
        let average = adjuster.capped(averages.low, self.trace);
        let mut state = FuelState {
            average: Some(average),
            averages: Some(averages),
            ..FuelState::of(adjuster.shift(average, self.trace))
        };
        if adjuster.cap.map_or(averages.high, |cap| averages.high.min(cap.high)) == average {
            return state;
        }
        let highest = (adjuster.cap.is_some() || !averages.is_open()).then(|| adjuster.highest_at(averages.high));
        state.spread = Spread::around(state.shift.amount(), state.shift.amount(), highest);
        if averages.low != averages.high {
            state.average = None;
        }
        match adjuster.cap {
            Some(cap) if cap.low < cap.high && averages.high > cap.low => {
                let message = msg!(
                    "「{0}」の{1}分の上限価格は、{2}〜{3}円/tのどこかとしか分かりません。低いほうで計算しています。検針票の調整単価か単位料金を入力すると正確になります。",
                    "The cap of {0} for {1} is known only to lie between {2} and {3} yen/t; the lower is used. Enter the slip's adjustment or unit price to make this exact.",
                    self.plan.title(),
                    self.month,
                    cap.low,
                    cap.high
                );
                Caveat(NoteCode::CapUnknown, message).add_to(self.caveats);
            }
            _ => self.note_spread(&state),
        }
        state
    }

    pub fn note_spread(&mut self, state: &FuelState) {
        if state.spread.is_some() {
            let message = msg!(
                "「{0}」の調整単価は、手元の数字からは1つに定まりません。このプランの検針票の単位料金か、平均原料価格を入力すると正確になります。",
                "The figures at hand do not settle the adjustment of {0}. Enter its own slip's unit price, or the average price, to make this exact.",
                self.plan.title()
            );
            Caveat(NoteCode::FuelRange, message).add_to(self.caveats);
        }
    }

    /// The newest of the plan's own published figures, import prices, and figures published for the same blend.
    fn market(&mut self, month: BillMonth) -> Result<FuelState> {
        let (own, shared) = (latest(&self.tariff.sheet.published, month), self.latest_average(month));
        let prices = self.latest_prices(month);
        // Ranked by distance from the month. A published figure beats prices of which only some are as new.
        let rank = |from: BillMonth, complete: bool| (from.months_since(month).abs(), !complete);
        let price_rank = prices.as_ref().and_then(|(_, footing)| {
            let newest = footing.newest()?;
            Some(rank(newest, footing.clash(Footing::all(newest)).is_none()))
        });
        let ranks = [own.map(|figure| rank(figure.month, true)), price_rank, shared.map(|(from, ..)| rank(from, true))];
        let best = ranks.iter().flatten().min().copied();
        let (state, footing) = match (own, prices, shared) {
            (Some(figure), ..) if ranks[0] == best => (self.published(figure)?, Footing::all(figure.month)),
            (_, Some((prices, footing)), _) if ranks[1] == best => (self.given_prices(&prices, footing)?, footing),
            (.., Some((from, averages, source))) => {
                (self.given_averages(averages, Basis::Data(source))?, Footing::all(from))
            }
            _ => {
                self.formula()?;
                refuse!(
                    UnknownPrice,
                    "fuel",
                    "{0}分の原料価格のデータがありません。原料価格か、検針票の単位料金を入力してください。",
                    "No fuel price is known for {0}. Give the prices, or the slip's unit price.",
                    month
                )
            }
        };
        if let Some(message) = stand_in(month, footing) {
            Caveat(NoteCode::FuelStandIn, message).add_to(self.caveats);
        }
        Ok(FuelState { footing, ..state })
    }

    fn published(&mut self, figure: &Published) -> Result<FuelState> {
        let basis = Basis::Data(&figure.source);
        match figure.average {
            Some(average) => self.given_averages(Averages::exactly(average.get()), basis),
            None => Ok(self.given_adjustment(figure.adjustment.map_or(Decimal::ZERO, |amount| amount.get()), basis)),
        }
    }

    /// The newest average published for this blend, with its month and source.
    fn latest_average(&self, month: BillMonth) -> Option<(BillMonth, Averages, &'a str)> {
        let (formula, market) = (self.adjuster?.formula, &self.catalog.market);
        let shared = market.averages(formula.blend()).and_then(|series| series.as_of(month));
        // A plan given whole in a request has figures that the catalog has never seen.
        match latest(&formula.published, month).filter(|own| shared.is_none_or(|(from, _)| *from < own.month)) {
            Some(own) => {
                let adjuster = Adjuster::uncapped(formula, market.tax_rate(own.month).ok()?);
                Some((own.month, adjuster.averages_published(own)?, &own.source))
            }
            None => shared.map(|(from, figure)| (*from, figure.averages, figure.source.as_str())),
        }
    }

    fn latest_prices(&self, month: BillMonth) -> Option<(FuelSet, Footing)> {
        let formula = self.adjuster?.formula;
        let offset = FILING_LAG - formula.lag_months.count();
        let (mut prices, mut footing) = (FuelSet::default(), Footing::default());
        for (fuel, _) in formula.weights.used() {
            let series = self.catalog.market.prices(fuel);
            let (filed, price) = series.as_of(month.plus(offset)).or(series.first())?;
            prices.set(fuel, Some(*price));
            footing.0[fuel as usize] = Some(filed.plus(-offset));
        }
        Some((prices, footing))
    }
}

fn latest(figures: &[Published], month: BillMonth) -> Option<&Published> {
    figures.iter().filter(|figure| figure.month <= month).max_by_key(|figure| figure.month)
}
