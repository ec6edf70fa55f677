//! Cost against usage and against the fuel price, each with a slider that reads values off the chart.

mod events;

use super::Card;
use crate::after_paint::after_paint;
use events::{Over, events, whole_usage};
use gasdai::advice::{Curve, Curves, FuelCurvesRequest, UsageCurvesRequest};
use gasdai::{Count, CubicMetres, Lang, Result, Yen, msg};
use gasdai_state::{ComparisonFields, ContractFields, Field, SlipFields};
use gasdai_ui::chart::{Chart, Plot, Series, whole};
use gasdai_ui::field::{Labelled, Radios};
use gasdai_ui::ranges::range;
use gasdai_ui::words::{cubic_metres, saving, yen};
use gasdai_ui::{
    ExcludedPlans, Hint, LazyDisclosure, Line, Outcome, Refusal, Sentence, Show, Sureness, SurenessMark, Table,
    TextList, use_lang, use_outcome,
};
use leptos::prelude::*;
use std::sync::Arc;

#[component]
pub fn Sweeps(
    contract: ContractFields,
    slip: SlipFields,
    comparison: ComparisonFields,
    /// One month's, from which the charts start.
    usage: Memo<Result<CubicMetres>>,
) -> impl IntoView {
    let by_usage = use_outcome(contract, slip, move |requests| {
        let reach = (whole_usage(usage.get()?) * 3 / 2 / 60 + 1) * 60;
        let up_to = Some(Count::new(reach.clamp(120, 1_980).into())?);
        let (scope, month) = (requests.scope(comparison)?, requests.slip.bill_month()?);
        requests.catalog.usage_curves(&UsageCurvesRequest { scope, month, up_to })
    });
    let by_fuel = use_outcome(contract, slip, move |requests| {
        let (scope, month) = (requests.scope(comparison)?, requests.slip.bill_month()?);
        requests.catalog.fuel_curves(&FuelCurvesRequest { scope, month, usage: usage.get()? })
    });
    let (by_usage, by_fuel, scale) = (after_paint(by_usage), after_paint(by_fuel), comparison.scale);
    view! {
        <Sweep over=Over::Usage curves=by_usage cursor=comparison.usage_cursor scale usage>
            <Radios field=scale />
        </Sweep>
        <Sweep over=Over::FuelPrice curves=by_fuel cursor=comparison.fuel_cursor scale usage>
            <Hint text=use_lang().pick(
                "上限のあるプランは、原料価格がそれを超えても値上がりしません。安く見えるプランが、高騰時には高くなることがあります。",
                "A plan with a cap stops rising when fuel passes it, so a plan that looks cheaper can cost more in a spike.",
            ) />
        </Sweep>
    }
}

/// One of the two charts. The children introduce it.
#[component]
fn Sweep(
    over: Over,
    curves: Outcome<Curves>,
    cursor: Field,
    scale: Field,
    usage: Memo<Result<CubicMetres>>,
    children: Children,
) -> impl IntoView {
    let lang = use_lang();
    // The point nearest to the slider, which starts at the month's own usage or price.
    let index = Memo::new(move |_| {
        let Ok(curves) = &*curves.read() else { return 0 };
        let own = match over {
            Over::Usage => usage.get().ok().map(whole_usage),
            Over::FuelPrice => curves.average.map(whole),
        };
        let wanted = cursor.get().parse::<u32>().ok().map(i64::from).or(own).unwrap_or_default();
        (0..curves.at.len()).min_by_key(|&index| (whole(curves.at[index]) - wanted).abs()).unwrap_or_default()
    });
    let drawable = move || curves.get().ok().filter(|curves| !curves.curves.is_empty());
    let chart = move |curves| view! { <SweepChart over curves index as_total=scale.is_filled() /> };
    let readout = move |curves| view! { <Readout over curves index=index.get() usage=usage.get().ok() /> };
    let sentences = move |curves: Arc<Curves>| {
        let items = events(lang, over, &curves).into_iter().map(|(_, sentence)| sentence).collect();
        view! { <TextList class="notes" items /> }
    };
    view! {
        <Card title=over.title(lang)>
            {children()}
            <Show when=move || drawable().is_some()>
                {move || drawable().map(chart).into_any()}
                <Slider over curves cursor index />
                <div class="readout" role="status">{move || drawable().map(readout).into_any()}</div>
                {move || drawable().map(sentences).into_any()}
                <LazyDisclosure summary=lang.pick("表で見る", "Show as a table")>
                    {move || drawable().map(|curves| view! { <SweepTable over curves /> }).into_any()}
                </LazyDisclosure>
            </Show>
            {move || match curves.get() {
                Ok(curves) => view! { <ExcludedPlans plans=curves.excluded.clone() /> }.into_any(),
                Err(error) => view! { <Refusal error /> }.into_any(),
            }}
        </Card>
    }
}

