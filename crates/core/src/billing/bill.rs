//! The finished bill, with its notes.

use super::charges::PartCharges;
use super::rates::Part;
use super::{BillRequest, Caveat, Charges, Note, NoteCode, Range, Rates, SlipFuel, Step, Trace};
use crate::plan::{Rule, SourceKind, Window, assumption};
use crate::{BillMonth, Catalog, CubicMetres, Day, Lang, Message, Result, Yen, msg};
use rust_decimal::Decimal;
use serde::Serialize;

/// A table that was last confirmed longer than this before a bill is called old.
const FRESH_MONTHS: i32 = 18;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub struct Bill {
    pub plan: String,
    pub month: BillMonth,
    pub usage: CubicMetres,
    /// The period's length, where dates were given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub days: Option<i32>,
    pub prorated: bool,
    /// Such as A.
    pub table: String,
    /// After proration, with any flow charge.
    pub basic_charge: Yen,
    pub base_unit_price: Yen,
    /// After the cap. `None` where the adjustment did not come from one known average.
    pub average_price: Option<Yen>,
    /// Whether the cap lowered the average price.
    pub capped: bool,
    /// Signed, and before the subsidy.
    pub adjustment: Yen,
    /// The government's discount, yen per m³.
    pub subsidy: Yen,
    /// Net of the adjustment and the subsidy.
    pub unit_price: Yen,
    pub usage_charge: Yen,
    pub discount: Yen,
    /// Basic charge + usage charge − discount, with 2 decimals.
    pub charge: Yen,
    /// Whole yen to pay.
    pub total: Yen,
    /// The tax in `total`.
    pub tax: Yen,
    /// Whether the amounts above `total` are before tax.
    pub tax_exclusive: bool,
    /// Whether a figure that the total depends on is not known, and one was stood in. `notes` says which.
    pub estimate: bool,
    /// Where the total must lie, if the fuel price, cap and subsidy are known to within bounds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub range: Option<Range>,
    /// The most that the total can be off, where that is narrow. An estimate without one is a loose one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub margin: Option<Yen>,
    /// Where prices change inside the period. The table and unit prices above are the last part's.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub parts: Vec<BillPart>,
    pub source: BillSource,
    pub notes: Vec<Note>,
    /// With `explain`: the days whose imports set this month's fuel price.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fuel_window: Option<Window>,
    /// With `explain`: the calculation that gave the total.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub steps: Option<Vec<Step>>,
}

impl Bill {
    /// Whether the total is exact or within a margin, and so can confirm or refute a slip.
    pub fn is_firm(&self) -> bool {
        !self.estimate || self.margin.is_some()
    }
}

/// The days of a period that share one set of prices.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub struct BillPart {
    pub from: Day,
    pub to: Day,
    pub usage: Yen,
    pub table: String,
    pub basic_charge: Yen,
    pub unit_price: Yen,
    pub usage_charge: Yen,
}

/// Where the table's prices come from, and so how far they can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
pub struct BillSource {
    pub kind: SourceKind,
    /// The latest bill month for which the source shows these prices.
    pub confirmed: BillMonth,
    /// Whether that was over 18 months before the bill.
    pub stale: bool,
}

impl Catalog {
    /// One bill.
    pub fn bill(&self, request: &BillRequest) -> Result<Bill> {
        self.anchored_bill(request, None).map(|(bill, _)| bill)
    }

    /// `anchor` is a slip of another month, from which an unknown formula can be followed.
    pub(crate) fn anchored_bill(&self, request: &BillRequest, anchor: Option<&SlipFuel>) -> Result<(Bill, Rates)> {
        let mut trace = Trace::new(request.explain, request.lang);
        let usage = request.traced_usage(&mut trace)?;
        let rates = self.traced_rates(request, anchor, &mut trace)?;
        Ok((rates.traced_bill(usage, Some(request.lang), trace)?, rates))
    }
}

