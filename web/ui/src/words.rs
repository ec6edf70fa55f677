//! Amounts and facts as they are written in each language.

use crate::{use_catalog, use_lang};
use gasdai::billing::NoteCode;
use gasdai::plan::{Jump, SourceKind};
use gasdai::{Arg, Bill, Lang, Message, Yen, msg};
use gasdai_state::split_around;

pub fn yen(lang: Lang, amount: Yen) -> String {
    [if amount.is_negative() { "−" } else { "" }, &amount.abs().grouped(), lang.pick("円", " yen")].concat()
}

/// With a plus sign on a rise.
pub fn signed_yen(lang: Lang, amount: Yen) -> String {
    let sign = if amount.is_zero() || amount.is_negative() { "" } else { "+" };
    [sign, &yen(lang, amount)].concat()
}

pub fn cubic_metres(lang: Lang, usage: impl Into<Arg>) -> String {
    msg!("{0}m³", "{0} m³", usage.into()).render(lang)
}

/// `None` where there was none. One of unknown amount must not read as zero.
pub fn subsidy(lang: Lang, bill: &Bill) -> Option<String> {
    let unknown = bill.notes.iter().find_map(|note| match note.code {
        NoteCode::SubsidyUnknown => Some(lang.pick("金額不明", "amount unknown").to_owned()),
        NoteCode::SubsidyNoneKnown => Some(lang.pick("未確認", "not known yet").to_owned()),
        NoteCode::SubsidyIncluded => Some(lang.pick("調整に含む", "in the adjustment").to_owned()),
        _ => None,
    });
    unknown.or_else(|| (!bill.subsidy.is_zero()).then(|| ["−", &yen(lang, bill.subsidy), "/m³"].concat()))
}

/// How a plan stands against the visitor's own.
pub fn saving(lang: Lang, saving: Yen) -> String {
    match saving {
        _ if saving.is_zero() => msg!("同じ", "the same"),
        _ if saving.is_negative() => msg!("{0}円 高い", "{0} yen more", saving.abs()),
        _ => msg!("{0}円 安い", "{0} yen less", saving),
    }
    .render(lang)
}

/// A message of the core without the API's names for its options, which mean nothing on a page.
pub fn for_visitors(message: &str) -> String {
    let asides = ["（tariffsAsOf）", " (tariffsAsOf)", "（netAdjustment）", " (netAdjustment)"];
    match asides.iter().find_map(|aside| split_around(message, aside)) {
        Some((before, after)) => for_visitors(&[before, after].concat()),
        None => message.to_owned(),
    }
}

pub fn jump(Jump { usage, amount }: Jump) -> Message {
    match amount.is_negative() {
        true => msg!(
            "{0}m³ を超えると料金が {1}円 下がります。",
            "The charge drops by {1} yen above {0} m³.",
            usage,
            amount.abs()
        ),
        false => msg!(
            "{0}m³ を超えると料金が {1}円 跳ね上がります。",
            "The charge jumps by {1} yen above {0} m³.",
            usage,
            amount
        ),
    }
}

pub fn source_kind(lang: Lang, kind: SourceKind) -> &'static str {
    match kind {
        SourceKind::FirstHand => lang.pick("一次資料", "first-hand"),
        SourceKind::SecondHand => lang.pick("二次情報", "second-hand"),
        SourceKind::Derived => lang.pick("公表値から算出", "derived"),
    }
}

/// The name of the plan that a bill is on.
pub fn plan_name(id: &str) -> String {
    let lang = use_lang();
    match use_catalog().plan(&id.into()) {
        Ok(plan) => plan.name(lang),
        Err(_) => lang.pick("自分のプラン", "My own plan").to_owned(),
    }
}
