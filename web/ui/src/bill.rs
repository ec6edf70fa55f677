//! A bill laid out like a slip, and its steps.

use crate::markup::{bullets, estimate_badge, hint, list, maybe, notes, tag, text, words};
use crate::words::{cubic_metres, range, signed_yen, source_kind, yen};
use crate::{Form, views};
use gasdai::billing::{NoteCode, Step, StepId};
use gasdai::{Bill, Yen, msg};
use gasdai_state::OWN_PLAN;
use leptos::prelude::*;

/// The amount to pay, large, marked if it is a guess.
pub fn amount(form: Form, total: Yen, estimate: bool) -> AnyView {
    let figure = views![words("strong", "", total.grouped()), words("span", "", form.t("円", " yen"))];
    tag("p", "amount", views![figure, text(" "), estimate_badge(form, estimate)])
}

pub fn line(class: &'static str, label: impl Into<String>, value: String) -> AnyView {
    tag("div", class, views![words("dt", "", label), words("dd", "", value)])
}

pub fn slip(form: Form, bill: &Bill) -> AnyView {
    let lang = form.lang;
    let mut lines = vec![line("", form.t("ご使用量", "Usage"), cubic_metres(lang, bill.usage))];
    if let Some(days) = bill.days {
        let days = if bill.prorated {
            msg!("{0}日（日割あり）", "{0} (prorated)", days)
        } else {
            msg!("{0}日", "{0}", days)
        };
        lines.push(line("", form.t("使用日数", "Days"), days.render(lang)));
    }
    lines.push(line("", form.t("料金表", "Table"), bill.table.clone()));
    lines.push(line("group", form.t("基本料金", "Basic charge"), yen(lang, bill.basic_charge)));
    lines.push(line("", form.t("従量料金", "Usage charge"), yen(lang, bill.usage_charge)));
    for part in &bill.parts {
        let days = msg!("{0}〜{1}", "{0} to {1}", part.from, part.to).render(lang);
        lines.push(line("part", days, [&yen(lang, part.unit_price), " × ", &cubic_metres(lang, part.usage)].concat()));
    }
    lines.push(line(
        "part",
        form.t("基準単位料金", "Base unit price"),
        per_cubic_metre(yen(lang, bill.base_unit_price)),
    ));
    let adjustment = match bill.capped {
        true => form.t("原料費調整（上限あり）", "Fuel adjustment (capped)"),
        false => form.t("原料費調整", "Fuel adjustment"),
    };
    lines.push(line("part", adjustment, per_cubic_metre(signed_yen(lang, bill.adjustment))));
    lines.extend(subsidy(form, bill).map(|subsidy| line("part", form.t("国の補助", "Government subsidy"), subsidy)));
    lines.push(line("part", form.t("単位料金", "Unit price"), per_cubic_metre(yen(lang, bill.unit_price))));
    if !bill.discount.is_zero() {
        lines.push(line("", form.t("割引", "Discount"), ["−", &yen(lang, bill.discount)].concat()));
    }
    let charge = if bill.tax_exclusive {
        form.t("小計（税抜）", "Subtotal before tax")
    } else {
        form.t("小計", "Subtotal")
    };
    lines.push(line("group", charge, yen(lang, bill.charge)));
    let total = if bill.estimate {
        form.t("ガス料金（概算）", "Total (estimate)")
    } else {
        form.t("ガス料金", "Total")
    };
    lines.push(line("total", total, yen(lang, bill.total)));
    lines.extend(bill.range.map(|known| line("part", form.t("ありうる幅", "Possible range"), range(lang, known))));
    lines.push(line("part", form.t("うち消費税等", "Tax included"), yen(lang, bill.tax)));
    views![tag("dl", "lines", list(lines)), notes(&bill.notes, false), provenance(form, bill)]
}

fn per_cubic_metre(amount: String) -> String {
    amount + "/m³"
}

