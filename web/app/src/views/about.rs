//! Who makes this, how old its data is, and what it keeps.

use super::heading;
use crate::device::Device;
use crate::sections::card;
use crate::sections::history_editor::keeping;
use gasdai::msg;
use gasdai_ui::markup::{maybe, tag, words};
use gasdai_ui::{Form, this_month, views};
use leptos::prelude::*;

pub fn view(form: Form) -> AnyView {
    let paragraph = |ja, en| words("p", "", form.t(ja, en));
    let info = form.catalog().info(form.lang);
    let age = info.fuel_prices_through.zip(info.subsidies_through).map(|(prices, subsidies)| {
        let months = this_month().parse::<gasdai::BillMonth>().map_or(0, |now| now.months_since(prices).max(0));
        let message = msg!("原料の輸入価格は{0}検針分（{1}か月前）までで、途中に抜けている月もあります。国の補助は{2}分まで確認済みです。", "Import prices end with the {0} bill, {1} months ago, and some earlier months are missing. The list of subsidies is complete through {2}.", prices, months, subsidies);
        words("p", "", message.render(form.lang))
    });
    let data = views![
        maybe(age),
        paragraph(
            "データのない月は、分かっている最新の価格で計算し、「概算」と表示します。概算は1割ほどずれることがあります。検針票の単位料金を入力すると正確になります。",
            "A month without data is priced from the latest prices known, and marked as an estimate. An estimate can be a tenth off. The unit price on your slip makes it exact.",
        ),
        paragraph(
            "料金表の出典と、最後に確認した月は、各プランのページにあります。",
            "Each plan's page gives its sources and when they were last confirmed."
        ),
    ];
    let households = paragraph(
        "世帯人数ごとの使用量は東京都環境局の2014年の調査、季節ごとの比率は東京ガスの2015年度の家庭用販売量によります。一部の月の割り振りは、当サイトの仮定です。",
        "Usage by household size is from the Tokyo Bureau of Environment's 2014 survey, and the seasonal curve from Tokyo Gas's residential sales in fiscal 2015. The split of some months is our assumption.",
    );
    let privacy = paragraph(
        "計算はすべて、この端末の中で行います。入力した内容やファイルを、どこにも送信しません。入力内容はページのURLに入るため、リンクを渡した相手と、ブラウザーの閲覧履歴には残ります。",
        "Everything is calculated on this device, and nothing that you enter or open is sent anywhere. What you enter is in the page's URL, so it reaches anyone you give the link to, and stays in the browser's own history.",
    );
    let cards = views![
        card(form.t("データの新しさ", "How old the data is"), data),
        card(form.t("1年分の推定", "How a year is inferred"), households),
        card(form.t("プライバシー", "Privacy"), views![privacy, keeping(form, Device::get())]),
    ];
    let lead = form.t(
        "gasdai は、どのガス会社とも関係のない、オープンソースの計算機です。",
        "gasdai is an open-source calculator, independent of every gas retailer.",
    );
    views![heading(form.t("このサイトについて", "About"), lead), tag("div", "stack prose", cards)]
}
