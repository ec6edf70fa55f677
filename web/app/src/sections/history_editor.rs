//! The usage history: importing it, correcting it, and keeping it.

use super::actions;
use super::grid_editor::{Editor, editor};
use super::importer::importer;
use crate::device::{Device, Trouble};
use gasdai::msg;
use gasdai_import::typed;
use gasdai_state::grid::{self, Grid, cell};
use gasdai_state::{Key, Kind};
use gasdai_ui::markup::{button, hint, keyed, live, status, when, words};
use gasdai_ui::{Form, views};
use leptos::prelude::*;

pub fn history_editor(form: Form) -> AnyView {
    let device = Device::get();
    let twelve_months = move || {
        if let Ok(last) = form.read(|inputs| inputs.month()) {
            device.edit(form, &(-11..=0).map(|offset| vec![last.plus(offset).to_string()]).collect());
            request_animation_frame(|| crate::browser::focus("rows-0-1"));
        }
    };
    let rows = move |has_rows: &str| {
        if has_rows == "false" {
            return actions(button("button", form.t("12か月分を手で入力する", "Type in twelve months"), twelve_months));
        }
        let columns = vec![
            (form.t("検針月", "Bill month"), Kind::Month),
            (form.t("使用量 m³", "Usage, m³"), Kind::Usage),
            (form.t("請求額 円（任意）", "Billed, yen (optional)"), Kind::Sum),
        ];
        let store = Box::new(move |history: &Grid| device.edit(form, history));
        editor(form, Editor { key: Key::Rows, columns, store, new_row: next_month, remark: dates })
    };
    views![
        importer(form, device),
        keyed(move || (!form.get(Key::Rows).is_empty()).to_string(), rows),
        keeping(form, device)
    ]
}

fn next_month(history: &Grid) -> Vec<String> {
    let last = history.last().and_then(|row| typed::month(cell(row, grid::MONTH)).ok());
    last.map(|month| month.plus(1).to_string()).into_iter().collect()
}

fn dates(form: Form, row: &[String]) -> Option<String> {
    grid::period(row).map(|period| msg!("{0}〜{1}", "{0} to {1}", period.from, period.to).render(form.lang))
}

/// Whether the history on the page is the one on the device, and the buttons that follow from that.
pub fn keeping(form: Form, device: Device) -> AnyView {
    let differs = move || device.saved() != form.get(Key::Rows);
    let state = move || {
        match device.trouble.get() {
        Some(Trouble::Blocked) => words("p", "refusal", form.t(
            "ブラウザーの設定により、この端末には保存できません。履歴はこのページのリンクに入っているので、ブックマークすると残せます。",
            "This browser's settings block saving on the device. The history is in this page's link, so a bookmark keeps it.",
        )),
        Some(Trouble::Unreadable) => words("p", "refusal", form.t(
            "この端末に保存された履歴は、壊れているか新しい版のもので、読めません。そのまま残してあります。",
            "The history saved on this device is damaged, or from a newer gasdai, and cannot be read. It has been left as it is.",
        )),
        None if device.saved().is_empty() => hint(form.t("この端末に保存された履歴はありません。", "No history is saved on this device.")),
        None if differs() => hint(form.t("表示中の履歴は、この端末に保存されたものと違います。", "The history shown is not the one saved on this device.")),
        None => hint(form.t("履歴はこの端末に保存されています。このページのリンクにも含まれます。", "The history is saved on this device. It is in this page's link too.")),
    }
    };
    let can_save =
        move || differs() && !form.get(Key::Rows).is_empty() && device.trouble.get() != Some(Trouble::Blocked);
    let has_any = move || differs() || !device.saved().is_empty() || device.trouble.get() == Some(Trouble::Unreadable);
    let erase = move || {
        let question = form.t(
            "履歴を、この端末とこのページから消去します。よろしいですか？",
            "Erase the history from this device and this page?",
        );
        if window().confirm_with_message(question).unwrap_or(false) {
            device.erase(form);
            crate::browser::focus("title");
        }
    };
    let buttons = views![
        when(can_save, move || button(
            "button",
            form.t("表示中の履歴を保存", "Save the one shown"),
            move || device.save(form)
        )),
        when(
            move || differs() && !device.saved().is_empty(),
            move || {
                button("button", form.t("保存した履歴を開く", "Open the saved one"), move || {
                    form.set(Key::Rows, &device.saved())
                })
            }
        ),
        when(has_any, move || button("button", form.t("履歴を消去", "Erase the history"), erase)),
    ];
    views![status("", live(state)), actions(buttons)]
}
