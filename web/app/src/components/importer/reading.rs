//! One file's way into the history. All but our own go through the usage reader, a module that answers in JSON.

use crate::browser::{focus, read_usage};
use crate::device::Device;
use gasdai::data::Value;
use gasdai::{BillMonth, Lang, msg};
use gasdai_state::grid::{self, Grid};
use gasdai_state::saved;
use gasdai_state::split_around;
use gasdai_ui::this_month;
use gloo::file::callbacks::{FileReader, read_as_text};
use leptos::prelude::*;
use wasm_bindgen::JsValue;

/// Over a century of months.
const MOST_HISTORY_BYTES: u64 = 100_000;

#[derive(Clone)]
pub enum Outcome {
    Pending,
    Read { summary: String, notes: Vec<String>, offers: Vec<Offer> },
    Refused { message: String, choices: Vec<Choice> },
}

/// Other ways to read a file that was read.
#[derive(Clone)]
pub struct Offer {
    pub prompt: &'static str,
    pub choices: Vec<Choice>,
}

/// A value for one of the reader's options.
#[derive(Clone)]
pub struct Choice {
    option: String,
    value: String,
    pub label: String,
}

/// The file in hand, kept so that it can be read again with another option.
#[derive(Clone)]
struct Attempt {
    source: JsValue,
    options: Vec<(String, Value)>,
    /// The history before this file, so that a second reading leaves nothing of the first.
    before: Grid,
    serial: u32,
    /// The question to ask after all, if reading the file as amounts does not show it to be an account book.
    put_off: Option<Outcome>,
}

impl Attempt {
    fn forget_contents(&mut self) {
        self.options.retain(|(option, _)| option != "contents");
    }
}

#[derive(Clone, Copy)]
pub struct Reading {
    lang: Lang,
    device: Device,
    attempt: StoredValue<Option<Attempt>, LocalStorage>,
    /// Dropping it cancels the read.
    history_reader: StoredValue<Option<FileReader>, LocalStorage>,
    pub outcome: RwSignal<Option<Outcome>>,
}

impl Reading {
    pub fn new(lang: Lang, device: Device) -> Self {
        Self {
            lang,
            device,
            attempt: StoredValue::new_local(None),
            history_reader: StoredValue::new_local(None),
            outcome: RwSignal::new(None),
        }
    }

    pub fn open_file(self, file: web_sys::File) {
        // Some browsers add an ending of their own to a download.
        if split_around(&file.name().to_ascii_lowercase(), ".json").is_some() {
            self.open_history(file.into())
        } else {
            self.open(file.into())
        }
    }

    /// A history that was saved from this page. Its months join those that are here.
    fn open_history(self, file: gloo::file::File) {
        // What the usage reader may still be reading is no longer wanted.
        self.attempt.update_value(|attempt| attempt.iter_mut().for_each(|attempt| attempt.serial += 1));
        let finish = move |json: Option<String>| {
            let outcome = match json.and_then(|json| saved::read(&json).ok()) {
                Some(rows) => {
                    let summary =
                        msg!("保存した履歴を開きました（{0}行）。", "Opened the saved history. Rows: {0}.", rows.len());
                    let here = grid::read(&self.device.rows.get_untracked());
                    self.device.edit(&if here.is_empty() { rows } else { grid::merge(here, rows) });
                    Outcome::Read { summary: summary.render(self.lang), notes: Vec::new(), offers: Vec::new() }
                }
                None => {
                    let message = self.lang.pick(
                        "このファイルは gasdai の履歴として読めません。別のファイルか、壊れているか、新しい版のものです。表示中の履歴はそのままです。",
                        "This is not a history that gasdai can read: it is another kind of file, damaged, or from a newer gasdai. The history shown is unchanged.",
                    );
                    Outcome::Refused { message: message.to_owned(), choices: Vec::new() }
                }
            };
            self.outcome.set(Some(outcome));
        };
        if file.size() > MOST_HISTORY_BYTES {
            return finish(None);
        }
        self.history_reader.set_value(Some(read_as_text(&file, move |text| finish(text.ok()))));
    }

    /// `source` is a file or pasted text.
    pub fn open(self, source: JsValue) {
        let options = vec![("lang".to_owned(), self.lang.pick("ja", "en").into())];
        let serial = self.attempt.get_value().map_or(0, |attempt| attempt.serial);
        self.read(Attempt {
            source,
            options,
            before: grid::read(&self.device.rows.get_untracked()),
            serial,
            put_off: None,
        });
    }

    pub fn choose(self, choice: &Choice) {
        self.read_with(choice, None);
        focus("file");
    }

    fn read_with(self, choice: &Choice, put_off: Option<Outcome>) {
        if let Some(mut attempt) = self.attempt.get_value() {
            attempt.options.retain(|(known, _)| *known != choice.option);
            attempt.options.push((choice.option.clone(), choice.value.as_str().into()));
            self.read(Attempt { put_off, ..attempt });
        }
    }

