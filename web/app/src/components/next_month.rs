use super::why_this_much::is_priced;
use gasdai::advice::{Change, Outlook};
use gasdai::billing::NoteCode;
use gasdai::{BillMonth, msg};
use gasdai_ui::chart::PriceTrend;
use gasdai_ui::{Hint, Sentence, Sureness, SurenessMark, use_lang};
use leptos::prelude::*;
use std::sync::Arc;

/// The unit price of the month after `month`, and of the two years before.
#[component]
pub fn NextMonth(outlook: Arc<Outlook>, month: BillMonth) -> impl IntoView {
    let lang = use_lang();
    let next = outlook.to_next_month.clone().filter(is_priced);
    let mut prices = outlook.unit_prices.clone();
    prices.retain(|price| price.month <= month || next.is_some());
    let has_trend =
        prices.len() > 1 && prices.iter().any(|price| !Sureness::of(price.estimate, price.margin).is_estimate());
    let unknown = msg!(
        "{0}分の単価は、まだ分かりません。計算に必要な価格のデータがないためです。",
        "The unit price for {0} is not known yet: we lack the prices that set it.",
        month.plus(1)
    );
    view! {
        {match next {
            Some(change) => view! { <NextPrice change /> }.into_any(),
            None => view! { <p class="gist">{unknown.render(lang)}</p> }.into_any(),
        }}
        {has_trend.then(|| view! { <PriceTrend prices month /> })}
    }
}

#[component]
fn NextPrice(change: Change) -> impl IntoView {
    let (lang, Change { before, after, .. }) = (use_lang(), &change);
    // Not the total's sureness: at a small usage the total is sure even where the price is not.
    let guesses: Vec<_> = after.notes.iter().map(|note| note.code).filter(|code| code.is_guess()).collect();
    let is_fixed =
        guesses.iter().all(|code| matches!(code, NoteCode::FuelDerived | NoteCode::CapUnknown)) && after.is_firm();
    let price = match (is_fixed, guesses.is_empty()) {
        (true, true) => msg!("{0}円", "{0} yen", after.unit_price),
        (true, false) => msg!("約{0}円", "about {0} yen", after.unit_price),
        (false, _) => msg!("{0}円ほどの見込み", "expected to be about {0} yen", after.unit_price),
    };
    let basis = match is_fixed {
        true => lang.pick(
            "単価は数か月前の輸入価格で決まるため、先に分かります。",
            "Import prices of some months ago set it, so it is known ahead.",
        ),
        false => lang.pick(
            "輸入価格の動きからの見込みで、確定した単価ではありません。",
            "This follows the import prices, and is not a confirmed price.",
        ),
    };
    let sentence = msg!(
        "{0}分の単価は、1m³あたり {1}です（{2}分は {3}円）。",
        "One m³ in {0} is {1}, against {3} yen in {2}.",
        after.month,
        price,
        before.month,
        before.unit_price
    );
    let total = match change.difference {
        same if same.is_zero() => {
            msg!("同じ使用量なら、請求額は変わりません。", "At the same usage the bill stays the same.")
        }
        fall if fall.is_negative() => {
            msg!("同じ使用量なら、{0}円 安くなります。", "At the same usage you pay {0} yen less.", fall.abs())
        }
        rise => msg!("同じ使用量なら、{0}円 高くなります。", "At the same usage you pay {0} yen more.", rise),
    };
    let subsidy = match change.subsidy {
        same if same.is_zero() => None,
        more if more.is_negative() => {
            Some(msg!("国の補助が {0}円 増える分を含みます。", "That is with {0} yen more of subsidy.", more.abs()))
        }
        less => Some(msg!("国の補助が {0}円 減る分を含みます。", "That is with {0} yen less of subsidy.", less)),
    };
    let remarks: Vec<_> = subsidy.map(|text| text.render(lang)).into_iter().chain([basis.to_owned()]).collect();
    view! {
        <p class="gist"><Sentence text=sentence.render(lang) /></p>
        <p>
            <Sentence text=total.render(lang) /> " " <SurenessMark sureness=Sureness::of(change.estimate, change.margin) />
        </p>
        <Hint text=remarks.join(lang.pick("", " ")) />
    }
}
