//! Is the amount billed right?

use crate::ranges::{full_range, range};
use crate::words::{plan_name, yen};
use crate::{Hint, Sentence, TextList, use_lang};
use gasdai::advice::{Arithmetic, Audit, Cause, Verdict};
use gasdai::{Lang, Message, Yen, msg};
use gasdai_state::{SlipCheck, Standing};
use leptos::prelude::*;
use std::sync::Arc;

/// The verdict on a slip, with the plan that it rests on and the likely causes of a difference.
#[component]
pub fn Finding(check: Arc<SlipCheck>) -> impl IntoView {
    let lang = use_lang();
    let ((title, detail), causes) = match (check.standing, &check.arithmetic, &check.audit) {
        (Standing::OtherPlan, ..) => (about_other_plans(&check), &[][..]),
        (Standing::Unlisted, Some(arithmetic), _) => (about_arithmetic(arithmetic), &arithmetic.causes[..]),
        (_, _, Some(audit)) => (about_chosen_plan(lang, check.standing, audit), &audit.causes[..]),
        _ => (
            (
                unconfirmed(),
                msg!(
                    "検針票の単位料金と基本料金があれば、プランが分からなくても計算を確かめられます。",
                    "The slip's unit price and basic charge check its arithmetic without a plan."
                ),
            ),
            &[][..],
        ),
    };
    let class = match check.standing {
        Standing::Matches => "verdict good",
        Standing::Differs | Standing::OtherPrice | Standing::Unconfirmed => "verdict doubted",
        _ => "verdict",
    };
    let trusted = check.trusts_unit_price.then(|| {
        lang.pick(
            "入力された単位料金で計算しました。その単位料金そのものは、こちらのデータでは確かめられません。",
            "This uses the unit price that you entered. Our data cannot check that price itself.",
        )
    });
    view! {
        <div class=class>
            <p class="label"><Sentence text=title.render(lang) /></p>
            <p><Sentence text=detail.render(lang) /></p>
            {trusted.map(|text| view! { <Hint text /> })}
            <TextList class="causes" items=causes.iter().filter_map(|cause| likely(lang, cause, check.standing)).collect() />
        </div>
    }
}

/// `None` for a cause that was tested and ruled out.
fn likely(lang: Lang, cause: &Cause, standing: Standing) -> Option<String> {
    match cause.total {
        // The core's sentence names the gap to the yen, which an estimate does not know.
        None if standing == Standing::Unconfirmed => Some(
            lang.pick(
                "割引や、警報器のリース料などガス以外の料金が、検針票にないか確かめてください。",
                "Look on the slip for a discount, or a line that is not gas, such as an alarm lease.",
            )
            .to_owned(),
        ),
        None => Some(cause.message.clone()),
        Some(_) if cause.explains => {
            Some(msg!("{0}は、この請求額になります。", "{0}, this is the amount.", &cause.message).render(lang))
        }
        Some(_) => None,
    }
}

fn unconfirmed() -> Message {
    msg!("まだ確かめられません", "It cannot be checked yet")
}

fn gap(difference: Yen) -> Message {
    match difference.is_negative() {
        true => msg!("計算より {0}円 少ない請求です", "You were billed {0} yen less", difference.abs()),
        false => msg!("計算より {0}円 多い請求です", "You were billed {0} yen more", difference),
    }
}

fn about_chosen_plan(lang: Lang, standing: Standing, audit: &Audit) -> (Message, Message) {
    let plan = plan_name(&audit.bill.plan);
    let bounds = full_range(&audit.bill);
    let ours = bounds.map_or_else(|| yen(lang, audit.bill.total), |bounds| range(lang, bounds));
    let is_less = audit.difference.is_negative();
    match standing {
        Standing::Matches => (
            msg!("請求額は合っています", "The amount is right"),
            match audit.difference.is_zero() {
                true => msg!("「{0}」の計算と、1円まで一致しました。", "It matches {0} to the yen.", plan),
                false => msg!(
                    "「{0}」の計算（{1}）と、誤差の範囲で一致しました。",
                    "It matches {0}, within our margin: {1}.",
                    plan,
                    ours
                ),
            },
        ),
        Standing::Differs => {
            (gap(audit.difference), msg!("「{0}」なら {1}のはずです。", "On {0} it would be {1}.", plan, ours))
        }
        Standing::OtherPrice => (
            msg!("単価が、このプランと合いません", "The price is not this plan's"),
            msg!(
                "「{0}」の別の月の単価か、別のプランの単価かもしれません。",
                "It may be another month's price of {0}, or another plan's.",
                plan
            ),
        ),
        _ => (
            match standing == Standing::Plausible {
                // Without bounds nearly any amount would fit, so fitting says nothing.
                _ if bounds.is_none() && !audit.difference.is_zero() => unconfirmed(),
                true => msg!("ありうる金額です", "The amount is plausible"),
                false if is_less => msg!("見込みより少ない請求です", "It is less than we expect"),
                false => msg!("見込みより多い請求です", "It is more than we expect"),
            },
            match &audit.implied_bill {
                Some(implied) => msg!(
                    "「{0}」のこの月の料金は、概算でしか分かりません。検針票の「単位料金」が {1}円 前後なら、計算は合っています。",
                    "We can only estimate {0} for this month. It adds up if your slip's unit price is about {1} yen.",
                    plan,
                    implied.unit_price
                ),
                None => msg!("「{0}」なら、概算で {1}の見込みです。", "On {0} we estimate {1}.", plan, ours),
            },
        ),
    }
}

fn about_other_plans(check: &SlipCheck) -> (Message, Message) {
    let title = match &check.candidates[..] {
        [only] => msg!("「{0}」なら、合っています", "It is right if you are on {0}", &only.name),
        all => msg!("合うプランが{0}件あります", "{0} plans give this amount", all.len()),
    };
    let detail = msg!(
        "金額は偶然合うこともあります。検針票の会社名・プラン名と見比べてください。",
        "An amount can match by chance. Look for the retailer and the plan on your slip."
    );
    (title, detail)
}

fn about_arithmetic(arithmetic: &Arithmetic) -> (Message, Message) {
    let title = match arithmetic.verdict {
        Verdict::Matches => msg!("検針票の計算は合っています", "The slip adds up"),
        _ => gap(arithmetic.difference),
    };
    let detail = msg!(
        "基本料金 ＋ 単位料金 × 使用量 は {0}円です。プランが分からないため、単価そのものは確かめていません。",
        "Basic charge + unit price × usage is {0} yen. We do not know the plan, so the prices themselves are not checked.",
        arithmetic.total
    );
    (title, detail)
}
