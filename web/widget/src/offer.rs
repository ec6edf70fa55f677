use crate::settings::Settings;
use gasdai::advice::{Ranked, YearComparison};
use gasdai::{Bill, msg};
use gasdai_ui::ranges::plan_ranges;
use gasdai_ui::words::{cubic_metres, saving, yen};
use gasdai_ui::{Hint, Line, Provenance, Total, use_lang};
use leptos::prelude::*;
use std::sync::Arc;

/// Each ranked plan with its bill for the month, cheapest first.
pub fn offers(year: &YearComparison) -> impl Iterator<Item = (&Ranked, &Bill)> {
    year.comparison
        .ranking
        .iter()
        .filter_map(|ranked| Some((ranked, year.bills.iter().find(|bill| bill.plan == ranked.plan)?)))
}

/// One plan's card.
#[component]
pub fn Offer(
    ranked: Ranked,
    bill: Bill,
    /// The id of the visitor's own plan.
    mine: String,
    /// Whether `mine` only matches their slip, and they have not said so.
    is_supposed: bool,
    settings: Arc<Settings>,
) -> impl IntoView {
    let lang = use_lang();
    let (is_mine, is_offered) = (ranked.plan == mine, settings.offers(&ranked.plan, &mine));
    let name = match is_mine {
        true if is_supposed => msg!("{0}（請求額と一致）", "{0} (matches the amount)", &ranked.name).render(lang),
        true => msg!("{0}（いまのプラン）", "{0} (my plan)", &ranked.name).render(lang),
        false => ranked.name.clone(),
    };
    let month = msg!("{0}分・{1}", "{0}, {1}", bill.month, cubic_metres(lang, bill.usage)).render(lang);
    let source = bill.source;
    let year = msg!("約{0}", "about {0}", yen(lang, ranked.total)).render(lang);
    let gap = ranked.saving.filter(|_| !is_mine).map(|amount| {
        let class = if amount.is_negative() || amount.is_zero() { "" } else { "gain" };
        view! { <Line class label=lang.pick("年間の差", "Against my plan") value=saving(lang, amount) /> }
    });
    let signup = settings.signup_url(&ranked.plan).filter(|_| is_offered).map(|url| {
        let label = settings.signup_label.as_deref().unwrap_or(lang.pick("申し込む", "Sign up")).to_owned();
        view! { <a class="button primary" href=url.as_str().to_owned() rel="noreferrer">{label}</a> }.into_any()
    });
    view! {
        <div class=if is_offered { "offer" } else { "offer current" }>
            <p class="label">{name}</p>
            <Hint text=month />
            <Total bill=Arc::new(bill) />
            <dl class="lines">
                <Line label=lang.pick("1年間", "A year") value=year />
                {gap}
            </dl>
            {plan_ranges(lang, &ranked).map(|text| view! { <Hint text /> })}
            {is_offered.then(|| view! { <Provenance source /> })}
            {signup}
        </div>
    }
}