    fn read(self, mut attempt: Attempt) {
        attempt.serial += 1;
        self.attempt.set_value(Some(attempt.clone()));
        self.outcome.set(Some(Outcome::Pending));
        let is_first_way = attempt.options.iter().all(|(option, _)| option != "contents");
        read_usage(&attempt.source, &Value::Map(attempt.options).to_string(), move |json| {
            // The visitor may have left the page, or opened another file, while this one was read.
            if self.attempt.try_get_value().flatten().is_none_or(|latest| latest.serial != attempt.serial) {
                return;
            }
            let reply = Value::from_json(&json)
                .unwrap_or_else(|error| Value::map([("message", error.message(self.lang).as_str().into())]));
            let outcome = outcome(self.lang, &reply);
            let is_ledger = items(&reply, "notes").iter().any(|note| word(note, "code") == "gas-rows");
            if let Some(question) = attempt.put_off.filter(|_| !is_ledger) {
                self.attempt.update_value(|attempt| attempt.iter_mut().for_each(Attempt::forget_contents));
                return self.outcome.set(Some(question));
            }
            if let Outcome::Refused { choices, .. } = &outcome
                && let Some(amounts) = choices.iter().find(|choice| choice.value == "billed" && is_first_way)
            {
                // Amounts are taken unasked where they are the only reading, or turn out to be an account book's.
                return self.read_with(amounts, (choices.len() > 1).then(|| outcome.clone()));
            }
            if reply.get("rows").is_some() {
                self.device.edit(&grid::merge(attempt.before, items(&reply, "rows").iter().map(cells).collect()));
            }
            self.outcome.set(Some(outcome));
        });
    }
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
    if let Some(fuel) = row.get("fuel") {
        cells.resize(grid::UNIT_PRICE, String::new());
        cells.push(word(fuel, "unitPrice").to_owned());
    }
    cells
}

fn choice(option: &str, value: &str, label: &str) -> Choice {
    Choice { option: option.to_owned(), value: value.to_owned(), label: label.to_owned() }
}

fn outcome(lang: Lang, reply: &Value) -> Outcome {
    let rows = items(reply, "rows");
    let Some((first, last)) = rows.first().zip(rows.last()) else { return refusal(lang, reply) };
    let (used, others): (Vec<_>, Vec<_>) =
        items(reply, "columns").iter().partition(|column| word(column, "index") == word(reply, "usageColumn"));
    let (months, from, to) = (rows.len(), word(first, "month"), word(last, "month"));
    let is_amounts = first.get("usage").is_none();
    let summary = match is_amounts {
        true => msg!(
            "{0}か月分（{1}〜{2}）を読み取りました。金額だけなので、使用量はいまのプランで逆算します。",
            "Read {0} months, {1} to {2}. They are amounts alone, so the usage is worked back on your plan.",
            months,
            from,
            to
        ),
        false => msg!(
            "「{0}」から{1}か月分（{2}〜{3}）を読み取りました。下の表で確かめて、直すこともできます。",
            "Read {1} months, {2} to {3}, from \"{0}\". Check them below, where you can correct them.",
            used.first().map_or("", |column| word(column, "label")),
            months,
            from,
            to
        ),
    };
    let others = others.iter().filter(|_| !is_amounts);
    let columns = Offer {
        prompt: lang.pick("別の列を使用量として読む:", "Read another column as the usage:"),
        choices: others.map(|column| choice("usageColumn", word(column, "index"), word(column, "label"))).collect(),
    };
    let notes = items(reply, "notes");
    let lags = notes.iter().any(|note| word(note, "code") == "payment-dates").then(|| payment_lags(lang));
    Outcome::Read {
        summary: summary.render(lang),
        notes: notes.iter().map(|note| word(note, "message").to_owned()).collect(),
        offers: lags.into_iter().chain([columns]).filter(|offer| !offer.choices.is_empty()).collect(),
    }
}

fn payment_lags(lang: Lang) -> Offer {
    let lags = [
        ("0", lang.pick("支払いと同じ月", "The month of payment")),
        ("1", lang.pick("その前の月", "The month before")),
        ("2", lang.pick("2か月前", "Two months before")),
        ("3", lang.pick("3か月前", "Three months before")),
    ];
    Offer {
        prompt: lang.pick("検針月を変える:", "Change the bill month to:"),
        choices: lags.iter().map(|(months, label)| choice("paymentLag", months, label)).collect(),
    }
}

fn refusal(lang: Lang, reply: &Value) -> Outcome {
    let (field, message) = (word(reply, "field"), word(reply, "message"));
    let message = match word(reply, "code") {
        "load-failed" => lang.pick(
            "ファイルを開けないか、読み取り機能を読み込めませんでした。初めて使うときは通信が必要です。",
            "The file could not be opened, or the reader could not be loaded. It needs a connection the first time.",
        ),
        // The path of an option means nothing here, where buttons stand for the options.
        _ => message.strip_prefix(&[field, ": "].concat()).unwrap_or(message),
    };
    let mut choices: Vec<_> = items(reply, "choices")
        .iter()
        .map(|offer| choice(word(offer, "option"), word(offer, "value"), word(offer, "label")))
        .collect();
    if let (true, "year", Ok(now)) = (choices.is_empty(), field, this_month().parse::<BillMonth>()) {
        choices.extend((0..10).map(|back| (now.year() - back).to_string()).map(|year| choice("year", &year, &year)));
    }
    Outcome::Refused { message: message.to_owned(), choices }
}
