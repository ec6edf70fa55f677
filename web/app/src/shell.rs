//! The frame around every view: header, navigation, messages and footer.

use crate::address::{self, link_to};
use crate::browser::focus;
use crate::device::Device;
use crate::views;
use gasdai::{Lang, msg};
use gasdai_state::Key;
use gasdai_state::link::Damage;
use gasdai_ui::markup::{button, keyed, list, live, maybe, tag, text, words};
use gasdai_ui::{Form, views};
use leptos::prelude::*;
use std::sync::Arc;

const TABS: [(&str, &str, &str); 5] = [
    ("", "計算", "Bill"),
    ("compare", "比較", "Compare"),
    ("history", "履歴", "History"),
    ("change", "増減", "Why?"),
    ("plans", "プラン", "Plans"),
];

pub fn app() -> AnyView {
    let (form, device) = (Form::new(Arc::new(gasdai_plans::catalog().clone())), Device::open());
    let damage = address::follow(form, device);
    let place = Memo::new(move |_| [Key::Lang, Key::View, Key::Sheet].map(|key| form.get(key)).join(" "));
    Effect::new(move |earlier: Option<()>| {
        place.with(|_| ());
        // A new view is a new page to a screen reader and to the scroll position.
        if earlier.is_some() {
            request_animation_frame(|| {
                focus("title");
                window().scroll_to_with_x_and_y(0.0, 0.0);
            });
        }
    });
    keyed(
        move || form.get(Key::Lang),
        move |lang| {
            let form = form.with(if lang == "en" { Lang::En } else { Lang::Ja }, form.catalog());
            if let Some(root) = document().document_element() {
                root.set_attribute("lang", form.t("ja", "en")).ok();
            }
            let page =
                keyed(move || [form.get(Key::View), form.get(Key::Sheet)].join(" "), move |_| views::current(form));
            views![header(form), tag("main", "", views![damage_notice(form, damage), page]), footer(form)]
        },
    )
}

fn header(form: Form) -> AnyView {
    let tabs = TABS.map(|(view, ja, en)| link_to(form, "tab", form.t(ja, en), &[(Key::View, view), (Key::Sheet, "")]));
    let other_language = link_to(form, "language", form.t("English", "日本語"), &[(Key::Lang, form.t("en", ""))]);
    view! {
        <header class="masthead">
            {button("skip", form.t("本文へ", "Skip to content"), || focus("title"))}
            {tag("p", "brand", views![text("gasdai "), words("span", "", "ガス代")])}
            <nav aria-label=form.t("メニュー", "Menu")>{list(tabs.into())}</nav>
            <span lang=form.t("en", "ja")>{other_language}</span>
        </header>
    }
    .into_any()
}

fn damage_notice(form: Form, damage: RwSignal<Option<Damage>>) -> AnyView {
    let message = move |damage| match damage {
        Damage::Broken => form.t(
            "リンクが途中で切れているか、壊れています。読めた部分だけを入力しました。値を確かめてください。",
            "This link is cut short or damaged. What could be read is filled in; please check the figures.",
        ),
        Damage::Newer => form.t(
            "このリンクは新しい版の gasdai で作られたため、読めません。オンラインで再読み込みしてください。",
            "This link was made by a newer gasdai and cannot be read. Go online and reload.",
        ),
    };
    view! { <div role="alert">{live(move || maybe(damage.get().map(|damage| words("p", "refusal notice", message(damage)))))}</div> }.into_any()
}

fn footer(form: Form) -> AnyView {
    let independence = form.t(
        "gasdai は、どのガス会社とも関係のない独立した計算機です。正式な金額は検針票でご確認ください。",
        "gasdai is independent of every gas retailer. Your slip has the official amount.",
    );
    let through = form.catalog().info(form.lang).fuel_prices_through;
    let age = through.map(|month| {
        msg!("原料の輸入価格のデータは{0}検針分までです。", "Our import prices end with the {0} bill.", month)
            .render(form.lang)
    });
    let links = views![
        link_to(
            form,
            "",
            form.t("このサイトとデータについて", "About this site and its data"),
            &[(Key::View, "about")]
        ),
        link_to(
            form,
            "",
            form.t("ガス会社の方へ：サイトに埋め込む", "For retailers: embed it"),
            &[(Key::View, "embed")]
        ),
    ];
    tag(
        "footer",
        "",
        views![
            words("p", "", [independence, &age.unwrap_or_default()].join(form.t("", " "))),
            tag("p", "links", links)
        ],
    )
}
