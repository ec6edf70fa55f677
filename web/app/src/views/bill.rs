//! The first screen: an area, one number and the bill. The rest unfolds.

use super::heading;
use crate::address::link_to;
use crate::browser::{copy, download};
use crate::device::Device;
use crate::sections::{actions, audit, card, conditions};
use gasdai::{Bill, Result, msg};
use gasdai_import::report;
use gasdai_state::{Key, OWN_PLAN, grid};
use gasdai_ui::bill::{amount, slip, steps};
use gasdai_ui::markup::{answer, button, details, hint, if_ok, is_ok, live, maybe, notes, status, tag, when, words};
use gasdai_ui::words::cubic_metres;
use gasdai_ui::{Form, fields, views};
use leptos::prelude::*;

pub fn view(form: Form) -> AnyView {
    let audit = form.compute(|inputs| inputs.catalog.check_bill(&inputs.slip()?));
    // In a month without data, the amount billed supplies the price.
    let bill = form.compute(move |inputs| match audit.with(|audit| audit.as_ref().ok()?.implied_bill.clone()) {
        Some(implied) => Ok(implied),
        None => inputs.catalog.bill(&inputs.bill()?),
    });
    let form = form.blaming(bill);
    let ask = tag("div", "card ask", views![fields::area(form), fields::usage(form)]);
    let from_slip = move || audit.with(|audit| audit.as_ref().is_ok_and(|audit| audit.implied_bill.is_some()));
    let result = views![
        answer(form, bill, move |bill| headline(form, bill, from_slip())),
        if_ok(bill, |bill| notes(&bill.notes, true)),
        conditions::entered(form),
    ];
    let more = views![
        plan_and_month(form),
        audit::section(form, audit),
        conditions::period(form),
        conditions::readings(form),
        conditions::fuel(form, false),
        conditions::contract(form),
    ];
    let parts = views![
        ask,
        tag("div", "result stack", result),
        tag("div", "card more", more),
        tag("div", "paper stack", when(is_ok(bill), move || paper(form, bill)))
    ];
    let lead = form.t(
        "エリアと使用量だけで、料金と内訳が分かります。",
        "Your area and usage give the bill, and every step of it.",
    );
    views![heading(form.t("ガス代を計算する", "Work out your gas bill"), lead), tag("div", "bill-view", parts)]
}

fn plan_name(form: Form, bill: &Bill) -> String {
    match form.catalog().plan(&bill.plan.as_str().into()) {
        Ok(plan) => plan.name(form.lang),
        Err(_) => form.t("自分のプラン", "My own plan").to_owned(),
    }
}

fn headline(form: Form, bill: &Bill, from_slip: bool) -> AnyView {
    let what = msg!(
        "{0}・{1}分・{2}",
        "{0}, {1}, {2}",
        plan_name(form, bill),
        bill.month,
        cubic_metres(form.lang, bill.usage)
    );
    let caution = form.t(
        "入力された請求額から逆算した内訳です。検算の結果ではありません。",
        "Worked back from the amount that you entered. This is not a check of it.",
    );
    views![
        words("p", "", what.render(form.lang)),
        amount(form, bill.total, bill.estimate),
        maybe(from_slip.then(|| hint(caution)))
    ]
}

/// Open from the start only where something in it needs attention, since its fields always have values.
fn plan_and_month(form: Form) -> AnyView {
    let open = RwSignal::new(form.peek(Key::Plan) == OWN_PLAN);
    Effect::new(move || {
        if [Key::Plan, Key::Month, Key::Tables, Key::Cap, Key::OwnDiscount].iter().any(|&key| form.fault(key).is_some())
        {
            open.set(true);
        }
    });
    details(
        form.t("プラン・検針月を変える", "Change the plan or month"),
        open,
        views![conditions::plan(form), fields::month(form)],
    )
}

fn paper(form: Form, bill: Memo<Result<Bill>>) -> AnyView {
    let working = details(
        form.t("計算の過程をすべて見る", "Show every step"),
        RwSignal::new(false),
        if_ok(bill, move |bill| steps(form, bill)),
    );
    let next = views![
        link_to(form, "button primary", form.t("ほかのプランと比べる", "Compare plans"), &[(Key::View, "compare")]),
        link_to(form, "button", form.t("先月との違いを調べる", "Why did it change?"), &[(Key::View, "change")]),
    ];
    views![
        card(form.t("料金の内訳", "The bill"), views![if_ok(bill, move |bill| slip(form, bill)), working]),
        actions(next),
        keep(form, bill)
    ]
}

fn keep(form: Form, bill: Memo<Result<Bill>>) -> AnyView {
    let (said, device) = (RwSignal::new(""), Device::get());
    let export = move || download("gasdai-bill.csv", &report::bills(bill.get_untracked().ok().as_slice(), form.lang));
    let share = move || {
        copy(&window().location().href().unwrap_or_default(), move |copied| {
            let message = match (copied, form.peek(Key::Rows).is_empty()) {
                (true, true) => form.t("リンクをコピーしました。", "The link is copied."),
                (true, false) => form.t(
                    "リンクをコピーしました。使用量の履歴も含まれます。",
                    "The link is copied. It includes your usage history.",
                ),
                (false, _) => form.t(
                    "コピーできませんでした。アドレス欄のURLをお使いください。",
                    "It could not be copied. Use the URL in the address bar.",
                ),
            };
            said.try_set(message);
        });
    };
    let record = move || {
        let Ok(bill) = bill.get_untracked() else { return };
        let row = vec![
            bill.month.to_string(),
            bill.usage.to_string(),
            form.peek(Key::Billed),
            form.peek(Key::From),
            form.peek(Key::To),
        ];
        device.edit(form, &grid::merge(grid::read(&form.peek(Key::Rows)), vec![row]));
        said.set(match untrack(|| device.saved()) == form.peek(Key::Rows) {
            true => form.t("履歴に加えて、この端末に保存しました。", "Added to the history, and saved on this device."),
            false => form.t(
                "履歴に加えましたが、端末には保存していません。「履歴」をご覧ください。",
                "Added to the history, but not saved on this device. See History.",
            ),
        });
    };
    let buttons = views![
        button("button quiet", form.t("履歴に加える", "Add to history"), record),
        button("button quiet", form.t("リンクをコピー", "Copy link"), share),
        button("button quiet", form.t("CSVで保存", "Save as CSV"), export),
        button("button quiet", form.t("印刷", "Print"), || drop(window().print())),
    ];
    views![actions(buttons), status("hint", live(move || words("span", "", said.get())))]
}
