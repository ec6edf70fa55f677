//! One plan's page.

use super::{heading, side_by_side};
use crate::address::link_to;
use crate::sections::{actions, card, conditions, strings};
use gasdai::advice::{PlanSheet, TableInfo};
use gasdai::catalog::{CapInfo, GasInfo, PlanInfo, VersionInfo};
use gasdai::{BillRequest, Lang, Yen, msg};
use gasdai_state::Key;
use gasdai_ui::bill::line;
use gasdai_ui::markup::{
    answer, bullets, estimate_badge, hint, if_ok, list, maybe, notes, outside_link, refusal, table, tag, text, words,
};
use gasdai_ui::words::{cubic_metres, jump, signed_yen, source_kind, yen};
use gasdai_ui::{Form, fields, views};
use leptos::prelude::*;

pub fn view(form: Form) -> AnyView {
    let all_plans = link_to(form, "button", form.t("プランの一覧へ", "All plans"), &[(Key::Sheet, "")]);
    let plan = match form.catalog().plan(&form.peek(Key::Sheet).as_str().into()) {
        Ok(plan) => plan.info(form.lang),
        Err(error) => {
            return views![
                heading(form.t("プランが見つかりません", "No such plan"), ""),
                refusal(form, &error),
                actions(all_plans)
            ];
        }
    };
    let id = plan.id.clone();
    let sheet = form.compute(move |inputs| {
        let request = BillRequest {
            plan: id.as_str().into(),
            month: Some(inputs.month()?),
            lang: inputs.lang,
            ..BillRequest::default()
        };
        inputs.catalog.plan_sheet(&request)
    });
    let form = form.blaming(sheet);
    let changes = [
        (Key::View, ""),
        (Key::Sheet, ""),
        (Key::Area, &plan.area),
        (Key::Plan, &plan.id),
        (Key::Discounts, ""),
        (Key::BeforePlan, ""),
    ];
    let buttons = actions(views![
        link_to(form, "button primary", form.t("このプランで計算する", "Work out a bill"), &changes),
        all_plans
    ]);
    let first = views![
        tag("div", "card", views![fields::month(form), conditions::carried_over(form), buttons]),
        if_ok(sheet, move |sheet| formula(form, sheet))
    ];
    let second = views![
        if_ok(sheet, move |sheet| views![tables(form, sheet), quick(form, sheet)]),
        facts(form, &plan),
        sources(form, &plan)
    ];
    views![
        heading(&plan.name, &plan.retailer),
        side_by_side(answer(form, sheet, move |sheet| prices(form, sheet)), first, second)
    ]
}

fn prices(form: Form, sheet: &PlanSheet) -> AnyView {
    let lang = form.lang;
    let mut lines = vec![line("", form.t("原料費調整", "Fuel adjustment"), signed_yen(lang, sheet.adjustment) + "/m³")];
    lines.extend(sheet.average_price.map(|price| line("", Key::Average.label(lang), yen(lang, price) + "/t")));
    lines.extend(
        (!sheet.subsidy.is_zero())
            .then(|| line("", form.t("国の補助", "Government subsidy"), yen(lang, sheet.subsidy) + "/m³")),
    );
    let title = tag(
        "p",
        "label",
        views![
            text(msg!("{0}検針分 ", "The {0} bill ", sheet.month).render(lang)),
            estimate_badge(form, sheet.estimate)
        ],
    );
    views![title, tag("dl", "lines", list(lines)), notes(&sheet.notes, true), notes(&sheet.notes, false)]
}

fn tables(form: Form, sheet: &PlanSheet) -> AnyView {
    let lang = form.lang;
    let price = |price: Option<Yen>| price.map_or(form.t("不明", "unknown").to_owned(), Yen::grouped);
    let row = |table: &TableInfo| {
        let usage = match (table.over, table.up_to) {
            (_, Some(up_to)) => msg!("{0}m³まで", "up to {0} m³", up_to),
            (Some(over), None) => msg!("{0}m³超", "over {0} m³", over),
            (None, None) => msg!("すべて", "any"),
        };
        let prices = [table.basic_charge, table.unit_price, table.base_unit_price].map(price);
        [[&table.name, " ", &usage.render(lang)].concat()]
            .into_iter()
            .chain(prices)
            .chain([source_kind(lang, table.kind).to_owned()])
            .collect()
    };
    let unit_price = if sheet.estimate {
        form.t("この月の単位料金（概算）", "This month's unit price (estimate)")
    } else {
        form.t("この月の単位料金", "This month's unit price")
    };
    let headers = strings(&[
        form.t("料金表", "Table"),
        form.t("基本料金", "Basic charge"),
        unit_price,
        form.t("基準単位料金", "Base unit price"),
        form.t("出典", "Source"),
    ]);
    let caption = form.t("基本料金は円/月、単位料金は円/m³", "Basic charges in yen a month; unit prices in yen/m³");
    let jumps = sheet.jumps.iter().map(|&edge| text(jump(edge).render(lang)));
    let content = views![
        table(caption, headers, sheet.tables.iter().map(row).collect()),
        hint(form.t(
            "1か月の使用量で料金表が1つ決まり、その単価が使用量の全体にかかります。",
            "The month's usage picks one table, whose unit price applies to all of it."
        )),
        bullets("notes guesses", jumps.collect()),
    ];
    card(form.t("料金表", "Tables"), content)
}