#[component]
fn SweepChart(over: Over, curves: Arc<Curves>, index: Memo<usize>, as_total: bool) -> impl IntoView {
    let lang = use_lang();
    let as_gap = !as_total && curves.curves.len() > 1;
    let series = |curve: &Curve| Series {
        name: curve.name.clone(),
        values: match as_gap {
            true => curve.savings.iter().map(|&saving| -whole(saving)).collect(),
            false => curve.totals.iter().copied().map(whole).collect(),
        },
    };
    let y_label = match curves.curves.first() {
        Some(mine) if as_gap => {
            msg!("「{0}」との差（円/月、下ほど安い）", "Gap from {0} (yen a month; lower is cheaper)", &mine.name)
        }
        _ => msg!("ガス代（円/月）", "Bill (yen a month)"),
    };
    let plot = Plot::Lines {
        at: curves.at.iter().copied().map(whole).collect(),
        marks: events(lang, over, &curves).into_iter().map(|(mark, _)| mark).collect(),
        cursor: Some(index),
    };
    view! {
        <Chart
            title=over.title(lang)
            x_label=over.axis_label(lang)
            y_label=y_label.render(lang)
            series=curves.curves.iter().map(series).collect()
            plot
        />
    }
}

#[component]
fn Slider(over: Over, curves: Outcome<Curves>, cursor: Field, index: Memo<usize>) -> impl IntoView {
    let lang = use_lang();
    let point = move |index: usize| curves.read().as_ref().ok()?.at.get(index).copied();
    let last = move || curves.read().as_ref().map_or(0, |curves| curves.at.len().saturating_sub(1));
    let slide = move |event| {
        let at = event_target_value(&event).parse().ok().and_then(point);
        cursor.set(&at.map(|at| at.to_string()).unwrap_or_default());
    };
    view! {
        <Labelled field=cursor>
            <input
                id=cursor.name()
                type="range"
                max=move || last().to_string()
                // The browser holds the value within `max`, so it is set again with that.
                prop:value=move || index.get().min(last()).to_string()
                aria-valuetext=move || point(index.get()).map(|at| over.point_label(lang, at)).unwrap_or_default()
                on:input=slide
            />
        </Labelled>
    }
}

/// One point's bill. Where it is known to within a few yen, that is the two ends.
fn total_at(lang: Lang, curve: &Curve, index: usize) -> String {
    match curve.ranges.get(index).filter(|_| curve.margin.is_some()) {
        Some(&bounds) => range(lang, bounds),
        None => yen(lang, curve.totals[index]),
    }
}

/// A margin is not marked, since each total then shows its two ends.
fn sureness(curve: &Curve) -> Sureness {
    Sureness::of(curve.estimate && curve.margin.is_none(), None)
}

/// Every plan's bill at the slider's point, cheapest first.
#[component]
fn Readout(over: Over, curves: Arc<Curves>, index: usize, usage: Option<CubicMetres>) -> impl IntoView {
    let lang = use_lang();
    let mut cheapest_first: Vec<&Curve> = Vec::new();
    for curve in &curves.curves {
        let place = cheapest_first.partition_point(|other| other.totals[index] <= curve.totals[index]);
        cheapest_first.insert(place, curve);
    }
    // Every gap rests on the first plan, so its doubt is that of them all.
    let shared = curves.curves.first().map_or(Sureness::Exact, sureness);
    let line = |curve: &Curve| {
        let total = total_at(lang, curve, index);
        let value = match curve.plan == curves.curves[0].plan {
            true => total,
            false => msg!("{0}（{1}）", "{0} ({1})", total, saving(lang, curve.savings[index])).render(lang),
        };
        let label = if shared.is_estimate() { curve.name.clone() } else { sureness(curve).mark(lang, &curve.name) };
        view! { <Line label value /> }
    };
    let (usage, average) = if over == Over::FuelPrice { (usage, curves.average) } else { (None, None) };
    let usage = usage.map(|usage| cubic_metres(lang, usage) + lang.pick("・", ", ")).unwrap_or_default();
    let title = msg!("{0}{1} のとき ", "At {0}{1} ", usage, over.point_label(lang, curves.at[index]));
    let average = average.map(|average| {
        msg!(
            "比較に使っている平均原料価格は {0}円/t です。",
            "The ranking above uses an average of {0} yen/t.",
            average
        )
    });
    view! {
        <p class="label">
            <Sentence text=title.render(lang) />
            <SurenessMark sureness=shared />
        </p>
        <dl class="lines">{cheapest_first.into_iter().map(line).collect_view()}</dl>
        {average.map(|average| view! { <Hint text=average.render(lang) /> })}
    }
}

#[component]
fn SweepTable(over: Over, curves: Arc<Curves>) -> impl IntoView {
    let lang = use_lang();
    let mut headers = vec![over.axis_label(lang).to_owned()];
    headers.extend(curves.curves.iter().map(|curve| sureness(curve).mark(lang, &curve.name)));
    let row = |(index, at): (usize, &Yen)| {
        let mut cells = vec![at.grouped()];
        cells.extend(curves.curves.iter().map(|curve| total_at(lang, curve, index)));
        cells
    };
    view! { <Table caption=over.title(lang) headers rows=curves.at.iter().enumerate().map(row).collect() /> }
}
