//! A table of text boxes that edits one field.

use super::actions;
use crate::browser::focus;
use gasdai::msg;
use gasdai_state::grid::{self, Grid, cell};
use gasdai_state::{Key, Kind};
use gasdai_ui::controls::{TextBox, about};
use gasdai_ui::markup::{hint, keyed, list, live, maybe, named_button, nothing, tag, words};
use gasdai_ui::{Form, views};
use leptos::prelude::*;

pub struct Editor {
    pub key: Key,
    pub columns: Vec<(&'static str, Kind)>,
    pub store: Box<dyn Fn(&Grid) + Send + Sync>,
    /// The row to add after these.
    pub new_row: fn(&Grid) -> Vec<String>,
    /// Something to say under a row.
    pub remark: fn(Form, &[String]) -> Option<String>,
}

#[derive(Clone, Copy)]
struct Table {
    form: Form,
    editor: StoredValue<Editor>,
    grid: Memo<Grid>,
}

pub fn editor(form: Form, editor: Editor) -> AnyView {
    let (key, new_row) = (editor.key, editor.new_row);
    let heads = tag(
        "div",
        "grid-row grid-head",
        list(editor.columns.iter().map(|(label, _)| words("span", "", *label)).collect()),
    );
    let table = Table { form, editor: StoredValue::new(editor), grid: Memo::new(move |_| grid::read(&form.get(key))) };
    let count = move || table.grid.with(Vec::len);
    let rows = keyed(move || count().to_string(), move |_| list((0..count()).map(|index| table.row(index)).collect()));
    let add = move |_| {
        table.change(&|grid| grid.push(new_row(grid)));
        let first_cell = table.id(untrack(count) - 1, "0");
        request_animation_frame(move || focus(&first_cell));
    };
    let add = view! { <button type="button" class="button" id=key.name() on:click=add>{form.t("行を追加", "Add a row")}</button> };
    let content = views![
        words("legend", "", key.label(form.lang)),
        heads,
        rows,
        about(form, key, nothing()),
        actions(add.into_any())
    ];
    tag("fieldset", "field grid", content)
}

impl Table {
    fn key(self) -> Key {
        self.editor.with_value(|editor| editor.key)
    }

    fn id(self, row: usize, part: &str) -> String {
        format!("{}-{row}-{part}", self.key().name())
    }

    fn cells(self, row: usize) -> Vec<String> {
        self.grid.with(|grid| grid.get(row).cloned().unwrap_or_default())
    }

    fn change(self, change: &dyn Fn(&mut Grid)) {
        let mut grid = self.grid.get_untracked();
        change(&mut grid);
        self.editor.with_value(|editor| (editor.store)(&grid));
    }

    fn row(self, row: usize) -> AnyView {
        let (form, columns) = (self.form, self.editor.with_value(|editor| editor.columns.clone()));
        let mut boxes: Vec<_> = columns
            .iter()
            .enumerate()
            .map(|(column, &(label, kind))| self.text_box(row, column, label, kind))
            .collect();
        let remove = move || {
            self.change(&|grid| drop(grid.drain(row..(row + 1).min(grid.len()))));
            focus(self.key().name());
        };
        boxes.push(named_button(
            "step",
            "×",
            Some(msg!("{0}行目を削除", "Remove row {0}", row + 1).render(form.lang)),
            Box::new(remove),
        ));
        let under = move || {
            let cells = self.cells(row);
            let fault =
                columns.iter().enumerate().find_map(|(column, (_, kind))| kind.check(cell(&cells, column)).err());
            let remark = || self.editor.with_value(|editor| (editor.remark)(form, &cells)).map(hint);
            maybe(fault.map(|fault| words("p", "fault", fault.advice().render(form.lang))).or_else(remark))
        };
        views![
            tag("div", "grid-row", list(boxes)),
            view! { <div id=self.id(row, "about")>{live(under)}</div> }.into_any()
        ]
    }

    fn text_box(self, row: usize, column: usize, label: &str, kind: Kind) -> AnyView {
        let value = move || cell(&self.cells(row), column).to_owned();
        let store = move |typed: &str| {
            self.change(&|grid| {
                if let Some(cells) = grid.get_mut(row) {
                    cells.resize(cells.len().max(column + 1), String::new());
                    typed.clone_into(&mut cells[column]);
                }
            });
        };
        TextBox {
            id: self.id(row, &column.to_string()),
            name: Some(msg!("{0}行目 {1}", "Row {0}: {1}", row + 1, label).render(self.form.lang)),
            kind,
            described_by: self.id(row, "about"),
            value: Box::new(value),
            is_invalid: Box::new(move || kind.check(&value()).is_err()),
            store: Box::new(store),
        }
        .draw()
    }
}
