//! The one sentence that answers a comparison.

use super::PlanMarks;
use super::causes_of_change::has_note;
use gasdai::advice::{Change, Comparison, Ranked};
use gasdai::billing::NoteCode;
use gasdai::{Code, Lang, Message, msg};
use gasdai_ui::ranges::{ASSUMPTIONS, hedged, is_wide, saving_range};
use gasdai_ui::words::{for_visitors, saving, signed_yen};
use gasdai_ui::{Hint, Sentence, StaleTable, Sureness, SurenessMark, use_lang};
use leptos::prelude::*;
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq)]
pub enum Span {
    ComingYear,
    PastMonths,
}

#[component]
pub fn ComparisonHeadline(comparison: Arc<Comparison>, span: Span) -> impl IntoView {
    let lang = use_lang();
    // Naming a winner without the visitor's own plan, or what it cost, could recommend a dearer one.
    let mine = comparison.excluded.iter().find(|plan| comparison.baseline.as_ref() == Some(&plan.plan));
    if let Some(mine) = mine.filter(|_| comparison.billed.is_none() || comparison.ranking.is_empty()) {
        let advice = match span {
            Span::PastMonths if mine.code == Code::UnknownFormula => lang.pick(
                "どの月にも請求額を入力すると、その金額と比べられます。",
                "Enter every month's amount billed, and the plans are compared with that.",
            ),
            Span::PastMonths => {
                lang.pick("「この月から比べる」で期間を絞れます。", "\"Compare from\" narrows the months.")
            }
            Span::ComingYear => "",
        };
        return view! {
            <p class="headline">{lang.pick("いまのプランとは比べられません。", "Your own plan cannot be compared.")}</p>
            <p><Sentence text=[&for_visitors(&mine.message), advice].join(lang.pick("", " ")) /></p>
        }
        .into_any();
    }
    let Some(best) = comparison.ranking.first() else {
        let refusal = lang.pick("この条件で計算できるプランがありません。", "No plan can be priced on these terms.");
        return view! { <p class="refusal">{refusal}</p> }.into_any();
    };
    let text = about_the_best(lang, best, comparison.ranking.len() == 1, span).render(lang);
    // A saving rests on two plans. That a plan is the cheapest rests on them all.
    let is_saving = best.saving.is_some_and(|saving| !saving.is_zero());
    let is_named = |plan: &&Ranked| plan.plan == best.plan || comparison.baseline.as_ref() == Some(&plan.plan);
    let mut involved = comparison.ranking.iter().filter(|plan| !is_saving || is_named(plan));
    let sureness = match involved.any(|plan| Sureness::of(plan.estimate, plan.margin).is_estimate()) {
        true => Sureness::Estimate,
        false if is_saving => Sureness::Exact,
        false => Sureness::of(best.estimate, best.margin),
    };
    let is_assumed = comparison.ranking.iter().filter(is_named).any(|plan| plan.formula_assumed);
    let gap =
        saving_range(lang, best).map(|gap| hedged(msg!("差の幅 {0}", "The gap is {0}", gap), is_assumed).render(lang));
    let stale = comparison.ranking.iter().filter(is_named).find(|plan| plan.source.stale);
    view! {
        <p class="headline"><Sentence text /> " " <SurenessMark sureness /></p>
        <PlanMarks ranked=best.clone() />
        {gap.map(|text| view! { <Hint text /> })}
        {stale.map(|plan| view! { <StaleTable source=plan.source plan=plan.name.clone() /> })}
    }
    .into_any()
}

fn about_the_best(lang: Lang, best: &Ranked, is_alone: bool, span: Span) -> Message {
    let over = match span {
        Span::PastMonths => lang.pick("この期間で", "over these months"),
        Span::ComingYear => lang.pick("年間", "a year"),
    };
    if let (None, Some(amount)) = (best.saving, best.saving_on_billed) {
        return msg!(
            "比べられる中で最安は「{0}」です。実際の請求と比べると、{1} {2}。",
            "The cheapest that can be priced is {0}. Against what you were billed: {2} {1}.",
            &best.name,
            over,
            saving(lang, amount)
        );
    }
    match best.saving {
        _ if is_alone => msg!(
            "比べられるのは「{0}」だけです。{1} {2}円。",
            "Only {0} can be priced: {2} yen {1}.",
            &best.name,
            over,
            best.total
        ),
        Some(saving) if saving.is_zero() => {
            msg!("いまのプランが最安です。{0} {1}円。", "Your plan is the cheapest: {1} yen {0}.", over, best.total)
        }
        Some(saving) if span == Span::PastMonths => msg!(
            "「{0}」なら、いまのプランより{1} {2}円 安くなっていました。",
            "{0} would have saved {2} yen {1}, against your plan.",
            &best.name,
            over,
            saving
        ),
        Some(saving) => msg!(
            "「{0}」なら、いまのプランより{1} {2}円 安くなります。",
            "{0} saves {2} yen {1}, against your plan.",
            &best.name,
            over,
            saving
        ),
        None => msg!("最安は「{0}」で、{1} {2}円。", "The cheapest is {0}: {2} yen {1}.", &best.name, over, best.total),
    }
}

#[component]
pub fn ChangeHeadline(change: Arc<Change>) -> impl IntoView {
    let lang = use_lang();
    let movement = match change.difference {
        same if same.is_zero() => msg!("同じ金額です", "is the same as"),
        fall if fall.is_negative() => msg!("{0}円 下がりました", "is {0} yen less than", fall.abs()),
        rise => msg!("{0}円 上がりました", "is {0} yen more than", rise),
    };
    let (before, after) = (change.before.month, change.after.month);
    let sentence = msg!("{0}分は、{2}分と比べて {1}。", "The {0} bill {1} the {2} one.", after, movement, before);
    let caution = lang.pick(
        "単価の分からない月があるため、実際の差とは違います。その月の請求額か単位料金を入力してください。",
        "A month's price is not known, so the real difference may be quite another. Enter that month's amount billed or unit price.",
    );
    let sureness = Sureness::of(change.estimate, change.margin);
    let is_assumed = has_note(&change, ASSUMPTIONS);
    let bounds = change.range.filter(is_wide).filter(|_| sureness.is_estimate()).and_then(|range| {
        let (min, max) = (signed_yen(lang, range.min), signed_yen(lang, range.max?));
        Some(hedged(msg!("差の幅 {0}〜{1}", "The gap is {0} to {1}", min, max), is_assumed))
    });
    let source = if change.after.source.stale { change.after.source } else { change.before.source };
    view! {
        <p class="headline"><Sentence text=sentence.render(lang) /> " " <SurenessMark sureness /></p>
        {bounds.map(|bounds| view! { <Hint text=bounds.render(lang) /> })}
        <StaleTable source />
        {has_note(&change, &[NoteCode::FuelStandIn]).then(|| view! { <p>{caution}</p> }.into_any())}
    }
}
