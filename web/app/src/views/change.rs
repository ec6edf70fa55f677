//! Why one bill differs from another.

use super::{heading, side_by_side};
use crate::chart::{signed_bar, whole};
use crate::sections::{card, conditions, strings};
use gasdai::advice::Change;
use gasdai::billing::NoteCode;
use gasdai::{Bill, Yen, msg};
use gasdai_state::Key;
use gasdai_ui::bill::subsidy;
use gasdai_ui::controls::{field, options, select};
use gasdai_ui::fields::{self, area_plans};
use gasdai_ui::markup::{answer, estimate_badge, hint, if_ok, keyed, list, maybe, notes, table, tag, text, words};
use gasdai_ui::words::{cubic_metres, signed_yen, yen};
use gasdai_ui::{Form, views};
use leptos::prelude::*;

pub fn view(form: Form) -> AnyView {
    let change = form.compute(|inputs| inputs.catalog.explain_change(&inputs.change()?));
    let form = form.blaming(change);
    let earlier_plan = keyed(
        move || form.get(Key::Area),
        move |area| {
            select(
                form,
                Key::BeforePlan,
                [options(form, &[("", "いまと同じ", "The same as now")]), area_plans(form, area)].concat(),
            )
        },
    );
    let earlier = views![
        field(form, Key::BeforeUsage, form.t("空欄なら、今回と同じ。", "If empty, the same as now.")),
        field(form, Key::BeforeMonth, form.t("空欄なら、今回の前の月。", "If empty, the month before.")),
        earlier_plan,
        field(
            form,
            Key::BeforeBilled,
            form.t(
                "任意。データのない月は、ここから単価を逆算します。",
                "Optional. In a month without data, the price is worked back from it."
            )
        ),
        field(
            form,
            Key::BeforeUnitPrice,
            form.t("任意。データのない月を正確にします。", "Optional. It makes a month without data exact.")
        ),
    ];
    let later = views![
        fields::area(form),
        conditions::plan(form),
        fields::usage(form),
        fields::month(form),
        conditions::carried_over(form),
        conditions::fuel(form, true)
    ];
    let inputs =
        views![card(form.t("今回の請求", "This bill"), later), card(form.t("比べる請求", "The earlier bill"), earlier)];
    let result = views![answer(form, change, move |change| headline(form, change)), conditions::entered(form),];
    let lead = form.t(
        "2つの請求の差を、使用量・原料価格・国の補助・料金表に分けます。",
        "The gap between two bills, split into usage, fuel price, subsidy and tariff.",
    );
    views![
        heading(form.t("なぜ変わった？", "Why did it change?"), lead),
        side_by_side(result, inputs, if_ok(change, move |change| causes(form, change)))
    ]
}

fn has_note(change: &Change, codes: &[NoteCode]) -> bool {
    change.before.notes.iter().chain(&change.after.notes).any(|note| codes.contains(&note.code))
}

fn headline(form: Form, change: &Change) -> AnyView {
    let movement = match change.difference {
        same if same.is_zero() => msg!("同じ金額です", "is the same as"),
        fall if fall.is_negative() => msg!("{0}円 下がりました", "is {0} yen less than", fall.abs()),
        rise => msg!("{0}円 上がりました", "is {0} yen more than", rise),
    };
    let message = msg!(
        "{0}分は、{2}分と比べて {1}。",
        "The {0} bill {1} the {2} one.",
        change.after.month,
        movement,
        change.before.month
    );
    let caution = form.t(
        "単価の分からない月があるため、実際の差とは違います。その月の請求額か単位料金を入力してください。",
        "A month's price is not known, so the real difference may be quite another. Enter that month's amount billed or unit price.",
    );
    let is_stood_in = has_note(change, &[NoteCode::FuelStandIn]);
    views![
        tag("p", "headline", views![text(message.render(form.lang)), text(" "), estimate_badge(form, change.estimate)]),
        maybe(is_stood_in.then(|| words("p", "", caution)))
    ]
}

fn causes(form: Form, change: &Change) -> AnyView {
    let lang = form.lang;
    let subsidy_known = !has_note(change, &[NoteCode::SubsidyUnknown, NoteCode::SubsidyIncluded]);
    let fuel = match has_note(change, &[NoteCode::SubsidyIncluded]) {
        true => form.t("原料価格（金額不明の補助を含む）", "Fuel price, with a subsidy of unknown amount"),
        false => form.t("原料価格", "Fuel price"),
    };
    let parts = [
        (form.t("使用量・日数", "Usage and days"), Some(change.usage)),
        (fuel, Some(change.fuel)),
        (
            form.t("国の補助", "Government subsidy"),
            Some(change.subsidy).filter(|part| subsidy_known || !part.is_zero()),
        ),
        (form.t("料金表・プラン", "Tariff or plan"), Some(change.tariff)),
        (form.t("差の合計", "Total"), Some(change.difference)),
    ];
    let length = |amount: Option<Yen>| amount.map_or(0, whole);
    let largest = parts.iter().map(|(_, amount)| length(*amount).abs()).max().unwrap_or(0);
    let row = |(label, amount): (&str, Option<Yen>)| {
        let figure = amount.map_or(form.t("不明", "unknown").to_owned(), |amount| signed_yen(lang, amount));
        tag(
            "li",
            "",
            views![words("span", "", label), signed_bar(length(amount), largest), words("strong", "", figure)],
        )
    };
    let order = hint(form.t(
        "前の請求から、この順に1つずつ置き換えた差です。",
        "Each is the effect of changing that one thing, in this order, starting from the earlier bill.",
    ));
    let bills = [&change.before, &change.after];
    let figure =
        |label: &str, read: &dyn Fn(&Bill) -> String| [label.to_owned()].into_iter().chain(bills.map(read)).collect();
    let rows = vec![
        figure(Key::Usage.label(lang), &|bill| cubic_metres(lang, bill.usage)),
        figure(form.t("基本料金", "Basic charge"), &|bill| yen(lang, bill.basic_charge)),
        figure(form.t("基準単位料金", "Base unit price"), &|bill| yen(lang, bill.base_unit_price)),
        figure(form.t("原料費調整", "Fuel adjustment"), &|bill| signed_yen(lang, bill.adjustment)),
        figure(form.t("国の補助", "Subsidy"), &|bill| {
            subsidy(form, bill).unwrap_or(form.t("なし", "none").to_owned())
        }),
        figure(form.t("ガス料金", "Total"), &|bill| yen(lang, bill.total)),
    ];
    let headers = strings(&[form.t("項目", "Item"), &change.before.month.label(lang), &change.after.month.label(lang)]);
    let content = views![
        tag("ul", "causes-of-change", list(parts.map(row).into())),
        order,
        table(form.t("2つの請求", "The two bills"), headers, rows),
        list(bills.map(|bill| notes(&bill.notes, true)).into()),
    ];
    card(form.t("差の内訳", "The causes"), content)
}
