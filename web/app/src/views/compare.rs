//! The coming year on every plan of the area.

use super::{heading, side_by_side};
use crate::sections::history_editor::history_editor;
use crate::sections::{conditions, curves, ranking};
use gasdai::advice::YearComparison;
use gasdai::{Error, Result, msg};
use gasdai_state::Key;
use gasdai_ui::controls::{checkboxes, options};
use gasdai_ui::fields;
use gasdai_ui::markup::{answer, hint, if_ok, is_ok, maybe, tag, when};
use gasdai_ui::{Form, views};
use leptos::prelude::*;

pub fn view(form: Form) -> AnyView {
    let year =
        form.compute(|inputs| inputs.catalog.compare_year(&inputs.year()?).map_err(|error| inputs.blame_year(error)));
    let form = form.blaming(year);
    let comparison = form.compute(move |_| part(year, |year| Ok(year.comparison.clone())));
    let usage = form.compute(move |_| {
        part(year, |year| year.bills.first().map(|bill| bill.usage).ok_or_else(|| Error::missing("plan")))
    });
    let has_no_month_field = move || matches!(form.get(Key::Basis).as_str(), "household" | "history");
    let ask = views![
        fields::area(form),
        conditions::plan(form),
        fields::year_basis(form, Some(history_editor)),
        when(has_no_month_field, move || fields::month(form))
    ];
    let business = checkboxes(
        form,
        Key::Business,
        options(form, &[("yes", "業務用のプランも比べる", "Compare business plans too")]),
    );
    let inputs = views![
        tag("div", "card", ask),
        tag(
            "div",
            "card more",
            views![conditions::carried_over(form), conditions::fuel(form, true), conditions::contract(form), business]
        )
    ];
    let details = move || {
        let basis = if_ok(year, move |year| {
            maybe(year.usage.first().map(|first| {
            hint(msg!("{0}分からの12か月を、その月の料金表と原料価格のまま計算しています。国の補助は、どのプランも同額のため含めていません。", "The twelve bills from {0}, at that month's tariffs and fuel price. Government subsidies are the same on every plan, and are left out.", first.month).render(form.lang))
        }))
        });
        views![
            ranking::ranking(form, comparison, form.t("1年間のガス代", "Cost for a year"), basis),
            when(is_ok(usage), move || views![ranking::by_month(form, comparison), curves::sections(form, usage)]),
        ]
    };
    let result = views![
        answer(form, comparison, move |comparison| ranking::headline(form, comparison, false)),
        conditions::entered(form),
        when(
            move || form.read(|inputs| inputs.slip_stands_alone()),
            move || {
                hint(form.t(
            "いまのプランの算定式が分からないため、検針票の単価からは他のプランの料金が決まりません。比較には、どのプランにも共通する最新の価格を使っています。",
            "Your plan's formula is not known, so its slip does not settle the other plans. The comparison uses the latest prices that all of them share.",
        ))
            }
        ),
    ];
    let lead = form.t(
        "いまのプランと、これからの1年間のガス代で比べます。",
        "What the coming year would cost on each plan, against the one that you have.",
    );
    views![
        heading(form.t("プランを比べる", "Compare plans"), lead),
        side_by_side(result, inputs, when(is_ok(year), details))
    ]
}

fn part<T>(year: Memo<Result<YearComparison>>, take: fn(&YearComparison) -> Result<T>) -> Result<T> {
    year.with(|year| take(year.as_ref().map_err(Error::clone)?))
}
