//! Small pieces of markup.

use crate::Form;
use gasdai::billing::{Note, NoteCode};
use gasdai::{Error, Result, msg};
use gasdai_state::Key;
use leptos::prelude::*;

/// Erases a list of views into one.
#[macro_export]
macro_rules! views {
    ($($view:expr),* $(,)?) => { $crate::markup::list(vec![$($view),*]) };
}

pub fn list(views: Vec<AnyView>) -> AnyView {
    views.into_any()
}

pub fn nothing() -> AnyView {
    ().into_any()
}

pub fn maybe(view: Option<AnyView>) -> AnyView {
    view.unwrap_or_else(nothing)
}

pub fn text(text: impl Into<String>) -> AnyView {
    text.into().into_any()
}

/// An element with a class, which may be empty.
pub fn tag(name: &'static str, class: &'static str, content: AnyView) -> AnyView {
    leptos::html::custom(name).attr("class", Some(class).filter(|class| !class.is_empty())).child(content).into_any()
}

pub fn words(name: &'static str, class: &'static str, words: impl Into<String>) -> AnyView {
    tag(name, class, text(words))
}

pub fn hint(hint: impl Into<String>) -> AnyView {
    words("p", "hint", hint)
}

pub fn bullets(class: &'static str, items: Vec<AnyView>) -> AnyView {
    if items.is_empty() {
        return nothing();
    }
    tag("ul", class, list(items.into_iter().map(|item| tag("li", "", item)).collect()))
}

/// Drawn again whenever a signal that it reads changes, so nothing that holds focus or state belongs inside.
pub fn live(draw: impl Fn() -> AnyView + Send + Sync + 'static) -> AnyView {
    let draw: Box<dyn Fn() -> AnyView + Send + Sync> = Box::new(draw);
    draw.into_any()
}

/// Drawn again only when `key` changes, so fields inside keep their focus while the visitor types.
pub fn keyed(
    key: impl Fn() -> String + Send + Sync + 'static,
    draw: impl Fn(&str) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    type Draw = Box<dyn Fn(&str) -> AnyView + Send + Sync>;
    fn erased(key: Box<dyn Fn() -> String + Send + Sync>, draw: Draw) -> AnyView {
        let key = Memo::new(move |_| key());
        live(move || {
            let key = key.get();
            untrack(|| draw(&key))
        })
    }
    erased(Box::new(key), Box::new(draw))
}

pub fn when(
    test: impl Fn() -> bool + Send + Sync + 'static,
    draw: impl Fn() -> AnyView + Send + Sync + 'static,
) -> AnyView {
    keyed(
        move || if test() { "yes".to_owned() } else { String::new() },
        move |shown| if shown.is_empty() { nothing() } else { draw() },
    )
}

/// Draws a result while it is good, and nothing while it is not: an old amount must never pass for a new one.
pub fn if_ok<T: Send + Sync + 'static>(
    result: Memo<Result<T>>,
    draw: impl Fn(&T) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    live(move || result.with(|result| maybe(result.as_ref().ok().map(&draw))))
}

pub fn is_ok<T: Send + Sync + 'static>(result: Memo<Result<T>>) -> impl Fn() -> bool + Send + Sync {
    move || result.with(Result::is_ok)
}

/// The headline of a result, or why there is none. Screen readers announce it.
pub fn answer<T: Send + Sync + 'static>(
    form: Form,
    result: Memo<Result<T>>,
    draw: impl Fn(&T) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    status(
        "answer",
        live(move || result.with(|result| result.as_ref().map_or_else(|error| refusal(form, error), &draw))),
    )
}

pub fn status(class: &'static str, content: AnyView) -> AnyView {
    view! { <div class=class role="status">{content}</div> }.into_any()
}

