use crate::after_paint::after_paint;
use crate::browser::download;
use crate::components::{
    ByMonth, CarriedOver, ComparisonHeadline, ContractSection, FuelSection, Heading, HistoryEditor, PlanPicker,
    RankAnyway, Ranking, SideBySide, Span,
};
use crate::device::Device;
use gasdai::advice::Comparison;
use gasdai::msg;
use gasdai_import::report;
use gasdai_state::{ComparisonFields, ContractFields, HistoryFields, SlipFields, any_filled};
use gasdai_ui::field::{Checkboxes, TextField};
use gasdai_ui::{Answer, Hint, Sentence, Show, TextList, provide_refusal, use_lang, use_outcome};
use leptos::prelude::*;
use std::sync::Arc;

/// The visitor's own months, and what each plan would have cost.
#[component]
pub fn HistoryPage(
    contract: ContractFields,
    slip: SlipFields,
    comparison: ComparisonFields,
    history: HistoryFields,
    device: Device,
) -> impl IntoView {
    let lang = use_lang();
    let past = use_outcome(contract, slip, move |requests| requests.compare_past(comparison, history));
    let bills = use_outcome(contract, slip, move |requests| requests.past_bills(comparison, history));
    let (refusal, listed, bills) = (provide_refusal(past), after_paint(past), after_paint(bills));
    let has_slip = untrack(|| any_filled(&[slip.fuel.unit_price, slip.billed]));
    let invitation = lang.pick(
        "使用量を入れると、各プランだった場合の金額がここに出ます。",
        "Add your usage, and what each plan would have cost appears here.",
    );
    let headline = |comparison| view! { <ComparisonHeadline comparison span=Span::PastMonths /> };
    let billed = move || {
        let total = listed.read().as_ref().ok()?.billed?;
        let message = msg!("実際の請求額の合計は {0}円 です。", "You were really billed {0} yen in all.", total);
        Some(view! { <p><Sentence text=message.render(lang) /></p> }.into_any())
    };
    let export = move |_| {
        if let Ok(bills) = &*bills.read_untracked() {
            download("gasdai-bills.csv", "text/csv", &report::bills(bills, lang));
        }
    };
    view! {
        <Heading
            title=lang.pick("使用量の履歴", "My history")
            lead=lang.pick(
                "これまでの使用量で、ほかのプランならいくらだったかが分かります。",
                "Load your past usage to see what the other plans would have cost.",
            )
        />
        <SideBySide>
            <div class="result stack">
                <Show when=move || history.has_rows() fallback=move || view! { <p class="answer">{invitation}</p> }>
                    <Answer refusal>{move || past.get().ok().map(headline).into_any()}</Answer>
                    {move || past.get().ok().map(|comparison| view! { <InferredMonths comparison /> }).into_any()}
                </Show>
            </div>
            <div class="ask stack">
                <div class="card">
                    <PlanPicker contract />
                </div>
                <div class="card">
                    <HistoryEditor device contract slip />
                    <HistoryOptions history />
                </div>
                <div class="card more">
                    <ContractSection contract />
                    <CarriedOver slip />
                    {has_slip.then(|| view! { <FuelSection slip /> })}
                </div>
            </div>
            <div class="paper stack">
                <Show when=move || listed.read().is_ok()>
                    <Ranking
                        title=lang.pick("各プランだった場合", "What each plan would have cost")
                        comparison=listed
                        area=contract.area
                        without=comparison.without
                    >
                        <RankAnyway comparison=past tariffs_as_of=history.tariffs_as_of />
                        {move || billed().into_any()}
                    </Ranking>
                    <ByMonth comparison=listed />
                    <Show when=move || bills.read().is_ok()>
                        <div class="actions">
                            <button type="button" class="button" on:click=export>
                                {lang.pick("月ごとの明細をCSVで保存", "Save my bills as CSV")}
                            </button>
                        </div>
                    </Show>
                </Show>
            </div>
        </SideBySide>
    }
}

/// Says beside the answer how many usages were worked back from amounts, and which amounts none gives.
#[component]
fn InferredMonths(comparison: Arc<Comparison>) -> impl IntoView {
    const MOST_NAMED: usize = 3;
    let lang = use_lang();
    let months = comparison.ranking.first().map_or(&[][..], |plan| &plan.months);
    let (inferred, skipped) = (months.iter().filter(|month| month.inferred).count(), &comparison.skipped);
    let mut items = Vec::new();
    if inferred > 0 {
        let message = msg!(
            "{0}か月分の使用量は、請求額からいまのプランで逆算したものです。",
            "Months whose usage is worked back from the amount, on your plan: {0}.",
            inferred
        );
        items.push(message.render(lang));
    }
    if skipped.len() > MOST_NAMED {
        let message = msg!(
            "{0}か月分は、いまのプランでその金額になる使用量がないため除きました（表の各行に理由があります）。プランと検針月を確かめてください。",
            "{0} months are left out, as no usage gives their amount on your plan; each row says why. Check the plan and the bill months.",
            skipped.len()
        );
        items.push(message.render(lang));
    } else {
        items.extend(skipped.iter().map(|row| row.message.clone()));
    }
    view! { <TextList class="notes guesses" items /> }
}

#[component]
fn HistoryOptions(history: HistoryFields) -> impl IntoView {
    let lang = use_lang();
    // Once shown it stays, so that it does not vanish under a visitor who empties it.
    let asks_tariffs = Memo::new(move |shown| shown == Some(&true) || history.tariffs_as_of.is_filled());
    view! {
        <Show when=move || history.has_amounts()>
            <Checkboxes field=history.work_back />
            <Hint text=lang.pick(
                "いまのプランの請求額で、ガス以外の料金を含まない場合に使えます。",
                "For amounts that were billed on this plan, and are for gas alone.",
            ) />
        </Show>
        <TextField
            field=history.since
            hint=lang.pick(
                "任意。乗り換えた月を入れると、前のプランのままだった場合との差が分かります。",
                "Optional. Enter the month that you switched, to see whether it paid against your old plan.",
            )
        />
        <Show when=move || asks_tariffs.get()>
            <TextField
                field=history.tariffs_as_of
                hint=lang.pick("空欄なら、それぞれの月の料金表。", "If empty, each month has its own.")
            />
        </Show>
    }
}
