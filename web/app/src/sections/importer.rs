//! Reading a usage file that is dropped, picked or pasted, and asking about whatever it leaves open.

use super::actions;
use crate::browser::read_usage;
use crate::device::Device;
use gasdai::data::Value;
use gasdai::msg;
use gasdai_state::Key;
use gasdai_state::grid::{self, Grid};
use gasdai_ui::markup::{bullets, button, details, hint, list, live, maybe, nothing, status, tag, text, words};
use gasdai_ui::{Form, views};
use leptos::prelude::*;
use wasm_bindgen::JsValue;
use web_sys::{DragEvent, FileList, HtmlInputElement};

/// The file in hand, kept so that it can be read again with another option.
#[derive(Clone)]
struct Attempt {
    source: JsValue,
    options: Vec<(String, Value)>,
    /// The history before this file, so that a second reading leaves nothing of the first.
    before: Grid,
    serial: u32,
}

#[derive(Clone, Copy)]
struct Importer {
    form: Form,
    device: Device,
    attempt: StoredValue<Option<Attempt>, LocalStorage>,
    /// `Null` while the file is being read.
    reply: RwSignal<Option<Value>>,
}

pub fn importer(form: Form, device: Device) -> AnyView {
    let importer = Importer { form, device, attempt: StoredValue::new_local(None), reply: RwSignal::new(None) };
    let open_first =
        move |files: Option<FileList>| files.and_then(|files| files.get(0)).map(|file| importer.open(file.into()));
    let picked = move |event: leptos::ev::Event| {
        let input = event_target::<HtmlInputElement>(&event);
        open_first(input.files());
        // So that the same file, once mended, can be picked again.
        input.set_value("");
    };
    let dropped = move |event: DragEvent| {
        event.prevent_default();
        open_first(event.data_transfer().and_then(|data| data.files()));
    };
    let pasted = StoredValue::new(String::new());
    let paste = view! {
        <label for="paste">{form.t("年月と使用量のセルを貼り付け", "Paste cells with months and usage")}</label>
        <textarea id="paste" rows="4" spellcheck="false" on:input=move |event| pasted.set_value(event_target_value(&event))></textarea>
        {actions(button("button", form.t("読み取る", "Read it"), move || importer.open(pasted.get_value().into())))}
    };
    view! {
        <div class="drop" on:dragover=|event: DragEvent| event.prevent_default() on:drop=dropped>
            <label class="button primary">
                {form.t("ファイルを選ぶ", "Choose a file")}
                <input class="unseen" id="file" type="file" accept=".csv,.tsv,.txt,.xlsx" on:change=picked />
            </label>
            {hint(form.t(
                "会員サイトのCSVや家計簿（CSV・Excel）。ここにドロップもできます。ファイルは端末の外に出ません。",
                "A member site's download or your own spreadsheet (CSV, Excel). You can drop it here. It never leaves this device.",
            ))}
        </div>
        {details(form.t("表を貼り付ける", "Paste a table"), RwSignal::new(false), paste.into_any())}
        {status("stack", live(move || maybe(importer.reply.get().map(|reply| importer.report(&reply)))))}
    }
    .into_any()
}

fn word<'a>(value: &'a Value, key: &str) -> &'a str {
    value.get(key).and_then(Value::as_text).unwrap_or_default()
}

fn items<'a>(value: &'a Value, key: &str) -> &'a [Value] {
    match value.get(key) {
        Some(Value::List(items)) => items,
        _ => &[],
    }
}

fn cells(row: &Value) -> Vec<String> {
    let mut cells: Vec<String> = ["month", "usage", "billed"].map(|key| word(row, key).to_owned()).into();
    cells.extend(
        row.get("period").into_iter().flat_map(|period| ["from", "to"].map(|key| word(period, key).to_owned())),
    );
    cells
}

impl Importer {
    fn open(self, source: JsValue) {
        let options = vec![("lang".to_owned(), self.form.t("ja", "en").into())];
        let serial = self.attempt.get_value().map_or(0, |attempt| attempt.serial);
        self.read(Attempt { source, options, before: grid::read(&self.form.peek(Key::Rows)), serial });
    }

