//! A comparison: its headline, ranking, monthly chart and export.

use super::{actions, card};
use crate::address::link_to;
use crate::browser::download;
use crate::chart::{Chart, Series, whole};
use gasdai::advice::{Comparison, Ranked};
use gasdai::{Result, msg};
use gasdai_import::report;
use gasdai_state::{Key, OWN_PLAN};
use gasdai_ui::bill::excluded;
use gasdai_ui::markup::{
    button, details, estimate_badge, hint, if_ok, list, maybe, notes, table, tag, text, unfold_lazily, words,
};
use gasdai_ui::words::{cubic_metres, ranges, saving, yen};
use gasdai_ui::{Form, views};
use leptos::prelude::*;

/// More notes than this are folded away.
const MOST_NOTES_SHOWN: usize = 3;

/// `is_past` for months gone by, else for the coming year.
pub fn headline(form: Form, comparison: &Comparison, is_past: bool) -> AnyView {
    // Naming a winner without the visitor's own plan could recommend a dearer one.
    if let Some(mine) = comparison.excluded.iter().find(|plan| comparison.baseline.as_ref() == Some(&plan.plan)) {
        let advice = if is_past {
            form.t("「この月から比べる」で期間を絞れます。", "\"Compare from\" narrows the months.")
        } else {
            ""
        };
        let title = form.t("いまのプランとは比べられません。", "Your own plan cannot be compared.");
        return views![words("p", "headline", title), words("p", "", [&mine.message, advice].join(form.t("", " ")))];
    }
    let Some(best) = comparison.ranking.first() else {
        return words(
            "p",
            "refusal",
            form.t("この条件で計算できるプランがありません。", "No plan can be priced on these terms."),
        );
    };
    let estimate = comparison.ranking.iter().any(|plan| plan.estimate);
    let span = if is_past { form.t("この期間で", "over these months") } else { form.t("年間", "a year") };
    let message = match best.saving {
        _ if comparison.ranking.len() == 1 => msg!(
            "比べられるのは「{0}」だけです。{1} {2}円。",
            "Only {0} can be priced: {2} yen {1}.",
            &best.name,
            span,
            best.total
        ),
        Some(saving) if saving.is_zero() => {
            msg!("いまのプランが最安です。{0} {1}円。", "Your plan is the cheapest: {1} yen {0}.", span, best.total)
        }
        Some(saving) if is_past => msg!(
            "「{0}」なら、いまのプランより{1} {2}円 安くなっていました。",
            "{0} would have saved {2} yen {1}, against your plan.",
            &best.name,
            span,
            saving
        ),
        Some(saving) => msg!(
            "「{0}」なら、いまのプランより{1} {2}円 安くなります。",
            "{0} saves {2} yen {1}, against your plan.",
            &best.name,
            span,
            saving
        ),
        None => msg!("最安は「{0}」で、{1} {2}円。", "The cheapest is {0}: {2} yen {1}.", &best.name, span, best.total),
    };
    tag("p", "headline", views![text(message.render(form.lang)), text(" "), estimate_badge(form, estimate)])
}

pub fn ranking(form: Form, comparison: Memo<Result<Comparison>>, title: &str, basis: AnyView) -> AnyView {
    let rows = if_ok(comparison, move |comparison| {
        let rows = comparison.ranking.iter().map(|plan| row(form, comparison, plan));
        views![tag("ol", "ranking", list(rows.collect())), excluded(form, &comparison.excluded)]
    });
    let small_print = if_ok(comparison, move |comparison| {
        let all = views![notes(&comparison.notes, true), notes(&comparison.notes, false)];
        match comparison.notes.len() {
            ..=MOST_NOTES_SHOWN => all,
            _ => {
                details(form.t("概算の理由と注記", "Why it is an estimate, and other notes"), RwSignal::new(false), all)
            }
        }
    });
    let export = move || {
        if let Ok(comparison) = comparison.get_untracked() {
            download("gasdai-comparison.csv", &report::comparison(&comparison, form.lang));
        }
    };
    card(
        title,
        views![
            rows,
            basis,
            small_print,
            actions(button("button", form.t("比較をCSVで保存", "Save the comparison as CSV"), export))
        ],
    )
}

