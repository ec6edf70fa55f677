//! Every field of the app. The names are those in links, so none is ever renamed or given a new meaning.

use crate::Kind::{self, Word};
use gasdai::Lang;

macro_rules! keys {
    ($($key:ident $name:literal $kind:expr, $ja:literal $en:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Key {
            $($key,)*
        }

        impl Key {
            pub const ALL: &[Key] = &[$(Key::$key),*];
            const DETAILS: &[(&str, Kind, &str, &str)] = &[$(($name, $kind, $ja, $en)),*];
        }
    };
}

keys! {
    View "view" Word(&["compare", "history", "change", "plans", "embed", "about"]), "画面" "Page";
    Lang "lang" Word(&["en"]), "言語" "Language";
    Area "area" Kind::Text, "エリア" "Area";
    Plan "plan" Kind::Text, "いまのプラン" "My plan";
    Month "month" Kind::Month, "検針月" "Bill month";
    Usage "usage" Kind::Usage, "使用量" "Usage";
    Previous "previous" Kind::Reading, "前回指針" "Previous reading";
    Current "current" Kind::Reading, "今回指針" "Current reading";
    Removed "removed" Kind::Reading, "旧メーターの最終指針" "Old meter's last reading";
    Installed "installed" Kind::Reading, "新メーターの開始指針" "New meter's first reading";
    From "from" Kind::Day, "開始日" "First day";
    To "to" Kind::Day, "終了日" "Last day";
    PeriodKind "kind" Word(&["start", "end"]), "期間の種類" "Kind of period";
    Prorate "prorate" Word(&["yes", "no"]), "日割" "Proration";
    Stopped "stopped" Kind::Day, "供給中止日" "Supply stopped";
    Resumed "resumed" Kind::Day, "供給再開日" "Supply resumed";
    Billed "billed" Kind::Sum, "請求額" "Amount billed";
    UnitPrice "unit" Kind::UnitPrice, "検針票の単位料金" "Unit price on the slip";
    Adjustment "adjustment" Kind::Adjustment, "原料費調整単価" "Fuel adjustment";
    Average "average" Kind::TonnePrice, "平均原料価格" "Average raw-material price";
    Lng "lng" Kind::TonnePrice, "LNG価格" "LNG price";
    Lpg "lpg" Kind::TonnePrice, "LPG価格" "LPG price";
    Subsidy "subsidy" Kind::Subsidy, "国の補助単価" "Government subsidy";
    Meters "meters" Kind::Meters, "メーター数" "Number of meters";
    Flow "flow" Kind::Flow, "契約最大流量" "Contracted maximum flow";
    Discounts "discounts" Kind::Text, "割引" "Discounts";
    Basis "basis" Word(&["household", "amount", "history"]), "入力方法" "Start from";
    People "people" Word(&["1", "2", "3", "4"]), "世帯人数" "People";
    Dwelling "dwelling" Word(&["house"]), "住まい" "Home";
    Amount "amount" Kind::Sum, "1か月のガス代" "One month's bill";
    Business "business" Word(&["yes"]), "業務用のプラン" "Business plans";
    Tables "tables" Kind::Text, "料金表" "Tables";
    Indexing "indexing" Word(&["area", "none"]), "原料費調整" "Fuel adjustment rule";
    Cap "cap" Kind::TonnePrice, "平均原料価格の上限" "Cap on the average price";
    OwnDiscount "own-discount" Kind::Percent, "割引率" "Discount";
    Since "since" Kind::Month, "この月から比べる" "Compare from";
    Rows "rows" Kind::Text, "使用量の履歴" "Usage history";
    WorkBack "work-back" Word(&["yes"]), "価格データのない月" "Months without price data";
    BeforePlan "before-plan" Kind::Text, "前のプラン" "Earlier plan";
    BeforeMonth "before-month" Kind::Month, "前の検針月" "Earlier bill month";
    BeforeUsage "before-usage" Kind::Usage, "前の使用量" "Earlier usage";
    BeforeUnitPrice "before-unit" Kind::UnitPrice, "前の単位料金" "Earlier unit price";
    BeforeBilled "before-billed" Kind::Sum, "前の請求額" "Earlier amount billed";
    Sheet "sheet" Kind::Text, "プラン" "Plan";
    Scale "scale" Word(&["total"]), "グラフの縦軸" "Charts show";
    UsageCursor "at-usage" Kind::Usage, "使用量を動かす" "Adjust the usage";
    FuelCursor "at-average" Kind::TonnePrice, "原料価格を動かす" "Adjust the fuel price";
    EmbedPlans "embed-plans" Kind::Text, "見せるプラン" "Plans to show";
    EmbedLang "embed-lang" Word(&["en"]), "表示する言語" "Language";
    EmbedStart "embed-start" Word(&["household"]), "最初の入力" "Starts with";
    EmbedColour "embed-colour" Kind::Text, "アクセント色" "Accent colour";
    EmbedSignup "embed-signup" Kind::Text, "申込ページのURL" "Sign-up URL";
    EmbedCatalog "embed-catalog" Kind::Text, "自社カタログのURL" "Your catalog's URL";
}

/// The ends of the core's field paths, and the field to blame for each. Earlier entries win.
const PATHS: &[(&str, Key)] = &[
    ("before.plan", Key::BeforePlan),
    ("before.month", Key::BeforeMonth),
    ("before.usage", Key::BeforeUsage),
    ("before.fuel", Key::BeforeUnitPrice),
    ("before.fuel.unitPrice", Key::BeforeUnitPrice),
    ("readings.current", Key::Current),
    ("current", Key::Plan),
    ("period.suspended", Key::Stopped),
    ("unitPrice", Key::UnitPrice),
    ("fuel", Key::Adjustment),
];

impl Key {
    pub fn name(self) -> &'static str {
        Self::DETAILS[self as usize].0
    }

    pub fn kind(self) -> Kind {
        Self::DETAILS[self as usize].1
    }

    pub fn label(self, lang: Lang) -> &'static str {
        let (_, _, ja, en) = Self::DETAILS[self as usize];
        lang.pick(ja, en)
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|key| key.name() == name)
    }

    /// The field beside which a refusal belongs.
    pub fn blamed(error: &gasdai::Error) -> Option<Self> {
        let path = error.field();
        match path {
            _ if path.contains("versions") => Some(Key::Tables),
            _ if path.starts_with("usage[") => Some(Key::Rows),
            _ => PATHS
                .iter()
                .find(|(end, _)| path.ends_with(end))
                .map(|(_, key)| *key)
                .or_else(|| Self::named(path.rsplit('.').next()?)),
        }
    }

    /// The path under which `Inputs` reports a fault in this field.
    pub(crate) fn path(self) -> &'static str {
        // To the core, "current" alone is the current plan.
        if self == Key::Current { "readings.current" } else { self.name() }
    }
}
