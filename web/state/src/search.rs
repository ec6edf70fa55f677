//! Finding a plan by its name or its company's, however that is typed.

use crate::split_around;
use gasdai::catalog::PlanInfo;
use gasdai::{Catalog, Lang};

/// The plans that have every word of `query`. Those that have them only by way of their area come last.
pub fn find_plans(catalog: &Catalog, lang: Lang, query: &str) -> Vec<PlanInfo> {
    let words: Vec<_> = query.split([' ', '　']).map(fold).filter(|word| !word.is_empty()).collect();
    if words.is_empty() {
        return Vec::new();
    }
    let has_all = |names: &[String]| {
        let names: Vec<_> = names.iter().map(|name| fold(name)).collect();
        words.iter().all(|word| names.iter().any(|name| split_around(name, word).is_some()))
    };
    let other = if lang == Lang::Ja { Lang::En } else { Lang::Ja };
    let areas = [catalog.info(lang).areas, catalog.info(other).areas].concat();
    let (mut named, mut nearby) = (Vec::new(), Vec::new());
    for (plan, translated) in catalog.plans(lang).into_iter().zip(catalog.plans(other)) {
        let mut names = vec![plan.name.clone(), plan.retailer.clone(), translated.name, translated.retailer];
        names.extend_from_slice(&plan.aliases);
        if has_all(&names) {
            named.push(plan);
            continue;
        }
        for area in areas.iter().filter(|area| area.id == plan.area) {
            names.extend(area.aliases.iter().chain(&area.prefectures).chain([&area.name]).cloned());
        }
        nearby.extend(has_all(&names).then_some(plan));
    }
    // A company's main area comes before its outposts, as in the catalog's list of areas.
    let in_area_order = |plans: &[PlanInfo]| -> Vec<PlanInfo> {
        let ids = areas[..areas.len() / 2].iter().map(|area| &area.id);
        ids.flat_map(|id| plans.iter().filter(move |plan| plan.area == *id)).cloned().collect()
    };
    [in_area_order(&named), in_area_order(&nearby)].concat()
}

/// The hiragana for each half-width katakana from ｦ to ﾝ.
const HALF_WIDTH: &str =
    "をぁぃぅぇぉゃゅょっーあいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわん";

/// Hiragana and small Latin letters, without punctuation or the long vowels that people spell in several ways.
fn fold(text: &str) -> String {
    let shifted = |letter: char, by: i32| char::from_u32((letter as u32).wrapping_add_signed(by)).unwrap_or(letter);
    let mut folded = String::new();
    for letter in text.chars() {
        let letter = match letter {
            '！'..='～' => shifted(letter, -0xfee0),
            'ァ'..='ヶ' => shifted(letter, -0x60),
            'ｦ'..='ﾝ' => HALF_WIDTH.chars().nth(letter as usize - 'ｦ' as usize).unwrap_or(letter),
            'ō' | 'Ō' => 'o',
            'ū' | 'Ū' => 'u',
            // A voiced kana follows its plain one in Unicode, and the half-voiced one follows that.
            'ﾞ' | '゛' | '\u{3099}' => {
                folded.pop().map_or(' ', |kana| if kana == 'う' { 'ゔ' } else { shifted(kana, 1) })
            }
            'ﾟ' | '゜' | '\u{309a}' => folded.pop().map_or(' ', |kana| shifted(kana, 2)),
            _ => letter,
        }
        .to_ascii_lowercase();
        let lengthens = match letter {
            'o' => folded.ends_with('o'),
            'u' => folded.ends_with(['o', 'u']) || folded.ends_with("gas"),
            _ => false,
        };
        if !lengthens && matches!(letter, '0'..='9' | 'a'..='z' | 'ぁ'..='ゖ' | '一'..='鿿') {
            folded.push(letter);
        }
    }
    folded
}
