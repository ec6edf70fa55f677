//! The government's discount on the unit price.

use super::certainty::Spread;
use super::fuel::FuelState;
use super::{Caveat, NoteCode};
use crate::plan::steps::{Basis, StepId, Trace, formula};
use crate::plan::{Adjuster, Shift, Tariff};
use crate::{BillMonth, Catalog, Subsidy, Yen, msg};
use rust_decimal::{Decimal, RoundingStrategy};

/// A month's subsidy, tax included.
#[derive(Clone, Copy)]
pub(crate) struct MonthSubsidy<'a> {
    catalog: &'a Catalog,
    month: BillMonth,
    /// `None` where it is not known.
    pub amount: Option<Decimal>,
    basis: Basis<'a>,
    doubt: Option<NoteCode>,
}

/// What the subsidy takes off one tariff's unit price: before tax where its prices are.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Deduction {
    nominal: Decimal,
    /// Where it is given in steps of the adjustment: how many, and the tax rate that the formula adds.
    steps: Option<(Decimal, Decimal)>,
}

impl Deduction {
    /// What comes off an adjustment.
    pub fn off(self, tariff: &Tariff, adjustment: Decimal) -> Decimal {
        self.across(tariff, adjustment, Decimal::NEGATIVE_ONE)
    }

    /// What had come off an adjustment that is net of it.
    pub fn within(self, tariff: &Tariff, net: Decimal) -> Decimal {
        self.across(tariff, net, Decimal::ONE)
    }

    /// Steps are rounded together with the adjustment, so what they come to varies with it by a sen.
    fn across(self, tariff: &Tariff, start: Decimal, direction: Decimal) -> Decimal {
        let Some(((count, tax_rate), formula)) = self.steps.zip(tariff.formula()) else { return self.nominal };
        let adjuster = Adjuster::uncapped(formula, tax_rate);
        let at = |steps: Decimal| adjuster.likeliest_at(formula.base_price.get() + steps * adjuster.step());
        let steps = (start / adjuster.step_in_yen()).round();
        (at(steps + count * direction) - at(steps)).abs()
    }
}

/// A tariff's fuel price and subsidy together.
pub(super) struct Subsidised {
    pub fuel: FuelState,
    pub deduction: Deduction,
    pub amount: Decimal,
    pub spread: Option<Spread>,
}

impl<'a> MonthSubsidy<'a> {
    pub fn find(catalog: &'a Catalog, month: BillMonth, given: Option<Subsidy>) -> Self {
        let market = &catalog.market;
        let (amount, basis, doubt) = match (given, market.subsidy(month)) {
            (Some(given), _) => (Some(given.get()), Basis::Input, None),
            (None, Some(row)) if row.yen.is_none() => (None, Basis::Government, Some(NoteCode::SubsidyUnknown)),
            (None, Some(row)) => (
                row.yen.map(|yen| yen.get()),
                Basis::Data(&row.source),
                row.second_hand.then_some(NoteCode::SubsidySecondHand),
            ),
            (None, None) if Some(month) > market.subsidies_complete_through => {
                (None, Basis::Government, Some(NoteCode::SubsidyNoneKnown))
            }
            (None, None) => (Some(Decimal::ZERO), Basis::Government, None),
        };
        Self { catalog, month, amount, basis, doubt }
    }

    /// Whether an unknown amount could come off `tariff`'s prices.
    pub fn is_unknown_for(self, tariff: &Tariff) -> bool {
        self.amount.is_none() && tariff.takes_subsidy()
    }

    pub(super) fn apply(
        self,
        tariff: &Tariff,
        tax_rate: Decimal,
        mut fuel: FuelState,
        caveats: &mut Vec<Caveat>,
        trace: &mut Trace,
    ) -> Subsidised {
        let is_net = fuel.includes_subsidy;
        if let Some(caveat) = self.caveat(tariff, is_net) {
            caveat.add_to(caveats);
        }
        let deduction = self.deduction(tariff, tax_rate, is_net, caveats, trace);
        let amount = match fuel.shift {
            Shift::To(_) => deduction.nominal,
            Shift::By(net) if is_net => {
                let amount = deduction.within(tariff, net);
                let sum = || formula!("{0} + {1}", Yen::sen(net), amount);
                fuel.shift = Shift::By(trace.record(StepId::Adjustment, Basis::Input, net + amount, &sum));
                amount
            }
            _ if deduction.steps.is_none() => deduction.nominal,
            shift => deduction.off(tariff, shift.amount()),
        };
        let mut spread = fuel.spread;
        if let Some((count, _)) = deduction.steps.filter(|_| !is_net) {
            let used = fuel.shift.amount();
            spread = spread.map(|spread| spread.map(&|by| by + amount - deduction.off(tariff, used + by)));
            trace.record(StepId::Subsidy, Basis::Government, amount, &|| {
                let net = Yen::sen(used - amount);
                let fall = if net.is_negative() {
                    formula!("{0} + {1}", Yen::sen(used), net.abs())
                } else {
                    formula!("{0} − {1}", Yen::sen(used), net)
                };
                msg!(
                    "{0}円を調整の刻み{1}段に切り上げ、その前後の調整単価の差：{2}",
                    "{0} yen, rounded up to {1} steps, lowers the adjustment: {2}",
                    deduction.nominal,
                    count,
                    fall
                )
            });
        }
        if self.is_unknown_for(tariff) && !is_net {
            // It is taken to be no larger than any on record, and is the same on every plan.
            let (most, known) = (self.catalog.market.largest_subsidy(), spread.unwrap_or(Spread::NONE));
            let in_steps = tariff.formula().filter(|_| tariff.gives_subsidy_in_steps());
            let extra = in_steps.map_or(Decimal::ZERO, |formula| Adjuster::uncapped(formula, tax_rate).step_in_yen());
            spread = Some(Spread {
                below: known.below - most - extra,
                shared: (known.shared.0 - most, known.shared.1),
                ..known
            });
            fuel.is_unbounded |= most.is_zero();
        }
        Subsidised { fuel, deduction, amount, spread }
    }

