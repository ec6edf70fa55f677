use crate::ranges::{hedged, is_wide, range, rests_on_assumption};
use crate::{Hint, StaleTable, Sureness, SurenessMark, use_lang};
use gasdai::{Bill, msg};
use leptos::prelude::*;
use std::sync::Arc;

/// The amount to pay, large, with all that puts it in doubt.
#[component]
pub fn Total(bill: Arc<Bill>) -> impl IntoView {
    let (lang, sureness) = (use_lang(), Sureness::of(bill.estimate, bill.margin));
    let doubt = match sureness {
        Sureness::Exact => None,
        Sureness::Within(margin) => Some(msg!(
            "推計した価格で計算しています。そのための誤差は{0}円以内です。",
            "This uses a derived price, which puts it at most {0} yen off.",
            margin
        )),
        Sureness::Estimate => bill.range.filter(is_wide).map(|bounds| {
            hedged(msg!("ありうる幅 {0}", "Possible range: {0}", range(lang, bounds)), rests_on_assumption(&bill))
        }),
    };
    view! {
        <p class="amount">
            <span class="unbroken"><strong>{bill.total.grouped()}</strong> {lang.pick("円", " yen")}</span>
            " "
            <SurenessMark sureness />
        </p>
        {doubt.map(|doubt| view! { <Hint text=doubt.render(lang) /> })}
        <StaleTable source=bill.source />
    }
}