fn quick(form: Form, sheet: &PlanSheet) -> AnyView {
    let cells = sheet.quick.iter().map(|row| line("", cubic_metres(form.lang, row.usage), yen(form.lang, row.total)));
    let title = if sheet.estimate {
        form.t("早見表（概算）", "Quick reference (estimate)")
    } else {
        form.t("早見表", "Quick reference")
    };
    card(title, tag("dl", "lines quick", list(cells.collect())))
}

fn formula(form: Form, sheet: &PlanSheet) -> AnyView {
    let Some(version) = sheet.plan.versions.get(sheet.version) else { return list(Vec::new()) };
    let lines = match &sheet.formula {
        Some(formula) => formula.lines.iter().cloned().chain(caps(form.lang, &version.caps)).collect(),
        None if version.formula_known => strings(&[form.t("原料費調整はありません。", "Prices are not adjusted.")]),
        None => strings(&[form.t(
            "算定式は分かっていません。公表された調整単価を使っています。",
            "The formula is not known. Published adjustments are used.",
        )]),
    };
    card(form.t("原料費調整の式", "The fuel adjustment"), bullets("plain-list", lines.into_iter().map(text).collect()))
}

fn caps(lang: Lang, caps: &[CapInfo]) -> Vec<String> {
    let cap = |cap: &CapInfo| {
        let level = match cap.min.zip(cap.max) {
            Some((min, max)) if min == max => msg!("{0}円/t", "{0} yen/t", min),
            Some((min, max)) => msg!("不明（{0}〜{1}円/t）", "unknown, from {0} to {1} yen/t", min, max),
            None => msg!("なし", "none"),
        };
        match cap.from {
            Some(from) => msg!("{0}分からの上限: {1}", "Cap from {0}: {1}", from, level),
            None => msg!("平均原料価格の上限: {0}", "Cap on the average price: {0}", level),
        }
        .render(lang)
    };
    let uncapped = [CapInfo { from: None, min: None, max: None }];
    if caps.is_empty() { &uncapped } else { caps }.iter().map(cap).collect()
}

fn facts(form: Form, plan: &PlanInfo) -> AnyView {
    let gas = plan.gas.as_ref().map_or_else(
        || hint(form.t("ガスの品質は、出典に記載がありません。", "The source does not give the gas quality.")),
        |gas| quality(form, gas),
    );
    let per_meter = plan.versions.last().is_some_and(|version| version.per_meter);
    let basic = if per_meter {
        form.t("基本料金は、メーター1個ごとにかかります。", "The basic charge is for each meter.")
    } else {
        form.t("基本料金は、1契約ごとにかかります。", "The basic charge is for each contract.")
    };
    card(
        form.t("対象とガスの品質", "Eligibility and gas quality"),
        views![maybe(plan.eligibility.as_ref().map(|who| words("p", "", who))), words("p", "", basic), gas],
    )
}

fn quality(form: Form, gas: &GasInfo) -> AnyView {
    let between = |limits: Option<gasdai::plan::Limits>, unit: &str| {
        limits.map(|limits| msg!("{0}〜{1}{2}", "{0} to {1}{2}", limits.min, limits.max, unit).render(form.lang))
    };
    let facts = [
        (form.t("ガスの種類", "Gas group"), gas.group.clone()),
        (form.t("標準熱量", "Standard heat"), gas.heat.map(|heat| format!("{heat} MJ/m³"))),
        (form.t("最低熱量", "Lowest heat"), gas.min_heat.map(|heat| format!("{heat} MJ/m³"))),
        (form.t("圧力", "Pressure"), between(gas.pressure, " kPa")),
        (form.t("燃焼速度", "Burning speed"), between(gas.burning_speed, "")),
        (form.t("ウォッベ指数", "Wobbe index"), between(gas.wobbe_index, "")),
    ];
    tag("dl", "lines", list(facts.into_iter().filter_map(|(label, value)| Some(line("", label, value?))).collect()))
}

fn sources(form: Form, plan: &PlanInfo) -> AnyView {
    let version = |version: &VersionInfo| {
        let span = match version.until {
            Some(until) => msg!("{0}から{1}まで", "From {0} through {1}", version.from, until),
            None => msg!("{0}から", "From {0}", version.from),
        };
        let source = &version.source;
        let standing = msg!(
            "{0}（{1}）。{2}分まで確認。",
            "{0} ({1}). Last confirmed for {2}.",
            &source.title,
            source_kind(form.lang, source.kind),
            source.confirmed
        );
        views![
            words("h3", "", span.render(form.lang)),
            words("p", "", standing.render(form.lang)),
            bullets(
                "plain-list",
                source.urls.iter().map(|url| outside_link("", url, url.as_str().to_owned())).collect()
            ),
            bullets("notes", version.assumptions.iter().map(text).collect()),
        ]
    };
    card(form.t("出典と仮定", "Sources and assumptions"), list(plan.versions.iter().rev().map(version).collect()))
}
