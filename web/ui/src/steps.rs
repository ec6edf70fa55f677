use crate::{Badge, Hint, Sentence, use_lang};
use gasdai::billing::{Step, StepId};
use gasdai::{Lang, Yen};
use leptos::prelude::*;

/// Every step of a bill, with its working and its clause of the tariff.
#[component]
pub fn Steps(steps: Vec<Step>) -> impl IntoView {
    view! { <ol class="steps">{steps.into_iter().map(|step| view! { <StepItem step /> }).collect_view()}</ol> }
}

#[component]
fn StepItem(step: Step) -> impl IntoView {
    let lang = use_lang();
    // A formula that is one number says nothing that the value does not.
    let is_bare = !step.formula.contains(' ') && step.formula.is_ascii();
    let working = match (&step.rounding, is_bare) {
        (Some(rounding), true) => Some([&step.formula, " → ", rounding].concat()),
        (Some(rounding), false) => Some([&step.formula, " = ", &digits(step.before), " → ", rounding].concat()),
        (None, _) => (!is_bare).then_some(step.formula),
    };
    view! {
        <li>
            <p class="step-head">
                <span>{step.label} " " {step.assumed.then(|| view! { <Badge label=lang.pick("仮定", "Assumed") /> })}</span>
                <strong>{digits(step.after)} <span class="unit">{unit(lang, step.id)}</span></strong>
            </p>
            {working.map(|working| view! { <p class="working"><Sentence text=working /></p> }.into_any())}
            <Hint text=step.clause />
        </li>
    }
}

fn unit(lang: Lang, id: StepId) -> &'static str {
    use StepId::*;
    match id {
        Usage | SplitUsage | Table => " m³",
        Days | SuspendedDays => lang.pick(" 日", " days"),
        FuelPrice | Average | Cap | Difference => lang.pick(" 円/t", " yen/t"),
        Adjustment | Subsidy | AdjustedUnitPrice | UnitPrice => lang.pick(" 円/m³", " yen/m³"),
        BasicCharge | UsageCharge | Discount | Charge | BeforeTax | Total | Tax => lang.pick(" 円", " yen"),
    }
}

/// A quotient that never ends is cut, never rounded, and says so.
fn digits(value: Yen) -> String {
    const MOST_DECIMALS: usize = 8;
    let all = value.grouped();
    match all.find('.').and_then(|point| all.split_at_checked(point + 1 + MOST_DECIMALS)) {
        Some((shown, rest)) if !rest.is_empty() => [shown, "…"].concat(),
        _ => all,
    }
}