/// `None` where there was none. One of unknown amount must not read as zero.
pub fn subsidy(form: Form, bill: &Bill) -> Option<String> {
    let unknown = bill.notes.iter().find_map(|note| match note.code {
        NoteCode::SubsidyUnknown => Some(form.t("金額不明", "amount unknown").to_owned()),
        NoteCode::SubsidyIncluded => Some(form.t("調整に含む", "in the adjustment").to_owned()),
        _ => None,
    });
    unknown
        .or_else(|| (!bill.subsidy.is_zero()).then(|| per_cubic_metre(["−", &yen(form.lang, bill.subsidy)].concat())))
}

pub fn provenance(form: Form, bill: &Bill) -> AnyView {
    let message = msg!(
        "料金表の出典: {0}。{1}分まで確認。その後の改定は反映されていないことがあります。",
        "Source of the rates: {0}, last confirmed for {1}. Later changes may be missing.",
        source_kind(form.lang, bill.source.kind),
        bill.source.confirmed
    );
    maybe((bill.plan != OWN_PLAN).then(|| hint(message.render(form.lang))))
}

pub fn steps(form: Form, bill: &Bill) -> AnyView {
    tag("ol", "steps", list(bill.steps.iter().flatten().map(|one| step(form, one)).collect()))
}

fn step(form: Form, step: &Step) -> AnyView {
    let assumed = maybe(step.assumed.then(|| words("span", "badge", form.t("仮定", "Assumed"))));
    let value = views![text(digits(step.after)), words("span", "unit", unit(form, step.id))];
    let head = tag(
        "p",
        "step-head",
        views![tag("span", "", views![text(step.label), text(" "), assumed]), tag("strong", "", value)],
    );
    // A formula that is one number says nothing that the value does not.
    let is_bare = !step.formula.contains(' ') && step.formula.is_ascii();
    let working = match (&step.rounding, is_bare) {
        (Some(rounding), true) => Some([&step.formula, " → ", rounding].concat()),
        (Some(rounding), false) => Some([&step.formula, " = ", &digits(step.before), " → ", rounding].concat()),
        (None, _) => (!is_bare).then(|| step.formula.clone()),
    };
    tag("li", "", views![head, maybe(working.map(|working| words("p", "working", working))), hint(&step.clause)])
}

fn unit(form: Form, id: StepId) -> &'static str {
    use StepId::*;
    match id {
        Usage | SplitUsage | Table => " m³",
        Days | SuspendedDays => form.t(" 日", " days"),
        FuelPrice | Average | Cap | Difference => form.t(" 円/t", " yen/t"),
        Adjustment | Subsidy | AdjustedUnitPrice | UnitPrice => form.t(" 円/m³", " yen/m³"),
        BasicCharge | UsageCharge | Discount | Charge | BeforeTax | Total | Tax => form.t(" 円", " yen"),
    }
}

/// A quotient that never ends is cut, never rounded, and says so.
fn digits(value: Yen) -> String {
    const MOST_DECIMALS: usize = 8;
    let all = value.grouped();
    match all.split_once('.') {
        Some((whole, decimals)) if decimals.len() > MOST_DECIMALS => {
            [whole, ".", &decimals[..MOST_DECIMALS], "…"].concat()
        }
        _ => all,
    }
}

/// The plans that could not be ranked, but for those that are only for businesses.
pub fn excluded(form: Form, excluded: &[gasdai::advice::Excluded]) -> AnyView {
    let shown = excluded.iter().filter(|plan| plan.code != gasdai::Code::BusinessOnly);
    let items: Vec<_> = shown
        .map(|plan| views![words("strong", "", &plan.name), text(form.t("：", ": ")), text(&plan.message)])
        .collect();
    let heading =
        words("p", "label", form.t("同じ条件で比べられないプラン", "Plans that cannot be put on the same footing"));
    maybe((!items.is_empty()).then(|| tag("div", "excluded", views![heading, bullets("notes", items)])))
}
