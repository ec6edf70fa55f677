//! Ranges in words. One that leaves a doubt out says so, and one of a single figure is not shown, as both look sure.

use crate::Sureness;
use crate::words::{saving, yen};
use gasdai::advice::Ranked;
use gasdai::billing::{NoteCode, Range};
use gasdai::{Bill, Lang, Message, msg};

pub fn range(lang: Lang, Range { min, max }: Range) -> String {
    match max {
        Some(max) if max == min => return yen(lang, min),
        Some(max) => msg!("{0}〜{1}円", "{0} to {1} yen", min, max),
        None => msg!("{0}円以上", "{0} yen or more", min),
    }
    .render(lang)
}

pub fn is_wide(range: &Range) -> bool {
    range.max != Some(range.min)
}

/// The doubts that a range does not cover.
pub const ASSUMPTIONS: &[NoteCode] = &[
    NoteCode::FormulaAssumed,
    NoteCode::UnitPriceUnusual,
    NoteCode::AdjustmentUnusual,
    NoteCode::EarlierPricesUnknown,
    NoteCode::DatesNeeded,
];

pub(crate) fn rests_on_assumption(bill: &Bill) -> bool {
    bill.notes.iter().any(|note| ASSUMPTIONS.contains(&note.code))
}

/// The bill's range, if it covers every doubt.
pub fn full_range(bill: &Bill) -> Option<Range> {
    bill.range.filter(|_| !rests_on_assumption(bill))
}

/// `range`, with its condition if it rests on an assumption.
pub fn hedged(range: Message, is_assumed: bool) -> Message {
    match is_assumed {
        true => msg!("仮定どおりなら、{0}", "{0}, if our assumptions hold", range),
        false => range,
    }
}

/// Where a plan's saving must lie, unless it is exact.
pub fn saving_range(lang: Lang, ranked: &Ranked) -> Option<String> {
    let Range { min, max } = ranked.saving_range.filter(is_wide)?;
    let max = max?;
    let message = match (min.is_negative(), max.is_negative()) {
        (false, _) => msg!("{0}〜{1}円 安い", "{0} to {1} yen less", min, max),
        (true, true) => msg!("{0}〜{1}円 高い", "{0} to {1} yen more", max.abs(), min.abs()),
        (true, false) => msg!("{0}〜{1}", "{0} to {1}", saving(lang, min), saving(lang, max)),
    };
    Some(message.render(lang))
}

/// The range of a plan's saving, and of its total where no margin gives that.
pub fn plan_ranges(lang: Lang, ranked: &Ranked) -> Option<String> {
    let total = ranked.range.filter(is_wide).filter(|_| Sureness::of(ranked.estimate, ranked.margin).is_estimate());
    let message = match (total.map(|total| range(lang, total)), saving_range(lang, ranked)) {
        (Some(total), Some(gap)) => msg!("幅 {0}（{1}）", "Range {0} ({1})", total, gap),
        (Some(total), None) => msg!("幅 {0}", "Range {0}", total),
        (None, gap) => msg!("差の幅 {0}", "The gap is {0}", gap?),
    };
    Some(hedged(message, ranked.formula_assumed).render(lang))
}
