//! For retailers: choose the widget's options, see it, and copy the snippet.

use super::{heading, side_by_side};
use crate::browser::{copy, load_widget};
use crate::sections::{actions, card};
use gasdai::plan::Link;
use gasdai_state::{Key, OWN_PLAN};
use gasdai_ui::controls::{checkboxes, field, labelled, options, select};
use gasdai_ui::fields::{self, area_plans};
use gasdai_ui::markup::{button, hint, keyed, live, nothing, status, tag, text, words};
use gasdai_ui::{Form, views};
use leptos::prelude::*;

const DEFAULT_COLOUR: &str = "#17607f";

pub fn view(form: Form) -> AnyView {
    load_widget();
    let signup = form.compute(|inputs| {
        let address = Some(inputs.text(Key::EmbedSignup)).filter(|address| !address.is_empty());
        address.map(|address| Link::new(&address).map_err(|error| error.at(Key::EmbedSignup.name()))).transpose()
    });
    let form = form.blaming(signup);
    let colour_input = view! {
        <input id=Key::EmbedColour.name() type="color" prop:value=move || colour(form).unwrap_or(DEFAULT_COLOUR.to_owned())
            on:input=move |event| form.set(Key::EmbedColour, &event_target_value(&event)) />
    };
    let choices = views![
        fields::area(form),
        keyed(move || form.get(Key::Area), move |area| checkboxes(form, Key::EmbedPlans, area_plans(form, area))),
        fields::plan(form, false),
        select(
            form,
            Key::EmbedStart,
            options(form, &[("", "使用量", "Usage"), ("household", "世帯人数", "Household size")])
        ),
        select(form, Key::EmbedLang, options(form, &[("", "日本語", "Japanese"), ("en", "英語", "English")])),
        labelled(form, Key::EmbedColour, colour_input.into_any(), nothing()),
        field(form, Key::EmbedSignup, form.t("任意。", "Optional.")),
        field(
            form,
            Key::EmbedCatalog,
            form.t(
                "任意。gasdai pack で作ったJSON。このサイトは外部と通信しないため、プレビューには反映されません。",
                "Optional: the JSON from gasdai pack. The preview leaves it out, since this site contacts no other.",
            )
        ),
    ];
    let said = RwSignal::new("");
    let copy_snippet = move || {
        copy(&snippet(form), move |copied| {
            said.try_set(if copied {
                form.t("コピーしました。", "Copied.")
            } else {
                form.t(
                    "コピーできませんでした。選択してコピーしてください。",
                    "It could not be copied. Select it and copy.",
                )
            });
        });
    };
    let code = views![
        tag("pre", "", tag("code", "", live(move || text(snippet(form))))),
        actions(views![
            button("button primary", form.t("コードをコピー", "Copy the snippet"), copy_snippet),
            view! { <a class="button" href="example/">{form.t("設置例を見る", "See an example site")}</a> }.into_any(),
        ]),
        status("hint", live(move || words("span", "", said.get()))),
    ];
    let (preview, code) =
        (card(form.t("プレビュー", "Preview"), preview(form)), card(form.t("貼り付けるコード", "The snippet"), code));
    let lead = form
        .t("タグ1つで、料金シミュレーターを自社サイトに置けます。", "One tag puts the calculator on your own site.");
    let inputs = card(
        form.t("設定", "Options"),
        views![
            choices,
            hint(form.t(
                "プランを選ばなければ、エリアの家庭向けプランをすべて表示します。",
                "With no plan ticked, all the area's household plans are shown."
            ))
        ],
    );
    views![
        heading(form.t("サイトに埋め込む", "Embed it"), lead),
        side_by_side(nothing(), inputs, views![preview, code])
    ]
}

/// Only a hex colour, since a link can put any text in the field.
fn colour(form: Form) -> Option<String> {
    let is_hex = |digits: &str| digits.len() == 6 && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    Some(form.get(Key::EmbedColour)).filter(|colour| colour.strip_prefix('#').is_some_and(is_hex))
}

const ATTRIBUTES: [&str; 6] = ["area", "plans", "compare-with", "lang", "people", "signup-url"];

fn attribute(form: Form, name: &str) -> Option<String> {
    let value = match name {
        "area" => form.get(Key::Area),
        "plans" => form.read(|inputs| inputs.list(Key::EmbedPlans)).join(" "),
        "compare-with" => Some(form.get(Key::Plan)).filter(|plan| plan != OWN_PLAN)?,
        "lang" => if form.get(Key::EmbedLang).is_empty() { "ja" } else { "en" }.to_owned(),
        "people" => Some("2".to_owned()).filter(|_| !form.get(Key::EmbedStart).is_empty())?,
        "signup-url" => Link::new(&form.get(Key::EmbedSignup)).ok()?.as_str().to_owned(),
        "catalog" => form.get(Key::EmbedCatalog),
        _ => ["--gasdai-accent: ", &colour(form)?].concat(),
    };
    Some(value).filter(|value| !value.is_empty())
}

fn preview(form: Form) -> AnyView {
    let element = document().create_element("gasdai-calculator").ok();
    let holder = NodeRef::<leptos::html::Div>::new();
    Effect::new(move || {
        let (Some(element), Some(holder)) = (&element, holder.get()) else { return };
        for name in ATTRIBUTES {
            attribute(form, name)
                .map_or_else(|| element.remove_attribute(name), |value| element.set_attribute(name, &value))
                .ok();
        }
        // Through the CSSOM, since the page's Content-Security-Policy allows no style attribute.
        leptos::web_sys::HtmlElement::style(&holder)
            .set_property("--gasdai-accent", &colour(form).unwrap_or_default())
            .ok();
        if !element.is_connected() {
            holder.append_child(element).ok();
        }
    });
    view! { <div class="preview" node_ref=holder></div> }.into_any()
}

fn snippet(form: Form) -> String {
    let escaped = |value: &str| value.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;");
    let location = window().location();
    let (origin, path) = (location.origin().unwrap_or_default(), location.pathname().unwrap_or_default());
    let folder = path.rsplit_once('/').map_or("", |(folder, _)| folder);
    let names = ATTRIBUTES.into_iter().chain(["catalog", "style"]);
    let attributes: String = names
        .filter_map(|name| Some(["\n  ", name, "=\"", &escaped(&attribute(form, name)?), "\""].concat()))
        .collect();
    format!(
        "<script type=\"module\" src=\"{origin}{folder}/widget.js\"></script>\n<gasdai-calculator{attributes}\n></gasdai-calculator>"
    )
}
