//! The visitor's own months, and what each plan would have cost.

use super::{heading, side_by_side};
use crate::browser::download;
use crate::sections::history_editor::history_editor;
use crate::sections::{actions, conditions, ranking};
use gasdai::msg;
use gasdai_import::report;
use gasdai_state::{Key, grid};
use gasdai_ui::controls::{checkboxes, field, options};
use gasdai_ui::markup::{answer, button, hint, if_ok, is_ok, keyed, maybe, tag, when, words};
use gasdai_ui::{Form, fields, views};
use leptos::prelude::*;

pub fn view(form: Form) -> AnyView {
    let past = form.compute(|inputs| inputs.catalog.compare(&inputs.past()?));
    let bills = form.compute(|inputs| inputs.past_bills());
    let form = form.blaming(past);
    let has_amounts =
        move || grid::read(&form.get(Key::Rows)).iter().any(|row| !grid::cell(row, grid::BILLED).is_empty());
    let has_slip = untrack(|| form.read(|inputs| inputs.any_filled(&[Key::UnitPrice, Key::Billed])));
    let work_back = move || {
        let choice = [("yes", "請求額から単価を逆算する", "Work the price back from the amount billed")];
        let caution = form.t(
            "いまのプランの請求額で、ガス以外の料金を含まない場合に使えます。",
            "For amounts that were billed on this plan, and are for gas alone.",
        );
        views![checkboxes(form, Key::WorkBack, options(form, &choice)), hint(caution)]
    };
    let since = field(
        form,
        Key::Since,
        form.t(
            "任意。乗り換えた月を入れると、前のプランのままだった場合との差が分かります。",
            "Optional. Enter the month that you switched, to see whether it paid against your old plan.",
        ),
    );
    let inputs = views![
        tag("div", "card", views![fields::area(form), conditions::plan(form)]),
        tag("div", "card", views![history_editor(form), when(has_amounts, work_back), since]),
        tag(
            "div",
            "card more",
            views![
                conditions::contract(form),
                conditions::carried_over(form),
                maybe(has_slip.then(|| conditions::fuel(form, true)))
            ]
        ),
    ];
    let details = move || {
        let billed = if_ok(past, move |past| {
            maybe(past.billed.map(|billed| {
                words(
                    "p",
                    "",
                    msg!("実際の請求額の合計は {0}円 です。", "You were really billed {0} yen in all.", billed)
                        .render(form.lang),
                )
            }))
        });
        let basis = hint(form.t(
            "それぞれの月の料金表・原料価格・国の補助で計算しています。",
            "Each month is priced with its own tariff, fuel price and subsidy.",
        ));
        let export =
            move || download("gasdai-bills.csv", &report::bills(&bills.get_untracked().unwrap_or_default(), form.lang));
        views![
            ranking::ranking(
                form,
                past,
                form.t("各プランだった場合", "What each plan would have cost"),
                views![billed, basis]
            ),
            ranking::by_month(form, past),
            when(is_ok(bills), move || actions(button(
                "button",
                form.t("月ごとの明細をCSVで保存", "Save my bills as CSV"),
                export
            ))),
        ]
    };
    let result = move |is_empty: &str| match is_empty {
        "true" => words(
            "p",
            "answer",
            form.t(
                "使用量を入れると、各プランだった場合の金額がここに出ます。",
                "Add your usage, and what each plan would have cost appears here.",
            ),
        ),
        _ => answer(form, past, move |past| ranking::headline(form, past, true)),
    };
    let lead = form.t(
        "これまでの使用量で、ほかのプランならいくらだったかが分かります。",
        "Load your past usage to see what the other plans would have cost.",
    );
    views![
        heading(form.t("使用量の履歴", "My history"), lead),
        side_by_side(
            keyed(move || form.get(Key::Rows).is_empty().to_string(), result),
            inputs,
            when(is_ok(past), details)
        )
    ]
}
