//! The groups of fields that unfold on request.

use super::grid_editor::{Editor, editor};
use gasdai::catalog::PlanInfo;
use gasdai::msg;
use gasdai_state::{Key, Kind, OWN_PLAN, grid};
use gasdai_ui::controls::{checkboxes, field, options, pair, select};
use gasdai_ui::fields;
use gasdai_ui::markup::{button, hint, keyed, live, maybe, tag, unfold, when, words};
use gasdai_ui::{Form, views};
use leptos::prelude::*;

/// The first two are the slip's own figures, which the bill view asks for in its check.
const FUEL_KEYS: &[Key] =
    &[Key::Billed, Key::UnitPrice, Key::Adjustment, Key::Average, Key::Lng, Key::Lpg, Key::Subsidy];
const PERIOD_KEYS: &[Key] = &[Key::From, Key::To, Key::PeriodKind, Key::Prorate, Key::Stopped, Key::Resumed];
const READING_KEYS: &[Key] = &[Key::Previous, Key::Current, Key::Removed, Key::Installed];

/// The choice of plan, and the rates of one that is not listed.
pub fn plan(form: Form) -> AnyView {
    views![fields::plan(form, true), when(move || form.get(Key::Plan) == OWN_PLAN, move || own_plan(form))]
}

fn own_plan(form: Form) -> AnyView {
    if form.peek(Key::Tables).is_empty() {
        form.set(Key::Tables, &grid::write(&vec![Vec::new(); 2]));
    }
    let columns = vec![
        (form.t("使用量の上限 m³", "Up to, m³"), Kind::Usage),
        (form.t("基本料金 円", "Basic charge, yen"), Kind::Sum),
        (form.t("基準単位料金 円/m³", "Base unit price, yen/m³"), Kind::UnitPrice),
    ];
    let store = Box::new(move |tables: &grid::Grid| form.set(Key::Tables, &grid::write(tables)));
    let rules = move |area: &str| {
        let (catalog, lang) = (form.catalog(), form.lang);
        let area = catalog.info(lang).areas.into_iter().find(|known| known.id == area);
        let default_plan = area.as_ref().and_then(|area| catalog.plan(&area.default_plan.as_deref()?.into()).ok());
        let rules = [
            ("", default_plan.map(|plan| msg!("{0}と同じ", "As on {0}", plan.name(lang)))),
            (
                "area",
                area.and_then(|area| area.base_price)
                    .map(|price| msg!("基準平均原料価格が{0}円の式", "From a base price of {0} yen/t", price)),
            ),
            ("none", Some(msg!("調整なし（固定単価）", "None: fixed prices"))),
        ];
        select(
            form,
            Key::Indexing,
            rules.into_iter().filter_map(|(value, label)| Some((value.to_owned(), label?.render(lang)))).collect(),
        )
    };
    let content = views![
        hint(form.t(
            "料金表のA、B…を上から順に、税込で。単位料金は、原料費調整の前の「基準単位料金」です。最後の行の上限は空欄にします。",
            "Copy tables A, B… in order, with tax. The unit price is the base one, before the fuel adjustment. Leave the last row's limit empty.",
        )),
        editor(form, Editor { key: Key::Tables, columns, store, new_row: |_| Vec::new(), remark: |_, _| None }),
        keyed(move || form.get(Key::Area), rules),
        when(move || form.get(Key::Indexing) == "area", move || field(form, Key::Cap, form.t("上限のないプランは空欄。", "Leave it empty if the plan has no cap."))),
        field(form, Key::OwnDiscount, form.t("任意。料金全体にかかり、1円未満は切り捨てとします。", "Optional. It is taken of the whole charge, and cut to the yen.")),
    ];
    tag("div", "inset stack", content)
}

pub fn readings(form: Form) -> AnyView {
    let swap = move || pair(field(form, Key::Removed, ""), field(form, Key::Installed, ""));
    let content = move || {
        views![
            pair(field(form, Key::Previous, ""), field(form, Key::Current, "")),
            unfold(
                form,
                form.t("メーターを取り替えた", "The meter was replaced"),
                &[Key::Removed, Key::Installed],
                swap
            ),
        ]
    };
    unfold(form, form.t("メーターの指針から計算する", "Use meter readings"), READING_KEYS, content)
}

