//! Line and bar charts in SVG. Everything is placed by percentages, so text keeps its size at any width.

mod axis;

use axis::{Axis, FULL, percent, tick_label};
use gasdai::Yen;
use gasdai_ui::markup::{bullets, hint, list, tag, text, words};
use gasdai_ui::views;
use leptos::prelude::*;

/// Labels on marks need this much of the width between them.
const LABEL_ROOM: i64 = FULL / 7;
const SERIES_CLASSES: [&str; 6] = ["series-0", "series-1", "series-2", "series-3", "series-4", "series-5"];

/// A whole-yen amount as a coordinate.
pub fn whole(amount: Yen) -> i64 {
    amount.get().trunc().mantissa() as i64
}

pub struct Series {
    pub name: String,
    pub values: Vec<i64>,
}

pub struct Mark {
    pub at: i64,
    pub label: &'static str,
}

pub struct Chart<'a> {
    pub title: &'a str,
    pub x_label: &'a str,
    pub y_label: &'a str,
    pub series: Vec<Series>,
}

fn series_class(index: usize) -> &'static str {
    SERIES_CLASSES[index % SERIES_CLASSES.len()]
}

fn rule(class: &'static str, [x1, y1, x2, y2]: [i64; 4]) -> AnyView {
    view! { <line class=class x1=percent(x1) y1=percent(y1) x2=percent(x2) y2=percent(y2) /> }.into_any()
}

fn label(class: &'static str, x: i64, y: i64, label: String) -> AnyView {
    view! { <text class=class x=percent(x) y=percent(y)>{label}</text> }.into_any()
}

fn block(class: &'static str, [x, y, width, height]: [i64; 4]) -> AnyView {
    view! { <rect class=class x=percent(x) y=percent(y) width=percent(width) height=percent(height) /> }.into_any()
}

fn graphic(class: &'static str, name: Option<String>, content: AnyView) -> AnyView {
    let (role, hidden) = (name.as_ref().map(|_| "img"), name.is_none().then_some("true"));
    view! { <svg class=class role=role aria-label=name aria-hidden=hidden>{content}</svg> }.into_any()
}

/// A bar left or right of the middle, for a value that stands beside it in text.
pub fn signed_bar(value: i64, largest: i64) -> AnyView {
    let length = value.abs() * FULL / 2 / largest.max(1);
    let (class, x) = if value < 0 { ("fall", FULL / 2 - length) } else { ("rise", FULL / 2) };
    graphic(
        "signed-bar",
        None,
        views![block(class, [x, FULL / 5, length, FULL * 3 / 5]), rule("zero", [FULL / 2, 0, FULL / 2, FULL])],
    )
}

impl Chart<'_> {
    fn y_axis(&self) -> Axis {
        Axis::around(self.series.iter().flat_map(|series| series.values.iter().copied()))
    }

    pub fn bars(&self, labels: &[String]) -> AnyView {
        let (y, groups, kinds) = (self.y_axis(), labels.len().max(1) as i64, self.series.len().max(1) as i64);
        let width = FULL * 4 / 5 / groups / kinds;
        let mut shapes = Vec::new();
        for (kind, series) in self.series.iter().enumerate() {
            for (group, &value) in (0..).zip(&series.values) {
                let x = FULL * group / groups + FULL / 10 / groups + width * kind as i64;
                shapes.push(block(series_class(kind), [x, FULL - y.position(value), width, y.position(value)]));
            }
        }
        let spaced = (0..).zip(labels).step_by(labels.len().div_ceil(4).max(1));
        shapes.extend(
            spaced.map(|(group, text)| label("x-tick", FULL * (2 * group + 1) / (2 * groups), FULL, text.clone())),
        );
        self.frame(y, shapes, |class| block(class, [0, 0, FULL, FULL]))
    }

    /// `cursor` is an index into `at`.
    pub fn lines(&self, at: &[i64], marks: &[Mark], cursor: usize) -> AnyView {
        let (x, y) =
            (Axis::spanning(at.first().copied().unwrap_or(0), at.last().copied().unwrap_or(0), 4), self.y_axis());
        let mut shapes: Vec<_> =
            x.ticks().map(|tick| label("x-tick", x.position(tick), FULL, tick_label(tick))).collect();
        // Labels stand in two lanes above the plot, and a third that would collide is left to the list below the chart.
        let mut lanes = [("mark-label", Vec::<i64>::new()), ("mark-label raised", Vec::new())];
        for (index, mark) in marks.iter().enumerate() {
            let position = x.position(mark.at);
            let is_near = |other: i64| (other - position).abs() <= LABEL_ROOM;
            let is_repeat =
                marks[..index].iter().any(|other| other.label == mark.label && is_near(x.position(other.at)));
            shapes.push(rule("mark", [position, 0, position, FULL]));
            if let Some((class, taken)) =
                lanes.iter_mut().find(|(_, taken)| !is_repeat && !taken.iter().copied().any(is_near))
            {
                taken.push(position);
                shapes.push(label(class, position, 0, mark.label.to_owned()));
            }
        }
        let line = |(index, series): (usize, &Series)| {
            let points: Vec<_> = at
                .iter()
                .zip(&series.values)
                .map(|(&at, &value)| format!("{},{}", x.position(at), FULL - y.position(value)))
                .collect();
            view! { <polyline class=series_class(index) points=points.join(" ") /> }.into_any()
        };
        let lines = list(self.series.iter().enumerate().map(line).collect());
        shapes.push(
            view! { <svg viewBox="0 0 10000 10000" preserveAspectRatio="none" aria-hidden="true">{lines}</svg> }
                .into_any(),
        );
        shapes.extend(at.get(cursor).map(|&at| rule("cursor", [x.position(at), 0, x.position(at), FULL])));
        self.frame(y, shapes, |class| rule(class, [0, FULL / 2, FULL, FULL / 2]))
    }

    fn frame(&self, y: Axis, shapes: Vec<AnyView>, swatch: fn(&'static str) -> AnyView) -> AnyView {
        let grid_line = |tick| {
            let height = FULL - y.position(tick);
            views![
                rule(if tick == 0 { "zero" } else { "grid-line" }, [0, height, FULL, height]),
                label("y-tick", 0, height, tick_label(tick))
            ]
        };
        let name = [self.title, self.y_label, self.x_label].join(" / ");
        let plot = graphic("plot", Some(name), views![list(y.ticks().map(grid_line).collect()), list(shapes)]);
        let entry = |(index, series): (usize, &Series)| {
            views![graphic("swatch", None, swatch(series_class(index))), text(&series.name)]
        };
        let legend = bullets("legend", self.series.iter().enumerate().map(entry).collect());
        tag(
            "div",
            "chart",
            views![hint(self.y_label), tag("div", "plot-area", plot), words("p", "hint x-label", self.x_label), legend],
        )
    }
}