pub fn refusal(form: Form, error: &Error) -> AnyView {
    let message = match Key::blamed(error) {
        Some(key) if *error.advice() == *Error::missing("").advice() => {
            msg!("{0}を入力してください。", "{0} is required.", key.label(form.lang)).render(form.lang)
        }
        Some(key) => [key.label(form.lang), form.t("：", ": "), &error.advice().render(form.lang)].concat(),
        None => error.message(form.lang),
    };
    words("p", "refusal", message)
}

pub fn estimate_badge(form: Form, estimate: bool) -> AnyView {
    maybe(estimate.then(|| words("span", "badge", form.t("概算", "Estimate"))))
}

/// The notes that put a result in doubt, or the others.
pub fn notes(notes: &[Note], guesses: bool) -> AnyView {
    let is_urgent = |code: NoteCode| code.is_guess() || code == NoteCode::UnitPriceUnusual;
    let chosen = notes.iter().filter(|note| is_urgent(note.code) == guesses).map(|note| text(&note.message));
    bullets(if guesses { "notes guesses" } else { "notes" }, chosen.collect())
}

pub fn button(class: &'static str, label: &'static str, action: impl Fn() + 'static) -> AnyView {
    named_button(class, label, None, Box::new(action))
}

/// A button whose label is a sign, and whose `name` is what a screen reader says.
pub fn named_button(class: &'static str, label: &'static str, name: Option<String>, action: Box<dyn Fn()>) -> AnyView {
    view! { <button type="button" class=class aria-label=name on:click=move |_| action()>{label}</button> }.into_any()
}

/// A link that leaves the site.
pub fn outside_link(class: &'static str, link: &gasdai::plan::Link, label: String) -> AnyView {
    view! { <a class=class href=link.as_str().to_owned() rel="noreferrer">{label}</a> }.into_any()
}

/// Fields that unfold. The section starts open if one of `keys` is filled in, and opens when one is at fault.
pub fn unfold(
    form: Form,
    summary: &'static str,
    keys: &'static [Key],
    draw: impl Fn() -> AnyView + Send + Sync + 'static,
) -> AnyView {
    let open = RwSignal::new(untrack(|| form.read(|inputs| inputs.any_filled(keys))));
    Effect::new(move || {
        if keys.iter().any(|&key| form.fault(key).is_some()) {
            open.set(true);
        }
    });
    details(summary, open, when(move || open.get(), draw))
}

/// A section whose content is drawn only while it is open.
pub fn unfold_lazily(summary: &'static str, draw: impl Fn() -> AnyView + Send + Sync + 'static) -> AnyView {
    let open = RwSignal::new(false);
    details(summary, open, when(move || open.get(), draw))
}

pub fn details(summary: &'static str, open: RwSignal<bool>, content: AnyView) -> AnyView {
    let follow = move |event: leptos::ev::Event| {
        open.set(event_target::<leptos::web_sys::Element>(&event).has_attribute("open"))
    };
    view! {
        <details open=move || open.get() on:toggle=follow>
            <summary>{summary}</summary>
            <div class="unfolded">{content}</div>
        </details>
    }
    .into_any()
}

/// A table whose first column heads each row. It scrolls sideways, by keyboard too, where it does not fit.
pub fn table(caption: &str, headers: Vec<String>, rows: Vec<Vec<String>>) -> AnyView {
    let header = |scope: &'static str, label: String| view! { <th scope=scope>{label}</th> }.into_any();
    let row = |cells: Vec<String>| {
        let cells = cells
            .into_iter()
            .enumerate()
            .map(|(index, cell)| if index == 0 { header("row", cell) } else { words("td", "", cell) });
        tag("tr", "", list(cells.collect()))
    };
    let head = tag("thead", "", tag("tr", "", list(headers.into_iter().map(|label| header("col", label)).collect())));
    let body = tag("tbody", "", list(rows.into_iter().map(row).collect()));
    let table = tag("table", "", views![words("caption", "", caption), head, body]);
    view! { <div class="scroller" role="group" tabindex="0" aria-label=caption.to_owned()>{table}</div> }.into_any()
}