    fn choose(self, option: &str, value: &str) {
        if let Some(mut attempt) = self.attempt.get_value() {
            attempt.options.retain(|(known, _)| known != option);
            attempt.options.push((option.to_owned(), value.into()));
            self.read(attempt);
            crate::browser::focus("file");
        }
    }

    fn read(self, mut attempt: Attempt) {
        attempt.serial += 1;
        self.attempt.set_value(Some(attempt.clone()));
        self.reply.set(Some(Value::Null));
        read_usage(&attempt.source, &Value::Map(attempt.options).to_string(), move |json| {
            // The visitor may have left the view, or opened another file, while this one was read.
            if self.attempt.try_get_value().flatten().is_none_or(|latest| latest.serial != attempt.serial) {
                return;
            }
            let reply = Value::from_json(&json)
                .unwrap_or_else(|error| Value::map([("message", error.message(self.form.lang).as_str().into())]));
            if reply.get("rows").is_some() {
                self.device
                    .edit(self.form, &grid::merge(attempt.before, items(&reply, "rows").iter().map(cells).collect()));
            }
            self.reply.set(Some(reply));
        });
    }

    fn choice(self, option: &str, value: &str, label: &str) -> AnyView {
        let (option, value) = (option.to_owned(), value.to_owned());
        view! { <button type="button" class="button" on:click=move |_| self.choose(&option, &value)>{label.to_owned()}</button> }.into_any()
    }

    fn report(self, reply: &Value) -> AnyView {
        let form = self.form;
        let (first, last) = match items(reply, "rows") {
            _ if *reply == Value::Null => return hint(form.t("読み取り中…", "Reading…")),
            [] => return self.refusal(reply),
            rows => (word(&rows[0], "month"), word(&rows[rows.len() - 1], "month")),
        };
        let (used, others): (Vec<_>, Vec<_>) =
            items(reply, "columns").iter().partition(|column| word(column, "index") == word(reply, "usageColumn"));
        let column = used.first().map_or("", |column| word(column, "label"));
        let summary = msg!(
            "「{0}」から{1}か月分（{2}〜{3}）を読み取りました。下の表で確かめて、直すこともできます。",
            "Read {1} months, {2} to {3}, from \"{0}\". Check them below, where you can correct them.",
            column,
            items(reply, "rows").len(),
            first,
            last
        );
        let others: Vec<_> = others
            .iter()
            .map(|column| self.choice("usageColumn", word(column, "index"), word(column, "label")))
            .collect();
        views![
            words("p", "success", summary.render(form.lang)),
            bullets("notes", items(reply, "notes").iter().map(|note| text(word(note, "message"))).collect()),
            if others.is_empty() {
                nothing()
            } else {
                views![
                    hint(form.t("別の列を使用量として読む:", "Read another column as the usage:")),
                    actions(list(others))
                ]
            },
        ]
    }

    fn refusal(self, reply: &Value) -> AnyView {
        let form = self.form;
        let message = match word(reply, "code") {
            "load-failed" => form.t(
                "ファイルを開けないか、読み取り機能を読み込めませんでした。初めて使うときは通信が必要です。",
                "The file could not be opened, or the reader could not be loaded. It needs a connection the first time.",
            ),
            // The path of an option means nothing here, where buttons stand for the options.
            _ => word(reply, "message").strip_prefix(&[word(reply, "field"), ": "].concat()).unwrap_or(word(reply, "message")),
        };
        let mut choices: Vec<_> = items(reply, "choices")
            .iter()
            .map(|choice| self.choice(word(choice, "option"), word(choice, "value"), word(choice, "label")))
            .collect();
        if let (true, "year", Ok(now)) =
            (choices.is_empty(), word(reply, "field"), gasdai_ui::this_month().parse::<gasdai::BillMonth>())
        {
            choices.extend(
                (0..10).map(|back| (now.year() - back).to_string()).map(|year| self.choice("year", &year, &year)),
            );
        }
        views![words("p", "refusal", message), tag("div", "actions", list(choices))]
    }
}
