use crate::browser::focus;
use gasdai::msg;
use gasdai_state::grid::{self, Grid, cell};
use gasdai_state::{Field, Kind};
use gasdai_ui::field::{Description, TextInput};
use gasdai_ui::{Hint, use_lang};
use leptos::prelude::*;

/// Each column's place among a row's cells, its label and its kind.
type Columns = Vec<(usize, &'static str, Kind)>;
type Remark = Callback<Vec<String>, Option<String>>;

/// A table of text boxes that edits one field.
#[component]
pub fn GridEditor(
    field: Field,
    columns: Columns,
    on_change: Callback<Grid>,
    /// The row to add after these.
    #[prop(default = |_| Vec::new())]
    new_row: fn(&Grid) -> Vec<String>,
    /// Something to say under a row.
    #[prop(optional)]
    remark: Option<Remark>,
) -> impl IntoView {
    let lang = use_lang();
    let cells = Cells { field, grid: Memo::new(move |_| grid::read(&field.get())), on_change };
    let add = move |_| {
        let first_cell = cells.id(cells.grid.read_untracked().len(), "0");
        cells.change(|grid| grid.push(new_row(grid)));
        request_animation_frame(move || focus(&first_cell));
    };
    let headings = columns.iter().map(|(_, label, _)| view! { <span>{*label}</span> }.into_any()).collect_view();
    let class = if columns.len() > 3 { "field grid four" } else { "field grid" };
    view! {
        <fieldset class=class>
            <legend>{field.label(lang)}</legend>
            <div class="grid-row grid-head">
                {headings}
            </div>
            <For each=move || 0..cells.grid.read().len() key=|row| *row let:row>
                <GridRow cells row columns=columns.clone() remark />
            </For>
            <Description field />
            <div class="actions">
                <button type="button" class="button" id=field.name() on:click=add>
                    {lang.pick("行を追加", "Add a row")}
                </button>
            </div>
        </fieldset>
    }
}

#[component]
fn GridRow(cells: Cells, row: usize, columns: Columns, remark: Option<Remark>) -> impl IntoView {
    let lang = use_lang();
    // A key in one row leaves the other rows' boxes alone, and their remarks, which can take a calculation.
    let texts = Memo::new(move |_| cells.row(row));
    let text_box = |&(column, label, kind): &(usize, &str, Kind)| {
        let value = move || cell(&texts.read(), column).to_owned();
        view! {
            <TextInput
                id=cells.id(row, &column.to_string())
                kind
                name=msg!("{0}行目 {1}", "Row {0}: {1}", row + 1, label).render(lang)
                described_by=cells.id(row, "about")
                value
                invalid=move || kind.check(&value()).is_err()
                on_input=move |text: &str| cells.set(row, column, text)
            />
        }
    };
    let remove = move |_| {
        cells.change(|grid| drop(grid.drain(row..(row + 1).min(grid.len()))));
        focus(cells.field.name());
    };
    let text_boxes = columns.iter().map(text_box).collect_view();
    let fault_or_remark = move || {
        let texts = texts.get();
        match columns.iter().find_map(|&(column, _, kind)| kind.check(cell(&texts, column)).err()) {
            Some(fault) => view! { <p class="fault">{fault.advice().render(lang)}</p> }.into_any(),
            None => remark.and_then(|remark| remark.run(texts)).map(|text| view! { <Hint text /> }).into_any(),
        }
    };
    view! {
        <div class="grid-row">
            {text_boxes}
            <button
                type="button"
                class="step"
                aria-label=msg!("{0}行目を削除", "Remove row {0}", row + 1).render(lang)
                on:click=remove
            >
                "×"
            </button>
        </div>
        <div id=cells.id(row, "about")>{move || fault_or_remark()}</div>
    }
}

#[derive(Clone, Copy)]
struct Cells {
    field: Field,
    grid: Memo<Grid>,
    on_change: Callback<Grid>,
}

impl Cells {
    fn id(self, row: usize, part: &str) -> String {
        format!("{}-{row}-{part}", self.field.name())
    }

    fn row(self, row: usize) -> Vec<String> {
        self.grid.read().get(row).cloned().unwrap_or_default()
    }

    fn change(self, change: impl FnOnce(&mut Grid)) {
        let mut grid = self.grid.get_untracked();
        change(&mut grid);
        self.on_change.run(grid);
    }

    fn set(self, row: usize, column: usize, text: &str) {
        self.change(|grid| {
            if let Some(cells) = grid.get_mut(row) {
                cells.resize(cells.len().max(column + 1), String::new());
                text.clone_into(&mut cells[column]);
            }
        });
    }
}
