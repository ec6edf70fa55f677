//! Cost against usage and against the fuel price, each with a slider that reads values off the chart.

use super::card;
use crate::chart::{Chart, Mark, Series, whole};
use gasdai::advice::{Crossing, Curve, Curves, FuelCurvesRequest, UsageCurvesRequest};
use gasdai::{Count, CubicMetres, Message, Result, Yen, msg};
use gasdai_state::{Inputs, Key};
use gasdai_ui::bill::{excluded, line};
use gasdai_ui::controls::{labelled, options, radios};
use gasdai_ui::markup::{
    bullets, estimate_badge, hint, if_ok, list, live, maybe, nothing, refusal, status, table, tag, text, unfold_lazily,
    when, words,
};
use gasdai_ui::words::{cubic_metres, saving, yen};
use gasdai_ui::{Form, views};
use leptos::prelude::*;

/// One of the two charts.
#[derive(Clone, Copy)]
struct Sweep {
    form: Form,
    title: &'static str,
    x_label: &'static str,
    cursor: Key,
    curves: Memo<Result<Curves>>,
    usage: Memo<Result<CubicMetres>>,
}

/// `usage` is one month's, from which the charts start.
pub fn sections(form: Form, usage: Memo<Result<CubicMetres>>) -> AnyView {
    let by_usage = form.compute(move |inputs: &Inputs| {
        let reach = (whole_usage(usage.get()?) * 3 / 2 / 60 + 1) * 60;
        let up_to = Some(Count::new(reach.clamp(120, 1_980).into())?);
        inputs.catalog.usage_curves(&UsageCurvesRequest { scope: inputs.scope()?, month: inputs.month()?, up_to })
    });
    let by_fuel = form.compute(move |inputs: &Inputs| {
        inputs.catalog.fuel_curves(&FuelCurvesRequest {
            scope: inputs.scope()?,
            month: inputs.month()?,
            usage: usage.get()?,
        })
    });
    let scales = options(form, &[("", "いまのプランとの差", "The gap from my plan"), ("total", "料金", "The bill")]);
    let (title, x_label) =
        (form.t("使用量とガス代", "Cost against usage"), form.t("1か月の使用量（m³）", "Usage in a month (m³)"));
    let first = Sweep { form, title, x_label, cursor: Key::UsageCursor, curves: by_usage, usage };
    let (title, x_label) = (
        form.t("原料価格が変わったら", "If the fuel price changes"),
        form.t("平均原料価格（円/t）", "Average raw-material price (yen/t)"),
    );
    let second = Sweep { title, x_label, cursor: Key::FuelCursor, curves: by_fuel, ..first };
    let caps = hint(form.t(
        "上限のあるプランは、原料価格がそれを超えても値上がりしません。安く見えるプランが、高騰時には高くなることがあります。",
        "A plan with a cap stops rising when fuel passes it, so a plan that looks cheaper can cost more in a spike.",
    ));
    views![first.section(radios(form, Key::Scale, scales)), second.section(caps)]
}

fn whole_usage(usage: CubicMetres) -> i64 {
    usage.get().trunc().mantissa() as i64
}

impl Sweep {
    fn is_fuel(self) -> bool {
        self.cursor == Key::FuelCursor
    }

    fn point_label(self, at: Yen) -> String {
        if self.is_fuel() { yen(self.form.lang, at) + "/t" } else { cubic_metres(self.form.lang, at) }
    }

    /// The point nearest to the slider, which starts at the month's own usage or price.
    fn index(self, curves: &Curves) -> usize {
        let own = if self.is_fuel() { curves.average.map(whole) } else { self.usage.get().ok().map(whole_usage) };
        let wanted = self.form.get(self.cursor).parse::<u32>().ok().map(i64::from).or(own).unwrap_or_default();
        (0..curves.at.len()).min_by_key(|&index| (whole(curves.at[index]) - wanted).abs()).unwrap_or_default()
    }

    fn section(self, introduction: AnyView) -> AnyView {
        let Self { form, curves, .. } = self;
        let has_curves = move || curves.with(|curves| curves.as_ref().is_ok_and(|curves| !curves.curves.is_empty()));
        let body = move || {
            views![
                if_ok(curves, move |curves| self.chart(curves)),
                self.slider(),
                status("readout", if_ok(curves, move |curves| self.readout(curves))),
                if_ok(curves, move |curves| bullets(
                    "notes",
                    self.events(curves).into_iter().map(|(_, _, message)| text(message.render(form.lang))).collect()
                )),
                unfold_lazily(form.t("表で見る", "Show as a table"), move || if_ok(curves, move |curves| self
                    .table(curves))),
            ]
        };
        let left_out = live(move || {
            curves.with(|curves| {
                curves.as_ref().map_or_else(|error| refusal(form, error), |curves| excluded(form, &curves.excluded))
            })
        });
        card(self.title, views![introduction, when(has_curves, body), left_out])
    }