impl Rates {
    /// The bill for `usage`, without steps.
    pub fn bill(&self, usage: CubicMetres, lang: Lang) -> Result<Bill> {
        self.traced_bill(usage, Some(lang), Trace::off())
    }

    /// The bill for `usage`, for billing in bulk: it has no steps, and its notes have codes but no messages.
    pub fn bare_bill(&self, usage: CubicMetres) -> Result<Bill> {
        self.traced_bill(usage, None, Trace::off())
    }

    pub(crate) fn traced_bill(&self, usage: CubicMetres, lang: Option<Lang>, mut trace: Trace) -> Result<Bill> {
        let charges = self.price_moved(usage, Decimal::ZERO, &mut trace)?;
        let tax = self.tax(&charges, &mut trace);
        let (last, priced, steps) = (&self.last, &charges.last, trace.finish());
        let (band, certainty) = (&last.schedule().bands[priced.band], self.certainty(&charges));
        Ok(Bill {
            plan: self.plan.id().to_owned(),
            month: self.month,
            usage,
            days: self.days,
            prorated: self.share.rule.is_some(),
            table: band.name.clone(),
            basic_charge: Yen::sen(charges.sum(|part| part.basic)),
            base_unit_price: Yen::sen(priced.base_unit),
            average_price: last.fuel.average.map(Yen::new),
            capped: last.fuel.average.zip(last.fuel.averages).is_some_and(|(used, market)| used < market.likeliest),
            adjustment: Yen::sen(self.adjustment(&charges)),
            subsidy: Yen::new(self.subsidy(&charges)),
            unit_price: Yen::sen(priced.unit),
            usage_charge: Yen::sen(charges.sum(|part| part.usage_charge)),
            discount: Yen::new(charges.discount),
            charge: Yen::sen(charges.charge),
            total: charges.total(),
            tax: Yen::new(tax),
            tax_exclusive: last.tariff.sheet.tax_exclusive,
            estimate: certainty.estimate,
            range: certainty.range(charges.total),
            margin: certainty.margin(charges.total),
            parts: self.parts().zip(charges.parts()).filter_map(bill_part).collect(),
            source: self.source(&charges),
            notes: self.notes(&charges, lang),
            fuel_window: steps.as_ref().and(last.tariff.formula()).map(|formula| formula.window(self.month)),
            steps,
        })
    }

    /// Where the table that prices `charges` comes from.
    pub(crate) fn source(&self, charges: &Charges) -> BillSource {
        let (kind, confirmed) =
            (self.last.schedule().bands[charges.last.band].kind, self.last.tariff.sheet.source.confirmed);
        BillSource { kind, confirmed, stale: self.is_stale() }
    }

    pub(crate) fn is_stale(&self) -> bool {
        self.tariff_month.months_since(self.last.tariff.sheet.source.confirmed) > FRESH_MONTHS
    }

    pub(crate) fn stale_warning(&self) -> Option<Caveat> {
        self.is_stale().then(|| Caveat(NoteCode::TableOld, self.stale_message()))
    }

    fn stale_message(&self) -> Message {
        msg!(
            "「{0}」の料金表を最後に確認できたのは{1}分です。その後に改定されているかもしれません。",
            "The table of {0} was last confirmed for {1}, and may have been revised since.",
            self.plan.title(),
            self.last.tariff.sheet.source.confirmed
        )
    }