    fn deduction(
        self,
        tariff: &Tariff,
        tax_rate: Decimal,
        is_net: bool,
        caveats: &mut Vec<Caveat>,
        trace: &mut Trace,
    ) -> Deduction {
        let Some(amount) = self.amount.filter(|amount| !amount.is_zero() && tariff.takes_subsidy()) else {
            return Deduction::default();
        };
        let mut note = |code, message| (!is_net).then(|| Caveat(code, message).add_to(caveats));
        let nominal = if tariff.sheet.tax_exclusive {
            let message = msg!(
                "税抜の料金表のため、補助単価（税込）を税抜に直して差し引くと仮定しています。",
                "The prices are before tax, so the subsidy is assumed to come off with its tax taken out."
            );
            note(NoteCode::SubsidyNetOfTax, message);
            let rounding = Some(tariff.terms.net_subsidy_rounding);
            trace.round(StepId::Subsidy, self.basis, amount / (Decimal::ONE + tax_rate), rounding, &|| {
                formula!("{0} ÷ (1 + {1})", amount, tax_rate.normalize())
            })
        } else {
            trace.record(StepId::Subsidy, self.basis, amount, &|| formula!("{0}", amount))
        };
        let formula = tariff.formula().filter(|_| tariff.gives_subsidy_in_steps());
        let steps = formula.map(|formula| {
            let message = msg!(
                "この会社は国の補助を原料費調整の刻みに切り上げて差し引きます（公表された料金から導いた規則です）。",
                "This retailer gives the subsidy in whole steps of the adjustment, rounded up. The rule is derived from its published bills."
            );
            note(NoteCode::SubsidyInSteps, message);
            let tax_rate = tariff.tax_in_prices(tax_rate);
            let adjuster = Adjuster::uncapped(formula, tax_rate);
            ((nominal / adjuster.step_in_yen()).round_dp_with_strategy(0, RoundingStrategy::AwayFromZero), tax_rate)
        });
        Deduction { nominal, steps }
    }

    fn caveat(self, tariff: &Tariff, is_net: bool) -> Option<Caveat> {
        let month = self.month;
        let (code, message) = match (self.amount, self.doubt) {
            (Some(amount), _) if !tariff.takes_subsidy() && matches!(self.basis, Basis::Input) && !amount.is_zero() => {
                (
                    NoteCode::SubsidyIgnored,
                    msg!(
                        "この料金表は補助の対象外か、補助を引いた後の価格のため、入力された補助単価は差し引いていません。",
                        "These prices take no subsidy, or hold it already, so the one given is not taken off."
                    ),
                )
            }
            _ if !tariff.takes_subsidy() => return None,
            (None, _) if is_net => (
                NoteCode::SubsidyIncluded,
                msg!(
                    "{0}分の国の補助は金額が不明です。検針票の数字に反映済みのため、調整単価は補助を引いた後の値です。",
                    "The amount of any subsidy for {0} is not known. The slip's figure includes it, so the adjustment shown is net of it.",
                    month
                ),
            ),
            _ if is_net => return None,
            (_, Some(code @ NoteCode::SubsidyUnknown)) => (
                code,
                msg!(
                    "{0}分には国の補助がありましたが、金額が不明なため差し引いていません。補助単価か、検針票の単位料金を入力すると正確になります。",
                    "There was a government subsidy for {0}, but its amount is not known, so it is not taken off. Enter the subsidy, or the slip's unit price, to make this exact.",
                    month
                ),
            ),
            (Some(amount), doubt) => (
                doubt?,
                msg!(
                    "{0}分の国の補助 {1}円/m³ は二次情報によるものです。",
                    "The subsidy of {1} yen/m³ for {0} is from a second-hand source.",
                    month,
                    amount
                ),
            ),
            (None, doubt) => (
                doubt?,
                msg!(
                    "{0}分に国の補助があるかは分からず、なしとした概算です。補助単価か、検針票の単位料金を入力すると正確になります。",
                    "It is not known whether there is a subsidy for {0}, so this estimate takes none off. Enter the subsidy, or the slip's unit price, to make it exact.",
                    month
                ),
            ),
        };
        Some(Caveat(code, message))
    }
}
