//! Form controls. Each shows its own fault, and none rewrites what the visitor is typing.

use crate::markup::{self, hint, list, live, maybe, named_button, tag, text, words};
use crate::{Form, views};
use gasdai_import::typed;
use gasdai_state::{Key, Kind};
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
        Kind::Percent => "%",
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

pub(crate) fn select_with(form: Form, key: Key, mut options: Options, store: Box<dyn Fn(&str)>) -> AnyView {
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

pub fn pair(first: AnyView, second: AnyView) -> AnyView {
    tag("div", "pair", views![first, second])
}