    /// Without a language, no message is even put together.
    fn notes(&self, charges: &Charges, lang: Option<Lang>) -> Vec<Note> {
        let (tariff, share, usage) = (&*self.last.tariff, self.share, charges.usage.get());
        let mut notes = Vec::new();
        let mut add = |code, message: &dyn Fn() -> Message| {
            notes.push(Note { code, message: lang.map(|lang| message().render(lang)).unwrap_or_default() });
        };
        if let Some(Caveat(code, message)) = self.doubt(charges) {
            add(code, &|| message.clone());
        }
        for Caveat(code, message) in &self.caveats {
            add(*code, &|| message.clone());
        }
        if self.is_stale() {
            add(NoteCode::TableOld, &|| self.stale_message());
        }
        if let Some(Caveat(code, message)) = self.jump_warning(charges) {
            add(code, &|| message.clone());
        }
        for note in &tariff.sheet.notes {
            if note.over.is_none_or(|over| !share.within(usage, over))
                && note.up_to.is_none_or(|up_to| share.within(usage, up_to))
            {
                add(NoteCode::PlanNote, &|| Message::quoting(&note.text));
            }
        }
        if self.meters > 1 && !tariff.sheet.per_meter {
            add(NoteCode::MetersIgnored, &|| {
                msg!(
                    "このプランの基本料金は1契約ごとのため、メーター数では変わりません。",
                    "This plan's basic charge is per contract, so the number of meters does not change it."
                )
            });
        }
        if share.days == 0 && !usage.is_zero() {
            add(NoteCode::AssumedLastTable, &|| {
                msg!(
                    "1か月すべて供給中止で使用量がある場合の定めはなく、最後の料金表を使うと仮定しています。",
                    "No rule covers usage in a month that was wholly suspended; the last table is assumed."
                )
            });
        }
        let assumed = &tariff.sheet.assumed;
        for (index, &rule) in assumed.iter().enumerate() {
            if self.relied_on(rule, charges) && !assumed[..index].contains(&rule) {
                add(NoteCode::assuming(rule), &|| assumption(tariff, rule));
            }
        }
        notes
    }

    fn relied_on(&self, rule: Rule, charges: &Charges) -> bool {
        let (sheet, used_formula) = (&self.last.tariff.sheet, self.last.fuel.averages.is_some());
        match rule {
            Rule::Start => self.month < sheet.source.confirmed,
            Rule::Meters => self.meters > 1 && sheet.per_meter,
            Rule::Lag => self.uses_market && used_formula,
            Rule::Average | Rule::Cap => used_formula,
            // It has a note of its own, which makes the bill an estimate.
            Rule::Adjustment => false,
            Rule::Total => sheet.tax_exclusive || charges.charge != charges.total,
            Rule::ProrationDays => self.share.by_threshold,
            Rule::Proration | Rule::Suspension => self.share.rule == Some(rule),
            Rule::Discounts => !self.discounts.is_empty(),
            Rule::PriceChange => !self.earlier.is_empty(),
            Rule::Tables | Rule::TaxIncluded | Rule::Charge | Rule::Tax => true,
        }
    }

    /// Warns when the usage is within a tenth of an edge where the bill jumps.
    pub(crate) fn jump_warning(&self, charges: &Charges) -> Option<Caveat> {
        let near = |edge: CubicMetres| {
            let (usage, edge) =
                (charges.usage.get() * Decimal::from(self.share.of), edge.get() * Decimal::from(self.share.days));
            self.share.days > 0 && (usage - edge).abs() * Decimal::TEN <= edge
        };
        let (_, jump) = self.last.schedule().jumps.iter().find(|(_, jump)| near(jump.usage))?;
        let direction = if jump.amount.is_negative() { msg!("下がり", "drops") } else { msg!("上がり", "jumps") };
        let message = msg!(
            "「{0}」は、1か月の使用量が{1}m³を超えると料金が一度に{2}円{3}ます。",
            "Above {1} m³ a month, the charge of {0} {3} by {2} yen at once.",
            self.plan.title(),
            jump.usage,
            jump.amount.abs(),
            direction
        );
        Some(Caveat(NoteCode::TableJump, message))
    }
}

fn bill_part((part, priced): (&Part, &PartCharges)) -> Option<BillPart> {
    let (from, to) = part.span?;
    Some(BillPart {
        from,
        to,
        usage: Yen::new(priced.usage),
        table: part.schedule().bands[priced.band].name.clone(),
        basic_charge: Yen::sen(priced.basic),
        unit_price: Yen::sen(priced.unit),
        usage_charge: Yen::sen(priced.usage_charge),
    })
}
