use super::route_link::use_place;
use crate::address::{href, url_of};
use crate::browser::{copy, download, focus};
use crate::remembered::{erase_own_plan, save_own_plan, saved_own_plan};
use gasdai::Result;
use gasdai::data::Value;
use gasdai_import::draft::toml;
use gasdai_state::{ContractFields, Route, link};
use gasdai_ui::{Hint, Show, use_all_fields, use_lang};
use gloo::dialogs::confirm;
use leptos::prelude::*;
use std::sync::Arc;

/// The ways to keep an own plan: on the device, as a link and as a plan file.
#[component]
pub fn OwnKeeping(contract: ContractFields, document: Memo<Result<Arc<Value>>>) -> impl IntoView {
    let (lang, all, place) = (use_lang(), use_all_fields(), use_place());
    let (saved, said) = (RwSignal::new(saved_own_plan()), RwSignal::new(""));
    let to_bill = move || href(all, &place.to_route(&Route::Bill));
    let standing = move || match saved.get() {
        Some(saved) if saved == link::write_only(&contract.own_fields()) => {
            lang.pick("この端末に保存されています。", "It is saved on this device.")
        }
        Some(_) => lang.pick(
            "この端末には、これと違う内容が保存されています。保存すると置き換わります。",
            "This differs from the plan saved on this device, which saving replaces.",
        ),
        None => lang.pick("まだ、この端末には保存されていません。", "It is not saved on this device yet."),
    };
    let save = move |_| {
        match save_own_plan(contract) {
        true => drop(window().location().set_hash(&untrack(to_bill))),
        false => said.set(lang.pick(
            "ブラウザーの設定により、この端末には保存できません。プランはこのページのリンクに入っているので、このまま「計算」で使え、ブックマークすると残せます。",
            "This browser's settings block saving on the device. The plan is in this page's link, so it works under Bill as it is, and a bookmark keeps it.",
        )),
    }
    };
    let share = move |_| {
        let plan = untrack(|| link::write_only(&[vec![contract.plan], contract.own_fields()].concat()));
        copy(&url_of(&plan), move |copied| {
            said.try_set(match copied {
                true => lang
                    .pick("このプランだけが入ったリンクをコピーしました。", "A link with this plan alone is copied."),
                false => lang.pick(
                    "コピーできませんでした。アドレス欄のURLをお使いください。",
                    "It could not be copied. Use the URL in the address bar.",
                ),
            });
        });
    };
    let export = move |_| {
        let Ok(plan) = document.get_untracked() else { return };
        download("gasdai-plan.toml", "application/toml", &toml(&plan));
        said.set(match untrack(|| contract.own.follows_default_plan()) {
            true => lang.pick(
                "プランファイルには「ほかのプランと同じ」とは書けないため、算定式は不明としました。",
                "A plan file cannot borrow another plan's adjustment, so its formula is written as unknown.",
            ),
            false => lang.pick(
                "このファイルは、プランの追加の提案や、ウィジェット用のカタログ作りに使えます。",
                "The file can be contributed, or packed into a catalog for the widget.",
            ),
        });
    };
    let erase = move |_| {
        if confirm(lang.pick(
            "自分のプランを、この端末とこのページから消去します。よろしいですか？",
            "Erase your own plan from this device and this page?",
        )) {
            erase_own_plan();
            saved.set(None);
            contract.own.clear();
            focus("title");
        }
    };
    view! {
        <Show when=move || document.read().is_ok()>
            <div class="actions">
                <button type="button" class="button primary" on:click=save>
                    {lang.pick("保存して、このプランを使う", "Save and use this plan")}
                </button>
            </div>
            {move || view! { <Hint text=standing() /> }.into_any()}
        </Show>
        <div class="actions">
            <Show when=move || document.read().is_ok()>
                <button type="button" class="button quiet" on:click=share>{lang.pick("リンクをコピー", "Copy link")}</button>
                <button type="button" class="button quiet" on:click=export>
                    {lang.pick("プランファイルを保存", "Download the plan file")}
                </button>
            </Show>
            <button type="button" class="button quiet" on:click=erase>{lang.pick("プランを消去", "Erase the plan")}</button>
        </div>
        <div class="hint" role="status"><span>{move || said.get().into_any()}</span></div>
    }
}
