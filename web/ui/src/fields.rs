//! Form fields. Each shows its own fault, and none rewrites what the visitor is typing.

use crate::markup::{self, hint, keyed, list, live, maybe, named_button, tag, text, when, words};
use crate::{Form, views};
use gasdai_import::typed;
use gasdai_state::{Key, Kind, OWN_PLAN};
use leptos::prelude::*;
use leptos::web_sys::HtmlInputElement;

pub type Options = Vec<(String, String)>;

/// Fixed options: a value, and its label in Japanese and English.
pub fn options(form: Form, all: &[(&str, &'static str, &'static str)]) -> Options {
    all.iter().map(|&(value, ja, en)| (value.to_owned(), form.t(ja, en).to_owned())).collect()
}

/// A text box, as a field or as a cell of a table.
pub struct TextBox {
    pub id: String,
    /// For a box without a visible label.
    pub name: Option<String>,
    pub kind: Kind,
    pub described_by: String,
    pub value: Box<dyn Fn() -> String + Send + Sync>,
    pub is_invalid: Box<dyn Fn() -> bool + Send + Sync>,
    pub store: Box<dyn Fn(&str) + Send + Sync>,
}

impl TextBox {
    pub fn draw(self) -> AnyView {
        let Self { id, name, kind, described_by, value, is_invalid, store } = self;
        let keyboard = match kind {
            Kind::Text => "url",
            Kind::Month | Kind::Day | Kind::Meters => "numeric",
            _ => "decimal",
        };
        // Half-composed IME text is neither read nor replaced.
        let (composing, store) = (StoredValue::new(false), StoredValue::new(store));
        let commit = move |event: &leptos::ev::Event| {
            if !composing.get_value() {
                store.with_value(|store| store(&event_target_value(event)));
            }
        };
        view! {
            <input
                id=id
                type="text"
                inputmode=keyboard
                autocomplete="off"
                spellcheck="false"
                aria-label=name
                aria-describedby=described_by
                aria-invalid=move || if is_invalid() { "true" } else { "false" }
                prop:value=value
                on:input=move |event| commit(&event)
                on:compositionstart=move |_| composing.set_value(true)
                on:compositionend=move |event| {
                    composing.set_value(false);
                    commit(&event);
                }
            />
        }
        .into_any()
    }
}

fn unit(form: Form, kind: Kind) -> Option<&'static str> {
    Some(match kind {
        Kind::Usage | Kind::Reading => "m³",
        Kind::Flow => "m³/h",
        Kind::Sum => form.t("円", "yen"),
        Kind::UnitPrice | Kind::Adjustment | Kind::Subsidy => form.t("円/m³", "yen/m³"),
        Kind::TonnePrice => form.t("円/t", "yen/t"),
        _ => return None,
    })
}

fn about_id(key: Key) -> String {
    [key.name(), "-about"].concat()
}

/// A field's fault and advice, which its control is described by.
pub fn about(form: Form, key: Key, advice: AnyView) -> AnyView {
    let fault = live(move || maybe(form.fault(key).map(|fault| words("p", "fault", fault))));
    view! { <div id=about_id(key)>{fault} {advice}</div> }.into_any()
}

pub fn labelled(form: Form, key: Key, control: AnyView, advice: AnyView) -> AnyView {
    let label = view! { <label for=key.name()>{key.label(form.lang)}</label> }.into_any();
    tag("div", "field", views![label, tag("div", "control", control), about(form, key, advice)])
}

pub fn field(form: Form, key: Key, advice: &'static str) -> AnyView {
    field_with(form, key, maybe((!advice.is_empty()).then(|| hint(advice))))
}

pub fn field_with(form: Form, key: Key, advice: AnyView) -> AnyView {
    let text_box = TextBox {
        id: key.name().to_owned(),
        name: None,
        kind: key.kind(),
        described_by: about_id(key),
        value: Box::new(move || form.get(key)),
        is_invalid: Box::new(move || form.fault(key).is_some()),
        store: Box::new(move |typed| form.set(key, typed)),
    };
    let unit = maybe(unit(form, key.kind()).map(|unit| words("span", "unit", unit)));
    labelled(form, key, views![text_box.draw(), unit, helpers(form, key)], advice)
}

/// Buttons for what a phone's numeric keyboard makes hard.
fn helpers(form: Form, key: Key) -> AnyView {
    let helper = |sign, name: &str, action: Box<dyn Fn()>| named_button("step", sign, Some(name.to_owned()), action);
    let step = |months: i32| -> Box<dyn Fn()> {
        Box::new(move || {
            if let Ok(month) = typed::month(&form.peek(key)) {
                form.set(key, &month.plus(months).to_string());
            }
        })
    };
    let flip = move || {
        let typed = form.peek(key);
        form.set(
            key,
            &typed.strip_prefix(['-', '−', '－', '▲', '△']).map_or_else(|| ["-", &typed].concat(), str::to_owned),
        );
    };
    match key {
        Key::Month => views![
            helper("‹", form.t("前の月へ", "Previous month"), step(-1)),
            helper("›", form.t("次の月へ", "Next month"), step(1))
        ],
        Key::Adjustment => helper("±", form.t("符号を反転", "Change the sign"), Box::new(flip)),
        _ => markup::nothing(),
    }
}

pub fn select(form: Form, key: Key, options: Options) -> AnyView {
    select_with(form, key, options, Box::new(move |value| form.set(key, value)))
}

fn select_with(form: Form, key: Key, mut options: Options, store: Box<dyn Fn(&str)>) -> AnyView {
    // A value from a link that is not on offer must not pass for the first option.
    if options.iter().all(|(value, _)| *value != form.peek(key)) {
        options.insert(0, (form.peek(key), form.t("選んでください", "Choose…").to_owned()));
    }
    let option = |(value, label): (String, String)| {
        let own = value.clone();
        view! { <option value=value prop:selected=move || form.get(key) == own>{label}</option> }.into_any()
    };
    let control = view! {
        <select id=key.name() aria-describedby=about_id(key) on:change=move |event| store(&event_target_value(&event))>
            {list(options.into_iter().map(option).collect())}
        </select>
    };
    labelled(form, key, control.into_any(), markup::nothing())
}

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

pub fn radios(form: Form, key: Key, options: Options) -> AnyView {
    choices(form, key, options, "radio")
}

/// The field holds the ticked values, with commas between.
pub fn checkboxes(form: Form, key: Key, options: Options) -> AnyView {
    choices(form, key, options, "checkbox")
}

fn choices(form: Form, key: Key, options: Options, kind: &'static str) -> AnyView {
    let chosen = move || if kind == "radio" { vec![form.get(key)] } else { form.read(|inputs| inputs.list(key)) };
    let store = move |event: leptos::ev::Event| {
        let input = event_target::<HtmlInputElement>(&event);
        let mut values = if kind == "radio" { Vec::new() } else { chosen() };
        values.retain(|value| *value != input.value());
        values.extend(input.checked().then(|| input.value()));
        form.set(key, &values.join(","));
    };
    let choice = |(value, label): (String, String)| {
        let own = value.clone();
        let input = view! { <input type=kind name=key.name() value=value prop:checked=move || chosen().contains(&own) on:change=store /> };
        tag("label", "choice", views![input.into_any(), text(label)])
    };
    let all = tag("div", "choices", list(options.into_iter().map(choice).collect()));
    tag(
        "fieldset",
        "field",
        views![words("legend", "", key.label(form.lang)), all, about(form, key, markup::nothing())],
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

pub fn pair(first: AnyView, second: AnyView) -> AnyView {
    tag("div", "pair", views![first, second])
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
