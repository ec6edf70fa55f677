//! What the visitor sees: a few fields, then each plan's month, year and saving.

use crate::settings::Settings;
use gasdai::advice::{Ranked, YearComparison};
use gasdai::{Bill, Yen, msg};
use gasdai_state::Key;
use gasdai_ui::bill::{amount, excluded, line, provenance, slip, steps};
use gasdai_ui::markup::{
    answer, details, hint, if_ok, is_ok, list, maybe, notes, outside_link, tag, unfold, when, words,
};
use gasdai_ui::words::{cubic_metres, ranges, saving, yen};
use gasdai_ui::{Form, fields, views};
use leptos::prelude::*;
use serde::Serialize;

pub fn calculator(form: Form, settings: Settings, announce: StoredValue<js_sys::Function, LocalStorage>) -> AnyView {
    let form = form.with(settings.lang, settings.catalog.clone());
    let choose_area = settings.area.is_none();
    let settings = StoredValue::new(settings);
    let year = form.compute(move |inputs| {
        let mut request = inputs.year()?;
        let plans =
            settings.with_value(|settings| settings.plans.iter().map(|id| id.as_str().into()).collect::<Vec<_>>());
        request.scope.plans = Some(plans).filter(|plans| !plans.is_empty());
        request.explain = true;
        inputs.catalog.compare_year(&request).map_err(|error| inputs.blame_year(error))
    });
    Effect::new(move || {
        if let Some(detail) = year.with(|year| event_detail(year.as_ref().ok()?)) {
            announce.with_value(|announce| announce.call1(&wasm_bindgen::JsValue::NULL, &detail)).ok();
        }
    });
    let form = form.blaming(year);
    let ask = views![
        maybe(choose_area.then(|| fields::area(form))),
        fields::year_basis(form, None),
        fields::plan(form, false),
        unfold(
            form,
            form.t("検針票の単価で正確にする", "Make it exact from a slip"),
            &[Key::UnitPrice],
            move || fields::unit_price(form)
        )
    ];
    let caveats = if_ok(year, move |year| {
        let comparison = &year.comparison;
        let mut guesses = comparison.notes.clone();
        for note in year.bills.iter().flat_map(|bill| &bill.notes) {
            guesses.extend((!guesses.contains(note)).then(|| note.clone()));
        }
        let yearly = form.t(
            "年額は、この月の原料価格が続き、国の補助はないものとした金額です。",
            "The yearly figure keeps this month's fuel price and leaves out government subsidies.",
        );
        views![notes(&guesses, true), excluded(form, &comparison.excluded), hint(yearly)]
    });
    let working = move || {
        let all = if_ok(year, move |year| {
            list(
                offers(year)
                    .map(|(ranked, bill)| {
                        views![words("p", "label", &ranked.name), slip(form, bill), steps(form, bill)]
                    })
                    .collect(),
            )
        });
        details(form.t("計算の内訳を見る", "Show the steps"), RwSignal::new(false), all)
    };
    let result =
        views![answer(form, year, move |year| settings.with_value(|settings| cards(form, settings, year))), caveats];
    let body = views![
        tag("div", "columns", views![tag("div", "ask", ask), tag("div", "result", result)]),
        when(is_ok(year), working)
    ];
    view! { <div class="gasdai" lang=form.t("ja", "en")>{body}</div> }.into_any()
}

fn offers(year: &YearComparison) -> impl Iterator<Item = (&Ranked, &Bill)> {
    year.comparison
        .ranking
        .iter()
        .filter_map(|ranked| Some((ranked, year.bills.iter().find(|bill| bill.plan == ranked.plan)?)))
}

fn cards(form: Form, settings: &Settings, year: &YearComparison) -> AnyView {
    let (lang, plans) = (form.lang, form.catalog().plans(form.lang));
    let is_current = |ranked: &Ranked| ranked.plan == form.peek(Key::Plan);
    let is_offered = |ranked: &Ranked| {
        if settings.plans.is_empty() { !is_current(ranked) } else { settings.plans.contains(&ranked.plan) }
    };
    let card = |(ranked, bill): (&Ranked, &Bill)| {
        let mut lines =
            vec![line("", form.t("1年間", "A year"), msg!("約{0}", "about {0}", yen(lang, ranked.total)).render(lang))];
        if let Some(amount) = ranked.saving.filter(|_| !is_current(ranked)) {
            let class = if amount.is_negative() || amount.is_zero() { "" } else { "gain" };
            lines.push(line(class, form.t("年間の差", "Against my plan"), saving(lang, amount)));
        }
        let own_page = plans.iter().find(|plan| plan.id == ranked.plan).and_then(|plan| plan.url.as_ref());
        let label = settings.signup_label.clone().unwrap_or_else(|| form.t("申し込む", "Sign up").to_owned());
        let signup = settings
            .signup_url
            .as_ref()
            .or(own_page)
            .filter(|_| is_offered(ranked))
            .map(|url| outside_link("button primary", url, label));
        let name = if is_current(ranked) {
            msg!("{0}（いまのプラン）", "{0} (my plan)", &ranked.name).render(lang)
        } else {
            ranked.name.clone()
        };
        let month = msg!("{0}分・{1}", "{0}, {1}", bill.month, cubic_metres(lang, bill.usage)).render(lang);
        let content = views![
            words("p", "label", name),
            hint(month),
            amount(form, bill.total, bill.estimate),
            tag("dl", "lines", list(lines)),
            maybe(ranges(lang, ranked).map(hint)),
            maybe(is_offered(ranked).then(|| provenance(form, bill))),
            maybe(signup),
        ];
        tag("div", if is_offered(ranked) { "offer" } else { "offer current" }, content)
    };
    let (offered, current): (Vec<_>, Vec<_>) = offers(year).partition(|(ranked, _)| is_offered(ranked));
    list(offered.into_iter().chain(current).map(card).collect())
}

fn event_detail(year: &YearComparison) -> Option<wasm_bindgen::JsValue> {
    #[derive(Serialize)]
    struct Detail<'a> {
        baseline: &'a Option<String>,
        estimate: bool,
        plans: Vec<Offer<'a>>,
    }
    #[derive(Serialize)]
    struct Offer<'a> {
        plan: &'a str,
        bill: &'a Bill,
        yearly: Yen,
        saving: Option<Yen>,
    }
    let plans = offers(year).map(|(ranked, bill)| Offer {
        plan: &ranked.plan,
        bill,
        yearly: ranked.total,
        saving: ranked.saving,
    });
    let estimate = offers(year).any(|(ranked, bill)| ranked.estimate || bill.estimate);
    let detail = Detail { baseline: &year.comparison.baseline, estimate, plans: plans.collect() };
    detail.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).ok()
}
