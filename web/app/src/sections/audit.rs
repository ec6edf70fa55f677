//! Checking the amount on a slip, and where on a slip each figure is.

use gasdai::advice::{Audit, Cause, Verdict};
use gasdai::billing::NoteCode;
use gasdai::{Result, msg};
use gasdai_state::Key;
use gasdai_ui::controls::field;
use gasdai_ui::fields::unit_price;
use gasdai_ui::markup::{bullets, hint, if_ok, list, maybe, status, tag, text, unfold, unfold_lazily, words};
use gasdai_ui::words::{range, yen};
use gasdai_ui::{Form, views};
use leptos::prelude::*;

/// `audit` is an error while no amount is entered.
pub fn section(form: Form, audit: Memo<Result<Audit>>) -> AnyView {
    let content = move || {
        views![
            field(form, Key::Billed, form.t("検針票の「ガス料金（税込）」。", "\"ガス料金\" on your slip, with tax.")),
            unit_price(form),
            status("", if_ok(audit, move |audit| verdict(form, audit))),
            unfold_lazily(
                form.t("検針票のどこを見ればいい？", "Where is each figure on a slip?"),
                move || slip_guide(form)
            ),
        ]
    };
    unfold(form, form.t("請求額が合っているか確かめる", "Check my bill"), &[Key::Billed, Key::UnitPrice], content)
}

fn verdict(form: Form, audit: &Audit) -> AnyView {
    let (lang, ours, difference) = (form.lang, audit.bill.total, audit.difference);
    let gap = match difference.is_negative() {
        true => msg!("{0}円 少ない", "{0} yen less", difference.abs()),
        false => msg!("{0}円 多い", "{0} yen more", difference),
    };
    let hides_subsidy = audit.bill.notes.iter().any(|note| note.code == NoteCode::SubsidyUnknown);
    let (class, title, detail) = match (audit.verdict, audit.implied_adjustment) {
        (Verdict::Matches, _) => (
            "verdict good",
            msg!("一致しました", "It matches"),
            msg!("請求額は、計算した{0}円と同じです。", "The amount billed is the {0} yen that we calculate.", ours),
        ),
        (Verdict::Differs, _) => (
            "verdict",
            msg!("請求額のほうが {0}です", "You were billed {0}", gap),
            msg!(
                "計算では{0}円です。考えられる原因を試しました。",
                "We calculate {0} yen, and have tested the likely causes.",
                ours
            ),
        ),
        (Verdict::Unconfirmed, Some(_)) if hides_subsidy => (
            "verdict",
            msg!("請求額から、この月の単価を逆算しました", "Your amount supplies this month's price"),
            msg!(
                "この月は原料価格も補助の金額も分からないため、正しいかどうかはまだ言えません。検針票の単位料金を入力すると、検算できます。",
                "We know neither the fuel price nor the subsidy for this month, so we cannot say yet that it is right. Enter the slip's unit price to check it."
            ),
        ),
        (Verdict::Unconfirmed, Some(adjustment)) => (
            "verdict",
            msg!("請求額から、この月の単価を逆算しました", "Your amount supplies this month's price"),
            msg!(
                "この月の価格データがないため、正しいかどうかはまだ言えません。請求額は調整単価 {0}/m³ に当たります。検針票の単位料金を入力すると、検算できます。",
                "We have no price for this month, so we cannot say yet that it is right. It implies an adjustment of {0}/m³. Enter the slip's unit price to check it.",
                range(lang, adjustment)
            ),
        ),
        (Verdict::Unconfirmed, None) => (
            "verdict",
            msg!("まだ確かめられません", "It cannot be checked yet"),
            msg!(
                "こちらの{0}円は概算で、請求額からも単価を決められませんでした。ガス以外の料金や割引が入っているかもしれません。検針票の単位料金を入力してください。",
                "Our {0} yen is an estimate, and the amount does not settle the price; it may include a non-gas line or a discount. Enter the slip's unit price.",
                ours
            ),
        ),
    };
    // What might be the cause goes above what has been ruled out.
    let (open, ruled_out): (Vec<_>, Vec<_>) =
        audit.causes.iter().partition(|cause| cause.explains || cause.total.is_none());
    let causes = bullets("causes", open.into_iter().chain(ruled_out).map(|one| cause(form, one)).collect());
    tag("div", class, views![words("p", "label", title.render(lang)), words("p", "", detail.render(lang)), causes])
}

fn cause(form: Form, cause: &Cause) -> AnyView {
    let outcome = if cause.explains { form.t("一致", "matches") } else { form.t("不一致", "no match") };
    let tested = cause.total.map(|total| {
        let result = [" → ", &yen(form.lang, total), " "].concat();
        views![text(result), words("span", if cause.explains { "badge good" } else { "badge plain" }, outcome)]
    });
    views![text(&cause.message), maybe(tested)]
}

/// The printed words stay in Japanese in both languages, since those are what the reader must look for.
fn slip_guide(form: Form) -> AnyView {
    let label = |key: Key| key.label(form.lang);
    let rows = [
        ("○年○月分", "", label(Key::Month)),
        ("ご契約種別", "一般料金", label(Key::Plan)),
        ("ご使用期間", "○月○日〜○月○日", form.t("開始日・終了日", "First and last day")),
        ("今回指針・前回指針", "○○○○", form.t("メーターの指針", "Meter readings")),
        ("ご使用量", "○○m³", label(Key::Usage)),
        ("当月の単位料金", "○○○.○○円", label(Key::UnitPrice)),
        ("ガス料金（税込）", "○,○○○円", label(Key::Billed)),
        ("警報器リース料など", "○○○円", form.t("ガス以外：含めない", "Not gas: leave it out")),
    ];
    let row = |(printed, sample, field): (&'static str, &'static str, &'static str)| {
        let printed = view! { <span lang="ja">{printed} " " {words("span", "sample", sample)}</span> }.into_any();
        tag("li", "", views![printed, words("span", "pointer", field)])
    };
    views![
        tag("div", "guide", views![view! { <p class="label" lang="ja">"ガスご使用量のお知らせ"</p> }.into_any(), tag("ul", "", list(rows.map(row).into()))]),
        hint(form.t(
            "見本です。名前や並びは会社によって違います。単位料金は下のほうか裏面にあり、翌月分と並んでいることが多いので、当月分を選んでください。",
            "A sample: names and order differ by retailer. The unit price is near the bottom or on the back, often beside next month's; take this month's (当月).",
        )),
    ]
}
