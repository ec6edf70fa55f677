use leptos::prelude::*;

/// Text in which no line breaks inside an amount, or between an amount and its 円.
#[component]
pub fn Sentence(#[prop(into)] text: String) -> impl IntoView {
    let (mut pieces, mut rest) = (Vec::new(), text.as_str());
    while let Some((before, amount, after)) = first_amount(rest) {
        pieces.push(before.to_owned().into_any());
        pieces.push(view! { <span class="unbroken">{amount.to_owned()}</span> }.into_any());
        rest = after;
    }
    pieces.push(rest.to_owned().into_any());
    pieces
}

/// Splits around the first figure that has 円 or "yen" after it.
fn first_amount(text: &str) -> Option<(&str, &str, &str)> {
    let mut start = 0;
    for (at, letter) in text.char_indices() {
        if letter.is_ascii_digit() || matches!(letter, ',' | '.' | '±' | '+' | '-' | '−') {
            continue;
        }
        let rest = text.get(at..)?;
        let unit = ["円", " yen"].into_iter().find(|unit| start < at && rest.starts_with(unit));
        if let Some(end) = unit.map(|unit| at + unit.len()) {
            return Some((text.get(..start)?, text.get(start..end)?, text.get(end..)?));
        }
        start = at + letter.len_utf8();
    }
    None
}
