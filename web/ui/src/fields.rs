//! The fields that the app and the widget both ask for.

use crate::controls::{Options, field, field_with, options, pair, radios, select, select_with};
use crate::markup::{hint, keyed, live, when, words};
use crate::{Form, views};
use gasdai_state::{Key, OWN_PLAN};
use leptos::prelude::*;

pub fn area(form: Form) -> AnyView {
    let areas = form.catalog().info(form.lang).areas.into_iter().map(|area| (area.id, area.name)).collect();
    select_with(form, Key::Area, areas, Box::new(move |id| form.set_area(id)))
}

pub fn area_plans(form: Form, area: &str) -> Options {
    form.catalog()
        .plans(form.lang)
        .into_iter()
        .filter(|plan| plan.area == area)
        .map(|plan| (plan.id, plan.name))
        .collect()
}

/// The area's plans, and with `own` a plan to be typed in.
pub fn plan(form: Form, own: bool) -> AnyView {
    let store = move |id: &str| {
        form.set(Key::Plan, id);
        form.set(Key::Discounts, "");
    };
    keyed(
        move || form.get(Key::Area),
        move |area| {
            let mut plans = area_plans(form, area);
            plans.extend(
                options(form, &[(OWN_PLAN, "一覧にない（料金表を入力する）", "Not listed: enter its rates")])
                    .into_iter()
                    .filter(|_| own),
            );
            select_with(form, Key::Plan, plans, Box::new(store))
        },
    )
}

/// The fields from which a year is inferred. `history` is the editor for that choice, where it is offered.
pub fn year_basis(form: Form, history: Option<fn(Form) -> AnyView>) -> AnyView {
    let mut bases = options(
        form,
        &[
            ("", "使用量", "Usage"),
            ("household", "世帯人数", "Household"),
            ("amount", "ガス代", "Amount"),
            ("history", "履歴・ファイル", "History or file"),
        ],
    );
    bases.truncate(if history.is_some() { 4 } else { 3 });
    let fields = move |basis: &str| match (basis, history) {
        ("household", _) => {
            let people = options(form, &[("1", "1人", "1"), ("2", "2人", "2"), ("3", "3人", "3"), ("4", "4人", "4")]);
            let dwellings = options(form, &[("", "集合住宅", "Apartment"), ("house", "戸建て", "Detached house")]);
            pair(select(form, Key::People, people), select(form, Key::Dwelling, dwellings))
        }
        ("amount", _) => views![
            field(form, Key::Amount, form.t("先月など、直近の金額。", "Your latest bill, such as last month's.")),
            month(form)
        ],
        ("history", Some(editor)) => editor(form),
        _ => views![usage(form), month(form)],
    };
    // A unit price belongs to a table, which the slip's usage picks.
    let needs_usage =
        move || form.read(|inputs| inputs.any_filled(&[Key::Basis]) && inputs.any_filled(&[Key::UnitPrice]));
    views![
        radios(form, Key::Basis, bases),
        keyed(move || form.get(Key::Basis), fields),
        when(needs_usage, move || slip_usage(form))
    ]
}

fn slip_usage(form: Form) -> AnyView {
    field(
        form,
        Key::Usage,
        form.t("単位料金を入力した検針票の「ご使用量」。", "The usage on the slip whose unit price you entered."),
    )
}

/// A field that others can take the place of, and that says so while they do.
fn overridable(form: Form, key: Key, by: &'static [Key], usual: &'static str, overridden: &'static str) -> AnyView {
    let advice = move || match form.read(|inputs| inputs.any_filled(by)) {
        true => words("p", "hint overridden", overridden),
        false => hint(usual),
    };
    field_with(form, key, live(advice))
}

pub fn usage(form: Form) -> AnyView {
    let usual = form.t("検針票の「ご使用量」。", "\"ご使用量\" on your slip.");
    let overridden =
        form.t("指針が入力されているため、この欄は使われません。", "Not used: the meter readings decide the usage.");
    overridable(form, Key::Usage, &[Key::Previous, Key::Current], usual, overridden)
}

pub fn unit_price(form: Form) -> AnyView {
    let advice = form.t(
        "1m³あたりの値段。入力すると、データのない月も正確になります。",
        "The price of one m³. It makes a month without data exact.",
    );
    field(form, Key::UnitPrice, advice)
}

pub fn month(form: Form) -> AnyView {
    let usual = form.t("「○月分」の年月。例: 202604", "The month that the slip is for, such as 202604.");
    let overridden = form
        .t("使用期間が入力されているため、この欄は使われません。", "Not used: the period's dates decide the month.");
    overridable(form, Key::Month, &[Key::From, Key::To], usual, overridden)
}
