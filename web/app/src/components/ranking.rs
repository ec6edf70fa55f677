use super::{Card, NeedFilter, PlanMarks, RouteLink};
use crate::browser::download;
use gasdai::advice::{Comparison, Ranked};
use gasdai::billing::NoteCode;
use gasdai::msg;
use gasdai_import::report;
use gasdai_state::{Field, OWN_PLAN, Route};
use gasdai_ui::ranges::plan_ranges;
use gasdai_ui::words::{saving, yen};
use gasdai_ui::{
    Badge, Disclosure, ExcludedPlans, Hint, Notes, Outcome, Sentence, StaleTable, Sureness, SurenessMark, Warnings,
    use_lang,
};
use leptos::prelude::*;
use std::sync::Arc;

/// More notes than this are folded away.
const MOST_NOTES_SHOWN: usize = 3;

/// Every plan, cheapest first. The children say what the ranking rests on.
#[component]
pub fn Ranking(
    title: &'static str,
    comparison: Outcome<Comparison>,
    /// With `without`, for the filter by what plans need. A static page has none.
    #[prop(optional)]
    area: Option<Field>,
    #[prop(optional)] without: Option<Field>,
    children: Children,
) -> impl IntoView {
    let (lang, notes_open) = (use_lang(), RwSignal::new(false));
    let plans = move || -> Vec<String> {
        comparison.read().iter().flat_map(|comparison| &comparison.ranking).map(|ranked| ranked.plan.clone()).collect()
    };
    let small_print = move |comparison: Arc<Comparison>| view! { <SmallPrint comparison open=notes_open /> };
    let export = move |_| {
        if let Ok(comparison) = &*comparison.read_untracked() {
            download("gasdai-comparison.csv", "text/csv", &report::comparison(comparison, lang));
        }
    };
    view! {
        <Card title>
            {area.zip(without).map(|(area, without)| view! { <NeedFilter area without /> })}
            <ol class="ranking">
                <For each=plans key=String::clone let:plan>
                    <RankingItem comparison plan />
                </For>
            </ol>
            {move || comparison.get().ok().map(|all| view! { <ExcludedPlans plans=all.excluded.clone() /> }).into_any()}
            {children()}
            {move || comparison.get().ok().map(small_print).into_any()}
            <div class="actions">
                <button type="button" class="button" on:click=export>
                    {lang.pick("比較をCSVで保存", "Save the comparison as CSV")}
                </button>
            </div>
        </Card>
    }
}

#[component]
fn RankingItem(comparison: Outcome<Comparison>, plan: String) -> impl IntoView {
    let row = move || {
        let Comparison { ranking, baseline, .. } = &*comparison.get().ok()?;
        let ranked = ranking.iter().find(|ranked| ranked.plan == plan)?.clone();
        let place = 1 + ranking.iter().filter(|other| other.total < ranked.total).count();
        Some(view! { <RankedPlan ranked place is_mine=baseline.as_ref() == Some(&plan) /> })
    };
    view! { <li>{move || row().into_any()}</li> }
}

#[component]
fn RankedPlan(ranked: Ranked, place: usize, is_mine: bool) -> impl IntoView {
    let lang = use_lang();
    let name = match ranked.plan == OWN_PLAN {
        true => ranked.name.clone().into_any(),
        false => view! { <RouteLink to=Route::Plan(ranked.plan.clone()) label=ranked.name.clone() /> }.into_any(),
    };
    let standing = match ranked.saving {
        _ if is_mine => {
            Some(view! { <Badge class="badge plain" label=lang.pick("いまのプラン", "My plan") /> }.into_any())
        }
        Some(amount) => {
            let class = if amount.is_negative() || amount.is_zero() { "" } else { "gain" };
            Some(view! { <span class=class><Sentence text=saving(lang, amount) /></span> }.into_any())
        }
        None => ranked.saving_on_billed.map(|amount| {
            let text = msg!("実際の請求より {0}", "{0} than you were billed", saving(lang, amount)).render(lang);
            let same = lang.pick("実際の請求と同じ", "as you were billed").to_owned();
            view! { <span><Sentence text=if amount.is_zero() { same } else { text } /></span> }.into_any()
        }),
    };
    let confirmed = (ranked.plan != OWN_PLAN && !ranked.source.stale)
        .then(|| msg!("料金表は{0}分まで確認", "Rates last confirmed for {0}", ranked.source.confirmed).render(lang));
    view! {
        <span class="place">{place.to_string()}</span>
        <div>
            <p class="label">{name}</p>
            <p class="figures">
                <span>
                    <strong class="unbroken">{yen(lang, ranked.total)}</strong>
                    " "
                    <SurenessMark sureness=Sureness::of(ranked.estimate, ranked.margin) />
                </span>
                {standing}
            </p>
            <PlanMarks ranked=ranked.clone() />
            {plan_ranges(lang, &ranked).map(|text| view! { <Hint text /> })}
            {confirmed.map(|text| view! { <Hint text /> })}
            <StaleTable source=ranked.source />
        </div>
    }
}

#[component]
fn SmallPrint(comparison: Arc<Comparison>, open: RwSignal<bool>) -> impl IntoView {
    let (lang, mut notes) = (use_lang(), comparison.notes.clone());
    // Each plan's row says that already.
    notes.retain(|note| note.code != NoteCode::TableOld);
    let is_long = notes.len() > MOST_NOTES_SHOWN;
    let estimate = comparison.ranking.iter().any(|plan| Sureness::of(plan.estimate, plan.margin).is_estimate());
    let all = view! {
        <Warnings notes=notes.clone() estimate />
        <Notes notes estimate />
    }
    .into_any();
    let summary = match estimate {
        true => lang.pick("概算の理由と注記", "Why it is an estimate, and other notes"),
        false => lang.pick("注記", "Notes"),
    };
    if is_long { view! { <Disclosure summary open>{all}</Disclosure> }.into_any() } else { all }
}