fn is_mine(comparison: &Comparison, plan: &Ranked) -> bool {
    comparison.baseline.as_ref() == Some(&plan.plan)
}

fn row(form: Form, comparison: &Comparison, plan: &Ranked) -> AnyView {
    let name = match plan.plan == OWN_PLAN {
        true => text(&plan.name),
        false => link_to(form, "", &plan.name, &[(Key::View, "plans"), (Key::Sheet, &plan.plan)]),
    };
    let standing = match plan.saving {
        _ if is_mine(comparison, plan) => Some(words("span", "badge plain", form.t("いまのプラン", "My plan"))),
        Some(amount) => Some(words(
            "span",
            if amount.is_negative() || amount.is_zero() { "" } else { "gain" },
            saving(form.lang, amount),
        )),
        None => None,
    };
    let total = tag(
        "span",
        "",
        views![words("strong", "", yen(form.lang, plan.total)), text(" "), estimate_badge(form, plan.estimate)],
    );
    let listed = form.catalog().plan(&plan.plan.as_str().into()).ok().map(|plan| plan.info(form.lang));
    let confirmed = listed.and_then(|mut plan| plan.versions.pop()).map(|version| {
        hint(msg!("料金表は{0}分まで確認", "Rates last confirmed for {0}", version.source.confirmed).render(form.lang))
    });
    let place = 1 + comparison.ranking.iter().filter(|other| other.total < plan.total).count();
    let body = views![
        tag("p", "label", name),
        tag("p", "figures", views![total, maybe(standing)]),
        maybe(ranges(form.lang, plan).map(hint)),
        maybe(confirmed)
    ];
    tag("li", "", views![words("span", "place", place.to_string()), tag("div", "", body)])
}

/// The visitor's plan beside the cheapest other one, and every plan in the table.
pub fn by_month(form: Form, comparison: Memo<Result<Comparison>>) -> AnyView {
    let title = form.t("月ごとのガス代", "Cost by month");
    let chart = if_ok(comparison, move |comparison| {
        let (mine, others): (Vec<_>, Vec<_>) = comparison.ranking.iter().partition(|plan| is_mine(comparison, plan));
        let plans: Vec<_> = mine.into_iter().chain(others).take(2).collect();
        let months = plans.first().map_or(&[][..], |plan| &plan.months);
        let label =
            |month: &gasdai::advice::MonthTotal| format!("{}/{}", month.month.year() % 100, month.month.number());
        let series = |plan: &&Ranked| Series {
            name: plan.name.clone(),
            values: plan.months.iter().map(|month| whole(month.total)).collect(),
        };
        let chart = Chart {
            title,
            x_label: form.t("検針月（年/月）", "Bill month (year/month)"),
            y_label: form.t("円", "yen"),
            series: plans.iter().map(series).collect(),
        };
        chart.bars(&months.iter().map(label).collect::<Vec<_>>())
    });
    let figures = move || {
        if_ok(comparison, move |comparison| {
            let mut headers = super::strings(&[Key::Month.label(form.lang), Key::Usage.label(form.lang)]);
            headers.extend(comparison.ranking.iter().map(|plan| plan.name.clone()));
            let months = comparison.ranking.iter().take(1).flat_map(|plan| &plan.months).enumerate();
            let row = |(index, month): (usize, &gasdai::advice::MonthTotal)| {
                let totals = comparison.ranking.iter().filter_map(|plan| plan.months.get(index));
                let cell = |month: &gasdai::advice::MonthTotal| {
                    yen(form.lang, month.total) + if month.estimate { form.t("（概算）", " (est.)") } else { "" }
                };
                [month.month.label(form.lang), cubic_metres(form.lang, month.usage)]
                    .into_iter()
                    .chain(totals.map(cell))
                    .collect()
            };
            table(title, headers, months.map(row).collect())
        })
    };
    card(title, views![chart, unfold_lazily(form.t("表で見る", "Show as a table"), figures)])
}
