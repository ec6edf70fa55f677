//! Following an unknown formula: the nearest known adjustment, moved as import prices have moved since.

use super::certainty::Spread;
use super::fuel::{FuelSearch, FuelState, averages_of};
use super::market_fuel::{Quote, latest};
use super::{Caveat, Footing, NoteCode};
use crate::plan::steps::{Basis, StepId, formula};
use crate::plan::{Adjuster, Formula, Shift};
use crate::{BillMonth, Result, Yen, msg};
use rust_decimal::Decimal;

/// How much more or less than the yardstick an unknown formula may pass on. A test holds every known one to it.
const SLACK: Decimal = Decimal::from_parts(25, 0, 0, false, 2);

/// A month whose adjustment is known to lie from `low` to `high`.
#[derive(Clone, Copy)]
struct Anchor {
    month: BillMonth,
    low: Decimal,
    high: Decimal,
}

impl FuelSearch<'_> {
    pub fn moved(&mut self, month: BillMonth) -> Result<FuelState> {
        let (catalog, tariff) = (self.catalog, self.tariff);
        let published = latest(&tariff.sheet.published, month);
        if let Some(figure) = published.filter(|figure| figure.month == month) {
            return self.own_figure(figure, month);
        }
        // An area without a formula of its own borrows the catalog's first.
        let yardstick = catalog.area_formula(&self.plan.about.area);
        let yardstick = yardstick.or_else(|| catalog.shared.formulas.first().map(|(_, formula)| &**formula));
        let moved =
            yardstick.zip(self.nearest_anchor(month)).and_then(|(with, from)| self.move_from(from, month, with));
        match (moved, published) {
            (Some(state), _) => Ok(state),
            (None, Some(figure)) => self.own_figure(figure, month),
            // Refuses, as there is no formula.
            (None, None) => self.market(month),
        }
    }

    fn nearest_anchor(&self, month: BillMonth) -> Option<Anchor> {
        let slip = self.anchor.filter(|slip| slip.is_of(self.plan, self.tariff) && slip.doubt.is_none());
        let from_slip = slip.map(|slip| Anchor { month: slip.month, low: slip.adjustment.0, high: slip.adjustment.1 });
        let published = self.tariff.sheet.published.iter().filter_map(|figure| {
            let adjustment = figure.adjustment?.get();
            Some(Anchor { month: figure.month, low: adjustment, high: adjustment })
        });
        published.chain(from_slip).min_by_key(|anchor| anchor.month.months_since(month).abs())
    }

    fn move_from(&mut self, anchor: Anchor, month: BillMonth, yardstick: &Formula) -> Option<FuelState> {
        let (then, now) =
            (Quote::find(self.catalog, yardstick, anchor.month)?, Quote::find(self.catalog, yardstick, month)?);
        let adjuster = Adjuster::uncapped(yardstick, self.tariff.tax_in_prices(self.tax_rate));
        let [[then_low, then_used, then_high], [now_low, now_used, now_high]] = [&then, &now].map(|quote| {
            let averages = averages_of(yardstick, &quote.prices);
            [averages.low, averages.likeliest, averages.high].map(|average| adjuster.likeliest_at(average))
        });
        let by = now_used - then_used;
        let used = self.trace.record(StepId::Adjustment, Basis::Moved, anchor.low + by, &|| {
            let (start, by) = (Yen::sen(anchor.low), Yen::sen(by));
            let sum = if by.is_negative() {
                formula!("{0} − {1}", start, by.abs())
            } else {
                formula!("{0} + {1}", start, by)
            };
            msg!(
                "{0}分の調整単価と、その後の変動：{1}",
                "The adjustment of {0}, and the move since: {1}",
                anchor.month,
                sum
            )
        });
        // Fuels that move in opposite ways cancel under one blend and not under another, so each counts in full.
        let furthest_moves = yardstick.weights.used().filter_map(|(fuel, weight)| {
            let ((low, high), start) = (now.prices.get(fuel)?.ends(), then.prices.get(fuel)?.get());
            Some((high - start).max(start - low) * weight.get())
        });
        let moves = furthest_moves.fold(Decimal::ZERO, |sum, moved| sum + moved);
        // Either formula's rounding can gain or lose a step.
        let slack = (moves * SLACK + adjuster.step() * Decimal::TWO) * adjuster.slope();
        let shared = (now_low - now_used, now_high - now_used);
        let below = shared.0 - (then_high - then_used) - slack;
        let above = shared.1 + (then_used - then_low) + (anchor.high - anchor.low) + slack;
        let message = msg!(
            "「{0}」の原料費調整の算定式は不明です。{1}分の調整単価を、輸入価格の動きに合わせて動かした概算です。検針票の単位料金を入力すると正確になります。",
            "The adjustment formula of {0} is not known. This estimate moves its adjustment of {1} as import prices have moved. Enter the slip's unit price to make it exact.",
            self.plan.title(),
            anchor.month
        );
        Caveat(NoteCode::FuelMoved, message).add_to(self.caveats);
        self.note_stand_in(month, now.footing);
        Some(FuelState {
            spread: Some(Spread { below: below.round_dp(4), above: Some(above.round_dp(4)), shared }),
            is_unbounded: then.is_unbounded || now.is_unbounded,
            footing: Footing::all(now.footing.newest()?),
            ..FuelState::of(Shift::By(used))
        })
    }
}
