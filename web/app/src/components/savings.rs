//! Could the visitor pay less?

use super::PlanMarks;
use gasdai::advice::{Comparison, Ranked};
use gasdai::{Message, Yen, msg};
use gasdai_ui::ranges::{hedged, saving_range};
use gasdai_ui::words::saving;
use gasdai_ui::{Hint, Sentence, StaleTable, Sureness, SurenessMark, use_catalog, use_lang};
use leptos::prelude::*;
use std::sync::Arc;

const MOST_PLANS: usize = 3;

/// The plans that save most. Those on an old table come last, since their saving may be long gone.
fn cheaper(comparison: &Comparison, saving: fn(&Ranked) -> Option<Yen>) -> Vec<(&Ranked, Yen)> {
    let savers = comparison.ranking.iter().filter_map(|plan| Some((plan, saving(plan)?)));
    let (old, recent): (Vec<_>, Vec<_>) = savers
        .filter(|(_, amount)| !amount.is_negative() && !amount.is_zero())
        .partition(|(plan, _)| plan.source.stale);
    recent.into_iter().chain(old).take(MOST_PLANS).collect()
}

/// The coming year on the best plans, against the visitor's own.
#[component]
pub fn YearlySavings(comparison: Arc<Comparison>) -> impl IntoView {
    let lang = use_lang();
    let Some(mine) = comparison.ranking.iter().find(|plan| comparison.baseline.as_ref() == Some(&plan.plan)) else {
        return view! { <p>{lang.pick("このプランとは比べられません。", "This plan cannot be compared.")}</p> }
            .into_any();
    };
    let plans = cheaper(&comparison, |plan| plan.saving);
    let gist = match plans.first() {
        Some(&(best, amount)) => about_best(best, amount, mine),
        None if comparison.ranking.len() == 1 => {
            msg!("この地域には、比べられるプランを収録していません。", "We have no other plan of this area to compare.")
        }
        None => msg!(
            "比べた{0}件の中に、もっと安いプランはありません。",
            "None of the {0} plans that we compared is cheaper.",
            comparison.ranking.len()
        ),
    };
    let basis = msg!(
        "「{0}」との差です。この月の使用量と価格から1年分を推定し、国の補助は除いています。特定のガス機器や電気の契約が必要なプランは入れていません。",
        "Against {0}, over a year inferred from this month's usage and prices, without subsidies. Plans that need certain equipment or an electricity contract are left out.",
        &mine.name
    );
    let row = |&(plan, amount): &(&Ranked, Yen)| {
        let figure = msg!("年 約{0}", "about {0} a year", saving(lang, amount)).render(lang);
        view! { <Saver plan=plan.clone() figure sureness=Sureness::Exact /> }
    };
    view! {
        <p class="gist"><Sentence text=gist.render(lang) /></p>
        <StaleTable source=mine.source plan=mine.name.clone() />
        {(!plans.is_empty()).then(|| view! { <ul class="savers">{plans.iter().map(row).collect_view()}</ul> })}
        <Hint text=basis.render(lang) />
    }
    .into_any()
}

fn about_best(best: &Ranked, amount: Yen, mine: &Ranked) -> Message {
    let may_cost_more = best.saving_range.is_some_and(|range| range.min.is_negative());
    let is_shaky = [best, mine].iter().any(|plan| plan.source.stale || plan.formula_assumed);
    match may_cost_more || is_shaky {
        true => msg!(
            "1年で {0}円ほど安くなるかもしれません。不確かな点があるため、各社の最新の料金を確かめてください。",
            "You might save about {0} yen a year. Some of this is uncertain, so check the retailer's current rates.",
            amount
        ),
        false => msg!("1年で {0}円ほど安くなる見込みです。", "You could save about {0} yen a year.", amount),
    }
}

/// One month on an area's plans, against what was paid for it on a plan that we do not know.
#[component]
pub fn SavingsOnPaid(
    comparison: Arc<Comparison>,
    area: String,
    /// Whether it follows [`YearlySavings`], and so names only the best plan.
    is_aside: bool,
) -> impl IntoView {
    let lang = use_lang();
    let area = use_catalog().info(lang).areas.into_iter().find(|known| known.id == area)?.name;
    let (mut plans, paid) = (cheaper(&comparison, |plan| plan.saving_on_billed), comparison.billed?);
    plans.truncate(if is_aside { 1 } else { MOST_PLANS });
    let gist = match (plans.is_empty(), comparison.ranking.is_empty()) {
        (_, true) => msg!(
            "{0}には、この月を計算できるプランがありません。",
            "No plan of the {0} can be priced for this month.",
            area
        ),
        (true, _) => {
            msg!(
                "{0}に、実際の請求額 {1}円より安いプランは見つかりません。",
                "No plan of the {0} beats the {1} yen that you paid.",
                area,
                paid
            )
        }
        (false, _) => {
            msg!(
                "実際の請求額 {1}円と、{0}のプランを比べました。",
                "Plans of the {0}, against the {1} yen that you paid.",
                area,
                paid
            )
        }
    };
    let row = |&(plan, amount): &(&Ranked, Yen)| {
        let figure = msg!("この月 {0}", "{0} this month", saving(lang, amount)).render(lang);
        view! { <Saver plan=plan.clone() figure sureness=Sureness::of(plan.estimate, plan.margin) shows_range=false /> }
    };
    let caution = lang.pick(
        "請求額にガス以外の料金が入っていると、差はその分だけ小さくなります。",
        "If the amount holds a line that is not gas, the saving is that much smaller.",
    );
    Some(view! {
        {is_aside.then(|| view! { <h3>{lang.pick("一覧にないプランをお使いなら", "If your plan is not listed")}</h3> })}
        <p class=if is_aside { "" } else { "gist" }><Sentence text=gist.render(lang) /></p>
        {(!plans.is_empty()).then(|| view! {
            <ul class="savers">{plans.iter().map(row).collect_view()}</ul>
            <Hint text=caution />
        })}
    })
}

#[component]
fn Saver(plan: Ranked, figure: String, sureness: Sureness, #[prop(default = true)] shows_range: bool) -> impl IntoView {
    let lang = use_lang();
    let range = saving_range(lang, &plan)
        .filter(|_| shows_range)
        .map(|range| msg!("{0}。", "{0}. ", hedged(msg!("幅 {0}", "Range: {0}", range), plan.formula_assumed)));
    let date = (!plan.source.stale).then(|| msg!("{0}時点の料金表。", "Rates as of {0}.", plan.source.confirmed));
    let grounds: String = range.into_iter().chain(date).map(|part| part.render(lang)).collect();
    view! {
        <li>
            <p>
                <span class="label">{plan.name.clone()}</span>
                <span><span class="gain"><Sentence text=figure /></span> " " <SurenessMark sureness /></span>
            </p>
            <Hint text=grounds />
            <StaleTable source=plan.source />
            <PlanMarks ranked=plan />
        </li>
    }
}
