//! The government's discount on the unit price.

use super::steps::{Basis, StepId, Trace, formula};
use super::{Caveat, NoteCode};
use crate::plan::Tariff;
use crate::{BillMonth, Catalog, Subsidy, msg};
use rust_decimal::Decimal;

/// A month's subsidy, tax included.
#[derive(Clone, Copy)]
pub(crate) struct MonthSubsidy<'a> {
    month: BillMonth,
    /// `None` where there was one and its amount is not known.
    pub amount: Option<Decimal>,
    basis: Basis<'a>,
    doubt: Option<NoteCode>,
}

impl<'a> MonthSubsidy<'a> {
    pub fn find(catalog: &'a Catalog, month: BillMonth, given: Option<Subsidy>) -> Self {
        let market = &catalog.market;
        let (amount, basis, doubt) = match (given, market.subsidy(month)) {
            (Some(given), _) => (Some(given.get()), Basis::Input, None),
            (None, Some(row)) => (
                row.yen.map(|yen| yen.get()),
                Basis::Data(&row.source),
                row.second_hand.then_some(NoteCode::SubsidySecondHand),
            ),
            (None, None) => {
                let beyond_data = Some(month) > market.subsidies_complete_through;
                (Some(Decimal::ZERO), Basis::Input, beyond_data.then_some(NoteCode::SubsidyNoneKnown))
            }
        };
        Self { month, amount, basis, doubt }
    }

    /// What comes off `tariff`'s unit price. `in_price` says that a slip's figure has the subsidy in it already.
    pub fn for_tariff(
        self,
        tariff: &Tariff,
        tax_rate: Decimal,
        in_price: bool,
        caveats: &mut Vec<Caveat>,
        trace: &mut Trace,
    ) -> Decimal {
        if let Some(caveat) = self.caveat(in_price) {
            caveat.add_to(caveats);
        }
        let amount = self.amount.unwrap_or_default();
        if amount.is_zero() {
            return amount;
        }
        if !tariff.sheet.tax_exclusive {
            return trace.record(StepId::Subsidy, self.basis, amount, &|| formula!("{0}", amount));
        }
        if !in_price {
            let message = msg!(
                "税抜の料金表のため、補助単価（税込）を税抜に直して差し引くと仮定しています。",
                "The prices are before tax, so the subsidy is assumed to come off with its tax taken out."
            );
            Caveat(NoteCode::SubsidyNetOfTax, message).add_to(caveats);
        }
        let rounding = Some(tariff.terms.net_subsidy_rounding);
        trace.round(StepId::Subsidy, self.basis, amount / (Decimal::ONE + tax_rate), rounding, &|| {
            formula!("{0} ÷ (1 + {1})", amount, tax_rate.normalize())
        })
    }

    fn caveat(self, in_price: bool) -> Option<Caveat> {
        let month = self.month;
        Some(match (self.amount, self.doubt) {
            (None, _) if in_price => Caveat(
                NoteCode::SubsidyIncluded,
                msg!(
                    "{0}分の国の補助は金額が不明です。検針票の数字に反映済みのため、調整単価は補助を引いた後の値です。",
                    "The amount of the subsidy for {0} is not known. The slip's figure includes it, so the adjustment shown is net of it.",
                    month
                ),
            ),
            (None, _) => Caveat(
                NoteCode::SubsidyUnknown,
                msg!(
                    "{0}分には国の補助がありましたが、金額が不明なため差し引いていません。補助単価か、検針票の単位料金を入力すると正確になります。",
                    "There was a government subsidy for {0}, but its amount is not known, so it is not taken off. Enter the subsidy, or the slip's unit price, to make this exact.",
                    month
                ),
            ),
            _ if in_price => return None,
            (Some(amount), Some(code @ NoteCode::SubsidySecondHand)) => Caveat(
                code,
                msg!(
                    "{0}分の国の補助 {1}円/m³ は二次情報によるものです。",
                    "The subsidy of {1} yen/m³ for {0} is from a second-hand source.",
                    month,
                    amount
                ),
            ),
            (_, doubt) => Caveat(
                doubt?,
                msg!(
                    "{0}分の国の補助は確認されておらず、なしとして計算しています。",
                    "No subsidy is known for {0}, so none is taken off.",
                    month
                ),
            ),
        })
    }
}
