use crate::address::url_of;
use crate::browser::{copy, download};
use crate::device::Device;
use gasdai::Bill;
use gasdai_import::report;
use gasdai_state::link;
use gasdai_ui::{Outcome, use_all_fields, use_lang};
use leptos::prelude::*;

/// The ways to take a bill elsewhere.
#[component]
pub fn BillActions(bill: Outcome<Bill>, device: Device) -> impl IntoView {
    let (lang, all, said) = (use_lang(), use_all_fields(), RwSignal::new(String::new()));
    let say = move |message: &str| drop(said.try_set(message.to_owned()));
    let share = move |_| {
        copy(&url_of(&untrack(|| link::write(all, &[]))), move |copied| {
            say(match (copied, device.rows.get_untracked().is_empty()) {
                (true, true) => lang.pick("リンクをコピーしました。", "The link is copied."),
                (true, false) => lang.pick(
                    "リンクをコピーしました。使用量の履歴も含まれます。",
                    "The link is copied. It includes your usage history.",
                ),
                (false, _) => lang.pick(
                    "コピーできませんでした。アドレス欄のURLをお使いください。",
                    "It could not be copied. Use the URL in the address bar.",
                ),
            });
        });
    };
    let export = move |_| {
        if let Ok(bill) = bill.get_untracked() {
            download("gasdai-bill.csv", "text/csv", &report::bills(std::slice::from_ref(&bill), lang));
        }
    };
    view! {
        <div class="actions">
            <button type="button" class="button quiet" on:click=share>{lang.pick("リンクをコピー", "Copy link")}</button>
            <button type="button" class="button quiet" on:click=export>{lang.pick("CSVで保存", "Save as CSV")}</button>
            <button type="button" class="button quiet" on:click=|_| drop(window().print())>
                {lang.pick("印刷", "Print")}
            </button>
        </div>
        <div class="hint" role="status"><span>{move || said.get().into_any()}</span></div>
    }
}