    /// Where something happens, a word for the chart, and a sentence.
    fn events(self, curves: &Curves) -> Vec<(i64, &'static str, Message)> {
        let form = self.form;
        let name = |id: &str| curves.curves.iter().find(|curve| curve.plan == id).map_or("", |curve| &curve.name);
        let last = curves.at.last().copied().map_or(0, whole);
        let mut events = Vec::new();
        // Plans that do the same thing at the same point share a sentence.
        let listed = |names: Vec<&str>| names.join(form.t("」「", ", "));
        for (index, crossing) in curves.crossings.iter().enumerate() {
            let alike = |other: &&Crossing| (other.at, &other.dearer) == (crossing.at, &crossing.dearer);
            if !curves.crossings[..index].iter().any(|other| alike(&other)) {
                let cheaper = listed(curves.crossings.iter().filter(alike).map(|other| name(&other.cheaper)).collect());
                let message = msg!(
                    "{0} から、「{2}」は「{1}」より高くなります。",
                    "From {0}, {2} costs more than {1}.",
                    self.point_label(crossing.at),
                    cheaper,
                    name(&crossing.dearer)
                );
                events.push((whole(crossing.at), form.t("逆転", "Break-even"), message));
            }
        }
        for (index, curve) in curves.curves.iter().enumerate() {
            for jump in curve.jumps.iter().filter(|_| !self.is_fuel()) {
                events.push((
                    whole_usage(jump.usage),
                    form.t("段差", "Jump"),
                    msg!("「{0}」：{1}", "{0}: {1}", &curve.name, gasdai_ui::words::jump(*jump)),
                ));
            }
            let is_first = curves.curves[..index].iter().all(|other| other.cap != curve.cap);
            if let Some(cap) = curve.cap.filter(|_| self.is_fuel() && is_first) {
                let capped = listed(
                    curves
                        .curves
                        .iter()
                        .filter(|other| other.cap == curve.cap)
                        .map(|other| other.name.as_str())
                        .collect(),
                );
                events.push((
                    whole(cap),
                    form.t("上限", "Cap"),
                    msg!("「{0}」の上限は {1}円/t です。", "A cap of {1} yen/t applies to {0}.", capped, cap),
                ));
            }
        }
        events.retain(|(at, ..)| *at <= last);
        events
    }

    fn chart(self, curves: &Curves) -> AnyView {
        let form = self.form;
        let Some(first) = curves.curves.first() else { return nothing() };
        let as_gap = form.get(Key::Scale).is_empty() && curves.curves.len() > 1;
        let series = |curve: &Curve| Series {
            name: curve.name.clone(),
            values: if as_gap {
                curve.savings.iter().map(|&saving| -whole(saving)).collect()
            } else {
                curve.totals.iter().copied().map(whole).collect()
            },
        };
        let gap_label =
            msg!("「{0}」との差（円/月、下ほど安い）", "Gap from {0} (yen a month; lower is cheaper)", &first.name)
                .render(form.lang);
        let y_label = if as_gap { &gap_label } else { form.t("ガス代（円/月）", "Bill (yen a month)") };
        let chart = Chart {
            title: self.title,
            x_label: self.x_label,
            y_label,
            series: curves.curves.iter().map(series).collect(),
        };
        let marks: Vec<_> = self.events(curves).into_iter().map(|(at, label, _)| Mark { at, label }).collect();
        chart.lines(&curves.at.iter().copied().map(whole).collect::<Vec<_>>(), &marks, self.index(curves))
    }

    fn slider(self) -> AnyView {
        let Self { form, cursor, curves, .. } = self;
        let of_curves =
            move |read: &dyn Fn(&Curves) -> Option<String>| curves.with(|curves| read(curves.as_ref().ok()?));
        let moved = move |event: leptos::ev::Event| {
            let at = of_curves(&|curves| {
                Some(curves.at.get(event_target_value(&event).parse::<usize>().ok()?)?.to_string())
            });
            form.set(cursor, &at.unwrap_or_default());
        };
        let input = view! {
            <input
                id=cursor.name()
                type="range"
                max=move || of_curves(&|curves| Some(curves.at.len().saturating_sub(1).to_string()))
                prop:value=move || of_curves(&|curves| Some(self.index(curves).to_string()))
                aria-valuetext=move || of_curves(&|curves| Some(self.point_label(*curves.at.get(self.index(curves))?)))
                on:input=moved
            />
        };
        labelled(form, cursor, input.into_any(), nothing())
    }

    fn readout(self, curves: &Curves) -> AnyView {
        let (form, index) = (self.form, self.index(curves));
        let mut cheapest_first: Vec<&Curve> = Vec::new();
        for curve in &curves.curves {
            cheapest_first
                .insert(cheapest_first.partition_point(|other| other.totals[index] <= curve.totals[index]), curve);
        }
        let row = |curve: &&Curve| {
            let gap = Some(saving(form.lang, curve.savings[index])).filter(|_| curve.plan != curves.curves[0].plan);
            let total = yen(form.lang, curve.totals[index]);
            line(
                "",
                &curve.name,
                gap.map_or(total.clone(), |gap| msg!("{0}（{1}）", "{0} ({1})", total, gap).render(form.lang)),
            )
        };
        let usage = self
            .usage
            .get()
            .ok()
            .filter(|_| self.is_fuel())
            .map(|usage| cubic_metres(form.lang, usage) + form.t("・", ", "));
        let title = msg!("{0}{1} のとき ", "At {0}{1} ", usage.unwrap_or_default(), self.point_label(curves.at[index]))
            .render(form.lang);
        let own = curves.average.filter(|_| self.is_fuel()).map(|average| {
            hint(
                msg!(
                    "比較に使っている平均原料価格は {0}円/t です。",
                    "The ranking above uses an average of {0} yen/t.",
                    average
                )
                .render(form.lang),
            )
        });
        views![
            tag("p", "label", views![words("span", "", title), estimate_badge(form, curves.estimate)]),
            tag("dl", "lines", list(cheapest_first.iter().map(row).collect())),
            maybe(own),
        ]
    }

    fn table(self, curves: &Curves) -> AnyView {
        let headers =
            [self.x_label.to_owned()].into_iter().chain(curves.curves.iter().map(|curve| curve.name.clone())).collect();
        let row = |(index, at): (usize, &Yen)| {
            [at.grouped()]
                .into_iter()
                .chain(curves.curves.iter().map(|curve| yen(self.form.lang, curve.totals[index])))
                .collect()
        };
        table(self.title, headers, curves.at.iter().enumerate().map(row).collect())
    }
}
