//! Every plan, by area.

use super::heading;
use crate::address::link_to;
use crate::sections::card;
use gasdai::catalog::{AreaInfo, PlanInfo};
use gasdai::msg;
use gasdai_state::Key;
use gasdai_ui::markup::{bullets, hint, list, maybe, tag, text, words};
use gasdai_ui::words::source_kind;
use gasdai_ui::{Form, views};
use leptos::prelude::*;

pub fn view(form: Form) -> AnyView {
    let plans = form.catalog().plans(form.lang);
    let area = |area: AreaInfo| {
        card(
            &area.name,
            bullets(
                "plan-list",
                plans.iter().filter(|plan| plan.area == area.id).map(|plan| entry(form, plan)).collect(),
            ),
        )
    };
    let areas = form.catalog().info(form.lang).areas.into_iter().map(area).collect();
    let lead = form.t(
        "料金表、今月の単価、早見表、出典を見られます。",
        "Each has its tables, this month's prices, a quick-reference table and its sources.",
    );
    views![heading(form.t("プランの一覧", "Plans"), lead), tag("div", "tiles", list(areas))]
}

fn entry(form: Form, plan: &PlanInfo) -> AnyView {
    let source = plan.versions.last().map(|version| {
        hint(
            msg!(
                "{0}・{1}分まで確認",
                "{0}; last confirmed for {1}",
                source_kind(form.lang, version.source.kind),
                version.source.confirmed
            )
            .render(form.lang),
        )
    });
    let business = plan.business.then(|| words("span", "badge plain", form.t("業務用", "Business")));
    views![link_to(form, "", &plan.name, &[(Key::Sheet, &plan.id)]), text(" "), maybe(business), maybe(source)]
}