pub fn period(form: Form) -> AnyView {
    let kinds = [
        ("", "通常の検針", "Between two readings"),
        ("start", "入居（使用開始）", "Moving in"),
        ("end", "退去（使用終了）", "Moving out"),
    ];
    let prorate = [
        ("", "日数から判定", "Decide by the days"),
        ("yes", "日割する", "Prorate"),
        ("no", "日割しない", "Do not prorate"),
    ];
    let content = move || {
        views![
        pair(field(form, Key::From, ""), field(form, Key::To, "")),
        hint(form.t(
            "例: 20260415。開始日は前回検針日の翌日（入居は開栓日）、終了日は今回の検針日（退去は閉栓日）です。",
            "Such as 20260415. The first day is the one after the last reading, or the day you moved in. The last is this reading's, or the day you moved out.",
        )),
        pair(select(form, Key::PeriodKind, options(form, &kinds)), select(form, Key::Prorate, options(form, &prorate))),
        unfold(form, form.t("ガスの供給が止まった", "Supply was suspended"), &[Key::Stopped, Key::Resumed], move || pair(field(form, Key::Stopped, ""), field(form, Key::Resumed, ""))),
    ]
    };
    unfold(form, form.t("引っ越し・使用期間（日割）", "Moving, or exact dates"), PERIOD_KEYS, content)
}

/// `with_slip` is false where the view shows the slip's figures elsewhere.
pub fn fuel(form: Form, with_slip: bool) -> AnyView {
    let content = move || {
        views![
        hint(form.t(
            "ガスの単価は、輸入する原料の値段に合わせて毎月変わります（原料費調整）。分かるものを1つだけ入力してください。",
            "The price of gas follows import prices each month: the fuel adjustment (原料費調整). Enter just one of these.",
        )),
        maybe(with_slip.then(|| views![
            fields::unit_price(form),
            field(form, Key::Billed, form.t("データのない月は、ここから単価を逆算します。", "In a month without data, the price is worked back from this.")),
        ])),
        field(form, Key::Adjustment, form.t("国の補助を引く前の値。", "Before the government subsidy.")),
        field(form, Key::Average, ""),
        pair(field(form, Key::Lng, ""), field(form, Key::Lpg, "")),
        field(form, Key::Subsidy, form.t("上の項目とは別に指定できます。", "This can be given with any of the above.")),
    ]
    };
    unfold(
        form,
        form.t("原料価格・国の補助", "Fuel price and subsidy"),
        &FUEL_KEYS[if with_slip { 0 } else { 2 }..],
        content,
    )
}

/// The dates and readings of the bill view, if any were entered there, since they hold in other views too.
pub fn carried_over(form: Form) -> AnyView {
    let any_filled = |keys| untrack(|| form.read(|inputs| inputs.any_filled(keys)));
    views![
        maybe(any_filled(PERIOD_KEYS).then(|| period(form))),
        maybe(any_filled(READING_KEYS).then(|| readings(form)))
    ]
}

pub fn contract(form: Form) -> AnyView {
    let fields = move |id: &str| {
        let plan = form.catalog().plans(form.lang).into_iter().find(|plan: &PlanInfo| plan.id == id);
        let needs_flow = plan.iter().flat_map(|plan| &plan.versions).any(|version| version.needs_flow);
        let discounts: Vec<_> =
            plan.into_iter().flat_map(|plan| plan.discounts).map(|discount| (discount.id, discount.name)).collect();
        views![
            maybe((!discounts.is_empty()).then(|| checkboxes(form, Key::Discounts, discounts))),
            field(
                form,
                Key::Meters,
                form.t(
                    "メーターごとに基本料金がかかるプランで使います。",
                    "For a plan with a basic charge for each meter."
                )
            ),
            maybe((needs_flow || !form.peek(Key::Flow).is_empty()).then(|| field(form, Key::Flow, ""))),
        ]
    };
    let keys = &[Key::Discounts, Key::Meters, Key::Flow];
    unfold(form, form.t("割引・メーター数", "Discounts and meters"), keys, move || {
        keyed(move || form.get(Key::Plan), fields)
    })
}

/// Figures entered for one slip stay when the month or plan changes, so the result says that it rests on them.
pub fn entered(form: Form) -> AnyView {
    let all = move || FUEL_KEYS[1..].iter().chain(PERIOD_KEYS).chain(READING_KEYS).copied();
    let filled = move || all().filter(move |&key| !form.get(key).is_empty());
    when(
        move || filled().next().is_some(),
        move || {
            let summary = move || {
                let labels: Vec<_> = filled().map(|key| key.label(form.lang)).collect();
                words(
                    "p",
                    "",
                    msg!(
                        "入力された値を使っています: {0}",
                        "Using what you entered: {0}",
                        labels.join(form.t("、", ", "))
                    )
                    .render(form.lang),
                )
            };
            let clear = move || {
                all().for_each(|key| form.set(key, ""));
                crate::browser::focus("title");
            };
            tag("div", "entered", views![live(summary), button("button", form.t("これらを消す", "Clear these"), clear)])
        },
    )
}
