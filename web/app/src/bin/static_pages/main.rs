//! Draws the static pages from the app's components. `scripts/static-pages.mjs` runs it at build time and keeps the HTML.
//!
//! A page is named by its path, such as `plans/toho/rakuten-s/`. Links are written from the site's root.

mod area;
mod links;
mod plan;

use gasdai::{BillMonth, Lang, Message, msg};
use gasdai_app::pages::PlansPage;
use gasdai_app::{Footer, Heading, Masthead};
use gasdai_state::{Route, State};
use gasdai_ui::{provide_surroundings, use_catalog, use_lang};
use leptos::prelude::*;
use links::{PageLink, page_path};
use std::sync::Arc;
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

fn main() {}

/// A page's content, and its title and description for search results.
struct Page {
    title: Message,
    description: Message,
    content: AnyView,
}

/// The path of every page in Japanese.
#[wasm_bindgen]
pub fn paths() -> Vec<String> {
    let catalog = gasdai_plans::catalog();
    let areas = catalog.info(Lang::Ja).areas.into_iter().map(|area| area.id);
    let plans = catalog.plans(Lang::Ja).into_iter().map(|plan| plan.id);
    [String::new()].into_iter().chain(areas).chain(plans).map(|id| page_path(Lang::Ja, &id)).collect()
}

/// Draws a page into the body, and returns its title and description. Any other path is the page that is not found.
#[wasm_bindgen]
pub fn draw(path: &str, english: bool, this_month: &str) -> Result<Vec<String>, JsError> {
    let (lang, catalog) = (if english { Lang::En } else { Lang::Ja }, gasdai_plans::catalog());
    let this_month: BillMonth =
        this_month.parse().map_err(|error: gasdai::Error| JsError::new(&error.message(Lang::En)))?;
    let month = catalog.info(lang).fuel_prices_through.map_or(this_month, |last| last.min(this_month));
    let (path, head) = (path.to_owned(), StoredValue::new(Vec::new()));
    mount_to_body(move || {
        let state = State::new();
        links::follow(state.place.to_lang(lang));
        provide_context(state.place);
        provide_surroundings(lang, Arc::new(catalog.clone()), state.all);
        let Page { title, description, content } = page(&path, state, month);
        head.set_value(vec![title.render(lang), description.render(lang)]);
        view! {
            <Masthead route=Memo::new(|_| Route::Plans) />
            <main>{content}</main>
            <Footer />
        }
    });
    Ok(head.get_value())
}

fn page(path: &str, state: State, month: BillMonth) -> Page {
    let (lang, catalog) = (use_lang(), use_catalog());
    let is_at = |id: &str| page_path(Lang::Ja, id) == path;
    if let Some(plan) = catalog.plans(lang).into_iter().find(|plan| is_at(&plan.id)) {
        plan::page(plan, state.contract, month)
    } else if let Some(area) = catalog.info(lang).areas.into_iter().find(|area| is_at(&area.id)) {
        area::page(area, state.contract, month)
    } else if is_at("") {
        Page {
            title: msg!("都市ガスの料金表・早見表の一覧（{0}）", "City-gas rates by area and plan, {0}", month),
            description: msg!(
                "都市ガスのエリアとプランごとに、{0}検針分の料金表、単位料金、使用量別の早見表と出典をまとめています。",
                "For each city-gas area and plan: the rates of the {0} bill, a quick-reference table by usage, and the sources.",
                month
            ),
            content: view! { <PlansPage /> <area::AllAreas /> }.into_any(),
        }
    } else {
        Page {
            title: msg!("ページが見つかりません", "Page not found"),
            description: msg!("このアドレスのページはありません。", "There is no page at this address."),
            content: view! { <NotFound /> }.into_any(),
        }
    }
}

/// There is one for the whole site, so it speaks both languages.
#[component]
fn NotFound() -> impl IntoView {
    view! {
        <Heading title="ページが見つかりません" lead="アドレスが違うか、ページがなくなりました。" />
        <div class="stack">
            <div class="actions">
                <a class="button primary" href="./">"ガス代を計算する"</a>
                <PageLink class="button" id="" label="プランの一覧へ" />
            </div>
            <p lang="en">"There is no page at this address. " <a href=page_path(Lang::En, "")>"See all plans"</a> "."</p>
        </div>
    }
}
